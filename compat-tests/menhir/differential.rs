//! Random grammars give the same lexer calls, values, positions and checkpoints as Menhir's parsers.

use fastrand::Rng;

use super::random::{TOKENS, grammar};
use super::with_menhir_lib;
use crate::support::{Scratch, assert_no_faults, first_difference, parallel_map, setting};

const CONSTRUCTIONS: [&[&str]; 4] = [&[], &["--lalr"], &[], &["--canonical"]];
const LARGEST_PARSER: usize = 150_000;

/// Two parsers for one grammar, by the names of their modules without the seed.
struct Pair {
    /// The function of the driver that runs them.
    way: &'static str,
    ours: &'static str,
    theirs: &'static str,
    /// The part of a trace that must agree.
    shown: fn(&str) -> String,
}

const PAIRS: [Pair; 4] = [
    Pair { way: "whole", ours: "plain", theirs: "menhir", shown: str::to_owned },
    Pair { way: "stepwise", ours: "table", theirs: "menhir", shown: str::to_owned },
    Pair { way: "whole", ours: "ielr", theirs: "menhir", shown: without_failed_actions },
    Pair { way: "whole", ours: "plain", theirs: "code", shown: without_positions },
];

struct Trial {
    seed: u64,
    pairs: &'static [Pair],
    sentences: Vec<String>,
    flags: Vec<String>,
}

/// Writes the parsers for a grammar, unless Menhir refuses it.
fn generate(scratch: &Scratch, seed: u64, rng: &mut Rng) -> Option<Trial> {
    // `YAKKA_IELR=true` tries only grammars that are also compared with the code back end.
    let kind = if setting("YAKKA_IELR", false) { 4 } else { seed };
    let (has_errors, construction) = (kind % 3 != 1, CONSTRUCTIONS[kind as usize % 4]);
    let (text, file) = (grammar(rng, has_errors), format!("g{seed}.mly"));
    (!has_errors || text.contains(" error")).then_some(())?;
    // IELR has other states, which conflicts and `error` would show.
    let is_alike = !has_errors && construction.is_empty();
    scratch.write(&file, text);
    let strategy = if kind % 9 == 8 { "simplified" } else { "legacy" };
    let flags = [&[&*file, "--strategy", strategy], construction].concat();
    let base = |name: &str| ["-b".to_owned(), format!("{name}{seed}")];
    let menhir =
        scratch.tool("menhir", &flags).arg("--table").args(base("menhir")).checked().ok()?;
    let is_small = scratch.read_bytes(&format!("menhir{seed}.ml")).len() < LARGEST_PARSER;
    (is_small && !menhir.stderr.contains("empty language")).then_some(())?;
    (!is_alike || !menhir.stderr.contains("conflict")).then_some(())?;
    let table = scratch.yakka(["menhir", "--table"]).args(&flags).args(base("table")).output();
    // Menhir drops unreachable rules before it inlines. Ours can pass the limit on expansion.
    if table.stderr.contains("would hold more than") && menhir.stderr.contains("unreachable") {
        return None;
    }
    assert_eq!(table.code, Some(0), "{table}");
    scratch.yakka(["menhir", "--code-ancient"]).args(&flags).args(base("plain")).succeeds();

    if is_alike {
        scratch.tool("menhir", [&file, "--infer"]).args(base("code")).succeeds();
        scratch.yakka([&file, "--dialect", "menhir"]).args(base("ielr")).succeeds();
    }
    let samples = scratch.yakka(["sample", "--count", "8", &file]).output().stdout;
    let mut sentences = vec![String::new()];
    for valid in samples.replace("EOF", "").replace([' ', '"'], "").to_uppercase().lines() {
        let valid = &valid[..valid.len().min(30)];
        let (cut, other) = (rng.usize(..=valid.len()), TOKENS[rng.usize(..TOKENS.len())]);
        sentences.push(valid.to_owned());
        sentences.push(format!("{}{other}{}", &valid[..cut], &valid[cut..]));
        sentences.push(format!("{}{}", &valid[..cut], &valid[valid.len().min(cut + 1)..]));
    }
    let (pairs, flags) =
        (&PAIRS[..if is_alike { 4 } else { 2 }], flags.iter().map(|it| it.to_string()));
    Some(Trial { seed, pairs, sentences, flags: flags.collect() })
}

