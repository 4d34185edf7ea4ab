import example from "../../../examples/boundary.xyz";
import { Activity } from "./common/activity";
import { disclose, find, part } from "./common/dom";
import { acceptFiles, fieldsOfFile, type GivenFile } from "./common/files";
import { Form } from "./common/form";
import { commandBox, showFacts, showRemarks, unbroken } from "./common/parts";
import { addressOf, type View } from "./common/view";
import type { Identity } from "./engine/answers";
import type { Engine } from "./engine/engine";
import { Viewer } from "./viewer/viewer";

/** From a dropped structure to the name of its boundary. */
export class IdentifyView implements View {
  private readonly form: Form;
  private readonly activity: Activity;
  private readonly viewer: Viewer;
  private file: GivenFile = { name: "boundary.xyz", bytes: new TextEncoder().encode(example) };

  constructor(
    private readonly root: HTMLElement,
    private readonly engine: Engine,
  ) {
    this.form = new Form(find(root, "form", HTMLElement));
    this.activity = new Activity(part(root, "result"), this.form, () => this.show(null));
    this.viewer = new Viewer(part(root, "viewer"), "grain", String);
    this.form.watch(() => this.identify());
    disclose(part(root, "show-options"));
    acceptFiles(root, this.activity, (file) => {
      this.file = file;
      this.form.empty(fieldsOfFile);
      part(root, "file-name").textContent = file.name;
      this.identify();
    });
  }

  // The fields are about a file, which no address can hold.
  state(): Record<string, string> {
    return { view: "identify" };
  }

  restore(): void {
    this.enter();
  }

  enter(): void {
    if (!this.activity.isUnderWayOrDone) {
      this.identify();
    }

    this.viewer.start();
  }

  leave(): void {
    this.activity.cancel();
  }

  private identify(): void {
    const filled = { fields: { ...this.form.read(), file: this.file.name }, file: this.file.bytes };
    this.show(null);
    this.activity.start("Finding the grains…", async (signal) => {
      this.show(await this.engine.ask("identity", filled, signal));
    });
  }

  private show(identity: Identity | null): void {
    const heading = identity?.name ?? identity?.verdict ?? "No structure";
    part(this.root, "name").replaceChildren(...unbroken(heading));
    part(this.root, "verdict").textContent = identity?.name ? identity.verdict : "";
    showFacts(part(this.root, "facts"), identity?.facts ?? []);
    showRemarks(part(this.root, "remarks"), identity?.notes ?? []);
    part(this.root, "same-report").replaceChildren(...(identity ? [commandBox(identity.command)] : []));

    const link = find(this.root, "a.build-it", HTMLAnchorElement);
    link.hidden = !identity?.crystal;
    link.href = addressOf({ crystal: identity?.crystal ?? "", name: identity?.name ?? "" });
    if (identity) {
      this.viewer.show(identity.scene, identity.name ?? this.file.name, true);
    } else {
      this.viewer.clear();
    }
  }
}
