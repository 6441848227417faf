//! One function for each written action of each instance, however often inlining copies it, and
//! the steps by which the engine runs those of one rule. `menhir_reduce.ml` has their format.

use std::cmp::Reverse;
use std::fmt::Write;

use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use super::types::{Producer, Types, as_name};
use crate::base::ids::Symbol;
use crate::base::source::Span;
use crate::emit::Input;
use crate::emit::ocaml::calls::can_call;
use crate::emit::ocaml::mentions::words;
use crate::emit::ocaml::user_code::UserCode;
use crate::emit::writer::Writer;
use crate::grammar::{Reference, Rule, Slot, Step};
use crate::syntax::ast::Keyword;
use crate::syntax::code::Word;

/// The array is built in parts, since ocamlopt is slow on one long function.
const ACTIONS_PER_PART: usize = 128;

/// Steps that agree in this share a function.
#[derive(PartialEq, Eq, Hash)]
struct Function<'a> {
    text: &'a [u8],
    arguments: Option<&'a str>,
    /// `None` if the code only builds a value, so that no exception can tell where it stands.
    place: Option<Span>,
    result: String,
    /// The lines that bind its values and positions.
    bindings: String,
}

pub struct Actions<'a> {
    input: Input<'a>,
    pub types: Types<'a>,
    functions: IndexMap<Function<'a>, (&'a Rule, &'a Step), FxBuildHasher>,
    pub rule_steps: Vec<u32>,
    /// Empty if nothing is inlined.
    pub steps: Vec<u32>,
}

impl<'a> Actions<'a> {
    pub fn new(input: &Input<'a>) -> Self {
        let types = Types::new(input.grammar);
        let steps_of = |rule: &'a Rule| match &rule.action {
            Some(action) if rule.active => &action.steps[..],
            _ => &[],
        };
        let mut functions = IndexMap::<_, _, FxBuildHasher>::default();
        let mut function_of_step = Vec::new();
        for rule in &input.grammar.rules {
            for step in steps_of(rule) {
                let text = input.source.bytes(step.code.body).trim_ascii();
                let words = words(input.source, step.code.body);
                let has_place =
                    can_call(&words, false) || words.iter().any(|it| it.text.starts_with(b"__"));
                let function = Function {
                    text,
                    arguments: step.arguments.as_deref(),
                    place: has_place.then_some(step.code.span),
                    result: types.of(Producer::of(rule, step)).unwrap_or_default(),
                    bindings: Binder::new(input, &types, rule, step).lines(&words),
                };
                let entry = functions.entry(function);
                function_of_step.push(entry.index());
                entry.or_insert((rule, step));
            }
        }

        // Inference can depend on the order, so this is that of Menhir's query: the library first,
        // and then backwards by name and by place.
        let mut order: Vec<usize> = (0..functions.len()).collect();
        order.sort_by_cached_key(|&index| {
            let (rule, step) = functions[index];
            let (name, span) = (as_name(owner(input, rule, step).as_bytes()), step.code.span);
            Reverse((input.source.is_library(span), name, span))
        });
        let mut numbers = vec![0; order.len()];
        (0..).zip(&order).for_each(|(number, &index)| numbers[index] = number);
        let mut sorted: Vec<_> = numbers.iter().zip(functions).collect();
        sorted.sort_by_key(|&(number, _)| number);

