// What the library answers. The C# in Answers/ writes each of these.

export type Vector = [x: number, y: number, z: number];

/** Lines of a report under one label. */
export interface Fact {
  label: string;
  lines: string[];
}

/** A table's text. A cell may have several lines. */
export interface Grid {
  headings: string[];
  rows: string[][];
}

export interface Ball {
  label: string;
  colour: string;
  radius: number;
}

/** Atoms to draw. Lengths are in ångströms. */
export interface Scene {
  elements: Ball[];
  /** Base64 of three 32-bit floats for each atom. */
  positions: string;
  /** Base64 of a 32-bit integer for each atom: its place in `elements`. */
  elementOfAtom: string;
  /** The same of its grain, counted from 1; 0 for none. */
  grainOfAtom: string;
  /** The cell. The first two lie in the boundaries' plane. */
  edges: [Vector, Vector, Vector];
  normal: Vector;
  /** How far along the normal each boundary is. */
  heights: number[];
  axis: Vector | null;
}

/** A cell before the search for its best fit. */
export interface Draft {
  name: string;
  facts: Fact[];
  scene: Scene;
}

export interface Download {
  format: string;
  title: string;
  fileName: string;
  command: string;
  /** What the atoms have and the format has no place for, as a sentence. */
  note: string;
}

export interface Cell extends Draft {
  formula: string;
  termination: number;
  warnings: string[];
  notes: string[];
  downloads: Download[];
}

export interface Terminations {
  grid: Grid;
  summary: string;
}

export interface Table {
  title: string;
  grid: Grid;
  /** How many columns each axis has, where several stand side by side. */
  columnsOfAxis: number;
  latex: string;
  csv: string;
  command: string;
  notes: string[];
}

export interface AuditedRow {
  place: string;
  sigma: string;
  angle: string;
  axis: string;
  planes: string[];
  findings: string[];
}

export interface Audit {
  verdict: string;
  isRight: boolean;
  rows: AuditedRow[];
  facts: Fact[];
}

export interface Identity {
  name: string | null;
  verdict: string;
  facts: Fact[];
  scene: Scene;
  notes: string[];
  command: string;
  /** The crystal in which `name` can be built. */
  crystal: string | null;
}

/** Each question, and its answer. */
export interface Answers {
  crystals: { name: string; description: string }[];
  rotations: { grid: Grid; note: string };
  planes: { grid: Grid; names: string[] };
  draft: Draft;
  /** SVG. */
  pattern: string;
  terminations: Terminations;
  cell: Cell;
  file: string;
  table: Table;
  audit: Audit;
  identity: Identity;
}

/** A request that cannot be served, with its cause and its remedy. */
export class Refusal extends Error {
  /**
   * @param field The name of the field to change, if it is known.
   * @param command For work that is too large for a browser, the command line that does it.
   */
  constructor(
    message: string,
    readonly field: string | null = null,
    readonly command: string | null = null,
  ) {
    super(message);
  }
}
