// Builds elements. Text only ever becomes text nodes, so no name in a grammar can be markup.

/**
 * @typedef {Node | string | number | false | null | undefined} Leaf
 * @typedef {Leaf | Iterable<Leaf | Iterable<Leaf | Iterable<Leaf>>>} Content
 * @typedef {Record<string, string | number>} Attributes
 */

/** @template {Element} E @param {E} parent @param {Content[]} contents */
export function add(parent, ...contents) {
  for (const content of contents) {
    if (content instanceof Node) parent.append(content);
    else if (typeof content === "string" || typeof content === "number")
      parent.append(`${content}`);
    else if (content) for (const part of content) add(parent, part);
  }
  return parent;
}

/** @param {Element} parent @param {Content[]} contents */
export function fill(parent, ...contents) {
  parent.replaceChildren();
  add(parent, ...contents);
}

/** @template {Element} E @param {E} element @param {string | Attributes} attributes */
function dressed(element, attributes) {
  const all = typeof attributes === "string" ? { class: attributes } : attributes;
  for (const [name, value] of Object.entries(all)) {
    if (value !== "") element.setAttribute(name, `${value}`);
  }
  return element;
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag @param {string | Attributes} attributes A string is the class.
 * @param {Content[]} contents
 */
export function html(tag, attributes = "", ...contents) {
  return add(dressed(document.createElement(tag), attributes), ...contents);
}

/** @param {string} tag @param {string | Attributes} attributes @param {Content[]} contents */
export function svg(tag, attributes = "", ...contents) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  return add(dressed(element, attributes), ...contents);
}

/** @param {string | Attributes} attributes @param {Content} label @param {() => void} onClick */
export function button(attributes, label, onClick) {
  const element = html("button", attributes, label);
  element.addEventListener("click", onClick);
  return element;
}

/** @param {(string | number)[]} parts The name of a view, then its arguments. */
export const address = (...parts) => `#${parts.map(encodeURIComponent).join("/")}`;

/**
 * Shows `step` of the values at once, and more on request. That keeps the page quick
 * whatever the size of the grammar.
 * @template T @template {Element} E
 * @param {E} parent @param {T[]} values @param {number} step @param {(value: T) => Content} show
 */
export function inPortions(parent, values, step, show) {
  const isEndless = parent.classList.contains("endless");
  const isTable = parent instanceof HTMLTableSectionElement;
  /** @param {number} from @param {number} step */
  const showFrom = (from, step) => {
    for (const value of values.slice(from, from + step)) add(parent, show(value));
    const left = values.length - from - step;
    if (left <= 0) return;
    const control = button("more", `${left.toLocaleString("en")} more…`, () => {
      holder.remove();
      showFrom(from + step, isEndless ? step : 6 * step);
    });
    const holder = isTable ? html("tr", "", html("td", { colspan: 9 }, control)) : control;
    parent.append(holder);
    if (isEndless) approaching.observe(control);
  };
  showFrom(0, step);
  return parent;
}

/** Asks for the next portion of an endless list when its end is about to be seen. */
const approaching = new IntersectionObserver(
  (entries) => {
    for (const { target } of entries.filter((entry) => entry.isIntersecting)) {
      approaching.unobserve(target);
      if (target instanceof HTMLElement) target.click();
    }
  },
  { rootMargin: "600px" },
);
