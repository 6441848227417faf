//! Ends inference: each type that is still unknown gets a definition.

use super::model::{Kind, Program};
use super::types::Type;

impl Program {
    /// Defines the unknowns in `of`. One that the old code has no name for is named after `hint`.
    pub fn settle(&mut self, of: Type, hint: &str, original: &str) {
        if let Some((_, parts)) = self.types.view(of) {
            let hint = format!("{}_item", hint.trim_end_matches("_item"));
            let parts = parts.to_vec();
            return parts.into_iter().for_each(|part| self.settle(part, &hint, original));
        }
        let unknown = self.types.resolve(of);
        if !unknown.is_unknown() {
            return;
        }
        let owned = |&member: &usize| self.types.resolve(self.members[member].owner) == unknown;
        let mut members: Vec<usize> = (0..self.members.len()).filter(owned).collect();
        let first = members.first().map(|&first| self.members[first].is_field);
        members.retain(|&member| Some(self.members[member].is_field) == first);
        let (name, original) = match self.types.name_of(of) {
            Some(name) => (name.to_owned(), format!("`{name}`")),
            None => (hint.to_owned(), original.to_owned()),
        };
        let kind = if members.is_empty() { Kind::Opaque } else { Kind::Inferred };
        let named = self.define(&name, original, kind);
        self.types.unify(unknown, named);
        let index = self.definitions.len() - 1;
        self.definitions[index].members = members;
    }

    /// The same for all that is not a symbol. It follows them, since their names are the best.
    pub fn settle_the_rest(&mut self) {
        let mut done = 0;
        self.settle_members(&mut done);
        for index in 0..self.globals.len() {
            let name = self.globals[index].name.clone();
            self.settle(self.globals[index].of, &name, &format!("the type of `{name}`"));
        }
        for takes in [false, true] {
            for index in 0..self.functions.len() {
                let Some((parameters, result)) = self.signature(index) else { continue };
                let name = self.functions[index].name.clone();
                let (types, part, verb) = match takes {
                    true => (parameters.to_vec(), "argument", "takes"),
                    false => (vec![result], "value", "gives"),
                };
                for of in types {
                    self.settle(of, &format!("{name}_{part}"), &format!("what `{name}` {verb}"));
                }
            }
        }
        for index in 0..self.members.len() {
            let name = self.members[index].name.clone();
            let original = format!("the type that has `{name}`");
            self.settle(self.members[index].owner, &format!("{name}_type"), &original);
        }
        self.settle_members(&mut done);
    }

    /// `done` counts the definitions whose members are settled.
    fn settle_members(&mut self, done: &mut usize) {
        while *done < self.definitions.len() {
            for member in self.definitions[*done].members.clone() {
                let name = self.members[member].name.clone();
                self.settle(self.members[member].held, &name, &format!("what `{name}` holds"));
            }
            *done += 1;
        }
    }
}
