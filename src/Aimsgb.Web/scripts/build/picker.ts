import { Activity } from "../common/activity";
import { part } from "../common/dom";
import { Form } from "../common/form";
import { ChoiceTable } from "../common/grid";
import type { Engine } from "../engine/engine";
import type { Filled } from "../engine/messages";
import { crystalOf, isSameBoundary } from "./fields";

/** The tables from which an axis, a Σ and a plane are picked. */
export class Picker {
  private readonly form: Form;
  private readonly activity: Activity;
  private readonly rotations: ChoiceTable;
  private readonly planes: ChoiceTable;
  private crystal: Filled = { fields: {}, file: null };

  constructor(
    private readonly root: HTMLElement,
    private readonly engine: Engine,
    private readonly onPick: (name: string) => void,
  ) {
    this.form = new Form(part(root, "picker-form"));
    this.rotations = new ChoiceTable(part(root, "rotations"));
    this.planes = new ChoiceTable(part(root, "planes"));
    this.activity = new Activity(root, this.form, () => this.clear());
    this.form.watch(() => this.listRotations());
  }

  /** Follows the crystal of the Build form. */
  follow(build: Filled): void {
    const crystal = crystalOf(build);
    if (!isSameBoundary(this.crystal, crystal)) {
      this.crystal = crystal;
      this.activity.reset();
    }

    this.refresh();
  }

  /** Lists the rotations if they are in sight and out of date. */
  refresh(): void {
    if (!this.root.hidden && !this.activity.isUnderWayOrDone) {
      this.listRotations();
    }
  }

  cancel(): void {
    this.activity.cancel();
  }

  private clear(): void {
    this.rotations.say("");
    this.planes.say("");
  }

  private listRotations(): void {
    this.clear();
    const filled = { fields: { ...this.crystal.fields, ...this.form.read() }, file: this.crystal.file };
    this.activity.start("Listing the rotations…", async (signal) => {
      const { grid, note } = await this.engine.ask("rotations", filled, signal);
      part(this.root, "picker-note").textContent = note;
      if (grid.rows.length === 0) {
        this.rotations.say("No rotation about this axis has so low a Σ.");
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
    this.planes.say("");
    const filled = { fields: { ...fields, rotation: String(rotation) }, file };
    const { grid, names } = await this.engine.ask("planes", filled, signal);
    this.planes.show(grid, (row) => this.onPick(names[row] ?? ""));
  }
}
