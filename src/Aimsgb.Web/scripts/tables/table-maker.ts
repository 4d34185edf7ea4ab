import { Activity } from "../common/activity";
import { create, find, part } from "../common/dom";
import { saveFile } from "../common/files";
import { Form } from "../common/form";
import { tableOf } from "../common/grid";
import { commandBox, copyButton, showRemarks } from "../common/parts";
import type { Table } from "../engine/answers";
import type { Engine } from "../engine/engine";

/** Makes a table of rotations, to copy as LaTeX or CSV. */
export class TableMaker {
  readonly form: Form;
  readonly activity: Activity;

  /** @param onChange Called when the form, and so the address, has changed. */
  constructor(
    private readonly root: HTMLElement,
    private readonly engine: Engine,
    private readonly onChange: () => void,
  ) {
    this.form = new Form(part(root, "form"));
    this.activity = new Activity(root, this.form, () => (part(root, "outcome").hidden = true));
    this.form.watch(() => this.make());
  }

  make(): void {
    // A table of every misorientation has no axis to choose, and one angle for each.
    for (const name of ["axes", "angles"]) {
      this.form.input(name).disabled = this.form.input("classes").checked;
    }

    const filled = { fields: this.form.read(), file: null };
    this.onChange();
    this.activity.start("Making the table…", async (signal) =>
      this.show(await this.engine.ask("table", filled, signal)),
    );
  }

  private show(table: Table): void {
    part(this.root, "outcome").hidden = false;
    part(this.root, "title").textContent = table.title;
    part(this.root, "grid").replaceChildren(withDividers(tableOf(table.grid), table.columnsOfAxis));
    part(this.root, "same-table").replaceChildren(commandBox(table.command));
    showRemarks(find(this.root, ".outcome .remarks", HTMLElement), table.notes);
    part(this.root, "actions").replaceChildren(
      copyButton("Copy as LaTeX", table.latex),
      copyButton("Copy as CSV", table.csv),
      saveButton("table.tex", table.latex),
      saveButton("table.csv", table.csv),
    );
  }
}

/** Marks the first column of each axis after the first. */
function withDividers(table: HTMLTableElement, columnsOfAxis: number): HTMLTableElement {
  for (const row of table.rows) {
    for (let column = columnsOfAxis; column < row.cells.length; column += columnsOfAxis) {
      row.cells[column]?.classList.add("divided");
    }
  }

  return table;
}

function saveButton(name: string, text: string): HTMLButtonElement {
  const button = create("button", "", `Save ${name}`);
  button.addEventListener("click", () => saveFile(name, text));
  return button;
}
