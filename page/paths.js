// Names an element by its position, so that it is found again after the view is drawn anew.

/**
 * @typedef {number[]} Path The index of a child, for each level under a root.
 * @typedef {{ path: Path, label: string }} FocusMark
 */

const FOCUSABLE = "a[href], button, input, select, summary, textarea";

/** @param {Element} root @param {Element} element It is inside `root`. */
export function pathTo(root, element) {
  const path = [];
  for (let at = element; at !== root && at.parentElement; at = at.parentElement) {
    path.push([...at.parentElement.children].indexOf(at));
  }
  return path.reverse();
}

/** @param {Element} root @param {Path} path The element there, or the last one on the way. */
export function elementAt(root, path) {
  let element = root;
  for (const index of path) {
    if (!element.children[index]) break;
    element = element.children[index];
  }
  return element;
}

/** @param {Element} control */
const controlLabel = (control) => `${control.tagName} ${control.ariaLabel ?? control.textContent}`;

/** @param {Element} root @returns {FocusMark | null} */
export function focusMark(root) {
  const focused = document.activeElement;
  if (!focused || focused === root || !root.contains(focused)) return null;
  return { path: pathTo(root, focused), label: controlLabel(focused) };
}

/** @param {Element} element Focuses it, even if it is no control. */
export function focusOn(element) {
  if (!element.matches(FOCUSABLE)) element.setAttribute("tabindex", "-1");
  if (element instanceof HTMLElement || element instanceof SVGElement) {
    element.focus({ preventScroll: true });
  }
}

/** @param {Element} element Its first control, which may be itself. */
export const firstControl = (element) =>
  element.matches(FOCUSABLE) ? element : element.querySelector(FOCUSABLE);

/**
 * Focuses the control that was marked, or one like it beside it, or else the nearest.
 * @param {Element} root @param {FocusMark} mark
 */
export function refocus(root, { path, label }) {
  const found = elementAt(root, path);
  const neighbours = found === root ? [] : [...(found.parentElement?.children ?? [])];
  let target = [found, ...neighbours].find((it) => controlLabel(it) === label) ?? null;
  for (let depth = path.length; !target && depth >= 0; depth--) {
    target = firstControl(elementAt(root, path.slice(0, depth)));
  }
  focusOn(target ?? root);
}
