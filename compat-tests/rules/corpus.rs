//! Menhir's own test grammars expand to the productions that Menhir gives them.

use std::collections::{BTreeMap, BTreeSet};
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher, Hash};
use std::path::Path;

use crate::support::{
    Scratch, assert_no_faults, file_name, files_in, parallel_map, setting, shared,
};

/// For each nonterminal, its right sides. A `%prec` and its token count as two more symbols.
type Productions = BTreeMap<String, Vec<Vec<String>>>;

/// Reads `name:` and `  | A b { ... }` at the start of a line, as both tools print them.
fn productions(text: &str) -> Productions {
    let (mut all, mut lhs) = (Productions::new(), None);
    let rules = text.rsplit_once("\n%start ").unwrap().1.split("\n%%").nth(1).unwrap();
    let mut after_blank = false;
    for line in rules.lines() {
        let is_name = |name: &&str| name.chars().all(|c| c.is_alphanumeric() || c == '_');
        if let Some(name) = line.strip_suffix(':').filter(is_name).filter(|_| after_blank) {
            lhs = Some(name.to_owned());
        } else if let Some(rhs) =
            line.strip_prefix("  |").and_then(|it| Some(it.split_once(" {")?.0))
        {
            // An action can have such a line too, in a `match`.
            if !rhs.split_whitespace().all(|word| is_name(&word) || word == "%prec") {
                continue;
            }
            all.entry(lhs.clone().unwrap())
                .or_default()
                .push(rhs.split_whitespace().map(str::to_owned).collect());
        }
        after_blank = line.is_empty();
    }
    all
}

/// What is left of a grammar without the names of its nonterminals, by colour refinement.
fn shape(grammar: &Productions) -> Vec<u64> {
    fn hash(value: impl Hash) -> u64 {
        BuildHasherDefault::<DefaultHasher>::default().hash_one(value)
    }
    let mut colours: BTreeMap<&str, u64> = grammar.keys().map(|name| (&**name, 0)).collect();
    loop {
        let colour = |name: &String| colours.get(&**name).copied().unwrap_or_else(|| hash(name));
        let refined = grammar.iter().map(|(name, rules)| {
            let mut rules: Vec<Vec<u64>> =
                rules.iter().map(|rhs| rhs.iter().map(colour).collect()).collect();
            rules.sort();
            (&**name, hash((colour(name), rules)))
        });
        let refined: BTreeMap<&str, u64> = refined.collect();
        let count = |colours: &BTreeMap<&str, u64>| colours.values().collect::<BTreeSet<_>>().len();
        if count(&refined) == count(&colours) {
            let mut shape: Vec<u64> = refined.into_values().collect();
            shape.sort_unstable();
            return shape;
        }
        colours = refined;
    }
}

/// Menhir's listing in the layout of ours: no names of values, and each rule on one line.
fn menhirs_productions(text: &str) -> Productions {
    let mut depth = 0;
    let outside_attributes = |&c: &char| {
        depth += i32::from(c == '[') - i32::from(c == ']');
        depth == 0 && c != ']'
    };
    let text: String =
        text[text.find("\n%%").unwrap()..].chars().filter(outside_attributes).collect();
    let rules = text
        .split("\n%%")
        .nth(1)
        .unwrap()
        .replace("{}", " {} ")
        .replace(':', " : ")
        .replace('|', " | ");
    let (mut all, mut lhs, mut rhs) = (Productions::new(), String::new(), Vec::new());
    for word in rules.split_whitespace() {
        match word {
            ":" => lhs = rhs.pop().unwrap(),
            "|" => {}
            "{}" => all.entry(lhs.clone()).or_default().push(std::mem::take(&mut rhs)),
            _ => rhs.push(word.to_owned()),
        }
    }
    all
}

fn compare(path: &Path) -> Result<(), String> {
    let scratch = Scratch::with("g.mly", std::fs::read(path).unwrap());
    let plain = scratch.yakka(["expand", "--dialect", "menhir", "g.mly"]).checked()?;
    scratch.write("plain.mly", &plain.stdout_bytes);
    // Without --table, Menhir leaves out the rules in which `error` is not last. Its library stops
    // it from reading a `%type` for a rule that hides one of the library's.
    let menhir = |flags: &[&str]| {
        let run = || scratch.tool("menhir", ["--table", "g.mly"]).args(flags);
        run().checked().or_else(|_| run().args(["--no-stdlib"]).checked())
    };
    let theirs = menhir(&["--only-preprocess-u"])?;
    let (ours, theirs) = (productions(&plain.stdout), menhirs_productions(&theirs.stdout));
    if shape(&ours) != shape(&theirs) {
        let size = |all: &Productions| (all.len(), all.values().map(Vec::len).sum::<usize>());
        return Err(format!(
            "we have {:?} nonterminals and rules, and Menhir {:?}",
            size(&ours),
            size(&theirs)
        ));
    }
    if std::fs::metadata(path).unwrap().len() > setting("YAKKA_BYTES", 6_000) {
        return Ok(());
    }
    let by_ocamlyacc = scratch.tool("ocamlyacc", ["plain.mly"]).output();
    if !by_ocamlyacc.success() && !by_ocamlyacc.stderr.contains("maximum table size exceeded") {
        return Err(by_ocamlyacc.to_string());
    }
    let checked =
        scratch.yakka(["check", "--format", "json", "--dialect", "menhir", "g.mly"]).checked()?;
    let checked: serde_json::Value = serde_json::from_str(&checked.stdout).unwrap();
    let has_conflicts = checked["shift_reduce"] != 0 || checked["reduce_reduce"] != 0;
    if has_conflicts && !menhir(&[])?.stderr.contains("reduce conflict") {
        return Err("we find conflicts, and Menhir none".to_owned());
    }
    Ok(())
}

#[test]
#[ignore = "needs YAKKA_SHARED"]
fn real_grammars_expand_as_in_menhir() {
    let folders = ["menhir-syntax", "menhir-tests"]
        .map(|it| files_in(&shared(&format!("grammars/{it}")), "mly"));
    let fault = |path: &std::path::PathBuf| {
        compare(path).err().map(|why| format!("{}: {why}", file_name(path)))
    };
    assert_no_faults(parallel_map(&folders.concat(), fault).into_iter().flatten());
}

#[test]
fn shapes_ignore_names_and_nothing_else() {
    let shape_of = |rules: &str| shape(&menhirs_productions(&format!("\n%%{rules}")));
    let grammar = shape_of("a: b X {} | {} b: Y {} | a {}");
    assert_eq!(grammar, shape_of("q: p {} | Y {} p: {} | q X {}"));
    assert_ne!(grammar, shape_of("a: b X {} | {} b: Y {} | b {}"));
    assert_ne!(grammar, shape_of("a: X b {} | {} b: Y {} | a {}"));
}
