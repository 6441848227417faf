//! Ports whole grammars with `--actions tree`, compiles the results and runs them. They must accept
//! what `yakka sample` draws from the old grammar, and build the trees that `yakka trace` finds
//! there, for damaged sentences too.

use std::path::{Path, PathBuf};

use serde_json::Value;

use super::programs::{self, TreeParser};
use super::{Language, Ported};
use crate::support::{
    Scratch, assert_no_faults, file_name, files_in, in_project, parallel_map, setting, shared,
};

/// Grammars for one run of a compiler.
const BATCH: usize = 16;
/// Sentences of each grammar that are also traced.
const TRACED: usize = 4;

struct Old {
    path: String,
    flags: &'static [&'static str],
    start: String,
    sentences: Vec<Vec<String>>,
    /// For each sentence, its tree if it has been traced. Those that have not are valid.
    shapes: Vec<Option<String>>,
}

impl Old {
    fn new(scratch: &Scratch, path: &Path, flags: &'static [&'static str]) -> Self {
        let path = path.to_str().unwrap().to_owned();
        let ask = |arguments: &[&str], input: &str| -> Option<Value> {
            let run = scratch.yakka(arguments).args([&path, "--format", "json"]).args(flags);
            serde_json::from_str(&run.stdin(input).output().stdout).ok()
        };
        let samples = [ask(&["sample"], ""), ask(&["sample", "--cover"], "")];
        let start =
            samples[0].as_ref().map_or("", |sample| sample["start"].as_str().unwrap()).to_owned();
        let sampled =
            samples.iter().flatten().flat_map(|sample| sample["sentences"].as_array().unwrap());
        let mut sentences: Vec<Vec<String>> =
            sampled.map(|tokens| serde_json::from_value(tokens.clone()).unwrap()).collect();
        let is_end = |name: &String| name == "$end" || name == "EOF" && path.ends_with(".mly");
        for sentence in &mut sentences {
            while sentence.pop_if(|last| is_end(last)).is_some() {}
        }
        sentences.retain(|sentence| !sentence.iter().any(is_end));

        let mut shapes = vec![None; sentences.len()];
        let mut random = fastrand::Rng::with_seed(1);
        for round in 0..TRACED {
            let mut sentence = random.choice(&sentences).cloned().unwrap_or_default();
            let at = random.usize(..sentence.len().max(1));
            match round {
                1 if at < sentence.len() => drop(sentence.remove(at)),
                2 if at < sentence.len() => sentence.push(sentence[at].clone()),
                _ => {}
            }
            let trace = ask(&["trace", "--recover", "none"], &sentence.join(" ")).unwrap();
            shapes.push(Some(traced_shape(&trace, is_end)));
            sentences.push(sentence);
        }
        Self { path, flags, start, sentences, shapes }
    }
}

/// A tree with the old names of its tokens and without those of its nodes: `( ( A ) B )`.
fn traced_shape(trace: &Value, is_end: impl Fn(&String) -> bool) -> String {
    if trace["accepted"] != true || trace["unread"] != 0 {
        return "rejected".to_owned();
    }
    let (mut words, mut open) = (Vec::new(), Vec::new());
    for (index, node) in trace["tree"].as_array().unwrap().iter().enumerate() {
        while open.pop_if(|last| node["parent"] != *last).is_some() {
            words.push(")".to_owned());
        }
        let symbol = node["symbol"].as_str().unwrap().to_owned();
        if node["rule"].is_null() {
            words.extend(Some(symbol).filter(|symbol| !is_end(symbol)));
        } else if !symbol.starts_with(['$', '@']) {
            words.push("(".to_owned());
            open.push(index);
        }
    }
    words.extend(open.iter().map(|_| ")".to_owned()));
    words.join(" ")
}

fn printed_shape(line: &str, parser: &TreeParser) -> String {
    let mut words = Vec::new();
    for word in line.split(' ') {
        let name = word.trim_end_matches(')');
        match name.split('=').next().unwrap() {
            "rejected" | "error" => return "rejected".to_owned(),
            node if node.starts_with('(') => words.push("("),
            token => {
                words.extend(parser.tokens.iter().find(|row| row.1 == token).map(|row| &row.0[..]))
            }
        }
        words.extend(word[name.len()..].matches(')'));
    }
    words.join(" ")
}

fn port(scratch: &Scratch, old: &Old, to: Language, stem: &str) -> Result<TreeParser, String> {
    let ported = Ported::attempt(
        scratch,
        &old.path,
        to,
        stem,
        &[old.flags, &["--actions", "tree"]].concat(),
    )?;
    to.generate(scratch, stem)?;
    let dialect = old.flags.iter().map(|flag| flag.replace("--", "--old-"));
    scratch.yakka(["diff", &old.path, &to.grammar(stem)]).args(dialect).checked()?;
    // In OCaml a new rule wraps the start symbol. And without a sentence, no sample has named it.
    let declared = ported.text.split("%start").nth(1).unwrap().split_whitespace().next().unwrap();
    let start = if old.start.is_empty() || to == Language::Ocaml { declared } else { &old.start };
    Ok(TreeParser::new(&ported, to, stem, start))
}

