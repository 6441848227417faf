//! The man pages are well formed, and describe exactly the flags that exist.

use std::collections::BTreeSet;
use std::fs;

use crate::support::{Scratch, entries, in_project};

fn page(name: &str) -> String {
    fs::read_to_string(in_project("man").join(name)).unwrap()
}

/// The flags that the lists of one section or subsection describe.
fn described(page: &str, heading: &str) -> BTreeSet<String> {
    let (_, text) = page.split_once(&format!("\n{heading}")).expect(heading);
    let lines =
        text.lines().take_while(|line| !line.starts_with(".Sh") && !line.starts_with(".Ss"));
    let items = lines.filter(|line| line.starts_with(".It Fl "));
    let flags = items.flat_map(|item| item.split(" Fl ").skip(1));
    flags.map(|flag| format!("-{}", flag.split(' ').next().unwrap())).collect()
}

fn help(arguments: &[&str]) -> String {
    Scratch::new().yakka(arguments).arg("--help").succeeds().stdout
}

/// The flags that `--help` lists, aliases included.
fn listed(command: &str) -> BTreeSet<String> {
    let help = help(&[command]);
    let options = help.split_once("Options:\n").unwrap().1.split("\n\n").next().unwrap();
    let lines = options.lines().filter(|line| line.trim_start().starts_with('-'));
    let names = lines.flat_map(|line| {
        let alias = line.split_once("[alias: ").map_or("", |(_, alias)| alias);
        [line.trim_start().split("  ").next().unwrap(), alias]
    });
    let words = names.flat_map(|names| names.split([' ', ',', '[', ']']));
    words.filter(|word| word.starts_with('-')).map(str::to_owned).collect()
}

#[test]
fn mandoc_finds_nothing_to_say() {
    // Style notes would also name each page that is not installed yet.
    let lint = Scratch::new().tool("mandoc", ["-Tlint"]).args(entries(&in_project("man"))).output();
    let notes = lint.stdout.lines().chain(lint.stderr.lines());
    let notes: Vec<_> = notes.filter(|note| !note.contains("manual not found: Xr yakka")).collect();
    assert!(notes.is_empty(), "{notes:#?}");
}

#[test]
fn every_command_has_its_flags_described() {
    let page = page("yakka.1");
    let overview = help(&[]);
    let commands = overview.split_once("Commands:\n").unwrap().1.split("\n\n").next().unwrap();
    let names = commands.lines().filter_map(|line| line.split_whitespace().next());
    let names: Vec<_> = names.filter(|&name| name != "help").collect();
    assert_eq!(names.len(), page.matches("\n.Ss ").count());
    for name in names {
        let mut flags = described(&page, &format!(".Ss {name} "));
        if ["cargo", "shims", "completions"].contains(&name) {
            flags.extend(["-h", "--help"].map(String::from));
        } else {
            flags.extend([".Sh COMMON", ".Sh COMMANDS"].iter().flat_map(|it| described(&page, it)));
        }
        let lacking = [("expand", "--format"), ("lsp", "--format"), ("lsp", "--merge")];
        flags.retain(|flag| !lacking.contains(&(name, flag.as_str())));
        assert_eq!(flags, listed(name), "{name}");
    }
}

#[test]
fn every_face_has_its_flags_described() {
    let common = described(&page("yakka.1"), ".Sh COMMON");
    let mut own = described(&page("yakka-ocamlyacc.1"), ".Sh DESCRIPTION");
    for probe in ["-version", "-vnum"] {
        assert!(own.remove(probe) && help(&["ocamlyacc"]).contains(probe), "{probe}");
    }
    assert_eq!(&own | &common, listed("ocamlyacc"));

    let mut flags = &described(&page("yakka-menhir.1"), ".Sh DESCRIPTION") | &common;
    flags.retain(|flag| !["--dialect", "--target"].contains(&flag.as_str()));
    assert_eq!(flags, listed("menhir"));

    let page = page("yakka-yacc.1");
    let shared = &common | &described(&page, ".Sh DESCRIPTION");
    for (face, heading) in [("bison", ".Ss bison"), ("yacc", ".Ss bison"), ("byacc", ".Ss byacc")] {
        assert_eq!(&shared | &described(&page, heading), listed(face), "{face}");
    }
}

#[test]
fn every_directive_is_described() {
    let page = page("yakka-grammar.5");
    let source = fs::read_to_string(in_project("src/syntax/directives.rs")).unwrap();
    let entries = source.lines().map(|line| line.trim_start().trim_start_matches("other"));
    let names: Vec<_> =
        entries.filter_map(|it| it.strip_prefix("(\"")?.split('"').next()).collect();
    assert!(names.len() > 50, "{names:?}");
    let words: BTreeSet<_> = page.split_whitespace().collect();
    let missing: Vec<_> =
        names.iter().filter(|name| !words.contains(&*format!("%{name}"))).collect();
    assert!(missing.is_empty(), "{missing:?}");
}
