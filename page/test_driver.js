// Not a part of the page: the tests in compat-tests/report/page have the browser load it first.
// It only looks. Clicks, keys, scrolling and reloads come from the browser.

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

/** @param {Element} element */
function middleOf(element) {
  const { left, top, width, height } = element.getClientRects()[0];
  return { x: left + width / 2, y: top + height / 2 };
}

/** @param {Element} element Whether it is on the screen, with nothing over it. */
function isInSight(element) {
  const { x, y } = middleOf(element);
  return element.contains(document.elementFromPoint(x, y));
}

const nextFrame = () => new Promise(requestAnimationFrame);

const driver = {
  failures,
  expected: Promise.resolve(),
  /** @param {string} type `expected` will wait for the next such event. */
  expect(type) {
    driver.expected = new Promise((resolve) => {
      addEventListener(type, () => resolve(), { once: true, capture: true });
    });
  },
  /** @param {string} selector Selects all the text of a box. */
  select(selector) {
    const box = /** @type {HTMLInputElement} */ (all(selector)[0]);
    box.focus();
    box.select();
  },
  /** Waits until the page has stopped moving, and returns the errors of its scripts. */
  async settle() {
    for (let before = "", still = 0; still < 2; await nextFrame()) {
      const now = `${scrollY} ${document.documentElement.scrollHeight}`;
      [still, before] = [now === before ? still + 1 : 0, now];
    }
    return failures;
  },
  /** @param {string} selector */
  read: (selector) => all(selector).map(textOf),
  /** @param {string} selector */
  readInSight: (selector) => all(selector).filter(isInSight).map(textOf),
  /** @param {string} selector Those that reach past the right edge of their card or the screen. */
  readCutOff: (selector) =>
    all(selector)
      .filter((it) => {
        const edge = it.closest(".card")?.getBoundingClientRect().right ?? Infinity;
        return it.getBoundingClientRect().right > Math.min(edge, innerWidth);
      })
      .map(textOf),
  /** @param {string} selector @param {string} text Where to click, after scrolling if need be. */
  locate(selector, text) {
    const target = all(selector).find((element) => textOf(element).includes(text));
    if (!target) throw new Error(`no ${selector} has the text ${text}`);
    if (!isInSight(target)) target.scrollIntoView({ block: "center", inline: "center" });
    return middleOf(target);
  },
  /** Follows every link, and returns the addresses that it came to. */
  crawl() {
    const found = new Set(["#grammar"]);
    for (const hash of found) {
      location.replace(hash);
      if (all("h2")[0]?.textContent === "Not found") failures.push(`${hash}: not found`);
      const drawn = all("main")[0].innerHTML + document.title;
      if (/NaN|undefined|\[object/.test(drawn)) failures.push(`${hash}: junk`);
      for (const link of all("a[href]")) found.add(link.getAttribute("href") ?? "");
    }
    return [...found];
  },
};
Object.assign(globalThis, { driver });
