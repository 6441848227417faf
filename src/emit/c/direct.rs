//! `--engine fast`: states and gotos as labels and switches, where that beats the tables.

use index_vec::{IndexVec, index_vec};
use indexmap::{IndexMap, IndexSet};
use rustc_hash::FxHashSet;

use super::tables::Tables;
use super::text;
use crate::base::ids::{NontermId, RuleId, Symbol, TermId};
use crate::emit::writer::Writer;
use crate::grammar::Grammar;
use crate::tables::machine::{Machine, Move};

/// Compilers take time that grows faster than the number of jumps in a function.
const MOST_JUMPS: usize = 10_000;
/// A look-up takes no branch, so it beats a switch that has many ways to go. The first of these
/// limits that keeps the code small enough is used.
const MOST_MOVES: [usize; 4] = [9, 4, 2, 1];
const MOST_CASES: usize = 64;
const CASES_PER_LINE: usize = 8;

/// The cases of a switch that lead to each move, and the move of all others.
struct Choice {
    cases: IndexMap<Move, Vec<u32>>,
    default: Move,
    /// Some move passes over a rule, which only the tables can show to a `YYLLOC_DEFAULT`.
    skips: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Label {
    /// Shifts the lookahead, and goes on with this move.
    Shift(Move),
    /// The value is on the stack; makes the rest of this move.
    Finish(Move),
    /// Has the lookahead; chooses among the moves of this state.
    Choose(u32),
    /// Replaces this many symbols with the result of an action.
    Result(NontermId, usize),
    Goto(NontermId),
}

impl std::fmt::Display for Label {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match *self {
            Self::Shift(Move::Enter(state)) => write!(out, "yyk_shift_{state}"),
            Self::Shift(Move::ShiftReduce(rule)) => write!(out, "yyk_shift_rule_{rule}"),
            Self::Finish(Move::Enter(state)) => write!(out, "yyk_state_{state}"),
            Self::Finish(Move::ShiftReduce(rule)) => write!(out, "yyk_fused_{rule}"),
            Self::Shift(Move::Reduce(rule)) | Self::Finish(Move::Reduce(rule)) => {
                write!(out, "yyk_rule_{rule}")
            }
            Self::Shift(Move::Error) | Self::Finish(Move::Error) => write!(out, "yyk_leave_code"),
            Self::Choose(state) => write!(out, "yyk_choose_{state}"),
            Self::Result(nonterminal, length) => {
                write!(out, "yyk_result_{nonterminal}_of_{length}")
            }
            Self::Goto(nonterminal) => write!(out, "yyk_goto_{nonterminal}"),
        }
    }
}

pub struct Direct<'a> {
    grammar: &'a Grammar,
    machine: &'a Machine<'a>,
    /// For each state, its moves on token codes, unless only the tables can make them.
    states: Vec<Option<Choice>>,
    gotos: IndexVec<NontermId, Choice>,
    /// A choice among more moves than this is left to the tables.
    most_moves: usize,
    /// The labels that some jump leads to. Compilers warn of any other.
    labels: IndexSet<Label>,
}

