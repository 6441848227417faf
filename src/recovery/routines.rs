//! Reads each `%on-error`, and finds the error entries of the table that it names.

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;

use rustc_hash::FxHashMap;

use super::declared;
use super::tokens::Tokens;
use super::walk::Walker;
use crate::base::diagnostic::Diagnostics;
use crate::base::ids::{ItemId, StateId, Symbol, TermId};
use crate::base::source::{Source, Span};
use crate::resolve::Action;
use crate::syntax::ast::{Argument, Directive, SymbolName};

const CLAUSES: [&str; 6] = ["after", "item", "on", "insert", "delete", "replace"];

pub struct Routine {
    pub message: String,
    pub inserts: Option<TermId>,
    pub deletes: bool,
    span: Span,
}

#[derive(Default)]
pub struct Routines {
    pub list: Vec<Routine>,
    /// Indices into the list. No token stands for every token that has no entry of its own.
    pub entries: BTreeMap<(StateId, Option<TermId>), usize>,
}

/// A state that a clause names, for one token or for all.
type Named = Vec<(StateId, Option<TermId>)>;

impl Routines {
    pub fn new(
        source: &Source,
        walker: Walker<'_>,
        tokens: &Tokens,
        out: &mut Diagnostics,
    ) -> Self {
        let mut reader = Reader {
            source,
            walker,
            tokens,
            out,
            holders: FxHashMap::default(),
            routines: Self::default(),
        };
        let groups = walker.grammar.directives.chunk_by(|_, next| CLAUSES.contains(&next.name));
        for group in groups {
            match group {
                [head, clauses @ ..] if head.name == "on-error" => reader.routine(head, clauses),
                _ => {
                    if let Some(stray) = group.iter().find(|clause| CLAUSES.contains(&clause.name))
                    {
                        reader
                            .out
                            .error(stray.span, format!("%{} must follow an %on-error", stray.name));
                    }
                }
            }
        }
        reader.routines
    }

    pub fn covers(&self, state: StateId, token: TermId) -> bool {
        [None, Some(token)].iter().any(|&token| self.entries.contains_key(&(state, token)))
    }
}

struct Reader<'a> {
    source: &'a Source,
    walker: Walker<'a>,
    tokens: &'a Tokens,
    out: &'a mut Diagnostics,
    /// For each item, the states that read a lookahead and have it in their kernel. Filled when needed.
    holders: FxHashMap<ItemId, Vec<StateId>>,
    routines: Routines,
}

