import { Activity } from "../common/activity";
import { disclose, find, part } from "../common/dom";
import { acceptFiles, readFile } from "../common/files";
import { Form } from "../common/form";
import { showFacts, showRemarks } from "../common/parts";
import type { View } from "../common/view";
import type { Cell, Draft } from "../engine/answers";
import { Engine } from "../engine/engine";
import type { Filled } from "../engine/messages";
import { Viewer } from "../viewer/viewer";
import { CrystalField } from "./crystal-field";
import { Details } from "./details";
import { Downloads } from "./downloads";
import { Picker } from "./picker";

// A draft that is replaced sooner than this was a name half typed, and is not worth a search.
const pauseMilliseconds = 200;

/**
 * From a crystal and a name to a cell. A draft is drawn at once. The search for the best fit takes a second or more, so
 * it has an engine of its own, and the next draft never waits for it.
 */
export class BuildView implements View {
  private readonly searcher = new Engine();
  private readonly form: Form;
  private readonly activity: Activity;
  private readonly crystal: CrystalField;
  private readonly picker: Picker;
  private readonly viewer: Viewer;
  private readonly details: Details;
  private readonly downloads: Downloads;

  // The boundary in the picture. While that stays the same, so does the user's point of view.
  private drawn = "";

  /** @param onChange Called when the form, and so the address, has changed. */
  constructor(
    private readonly root: HTMLElement,
    private readonly engine: Engine,
    private readonly onChange: () => void,
  ) {
    const form = find(root, "#build-form", HTMLElement);
    const result = part(root, "result");
    this.form = new Form(form);
    this.activity = new Activity(result, this.form, () => this.clear());
    this.crystal = new CrystalField(form, () => this.buildAnother());
    this.viewer = new Viewer(part(result, "viewer"), "element", (grain) => (grain === 1 ? "A" : "B"));
    this.downloads = new Downloads(part(root, "downloads"));
    this.details = new Details(root, engine, (termination) => {
      this.form.input("termination").value = String(termination);
      this.build();
    });
    this.picker = new Picker(find(root, "#picker", HTMLElement), engine, (name) => {
      this.form.input("name").value = name;
      this.buildAnother();
    });
    this.listen();
  }

  state(): Record<string, string> {
    return this.form.read();
  }

  restore(state: URLSearchParams): void {
    this.form.write(state);
    this.build();
  }

  enter(): void {
    this.viewer.start();
    if (!this.activity.isUnderWayOrDone) {
      this.build();
    }
  }

  leave(): void {
    this.activity.cancel();
    this.picker.cancel();
  }

  private listen(): void {
    this.form.watch(() => this.build());
    for (const name of ["crystal", "name", "ideal"]) {
      this.form.input(name).addEventListener("input", () => this.forgetTermination());
    }

    part(this.root, "best-fit").addEventListener("click", () => this.buildAnother());
    disclose(part(this.root, "show-options"));
    disclose(part(this.root, "show-picker"), () => this.picker.refresh());
    acceptFiles(this.root, (file) => {
      this.downloads.withdraw();
      this.activity.start("Reading…", async () => {
        this.crystal.take(await readFile(file, "crystal"));
        this.buildAnother();
      });
    });
  }

  /** A termination's number belongs to the boundary that it was chosen for. */
  private forgetTermination(): void {
    this.form.input("termination").value = "";
  }

  private buildAnother(): void {
    this.forgetTermination();
    this.build();
  }

  private build(): void {
    const filled = { fields: this.form.read(), file: this.crystal.file };
    this.onChange();
    this.crystal.followInput();
    this.countOptions(filled);
    this.downloads.withdraw();
    part(this.root, "best-fit").hidden = !filled.fields.termination || Boolean(filled.fields.ideal);
    this.details.mark(filled.fields.termination ? Number(filled.fields.termination) : null);
    this.activity.start("Building…", (signal) => this.draftThenFinish(filled, signal));
    this.picker.follow(filled);
    this.listCrystals();
  }

  /** A link's options are not to act unseen, so their button shows how many are set. */
  private countOptions({ fields }: Filled): void {
    const count = Object.keys(fields).filter((key) => key !== "crystal" && key !== "name").length;
    part(this.root, "show-options").textContent = count > 0 ? `Options (${count})` : "Options";
  }

  private async draftThenFinish(filled: Filled, signal: AbortSignal): Promise<void> {
    this.showDraft(await this.engine.ask("draft", filled, signal), filled);
    const details = this.details.show(filled, signal);

    // The bare geometry has no search, and is its own draft.
    const finisher = filled.fields.ideal ? this.engine : this.searcher;
    this.activity.advance(filled.fields.ideal ? "Building…" : "Fitting the grains to each other…");
    finisher.start();
    await new Promise((resume) => setTimeout(resume, pauseMilliseconds));
    const cell = await finisher.ask("cell", filled, signal);

    this.showFinished(cell, filled);
    this.downloads.offer(cell.downloads, (format, later) => {
      return finisher.ask("file", { ...filled, fields: { ...filled.fields, format } }, later);
    });
    this.activity.advance("Comparing the terminations…");
    await details;
  }

  private showDraft(draft: Draft, filled: Filled): void {
    const crystal = filled.fields.crystal ?? "";
    const boundary = JSON.stringify({ ...filled.fields, termination: undefined });
    this.viewer.show(draft.scene, `${crystal} ${draft.name}`, boundary !== this.drawn);
    this.drawn = boundary;
    this.showHeading(draft.name, crystal, "");
    showFacts(part(this.root, "facts"), draft.facts);
    showRemarks(part(this.root, "remarks"), []);
  }

  private showFinished(cell: Cell, filled: Filled): void {
    const crystal = filled.fields.crystal ?? "";
    this.viewer.show(cell.scene, `${crystal} ${cell.name}, ${cell.formula}`, false);
    this.showHeading(cell.name, crystal, cell.formula);
    showFacts(part(this.root, "facts"), cell.facts);
    showRemarks(part(this.root, "remarks"), cell.notes, cell.warnings);
    this.details.mark(cell.termination);
  }

  private showHeading(name: string, crystal: string, formula: string): void {
    part(this.root, "name").textContent = name || "No cell";
    part(this.root, "crystal").textContent = crystal;
    part(this.root, "formula").textContent = formula;
    document.title = name ? `${crystal} ${name} – Aimsgb` : "Aimsgb";
  }

  private clear(): void {
    this.drawn = "";
    this.viewer.clear();
    this.details.clear();
    this.showHeading("", "", "");
    showFacts(part(this.root, "facts"), []);
    showRemarks(part(this.root, "remarks"), []);
  }

  private listCrystals(): void {
    if (!this.crystal.hasList) {
      // It fails only if the library does not load, which the draft reports.
      this.engine.ask("crystals", { fields: {}, file: null }, new AbortController().signal).then(
        (crystals) => this.crystal.offer(crystals),
        () => undefined,
      );
    }
  }
}
