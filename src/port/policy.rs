//! The settings that make the target's dialect build the tables that the old one built.

use super::goal::Goal;
use crate::analysis::Built;
use crate::base::diagnostic::Diagnostics;
use crate::options::{Engine, Options, Request, named};
use crate::profile::{Language, Resolution};
use crate::resolve::{Action, Conflicts, Decision};
use crate::syntax::ast::Ast;
use crate::syntax::directives::RECOVERY;

pub struct Policy {
    /// Each with the reason for it.
    flags: Vec<(String, &'static str)>,
    pub engine: Engine,
    /// The engine that the new grammar has unless it is told otherwise.
    usual_engine: Engine,
    /// What `%expect` is to say.
    pub conflicts: Conflicts,
    /// `conflicts` comes from the new tables.
    pub is_counted: bool,
}

impl Policy {
    pub fn new(old: &Built<'_>, goal: Goal<'_>) -> Self {
        let (options, no_declarations) = (old.options, Ast::default());
        let ast = if goal.keeps_code(old) { old.ast } else { &no_declarations };
        let read = |request: Request| {
            Options::new(
                &request,
                (goal.target(), None),
                old.source,
                ast,
                &mut Diagnostics::default(),
            )
        };
        let usual = read(Request::default());
        let request = Request {
            method: Some(options.method),
            exact_errors: options.recovers,
            ..Request::default()
        };
        let (wanted, given) = (options.profile, read(request).profile);

        let mut flags = Vec::new();
        if goal.language != Language::Rust && is_mly(goal) != (goal.language == Language::Ocaml) {
            let name = if goal.language == Language::C { "c" } else { "ocaml" };
            flags.push((format!("--target {name}"), ""));
        }
        if options.method != usual.method {
            flags.push((format!("--method {}", options.method.name()), ""));
        }
        if options.repair && !usual.repair {
            flags.push(("--repair".to_owned(), ""));
        }
        let is_declared = old.ast.directives().any(|it| named(RECOVERY, it.name).is_some());
        if options.recovers && !(options.repair || is_declared || usual.recovers) {
            flags.push(("--exact-errors".to_owned(), ""));
        }
        let budget = options.defines.get("parse.repair.budget");
        if let Some(budget) = budget.filter(|_| usual.defines.get("parse.repair.budget").is_none())
        {
            flags.push((format!("-D parse.repair.budget={}", budget.value), ""));
        }

        let decisions = || old.rows.resolved.decisions.iter().flatten();
        let forbids = decisions().any(|decision| decision.chosen == Action::Error);
        let loses_nonassoc = old.rows.states().any(|state| old.rows.loses_nonassoc(state));
        let is_ranked = |decision: &Decision| {
            let mut rules = decision.reductions.iter().map(|&(rule, _)| &old.grammar.rules[rule]);
            decision.has_shift
                && old.grammar.terminals[decision.token].precedence.is_some()
                && rules.any(|rule| rule.precedence.is_some())
        };
        let mut keep = |variable: &str, value: &str, differs: bool, matters: bool, reason| {
            if differs && (matters || options.defines.get(variable).is_some()) {
                flags.push((format!("-D {variable}={value}"), if matters { reason } else { "" }));
            }
        };
        keep(
            "lr.resolution",
            if wanted.conflicts == Resolution::Bison { "bison" } else { "berkeley" },
            wanted.conflicts != given.conflicts,
            decisions().any(|each| each.reductions.len() > 1 && is_ranked(each)),
            "precedence settles a token that several rules compete for as before",
        );
        keep(
            "lr.nonassoc",
            if loses_nonassoc { "lax" } else { "strict" },
            loses_nonassoc == given.strict_nonassoc,
            forbids,
            if loses_nonassoc {
                "the old tool lost some %nonassoc errors, and so does the port"
            } else {
                "no %nonassoc error is lost"
            },
        );
        keep(
            "lr.default-reduction",
            wanted.default_reductions.name(),
            wanted.default_reductions != given.default_reductions,
            loses_nonassoc || old.has_error_rules(),
            "errors are found in the same states as before",
        );
        keep(
            "lr.keep-useless-rule",
            if wanted.drops_useless_rules { "false" } else { "true" },
            wanted.drops_useless_rules != given.drops_useless_rules,
            old.grammar
                .nonterminals
                .iter()
                .any(|symbol| !symbol.productive && !symbol.rules.is_empty()),
            "rules that derive no sentence play the same part in conflicts as before",
        );
        let conflicts = old.rows.resolved.conflicts();
        Self {
            flags,
            engine: options.engine,
            usual_engine: usual.engine,
            conflicts,
            is_counted: false,
        }
    }

    /// The line that passes the flags, if there are any.
    pub fn comment(&self) -> Option<String> {
        let engine = Engine::NAMES[self.engine as usize].0;
        let engine = (self.engine != self.usual_engine).then(|| format!("--engine {engine}"));
        let flags: Vec<&str> =
            self.flags.iter().map(|(flag, _)| flag).chain(&engine).map(String::as_str).collect();
        (!flags.is_empty()).then(|| format!("/* yakka: {} */\n", flags.join(" ")))
    }

    /// Why each flag that the user never gave is there.
    pub fn reasons(&self, old: &Built<'_>) -> Vec<String> {
        let needed = self.flags.iter().filter(|(_, reason)| !reason.is_empty());
        let engine = (self.engine != old.options.engine).then(|| {
            "--engine fast is set, since the tables are too big for OCaml's Parsing engine"
                .to_owned()
        });
        needed.map(|(flag, reason)| format!("{flag} is set: {reason}")).chain(engine).collect()
    }
}

fn is_mly(goal: Goal<'_>) -> bool {
    goal.output.extension().is_some_and(|extension| extension == "mly")
}
