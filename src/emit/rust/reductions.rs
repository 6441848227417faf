//! For each rule, the code that takes its values from the stacks, calls its action and keeps the
//! result. Each is a function, since the compiler is slow on one that has them all.

use std::collections::BTreeMap;

use index_vec::IndexVec;

use super::functions::{self, Function};
use super::plan::Plan;
use super::stacks::StackNumber;
use crate::base::ids::{RuleId, Symbol};
use crate::emit::writer::Writer;
use crate::grammar::{Origin, Rule, Slot};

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
        let (steps, mut functions) = (functions::all(plan), Writer::default());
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
            Some(reduction(plan, id, &steps[id], positions, &mut functions))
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
fn reduction(
    plan: &Plan<'_>,
    id: RuleId,
    steps: &[Option<Function<'_>>],
    positions: &Positions,
    out: &mut Writer,
) -> String {
    let grammar = plan.input.grammar;
    let rule = &grammar.rules[id];
    let reduced = |interrupts: &str| {
        format!("yy_engine::reduced({}, {}, {interrupts})", rule.rhs.len(), rule.lhs.raw())
    };
    let result = plan.stacks.of(Symbol::Nonterm(rule.lhs));
    let functions = || steps.iter().flatten();
    let stays = usize::from(steps.is_empty() && result.is_some());
    let popped: Vec<(usize, StackNumber)> = (rule.rhs.iter().enumerate().skip(stays).rev())
        .filter_map(|(index, &symbol)| Some((index + 1, plan.stacks.of(symbol)?)))
        .collect();
    if steps.is_empty() && popped.is_empty() {
        return reduced("false");
    }

    let (mut parameters, mut arguments) = (Vec::new(), Vec::new());
    let mut pass = |name: &str, type_name: &str| {
        parameters.push(format!(", {name}: {type_name}"));
        arguments.push(name.to_owned());
    };
    if !steps.is_empty() {
        if functions().any(|function| !function.spans.is_empty()) {
            pass("yy_spans", "&[YySpan]");
        }
        pass("yy", "&mut yy_interface::Control");
        for parameter in &plan.settings.parameters {
            if functions().flat_map(|it| &it.parameters).any(|it| it.name == parameter.name) {
                pass(&parameter.name, &parameter.type_name);
            }
        }
    }
    let text = grammar.rule_text(id, None);
    let (number, parameters) = (id.raw(), parameters.concat());
    writeln!(out, "\n    // {text}\n    #[inline]");
    writeln!(out, "    fn reduce{number}(&mut self{parameters}) -> yy_engine::Reduced {{");
    for (position, stack) in popped {
        writeln!(out, "        let _{position} = self.stack{stack}.pop();");
    }
    let mut interrupts = "false";
    if !steps.is_empty() {
        for function in functions().filter(|function| function.borrows) {
            write_borrows(plan, rule, function, positions, out);
        }
        write_calls(rule, steps, out);
        let keep =
            result.map_or("yy_engine::failed".into(), |stack| format!("self.stack{stack}.keep"));
        writeln!(out, "        let yy_failed = {keep}(yy_result, yy);");
        interrupts = if functions().any(|it| it.control) {
            "yy_failed || yy.interrupts"
        } else {
            "yy_failed"
        };
    }
    writeln!(out, "        {}\n    }}", reduced(interrupts));
    format!("yy_values.reduce{number}({})", arguments.join(", "))
}

fn write_borrows(
    plan: &Plan<'_>,
    rule: &Rule,
    function: &Function<'_>,
    positions: &Positions,
    out: &mut Writer,
) {
    let Origin::MidRule { host, position: height } = rule.origin else { return };
    let symbols = &plan.input.grammar.rules[host].rhs;
    // For each stack, how many of the rule's values are below the last one lent.
    let mut unlent: BTreeMap<StackNumber, usize> = BTreeMap::new();
    for &(slot, _) in function.values.values().rev() {
        let Slot::Stack { position, .. } = slot else { continue };
        let Some(stack) = plan.stacks.of(symbols[position as usize - 1]) else { continue };
        let count_to = |last: usize| positions[&stack].partition_point(|&other| other <= last);
        let rank = count_to(position as usize);
        let unlent = unlent.entry(stack).or_insert_with(|| {
            writeln!(out, "        let mut yy_stack{stack} = self.stack{stack}.lender();");
            count_to(height as usize)
        });
        writeln!(out, "        let _{position} = yy_stack{stack}.lend({});", *unlent - rank);
        *unlent = rank - 1;
    }
}

/// Sets `yy_result`. An inlined action that fails ends the whole action.
fn write_calls(rule: &Rule, steps: &[Option<Function<'_>>], out: &mut Writer) {
    let [inlined @ .., own] = steps else { return };
    let last =
        own.as_ref().map_or("YyResult::Ok(())".to_owned(), |own| call(rule, inlined.len(), own));
    if inlined.iter().all(Option::is_none) {
        return writeln!(out, "        let yy_result = {last};");
    }
    writeln!(out, "        let yy_result = 'steps: {{");
    for (step, function) in inlined.iter().enumerate() {
        let Some(function) = function else { continue };
        writeln!(out, "            let _step{step} = match {} {{", call(rule, step, function));
        writeln!(out, "                YyResult::Ok(yy_value) => yy_value,");
        writeln!(
            out,
            "                YyResult::Err(yy_error) => break 'steps YyResult::Err(yy_error),"
        );
        writeln!(out, "            }};");
    }
    writeln!(out, "            {last}\n        }};");
}

fn call(rule: &Rule, step: usize, function: &Function<'_>) -> String {
    let values = function.values.values().map(|value| match *value {
        (_, None) => if function.borrows { "&mut ()" } else { "()" }.to_owned(),
        (Slot::Stack { position, .. }, _) => format!("_{position}"),
        (Slot::Step(step), _) => format!("_step{step}"),
        (Slot::Result, _) => unreachable!("Rust actions have no `$$`"),
    });
    let span_of = |step: usize| {
        let symbols =
            rule.action.as_ref().map_or(0..0, |action| action.steps[step].symbols.clone());
        match rule.rhs.len() - symbols.end as usize {
            0 => format!("&yy_engine::span_of(yy_spans, {})", symbols.len()),
            above => format!(
                "&yy_engine::span_of(&yy_spans[..yy_spans.len() - {above}], {})",
                symbols.len()
            ),
        }
    };
    let spans = function.spans.values().map(|slot| match *slot {
        Slot::Result => span_of(step),
        Slot::Step(step) => span_of(step as usize),
        Slot::Stack { depth, .. } => format!("yy_engine::span_at(yy_spans, {depth})"),
    });
    let named = (function.control.then_some("yy").into_iter())
        .chain(function.parameters.iter().map(|parameter| parameter.name.as_str()));
    let arguments: Vec<String> = values.chain(spans).chain(named.map(str::to_owned)).collect();
    format!("YyActions::{}({})", function.name, arguments.join(", "))
}
