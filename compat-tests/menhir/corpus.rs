//! On real grammars, a `.messages` file that is complete for Menhir is complete for us, and no two of
//! its messages meet.

use std::fs;
use std::path::PathBuf;

use super::{ours, theirs};
use crate::support::{
    Scratch, assert_no_faults, file_name, files_in, parallel_map, setting, shared,
};

/// These have conflicts, and our search gives each a state that Menhir's does not.
const DIFFERENT: [&str; 2] = ["boris-mini-no-eos.mly", "cutdown.mly"];

fn compare(path: &PathBuf) -> Result<(), String> {
    let scratch = Scratch::with("g.mly", fs::read(path).unwrap());
    // Menhir refuses some of the grammars that are written for ocamlyacc.
    let Ok(listed) = theirs(&scratch, "g.mly --table --list-errors").checked() else {
        return Ok(());
    };
    let parts = listed.stdout.split("<YOUR SYNTAX ERROR MESSAGE HERE>").enumerate();
    let numbered: Vec<String> = parts.map(|(number, part)| format!("{number}{part}")).collect();
    scratch.write("theirs", &numbered.concat()[1..]);
    scratch.write("ours", ours(&scratch, "g.mly --table --list-errors").checked()?.stdout);
    ours(&scratch, "g.mly --table --compare-errors ours --compare-errors theirs").checked()?;
    let compiled = ours(&scratch, "g.mly --table --compile-errors theirs").checked()?;
    if compiled.stderr.contains("another message") { Err(compiled.stderr) } else { Ok(()) }
}

#[test]
#[ignore = "needs YAKKA_SHARED"]
fn real_grammars_have_menhirs_error_states() {
    let folders = ["menhir-syntax", "menhir-tests"]
        .map(|it| files_in(&shared(&format!("grammars/{it}")), "mly"));
    let mut paths = folders.concat();
    paths.retain(|path| {
        fs::metadata(path).unwrap().len() < setting("YAKKA_BYTES", 4_000)
            && !DIFFERENT.contains(&file_name(path).as_str())
    });
    let fault =
        |path: &PathBuf| compare(path).err().map(|why| format!("{}: {why:.600}", file_name(path)));
    assert_no_faults(parallel_map(&paths, fault).into_iter().flatten());
}
