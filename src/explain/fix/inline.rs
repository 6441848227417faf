//! Edits that write a rule's symbols wherever it is used, so that the parser need not decide to
//! reduce it. The rules that use it, its hosts, are copied with their precedence and actions.

use rustc_hash::FxHashSet;

use super::actions::{Actions, Behaviour, is_result_value, position};
use super::proposal::{Counterpart, Effect, Proposal, Rewrite, moves_through};
use super::text::{self, fresh_name, remove_rule};
use super::written::can_be_copied;
use crate::analysis::Built;
use crate::base::edit::Edit;
use crate::base::ids::{NontermId, RuleId, Symbol};
use crate::grammar::{Rule, last_token};
use crate::profile::Language;
use crate::syntax::ast::ReferenceKind;

/// An edit that writes more alternatives than this is worse than the conflict.
const MOST_COPIES: usize = 8;
/// Past how many of its host's symbols an action may move.
const FURTHEST_MOVE: usize = 3;

/// A rule that is spelt out.
struct Inlined<'a> {
    id: RuleId,
    rule: &'a Rule,
    behaviour: Behaviour,
    /// An action that does real work moves to a new empty rule of this name, which is reduced later.
    action_rule: Option<String>,
}

/// For each symbol of a host, the rule that is written in its place, if any.
type Substitution<'a> = Vec<Option<&'a Inlined<'a>>>;

struct Inliner<'a> {
    built: &'a Built<'a>,
    actions: &'a Actions<'a>,
    inlined: &'a [Inlined<'a>],
}

/// One proposal, or one for each distance by which the actions of `rules` can move.
pub fn proposals(built: &Built<'_>, actions: &Actions<'_>, rules: &[RuleId]) -> Vec<Proposal> {
    let inlined = rules.iter().map(|&id| Inlined::new(built, actions, id));
    let Some(inlined) = inlined.collect::<Option<Vec<_>>>() else { return Vec::new() };
    let moves_action = inlined.iter().any(|each| each.action_rule.is_some());
    let inliner = Inliner { built, actions, inlined: &inlined };
    let distances = 1..=if moves_action { FURTHEST_MOVE } else { 1 };
    distances.filter_map(|distance| inliner.proposal(distance)).collect()
}

impl<'a> Inlined<'a> {
    /// `None` if its action could not do the same elsewhere.
    fn new(built: &Built<'a>, actions: &Actions<'_>, id: RuleId) -> Option<Self> {
        let (grammar, rule) = (built.grammar, &built.grammar.rules[id]);
        let has_destructor =
            grammar.declarations.destructors.of(Symbol::Nonterm(rule.lhs)).is_some();
        if !can_be_copied(built, id) || actions.reads_context(id) || has_destructor {
            return None;
        }
        let (behaviour, mut action_rule) = (actions.behaviour(rule), None);
        if matches!(behaviour, Behaviour::Other) {
            let may_read_position =
                actions.uses_locations && built.options.language == Language::Ocaml;
            if !rule.action.as_ref()?.references().all(is_result_value)
                || actions.needs_first_value(rule)
                || may_read_position
            {
                return None;
            }
            let name = format!("{}_action", grammar.nonterminals[rule.lhs].name);
            action_rule = Some(fresh_name(built, &name));
        }
        Some(Self { id, rule, behaviour, action_rule })
    }
}

/// The right side of a copy of a host.
#[derive(Default)]
struct Layout<'a> {
    names: Vec<&'a str>,
    /// For each of those, its index in the host, unless it is new.
    order: Vec<Option<usize>>,
    /// For each symbol of the host, the index of the new symbol that has its value.
    values: Vec<Option<usize>>,
    /// Where the location of each symbol is afterwards.
    locations: Vec<Option<usize>>,
}

impl<'a> Layout<'a> {
    fn push(&mut self, name: &'a str, old: Option<usize>) -> usize {
        self.names.push(name);
        self.order.push(old);
        self.names.len() - 1
    }
}

