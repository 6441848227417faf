//! The `.output` file and the conflict summary in the form that ocamlyacc and byacc give them. People read
//! them beside the runtime's traces, and some builds compare them with stored copies.

use super::{dotted, reach};
use crate::base::ids::{RuleId, StateId, TermId};
use crate::base::words::counted;
use crate::emit::writer::Writer;
use crate::grammar::Grammar;
use crate::resolve::{Action, Conflicts, Decision, Resolved, Verdict};
use crate::tables::Rows;

/// Such as `1 shift/reduce conflict, 2 reduce/reduce conflicts.`
pub fn conflict_sentence(conflicts: Conflicts) -> String {
    let kinds = [
        (conflicts.shift_reduce, "shift/reduce conflict"),
        (conflicts.reduce_reduce, "reduce/reduce conflict"),
    ];
    let parts: Vec<_> = kinds
        .into_iter()
        .filter(|&(count, _)| count > 0)
        .map(|(count, noun)| counted(count, noun))
        .collect();
    parts.join(", ") + "."
}

/// The lines for standard error; none if all is well.
pub fn summary(grammar: &Grammar, rows: &Rows) -> Vec<String> {
    let unused = never_reduced(grammar, &rows.resolved).len();
    let conflicts = rows.resolved.conflicts();
    let unused = (unused > 0).then(|| format!("{} never reduced", counted(unused, "rule")));
    unused.into_iter().chain(conflicts.any().then(|| conflict_sentence(conflicts))).collect()
}

pub fn output(grammar: &Grammar, rows: &Rows) -> Vec<u8> {
    let mut report = Report { grammar, rows, out: Writer::default() };
    report.rules();
    for state in rows.states() {
        report.state(state);
    }
    report.totals();
    report.out.finish()
}

/// What byacc adds at the end: the index and the external number of each symbol.
pub fn symbol_table(grammar: &Grammar) -> Vec<u8> {
    let tokens = grammar.terminals.iter().map(|token| (u64::from(token.code), &token.name));
    let highest = tokens.clone().map(|(code, _)| code).max().unwrap_or_default();
    let nonterminals = (highest + 1..).zip(grammar.nonterminals.iter().map(|other| &other.name));
    let mut out = Writer::default();
    out.push("\ngrammar parser grammar\nsymbol# value# symbol\n");
    for (index, (number, name)) in tokens.chain(nonterminals).enumerate() {
        writeln!(out, "{index:6} {number:6}  {name}");
    }
    out.finish()
}

struct Report<'a> {
    grammar: &'a Grammar,
    rows: &'a Rows,
    out: Writer,
}

