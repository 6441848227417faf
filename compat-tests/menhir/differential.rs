//! Random grammars give the same lexer calls, values, positions and checkpoints as Menhir's parsers.

use fastrand::Rng;

use super::random::{TOKENS, grammar};
use super::with_menhir_lib;
use crate::support::{Scratch, assert_no_faults, first_difference, parallel_map, setting};

/// Menhir's flag for a construction, and ours.
const CONSTRUCTIONS: [(&str, &str); 4] =
    [("--table", "ielr"), ("--lalr", "lalr"), ("--table", "ielr"), ("--canonical", "lr1")];
const LARGEST_PARSER: usize = 150_000;

/// Writes the parsers `menhir`, `stepwise` and `whole`, each with the seed after its name. Returns
/// the sentences for them, or `None` if Menhir refuses the grammar.
fn generate(scratch: &Scratch, seed: u64, rng: &mut Rng) -> Option<Vec<String>> {
    let (has_errors, is_simplified) = (seed % 3 != 1, seed % 9 == 8);
    let (text, file) = (grammar(rng, has_errors), format!("g{seed}.mly"));
    let (theirs, method) = CONSTRUCTIONS[seed as usize % CONSTRUCTIONS.len()];
    let strategy = if is_simplified { "simplified" } else { "legacy" };
    (!has_errors || text.contains(" error")).then_some(())?;
    scratch.write(&file, &text);
    let flags =
        [&file, "--table", theirs, "--strategy", strategy, "--base", &format!("menhir{seed}")];
    let menhir = scratch.tool("menhir", flags).checked().ok()?;
    // Which conflicts Pager's construction has, and so what it accepts, depends on its merges.
    let is_comparable = method != "ielr" || !menhir.stderr.contains("conflict");
    let is_small = scratch.read_bytes(&format!("menhir{seed}.ml")).len() < LARGEST_PARSER;
    (is_comparable && is_small && !menhir.stderr.contains("empty language")).then_some(())?;

    let strategy = format!("-Dparse.strategy={strategy}");
    let ours = [&*file, "--dialect", "menhir", "--method", method, &strategy];
    let incremental = ["-Dapi.push-pull=both", "-Dapi.menhirlib", &format!("-bstepwise{seed}")];
    scratch.yakka(ours).args(incremental).succeeds();
    scratch.yakka(ours).arg(format!("-bwhole{seed}")).succeeds();

    let samples = scratch.yakka(["sample", "--count", "8"]).args(ours).output().stdout;
    let mut sentences = vec![String::new()];
    for valid in samples.replace("EOF", "").replace([' ', '"'], "").to_uppercase().lines() {
        let valid = &valid[..valid.len().min(30)];
        let (cut, other) = (rng.usize(..=valid.len()), TOKENS[rng.usize(..TOKENS.len())]);
        sentences.push(valid.to_owned());
        sentences.push(format!("{}{other}{}", &valid[..cut], &valid[cut..]));
        sentences.push(format!("{}{}", &valid[..cut], &valid[valid.len().min(cut + 1)..]));
    }
    Some(sentences)
}

/// For each seed, what Menhir's incremental parser did, or else where ours differs.
fn compare(seeds: &[u64]) -> Vec<Result<String, String>> {
    let scratch = Scratch::with("log.ml", include_str!("log.ml"));
    let (mut main, mut files) = (include_str!("driver.ml").to_owned(), vec!["log.ml".to_owned()]);
    for &seed in seeds {
        let rng = &mut Rng::with_seed(seed);
        let sentences = std::iter::repeat_with(|| generate(&scratch, seed, rng)).flatten().next();
        let sentences = format!("{:?}", sentences.unwrap()).replace(',', ";");
        for (way, module) in [("whole", "Whole"), ("stepwise", "Stepwise")] {
            for (side, module) in [("ours", module), ("theirs", "Menhir")] {
                main += &format!(
                    "let () = {way} \"{way}{seed}.{side}\" {sentences} (module {module}{seed})\n"
                );
            }
        }
        for name in ["menhir", "stepwise", "whole"] {
            files.extend(["mli", "ml"].map(|extension| format!("{name}{seed}.{extension}")));
        }
    }
    scratch.write("main.ml", main);
    with_menhir_lib(&scratch)
        .args(["-w", "-a"])
        .args(files)
        .args(["main.ml", "-o", "main"])
        .succeeds();
    scratch.program("main").succeeds();
    let verdict = |seed: &u64| {
        let trace = |way: &str, side: &str| scratch.read(&format!("{way}{seed}.{side}"));
        let differs = |way| first_difference(&trace(way, "ours"), &trace(way, "theirs"));
        match differs("whole").or_else(|| differs("stepwise")) {
            Some(why) => Err(format!("YAKKA_SEED={seed}: {why}")),
            None => Ok(trace("stepwise", "theirs")),
        }
    };
    seeds.iter().map(verdict).collect()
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
