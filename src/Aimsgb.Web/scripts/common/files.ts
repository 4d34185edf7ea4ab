import { Refusal } from "../engine/answers";
import type { Activity } from "./activity";
import { find } from "./dom";

// The page's limit on atoms, in any format, is far within this.
const maxMebibytes = 32;

// Long enough for any browser to have started the download.
const downloadMilliseconds = 60_000;

/** The fields that say how one file is read. They must not outlast it, or they would rename the next one's atoms. */
export const fieldsOfFile = ["elements", "block", "setting"];

/** A file that the user has given, which never leaves the browser. */
export interface GivenFile {
  name: string;
  bytes: Uint8Array;
}

/**
 * Reads each file that is dropped on an area, or chosen with its "open" button.
 * @param activity The work that the reading takes the place of. A refusal goes to the first field of its form.
 */
export function acceptFiles(area: HTMLElement, activity: Activity, onRead: (file: GivenFile) => void): void {
  const onFile = (file: File) => {
    activity.reset();
    activity.start("Reading…", async (signal) => {
      const given = await readFile(file);
      signal.throwIfAborted();
      onRead(given);
    });
  };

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
export function preventNavigationOnDrop(): void {
  for (const type of ["dragover", "drop"] as const) {
    addEventListener(type, (event) => {
      if (carriesFiles(event)) {
        event.preventDefault();
      }
    });
  }
}

export function saveFile(name: string, text: string): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), downloadMilliseconds);
}

async function readFile(file: File): Promise<GivenFile> {
  if (file.size > maxMebibytes * 2 ** 20) {
    throw new Refusal(`${file.name} is past the page's limit of ${maxMebibytes} MiB. Use the command line.`);
  }

  try {
    return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
  } catch {
    throw new Refusal(`${file.name} cannot be read. Give a file and not a folder, and check its permissions.`);
  }
}

function carriesFiles(event: DragEvent): boolean {
  return event.dataTransfer?.types.includes("Files") ?? false;
}
