import { fieldsOfFile } from "../common/files";
import type { Filled } from "../engine/messages";

/** The fields of the Build form that decide which rotations, planes and terminations there are. */
export const fieldsOfCrystal = ["crystal", ...fieldsOfFile, "symprec", "strain"];

/** The form with only those fields. */
export function crystalOf({ fields, file }: Filled): Filled {
  const entries = Object.entries(fields).filter(([name]) => fieldsOfCrystal.includes(name));
  return { fields: Object.fromEntries(entries), file };
}

/** Whether two forms differ in nothing but the termination. */
export function isSameBoundary(one: Filled | null, other: Filled): boolean {
  const key = ({ fields }: Filled) => JSON.stringify({ ...fields, termination: undefined });
  return one !== null && one.file === other.file && key(one) === key(other);
}
