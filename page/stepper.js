// Shows one parse a step at a time: the stack, the input, the move and the trees so far.

import { impliedItems, kernelItems } from "./automaton.js";
import { data, range } from "./data.js";
import { decisionTable, verdictsIn } from "./decisions.js";
import { button, fill, html } from "./dom.js";
import { framesOf } from "./parser.js";
import { forest } from "./trees.js";
import { actionTag, card, hint, itemTable, ruleText, stateLink, symbolLink } from "./widgets.js";

/** @typedef {import("./parser.js").Step} Step */

/** Of the stack's top, and of the input's start. */
const MOST_ON_TAPE = 24;
const STEPS_LISTED = 40;

/** @param {Step} step Its top frames, from the bottom up, and whether there are more. */
function stackTop({ stack }) {
  const frames = [];
  for (const frame of framesOf(stack)) if (frames.push(frame) === MOST_ON_TAPE) break;
  return { frames: frames.reverse(), isCut: frames[0].below !== undefined };
}

/** @param {Step} step @param {number[]} input */
function inputLeft({ at }, input) {
  const tokens = input.slice(at, at + MOST_ON_TAPE);
  const isCut = at + MOST_ON_TAPE < input.length;
  return { tokens: isCut || tokens.at(-1) === data.end ? tokens : [...tokens, data.end], isCut };
}

/** @param {Step} step @returns {import("./dom.js").Content} */
function moveText({ move, token }) {
  switch (move.kind) {
    case "shift":
      return [actionTag("shift"), " ", symbolLink(token), " and go to ", stateLink(move.target)];
    case "reduce":
      return [actionTag("reduce"), " ", ruleText(move.rule)];
    case "accept":
      return actionTag("accept");
    case "error":
      return [actionTag("error"), " at ", symbolLink(token)];
    case "pop":
      return [actionTag("error", "pop"), " a state that cannot shift error"];
    case "discard":
      return [actionTag("error", "discard"), " ", symbolLink(token)];
    case "abort":
      return actionTag("error", "give up");
    case "split":
      return [actionTag("conflict", "split"), " on ", symbolLink(token)];
    case "stop":
      return [actionTag("error", "recover"), " in a way that the page does not show"];
    case "loop":
      return [actionTag("error", "loop"), " without reading a token"];
  }
}

/** @param {Step} step @param {number[]} input */
function tape(step, input) {
  const [top, left] = [stackTop(step), inputLeft(step, input)];
  const handle = step.move.kind === "reduce" ? data.rules[step.move.rule].rhs.length : 0;
  const frames = top.frames.map(({ node, state }, index) => {
    const kind = index >= top.frames.length - handle ? "frame handle" : "frame";
    return html(
      "span",
      kind,
      node ? symbolLink(node.symbol) : html("span", "", "\u00a0"),
      stateLink(state),
    );
  });
  const tokens = left.tokens.map((token, index) =>
    html("span", index === 0 ? "frame next" : "frame", symbolLink(token)),
  );
  return html(
    "div",
    "tape",
    html("div", "", html("h3", "", "Stack"), html("div", "frames", top.isCut && "…", frames)),
    html("div", "", html("h3", "", "Input"), html("div", "frames", tokens, left.isCut && "…")),
  );
}

/** @param {Step} step */
function stateCard({ stack: { state }, token, move }) {
  /** @param {import("./data.js").Item} item */
  const isAtWork = ({ rule, dot }) =>
    move.kind === "reduce" ? move.rule === rule : data.rules[rule].rhs[dot] === token;
  const items = [...kernelItems(state), ...impliedItems(state).filter(isAtWork)];
  const verdicts = verdictsIn(state).filter((it) => it.token === token);
  return card(
    ["In state ", stateLink(state)],
    itemTable(items, 12),
    verdicts.length > 0 && decisionTable(state, verdicts),
  );
}

/**
 * @param {Step[]} steps @param {number[]} input @param {number} current
 * @param {(index: number) => void} go
 */
function stepTable(steps, input, current, go) {
  const first = Math.max(Math.min(current - STEPS_LISTED / 2, steps.length - STEPS_LISTED), 0);
  const rows = range(Math.min(STEPS_LISTED, steps.length)).map((row) => {
    const step = steps[first + row];
    const [top, left] = [stackTop(step), inputLeft(step, input)];
    const stack = top.frames.map(({ node, state }) => [
      node && ` ${data.symbols[node.symbol]} `,
      html("span", "faint", state),
    ]);
    const rest = left.tokens.map((token) => data.symbols[token]).join(" ");
    const line = html(
      "tr",
      first + row === current ? "current" : "",
      html("td", "remark", first + row + 1),
      html("td", "code", top.isCut && "…", stack),
      html("td", "code", rest, left.isCut && " …"),
      html("td", "", moveText(step)),
    );
    line.addEventListener("click", ({ target }) => {
      if (target instanceof Element && !target.closest("a, button")) go(first + row);
    });
    return line;
  });
  const titles = ["Step", "Stack", "Input", "Action"].map((title) => html("th", "", title));
  return html(
    "table",
    "rows steps",
    html("thead", "", html("tr", "", titles)),
    html("tbody", "", rows),
  );
}

/**
 * @param {Step[]} steps @param {number[]} input @param {number} initial
 * @param {(index: number) => void} onMove Told of each step that the reader goes to.
 */
export function stepper(steps, input, initial, onMove) {
  const slider = html("input", {
    type: "range",
    min: 0,
    max: steps.length - 1,
    "aria-label": "Step",
  });
  const [counter, now, rest] = [html("span", "remark"), html("div"), html("div")];
  /** @param {number} wanted */
  const go = (wanted) => {
    show(wanted);
    onMove(slider.valueAsNumber);
  };
  /** @param {number} wanted */
  const show = (wanted) => {
    slider.valueAsNumber = wanted;
    const index = slider.valueAsNumber;
    const step = steps[index];
    const roots = stackTop(step).frames.flatMap(({ node }) => (node ? [node] : []));
    const trees = roots.length > 0 ? forest("The trees on the stack", roots) : hint("None yet.");
    fill(counter, `Step ${index + 1} of ${steps.length}`);
    fill(now, tape(step, input), html("p", "move", moveText(step)));
    fill(
      rest,
      html("div", "halves", card("Trees", trees), stateCard(step)),
      card("Steps", stepTable(steps, input, index, go)),
    );
  };
  slider.addEventListener("input", () => go(slider.valueAsNumber));
  const controls = html(
    "div",
    "controls",
    button("", "Start", () => go(0)),
    button({ "data-key": "ArrowLeft", title: "Left arrow key" }, "Back", () =>
      go(slider.valueAsNumber - 1),
    ),
    button({ "data-key": "ArrowRight", title: "Right arrow key", class: "primary" }, "Step", () =>
      go(slider.valueAsNumber + 1),
    ),
    button("", "End", () => go(steps.length - 1)),
    slider,
    counter,
  );
  show(initial);
  return [card(null, controls, now), rest];
}
