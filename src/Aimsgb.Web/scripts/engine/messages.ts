// What passes between the page and a worker.

/** A form as the user has filled it in. */
export interface Filled {
  fields: Record<string, string>;
  /** The content of the file that was dropped on it. */
  file: Uint8Array | null;
}

export interface Asking extends Filled {
  question: string;
}

export type Reply =
  | { loaded: true }
  | { answer: unknown }
  | { refusal: { message: string; field: string | null; command: string | null } }
  | { crash: string };
