// What src/report/views/page writes into the page. Symbols are numbers, tokens first.
// A `List` is an index into `lists`, where each is stored as pairs of a start and a length.

/**
 * @typedef {number} List
 * @typedef {"unopposed" | "reduce" | "shift" | "error" | "shift/reduce" | "reduce/reduce"} Verdict
 * @typedef {{ rule: number, dot: number, lookahead: List | null }} Item
 *
 * @typedef {object} Rule
 * @property {number} lhs
 * @property {number[]} rhs
 * @property {string | null} place Such as "line 3". For a rule of the library, that of its use.
 * @property {string[]} [uses] For a rule that expansion made, the places of its uses.
 * @property {string[]} [inlined] The places of the symbols that were inlined into it.
 * @property {number | null} precedence The token whose precedence it has.
 * @property {boolean} active
 * @property {boolean} accepts Reducing it ends the parse.
 *
 * @typedef {object} Nonterminal
 * @property {"named" | "action" | "hidden"} kind
 * @property {boolean} nullable
 * @property {List} first
 * @property {List} follow
 * @property {number | null} shortest The rule that leads to its shortest sentence.
 *
 * @typedef {object} Decision
 * @property {number} token
 * @property {boolean} conflict
 * @property {[rule: number, verdict: Verdict, reason: number][]} rules
 *
 * @typedef {object} State
 * @property {[rule: number, dot: number, lookahead: List | null][]} kernel
 * @property {List} targets Of all its transitions, the shifts that lost included.
 * @property {List[]} [follows] For each goto, the lookahead of that nonterminal's items.
 * @property {[rule: number, tokens: List][]} [reductions]
 * @property {number[]} [errors] The tokens that %nonassoc forbids.
 * @property {number} [fallback] The default reduction.
 * @property {boolean} [lax] The default reduction replaces `errors`.
 * @property {boolean} [accepts]
 * @property {[token: number, rules: number[]][]} [splits] What a GLR parser also reduces.
 * @property {Decision[]} [decisions]
 *
 * @typedef {object} Example
 * @property {number} start
 * @property {number[]} sentence
 * @property {number} position
 * @property {[symbol: number, depth: number, rule: number | null][]} tree Parents first.
 * @property {number} action The node that the action makes.
 *
 * @typedef {object} Reading
 * @property {boolean} shifts
 * @property {number} rule
 * @property {number} dot
 * @property {string} place
 * @property {string[]} uses
 * @property {Example | null} example
 *
 * @typedef {object} Conflict
 * @property {number} state
 * @property {number} token
 * @property {string} kind
 * @property {string} cause
 * @property {string} resolution
 * @property {boolean} unifying
 * @property {Reading[]} readings
 *
 * @typedef {{ line: number, added: boolean, text: string }} Change
 *
 * @typedef {object} Group
 * @property {string} title
 * @property {Conflict[]} conflicts
 * @property {{ advice: string, diff: Change[] } | null} fix
 * @property {string | null} noFix Which rule a fix could not edit.
 *
 * @typedef {object} Data
 * @property {string} name
 * @property {string} method
 * @property {{ rules: number, shiftReduce: number, reduceReduce: number }} counts
 * @property {string[]} symbols
 * @property {(string | null)[]} aliases Of each token, with the quotes.
 * @property {number} tokenCount
 * @property {List} inputTokens
 * @property {number} end The token that the lexer returns at the end of the input.
 * @property {boolean} staysAfterDiscard Recovery does not shift `error` anew for each token.
 * @property {string | null} recovery How the parser recovers, if the page cannot do the same.
 * @property {boolean} glr
 * @property {[word: string, token: number][]} spellings
 * @property {{ directive: string, tokens: number[] }[]} levels
 * @property {Nonterminal[]} nonterminals
 * @property {Rule[]} rules
 * @property {{ symbol: number, state: number, examples: number[][] }[]} starts
 * @property {State[]} states
 * @property {{ line: number | null, message: string, notes: string[] }[]} warnings
 * @property {Group[]} groups
 * @property {string[]} reasons
 * @property {number[][]} lists
 */

/** @type {Data} */
export const data = JSON.parse(document.getElementById("data")?.textContent ?? "");

export const END = 0;
export const ERROR = 1;

/** @param {List} index */
export function list(index) {
  const runs = data.lists[index];
  const numbers = [];
  for (let run = 0; run < runs.length; run += 2) {
    for (let step = 0; step < runs[run + 1]; step++) numbers.push(runs[run] + step);
  }
  return numbers;
}

/** @param {List} index @param {number} number */
export function listHas(index, number) {
  const runs = data.lists[index];
  return runs.some((start, at) => at % 2 === 0 && start <= number && number < start + runs[at + 1]);
}

/** @param {number} count */
export function range(count) {
  return Array.from({ length: count }, (_, index) => index);
}

/**
 * Remembers the first result of `make`.
 * @template T @param {() => T} make @returns {() => T}
 */
export function once(make) {
  /** @type {{ value: T } | undefined} */
  let made;
  return () => (made ??= { value: make() }).value;
}

/** @template T @param {(key: number) => T} make @returns {(key: number) => T} */
export function memoised(make) {
  /** @type {Map<number, T>} */
  const made = new Map();
  return (key) => {
    const value = made.get(key) ?? make(key);
    made.set(key, value);
    return value;
  };
}

/** @template T @param {T[]} values @param {(value: T) => string} key @returns {T[][]} */
export function grouped(values, key) {
  /** @type {Map<string, T[]>} */
  const groups = new Map();
  for (const value of values) {
    const group = groups.get(key(value));
    if (group) group.push(value);
    else groups.set(key(value), [value]);
  }
  return [...groups.values()];
}
