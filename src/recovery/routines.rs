//! Finds the error entries of the table that each `%on-error` names.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use super::tokens::Tokens;
use super::walk::Walker;
use crate::base::diagnostic::Diagnostics;
use crate::base::ids::{ItemId, NontermId, StateId, Symbol, TermId};
use crate::base::source::Span;
use crate::grammar::declarations::{ErrorPlace, Routine};
use crate::resolve::Action;

/// A state, with one token or with every token that has no entry of its own.
type Cell = (StateId, Option<TermId>);

#[derive(Default)]
pub struct Routines {
    /// Indices into the grammar's routines.
    pub entries: BTreeMap<Cell, usize>,
}

impl Routines {
    pub fn new(walker: Walker<'_>, tokens: &Tokens, out: &mut Diagnostics) -> Self {
        let mut finder = Finder { walker, tokens, out, holders: FxHashMap::default() };
        let (declared, mut entries) = (&walker.grammar.declarations.routines, BTreeMap::new());
        for (index, routine) in declared.iter().enumerate() {
            for (clause, cells) in finder.cells(routine).unwrap_or_default() {
                let owners = cells.into_iter().map(|cell| *entries.entry(cell).or_insert(index));
                if let Some(owner) = owners.max().filter(|&owner| owner != index) {
                    (finder.out)
                        .error(clause, "an earlier %on-error handles every error in this place")
                        .related(declared[owner].span, "the earlier one");
                }
            }
        }
        Self { entries }
    }

    pub fn covers(&self, state: StateId, token: TermId) -> bool {
        [None, Some(token)].iter().any(|&token| self.entries.contains_key(&(state, token)))
    }
}

struct Finder<'a> {
    walker: Walker<'a>,
    tokens: &'a Tokens,
    out: &'a mut Diagnostics,
    /// For each item, the states that read a lookahead and have it in their kernel. Filled when needed.
    holders: FxHashMap<ItemId, Vec<StateId>>,
}

