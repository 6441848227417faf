// The pieces that views are made of. Every symbol, rule and state is a link.

import { hasConflict, isToken } from "./automaton.js";
import { data, list } from "./data.js";
import { address, html } from "./dom.js";
import { inPortions } from "./portions.js";

/** @typedef {import("./dom.js").Content} Content */
/** @typedef {[term: string, text: Content] | false} Fact */

const MOST_SYMBOLS_BESIDE_DOT = 60;

/** @param {number} count @param {string} noun */
export const counted = (count, noun) =>
  `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

/** @param {number} symbol */
export const symbolClass = (symbol) => (isToken(symbol) ? "token" : "nonterminal");

/** @param {number} symbol */
export const symbolAddress = (symbol) => address("symbol", data.symbols[symbol]);

/** @param {number} symbol A token with an alias goes by that in a rule. */
export const nameInRule = (symbol) => data.aliases[symbol] ?? data.symbols[symbol];

/** @param {number} symbol */
export function symbolLink(symbol, label = data.symbols[symbol]) {
  const title = label === data.symbols[symbol] ? "" : data.symbols[symbol];
  return html("a", { class: symbolClass(symbol), href: symbolAddress(symbol), title }, label);
}

/** @param {{ place: string | null, uses?: string[] }} rule */
export const placeRemark = ({ place, uses = [] }) =>
  html("span", "remark place", place, uses.length > 0 && `, used at ${uses.join(" and ")}`);

/** @param {number} state */
export function stateLink(state) {
  const kind = hasConflict(state) ? "state conflicted" : "state";
  return html("a", { class: kind, href: address("state", state), title: `State ${state}` }, state);
}

/** @param {number} rule */
export const ruleLink = (rule, label = `${rule}`) =>
  html("a", { class: "rule", href: address("rule", rule), title: `Rule ${rule}` }, label);

/** @param {number} start @param {number[]} tokens @param {number[]} stop A state and a position. */
export function parseAddress(start, tokens, ...stop) {
  const words = tokens.map((token) => data.symbols[token]).join(" ");
  return address("parse", data.symbols[start], words, ...stop);
}

/** @param {number[]} symbols */
export const symbolRun = (
  symbols,
  step = 24,
  name = (/** @type {number} */ it) => data.symbols[it],
) => inPortions(html("span", "code"), symbols, step, (it) => [symbolLink(it, name(it)), " "]);

/** @param {import("./data.js").List} set */
export const tokenSet = (set, step = 12) => symbolRun(list(set), step);

/** @param {number[]} states */
export const stateRun = (states) =>
  inPortions(html("span"), states, 60, (state) => [stateLink(state), " "]);

export const dotMark = () => html("span", "dot", "•");

/** @param {number} number @param {number} [dot] Makes it an item. */
export function ruleText(number, dot) {
  const { lhs, rhs } = data.rules[number];
  const first = Math.max((dot ?? 0) - MOST_SYMBOLS_BESIDE_DOT, 0);
  return html(
    "span",
    "code production",
    [symbolLink(lhs), html("span", "faint", first > 0 ? " → … " : " → ")],
    dot !== undefined && [symbolRun(rhs.slice(first, dot), Infinity, nameInRule), dotMark(), " "],
    symbolRun(rhs.slice(dot), MOST_SYMBOLS_BESIDE_DOT, nameInRule),
    dot === undefined && rhs.length === 0 && html("span", "faint", "ε"),
  );
}

/**
 * @template T
 * @param {string[]} headings @param {T[]} values @param {(value: T) => Content[]} cells
 */
export function rowTable(headings, values, cells, step = 40) {
  const titles = headings.map((heading) => html("th", "", heading));
  const body = inPortions(html("tbody"), values, step, (value) =>
    html("tr", "", ...cells(value).map((cell) => html("td", "", cell))),
  );
  return html(
    "table",
    "rows",
    titles.length > 0 && html("thead", "", html("tr", "", titles)),
    body,
  );
}

/** @param {number[]} rules */
export const ruleTable = (rules, step = 40) =>
  rowTable(
    [],
    rules,
    (rule) => {
      const remark = placeRemark(data.rules[rule]);
      if (!data.rules[rule].active) remark.prepend("useless, ");
      return [ruleLink(rule), ruleText(rule), remark];
    },
    step,
  );

/** @param {import("./data.js").Item} item */
export const lookaheadOf = ({ lookahead }) =>
  lookahead !== null &&
  data.lists[lookahead].length > 0 &&
  html("span", "lookahead", tokenSet(lookahead, 8));

/** @param {string} kind */
export const actionTag = (kind, label = kind) => html("span", `tag ${kind}`, label);

/** @param {import("./data.js").Item[]} items */
export const itemTable = (items, step = 40) =>
  rowTable(
    [],
    items,
    (item) => [ruleLink(item.rule), ruleText(item.rule, item.dot), lookaheadOf(item)],
    step,
  );

/** @param {Content} title @param {Content[]} contents */
export const card = (title, ...contents) =>
  html("section", "card", title && html("h2", "", title), ...contents);

/** @param {Content[]} contents */
export const hint = (...contents) => html("p", "hint", ...contents);

/** @param {Fact[]} entries */
export function factList(...entries) {
  const shown = entries.filter((entry) => entry !== false);
  return html(
    "dl",
    "",
    ...shown.map(([term, text]) => [html("dt", "", term), html("dd", "", text)]),
  );
}

/** @param {string} text Puts what stands between backquotes in the face of code. */
export const prose = (text) =>
  text.split(/`((?:'`'|[^`])*)`/).map((part, index) => (index % 2 ? html("code", "", part) : part));
