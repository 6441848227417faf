//! A subject whose right-recursive lists make the stack deep, with errors both far apart and close.

use fastrand::Rng;

use super::subject::{Subject, oracle};
use crate::differential::model::{Action, Grammar, Rule, Symbol, Token};

/// Digits are tokens, and letters nonterminals. The lists `d` and `e` differ only in their ends.
const RULES: &str = "a: a:ba b:0102 b:3a4 b:5c2 b:6d2 b:6e2 c:0 c:01c d:7d d:8 e:7e e:9";

pub fn subject(seed: u64) -> Subject {
    let symbol = |sign: u8| match sign {
        b'0'..=b'9' => Symbol::Token((sign - b'0').into()),
        _ => Symbol::Nonterminal((sign - b'a').into()),
    };
    let rules = RULES.split(' ').map(str::as_bytes).zip(1..).map(|(text, id)| Rule {
        lhs: (text[0] - b'a').into(),
        rhs: text[2..].iter().copied().map(symbol).collect(),
        prec: None,
        action: Some(Action { id, effect: None, one_in: 1 }),
    });
    let tokens = vec![Token::Plain; 10];
    let grammar = Grammar {
        tokens,
        nonterminals: 5,
        starts: vec![0],
        rules: rules.collect(),
        ..Grammar::default()
    };
    let mut rng = Rng::with_seed(seed);
    let mut inputs: Vec<Vec<usize>> = [40, 200].map(|rarity| damaged(rarity, &mut rng)).into();
    inputs.extend(["010".repeat(30), "50".repeat(30), "0102".repeat(700) + "40102"].map(digits));
    let repairs = seed.is_multiple_of(2);
    Subject {
        seed,
        is_clean: true,
        oracle: oracle(&grammar, true).expect("the grammar has no conflict"),
        grammar,
        repairs,
        budget: 1400,
        resumed: if repairs { Vec::new() } else { vec![1, 2, 3] },
        defaulted: Vec::new(),
        routines: String::new(),
        inputs,
    }
}

fn digits(text: String) -> Vec<usize> {
    text.bytes().map(|digit| (digit - b'0').into()).collect()
}

/// The stack rises and falls by hundreds, and what lay at one depth is soon replaced.
fn damaged(rarity: usize, rng: &mut Rng) -> Vec<usize> {
    let (mut text, mut open) = (String::new(), 0);
    for _ in 0..10 {
        let length = rng.usize(100..200);
        text += &match rng.usize(..6) {
            0 | 1 => "502".repeat(length),
            2 => format!("5{}02", "01".repeat(length)),
            3 => format!("6{}{}2", "7".repeat(2 * length), rng.usize(8..10)),
            4 if open > 0 => {
                open -= 1;
                "4".to_owned()
            }
            _ => {
                open += 1;
                "3".to_owned()
            }
        };
    }
    let tokens = digits(text + &"4".repeat(open)).into_iter();
    tokens.map(|token| if rng.usize(..rarity) == 0 { rng.usize(..10) } else { token }).collect()
}
