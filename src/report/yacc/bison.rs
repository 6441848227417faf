//! The `.output` file in the form that bison gives it, in ASCII, with bison's numbers.

use std::collections::BTreeSet;

use super::{dotted, reach};
use crate::automaton::lr0::Closure;
use crate::base::ids::{ItemId, NontermId, RuleId, StateId, Symbol, TermId};
use crate::base::source::Source;
use crate::emit::writer::Writer;
use crate::grammar::Grammar;
use crate::options::Options;
use crate::profile::DefaultReductions;
use crate::resolve::bison_numbers::Numbers;
use crate::resolve::{Action, Conflicts, Decision, Reason, Verdict, by_precedence};
use crate::tables::Rows;

/// What `--report` can add to the description of each state.
#[derive(Clone, Copy, Debug, Default)]
pub struct Details {
    pub itemsets: bool,
    pub lookaheads: bool,
    pub solved: bool,
}

pub fn output(
    source: &Source,
    grammar: &Grammar,
    options: &Options,
    rows: &Rows,
    details: Details,
) -> Vec<u8> {
    let token_names = grammar.terminals.iter().map(|token| match &token.alias {
        Some(alias) => source.lossy(alias.span).into_owned(),
        None => token.name.clone(),
    });
    let mut report = Report {
        source,
        grammar,
        rows,
        details,
        has_defaults: options.profile.default_reductions != DefaultReductions::Accepting,
        token_names: token_names.collect(),
        numbers: Numbers::new(grammar, &rows.resolved),
        closure: Closure::new(grammar),
        out: Writer::default(),
    };
    report.useless();
    report.conflicts();
    report.rule_list("Grammar", grammar.rules.indices().filter(|&id| grammar.rules[id].active));
    report.symbols();
    report.states();
    report.out.finish()
}

struct Report<'a> {
    source: &'a Source,
    grammar: &'a Grammar,
    rows: &'a Rows,
    details: Details,
    has_defaults: bool,
    token_names: Vec<String>,
    numbers: Numbers,
    closure: Closure,
    out: Writer,
}

/// A symbol, and what the parser does on it.
type Line = (String, String);

