//! Edits for a mid-rule action that makes the parser commit to its rule too soon.

use super::text::{delete, fresh_name, spell};
use super::{Effect, Proposal};
use crate::analysis::Built;
use crate::base::edit::Edit;
use crate::base::ids::{NontermId, RuleId};
use crate::grammar::{Action, Grammar, NonterminalKind, Origin, Rule, Slot};

const FURTHEST_MOVE: usize = 4;

struct MidRule<'a> {
    action: &'a Action,
    host: &'a Rule,
    host_id: RuleId,
    /// How many symbols stand before it.
    position: usize,
}

fn mid_rules<'a>(grammar: &'a Grammar, rules: &[RuleId]) -> Vec<MidRule<'a>> {
    let found = rules.iter().map(|&rule| &grammar.rules[rule]).filter_map(|rule| {
        let Origin::MidRule { host: host_id, position } = rule.origin else { return None };
        let action =
            rule.action.as_ref().filter(|_| grammar.nonterminals[rule.lhs].tag.is_none())?;
        Some(MidRule {
            action,
            host: &grammar.rules[host_id],
            host_id,
            position: position as usize,
        })
    });
    found.collect()
}

/// Two copies of one action become one empty rule.
pub fn share(built: &Built<'_>, rules: &[RuleId]) -> Option<Proposal> {
    let (source, read) = (built.source, built);
    let [one, other] = &mid_rules(read.grammar, rules)[..] else { return None };
    let code = |each: &MidRule<'_>| source.bytes(each.action.body).trim_ascii();
    if code(one) != code(other) || !one.action.references.is_empty() {
        return None;
    }
    let name = fresh_name(read.grammar, "shared_action");
    let rule = [format!("\n{name}: ").as_bytes(), source.bytes(one.action.span), b" ;"].concat();
    Some(Proposal {
        advice: "Write the action once, in an empty rule that both use.".to_owned(),
        edits: vec![
            Edit::replace(one.action.span, name.clone()),
            Edit::replace(other.action.span, name),
            Edit::insert(read.ast.rules.last()?.span.end, rule),
        ],
        effect: Effect::Rewrites,
    })
}

/// The actions moved past one symbol, then past two, and so on.
pub fn postponements(built: &Built<'_>, rules: &[RuleId]) -> Vec<Proposal> {
    let grammar = built.grammar;
    let actions = mid_rules(grammar, rules);
    let proposals = (1..=FURTHEST_MOVE).map_while(|distance| {
        let moves = actions.iter().map(|each| postpone(built, each, distance));
        let edits = moves.collect::<Option<Vec<_>>>()?.concat();
        let advice = match &actions[..] {
            [] => return None,
            [only] => {
                let passed = spell(grammar, &only.host.rhs[only.position + 1..][..distance]);
                format!("Move the action past {passed}, if it can wait that long.")
            }
            _ => "Move both actions to where their rules differ, if they can wait.".to_owned(),
        };
        Some(Proposal { advice, edits, effect: Effect::Rewrites })
    });
    proposals.collect()
}

fn postpone(built: &Built<'_>, moved: &MidRule<'_>, distance: usize) -> Option<Vec<Edit>> {
    let (source, grammar) = (built.source, built.grammar);
    let &MidRule { action, host, host_id, position } = moved;
    let mut passed = host.rhs.get(position + 1..=position + distance)?.iter();
    let is_action =
        |symbol: NontermId| grammar.nonterminals[symbol].kind == NonterminalKind::MidRule;
    if passed.any(|symbol| symbol.as_nonterm().is_some_and(is_action)) {
        return None;
    }
    let place = host.rhs_spans[position + distance].end;
    let mut edits = vec![
        delete(source, action.span),
        Edit::insert(place, [b" ", source.bytes(action.span)].concat()),
    ];

    // The rules of mid-rule actions come just before their host.
    let family = grammar.rules.raw[..=host_id.index()].iter().rev();
    let later = family.map_while(|rule| Some(rule).filter(|rule| rule.span.end > action.span.end));
    for reference in later.filter_map(|rule| rule.action.as_ref()).flat_map(|code| &code.references)
    {
        let Slot::Stack { position: old, .. } = reference.slot else { continue };
        let new = match old - position as i32 - 1 {
            0 => old + distance as i32,
            offset if (1..=distance as i32).contains(&offset) => old - 1,
            _ => continue,
        };
        let written = source.lossy(reference.span);
        let sigil =
            written.strip_suffix(&old.to_string()).filter(|at| at.ends_with(['$', '@', '>']));
        edits.extend(sigil.map(|sigil| Edit::replace(reference.span, format!("{sigil}{new}"))));
    }
    Some(edits)
}
