// The pieces that every view shows its answers in.

import type { Fact } from "../engine/answers";
import { create } from "./dom";

// Long enough to read the word that takes the label's place.
const confirmationMilliseconds = 1500;

export function showFacts(list: HTMLElement, facts: Fact[]): void {
  const entry = (fact: Fact) => [create("dt", "", fact.label), create("dd", "", ...unbroken(fact.lines.join("\n")))];
  list.replaceChildren(...facts.flatMap(entry));
}

export function showRemarks(list: HTMLElement, notes: string[], warnings: string[] = []): void {
  const remark = (kind: string, text: string) => create("li", kind.toLowerCase(), create("b", "", `${kind} `), text);
  list.replaceChildren(
    ...warnings.map((text) => remark("Warning", text)),
    ...notes.map((text) => remark("Note", text)),
  );
}

export function copyButton(label: string, text: string): HTMLButtonElement {
  const button = create("button", "", label);
  button.type = "button";
  const confirm = (outcome: string) => {
    button.textContent = outcome;
    setTimeout(() => (button.textContent = label), confirmationMilliseconds);
  };
  button.addEventListener("click", () => {
    copy(text).then(
      () => confirm("Copied"),
      () => confirm("The browser forbids copying"),
    );
  });
  return button;
}

/** A command line, with a button that copies it. */
export function commandBox(command: string): HTMLElement {
  return create("div", "command", create("code", "", ...unbroken(command)), copyButton("Copy", command));
}

/** Keeps a line from breaking within a flag such as --min-distance, or within indices such as (3 -1 0). */
export function unbroken(text: string): (Node | string)[] {
  const pieces = text.split(/(--[a-z][\w-]{0,20}|[([][-\d ]{3,20}[)\]])/);

  // What the pattern caught stands in the odd places.
  return pieces.map((piece, place) => (place % 2 === 1 ? create("span", "unbroken", piece) : piece));
}

// A page that is served over plain HTTP has no clipboard at all, which this turns into a rejection too.
async function copy(text: string): Promise<void> {
  await navigator.clipboard.writeText(text);
}
