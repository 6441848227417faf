//! For each rule, the code that takes its values from the stacks, calls its action and keeps the
//! result. Each is a function, since the compiler is slow on one that has them all.

use std::collections::BTreeMap;

use index_vec::IndexVec;

use super::actions::Signature;
use super::names;
use super::plan::Plan;
use super::stacks::StackNumber;
use crate::base::ids::{RuleId, Symbol};
use crate::emit::writer::Writer;
use crate::grammar::{Origin, Rule};

pub struct Reductions {
    /// For each rule that can be reduced, an expression that does so and gives a `Reduced`.
    calls: IndexVec<RuleId, Option<String>>,
    pub functions: Vec<u8>,
}

/// The positions, from 1, at which a rule has values of each stack.
type Positions = BTreeMap<StackNumber, Vec<usize>>;

impl Reductions {
    pub fn new(plan: &Plan<'_>) -> Self {
        let grammar = plan.input.grammar;
        let mut functions = Writer::default();
        // Mid-rule actions of one rule follow each other, and a long rule may have many.
        let mut last_host: Option<(RuleId, Positions)> = None;
        let calls = grammar.rules.iter_enumerated().map(|(id, rule)| {
            if !rule.active || rule.origin == Origin::Accept {
                return None;
            }
            let host = match rule.origin {
                Origin::MidRule { host, .. } => host,
                _ => id,
            };
            last_host.take_if(|(last, _)| *last != host);
            let (_, positions) =
                last_host.get_or_insert_with(|| (host, positions(plan, &grammar.rules[host])));
            Some(reduction(plan, id, positions, &mut functions))
        });
        Self { calls: calls.collect(), functions: functions.finish() }
    }

    /// The arms of a `match` on the number of the rule.
    pub fn write_dispatch(&self, out: &mut Writer) {
        for (rule, call) in self.calls.iter_enumerated() {
            if let Some(call) = call {
                writeln!(out, "                {} => {call},", rule.raw());
            }
        }
    }
}

fn positions(plan: &Plan<'_>, rule: &Rule) -> Positions {
    let mut positions = Positions::new();
    for (position, &symbol) in (1..).zip(&rule.rhs) {
        if let Some(stack) = plan.stacks.of(symbol) {
            positions.entry(stack).or_default().push(position);
        }
    }
    positions
}

/// Writes the rule's function if it needs one, and returns the call.
fn reduction(plan: &Plan<'_>, id: RuleId, positions: &Positions, out: &mut Writer) -> String {
    let grammar = plan.input.grammar;
    let rule = &grammar.rules[id];
    let reduced = |interrupts: &str| {
        format!("yy_engine::reduced({}, {}, {interrupts})", rule.rhs.len(), rule.lhs.raw())
    };
    let result = plan.stacks.of(Symbol::Nonterm(rule.lhs));
    let signature = Signature::of(plan, rule);
    let stays = usize::from(signature.is_none() && result.is_some());
    let popped: Vec<(usize, StackNumber)> = (rule.rhs.iter().enumerate().skip(stays).rev())
        .filter_map(|(index, &symbol)| Some((index + 1, plan.stacks.of(symbol)?)))
        .collect();
    if signature.is_none() && popped.is_empty() {
        return reduced("false");
    }

    let (mut parameters, mut arguments) = (Vec::new(), Vec::new());
    let mut pass = |name: &str, type_name: &str| {
        parameters.push(format!(", {name}: {type_name}"));
        arguments.push(name.to_owned());
    };
    if let Some(signature) = &signature {
        if !signature.spans.is_empty() {
            pass("yy_spans", "&[YySpan]");
        }
        pass("yy", "&mut yy_interface::Control");
        signature
            .parameters
            .iter()
            .for_each(|parameter| pass(&parameter.name, &parameter.type_name));
    }
    let text = grammar.rule_text(id, None);
    let (number, parameters) = (id.raw(), parameters.concat());
    writeln!(out, "\n    // {text}\n    #[inline]");
    writeln!(out, "    fn reduce{number}(&mut self{parameters}) -> yy_engine::Reduced {{");
    for (position, stack) in popped {
        writeln!(out, "        let _{position} = self.stack{stack}.pop();");
    }
    let mut interrupts = "false";
    if let Some(signature) = &signature {
        if signature.borrows {
            write_borrows(plan, signature, positions, out);
        }
        writeln!(out, "        let yy_result = {};", action_call(plan, id, signature));
        let keep =
            result.map_or("yy_engine::failed".into(), |stack| format!("self.stack{stack}.keep"));
        writeln!(out, "        let yy_failed = {keep}(yy_result, yy);");
        interrupts = if signature.control { "yy_failed || yy.interrupts" } else { "yy_failed" };
    }
    writeln!(out, "        {}\n    }}", reduced(interrupts));
    format!("yy_values.reduce{number}({})", arguments.join(", "))
}

fn write_borrows(
    plan: &Plan<'_>,
    signature: &Signature<'_>,
    positions: &Positions,
    out: &mut Writer,
) {
    // For each stack, how many of the rule's values are below the last one lent.
    let mut unlent: BTreeMap<StackNumber, usize> = BTreeMap::new();
    for &position in signature.values.iter().rev() {
        let Some(stack) = plan.stacks.of(signature.symbols[position - 1]) else { continue };
        let count_to = |last: usize| positions[&stack].partition_point(|&other| other <= last);
        let rank = count_to(position);
        let unlent = unlent.entry(stack).or_insert_with(|| {
            writeln!(out, "        let mut yy_stack{stack} = self.stack{stack}.lender();");
            count_to(signature.symbols.len())
        });
        writeln!(out, "        let _{position} = yy_stack{stack}.lend({});", *unlent - rank);
        *unlent = rank - 1;
    }
}

fn action_call(plan: &Plan<'_>, id: RuleId, signature: &Signature<'_>) -> String {
    let grammar = plan.input.grammar;
    let values = signature.values.iter().map(|&position| {
        match (plan.stacks.of(signature.symbols[position - 1]), signature.borrows) {
            (Some(_), _) => format!("_{position}"),
            (None, true) => "&mut ()".to_owned(),
            (None, false) => "()".to_owned(),
        }
    });
    let spans = signature.spans.iter().map(|&position| match position {
        0 => format!("&yy_engine::span_of(yy_spans, {})", grammar.rules[id].rhs.len()),
        _ => format!("yy_engine::span_at(yy_spans, {})", signature.symbols.len() - position),
    });
    let named = (signature.control.then_some("yy").into_iter())
        .chain(signature.parameters.iter().map(|parameter| parameter.name.as_str()));
    let arguments: Vec<String> = values.chain(spans).chain(named.map(str::to_owned)).collect();
    format!("YyActions::{}({})", names::action(grammar, id), arguments.join(", "))
}
