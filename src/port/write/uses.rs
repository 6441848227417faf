//! What some trees need from the support file.

use indexmap::IndexSet;

use crate::port::program::{Expression, Form, Kind, Pattern, Program, Shape, Type, Variable};

#[derive(Default)]
pub struct Uses {
    pub functions: IndexSet<usize>,
    pub globals: IndexSet<usize>,
    pub constants: IndexSet<usize>,
    pub definitions: IndexSet<usize>,
    /// A C struct keeps only the fields that are used.
    pub fields: IndexSet<usize>,
    pub types: IndexSet<Type>,
}

impl Uses {
    /// All that `trees` and `types` lead to, through the bodies that `is_written` lets in.
    pub fn of<'e>(
        program: &Program,
        trees: impl IntoIterator<Item = &'e Expression>,
        types: impl IntoIterator<Item = Type>,
        is_written: impl Fn(usize) -> bool,
    ) -> Self {
        let mut uses = Self::default();
        uses.types.extend(types.into_iter().map(|of| program.types.resolve(of)));
        trees.into_iter().for_each(|tree| uses.add_tree(program, tree));
        let mut next = 0;
        while let Some(&function) = uses.functions.get_index(next) {
            uses.types.insert(program.types.resolve(program.functions[function].signature));
            if let Some(body) =
                program.functions[function].body.as_ref().filter(|_| is_written(function))
            {
                uses.add_tree(program, &body.value);
            }
            next += 1;
        }
        for global in uses.globals.clone() {
            program.globals[global].initial.iter().for_each(|value| uses.add_tree(program, value));
        }
        next = 0;
        while let Some(&of) = uses.types.get_index(next) {
            next += 1;
            let Some((shape, parts)) = program.types.view(of) else { continue };
            uses.types.extend(parts.iter().map(|&part| program.types.resolve(part)));
            if let Shape::Named(index) = shape
                && uses.definitions.insert(index)
            {
                let held = uses
                    .members(program, index)
                    .into_iter()
                    .map(|member| program.members[member].held);
                uses.types.extend(held.map(|of| program.types.resolve(of)));
            }
        }
        uses
    }

    fn add_tree(&mut self, program: &Program, tree: &Expression) {
        tree.visit(&mut |part| {
            self.types.insert(program.types.resolve(part.of));
            match part.form {
                Form::Call(index) => drop(self.functions.insert(index)),
                Form::Variable(Variable::Global(index)) => drop(self.globals.insert(index)),
                Form::Constant(index) => drop(self.constants.insert(index)),
                Form::Field(index) => drop(self.fields.insert(index)),
                _ => {}
            }
            for pattern in part.form.patterns() {
                pattern.visit(&mut |part| {
                    if let Pattern::Literal(literal) = part
                        && let Form::Constant(index) = **literal
                    {
                        self.constants.insert(index);
                    }
                });
            }
        });
    }

    /// The members that the port of a definition has.
    pub fn members(&self, program: &Program, definition: usize) -> Vec<usize> {
        let definition = &program.definitions[definition];
        let is_kept = |member: &usize| {
            matches!(definition.kind, Kind::Declared | Kind::Inferred)
                || self.fields.contains(member)
        };
        definition.members.iter().copied().filter(is_kept).collect()
    }
}
