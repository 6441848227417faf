// How each token with several actions was settled.

import { data, grouped, range } from "./data.js";
import { address, html } from "./dom.js";
import { inPortions } from "./portions.js";
import { card, hint, rowTable, ruleLink, ruleText, stateLink, symbolRun } from "./widgets.js";

/** @type {Record<import("./data.js").Verdict, [kind: string, label: string]>} */
const OUTCOMES = {
  unopposed: ["reduce", "reduce"],
  reduce: ["reduce", "reduce"],
  shift: ["shift", "shift"],
  error: ["error", "error"],
  "shift/reduce": ["conflict", "conflict: shift"],
  "reduce/reduce": ["conflict", "conflict: earlier rule"],
};

/** @param {number} state Each meeting of a rule with a token. */
export function verdictsIn(state) {
  return (data.states[state].decisions ?? []).flatMap(({ token, rules }) =>
    rules
      .filter(([, verdict]) => verdict !== "unopposed")
      .map(([rule, verdict, reason]) => ({ token, rule, verdict, reason: data.reasons[reason] })),
  );
}

/** @param {number} state @param {ReturnType<typeof verdictsIn>[number]} meeting */
function outcome(state, { verdict, token }) {
  const [kind, label] = OUTCOMES[verdict];
  const href = kind === "conflict" ? address("conflicts", state, token) : "";
  return html("a", { class: `tag ${kind}`, href }, data.glr && href ? "conflict: both" : label);
}

/** @param {number} state @param {ReturnType<typeof verdictsIn>} verdicts */
export const decisionTable = (state, verdicts) =>
  rowTable(["Before", "Rule", "Outcome", "Since"], verdicts, (it) => [
    symbolRun([it.token]),
    ruleLink(it.rule),
    outcome(state, it),
    it.reason,
  ]);

export function precedenceView() {
  const levels = rowTable([], range(data.levels.length), (level) => {
    const { directive, tokens } = data.levels[level];
    return [html("span", "remark", level + 1), html("code", "", directive), symbolRun(tokens)];
  });
  const places = range(data.states.length).flatMap((state) =>
    grouped(verdictsIn(state), (it) => `${it.rule}`).map((verdicts) => ({ state, verdicts })),
  );
  const decisions = inPortions(html("div", "endless"), places, 30, ({ state, verdicts }) => {
    const { rule } = verdicts[0];
    const { rhs, precedence } = data.rules[rule];
    const remark = precedence !== null && `has the precedence of ${data.symbols[precedence]}`;
    const byVerdict = grouped(verdicts, (it) => it.verdict);
    return html(
      "div",
      "entry",
      html(
        "p",
        "",
        stateLink(state),
        " ",
        ruleText(rule, rhs.length),
        html("span", "remark", remark),
      ),
      rowTable([], byVerdict, (same) => [
        outcome(state, same[0]),
        symbolRun(same.map((it) => it.token)),
      ]),
    );
  });
  return [
    card("Levels, loosest first", data.levels.length ? levels : hint("The grammar declares none.")),
    card(
      "Decisions",
      places.length > 0
        ? hint("Where a rule is complete and the next token could also be taken another way.")
        : hint("No state has two actions on one token."),
      decisions,
    ),
  ];
}
