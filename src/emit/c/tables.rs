//! The arrays of a C parser.

use index_vec::IndexVec;
use rustc_hash::FxHashSet;

use super::settings::Settings;
use super::symbols::{self, Symbols};
use super::text;
use crate::base::ids::{RuleId, Symbol, TermId};
use crate::emit::writer::Writer;
use crate::emit::{Input, Job};
use crate::grammar::{Grammar, Origin};
use crate::resolve::bison_numbers::Numbers;
use crate::tables::compact::{Actions, Compact, Gotos};
use crate::tables::machine::Machine;
use crate::tables::{passes_value_on, width};

/// How far beyond the usual range a token's code may lie and still be looked up in an array.
const SPARE_CODES: u32 = 4096;

pub struct Tables<'a> {
    job: &'a Job<'a>,
    symbols: Symbols<'a>,
    pub machine: Machine<'a>,
    pub compact: Compact,
    /// Whether a rule may be left out that a trace would show.
    pub bypasses: bool,
    /// The kind of each code, up to the last that is not far beyond the others.
    kinds: Vec<u32>,
}

pub fn uses_error(grammar: &Grammar) -> bool {
    grammar.items.iter().any(|item| item.next == Some(Symbol::Term(TermId::ERROR)))
}

/// Whether nothing could tell that a unit rule was never reduced.
fn may_bypass(input: &Input<'_>, settings: &Settings<'_>) -> bool {
    // After YYERROR, Berkeley's parsers may go on from the very state that they were reducing in.
    if input.options.recovers || settings.berkeley && uses_error(input.grammar) {
        return false;
    }
    settings.bypass.unwrap_or_else(|| {
        let mut windows = input.source.text().windows("debug".len());
        let mentions_trace = windows.any(|word| word == b"DEBUG" || word == b"debug");
        // Any header may define YYLLOC_DEFAULT.
        !(settings.trace || mentions_trace || settings.locations)
    })
}

fn is_invisible(input: &Input<'_>, settings: &Settings<'_>, id: RuleId) -> bool {
    let (source, grammar, rule) = (input.source, input.grammar, &input.grammar.rules[id]);
    let sides = [Symbol::Nonterm(rule.lhs), rule.rhs[0]];
    let tags = sides.map(|side| grammar.tag(side).map(|tag| source.bytes(tag)));
    let destructors = sides.map(|side| settings.destructors.of(side).map(|hook| hook.code.span));
    let ignores_types = rule.action.is_none() && destructors[0].is_none();
    passes_value_on(source, rule)
        && destructors[0] == destructors[1]
        && (ignores_types || tags[0] == tags[1])
}

pub fn array(name: &str, values: &[u32], out: &mut Writer) {
    let element = match width::bits(values) {
        8 => "unsigned char",
        16 => "unsigned short",
        _ => "int",
    };
    writeln!(out, "YYK_TABLE {element} {name}[] = {{");
    out.numbers(values.iter().copied(), 2, b',');
    out.push("};\n");
}

/// Puts side by side the numbers that are read together, so that they share a cache line.
fn records(name: &str, fields: &[&[u32]], out: &mut Writer) {
    let record = |index: usize| fields.iter().map(move |field| field[index]);
    array(name, &(0..fields[0].len()).flat_map(record).collect::<Vec<_>>(), out);
}

impl<'a> Tables<'a> {
    pub fn new(job: &'a Job<'a>, settings: &'a Settings<'a>) -> Self {
        let (input, grammar) = (&job.input, job.input.grammar);
        let symbols = Symbols { input, settings };
        let may_bypass = may_bypass(input, settings);
        let is_bypassed = |rule: RuleId| may_bypass && is_invisible(input, settings, rule);
        let machine = Machine::bypassing(grammar, job.rows, is_bypassed);
        let compact = Compact::new(grammar, &machine);
        let mut unit_rules = grammar.rules.indices().filter(|&id| grammar.rules[id].rhs.len() == 1);

        let codes = || grammar.terminals.indices().map(|token| (symbols.code(token), token));
        let bound = SPARE_CODES + 2 * compact.tokens;
        let last = codes().map(|(code, _)| code).filter(|&code| code <= bound).max().unwrap_or(0);
        let mut kinds = vec![compact.unknown_token; last as usize + 1];
        for (code, token) in codes().rev().filter(|&(code, _)| code <= last) {
            kinds[code as usize] = token.raw();
        }
        Self { job, symbols, machine, compact, bypasses: unit_rules.any(is_bypassed), kinds }
    }

