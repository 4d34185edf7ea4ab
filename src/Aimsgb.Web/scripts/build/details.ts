import { find, part } from "../common/dom";
import { ChoiceTable } from "../common/grid";
import type { Terminations } from "../engine/answers";
import type { Engine } from "../engine/engine";
import type { Filled } from "../engine/messages";

/** The terminations and the dichromatic pattern of a boundary. */
export class Details {
  private readonly table: ChoiceTable;
  private readonly pattern: HTMLImageElement;

  // The form that the table is of. Its termination is left out, so that the table stays while it is clicked through.
  private listed: { fields: string; file: Uint8Array | null } | null = null;
  private built: number | null = null;

  constructor(
    private readonly root: HTMLElement,
    private readonly engine: Engine,
    private readonly onChoose: (termination: number) => void,
  ) {
    this.table = new ChoiceTable(part(root, "terminations"));
    this.pattern = find(root, "img.pattern", HTMLImageElement);
  }

  /** Brings both up to date. If they cannot be made the cell still can, so that is said in their place. */
  async show(filled: Filled, signal: AbortSignal): Promise<void> {
    const fields = JSON.stringify({ ...filled.fields, termination: undefined });
    const isListed = this.listed?.fields === fields && this.listed.file === filled.file;
    if (!isListed) {
      this.forgetTerminations("Comparing the terminations…");
    }

    try {
      this.showPattern(await this.engine.ask("pattern", filled, signal));
      if (!isListed) {
        this.showTerminations(await this.engine.ask("terminations", filled, signal));
        this.listed = { fields, file: filled.file };
      }
    } catch (failure) {
      this.forgetTerminations(signal.aborted || !(failure instanceof Error) ? "" : failure.message);
    }
  }

  /** Marks the termination that is built; none while that is not known. */
  mark(termination: number | null): void {
    this.built = termination;
    this.table.mark(termination);
  }

  clear(): void {
    this.forgetTerminations("");
    this.pattern.hidden = true;
  }

  private forgetTerminations(inTheirPlace: string): void {
    this.listed = null;
    this.table.say(inTheirPlace);
    part(this.root, "termination-count").textContent = "";
  }

  // As an image, an SVG can run no script and fetch nothing.
  private showPattern(svg: string): void {
    URL.revokeObjectURL(this.pattern.src);
    this.pattern.src = URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));
    this.pattern.hidden = false;
  }

  private showTerminations({ grid, count, isComplete }: Terminations): void {
    this.table.show(grid, this.onChoose);
    this.table.mark(this.built);
    const shown = grid.rows.length < count ? `The first ${grid.rows.length} of ${count}` : `${count} distinct`;
    const shortfall = isComplete ? "" : " There are too many to compare, so one atom of each layer was tried.";
    part(this.root, "termination-count").textContent = `${shown}, as cut, before any shift.${shortfall}`;
  }
}
