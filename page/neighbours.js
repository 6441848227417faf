// Draws a state between those that lead to it and those that it leads to.

import { entrySymbol, hasConflict, isDefeated, predecessors, successors } from "./automaton.js";
import { data } from "./data.js";
import { address, svg } from "./dom.js";
import { BOX_HEIGHT, boxWidth, canvas, labelBox, symbolBox } from "./drawing.js";

const MOST_NEIGHBOURS = 12;
const ROW_HEIGHT = 30;
const FAN_WIDTH = 44;
const ARROW_LENGTH = 22;

/** @param {number} state @param {number} x @param {number} y */
function stateBox(state, x, y, extra = "") {
  const kind = `state ${hasConflict(state) ? "conflicted" : ""} ${extra}`;
  return labelBox(`${state}`, x, y, kind, address("state", state));
}

/** @param {number} state */
export function neighbourhood(state) {
  const [before, after] = [predecessors(state), successors(state)];
  const rows = (/** @type {number[]} */ states) => Math.min(states.length, MOST_NEIGHBOURS + 1);
  const height = Math.max(rows(before), rows(after), 1) * ROW_HEIGHT;
  const middle = height / 2;
  /** @param {number[]} states */
  const labelWidth = (states) =>
    Math.max(0, ...states.map((it) => boxWidth(data.symbols[entrySymbol(it)])));
  const cell = boxWidth(`${data.states.length}`);
  const inWidth = before.length > 0 ? labelWidth([state]) : 0;
  const outWidth = labelWidth(after.slice(0, MOST_NEIGHBOURS));
  const centre = before.length > 0 ? 1.5 * cell + FAN_WIDTH + inWidth + ARROW_LENGTH : cell / 2;
  const far = centre + cell + FAN_WIDTH + outWidth + ARROW_LENGTH;

  const [edges, boxes] = [svg("g"), svg("g")];
  /** @param {number} x @param {number} y @param {number} toY @param {number} endX */
  const edge = (x, y, toY, endX, kind = "") => {
    const bend = x + FAN_WIDTH / 2;
    const d = `M${x} ${y}C${bend} ${y} ${bend} ${toY} ${x + FAN_WIDTH} ${toY}H${endX}`;
    edges.append(svg("path", { class: `rail ${kind}`, d }));
    edges.append(svg("path", { class: "rail", d: `M${endX - 6} ${toY - 4}l6 4l-6 4` }));
  };
  /** @param {number} it @param {number} x The left side of its box, when centred there. */
  const leftOf = (it, x) => x - boxWidth(`${it}`) / 2;
  /** @param {number[]} states @param {number} x @param {(it: number, y: number) => void} join */
  const column = (states, x, join) => {
    const y = (/** @type {number} */ row) => middle + (row - (rows(states) - 1) / 2) * ROW_HEIGHT;
    states.slice(0, MOST_NEIGHBOURS).forEach((it, row) => {
      join(it, y(row));
      boxes.append(stateBox(it, x, y(row)));
    });
    const hidden = states.length - MOST_NEIGHBOURS;
    if (hidden > 0) boxes.append(labelBox(`+${hidden}`, x, y(MOST_NEIGHBOURS), "omitted"));
  };

  column(before, cell / 2, (from, y) => {
    const kind = isDefeated(from, entrySymbol(state)) ? "defeated" : "";
    edge(cell - leftOf(from, cell / 2), y, middle, leftOf(state, centre), kind);
  });
  if (before.length > 0) {
    boxes.append(symbolBox(entrySymbol(state), cell + FAN_WIDTH + inWidth / 2, middle));
  }
  column(after, far, (to, y) => {
    const kind = isDefeated(state, entrySymbol(to)) ? "defeated" : "";
    edge(2 * centre - leftOf(state, centre), middle, y, leftOf(to, far), kind);
    boxes.append(symbolBox(entrySymbol(to), centre + cell / 2 + FAN_WIDTH + outWidth / 2, y, kind));
  });
  boxes.append(stateBox(state, centre, middle, "marked"));
  const width = (after.length > 0 ? far : centre) + cell / 2 + BOX_HEIGHT / 4;
  return canvas(`The transitions of state ${state}`, width, height, edges, boxes);
}
