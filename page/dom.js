// Builds elements. Text only ever becomes text nodes, so no name in a grammar can be markup.

import { focusMark, refocus } from "./paths.js";

/**
 * @typedef {Node | string | number | false | null | undefined} Leaf
 * @typedef {Leaf | Iterable<Leaf | Iterable<Leaf | Iterable<Leaf>>>} Content
 * @typedef {Record<string, string | number>} Attributes
 */

/** @template {ParentNode} E @param {E} parent @param {Content[]} contents */
export function add(parent, ...contents) {
  for (const content of contents) {
    if (content instanceof Node) parent.append(content);
    else if (typeof content === "string" || typeof content === "number")
      parent.append(`${content}`);
    else if (content) for (const part of content) add(parent, part);
  }
  return parent;
}

/**
 * Replaces the children. If one of them had the focus, its successor gets it.
 * @param {Element} parent @param {Content[]} contents
 */
export function fill(parent, ...contents) {
  const mark = focusMark(parent);
  parent.replaceChildren(add(new DocumentFragment(), ...contents));
  if (mark) refocus(parent, mark);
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
