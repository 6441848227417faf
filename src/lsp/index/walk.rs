//! Finds the names in a syntax tree.

use rustc_hash::{FxHashMap, FxHashSet};

use super::model::{Action, Entity, Index, Occurrence, Role, Value};
use crate::analysis::Analysis;
use crate::base::source::{Source, Span};
use crate::profile::{Language, Syntax};
use crate::syntax::ast::{
    Alternative, Argument, Ast, Callee, Code, Declaration, DeclarationKind, Element, ElementKind,
    Operand, Pattern, ReferenceTarget, RuleGroup, SymbolClass, SymbolName, TemplateOrigin,
};
use crate::syntax::code::{Word, WordKind, words};
use crate::syntax::directives::{self, Keyword, Shape};

struct Walk<'a> {
    source: &'a Source,
    ast: &'a Ast,
    language: Language,
    is_menhirs: bool,
    /// The token of each alias.
    aliases: FxHashMap<String, String>,
    /// The names that have rules only with parameters.
    templates: FxHashSet<&'a [u8]>,
    /// Those of the rule being walked.
    parameters: &'a [Span],
    index: Index,
}

pub fn index(Analysis { source, ast, options, .. }: &Analysis) -> Index {
    let origin = |group: &RuleGroup| group.template.as_ref().map(|template| template.origin);
    let groups =
        || ast.rules.iter().filter(|it| matches!(origin(it), None | Some(TemplateOrigin::Named)));
    let names = |plain: bool| -> FxHashSet<&[u8]> {
        let fitting = groups().filter(|group| group.parameters().is_empty() == plain);
        fitting.map(|group| source.bytes(group.name)).collect()
    };
    let mut walk = Walk {
        source,
        ast,
        language: options.language,
        is_menhirs: options.profile.syntax == Syntax::Menhir,
        aliases: aliases(source, ast),
        templates: &names(false) - &names(true),
        parameters: &[],
        index: Index::default(),
    };
    for declaration in ast.declarations.iter().filter(|it| !source.is_library(it.span)) {
        walk.declaration(declaration);
    }
    for (tag, operand) in ast.typed_uses.iter().filter(|(tag, _)| !source.is_library(*tag)) {
        walk.index.tags.push(*tag);
        walk.operand(operand, Role::Typed);
    }
    for operand in ast.on_error_reduce.iter().flatten() {
        walk.operand(operand, Role::Use);
    }
    groups().for_each(|group| walk.group(group));

    let mut index = walk.index;
    index.code.extend(ast.trailer);
    // Alternatives may share an action, and `~ = x` is both a use and a binding.
    index.occurrences.sort_by_key(|it| it.span);
    index.occurrences.dedup_by_key(|it| it.span);
    index
}

fn aliases(source: &Source, ast: &Ast) -> FxHashMap<String, String> {
    let entries = ast.declarations.iter().rev().flat_map(|declaration| match &declaration.kind {
        DeclarationKind::Symbols(_, entries) => &entries[..],
        _ => &[],
    });
    let pairs = entries.filter_map(|entry| {
        let alias = SymbolName::String(entry.alias.clone()?);
        Some([&alias, &entry.symbol].map(|name| name.spelling(source).into_owned()).into())
    });
    pairs.collect()
}

impl<'a> Walk<'a> {
    fn add(&mut self, span: Span, entity: Entity, role: Role) {
        self.index.occurrences.push(Occurrence { span, entity, role, whole: span });
    }

    fn parameter(&self, name: &[u8]) -> Option<Entity> {
        let mut parameters = self.parameters.iter().copied();
        parameters.find(|&it| self.source.bytes(it) == name).map(Entity::Parameter)
    }

    fn entity(&self, name: &SymbolName, has_arguments: bool) -> Entity {
        let (written, spelling) = (self.source.bytes(name.span()), name.spelling(self.source));
        self.parameter(written).unwrap_or_else(|| match self.aliases.get(&*spelling) {
            Some(token) => Entity::Symbol(token.clone()),
            None if has_arguments || self.templates.contains(written) => {
                Entity::Template(spelling.into_owned())
            }
            None => Entity::Symbol(spelling.into_owned()),
        })
    }

    fn symbol(&mut self, name: &SymbolName, role: Role) {
        self.add(name.span(), self.entity(name, false), role);
    }