impl<'a> Direct<'a> {
    /// `None` if even the least code would take too long to compile.
    pub fn new(grammar: &'a Grammar, tables: &'a Tables<'a>, has_locations: bool) -> Option<Self> {
        let (machine, codes) = (&tables.machine, tables.own_codes());
        let (mut skipping_states, mut skipping_gotos) =
            (FxHashSet::default(), FxHashSet::default());
        for state in machine.states().filter(|_| has_locations) {
            machine.paths_after(state, |symbol, _| match symbol {
                Symbol::Term(_) => _ = skipping_states.insert(state),
                Symbol::Nonterm(left) => _ = skipping_gotos.insert(left),
            });
        }
        let states = machine.states().map(|state| {
            let entries = machine.entries(state);
            (entries.len() <= MOST_CASES && !tables.is_dead_end(state)).then(|| {
                // Only the tables see `error`.
                let entries = entries.into_iter().filter(|&(token, _)| token != TermId::ERROR);
                let cases = entries.filter_map(|(token, step)| Some((codes[token]?, step)));
                let skips =
                    has_locations && machine.is_merged(state) || skipping_states.contains(&state);
                Choice { cases: grouped(cases), default: machine.default_move(state), skips }
            })
        });
        let mut columns = index_vec![Vec::new(); grammar.nonterminals.len()];
        for state in machine.states() {
            for (nonterminal, step) in machine.gotos(state) {
                columns[nonterminal].push((state, step));
            }
        }
        let gotos = columns.into_iter_enumerated().map(|(nonterminal, column)| {
            let mut cases = grouped(column);
            let commonest = cases.iter().max_by_key(|(_, states)| states.len());
            let default = commonest.map_or(Move::Error, |(&step, _)| step);
            cases.shift_remove(&default);
            Choice { cases, default, skips: skipping_gotos.contains(&nonterminal) }
        });
        let mut direct = Self {
            grammar,
            machine,
            states: states.collect(),
            gotos: gotos.collect(),
            most_moves: 0,
            labels: IndexSet::new(),
        };
        for most_moves in MOST_MOVES {
            direct.most_moves = most_moves;
            if let Some(labels) = direct.reachable_labels() {
                return Some(Self { labels, ..direct });
            }
        }
        None
    }

    /// `None` if there would be too many jumps.
    fn reachable_labels(&self) -> Option<IndexSet<Label>> {
        let rules = self.grammar.rules.indices().filter(|&rule| self.finishes(rule));
        let mut labels: IndexSet<_> = rules.map(|it| self.after_action(it)).collect();
        let (mut done, mut jumps) = (0, self.grammar.rules.len());
        while let Some(&label) = labels.get_index(done).filter(|_| jumps <= MOST_JUMPS) {
            done += 1;
            self.block(label, &mut Writer::default(), &mut |target| {
                labels.insert(target);
                jumps += 1;
            });
        }
        (!labels.is_empty() && jumps <= MOST_JUMPS).then_some(labels)
    }

    fn pays(&self, choice: &Choice) -> bool {
        choice.cases.len() < self.most_moves
            && choice.cases.values().map(Vec::len).sum::<usize>() <= MOST_CASES
    }

    fn coded(&self, state: u32) -> Option<&Choice> {
        self.states[state as usize].as_ref().filter(|choice| self.pays(choice))
    }

    /// Whether the rule's case goes on in coded states.
    pub fn finishes(&self, id: RuleId) -> bool {
        let rule = &self.grammar.rules[id];
        let goto = &self.gotos[rule.lhs];
        rule.active && goto.default != Move::Error && self.pays(goto)
    }

    /// Whether coded states jump to the rule's case, at the label `yyk_action_N`.
    pub fn reduces(&self, rule: RuleId) -> bool {
        self.labels.contains(&Label::Finish(Move::Reduce(rule)))
    }

    fn after_action(&self, id: RuleId) -> Label {
        let rule = &self.grammar.rules[id];
        Label::Result(rule.lhs, rule.rhs.len())
    }

    pub fn write_end_of_case(&self, id: RuleId, out: &mut Writer) {
        writeln!(out, "    goto {};", self.after_action(id));
    }

    pub fn write(&self, out: &mut Writer) {
        for &label in self.labels.iter().filter(|&&label| label != Label::Finish(Move::Error)) {
            write!(out, "{label}:");
            if let Label::Goto(nonterminal) = label {
                write!(
                    out,
                    " /* {} */",
                    text::comment(&self.grammar.nonterminals[nonterminal].name)
                );
            }
            out.push("\n");
            self.block(label, out, &mut |_| {});
        }
    }

