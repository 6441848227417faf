//! The function that each step of an action becomes. Copies of a rule share one if their types agree.

use std::collections::BTreeMap;

use index_vec::IndexVec;
use rustc_hash::FxHashMap;

use super::plan::Plan;
use super::settings::Parameter;
use super::{code, names};
use crate::base::ids::{RuleId, Symbol};
use crate::base::source::Span;
use crate::grammar::{Code, Origin, Rule, Slot, TypeId};
use crate::syntax::ast::ReferenceKind;
use crate::tables::passes_value_on;

/// A function as one rule calls it. It takes only what its text mentions.
pub struct Function<'a> {
    pub name: String,
    /// False if an earlier rule has the same function.
    pub is_new: bool,
    pub place: Span,
    /// `None` if it passes on its first value.
    pub code: Option<&'a Code>,
    /// A mid-rule action borrows its values.
    pub borrows: bool,
    /// By the numbers that the code gives them, from 1.
    pub values: BTreeMap<usize, (Slot, Option<TypeId>)>,
    /// The locations that the step reads, with `None` for `@$`.
    pub spans: BTreeMap<Option<usize>, Slot>,
    pub control: bool,
    pub parameters: Vec<&'a Parameter>,
    pub result: Option<TypeId>,
    /// The rule that needs it, or the first of several.
    pub rule: &'a Rule,
}

/// For each rule, a function for each step that needs one. A rule has none at all if the value
/// that it passes on is in place.
pub type Functions<'a> = IndexVec<RuleId, Vec<Option<Function<'a>>>>;

pub fn all<'a>(plan: &'a Plan<'_>) -> Functions<'a> {
    let grammar = plan.input.grammar;
    let mut shared = FxHashMap::default();
    let of_rules = grammar.rules.iter_enumerated().map(|(id, rule)| {
        let mut functions = of_rule(plan, rule);
        let last = functions.len().saturating_sub(1);
        for (step, function) in functions.iter_mut().enumerate() {
            let Some(function) = function else { continue };
            let suffix = if step == last { String::new() } else { format!("_step{step}") };
            let own = names::action(grammar, id) + &suffix;
            let types: Vec<_> =
                function.values.iter().map(|(&number, it)| (number, it.1)).collect();
            let name =
                shared.entry((function.place, types, function.result)).or_insert(own.clone());
            (function.is_new, function.name) = (*name == own, name.clone());
        }
        functions
    });
    of_rules.collect()
}

pub fn of_rule<'a>(plan: &'a Plan<'_>, rule: &'a Rule) -> Vec<Option<Function<'a>>> {
    let (source, grammar, stacks) = (plan.input.source, plan.input.grammar, &plan.stacks);
    let result = stacks.of(Symbol::Nonterm(rule.lhs));
    let first = rule.rhs.first().and_then(|&first| stacks.of(first));
    let needs_none = match rule.action {
        None => result.is_none() || result == first,
        Some(_) => result == first && passes_value_on(source, rule),
    };
    if needs_none || !rule.active {
        return Vec::new();
    }
    let borrows = matches!(rule.origin, Origin::MidRule { .. });
    let Some(action) = &rule.action else {
        let first =
            rule.rhs.first().map(|&it| (Slot::on_stack(1, rule.rhs.len()), grammar.type_id(it)));
        return vec![Some(Function::passing_on(
            rule,
            rule.span,
            first,
            grammar.nonterminals[rule.lhs].type_id,
        ))];
    };
    let steps = action.steps.iter().map(|step| {
        if step.is_default {
            let first = grammar.first_value(rule, step).map(|it| (it.slot, it.type_id));
            return step
                .result
                .map(|_| Function::passing_on(rule, step.code.span, first, step.result));
        }
        let words = code::words(source.bytes(step.code.body));
        let mentions = |name: &str| code::may_use(&words, name);
        let mut function = Function {
            code: Some(&step.code),
            borrows,
            control: mentions("yy"),
            parameters: plan.settings.parameters.iter().filter(|it| mentions(&it.name)).collect(),
            ..Function::passing_on(rule, step.code.span, None, step.result)
        };
        for reference in &step.code.references {
            let number = reference.number as usize;
            match reference.kind {
                ReferenceKind::Value => {
                    _ = function.values.insert(number, (reference.slot, reference.type_id))
                }
                ReferenceKind::Location => {
                    _ = function
                        .spans
                        .insert((reference.slot != Slot::Result).then_some(number), reference.slot)
                }
            }
        }
        Some(function)
    });
    steps.collect()
}

impl<'a> Function<'a> {
    fn passing_on(
        rule: &'a Rule,
        place: Span,
        first: Option<(Slot, Option<TypeId>)>,
        result: Option<TypeId>,
    ) -> Self {
        Self {
            name: String::new(),
            is_new: true,
            place,
            code: None,
            borrows: false,
            values: first
                .filter(|first| first.1.is_some())
                .map(|first| (1, first))
                .into_iter()
                .collect(),
            spans: BTreeMap::new(),
            control: false,
            parameters: Vec::new(),
            result,
            rule,
        }
    }
}
