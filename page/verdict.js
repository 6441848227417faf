// What a parse comes to, in the words of `yakka trace`.

import { data } from "./data.js";
import { html } from "./dom.js";
import { expectedTokens } from "./parser.js";
import { counted, prose, symbolLink } from "./widgets.js";

/** @typedef {ReturnType<typeof import("./parser.js").parse>} Run */

const MOST_EXPECTED_SHOWN = 20;
const MOST_ERRORS_SHOWN = 50;

/** @param {number[]} tokens */
function expectation(tokens) {
  const names = tokens.map((token) => data.symbols[token]);
  if (names.length < 2) return names.length > 0 ? `expected ${names[0]}` : "no token can follow";
  const others = names.splice(MOST_EXPECTED_SHOWN).length;
  const last = others > 0 ? counted(others, "other") : names.pop();
  return `expected ${names.join(", ")} or ${last}`;
}

/** @param {Run} run @param {number[]} input @returns {[kind: string, text: string]} */
function ending({ steps, errors }, input) {
  const { move, at } = steps[steps.length - 1];
  switch (move.kind) {
    case "abort":
      return ["bad", "Rejected."];
    case "loop":
      return ["bad", "The parser goes on without reading more input."];
    case "stop":
      return [
        "",
        `The page stops here. The parser goes on ${data.recovery}, as \`yakka trace\` shows.`,
      ];
    case "split":
      return [
        "",
        "The page stops here. The GLR parser splits, and `yakka trace` shows each parse.",
      ];
  }
  const unread = input.length - at - Number(at < input.length && input.at(-1) === data.end);
  const after = errors.length > 0 ? ` after ${counted(errors.length, "syntax error")}` : "";
  const rest = unread > 0 ? `, with ${counted(unread, "token")} unread` : "";
  return [errors.length > 0 ? "bad" : "good", `Accepted${after}${rest}.`];
}

/** @param {Run} run @param {number[]} input A line for each syntax error, then the verdict. */
export function verdictLines(run, input) {
  const lines = run.errors.slice(0, MOST_ERRORS_SHOWN).map(({ step, stack }) => {
    const { at, token } = run.steps[step];
    const place =
      at === input.length ? "the end of the input" : [`token ${at + 1}, `, symbolLink(token)];
    return html(
      "p",
      "complaint",
      "Syntax error at ",
      place,
      `: ${expectation(expectedTokens(stack))}.`,
    );
  });
  const hidden = run.errors.length - lines.length;
  if (hidden > 0) lines.push(html("p", "complaint", `And ${hidden} more.`));
  const [kind, text] = ending(run, input);
  return [...lines, html("p", `verdict ${kind}`, prose(text))];
}
