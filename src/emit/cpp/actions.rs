//! The cases of the switch that reduces a rule, and what follows each where values are variants.

use indexmap::IndexSet;

use super::settings::Settings;
use super::variants::Variants;
use crate::base::ids::{RuleId, Symbol};
use crate::emit::Job;
use crate::emit::c::symbols::Symbols;
use crate::emit::c::text;
use crate::emit::c::user_code::UserCode;
use crate::emit::writer::Writer;
use crate::grammar::{Grammar, Reference, Rule, Slot};
use crate::syntax::ast::ReferenceKind;

pub struct Actions<'a> {
    pub settings: &'a Settings<'a>,
    pub symbols: &'a Symbols<'a>,
    pub variants: &'a Variants<'a>,
    pub code: &'a UserCode<'a>,
}

/// Where the value of a rule's left side comes from, with variants.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Result {
    /// It is default-constructed, and left to the action if there is one.
    Created,
    /// It is created, and assigned `$1`, on which a `%destructor` must then run.
    Assigned,
    /// `$1` stays where it is.
    Kept,
}

impl Actions<'_> {
    fn grammar(&self) -> &Grammar {
        self.symbols.input.grammar
    }

    fn rules(&self) -> impl Iterator<Item = (RuleId, &Rule)> {
        // Rule 0 accepts.
        self.grammar().rules.iter_enumerated().skip(1).filter(|(_, rule)| rule.active)
    }

    fn has_destructor(&self, symbol: Symbol) -> bool {
        self.grammar().declarations.destructors.of(symbol).is_some()
    }

    fn result(&self, rule: &Rule) -> Result {
        let own = self.grammar().type_id(Symbol::Nonterm(rule.lhs));
        let passes_on = |first| own.is_some() && self.grammar().type_id(first) == own;
        match rule.rhs.first() {
            Some(&first) if rule.action.is_none() && passes_on(first) => {
                if self.has_destructor(first) { Result::Assigned } else { Result::Kept }
            }
            _ => Result::Created,
        }
    }

    pub fn write_cases(&self, out: &mut Writer) {
        let has_variants = self.settings.has_variants();
        let mut endings = IndexSet::new();
        // Without variants, the switch's default does for a rule with no action.
        for (id, rule) in self.rules().filter(|(_, rule)| has_variants || rule.action.is_some()) {
            let comment = text::comment(&self.grammar().rule_text(id, None));
            writeln!(out, "    case {id}: /* {comment} */");
            writeln!(out, "      YYK_RULE ({}, {});", rule.rhs.len(), rule.lhs);
            if has_variants {
                self.write_result(rule, out);
            }
            if rule.action.is_some() {
                let replace = &|out: &mut Writer, it: &Reference| self.write_reference(it, out);
                once(out, |out| self.code.copier.action(rule, out, replace));
            }
            if has_variants {
                writeln!(
                    out,
                    "      goto yyk_ending_{};",
                    endings.insert_full(self.ending(rule)).0
                );
            } else {
                out.push("      break;\n");
            }
        }
    }

    fn write_result(&self, rule: &Rule, out: &mut Writer) {
        let (result, typedef) = (self.result(rule), self.variants.of(Symbol::Nonterm(rule.lhs)));
        match &typedef {
            _ if result == Result::Kept => return,
            Some(name) => writeln!(out, "      YYK_CREATE_RESULT ({name});"),
            None => out.push("      YYK_OWN_RESULT ();\n"),
        }
        if let Some(name) = typedef.filter(|_| result == Result::Assigned) {
            let first = format!("(yyk_top[{}].value.as<{name}> ())", 1 - rule.rhs.len() as i64);
            writeln!(out, "      yylhs.value.as<{name}> () = {}{first};", self.mover());
        }
    }

    /// What stands before each `$n`.
    fn mover(&self) -> &'static str {
        if self.settings.automove { "YY_MOVE " } else { "" }
    }

    fn write_reference(&self, reference: &Reference, out: &mut Writer) {
        let is_value = reference.kind == ReferenceKind::Value;
        let entry = match reference.slot {
            Slot::Stack { depth, .. } => {
                out.push(if is_value { self.mover() } else { "" });
                format!("yyk_top[{}]", -i64::from(depth))
            }
            _ => "yylhs".to_owned(),
        };
        let place = format!("{entry}.{}", if is_value { "value" } else { "location" });
        self.code.reference(&place, reference, reference.symbol, out);
    }

    /// The code that replaces the values of a rule's symbols with its result.
    fn ending(&self, rule: &Rule) -> String {
        let (first, is_kept) = (1 - rule.rhs.len() as i64, self.result(rule) == Result::Kept);
        let mut lines = vec![match is_kept {
            true => format!("YYK_SHOW_KEPT ({first})"),
            false => "YYK_SHOW_RESULT ()".to_owned(),
        }];
        for (&symbol, depth) in rule.rhs[usize::from(is_kept)..].iter().rev().zip(0i64..) {
            if self.has_destructor(symbol) {
                lines.push(format!("yyk_top[{}].clear ()", -depth));
            } else if let Some(name) = self.variants.of(symbol) {
                lines.push(format!("YYK_DROP_VALUE ({name}, {})", -depth));
            }
        }
        if let Some(name) = self.variants.of(Symbol::Nonterm(rule.lhs)).filter(|_| !is_kept) {
            lines.push(format!("YYK_STORE_RESULT ({name}, {first})"));
        }
        lines.iter().map(|line| format!("      {line};\n")).collect()
    }

    /// Rules whose symbols have the same types share one ending.
    pub fn write_endings(&self, out: &mut Writer) {
        let endings: IndexSet<String> = self.rules().map(|(_, rule)| self.ending(rule)).collect();
        for (index, ending) in endings.iter().enumerate() {
            writeln!(out, "    yyk_ending_{index}:\n{ending}      break;");
        }
    }

    /// The cases of a switch on the token that recovery inserts. Each leaves its value in `yylhs`.
    pub fn write_default_values(&self, job: &Job<'_>, out: &mut Writer) {
        let values = &self.grammar().declarations.default_values;
        for token in job.recovery.iter().flat_map(|plan| plan.tokens.to_insert()) {
            let Some(value) = values.get(&token) else { continue };
            writeln!(out, "    case {token}:");
            if let Some(name) = self.variants.of(Symbol::Term(token)) {
                writeln!(out, "      YYK_CREATE_TOKEN ({name});");
            }
            let replace = |out: &mut Writer, it: &Reference| self.write_reference(it, out);
            once(out, |out| self.code.copier.braced(value.own(), out, replace));
            out.push("      break;\n");
        }
    }
}

/// Wraps an action, so that a `break` in it ends only the action.
fn once(out: &mut Writer, write: impl FnOnce(&mut Writer)) {
    out.push("      do\n");
    write(out);
    out.push("      while (false);\n");
}
