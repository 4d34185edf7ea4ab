import { Activity } from "../common/activity";
import { part } from "../common/dom";
import { Form } from "../common/form";
import { ChoiceTable } from "../common/grid";
import type { Engine } from "../engine/engine";
import type { Filled } from "../engine/messages";

// The fields of the Build form that decide which rotations and planes there are.
const fieldsOfCrystal = ["crystal", "elements", "block", "setting", "symprec", "strain"];

/** The tables from which an axis, a Σ and a plane are picked. */
export class Picker {
  private readonly form: Form;
  private readonly activity: Activity;
  private readonly rotations: ChoiceTable;
  private readonly planes: ChoiceTable;
  private crystal: Filled = { fields: {}, file: null };
  private isStale = true;

  constructor(
    private readonly root: HTMLElement,
    private readonly engine: Engine,
    private readonly onPick: (name: string) => void,
  ) {
    this.form = new Form(part(root, "picker-form"));
    this.rotations = new ChoiceTable(part(root, "rotations"));
    this.planes = new ChoiceTable(part(root, "planes"));
    this.activity = new Activity(root, this.form, () => {
      this.rotations.say("");
      this.planes.say("");
    });
    this.form.watch(() => this.listRotations());
  }

  /** Follows the crystal of the Build form. */
  follow(build: Filled): void {
    const fields = Object.fromEntries(Object.entries(build.fields).filter(([key]) => fieldsOfCrystal.includes(key)));
    if (build.file !== this.crystal.file || JSON.stringify(fields) !== JSON.stringify(this.crystal.fields)) {
      this.crystal = { fields, file: build.file };
      this.isStale = true;
    }

    this.refresh();
  }

  /** Lists the rotations if they are in sight and out of date. */
  refresh(): void {
    if (!this.root.hidden && (this.isStale || this.root.dataset.state === "cancelled")) {
      this.listRotations();
    }
  }

  cancel(): void {
    this.activity.cancel();
  }

  private listRotations(): void {
    this.isStale = false;
    const filled = { fields: { ...this.crystal.fields, ...this.form.read() }, file: this.crystal.file };
    this.activity.start("Listing the rotations…", async (signal) => {
      const { grid, note } = await this.engine.ask("rotations", filled, signal);
      part(this.root, "picker-note").textContent = note;
      if (grid.rows.length === 0) {
        this.rotations.say("No rotation about this axis has so low a Σ.");
        this.planes.say("");
        return;
      }

      this.rotations.show(grid, (row) => {
        this.activity.start("Listing the planes…", (later) => this.listPlanes(filled, row, later));
      });
      this.rotations.mark(0);
      await this.listPlanes(filled, 0, signal);
    });
  }

  private async listPlanes({ fields, file }: Filled, rotation: number, signal: AbortSignal): Promise<void> {
    const filled = { fields: { ...fields, rotation: String(rotation) }, file };
    const { grid, names } = await this.engine.ask("planes", filled, signal);
    this.planes.show(grid, (row) => this.onPick(names[row] ?? ""));
  }
}
