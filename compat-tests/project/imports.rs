//! Data flows one way: a stage uses only those that `src/lib.rs` declares before it, the files of a
//! folder use each other in no circle, and back ends see a grammar only through their `Job`.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use crate::support::{assert_no_faults, entries, file_name, in_project};

/// A module or an item, from the root of the crate.
type Name = Vec<String>;
/// What each module uses.
type Uses = BTreeMap<Name, BTreeSet<Name>>;

/// Every path in `code`, with those in braced lists spelt out.
fn paths(code: &str) -> Vec<Name> {
    let is_letter = |letter: char| letter.is_alphanumeric() || letter == '_';
    let (mut found, mut prefixes, mut path) = (Vec::new(), Vec::<Name>::new(), Name::new());
    let (mut rest, mut is_continued) = (code.trim_start(), false);
    while let Some(first) = rest.chars().next() {
        let length = match first {
            _ if is_letter(first) => rest.find(|it| !is_letter(it)).unwrap_or(rest.len()),
            _ if rest.starts_with("::") => 2,
            _ => first.len_utf8(),
        };
        let (word, after) = rest.split_at(length);
        if word == "{" && is_continued {
            prefixes.push(path.clone());
        } else if word != "::" && !(is_continued && is_letter(first)) {
            found.extend((path.len() > 1).then_some(path));
            if word == "}" {
                prefixes.pop();
            }
            let starts_item = word == "," || word == "{";
            path = prefixes.last().filter(|_| starts_item).cloned().unwrap_or_default();
        }
        path.extend(is_letter(first).then(|| word.to_owned()));
        is_continued = word == "::" || !is_letter(first) && !path.is_empty();
        rest = after.trim_start();
    }
    found
}

/// Tests are left out: they may build their input with the whole pipeline.
fn read_modules(path: &Path, name: Name, modules: &mut BTreeMap<Name, String>) {
    if path.is_dir() {
        for entry in entries(path) {
            let stem = file_name(&entry).trim_end_matches(".rs").to_owned();
            let is_root = ["mod", "lib"].contains(&stem.as_str());
            let inner = name.iter().cloned().chain((!is_root).then_some(stem)).collect();
            read_modules(&entry, inner, modules);
        }
    } else if path.extension().is_some_and(|it| it == "rs") && file_name(path) != "tests.rs" {
        let text = fs::read_to_string(path).unwrap();
        let code = text.split("#[cfg(test)]\nmod tests {").next().unwrap();
        let lines = code.lines().filter(|line| !line.trim_start().starts_with("//"));
        modules.insert(name, lines.collect::<Vec<_>>().join("\n"));
    }
}

/// A name that a module only passes on, with `pub use`, counts as a use of its source.
fn uses(modules: &BTreeMap<Name, String>) -> Uses {
    let absolute = |module: &Name, path: &Name| {
        let up = path.iter().take_while(|word| *word == "super").count();
        let child = [&module[..], &path[..1]].concat();
        match path[0].as_str() {
            "crate" => Some(path[1..].to_vec()),
            "super" => Some([&module[..module.len().checked_sub(up)?], &path[up..]].concat()),
            _ => modules.contains_key(&child).then(|| [&module[..], path].concat()),
        }
    };
    let mut sources: BTreeMap<Name, Name> = BTreeMap::new();
    for (module, code) in modules {
        let lists =
            code.split("pub use ").skip(1).map(|it| it.split_inclusive(';').next().unwrap());
        for path in lists.flat_map(paths) {
            let passed_on = [&module[..], &path[path.len() - 1..]].concat();
            if !modules.contains_key(&passed_on) {
                sources.extend(absolute(module, &path).map(|source| (passed_on, source)));
            }
        }
    }
    let source = |name: Name| {
        (1..=name.len()).find_map(|end| sources.get(&name[..end]).cloned()).unwrap_or(name)
    };
    let used = |module, code| paths(code).into_iter().filter_map(move |it| absolute(module, &it));
    modules
        .iter()
        .map(|(name, code)| (name.clone(), used(name, code).map(source).collect()))
        .collect()
}