impl<'a> Inliner<'a> {
    fn rules_of(&self, symbol: Symbol) -> impl Iterator<Item = &'a Inlined<'a>> + use<'a> {
        self.inlined.iter().filter(move |each| Symbol::Nonterm(each.rule.lhs) == symbol)
    }

    fn is_inlined(&self, rule: RuleId) -> bool {
        self.inlined.iter().any(|each| each.id == rule)
    }

    fn loses_all_rules(&self, symbol: Symbol) -> bool {
        let rules = |id: NontermId| &self.built.grammar.nonterminals[id].rules;
        symbol.as_nonterm().is_some_and(|id| rules(id).iter().all(|&rule| self.is_inlined(rule)))
    }

    fn proposal(&self, distance: usize) -> Option<Proposal> {
        let (built, grammar) = (self.built, self.built.grammar);
        let is_host = |rule: &Rule| rule.rhs.iter().any(|&it| self.rules_of(it).next().is_some());
        let (mut edits, mut rewrite) = (Vec::new(), Rewrite::default());
        for each in self.inlined {
            edits.push(remove_rule(built, each.id).filter(|_| !is_host(each.rule))?);
            rewrite.removed.push(each.id);
        }

        let kept = grammar.rules.iter_enumerated().filter(|&(id, _)| !self.is_inlined(id));
        let mut known: FxHashSet<(NontermId, Vec<Symbol>)> =
            kept.clone().map(|(_, rule)| (rule.lhs, rule.rhs.clone())).collect();
        let (mut copies, mut used_rules) = (0, FxHashSet::default());
        for (id, host) in kept.filter(|(_, host)| is_host(host)) {
            let mut alternatives = Vec::new();
            for substitution in self.substitutions(host).filter(|_| can_be_copied(built, id))? {
                let inner: Vec<_> = substitution.iter().map(|it| it.map(|it| it.id)).collect();
                let moves = moves_through(grammar, id, &inner);
                let symbols: Vec<Symbol> = moves.iter().filter_map(|step| step.symbol()).collect();
                let precedence = self.precedence(host, &symbols);
                // A copy that the grammar has already is left out, if the parser never needs it.
                if symbols == [Symbol::Nonterm(host.lhs)] || !known.insert((host.lhs, symbols)) {
                    rewrite.uses.push((moves, Counterpart::Absent));
                    continue;
                }
                alternatives.push(self.copy(host, &substitution, &precedence?, distance)?);
                used_rules.extend(substitution.iter().flatten().map(|each| each.id));
                rewrite.uses.push((moves, Counterpart::Rule));
            }
            copies += alternatives.len();
            let stays = !host.rhs.iter().any(|&symbol| self.loses_all_rules(symbol));
            rewrite.removed.extend((!stays).then_some(id));
            edits.push(text::add_alternatives(built, id, &alternatives, stays)?);
            if copies > MOST_COPIES {
                return None;
            }
        }
        let mut advice = self.advice();
        for each in self.inlined {
            let name = each.action_rule.as_deref().filter(|_| used_rules.contains(&each.id));
            edits.extend(self.declarations(each, name)?);
            advice += &match name {
                Some(name) => {
                    format!(" The action runs later, as {name}, if it can wait that long.")
                }
                None if each.action_rule.is_none() => String::new(),
                None => {
                    let rule = grammar.rule_text(each.id, None);
                    format!(" The action of `{rule}`, which never runs, goes with it.")
                }
            };
        }
        Some(Proposal { advice, edits, effect: Effect::Rewrites(rewrite) })
    }

    fn advice(&self) -> String {
        let texts = self.inlined.iter().map(|each| self.built.grammar.rule_text(each.id, None));
        let texts: Vec<String> = texts.map(|text| format!("`{text}`")).collect();
        let subject = if texts.len() == 1 { "it is" } else { "they are" };
        format!(
            "Spell out {} where {subject} used, which puts off the choice.",
            texts.join(" and ")
        )
    }

    /// Each way to replace at least one symbol of `host`; `None` if there are too many.
    fn substitutions(&self, host: &Rule) -> Option<Vec<Substitution<'a>>> {
        let mut all: Vec<Substitution<'a>> = vec![Vec::new()];
        for &symbol in &host.rhs {
            let kept = (!self.loses_all_rules(symbol)).then_some(None);
            let choices = kept.into_iter().chain(self.rules_of(symbol).map(Some));
            let longer =
                choices.flat_map(|it| all.iter().map(move |head| [&head[..], &[it]].concat()));
            all = longer.collect();
            if all.len() > MOST_COPIES + 1 {
                return None;
            }
        }
        all.retain(|substitution| substitution.iter().any(Option::is_some));
        Some(all)
    }

    /// The `%prec`, if any, that gives `symbols` the precedence of `host`; `None` if none does.
    fn precedence(&self, host: &Rule, symbols: &[Symbol]) -> Option<String> {
        let tokens = &self.built.grammar.terminals;
        let (old, new) = (last_token(&host.rhs), last_token(symbols));
        let is_ranked = new.is_some_and(|token| tokens[token].precedence.is_some());
        let token = match host.prec_token {
            None if old == new || host.precedence.is_none() && !is_ranked => {
                return Some(String::new());
            }
            None => old.filter(|&token| tokens[token].precedence == host.precedence)?,
            Some(token) => token,
        };
        Some(format!(" %prec {}", tokens[token].name))
    }

    fn layout(&self, host: &Rule, substitution: &Substitution<'a>, distance: usize) -> Layout<'a> {
        let grammar = self.built.grammar;
        let mut layout = Layout::default();
        for (index, (&symbol, inlined)) in host.rhs.iter().zip(substitution).enumerate() {
            let first = layout.names.len();
            let (value, location) = if let Some(inlined) = inlined {
                let rhs = &inlined.rule.rhs;
                rhs.iter().for_each(|&inner| _ = layout.push(grammar.name(inner), None));
                // OCaml infers the types that are not declared.
                let has_same_type = |inner: usize| {
                    self.built.options.language == Language::Ocaml
                        || grammar.type_id(rhs[inner]) == grammar.type_id(symbol)
                };
                let value = match inlined.behaviour {
                    Behaviour::Passes(inner) if has_same_type(inner) => Some(first + inner),
                    _ => None,
                };
                (value, (rhs.len() == 1).then_some(first))
            } else {
                layout.push(grammar.name(symbol), Some(index));
                (Some(first), Some(first))
            };
            layout.values.push(value);
            layout.locations.push(location);
            let is_due = |&at: &usize| (at + distance).min(host.rhs.len() - 1) == index;
            for at in (0..=index).filter(is_due) {
                if let Some(name) = substitution[at].and_then(|it| it.action_rule.as_deref()) {
                    layout.values[at] = Some(layout.push(name, None));
                }
            }
        }
        layout
    }

    /// The text of a copy of `host`; `None` if a value or a location would change.
    fn copy(
        &self,
        host: &Rule,
        substitution: &Substitution<'a>,
        precedence: &str,
        distance: usize,
    ) -> Option<Vec<u8>> {
        let (actions, layout) = (self.actions, self.layout(host, substitution, distance));
        // An empty first symbol makes the rule start where the symbol before it ends.
        let starts_later = substitution[0].is_some_and(|first| first.rule.rhs.is_empty());
        let mut inner_symbols = substitution.iter().flatten().flat_map(|each| &each.rule.rhs);
        if starts_later && actions.uses_locations
            || actions.needs_first_value(host) && layout.values[0] != Some(0)
            || !actions.keeps_contexts(&host.rhs, &layout.order)
            || inner_symbols.any(|&symbol| actions.depth(symbol) > 0)
        {
            return None;
        }
        let symbols = if layout.names.is_empty() { "/* empty */" } else { &layout.names.join(" ") };
        let mut copy = format!("{symbols}{precedence}").into_bytes();
        let Some(code) = host.action.as_ref().map(|action| action.own()) else { return Some(copy) };
        copy.push(b' ');
        copy.extend(text::copy_code(self.built.source, code, |reference| {
            let old = position(reference);
            let Some(index) = old.and_then(|old| usize::try_from(old - 1).ok()) else {
                return Some(text::reference(self.built.source, reference, old));
            };
            let new = match (reference.kind, substitution[index].map(|each| &each.behaviour)) {
                (ReferenceKind::Value, Some(Behaviour::Constant(text))) => {
                    return Some(text.clone());
                }
                (ReferenceKind::Value, _) => layout.values[index]?,
                _ => layout.locations[index]?,
            };
            Some(text::reference(self.built.source, reference, Some(new as i32 + 1)))
        })?);
        actions.can_copy(code).then_some(copy)
    }

    /// Defines and types the rule of a moved action, and removes the type of a symbol that is gone.
    fn declarations(&self, inlined: &Inlined<'_>, action_rule: Option<&str>) -> Option<Vec<Edit>> {
        let (built, lhs) = (self.built, Symbol::Nonterm(inlined.rule.lhs));
        let is_gone = self.loses_all_rules(lhs);
        let Some(name) = action_rule else {
            let is_last = self.rules_of(lhs).last().is_some_and(|last| last.id == inlined.id);
            return Some(
                text::remove_type(built, lhs).filter(|_| is_gone && is_last).into_iter().collect(),
            );
        };
        let code = inlined.rule.action.as_ref()?.own();
        let code = text::copy_code(built.source, code, |it| {
            Some(text::reference(built.source, it, None))
        })?;
        // Two actions of one nonterminal would get the same name.
        let mut edits = vec![
            text::add_empty_rule(built, name, &code).filter(|_| self.rules_of(lhs).count() == 1)?,
        ];
        if built.grammar.type_id(lhs).is_some() {
            let (_, entry) = text::type_declaration(built, lhs)?;
            edits.push(if is_gone {
                Edit::replace(entry, name)
            } else {
                Edit::insert(entry.end, format!(" {name}"))
            });
        }
        Some(edits)
    }
}
