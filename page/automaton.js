// Questions about the grammar and its automaton.

import { END, data, list, listHas, memoised, once, range } from "./data.js";

/**
 * @typedef {{ kind: "shift", target: number } | { kind: "reduce", rule: number }
 *   | { kind: "accept" } | { kind: "error" }} Action
 */

const LONGEST_EXAMPLE = 200;

/** @param {number} symbol */
export const isToken = (symbol) => symbol < data.tokenCount;

/** @param {number} symbol */
export const nonterminal = (symbol) => data.nonterminals[symbol - data.tokenCount];

/** The nonterminals that the user wrote, in the order of their first rules. */
export const writtenNonterminals = once(() =>
  [...new Set(data.rules.map((rule) => rule.lhs))].filter((it) => nonterminal(it).kind === "named"),
);

const rulesBySymbol = once(() => {
  /** @type {number[][]} */
  const rules = data.symbols.map(() => []);
  data.rules.forEach((rule, number) => rules[rule.lhs].push(number));
  return rules;
});

/** @param {number} symbol */
export const rulesOf = (symbol) => rulesBySymbol()[symbol];

/** @param {number} state The symbol that leads to it; an initial state has none. */
export function entrySymbol(state) {
  const [rule, dot] = data.states[state].kernel[0];
  return data.rules[rule].rhs[dot - 1];
}

/** @param {number} state */
export const successors = (state) => list(data.states[state].targets);

/** @param {number} state */
export const predecessors = (state) =>
  range(data.states.length).filter((from) => listHas(data.states[from].targets, state));

/** A state's successors by the symbol that leads to each. */
export const transitions = memoised(
  (state) => new Map(successors(state).map((target) => [entrySymbol(target), target])),
);

/** @param {number} state @returns {import("./data.js").Item[]} */
export const kernelItems = (state) =>
  data.states[state].kernel.map(([rule, dot, lookahead]) => ({ rule, dot, lookahead }));

/**
 * The closure less the kernel: the rules of each nonterminal that has a goto.
 * @param {number} state @returns {import("./data.js").Item[]}
 */
export function impliedItems(state) {
  const symbols = successors(state).map(entrySymbol);
  return symbols
    .filter((symbol) => !isToken(symbol))
    .flatMap((symbol, place) => {
      const lookahead = data.states[state].follows?.[place] ?? null;
      return rulesOf(symbol).map((rule) => ({ rule, dot: 0, lookahead }));
    })
    .filter((item) => data.rules[item.rule].active)
    .sort((one, other) => one.rule - other.rule);
}

/**
 * The action on each token, before default reductions.
 * @param {number} state
 */
export function actions(state) {
  const { reductions = [], errors = [], accepts } = data.states[state];
  /** @type {Map<number, Action>} */
  const row = new Map();
  for (const target of successors(state)) {
    if (isToken(entrySymbol(target))) row.set(entrySymbol(target), { kind: "shift", target });
  }
  for (const [rule, tokens] of reductions) {
    for (const token of list(tokens)) row.set(token, { kind: "reduce", rule });
  }
  for (const token of errors) row.set(token, { kind: "error" });
  if (accepts) row.set(END, { kind: "accept" });
  return row;
}

/** @param {number} state @param {number} token */
export const decisionOn = (state, token) =>
  data.states[state].decisions?.find((decision) => decision.token === token);

/** @param {number} state */
export const hasConflict = (state) =>
  data.states[state].decisions?.some((decision) => decision.conflict) ?? false;

/** @param {number} state @param {number} symbol Whether the parser never takes the transition. */
export function isDefeated(state, symbol) {
  const verdicts = decisionOn(state, symbol)?.rules.map(([, verdict]) => verdict) ?? [];
  return verdicts.length > 0 && actions(state).get(symbol)?.kind !== "shift";
}

/** For each state that the parser can reach, the one before it on a shortest way there. */
const parents = once(() => {
  const found = new Map(data.starts.map((start) => [start.state, start.state]));
  for (const state of found.keys()) {
    for (const target of successors(state)) {
      if (!found.has(target) && !isDefeated(state, entrySymbol(target))) found.set(target, state);
    }
  }
  return found;
});

/** @param {number} state The states from a start to this one; none if it cannot be reached. */
export function wayTo(state) {
  const way = parents().has(state) ? [state] : [];
  for (let at = state, up; (up = parents().get(at) ?? at) !== at; at = up) way.push(up);
  return way.reverse();
}

/** @param {number[]} symbols Their shortest sentence, if there is one and it is short. */
export function shortestSentence(symbols) {
  const tokens = [];
  const pending = [...symbols].reverse();
  // Empty rules can make a short sentence take exponentially many steps.
  for (let steps = 0, symbol; (symbol = pending.pop()) !== undefined; steps++) {
    if (tokens.length > LONGEST_EXAMPLE || steps > 100 * LONGEST_EXAMPLE) return null;
    if (isToken(symbol)) {
      tokens.push(symbol);
      continue;
    }
    const rule = nonterminal(symbol).shortest;
    if (rule === null) return null;
    for (const part of [...data.rules[rule].rhs].reverse()) pending.push(part);
  }
  return tokens;
}
