//! A grammar under every construction.

use crate::base::diagnostic::Diagnostics;
use crate::grammar::Grammar;
use crate::options::Method;
use crate::profile::Profile;
use crate::resolve::{self, Conflicts};

#[derive(Clone, Copy)]
pub struct Size {
    pub states: usize,
    pub conflicts: Conflicts,
    /// How many entries of the table had several actions, and precedence left only one.
    pub settled: usize,
}

pub struct Classification {
    /// Weakest first. The error says which limit the construction exceeds.
    pub sizes: [(Method, Result<Size, String>); Method::NAMES.len()],
}

impl Classification {
    pub fn new(grammar: &Grammar, profile: &Profile) -> Self {
        let size = |method| {
            let mut out = Diagnostics::default();
            let resolved = resolve::build(grammar, method, profile, &mut out)
                .ok_or_else(|| out.list()[0].message.clone())?;
            let decisions = resolved.decisions.iter().flatten();
            Ok(Size {
                states: resolved.automaton.states.len(),
                conflicts: resolved.conflicts(),
                settled: decisions.filter(|decision| !decision.conflicts.any()).count(),
            })
        };
        Self { sizes: Method::NAMES.map(|(_, method)| (method, size(method))) }
    }

    /// The first construction that leaves no conflict.
    pub fn weakest(&self) -> Option<(Method, Size)> {
        self.sizes.iter().find_map(|(method, size)| {
            Some((*method, *size.as_ref().ok().filter(|size| !size.conflicts.any())?))
        })
    }
}
