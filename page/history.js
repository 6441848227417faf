// The entry of the browser's history that is on show. Its address names the view and the choices
// made in it, as in `#parse/expr/N?step=3`. Its state holds the reader's place.

import { html } from "./dom.js";
import { TOP_OF_VIEW, placeIn } from "./place.js";

/** Browsers refuse a page that writes to the history more than 100 times in ten seconds. */
const SAVING_INTERVAL = 250;
const MOST_PROMPT_SAVES = 40;
const PROMPT_SAVE_PERIOD = 10000;

export const stage = html("main");

export const entry = {
  /** The address up to its `?`. */
  view: "",
  choices: new URLSearchParams(),
  place: TOP_OF_VIEW,
  /** Whether it is a search that was begun in the entry before. */
  followsView: false,
};

let savingTimer = 0;
let promptSaves = 0;

/** Takes up the entry that the browser has moved to. */
export function loadEntry() {
  clearTimeout(savingTimer);
  savingTimer = 0;
  const [view, choices] = location.hash.split("?");
  const { place = TOP_OF_VIEW, followsView = false } = history.state ?? {};
  Object.assign(entry, { view, choices: new URLSearchParams(choices), place, followsView });
}

/** The name of the view, then its arguments. */
export function addressParts() {
  try {
    return (entry.view.slice(1) || "grammar").split("/").map(decodeURIComponent);
  } catch {
    return [];
  }
}

export function saveEntry() {
  clearTimeout(savingTimer);
  savingTimer = 0;
  // While the focus is in the header, the view remembers where it last had it.
  const place = placeIn(stage);
  entry.place = { ...place, focus: place.focus ?? entry.place.focus };
  const hash = `${entry.view}${entry.choices.size > 0 ? `?${entry.choices}` : ""}`;
  history.replaceState({ place: entry.place, followsView: entry.followsView }, "", hash || null);
}

function saveEntrySoon() {
  savingTimer ||= setTimeout(saveEntry, SAVING_INTERVAL);
}

/** A reload takes the address as it stands, so a new one waits only in a flood of changes. */
function saveAddress() {
  if (promptSaves === MOST_PROMPT_SAVES) return saveEntrySoon();
  promptSaves++;
  setTimeout(() => promptSaves--, PROMPT_SAVE_PERIOD);
  saveEntry();
}

/** @param {string} name @param {number} value */
export function choose(name, value) {
  entry.choices.set(name, `${value}`);
  saveAddress();
}

/** @param {string} name @param {number} count A choice from 1 to `count`, as an index. */
export function chosenIndex(name, count) {
  const number = Number(entry.choices.get(name));
  return Number.isInteger(number) && number >= 1 && number <= count ? number - 1 : undefined;
}

/** @param {string} view An address for what is on show already, with no choice made in it. */
export function readdress(view) {
  Object.assign(entry, { view, choices: new URLSearchParams() });
  saveAddress();
}

/** @param {string} view As a click on a link does. */
export function visit(view) {
  saveEntry();
  location.hash = view;
}

history.scrollRestoration = "manual";
for (const type of ["scroll", "toggle", "focusin"]) {
  addEventListener(type, saveEntrySoon, { capture: true });
}
// The entry can no longer be changed once the browser has left it.
addEventListener("click", ({ target }) => {
  if (target instanceof Element && target.closest("a[href]")) saveEntry();
});
addEventListener("beforeunload", saveEntry);
