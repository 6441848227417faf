//! The report for programs. Symbols appear by name, rules and states by their place in a list.

use std::io::{self, Write};

use serde_json::{Value, json};

use super::facts::{Extent, Facts};
use super::json_object::JsonObject;
use super::wording;
use crate::automaton::lr0::Closure;
use crate::base::ids::{NontermId, RuleId, SetId, StateId};
use crate::base::source::Span;
use crate::grammar::provenance;
use crate::grammar::{Precedence, Terminal};
use crate::resolve::{Action, Decision};

pub fn write(out: &mut dyn Write, facts: &Facts<'_>, extent: &Extent) -> io::Result<()> {
    let (grammar, conflicts) = (facts.grammar, facts.resolved.conflicts());
    let starts = grammar.entries.iter().enumerate().map(|(index, entry)| {
        let state = facts.resolved.automaton.entry_state(grammar, index);
        json!({ "symbol": grammar.nonterminals[entry.symbol].name, "state": state.raw() })
    });
    let mut closure = extent.closures.then(|| Closure::new(grammar));
    let mut object = JsonObject::open(out)?;
    object.field("method", facts.method.name())?;
    if facts.resolved.keeps_conflicts {
        object.field("glr", true)?;
    }
    object.field("shift_reduce", conflicts.shift_reduce)?;
    object.field("reduce_reduce", conflicts.reduce_reduce)?;
    object.list("starts", starts)?;
    object.list("tokens", grammar.terminals.iter().map(token))?;
    object.list("nonterminals", grammar.nonterminals.indices().map(|id| nonterminal(facts, id)))?;
    object.list("rules", grammar.rules.indices().map(|id| rule(facts, id)))?;
    object.list("states", extent.states.iter().map(|&id| state(facts, id, closure.as_mut())))?;
    object.close()
}

fn names(facts: &Facts<'_>, set: SetId) -> Value {
    facts.tokens(set).collect()
}

fn token(token: &Terminal) -> Value {
    let associativity = |it: Precedence| &wording::directive(it.associativity)[1..];
    json!({
        "name": token.name,
        "alias": token.alias.as_ref().map(|alias| String::from_utf8_lossy(&alias.value)),
        "level": token.precedence.map(|precedence| precedence.level),
        "associativity": token.precedence.map(associativity),
    })
}

fn nonterminal(facts: &Facts<'_>, id: NontermId) -> Value {
    let nonterminal = &facts.grammar.nonterminals[id];
    json!({
        "name": nonterminal.name,
        "nullable": nonterminal.nullable,
        "first": names(facts, facts.first_follow.first[id]),
        "follow": names(facts, facts.first_follow.follow[id]),
    })
}

fn rule(facts: &Facts<'_>, id: RuleId) -> Value {
    let (grammar, rule) = (facts.grammar, &facts.grammar.rules[id]);
    let mut value = json!({
        "number": id.raw(),
        "lhs": grammar.nonterminals[rule.lhs].name,
        "rhs": rule.rhs.iter().map(|&symbol| grammar.name(symbol)).collect::<Value>(),
        "line": facts.line(id),
        "precedence": rule.precedence_token().map(|token| facts.token(token)),
        "dropped": !rule.active,
    });
    if !rule.via.is_empty() || facts.source.file_index(rule.span.start) > 0 {
        let place = |span: Span| {
            let position = facts.source.position(span.start);
            json!({ "file": position.file, "line": position.line })
        };
        value["file"] = facts.source.position(rule.span.start).file.into();
        value["used_at"] = provenance::use_elsewhere(rule).into_iter().map(place).collect();
        value["inlined_from"] = provenance::inlined_symbols(rule).map(place).collect();
    }
    if facts.resolved.keeps_conflicts {
        value["dprec"] = json!((rule.choice.dprec > 0).then_some(rule.choice.dprec));
        value["merge"] = json!(rule.choice.merger_name());
    }
    value
}

fn state(facts: &Facts<'_>, id: StateId, closure: Option<&mut Closure>) -> Value {
    let grammar = facts.grammar;
    let items = facts.items(id, closure).into_iter().map(|shown| {
        json!({
            "rule": grammar.items[shown.item].rule.raw(),
            "dot": grammar.dot(shown.item),
            "kernel": shown.is_kernel,
            "lookahead": shown.lookahead.map(|set| names(facts, set)),
        })
    });
    let shifts = facts.shifts(id).map(|(token, to)| (facts.token(token), to.raw()));
    let gotos = facts.state(id).gotos.iter();
    let gotos = gotos.map(|&(symbol, to)| (grammar.nonterminals[symbol].name.as_str(), to.raw()));
    let reductions = facts.reductions[id].iter().map(|reduction| {
        json!({ "rule": reduction.rule.raw(), "tokens": names(facts, reduction.lookahead) })
    });
    let decisions = facts.resolved.decisions[id].iter().map(|it| decision(facts, it));
    json!({
        "number": id.raw(),
        "items": items.collect::<Value>(),
        "accepts": facts.accepts(id),
        "shifts": shifts.collect::<Value>(),
        "reductions": reductions.collect::<Value>(),
        "errors": facts.forbidden(id).map(|token| facts.token(token)).collect::<Value>(),
        "default": facts.rows.default_reduction(id).map(RuleId::raw),
        "gotos": gotos.collect::<Value>(),
        "decisions": decisions.collect::<Value>(),
    })
}

fn decision(facts: &Facts<'_>, decision: &Decision) -> Value {
    let rules = decision.reductions.iter().map(|&(rule, verdict)| {
        json!({
            "rule": rule.raw(),
            "verdict": wording::verdict_name(verdict),
            "reason": wording::reason(facts.grammar, decision.token, rule, verdict),
        })
    });
    json!({
        "token": facts.token(decision.token),
        "chosen": match decision.chosen {
            Action::Shift(_) => "shift",
            Action::Reduce(_) => "reduce",
            Action::Accept => "accept",
            Action::Error => "error",
        },
        "conflict": decision.conflicts.any(),
        "rules": rules.collect::<Value>(),
    })
}
