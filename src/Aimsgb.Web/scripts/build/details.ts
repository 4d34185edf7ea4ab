import { Activity } from "../common/activity";
import { find, part } from "../common/dom";
import { Form } from "../common/form";
import { ChoiceTable } from "../common/grid";
import type { Terminations } from "../engine/answers";
import type { Engine } from "../engine/engine";
import type { Filled } from "../engine/messages";
import { isSameBoundary } from "./fields";

/** The terminations and the dichromatic pattern. They stay while the terminations are clicked through. */
export class Details {
  private readonly activity: Activity;
  private readonly table: ChoiceTable;
  private readonly pattern: HTMLImageElement;
  private shown: Filled | null = null;
  private built: number | null = null;

  constructor(
    private readonly root: HTMLElement,
    private readonly engine: Engine,
    private readonly onChoose: (termination: number) => void,
  ) {
    const card = find(root, "#termination-card", HTMLElement);
    this.activity = new Activity(card, new Form(card), () => this.forgetTerminations());
    this.table = new ChoiceTable(part(root, "terminations"));
    this.pattern = find(root, "img.pattern", HTMLImageElement);
  }

  get isUnderWay(): boolean {
    return this.activity.isUnderWay;
  }

  /** Takes both away at once if the form now holds another boundary, so that no old row can be chosen for it. */
  follow(filled: Filled): void {
    if (!isSameBoundary(this.shown, filled)) {
      this.clear();
    }
  }

  /** Works both out, unless they are there already. */
  show(filled: Filled): void {
    if (this.activity.isUnderWayOrDone) {
      return;
    }

    this.shown = filled;
    this.activity.start("Comparing…", async (signal) => {
      this.showPattern(await this.engine.ask("pattern", filled, signal));
      this.showTerminations(await this.engine.ask("terminations", filled, signal));
    });
  }

  /** Marks the termination that is built; none while that is not known. */
  mark(termination: number | null): void {
    this.built = termination;
    this.table.mark(termination);
  }

  clear(): void {
    this.activity.reset();
    this.pattern.hidden = true;
  }

  private forgetTerminations(): void {
    this.table.say("");
    part(this.root, "termination-count").textContent = "";
  }

  // As an image, an SVG can run no script and fetch nothing.
  private showPattern(svg: string): void {
    URL.revokeObjectURL(this.pattern.src);
    this.pattern.src = URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));
    this.pattern.hidden = false;
  }

  private showTerminations({ grid, summary }: Terminations): void {
    this.table.show(grid, this.onChoose);
    this.table.mark(this.built);
    part(this.root, "termination-count").textContent = summary;
  }
}
