//! The GLR back end: parsers that stand in for those of bison's glr.c and glr.cc.

mod class;
mod files;
mod rules;

use super::c::settings::{Purity, Settings};
use super::c::symbols::Symbols;
use super::c::tables::Tables;
use super::{Artifact, Backend, Input, Job, Role, c, cpp};
use crate::base::diagnostic::Diagnostics;
use files::Files;

pub struct Glr;

impl Backend for Glr {
    fn check(&self, input: &Input<'_>, out: &mut Diagnostics) {
        let settings = Settings::new(input, out);
        c::check::check(input, &settings, out);
        check(input, &settings, out);
    }

    fn emit(&self, job: &Job<'_>, _: &mut Diagnostics) -> Vec<Artifact> {
        // `check` has reported whatever is wrong with the settings.
        let mut settings = Settings::new(&job.input, &mut Diagnostics::default());
        if settings.is_pure() {
            // Here `yyerror` always gets the location.
            settings.purity = Purity::Full;
        }
        let symbols = Symbols::new(&job.input, &settings);
        let tables = Tables::new(job, &symbols);
        let shared = |name: &str| c::files::Files::new(job, &symbols, &tables, None, name);
        let parser = Files::new(job, &tables, shared(&job.names.parser)).parser();
        let header = job.names.interface.iter().map(|name| shared(name).header());
        let header = header.map(|bytes| Artifact::new(Role::Interface, bytes));
        [Artifact::new(Role::Parser, parser)].into_iter().chain(header).collect()
    }
}

pub struct GlrCpp;

impl Backend for GlrCpp {
    fn check(&self, input: &Input<'_>, out: &mut Diagnostics) {
        let settings = cpp::settings::Settings::new(input, out);
        cpp::check::check(input, &settings, out);
        check(input, &settings.c, out);
    }

    fn emit(&self, job: &Job<'_>, _: &mut Diagnostics) -> Vec<Artifact> {
        class::emit(job)
    }
}

fn check(input: &Input<'_>, settings: &Settings<'_>, out: &mut Diagnostics) {
    for (name, is_set) in [("parse.lac", settings.lac), ("api.push-pull", settings.push)] {
        if let Some(define) = input.options.defines.get(name).filter(|_| is_set) {
            out.error(define.span, format!("a GLR parser has no {name} {}", define.value));
        }
    }
    if let Some(second) = input.grammar.entries.get(1) {
        out.error(second.span, "a GLR parser has one start symbol");
    }
}
