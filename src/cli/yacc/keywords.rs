//! The words that bison's flags take as values.

use std::ffi::OsString;

use clap::ArgMatches;

use crate::options;
use crate::report::yacc::bison::Details;

/// The values of a flag that may be repeated.
pub fn values(matches: &ArgMatches, flag: &str) -> Vec<String> {
    let values = matches.get_many::<OsString>(flag).into_iter().flatten();
    values.map(|value| value.to_string_lossy().into_owned()).collect()
}

/// The values of a flag that may be repeated, each after its place on the command line.
pub fn placed_values(matches: &ArgMatches, flag: &str) -> Vec<(usize, String)> {
    matches.indices_of(flag).into_iter().flatten().zip(values(matches, flag)).collect()
}

/// The place of a switch on the command line, if it is there.
pub fn place(matches: &ArgMatches, switch: &str) -> Option<usize> {
    matches.index_of(switch).filter(|_| matches.get_flag(switch))
}

/// The words of a flag that takes lists with commas; without a value it means `bare`. `implied` is
/// a word that another flag stands for, with that flag's place.
pub fn words(
    matches: &ArgMatches,
    flag: &str,
    bare: &str,
    implied: Option<(usize, &str)>,
) -> Vec<String> {
    let mut lists = placed_values(matches, flag);
    lists.extend(implied.map(|(place, word)| (place, word.to_owned())));
    lists.sort_by_key(|&(place, _)| place);
    let lists = lists.iter().map(|(_, list)| if list.is_empty() { bare } else { list });
    lists.flat_map(|list| list.split(',')).filter(|word| !word.is_empty()).map(From::from).collect()
}

/// Whether a word switches something on, and the word without its `no-`.
fn polarity(word: &str) -> (bool, &str) {
    word.strip_prefix("no-").map_or((true, word), |rest| (false, rest))
}

/// The meaning of a word, which may be abbreviated, in the value of `flag`.
fn choose<T: Copy + PartialEq>(flag: &str, names: &[(&str, T)], word: &str) -> Result<T, String> {
    let mut begun = names.iter().filter(|(name, _)| name.starts_with(word)).map(|entry| entry.1);
    let abbreviated = begun.next().filter(|&first| begun.all(|other| other == first));
    options::named(names, word)
        .or(abbreviated)
        .ok_or_else(|| format!("{flag} takes {}, not `{word}`", options::alternatives(names)))
}

const COLOURS: [(&str, Option<bool>); 6] = [
    ("always", Some(true)),
    ("yes", Some(true)),
    ("never", Some(false)),
    ("no", Some(false)),
    ("auto", None),
    ("tty", None),
];

pub fn colour(matches: &ArgMatches) -> Result<Option<bool>, String> {
    match super::text(matches, "color").as_deref() {
        None => Ok(None),
        // These ask for bison's own markup.
        Some("html" | "debug" | "test") => Ok(Some(false)),
        Some("") => Ok(Some(true)),
        Some(when) => choose("--color", &COLOURS, when),
    }
}

/// What each feature says of `syntax-only`. The others are about the look of bison's messages.
const FEATURES: [(&str, Option<bool>); 7] = [
    ("syntax-only", Some(true)),
    ("all", Some(true)),
    ("none", Some(false)),
    ("caret", None),
    ("diagnostics-show-caret", None),
    ("fixit", None),
    ("diagnostics-parseable-fixits", None),
];

pub fn is_syntax_only(matches: &ArgMatches) -> Result<bool, String> {
    let mut syntax_only = false;
    for word in words(matches, "feature", "all", None) {
        let (on, word) = polarity(&word);
        syntax_only = choose("--feature", &FEATURES, word)?.map_or(syntax_only, |only| only == on);
    }
    Ok(syntax_only)
}

/// What `-v` and `--report` ask for.
#[derive(Clone, Copy, Default)]
pub struct Contents {
    pub is_wanted: bool,
    pub details: Details,
    pub counterexamples: bool,
}

/// The parts of a report, as bits.
const STATES: u8 = 1;
const ITEMSETS: u8 = 2;
const LOOKAHEADS: u8 = 4;
const SOLVED: u8 = 8;
const COUNTEREXAMPLES: u8 = 16;

/// The parts that each word of `--report` adds, or takes out after `no-`.
const THINGS: [(&str, u8); 8] = [
    ("states", STATES),
    ("itemsets", STATES | ITEMSETS),
    ("lookaheads", STATES | LOOKAHEADS),
    ("solved", STATES | SOLVED),
    ("counterexamples", COUNTEREXAMPLES),
    ("cex", COUNTEREXAMPLES),
    ("all", u8::MAX),
    ("none", 0),
];

impl Contents {
    pub fn new(matches: &ArgMatches) -> Result<Self, String> {
        let verbose = place(matches, "verbose").map(|place| (place, "states"));
        let mut parts = 0;
        for word in words(matches, "report", "", verbose) {
            let (on, word) = polarity(&word);
            parts = match (choose("--report", &THINGS, word)?, on) {
                (0, on) => u8::MAX * u8::from(!on),
                (named, true) => parts | named,
                (named, false) => parts & !named,
            };
        }
        let has = |part| parts & part != 0;
        let details =
            Details { itemsets: has(ITEMSETS), lookaheads: has(LOOKAHEADS), solved: has(SOLVED) };
        Ok(Self { is_wanted: parts != 0, details, counterexamples: has(COUNTEREXAMPLES) })
    }
}
