//! Regular expressions over bytes.

use std::rc::Rc;

use fixedbitset::FixedBitSet;

use crate::base::source::Span;

#[derive(Clone, PartialEq)]
pub struct Bytes(FixedBitSet);

impl Bytes {
    pub fn from_test(test: impl Fn(u8) -> bool) -> Self {
        let mut set = FixedBitSet::with_capacity(256);
        (0..=u8::MAX).for_each(|byte| set.set(byte.into(), test(byte)));
        Self(set)
    }

    pub fn range(low: u8, high: u8) -> Self {
        Self::from_test(|byte| (low..=high).contains(&byte))
    }

    pub fn none() -> Self {
        Self::from_test(|_| false)
    }

    pub fn contains(&self, byte: u8) -> bool {
        self.0.contains(byte.into())
    }

    pub fn union(&self, other: &Self) -> Self {
        Self(&self.0 | &other.0)
    }

    pub fn without(&self, other: &Self) -> Self {
        Self(&self.0 & &other.complement().0)
    }

    pub fn complement(&self) -> Self {
        Self::from_test(|byte| !self.contains(byte))
    }

    pub fn members(&self) -> Vec<u8> {
        self.0.ones().map(|byte| byte as u8).collect()
    }

    /// The first and the last byte of each run.
    pub fn ranges(&self) -> Vec<(u8, u8)> {
        self.members()
            .chunk_by(|one, next| next - one == 1)
            .map(|run| (run[0], run[run.len() - 1]))
            .collect()
    }
}

#[derive(Clone)]
pub enum Regex {
    Set(Bytes),
    Sequence(Vec<Regex>),
    Choice(Vec<Regex>),
    /// At least so many times, and at most so many.
    Repeat(Box<Regex>, usize, Option<usize>),
    /// An index into the lexer's definitions, and what stands there.
    Named(usize, Rc<Regex>),
    /// ocamllex's `as`. It matches what its part does.
    Capture(Span, Box<Regex>),
    /// ocamllex's `eof`.
    End,
}

impl Regex {
    /// They bound the time and the depth of all work on a pattern.
    pub const LARGEST: usize = 100_000;
    pub const DEEPEST: usize = 100;

    pub fn any() -> Self {
        Self::Set(Bytes::none().complement())
    }

    pub fn text(bytes: &[u8]) -> Self {
        Self::sequence(bytes.iter().map(|&byte| Self::Set(Bytes::range(byte, byte))).collect())
    }

    pub fn sequence(mut parts: Vec<Self>) -> Self {
        if parts.len() == 1 { parts.remove(0) } else { Self::Sequence(parts) }
    }

    pub fn choice(mut parts: Vec<Self>) -> Self {
        if parts.len() == 1 { parts.remove(0) } else { Self::Choice(parts) }
    }

    pub fn repeated(self, least: usize, most: Option<usize>) -> Self {
        Self::Repeat(Box::new(self), least, most)
    }

    pub fn parts(&self) -> &[Self] {
        match self {
            Self::Sequence(parts) | Self::Choice(parts) => parts,
            Self::Repeat(part, ..) | Self::Capture(_, part) => std::slice::from_ref(part),
            Self::Named(_, part) => std::slice::from_ref(part),
            Self::Set(_) | Self::End => &[],
        }
    }

    /// Whether it is within the bounds above, with its definitions and its counts written out.
    pub fn is_tractable(&self) -> bool {
        fn size(regex: &Regex, depth: usize) -> Option<usize> {
            let mut parts = regex.parts().iter();
            let sum = parts.try_fold(1, |sum, part| {
                Some(sum + size(part, depth.checked_sub(1)?)?).filter(|&sum| sum <= Regex::LARGEST)
            })?;
            let times = if let Regex::Repeat(_, least, most) = *regex {
                most.unwrap_or(least).max(1)
            } else {
                1
            };
            sum.checked_mul(times).filter(|&size| size <= Regex::LARGEST)
        }
        size(self, Self::DEEPEST).is_some()
    }

    pub fn has(&self, test: &impl Fn(&Self) -> bool) -> bool {
        test(self) || self.parts().iter().any(|part| part.has(test))
    }

    pub fn matches_empty(&self) -> bool {
        match self {
            Self::Set(_) | Self::End => false,
            Self::Repeat(_, 0, _) => true,
            Self::Choice(parts) => parts.iter().any(Self::matches_empty),
            _ => self.parts().iter().all(Self::matches_empty),
        }
    }

    /// The same without the empty text; `None` if that leaves nothing.
    pub fn nonempty(&self) -> Option<Self> {
        let choices: Vec<Self> = match self {
            _ if !self.matches_empty() => return Some(self.clone()),
            Self::Sequence(parts) => {
                let starts =
                    parts.iter().enumerate().filter_map(|(at, part)| Some((at, part.nonempty()?)));
                starts
                    .map(|(at, first)| Self::sequence([&[first], &parts[at + 1..]].concat()))
                    .collect()
            }
            Self::Repeat(_, _, Some(0)) => Vec::new(),
            Self::Repeat(part, _, most) => return Some(part.nonempty()?.repeated(1, *most)),
            _ => self.parts().iter().filter_map(Self::nonempty).collect(),
        };
        (!choices.is_empty()).then(|| Self::choice(choices))
    }

    /// The length that all its matches have.
    pub fn length(&self) -> Option<usize> {
        match self {
            Self::Set(_) => Some(1),
            Self::Repeat(..) | Self::End => None,
            Self::Choice(parts) => parts[0]
                .length()
                .filter(|&first| parts[1..].iter().all(|it| it.length() == Some(first))),
            _ => self.parts().iter().map(Self::length).sum(),
        }
    }

    /// The bytes that a match can start with.
    pub fn first(&self) -> Bytes {
        let parts = self.parts();
        let reached = match self {
            Self::Set(set) => return set.clone(),
            Self::Sequence(_) => {
                parts.iter().position(|it| !it.matches_empty()).map_or(parts.len(), |at| at + 1)
            }
            _ => parts.len(),
        };
        parts[..reached].iter().fold(Bytes::none(), |all, part| all.union(&part.first()))
    }

    /// The bytes that it matches, if each match is one byte.
    pub fn as_set(&self) -> Option<Bytes> {
        (self.length() == Some(1)).then(|| self.first())
    }
}