    fn declaration(&mut self, declaration: &Declaration) {
        match &declaration.kind {
            DeclarationKind::Symbols(class, entries) => {
                let role = match class {
                    SymbolClass::Token => Role::Token,
                    SymbolClass::Precedence(_) => Role::Precedence,
                    SymbolClass::Nonterminal | SymbolClass::Type => Role::Typed,
                };
                for entry in entries {
                    self.index.tags.extend(entry.tag);
                    self.symbol(&entry.symbol, role);
                    if let Some(alias) = &entry.alias {
                        self.symbol(&SymbolName::String(alias.clone()), Role::Use);
                    }
                }
            }
            DeclarationKind::Start(names) => names.iter().for_each(|it| self.symbol(it, Role::Use)),
            DeclarationKind::Directive(directive) => {
                let takes_symbols = matches!(
                    directives::find(directive.name, true),
                    Some(Keyword::Other(
                        _,
                        Shape::CodeForSymbols | Shape::Symbol | Shape::Symbols | Shape::Phrase
                    ))
                );
                for argument in &directive.arguments {
                    let is_mark =
                        matches!(self.source.bytes(argument.span()), b":" | b"." | b"$end");
                    match argument {
                        Argument::Symbol(name) if takes_symbols && !is_mark => {
                            self.symbol(name, Role::Use);
                        }
                        Argument::Code(code) => self.index.code.push(code.span),
                        Argument::Tag(tag) => self.index.tags.push(*tag),
                        Argument::Symbol(_) | Argument::Number(..) => {}
                    }
                }
            }
        }
    }

    fn group(&mut self, group: &'a RuleGroup) {
        self.parameters = group.parameters();
        let name = self.source.lossy(group.name).into_owned();
        let own = if self.parameters.is_empty() { Entity::Symbol } else { Entity::Template }(name);
        self.add(group.name, own.clone(), Role::Definition);
        for &parameter in self.parameters {
            self.add(parameter, Entity::Parameter(parameter), Role::Definition);
        }
        if let Some(tag) = group.template.as_ref().and_then(|template| template.tag) {
            self.index.tags.push(tag);
            for word in words(self.language, self.source.text(), tag) {
                self.parameter(word.text).inspect(|it| self.add(word.span, it.clone(), Role::Use));
            }
        }
        let name = match group.label {
            Some(label) => Some(self.label(label, group.name)),
            None => (!self.is_menhirs).then_some((group.name, own)),
        };
        let result = Value { span: group.name, name };
        group.alternatives.iter().for_each(|it| self.alternative(it, &result));
        self.parameters = &[];
    }

    fn label(&mut self, span: Span, scope: Span) -> (Span, Entity) {
        let entity = Entity::Label(scope, self.source.lossy(span).into_owned());
        self.add(span, entity.clone(), Role::Definition);
        (span, entity)
    }

    fn operand(&mut self, operand: &Operand, role: Role) {
        match operand {
            Operand::Symbol(name) => self.symbol(name, role),
            Operand::Application { span: whole, callee, arguments } => {
                if let Callee::Name(span) = *callee {
                    let entity = self.entity(&SymbolName::Name(span), true);
                    self.index.occurrences.push(Occurrence { span, entity, role, whole: *whole });
                }
                arguments.iter().for_each(|argument| self.operand(argument, Role::Use));
            }
            &Operand::Anonymous { span, group } => {
                for alternative in &self.ast.rules[group as usize].alternatives {
                    self.alternative(alternative, &Value { span, name: None });
                }
            }
        }
    }

