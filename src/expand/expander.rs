//! Makes the productions of every rule that is used, and inlines.

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::instances::{Environment, Instances};
use super::model::{Expansion, InstanceId, Name, Part, Production, Tree};
use crate::base::diagnostic::Diagnostics;
use crate::base::source::{Source, Span};
use crate::profile::Profile;
use crate::syntax::ast::{Ast, DeclarationKind, ElementKind, TemplateOrigin};

/// Bounds the rules and their symbols together. The largest real grammars come to about 40,000.
const LARGEST_EXPANSION: usize = 2_000_000;
const DEEPEST_INLINING: usize = 100;

struct Expander<'a, 'b> {
    source: &'a Source,
    ast: &'a Ast,
    instances: Instances<'a>,
    /// The instances that need productions of their own, and those among them that lack them yet.
    wanted: FxHashSet<InstanceId>,
    pending: Vec<InstanceId>,
    inlined: FxHashMap<InstanceId, Vec<Rc<Tree<'a>>>>,
    being_inlined: Vec<InstanceId>,
    /// What counts towards [`LARGEST_EXPANSION`].
    size: usize,
    out: &'b mut Diagnostics,
}

/// `None` after an error.
pub fn expand<'a>(
    source: &'a Source,
    ast: &'a Ast,
    profile: &Profile,
    out: &mut Diagnostics,
) -> Option<Expansion<'a>> {
    let instances = Instances::new(source, ast, out);
    let (wanted, pending, inlined, being_inlined) = Default::default();
    let mut expander =
        Expander { source, ast, instances, wanted, pending, inlined, being_inlined, size: 0, out };
    let mut productions = expander.productions()?;
    if profile.orders_rules_as_written {
        productions.sort_by_key(|Production { tree, .. }| {
            ast.rules[tree.group as usize].alternatives[tree.alternative as usize].span.start
        });
    }
    expander.check_declarations()?;
    expander.warn_of_unused_templates();
    let Expander { mut instances, out, .. } = expander;
    let mut symbol = |operand| instances.symbol(operand, &Environment::default(), out);
    let types = ast.typed_uses.iter().map(|(tag, operand)| Some((symbol(operand)?, *tag)));
    let types = types.collect::<Option<_>>()?;
    let lines = ast.on_error_reduce.iter().map(|line| line.iter().map(&mut symbol).collect());
    let on_error_reduce = lines.collect::<Option<_>>()?;
    Some(Expansion { instances: instances.all, productions, types, on_error_reduce })
}

