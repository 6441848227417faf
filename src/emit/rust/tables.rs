//! The tables and constants that the engine reads, and the functions that look moves up.

use super::code;
use super::plan::Plan;
use super::tokens::Tokens;
use crate::base::ids::{Symbol, TermId};
use crate::emit::writer::Writer;
use crate::grammar::Grammar;
use crate::options::Engine;
use crate::syntax::ast::ReferenceKind;
use crate::syntax::code::Word;
use crate::tables::compact::{Actions, Comb, Compact, Gotos};
use crate::tables::machine::Machine;
use crate::tables::width;

/// A plain matrix is quicker than a packed one for as long as it stays in the cache.
const MOST_FAST_CELLS: usize = 1 << 17;

pub fn write(plan: &Plan<'_>, tokens: &Tokens<'_>, machine: &Machine<'_>, out: &mut Writer) {
    let grammar = plan.input.grammar;
    let compact = match plan.input.options.engine {
        Engine::Standard => Compact::new(grammar, machine),
        Engine::Fast => Compact::dense_up_to(MOST_FAST_CELLS, grammar, machine),
    };
    let max_depth = plan.settings.max_depth.map_or("usize::MAX".to_owned(), |it| it.to_string());
    writeln!(out, "pub type State = u{};", width::bits(&[compact.coding.states]));
    writeln!(out, "pub const STATES: usize = {};", compact.coding.states);
    writeln!(out, "pub const RULES: usize = {};", compact.coding.rules);
    writeln!(out, "pub const UNKNOWN: usize = {};", compact.unknown_token);
    writeln!(out, "pub const MAX_DEPTH: usize = {max_depth};");
    writeln!(out, "pub const KEEPS_SPANS: bool = {};", keeps_spans(plan));
    writeln!(out, "pub const KEEPS_CAUGHT: bool = {};", has_control(plan));
    writeln!(
        out,
        "pub const RECOVERS: bool = {};\n",
        plan.input.options.recovers || uses_error(grammar)
    );
    tokens.write_tables(TermId::from_raw(compact.unknown_token), out);

    let stack = |symbol: Option<Symbol>| symbol.and_then(|it| plan.stacks.of(it)).unwrap_or(0);
    let nonterminals = grammar.nonterminals.indices().map(Symbol::Nonterm);
    let columns: [(&str, Vec<u32>); 4] = [
        ("RULE_LENGTHS", grammar.rules.iter().map(|rule| rule.rhs.len() as u32).collect()),
        ("RULE_SYMBOLS", grammar.rules.iter().map(|rule| rule.lhs.raw()).collect()),
        ("STATE_STACKS", machine.symbols.iter().copied().map(stack).collect()),
        ("SYMBOL_STACKS", nonterminals.map(Some).map(stack).collect()),
    ];
    for (name, values) in &columns {
        array(name, values, out);
    }
    // The planner of recovery needs a token in every state.
    let is_dead_end = |&state: &u32| !plan.input.options.recovers && machine.is_dead_end(state);
    write_actions(&compact, &machine.states().filter(is_dead_end).collect::<Vec<_>>(), out);
    write_gotos(&compact, out);
}

/// Spans cost time, so the stack has them only if an action reads one or may fail.
fn keeps_spans(plan: &Plan<'_>) -> bool {
    let actions = plan.input.grammar.rules.iter().filter_map(|rule| rule.action.as_ref());
    let may_fail =
        |word: &Word<'_>| matches!(word.text, b"?" | b"return" | b"report" | b"error" | b"abort");
    plan.input.options.switches.locations
        || plan.settings.error_type.is_some()
        || actions.flat_map(|action| &action.steps).any(|step| {
            step.code.references.iter().any(|reference| reference.kind == ReferenceKind::Location)
                || code::words(plan.input.source.bytes(step.code.body)).iter().any(may_fail)
        })
}

/// Whether any action could ask `yy` for the latest error.
fn has_control(plan: &Plan<'_>) -> bool {
    let actions = plan.input.grammar.rules.iter().filter_map(|rule| rule.action.as_ref());
    (actions.flat_map(|action| &action.steps))
        .any(|step| code::may_use(&code::words_in(plan.input.source, step.code.body), "yy"))
}

fn uses_error(grammar: &Grammar) -> bool {
    grammar.rules.iter().any(|rule| rule.rhs.contains(&Symbol::Term(TermId::ERROR)))
}

fn array(name: &str, values: &[u32], out: &mut Writer) {
    writeln!(out, "pub static {name}: [u{}; {}] = [", width::bits(values), values.len());
    out.numbers(values.iter().copied(), 4, b',');
    out.push("];\n");
}

fn comb(prefix: &str, comb: &Comb, out: &mut Writer) {
    for (name, values) in [("BASES", &comb.base), ("CHECKS", &comb.check), ("MOVES", &comb.value)] {
        array(&format!("{prefix}_{name}"), values, out);
    }
}

fn function(signature: &str, body: &str, out: &mut Writer) {
    writeln!(out, "\n#[inline]\npub fn {signature} {{\n    {body}\n}}");
}

fn write_actions(compact: &Compact, dead_ends: &[u32], out: &mut Writer) {
    let (mut reads, action) = match &compact.actions {
        Actions::Dense(moves) => {
            let reads: Vec<u32> = compact.reads_lookahead.iter().map(|&it| it.into()).collect();
            array("READS", &reads, out);
            array("ACTIONS", moves, out);
            let action = format!("ACTIONS[state * {} + column] as usize", compact.tokens);
            ("READS[state] != 0".to_owned(), action)
        }
        Actions::Packed { own, no_lookahead, shared_row, shared } => {
            comb("ACTION", own, out);
            array("SHARED_ROWS", shared_row, out);
            array("SHARED_MOVES", shared, out);
            array("DEFAULTS", &compact.default, out);
            let action = "let slot = ACTION_BASES[state] as usize + column;
    if ACTION_CHECKS[slot] as usize == column {
        return ACTION_MOVES[slot] as usize;
    }
    match SHARED_MOVES[SHARED_ROWS[state] as usize + column] {
        0 => DEFAULTS[state] as usize,
        shared => shared as usize,
    }";
            (format!("ACTION_BASES[state] as usize != {no_lookahead}"), action.to_owned())
        }
    };
    if !dead_ends.is_empty() {
        let states: Vec<String> = dead_ends.iter().map(u32::to_string).collect();
        reads += &format!(" && !core::matches!(state, {})", states.join(" | "));
    }
    function("reads(state: usize) -> bool", &reads, out);
    function("action(state: usize, column: usize) -> usize", &action, out);
}

fn write_gotos(compact: &Compact, out: &mut Writer) {
    out.push("\n");
    let body = match &compact.gotos {
        Gotos::Dense(moves) => {
            array("GOTOS", moves, out);
            format!("GOTOS[state * {} + symbol] as usize", compact.nonterminals)
        }
        Gotos::Packed { exceptions, default } => {
            comb("GOTO", exceptions, out);
            array("GOTO_DEFAULTS", default, out);
            "let slot = GOTO_BASES[symbol] as usize + state;
    if GOTO_CHECKS[slot] as usize == state {
        return GOTO_MOVES[slot] as usize;
    }
    GOTO_DEFAULTS[symbol] as usize"
                .to_owned()
        }
    };
    function("goto(state: usize, symbol: usize) -> usize", &body, out);
}
