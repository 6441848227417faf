// The grammar as a whole, one symbol, one rule, and FIRST and FOLLOW.

import {
  entrySymbol,
  isToken,
  nonterminal,
  rulesOf,
  shortestSentence,
  writtenNonterminals,
} from "./automaton.js";
import { data, list, range } from "./data.js";
import { address, html } from "./dom.js";
import { inPortions } from "./portions.js";
import { railroad } from "./railroad.js";
import {
  card,
  counted,
  factList,
  hint,
  prose,
  rowTable,
  ruleTable,
  ruleText,
  stateRun,
  symbolLink,
  symbolRun,
  tokenSet,
} from "./widgets.js";

/** @param {(state: import("./data.js").State, number: number) => boolean | undefined} test */
function statesWhere(test) {
  const states = range(data.states.length).filter((number) => test(data.states[number], number));
  return states.length > 0 ? stateRun(states) : "none";
}

/** @type {Record<string, string>} */
const METHODS = {
  lr0: "LR(0)",
  slr: "SLR(1)",
  lalr: "LALR(1)",
  ielr: "IELR(1)",
  lr1: "LR(1)",
  pager: "Pager LR(1)",
};

function overview() {
  const { rules, shiftReduce, reduceReduce } = data.counts;
  /** @param {number} count @param {string} noun @param {string} view */
  const tile = (count, noun, view, kind = "") => {
    const [number, ...words] = counted(count, noun).split(" ");
    const link = { class: `tile ${kind}`, href: view && address(view) };
    return html("a", link, html("strong", "", number), words.join(" "));
  };
  return html(
    "div",
    "tiles",
    tile(list(data.inputTokens).length - 1, "token", ""),
    tile(writtenNonterminals().length, "nonterminal", "sets"),
    tile(rules, "rule", ""),
    tile(data.states.length, `${METHODS[data.method]} state`, "states"),
    shiftReduce > 0 && tile(shiftReduce, "shift/reduce conflict", "conflicts", "bad"),
    reduceReduce > 0 && tile(reduceReduce, "reduce/reduce conflict", "conflicts", "bad"),
    shiftReduce + reduceReduce === 0 && tile(0, "conflict", "", "good"),
  );
}

function warningList() {
  const table = rowTable([], data.warnings, ({ line, message, notes }) => [
    html("span", "remark", line !== null && `line ${line}`),
    [prose(message), notes.map((note) => hint(prose(note)))],
  ]);
  const title = html("summary", "", counted(data.warnings.length, "warning"));
  return html("details", "card warnings", title, table);
}

/** @param {number} symbol @param {number} [most] How many alternatives to show at first. */
const definition = (symbol, most = 16) =>
  html("div", "halves", railroad(symbol, most), ruleTable(rulesOf(symbol), most));

export function grammarView() {
  const show = (/** @type {number} */ symbol) => card(symbolLink(symbol), definition(symbol));
  const definitions = inPortions(html("div", "endless"), writtenNonterminals(), 20, show);
  return [overview(), data.warnings.length > 0 && warningList(), definitions];
}

/** @param {number} token */
function precedenceOf(token) {
  const level = data.levels.findIndex(({ tokens }) => tokens.includes(token));
  if (level < 0) return "none";
  const text = `${data.levels[level].directive}, level ${level + 1} of ${data.levels.length}`;
  return html("a", { href: address("precedence") }, text);
}

/** @param {number} symbol @returns {import("./widgets.js").Fact[]} */
function nonterminalFacts(symbol) {
  const { nullable, first, follow } = nonterminal(symbol);
  const sentence = shortestSentence([symbol]);
  return [
    ["Nullable", nullable ? "yes" : "no"],
    ["FIRST", tokenSet(first, 40)],
    ["FOLLOW", tokenSet(follow, 40)],
    sentence !== null && ["Shortest sentence", sentence.length > 0 ? symbolRun(sentence) : "ε"],
  ];
}

/** @param {number} symbol @returns {import("./widgets.js").Fact[]} */
function tokenFacts(symbol) {
  const words = data.spellings.filter(([, token]) => token === symbol).map(([word]) => word);
  return [
    words.length > 1 && ["Spellings", words.map((word) => [html("code", "", word), " "])],
    ["Precedence", precedenceOf(symbol)],
  ];
}

/** @param {string} name */
export function symbolView(name) {
  const symbol = data.symbols.indexOf(name);
  if (symbol < 0) return null;
  const users = range(data.rules.length).filter((rule) => data.rules[rule].rhs.includes(symbol));
  const facts = factList(...(isToken(symbol) ? tokenFacts(symbol) : nonterminalFacts(symbol)), [
    "Leads to states",
    statesWhere((_, state) => entrySymbol(state) === symbol),
  ]);
  return [
    html("h1", "", isToken(symbol) ? "Token " : "Nonterminal ", symbolLink(symbol)),
    !isToken(symbol) && rulesOf(symbol).length > 0 && card("Rules", definition(symbol, 150)),
    card(null, facts),
    card(
      "Used in",
      users.length > 0 ? ruleTable(users) : hint("No rule has it on its right side."),
    ),
  ];
}

/** @param {string} argument */
export function ruleView(argument) {
  const number = Number(argument);
  if (!data.rules[number]) return null;
  const { lhs, place, uses, inlined, precedence, active } = data.rules[number];
  /** @param {[number, ...unknown[]][]} [entries] */
  const has = (entries) => entries?.some(([rule]) => rule === number);
  const facts = factList(
    place !== null && ["Written at", place],
    uses !== undefined && ["Used at", uses.join(" and ")],
    inlined !== undefined && ["Inlined from", inlined.join(" and ")],
    [
      "Precedence",
      precedence === null ? "none" : [symbolLink(precedence), ": ", precedenceOf(precedence)],
    ],
    ["In the kernel of states", statesWhere((state) => has(state.kernel))],
    ["Reduced in states", statesWhere((state) => has(state.reductions))],
    ["Contested in states", statesWhere((state) => state.decisions?.some((it) => has(it.rules)))],
  );
  return [
    html("h1", "", `Rule ${number}`),
    card(ruleText(number), !active && hint("No sentence uses it, so no state has it."), facts),
    card(["All rules of ", symbolLink(lhs)], definition(lhs)),
  ];
}

export function setsView() {
  /** @param {number} symbol */
  const cells = (symbol) => {
    const { nullable, first, follow } = nonterminal(symbol);
    return [symbolLink(symbol), nullable ? "yes" : "no", tokenSet(first), tokenSet(follow)];
  };
  const headings = ["Nonterminal", "Nullable", "FIRST", "FOLLOW"];
  const table = rowTable(headings, writtenNonterminals(), cells, 200);
  table.classList.add("sets");
  return card(
    "FIRST and FOLLOW",
    hint("The tokens that can start each nonterminal, and those that can come straight after it."),
    table,
  );
}
