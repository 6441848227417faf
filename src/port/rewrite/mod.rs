//! Edits the text of a grammar into the target's dialect. What needs no change stays as it is.

mod comments;
mod declarations;
mod directives;
mod gaps;
mod modern;
mod rewriter;
mod rules;
mod starts;
mod support;
mod values;

use rustc_hash::FxHashSet;

use super::definitions;
use super::edits::{Edited, Edits};
use super::goal::Goal;
use super::names::Names;
use super::notes::{self, Notes, Topic};
use super::policy::Policy;
use super::program::Type;
use super::read::Site;
use super::translation::Translation;
use super::write::Text;
use crate::analysis::Built;
use crate::base::ids::Symbol;
use crate::base::source::Span;
use crate::grammar::{Origin, Rule};
use crate::profile::{Language, Lineage};
use crate::syntax::ast::DeclarationKind;
use rewriter::Rewriter;

/// A row of the table for the lexer.
#[derive(Clone)]
pub struct Token {
    pub old: String,
    pub new: String,
    pub value: Option<String>,
    /// A rule holds it, or it ends the input.
    pub is_used: bool,
}

pub struct Rewritten {
    pub edited: Edited,
    /// The type of trees, where that needs a file.
    pub companion: Option<Text>,
    /// The first start symbol, and whether it has a value.
    pub entry: (String, bool),
    pub notes: Notes,
    pub translated: usize,
    pub tokens: Vec<Token>,
}

pub fn rewrite<'a>(
    old: Built<'a>,
    goal: Goal<'a>,
    policy: &'a Policy,
    code: &'a Translation<'a>,
) -> Rewritten {
    let keeps_code = goal.keeps_code(&old);
    let symbols = old
        .grammar
        .rules
        .iter()
        .filter(|rule| matches!(rule.origin, Origin::Written { .. }))
        .flat_map(|rule| &rule.rhs);
    let mut rewriter = Rewriter {
        old,
        goal,
        policy,
        keeps_code,
        names: Names::new(&old, goal.language, keeps_code),
        code,
        steering: definitions::of(&old).steering,
        edits: Edits::new(old.source),
        notes: Notes::default(),
        translated: 0,
        used: symbols.filter_map(|symbol| symbol.as_term()).collect(),
        declared: FxHashSet::default(),
    };
    let entry = rewriter.run();
    let mut edited = rewriter.edits.apply(Span::new(0, old.source.text().len()));
    gaps::finish_lines(old.source, &mut edited.text);
    Rewritten {
        edited,
        entry,
        companion: rewriter.companion(),
        tokens: rewriter.token_table(),
        translated: rewriter.translated,
        notes: rewriter.notes,
    }
}

impl Rewriter<'_> {
    /// Returns the first start symbol, and whether it has a value.
    fn run(&mut self) -> (String, bool) {
        let ast = self.old.ast;
        self.write_head();
        self.clean_gaps();
        self.convert_comments();
        let wrappers = self.wrapper_names();
        for declaration in &ast.declarations {
            match &declaration.kind {
                DeclarationKind::Symbols(class, entries) => {
                    self.modernise_keyword(declaration);
                    if self.keeps_code {
                        self.modernise_symbols(*class, entries, declaration.keyword);
                    } else {
                        self.port_symbols(*class, entries, declaration.keyword);
                    }
                }
                DeclarationKind::Start(_) => {}
                DeclarationKind::Directive(directive) => {
                    self.port_directive(declaration, directive)
                }
            }
        }
        self.declare_the_rest();
        self.port_starts(&wrappers);
        self.hoist_declarations();
        self.edits.replace(ast.separator, "%%");
        self.write_wrappers(&wrappers);
        self.port_rules();
        self.port_trailer();

        if !self.keeps_code {
            let is_translated =
                |rule: &Rule| self.code.actions.contains_key(&Site::from(rule).key());
            notes::review_actions(&self.old, is_translated, &mut self.notes);
        } else if self.goal.language == Language::C
            && self.old.options.profile.numbering != Lineage::Bison
        {
            let message =
                "tokens are numbered as bison numbers them; compile the lexer with the new header";
            self.notes.add(Topic::Behaviour, None, message);
        }
        for reason in self.policy.reasons(&self.old) {
            self.notes.add(Topic::Behaviour, None, reason);
        }
        let start = Symbol::Nonterm(self.old.grammar.entries[0].symbol);
        let name = wrappers.get(&start).map_or(self.names.of(start), String::as_str);
        (name.to_owned(), self.code.type_of(start) != Type::Unit)
    }

    /// Moves the declarations that stand among the rules to where every tool takes them.
    fn hoist_declarations(&mut self) {
        let ast = self.old.ast;
        for declaration in ast.declarations.iter().filter(|late| late.span > ast.separator) {
            let mut text = self.edits.apply(declaration.span).text;
            if !text.trim_ascii().is_empty() {
                text.push(b'\n');
                self.insert_lines(ast.separator.start, text);
            }
            self.edits.remove(declaration.span);
        }
    }

    fn token_table(&self) -> Vec<Token> {
        let tokens = self.old.grammar.terminals.iter_enumerated();
        let rows = tokens.filter(|&(id, _)| self.is_input(id)).map(|(id, token)| {
            let is_the_end = id == self.old.end && !self.keeps_code;
            let new = match self.goal.language {
                Language::C if is_the_end => "0".to_owned(),
                Language::Rust if is_the_end => "(the iterator ends)".to_owned(),
                _ => self.names.tokens[id].clone(),
            };
            let value =
                Some(self.code.type_of(Symbol::Term(id))).filter(|&held| held != Type::Unit);
            let value = value.map(|held| match self.goal.language {
                Language::C => format!("yylval.{}", self.code.target.tag(held)),
                _ => self.code.target.tag(held),
            });
            let is_used = id == self.old.end || self.used.contains(&id);
            Token { old: token.name.clone(), new, value, is_used }
        });
        rows.collect()
    }
}
