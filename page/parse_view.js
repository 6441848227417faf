// The box in which typed tokens are parsed.

import { data, once } from "./data.js";
import { address, button, fill, html } from "./dom.js";
import { choose, chosenIndex, readdress, visit } from "./history.js";
import { inPortions } from "./portions.js";
import { expectedTokens, parse } from "./parser.js";
import { stepper } from "./stepper.js";
import { verdictLines } from "./verdict.js";
import { card, hint, symbolLink } from "./widgets.js";

const tokensByWord = once(() => new Map(data.spellings));

/** @param {string} text A quote that starts a word and closes at the end of one keeps it whole. */
const wordsOf = (text) => text.match(/(['"])(?:\\.|(?!\1)[^\\\n])*\1(?=\s|$)|\S+/g) ?? [];

/**
 * @param {string} [name] The start symbol. @param {string} [text]
 * @param {string} [state] With `at`, the step to show first. @param {string} [at]
 */
export function parseView(name = data.symbols[data.starts[0].symbol], text, state, at) {
  const start = data.starts.find(({ symbol }) => data.symbols[symbol] === name);
  if (!start) return null;
  const sentences = start.examples.map((tokens) => tokens.map((it) => data.symbols[it]).join(" "));
  const box = html("textarea", {
    rows: 2,
    spellcheck: "false",
    "aria-label": "Tokens",
    placeholder: "Type tokens, with spaces between them",
  });
  const [feedback, result] = [html("div", { "aria-live": "polite" }), html("div")];

  const show = () => {
    const words = wordsOf(box.value);
    const input = words.flatMap((word) => tokensByWord().get(word) ?? []);
    const unknown = words.findIndex((word) => !tokensByWord().has(word));
    if (unknown >= 0) input.length = unknown;
    const run = parse(start.state, input);
    const last = run.steps[run.steps.length - 1];
    const firstError = run.errors.at(0)?.step;
    const known = firstError === undefined ? input.length : run.steps[firstError].at;
    // The page does not know the stacks of a parser that has split.
    const isFollowed = firstError !== undefined || last.move.kind !== "split" || last.at === known;
    // While a word is being typed, the tokens on offer are those that complete it.
    const begun = known === unknown ? words[unknown].toLowerCase() : "";
    const offered = expectedTokens(run.settled).filter(
      (token) =>
        isFollowed && token !== data.end && data.symbols[token].toLowerCase().includes(begun),
    );
    const offers = inPortions(html("div", "members"), offered, 24, (token) =>
      button("token", data.symbols[token], () => {
        const after = unknown === known ? words.slice(known + 1) : words.slice(known);
        replace([...words.slice(0, known), data.symbols[token], ...after].join(" "));
      }),
    );
    offers.prepend(
      html("span", "remark", known < words.length ? "Expected there:" : "Can come next:"),
    );
    const complaint = unknown >= 0 && [html("code", "", words[unknown]), " is not a token."];
    fill(
      feedback,
      complaint ? html("p", "verdict bad", complaint) : verdictLines(run, input),
      offered.length > 0 && offers,
    );
    if (complaint)
      return fill(result, card(null, hint("The steps appear once each word is a token.")));
    const wanted = run.steps.findIndex(
      (step) => `${step.stack.state} ${step.at}` === `${state} ${at}`,
    );
    const usual = wanted >= 0 ? wanted : (firstError ?? run.steps.length);
    const first = chosenIndex("step", run.steps.length) ?? usual;
    fill(
      result,
      stepper(run.steps, input, first, (index) => choose("step", index + 1)),
    );
  };
  /** @param {string} typed */
  const replace = (typed) => {
    if (box.value !== typed) box.value = typed;
    state = undefined;
    readdress(address("parse", name, typed));
    show();
  };
  box.addEventListener("input", () => replace(box.value));
  box.value = text ?? sentences[0] ?? "";
  show();

  const names = data.starts.map(({ symbol }) => html("option", "", data.symbols[symbol]));
  const starts = html("select", { "aria-label": "Start symbol" }, names);
  starts.value = name;
  starts.addEventListener("change", () => visit(address("parse", starts.value)));
  const another = () => replace(sentences[(sentences.indexOf(box.value) + 1) % sentences.length]);
  const tools = html(
    "span",
    "pager",
    names.length > 1 && starts,
    sentences.length > 1 && button("", "Another example", another),
    button("", "Clear", () => replace("")),
  );
  return [card(["Parse ", symbolLink(start.symbol), tools], box, feedback), result];
}