impl Finder<'_> {
    /// What each of its places names.
    fn cells(&mut self, routine: &Routine) -> Option<Vec<(Span, Vec<Cell>)>> {
        let end = self.tokens.end;
        let lexed = |(token, span)| (if token == TermId::END { end } else { token }, span);
        let mut on: Vec<_> = routine.on.iter().copied().map(lexed).map(Some).collect();
        let at_end = on.iter().flatten().find(|&&(token, _)| token == end);
        if let Some(&(_, span)) = at_end.filter(|_| routine.deletion.is_some()) {
            let message = format!("%{} cannot remove the end of the input", routine.edit_name());
            return self.refuse(span, message);
        }
        if on.is_empty() {
            on.push(None);
        }
        if let Some((token, span)) = routine.insertion.map(lexed) {
            self.check_insertion(token, span)?;
        }
        let inserts = routine.insertion.map(|(token, _)| token);
        let places = routine.places.iter().filter_map(|&(ref place, clause)| {
            let cells = match place {
                ErrorPlace::After(start, example) => {
                    let stack = self.read(*start, example)?;
                    self.example(clause, &stack, &on, inserts)
                }
                ErrorPlace::Items(items) => self.item(clause, items, &on, inserts),
            };
            Some((clause, cells?))
        });
        Some(places.collect())
    }

    fn check_insertion(&mut self, token: TermId, span: Span) -> Option<()> {
        if token == self.tokens.end {
            return self.refuse(span, "the end of the input cannot be inserted".to_owned());
        }
        let (grammar, name) = (self.walker.grammar, self.name(token));
        if self.tokens.has_payload[token] && !self.tokens.default_values.contains_key(&token) {
            let written = &grammar.terminals[token].name;
            self.out
                .error(span, format!("{name} carries a value, so it cannot be inserted"))
                .note(format!("give it one with `%default-value {{ ... }} {written}`"));
            return None;
        }
        if !self.tokens.insertable[token] {
            let message = format!("no rule takes {name} from the lexer, so it cannot be inserted");
            return self.refuse(span, message);
        }
        Some(())
    }

    /// The stack after an example, for the first start symbol that reads it all.
    fn read(
        &mut self,
        start: Option<NontermId>,
        example: &[(Symbol, Span)],
    ) -> Option<Vec<StateId>> {
        let (walker, grammar) = (self.walker, self.walker.grammar);
        let symbols: Vec<Symbol> = example.iter().map(|&(symbol, _)| symbol).collect();
        let entries = (0..grammar.entries.len())
            .filter(|&entry| start.is_none_or(|start| start == grammar.entries[entry].symbol));
        // If none does, the one that gets furthest is to blame.
        let readings = entries.map(|entry| walker.read(entry, &symbols));
        match readings.min_by_key(|reading| reading.as_ref().err().copied().map(Reverse))? {
            Ok(stack) => Some(stack),
            Err(index) => {
                let name = grammar.name(symbols[index]);
                let message = format!("this example does not parse: `{name}` cannot stand here");
                self.refuse(example[index].1, message)
            }
        }
    }

    fn example(
        &mut self,
        clause: Span,
        stack: &[StateId],
        on: &[Option<(TermId, Span)>],
        inserts: Option<TermId>,
    ) -> Option<Vec<Cell>> {
        let walker = self.walker;
        if let Some(token) = inserts.filter(|&token| !walker.takes(stack, token)) {
            return self.refuse(
                clause,
                format!("{} cannot be inserted after this example", self.name(token)),
            );
        }
        let entries = on.iter().map(|&on| {
            let token = on.map(|(token, _)| token);
            match (on, walker.error_state(stack, token)) {
                (Some((token, span)), _) if walker.takes(stack, token) => {
                    self.out
                        .error(span, format!("{} is no error after the example", self.name(token)))
                        .related(clause, "the example");
                    None
                }
                (_, None) => self.refuse(
                    clause,
                    "the parse ends with this example, so no error can follow".to_owned(),
                ),
                (_, Some(state)) => Some((state, token)),
            }
        });
        entries.collect()
    }

    fn item(
        &mut self,
        clause: Span,
        items: &[ItemId],
        on: &[Option<(TermId, Span)>],
        inserts: Option<TermId>,
    ) -> Option<Vec<Cell>> {
        let walker = self.walker;
        let states: Vec<StateId> = items.iter().flat_map(|&item| self.holders(item)).collect();
        if states.is_empty() {
            self.out
                .error(clause, "the parser never looks at a token in this place")
                .note("the dot must follow a symbol, and something must be able to come after it");
            return None;
        }
        if let Some(token) = inserts.filter(|&token| {
            states.iter().all(|&state| walker.action(state, token) == Action::Error)
        }) {
            return self
                .refuse(clause, format!("{} cannot be inserted at this item", self.name(token)));
        }
        let mut entries = Vec::new();
        for &on in on {
            let (token, before) = (on.map(|(token, _)| token), entries.len());
            let failing = states
                .iter()
                .filter(|&&state| !token.is_some_and(|token| walker.shifts(state, token)));
            entries.extend(failing.map(|&state| (state, token)));
            if let Some((token, span)) = on.filter(|_| entries.len() == before) {
                self.out
                    .error(span, format!("{} is no error at the item", self.name(token)))
                    .related(clause, "the item");
                return None;
            }
        }
        Some(entries)
    }

    fn holders(&mut self, item: ItemId) -> Vec<StateId> {
        let rows = self.walker.rows;
        if self.holders.is_empty() {
            for state in rows.states().filter(|&state| rows.reads_lookahead(state)) {
                for &item in &rows.resolved.automaton.states[state].kernel {
                    self.holders.entry(item).or_default().push(state);
                }
            }
        }
        self.holders.get(&item).cloned().unwrap_or_default()
    }

    fn name(&self, token: TermId) -> String {
        format!("`{}`", self.walker.grammar.terminals[token].name)
    }

    fn refuse<T>(&mut self, span: Span, message: String) -> Option<T> {
        self.out.error(span, message);
        None
    }
}
