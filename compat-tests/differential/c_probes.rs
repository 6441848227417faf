//! The C side again, with code that looks into the parser or steers it: all that could show that
//! steps are fused or passed over.

use super::c::{self, C};
use super::model::{Feature, Grammar, Symbol, Trial};
use super::runner::Comparison;
use super::side::Generator::{self, Installed, Yakka};
use super::side::{Record, Side};

/// What both byacc and bison have, each with the macro that switches it on in `c_probes.h`.
const COMMON: [(Feature, &str); 6] = [
    (Feature::EditedLookahead, "EDITS_LOOKAHEAD"),
    (Feature::OwnLocationDefault, "LOCATES"),
    (Feature::ShallowStack, "IS_SHALLOW"),
    (Feature::StateNumbers, "SHOWS_STATE"),
    (Feature::Tracing, "TRACES"),
    (Feature::SwitchedTracing, "SWITCHES_TRACE"),
];
const BISONS: [(Feature, &str); 2] =
    [(Feature::Backup, "BACKS_UP"), (Feature::ExpectedTokens, "LISTS_EXPECTED")];

const LAST_OBSERVATION: &str = "YYRECOVERING());";

struct Probed(Generator);

impl Side for Probed {
    fn name(&self) -> String {
        self.0.name()
    }

    fn source(&self, trial: &Trial) -> String {
        let mut trial = trial.clone();
        let grammar = &mut trial.grammar;
        grammar.features.extend([Feature::ParserVariables, Feature::DefaultActions]);
        if grammar.has(Feature::ExpectedTokens) {
            grammar.features.extend([Feature::Pure, Feature::Push, Feature::VerboseErrors]);
        }
        if self.0.name().contains("byacc") {
            avoid_known_differences(grammar);
        }
        // Naming `yystate` turns bypass off, so most grammars must not.
        let shows_state =
            grammar.has(Feature::StateNumbers) && grammar.rules.len().is_multiple_of(2);
        let probe = if shows_state { "SHOW_STATE(yystate); PROBE;" } else { "PROBE;" };
        let switches = COMMON.iter().chain(&BISONS).filter(|(feature, _)| grammar.has(*feature));
        let mut macros: String = switches.map(|(_, name)| format!("#define {name}\n")).collect();
        if grammar.has(Feature::Locations) {
            macros += "#define HAS_LOCATIONS\n";
        }
        let source = C { generator: self.0 }
            .source(&trial)
            .replace(LAST_OBSERVATION, &format!("{LAST_OBSERVATION} {probe}"))
            .replace("  struct input input;\n", "  struct input input;\n  SWITCH_TRACE(3);\n")
            .replace("{ yyparse,", "{ run_parser,");
        let (head, tail) = (include_str!("c_probes.h"), include_str!("c_probes.c"));
        format!("%{{\n{macros}{head}%}}\n{source}{tail}")
    }

    fn run(&self, batch: &[Trial]) -> Result<Vec<Record>, String> {
        c::build_and_run(self, self.0, &[], batch)
    }
}

/// docs/c.md lists them: what byacc destroys on overflow, and where its `error` starts.
fn avoid_known_differences(grammar: &mut Grammar) {
    let destroys = grammar.has(Feature::Destructors);
    let recovers = grammar.rules.iter().any(|rule| rule.rhs.contains(&Symbol::Error));
    grammar.features.retain(|&feature| match feature {
        Feature::ShallowStack => !destroys,
        Feature::Locations => !recovers,
        _ => true,
    });
}

fn assert_agree(ours: [Generator; 2], reference: &'static str, features: &[Feature], count: u64) {
    let ([standard, fast], reference) = (ours.map(Probed), &Probed(Installed(reference)));
    let features = &[features, &COMMON.map(|(feature, _)| feature)].concat();
    Comparison { ours: &[&standard, &fast], reference, features }.assert_agree(count);
}

#[test]
fn bison_random() {
    let mut features = c::bison_features();
    features.extend(BISONS.map(|(feature, _)| feature));
    assert_agree([Yakka(&["bison"]), Yakka(&["bison", "--engine=fast"])], "bison", &features, 30);
}

#[test]
fn byacc_random() {
    // The C side spells a pure parser with locations in bison's way.
    let mut features = [c::BYACC_FEATURES, &[Feature::Locations, Feature::Destructors]].concat();
    features.retain(|&feature| feature != Feature::Pure);
    assert_agree([Yakka(&["byacc"]), Yakka(&["byacc", "--engine=fast"])], "byacc", &features, 30);
}
