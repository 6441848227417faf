// The bar at the top: the name of the file, the tabs and the search box.

import { data } from "./data.js";
import { address, html } from "./dom.js";

export const fileName = data.name.split(/[/\\]/).at(-1);

export const searchBox = html("input", {
  type: "search",
  placeholder: "Search symbols, rules, states  ( / )",
  "aria-label": "Search",
});

const tabBar = html("nav");

function scrollToCurrentTab() {
  const current = tabBar.querySelector("[aria-current]")?.getBoundingClientRect();
  const bar = tabBar.getBoundingClientRect();
  if (current) tabBar.scrollLeft += (current.left + current.right - bar.left - bar.right) / 2;
}

/** @param {string | undefined} tab */
export function markTab(tab) {
  for (const link of tabBar.querySelectorAll("a")) {
    link.ariaCurrent = link.dataset.tab === tab ? "page" : null;
  }
  scrollToCurrentTab();
}

/** @param {{ name: string, tab: string }[]} homes The view that each tab opens. */
export function header(homes) {
  const conflicts = data.counts.shiftReduce + data.counts.reduceReduce;
  for (const { name, tab } of homes) {
    const badge = name === "conflicts" && conflicts > 0 && html("span", "badge", conflicts);
    tabBar.append(html("a", { href: address(name), "data-tab": tab }, tab, badge));
  }
  const file = html("a", { class: "file", href: address("grammar"), title: data.name }, fileName);
  const bar = html("header", "", file, tabBar, searchBox);
  // The bar wraps on a narrow screen. What gets the focus must be scrolled clear of it.
  new ResizeObserver(() => {
    document.documentElement.style.setProperty("--header", `${bar.offsetHeight}px`);
    scrollToCurrentTab();
  }).observe(bar);
  return bar;
}