impl Report<'_> {
    fn rules(&mut self) {
        let mut previous = None;
        for (id, rule) in self.grammar.rules.iter_enumerated() {
            let name = &self.grammar.nonterminals[rule.lhs].name;
            if previous == Some(rule.lhs) {
                write!(self.out, "{:4}  {} |", id.raw(), " ".repeat(name.len()));
            } else {
                write!(
                    self.out,
                    "{}{:4}  {name} :",
                    if previous.is_some() { "\n" } else { "" },
                    id.raw()
                );
            }
            for &symbol in &rule.rhs {
                write!(self.out, " {}", self.grammar.name(symbol));
            }
            self.out.push("\n");
            previous = Some(rule.lhs);
        }
        self.out.push("\x0c\n");
    }

    fn item(&mut self, id: RuleId, dot: Option<usize>) {
        let rule = &self.grammar.rules[id];
        let name = |symbol| self.grammar.name(symbol);
        let mut words = match dot {
            Some(dot) => dotted::words(&rule.rhs, dot, reach(rule.rhs.len()), name),
            None => rule.rhs.iter().copied().map(name).collect(),
        };
        words.insert(0, ":");
        writeln!(
            self.out,
            "\t{} {}  ({id})",
            self.grammar.nonterminals[rule.lhs].name,
            words.join(" ")
        );
    }

    fn state(&mut self, id: StateId) {
        let resolved = &self.rows.resolved;
        let state = &resolved.automaton.states[id];
        if id > 0 {
            self.out.push("\n\n");
        }
        for decision in resolved.decisions[id].iter().filter(|decision| decision.conflicts.any()) {
            self.conflicts(id, decision);
        }
        writeln!(self.out, "state {id}");
        for &item in &state.kernel {
            self.item(self.grammar.items[item].rule, Some(self.grammar.dot(item)));
        }
        let offered = self.offered_reductions(id);
        for &rule in offered.iter().filter(|&&rule| self.grammar.rules[rule].rhs.is_empty()) {
            self.item(rule, Some(0));
        }
        self.out.push("\n");
        self.actions(id, !offered.is_empty());
        if !state.gotos.is_empty() {
            self.out.push("\n");
        }
        for &(nonterminal, target) in &state.gotos {
            writeln!(self.out, "\t{}  goto {target}", self.grammar.nonterminals[nonterminal].name);
        }
    }

    /// The rules that precedence has not removed from every token, even if they lose a conflict.
    fn offered_reductions(&self, id: StateId) -> Vec<RuleId> {
        let resolved = &self.rows.resolved;
        let mut offered: Vec<RuleId> =
            resolved.tokens_won(id).into_iter().filter(|won| won.1 > 0).map(|won| won.0).collect();
        let contenders = resolved.decisions[id].iter().flat_map(|decision| &decision.reductions);
        offered
            .extend(contenders.filter(|(_, verdict)| is_conflict(*verdict)).map(|&(rule, _)| rule));
        offered.sort_unstable();
        offered.dedup();
        offered
    }

    /// Each loser is named beside the first action that precedence left standing.
    fn conflicts(&mut self, id: StateId, decision: &Decision) {
        let token = &self.grammar.terminals[decision.token].name;
        let mut standing = decision.standing();
        let (kind, first) = match decision.chosen {
            Action::Shift(target) => ("shift", format!("shift {target}")),
            Action::Accept => {
                ("shift", standing.next().map(|_| "accept".to_owned()).unwrap_or_default())
            }
            Action::Reduce(_) | Action::Error => (
                "reduce",
                standing.next().map(|(rule, _)| format!("reduce {rule}")).unwrap_or_default(),
            ),
        };
        for (rule, _) in standing.filter(|(_, verdict)| is_conflict(*verdict)) {
            writeln!(self.out, "{id}: {kind}/reduce conflict ({first}, reduce {rule}) on {token}");
        }
    }

    fn actions(&mut self, id: StateId, offers_reductions: bool) {
        let state = &self.rows.resolved.automaton.states[id];
        if state.accepts {
            self.out.push("\t$end  accept\n");
        }
        let entries = self.rows.entries(id);
        let name = |token: TermId| &self.grammar.terminals[token].name;
        for &(token, action) in &entries {
            if let Action::Shift(target) = action {
                writeln!(self.out, "\t{}  shift {target}", name(token));
            }
        }
        let kept = self.rows.resolved.beside_accept(id);
        if let Some(rule) = kept.filter(|_| kept != self.rows.default_reduction(id)) {
            writeln!(self.out, "\t$end  reduce {rule}");
        }
        for &(token, action) in &entries {
            if let Action::Reduce(rule) = action {
                writeln!(self.out, "\t{}  reduce {rule}", name(token));
            }
        }
        match self.rows.default_reduction(id) {
            Some(rule) => writeln!(self.out, "\t.  reduce {rule}"),
            None if !offers_reductions && !state.shifts.is_empty() => self.out.push("\t.  error\n"),
            None => {}
        }
    }

    fn totals(&mut self) {
        let resolved = &self.rows.resolved;
        let unused = never_reduced(self.grammar, resolved);
        if !unused.is_empty() {
            self.out.push("\n\nRules never reduced:\n");
        }
        for rule in unused {
            self.item(rule, None);
        }
        if resolved.conflicts().any() {
            self.out.push("\n\n");
        }
        for (state, decisions) in resolved.decisions.iter_enumerated() {
            let conflicts = Conflicts::of(decisions);
            if conflicts.any() {
                writeln!(self.out, "State {state} contains {}", conflict_sentence(conflicts));
            }
        }
        let Grammar { terminals, nonterminals, rules, .. } = self.grammar;
        writeln!(
            self.out,
            "\n\n{} terminals, {} nonterminals",
            terminals.len(),
            nonterminals.len()
        );
        writeln!(self.out, "{} grammar rules, {} states", rules.len(), self.rows.states().len());
    }
}

fn never_reduced(grammar: &Grammar, resolved: &Resolved) -> Vec<RuleId> {
    let states = resolved.automaton.states.indices();
    let kept: Vec<RuleId> = states.filter_map(|state| resolved.beside_accept(state)).collect();
    let mut rules = resolved.rules_never_reduced(grammar);
    rules.retain(|rule| !kept.contains(rule));
    rules
}

fn is_conflict(verdict: Verdict) -> bool {
    matches!(verdict, Verdict::ShiftConflict | Verdict::ReduceConflict)
}