    /// Writes the code at a label, and tells `on_jump` where it leads.
    fn block(&self, label: Label, out: &mut Writer, on_jump: &mut dyn FnMut(Label)) {
        let mut jump = |out: &mut Writer, target: Label| {
            on_jump(target);
            writeln!(out, "goto {target};");
        };
        match label {
            Label::Finish(Move::Enter(state)) if self.coded(state).is_none() => {
                writeln!(out, "  yyk_move = {state}; goto yyk_enter;");
            }
            Label::Shift(Move::Enter(state)) if self.coded(state).is_none() => {
                writeln!(
                    out,
                    "  YYK_SHIFT (); YYK_ENTER ({state}); yyk_state = {state}; goto yyk_read;"
                );
            }
            Label::Shift(Move::Enter(state)) | Label::Finish(Move::Enter(state)) => {
                let has_shifted = matches!(label, Label::Shift(_));
                let shift = if has_shifted { "YYK_SHIFT (); " } else { "" };
                write!(out, "  {shift}YYK_ENTER ({state}); ");
                if self.machine.reads_lookahead(state) {
                    out.push(if has_shifted { "YYK_READ (); " } else { "YYK_LOOK (); " });
                    jump(out, Label::Choose(state));
                } else {
                    jump(out, Label::Finish(self.machine.default_move(state)));
                }
            }
            Label::Shift(step) => {
                out.push("  YYK_SHIFT (); ");
                jump(out, Label::Finish(step));
            }
            Label::Finish(Move::ShiftReduce(rule)) => {
                write!(out, "  YYK_ENTER (YYK_FUSED + {rule}); ");
                jump(out, Label::Finish(Move::Reduce(rule)));
            }
            Label::Finish(Move::Reduce(rule)) => {
                let length = self.grammar.rules[rule].rhs.len();
                writeln!(out, "  YYK_BEGIN_RULE ({rule}, {length}); goto yyk_action_{rule};");
            }
            Label::Result(nonterminal, length) => {
                write!(out, "  YYK_FINISH ({length}); ");
                jump(out, Label::Goto(nonterminal));
            }
            Label::Finish(Move::Error) => {}
            Label::Choose(state) => {
                let target = |step: Move| match step {
                    // The tables accept, as they report errors.
                    Move::ACCEPT => Label::Finish(Move::Error),
                    Move::Enter(_) | Move::ShiftReduce(_) => Label::Shift(step),
                    Move::Reduce(_) | Move::Error => Label::Finish(step),
                };
                let Some(choice) = self.coded(state) else { return };
                let last = if choice.default == Move::Error { "" } else { "YYK_CHECK_CODE (); " };
                if choice.skips {
                    out.push("  if (YYK_REPLAYS) goto yyk_leave_code;\n");
                }
                switch("yychar", choice, last, out, |out, step| jump(out, target(step)));
            }
            Label::Goto(nonterminal) => {
                let choice = &self.gotos[nonterminal];
                if choice.skips {
                    out.push("  if (YYK_REPLAYS) goto yyk_goto;\n");
                }
                switch("*yyk_top", choice, "", out, |out, step| jump(out, Label::Finish(step)));
            }
        }
    }
}

fn grouped(cases: impl IntoIterator<Item = (u32, Move)>) -> IndexMap<Move, Vec<u32>> {
    let mut groups: IndexMap<Move, Vec<u32>> = IndexMap::new();
    for (value, step) in cases {
        groups.entry(step).or_default().push(value);
    }
    groups
}

/// `last` is run before the jump of the default.
fn switch(
    subject: &str,
    choice: &Choice,
    last: &str,
    out: &mut Writer,
    mut jump: impl FnMut(&mut Writer, Move),
) {
    if choice.cases.is_empty() {
        write!(out, "  {last}");
        return jump(out, choice.default);
    }
    writeln!(out, "  switch ({subject}) {{");
    for (&step, values) in &choice.cases {
        for (index, value) in values.iter().enumerate() {
            if index % CASES_PER_LINE == 0 {
                out.fresh_line();
                out.push("  ");
            }
            write!(out, "case {value}: ");
        }
        jump(out, step);
    }
    write!(out, "  default: {last}");
    jump(out, choice.default);
    out.push("  }\n");
}
