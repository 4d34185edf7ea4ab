import type { Grid } from "../engine/answers";
import { create } from "./dom";

export function tableOf(grid: Grid): HTMLTableElement {
  const headings = grid.headings.map((heading) => create("th", "", heading));
  const rows = grid.rows.map((cells) => create("tr", "", ...cells.map((cell) => create("td", "", cell))));
  return create("table", "", create("thead", "", create("tr", "", ...headings)), create("tbody", "", ...rows));
}

/** A table of which one row is chosen. Each row has a radio button, so the arrow keys go through them. */
export class ChoiceTable {
  private buttons: HTMLInputElement[] = [];

  /** @param frame A scrolling box, whose id names the group of buttons. It must stand in no form. */
  constructor(private readonly frame: HTMLElement) {}

  show(grid: Grid, onChoose: (row: number) => void): void {
    const table = tableOf(grid);
    this.buttons = [...table.querySelectorAll("tbody tr")].map((row, number) => {
      const button = create("input", "");
      button.type = "radio";
      button.name = this.frame.id;
      button.ariaLabel = grid.headings
        .map((heading, column) => `${heading} ${grid.rows[number]?.[column] ?? ""}`)
        .join(", ");
      button.addEventListener("change", () => onChoose(number));
      row.firstElementChild?.prepend(button);
      row.addEventListener("click", (event) => {
        if (event.target !== button) {
          button.focus();
          button.click();
        }
      });
      return button;
    });
    this.frame.replaceChildren(table);
  }

  /** Marks a row, or none, without telling anyone. */
  mark(row: number | null): void {
    this.buttons.forEach((button, number) => (button.checked = number === row));

    // Only the frame scrolls, and only if it must. `scrollIntoView` would move the whole page too.
    const marked = this.frame.querySelector<HTMLElement>("tr:has(:checked)");
    const below = marked ? marked.offsetTop - this.frame.scrollTop : 0;
    if (marked && (below < 0 || below + marked.offsetHeight > this.frame.clientHeight)) {
      this.frame.scrollTop = marked.offsetTop - this.frame.clientHeight / 2;
    }
  }

  /** Puts a sentence in the table's place. */
  say(text: string): void {
    this.buttons = [];
    this.frame.replaceChildren(create("p", "hint", text));
  }
}