impl Report<'_> {
    fn name(&self, symbol: Symbol) -> &str {
        match symbol {
            Symbol::Term(token) => &self.token_names[token.index()],
            Symbol::Nonterm(_) => self.grammar.name(symbol),
        }
    }

    fn token(&self, token: TermId) -> String {
        self.name(Symbol::Term(token)).to_owned()
    }

    fn name_list(&mut self, title: &str, symbols: impl Iterator<Item = Symbol>) {
        let names: String = symbols.map(|symbol| format!("    {}\n", self.name(symbol))).collect();
        if !names.is_empty() {
            writeln!(self.out, "{title}\n\n{names}\n");
        }
    }

    /// `12 lhs: a b`, or `12    | a b` after a rule of the same nonterminal.
    fn rule_line(&self, id: RuleId, dot: Option<usize>, previous: Option<NontermId>) -> String {
        let rule = &self.grammar.rules[id];
        let mut words = match dot {
            Some(dot) => {
                dotted::words(&rule.rhs, dot, reach(rule.rhs.len()), |symbol| self.name(symbol))
            }
            None => rule.rhs.iter().map(|&symbol| self.name(symbol)).collect(),
        };
        if rule.rhs.is_empty() {
            words.insert(0, "%empty");
        }
        let lhs = &self.grammar.nonterminals[rule.lhs].name;
        let lead = if previous == Some(rule.lhs) {
            format!("{}|", " ".repeat(lhs.len()))
        } else {
            format!("{lhs}:")
        };
        format!("  {:3} {lead} {}", self.numbers.rule(id), words.join(" "))
    }

    fn rule_list(&mut self, title: &str, rules: impl Iterator<Item = RuleId>) {
        let mut previous = None;
        for id in rules {
            let lhs = self.grammar.rules[id].lhs;
            match previous {
                None => writeln!(self.out, "{title}\n"),
                Some(other) if other != lhs => self.out.push("\n"),
                Some(_) => {}
            }
            let line = self.rule_line(id, None, previous.replace(lhs));
            writeln!(self.out, "{line}");
        }
        if previous.is_some() {
            self.out.push("\n\n");
        }
    }

    fn useless(&mut self) {
        let grammar = self.grammar;
        let useless = grammar.nonterminals.indices().filter(|&id| !is_useful(grammar, id));
        self.name_list("Nonterminals useless in grammar", useless.map(Symbol::Nonterm));

        let mut used = vec![false; grammar.terminals.len()];
        let in_rules = grammar.rules.iter().filter(|rule| rule.active).flat_map(|rule| &rule.rhs);
        let named = grammar.rules.iter().filter_map(|rule| rule.prec_token);
        let built_in = [TermId::END, TermId::ERROR].into_iter().chain(grammar.undefined);
        for token in in_rules.filter_map(|symbol| symbol.as_term()).chain(named).chain(built_in) {
            used[token.index()] = true;
        }
        let unused = grammar.terminals.indices().filter(|token| !used[token.index()]);
        self.name_list("Terminals unused in grammar", unused.map(Symbol::Term));

        let is_active = |id: &RuleId| grammar.rules[*id].active;
        let dropped = grammar.rules.indices().filter(|id| !is_active(id));
        self.rule_list("Rules useless in grammar", dropped);
        let beaten = self.rows.resolved.rules_never_reduced(grammar).into_iter().filter(is_active);
        self.rule_list("Rules useless in parser due to conflicts", beaten);
    }

    fn conflicts(&mut self) {
        for (state, decisions) in self.rows.resolved.decisions.iter_enumerated() {
            let conflicts = Conflicts::of(decisions);
            let counts = [(conflicts.shift_reduce, "shift"), (conflicts.reduce_reduce, "reduce")];
            let counts = counts.iter().filter(|(count, _)| *count > 0);
            let counts: Vec<_> = counts.map(|(n, kind)| format!("{n} {kind}/reduce")).collect();
            if conflicts.any() {
                let number = self.numbers.state(state);
                writeln!(self.out, "State {number} conflicts: {}", counts.join(", "));
            }
        }
        if self.rows.resolved.conflicts().any() {
            self.out.push("\n\n");
        }
    }

    fn symbol_heading(&mut self, symbol: Symbol, number: usize) {
        let tag = self.grammar.tag(symbol).map(|tag| format!(" <{}>", self.source.lossy(tag)));
        let heading = format!("    {}{} ({number})", self.name(symbol), tag.unwrap_or_default());
        self.out.push(heading);
    }

    fn rule_numbers(&mut self, rules: &[RuleId]) {
        for &rule in rules {
            write!(self.out, " {}", self.numbers.rule(rule));
        }
        self.out.push("\n");
    }

    fn symbols(&mut self) {
        let grammar = self.grammar;
        let token_count = grammar.terminals.len();
        let index = |symbol| match symbol {
            Symbol::Term(token) => token.index(),
            Symbol::Nonterm(nonterminal) => token_count + nonterminal.index(),
        };
        let mut users = vec![Vec::new(); token_count + grammar.nonterminals.len()];
        for (id, rule) in grammar.rules.iter_enumerated().filter(|(_, rule)| rule.active) {
            for &symbol in &rule.rhs {
                if users[index(symbol)].last() != Some(&id) {
                    users[index(symbol)].push(id);
                }
            }
        }

        self.out.push("Terminals, with rules where they appear\n\n");
        let mut tokens: Vec<TermId> = grammar.terminals.indices().collect();
        tokens.sort_by_key(|&token| grammar.terminals[token].code);
        for token in tokens.into_iter().filter(|&token| Some(token) != grammar.undefined) {
            self.symbol_heading(Symbol::Term(token), grammar.terminals[token].code as usize);
            self.rule_numbers(&users[token.index()]);
        }

        self.out.push("\n\nNonterminals, with rules where they appear\n\n");
        let useful = grammar.nonterminals.indices().filter(|&id| is_useful(grammar, id));
        for (place, id) in useful.enumerate() {
            self.symbol_heading(Symbol::Nonterm(id), token_count + place);
            self.out.push("\n        on left:");
            self.rule_numbers(&grammar.active_rules(id).collect::<Vec<_>>());
            let users = &users[index(Symbol::Nonterm(id))];
            if !users.is_empty() {
                self.out.push("        on right:");
                self.rule_numbers(users);
            }
        }
    }

    fn states(&mut self) {
        let mut finals = self.numbers.finals().to_vec().into_iter().peekable();
        for state in self.rows.states().map(Some).chain([None]) {
            let next = state.map_or(usize::MAX, |state| self.numbers.state(state));
            while let Some((number, accepting)) = finals.next_if(|&(number, _)| number < next) {
                writeln!(self.out, "\n\nState {number}\n");
                // The items of `$accept` come first in a kernel.
                let item = self.rows.resolved.automaton.states[accepting].kernel[0] + 1;
                self.items(accepting, &[item]);
                self.block(vec![("$default".to_owned(), "accept".to_owned())]);
            }
            if let Some(state) = state {
                self.state(state);
            }
        }
    }

    fn state(&mut self, id: StateId) {
        let resolved = &self.rows.resolved;
        let state = &resolved.automaton.states[id];
        writeln!(self.out, "\n\nState {}\n", self.numbers.state(id));
        let mut items = state.kernel.clone();
        if self.details.itemsets {
            items = self.closure.of(self.grammar, &items).iter().map(|&(item, _)| item).collect();
            items.sort_unstable();
        }
        self.items(id, &items);

        let actions = resolved.actions(id, self.rows.default_reduction(id));
        let shifts = actions.iter().filter_map(|&(token, action)| {
            let target = match action {
                Action::Shift(target) => self.numbers.state(target),
                Action::Accept => self.numbers.after_end(&resolved.automaton, id),
                Action::Reduce(_) | Action::Error => return None,
            };
            Some((self.token(token), format!("shift, and go to state {target}")))
        });
        self.block(shifts.collect());
        self.block(self.errors(&resolved.decisions[id]));
        self.block(self.reductions(id, &actions));
        let gotos = state.gotos.iter().map(|&(nonterminal, target)| {
            let name = self.grammar.nonterminals[nonterminal].name.clone();
            (name, format!("go to state {}", self.numbers.state(target)))
        });
        self.block(gotos.collect());
        if self.details.solved {
            self.solved(&resolved.decisions[id]);
        }
    }

    fn items(&mut self, state: StateId, items: &[ItemId]) {
        let mut previous = None;
        for &item in items {
            let rule = self.grammar.items[item].rule;
            let lhs = self.grammar.rules[rule].lhs;
            let line = self.rule_line(rule, Some(self.grammar.dot(item)), previous.replace(lhs));
            self.out.push(line);
            if self.details.lookaheads
                && self.grammar.items[item].next.is_none()
                && let Some(tokens) = self.lookahead(state, rule)
            {
                write!(self.out, "  [{}]", tokens.join(", "));
            }
            self.out.push("\n");
        }
    }

    /// The tokens that precedence has left to a reduction, unless the state needs no lookahead.
    fn lookahead(&self, id: StateId, rule: RuleId) -> Option<Vec<String>> {
        let resolved = &self.rows.resolved;
        let state = &resolved.automaton.states[id];
        let has_choice = state.reductions.len() > 1
            || state.shiftable().next().is_some()
            || !resolved.decisions[id].is_empty();
        let place = state.reductions.binary_search_by_key(&rule, |reduction| reduction.rule).ok();
        let reduction = &state.reductions[place.filter(|_| has_choice || !self.has_defaults)?];
        let stands = |&token: &TermId| {
            let decision = resolved.decision(id, token);
            decision.is_none_or(|decision| standing(decision).any(|other| other == rule))
        };
        let tokens = resolved.automaton.lookahead(reduction).iter().filter(stands);
        Some(tokens.map(|token| self.token(token)).collect())
    }

    /// Lines in two columns, after a blank one.
    fn block(&mut self, lines: Vec<Line>) {
        let Some(width) = lines.iter().map(|(name, _)| name.chars().count()).max() else { return };
        self.out.push("\n");
        for (name, action) in lines {
            write!(self.out, "    {name}");
            self.out.indent(width + 2 - name.chars().count());
            writeln!(self.out, "{action}");
        }
    }

    /// In the order of the rules that cause them.
    fn errors(&self, decisions: &[Decision]) -> Vec<Line> {
        let causes = decisions.iter().filter_map(|decision| {
            let cause =
                decision.reductions.iter().find(|(_, verdict)| *verdict == Verdict::Nonassoc);
            Some((cause?.0, decision.token)).filter(|_| decision.chosen == Action::Error)
        });
        let line = |(_, token)| (self.token(token), "error (nonassociative)".to_owned());
        causes.collect::<BTreeSet<_>>().into_iter().map(line).collect()
    }

    /// A reduction that loses a conflict stands in brackets. The default one is listed for a token
    /// only where it beats another.
    fn reductions(&self, id: StateId, actions: &[(TermId, Action)]) -> Vec<Line> {
        let resolved = &self.rows.resolved;
        let default = self.rows.default_reduction(id);
        let text = |rule: RuleId| {
            let lhs = &self.grammar.nonterminals[self.grammar.rules[rule].lhs].name;
            format!("reduce using rule {} ({lhs})", self.numbers.rule(rule))
        };
        let mut entries: Vec<(TermId, String)> = Vec::new();
        for &(token, action) in actions {
            if let Action::Reduce(rule) = action {
                entries.push((token, text(rule)));
            }
        }
        for decision in &resolved.decisions[id] {
            let losers = standing(decision).filter(|&rule| decision.chosen != Action::Reduce(rule));
            let mut unlisted = default.filter(|&rule| decision.chosen == Action::Reduce(rule));
            for rule in losers {
                entries.extend(unlisted.take().map(|winner| (decision.token, text(winner))));
                entries.push((decision.token, format!("[{}]", text(rule))));
            }
        }
        entries.sort_by_key(|&(token, _)| token);
        let lines = entries.into_iter().map(|(token, text)| (self.token(token), text));
        lines.chain(default.map(|rule| ("$default".to_owned(), text(rule)))).collect()
    }

    fn solved(&mut self, decisions: &[Decision]) {
        let mut lines = Vec::new();
        for decision in decisions.iter().filter(|decision| decision.has_shift) {
            let token = self.token(decision.token);
            for &(id, _) in &decision.reductions {
                // The decision does not keep this for a rule that then loses to another.
                let verdict = by_precedence(self.grammar, decision.token, id);
                let rival = || {
                    let rival = self.grammar.rules[id].precedence_token();
                    rival.map(|rival| self.token(rival)).unwrap_or_default()
                };
                let outcome = match verdict {
                    Verdict::Reduce(Reason::Level) => format!("reduce ({token} < {})", rival()),
                    Verdict::Shift(Reason::Level) => format!("shift ({} < {token})", rival()),
                    Verdict::Reduce(Reason::Associativity) => format!("reduce (%left {token})"),
                    Verdict::Shift(Reason::Associativity) => format!("shift (%right {token})"),
                    Verdict::Nonassoc => format!("an error (%nonassoc {token})"),
                    _ => continue,
                };
                lines.push((self.numbers.rule(id), format!("token {token} resolved as {outcome}")));
                if !matches!(verdict, Verdict::Shift(_)) {
                    break;
                }
            }
        }
        lines.sort_by_key(|&(rule, _)| rule);
        if !lines.is_empty() {
            self.out.push("\n");
        }
        for (rule, rest) in lines {
            writeln!(self.out, "    Conflict between rule {rule} and {rest}.");
        }
    }
}

fn is_useful(grammar: &Grammar, nonterminal: NontermId) -> bool {
    grammar.active_rules(nonterminal).next().is_some()
}

/// The rules that precedence has not removed from the token.
fn standing(decision: &Decision) -> impl Iterator<Item = RuleId> + '_ {
    decision.standing().map(|(rule, _)| rule)
}
