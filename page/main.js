// Shows the view that the address names, so that links, Back and bookmarks all work.

import { conflictsView } from "./conflict_view.js";
import { data } from "./data.js";
import { precedenceView } from "./decisions.js";
import { address, add, fill, html } from "./dom.js";
import { grammarView, ruleView, setsView, symbolView } from "./grammar_view.js";
import { parseView } from "./parse_view.js";
import { searchView } from "./search.js";
import { stateView, statesView } from "./state_view.js";
import { tableView } from "./table_view.js";
import { card, hint } from "./widgets.js";

/** @typedef {(...parts: string[]) => import("./dom.js").Content} View `null` if there is none such. */

/** @type {[name: string, tab: string, view: View][]} The first view of a tab is its home. */
const VIEWS = [
  ["grammar", "Grammar", grammarView],
  ["symbol", "Grammar", symbolView],
  ["rule", "Grammar", ruleView],
  ["sets", "Sets", setsView],
  ["states", "States", statesView],
  ["state", "States", stateView],
  ["table", "Table", tableView],
  ["precedence", "Precedence", precedenceView],
  ["conflicts", "Conflicts", conflictsView],
  ["parse", "Parse", parseView],
  ["search", "", searchView],
];

const conflictCount = data.counts.shiftReduce + data.counts.reduceReduce;
const tabs = VIEWS.filter(([, tab], index) => tab && tab !== VIEWS[index - 1]?.[1]).map(
  ([name, tab]) => {
    const badge = name === "conflicts" && conflictCount > 0 && html("span", "badge", conflictCount);
    return html("a", { href: address(name), "data-tab": tab }, tab, badge);
  },
);
const searchBox = html("input", {
  type: "search",
  placeholder: "Search symbols, rules, states  ( / )",
  "aria-label": "Search",
});
const stage = html("main");

function addressParts() {
  try {
    return (location.hash.slice(1) || "grammar").split("/").map(decodeURIComponent);
  } catch {
    return [];
  }
}

function showView() {
  const [name, ...parts] = addressParts();
  const [, tab, view] = VIEWS.find((entry) => entry[0] === name) ?? [];
  for (const link of tabs) link.ariaCurrent = link.dataset.tab === tab ? "page" : null;
  if (name !== "search" || searchBox.value !== parts[0])
    searchBox.value = name === "search" ? (parts[0] ?? "") : "";
  fill(
    stage,
    view?.(...parts) ?? card("Not found", hint("This report has nothing at that address.")),
  );
  scrollTo(0, 0);
}

searchBox.addEventListener("input", () => {
  const target = searchBox.value.trim() ? address("search", searchBox.value) : address("grammar");
  // One search is one entry in the history, however many keys it took.
  history[addressParts()[0] === "search" ? "replaceState" : "pushState"](null, "", target);
  showView();
});
searchBox.addEventListener("keydown", ({ key }) => {
  if (key !== "Enter" || !searchBox.value.trim()) return;
  searchBox.blur();
  stage.querySelector("a")?.click();
});
document.addEventListener("keydown", (event) => {
  const isTyping =
    event.target instanceof Element && event.target.matches("input, textarea, select");
  if (isTyping || event.altKey || event.ctrlKey || event.metaKey) return;
  const control = [...stage.querySelectorAll("button")].find((it) => it.dataset.key === event.key);
  if (control) control.click();
  else if (event.key === "/") searchBox.focus();
  else return;
  event.preventDefault();
});
addEventListener("hashchange", showView);

const fileName = data.name.split("/").at(-1);
document.title = `${fileName} · yakka`;
const heading = html("a", { class: "file", href: address("grammar"), title: data.name }, fileName);
add(document.body, html("header", "", heading, html("nav", "", tabs), searchBox), stage);
showView();
