import { Refusal } from "../engine/answers";
import { create, part } from "./dom";
import type { Form } from "./form";

type State = "working" | "done" | "refused" | "cancelled";

/**
 * The work behind one part of the page. Only the latest counts: starting it again abandons the one before. The part
 * never passes an old answer off as the form's: that is dimmed while work goes on, and withdrawn if the work stops short.
 */
export class Activity {
  private controller = new AbortController();
  private readonly status: HTMLElement;
  private readonly text = create("span", "");

  /**
   * @param area Its `data-state` follows the work. Its first element of the class "status" gets the text and a button.
   * @param form Where refusals are shown.
   * @param withdrawAnswer Takes away what the last answer showed.
   */
  constructor(
    private readonly area: HTMLElement,
    private readonly form: Form,
    private readonly withdrawAnswer: () => void,
  ) {
    const cancel = create("button", "cancel", "Cancel");
    cancel.type = "button";
    cancel.addEventListener("click", () => this.cancel());
    this.text.role = "status";
    this.status = part(area, "status");
    this.status.append(this.text, cancel);
  }

  get isUnderWay(): boolean {
    return this.area.dataset.state === "working";
  }

  get isUnderWayOrDone(): boolean {
    return this.isUnderWay || this.area.dataset.state === "done";
  }

  /** @param doing What the status says meanwhile. */
  start(doing: string, work: (signal: AbortSignal) => Promise<void>): void {
    this.controller.abort();
    this.controller = new AbortController();
    const signal = this.controller.signal;
    this.enter("working", doing);
    work(signal).then(
      () => {
        if (!signal.aborted) {
          this.form.clearRefusal();
          this.enter("done", "");
        }
      },
      (failure: unknown) => {
        if (!signal.aborted) {
          this.fail(failure);
        }
      },
    );
  }

  /** Says that a first part of the new answer is shown, and what is being done next. */
  advance(doing: string): void {
    this.form.clearRefusal();
    this.markStale(false);
    this.text.textContent = doing;
  }

  cancel(): void {
    if (this.isUnderWay) {
      this.reset();
      this.text.textContent = "Cancelled.";
    }
  }

  /** Drops the work and its answer without a word, because what they were for is gone. */
  reset(): void {
    this.controller.abort();
    this.form.clearRefusal();
    this.withdrawAnswer();
    this.enter("cancelled", "");
  }

  private fail(failure: unknown): void {
    const fault = `A fault in the page stopped the work (${String(failure)}). Please report it with this address.`;
    this.withdrawAnswer();
    this.form.refuse(failure instanceof Refusal ? failure : new Refusal(fault));
    this.enter("refused", "");
  }

  private enter(state: State, text: string): void {
    this.area.dataset.state = state;
    this.status.classList.toggle("working", state === "working");
    this.markStale(state === "working");
    this.text.textContent = text;
  }

  private markStale(isStale: boolean): void {
    this.area.classList.toggle("stale", isStale);

    // Its buttons would copy or save the old answer.
    this.area.querySelector(".outcome")?.toggleAttribute("inert", isStale);
  }
}
