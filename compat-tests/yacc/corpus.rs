//! Other people's grammars: byacc's test inputs, and the bare rules of real parsers.

use std::fs;
use std::path::Path;

use super::{BISON, BYACC, Pair};
use crate::differential::side::Generator;
use crate::support::{Scratch, assert_no_faults, file_name, files_in, parallel_map, shared};

/// Sums for the calculators among them, with mistakes.
const INPUT: &str = "1+2*3\na=7\n(a-2)*-3\n1+*2\n017%4|8&9\n(1,2)+3.5\n2 2\n";

/// Most have a `main`. For the rest, this one stands in.
const SPARE_MAIN: &str =
    "int yyparse(void);\n__attribute__((weak)) int main(void) { return yyparse(); }\n";

/// Valid files of which bison or byacc makes no parser that compiles.
const BEYOND_A_REFERENCE: [&str; 7] = [
    "calc1",
    "calc_code_imports",
    "empty",
    "expr.oxout",
    "grammar",
    "ok_syntax1",
    "varsyntax_calc1",
];

/// What the program prints, or `None` if it needs more than its own file to link.
fn behaviour(
    generator: Generator,
    scratch: &Scratch,
    flag: &str,
) -> Result<Option<String>, String> {
    generator.command(scratch, &["-y", flag, "g.y"]).checked()?;
    scratch.tool("cc", ["-w", "-c", "y.tab.c"]).checked()?;
    let linked = scratch.tool("cc", ["y.tab.o", "main.c", "-lm"]).output().success();
    Ok(linked.then(|| {
        let run = scratch.program("a.out").stdin(INPUT).output();
        format!("{}{}exit {:?}", run.stdout, run.stderr, run.code)
    }))
}

fn fault(pair: Pair, file: &Path) -> Option<String> {
    let scratch = Scratch::with("g.y", fs::read(file).unwrap());
    scratch.write("main.c", SPARE_MAIN);
    let name = format!("{} {}", pair.ours.name(), file_name(file));
    let pure = if pair.reference.name() == "byacc" { "-P" } else { "-Dapi.pure" };
    let flag = if file_name(file).starts_with("pure_") { pure } else { "-d" };
    match behaviour(pair.reference, &scratch, flag) {
        // Here byacc warns, and writes a parser that reads past its stack.
        Ok(_) if file.ends_with("err_syntax18.y") => refusal_fault(pair, &scratch, &name),
        Ok(wanted) => {
            let ours = behaviour(pair.ours, &scratch, flag);
            (ours != Ok(wanted.clone())).then(|| format!("{name}: {ours:?}, not {wanted:?}"))
        }
        Err(_) if file_name(file).starts_with("err_") => refusal_fault(pair, &scratch, &name),
        // The reference cannot build it, but the other face may have to.
        Err(_) => {
            let is_known = BEYOND_A_REFERENCE.iter().any(|stem| file.file_stem().unwrap() == *stem);
            (!is_known).then(|| format!("{name}: the reference no longer builds it"))
        }
    }
}

fn refusal_fault(pair: Pair, scratch: &Scratch, name: &str) -> Option<String> {
    let wanted = pair.reference.command(scratch, &["g.y"]).output();
    let run = pair.ours.command(scratch, &["g.y"]).output();
    let is_located = |line: &str| {
        line.strip_prefix("g.y:").is_some_and(|rest| rest.starts_with(char::is_numeric))
    };
    let ends_well = run.code == Some(1) || run.success() && wanted.success();
    (!ends_well || !run.stderr.lines().any(is_located)).then(|| format!("{name}: {run}"))
}

#[test]
#[ignore = "needs YAKKA_SHARED"]
fn byacc_test_inputs_work_or_get_a_located_message() {
    let files = files_in(&shared("grammars/byacc-tests"), "y");
    let faults = parallel_map(&files, |file| [BISON, BYACC].map(|pair| fault(pair, file)));
    assert_no_faults(faults.into_iter().flatten().flatten());
}

#[test]
#[ignore = "needs YAKKA_SHARED"]
fn real_grammars_have_the_lalr_states_and_conflicts_of_bison() {
    let folder = shared("grammars/skeletons");
    let table = fs::read_to_string(folder.join("expected.tsv")).unwrap();
    let rows: Vec<&str> = table.lines().filter(|row| row.contains("\tlalr\t")).collect();
    assert_eq!(rows.len(), files_in(&folder, "y").len());
    for row in rows {
        let name = row.split('\t').next().unwrap();
        let run =
            Scratch::new().yakka(["check", "--format=json"]).arg(folder.join(name)).succeeds();
        let found: serde_json::Value = serde_json::from_str(&run.stdout).unwrap();
        let counts = ["states", "shift_reduce", "reduce_reduce"].map(|key| found[key].to_string());
        assert_eq!(format!("{name}\tlalr\t{}", counts.join("\t")), row);
    }
}
