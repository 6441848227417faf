// Runs the tables as the generated parser does, and keeps every step. Compare src/run.

import { actions, transitions } from "./automaton.js";
import { END, ERROR, data, list, memoised } from "./data.js";

/**
 * @typedef {import("./automaton.js").Action} Action
 * @typedef {{ symbol: number, children?: TreeNode[], rule?: number }} TreeNode
 * @typedef {{ state: number, node?: TreeNode, below?: Stack }} Stack
 * @typedef {Action | { kind: "pop" | "discard" | "abort" | "loop" | "split" | "stop" }} Move
 * @typedef {{ stack: Stack, at: number, token: number, move: Move }} Step
 */

/** After `error` is shifted, this many tokens must be before another error is reported. */
const QUIET_TOKENS = 3;
/** Steps without reading a token after which the parser is taken to loop. */
const MOST_IDLE_STEPS = 20000 + 2 * data.rules.length;

const rowOf = memoised(actions);

/** @param {number} state @param {number} token @returns {Action} */
function actionOn(state, token) {
  const row = rowOf(state);
  const { fallback, lax } = data.states[state];
  /** @type {Action} */
  let action = row.get(token) ?? { kind: "error" };
  if (action.kind === "error" && fallback !== undefined && (lax || !row.has(token))) {
    action = { kind: "reduce", rule: fallback };
  }
  if (action.kind === "error" && token === data.end && token !== END) return actionOn(state, END);
  return action.kind === "reduce" && data.rules[action.rule].accepts ? { kind: "accept" } : action;
}

/** @param {number} state @param {number} token The rules that a GLR parser reduces besides. */
const alsoReduced = (state, token) =>
  data.states[state].splits?.find(([contested]) => contested === token)?.[1] ?? [];

/** @param {Stack} stack @param {number} rule @returns {Stack} */
function reduced(stack, rule) {
  const { lhs, rhs } = data.rules[rule];
  const children = [];
  let below = stack;
  for (; children.length < rhs.length && below.node && below.below; below = below.below) {
    children.push(below.node);
  }
  const node = { symbol: lhs, rule, children: children.reverse() };
  return { state: transitions(below.state).get(lhs) ?? 0, node, below };
}

/** @param {Stack} stack Its frames, from the top down. */
export function* framesOf(stack) {
  for (let /** @type {Stack | undefined} */ at = stack; at; at = at.below) yield at;
}

/**
 * The tokens that the parser would shift or accept on, after any reductions.
 * @param {Stack} stack
 */
export function expectedTokens(stack) {
  return list(data.inputTokens).filter((token) => {
    const branches = [stack];
    for (const top of branches) {
      const action = actionOn(top.state, token);
      if (action.kind === "shift" || (action.kind === "accept" && token === data.end)) return true;
      if (branches.length > MOST_IDLE_STEPS) break;
      if (action.kind === "reduce") branches.push(reduced(top, action.rule));
      branches.push(...alsoReduced(top.state, token).map((rule) => reduced(top, rule)));
    }
    return false;
  });
}

/**
 * `errors` has each step that reports one, and the stack after the last shift before it. `settled`
 * is that stack for the first error, or else for the last token that was read. The parse stops where
 * the generated parser would split, or recover in a way that the page lacks.
 * @param {number} start A state. @param {number[]} input
 */
export function parse(start, input) {
  /** @type {Step[]} */
  const steps = [];
  /** @type {{ step: number, stack: Stack }[]} */
  const errors = [];
  /** @type {Stack} */
  let stack = { state: start };
  let [settled, shifted, at, quiet, idle] = [stack, stack, 0, 0, 0];
  const next = () => input[at] ?? data.end;
  /** @param {Move} move */
  const record = (move, token = next()) => steps.push({ stack, at, token, move });
  /** @param {Action & { kind: "shift" }} action @param {number} symbol */
  const shift = (action, symbol) => {
    record(action, symbol);
    stack = { state: action.target, node: { symbol }, below: stack };
    shifted = stack;
  };
  const advance = () => {
    if (at < input.length) [at, idle] = [at + 1, 0];
  };
  const recover = () => {
    if (quiet === QUIET_TOKENS) {
      if (next() === data.end) return false;
      record({ kind: "discard" });
      advance();
      if (data.staysAfterDiscard) return true;
    }
    quiet = QUIET_TOKENS;
    for (const frame of framesOf(stack)) {
      const action = actionOn(frame.state, ERROR);
      if (action.kind !== "shift") continue;
      for (; stack !== frame && stack.below; stack = stack.below) record({ kind: "pop" });
      shift(action, ERROR);
      return true;
    }
    return false;
  };

  for (; idle < MOST_IDLE_STEPS; idle++) {
    if (alsoReduced(stack.state, next()).length > 0) {
      record({ kind: "split" });
      return { steps, errors, settled };
    }
    const action = actionOn(stack.state, next());
    if (action.kind === "shift") {
      shift(action, next());
      if (errors.length === 0 && at < input.length) settled = stack;
      advance();
      quiet = Math.max(quiet - 1, 0);
      continue;
    }
    if (action.kind === "error" && quiet === 0) errors.push({ step: steps.length, stack: shifted });
    record(action);
    const stops = action.kind === "error" && data.recovery !== null;
    if (stops) record({ kind: "stop" });
    if (stops || action.kind === "accept") return { steps, errors, settled };
    if (action.kind === "reduce") stack = reduced(stack, action.rule);
    else if (!recover()) break;
  }
  record({ kind: idle < MOST_IDLE_STEPS ? "abort" : "loop" });
  return { steps, errors, settled };
}
