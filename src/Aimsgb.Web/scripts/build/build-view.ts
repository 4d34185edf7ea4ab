import { Activity } from "../common/activity";
import { disclose, find, part } from "../common/dom";
import { acceptFiles, fieldsOfFile } from "../common/files";
import { Form } from "../common/form";
import type { View } from "../common/view";
import { Engine } from "../engine/engine";
import type { Filled } from "../engine/messages";
import { CellPanel } from "./cell-panel";
import { CrystalField } from "./crystal-field";
import { Details } from "./details";
import { Downloads } from "./downloads";
import { fieldsOfCrystal } from "./fields";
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
  private readonly panel: CellPanel;
  private readonly details: Details;
  private readonly downloads: Downloads;

  /**
   * @param onChange Called when the form, and so the address, has changed.
   * @param onFinish Called when the form's cell is finished.
   */
  constructor(
    private readonly root: HTMLElement,
    private readonly engine: Engine,
    private readonly onChange: () => void,
    private readonly onFinish: () => void,
  ) {
    const form = find(root, "#build-form", HTMLElement);
    const result = part(root, "result");
    this.form = new Form(form);
    this.activity = new Activity(result, this.form, () => this.clear());
    this.crystal = new CrystalField(form, () => {
      this.forgetReading();
      this.buildAnother();
    });
    this.panel = new CellPanel(result);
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
    this.crystal.forgetIfAmbiguous();
    this.build();
  }

  enter(): void {
    this.panel.viewer.start();
    if (!this.activity.isUnderWayOrDone) {
      this.build();
    }
  }

  leave(): void {
    // Whatever is cut short is built again on entering.
    if (this.details.isUnderWay) {
      this.activity.reset();
    }

    this.activity.cancel();
    this.picker.cancel();
  }

  private listen(): void {
    this.form.watch(() => this.build());

    // These cannot wait for the pause in typing.
    find(this.root, "#build-form", HTMLElement).addEventListener("input", () => this.downloads.withdraw());
    for (const name of [...fieldsOfCrystal, "name", "ideal"]) {
      this.form.input(name).addEventListener("input", () => this.forgetTermination());
    }

    this.form.input("crystal").addEventListener("input", () => this.forgetReading());
    part(this.root, "best-fit").addEventListener("click", () => {
      // The button is about to vanish, and would take the keyboard's place with it.
      this.root.querySelector<HTMLElement>(".terminations :checked")?.focus();
      this.buildAnother();
    });
    disclose(part(this.root, "show-options"));
    disclose(part(this.root, "show-picker"), () => this.picker.refresh());
    acceptFiles(this.root, this.activity, (file) => {
      // A link may name a file, and say how it is to be read.
      if (!this.crystal.awaits(file)) {
        this.forgetReading();
        this.forgetTermination();
      }

      this.crystal.take(file);
      this.build();
    });
  }

  private forgetReading(): void {
    this.form.empty([...fieldsOfFile, "symprec"]);
  }

  /** A termination's number belongs to the boundary that it was chosen for. */
  private forgetTermination(): void {
    this.form.empty(["termination"]);
  }

  private buildAnother(): void {
    this.forgetTermination();
    this.build();
  }

  private build(): void {
    const filled = { fields: this.form.read(), file: this.crystal.file };
    this.onChange();
    this.updateControls(filled);

    // The draft is asked for first, since the engine answers in turn.
    this.activity.start("Building…", (signal) => this.draftThenFinish(filled, signal));
    this.picker.follow(filled);
    this.listCrystals();
  }

  private updateControls(filled: Filled): void {
    const { termination, ideal } = filled.fields;
    this.crystal.followInput();
    this.downloads.withdraw();
    this.details.follow(filled);
    this.details.mark(termination ? Number(termination) : null);
    part(this.root, "best-fit").hidden = !termination || Boolean(ideal);

    // A link's options are not to act unseen, so their button shows how many are set.
    const options = Object.keys(filled.fields).filter((name) => name !== "crystal" && name !== "name");
    part(this.root, "show-options").textContent = options.length > 0 ? `Options (${options.length})` : "Options";
  }

  private async draftThenFinish(filled: Filled, signal: AbortSignal): Promise<void> {
    this.panel.showDraft(await this.engine.ask("draft", filled, signal), filled);

    // The bare geometry has no search, so the engine that made its draft has the finished cell too.
    if (filled.fields.ideal) {
      await this.finish(this.engine, filled, signal);
      this.details.show(filled);
      return;
    }

    this.activity.advance("A draft. Fitting the grains to each other…");
    this.details.show(filled);
    this.searcher.start();
    await new Promise((resume) => setTimeout(resume, pauseMilliseconds));
    await this.finish(this.searcher, filled, signal);
  }

  private async finish(engine: Engine, filled: Filled, signal: AbortSignal): Promise<void> {
    const cell = await engine.ask("cell", filled, signal);
    this.panel.showFinished(cell, filled);
    this.details.mark(cell.termination);
    this.onFinish();
    this.downloads.offer(cell.downloads, (format, whileWriting) => {
      return engine.ask("file", { ...filled, fields: { ...filled.fields, format } }, whileWriting);
    });
  }

  private clear(): void {
    this.panel.clear();
    this.details.clear();
    this.downloads.withdraw();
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
