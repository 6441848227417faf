//! Gives symbols their indices and tokens their external numbers. Both show: in state numbers, in
//! lists of expected tokens, and in what lexers return.

use index_vec::IndexVec;
use rustc_hash::FxHashMap;

use super::symbols::{Class, Draft, DraftId, ERROR, ERROR_CODE, SymbolTable};
use super::{Nonterminal, NonterminalKind, Terminal, TerminalKind};
use crate::base::diagnostic::Diagnostics;
use crate::base::ids::{NontermId, Symbol, TermId};
use crate::profile::Lineage;

pub struct Numbered {
    pub terminals: IndexVec<TermId, Terminal>,
    pub nonterminals: IndexVec<NontermId, Nonterminal>,
    pub symbols: IndexVec<DraftId, Symbol>,
}

/// `hidden` names the built-in nonterminals, which come first. Berkeley puts the symbol that
/// `$accept` derives next; `goal` is that symbol, unless it is among the hidden.
pub fn number(
    table: &SymbolTable<'_>,
    hidden: &[&str],
    goal: Option<DraftId>,
    out: &mut Diagnostics,
) -> Numbered {
    let mut order: Vec<DraftId> = table.drafts.indices().collect();
    if table.profile.numbering == Lineage::Bison {
        order[ERROR.index() + 1..].sort_by_key(|&id| {
            let draft = &table.drafts[id];
            draft
                .definition
                .or(draft.span)
                .filter(|_| draft.class != Class::Token(TerminalKind::BuiltIn))
        });
    } else if let Some(goal) = goal.filter(|&goal| table.drafts[goal].class == Class::Nonterminal) {
        order[..=goal.index()].rotate_right(1);
    }
    let codes = token_codes(table, &order, out);

    let mut terminals = IndexVec::new();
    let mut nonterminals: IndexVec<NontermId, _> =
        hidden.iter().map(|name| nonterminal(name, NonterminalKind::BuiltIn, None)).collect();
    let mut symbols = index_vec::index_vec![Symbol::Term(TermId::END); table.drafts.len()];
    for id in order {
        let draft = &table.drafts[id];
        let type_id = draft.type_id;
        let mut add = |kind| {
            let plain = nonterminal(&draft.name, kind, Some(draft));
            Symbol::Nonterm(nonterminals.push(Nonterminal { type_id, ..plain }))
        };
        symbols[id] = match draft.class {
            Class::Token(kind) => Symbol::Term(terminals.push(Terminal {
                name: draft.name.clone(),
                kind,
                alias: draft.alias.clone(),
                code: codes[id],
                type_id,
                tag: draft.tag,
                precedence: draft.precedence,
                declared: draft.declared,
                span: draft.span,
            })),
            Class::Nonterminal | Class::Unknown => add(NonterminalKind::Named),
            Class::MidRule => add(NonterminalKind::MidRule),
            Class::Merged(_) => continue,
        };
    }
    for id in table.drafts.indices() {
        symbols[id] = symbols[table.current(id)];
    }
    Numbered { terminals, nonterminals, symbols }
}

fn nonterminal(name: &str, kind: NonterminalKind, draft: Option<&Draft>) -> Nonterminal {
    Nonterminal {
        name: name.to_owned(),
        kind,
        type_id: None,
        tag: draft.and_then(|draft| draft.tag),
        span: draft.and_then(|draft| draft.definition.or(draft.span)),
        rules: Vec::new(),
        nullable: false,
        productive: false,
        reachable: false,
    }
}

/// Berkeley fills the gaps from 257 on. Bison goes on from the highest number that the user gave.
fn token_codes(
    table: &SymbolTable<'_>,
    order: &[DraftId],
    out: &mut Diagnostics,
) -> IndexVec<DraftId, u32> {
    let bison = table.profile.numbering == Lineage::Bison;
    let tokens =
        || order.iter().copied().filter(|&id| matches!(table.drafts[id].class, Class::Token(_)));
    let mut codes = index_vec::index_vec![0; table.drafts.len()];
    let mut owners: FxHashMap<u32, DraftId> = FxHashMap::default();
    let mut last = ERROR_CODE;
    for id in tokens() {
        let draft = &table.drafts[id];
        let Some(code) = draft.code else { continue };
        codes[id] = code;
        let owner = &table.drafts[*owners.entry(code).or_insert(id)];
        if bison {
            last = last.max(code);
            if !std::ptr::eq(owner, draft) {
                out.error(
                    draft.span,
                    format!("`{}` and `{}` both have the number {code}", owner.name, draft.name),
                )
                .related(owner.span, "the other token");
            }
        }
    }
    for id in tokens().filter(|&id| table.drafts[id].code.is_none()) {
        if id == ERROR && !owners.contains_key(&ERROR_CODE) {
            codes[id] = ERROR_CODE;
            continue;
        }
        last += 1;
        while owners.contains_key(&last) {
            last += 1;
        }
        codes[id] = last;
    }
    if i32::try_from(last).is_err() {
        let highest =
            tokens().max_by_key(|&id| table.drafts[id].code).and_then(|id| table.drafts[id].span);
        out.error(highest, "this token's number leaves no room for those that follow it");
    }
    codes
}