    fn alternative(&mut self, alternative: &Alternative, result: &Value) {
        let scope = alternative.action().map_or(alternative.opener, |code| code.span);
        let (mut values, mut variables) = (vec![result.clone()], Vec::new());
        for element in &alternative.elements {
            let mut value = Value { span: element.kind.span(), name: None };
            match &element.kind {
                ElementKind::Symbol(name) => self.symbol(name, Role::Use),
                ElementKind::Use(operand) => self.operand(operand, Role::Use),
                ElementKind::Action { tag, .. } => self.index.tags.extend(*tag),
            }
            if let Some(pattern) = &element.pattern {
                self.bind(pattern, element, scope, &mut variables);
                value.name = pattern.name().and(variables.last().cloned());
            } else if let Some(label) = element.label {
                value.name = Some(self.label(label, scope));
            } else if let ElementKind::Symbol(name @ SymbolName::Name(span)) = &element.kind {
                value.name = (!self.is_menhirs).then(|| (*span, self.entity(name, false)));
            }
            if let ElementKind::Action { code, .. } = &element.kind {
                let mut visible = values.clone();
                if code.span != scope {
                    visible[0] = value.clone();
                }
                self.action(code, visible, &variables);
            }
            values.push(value);
        }
        alternative.precedence.iter().for_each(|(_, token)| self.symbol(token, Role::Use));
        for argument in alternative.directives.iter().flat_map(|it| &it.arguments) {
            if let Argument::Tag(function) = argument {
                self.index.tags.push(*function);
            }
        }
    }

    fn bind(
        &mut self,
        pattern: &Pattern,
        element: &Element,
        scope: Span,
        variables: &mut Vec<(Span, Entity)>,
    ) {
        match *pattern {
            // After `~ = x`, the variable is called as the symbol is.
            Pattern::Name(name) if name == element.kind.span() => {
                variables.push((name, self.entity(&SymbolName::Name(name), false)));
            }
            Pattern::Name(name) => variables.push(self.label(name, scope)),
            Pattern::Tuple(ref parts) => {
                parts.iter().for_each(|part| self.bind(part, element, scope, variables));
            }
            Pattern::Wildcard | Pattern::Unnamed => {}
        }
    }

    fn action(&mut self, code: &Code, values: Vec<Value>, variables: &[(Span, Entity)]) {
        // The last symbol of a `let` rule stands for an action that is not written.
        if code.span.end == code.body.start && self.source.bytes(code.span) != b"{" {
            return;
        }
        let source = self.source;
        let called = |mut names: &mut dyn Iterator<Item = &(Span, Entity)>, name: &[u8]| {
            (&mut names)
                .find(|(span, _)| source.bytes(*span) == name)
                .map(|(_, entity)| entity.clone())
        };
        for reference in if self.is_menhirs { &[][..] } else { &code.references } {
            let ReferenceTarget::Name(name) = reference.target else { continue };
            let mut names = values.iter().flat_map(|value| &value.name);
            if let Some(entity) = called(&mut names, source.bytes(name)) {
                let has_brackets = name.end < reference.span.end;
                self.add(name, entity, if has_brackets { Role::InCode } else { Role::Reference });
            }
        }
        if !variables.is_empty() {
            for (word, role) in ocaml_variables(&words(self.language, source.text(), code.body)) {
                called(&mut variables.iter(), word.text)
                    .inspect(|it| self.add(word.span, it.clone(), role));
            }
        }
        self.index.code.push(code.span);
        let references = code.references.clone();
        self.index.actions.push(Action { body: code.body, values, references });
    }
}

/// The names that may be variables: all but fields, labels and those in other modules.
fn ocaml_variables<'a>(words: &[Word<'a>]) -> Vec<(Word<'a>, Role)> {
    let words: Vec<&Word<'_>> = words.iter().filter(|it| it.kind != WordKind::Comment).collect();
    let text = |at: usize| words.get(at).map_or(&b""[..], |word| word.text);
    let (mut found, mut open) = (Vec::new(), Vec::new());
    for (at, &&word) in words.iter().enumerate() {
        match word.text {
            b"(" | b"[" | b"{" => open.push(word.text[0]),
            b")" | b"]" | b"}" => drop(open.pop()),
            _ if word.kind == WordKind::Name => {
                let (before, after) = (text(at.wrapping_sub(1)), text(at + 1));
                let is_field =
                    open.last() == Some(&b'{') && matches!(before, b"{" | b";" | b"with");
                let role = match (before, after) {
                    (b"." | b"`" | b"#" | b"'", _) | (b"~" | b"?", [b':', ..]) => continue,
                    (_, [b'=', ..]) if is_field => continue,
                    (_, b";" | b"}" | b":") if is_field => Role::Punned,
                    (b"~" | b"?", _) => Role::Punned,
                    _ => Role::InCode,
                };
                found.push((word, role));
            }
            _ => {}
        }
    }
    found
}
