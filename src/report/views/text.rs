//! The report as text: rules, precedence, FIRST and FOLLOW, then each state.

use std::io::{self, Write};

use indexmap::IndexSet;

use super::columns;
use super::facts::{Extent, Facts};
use super::wording;
use crate::automaton::lr0::Closure;
use crate::base::ids::{NontermId, SetId, StateId, TermId};
use crate::resolve::Verdict;
use crate::tables::contests;

/// A larger set is given a name, and is spelt out once.
const MOST_TOKENS_IN_PLACE: usize = 12;
const LINE_WIDTH: usize = 100;

struct Report<'a> {
    out: &'a mut dyn Write,
    facts: &'a Facts<'a>,
    named_sets: IndexSet<SetId>,
}

pub fn write(out: &mut dyn Write, facts: &Facts<'_>, extent: &Extent) -> io::Result<()> {
    let summary = wording::summary(facts.grammar, facts.method, facts.rows);
    writeln!(out, "{}: {summary}", facts.source.name())?;
    let mut report = Report { out, facts, named_sets: IndexSet::new() };
    if extent.states.len() == facts.rows.states().len() {
        writeln!(report.out, "\nRules\n")?;
        rules(report.out, facts)?;
        report.precedence()?;
        report.nonterminals()?;
    }
    let mut closure = extent.closures.then(|| Closure::new(facts.grammar));
    for &state in &extent.states {
        report.items(state, closure.as_mut())?;
        report.actions(state)?;
        report.decisions(state)?;
    }
    report.sets()
}

pub fn rules(out: &mut dyn Write, facts: &Facts<'_>) -> io::Result<()> {
    let grammar = facts.grammar;
    let rows = grammar.rules.iter_enumerated().map(|(id, rule)| {
        let mut text = grammar.rule_text(id, None);
        text.extend(rule.prec_token.map(|token| format!(" %prec {}", facts.token(token))));
        text.extend((rule.choice.dprec > 0).then(|| format!(" %dprec {}", rule.choice.dprec)));
        text.extend(rule.choice.merger_name().map(|function| format!(" %merge <{function}>")));
        let remark = if rule.active { "" } else { "(useless)" }.to_owned();
        [id.to_string(), text, wording::provenance(facts.source, rule).unwrap_or_default(), remark]
    });
    columns::write_all(out, "  ", &rows.collect::<Vec<_>>())
}

