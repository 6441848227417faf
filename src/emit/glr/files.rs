//! Fills in the skeleton of `targets/glr`, with the help of the C back end.

use super::rules;
use crate::emit::Job;
use crate::emit::c::tables::Tables;
use crate::emit::c::{self, arrays, skeleton_names as shared};
use crate::emit::skeleton::preprocessor::{Or, Skeleton, fragments, include, names};
use crate::emit::writer::Writer;

names! {
    pub enum Flag {
        /// The parser is a C++ class, as with glr.cc.
        Class,
        Mergers,
        Predicates,
    }
}

names! {
    pub enum Slot { Contests, Mergers, PredicateReach }
}

pub const FRAGMENTS: &[(&str, &str)] = fragments![
    "glr/ambiguity.c",
    "glr/body.c",
    "glr/branches.c",
    "glr/engine.c",
    "glr/errors.c",
    "glr/memory.c",
    "glr/parser.c",
    "glr/parser.cc",
    "glr/print_symbol.cc",
    "glr/replay.c",
    "glr/split.c",
    "glr/trace.c",
    "c/bison_names.h",
    "c/bison_prologue.c",
    "c/bypass.c",
    "c/describe.c",
    "c/destructor.c",
    "c/locations.c",
    "c/lookup.c",
    "c/messages.c",
    "c/portability.h",
    "c/print_symbol.c",
    "c/rules.c",
    "c/settings.c",
    "c/sizes.h",
    "c/tables.c",
    "c/variables.c",
    "cpp/default_location.hh",
    "cpp/exceptions.hh",
];

/// The filling of a parser in C.
pub struct Files<'a> {
    job: &'a Job<'a>,
    tables: &'a Tables<'a>,
    pub shared: c::files::Files<'a>,
}

impl<'a> Files<'a> {
    pub fn new(job: &'a Job<'a>, tables: &'a Tables<'a>, shared: c::files::Files<'a>) -> Self {
        Self { job, tables, shared }
    }

    pub fn parser(&self) -> Vec<u8> {
        let mut out = Writer::default();
        include("parser.c", self, &mut out);
        out.finish()
    }
}

impl Skeleton for Files<'_> {
    type Flag = Or<Flag, shared::Flag>;
    type Slot = Or<Slot, shared::Slot>;
    const FRAGMENTS: &'static [(&'static str, &'static str)] = FRAGMENTS;

    fn holds(&self, flag: Self::Flag) -> bool {
        let grammar = self.job.input.grammar;
        match flag {
            Or::Own(Flag::Class) => self.job.input.options.skeleton.is_cpp(),
            Or::Own(Flag::Mergers) => rules::has_mergers(grammar),
            Or::Own(Flag::Predicates) => rules::predicate_reach(grammar).is_some(),
            Or::Shared(flag) => self.shared.holds(flag),
        }
    }

    fn fill(&self, slot: Self::Slot, out: &mut Writer) {
        let grammar = self.job.input.grammar;
        match slot {
            Or::Own(Slot::Contests) => {
                arrays::array("yyk_contests", &self.tables.compact.contests, out);
                rules::write_arrays(grammar, out);
            }
            Or::Own(Slot::Mergers) => rules::write_mergers(grammar, &self.shared.code, out),
            Or::Own(Slot::PredicateReach) => {
                out.number(rules::predicate_reach(grammar).unwrap_or_default());
            }
            Or::Shared(shared::Slot::Purity) => {
                out.number(self.shared.holds(shared::Flag::Pure).into());
            }
            Or::Shared(slot) => self.shared.fill(slot, out),
        }
    }

    fn rename(&self, word: &str) -> Option<String> {
        self.shared.rename(word)
    }
}