fn project() -> Uses {
    let mut modules = BTreeMap::new();
    read_modules(&in_project("src"), Name::new(), &mut modules);
    uses(&modules)
}

/// For each file or folder that leads back to itself through those beside it, the shortest way.
fn circles(uses: &Uses) -> Vec<String> {
    let mut beside: BTreeMap<&[String], BTreeSet<&[String]>> = BTreeMap::new();
    for (user, used) in uses.iter().flat_map(|(user, all)| all.iter().map(move |it| (user, it))) {
        let shared = user.iter().zip(used).take_while(|(one, other)| one == other).count();
        if let (Some(from), Some(to)) = (user.get(..=shared), used.get(..=shared)) {
            beside.entry(from).or_default().insert(to);
        }
    }
    let circle = |start: &[String]| {
        let (mut ways, mut seen) = (vec![vec![start]], BTreeSet::new());
        for index in 0.. {
            let way = ways.get(index)?.clone();
            for &next in beside.get(way[way.len() - 1]).into_iter().flatten() {
                if next == start {
                    return Some(
                        way.iter().map(|it| it.join("::")).collect::<Vec<_>>().join(" > "),
                    );
                }
                ways.extend(seen.insert(next).then(|| [&way[..], &[next]].concat()));
            }
        }
        None
    };
    beside.keys().filter_map(|start| circle(start)).collect()
}

#[test]
fn stages_import_only_from_earlier_ones() {
    let root = fs::read_to_string(in_project("src/lib.rs")).unwrap();
    let declared = root.lines().map(|line| line.trim_start_matches("pub "));
    let stages: Vec<_> =
        declared.filter_map(|line| line.strip_prefix("mod ")?.strip_suffix(';')).collect();
    let place =
        |name: &Name| stages.iter().position(|stage| Some(*stage) == name.first().map(|it| &**it));
    let mut faults = Vec::new();
    for (user, used) in project().iter().filter(|(user, _)| place(user).is_some()) {
        let late = used.iter().filter(|used| place(used) > place(user));
        faults.extend(late.map(|late| format!("{} uses {}", user.join("::"), late.join("::"))));
    }
    assert_no_faults(faults);
}

#[test]
fn no_folder_has_an_import_circle() {
    assert_no_faults(circles(&project()));
}

/// An outside back end has no syntax tree, no analysis and no interpreter, so ours have none.
#[test]
fn back_ends_read_only_their_job() {
    let beyond = [
        "analysis",
        "expand",
        "lint",
        "run",
        "syntax::ast::Ast",
        "syntax::ast::Directive",
        "syntax::parse",
        "options::Request",
    ];
    let uses = project();
    let back_ends = uses.iter().filter(|(user, _)| user.first().is_some_and(|it| it == "emit"));
    let mut faults = Vec::new();
    for (user, used) in back_ends {
        let used = used.iter().map(|name| name.join("::") + "::");
        let wrong =
            used.filter(|name| beyond.iter().any(|it| name.starts_with(&format!("{it}::"))));
        faults.extend(wrong.map(|name| format!("{} uses {name}", user.join("::"))));
    }
    assert_no_faults(faults);
}

#[test]
fn a_circle_is_found_through_lists_and_names_that_are_passed_on() {
    let found = |last: &str| {
        let modules = [
            ("a", "mod b; mod c; pub use c::{Thing, other};"),
            ("a b", "use super::Thing;"),
            ("a c", "fn f() { super::d::g(1, 2) }"),
            ("a d", last),
        ];
        let name = |words: &str| words.split(' ').map(str::to_owned).collect();
        circles(&uses(&modules.map(|(words, code)| (name(words), code.to_owned())).into()))
    };
    assert_eq!(found("use crate::{x::Y, a::{e, b::Z}};")[0], "a::b > a::c > a::d");
    assert_eq!(found("use crate::{x::Y, a::e, b::Z};"), [""; 0]);
}
