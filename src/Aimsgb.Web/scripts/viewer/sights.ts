import { Euler, MathUtils, Matrix4, Quaternion, type Vector3 } from "three";
import type { Specimen } from "./specimen";

export type Sight = "oblique" | "axis" | "normal";

// Enough of a turn from edge-on to show the depth of the cell and the faces of the boundaries.
const obliqueTurn = new Euler(MathUtils.degToRad(14), MathUtils.degToRad(-24), 0);

// A cell's height on the screen over its width. A taller one is laid on its side, since the picture is wide.
const tallestUpright = 1.5;

/** The sight that tells most, until the user chooses one. Down a solid twist's axis, one grain hides the other. */
export function bestSight(specimen: Specimen): Sight {
  const showsBothGrains = specimen.axis.equals(specimen.edgeOn) || specimen.isBilayer;
  return showsBothGrains ? "axis" : "oblique";
}

/** The rotation that brings a specimen before the camera, which has x to the right and z towards the reader. */
export function rotationFor(specimen: Specimen, sight: Sight): Quaternion {
  switch (sight) {
    case "axis":
      return lookingDown(specimen.axis, specimen);
    case "normal":
      return lookingDown(specimen.normal, specimen);
    case "oblique":
      return lookingDown(specimen.edgeOn, specimen).premultiply(new Quaternion().setFromEuler(obliqueTurn));
  }
}

function lookingDown(direction: Vector3, specimen: Specimen): Quaternion {
  const towardsReader = direction.clone().normalize();
  const right = rightwards(towardsReader, specimen).normalize();
  const up = towardsReader.clone().cross(right);
  return new Quaternion().setFromRotationMatrix(new Matrix4().makeBasis(right, up, towardsReader)).invert();
}

/** The normal, as in the library's pictures; or the longer edge in the plane, if the cell looks much longer that way. */
function rightwards(towardsReader: Vector3, { normal, first, second, across }: Specimen): Vector3 {
  const asSeen = (vector: Vector3) => vector.clone().projectOnPlane(towardsReader);
  const longerEdge = asSeen(second).length() > asSeen(first).length() ? asSeen(second) : asSeen(first);
  const height = asSeen(normal).multiplyScalar(Math.abs(across.dot(normal)));
  return longerEdge.length() > tallestUpright * height.length() ? longerEdge : height;
}
