// The ACTION and GOTO grid, a page of states at a time.

import { actions, decisionOn, entrySymbol, isToken, successors } from "./automaton.js";
import { END, data, range } from "./data.js";
import { address, html } from "./dom.js";
import { visit } from "./history.js";
import { card, hint, stateLink, symbolLink } from "./widgets.js";

const CELLS_ON_A_PAGE = 16000;
const MOST_COLUMNS = 2000;

/** @param {string} kind @param {string} text @param {string} href */
const cell = (kind, text, href = "") => html("td", kind, html("a", { href }, text));

/** @param {number} state */
function cellsOf(state) {
  /** @type {Map<number, () => Element>} */
  const cells = new Map();
  for (const [token, action] of actions(state)) {
    cells.set(token, () => {
      const [text, href] =
        action.kind === "shift"
          ? [`s${action.target}`, address("state", action.target)]
          : action.kind === "reduce"
            ? [`r${action.rule}`, address("rule", action.rule)]
            : [action.kind.slice(0, 3), ""];
      const decision = decisionOn(state, token);
      if (!decision?.conflict)
        return cell(`${action.kind} ${decision ? "decided" : ""}`, text, href);
      const losers = decision.rules.filter(([, verdict]) => verdict.includes("/"));
      const all = [text, ...losers.map(([rule]) => `r${rule}`)].join("/");
      return cell("conflict", all, address("conflicts", state, token));
    });
  }
  for (const to of successors(state).filter((to) => !isToken(entrySymbol(to)))) {
    cells.set(entrySymbol(to), () => cell("goto", `${to}`, address("state", to)));
  }
  return cells;
}

/** @param {number} first @param {number} size */
function pageChooser(first, size) {
  const pages = range(Math.ceil(data.states.length / size)).map((page) => {
    const last = Math.min((page + 1) * size, data.states.length) - 1;
    return html("option", { value: page * size }, `States ${page * size} to ${last}`);
  });
  const select = html("select", { "aria-label": "States" }, pages);
  select.value = `${first}`;
  select.addEventListener("change", () => visit(address("table", select.value)));
  return pages.length > 1 && html("span", "pager", select);
}

export function tableView(argument = "0") {
  if (!data.states[Number(argument)]) return null;
  const size = Math.max(Math.min(Math.floor(CELLS_ON_A_PAGE / data.symbols.length), 200), 10);
  const first = Math.floor(Number(argument) / size) * size;
  const states = range(Math.min(size, data.states.length - first)).map((row) => first + row);
  const rows = states.map(cellsOf);
  const rank = (/** @type {number} */ symbol) => (symbol === END ? data.tokenCount - 0.5 : symbol);
  const used = [...new Set(rows.flatMap((cells) => [...cells.keys()]))];
  const columns = used.sort((one, other) => rank(one) - rank(other)).slice(0, MOST_COLUMNS);
  const tokens = columns.filter(isToken).length;
  /** @param {string} title @param {number} colspan */
  const part = (title, colspan) => colspan > 0 && html("th", { colspan }, html("span", "", title));
  const grid = html(
    "table",
    "grid",
    html(
      "thead",
      "",
      html(
        "tr",
        "parts",
        html("th"),
        part("ACTION", tokens),
        part("GOTO", columns.length - tokens),
      ),
      html("tr", "", html("th"), ...columns.map((symbol) => html("th", "", symbolLink(symbol)))),
    ),
    html(
      "tbody",
      "",
      rows.map((cells, row) => {
        const entries = columns.map((symbol) => cells.get(symbol)?.() ?? html("td"));
        return html("tr", "", html("th", "", stateLink(states[row])), entries);
      }),
    ),
  );
  return card(
    ["ACTION and GOTO", pageChooser(first, size)],
    hint(
      "s3 shifts and goes to state 3; r2 reduces by rule 2. ",
      "Precedence chose the underlined entries. In a conflict the parser takes ",
      data.glr ? "them all." : "the first.",
      used.length > MOST_COLUMNS && ` Only the first ${MOST_COLUMNS} columns are shown.`,
    ),
    html("div", "scroller", grid),
  );
}