impl Report<'_> {
    fn set(&mut self, set: SetId) -> String {
        let names: Vec<&str> = self.facts.tokens(set).take(MOST_TOKENS_IN_PLACE + 1).collect();
        if names.len() <= MOST_TOKENS_IN_PLACE {
            return names.join(" ");
        }
        format!("<set {}>", self.named_sets.insert_full(set).0 + 1)
    }

    fn block<const N: usize>(&mut self, rows: &[[String; N]]) -> io::Result<()> {
        if !rows.is_empty() {
            writeln!(self.out)?;
        }
        columns::write_all(self.out, "  ", rows)
    }

    fn precedence(&mut self) -> io::Result<()> {
        let rows = wording::levels(self.facts.grammar).map(|(directive, tokens)| {
            let names: Vec<&str> =
                tokens.into_iter().map(|token| self.facts.token(token)).collect();
            [directive.to_owned(), names.join(" ")]
        });
        let rows: Vec<_> = rows.collect();
        if !rows.is_empty() {
            writeln!(self.out, "\nPrecedence, loosest first")?;
        }
        self.block(&rows)
    }

    fn nonterminals(&mut self) -> io::Result<()> {
        let (grammar, sets) = (self.facts.grammar, &self.facts.first_follow);
        let mut rows = vec![["Name", "Nullable", "FIRST", "FOLLOW"].map(String::from)];
        for (id, nonterminal) in grammar.nonterminals.iter_enumerated() {
            if id != NontermId::ACCEPT {
                let nullable = if nonterminal.nullable { "yes" } else { "no" }.to_owned();
                let [first, follow] = [sets.first[id], sets.follow[id]].map(|set| self.set(set));
                rows.push([nonterminal.name.clone(), nullable, first, follow]);
            }
        }
        writeln!(self.out, "\nNonterminals")?;
        self.block(&rows)
    }

    fn items(&mut self, state: StateId, closure: Option<&mut Closure>) -> io::Result<()> {
        let facts = self.facts;
        let rows = facts.items(state, closure).into_iter().map(|shown| {
            let mark = if shown.is_kernel { "" } else { "+ " };
            let lookahead = shown.lookahead.map(|set| self.set(set)).filter(|set| !set.is_empty());
            let lookahead = lookahead.map(|set| format!("[{set}]")).unwrap_or_default();
            [mark.to_owned() + &wording::item(facts.grammar, shown.item), lookahead]
        });
        let rows: Vec<_> = rows.collect();
        writeln!(self.out, "\nState {state}")?;
        self.block(&rows)
    }

    fn actions(&mut self, state: StateId) -> io::Result<()> {
        let facts = self.facts;
        let on = |token: TermId, action: String| [facts.token(token).to_owned(), action];
        let mut rows =
            Vec::from_iter(facts.accepts(state).then(|| on(TermId::END, "accept".into())));
        rows.extend(facts.shifts(state).map(|(token, to)| on(token, format!("shift {to}"))));
        rows.extend(facts.forbidden(state).map(|token| on(token, "error".into())));
        for reduction in &facts.reductions[state] {
            let (rule, text) = (reduction.rule, facts.grammar.rule_text(reduction.rule, None));
            rows.push([self.set(reduction.lookahead), format!("reduce {rule} ({text})")]);
        }
        let default = facts.rows.default_reduction(state);
        rows.extend(default.map(|rule| ["(otherwise)".to_owned(), format!("reduce {rule}")]));
        rows.extend(facts.state(state).gotos.iter().map(|&(nonterminal, to)| {
            [facts.grammar.nonterminals[nonterminal].name.clone(), format!("go to {to}")]
        }));
        self.block(&rows)
    }

    fn decisions(&mut self, state: StateId) -> io::Result<()> {
        let facts = self.facts;
        let mut rows = Vec::new();
        for decision in &facts.resolved.decisions[state] {
            let token = facts.token(decision.token);
            let contest = contests::on(facts.rows, state, decision.token);
            let others = contest.map_or_else(Vec::new, |contest| contest.other_reductions);
            for &(rule, verdict) in &decision.reductions {
                if others.contains(&rule) {
                    let outcome = format!("also reduce {rule}, on a branch of its own");
                    rows.push([format!("Conflict on {token}:"), outcome]);
                    continue;
                }
                let (kind, outcome) = match verdict {
                    Verdict::Unopposed => continue,
                    Verdict::Reduce(_) => ("Precedence", format!("reduce {rule}, not shift")),
                    Verdict::Shift(_) => ("Precedence", format!("shift, not reduce {rule}")),
                    Verdict::Nonassoc => ("Precedence", format!("neither shift nor reduce {rule}")),
                    Verdict::ShiftConflict => ("Conflict", format!("shift, not reduce {rule}")),
                    Verdict::ReduceConflict => ("Conflict", format!("not reduce {rule}")),
                };
                let reason = wording::reason(facts.grammar, decision.token, rule, verdict);
                rows.push([format!("{kind} on {token}:"), format!("{outcome}, since {reason}")]);
            }
        }
        self.block(&rows)
    }

    fn sets(&mut self) -> io::Result<()> {
        for (&set, number) in self.named_sets.iter().zip(1usize..) {
            writeln!(self.out, "\nSet {number}\n")?;
            let mut line = " ".to_owned();
            for name in self.facts.tokens(set) {
                if line.len() + name.len() >= LINE_WIDTH && line.len() > 1 {
                    writeln!(self.out, "{}", std::mem::replace(&mut line, " ".to_owned()))?;
                }
                line.extend([" ", name]);
            }
            writeln!(self.out, "{line}")?;
        }
        Ok(())
    }
}
