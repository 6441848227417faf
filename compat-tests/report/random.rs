//! Small random grammars, with each symbol of a rule on a line of its own.

use fastrand::Rng;

const TOKENS: [&str; 5] = ["A", "B", "C", "'+'", "'-'"];
const NONTERMINALS: [&str; 5] = ["s", "t", "u", "v", "w"];

fn pick<'a>(rng: &mut Rng, choices: &[&'a str]) -> &'a str {
    choices[rng.usize(..choices.len())]
}

/// Rules and precedence. The start symbol derives a sentence.
pub fn bare(seed: u64) -> String {
    let rng = &mut Rng::with_seed(seed);
    format!("%token A B C\n{}%%\n{}", precedence(rng), rules(rng, false))
}

/// Also types, destructors, strings and actions that use some of their values.
pub fn with_values(seed: u64) -> String {
    let rng = &mut Rng::with_seed(seed);
    let mut text = "%union { int i; char *p; }\n%token A B C \"c\"\n".to_owned() + &precedence(rng);
    for symbol in TOKENS.iter().chain(&NONTERMINALS) {
        if rng.bool() {
            text += &format!("%type {} {symbol}\n", pick(rng, &["<i>", "<p>"]));
        }
    }
    for subject in ["<*>", "<>", "<p>", "A", "s"] {
        if rng.usize(..8) == 0 {
            text += &format!("%destructor {{ }} {subject}\n");
        }
    }
    text + "%%\n" + &rules(rng, true)
}

fn precedence(rng: &mut Rng) -> String {
    let mut tokens = TOKENS.to_vec();
    rng.shuffle(&mut tokens);
    tokens.truncate(rng.usize(2..=TOKENS.len()));
    let kinds = ["%left", "%left", "%right", "%nonassoc", "%precedence"];
    tokens.iter().map(|token| format!("{} {token}\n", pick(rng, &kinds))).collect()
}

fn rules(rng: &mut Rng, has_actions: bool) -> String {
    let mut text = "s: A A A A;\n".to_owned();
    for lhs in NONTERMINALS {
        for _ in 0..rng.usize(1..=3) {
            let mut parts: Vec<String> = Vec::new();
            let length = rng.usize(..4);
            for position in 0..length {
                parts.push(match rng.usize(..20) {
                    0 if has_actions => pick(rng, &["\"c\"", "\"stray\"", "error"]).to_owned(),
                    1..4 if has_actions && position + 1 < length => {
                        pick(rng, &["", "", "<p>"]).to_owned() + &action(rng, position)
                    }
                    ..11 => pick(rng, &TOKENS).to_owned(),
                    _ => pick(rng, &NONTERMINALS).to_owned(),
                });
            }
            if length == 0 && rng.usize(..4) == 0 {
                parts.push("%empty".to_owned());
            }
            if has_actions && rng.bool() {
                parts.push(action(rng, length));
            }
            if rng.usize(..4) == 0 {
                parts.push(format!("%prec {}", pick(rng, &TOKENS)));
            }
            text += &format!("{lhs}: {};\n", parts.join("\n  "));
        }
    }
    text
}

fn action(rng: &mut Rng, symbols_before: usize) -> String {
    let values = ["$".to_owned()].into_iter().chain((1..=symbols_before).map(|n| n.to_string()));
    let used: String = values.filter(|_| rng.bool()).map(|n| format!("$<i>{n}; ")).collect();
    format!("{{ {used}}}")
}
