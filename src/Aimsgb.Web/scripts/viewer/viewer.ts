import { create, find, part } from "../common/dom";
import type { Scene } from "../engine/answers";
import { modelOf } from "./model";
import { type Colouring, type Palette, paletteOf } from "./palette";
import { bestSight, rotationFor, type Sight } from "./sights";
import { Specimen } from "./specimen";
import { Stage } from "./stage";

// A polycrystal's further grains would only repeat these colours.
const mostSwatches = 12;

/** The 3D view with its buttons and its legend. */
export class Viewer {
  private readonly canvas: HTMLCanvasElement;
  private readonly repeats: HTMLInputElement;
  private stage: Stage | null | undefined;
  private specimen: Specimen | null = null;
  private chosenSight: Sight | null = null;

  /**
   * @param root An empty element, which is filled from the page's template.
   * @param nameOfGrain What to call a grain, from its number.
   */
  constructor(
    private readonly root: HTMLElement,
    private colouring: Colouring,
    private readonly nameOfGrain: (grain: number) => string,
  ) {
    root.append(find(document, "#viewer", HTMLTemplateElement).content.cloneNode(true));
    this.canvas = find(root, "canvas", HTMLCanvasElement);
    this.repeats = find(root, ".repeats input", HTMLInputElement);
    this.repeats.addEventListener("change", () => this.draw({ looksAnew: true }));
    for (const button of this.buttons("sight")) {
      button.addEventListener("click", () => {
        this.chosenSight = button.dataset.sight as Sight;
        this.draw({ looksAnew: true });
      });
    }

    for (const button of this.buttons("colouring")) {
      button.addEventListener("click", () => {
        this.colouring = button.dataset.colouring as Colouring;
        this.draw({ looksAnew: false });
      });
    }
  }

  /** Starts WebGL, which takes a moment that is best spent while the library works. */
  start(): void {
    if (this.stage !== undefined) {
      return;
    }

    try {
      this.stage = new Stage(this.canvas);
    } catch {
      this.stage = null;
      part(this.root, "no-webgl").hidden = false;
    }
  }

  /** @param looksAnew Whether to go back to the chosen sight, or stay as the user has turned it. */
  show(scene: Scene, description: string, looksAnew: boolean): void {
    this.start();
    this.specimen = new Specimen(scene);
    find(this.root, "[data-sight=axis]", HTMLElement).textContent = scene.axis ? "Down the axis" : "Edge-on";
    this.draw({ looksAnew });
    this.canvas.ariaLabel = `${description}. The arrow keys turn it; plus and minus zoom.`;
  }

  clear(): void {
    this.specimen = null;
    this.stage?.place(null);
    this.canvas.ariaLabel = "No atoms";
    part(this.root, "legend").replaceChildren();
  }

  private buttons(choice: "sight" | "colouring"): HTMLElement[] {
    return [...this.root.querySelectorAll<HTMLElement>(`[data-${choice}]`)];
  }

  private press(choice: "sight" | "colouring", value: Sight | Colouring): void {
    for (const button of this.buttons(choice)) {
      button.ariaPressed = String(button.dataset[choice] === value);
    }
  }

  private draw({ looksAnew }: { looksAnew: boolean }): void {
    if (!this.specimen) {
      return;
    }

    const palette = paletteOf(this.specimen, this.colouring, this.nameOfGrain);
    this.stage?.place(modelOf(this.specimen, palette, this.repeats.checked ? this.specimen.copies() : [1, 1]));
    if (looksAnew) {
      const sight = this.chosenSight ?? bestSight(this.specimen);
      this.stage?.look(rotationFor(this.specimen, sight));
      this.press("sight", sight);
    }

    this.press("colouring", this.colouring);
    this.showLegend(palette, this.specimen.heights.length > 0);
  }

  private showLegend({ swatches, swatchOfAtom }: Palette, hasBoundaries: boolean): void {
    const used = new Set(swatchOfAtom);
    const shown = swatches.filter((_, place) => used.has(place)).slice(0, mostSwatches);
    const entries = shown.map(({ label, colour }) => {
      const mark = create("i", "ball");
      mark.style.backgroundColor = colour;
      return create("li", "", mark, label);
    });
    if (hasBoundaries) {
      entries.push(create("li", "", create("i", "boundary"), "Boundary"));
    }

    part(this.root, "legend").replaceChildren(...entries, create("li", "", create("i", "cell"), "Cell"));
  }
}
