import { Activity } from "../common/activity";
import { create, find, part } from "../common/dom";
import { saveFile } from "../common/files";
import { Form } from "../common/form";
import { commandBox } from "../common/parts";
import type { Download } from "../engine/answers";

/** Writes the finished cell in a format. */
export type Writer = (format: string, signal: AbortSignal) => Promise<string>;

/** The choice of a format, the button that saves it, and the command line that gives the same bytes. */
export class Downloads {
  private readonly form: Form;
  private readonly activity: Activity;
  private readonly formats: HTMLSelectElement;
  private readonly button: HTMLButtonElement;
  private offered: { downloads: Download[]; write: Writer } | null = null;

  constructor(private readonly root: HTMLElement) {
    this.form = new Form(root);
    this.activity = new Activity(root, this.form, () => undefined);
    this.formats = find(root, "select", HTMLSelectElement);
    this.button = find(root, "button.save", HTMLButtonElement);
    this.formats.addEventListener("change", () => this.describe());
    this.button.addEventListener("click", () => this.save());
  }

  private get chosen(): Download | undefined {
    return this.offered?.downloads[this.formats.selectedIndex];
  }

  offer(downloads: Download[], write: Writer): void {
    // The formats are always the same, so the user's choice stays.
    if (this.formats.length === 0) {
      this.formats.append(...downloads.map((download) => create("option", "", download.title)));
    }

    this.offered = { downloads, write };
    this.describe();
  }

  /** There is no finished cell, and no file of an earlier one is to be saved under the form's new name. */
  withdraw(): void {
    this.offered = null;
    this.activity.reset();
    this.describe();
  }

  private describe(): void {
    const chosen = this.chosen;
    this.form.clearRefusal();
    this.button.disabled = !chosen;
    part(this.root, "same-bytes").replaceChildren(...(chosen ? [commandBox(chosen.command)] : []));
    part(this.root, "left-out").textContent = chosen?.note ?? "";
  }

  private save(): void {
    const [chosen, write] = [this.chosen, this.offered?.write];
    if (chosen && write) {
      this.activity.start("Writing…", async (signal) => saveFile(chosen.fileName, await write(chosen.format, signal)));
    }
  }
}
