//! Gathers what the declarations say of each symbol, in order of first mention.

use index_vec::IndexVec;
use rustc_hash::FxHashMap;

use super::types::{TypeId, Types};
use super::{Precedence, TerminalKind};
use crate::base::diagnostic::{Diagnostics, Severity};
use crate::base::source::{Source, Span};
use crate::profile::{Lineage, Profile};
use crate::syntax::ast::{Literal, SymbolClass, SymbolEntry, SymbolName};
use crate::syntax::literal;

index_vec::define_index_type! {
    /// A symbol before it is known to be a token or a nonterminal.
    pub struct DraftId = u32;
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Class {
    Unknown,
    Token(TerminalKind),
    Nonterminal,
    MidRule,
    /// A string or a name that turned out to be another symbol's.
    Merged(DraftId),
}

#[derive(Clone, Debug)]
pub struct Draft {
    pub name: String,
    pub class: Class,
    /// The first mention, or the `%token` declaration once there is one.
    pub span: Option<Span>,
    pub declared: bool,
    /// The left side of its first rule.
    pub definition: Option<Span>,
    /// Its first use in a rule or in `%start`.
    pub first_use: Option<Span>,
    pub tag: Option<Span>,
    pub type_id: Option<TypeId>,
    pub precedence: Option<Precedence>,
    pub code: Option<u32>,
    pub alias: Option<Literal>,
}

pub const END: DraftId = DraftId::from_raw_unchecked(0);
pub const ERROR: DraftId = DraftId::from_raw_unchecked(1);
pub const ERROR_CODE: u32 = 256;

pub struct SymbolTable<'a> {
    pub source: &'a Source,
    pub profile: &'a Profile,
    pub drafts: IndexVec<DraftId, Draft>,
    pub spellings: FxHashMap<String, DraftId>,
    pub undefined: Option<DraftId>,
    pub types: Types,
    precedence_levels: u32,
}

impl<'a> SymbolTable<'a> {
    pub fn new(source: &'a Source, profile: &'a Profile) -> Self {
        let mut table = Self {
            source,
            profile,
            drafts: IndexVec::new(),
            spellings: FxHashMap::default(),
            undefined: None,
            types: Types::default(),
            precedence_levels: 0,
        };
        let built_in = Class::Token(TerminalKind::BuiltIn);
        table.add("$end".to_owned(), built_in, None);
        table.add("error".to_owned(), built_in, None);
        table.drafts[END].code = Some(0);
        table.spellings.insert("error".to_owned(), ERROR);
        if profile.numbering == Lineage::Bison {
            let undefined = table.add("$undefined".to_owned(), built_in, None);
            table.undefined = Some(undefined);
            let names = [("YYEOF", END), ("YYerror", ERROR), ("YYUNDEF", undefined)];
            table.spellings.extend(names.map(|(name, id)| (name.to_owned(), id)));
        } else {
            table.drafts[ERROR].code = Some(ERROR_CODE);
        }
        table
    }

    /// Adds a symbol that no name in the grammar leads to.
    pub fn add(&mut self, name: String, class: Class, span: Option<Span>) -> DraftId {
        self.drafts.push(Draft {
            name,
            class,
            span,
            declared: false,
            definition: None,
            first_use: None,
            tag: None,
            type_id: None,
            precedence: None,
            code: None,
            alias: None,
        })
    }

    /// Follows merges.
    pub fn current(&self, mut id: DraftId) -> DraftId {
        while let Class::Merged(into) = self.drafts[id].class {
            id = into;
        }
        id
    }

