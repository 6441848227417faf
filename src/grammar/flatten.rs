//! Looks up the symbols of each production, with the inlined rules laid out in a row.

use rustc_hash::FxHashMap;

use super::instance_types::InstanceTypes;
use super::symbols::{Class, DraftId, SymbolTable};
use crate::base::diagnostic::Diagnostics;
use crate::base::source::Span;
use crate::expand::{Expansion, InstanceId, Name, Part, Production, Tree};
use crate::options::Options;
use crate::profile::Lineage;
use crate::syntax::ast::{
    Alternative, Ast, ElementKind, Reference, ReferenceKind, ReferenceTarget, SymbolName,
};

/// A production whose symbols have been looked up.
pub struct Flat {
    pub lhs: DraftId,
    pub rhs: Vec<DraftId>,
    pub spans: Vec<Span>,
    pub span: Span,
    pub prec: Option<DraftId>,
    pub via: Vec<Span>,
}

pub struct Flattened<'a> {
    /// One for each production.
    pub rules: Vec<Flat>,
    pub instance_types: InstanceTypes<'a>,
    pub on_error_reduce: Vec<Vec<DraftId>>,
}

/// What makes two mid-rule actions one: their code, their instance, the symbols before them, and
/// how many of those each element stands for.
type MidRuleKey = (Span, Option<InstanceId>, Vec<DraftId>, Vec<usize>);

struct Flattener<'a, 'b, 't> {
    ast: &'a Ast,
    expansion: &'a Expansion<'a>,
    table: &'b mut SymbolTable<'t>,
    instance_types: InstanceTypes<'a>,
    instances: FxHashMap<InstanceId, DraftId>,
    mid_rule_count: usize,
    /// The copies of a rule that inlining makes share a mid-rule action, or they would conflict.
    shared_mid_rules: FxHashMap<MidRuleKey, DraftId>,
    out: &'b mut Diagnostics,
}

pub fn flatten<'a>(
    ast: &'a Ast,
    expansion: &'a Expansion<'a>,
    options: &Options,
    table: &mut SymbolTable<'_>,
    out: &mut Diagnostics,
) -> Flattened<'a> {
    let instance_types = InstanceTypes::new(ast, expansion, options.language, table, out);
    let (instances, shared_mid_rules) = Default::default();
    let mut flattener = Flattener {
        ast,
        expansion,
        table,
        instance_types,
        instances,
        mid_rule_count: 0,
        shared_mid_rules,
        out,
    };
    let rules = expansion.productions.iter().map(|it| flattener.production(it)).collect();
    let lines = expansion.on_error_reduce.iter();
    let on_error_reduce =
        lines.map(|line| line.iter().filter_map(|&it| flattener.listed(it)).collect()).collect();
    Flattened { rules, on_error_reduce, instance_types: flattener.instance_types }
}

pub fn alternative_of<'a>(ast: &'a Ast, tree: &Tree<'_>) -> &'a Alternative {
    &ast.rules[tree.group as usize].alternatives[tree.alternative as usize]
}

