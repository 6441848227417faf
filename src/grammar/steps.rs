//! Builds the action of a production: one step for each inlined rule, then one for its own code.

use super::Grammar;
use super::action::{Action, Binding, Code, Slot, Step};
use super::flatten::alternative_of;
use super::instance_types::InstanceTypes;
use super::references::Scope;
use super::types::TypeId;
use crate::base::diagnostic::Diagnostics;
use crate::base::ids::Symbol;
use crate::base::source::{Source, Span};
use crate::expand::{Part, Tree};
use crate::options::Options;
use crate::profile::{Language, Syntax};
use crate::syntax::ast::{self, ActionForm, Alternative, Ast, Pattern};
use crate::syntax::code::names;

pub struct Steps<'a> {
    pub source: &'a Source,
    pub ast: &'a Ast,
    pub options: &'a Options,
    pub grammar: &'a Grammar,
    pub instance_types: &'a InstanceTypes<'a>,
    /// The symbols of the whole production.
    pub rhs: &'a [Symbol],
}

/// What the references of one piece of code are relative to.
struct Frame<'a> {
    /// Where the value of the element with this index is.
    producer: &'a dyn Fn(usize) -> Slot,
    /// How many symbols of the production come before the first element, and before the code runs.
    start: usize,
    height: usize,
    result: (Option<Symbol>, Option<TypeId>),
    earlier: &'a [Step],
}