    pub fn mention(&mut self, name: &SymbolName, out: &mut Diagnostics) -> DraftId {
        let spelt = name.spelling(self.source);
        if let Some(&known) = self.spellings.get(&*spelt) {
            return self.current(known);
        }
        let id = match name {
            SymbolName::Name(span) => self.add(spelt.to_string(), Class::Unknown, Some(*span)),
            SymbolName::String(string)
                if string.value.len() == 1 && !self.profile.string_aliases =>
            {
                self.mention(&SymbolName::Char(string.clone()), out)
            }
            SymbolName::Char(Literal { value, span }) if value.len() == 1 => {
                let id = self.add(spelt.to_string(), Class::Token(TerminalKind::Char), Some(*span));
                self.drafts[id].code = Some(value[0].into());
                id
            }
            SymbolName::Char(literal) | SymbolName::String(literal) => {
                if matches!(name, SymbolName::Char(_)) && self.profile.string_aliases {
                    out.error(literal.span, "a character literal must hold exactly one byte");
                }
                // Berkeley's reports and traces are in ASCII.
                let shown = match self.profile.string_aliases {
                    true => literal::readable(&literal.value),
                    false => spelt.to_string(),
                };
                let id =
                    self.add(shown.clone(), Class::Token(TerminalKind::String), Some(literal.span));
                self.spellings.insert(shown, id);
                self.drafts[id].alias = Some(literal.clone());
                id
            }
        };
        self.spellings.insert(spelt.into_owned(), id);
        id
    }

    /// The symbol of an instance.
    pub fn named(&mut self, name: &str, span: Span) -> DraftId {
        if let Some(&known) = self.spellings.get(name) {
            return self.current(known);
        }
        let id = self.add(name.to_owned(), Class::Unknown, Some(span));
        self.spellings.insert(name.to_owned(), id);
        id
    }

    pub fn use_symbol(&mut self, name: &SymbolName, out: &mut Diagnostics) -> DraftId {
        let id = self.mention(name, out);
        self.drafts[id].first_use.get_or_insert(name.span());
        id
    }

    pub fn declare(&mut self, class: SymbolClass, entries: &[SymbolEntry], out: &mut Diagnostics) {
        self.precedence_levels += u32::from(matches!(class, SymbolClass::Precedence(_)));
        for entry in entries {
            let span = entry.symbol.span();
            let mut id = self.mention(&entry.symbol, out);
            match class {
                SymbolClass::Type => {}
                SymbolClass::Nonterminal => self.make_nonterminal(id, span, out),
                SymbolClass::Token => {
                    self.make_token(id, span, out);
                    if !std::mem::replace(&mut self.drafts[id].declared, true) {
                        self.drafts[id].span = Some(span);
                    }
                }
                SymbolClass::Precedence(associativity) => {
                    self.make_token(id, span, out);
                    self.set_precedence(
                        id,
                        Precedence {
                            level: self.precedence_levels,
                            associativity,
                            span,
                            file: self.source.file_index(span.start) as u32,
                        },
                        out,
                    );
                }
            }
            if let Some(tag) = entry.tag {
                self.set_tag(id, tag, span, out);
            }
            if let Some((code, span)) = entry.number {
                id = self.set_code(id, code, span, out);
            }
            if let Some(alias) = &entry.alias {
                self.set_alias(id, alias, out);
            }
        }
    }

    pub fn make_token(&mut self, id: DraftId, span: Span, out: &mut Diagnostics) {
        let draft = &mut self.drafts[id];
        match draft.class {
            Class::Unknown => {
                draft.class = Class::Token(TerminalKind::Named);
                if self.profile.end_token_name == Some(&draft.name) {
                    draft.code = Some(0);
                }
            }
            Class::Token(_) => {}
            _ => {
                out.error(
                    span,
                    format!("`{}` is a nonterminal, so it cannot be a token", draft.name),
                )
                .related(draft.definition.or(draft.span), "it became a nonterminal here");
            }
        }
    }

    pub fn make_nonterminal(&mut self, id: DraftId, span: Span, out: &mut Diagnostics) {
        let draft = &mut self.drafts[id];
        if let Class::Token(_) = draft.class {
            out.error(span, format!("`{}` is a token, so it cannot have rules", draft.name))
                .related(draft.span, "it became a token here");
        } else {
            draft.class = Class::Nonterminal;
        }
    }

    fn redeclared(
        &self,
        id: DraftId,
        what: &str,
        span: Span,
        earlier: Option<Span>,
        out: &mut Diagnostics,
    ) {
        let (severity, category) = if self.profile.redeclaration_replaces {
            (Severity::Warning, Some("other"))
        } else {
            (Severity::Error, None)
        };
        out.add(
            severity,
            category,
            Some(span),
            format!("the {what} of `{}` is declared twice", self.drafts[id].name),
        )
        .related(earlier, "the earlier declaration");
    }

