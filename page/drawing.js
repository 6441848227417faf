// What the diagrams share: a canvas, and boxes with a name in them.

import { data } from "./data.js";
import { html, svg } from "./dom.js";
import { symbolAddress, symbolClass } from "./widgets.js";

export const BOX_HEIGHT = 24;
/** Of the monospace face, at the size that page.css gives to diagrams. */
const CHARACTER_WIDTH = 7.9;
const LONGEST_LABEL = 48;

/** @param {string} text */
const shortened = (text) =>
  text.length > LONGEST_LABEL ? `${text.slice(0, LONGEST_LABEL)}…` : text;

/** @param {string} text */
export const boxWidth = (text) => Math.ceil(shortened(text).length * CHARACTER_WIDTH) + 16;

/**
 * @param {string} text @param {number} x The centre. @param {number} y
 * @param {string} kind @param {string} [href]
 */
export function labelBox(text, x, y, kind, href = "") {
  const width = boxWidth(text);
  const rx = /token|state/.test(kind) ? BOX_HEIGHT / 2 : 4;
  const frame = svg("rect", {
    x: x - width / 2,
    y: y - BOX_HEIGHT / 2,
    width,
    height: BOX_HEIGHT,
    rx,
  });
  return svg("a", { class: kind, href }, frame, svg("text", { x, y }, shortened(text)));
}

/** @param {number} symbol @param {number} x @param {number} y */
export const symbolBox = (symbol, x, y, extra = "", label = data.symbols[symbol]) =>
  labelBox(label, x, y, `${symbolClass(symbol)} ${extra}`, symbolAddress(symbol));

/**
 * @param {string} label @param {number} width @param {number} height
 * @param {import("./dom.js").Content[]} contents
 */
export function canvas(label, width, height, ...contents) {
  const viewBox = `-2 -2 ${width + 4} ${height + 4}`;
  const size = { width: width + 4, height: height + 4, viewBox, "aria-label": label };
  return html("div", "diagram", svg("svg", size, ...contents));
}
