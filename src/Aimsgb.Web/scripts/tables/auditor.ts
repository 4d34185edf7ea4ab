import example from "../../../../examples/slips.csv";
import { Activity } from "../common/activity";
import { create, find, part } from "../common/dom";
import { acceptFiles, type GivenFile } from "../common/files";
import { Form } from "../common/form";
import { showFacts } from "../common/parts";
import type { Audit, AuditedRow } from "../engine/answers";
import type { Engine } from "../engine/engine";

/** Audits a table that is pasted or dropped, and shows each finding on its row. */
export class Auditor {
  readonly activity: Activity;
  private readonly form: Form;
  private readonly pasted: HTMLTextAreaElement;

  // It is audited until text is typed or pasted in its place.
  private dropped: GivenFile | null = null;

  /** @param dropArea Where a dropped file is taken for a table. */
  constructor(
    private readonly root: HTMLElement,
    dropArea: HTMLElement,
    private readonly engine: Engine,
  ) {
    this.form = new Form(part(root, "form"));
    this.activity = new Activity(root, this.form, () => (part(root, "outcome").hidden = true));
    this.pasted = find(root, "textarea", HTMLTextAreaElement);
    this.pasted.value = example;
    this.pasted.addEventListener("input", () => this.take(null));
    this.form.watch(() => this.audit());
    acceptFiles(dropArea, this.activity, (file) => {
      root.scrollIntoView({ block: "nearest" });
      this.take(file);
      this.pasted.value = "";
      this.audit();
    });
  }

  audit(): void {
    const table = this.dropped ?? { name: "This table", bytes: new TextEncoder().encode(this.pasted.value) };
    const filled = { fields: { ...this.form.read(), file: table.name }, file: table.bytes };
    this.activity.start("Checking every row…", async (signal) => {
      const isEmpty = !this.dropped && !this.pasted.value.trim();
      this.show(isEmpty ? null : await this.engine.ask("audit", filled, signal));
    });
  }

  private take(file: GivenFile | null): void {
    this.dropped = file;
    this.pasted.placeholder = file ? `${file.name} is open.\nOr paste another table here.` : "";
  }

  private show(audit: Audit | null): void {
    part(this.root, "outcome").hidden = !audit;
    if (!audit) {
      return;
    }

    const verdict = part(this.root, "verdict");
    verdict.textContent = audit.verdict;
    verdict.classList.toggle("wrong", !audit.isRight);
    find(this.root, "tbody", HTMLElement).replaceChildren(...audit.rows.map(rowOf));
    showFacts(part(this.root, "facts"), audit.facts);

    const [frame, firstWrong] = [part(this.root, "grid"), this.root.querySelector<HTMLElement>("tr.wrong")];
    frame.scrollTop = firstWrong ? firstWrong.offsetTop - frame.clientHeight / 2 : 0;
  }
}

function rowOf({ place, sigma, angle, axis, planes, findings }: AuditedRow): HTMLElement {
  const isWrong = findings.length > 0;
  const cells = [place, sigma, angle, [axis, ...planes].join("\n")].map((text) => create("td", "", text));
  return create(
    "tr",
    isWrong ? "wrong" : "",
    ...cells,
    create("td", "finding", isWrong ? findings.join("\n") : "Right"),
  );
}
