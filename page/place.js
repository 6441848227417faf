// Where the reader is in a view: what is unfolded, how far things are scrolled, and the focus.

import { elementAt, focusMark, focusOn, pathTo, refocus } from "./paths.js";
import { requestsOf, showPortions } from "./portions.js";

/**
 * @typedef {import("./paths.js").Path} Path
 * @typedef {object} Place
 * @property {[list: Path, count: number][]} portions Outer lists first.
 * @property {Path[]} unfolded
 * @property {[box: Path, left: number, top: number][]} boxes Those that scroll by themselves.
 * @property {number} top
 * @property {import("./paths.js").FocusMark | null} focus
 */

/** @type {Place} */
export const TOP_OF_VIEW = { portions: [], unfolded: [], boxes: [], top: 0, focus: null };

document.addEventListener(
  "scroll",
  ({ target }) => target instanceof Element && target.setAttribute("data-scrolled", ""),
  { capture: true },
);

/** @param {Element} root @returns {Place} */
export function placeIn(root) {
  const all = (/** @type {string} */ selector) => [...root.querySelectorAll(selector)];
  return {
    portions: all("[data-portions]").map((list) => [pathTo(root, list), requestsOf(list)]),
    unfolded: all("details[open]").map((details) => pathTo(root, details)),
    boxes: all("[data-scrolled]").map((box) => [pathTo(root, box), box.scrollLeft, box.scrollTop]),
    top: scrollY,
    focus: focusMark(root),
  };
}

/** @param {Element} root It has just been drawn. @param {Place} place */
export function scrollToPlace(root, { portions, unfolded, boxes, top }) {
  for (const [path, count] of portions) showPortions(elementAt(root, path), count);
  for (const path of unfolded) elementAt(root, path).setAttribute("open", "");
  for (const [path, left, top] of boxes) elementAt(root, path).scrollTo(left, top);
  scrollTo(0, top);
}

/** @param {Element} root @param {Place} place */
export const focusPlace = (root, { focus }) => (focus ? refocus(root, focus) : focusOn(root));