        let inlines = input.grammar.rules.iter().any(|rule| steps_of(rule).len() > 1);
        let mut numbered = function_of_step.into_iter().map(|index| numbers[index]);
        let mut table = StepTable { entries: vec![0, 0], starts: FxHashMap::default() };
        let rule_steps = input.grammar.rules.iter().map(|rule| {
            let steps = steps_of(rule);
            let own: Vec<u32> = numbered.by_ref().take(steps.len()).collect();
            match own[..] {
                [] => 0,
                [only] => only << u32::from(inlines),
                _ => table.add(steps, &own) << 1 | 1,
            }
        });
        Self {
            input: *input,
            rule_steps: rule_steps.collect(),
            steps: if inlines { table.entries } else { Vec::new() },
            functions: sorted.into_iter().map(|(_, function)| function).collect(),
            types,
        }
    }

    pub fn count(&self) -> usize {
        self.functions.len()
    }

    pub fn write(&self, code: &UserCode<'_>, out: &mut Writer) {
        let mut written = FxHashSet::default();
        for (index, (function, &(rule, step))) in self.functions.iter().enumerate() {
            if index % ACTIONS_PER_PART == 0 {
                writeln!(out, "  Yy.define {index} (fun () -> [|");
            }
            // The compiler warns of a piece of code once, and not for each instance.
            let is_copy =
                !written.insert(step.code.span) && !self.input.source.is_library(step.code.span);
            let attribute = if is_copy { "[@ocaml.warning \"-a\"]" } else { "" };
            let owner = owner(&self.input, rule, step)
                .replace(['"', '\'', '{', '\n'], "")
                .replace("*)", "* )")
                .replace("(*", "( *");
            write!(out, "  (* {owner} *)\n  (fun{attribute} _yy0 ->\n{}", function.bindings);
            out.push("    Yy.result (");
            code.step(step, out, |reference| self.variable(reference));
            writeln!(out, " : {}));", function.result);
            if (index + 1) % ACTIONS_PER_PART == 0 || index + 1 == self.count() {
                out.push("  |]);\n");
            }
        }
    }

    fn variable(&self, reference: &Reference) -> String {
        as_name(self.input.source.bytes(reference.span))
    }
}

/// The name of the rule that the step is written in.
fn owner<'a>(input: &Input<'a>, rule: &Rule, step: &'a Step) -> &'a str {
    step.inlined.as_deref().unwrap_or(&input.grammar.nonterminals[rule.lhs].name)
}

/// Whether the rule has one symbol, and an action that only names its value.
pub fn passes_value_on(input: &Input<'_>, rule: &Rule) -> bool {
    let ([_], Some([step])) = (&rule.rhs[..], rule.action.as_ref().map(|it| &it.steps[..])) else {
        return false;
    };
    let body = input.source.bytes(step.code.body).trim_ascii();
    match (&step.bindings[..], &step.arguments) {
        ([only], _) if only.pattern.starts_with('(') => false,
        ([only], Some(arguments)) => body.is_empty() && *arguments == format!("({})", only.pattern),
        ([only], None) if body == only.pattern.as_bytes() => true,
        (_, arguments) => arguments.is_none() && body == b"$1",
    }
}

struct StepTable {
    entries: Vec<u32>,
    starts: FxHashMap<Vec<u32>, u32>,
}

impl StepTable {
    /// Returns the index of the last step. `functions` has one for each.
    fn add(&mut self, steps: &[Step], functions: &[u32]) -> u32 {
        let mut starts = Vec::new();
        for (step, &function) in steps.iter().zip(functions) {
            let parts = step.producers.iter().map(|&slot| match slot {
                Slot::Step(index) => starts[index as usize],
                _ => 1,
            });
            let mut list: Vec<u32> = parts.skip_while(|&part| part == 1).collect();
            list.extend([step.symbols.len() as u32, function]);
            list.reverse();
            list.push(0);
            starts.push(*self.starts.entry(list).or_insert_with_key(|list| {
                self.entries.extend(list);
                (self.entries.len() - list.len()) as u32
            }));
        }
        starts[steps.len() - 1]
    }
}

/// Binds the values and positions that one step names. `_yyN` is the cell N places below the top.
struct Binder<'a> {
    input: &'a Input<'a>,
    types: &'a Types<'a>,
    rule: &'a Rule,
    step: &'a Step,
    deepest: usize,
}

impl<'a> Binder<'a> {
    fn new(input: &'a Input<'a>, types: &'a Types<'a>, rule: &'a Rule, step: &'a Step) -> Self {
        Self { input, types, rule, step, deepest: 0 }
    }

