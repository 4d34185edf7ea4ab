import { part } from "../common/dom";
import { showFacts, showRemarks, unbroken } from "../common/parts";
import type { Cell, Draft } from "../engine/answers";
import type { Filled } from "../engine/messages";
import { Viewer } from "../viewer/viewer";
import { isSameBoundary } from "./fields";

/** A cell's name, picture and report. */
export class CellPanel {
  readonly viewer: Viewer;

  // While the boundary in the picture stays the same, so does the user's point of view.
  private drawn: Filled | null = null;

  constructor(private readonly root: HTMLElement) {
    this.viewer = new Viewer(part(root, "viewer"), "element", (grain) => (grain === 1 ? "A" : "B"));
  }

  showDraft(draft: Draft, filled: Filled): void {
    const crystal = filled.fields.crystal ?? "";
    this.viewer.show(draft.scene, `${crystal} ${draft.name}`, !isSameBoundary(this.drawn, filled));
    this.drawn = filled;
    this.showHeading(draft.name, crystal, "");
    showFacts(part(this.root, "facts"), draft.facts);
    showRemarks(part(this.root, "remarks"), []);
  }

  showFinished(cell: Cell, filled: Filled): void {
    const crystal = filled.fields.crystal ?? "";
    this.viewer.show(cell.scene, `${crystal} ${cell.name}, ${cell.formula}`, false);
    this.showHeading(cell.name, crystal, cell.formula);
    showFacts(part(this.root, "facts"), cell.facts);
    showRemarks(part(this.root, "remarks"), cell.notes, cell.warnings);
  }

  clear(): void {
    this.drawn = null;
    this.viewer.clear();
    this.showHeading("", "", "");
    showFacts(part(this.root, "facts"), []);
    showRemarks(part(this.root, "remarks"), []);
  }

  private showHeading(name: string, crystal: string, formula: string): void {
    part(this.root, "name").replaceChildren(...unbroken(name || "No cell"));
    part(this.root, "crystal").textContent = crystal;
    part(this.root, "formula").textContent = formula;
    document.title = name ? `${crystal} ${name} – Aimsgb` : "Aimsgb";
  }
}
