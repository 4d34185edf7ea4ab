/** The element that a selector finds, which index.html is known to have. */
export function find<T extends Element>(root: ParentNode, selector: string, type: new () => T): T {
  const found = root.querySelector(selector);
  if (!(found instanceof type)) {
    throw new Error(`The page has no ${selector}.`);
  }

  return found;
}

/** The element of a class, whatever its tag. */
export function part(root: ParentNode, className: string): HTMLElement {
  return find(root, `.${className}`, HTMLElement);
}

/** A new element. Strings become text, and never markup. */
export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  if (className) {
    element.className = className;
  }

  element.append(...children);
  return element;
}

/** Makes a button show and hide the panel that its `aria-controls` names. */
export function disclose(button: HTMLElement, onOpen?: () => void): void {
  const panel = find(document, `#${button.getAttribute("aria-controls") ?? ""}`, HTMLElement);
  button.addEventListener("click", () => {
    panel.hidden = !panel.hidden;
    button.ariaExpanded = String(!panel.hidden);
    if (!panel.hidden) {
      onOpen?.();
    }
  });
}

/** Shows the panel that an element is in, if a button has hidden it. */
export function reveal(element: HTMLElement): void {
  const panel = element.closest(".panel[hidden]");
  if (panel) {
    find(document, `[aria-controls="${panel.id}"]`, HTMLElement).click();
  }
}
