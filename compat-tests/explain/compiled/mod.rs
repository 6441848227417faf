//! Applies every fix that `explain` offers for random grammars, compiles the parsers before and
//! after, and tries to refute what `explain` says that it checked.

mod grammar;

use std::collections::BTreeMap;

use serde_json::Value;
use yakka::backend::Symbol;

use super::fixes::apply;
use super::tables::Tables;
use super::{json, list, number, random};
use crate::support::{Scratch, assert_no_faults, parallel_map};

/// How many grammars share one program.
const BATCH: usize = 25;

struct Case {
    seed: u64,
    old: String,
    new: String,
    /// The group's conflicts, as states and tokens.
    cells: Vec<(usize, String)>,
    /// The advice, and what was checked.
    claim: String,
}

fn cases(seed: u64) -> Vec<Case> {
    let old = grammar::text(seed);
    let explained = json(&["explain", "--budget", "10000"], "g.y", &old);
    let groups = list(&explained["groups"]).iter().filter(|group| !group["fix"].is_null());
    let text = |value: &Value| value.as_str().unwrap().to_owned();
    let cases = groups.map(|group| {
        let members =
            list(&group["conflicts"]).iter().map(|at| &explained["conflicts"][number(at)]);
        Case {
            seed,
            old: old.clone(),
            new: String::from_utf8(apply(old.as_bytes(), &group["fix"])).unwrap(),
            cells: members.map(|it| (number(&it["state"]), text(&it["token"]))).collect(),
            claim: format!("{} {}", text(&group["fix"]["advice"]), text(&group["fix"]["checked"])),
        }
    });
    cases.collect()
}

/// Runs both parsers of each case on all short inputs. Each line of the result is the index of a
/// case, a finding, and an input or the number of sentences.
fn compare(cases: &[Case]) -> String {
    let scratch = Scratch::with("driver.c", include_str!("driver.c"));
    scratch.write("driver.h", include_str!("driver.h"));
    let mut parsers: BTreeMap<&str, String> = BTreeMap::new();
    for text in cases.iter().flat_map(|case| [&case.old, &case.new]) {
        let name = format!("p{}_", parsers.len());
        parsers.entry(text).or_insert_with(|| {
            scratch.write("g.y", text);
            scratch.yakka(["bison", "-p", &name, "-o", &format!("{name}.c"), "g.y"]).succeeds();
            name
        });
    }
    let declared = parsers.values().map(|name| format!("int {name}parse(void);\n"));
    let pairs = cases.iter().map(|it| [&it.old, &it.new].map(|text| &parsers[&text[..]]));
    let pairs: String = pairs.map(|[old, new]| format!("{{{old}parse, {new}parse}},\n")).collect();
    let table = format!("static int (*const pairs[][2])(void) = {{\n{pairs}}};\n");
    scratch.write("pairs.h", declared.chain([table]).collect::<String>());
    let files = parsers.values().map(|name| format!("{name}.c"));
    scratch.tool("cc", ["-O0", "-pipe", "-o", "compare", "driver.c"]).args(files).succeeds();
    scratch.program("compare").succeeds().stdout
}

impl Case {
    fn meets_conflict(&self, tables: &Tables, input: &str) -> bool {
        let names: Vec<String> = input.chars().map(|token| format!("'{token}'")).collect();
        let tokens: Vec<Symbol> = names.iter().map(|name| tables.symbol(name)).collect();
        let (_, visits) = tables.run(tables.symbol("s"), &tokens);
        let token = |at: usize| names.get(at).map_or("$end", String::as_str).to_owned();
        visits.into_iter().any(|(state, at)| self.cells.contains(&(state, token(at))))
    }

    /// The first of the driver's findings that the fix does not allow.
    fn fault(&self, findings: &[(&str, &str)]) -> Option<String> {
        let says = |words: &str| self.claim.contains(words);
        let may_regroup = says("meets none of these conflicts") || says("get another tree");
        let tables = may_regroup.then(|| Tables::new("g.y", &self.old));
        let refutes = |&&(finding, input): &&(&str, &str)| match finding {
            "sentences" => false,
            "gained" => says("accepts the same sentences"),
            "changed" => tables.as_ref().is_none_or(|tables| !self.meets_conflict(tables, input)),
            _ => true,
        };
        let overrides = grammar::OPERATORS.iter().any(|operator| {
            let marked = format!("e {operator} e %prec PREFER_SHIFT");
            [": ", "| "].iter().any(|opener| self.new.contains(&format!("{opener}{marked}")))
        });
        let overridden = overrides.then_some(&("%prec on an operator", ""));
        let (finding, input) = findings.iter().find(refutes).or(overridden)?;
        let Self { seed, old, new, claim, .. } = self;
        Some(format!("seed {seed}: {finding} `{input}`, against: {claim}\n{old}\nbecame\n{new}"))
    }
}

/// The faults, and the number of sentences that were compared.
fn refute(cases: &[Case]) -> (Vec<String>, usize) {
    let report = if cases.is_empty() { String::new() } else { compare(cases) };
    let mut findings = vec![Vec::new(); cases.len()];
    let mut sentences = 0;
    for line in report.lines() {
        let [index, finding, rest] = line.split(' ').collect::<Vec<_>>()[..] else {
            panic!("{line}")
        };
        findings[index.parse::<usize>().unwrap()].push((finding, rest));
        sentences += if finding == "sentences" { rest.parse().unwrap() } else { 0 };
    }
    (cases.iter().zip(findings).filter_map(|(case, found)| case.fault(&found)).collect(), sentences)
}

#[test]
fn random_fixes_keep_what_they_say_they_keep() {
    let seeds = random::seeds(30);
    let batches = parallel_map(&seeds.chunks(BATCH).collect::<Vec<_>>(), |seeds| {
        let cases: Vec<Case> = seeds.iter().flat_map(|&seed| cases(seed)).collect();
        (refute(&cases), cases)
    });
    let mut kinds = BTreeMap::<&str, usize>::new();
    for case in batches.iter().flat_map(|(_, cases)| cases) {
        *kinds.entry(case.claim.split(' ').next().unwrap()).or_default() += 1;
    }
    let sentences: usize = batches.iter().map(|((_, sentences), _)| sentences).sum();
    println!("{} grammars, {sentences} sentences, fixes by first word: {kinds:?}", seeds.len());
    assert_no_faults(batches.iter().flat_map(|((faults, _), _)| faults.clone()));
    assert!(sentences > 0);
    for kind in ["Declare", "Delete", "If", "Move", "Spell"] {
        assert!(kinds.contains_key(kind), "no advice starts with {kind}");
    }
}

#[test]
fn wrong_fixes_are_refuted() {
    let rules = "s: e { E(1, $1); } ;\ne: e '+' e { $$ = E(2, $1 * 3 + $3); } | 'a' ;\n";
    let old = grammar::with_frame("%right '+'\n", rules);
    let edits = [("%right", "%nonassoc"), ("%right", "%left"), ("$3", "$2"), ("E(1, $1);", "")];
    let cases = edits.map(|(from, to)| Case {
        seed: 0,
        old: old.clone(),
        new: old.replace(from, to),
        cells: Vec::new(),
        claim: "a sentence that meets none of these conflicts keeps its tree".to_owned(),
    });
    assert_eq!(refute(&cases).0.len(), edits.len());
}
