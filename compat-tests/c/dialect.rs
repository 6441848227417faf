//! Programs that use the interface of a generated parser print what they do with the real tool.
//! The differential runner covers the parse itself.

use super::{ENGINES, variants};
use crate::support::{
    Run, Scratch, assert_no_faults, file_name, files_in, first_difference, in_project, parallel_map,
};

fn printed(scratch: &Scratch, generate: Run) -> Result<String, String> {
    generate.args(["-d", "-o", "g.c", "g.y"]).checked()?;
    scratch
        .tool("cc", ["-Werror=implicit", "-Werror=incompatible-pointer-types", "g.c"])
        .checked()?;
    let run = scratch.program("a.out").checked()?;
    Ok(run.stdout + &run.stderr)
}

fn difference(tool: &str, grammar: &str) -> Result<(), String> {
    let scratch = Scratch::with("g.y", grammar);
    scratch.write("harness.h", include_str!("grammars/harness.h"));
    let mut wanted = printed(&scratch, scratch.tool(tool, [""; 0]))?;
    assert!(wanted.lines().count() > 1, "the program shows nothing: {wanted}");
    // Byacc's traces have a line for the first allocation of the stack.
    wanted = wanted.replace("yydebug: stack size increased to 200\n", "");
    for engine in ENGINES {
        let ours = printed(&scratch, scratch.yakka([tool, "--engine", engine]))?;
        first_difference(&ours, &wanted).map_or(Ok(()), |why| Err(format!("{engine}: {why}")))?;
    }
    Ok(())
}

fn assert_alike(tool: &str) {
    let files = files_in(&in_project(&format!("compat-tests/c/grammars/{tool}")), "y");
    let faults = parallel_map(&files, |file| {
        let fault = difference(tool, &std::fs::read_to_string(file).unwrap()).err()?;
        Some(format!("{}: {fault}", file_name(file)))
    });
    assert_no_faults(faults.into_iter().flatten());
}

#[test]
fn programs_run_as_with_bison() {
    assert_alike("bison");
}

#[test]
fn programs_run_as_with_byacc() {
    assert_alike("byacc");
}

#[test]
fn packed_tables_trace_as_with_bison() {
    let (tokens, rules) = variants::bulk();
    let grammar = include_str!("grammars/bison/trace.y")
        .replace("/* MORE */", &rules.replace("stop", "'.'"))
        .replace("\"aa;a?;", "\"$\\1.;%\\1\\2.;%\\1.;#\\1\\2\\2;aa;a?;")
        .replace("return c ==", "return c == 1 ? K0 : c == 2 ? K1 : c ==");
    difference("bison", &(tokens + &grammar)).unwrap();
}
