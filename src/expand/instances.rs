//! Works out which symbol a use such as `list(pair(X, expr))` stands for.

use index_vec::IndexVec;
use rustc_hash::{FxHashMap, FxHashSet};

use super::definitions::Definitions;
use super::model::{Instance, InstanceId, Name};
use crate::base::diagnostic::Diagnostics;
use crate::base::source::{Source, Span};
use crate::base::words::counted;
use crate::syntax::ast::{Ast, Callee, DeclarationKind, ElementKind, Operand, SymbolName};
use crate::syntax::literal;

/// Real grammars nest arguments less than ten deep, and only one that grows for ever gets here.
const DEEPEST_ARGUMENTS: u32 = 100;
/// The name of an instance is cut after this many characters.
const LONGEST_NAME: usize = 120;

/// What the parameters stand for while the rules of one instance are read.
#[derive(Clone, Default)]
pub struct Environment<'a> {
    pub arguments: Vec<(&'a [u8], Name<'a>)>,
    pub used_at: Span,
}

/// An argument, such that two spellings of one symbol are equal.
#[derive(PartialEq, Eq, Hash)]
enum Key {
    Symbol(String),
    Rule(usize),
    Instance(InstanceId),
}

pub struct Instances<'a> {
    source: &'a Source,
    ast: &'a Ast,
    pub definitions: Definitions<'a>,
    pub all: IndexVec<InstanceId, Instance<'a>>,
    known: FxHashMap<(usize, Vec<Key>), InstanceId>,
    /// How many instances, or plain rules, have each name.
    name_counts: FxHashMap<String, usize>,
    /// The name of each declared token, by its own spelling and by its alias.
    tokens: FxHashMap<String, String>,
}

impl<'a> Instances<'a> {
    pub fn new(source: &'a Source, ast: &'a Ast, out: &mut Diagnostics) -> Self {
        let definitions = Definitions::new(source, ast, out);
        let plain = definitions.all.iter().filter(|definition| !definition.is_template);
        let names =
            plain.map(|it| source.lossy(ast.rules[it.groups[0] as usize].name).into_owned());
        let name_counts = names.map(|name| (name, 1)).collect();
        let mut tokens = FxHashMap::default();
        for declaration in ast.declarations.iter().filter(|_| !definitions.all.is_empty()) {
            let DeclarationKind::Symbols(_, entries) = &declaration.kind else { continue };
            for entry in entries {
                let name = entry.symbol.spelling(source).into_owned();
                let alias = entry.alias.as_ref().map(|alias| literal::spell(&alias.value, '"'));
                for spelling in alias.into_iter().chain([name.clone()]) {
                    tokens.entry(spelling).or_insert_with(|| name.clone());
                }
            }
        }
        let (all, known) = Default::default();
        Self { source, ast, definitions, all, known, name_counts, tokens }
    }

