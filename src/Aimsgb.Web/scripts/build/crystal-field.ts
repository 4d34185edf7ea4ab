import { create, find } from "../common/dom";
import type { GivenFile } from "../common/files";
import type { Answers } from "../engine/answers";

/** The field that holds a built-in crystal's name, a prototype, or the name of a dropped file. */
export class CrystalField {
  private readonly input: HTMLInputElement;
  private readonly list: HTMLSelectElement;
  private dropped: GivenFile | null = null;
  private readonly namesTaken: string[] = [];

  constructor(form: HTMLElement, onChoose: () => void) {
    this.input = find(form, "input[name=crystal]", HTMLInputElement);
    this.list = find(form, "select.crystals", HTMLSelectElement);
    this.list.addEventListener("change", () => {
      this.input.value = this.list.value;
      this.dropped = null;
      onChoose();
    });
  }

  get hasList(): boolean {
    return this.list.length > 0;
  }

  /** The dropped file's content, for as long as the field holds its name. */
  get file(): Uint8Array | null {
    return this.dropped?.name === this.input.value ? this.dropped.bytes : null;
  }

  /** Whether the field names this file and has no content for it, as after a link. */
  awaits(file: GivenFile): boolean {
    return this.input.value === file.name && this.file === null;
  }

  take(file: GivenFile): void {
    this.dropped = file;
    this.namesTaken.push(file.name);
    this.input.value = file.name;
  }

  /** An earlier address may mean another file of the same name, as most are called POSCAR. Then it is asked for. */
  forgetIfAmbiguous(): void {
    if (this.namesTaken.filter((name) => name === this.dropped?.name).length > 1) {
      this.dropped = null;
    }
  }

  offer(crystals: Answers["crystals"]): void {
    const options = crystals.map(({ name, description }) => {
      const option = create("option", "", `${name} – ${description}`);
      option.value = name;
      return option;
    });
    this.list.replaceChildren(...options);
    this.followInput();
  }

  /** Makes the list open at the field's crystal, and lets any other be chosen. */
  followInput(): void {
    this.list.value = this.input.value;
  }
}