impl Steps<'_> {
    /// `None` if the default action does all that is needed.
    pub fn action(&self, tree: &Tree<'_>, lhs: Symbol, out: &mut Diagnostics) -> Option<Action> {
        let mut steps = Vec::with_capacity(1);
        self.add(tree, 0, (Some(lhs), self.grammar.type_id(lhs)), &mut steps, out);
        steps.iter().any(|step| !step.is_default).then_some(Action { steps })
    }

    /// The action of the mid-rule symbol that stands for element `index`, after `height` symbols.
    pub fn mid_rule(
        &self,
        tree: &Tree<'_>,
        index: usize,
        height: usize,
        code: &ast::Code,
        out: &mut Diagnostics,
    ) -> Action {
        let mut code = self.scope(tree).resolve(code, index, out);
        let symbol = self.rhs[height];
        let result = (Some(symbol), self.grammar.type_id(symbol));
        let is_plain = !tree.has_inlined_parts();
        let producer = |element: usize| match is_plain {
            true => Slot::on_stack(element as i32 + 1, height),
            false => self.producers(&tree.parts[..=element], 0, height)[element],
        };
        code.references.retain(|reference| {
            let Slot::Stack { position: position @ 1.., .. } = reference.slot else { return true };
            let Part::Inlined(_, used_at) = tree.parts[position as usize - 1] else { return true };
            let written = self.source.lossy(reference.span);
            out.error(
                reference.span,
                format!("{written} is not available yet in this mid-rule action"),
            )
            .related(used_at, "this is inlined, so its action runs when the whole rule ends");
            false
        });
        self.bind(
            &mut code,
            &Frame { producer: &producer, start: 0, height, result, earlier: &[] },
        );
        Action::plain(code, result.1, 0)
    }

    fn scope(&self, tree: &Tree<'_>) -> Scope<'_> {
        let group = &self.ast.rules[tree.group as usize];
        Scope::new(self.source, self.options, group, alternative_of(self.ast, tree).symbols())
    }

    /// The place on the stack of the first symbol of each part.
    fn producers(&self, parts: &[Part<'_>], start: usize, height: usize) -> Vec<Slot> {
        let mut next = start;
        let slots = parts.iter().map(|part| {
            let position = next as i32 + 1;
            next += part.length();
            Slot::on_stack(position, height)
        });
        slots.collect()
    }

    /// Adds the steps of `tree`, which starts after `start` symbols. Its own is the last.
    fn add(
        &self,
        tree: &Tree<'_>,
        start: usize,
        result: (Option<Symbol>, Option<TypeId>),
        steps: &mut Vec<Step>,
        out: &mut Diagnostics,
    ) {
        let height = self.rhs.len();
        let mut producers = self.producers(&tree.parts, start, height);
        let mut inlined: Vec<(&mut Slot, &Tree<'_>)> = (producers.iter_mut().zip(&tree.parts))
            .filter_map(|(slot, part)| {
                if let Part::Inlined(tree, _) = part { Some((slot, &**tree)) } else { None }
            })
            .collect();
        if self.options.profile.runs_inlined_actions_backwards {
            inlined.reverse();
        }
        for (slot, tree) in inlined {
            let Slot::Stack { position, .. } = *slot else { continue };
            let type_id = tree.instance.and_then(|id| self.instance_types.of(id));
            self.add(tree, position as usize - 1, (None, type_id), steps, out);
            *slot = Slot::Step(steps.len() as u32 - 1);
        }

        let alternative = alternative_of(self.ast, tree);
        let written = alternative.action().filter(|code| !self.has_no_value(code, result.1));
        let mut code = match written {
            Some(code) => self.scope(tree).resolve(code, tree.parts.len(), out),
            None => Code::empty(alternative.span),
        };
        self.bind(
            &mut code,
            &Frame { producer: &|index| producers[index], start, height, result, earlier: steps },
        );
        let (bindings, arguments) = match self.options.profile.syntax {
            Syntax::Menhir => self.bindings(alternative, code.body, &producers),
            Syntax::Yacc => (Vec::new(), None),
        };
        let symbols = start as u32..(start + tree.length) as u32;
        let instance = tree.instance.filter(|_| result.0.is_none());
        let inlined = instance.map(|id| self.instance_types.name(id).to_owned());
        let (result, is_default) = (result.1, written.is_none());
        steps.push(Step {
            code,
            result,
            symbols,
            is_default,
            producers,
            bindings,
            arguments,
            inlined,
        });
    }

    /// Where values have types, the library's code for C and C++ cannot make one that has none.
    fn has_no_value(&self, code: &ast::Code, result: Option<TypeId>) -> bool {
        let is_typed = self.options.has_variants() || !self.grammar.types.is_empty();
        self.options.language == Language::C
            && is_typed
            && result.is_none()
            && self.source.is_library(code.span)
    }

    /// Turns the positions among the elements as written into places in the whole production.
    fn bind(&self, code: &mut Code, frame: &Frame<'_>) {
        for reference in &mut code.references {
            reference.slot = match reference.slot {
                Slot::Stack { position: position @ 1.., .. } => {
                    (frame.producer)(position as usize - 1)
                }
                Slot::Stack { position, .. } => {
                    Slot::on_stack(frame.start as i32 + position, frame.height)
                }
                other => other,
            };
            (reference.symbol, reference.type_id) = match reference.slot {
                Slot::Result => frame.result,
                Slot::Step(step) => (None, frame.earlier[step as usize].result),
                Slot::Stack { position, .. } => {
                    let symbol = usize::try_from(position - 1).ok().map(|index| self.rhs[index]);
                    (symbol, symbol.and_then(|symbol| self.grammar.type_id(symbol)))
                }
            };
        }
    }

    /// The named values of an alternative, and the arguments that follow its code if it has any.
    fn bindings(
        &self,
        alternative: &Alternative,
        body: Span,
        producers: &[Slot],
    ) -> (Vec<Binding>, Option<String>) {
        let mentioned: Vec<&[u8]> =
            names(Language::Ocaml, self.source.text_up_to(body), body).collect();
        let (mut bindings, mut variables) = (Vec::new(), Vec::new());
        for (number, (element, &slot)) in (1..).zip(alternative.symbols().iter().zip(producers)) {
            let is_result = alternative.form == ActionForm::LastSymbol && number == producers.len();
            let pattern = match element.pattern.as_deref() {
                Some(Pattern::Wildcard) => continue,
                Some(pattern) => self.pattern(pattern, &mut variables),
                None => format!("_{number}"),
            };
            if is_result {
                variables = vec![pattern.clone()];
            } else if element.pattern.is_none() && !mentioned.contains(&pattern.as_bytes()) {
                continue;
            }
            bindings.push(Binding { pattern, slot });
        }
        (
            bindings,
            (alternative.form != ActionForm::Code).then(|| format!("({})", variables.join(", "))),
        )
    }

    fn pattern(&self, pattern: &Pattern, variables: &mut Vec<String>) -> String {
        let variable = match pattern {
            Pattern::Wildcard => return "_".to_owned(),
            Pattern::Tuple(parts) => {
                let parts: Vec<String> =
                    parts.iter().map(|part| self.pattern(part, variables)).collect();
                return format!("({})", parts.join(", "));
            }
            Pattern::Name(name) => self.source.lossy(*name).into_owned(),
            Pattern::Unnamed => format!("_unnamed{}", variables.len()),
        };
        variables.push(variable.clone());
        variable
    }
}
