import { Refusal } from "../engine/answers";
import { create, part } from "./dom";
import type { Form } from "./form";

/**
 * The work behind one part of the page. Only the latest counts: starting it again abandons the one before. The part's
 * `data-state` is "working", and then "done", "refused" or "cancelled".
 */
export class Activity {
  private controller = new AbortController();
  private readonly text = create("span", "");

  /**
   * @param area It has an element of the class "status", which gets the text and the buttons.
   * @param form Where refusals are shown.
   * @param onRefusal Takes away what the last answer showed, since that is not what the form now says.
   */
  constructor(
    private readonly area: HTMLElement,
    private readonly form: Form,
    private readonly onRefusal: () => void,
  ) {
    const cancel = create("button", "cancel", "Cancel");
    cancel.type = "button";
    cancel.addEventListener("click", () => this.cancel());
    this.text.role = "status";
    part(area, "status").append(this.text, cancel);
  }

  get isUnderWayOrDone(): boolean {
    return this.area.dataset.state === "working" || this.area.dataset.state === "done";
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

  /** Says that the work has reached another stage, so that whatever was refused before is now mended. */
  advance(doing: string): void {
    this.form.clearRefusal();
    this.text.textContent = doing;
  }

  cancel(): void {
    if (this.area.dataset.state === "working") {
      this.controller.abort();
      this.enter("cancelled", "Cancelled.");
    }
  }

  private fail(failure: unknown): void {
    // Work that runs beside the one that failed is of no use now.
    this.controller.abort();
    const fault = `A fault in the page stopped the work (${String(failure)}). Please report it with this address.`;
    this.onRefusal();
    this.form.refuse(failure instanceof Refusal ? failure : new Refusal(fault));
    this.enter("refused", "");
  }

  private enter(state: "working" | "done" | "refused" | "cancelled", text: string): void {
    this.area.dataset.state = state;
    this.text.parentElement?.classList.toggle("working", state === "working");
    this.text.textContent = text;
  }
}