impl Reader<'_> {
    fn routine(&mut self, head: &Directive, clauses: &[Directive]) {
        let [Argument::Symbol(SymbolName::String(text))] = &head.arguments[..] else { return };
        let message =
            String::from_utf8(text.value.clone()).ok().filter(|text| !text.contains('\0'));
        let Some(message) = message else {
            self.out.error(text.span, "a message must be UTF-8, with no zero byte");
            return;
        };
        let named = |names: &'static [&str]| {
            clauses.iter().filter(move |clause| names.contains(&clause.name))
        };
        let mut on: Vec<Option<(TermId, Span)>> = Vec::new();
        for argument in named(&["on"]).flat_map(|clause| &clause.arguments) {
            let Some(token) = self.token(argument) else { return };
            on.push(Some((token, argument.span())));
        }
        let mut routine = Routine { message, inserts: None, deletes: false, span: head.span };
        let mut edits = named(&["insert", "delete", "replace"]);
        if edits.next().is_some_and(|edit| self.edit(edit, &on, &mut routine).is_none()) {
            return;
        }
        if let Some(second) = edits.next() {
            self.out.error(second.span, "an %on-error makes only one edit");
        }
        if named(&["after", "item"]).next().is_none() {
            self.out
                .error(head.span, "this %on-error names no place")
                .note("add `%after` and an example, or `%item` and a rule with a dot in it");
        }
        if on.is_empty() {
            on.push(None);
        }
        let inserts = routine.inserts;
        self.routines.list.push(routine);
        for place in named(&["after", "item"]) {
            let entries = match place.name {
                "after" => self.example(place, &on, inserts),
                _ => self.item(place, &on, inserts),
            };
            entries.into_iter().for_each(|entries| self.claim(place, entries));
        }
    }

    fn edit(
        &mut self,
        edit: &Directive,
        on: &[Option<(TermId, Span)>],
        routine: &mut Routine,
    ) -> Option<()> {
        routine.deletes = edit.name != "insert";
        if let Some(&(_, span)) =
            on.iter().flatten().find(|(token, _)| routine.deletes && *token == self.tokens.end)
        {
            return self.refuse(span, format!("%{} cannot remove the end of the input", edit.name));
        }
        let Some(argument) = edit.arguments.first() else { return Some(()) };
        let token = self.token(argument)?;
        routine.inserts = Some(token);
        if token == self.tokens.end {
            return self
                .refuse(argument.span(), "the end of the input cannot be inserted".to_owned());
        }
        let name = self.name(token);
        if self.tokens.has_payload[token] && !self.tokens.default_values.contains_key(&token) {
            self.out
                .error(argument.span(), format!("{name} carries a value, so it cannot be inserted"))
                .note(format!(
                    "give it one with `%default-value {{ ... }} {}`",
                    self.walker.grammar.terminals[token].name
                ));
            return None;
        }
        if !self.tokens.insertable[token] {
            let message = format!("no rule takes {name} from the lexer, so it cannot be inserted");
            return self.refuse(argument.span(), message);
        }
        Some(())
    }

    fn example(
        &mut self,
        place: &Directive,
        on: &[Option<(TermId, Span)>],
        inserts: Option<TermId>,
    ) -> Option<Named> {
        let (walker, grammar) = (self.walker, self.walker.grammar);
        let (head, arguments) = self.split_head(place);
        let symbols = self.symbols(arguments)?;
        let start = match head {
            Some(head) => Some(declared::symbol(self.source, grammar, head, self.out)?),
            None => None,
        };
        let entries = (0..grammar.entries.len()).filter(|&entry| {
            start.is_none_or(|start| start == Symbol::Nonterm(grammar.entries[entry].symbol))
        });
        // The first start symbol that reads it all, or else the one that gets furthest.
        let readings = entries.map(|entry| walker.read(entry, &symbols));
        let stack = match readings
            .min_by_key(|reading| reading.as_ref().err().map(|&index| std::cmp::Reverse(index)))
        {
            None => {
                return self.refuse(
                    head?.span(),
                    format!("`{}` is not a start symbol", grammar.name(start?)),
                );
            }
            Some(Err(index)) => {
                let message = format!(
                    "this example does not parse: `{}` cannot stand here",
                    grammar.name(symbols[index])
                );
                return self.refuse(arguments[index].span(), message);
            }
            Some(Ok(stack)) => stack,
        };
        if let Some(token) = inserts.filter(|&token| !walker.takes(&stack, token)) {
            return self.refuse(
                place.span,
                format!("{} cannot be inserted after this example", self.name(token)),
            );
        }
        let entries = on.iter().map(|&on| {
            let token = on.map(|(token, _)| token);
            match (on, walker.error_state(&stack, token)) {
                (Some((token, span)), _) if walker.takes(&stack, token) => {
                    self.out
                        .error(span, format!("{} is no error after the example", self.name(token)))
                        .related(place.span, "the example");
                    None
                }
                (_, None) => self.refuse(
                    place.span,
                    "the parse ends with this example, so no error can follow".to_owned(),
                ),
                (_, Some(state)) => Some((state, token)),
            }
        });
        entries.collect()
    }

    fn item(
        &mut self,
        place: &Directive,
        on: &[Option<(TermId, Span)>],
        inserts: Option<TermId>,
    ) -> Option<Named> {
        let walker = self.walker;
        let states = self.items(place)?.into_iter().flat_map(|item| self.holders(item));
        let states: Vec<StateId> = states.collect();
        if states.is_empty() {
            self.out
                .error(place.span, "the parser never looks at a token in this place")
                .note("the dot must follow a symbol, and something must be able to come after it");
            return None;
        }
        if let Some(token) = inserts.filter(|&token| {
            states.iter().all(|&state| walker.action(state, token) == Action::Error)
        }) {
            return self.refuse(
                place.span,
                format!("{} cannot be inserted at this item", self.name(token)),
            );
        }
        let mut entries = Named::new();
        for &on in on {
            let (token, before) = (on.map(|(token, _)| token), entries.len());
            let failing = states
                .iter()
                .filter(|&&state| !token.is_some_and(|token| walker.shifts(state, token)));
            entries.extend(failing.map(|&state| (state, token)));
            if let Some((token, span)) = on.filter(|_| entries.len() == before) {
                self.out
                    .error(span, format!("{} is no error at the item", self.name(token)))
                    .related(place.span, "the item");
                return None;
            }
        }
        Some(entries)
    }

    /// Mid-rule actions are not written, and the dot may stand on either side of one.
    fn items(&mut self, place: &Directive) -> Option<Vec<ItemId>> {
        let grammar = self.walker.grammar;
        let (head, arguments) = self.split_head(place);
        let mut halves = arguments.split(|argument| self.source.bytes(argument.span()) == b".");
        let (Some(head), Some(before), Some(after), None) =
            (head, halves.next(), halves.next(), halves.next())
        else {
            return self.refuse(
                place.span,
                "%item takes a rule with one dot in it, as in `sum: sum '+' . term`".to_owned(),
            );
        };
        let lhs = declared::symbol(self.source, grammar, head, self.out)?;
        let (before, after) = (self.symbols(before)?, self.symbols(after)?);
        let written = |symbols: &[Symbol], wanted: &[Symbol]| {
            let is_action = |symbol: &&Symbol| {
                symbol.as_nonterm().is_some_and(|id| {
                    grammar.nonterminals[id].kind == crate::grammar::NonterminalKind::MidRule
                })
            };
            symbols.iter().filter(|symbol| !is_action(symbol)).eq(wanted)
        };
        let whole = [&before[..], &after[..]].concat();
        let rules = lhs.as_nonterm().into_iter().flat_map(|lhs| &grammar.nonterminals[lhs].rules);
        let mut rules = rules.map(|&rule| &grammar.rules[rule]);
        let Some(rule) = rules.find(|rule| written(&rule.rhs, &whole)) else {
            return self.refuse(place.span, format!("`{}` has no such rule", grammar.name(lhs)));
        };
        let dots = before.len()..=rule.rhs.len() - after.len();
        Some(
            dots.filter(|&dot| written(&rule.rhs[..dot], &before))
                .map(|dot| rule.first_item + dot)
                .collect(),
        )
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

    /// Gives the latest routine those entries that no earlier one has.
    fn claim(&mut self, place: &Directive, entries: Named) {
        let routine = self.routines.list.len() - 1;
        let owners = entries.into_iter().map(|entry| match self.routines.entries.entry(entry) {
            Entry::Vacant(vacant) => *vacant.insert(routine),
            Entry::Occupied(taken) => *taken.get(),
        });
        if let Some(owner) = owners.max().filter(|&owner| owner != routine) {
            self.out
                .error(place.span, "an earlier %on-error handles every error in this place")
                .related(self.routines.list[owner].span, "the earlier one");
        }
    }

    /// The name before a colon, if there is one, and the other arguments.
    fn split_head<'d>(&self, place: &'d Directive) -> (Option<&'d Argument>, &'d [Argument]) {
        match &place.arguments[..] {
            [head, colon, rest @ ..] if self.source.bytes(colon.span()) == b":" => {
                (Some(head), rest)
            }
            all => (None, all),
        }
    }

    fn symbols(&mut self, arguments: &[Argument]) -> Option<Vec<Symbol>> {
        let symbols = arguments
            .iter()
            .map(|argument| declared::symbol(self.source, self.walker.grammar, argument, self.out));
        symbols.collect()
    }

    fn token(&mut self, argument: &Argument) -> Option<TermId> {
        match declared::symbol(self.source, self.walker.grammar, argument, self.out)? {
            Symbol::Term(TermId::END) => Some(self.tokens.end),
            Symbol::Term(token) if token != TermId::ERROR => Some(token),
            other => {
                let message =
                    format!("`{}` is not a token of the input", self.walker.grammar.name(other));
                self.refuse(argument.span(), message)
            }
        }
    }

    fn name(&self, token: TermId) -> String {
        format!("`{}`", self.walker.grammar.terminals[token].name)
    }

    fn refuse<T>(&mut self, span: Span, message: String) -> Option<T> {
        self.out.error(span, message);
        None
    }
}