    /// The symbol that stands in a rule. `None` after an error.
    pub fn symbol(
        &mut self,
        operand: &'a Operand,
        environment: &Environment<'a>,
        out: &mut Diagnostics,
    ) -> Option<Name<'a>> {
        let name = self.argument(operand, environment, out)?;
        self.refuse_unapplied(name, out)
    }

    /// The symbol that a name or a literal without arguments stands for.
    pub fn plain_symbol(
        &mut self,
        written: &'a SymbolName,
        environment: &Environment<'a>,
        out: &mut Diagnostics,
    ) -> Option<Name<'a>> {
        let name = self.look_up(written, environment, out)?;
        self.refuse_unapplied(name, out)
    }

    fn refuse_unapplied(&self, name: Name<'a>, out: &mut Diagnostics) -> Option<Name<'a>> {
        if let Name::Identifier(span) = name
            && let Some(definition) = self.definitions.needs_arguments(self.source.bytes(span))
            && !self.tokens.contains_key(&*self.source.lossy(span))
        {
            let (written, wanted) =
                (self.source.lossy(span), counted(definition.arity, "argument"));
            out.error(span, format!("`{written}` takes {wanted}, and has none here"))
                .related(self.ast.rules[definition.groups[0] as usize].name, "its definition");
            return None;
        }
        Some(name)
    }

    fn look_up(
        &mut self,
        written: &'a SymbolName,
        environment: &Environment<'a>,
        out: &mut Diagnostics,
    ) -> Option<Name<'a>> {
        let &SymbolName::Name(span) = written else { return Some(Name::Literal(written)) };
        let name = self.source.bytes(span);
        if let Some(&(_, argument)) = environment.arguments.iter().find(|it| it.0 == name) {
            return Some(argument);
        }
        match self.definitions.find(self.source, name, span, false) {
            Some(id) if self.definitions.all[id].is_template => {
                self.without_arguments(id, span, out)
            }
            _ => Some(Name::Identifier(span)),
        }
    }

    pub fn without_arguments(
        &mut self,
        definition: usize,
        name: Span,
        out: &mut Diagnostics,
    ) -> Option<Name<'a>> {
        let shown = self.source.lossy(name).into_owned();
        self.instance(definition, Vec::new(), name, |_| shown, out)
    }

    /// An argument may also be the name of a rule that has parameters itself.
    fn argument(
        &mut self,
        operand: &'a Operand,
        environment: &Environment<'a>,
        out: &mut Diagnostics,
    ) -> Option<Name<'a>> {
        let span = operand.span();
        let place = if self.source.is_library(span) { environment.used_at } else { span };
        match operand {
            Operand::Symbol(written) => self.look_up(written, environment, out),
            &Operand::Anonymous { group, .. } => {
                let mut captured = environment.arguments.clone();
                let mentioned = self.names_in(group);
                captured.retain(|(parameter, _)| mentioned.contains(parameter));
                let shown = |this: &Self| this.anonymous_name(group);
                self.instance(self.definitions.of_group[&group], captured, place, shown, out)
            }
            Operand::Application { callee, arguments, .. } => {
                let definition = self.callee(*callee, environment, out)?;
                let head = &self.ast.rules[self.definitions.all[definition].groups[0] as usize];
                if head.parameters().len() != arguments.len() {
                    let (name, given) = (self.source.lossy(head.name), arguments.len());
                    let wanted = counted(head.parameters().len(), "argument");
                    out.error(place, format!("`{name}` takes {wanted}, not {given}"))
                        .related(head.name, "its definition");
                    return None;
                }
                let values = arguments.iter().map(|it| self.argument(it, environment, out));
                let values: Vec<Name<'a>> = values.collect::<Option<_>>()?;
                let parameters = head.parameters().iter().map(|&it| self.source.bytes(it));
                let bound = parameters.zip(values.clone()).collect();
                let shown = |this: &Self| {
                    let shown: Vec<String> = values.iter().map(|&it| this.shown(it)).collect();
                    match callee {
                        Callee::Suffix(sign) => format!("{}{}", shown[0], this.source.lossy(*sign)),
                        Callee::Name(_) => {
                            format!("{}({})", this.source.lossy(head.name), shown.join(", "))
                        }
                    }
                };
                self.instance(definition, bound, place, shown, out)
            }
        }
    }

    fn callee(
        &self,
        callee: Callee,
        environment: &Environment<'a>,
        out: &mut Diagnostics,
    ) -> Option<usize> {
        let source = self.source;
        let (name, place): (&[u8], Span) = match callee {
            Callee::Suffix(sign) => match source.bytes(sign) {
                b"?" => (b"option", sign),
                b"*" => (b"list", sign),
                _ => (b"nonempty_list", sign),
            },
            Callee::Name(span) => {
                match environment.arguments.iter().find(|it| it.0 == source.bytes(span)) {
                    None => (source.bytes(span), span),
                    Some(&(_, Name::Identifier(passed))) => (source.bytes(passed), passed),
                    Some(&(_, other)) => {
                        let (parameter, shown) = (source.lossy(span), self.shown(other));
                        let message =
                            format!("`{parameter}` is `{shown}` here, which takes no arguments");
                        out.error(span, message).related(environment.used_at, "the use");
                        return None;
                    }
                }
            }
        };
        let found = self.definitions.find(source, name, place, true);
        if found.is_none() {
            let name = String::from_utf8_lossy(name);
            out.error(place, format!("no rule with parameters is named `{name}`"))
                .suggest(&name, self.definitions.callable());
        }
        found
    }

    fn instance(
        &mut self,
        definition: usize,
        arguments: Vec<(&'a [u8], Name<'a>)>,
        used_at: Span,
        shown: impl FnOnce(&Self) -> String,
        out: &mut Diagnostics,
    ) -> Option<Name<'a>> {
        let key = (definition, arguments.iter().map(|&(_, name)| self.key(name)).collect());
        if let Some(&known) = self.known.get(&key) {
            return Some(Name::Instance(known));
        }
        let groups = self.definitions.all[definition].groups.clone();
        let head = &self.ast.rules[groups[0] as usize];
        let depths = arguments.iter().map(|&(_, name)| match name {
            Name::Instance(id) => self.all[id].depth + 1,
            _ => 1,
        });
        let depth = depths.max().unwrap_or(0);
        if depth > DEEPEST_ARGUMENTS {
            out.limit(used_at, "this use never stops expanding: its arguments grow each time")
                .note(format!("arguments can nest {DEEPEST_ARGUMENTS} deep"));
            return None;
        }
        let name = self.unique(shown(self));
        let is_inline = head.template.as_ref().is_some_and(|template| template.is_inline);
        let id = self.all.push(Instance { name, groups, arguments, is_inline, used_at, depth });
        self.known.insert(key, id);
        Some(Name::Instance(id))
    }

    fn key(&self, name: Name<'a>) -> Key {
        let spelling = match name {
            Name::Instance(id) => return Key::Instance(id),
            Name::Literal(literal) => literal.spelling(self.source),
            Name::Identifier(span) => {
                let find = |applied| {
                    self.definitions.find(self.source, self.source.bytes(span), span, applied)
                };
                if let (None, Some(rule)) = (find(false), find(true)) {
                    return Key::Rule(rule);
                }
                self.source.lossy(span)
            }
        };
        Key::Symbol(self.tokens.get(&*spelling).map_or_else(|| spelling.to_string(), String::clone))
    }

    fn shown(&self, name: Name<'a>) -> String {
        match name {
            Name::Identifier(span) => self.source.lossy(span).into_owned(),
            Name::Literal(literal) => self.source.lossy(literal.span()).into_owned(),
            Name::Instance(id) => self.all[id].name.clone(),
        }
    }

    fn unique(&mut self, mut name: String) -> String {
        if let Some((cut, _)) = name.char_indices().nth(LONGEST_NAME) {
            name.replace_range(cut.., "...");
        }
        let count = self.name_counts.entry(name.clone()).or_default();
        *count += 1;
        if *count == 1 { name } else { format!("{name}#{count}") }
    }

    /// Its symbols in square brackets.
    fn anonymous_name(&self, group: u32) -> String {
        let alternatives = self.ast.rules[group as usize].alternatives.iter().map(|alternative| {
            let symbols = alternative.symbols().iter().map(|element| match &element.kind {
                ElementKind::Use(operand) if !matches!(**operand, Operand::Symbol(_)) => {
                    "...".into()
                }
                kind => self.source.lossy(kind.span()),
            });
            symbols.collect::<Vec<_>>().join(" ")
        });
        format!("[{}]", alternatives.collect::<Vec<_>>().join(" | "))
    }

    /// Every name that an anonymous rule mentions, so that it takes only the parameters it needs.
    fn names_in(&self, group: u32) -> FxHashSet<&'a [u8]> {
        let (mut names, mut groups, mut operands) = (Vec::new(), vec![group], Vec::new());
        while let Some(group) = groups.pop() {
            for alternative in &self.ast.rules[group as usize].alternatives {
                names.extend(alternative.precedence.as_ref().map(|(_, token)| token.span()));
                for element in alternative.symbols() {
                    match &element.kind {
                        ElementKind::Use(operand) => operands.push(&**operand),
                        kind => names.push(kind.span()),
                    }
                }
            }
            while let Some(operand) = operands.pop() {
                match operand {
                    Operand::Symbol(symbol) => names.push(symbol.span()),
                    Operand::Anonymous { group, .. } => groups.push(*group),
                    Operand::Application { callee, arguments, .. } => {
                        let (Callee::Name(name) | Callee::Suffix(name)) = callee;
                        names.push(*name);
                        operands.extend(arguments);
                    }
                }
            }
        }
        names.into_iter().map(|name| self.source.bytes(name)).collect()
    }
}
