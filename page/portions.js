// Long lists come in portions, which keeps the page quick whatever the size of the grammar.

import { add, button, html } from "./dom.js";
import { firstControl, focusOn } from "./paths.js";

/** @type {WeakMap<Element, () => void>} What shows the next portion of a list that has one. */
const nextPortions = new WeakMap();

/**
 * Shows `step` of the values at once, and more on request. `data-portions` counts the requests.
 * @template T @template {Element} E
 * @param {E} parent @param {T[]} values @param {number} step @param {(value: T) => import("./dom.js").Content} show
 */
export function inPortions(parent, values, step, show) {
  const isEndless = parent.classList.contains("endless");
  const isTable = parent instanceof HTMLTableSectionElement;
  /** @param {number} from @param {number} size */
  const showFrom = (from, size) => {
    for (const value of values.slice(from, from + size)) add(parent, show(value));
    const left = values.length - from - size;
    nextPortions.delete(parent);
    if (left <= 0) return;
    const showNext = () => {
      const [hadFocus, place] = [document.activeElement === control, parent.children.length - 1];
      approaching.unobserve(control);
      holder.remove();
      parent.setAttribute("data-portions", `${requestsOf(parent) + 1}`);
      showFrom(from + size, isEndless ? step : 6 * size);
      const newcomer = parent.children[place] ?? parent;
      if (hadFocus) focusOn(firstControl(newcomer) ?? newcomer);
    };
    const control = button("more", `${left.toLocaleString("en")} more…`, showNext);
    const holder = isTable ? html("tr", "", html("td", { colspan: 9 }, control)) : control;
    parent.append(holder);
    nextPortions.set(parent, showNext);
    if (isEndless) approaching.observe(control);
  };
  showFrom(0, step);
  return parent;
}

/** @param {Element} list How many portions it shows beyond the first. */
export const requestsOf = (list) => Number(list.getAttribute("data-portions"));

/** @param {Element} list @param {number} count Shows that many beyond the first, if it has them. */
export function showPortions(list, count) {
  while (requestsOf(list) < count && nextPortions.has(list)) nextPortions.get(list)?.();
}

/** Asks for the next portion of an endless list when its end is about to be seen. */
const approaching = new IntersectionObserver(
  (entries) => {
    for (const { target } of entries.filter((entry) => entry.isIntersecting)) {
      if (target.isConnected && target.parentElement) nextPortions.get(target.parentElement)?.();
    }
  },
  { rootMargin: "600px" },
);
