// The list of states, and one state in full.

import {
  actions,
  entrySymbol,
  hasConflict,
  impliedItems,
  isDefeated,
  isToken,
  kernelItems,
  shortestSentence,
  successors,
  wayTo,
} from "./automaton.js";
import { END, data, range } from "./data.js";
import { decisionTable, verdictsIn } from "./decisions.js";
import { add, address, html } from "./dom.js";
import { inPortions } from "./portions.js";
import { neighbourhood } from "./neighbours.js";
import {
  actionTag,
  card,
  hint,
  itemTable,
  lookaheadOf,
  parseAddress,
  rowTable,
  ruleLink,
  ruleText,
  stateLink,
  symbolLink,
  symbolRun,
  tokenSet,
} from "./widgets.js";

/** @typedef {import("./dom.js").Content} Content */

export function statesView() {
  // These constructions make states that differ by their lookaheads alone.
  const splitsStates = ["ielr", "lr1", "pager"].includes(data.method);
  /** @param {number} state */
  const show = (state) => {
    const items = inPortions(html("div"), kernelItems(state), 8, (item) =>
      html("div", "", add(ruleText(item.rule, item.dot), splitsStates && lookaheadOf(item))),
    );
    const targets = successors(state).filter((to) => !isDefeated(state, entrySymbol(to)));
    const moves = inPortions(html("div", "moves"), targets, 8, (to) =>
      html("span", "", symbolLink(entrySymbol(to)), " ", stateLink(to)),
    );
    const { reductions = [], accepts } = data.states[state];
    const ends = reductions.slice(0, 4).map(([rule]) => actionTag("reduce", `reduce ${rule}`));
    moves.prepend(...ends, ...(accepts ? [actionTag("accept")] : []));
    const title = html("h2", "", html("a", { href: address("state", state) }, `State ${state}`));
    const kind = hasConflict(state) ? "card conflicted" : "card";
    return html("section", kind, title, items, moves);
  };
  return inPortions(html("div", "cards endless"), range(data.states.length), 60, show);
}

/** @param {number} state */
function route(state) {
  const way = wayTo(state);
  if (way.length === 0) return hint("No parse comes here.");
  const start = data.starts.find((it) => it.state === way[0]);
  const tokens = shortestSentence(way.slice(1).map(entrySymbol));
  const link = start && tokens && parseAddress(start.symbol, tokens, state, tokens.length);
  const steps = inPortions(html("span", "route"), way, 40, (to) => [
    to !== way[0] && [" ", symbolLink(entrySymbol(to)), " "],
    stateLink(to),
  ]);
  return html(
    "p",
    "",
    "Shortest way here: ",
    steps,
    " ",
    link && html("a", { class: "button", href: link }, "Parse it"),
  );
}

/** @param {number} state */
function actionTable(state) {
  const { accepts, errors, reductions = [], fallback } = data.states[state];
  /** @type {Content[][]} */
  const rows = reductions.map(([rule, tokens]) => [
    tokenSet(tokens),
    [actionTag("reduce"), " ", ruleLink(rule), " ", ruleText(rule)],
  ]);
  for (const [token, rules] of data.states[state].splits ?? []) {
    const also = (/** @type {number} */ rule) => [
      actionTag("reduce", "also reduce"),
      " ",
      ruleLink(rule),
      " ",
    ];
    rows.push([symbolLink(token), rules.map(also)]);
  }
  if (accepts) rows.push([symbolLink(END), actionTag("accept")]);
  if (errors) rows.push([symbolRun(errors), [actionTag("error"), " because of %nonassoc"]]);
  if (fallback !== undefined) {
    rows.push([
      html("span", "remark", "by default"),
      [actionTag("reduce"), " ", ruleLink(fallback)],
    ]);
  }
  const shifts = [...actions(state).values()].flatMap((it) =>
    it.kind === "shift" ? [it.target] : [],
  );
  const gotos = successors(state).filter((to) => !isToken(entrySymbol(to)));
  return [
    rowTable(
      [],
      [...rows, ...shifts],
      (row) =>
        typeof row === "number"
          ? [symbolLink(entrySymbol(row)), [actionTag("shift"), " ", stateLink(row)]]
          : row,
      24,
    ),
    gotos.length > 0 && html("h3", "", "After a reduction"),
    rowTable([], gotos, (to) => [symbolLink(entrySymbol(to)), ["go to ", stateLink(to)]], 24),
  ];
}

/** @param {string} argument */
export function stateView(argument) {
  const state = Number(argument);
  if (!data.states[state]) return null;
  /** @param {number} to @param {string} label */
  const sibling = (to, label) =>
    data.states[to] && html("a", { class: "button", href: address("state", to) }, label);
  const [implied, verdicts] = [impliedItems(state), verdictsIn(state)];
  const isContested = (/** @type {{ verdict: string }} */ it) => Number(it.verdict.includes("/"));
  verdicts.sort((one, other) => isContested(other) - isContested(one));
  const pager = html("span", "pager", sibling(state - 1, "Previous"), sibling(state + 1, "Next"));
  return [
    html("h1", "", `State ${state} `, hasConflict(state) && actionTag("conflict"), pager),
    route(state),
    card(
      "Items",
      itemTable(kernelItems(state)),
      implied.length > 0 && [html("h3", "", "Added by closure"), itemTable(implied, 20)],
    ),
    verdicts.length > 0 && card("Decisions", decisionTable(state, verdicts)),
    html(
      "div",
      "halves",
      card("Actions", ...actionTable(state)),
      card("Transitions", neighbourhood(state)),
    ),
  ];
}