    fn grammar(&self) -> &'a Grammar {
        self.job.input.grammar
    }

    /// The codes that are too high for `yytranslate`, in order, each with its token.
    fn far_codes(&self) -> Vec<(u32, TermId)> {
        let codes =
            self.grammar().terminals.indices().map(|token| (self.symbols.code(token), token));
        let mut far: Vec<_> =
            codes.filter(|&(code, _)| code as usize >= self.kinds.len()).collect();
        far.sort_unstable();
        far.dedup_by_key(|&mut (code, _)| code);
        far
    }

    /// Each token's code, unless an earlier token has the same.
    pub fn own_codes(&self) -> IndexVec<TermId, Option<u32>> {
        let mut taken = FxHashSet::default();
        let codes = self.grammar().terminals.indices().map(|token| self.symbols.code(token));
        codes.map(|code| taken.insert(code).then_some(code)).collect()
    }

    pub fn flag(&self, name: &str) -> Option<bool> {
        Some(match name {
            "dense" => matches!(self.compact.actions, Actions::Dense(_)),
            "shared-rows" => self.has_shared_rows(),
            "far-codes" => !self.far_codes().is_empty(),
            "beside-accept" => self.beside_accept().is_some(),
            "dead-ends" => self.dead_ends().next().is_some(),
            "bypasses" => self.bypasses,
            _ => return None,
        })
    }

    fn has_shared_rows(&self) -> bool {
        let tokens = self.compact.tokens as usize;
        matches!(&self.compact.actions, Actions::Packed { shared, .. } if shared.len() > tokens)
    }

    /// Whether the state reports an error without calling the lexer.
    pub fn is_dead_end(&self, state: u32) -> bool {
        !self.symbols.settings.berkeley
            && self.job.recovery.is_none()
            && self.machine.is_dead_end(state)
    }

    fn dead_ends(&self) -> impl Iterator<Item = u32> {
        self.machine.states().filter(|&state| self.is_dead_end(state))
    }

    fn beside_accept(&self) -> Option<RuleId> {
        let resolved = &self.job.rows.resolved;
        let accepting = resolved.automaton.states.position(|state| state.accepts)?;
        resolved.beside_accept(accepting).filter(|_| self.grammar().entries.len() == 1)
    }

    fn state_fields(&self) -> usize {
        2 + usize::from(self.has_shared_rows())
    }

    pub fn number(&self, name: &str) -> Option<u32> {
        let (grammar, compact) = (self.grammar(), &self.compact);
        Some(match (name, &compact.actions) {
            ("token-count", _) => compact.tokens,
            ("nonterminal-count", _) => compact.nonterminals,
            ("rule-count", _) => compact.coding.rules,
            ("state-count", _) => compact.coding.states,
            ("state-fields", _) => self.state_fields() as u32,
            ("beside-accept", _) => self.beside_accept()?.raw(),
            ("unknown-token", _) => compact.unknown_token,
            ("last-listed-code", _) => self.kinds.len() as u32 - 1,
            ("highest-code", _) => {
                grammar.terminals.indices().map(|it| self.symbols.code(it)).max()?
            }
            ("error-code", _) => self.symbols.code(TermId::ERROR),
            ("undefined-code", _) => self.symbols.code(grammar.undefined?),
            ("no-lookahead", &Actions::Packed { no_lookahead, .. }) => no_lookahead,
            ("accepting-state", _) => {
                self.job.rows.resolved.automaton.states.position(|it| it.accepts)?.raw()
            }
            _ => return None,
        })
    }

    /// Returns false if the slot is not one of ours.
    pub fn write(&self, name: &str, out: &mut Writer) -> bool {
        match name {
            "arrays" => self.write_moves(out),
            "pushed-symbols" => self.write_pushed_symbols(out),
            "trace-arrays" => self.write_trace_arrays(out),
            "far-codes" => {
                for (code, token) in self.far_codes() {
                    writeln!(out, "  case {code}: return {token};");
                }
            }
            "dead-ends" => self.dead_ends().for_each(|state| writeln!(out, "  case {state}:")),
            "names-by-code" => {
                for &kind in &self.kinds {
                    match self.grammar().terminals.get(TermId::from_raw(kind)) {
                        Some(token) => writeln!(out, "  {},", text::string(&token.name)),
                        None => out.push("  0,\n"),
                    }
                }
            }
            "rule-texts" => {
                for rule in &self.grammar().rules {
                    let names = rule.rhs.iter().map(|&symbol| self.grammar().name(symbol));
                    let words = [&self.grammar().nonterminals[rule.lhs].name, ":"].into_iter();
                    let words: Vec<&str> = words.chain(names).collect();
                    writeln!(out, "  {},", text::string(words.join(" ")));
                }
            }
            "translatable" => {
                let marks = symbols::all(self.grammar()).map(|it| self.symbols.is_translatable(it));
                array("yyk_translatable", &marks.map(u32::from).collect::<Vec<_>>(), out);
            }
            _ => return false,
        }
        true
    }

    fn write_moves(&self, out: &mut Writer) {
        let (rules, compact) = (&self.grammar().rules, &self.compact);
        out.push("/* The kind of each token code. */\n");
        array("yytranslate", &self.kinds, out);
        out.push("\n/* The left side and the length of each rule. */\n");
        let sides: Vec<u32> = rules.iter().map(|rule| compact.tokens + rule.lhs.raw()).collect();
        array("yyr1", &sides, out);
        array("yyr2", &rules.iter().map(|rule| rule.rhs.len() as u32).collect::<Vec<_>>(), out);
        out.push("\n/* The moves of each state on tokens. */\n");
        match &compact.actions {
            Actions::Dense(codes) => {
                let reads: Vec<u32> = compact.reads_lookahead.iter().map(|&it| it.into()).collect();
                array("yyk_reads", &reads, out);
                array("yyk_defaults", &compact.default, out);
                array("yyk_actions", codes, out);
            }
            Actions::Packed { own, shared_row, shared, .. } => {
                let fields = [&own.base[..], &compact.default, shared_row];
                records("yyk_states", &fields[..self.state_fields()], out);
                records("yyk_actions", &[&own.check, &own.value], out);
                if self.has_shared_rows() {
                    array("yyk_shared", shared, out);
                }
            }
        }
        out.push("\n/* The moves on each nonterminal. */\n");
        match &compact.gotos {
            Gotos::Dense(_) => {
                let column =
                    |left| self.machine.states().map(move |state| compact.goto(state, left));
                array(
                    "yyk_gotos",
                    &(0..compact.nonterminals).flat_map(column).collect::<Vec<_>>(),
                    out,
                );
            }
            Gotos::Packed { exceptions, default } => {
                records("yyk_lefts", &[&exceptions.base, default], out);
                records("yyk_gotos", &[&exceptions.check, &exceptions.value], out);
            }
        }
    }

    fn write_pushed_symbols(&self, out: &mut Writer) {
        let fused = self.grammar().rules.iter().map(|rule| rule.rhs.last().copied());
        let pushed = self.machine.symbols.iter().copied().chain(fused);
        let numbers = pushed.map(|symbol| symbol.map_or(0, |symbol| self.symbols.number(symbol)));
        array("yyk_symbols", &numbers.collect::<Vec<_>>(), out);
    }

    fn write_trace_arrays(&self, out: &mut Writer) {
        let (grammar, automaton) = (self.grammar(), &self.job.rows.resolved.automaton);
        let numbers = Numbers::new(grammar, automaton);
        let berkeley = self.symbols.settings.berkeley;
        let number = |state| if berkeley { usize::from(state) } else { numbers.state(state) };
        let accepting = automaton.states.position(|state| state.accepts);
        let after_end = accepting.map_or(0, |state| numbers.after_end(automaton, state));
        let fused = self.machine.fused_origins(grammar).into_iter();
        let fused = fused.map(|state| state.map_or(after_end, number));
        let states = self.machine.origins.iter().copied().map(number).chain(fused);
        array("yyk_state_numbers", &states.map(|it| it as u32).collect::<Vec<_>>(), out);
        let rules: Vec<u32> = grammar.rules.indices().map(|id| numbers.rule(id) as u32).collect();
        array("yyk_rule_numbers", &rules, out);
        let lines = grammar.rules.iter().map(|rule| match rule.origin {
            Origin::Accept => 0,
            _ => self.job.input.source.position(rule.span.start).line as u32,
        });
        array("yyrline", &lines.collect::<Vec<_>>(), out);
    }
}
