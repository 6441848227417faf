//! Small random grammars without useless symbols. Many have phrases that look alike and differ by
//! their context, which is what tells the constructions apart.

use std::ops::Range;

use fastrand::Rng;

use crate::support::setting;

const TOKENS: [&str; 4] = ["A", "B", "C", "D"];

pub fn seeds(count: u64) -> Vec<u64> {
    let first = setting("YAKKA_SEED", 0);
    (first..first + setting("YAKKA_COUNT", count)).collect()
}

/// Those with an odd seed declare precedence.
pub fn grammar(seed: u64) -> String {
    let rng = &mut Rng::with_seed(seed);
    let mut text = format!("%token {}\n", TOKENS.join(" "));
    let has_precedence = seed % 2 == 1;
    let mut ranked = TOKENS.to_vec();
    rng.shuffle(&mut ranked);
    for token in ranked.iter().take(if has_precedence { rng.usize(1..=4) } else { 0 }) {
        let kind = rng.choice(["%left", "%left", "%right", "%nonassoc", "%precedence"]).unwrap();
        text += &format!("{kind} {token}\n");
    }
    text += "%%\n";

    let count = rng.usize(2..=5);
    let token = |rng: &mut Rng| rng.choice(TOKENS).unwrap().to_owned();
    let phrase = |rng: &mut Rng, nonterminals: Range<usize>| {
        let symbols = (0..rng.choice([0, 1, 1, 1, 2, 2, 3]).unwrap()).map(|_| {
            let nonterminal = rng.choice(nonterminals.clone()).filter(|_| rng.bool());
            nonterminal.map_or_else(|| token(rng), |index| format!("n{index}"))
        });
        symbols.collect::<Vec<_>>().join(" ")
    };
    let common = token(rng);
    for lhs in 0..count {
        // The first alternative derives a sentence, and the second uses the next nonterminal.
        let base = if rng.bool() { common.clone() } else { phrase(rng, lhs + 1..count) };
        let mut alternatives = vec![base];
        if lhs + 1 < count {
            alternatives.push(format!("{} n{} {}", token(rng), lhs + 1, phrase(rng, 0..0)));
        }
        for _ in 0..rng.usize(..if lhs == 0 { 5 } else { 3 }) {
            alternatives.push(match rng.usize(..3) {
                0 => format!("{} n{} {}", token(rng), rng.usize(1..count), token(rng)),
                _ => phrase(rng, 0..count),
            });
        }
        for alternative in &mut alternatives {
            if has_precedence && rng.usize(..4) == 0 {
                *alternative += &format!(" %prec {}", token(rng));
            }
        }
        text += &format!("n{lhs}: {} ;\n", alternatives.join(" | "));
    }
    text
}
