//! Runs the stages that every command needs: bytes, syntax tree, settings, grammar, tables.

use crate::base::diagnostic::Diagnostics;
use crate::base::ids::{Symbol, TermId};
use crate::base::render::Renderer;
use crate::base::source::Source;
use crate::expand::{expand, library};
use crate::grammar::{self, Grammar};
use crate::options::{MenhirGuess, Options, Request};
use crate::profile::{Dialect, Language, Profile, Target};
use crate::recovery::tokens::end_token;
use crate::resolve;
use crate::syntax;
use crate::syntax::ast::{Ast, Keyword, MenhirFeature};
use crate::syntax::code::names;
use crate::tables::Rows;

/// All that is known of a grammar, as far as its faults let the stages run.
pub struct Analysis {
    pub source: Source,
    pub request: Request,
    /// Incomplete after a syntax error.
    pub ast: Ast,
    pub options: Options,
    /// `None` after a syntax error. After other errors it is there, so that a back end can add its own.
    pub grammar: Option<Grammar>,
    /// `None` after any error.
    pub rows: Option<Rows>,
    /// The warning flags have not been applied yet.
    pub diagnostics: Diagnostics,
}

/// An analysis that has reached the tables.
#[derive(Clone, Copy)]
pub struct Built<'a> {
    pub source: &'a Source,
    /// What it was read with. Edited copies are read with the same.
    pub request: &'a Request,
    pub ast: &'a Ast,
    pub options: &'a Options,
    pub grammar: &'a Grammar,
    pub rows: &'a Rows,
    /// `$end`, or the token that doubles as it.
    pub end: TermId,
}

pub fn analyse(source: Source, request: Request) -> Analysis {
    let mut analysis = analyse_without_tables(source, request);
    let Analysis { options, grammar, diagnostics: out, .. } = &mut analysis;
    let sound = grammar.as_ref().filter(|_| !out.has_errors());
    let resolved = sound.and_then(|it| resolve::build(it, options.method, &options.profile, out));
    analysis.rows = resolved.map(|resolved| Rows::new(resolved, &analysis.options.profile));
    analysis
}

pub fn analyse_without_tables(source: Source, request: Request) -> Analysis {
    let choices = request.choices_for(&source);
    let mut plain = read(source, request, choices);
    let guess = plain.request.menhir_guess;
    let may_be_menhirs =
        || plain.grammar.is_none() || guess == MenhirGuess::ByKeywords && has_keyword(&plain);
    if choices != (Target::Ocaml, None) || !may_be_menhirs() {
        return plain;
    }
    let request = Request { dialect: Some(Dialect::Menhir), ..plain.request.clone() };
    let menhirs = read(plain.source.clone(), request, (Target::Ocaml, Some(Dialect::Menhir)));
    if menhirs.diagnostics.has_errors() && !plain.diagnostics.has_errors() {
        return plain;
    }
    let feature = menhirs.ast.menhir_feature;
    let is_menhirs = feature.is_some()
        || menhirs.source.files().count() > 1
        || menhirs.grammar.is_some() && has_keyword(&menhirs);
    if guess != MenhirGuess::Never && is_menhirs {
        return menhirs;
    }
    if let Some(MenhirFeature { span, name }) = feature {
        plain.diagnostics = Diagnostics::default();
        plain.diagnostics
            .error(span, format!("{name} is Menhir's syntax, which ocamlyacc does not have"))
            .note("to use it, pass `--dialect menhir`, or start the file with `/* yakka: --dialect menhir */`");
    }
    plain
}

/// Whether an action uses `$startpos` or its kin, which ocamlyacc would copy as they stand.
fn has_keyword(Analysis { source, ast, .. }: &Analysis) -> bool {
    let mut names = ast.actions().flat_map(|code| names(Language::Ocaml, source.text(), code.body));
    names.any(|name| Keyword::named(name).is_some())
}

fn read(mut source: Source, request: Request, choices: (Target, Option<Dialect>)) -> Analysis {
    let mut out = Diagnostics::default();
    let action_language = request.action_language;
    let profile = Profile { action_language, ..Profile::select(choices.0, choices.1) };
    let mut ast = syntax::parse(&source, choices.0.language(), &profile, &mut out);
    source.set_line_marks(std::mem::take(&mut ast.line_marks));
    let is_whole = !out.has_errors();
    // A grammar for another skeleton may have syntax of its own, so look for that even after errors.
    let options = Options::new(&request, choices, &source, &ast, &mut out);
    if options.profile.string_aliases {
        ast.attach_aliases();
    }
    let mut grammar = None;
    if !out.reduce_to_refusal() && is_whole {
        library::load(&mut source, &mut ast, &options, &profile, &mut out);
        let expansion = expand(&source, &ast, &options.profile, &mut out);
        grammar = expansion.map(|it| grammar::lower(&source, &ast, &it, &options, &mut out));
        if ast.needs_expansion() {
            out.drop_repeats();
        }
    }
    Analysis { source, request, ast, options, grammar, rows: None, diagnostics: out }
}

impl Analysis {
    /// Draws messages in the dialect's style, without colour.
    pub fn renderer(&self) -> Renderer<'_> {
        Renderer { source: &self.source, style: self.options.profile.places, colour: false }
    }

    pub fn built(&self) -> Option<Built<'_>> {
        let Self { source, request, ast, options, .. } = self;
        let (grammar, rows) = (self.grammar.as_ref()?, self.rows.as_ref()?);
        let end = end_token(grammar, &options.profile);
        Some(Built { source, request, ast, options, grammar, rows, end })
    }
}

impl Built<'_> {
    pub fn is_end(&self, token: TermId) -> bool {
        token == self.end || token == TermId::END
    }

    pub fn has_error_rules(&self) -> bool {
        let mut rules = self.grammar.rules.iter();
        rules.any(|rule| rule.active && rule.rhs.contains(&Symbol::Term(TermId::ERROR)))
    }
}