    pub fn set_tag(&mut self, id: DraftId, tag: Span, span: Span, out: &mut Diagnostics) {
        self.drafts[id].type_id = Some(self.types.intern(self.source.bytes(tag)));
        let earlier = self.drafts[id].tag.replace(tag);
        if earlier.is_some_and(|earlier| self.source.bytes(earlier) != self.source.bytes(tag)) {
            self.redeclared(id, "type", span, earlier, out);
        }
    }

    fn set_precedence(&mut self, id: DraftId, precedence: Precedence, out: &mut Diagnostics) {
        let earlier = self.drafts[id].precedence.replace(precedence);
        if let Some(earlier) = earlier.filter(|earlier| earlier.level != precedence.level) {
            self.redeclared(id, "precedence", precedence.span, Some(earlier.span), out);
        }
    }

    /// Returns the symbol that `id` is from now on: number 0 makes it the end token.
    fn set_code(&mut self, id: DraftId, code: u32, span: Span, out: &mut Diagnostics) -> DraftId {
        if self.drafts[id].code.replace(code).is_some_and(|earlier| earlier != code) {
            self.redeclared(id, "number", span, None, out);
        }
        let renames_end = code == 0
            && self.profile.end_token_name.is_none()
            && self.drafts[id].class == Class::Token(TerminalKind::Named)
            && self.drafts[END].class == Class::Token(TerminalKind::BuiltIn);
        if !renames_end {
            return id;
        }
        self.drafts[END] = self.drafts[id].clone();
        self.drafts[id].class = Class::Merged(END);
        END
    }

    fn set_alias(&mut self, id: DraftId, alias: &Literal, out: &mut Diagnostics) {
        let string = self.mention(&SymbolName::String(alias.clone()), out);
        if string == id {
            return;
        }
        if self.drafts[string].class != Class::Token(TerminalKind::String) {
            let owner = &self.drafts[string];
            out.warning(
                "other",
                alias.span,
                format!("this string is already the alias of `{}`", owner.name),
            )
            .related(owner.alias.as_ref().map(|earlier| earlier.span), "the alias that counts");
        } else if let Some(earlier) = &self.drafts[id].alias {
            out.warning(
                "other",
                alias.span,
                format!("`{}` already has an alias", self.drafts[id].name),
            )
            .related(earlier.span, "the alias that counts");
        } else {
            self.drafts[id].alias = Some(alias.clone());
            self.drafts[string].class = Class::Merged(id);
            if let Some(tag) = self.drafts[string].tag {
                self.set_tag(id, tag, alias.span, out);
            }
            if let Some(precedence) = self.drafts[string].precedence {
                self.set_precedence(id, precedence, out);
            }
        }
    }

    /// Decides what becomes of the symbols that nothing defined.
    pub fn settle_undefined(&mut self, out: &mut Diagnostics) {
        let mut reported = 0;
        for id in self.drafts.indices() {
            let draft = &self.drafts[id];
            if draft.class == Class::Nonterminal && draft.definition.is_none() {
                out.warning("other", draft.span, format!("`{}` has no rules", draft.name));
            }
            if draft.class != Class::Unknown {
                continue;
            }
            let fatal = !self.profile.implicit_tokens
                && (draft.first_use.is_some() || !self.profile.extended_directives);
            let (severity, category) =
                if fatal { (Severity::Error, None) } else { (Severity::Warning, Some("other")) };
            let message = format!("`{}` is not a token and has no rules", draft.name);
            let diagnostic = out.add(severity, category, draft.first_use.or(draft.span), message);
            reported += 1;
            if reported <= Diagnostics::SHOWN {
                let defined = |other: &&Draft| {
                    other.definition.is_some() || other.class == Class::Token(TerminalKind::Named)
                };
                let names = self.drafts.iter().filter(defined).map(|other| other.name.as_str());
                diagnostic.suggest(&draft.name, names.chain(["error"]));
            }
            self.drafts[id].class = if self.profile.implicit_tokens {
                Class::Token(TerminalKind::Named)
            } else {
                Class::Nonterminal
            };
        }
    }
}