    fn lines(mut self, words: &[Word<'_>]) -> String {
        let (source, step) = (self.input.source, self.step);
        let (mut lines, mut bound) = (String::new(), FxHashSet::default());
        for binding in &step.bindings {
            let pattern = &binding.pattern;
            let is_used =
                step.arguments.is_some() || words.iter().any(|it| it.text == pattern.as_bytes());
            let attribute = if is_used { "" } else { "[@ocaml.warning \"-26-27\"]" };
            let index = step.producers.iter().rposition(|&slot| slot == binding.slot).unwrap_or(0);
            _ = writeln!(lines, "    let{attribute} {pattern} = {} in", self.value(index + 1));
            bound.insert(pattern.clone());
        }
        for reference in &step.code.references {
            let name = as_name(source.bytes(reference.span));
            if bound.insert(name.clone()) {
                _ = writeln!(lines, "    let {name} = {} in", self.reference(reference));
            }
        }
        let cell = |depth: usize| format!("    let _yy{depth} = _yy{}.Yy.below in\n", depth - 1);
        (1..=self.deepest).map(cell).chain([lines]).collect()
    }

    /// The cell of `$number`.
    fn cell(&mut self, number: usize) -> String {
        let depth = self.step.producers.len() - number;
        self.deepest = self.deepest.max(depth);
        format!("_yy{depth}")
    }

    fn producer(&self, number: usize) -> Producer<'a> {
        Producer::at(self.rule, self.step.producers[number - 1])
    }

    fn value(&mut self, number: usize) -> String {
        match self.types.of(self.producer(number)) {
            Some(variable) => format!("(Yy.value {} : {variable})", self.cell(number)),
            None => "()".to_owned(),
        }
    }

    fn reference(&mut self, reference: &Reference) -> String {
        let number = reference.number as usize;
        let Some(keyword) = reference.keyword else { return self.value(number) };
        let (start, stop) = match (reference.slot, self.step.producers.len()) {
            (Slot::Result, 0) => ("_yy0.Yy.stop".to_owned(), "_yy0.Yy.stop".to_owned()),
            (Slot::Result, _) => (format!("{}.Yy.start", self.cell(1)), "_yy0.Yy.stop".to_owned()),
            _ => (
                format!("{}.Yy.start", self.cell(number)),
                format!("{}.Yy.stop", self.cell(number)),
            ),
        };
        match keyword {
            Keyword::StartPos => start,
            Keyword::EndPos => stop,
            Keyword::StartOfs => format!("Yy.offset {start}"),
            Keyword::EndOfs => format!("Yy.offset {stop}"),
            Keyword::Loc => format!("({start}, {stop})"),
            Keyword::SymbolStartPos => self.first_token(),
            Keyword::SymbolStartOfs => format!("Yy.offset {}", self.first_token()),
            Keyword::SymbolLoc => format!("({}, {stop})", self.first_token()),
            Keyword::SyntaxError => unreachable!("the check refuses it"),
        }
    }

    /// The start of the first part that is not empty, or else the end of the step.
    fn first_token(&mut self) -> String {
        let mut text = "(".to_owned();
        for number in 1..=self.step.producers.len() {
            let cell = self.cell(number);
            if !self.types.is_nullable(self.producer(number)) {
                return format!("{text}{cell}.Yy.start)");
            }
            _ = write!(
                text,
                "if Yy.differ {cell}.Yy.start {cell}.Yy.stop then {cell}.Yy.start else "
            );
        }
        text + "_yy0.Yy.stop)"
    }
}

/// The type variable of each start symbol.
pub fn start_variables(input: &Input<'_>, types: &Types<'_>) -> Vec<String> {
    let symbols = input.grammar.entries.iter().map(|entry| Symbol::Nonterm(entry.symbol));
    symbols.filter_map(|symbol| types.of(Producer::Symbol(symbol))).collect()
}
