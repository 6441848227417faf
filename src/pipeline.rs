//! The order of the stages: bytes, syntax tree, grammar, automaton, rows, artifacts.

use crate::base::diagnostic::Diagnostics;
use crate::base::source::Source;
use crate::emit::{self, Artifact, Backend, Input, Job, OutputNames};
use crate::grammar::{self, Grammar};
use crate::options::{Options, Request};
use crate::recovery::{self, Plan};
use crate::syntax::{self, ast::Ast};
use crate::tables::Rows;
use crate::{lint, resolve};

/// A grammar file, read and checked.
pub struct Specification {
    pub ast: Ast,
    pub options: Options,
    pub grammar: Grammar,
}

/// Returns `None` after a syntax error. After other errors there is still a specification, so that
/// a back end can add its own; the later stages then do nothing.
pub fn read(
    source: &mut Source,
    request: &Request,
    out: &mut Diagnostics,
) -> Option<Specification> {
    let target = request.target_for(source);
    let mut ast = syntax::parse(source, target, &request.profile_for(target), out);
    source.set_line_marks(std::mem::take(&mut ast.line_marks));
    let is_whole = !out.has_errors();
    // A grammar for another skeleton may have syntax of its own, so look for that even after errors.
    let options = Options::new(request, target, source, &ast, out);
    if out.reduce_to_refusal() || !is_whole {
        options.warnings.apply(out);
        return None;
    }
    if options.profile.string_aliases != request.profile_for(target).string_aliases {
        // The first reading has given the warnings already.
        let mut again = Diagnostics::default();
        ast = syntax::parse(source, target, &options.profile, &mut again);
        if again.has_errors() {
            *out = again;
            options.warnings.apply(out);
            return None;
        }
    }
    let grammar = grammar::lower(source, &ast, &options, out);
    Some(Specification { ast, options, grammar })
}

/// As [`read`], where no back end will follow to refuse a variable that it does not know.
pub fn read_for_study(
    source: &mut Source,
    request: &Request,
    out: &mut Diagnostics,
) -> Option<Specification> {
    let specification = read(source, request, out)?;
    specification.options.defines.refuse_misspelt(&emit::variables(), out);
    Some(specification)
}

/// Returns `None` if there is an error, whether new or already in `out`.
pub fn tables(grammar: &Grammar, options: &Options, out: &mut Diagnostics) -> Option<Rows> {
    if out.has_errors() {
        return None;
    }
    let resolved = resolve::build(grammar, options.method, &options.profile, out)?;
    Some(Rows::new(resolved, &options.profile))
}

#[derive(Default)]
pub struct Generated {
    /// Present whenever the tables could be built, so that a report can explain a failure.
    pub rows: Option<Rows>,
    /// Empty after an error.
    pub artifacts: Vec<Artifact>,
}

impl Specification {
    pub fn input<'a>(&'a self, source: &'a Source) -> Input<'a> {
        Input { source, grammar: &self.grammar, options: &self.options }
    }

    /// Runs the remaining stages with the back end of the grammar's target.
    pub fn generate(
        &self,
        source: &Source,
        names: &OutputNames,
        out: &mut Diagnostics,
    ) -> Generated {
        self.generate_with(emit::backend_for(self.options.target), source, names, out)
    }

    pub fn generate_with(
        &self,
        backend: &dyn Backend,
        source: &Source,
        names: &OutputNames,
        out: &mut Diagnostics,
    ) -> Generated {
        let extended =
            recovery::with_fallback_rules(source, &self.grammar, self.options.target, out);
        let input = Input { grammar: &extended, ..self.input(source) };
        backend.check(&input, out);
        let rows = tables(&self.grammar, &self.options, out);
        if let Some(rows) = &rows {
            let Self { ast, options, grammar, .. } = self;
            resolve::expect::check(grammar, &rows.resolved, &options.profile, out);
            lint::check(&lint::Subject { source, ast, grammar, options, rows }, out);
        }
        let plan = rows.as_ref().filter(|_| self.options.recovers);
        let plan = plan.map(|rows| Plan::new(source, &self.grammar, &self.options, rows, out));
        let mut artifacts = match &rows {
            Some(rows) if !out.has_errors() => {
                backend.emit(&Job { input, rows, recovery: plan.as_ref(), names }, out)
            }
            _ => Vec::new(),
        };
        self.options.warnings.apply(out);
        if out.has_errors() {
            artifacts.clear();
        }
        Generated { rows, artifacts }
    }
}
