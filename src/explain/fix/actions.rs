//! What the actions depend on, which an edit of the rules must keep. Every answer errs towards
//! refusing the edit.

use index_vec::{IndexVec, index_vec};

use crate::analysis::Built;
use crate::base::ids::{NontermId, RuleId, Symbol};
use crate::grammar::{Code, Origin, Reference, Rule, Slot};
use crate::profile::Language;
use crate::syntax::ast::ReferenceKind;
use crate::syntax::code::{WordKind, names, words};

/// Stands for any reference in an [outline](Actions::outline).
const REFERENCE: &[u8] = b"$";
/// OCaml expressions that have no effect, and mean the same in every scope.
const OCAML_CONSTANTS: [&[u8]; 5] = [b"()", b"[]", b"None", b"true", b"false"];

pub struct Actions<'a> {
    built: &'a Built<'a>,
    /// How many stack entries under its own symbols a nonterminal's phrases read, as `$0` does.
    depths: IndexVec<NontermId, usize>,
    /// Whether anything can see the nonterminal's value.
    is_read: IndexVec<NontermId, bool>,
    pub uses_locations: bool,
}

/// What a rule's action does, as far as it can be told.
pub enum Behaviour {
    /// It has no effect, and gives no value worth keeping.
    Nothing,
    /// It only passes on the value of the symbol at this index.
    Passes(usize),
    Constant(Vec<u8>),
    Other,
}

/// The `n` of `$n` or `@n`.
pub fn position(reference: &Reference) -> Option<i32> {
    if let Slot::Stack { position, .. } = reference.slot { Some(position) } else { None }
}

pub fn is_result_value(reference: &Reference) -> bool {
    (reference.slot, reference.kind) == (Slot::Result, ReferenceKind::Value)
}

fn references(rule: &Rule) -> impl Iterator<Item = &Reference> {
    rule.action.iter().flat_map(|action| action.references())
}

fn depth_read_by(rule: &Rule) -> usize {
    let depths = references(rule).filter_map(position).map(|at| (1 - i64::from(at)).max(0));
    depths.max().unwrap_or(0) as usize
}

impl<'a> Actions<'a> {
    pub fn new(built: &'a Built<'a>) -> Self {
        let count = built.grammar.nonterminals.len();
        let mut actions = Self {
            built,
            depths: index_vec![0; count],
            is_read: index_vec![false; count],
            uses_locations: uses_locations(built),
        };
        actions.find_depths();
        actions.find_values_read();
        actions
    }

    fn find_depths(&mut self) {
        let grammar = self.built.grammar;
        let mut users = index_vec![Vec::new(); grammar.nonterminals.len()];
        let mut pending = Vec::new();
        for rule in &grammar.rules {
            let owner = if let Origin::MidRule { host, .. } = rule.origin {
                &grammar.rules[host]
            } else {
                rule
            };
            pending.push((owner.lhs, depth_read_by(rule)));
            for (index, symbol) in rule.rhs.iter().enumerate() {
                symbol
                    .as_nonterm()
                    .into_iter()
                    .for_each(|inner| users[inner].push((rule.lhs, index)));
            }
        }
        while let Some((symbol, depth)) = pending.pop() {
            if depth > self.depths[symbol] {
                self.depths[symbol] = depth;
                let outer = users[symbol].iter();
                pending.extend(outer.map(|&(lhs, index)| (lhs, depth.saturating_sub(index))));
            }
        }
    }

    fn find_values_read(&mut self) {
        let grammar = self.built.grammar;
        // `$0` may be any symbol.
        let reads_any = self.depths.iter().any(|&depth| depth > 0);
        let is_exposed = |&id: &NontermId| {
            let symbol = Symbol::Nonterm(id);
            let has_destructor = grammar.declarations.destructors.of(symbol).is_some();
            reads_any || has_destructor || grammar.type_id(symbol).is_some()
        };
        let all = grammar.rules.iter().flat_map(references);
        let values = all.filter(|it| it.kind == ReferenceKind::Value && position(it).is_some());
        // An inlined rule without an action passes on a value that no reference names.
        let expanded = grammar.rules.iter().filter(|rule| !rule.via.is_empty());
        let mut pending: Vec<NontermId> = (values.filter_map(|it| it.symbol?.as_nonterm()))
            .chain(expanded.flat_map(|rule| &rule.rhs).filter_map(|symbol| symbol.as_nonterm()))
            .chain(grammar.nonterminals.indices().filter(is_exposed))
            .collect();
        while let Some(symbol) = pending.pop() {
            if !std::mem::replace(&mut self.is_read[symbol], true) {
                let rules = grammar.nonterminals[symbol].rules.iter().map(|&id| &grammar.rules[id]);
                let passing = rules.filter(|rule| self.needs_first_value(rule));
                pending.extend(passing.filter_map(|rule| rule.rhs.first()?.as_nonterm()));
            }
        }
    }

    /// The words of an action, without comments, and with [`REFERENCE`] for each reference.
    fn outline(&self, code: &Code) -> Vec<(WordKind, &'a [u8])> {
        let Built { source, options, .. } = *self.built;
        let pieces = code.pieces().flat_map(|(text, reference)| {
            let words = words(options.language, source.text(), text).into_iter();
            words.map(|it| (it.kind, it.text)).chain(reference.map(|_| (WordKind::Sign, REFERENCE)))
        });
        pieces.filter(|&(kind, _)| kind != WordKind::Comment).collect()
    }