impl<'a> Expander<'a, '_> {
    /// The productions of the plain rules in source order, then those of the instances.
    fn productions(&mut self) -> Option<Vec<Production<'a>>> {
        let mut productions = Vec::new();
        let mut is_sound = true;
        for (index, group) in (0..).zip(&self.ast.rules).filter(|it| it.1.template.is_none()) {
            let definitions = &self.instances.definitions;
            match definitions.of_group.get(&index).filter(|&&id| definitions.all[id].is_template) {
                Some(&renamed) => {
                    let name = self.instances.without_arguments(renamed, group.name, self.out)?;
                    self.want(name);
                }
                None => {
                    let lhs = Name::Identifier(group.name);
                    let mut add = |tree| productions.push(Production { lhs, tree });
                    is_sound &= self.group(index, None, &mut add).is_some();
                }
            }
            if self.size > LARGEST_EXPANSION {
                return None;
            }
        }
        let plain_count = productions.len();
        // The newest first, so that an expansion without end soon gets too deep.
        while let Some(id) = self.pending.pop() {
            let lhs = Name::Instance(id);
            self.instance(id, &mut |tree| productions.push(Production { lhs, tree }))?;
        }
        productions[plain_count..].sort_by_key(|production| production.tree.instance);
        is_sound.then_some(productions)
    }

    fn want(&mut self, name: Name<'a>) {
        if let Name::Instance(id) = name
            && self.wanted.insert(id)
        {
            self.pending.push(id);
        }
    }

    fn instance(&mut self, id: InstanceId, add: &mut dyn FnMut(Tree<'a>)) -> Option<()> {
        let groups = self.instances.all[id].groups.clone();
        groups.into_iter().try_for_each(|group| self.group(group, Some(id), add))
    }

    fn group(
        &mut self,
        group: u32,
        instance: Option<InstanceId>,
        add: &mut dyn FnMut(Tree<'a>),
    ) -> Option<()> {
        let written = &self.ast.rules[group as usize];
        let environment = instance.map_or_else(Environment::default, |id| {
            let instance = &self.instances.all[id];
            let mut arguments = instance.arguments.clone();
            // Each group of a definition has its own names for the parameters.
            for (argument, &name) in arguments.iter_mut().zip(written.parameters()) {
                argument.0 = self.source.bytes(name);
            }
            Environment { arguments, used_at: instance.used_at }
        });
        for (index, alternative) in (0..).zip(&written.alternatives) {
            let precedence = match &alternative.precedence {
                Some((_, token)) => Some((
                    self.instances.plain_symbol(token, &environment, self.out)?,
                    token.span(),
                )),
                None => None,
            };
            let elements = alternative.symbols();
            let parts = Vec::with_capacity(elements.len());
            let mut trees = vec![Tree {
                group,
                alternative: index,
                instance,
                parts,
                precedence,
                length: 0,
                size: 0,
            }];
            for (position, element) in elements.iter().enumerate() {
                let name = match &element.kind {
                    ElementKind::Symbol(name) => {
                        self.instances.plain_symbol(name, &environment, self.out)?
                    }
                    ElementKind::Use(operand) => {
                        self.instances.symbol(operand, &environment, self.out)?
                    }
                    ElementKind::Action { code, .. } => {
                        self.refuse_inlined_mid_rule(instance, code.span)?;
                        trees.iter_mut().for_each(|tree| extend(tree, Part::MidRule));
                        continue;
                    }
                };
                let span = element.kind.span();
                let place = if self.source.is_library(span) { environment.used_at } else { span };
                match name {
                    Name::Instance(id) if self.instances.all[id].is_inline => {
                        let is_last = position + 1 == elements.len();
                        trees = self.multiply(trees, id, place, is_last)?;
                    }
                    _ => {
                        self.want(name);
                        trees.iter_mut().for_each(|tree| extend(tree, Part::Symbol(name, span)));
                        let is_written_once = instance.is_none() && trees.len() == 1;
                        self.spend(if is_written_once { 0 } else { trees.len() }, place)?;
                    }
                }
            }
            self.spend(usize::from(instance.is_some()), environment.used_at)?;
            trees.into_iter().for_each(&mut *add);
        }
        Some(())
    }

    /// Each of `hosts` continued by each alternative of an inlined rule.
    fn multiply(
        &mut self,
        hosts: Vec<Tree<'a>>,
        inlined: InstanceId,
        place: Span,
        is_last: bool,
    ) -> Option<Vec<Tree<'a>>> {
        let choices = self.alternatives(inlined, place)?;
        let mut trees = Vec::new();
        for host in &hosts {
            for choice in &choices {
                let mut tree = host.clone();
                if let Some((_, inner)) = choice.precedence {
                    let message = match host.precedence {
                        _ if !is_last => {
                            "a rule with %prec can be inlined only at the end of another"
                        }
                        Some(_) => "a rule with %prec cannot be inlined into another with %prec",
                        None => "",
                    };
                    if !message.is_empty() {
                        self.out.error(place, message).related(inner, "the inlined %prec");
                        return None;
                    }
                    tree.precedence = choice.precedence;
                }
                extend(&mut tree, Part::Inlined(Rc::clone(choice), place));
                self.spend(tree.size, place)?;
                trees.push(tree);
            }
        }
        Some(trees)
    }

    fn alternatives(&mut self, id: InstanceId, place: Span) -> Option<Vec<Rc<Tree<'a>>>> {
        if let Some(known) = self.inlined.get(&id) {
            return Some(known.clone());
        }
        let instance = &self.instances.all[id];
        if self.being_inlined.contains(&id) {
            let definition = self.ast.rules[instance.groups[0] as usize].name;
            self.out
                .error(
                    place,
                    format!("`{}` cannot be inlined, since it uses itself", instance.name),
                )
                .related(definition, "remove %inline here, or from another rule of the circle");
            return None;
        }
        if self.being_inlined.len() == DEEPEST_INLINING {
            self.out.limit(place, format!("inlined rules nest more than {DEEPEST_INLINING} deep"));
            return None;
        }
        self.being_inlined.push(id);
        let mut trees = Vec::new();
        let result = self.instance(id, &mut |tree| trees.push(Rc::new(tree)));
        self.being_inlined.pop();
        result?;
        self.inlined.insert(id, trees.clone());
        Some(trees)
    }

    fn spend(&mut self, size: usize, place: Span) -> Option<()> {
        self.size += size;
        if self.size > LARGEST_EXPANSION {
            let message =
                format!("the expanded rules would hold more than {LARGEST_EXPANSION} symbols");
            self.out
                .limit(place, message)
                .note("each inlined use multiplies the rule that it is in");
            return None;
        }
        Some(())
    }

    fn refuse_inlined_mid_rule(
        &mut self,
        instance: Option<InstanceId>,
        action: Span,
    ) -> Option<()> {
        if instance.is_some_and(|id| self.instances.all[id].is_inline) {
            self.out
                .error(action, "an inlined rule cannot have a mid-rule action")
                .note("move the action to a rule of its own, or remove %inline");
            return None;
        }
        Some(())
    }

    /// An inlined rule is no symbol, so no declaration can name it.
    fn check_declarations(&mut self) -> Option<()> {
        let definitions = &self.instances.definitions;
        for declaration in self.ast.declarations.iter().filter(|_| !definitions.all.is_empty()) {
            let names = match &declaration.kind {
                DeclarationKind::Start(names) => names.iter().collect(),
                DeclarationKind::Symbols(_, entries) => {
                    entries.iter().map(|it| &it.symbol).collect()
                }
                DeclarationKind::Directive(_) => Vec::new(),
            };
            for span in names.into_iter().map(|name| name.span()) {
                let found = definitions.find(self.source, self.source.bytes(span), span, false);
                let Some(definition) = found.map(|id| &definitions.all[id]) else { continue };
                let head = &self.ast.rules[definition.groups[0] as usize];
                let is_start = matches!(declaration.kind, DeclarationKind::Start(_));
                if head.template.as_ref().is_some_and(|template| template.is_inline || is_start) {
                    let (name, keyword) =
                        (self.source.lossy(span), self.source.lossy(declaration.keyword));
                    self.out
                        .error(
                            span,
                            format!("{keyword} cannot name `{name}`, which is not a plain rule"),
                        )
                        .related(head.name, "its definition, where a %rule has its type");
                    return None;
                }
            }
        }
        Some(())
    }

    fn warn_of_unused_templates(&mut self) {
        let made = self.wanted.iter().chain(self.inlined.keys());
        let used: FxHashSet<u32> = made.map(|&id| self.instances.all[id].groups[0]).collect();
        for definition in self.instances.definitions.all.iter() {
            let head = &self.ast.rules[definition.groups[0] as usize];
            let is_named =
                head.template.as_ref().is_some_and(|it| it.origin == TemplateOrigin::Named);
            if is_named && !used.contains(&definition.groups[0]) {
                let message = format!("no rule uses `{}`", self.source.lossy(head.name));
                self.out.warning("other", head.name, message);
            }
        }
    }
}

fn extend<'a>(tree: &mut Tree<'a>, part: Part<'a>) {
    tree.length += part.length();
    tree.size += 1 + if let Part::Inlined(inlined, _) = &part { 1 + inlined.size } else { 0 };
    tree.parts.push(part);
}
