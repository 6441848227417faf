//! Which warnings are shown.

use crate::base::diagnostic::{Diagnostics, Severity};

#[derive(Clone, Debug, Default)]
pub struct Warnings {
    /// Whether to give the warnings that the replaced tool lacks.
    pub extra: bool,
    /// Categories switched on or off by name. The last mention wins.
    pub by_name: Vec<(String, bool)>,
}

impl Warnings {
    fn requested(&self, category: &str) -> Option<bool> {
        self.by_name.iter().rev().find(|(name, _)| name == category).map(|&(_, wanted)| wanted)
    }

    /// Whether to look for a kind of fault that the replaced tool says nothing about.
    pub fn wants_extra(&self, category: &str) -> bool {
        self.requested(category).unwrap_or(self.extra)
    }

    /// Drops the warnings that are switched off.
    pub fn apply(&self, out: &mut Diagnostics) {
        out.retain(|diagnostic| {
            let switched_off =
                diagnostic.category.and_then(|name| self.requested(name)) == Some(false);
            diagnostic.severity == Severity::Error || !switched_off
        });
    }
}
