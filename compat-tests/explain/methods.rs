//! The constructions, against published figures and against a textbook's LR(1).

use std::collections::HashSet;
use std::fs;
use std::path::Path;

use yakka::backend::{Action, Symbol};

use super::canonical::Canonical;
use super::tables::Tables;
use super::{json, list, random};
use crate::support::{Scratch, assert_no_faults, in_project, parallel_map, shared};

/// The rows of a folder's `expected.tsv`, each with the text of its grammar.
fn expected(folder: &Path) -> Vec<(Vec<String>, String)> {
    let table = fs::read_to_string(folder.join("expected.tsv")).unwrap();
    let rows = table.lines().skip(1).map(|line| line.split('\t').map(str::to_owned).collect());
    rows.map(|row: Vec<_>| (row.clone(), fs::read_to_string(folder.join(&row[0])).unwrap()))
        .collect()
}

fn assert_figures_hold(folder: &Path) {
    let faults = parallel_map(&expected(folder), |(row, text)| {
        let found = json(&["check", "--method", &row[1]], "g.y", text);
        let found = ["states", "shift_reduce", "reduce_reduce"].map(|at| found[at].to_string());
        (found != row[2..]).then(|| format!("{row:?}: found {found:?}"))
    });
    assert_no_faults(faults.into_iter().flatten());
}

#[test]
fn textbook_figures_hold() {
    assert_figures_hold(&in_project("compat-tests/explain/textbook"));
}

#[test]
#[ignore = "needs YAKKA_SHARED"]
fn real_grammars_have_bisons_states_and_conflicts() {
    assert_figures_hold(&shared("grammars/skeletons"));
}

#[test]
fn classify_names_the_first_method_without_conflicts() {
    let rows = expected(&in_project("compat-tests/explain/textbook"));
    for rows in rows.chunk_by(|one, other| one.0[0] == other.0[0]) {
        let found = json(&["classify"], "g.y", &rows[0].1);
        let clean = rows.iter().find(|(row, _)| row[3..] == ["0", "0"]);
        assert_eq!(found["class"], clean.map_or("none", |(row, _)| &row[1]), "{:?}", rows[0].0);
        for (row, _) in rows {
            let method =
                list(&found["methods"]).iter().find(|each| each["method"] == row[1]).unwrap();
            let fields = ["states", "shift_reduce", "reduce_reduce"];
            assert_eq!(fields.map(|field| method[field].to_string()), row[2..], "{row:?}");
        }
    }
}

fn built(method: &str, resolution: &str, text: &str) -> Tables {
    let defines = "-D lr.default-reduction=accepting -D lr.keep-unreachable-state=true";
    let flags = format!("--method {method} {defines} -D lr.resolution={resolution}");
    Tables::new("g.y", format!("/* yakka: {flags} */\n{text}"))
}

/// Takes `oracle` and all of `tables` along every path of the parser. `agree` is given, for each
/// token, the oracle's action and those of the tables, with the targets of shifts blanked out.
fn agree_everywhere<const N: usize>(
    oracle: &Canonical<'_>,
    tables: [&Tables; N],
    agree: impl Fn(Option<Action>, [Action; N]) -> bool,
) -> bool {
    let blank = |action| if let Action::Shift(_) = action { Action::Shift(0) } else { action };
    let (mut pending, mut seen) = (vec![(0, [0; N])], HashSet::new());
    while let Some((state, states)) = pending.pop() {
        if !seen.insert((state, states)) {
            continue;
        }
        for token in 0..tables[0].tokens.len() {
            let ours = std::array::from_fn(|at| blank(tables[at].actions[states[at]][token]));
            if !agree(oracle.action(state, token).map(blank), ours) {
                return false;
            }
        }
        for (&symbol, &target) in &oracle.transitions[state] {
            let targets = (0..N).map(|at| match symbol {
                Symbol::Nonterminal(symbol) => Some(tables[at].gotos[states[at]][symbol].unwrap()),
                Symbol::Token(token) => match tables[at].actions[states[at]][token] {
                    Action::Shift(target) => Some(target),
                    _ => None,
                },
            });
            let targets: Option<Vec<usize>> = targets.collect();
            pending.extend(targets.map(|targets| (target, targets.try_into().unwrap())));
        }
    }
    true
}

#[test]
fn lalr_is_merged_lr1_and_ielr_parses_as_lr1() {
    let seeds = random::seeds(600);
    let splits = parallel_map(&seeds, |&seed| {
        let text = &random::grammar(seed);
        let [lalr, ielr, lr1] = ["lalr", "ielr", "lr1"].map(|method| built(method, "bison", text));
        let oracle = Canonical::new(&lr1);
        let equal =
            |wanted: Option<Action>, [ours]: [Action; 1]| ours == wanted.unwrap_or(Action::Error);
        assert_eq!(lr1.actions.len(), oracle.states.len(), "seed {seed}:\n{text}");
        assert!(agree_everywhere(&oracle, [&lr1], equal), "lr1, seed {seed}:\n{text}");
        assert!(agree_everywhere(&oracle.merged(), [&lalr], equal), "lalr, seed {seed}:\n{text}");

        // Where LR(1) has no action, a merged state may reduce before it finds the error.
        let alike = |wanted: Option<Action>, [one, other]: [Action; 2]| {
            one == other || wanted.is_none() && matches!(other, Action::Reduce(_))
        };
        assert!(agree_everywhere(&oracle, [&lr1, &ielr], alike), "ielr, seed {seed}:\n{text}");
        let [ours, canonical] = ["ielr", "lr1"].map(|method| built(method, "berkeley", text));
        assert!(agree_everywhere(&oracle, [&canonical, &ours], alike), "seed {seed}:\n{text}");
        assert!((lalr.actions.len()..=lr1.actions.len()).contains(&ielr.actions.len()));
        !agree_everywhere(&oracle, [&lr1, &lalr], alike)
    });
    let needing_splits = splits.iter().filter(|&&needs| needs).count();
    assert!(needing_splits >= seeds.len() / 10, "only {needing_splits} tell LALR from LR(1)");
}

/// Each state remembers which of the first tokens it has seen, by its lookaheads alone.
fn with_many_lookahead_sets(count: usize) -> String {
    let tokens: String = (0..count).map(|at| format!(" A{at} B{at}")).collect();
    let rules: String = (0..count).map(|at| format!("| A{at} s o{at} ")).collect();
    let options: String = (0..count).map(|at| format!("o{at}: | B{at} ;\n")).collect();
    format!("%token X{tokens}\n%%\ns: X {rules};\n{options}")
}

#[test]
fn canonical_lr1_stops_at_its_limit_and_suggests_ielr() {
    let scratch = Scratch::with("g.y", with_many_lookahead_sets(16));
    let refused = scratch.yakka(["--method", "lr1", "g.y"]).output();
    refused.says("exceeds the limit of 250000 states").says("`--method ielr`");
    assert!(!refused.success());
    assert_eq!(scratch.files(), ["g.y"]);
    scratch.yakka(["--method", "ielr", "g.y"]).succeeds();
}
