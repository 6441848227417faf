//! Values of enums and structs.

use super::printer::Printer;
use super::types::{Holding, holding};
use crate::port::program::library::SOME;
use crate::port::program::{Expression, Form, Type};
use crate::port::write::layout::{Binding, Code, braced};

impl Printer<'_> {
    /// A value as its member holds it.
    fn held(&mut self, member: usize, of: Type, value: &Expression) -> Option<String> {
        let is_generic =
            self.target.program.types.any(of, |part| matches!(part, Type::Parameter(_)));
        self.expecting(self.is_expected || !is_generic, |this| {
            Some(match (holding(this.target, member, of), &value.form) {
                (Holding::Plain, _) => this.value(value)?.0,
                (Holding::Boxed, _) => format!("Box::new({})", this.value(value)?.0),
                (_, Form::Zero) => "None".to_owned(),
                (_, &Form::Library(routine)) if routine == SOME => {
                    format!("Some(Box::new({}))", this.value(&value.parts[0])?.0)
                }
                _ => format!("{}.map(Box::new)", this.receiver(value)?),
            })
        })
    }

    /// The name of the type that has a member, if the value is of that type.
    pub fn owner(&self, member: usize, of: Type) -> Option<&str> {
        let index = self.target.program.definition(of)?;
        self.target.program.definitions[index]
            .members
            .contains(&member)
            .then(|| self.target.names.definitions[&index].as_str())
    }

    pub fn construct(&mut self, member: usize, tree: &Expression) -> Option<Code> {
        let name = format!(
            "{}::{}",
            self.owner(member, tree.of)?,
            self.target.names.members.get(&member)?
        );
        let types = self.target.program.fields_of(member);
        let values = match (&tree.parts[..], types.len()) {
            ([], 0) => return Some(Code::atom(name)),
            ([], 1) => &[Expression::nothing()][..],
            ([_], 1) => &tree.parts[..],
            ([tuple], 2..) if tuple.form == Form::Tuple => &tuple.parts[..],
            ([tuple], 2..) => {
                let fields = types.iter().enumerate().map(|(at, &of)| {
                    match holding(self.target, member, of) {
                        Holding::Plain => format!("parts.{at}"),
                        Holding::Boxed => format!("Box::new(parts.{at})"),
                        Holding::InOption => format!("parts.{at}.map(Box::new)"),
                    }
                });
                let whole = format!("{name}({})", fields.collect::<Vec<_>>().join(", "));
                let tuple = self.expecting(false, |this| this.value(tuple))?.0;
                return Some(Code(
                    braced(&[format!("let parts = {tuple};"), whole]),
                    Binding::Loose,
                ));
            }
            _ => return None,
        };
        let held = values.iter().zip(types).rev().map(|(value, of)| self.held(member, of, value));
        let held: Vec<String> = held.collect::<Option<_>>()?;
        Some(Code::atom(format!(
            "{name}({})",
            held.into_iter().rev().collect::<Vec<_>>().join(", ")
        )))
    }

    pub fn record(&mut self, members: &[usize], tree: &Expression) -> Option<Code> {
        let program = self.target.program;
        let mut fields = match tree.parts.get(members.len()) {
            Some(base) => vec![format!("..{}", self.receiver(base)?)],
            None => (program.definitions[program.definition(tree.of)?].members.len()
                == members.len())
            .then(Vec::new)?,
        };
        for (&member, value) in members.iter().zip(&tree.parts).rev() {
            self.owner(member, tree.of)?;
            let held = self.held(member, program.members[member].held, value)?;
            fields.insert(0, format!("{}: {held},", self.target.names.members.get(&member)?));
        }
        let body = braced(&fields);
        let body = body.strip_suffix(", }").map_or(body.clone(), |start| format!("{start} }}"));
        Some(Code(format!("{} {body}", self.owner(*members.first()?, tree.of)?), Binding::Loose))
    }
}
