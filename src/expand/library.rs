//! The rules that every grammar can use, such as `option(X)` and `separated_list(SEP, X)`.

use crate::base::diagnostic::Diagnostics;
use crate::base::source::Source;
use crate::options::Options;
use crate::profile::{Language, Profile};
use crate::syntax;
use crate::syntax::ast::{Ast, TemplateOrigin};

/// Adds the library of the grammar's language to its source and its syntax tree, if it uses any
/// rule with arguments.
pub fn load(
    source: &mut Source,
    ast: &mut Ast,
    options: &Options,
    profile: &Profile,
    out: &mut Diagnostics,
) {
    if !ast.needs_expansion() {
        return;
    }
    let action_language = profile.action_language;
    let text = match action_language {
        Some(described) => &format!("{}\n%%", described.library),
        None => text(options),
    };
    let profile = match options.language {
        Language::Ocaml => Profile::MENHIR,
        _ => Profile { action_language, ..Profile::BISON },
    };
    let file = source.add_library(text);
    let first = ast.rules.len();
    syntax::parse_library(source, file, options.language, &profile, ast, out);
    for template in ast.rules[first..].iter_mut().filter_map(|group| group.template.as_mut()) {
        template.origin = TemplateOrigin::Library;
    }
}

/// The library of one of our own languages.
pub fn text(options: &Options) -> &'static str {
    match options.language {
        Language::Ocaml => include_str!("../../targets/library/menhir.mly"),
        Language::Rust => include_str!("../../targets/library/rust.y"),
        _ if options.has_variants() => include_str!("../../targets/library/cpp.y"),
        _ => include_str!("../../targets/library/c.y"),
    }
}
