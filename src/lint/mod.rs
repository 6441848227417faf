//! Warnings about grammars that are valid but probably not what was meant. One file for each.
//!
//! `-Werror` makes bison's categories fatal, so a warning is in one of those only where bison
//! warns or fails too. The rest have categories of their own.

mod bison;
mod changed_language;
mod cyclic;
mod dangling_alias;
mod default_action;
mod differences;
mod empty_rule;
mod end_of_stream;
mod endless_recovery;
mod lalr_precedence;
mod lost_nonassoc;
mod menhir;
mod never_reduced;
mod precedence;
mod unreachable_rule;
mod unused_tag;
mod unused_token;
mod useless;
mod values;

use crate::analysis::Built;
use crate::base::diagnostic::Diagnostics;
use crate::options::warnings::{
    CHANGED_LANGUAGE, CYCLIC, LALR_PRECEDENCE, NEVER_REDUCED, UNUSED_TOKEN,
};
use crate::options::{Method, Options};
use crate::profile::{Language, Syntax};

type Check = fn(&Built<'_>, &mut Diagnostics);

pub fn check(built: &Built<'_>, out: &mut Diagnostics) {
    let Options { profile, warnings, language, method, .. } = built.options;
    let extra = |category: &str| warnings.wants_extra(category);
    let is_thorough = profile.warns_of_faults || extra("other");
    let is_for_bison = profile.warns_of_faults && *language == Language::C;
    let wants_marks = || profile.warns_of_faults && empty_rule::is_implied(built);
    let wants_posix = warnings.requested(bison::posix::CATEGORY) == Some(true);
    // In Rust a bare string gets a name of its own.
    let wants_aliases = (warnings.requested(dangling_alias::CATEGORY))
        .unwrap_or(warnings.extra && *language != Language::Rust);
    // A GLR parser also takes the choices that its rows leave out.
    let is_deterministic = !profile.keeps_conflicts;
    let is_coarse = matches!(method, Method::Lr0 | Method::Slr);
    let is_menhirs = profile.syntax == Syntax::Menhir;
    let checks: &[(bool, Check)] = &[
        (is_menhirs, menhir::check),
        (true, lost_nonassoc::check),
        (built.options.recovers, changed_language::check_recovery),
        (
            is_deterministic && is_coarse && extra(CHANGED_LANGUAGE),
            changed_language::check_construction,
        ),
        (true, endless_recovery::check),
        (true, end_of_stream::check),
        (is_thorough, useless::check),
        (is_thorough, unused_tag::check),
        (if profile.keeps_conflicts { extra("other") } else { is_thorough }, never_reduced::check),
        (is_deterministic && extra(NEVER_REDUCED), unreachable_rule::check),
        (!profile.keeps_conflicts, bison::without_glr::check),
        (true, bison::typed_action::check),
        (profile.warns_of_faults, bison::deprecated::check),
        (*language == Language::C, bison::strays::check),
        (is_for_bison, bison::repeated::check),
        (is_for_bison, bison::misleading::check),
        (is_for_bison, bison::refused_syntax::check),
        (is_for_bison, bison::refused_code::check),
        (is_for_bison, bison::variables::check),
        (*language == Language::C && wants_posix, bison::posix::check),
        (*language == Language::C, default_action::check),
        (*language == Language::C && is_thorough, values::check),
        (warnings.requested(empty_rule::CATEGORY).unwrap_or_else(wants_marks), empty_rule::check),
        (extra(precedence::CATEGORY), precedence::check),
        (wants_aliases && profile.string_aliases && !is_menhirs, dangling_alias::check),
        (extra(UNUSED_TOKEN), unused_token::check),
        (is_menhirs || extra(CYCLIC), cyclic::check),
        (
            is_deterministic && extra(LALR_PRECEDENCE) && *method == Method::Lalr,
            lalr_precedence::check,
        ),
    ];
    for (_, check) in checks.iter().filter(|(is_wanted, _)| *is_wanted) {
        check(built, out);
    }
}
