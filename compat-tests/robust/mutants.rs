//! Damaged copies of the fuzzer's seeds: every run ends well, and writes all or nothing.

use std::fs;

use fastrand::Rng;

use super::{COMMANDS, shell, words};
use crate::support::{Scratch, assert_no_faults, entries, in_project, parallel_map, setting};

/// Swaps, drops or repeats a few words, and now and then a byte.
fn mutant(seeds: &[Vec<u8>], rng: &mut Rng) -> Vec<u8> {
    let pieces =
        |seed: usize| seeds[seed].split_inclusive(u8::is_ascii_whitespace).collect::<Vec<_>>();
    let seed = rng.usize(..seeds.len());
    let mut words = pieces(seed);
    for _ in 0..rng.usize(1..4) {
        let donor = pieces(if rng.bool() { seed } else { rng.usize(..seeds.len()) });
        let (place, word) = (rng.usize(..words.len()), donor[rng.usize(..donor.len())]);
        match rng.usize(..3) {
            0 => words[place] = word,
            1 => words[place] = b"",
            _ => words.insert(place, word),
        }
    }
    let mut text = words.concat();
    let place = rng.usize(..text.len());
    match rng.usize(..10) {
        0 => text[place] = rng.u8(..),
        1 => text.truncate(place),
        _ => {}
    }
    text
}

fn fault(seeds: &[Vec<u8>], seed: u64) -> Option<String> {
    let rng = &mut Rng::with_seed(seed);
    let scratch = Scratch::with("g.y", mutant(seeds, rng));
    let face = rng.choice(["bison", "byacc"]).unwrap();
    let flag =
        rng.choice(["-l", "--engine=fast", "--method=ielr", "--method=lr1", "--repair"]).unwrap();
    let generate = || scratch.yakka([face, flag, "-o", "out.c", "g.y"]).output();
    let first = generate();
    let parser = || scratch.exists("out.c").then(|| scratch.read_bytes("out.c"));
    let written = parser();
    let complaint = match first.code {
        Some(0) if written.is_none() => "it wrote no parser",
        Some(0) if generate().stderr != first.stderr || parser() != written => {
            "a second run differs"
        }
        Some(0) => "",
        Some(1 | 63) if written.is_some() => "it left a parser",
        Some(1 | 63) if !first.stderr.contains("error: ") => "it gave no reason",
        Some(1 | 63) => "",
        _ => "it crashed",
    };
    if !complaint.is_empty() {
        return Some(format!("YAKKA_SEED={seed}: {complaint}: {first}"));
    }
    let studied = scratch.yakka(words(rng.choice(COMMANDS).unwrap(), "g.y")).stdin("N N").output();
    (!matches!(studied.code, Some(0..=2))).then(|| format!("YAKKA_SEED={seed}: {studied}"))
}

#[test]
fn damaged_grammars_end_well() {
    let files = entries(&in_project("fuzz/seeds"));
    let seeds: Vec<Vec<u8>> = files.iter().map(|file| fs::read(file).unwrap()).collect();
    let first = setting("YAKKA_SEED", 0);
    let numbers: Vec<u64> = (first..first + setting("YAKKA_COUNT", 400)).collect();
    assert_no_faults(parallel_map(&numbers, |&seed| fault(&seeds, seed)).into_iter().flatten());
}

/// No edit mends this, and each insertion raises the stack. A search that went on
/// upwards would outlast the cap.
#[test]
fn a_repair_that_only_raises_the_stack_is_given_up() {
    let grammar = "%token N\n%%\ns: t | s N t;\nt: N '(' s ')' | '(' error ')';\n";
    let line = "ulimit -t 60; exec yakka trace --recover=repair g.y N N";
    let run = shell(&Scratch::with("g.y", grammar), line, &[]).exits(1);
    assert!(run.stdout.ends_with("Rejected.\n"), "{run}");
}

#[test]
fn an_error_on_line_0_is_shown() {
    let scratch = Scratch::with("g.y", "# 0 \"other.y\"\n%bogus\n%%\ns: ;\n");
    scratch.yakka(["g.y"]).exits(1).says("other.y:0.1-6: error: ").says("| %bogus");
}

#[test]
fn the_seeds_are_valid() {
    for seed in entries(&in_project("fuzz/seeds")) {
        let face = if seed.ends_with("berkeley.y") { "byacc" } else { "bison" };
        Scratch::new().yakka([face, "-o", "out.c"]).arg(seed).succeeds();
    }
}
