// Shows the view that the address names, so that links, Back, reloading and bookmarks all work.

import { conflictsView } from "./conflict_view.js";
import { data } from "./data.js";
import { precedenceView } from "./decisions.js";
import { add, address } from "./dom.js";
import { grammarView, ruleView, setsView, symbolView } from "./grammar_view.js";
import { fileName, header, markTab, searchBox } from "./header.js";
import { addressParts, entry, loadEntry, readdress, saveEntry, stage } from "./history.js";
import { parseView } from "./parse_view.js";
import { focusMark } from "./paths.js";
import { TOP_OF_VIEW, focusPlace, scrollToPlace } from "./place.js";
import { searchView } from "./search.js";
import { stateView, statesView } from "./state_view.js";
import { tableView } from "./table_view.js";
import { card, hint } from "./widgets.js";

/**
 * @typedef {object} View
 * @property {string} name
 * @property {string} tab The first view of a tab is its home.
 * @property {(...parts: string[]) => import("./dom.js").Content} draw `null` if there is none such.
 * @property {(...parts: string[]) => string} [title] For an address with arguments.
 */

/** @type {View[]} */
const VIEWS = [
  { name: "grammar", tab: "Grammar", draw: grammarView },
  { name: "symbol", tab: "Grammar", draw: symbolView, title: (name) => name },
  { name: "rule", tab: "Grammar", draw: ruleView, title: (rule) => `Rule ${rule}` },
  { name: "sets", tab: "Sets", draw: setsView },
  { name: "states", tab: "States", draw: statesView },
  { name: "state", tab: "States", draw: stateView, title: (state) => `State ${state}` },
  { name: "table", tab: "Table", draw: tableView, title: (state) => `Table from state ${state}` },
  { name: "precedence", tab: "Precedence", draw: precedenceView },
  {
    name: "conflicts",
    tab: "Conflicts",
    draw: conflictsView,
    title: (state, token) => `Conflict in state ${state} on ${data.symbols[Number(token)]}`,
  },
  { name: "parse", tab: "Parse", draw: parseView, title: (start) => `Parse ${start}` },
  { name: "search", tab: "", draw: searchView, title: (query) => `Search for ${query}` },
];

const isSearch = () => addressParts()[0] === "search";

/** Set from cancelling a search until the browser has gone back. */
let isLeavingSearch = false;

function drawView() {
  const [name, ...parts] = addressParts();
  const view = VIEWS.find((it) => it.name === name);
  const content = view?.draw(...parts);
  stage.replaceChildren();
  add(stage, content ?? card("Not found", hint("This report has nothing at that address.")));
  const title = content ? (parts.length > 0 && view?.title?.(...parts)) || view?.tab : "Not found";
  document.title = `${title || "Search"} · ${fileName} · yakka`;
  markTab(view?.tab);
  scrollToPlace(stage, entry.place);
}

function showEntry() {
  const [before] = addressParts();
  const pager = document.activeElement?.closest(".pager") ? focusMark(stage) : null;
  loadEntry();
  // A control that pages through views of one kind keeps the focus.
  if (pager && !entry.place.focus && addressParts()[0] === before) {
    entry.place = { ...entry.place, focus: pager };
  }
  drawView();
  const keepsTyping = isLeavingSearch && document.activeElement === searchBox;
  isLeavingSearch = false;
  if (keepsTyping) return search();
  searchBox.value = isSearch() ? (addressParts()[1] ?? "") : "";
  if (!document.activeElement?.closest("nav")) focusPlace(stage, entry.place);
}

/** One search is one entry in the history, however many keys it takes. Cancelling goes back. */
function search() {
  const isCancelled = !searchBox.value.trim();
  if (isLeavingSearch || (isCancelled && !isSearch())) return;
  if (isCancelled && entry.followsView) {
    isLeavingSearch = true;
    return history.back();
  }
  const view = isCancelled ? address("grammar") : address("search", searchBox.value);
  if (!isSearch()) {
    saveEntry();
    history.pushState({ followsView: true }, "", view);
    loadEntry();
  }
  Object.assign(entry, { view, place: TOP_OF_VIEW });
  drawView();
  readdress(view);
}

searchBox.addEventListener("input", search);
searchBox.addEventListener("keydown", (event) => {
  if (event.key === "Escape") {
    event.preventDefault();
    searchBox.value = "";
    focusPlace(stage, entry.place);
    search();
  } else if (event.key === "Enter" && searchBox.value.trim()) {
    event.preventDefault();
    stage.querySelector("a")?.click();
  }
});
document.addEventListener("keydown", (event) => {
  const isTyping =
    event.target instanceof Element && event.target.matches("input, textarea, select");
  if (isTyping || event.altKey || event.ctrlKey || event.metaKey) return;
  const control = [...stage.querySelectorAll("button")].find((it) => it.dataset.key === event.key);
  if (control) control.click();
  else if (event.key === "/") {
    saveEntry();
    searchBox.focus();
  } else return;
  event.preventDefault();
});
addEventListener("popstate", showEntry);

const homes = VIEWS.filter(({ tab }, index) => tab && tab !== VIEWS[index - 1]?.tab);
add(document.body, header(homes), stage);
showEntry();
