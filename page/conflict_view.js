// Each group of conflicts, with an example, its two trees, the cause and a fix.

import { data } from "./data.js";
import { address, button, fill, html, inPortions } from "./dom.js";
import { actionTag } from "./state_view.js";
import { forest } from "./trees.js";
import {
  card,
  counted,
  dotMark,
  factList,
  hint,
  parseAddress,
  prose,
  ruleText,
  stateLink,
  symbolLink,
  symbolRun,
} from "./widgets.js";

/**
 * @typedef {import("./data.js").Conflict} Conflict
 * @typedef {import("./data.js").Example} Example
 * @typedef {import("./parser.js").TreeNode} TreeNode
 */

/** @param {Example} example */
function derivation({ tree, action }) {
  /** @type {TreeNode[]} */
  const path = [];
  const nodes = tree.map(([symbol, depth, rule]) => {
    path[depth] = rule === null ? { symbol } : { symbol, rule, children: [] };
    path[depth - 1]?.children?.push(path[depth]);
    return path[depth];
  });
  return forest("Derivation", [nodes[0]], nodes[action]);
}

/** @param {Conflict} conflict @param {Example} example */
function exampleLine({ state }, { start, sentence, position }) {
  const href = parseAddress(start, sentence, state, position);
  const [read, unread] = [sentence.slice(0, position), sentence.slice(position)];
  return html(
    "p",
    "sentence",
    html("span", "", symbolRun(read, 200), dotMark(), " ", symbolRun(unread, 200)),
    html("a", { class: "button", href }, "Step through"),
  );
}

/** @param {Conflict} conflict */
function conflictDetails(conflict) {
  const readings = conflict.readings.map(({ shifts, rule, dot, example }, index) => {
    const action = shifts ? "shift" : "reduce";
    const { line } = data.rules[rule];
    const remark = line !== null && html("span", "remark", `line ${line}`);
    return html(
      "div",
      `reading ${shifts ? "shifting" : "reducing"}`,
      html(
        "p",
        "",
        actionTag(action, `(${index + 1}) ${action}`),
        " ",
        ruleText(rule, dot),
        " ",
        remark,
      ),
      example && !conflict.unifying && exampleLine(conflict, example),
      example ? derivation(example) : hint("No sentence was found that needs this action."),
    );
  });
  const shared = conflict.unifying && conflict.readings[0].example;
  return [
    hint(
      `A ${conflict.kind} conflict in state `,
      stateLink(conflict.state),
      " on ",
      symbolLink(conflict.token),
      ".",
    ),
    shared && exampleLine(conflict, shared),
    html("div", "halves", readings),
    factList(["Cause", prose(conflict.cause)], ["Outcome", prose(conflict.resolution)]),
  ];
}

/** @param {import("./data.js").Change} change */
function diffLine({ line, added, text }) {
  const number = html("span", "faint", `${line}`.padStart(4));
  return html("div", added ? "added" : "removed", number, added ? " + " : " - ", text);
}

/** @param {import("./data.js").Group} group */
function groupCard({ title, conflicts, fix }, chosen = conflicts[0]) {
  const details = html("div", "", ...conflictDetails(chosen));
  const members = inPortions(html("div", "members"), conflicts, 30, (conflict) => {
    const label = [html("span", "remark", conflict.state), ` ${data.symbols[conflict.token]}`];
    const control = button({ "aria-pressed": `${conflict === chosen}` }, label, () => {
      for (const other of members.children) other.ariaPressed = `${other === control}`;
      fill(details, ...conflictDetails(conflict));
    });
    return control;
  });
  return card(
    [
      `${title[0].toUpperCase()}${title.slice(1)} in`,
      symbolLink(data.rules[chosen.readings[1].rule].lhs),
      actionTag("conflict", counted(conflicts.length, "conflict")),
    ],
    conflicts.length > 1 && members,
    details,
    fix && factList(["Fix", [prose(fix.advice), html("pre", "", fix.diff.map(diffLine))]]),
  );
}

/** @param {string} [state] With `token`, names the one conflict to show. @param {string} [token] */
export function conflictsView(state, token) {
  if (data.groups.length === 0) {
    return card(
      "No conflicts",
      hint("One token of lookahead, with precedence, decides every move."),
    );
  }
  if (state === undefined) {
    return inPortions(html("div", "endless"), data.groups, 8, (group) => groupCard(group));
  }
  const cards = data.groups.flatMap((group) => {
    const chosen = group.conflicts.find((it) => `${it.state} ${it.token}` === `${state} ${token}`);
    return chosen ? [groupCard(group, chosen)] : [];
  });
  const back = html("p", "", html("a", { href: address("conflicts") }, "All conflicts"));
  return cards.length > 0 ? [back, cards] : null;
}
