import { Color } from "three";
import type { Specimen } from "./specimen";

export type Colouring = "element" | "grain";

/** What one colour stands for. */
export interface Swatch {
  label: string;
  colour: string;
}

/** The colours of a specimen, and each atom's place among them. */
export interface Palette {
  swatches: Swatch[];
  swatchOfAtom: Int32Array;
}

// The palette of Okabe and Ito, as in the library's own pictures. Further grains repeat it.
const grainColours = ["#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#F0E442"];
const noGrain: Swatch = { label: "No grain", colour: "#999999" };

/** @param nameOfGrain What to call a grain, from its number. */
export function paletteOf(specimen: Specimen, colouring: Colouring, nameOfGrain: (grain: number) => string): Palette {
  if (colouring === "element") {
    const swatches = specimen.elements.map(({ label, colour }) => ({ label, colour: softened(colour) }));
    return { swatches, swatchOfAtom: specimen.elementOfAtom };
  }

  const grains = specimen.grainOfAtom.reduce((most, grain) => Math.max(most, grain), 0);
  const ofGrains = Array.from({ length: grains }, (_, place) => ({
    label: `Grain ${nameOfGrain(place + 1)}`,
    colour: grainColours[place % grainColours.length] ?? noGrain.colour,
  }));
  return { swatches: [noGrain, ...ofGrains], swatchOfAtom: specimen.grainOfAtom };
}

/** Jmol's colours of the elements include pure green and pure red, which glare in large areas. */
function softened(colour: string): string {
  const grey = new Color("#666666");
  return new Color(colour).multiplyScalar(0.8).lerp(grey, 0.25).getStyle();
}
