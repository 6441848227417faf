// Railroad diagrams. A nonterminal that is plainly a list is drawn as a loop.

import { isToken, nonterminal, rulesOf } from "./automaton.js";
import { data } from "./data.js";
import { svg } from "./dom.js";
import { BOX_HEIGHT, boxWidth, canvas, labelBox, symbolBox } from "./drawing.js";
import { nameInRule } from "./widgets.js";

/**
 * A piece of track, entered on the left and left on the right at one height.
 * @typedef {object} Track
 * @property {number} width
 * @property {number} depth How far its lowest rail lies below that height.
 * @property {(x: number, y: number) => Element[]} draw
 */

const BEND = 8;
const BOX_GAP = 14;
const RAIL_GAP = BOX_HEIGHT + 8;
const MOST_BOXES = 40;

/** @param {string} d */
const rail = (d) => svg("path", { class: "rail", d });

/** @param {number} dx @param {number} dy A quarter turn from the level. */
const dip = (dx, dy) => `q${dx * BEND} 0 ${dx * BEND} ${dy * BEND}`;

/** @param {number} dx @param {number} dy A quarter turn back to the level. */
const level = (dx, dy) => `q0 ${dy * BEND} ${dx * BEND} ${dy * BEND}`;

/** @param {string} text @param {(x: number, y: number) => Element} box @returns {Track} */
function station(text, box) {
  const width = boxWidth(text);
  return { width, depth: 0, draw: (x, y) => [box(x + width / 2, y)] };
}

/** @param {number} count */
const omitted = (count) =>
  station(`${count} more`, (x, y) => labelBox(`${count} more`, x, y, "omitted"));

/** @param {Track[]} parts @returns {Track} */
function inSeries(parts) {
  return {
    width: parts.reduce((sum, part) => sum + part.width + BOX_GAP, 0),
    depth: Math.max(0, ...parts.map((part) => part.depth)),
    draw: (x, y) =>
      parts.flatMap((part) => {
        const left = x + BOX_GAP / 2;
        x += part.width + BOX_GAP;
        const links = rail(`M${left} ${y}h${-BOX_GAP / 2}M${x} ${y}h${-BOX_GAP / 2}`);
        return [links, ...part.draw(left, y)];
      }),
  };
}

/** @param {number[]} symbols */
function stations(symbols) {
  const parts = symbols
    .slice(0, MOST_BOXES)
    .map((symbol) =>
      station(nameInRule(symbol), (x, y) => symbolBox(symbol, x, y, "", nameInRule(symbol))),
    );
  if (symbols.length > MOST_BOXES) parts.push(omitted(symbols.length - MOST_BOXES));
  return inSeries(parts);
}

/**
 * Stacks tracks. The others branch from the first and rejoin it or, with `isLoop`, lead back.
 * @param {Track[]} branches @returns {Track}
 */
function inParallel(branches, isLoop = false) {
  if (branches.length === 1) return branches[0];
  const inner = Math.max(BOX_GAP, ...branches.map((branch) => branch.width));
  const turn = isLoop ? -1 : 1;
  const drops = [0];
  for (const branch of branches) drops.push(drops[drops.length - 1] + branch.depth + RAIL_GAP);
  /** @param {Track} branch @param {number} x @param {number} y @param {number} drop */
  const drawBranch = (branch, x, y, drop) => {
    const [left, right] = [x + 2 * BEND, x + 2 * BEND + inner];
    const rest = `M${left + branch.width} ${y + drop}H${right}`;
    const fall = drop - 2 * BEND;
    const ends =
      drop === 0
        ? `M${x} ${y}H${left}M${right} ${y}h${2 * BEND}`
        : `M${x + BEND - turn * BEND} ${y}${dip(turn, 1)}v${fall}${level(1, 1)}` +
          `M${right} ${y + drop}${dip(1, -1)}v${-fall}${level(turn, -1)}`;
    const arrow = isLoop && drop > 0 ? `M${x + BEND - 3} ${y + BEND + 10}l3 -5l3 5` : "";
    return [rail(rest + ends + arrow), ...branch.draw(left, y + drop)];
  };
  return {
    width: inner + 4 * BEND,
    depth: drops[branches.length] - RAIL_GAP,
    draw: (x, y) => branches.flatMap((branch, index) => drawBranch(branch, x, y, drops[index])),
  };
}

/** @param {number[][]} alternatives @param {number} most */
function choice(alternatives, most) {
  const branches = alternatives.slice(0, most).map(stations);
  const hidden = alternatives.length - most;
  return inParallel(hidden > 0 ? [...branches, inSeries([omitted(hidden)])] : branches);
}

/** @param {Track} body @param {number[]} separator It is read from right to left. */
const repeated = (body, separator = []) =>
  inParallel([body, stations([...separator].reverse())], true);

/**
 * The loop for `a: base | a tail`, or with `isMirrored` for `a: base | tail a`.
 * @param {number} symbol @param {number[][]} alternatives @param {number} most
 * @param {boolean} isMirrored
 */
function asLoop(symbol, alternatives, most, isMirrored) {
  const bases = alternatives.filter((symbols) => !symbols.includes(symbol));
  const tails = alternatives
    .filter((symbols) => symbols.length > 1 && symbols.at(isMirrored ? -1 : 0) === symbol)
    .map((symbols) => (isMirrored ? symbols.slice(0, -1) : symbols.slice(1)))
    .filter((tail) => !tail.includes(symbol));
  if (!bases.length || !tails.length || bases.length + tails.length < alternatives.length) {
    return null;
  }
  const [[base], [tail]] = [bases, tails];
  const spare = tail.length - base.length;
  const item = isMirrored ? tail.slice(0, base.length) : tail.slice(spare);
  if (alternatives.length === 2 && base.length > 0 && spare >= 0 && `${item}` === `${base}`) {
    return repeated(stations(base), isMirrored ? tail.slice(base.length) : tail.slice(0, spare));
  }
  const parts = [choice(bases, most), inParallel([stations([]), repeated(choice(tails, most))])];
  return inSeries(isMirrored ? parts.reverse() : parts);
}

/** @param {number} symbol @param {number} most How many branches of a choice to draw. */
export function railroad(symbol, most) {
  const isSyntax = (/** @type {number} */ it) => isToken(it) || nonterminal(it).kind !== "action";
  const alternatives = rulesOf(symbol).map((rule) => data.rules[rule].rhs.filter(isSyntax));
  const track = inSeries([
    asLoop(symbol, alternatives, most, false) ??
      asLoop(symbol, alternatives, most, true) ??
      choice(alternatives, most),
  ]);
  const y = BOX_HEIGHT / 2;
  const buffers = [4, track.width + 4].map((cx) => svg("circle", { cx, cy: y, r: 3.5 }));
  const label = `Railroad diagram of ${data.symbols[symbol]}`;
  return canvas(label, track.width + 8, track.depth + BOX_HEIGHT, track.draw(4, y), buffers);
}
