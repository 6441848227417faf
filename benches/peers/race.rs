//! Runs parsers on one input, in turns, and checks that they agree.
//!
//! A parser's program takes `tokens` or `text`, and prints its checksum, the number of tokens and
//! the processor time of the parse in seconds.

use crate::bench::{Bench, Folder};
use crate::measure::{interleaved, run};
use crate::table::{Row, Target};

/// Where a parser's tokens come from.
#[derive(Clone, Copy)]
pub enum Feed {
    /// An array, behind a call that is not inlined.
    Tokens,
    /// This lexer generator, on the same tokens as text.
    Lexer(&'static str),
}

/// Nanoseconds per token for each of the programs in `folder`.
pub fn race<const N: usize>(
    bench: &Bench,
    folder: &Folder,
    programs: [&str; N],
    feed: Feed,
) -> [f64; N] {
    let file = if let Feed::Tokens = feed { "tokens" } else { "text" };
    let mut agreed = None;
    let best = interleaved(bench.rounds, programs, |program| {
        let mut usage = run(folder.command(&format!("./{program} {file}")));
        let number = |word: &str| word.parse::<f64>().expect("a driver prints numbers");
        let figures: Vec<f64> = usage.stdout.split_whitespace().map(number).collect();
        let [checksum, tokens, seconds] = figures[..] else { panic!("{}", usage.stdout) };
        let first = *agreed.get_or_insert((checksum, tokens));
        assert_eq!((checksum, tokens), first, "{program} disagrees in {}", folder.0.display());
        usage.seconds = seconds / tokens;
        usage
    });
    best.map(|usage| usage.seconds * 1e9)
}

impl Feed {
    /// The targets hold for tokens from an array.
    pub fn row(self, what: String, ours: f64, peer: (&'static str, f64), least: Target) -> Row {
        let (what, target) = match self {
            Self::Tokens => (what, least),
            Self::Lexer(lexer) => (format!("{what}, with {lexer}"), Target::None),
        };
        Row { what, unit: "ns", ours, peer, target }
    }
}
