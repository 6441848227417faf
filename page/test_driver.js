// Not a part of the page: compat-tests/report/page.rs appends it to one, with a list of commands.
// It uses the page as a reader would, and then replaces the page with the results.

/** @type {string[]} */
const failures = [];
addEventListener("error", (event) => failures.push(`${location.hash}: ${event.message}`));

/** @param {string} selector */
const all = (selector) => [...document.querySelectorAll(selector)];

/** @param {Element} element */
const textOf = (element) =>
  (element instanceof HTMLElement ? element.innerText : (element.textContent ?? ""))
    .replace(/\s+/g, " ")
    .trim();

/** @param {string} hash The browser would tell the page later; this tells it now. */
function go(hash) {
  history.replaceState(null, "", hash);
  dispatchEvent(new HashChangeEvent("hashchange"));
}

/** @type {Record<string, (first: string, second: string) => unknown>} */
const COMMANDS = {
  go,
  read: (selector) => all(selector).map(textOf),
  type(selector, text) {
    Object.assign(all(selector)[0], { value: text }).dispatchEvent(new Event("input"));
  },
  click(selector, text) {
    const target = all(selector).filter((element) => textOf(element).includes(text))[0];
    const href = target.getAttribute("href");
    if (href) go(href);
    else target.dispatchEvent(new MouseEvent("click"));
  },
  press(key) {
    document.body.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
  },
  /** Follows every link, and returns the addresses that it came to. */
  crawl() {
    const found = new Set(["#grammar"]);
    for (const hash of found) {
      go(hash);
      if (all("h2")[0]?.textContent === "Not found") failures.push(`${hash}: not found`);
      if (/NaN|undefined|\[object/.test(all("main")[0].innerHTML)) failures.push(`${hash}: junk`);
      for (const link of all("a[href]")) found.add(link.getAttribute("href") ?? "");
    }
    return [...found];
  },
};

/** @type {[string, string, string][]} */
const commands = JSON.parse(document.getElementById("commands")?.textContent ?? "");
const answers = [];
for (const [name, first, second] of commands) {
  try {
    const answer = COMMANDS[name](first, second);
    if (answer) answers.push(answer);
  } catch (error) {
    failures.push(`${name} ${first}: ${error}`);
  }
}
// Escaped, so that the browser prints it as it is.
const escaped = (/** @type {string} */ it) =>
  `\\u${it.charCodeAt(0).toString(16).padStart(4, "0")}`;
document.body.textContent = JSON.stringify({ failures, answers }).replace(/[<>&]/g, escaped);
