// Finds symbols by a part of their name, states and rules by number, and rules by their symbols.

import { data, once, range } from "./data.js";
import { html } from "./dom.js";
import { card, hint, itemTable, ruleTable, stateLink, symbolRun } from "./widgets.js";
import { kernelItems } from "./automaton.js";

/** Each symbol's name and other spellings, in lower case. */
const searchNames = once(() => {
  const names = data.symbols.map((name) => [name.toLowerCase()]);
  for (const [word, token] of data.spellings) names[token].push(word.toLowerCase());
  return names;
});

/** @param {string} word The symbols that it names in full, then those that it is a part of. */
function symbolsMatching(word) {
  const names = searchNames();
  const found = range(names.length).filter((it) => names[it].some((name) => name.includes(word)));
  const isExact = (/** @type {number} */ symbol) => Number(names[symbol].includes(word));
  return found.sort((one, other) => isExact(other) - isExact(one));
}

export function searchView(query = "") {
  const words = query.toLowerCase().trim().split(/\s+/);
  const [, kind, digits] = /^(?:(s|r)(?:tate|ule)? ?)?(\d+)$/.exec(words.join(" ")) ?? [];
  const number = Number(digits);
  const matches = words.map((word) => new Set(symbolsMatching(word)));
  const symbols = [...matches[0]].filter((symbol) => matches.every((match) => match.has(symbol)));
  const rules = range(data.rules.length).filter((rule) => {
    const { lhs, rhs } = data.rules[rule];
    return matches.every((match) => match.has(lhs) || rhs.some((symbol) => match.has(symbol)));
  });
  const cards = [
    kind !== "r" &&
      data.states[number] &&
      card(["State ", stateLink(number)], itemTable(kernelItems(number))),
    kind !== "s" && data.rules[number] && card(`Rule ${number}`, ruleTable([number])),
    symbols.length > 0 && card("Symbols", symbolRun(symbols, 60)),
    rules.length > 0 && card("Rules", ruleTable(rules)),
  ];
  return cards.some(Boolean)
    ? cards
    : card(null, hint("Nothing matches ", html("code", "", query), "."));
}
