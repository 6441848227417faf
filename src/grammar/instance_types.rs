//! Gives each instance its type: `Vec<X>` becomes `Vec<Expr>` in `list(expr)`.

use index_vec::{IndexVec, index_vec};

use super::symbols::{Class, SymbolTable};
use super::types::TypeId;
use crate::base::diagnostic::Diagnostics;
use crate::base::source::Span;
use crate::expand::{Expansion, InstanceId, Name};
use crate::profile::Language;
use crate::syntax::ast::{Ast, SymbolName};
use crate::syntax::code::{WordKind, words};

/// A type such as `(X, X)` doubles at each level of nesting.
const LONGEST_TYPE: usize = 100_000;

pub struct InstanceTypes<'a> {
    expansion: &'a Expansion<'a>,
    language: Language,
    types: IndexVec<InstanceId, Option<TypeId>>,
}

impl<'a> InstanceTypes<'a> {
    /// Menhir's `%type` is applied here, since it can name an instance as well as a plain rule.
    pub fn new(
        ast: &Ast,
        expansion: &'a Expansion<'a>,
        language: Language,
        table: &mut SymbolTable<'_>,
        out: &mut Diagnostics,
    ) -> Self {
        let mut this =
            Self { expansion, language, types: index_vec![None; expansion.instances.len()] };
        for &(name, tag) in &expansion.types {
            let (id, span) = match name {
                Name::Instance(id) => {
                    this.types[id] = Some(table.types.intern(table.source.bytes(tag)));
                    continue;
                }
                Name::Identifier(span) => (table.mention(&SymbolName::Name(span), out), span),
                Name::Literal(literal) => (table.mention(literal, out), literal.span()),
            };
            if let Class::Token(_) = table.drafts[id].class {
                let name = &table.drafts[id].name;
                out.error(span, format!("`{name}` is a token, so its type belongs after %token"));
            } else {
                table.set_tag(id, tag, span, out);
            }
        }
        for (id, instance) in expansion.instances.iter_enumerated() {
            let mut groups = instance.groups.iter().map(|&group| &ast.rules[group as usize]);
            let Some(tag) = groups.find_map(|group| group.template.as_ref()?.tag) else {
                let declared = || table.drafts[*table.spellings.get(&instance.name)?].type_id;
                this.types[id] = this.types[id].or_else(declared);
                continue;
            };
            this.types[id] = this.filled_in(tag, Some(id), table);
            if this.types[id].is_some_and(|found| table.types[found].len() > LONGEST_TYPE) {
                out.limit(
                    instance.used_at,
                    format!("the type of this use is longer than {LONGEST_TYPE} bytes"),
                );
                break;
            }
        }
        this
    }

    pub fn name(&self, instance: InstanceId) -> &str {
        &self.expansion.instances[instance].name
    }

    pub fn of(&self, instance: InstanceId) -> Option<TypeId> {
        self.types[instance]
    }

    /// The type written at `tag`, with each parameter replaced by the type of its argument. If an
    /// argument has none, the result has none either; but in Rust, `()` can stand inside a type.
    pub fn filled_in(
        &self,
        tag: Span,
        instance: Option<InstanceId>,
        table: &mut SymbolTable<'_>,
    ) -> Option<TypeId> {
        let source = table.source;
        let arguments = instance.map_or(&[][..], |id| &self.expansion.instances[id].arguments);
        let words = words(self.language, source.text_up_to(tag), tag);
        let (mut text, mut done) = (Vec::new(), tag.start);
        for word in words.iter().filter(|word| word.kind == WordKind::Name) {
            let Some(&(_, argument)) = arguments.iter().find(|it| it.0 == word.text) else {
                continue;
            };
            text.extend(source.bytes(Span { start: done, end: word.span.start }));
            match self.of_argument(argument, table) {
                Some(found) => text.extend(&table.types[found]),
                None if self.language == Language::Rust && words.len() > 1 => text.extend(b"()"),
                None => return None,
            }
            done = word.span.end;
        }
        text.extend(source.bytes(Span { start: done, ..tag }));
        Some(table.types.intern(&text))
    }

    fn of_argument(&self, argument: Name<'_>, table: &SymbolTable<'_>) -> Option<TypeId> {
        let spelling = match argument {
            Name::Instance(id) => return self.types[id],
            Name::Identifier(span) => table.source.lossy(span),
            Name::Literal(literal) => literal.spelling(table.source),
        };
        table.drafts[table.current(*table.spellings.get(&*spelling)?)].type_id
    }
}
