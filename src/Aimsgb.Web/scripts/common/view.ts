/** One of the page's three views. */
export interface View {
  /** Its state, as the address holds it. */
  state(): Record<string, string>;

  /** Takes the state of an address. */
  restore(state: URLSearchParams): void;

  /** It has come into sight, and finishes any work that is not done. */
  enter(): void;

  /** It has gone out of sight, and gives up its work, for which the next view would have to wait. */
  leave(): void;
}

/** The query of an address, with only those characters escaped that must be. */
export function addressOf(state: Record<string, string>): string {
  const pairs = Object.entries(state).map(([key, value]) => `${key}=${encodeURIComponent(value)}`);
  return `?${pairs.join("&")}`;
}