/// Leaves out the actions of rejected sentences, since merged states may reduce before they fail.
fn without_failed_actions(trace: &str) -> String {
    let kept = trace.split("sentence").flat_map(|run| {
        run.split_inclusive('\n')
            .filter(|line| !line.starts_with("action") || run.contains("accept"))
    });
    kept.collect()
}

/// Menhir's two back ends disagree on where the input starts. We follow that of tables.
fn without_positions(trace: &str) -> String {
    trace.split_inclusive([' ', '\n']).filter(|word| !word.contains('-')).collect()
}

/// Both tools list as many sentences, of the same lengths, and ours end in the states of Menhir's.
fn compare_errors(scratch: &Scratch, trial: &Trial) -> Result<(), String> {
    let flags = [&trial.flags[..], &["--table".to_owned()]].concat();
    let theirs = scratch.tool("menhir", &flags).arg("--list-errors").checked()?.stdout;
    let ours = scratch.yakka(["menhir", "--list-errors"]).args(&flags).checked()?.stdout;
    scratch.write("ours.messages", &ours).write("theirs.messages", &theirs);
    let files = ["--compare-errors", "theirs.messages", "--compare-errors", "ours.messages"];
    scratch.tool("menhir", &flags).args(files).checked()?;
    let lengths = |text: &str| {
        let sentences = text.lines().filter(|line| line.starts_with("top:"));
        let mut lengths: Vec<usize> = sentences.map(|line| line.split(' ').count()).collect();
        lengths.sort_unstable();
        format!("sentences of {lengths:?} words")
    };
    first_difference(&lengths(&ours), &lengths(&theirs)).map_or(Ok(()), Err)
}

/// For each seed, what Menhir's parsers did, or else where ours differ.
fn compare(seeds: &[u64]) -> Vec<Result<String, String>> {
    let scratch = Scratch::with("log.ml", include_str!("log.ml"));
    scratch.tool("ocamlc", ["-c", "log.ml"]).succeeds();
    let trial = |&seed: &u64| {
        let rng = &mut Rng::with_seed(seed);
        std::iter::repeat_with(|| generate(&scratch, seed, rng)).flatten().next().unwrap()
    };
    let trials: Vec<Trial> = seeds.iter().map(trial).collect();
    let (mut main, mut files) = (include_str!("driver.ml").to_owned(), Vec::new());
    for Trial { seed, pairs, sentences, .. } in &trials {
        let sentences = format!("{sentences:?}").replace(',', ";");
        for (way, name) in pairs.iter().flat_map(|it| [(it.way, it.ours), (it.way, it.theirs)]) {
            let module = format!("{}{}{seed}", name[..1].to_uppercase(), &name[1..]);
            main +=
                &format!("let () = {way} \"{name}{seed}.{way}\" {sentences} (module {module})\n");
            let own = ["mli", "ml"].map(|extension| format!("{name}{seed}.{extension}"));
            files.extend(own.into_iter().filter(|file| !files.contains(file)).collect::<Vec<_>>());
        }
    }
    scratch.write("main.ml", main);
    let compiler = with_menhir_lib(&scratch).args(["-w", "-a", "log.cmo"]);
    compiler.args(files).args(["main.ml", "-o", "main"]).succeeds();
    scratch.program("main").succeeds();

    let verdict = |trial: &Trial| {
        let mut all = String::new();
        for &Pair { way, ours, theirs, shown } in trial.pairs {
            let trace = |name| scratch.read(&format!("{name}{}.{way}", trial.seed));
            let difference = first_difference(&shown(&trace(ours)), &shown(&trace(theirs)));
            difference.map_or(Ok(()), |why| Err(format!("{ours}: {why}")))?;
            all += &trace(theirs);
        }
        compare_errors(&scratch, trial).and(Ok(all))
    };
    let located = |it: &Trial| verdict(it).map_err(|why| format!("YAKKA_SEED={}: {why}", it.seed));
    trials.iter().map(located).collect()
}

#[test]
fn random_grammars_trace_as_under_menhir() {
    let (first, count) = (setting("YAKKA_SEED", 0), setting("YAKKA_COUNT", 24));
    let seeds: Vec<u64> = (first..first + count).collect();
    let results = parallel_map(&seeds.chunks(12).collect::<Vec<_>>(), |it| compare(it)).concat();
    assert_no_faults(results.iter().filter_map(|result| result.clone().err()));
    for event in ["action", "accept", "reject", "handles", "forced"] {
        let found: usize = results.iter().flatten().map(|trace| trace.matches(event).count()).sum();
        assert!(found > results.len(), "too few `{event}` events");
    }
}
