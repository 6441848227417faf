//! Which of bison's skeletons a grammar asks for. A flag wins over a directive, and a skeleton's
//! name over a language.

use std::path::Path;

use super::{Request, Switches, alternatives, named};
use crate::base::diagnostic::Diagnostics;
use crate::base::source::Span;
use crate::profile::{Dialect, Target};

/// The skeletons that a back end stands in for. All have the target C, whose code may be C++.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum BisonSkeleton {
    #[default]
    Yacc,
    Glr,
    Cpp,
    GlrCpp,
}

impl BisonSkeleton {
    pub fn is_glr(self) -> bool {
        matches!(self, Self::Glr | Self::GlrCpp)
    }

    pub fn is_cpp(self) -> bool {
        matches!(self, Self::Cpp | Self::GlrCpp)
    }
}

const SKELETONS: [(&str, BisonSkeleton); 4] = [
    ("yacc.c", BisonSkeleton::Yacc),
    ("glr.c", BisonSkeleton::Glr),
    ("lalr1.cc", BisonSkeleton::Cpp),
    ("glr.cc", BisonSkeleton::GlrCpp),
];

/// The values of `%language` and `-L`, each with whether it is C++.
const LANGUAGES: [(&str, (Target, bool)); 4] = [
    ("c", (Target::C, false)),
    ("c++", (Target::C, true)),
    ("ocaml", (Target::Ocaml, false)),
    ("rust", (Target::Rust, false)),
];

/// The skeleton of this name, or why there is none. A path may lead to bison's own copy.
pub fn find(name: &str) -> Result<BisonSkeleton, String> {
    let mut names = SKELETONS.iter();
    let is_installed = |known| Path::new(name).ends_with(Path::new("bison/skeletons").join(known));
    let found = names.find(|(known, _)| name == *known || is_installed(known));
    found
        .map(|&(_, skeleton)| skeleton)
        .ok_or_else(|| format!("yakka can stand in for {}", alternatives(&SKELETONS)))
}

/// The target for a language and whether it is C++, or why there is none.
pub fn find_language(name: &str) -> Result<(Target, bool), String> {
    named(&LANGUAGES, &name.to_lowercase())
        .ok_or_else(|| format!("yakka writes {}", alternatives(&LANGUAGES)))
}

/// What the directives say.
#[derive(Default)]
pub(super) struct Declared {
    pub languages: Vec<(String, Span)>,
    pub skeletons: Vec<(String, Span)>,
    /// `%glr-parser` or `%nondeterministic-parser`. Without it, even a GLR skeleton never splits.
    pub glr: Option<Span>,
}

impl Declared {
    pub fn choose(
        &self,
        request: &Request,
        target: Target,
        switches: &mut Switches,
        out: &mut Diagnostics,
    ) -> BisonSkeleton {
        let languages = if request.target.is_some() { &[][..] } else { &self.languages };
        let language = read("%language", languages, find_language, out);
        if let Some((_, span)) = language.filter(|&((declared, _), _)| declared != target) {
            out.error(span, "%language must come before any code");
        }
        let skeletons = if request.skeleton.is_some() { &[][..] } else { &self.skeletons };
        let skeleton = read("%skeleton", skeletons, find, out);

        switches.is_cpp = language.map_or(switches.is_cpp, |((_, is_cpp), _)| is_cpp);
        let span = skeleton.map(|(_, span)| span).or(self.glr).or(language.map(|(_, span)| span));
        let implied = match (switches.is_cpp, self.glr.is_some()) {
            (false, false) => BisonSkeleton::Yacc,
            (false, true) => BisonSkeleton::Glr,
            (true, false) => BisonSkeleton::Cpp,
            (true, true) => BisonSkeleton::GlrCpp,
        };
        let chosen = request.skeleton.or(skeleton.map(|(found, _)| found)).unwrap_or(implied);
        if chosen != BisonSkeleton::Yacc && target != Target::C {
            out.refusal(
                span,
                "this kind of parser is for C or C++, and the grammar's target is not",
            );
        } else if chosen != BisonSkeleton::Yacc && request.dialect == Some(Dialect::Byacc) {
            out.refusal(span, "byacc has only one skeleton, in C: run yakka as bison");
        }
        chosen
    }
}

/// The meaning of the first of these directives. The others must agree with it.
fn read<T: Copy + PartialEq>(
    directive: &str,
    written: &[(String, Span)],
    find: fn(&str) -> Result<T, String>,
    out: &mut Diagnostics,
) -> Option<(T, Span)> {
    let mut first = None;
    for (name, span) in written {
        match (find(name), first) {
            (Err(why), _) => {
                out.refusal(*span, format!("{directive} \"{name}\" is not supported: {why}"))
            }
            (Ok(found), None) => first = Some((found, *span)),
            (Ok(found), Some((earlier, place))) if found != earlier => {
                out.error(*span, format!("{directive} is given twice"))
                    .related(place, "the first one");
            }
            (Ok(_), Some(_)) => {}
        }
    }
    first
}
