//! Data flows one way: a stage uses only those that `src/lib.rs` declares before it.

use std::fs;

use crate::support::{assert_no_faults, entries, file_name, in_project};

/// The first name of each path that starts with `crate::`, those in a braced list included.
fn modules_used(code: &str) -> Vec<&str> {
    let name = |path: &'_ str| path.find(|c: char| !c.is_alphanumeric() && c != '_');
    let mut used = Vec::new();
    for path in code.split("crate::").skip(1) {
        let list = path.strip_prefix('{').map(|list| list.split(';').next().unwrap());
        let paths: Vec<&str> = list.map_or(vec![path], |list| list.split(',').collect());
        used.extend(paths.iter().map(|it| it.trim()).map(|it| &it[..name(it).unwrap_or(it.len())]));
    }
    used
}

#[test]
fn stages_import_only_from_earlier_ones() {
    assert_eq!(modules_used("use crate::{a, b::C};\nuse crate::d::E;"), ["a", "b", "d"]);
    let root = fs::read_to_string(in_project("src/lib.rs")).unwrap();
    let declared = root.lines().map(|line| line.trim_start_matches("pub "));
    let stages: Vec<_> =
        declared.filter_map(|line| line.strip_prefix("mod ")?.strip_suffix(';')).collect();
    let mut faults = Vec::new();
    for (place, stage) in stages.iter().enumerate() {
        let mut pending = [format!("src/{stage}"), format!("src/{stage}.rs")]
            .map(|path| in_project(&path))
            .to_vec();
        pending.retain(|path| path.exists());
        assert!(!pending.is_empty(), "no source for {stage}");
        while let Some(path) = pending.pop() {
            if path.is_dir() {
                pending.extend(entries(&path));
            } else if path.extension().is_some_and(|it| it == "rs")
                && file_name(&path) != "tests.rs"
            {
                // Tests may build their input with the whole pipeline.
                let text = fs::read_to_string(&path).unwrap();
                let code = text.split("#[cfg(test)]\nmod tests {").next().unwrap();
                let lines = code.lines().filter(|line| !line.trim_start().starts_with("//"));
                let code = lines.collect::<Vec<_>>().join("\n");
                let late =
                    modules_used(&code).into_iter().filter(|it| stages[place + 1..].contains(it));
                faults.extend(late.map(|late| format!("{} uses {late}", path.display())));
            }
        }
    }
    assert_no_faults(faults);
}