impl Flattener<'_, '_, '_> {
    fn production(&mut self, Production { lhs, tree }: &Production<'_>) -> Flat {
        let used_at = tree.instance.map(|id| self.expansion.instances[id].used_at);
        let name = self.own_place(self.ast.rules[tree.group as usize].name, used_at);
        let lhs = match *lhs {
            Name::Instance(id) => self.instance(id),
            _ => self.table.mention(&SymbolName::Name(name), self.out),
        };
        self.table.make_nonterminal(lhs, name, self.out);
        self.table.drafts[lhs].definition.get_or_insert(name);
        let mut flat = Flat {
            lhs,
            rhs: Vec::with_capacity(tree.length),
            spans: Vec::with_capacity(tree.length),
            span: self.own_place(alternative_of(self.ast, tree).span, used_at),
            prec: None,
            via: used_at.into_iter().collect(),
        };
        self.lay_out(tree, used_at, &mut flat);
        flat.prec = tree.precedence.map(|(name, span)| self.precedence_token(name, span));
        flat
    }

    /// Messages point at the use of a library rule, since nobody has the library's text at hand.
    fn own_place(&self, span: Span, used_at: Option<Span>) -> Span {
        used_at.filter(|_| self.table.source.is_library(span)).unwrap_or(span)
    }

    fn lay_out(&mut self, tree: &Tree<'_>, used_at: Option<Span>, flat: &mut Flat) {
        let alternative = alternative_of(self.ast, tree);
        for (index, part) in tree.parts.iter().enumerate() {
            let (symbol, span) = match part {
                Part::Symbol(name, span) => (self.symbol(*name), self.own_place(*span, used_at)),
                Part::MidRule => {
                    (self.mid_rule(tree, index, flat), alternative.elements[index].kind.span())
                }
                Part::Inlined(inlined, span) => {
                    let place =
                        if self.table.source.is_library(alternative.span) { used_at } else { None };
                    flat.via.extend(place.is_none().then_some(*span));
                    self.lay_out(inlined, place.or(Some(*span)), flat);
                    continue;
                }
            };
            flat.rhs.push(symbol);
            flat.spans.push(span);
        }
        if let Some(empty) = alternative.empty.filter(|_| !tree.parts.is_empty()) {
            self.out.error(empty, "%empty stands in a rule that is not empty");
        }
    }

    fn symbol(&mut self, name: Name<'_>) -> DraftId {
        match name {
            Name::Identifier(span) => self.table.use_symbol(&SymbolName::Name(span), self.out),
            Name::Literal(literal) => self.table.use_symbol(literal, self.out),
            Name::Instance(id) => self.instance(id),
        }
    }

    /// A symbol that a declaration lists. An instance that no rule uses is none.
    fn listed(&mut self, name: Name<'_>) -> Option<DraftId> {
        match name {
            Name::Instance(id) => self.instances.get(&id).copied(),
            _ => Some(self.symbol(name)),
        }
    }

    fn instance(&mut self, id: InstanceId) -> DraftId {
        *self.instances.entry(id).or_insert_with(|| {
            let instance = &self.expansion.instances[id];
            let draft = self.table.named(&instance.name, instance.used_at);
            let own = &mut self.table.drafts[draft].type_id;
            *own = own.or(self.instance_types.of(id));
            draft
        })
    }

    fn mid_rule(&mut self, tree: &Tree<'_>, index: usize, flat: &Flat) -> DraftId {
        let element = &alternative_of(self.ast, tree).elements[index].kind;
        let is_copied = tree.has_inlined_parts();
        let lengths = || tree.parts[..index].iter().map(Part::length).collect();
        let key = is_copied.then(|| (element.span(), tree.instance, flat.rhs.clone(), lengths()));
        if let Some(&shared) = key.as_ref().and_then(|key| self.shared_mid_rules.get(key)) {
            return shared;
        }
        self.mid_rule_count += 1;
        let prefix = if self.table.profile.numbering == Lineage::Bison { "$@" } else { "$$" };
        let name = format!("{prefix}{}", self.mid_rule_count);
        let id = self.table.add(name, Class::MidRule, Some(element.span()));
        if let ElementKind::Action { tag: Some(tag), .. } = *element {
            self.table.drafts[id].tag = Some(tag);
            self.table.drafts[id].type_id =
                self.instance_types.filled_in(tag, tree.instance, self.table);
        } else if self.takes_left_type(element) {
            self.table.drafts[id].type_id = self.table.drafts[flat.lhs].type_id;
        }
        self.shared_mid_rules.extend(key.map(|key| (key, id)));
        id
    }

    /// Where nothing could tell, the action stays untyped, so that a port need make up no value.
    fn takes_left_type(&self, element: &ElementKind) -> bool {
        let ElementKind::Action { code, .. } = element else { return false };
        let is_bare_result = |it: &Reference| {
            (it.kind, it.target, it.tag) == (ReferenceKind::Value, ReferenceTarget::Result, None)
        };
        self.table.profile.mid_rules_take_left_type
            && (code.references.iter().any(is_bare_result)
                || self.ast.directives_named("destructor").next().is_some())
    }

    fn precedence_token(&mut self, name: Name<'_>, span: Span) -> DraftId {
        let id = self.symbol(name);
        if self.table.profile.numbering == Lineage::Bison {
            let draft = &self.table.drafts[id];
            if draft.class == Class::Unknown {
                self.out.warning("other", span, format!("`{}` is not declared", draft.name));
            }
            self.table.make_token(id, span, self.out);
        }
        id
    }
}
