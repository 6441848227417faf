//! The parser's stack as a directly coded function sees it. Its top cells exist only as
//! expressions until they must be handed on, so one that is popped before then is never allocated.

/// The state before a symbol.
#[derive(Clone)]
pub struct StateBefore {
    pub expression: String,
    /// The states of the machine that it can be. Empty if nothing is known while generating.
    pub known: Vec<u32>,
}

/// The fields of a cell, as expressions.
#[derive(Clone)]
pub struct Cell {
    pub state: StateBefore,
    pub value: String,
    /// The start and the end, if the grammar uses positions.
    pub span: Option<(String, String)>,
}

impl Cell {
    /// The arguments by which a function receives it.
    pub fn arguments(&self, with_value: bool) -> String {
        let mut text = format!(" {}", self.state.expression);
        if with_value {
            text += &format!(" {}", self.value);
        }
        if let Some((start, stop)) = &self.span {
            text += &format!(" {start} {stop}");
        }
        text
    }
}

#[derive(Clone)]
pub struct Stack {
    /// The part that is on the heap.
    pub allocated: String,
    pub pending: Vec<Cell>,
}

impl Stack {
    pub fn new(allocated: &str) -> Self {
        Self { allocated: allocated.to_owned(), pending: Vec::new() }
    }

    /// An expression that allocates the pending cells.
    pub fn expression(&self) -> String {
        let push = |below, cell: &Cell| format!("(push {below}{})", cell.arguments(true));
        self.pending.iter().fold(self.allocated.clone(), push)
    }

    pub fn depth(&self) -> String {
        match self.pending.len() {
            0 => format!("{}.depth", self.allocated),
            count => format!("(depth_plus {} {count})", self.allocated),
        }
    }

    /// The end position of the top symbol.
    pub fn stop(&self) -> String {
        match self.pending.last().and_then(|cell| cell.span.as_ref()) {
            Some((_, stop)) => stop.clone(),
            None => format!("{}.stop", self.allocated),
        }
    }

    /// `bind` gives a name to the value of an expression.
    pub fn pop(&mut self, positions: bool, bind: impl FnOnce(&str) -> String) -> Cell {
        self.pending.pop().unwrap_or_else(|| {
            let is_name = !self.allocated.contains('.');
            let cell = if is_name { self.allocated.clone() } else { bind(&self.allocated) };
            self.allocated = format!("{cell}.below");
            Cell {
                state: StateBefore { expression: format!("{cell}.state"), known: Vec::new() },
                value: format!("{cell}.value"),
                span: positions.then(|| (format!("{cell}.start"), format!("{cell}.stop"))),
            }
        })
    }
}