fn compare(scratch: &Scratch, old: &Old, to: Language, parser: &TreeParser) -> Result<(), String> {
    let lines = programs::run(scratch, to, parser, &old.sentences)?;
    assert_eq!(lines.len(), old.sentences.len());
    for ((line, sentence), wanted) in lines.iter().zip(&old.sentences).zip(&old.shapes) {
        let shape = printed_shape(line, parser);
        let leaves = shape.split(' ').filter(|word| !["(", ")"].contains(word));
        let has_all = || leaves.collect::<Vec<_>>().join(" ") == sentence.join(" ");
        if !wanted.as_ref().map_or_else(has_all, |wanted| *wanted == shape) {
            return Err(format!(
                "`{}` gives {shape}, and before gave {wanted:?}",
                sentence.join(" ")
            ));
        }
    }
    Ok(())
}

pub fn sweep(paths: &[PathBuf], flags: &'static [&'static str], targets: &[Language]) {
    assert!(!paths.is_empty());
    let batches: Vec<&[PathBuf]> = paths.chunks(BATCH).collect();
    let faults = parallel_map(&batches, |batch| {
        let olds: Vec<Old> =
            batch.iter().map(|path| Old::new(&Scratch::new(), path, flags)).collect();
        let mut faults = Vec::new();
        for &to in targets {
            let scratch = Scratch::new();
            let mut ports = Vec::new();
            for (index, old) in olds.iter().enumerate() {
                match port(&scratch, old, to, &format!("g{index}")) {
                    Ok(parser) => ports.push((old, parser)),
                    Err(fault) => faults.push(fault),
                }
            }
            let parsers: Vec<&TreeParser> = ports.iter().map(|(_, parser)| parser).collect();
            if let Err(fault) = programs::build(&scratch, to, &parsers) {
                faults.push(format!(
                    "among {:?}: {fault}",
                    batch.iter().map(|path| file_name(path)).collect::<Vec<_>>()
                ));
                continue;
            }
            faults.extend(ports.iter().filter_map(|(old, parser)| {
                Some(format!(
                    "{} in {to:?}: {}",
                    old.path,
                    compare(&scratch, old, to, parser).err()?
                ))
            }));
        }
        let sentences: usize = olds.iter().map(|old| old.sentences.len()).sum();
        eprintln!("{} grammars, {sentences} sentences, {} faults", olds.len(), faults.len());
        faults
    });
    assert_no_faults(faults.concat());
}

/// Every `usual_stride`th grammar, less the big ones; or with `YAKKA_PORT_ALL=1`, all.
fn share(mut paths: Vec<PathBuf>, usual_stride: usize) -> Vec<PathBuf> {
    const BIG: u64 = 20_000;
    if setting("YAKKA_PORT_ALL", 0) == 0 {
        paths.retain(|path| path.metadata().unwrap().len() < BIG);
        paths = paths.into_iter().step_by(usual_stride).collect();
    }
    paths
}

#[test]
#[ignore = "needs YAKKA_SHARED"]
fn skeletons_port_to_ocaml_and_rust() {
    let paths = share(files_in(&shared("grammars/skeletons"), "y"), 3);
    sweep(&paths, &[], &[Language::Ocaml, Language::Rust]);
}

#[test]
#[ignore = "needs YAKKA_SHARED"]
fn byacc_tests_port_to_ocaml_and_rust() {
    let scratch = Scratch::new();
    let mut paths = files_in(&shared("grammars/byacc-tests"), "y");
    // byacc only warns of a `$n` that is out of range, and writes a parser that reads past its stack.
    paths.retain(|path| {
        let outcome = scratch.tool("byacc", [path]).output();
        outcome.success() && !outcome.stderr.contains("references beyond the end")
    });
    sweep(&share(paths, 5), &["--dialect", "byacc"], &[Language::Ocaml, Language::Rust]);
}

#[test]
#[ignore = "needs YAKKA_SHARED"]
fn ocamlyacc_grammars_port_to_c_and_rust() {
    let paths = share(files_in(&shared("grammars/menhir-tests"), "mly"), 20);
    sweep(&paths, &[], &[Language::C, Language::Rust]);
}

#[test]
fn trees_are_built_in_all_six_directions() {
    let scratch = Scratch::new();
    let calculator = in_project("examples/port/calc.y");
    Ported::new(&scratch, calculator.to_str().unwrap(), Language::Rust, "rust", &[]);
    let (ocaml, rust) = (in_project("examples/ocaml/parser.mly"), scratch.join("rust.y"));
    scratch.write("awkward.y", super::rewriting::AWKWARD);
    sweep(&[calculator.clone(), scratch.join("awkward.y"), rust.clone()], &[], &[Language::Ocaml]);
    sweep(&[calculator, scratch.join("awkward.y"), ocaml.clone()], &[], &[Language::Rust]);
    sweep(&[ocaml, rust], &[], &[Language::C]);
}
