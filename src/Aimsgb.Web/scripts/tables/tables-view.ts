import { find } from "../common/dom";
import type { View } from "../common/view";
import type { Engine } from "../engine/engine";
import { Auditor } from "./auditor";
import { TableMaker } from "./table-maker";

/** Making a table, and auditing one. The address holds only the first, since a pasted table may be unpublished. */
export class TablesView implements View {
  private readonly maker: TableMaker;
  private readonly auditor: Auditor;

  constructor(root: HTMLElement, engine: Engine, onChange: () => void) {
    this.maker = new TableMaker(find(root, "#maker", HTMLElement), engine, onChange);
    this.auditor = new Auditor(find(root, "#auditor", HTMLElement), root, engine);
  }

  state(): Record<string, string> {
    return { view: "tables", ...this.maker.form.read() };
  }

  restore(state: URLSearchParams): void {
    this.maker.form.write(state);
    this.maker.make();
  }

  enter(): void {
    if (!this.maker.activity.isUnderWayOrDone) {
      this.maker.make();
    }

    if (!this.auditor.activity.isUnderWayOrDone) {
      this.auditor.audit();
    }
  }

  leave(): void {
    this.maker.activity.cancel();
    this.auditor.activity.cancel();
  }
}
