import { Euler, MathUtils, Matrix4, Quaternion, type Vector3 } from "three";
import { smallSine, type Specimen } from "./specimen";

export type Sight = "oblique" | "axis" | "normal";

// Enough of a turn from edge-on to show the depth of the cell and the faces of the boundaries.
const obliqueTurn = new Euler(MathUtils.degToRad(14), MathUtils.degToRad(-24), 0);

// In ångströms. Atoms within this height are two sheets on each other, whose moiré shows from above.
const thinnestSolid = 8;

/** The sight that tells most, until the user chooses one. Down a solid twist's axis, one grain hides the other. */
export function bestSight(specimen: Specimen): Sight {
  const showsBothGrains = specimen.axis.equals(specimen.edgeOn) || specimen.thickness() < thinnestSolid;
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

/** The normal runs to the right, as in the library's pictures. Seen down the normal itself, the longer edge does. */
function lookingDown(direction: Vector3, { normal, first, second }: Specimen): Quaternion {
  const towardsReader = direction.clone().normalize();
  const isDownNormal = towardsReader.clone().cross(normal).length() < smallSine;
  const longerEdge = second.length() > first.length() ? second : first;
  const right = (isDownNormal ? longerEdge : normal).clone().projectOnPlane(towardsReader).normalize();
  const up = towardsReader.clone().cross(right);
  return new Quaternion().setFromRotationMatrix(new Matrix4().makeBasis(right, up, towardsReader)).invert();
}
