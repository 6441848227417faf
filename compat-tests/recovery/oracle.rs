//! Plain parse tables, read with none of recovery's code.

use std::cell::RefCell;

use yakka::backend::{Action, Artifact, Backend, Diagnostics, Job, generate};

/// A cyclic grammar can reduce for ever.
const MOST_STEPS: usize = 100_000;

#[derive(Default)]
pub struct Oracle {
    tokens: Vec<String>,
    actions: Vec<Vec<Action>>,
    gotos: Vec<Vec<Option<usize>>>,
    /// The left side and the length.
    rules: Vec<(usize, usize)>,
}

struct Reader(RefCell<Oracle>);

impl Backend for Reader {
    fn emit(&self, job: &Job<'_>, _: &mut Diagnostics) -> Vec<Artifact> {
        let input = job.input();
        let (tokens, nonterminals) = (input.tokens(), input.nonterminals().len());
        let states = || 0..job.state_count();
        self.0.replace(Oracle {
            actions: states()
                .map(|state| (0..tokens.len()).map(|token| job.action(state, token)).collect())
                .collect(),
            gotos: states()
                .map(|state| (0..nonterminals).map(|symbol| job.goto(state, symbol)).collect())
                .collect(),
            rules: input.rules().iter().map(|rule| (rule.lhs, rule.rhs.len())).collect(),
            tokens: tokens.iter().map(|token| token.name.to_owned()).collect(),
        });
        Vec::new()
    }
}

impl Oracle {
    /// `None` if the grammar is refused.
    pub fn new(text: &str) -> Option<Self> {
        let reader = Reader(RefCell::default());
        generate("oracle.y", text.as_bytes(), &reader).ok()?;
        Some(reader.0.take())
    }

    /// The state after the last token, if all are shifted or accepted.
    pub fn read(&self, input: &[String]) -> Option<usize> {
        let mut columns = input
            .iter()
            .map(|name| self.tokens.iter().position(|it| it == name).unwrap())
            .peekable();
        let mut stack = vec![0];
        for _ in 0..MOST_STEPS {
            let top = *stack.last().unwrap();
            let Some(&column) = columns.peek() else { return Some(top) };
            match self.actions[top][column] {
                Action::Shift(target) => {
                    stack.push(target);
                    columns.next();
                }
                Action::Reduce(rule) => {
                    let (lhs, length) = self.rules[rule];
                    stack.truncate(stack.len() - length);
                    stack.push(self.gotos[*stack.last().unwrap()][lhs].unwrap());
                }
                Action::Accept => return Some(top),
                Action::Error => return None,
            }
        }
        None
    }

    /// The tokens that have an action in a state, sorted.
    pub fn row(&self, state: usize) -> Vec<String> {
        let cells = self.tokens.iter().zip(&self.actions[state]);
        let mut row: Vec<_> = cells
            .filter(|(_, action)| **action != Action::Error)
            .map(|(name, _)| name.clone())
            .collect();
        row.sort();
        row
    }
}
