//! Measures yakka beside its peers. `docs/performance.md` has the method.
//!
//! Arguments choose sections and grammars: `cargo bench -- c ocaml clike`.

mod bench;
mod c;
mod cpp;
mod explain;
mod generator;
mod glr;
mod grammar;
mod input;
mod lsp;
mod measure;
mod menhir;
mod ocaml;
mod race;
mod recovery;
mod rust;
mod table;

use bench::Bench;

type Section = (&'static str, fn(&mut Bench));

/// Those that measure memory come first: a child's peak is never less than ours when we start it.
const SECTIONS: &[Section] = &[
    ("generator", generator::section),
    ("explain", explain::section),
    ("lsp", lsp::section),
    ("c", c::section),
    ("cpp", cpp::section),
    ("glr", glr::section),
    ("ocaml", ocaml::section),
    ("menhir", menhir::section),
    ("rust", rust::section),
    ("recovery", recovery::section),
];

fn main() {
    let words = std::env::args().skip(1).filter(|word| word != "--bench");
    let is_section = |word: &String| SECTIONS.iter().any(|(name, _)| name == word);
    let (sections, grammars): (Vec<String>, Vec<String>) = words.partition(is_section);
    let mut bench = Bench::new(grammars);
    for (name, run) in SECTIONS {
        if sections.is_empty() || sections.iter().any(|chosen| chosen == name) {
            run(&mut bench);
        }
    }
    print!("{}", bench.table);
}
