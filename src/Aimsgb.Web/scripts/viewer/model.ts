// The three things that are drawn of a specimen: its atoms, its cell and its boundaries.

import {
  BufferGeometry,
  Color,
  CylinderGeometry,
  DoubleSide,
  Group,
  Mesh,
  MeshBasicMaterial,
  SRGBColorSpace,
  Vector3,
} from "three";
import { ballsOf } from "./balls";
import type { Palette } from "./palette";
import type { Specimen } from "./specimen";

// In ångströms: how far a boundary's sheet, and the picture's frame, reach past the atoms' centres.
const overhang = 1.4;

// A line's radius, as a share of the model's longest edge.
const lineShare = 0.0016;

// The cell's edges are drawn over the atoms, which would otherwise hide most of them.
export const cellMaterial = new MeshBasicMaterial({ transparent: true, opacity: 0.7, depthTest: false });
export const outlineMaterial = new MeshBasicMaterial({ transparent: true });
export const sheetMaterial = new MeshBasicMaterial({
  transparent: true,
  side: DoubleSide,
  depthWrite: false,
});

export interface Model {
  group: Group;
  meshes: Mesh[];
  normal: Vector3;
  /** The corners of a box around it all. */
  corners: Vector3[];
}

/** @param copies The number of cells along the first edge and the second. */
export function modelOf(specimen: Specimen, palette: Palette, copies: [number, number]): Model {
  const { first, second, across } = specimen;
  const wideFirst = first.clone().multiplyScalar(copies[0]);
  const wideSecond = second.clone().multiplyScalar(copies[1]);
  const lineRadius = lineShare * Math.max(wideFirst.length(), wideSecond.length(), across.length());

  const meshes = [atomsOf(specimen, palette, copies)];
  for (const [from, to] of edgesOfCell(first, second, across)) {
    meshes.push(line(from, to, lineRadius, cellMaterial));
  }

  const face = widenedFace(wideFirst, wideSecond);
  for (const height of specimen.heights) {
    const origin = across.clone().multiplyScalar(height / across.dot(specimen.normal));
    const corners = face.map((corner) => corner.clone().add(origin));
    meshes.push(sheet(corners), ...sides(corners).map(([from, to]) => line(from, to, lineRadius, outlineMaterial)));
  }

  const beyond = across.clone().setLength(overhang);
  const corners = face.flatMap((corner) => [corner.clone().sub(beyond), corner.clone().add(across).add(beyond)]);
  return { group: new Group().add(...meshes), meshes, normal: specimen.normal, corners };
}

function atomsOf(specimen: Specimen, palette: Palette, [ofFirst, ofSecond]: [number, number]): Mesh {
  const colours = palette.swatches.map((swatch) => new Color(swatch.colour).getRGB(new Color(), SRGBColorSpace));
  const balls: number[] = [];
  const tints: number[] = [];
  const position = new Vector3();
  for (let copy = 0; copy < ofFirst * ofSecond; copy++) {
    const shift = specimen.first.clone().multiplyScalar(copy % ofFirst);
    shift.addScaledVector(specimen.second, Math.floor(copy / ofFirst));
    specimen.elementOfAtom.forEach((element, atom) => {
      const { x, y, z } = position.fromArray(specimen.positions, 3 * atom).add(shift);
      const { r, g, b } = colours[palette.swatchOfAtom[atom] ?? 0] ?? new Color();
      balls.push(x, y, z, specimen.elements[element]?.radius ?? 0);
      tints.push(r, g, b);
    });
  }

  return ballsOf(new Float32Array(balls), new Float32Array(tints));
}

/** The four corners of a parallelogram at the origin, in order around it. */
function faceOf(first: Vector3, second: Vector3): Vector3[] {
  return [new Vector3(), first.clone(), first.clone().add(second), second.clone()];
}

function widenedFace(first: Vector3, second: Vector3): Vector3[] {
  const widened = (edge: Vector3) => edge.clone().setLength(edge.length() + 2 * overhang);
  const back = first.clone().setLength(overhang).add(second.clone().setLength(overhang));
  return faceOf(widened(first), widened(second)).map((corner) => corner.sub(back));
}

function sides(corners: Vector3[]): [Vector3, Vector3][] {
  return corners.map((corner, place) => [corner, corners.at(place - 1) ?? corner]);
}

function edgesOfCell(first: Vector3, second: Vector3, across: Vector3): [Vector3, Vector3][] {
  const bottom = faceOf(first, second);
  const lifted = (corner: Vector3) => corner.clone().add(across);
  const uprights = bottom.map((corner): [Vector3, Vector3] => [corner, lifted(corner)]);
  return [...sides(bottom), ...sides(bottom.map(lifted)), ...uprights];
}

function sheet(corners: Vector3[]): Mesh {
  const twoTriangles = [0, 1, 2, 0, 2, 3];
  return new Mesh(new BufferGeometry().setFromPoints(corners).setIndex(twoTriangles), sheetMaterial);
}

// A thin rod, since WebGL's own lines are only ever one pixel wide.
function line(from: Vector3, to: Vector3, radius: number, material: MeshBasicMaterial): Mesh {
  const along = to.clone().sub(from);
  const rod = new Mesh(new CylinderGeometry(radius, radius, along.length(), 6), material);
  rod.position.lerpVectors(from, to, 0.5);
  rod.quaternion.setFromUnitVectors(new Vector3(0, 1, 0), along.normalize());
  return rod;
}