    /// Whether the rule's value is read, and may be that of its first symbol. In C, that is the
    /// value of `$$` until the action has certainly set it.
    pub fn needs_first_value(&self, rule: &Rule) -> bool {
        let sets_result = |code: &Code| {
            let Some(first) = code.references.iter().position(is_result_value) else {
                return false;
            };
            let outline: Vec<&[u8]> =
                self.outline(code).into_iter().map(|(_, text)| text).collect();
            let mut places = (0..outline.len()).filter(|&at| outline[at] == REFERENCE);
            let Some(at) = places.nth(first) else { return false };
            let statement = outline[at + 1..].iter().take_while(|&&word| word != b";");
            let operands = statement.filter(|&&word| word == REFERENCE).count();
            let branches: [&[u8]; 3] = [b"{", b"goto", b"break"];
            outline[..at].last().is_none_or(|&word| word == b";")
                && !outline[..at].iter().any(|word| branches.contains(word))
                && outline.get(at + 1).is_some_and(|&word| word == b"=")
                && !code.references[first + 1..].iter().take(operands).any(is_result_value)
        };
        let is_c = self.built.options.language == Language::C;
        self.is_read[rule.lhs]
            && !rule.rhs.is_empty()
            && rule.action.as_ref().is_none_or(|action| is_c && !sets_result(action.own()))
    }

    pub fn behaviour(&self, rule: &Rule) -> Behaviour {
        let default = if rule.rhs.is_empty() { Behaviour::Nothing } else { Behaviour::Passes(0) };
        let Some(code) = rule.action.as_ref().map(|action| action.own()) else { return default };
        let outline = self.outline(code);
        let text: Vec<u8> = outline.iter().flat_map(|&(_, text)| text).copied().collect();
        let passed = |reference: &Reference| {
            let is_plain = reference.kind == ReferenceKind::Value
                && code.references.iter().all(|each| each.tag.is_none());
            let position = position(reference).filter(|&position| is_plain && position > 0);
            position.map_or(Behaviour::Other, |position| Behaviour::Passes(position as usize - 1))
        };
        match (self.built.options.language, &text[..], &code.references[..]) {
            (Language::C, b"" | b";", []) => default,
            (Language::C, b"$=$;", [result, value]) if is_result_value(result) => passed(value),
            (Language::Ocaml | Language::Rust, b"$", [value]) => passed(value),
            (Language::Ocaml | Language::Rust, b"", []) | (Language::Rust, b"()", []) => {
                Behaviour::Nothing
            }
            (Language::Ocaml, constant, []) if OCAML_CONSTANTS.contains(&constant) => {
                Behaviour::Constant(text)
            }
            _ => Behaviour::Other,
        }
    }

    /// Whether a copy of `code` in a rule of another length does the same. In C it would get static
    /// variables and labels of its own. In OCaml a number may be a position, as in `rhs_start 2`.
    pub fn can_copy(&self, code: &Code) -> bool {
        self.outline(code).into_iter().all(|(kind, text)| match self.built.options.language {
            Language::Ocaml => kind != WordKind::Number,
            Language::C | Language::Rust => text != b"static" && text != b"goto",
        })
    }

    /// Whether a phrase of `rule` reads the stack under it.
    pub fn reads_context(&self, rule: RuleId) -> bool {
        let rule = &self.built.grammar.rules[rule];
        let mut symbols = rule.rhs.iter().enumerate();
        depth_read_by(rule) > 0 || symbols.any(|(index, &symbol)| self.depth(symbol) > index)
    }

    pub fn depth(&self, symbol: Symbol) -> usize {
        symbol.as_nonterm().map_or(0, |id| self.depths[id])
    }

    /// Whether each symbol of `rhs` finds the same entries under it once the rule is rewritten.
    /// `order` has the old index of each symbol of the new rule, unless that symbol is new.
    pub fn keeps_contexts(&self, rhs: &[Symbol], order: &[Option<usize>]) -> bool {
        let mut kept = order.iter().enumerate().filter_map(|(new, &old)| Some((new, old?)));
        kept.all(|(new, old)| {
            let depth = self.depth(rhs[old]);
            let inside = old.min(new);
            (depth <= inside || old == new)
                && (1..=depth.min(inside)).all(|down| order[new - down] == Some(old - down))
        })
    }
}

/// OCaml's actions get positions from the functions of `Parsing`, often through a helper.
fn uses_locations(built: &Built<'_>) -> bool {
    let Built { source, options, grammar, .. } = *built;
    let actions = grammar.rules.iter().filter_map(|rule| rule.action.as_ref());
    let code = actions.map(|action| action.own().body).chain(grammar.declarations.prologues());
    let is_position = |name: &[u8]| name.starts_with(b"rhs_") || name.starts_with(b"symbol_");
    grammar.rules.iter().flat_map(references).any(|it| it.kind == ReferenceKind::Location)
        || options.language == Language::Ocaml
            && code.flat_map(|span| names(options.language, source.text(), span)).any(is_position)
}
