//! Grammars that are cut short or damaged: the server answers everything, with places that exist.

use std::fs;
use std::time::Instant;

use fastrand::Rng;
use serde_json::{Value, json};

use super::client::Client;
use crate::support::{entries, file_name, in_project, setting};

const METHODS: [&str; 10] = [
    "hover",
    "definition",
    "references",
    "documentHighlight",
    "completion",
    "prepareRename",
    "rename",
    "codeAction",
    "documentSymbol",
    "semanticTokens/full",
];

const PIECES: &str = "{ } ( ) < > [ ] \" ' /* (* %{ %} %% $ $$ $1 @x $[ : ; | * ? = := ~ , \\ é 😀 \r \n \
    \u{feff} # let %rule %inline %prec %token %left %start error %glr-parser %?{ list( _";

/// The fuzzer's seeds, the libraries, and the grammars of the checks. With `YAKKA_SEEDS`, those of
/// that folder too.
fn seeds() -> Vec<(String, String)> {
    let mut pending: Vec<_> =
        ["fuzz/seeds", "targets/library", "compat-tests/checks"].map(in_project).into();
    pending.extend(std::env::var_os("YAKKA_SEEDS").map(Into::into));
    let mut seeds = Vec::new();
    while let Some(path) = pending.pop() {
        if path.is_dir() {
            pending.extend(entries(&path));
        } else if path.extension().is_some_and(|it| it == "y" || it == "yy" || it == "mly") {
            let text = String::from_utf8_lossy(&fs::read(&path).unwrap()).into_owned();
            seeds.extend((text.len() < 8000).then(|| (file_name(&path).to_owned(), text)));
        }
    }
    seeds
}

/// The nearest place before `offset` that a cursor can have.
fn cursor(text: &str, offset: usize) -> usize {
    let is_place = |&at: &usize| text.is_char_boundary(at) && !text[..at].ends_with('\r');
    (0..=offset.min(text.len())).rfind(is_place).unwrap()
}

fn check_ranges(client: &Client, value: &Value) {
    match value {
        Value::Object(fields) if fields.contains_key("start") => {
            let span = client.span(value);
            assert!(span.start <= span.end);
        }
        Value::Object(fields) => fields.values().for_each(|it| check_ranges(client, it)),
        Value::Array(entries) => entries.iter().take(20).for_each(|it| check_ranges(client, it)),
        _ => {}
    }
}

fn damage(client: &mut Client, seeds: &[(String, String)], rng: &mut Rng) -> usize {
    let text = &client.text;
    let start = cursor(text, rng.usize(..=text.len()));
    let donor = if rng.bool() { text } else { &seeds[rng.usize(..seeds.len())].1 };
    let words: Vec<&str> = donor.split_inclusive(char::is_whitespace).collect();
    let word_start = cursor(text, text[..start].rfind(' ').map_or(0, |at| at + 1));
    let (start, length, new) = match rng.usize(..8) {
        0 => (start, text.len(), ""),
        1 | 2 => (start, rng.usize(..12), ""),
        3 | 4 => (start, 0, rng.choice(PIECES.split(' ').collect::<Vec<_>>()).unwrap()),
        _ => (word_start, 0, rng.choice(words).unwrap_or_default()),
    };
    let (end, new) = (cursor(text, start + length), new.to_owned());
    client.replace(start..end, &new);
    start + new.len()
}

/// `YAKKA_SECONDS` sets the least time to go on for.
#[test]
fn damaged_grammars_get_answers() {
    let (seeds, started, first) = (seeds(), Instant::now(), setting("YAKKA_SEED", 0));
    let (count, seconds): (u64, u64) = (setting("YAKKA_COUNT", 60), setting("YAKKA_SECONDS", 0));
    let goes_on = |seed: &u64| seed - first < count || started.elapsed().as_secs() < seconds;
    for seed in (first..).take_while(goes_on) {
        println!("YAKKA_SEED={seed}");
        let rng = &mut Rng::with_seed(seed);
        let (name, text) = &seeds[rng.usize(..seeds.len())];
        let flags = ["--dialect=byacc", "--dialect=menhir", "--target=rust", "--method=ielr"];
        let flags = flags.get(rng.usize(..12)).copied();
        let mut client = Client::with_flags(flags.as_slice(), name, text);
        for _ in 0..6 {
            if rng.bool() {
                client.replace(0..client.text.len(), text);
            }
            let edited = damage(&mut client, &seeds, rng);
            let found = client.explained().into();
            check_ranges(&client, &found);
            for method in METHODS {
                let offset = if rng.bool() { edited } else { rng.usize(..=client.text.len()) };
                let offset = cursor(&client.text, offset);
                match client.ask_at(method, offset, json!({ "newName": "other" })) {
                    Ok(answer) => check_ranges(&client, &answer),
                    Err(why) => assert!(method.ends_with("ename"), "{method}: {why}"),
                }
            }
        }
    }
}
