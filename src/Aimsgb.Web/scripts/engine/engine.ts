import { type Answers, Refusal } from "./answers";
import type { Asking, Filled, Reply } from "./messages";

// Running WebAssembly cannot be interrupted, only ended with its worker. A new worker takes about this long to be up to
// speed, so work that is no longer wanted is given as long to finish by itself.
const graceMilliseconds = 1500;

interface Job {
  asking: Asking;
  signal: AbortSignal;
  resolve(answer: unknown): void;
  reject(reason: unknown): void;
}

/** One copy of the library in a worker. It answers questions in turn. */
export class Engine {
  private worker: Worker | null = null;
  private isLoaded = false;
  private running: Job | null = null;
  private waiting: Job[] = [];

  /** Starts to load, so that the first question need not wait as long. */
  start(): void {
    if (this.worker) {
      return;
    }

    this.worker = new Worker(new URL("worker.js", import.meta.url), { type: "module" });
    this.worker.onmessage = ({ data }: MessageEvent<Reply>) => this.receive(data);
    this.worker.onerror = () => this.crash("its worker failed");
  }

  /** Fails with a `Refusal`, or at once with the signal's reason when that is aborted. */
  ask<Question extends keyof Answers>(
    question: Question,
    form: Filled,
    signal: AbortSignal,
  ): Promise<Answers[Question]> {
    return new Promise((resolve, reject) => {
      signal.throwIfAborted();
      const job: Job = { asking: { question, ...form }, signal, resolve, reject };
      signal.addEventListener("abort", () => this.abandon(job));
      this.waiting.push(job);
      this.runNext();
    });
  }

  private runNext(): void {
    this.start();
    if (!this.isLoaded || this.running) {
      return;
    }

    this.running = this.waiting.shift() ?? null;
    if (this.running) {
      this.worker?.postMessage(this.running.asking);
    }
  }

  private receive(reply: Reply): void {
    if ("crash" in reply) {
      this.crash(reply.crash);
      return;
    }

    if ("loaded" in reply) {
      this.isLoaded = true;
    } else if ("refusal" in reply) {
      const { message, field, command } = reply.refusal;
      this.running?.reject(new Refusal(message, field, command));
    } else {
      this.running?.resolve(reply.answer);
    }

    this.running = null;
    this.runNext();
  }

  private abandon(job: Job): void {
    job.reject(job.signal.reason);
    this.waiting = this.waiting.filter((other) => other !== job);
    setTimeout(() => {
      if (this.running === job) {
        this.stop();
        this.runNext();
      }
    }, graceMilliseconds);
  }

  /** Fails every job. The next question starts a new worker. */
  private crash(cause: string): void {
    const message = this.isLoaded
      ? `The browser stopped the work (${cause}). Ask for less, or use the command line.`
      : `The library could not be loaded (${cause}). Check the connection, and try again.`;
    for (const job of [this.running, ...this.waiting]) {
      job?.reject(new Refusal(message));
    }

    this.waiting = [];
    this.stop();
  }

  private stop(): void {
    this.worker?.terminate();
    this.worker = null;
    this.isLoaded = false;
    this.running = null;
  }
}
