// Joins the three views to the page's address and its history.

import { BuildView } from "./build/build-view";
import { find } from "./common/dom";
import { preventNavigationOnDrop } from "./common/files";
import { addressOf, type View } from "./common/view";
import { Engine } from "./engine/engine";
import { IdentifyView } from "./identify-view";
import { TablesView } from "./tables/tables-view";

const names = ["build", "tables", "identify"] as const;
type ViewName = (typeof names)[number];

// The state of a history entry that Back should return to. Any other was a form on its way, and is replaced.
const kept = "kept";

const engine = new Engine();
engine.start();

const sectionOf = (name: ViewName) => find(document, `#${name}`, HTMLElement);
const tabOf = (name: ViewName) => find(document, `nav [data-view=${name}]`, HTMLAnchorElement);
const views: Record<ViewName, View> = {
  build: new BuildView(sectionOf("build"), engine, recordState, keepEntry),
  tables: new TablesView(sectionOf("tables"), engine, recordState),
  identify: new IdentifyView(sectionOf("identify"), engine),
};
let current: ViewName = "build";

function keepEntry(): void {
  history.replaceState(kept, "");
}

function recordState(): void {
  const address = addressOf(views[current].state());
  tabOf(current).href = address;
  if (tabOf(current).href === location.href) {
    return;
  }

  if (history.state === kept) {
    history.pushState(null, "", address);
  } else {
    history.replaceState(null, "", address);
  }
}

/** @param state What the view is to show; null to leave it as the user left it. */
function open(name: ViewName, state: URLSearchParams | null): void {
  if (name !== current) {
    views[current].leave();
  }

  current = name;
  for (const other of names) {
    sectionOf(other).hidden = other !== name;
    tabOf(other).ariaCurrent = other === name ? "page" : null;
  }

  if (state) {
    views[name].restore(state);
  }

  views[name].enter();
  recordState();
}

function openAddress(): void {
  const state = new URLSearchParams(location.search);
  open(names.find((name) => name === state.get("view")) ?? "build", state);
}

/** Follows a link to another state of this page without loading the library again. */
function follow(event: MouseEvent): void {
  const link = event.target instanceof Element ? event.target.closest('a[href^="?"]') : null;
  const opensElsewhere = event.ctrlKey || event.metaKey || event.shiftKey;
  if (!(link instanceof HTMLAnchorElement) || opensElsewhere) {
    return;
  }

  event.preventDefault();
  history.pushState(null, "", link.href);
  const tab = names.find((name) => tabOf(name) === link);
  if (tab) {
    open(tab, null);
  } else {
    openAddress();
  }
}

addEventListener("click", follow);
addEventListener("popstate", openAddress);
preventNavigationOnDrop();
openAddress();
