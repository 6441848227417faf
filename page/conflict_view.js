// Each group of conflicts, with an example, its two trees, the cause and a fix.

import { data, range } from "./data.js";
import { address, button, fill, html } from "./dom.js";
import { choose, chosenIndex } from "./history.js";
import { inPortions, showPortions } from "./portions.js";
import { forest } from "./trees.js";
import {
  actionTag,
  card,
  counted,
  dotMark,
  factList,
  hint,
  parseAddress,
  placeRemark,
  prose,
  ruleLink,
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
  const readings = conflict.readings.map((reading, index) => {
    const { shifts, rule, dot, example } = reading;
    const action = shifts ? "shift" : "reduce";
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
        ruleLink(rule, `rule ${rule}`),
        " ",
        placeRemark(reading),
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

/** @param {number} number Of the group. @param {number} [usual] The member to show at first. */
function groupCard(number, usual = 0) {
  const { title, conflicts, fix, noFix } = data.groups[number];
  const choice = `group${number + 1}`;
  const first = chosenIndex(choice, conflicts.length) ?? usual;
  const [subject, details, members] = [html("span"), html("div"), html("div", "members")];
  let chosen = first;
  /** @param {number} index */
  const show = (index) => {
    chosen = index;
    fill(subject, symbolLink(data.rules[conflicts[index].readings[1].rule].lhs));
    fill(details, ...conflictDetails(conflicts[index]));
  };
  /** @param {number} index */
  const memberButton = (index) => {
    const { state, token } = conflicts[index];
    const label = [html("span", "remark", state), ` ${data.symbols[token]}`];
    const control = button({ "aria-pressed": `${index === chosen}` }, label, () => {
      members.querySelector("[aria-pressed=true]")?.setAttribute("aria-pressed", "false");
      control.ariaPressed = "true";
      show(index);
      choose(choice, index + 1);
    });
    return control;
  };
  show(first);
  inPortions(members, range(conflicts.length), 30, memberButton);
  for (let count = 1; !members.querySelector("[aria-pressed=true]"); count++) {
    showPortions(members, count);
  }
  return card(
    [
      `${title[0].toUpperCase()}${title.slice(1)} in`,
      subject,
      actionTag("conflict", counted(conflicts.length, "conflict")),
    ],
    conflicts.length > 1 && members,
    details,
    fix && factList(["Fix", [prose(fix.advice), html("pre", "", fix.diff.map(diffLine))]]),
    noFix && factList(["No fix", prose(noFix)]),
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
    return inPortions(html("div", "endless"), range(data.groups.length), 8, groupCard);
  }
  const cards = data.groups.flatMap(({ conflicts }, number) => {
    const member = conflicts.findIndex((it) => `${it.state} ${it.token}` === `${state} ${token}`);
    return member >= 0 ? [groupCard(number, member)] : [];
  });
  const back = html("p", "", html("a", { href: address("conflicts") }, "All conflicts"));
  return cards.length > 0 ? [back, cards] : null;
}
