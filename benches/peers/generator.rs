//! How long generating a parser takes.

use std::fs;

use crate::bench::{Bench, Folder};
use crate::measure::{Usage, interleaved, run};
use crate::ocaml;
use crate::table::{Row, Target};

/// A run of a millisecond or two needs many more rounds.
const ROUNDS_FOR_SMALL: usize = 40;

pub fn section(bench: &mut Bench) {
    let folder = Folder::new("generator");
    let time = |line: &&str| run(folder.command(line));
    if let Some(file) = bench.grammar_file("postgresql") {
        folder.write("big.y", fs::read(file).expect("a readable grammar"));
        let lines = ["yakka bison big.y", "bison big.y", "yakka byacc big.y", "byacc big.y"];
        let [as_bison, bison, as_byacc, byacc] = interleaved(bench.rounds, lines, time);
        bench.table.add(time_row("postgresql", &as_bison, ("bison", &bison), 15.0));
        bench.table.add(time_row("postgresql", &as_byacc, ("byacc", &byacc), 10.0));
        bench.table.add(Row {
            what: "Generating postgresql, memory".to_owned(),
            unit: "MB",
            ours: as_bison.megabytes,
            peer: ("bison", bison.megabytes),
            target: Target::Ratio(1.0),
        });
    }
    if let Some(file) = bench.grammar_file("fortran") {
        folder.write("large.mly", fs::read(file).expect("a readable grammar"));
        let lines = ["yakka --dialect menhir large.mly", "menhir --table large.mly"];
        let [ours, menhir] = interleaved(bench.rounds.min(3), lines, time);
        bench.table.add(time_row("fortran", &ours, ("menhir --table", &menhir), 20.0));
    }
    if let Some(grammar) = bench.grammar("stmt") {
        folder.write("small.y", crate::c::grammar_text(&grammar));
        folder.write("small.mly", ocaml::grammar_text(&grammar));
        let lines = [
            "yakka ocamlyacc small.mly",
            "ocamlyacc small.mly",
            "yakka byacc small.y",
            "byacc small.y",
        ];
        let [as_ocamlyacc, ocamlyacc, as_byacc, byacc] =
            interleaved(bench.rounds * ROUNDS_FOR_SMALL, lines, time);
        bench.table.add(time_row("stmt", &as_ocamlyacc, ("ocamlyacc", &ocamlyacc), 1.0 / 1.5));
        bench.table.add(time_row("stmt", &as_byacc, ("byacc", &byacc), 1.0 / 1.5));
    }
}

fn time_row(grammar: &str, ours: &Usage, peer: (&'static str, &Usage), target: f64) -> Row {
    Row {
        what: format!("Generating {grammar}"),
        unit: "ms",
        ours: ours.seconds * 1e3,
        peer: (peer.0, peer.1.seconds * 1e3),
        target: Target::Ratio(target),
    }
}
