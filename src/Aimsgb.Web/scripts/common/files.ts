import { Refusal } from "../engine/answers";
import { find } from "./dom";

// The page's limit on atoms, in any format, is far within this.
const maxMebibytes = 32;

// Long enough for any browser to have started the download.
const downloadMilliseconds = 60_000;

/** A file that the user has given, which never leaves the browser. */
export interface GivenFile {
  name: string;
  bytes: Uint8Array;
}

/** Passes on each file that is dropped on an area, or chosen with its "open" button. */
export function acceptFiles(area: HTMLElement, onFile: (file: File) => void): void {
  const chooser = find(area, "input[type=file]", HTMLInputElement);
  find(area, "button.open", HTMLButtonElement).addEventListener("click", () => chooser.click());
  chooser.addEventListener("change", () => {
    const file = chooser.files?.[0];

    // Otherwise the same file could not be chosen again after it was edited.
    chooser.value = "";
    if (file) {
      onFile(file);
    }
  });

  area.addEventListener("dragover", (event) => area.classList.toggle("dropping", carriesFiles(event)));
  area.addEventListener("dragleave", () => area.classList.remove("dropping"));
  area.addEventListener("drop", (event) => {
    area.classList.remove("dropping");
    const file = event.dataTransfer?.files[0];
    if (file) {
      onFile(file);
    }
  });
}

/** Keeps the browser from leaving the page to show a file that is dropped on it. */
export function keepDroppedFiles(): void {
  for (const type of ["dragover", "drop"] as const) {
    addEventListener(type, (event) => {
      if (carriesFiles(event)) {
        event.preventDefault();
      }
    });
  }
}

/** @param field Where a refusal belongs. */
export async function readFile(file: File, field: string): Promise<GivenFile> {
  if (file.size > maxMebibytes * 2 ** 20) {
    throw new Refusal(`${file.name} is past the page's limit of ${maxMebibytes} MiB. Use the command line.`, field);
  }

  try {
    return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
  } catch {
    throw new Refusal(`${file.name} cannot be read. Give a file and not a folder, and check its permissions.`, field);
  }
}

export function saveFile(name: string, text: string): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), downloadMilliseconds);
}

function carriesFiles(event: DragEvent): boolean {
  return event.dataTransfer?.types.includes("Files") ?? false;
}
