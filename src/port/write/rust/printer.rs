//! The state of printing one body. It is printed from its end to its start, so that the variables
//! that are still needed are known at each point: a value is moved at its last use, and cloned before.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::port::program::{Expression, Pattern, Type, Variable};
use crate::port::write::target::{Host, Target};

pub struct Printer<'a> {
    pub target: &'a Target<'a>,
    pub host: Host,
    pub names: FxHashMap<usize, String>,
    /// The variables that later code reads.
    pub live: FxHashSet<Variable>,
    /// The locals that later code sets or changes.
    pub changed: FxHashSet<usize>,
    /// Rust knows the type that is wanted here, so a literal need not state it.
    pub is_expected: bool,
    /// In a closure or a guard, which cannot leave the body.
    pub is_enclosed: bool,
}

/// The statements of a body.
pub fn lines(target: &Target<'_>, host: Host, tree: &Expression) -> Option<Vec<String>> {
    let parameters = match host {
        Host::Entry(index) => {
            target.lexer.entries[index].parameters.iter().map(|&it| Pattern::Bind(it)).collect()
        }
        _ => Vec::new(),
    };
    Printer::new(target, host, &parameters, tree).lines(tree, true)
}

impl<'a> Printer<'a> {
    pub fn new(
        target: &'a Target<'a>,
        host: Host,
        parameters: &[Pattern],
        tree: &Expression,
    ) -> Self {
        let names = target.names.locals(target.program, parameters, tree);
        let (live, changed) = Default::default();
        Self { target, host, names, live, changed, is_expected: true, is_enclosed: false }
    }

    pub fn expecting<T>(&mut self, is_expected: bool, print: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.is_expected, is_expected);
        let found = print(self);
        self.is_expected = outer;
        found
    }

    /// For code that may run many times or not at all: it moves no variable from outside itself.
    pub fn enclosing<T>(&mut self, tree: &Expression, print: impl FnOnce(&mut Self) -> T) -> T {
        let own = tree.bound_locals();
        tree.visit(&mut |part| {
            self.live.extend(
                part.root()
                    .filter(|it| !matches!(it, Variable::Local(local) if own.contains(local))),
            );
        });
        let outer = std::mem::replace(&mut self.is_enclosed, true);
        let found = print(self);
        self.is_enclosed = outer;
        found
    }

    /// Prints each of some branches, of which one runs.
    pub fn branches<T>(
        &mut self,
        count: usize,
        mut print: impl FnMut(&mut Self, usize) -> Option<T>,
    ) -> Option<Vec<T>> {
        let (after, mut before) = (self.live.clone(), FxHashSet::default());
        let printed = (0..count).map(|index| {
            self.live.clone_from(&after);
            let printed = print(self, index);
            before.extend(self.live.drain());
            printed
        });
        let printed = printed.collect();
        self.live = before;
        printed
    }

    /// Whether the body gives a `Result` whose error ends the parse.
    pub fn can_fail(&self) -> bool {
        !self.is_enclosed
            && match self.host {
                Host::Action { .. } => !self.target.settings.recovers,
                Host::Function(index) => self.target.program.functions[index].can_fail,
                Host::Entry(_) => true,
                Host::Initial => false,
            }
    }

    /// There `$n` is a reference to the value.
    pub fn is_mid_rule(&self) -> bool {
        matches!(self.host, Host::Action { is_mid_rule: true, .. })
    }

    pub fn type_of(&self, tree: &Expression) -> Type {
        self.target.resolved(tree.of)
    }
}
