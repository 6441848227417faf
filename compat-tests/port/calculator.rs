//! The example calculator, ported and finished, against bison's build of the original.

use super::{Language, Ported};
use crate::support::{Scratch, in_project};

fn expression(random: &mut fastrand::Rng, depth: usize) -> String {
    let mut inner = || expression(&mut random.fork(), depth - 1);
    if depth == 0 {
        return random.choice(["1", "2", "3.5", "7", "0.25", "a", "b"]).unwrap().to_owned();
    }
    let (one, two, three) = (inner(), inner(), inner());
    match random.usize(..12) {
        0 => format!("-{one}"),
        1 => format!("({one} ? {two} : {three})"),
        2 => format!("(({one}) < ({two}))"),
        3 => format!("(({one}) > ({two}))"),
        4 => format!("({one})^2"),
        5 => format!("{one} / 3"),
        6 => format!("{one} % 2.5"),
        _ => format!("{one} {} {two}", random.choice(["+", "-", "*"]).unwrap()),
    }
}

#[test]
fn the_ports_compute_what_bisons_parser_does() {
    let scratch = Scratch::new();
    scratch.copy_from(&in_project("examples/port"));
    let mut random = fastrand::Rng::with_seed(1);
    let lines = (0..300).map(|line| expression(&mut random, line % 4) + "\n");
    let input = "a = 4 / 3\nb = -a\n".to_owned() + &lines.collect::<String>();
    scratch.tool("bison", ["-o", "original.c", "calc.y"]).succeeds();
    scratch.tool("cc", ["original.c", "-lm", "-o", "original"]).succeeds();
    let wanted = scratch.program("original").stdin(&input).succeeds().stdout;
    assert_eq!(wanted.lines().count(), 300);
    std::fs::rename(scratch.join("calc.y"), scratch.join("old.y")).unwrap();

    for (to, main) in [(Language::Rust, "main"), (Language::Ocaml, "lexer")] {
        let ported = Ported::new(&scratch, "old.y", to, "new", &[]);
        let holes = ["`printf(\"%.3f\\n\", $2);`", "`memory[$2] = $4;`", "`$$ = memory[$1];`"];
        assert_eq!(ported.tasks("hole"), holes);
        let script = format!("{}.sed", to.name());
        let finished = scratch.tool("sed", ["-f", &script, &to.grammar("new")]).succeeds();
        scratch.write(to.grammar("calc"), finished.stdout);
        to.generate(&scratch, "calc").unwrap();
        let mut others = Vec::new();
        if to == Language::Ocaml {
            scratch.tool("ocamllex", ["lexer.mll"]).succeeds();
            others = vec!["calc.mli".to_owned(), "calc.ml".to_owned()];
        }
        to.compile(&scratch, main, &others).unwrap();
        assert_eq!(scratch.program(main).stdin(&input).succeeds().stdout, wanted, "{to:?}");
    }
}
