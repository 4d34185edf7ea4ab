import { Box3, Group, MathUtils, OrthographicCamera, Quaternion, Scene, Vector3, WebGLRenderer } from "three";
import { OrbitControls } from "three/addons/controls/OrbitControls.js";
import { cellMaterial, type Model, outlineMaterial, sheetMaterial } from "./model";

// The picture's size over the model's.
const margin = 1.08;

const opacityEdgeOn = 0.24;

const turnOfKey = MathUtils.degToRad(10);
const zoomOfKey = 1.25;

// The axis on the screen about which each arrow key turns the model.
const axesOfKeys: Partial<Record<string, Vector3>> = {
  ArrowLeft: new Vector3(0, -1, 0),
  ArrowRight: new Vector3(0, 1, 0),
  ArrowUp: new Vector3(-1, 0, 0),
  ArrowDown: new Vector3(1, 0, 0),
};
const zoomsOfKeys: Partial<Record<string, number>> = { "+": zoomOfKey, "=": zoomOfKey, "-": 1 / zoomOfKey };

/** A canvas on which one model is turned and zoomed. It draws only when something changes. */
export class Stage {
  private readonly renderer: WebGLRenderer;
  private readonly scene = new Scene();
  private readonly camera = new OrthographicCamera();
  private readonly controls: OrbitControls;

  // It holds the model about its centre, so that turning this turns the model in place.
  private readonly pivot = new Group();
  private model: Model | null = null;

  // The extent that has to be in sight, in ångströms.
  private readonly extent = new Vector3(1, 1, 1);
  private isDrawPending = false;

  /** Throws if the browser has no WebGL 2. */
  constructor(private readonly canvas: HTMLCanvasElement) {
    this.renderer = new WebGLRenderer({ canvas, antialias: true });
    this.scene.add(this.pivot);
    this.camera.position.z = 1;
    this.controls = new OrbitControls(this.camera, canvas);
    this.controls.addEventListener("change", () => this.drawSoon());
    canvas.addEventListener("keydown", (event) => this.press(event));
    canvas.addEventListener("webglcontextrestored", () => this.drawSoon());
    new ResizeObserver(() => this.drawSoon()).observe(canvas);
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => this.drawSoon());
  }

  /** Takes another model, or none, and keeps the point of view. */
  place(model: Model | null): void {
    if (this.model) {
      this.pivot.remove(this.model.group);

      // The materials are shared, and stay.
      this.model.meshes.forEach((mesh) => mesh.geometry.dispose());
    }

    this.model = model;
    if (model) {
      new Box3().setFromPoints(model.corners).getCenter(model.group.position).negate();
      this.pivot.add(model.group);
    }

    this.drawSoon();
  }

  /** Turns the model so, and shows the whole of it. */
  look(rotation: Quaternion): void {
    const turned = this.model?.corners.map((corner) => corner.clone().applyQuaternion(rotation)) ?? [];
    new Box3().setFromPoints(turned).getSize(this.extent);
    this.pivot.quaternion.copy(rotation);

    // However the model is turned or moved later, it stays between the camera's near and far planes.
    const reach = 2 * this.extent.length();
    this.camera.position.set(0, 0, reach);
    this.camera.near = 0;
    this.camera.far = 2 * reach;
    this.camera.zoom = 1;
    this.controls.target.set(0, 0, 0);
    this.controls.update();
    this.drawSoon();
  }

  private press(event: KeyboardEvent): void {
    const axis = axesOfKeys[event.key];
    const zoom = zoomsOfKeys[event.key];

    // With a modifier these keys are the browser's own.
    if ((!axis && !zoom) || event.ctrlKey || event.metaKey || event.altKey) {
      return;
    }

    if (axis) {
      const inSpace = axis.clone().applyQuaternion(this.camera.quaternion);
      this.pivot.quaternion.premultiply(new Quaternion().setFromAxisAngle(inSpace, turnOfKey));
    }

    this.camera.zoom *= zoom ?? 1;
    event.preventDefault();
    this.drawSoon();
  }

  private drawSoon(): void {
    if (!this.isDrawPending) {
      this.isDrawPending = true;
      requestAnimationFrame(() => this.draw());
    }
  }

  private draw(): void {
    this.isDrawPending = false;
    const { clientWidth: width, clientHeight: height } = this.canvas;
    if (width === 0 || height === 0) {
      return;
    }

    // Setting the size makes new buffers, even if it is the same.
    const [pixelsAcross, pixelsDown] = [Math.floor(width * devicePixelRatio), Math.floor(height * devicePixelRatio)];
    if (this.canvas.width !== pixelsAcross || this.canvas.height !== pixelsDown) {
      this.renderer.setSize(pixelsAcross, pixelsDown, false);
    }

    this.frame(width, height);
    this.takeColoursOfPage();
    this.fadeSheets();
    this.renderer.render(this.scene, this.camera);
  }

  private frame(width: number, height: number): void {
    const angstromsPerPixel = margin * Math.max(this.extent.x / width, this.extent.y / height);
    this.camera.right = (angstromsPerPixel * width) / 2;
    this.camera.top = (angstromsPerPixel * height) / 2;
    this.camera.left = -this.camera.right;
    this.camera.bottom = -this.camera.top;
    this.camera.updateProjectionMatrix();
  }

  /** A boundary that faces the reader would tint every atom behind it, so there only its outline is left. */
  private fadeSheets(): void {
    const normal = this.model?.normal.clone().applyQuaternion(this.pivot.quaternion) ?? new Vector3();
    const cosine = normal.dot(this.camera.getWorldDirection(new Vector3()));
    sheetMaterial.opacity = opacityEdgeOn * (1 - cosine ** 2);
  }

  private takeColoursOfPage(): void {
    const style = getComputedStyle(this.canvas);
    const colour = (name: string) => style.getPropertyValue(name).trim();
    this.renderer.setClearColor(colour("--card"));
    cellMaterial.color.set(colour("--ink"));
    outlineMaterial.color.set(colour("--boundary"));
    sheetMaterial.color.set(colour("--boundary"));
  }
}
