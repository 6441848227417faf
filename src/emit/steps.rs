//! Writes an action of several steps as one block of C or C++.
//!
//! Each inlined action gets a block of its own, and local variables for its `$$` and `@$`. All
//! else is said with references to the stack, which the caller knows how to write.

use std::ops::Range;

use super::Input;
use super::writer::Writer;
use crate::base::ids::Symbol;
use crate::grammar::{Action, Code, Reference, Rule, Slot, Step, TypeId};
use crate::options::defines::ValueForm;
use crate::options::skeleton::BisonSkeleton;
use crate::syntax::ast::ReferenceKind;

/// Writes one reference.
pub type Replace<'a> = &'a dyn Fn(&mut Writer, &Reference);

pub struct Steps<'a> {
    pub input: &'a Input<'a>,
    pub rule: &'a Rule,
    pub action: &'a Action,
    /// Writes a reference to the stack, or to the result of the whole rule.
    pub reference: Replace<'a>,
    /// Writes code with its braces, and its references by the given function.
    pub code: &'a dyn Fn(&mut Writer, &Code, Replace<'_>),
}

impl Steps<'_> {
    pub fn write(&self, out: &mut Writer) {
        let [inlined @ .., own] = &self.action.steps[..] else { return };
        if inlined.is_empty() {
            return (self.code)(out, &own.code, self.reference);
        }
        out.push("{");
        for (index, step) in (0..).zip(inlined) {
            self.declare_value(index, step, out);
            if self.is_located(index) {
                self.declare_location(index, step, out);
            }
        }
        for (index, step) in (0..).zip(&self.action.steps) {
            let own = (index < inlined.len() as u32).then_some(index);
            if own.is_some_and(|index| self.is_located(index)) {
                self.set_location(index, step, out);
            }
            self.preset(own, step, out);
            if !step.is_default {
                out.push(" ");
                (self.code)(out, &step.code, &|out, reference| self.replace(own, reference, out));
            }
        }
        out.push(" }");
    }

    fn is_cpp(&self) -> bool {
        self.input.options.skeleton.is_cpp()
    }

    /// The types of values and locations, as an action can name them.
    fn types(&self) -> [&'static str; 2] {
        match self.input.options.skeleton {
            BisonSkeleton::Cpp => ["value_type", "location_type"],
            _ => ["YYSTYPE", "YYLTYPE"],
        }
    }

    /// Whether a tag is a type, and not a member of one union.
    fn tags_are_types(&self) -> bool {
        let declared = self.input.options.defines.get("api.value.type");
        self.input.options.has_variants()
            || declared.is_some_and(|it| it.value == "union" && it.form != ValueForm::Code)
    }

    fn type_text(&self, id: TypeId) -> String {
        String::from_utf8_lossy(&self.input.grammar.types[id]).into_owned()
    }

    fn declare_value(&self, index: u32, step: &Step, out: &mut Writer) {
        let name = format!("yyk_step{index}");
        match (self.tags_are_types(), step.result.map(|id| self.type_text(id))) {
            (true, None) if self.input.options.has_variants() => {}
            // The typedef lets a type of several words, or a pointer, be named in an expression.
            (true, Some(own)) if self.is_cpp() => {
                write!(out, " typedef {own} {name}_type; {name}_type {name} = {name}_type();");
            }
            (true, Some(own)) => write!(out, " {own} {name};"),
            _ if self.is_cpp() => write!(out, " {0} {name} = {0}();", self.types()[0]),
            _ => write!(out, " YYSTYPE {name};"),
        }
    }

    fn has_value(&self, step: &Step) -> bool {
        step.result.is_some() || !self.input.options.has_variants()
    }

    fn is_located(&self, index: u32) -> bool {
        let is_location =
            |it: &Reference, slot| it.kind == ReferenceKind::Location && it.slot == slot;
        let own = &self.action.steps[index as usize].code.references;
        own.iter().any(|it| is_location(it, Slot::Result))
            || self.action.references().any(|it| is_location(it, Slot::Step(index)))
    }

    fn declare_location(&self, index: u32, step: &Step, out: &mut Writer) {
        let (count, symbols) = (step.symbols.len() + 1, format!("yyk_symbols{index}"));
        write!(out, " {} yyk_location{index};", self.types()[1]);
        match self.input.options.skeleton {
            BisonSkeleton::Cpp => {
                write!(out, " struct {{ location_type location; }} {symbols}[{count}];")
            }
            BisonSkeleton::Yacc => write!(out, " YYLTYPE {symbols}[{count}];"),
            // An expanded grammar goes to bison, whose `YYLLOC_DEFAULT` takes nothing else here.
            _ => write!(out, " yyGLRStackItem {symbols}[{count}];"),
        }
    }

    /// Gives a step the location that a reduction would have given it.
    fn set_location(&self, index: u32, step: &Step, out: &mut Writer) {
        let (name, Range { start, end }) = (format!("yyk_location{index}"), step.symbols.clone());
        let array = format!("yyk_symbols{index}");
        for position in start..=end {
            let at = position - start;
            match self.input.options.skeleton {
                BisonSkeleton::Yacc => write!(out, " {array}[{at}] = "),
                BisonSkeleton::Cpp => write!(out, " {array}[{at}].location = "),
                _ => write!(out, " YYRHSLOC ({array}, {at}) = "),
            }
            let slot = Slot::on_stack(position as i32, self.rule.rhs.len());
            let location = Reference::implied(step, ReferenceKind::Location, slot, None, None);
            (self.reference)(out, &location);
            out.push(";");
        }
        write!(out, " YYLLOC_DEFAULT ({name}, {array}, {});", end - start);
    }

    /// `$$ = $1`, where the parser would have done that before an action, or in place of one.
    fn preset(&self, own: Option<u32>, step: &Step, out: &mut Writer) {
        let (grammar, has_variants) = (self.input.grammar, self.input.options.has_variants());
        let first = grammar.first_value(self.rule, step);
        let is_in_place =
            own.is_none() && !has_variants && first.is_none_or(|it| it.symbol.is_some());
        let is_typed = has_variants || !grammar.types.is_empty();
        let first = first.filter(|first| match has_variants {
            true => step.is_default && step.result.is_some() && first.type_id == step.result,
            false => first.type_id == step.result && (step.result.is_some() || !is_typed),
        });
        if let Some(index) = own.filter(|_| first.is_none() && !self.is_cpp()) {
            // An empty rule need not set its value, and copying that must draw no warning.
            let bytes = format!("((unsigned char *) &yyk_step{index})");
            write!(
                out,
                " {{ unsigned yyk_at; for (yyk_at = 0; yyk_at < sizeof yyk_step{index}; ++yyk_at) {bytes}[yyk_at] = 0; }}"
            );
        }
        if let Some(first) = first.filter(|_| !is_in_place) {
            let lhs = own.is_none().then_some(Symbol::Nonterm(self.rule.lhs));
            out.push(" ");
            self.replace(
                own,
                &Reference::implied(step, ReferenceKind::Value, Slot::Result, lhs, step.result),
                out,
            );
            out.push(if has_variants { " = YY_MOVE (" } else { " = (" });
            self.replace(own, &first, out);
            out.push(");");
        }
        if let Some(index) = own.filter(|_| self.has_value(step)) {
            write!(out, " (void) yyk_step{index};");
        }
    }

    /// `own` is the step that holds the reference, unless that is the rule's own.
    fn replace(&self, own: Option<u32>, reference: &Reference, out: &mut Writer) {
        let index = match (reference.slot, own) {
            (Slot::Step(index), _) | (Slot::Result, Some(index)) => index,
            _ => return (self.reference)(out, reference),
        };
        if reference.kind == ReferenceKind::Location {
            return write!(out, "(yyk_location{index})");
        }
        let Input { source, options, .. } = *self.input;
        let name = format!("yyk_step{index}");
        let written = reference.tag.map(|tag| source.lossy(tag).into_owned());
        let moves = options.defines.get("api.value.automove").is_some_and(|it| it.value != "false");
        match (self.tags_are_types(), written, reference.type_id) {
            _ if options.has_variants() && moves && reference.slot != Slot::Result => {
                write!(out, "YY_MOVE ({name})")
            }
            (true, Some(written), _) if !options.has_variants() => {
                write!(out, "(*({written} *) &{name})")
            }
            (true, ..) | (false, None, None) => write!(out, "({name})"),
            (false, Some(member), _) => write!(out, "({name}.{member})"),
            (false, None, Some(id)) => write!(out, "({name}.{})", self.type_text(id)),
        }
    }
}
