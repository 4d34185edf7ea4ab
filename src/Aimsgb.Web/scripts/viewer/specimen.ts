import { Vector3 } from "three";
import type { Ball, Scene, Vector } from "../engine/answers";

// A thin cell is repeated in the boundary's plane to about these shares of its length: across the line of sight so that
// its pattern shows, and along it so that it has some depth.
const shareAcross = 0.45;
const shareAlong = 0.18;

// In ångströms. A long cell's pattern needs no more room than a short one's.
const longestCounted = 45;

// In ångströms. Atoms within this height are two sheets on each other, whose moiré needs this width to show.
const thinnestSolid = 8;
const widthOfMoire = 45;

// Copies are for small cells, and would only slow a large one.
const mostAtomsWithCopies = 20_000;

/** That of about 1°. Within it a direction counts as parallel to another, or as lying in a plane. */
const smallSine = 0.02;

/** A scene's atoms and cell, unpacked. */
export class Specimen {
  readonly elements: Ball[];
  readonly positions: Float32Array;
  readonly elementOfAtom: Int32Array;
  readonly grainOfAtom: Int32Array;
  readonly first: Vector3;
  readonly second: Vector3;
  readonly across: Vector3;
  readonly normal: Vector3;
  readonly heights: number[];

  /** The rotation axis if it is known, and else the shorter edge in the boundary's plane. */
  readonly axis: Vector3;

  /** The direction in which the boundary is best seen edge-on. */
  readonly edgeOn: Vector3;
  readonly isBilayer: boolean;

  constructor(scene: Scene) {
    this.elements = scene.elements;
    this.positions = new Float32Array(unpack(scene.positions));
    this.elementOfAtom = new Int32Array(unpack(scene.elementOfAtom));
    this.grainOfAtom = new Int32Array(unpack(scene.grainOfAtom));
    this.first = vectorOf(scene.edges[0]);
    this.second = vectorOf(scene.edges[1]);
    this.across = vectorOf(scene.edges[2]);
    this.normal = vectorOf(scene.normal);
    this.heights = scene.heights;

    const shorterEdge = (this.second.length() < this.first.length() ? this.second : this.first).clone().normalize();
    this.axis = scene.axis ? vectorOf(scene.axis) : shorterEdge;
    this.edgeOn = Math.abs(this.axis.dot(this.normal)) < smallSine ? this.axis : shorterEdge;
    this.isBilayer = this.heights.length === 1 && this.thickness() < thinnestSolid;
  }

  get count(): number {
    return this.elementOfAtom.length;
  }

  /** From the lowest atom to the highest, along the normal. */
  private thickness(): number {
    const position = new Vector3();
    let [lowest, highest] = [Infinity, -Infinity];
    for (let atom = 0; atom < this.count; atom++) {
      const height = position.fromArray(this.positions, 3 * atom).dot(this.normal);
      lowest = Math.min(lowest, height);
      highest = Math.max(highest, height);
    }

    return highest - lowest;
  }

  /** How many copies along the first edge and the second make a good picture. */
  copies(): [number, number] {
    const length = Math.min(this.across.length(), longestCounted);
    const along = (edge: Vector3) => {
      const isAlongSight = edge.clone().normalize().cross(this.edgeOn).length() < smallSine;
      const share = isAlongSight ? shareAlong : shareAcross;
      const wanted = this.isBilayer ? widthOfMoire : length * share;
      return Math.max(1, Math.round(wanted / edge.length()));
    };
    const [ofFirst, ofSecond] = [along(this.first), along(this.second)];
    return ofFirst * ofSecond * this.count > mostAtomsWithCopies ? [1, 1] : [ofFirst, ofSecond];
  }
}

function vectorOf([x, y, z]: Vector): Vector3 {
  return new Vector3(x, y, z);
}

function unpack(base64: string): ArrayBuffer {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let place = 0; place < text.length; place++) {
    bytes[place] = text.charCodeAt(place);
  }

  return bytes.buffer;
}
