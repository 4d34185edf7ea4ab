import type { Refusal } from "../engine/answers";
import { create, find, part, reveal } from "./dom";
import { commandBox, showRemarks } from "./parts";

// Keys that follow each other more quickly than this are one change.
const typingMilliseconds = 100;

/** A form's named fields, and the refusals beside them. Each input stands in an element of the class "field". */
export class Form {
  private typing = 0;

  constructor(private readonly element: HTMLElement) {}

  private get inputs(): HTMLInputElement[] {
    return [...this.element.querySelectorAll<HTMLInputElement>(".field input[name]")];
  }

  /** Calls back soon after any change, and at once on Enter. */
  watch(onChange: () => void): void {
    this.element.addEventListener("input", ({ target }) => {
      if (target instanceof HTMLTextAreaElement || this.inputs.some((input) => input === target)) {
        clearTimeout(this.typing);
        this.typing = setTimeout(onChange, typingMilliseconds);
      }
    });
    this.element.addEventListener("submit", (event) => {
      event.preventDefault();
      clearTimeout(this.typing);
      onChange();
    });
  }

  input(name: string): HTMLInputElement {
    return find(this.element, `input[name="${name}"]`, HTMLInputElement);
  }

  /** The fields that are filled in, or emptied of the text that the page opens with. A box that is ticked is "1". */
  read(): Record<string, string> {
    const textOf = (input: HTMLInputElement) => (input.type === "checkbox" ? (input.checked ? "1" : "") : input.value);
    const filled = this.inputs.filter((input) => !input.disabled && (textOf(input).trim() || input.defaultValue));
    return Object.fromEntries(filled.map((input) => [input.name, textOf(input)]));
  }

  /** Empties some fields. */
  empty(names: string[]): void {
    names.forEach((name) => (this.input(name).value = ""));
  }

  /** Sets every field: to its value here, or else to the one that the page opens with. */
  write(values: URLSearchParams): void {
    for (const input of this.inputs) {
      const value = values.get(input.name);
      if (input.type === "checkbox") {
        input.checked = value !== null && !["0", "false", "no"].includes(value.toLowerCase());
      } else {
        input.value = value ?? input.defaultValue;
      }
    }

    // A mistyped link is not to mean something else in silence.
    const unknown = [...values.keys()].filter((key) => key !== "view" && !this.inputs.some(({ name }) => name === key));
    const note =
      unknown.length > 0 ? [`The page has no field for the link's ${unknown.join(" or ")}, and left it out.`] : [];
    showRemarks(part(this.element, "link-notes"), note);
  }

  /** Shows a refusal beside its field, or beside the first if this form has no such field. */
  refuse(refusal: Refusal): void {
    this.clearRefusal();
    const fields = [...this.element.querySelectorAll<HTMLElement>(".field")];
    const nameOf = (field: HTMLElement) => field.dataset.name ?? field.querySelector("input")?.name;
    const field = fields.find((candidate) => nameOf(candidate) === refusal.field) ?? fields[0] ?? this.element;

    const message = create("div", "refusal", create("p", "", refusal.message));
    message.id = `${this.element.id}-refusal`;
    message.role = "alert";
    if (refusal.command) {
      message.append(commandBox(refusal.command));
    }

    field.append(message);
    const input = field.querySelector("input[name], textarea");
    input?.setAttribute("aria-invalid", "true");
    input?.setAttribute("aria-describedby", message.id);
    reveal(field);
  }

  clearRefusal(): void {
    this.element.querySelector(".refusal")?.remove();
    const input = this.element.querySelector("[aria-invalid]");
    input?.removeAttribute("aria-invalid");
    input?.removeAttribute("aria-describedby");
  }
}
