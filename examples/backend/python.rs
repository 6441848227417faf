//! Writes the engine, then the user's code, the actions and the tables.

use yakka::backend::{
    Action, ActionLanguage, Artifact, Backend, Diagnostics, Input, Job, Packed, Piece, Place, Role,
    Rule, Step,
};

static PYTHON: ActionLanguage = ActionLanguage::new()
    .comments(&[("#", "\n")])
    .strings(&["\"\"\"", "'''", "\"", "'"])
    .library(include_str!("library.y"));

/// Names the function that parses.
const ENTRY: &str = "api.entry";

pub struct Python;

impl Backend for Python {
    fn language(&self) -> Option<&'static ActionLanguage> {
        Some(&PYTHON)
    }

    fn runs_steps(&self) -> bool {
        true
    }

    fn extension(&self, _: Role) -> &str {
        "py"
    }

    fn check(&self, input: &Input<'_>, out: &mut Diagnostics) {
        input.refuse_other_variables(&[ENTRY], out);
        if input.starts().len() > 1 {
            input.refuse(None, "a Python parser has one start symbol", out);
        }
        for block in input.blocks().iter().filter(|block| block.qualifier.is_some()) {
            block.position.warn("Python has one place for code, so the qualifier is ignored", out);
        }
        for step in input.rules().iter().flat_map(|rule| &rule.steps) {
            if step.pieces.iter().any(|piece| matches!(piece, Piece::Location(_))) {
                step.position.refuse("a Python parser has no locations", out);
            }
        }
    }

    fn emit(&self, job: &Job<'_>, _: &mut Diagnostics) -> Vec<Artifact> {
        let (input, rules) = (job.input(), job.input().rules());
        let mut file = include_bytes!("engine.py").to_vec();
        for block in input.blocks() {
            file.extend([b"\n\n", block.code.trim_ascii(), b"\n"].concat());
        }
        for (number, rule) in rules.iter().enumerate() {
            for (index, step) in rule.steps.iter().enumerate() {
                file.extend(function(&step_name(number, index), step));
            }
        }
        file.extend(tables(job, &rules).bytes());
        let entry = input.variable(ENTRY).map_or("parse", |variable| variable.value);
        file.extend(format!("\n{entry} = TABLES.parse\n").bytes());
        file.extend(input.trailer().unwrap_or_default());
        vec![Artifact::new(Role::Parser, file)]
    }
}

fn step_name(rule: usize, index: usize) -> String {
    format!("_rule_{rule}_{index}")
}

fn value(place: Place) -> String {
    match place {
        Place::Result => "yy.value".to_owned(),
        Place::Stack(depth) => format!("yy.values[-{}]", depth + 1),
        Place::Step(index) => format!("yy.results[{index}]"),
    }
}

/// The code keeps the columns that it has in the grammar, since Python minds them.
fn function(name: &str, step: &Step<'_>) -> Vec<u8> {
    let mut code = vec![b' '; step.position.column];
    for piece in &step.pieces {
        match *piece {
            Piece::Value(place, _) => code.extend(value(place).bytes()),
            Piece::Text(text) => code.extend(text),
            _ => {}
        }
    }
    let mut lines = code.split(|&byte| byte == b'\n').map(<[u8]>::trim_ascii);
    if lines.all(|line| line.is_empty() || line.starts_with(b"#")) {
        code = b"    pass".to_vec();
    }
    let head = format!("\n\ndef {name}(yy: Parser) -> None:  # line {}\n", step.position.line);
    [head.as_bytes(), code.trim_ascii_end(), b"\n"].concat()
}

fn tables(job: &Job<'_>, rules: &[Rule<'_>]) -> String {
    let tokens = job.input().tokens();
    let names = tokens.iter().enumerate().map(|(number, token)| {
        let escaped = token.name.chars().map(|letter| match letter {
            '"' | '\\' => format!("\\{letter}"),
            _ if letter.is_control() => format!("\\u{:04x}", u32::from(letter)),
            _ => letter.to_string(),
        });
        format!("\"{}\": {number}", escaped.collect::<String>())
    });
    let rules = rules.iter().enumerate().map(|(number, rule)| {
        let steps = rule.steps.iter().enumerate().map(|(index, step)| {
            let first = step.first.map_or("None".to_owned(), value);
            format!("(lambda yy: {first}, {})", step_name(number, index))
        });
        format!(
            "Rule({}, {}, [{}])",
            rule.lhs,
            rule.rhs.len(),
            steps.collect::<Vec<_>>().join(", ")
        )
    });
    let action = |action: Action| match action {
        Action::Shift(state) => format!("(SHIFT, {state})"),
        Action::Reduce(rule) => format!("(REDUCE, {rule})"),
        Action::Accept => "(ACCEPT, 0)".to_owned(),
        Action::Error => "(ERROR, 0)".to_owned(),
    };
    // Like bison's, the parser reads no token in a state where every token is an error.
    let immediate = (0..job.state_count()).map(|state| match job.immediate_reduction(state) {
        Some(rule) => action(Action::Reduce(rule)),
        None if (0..tokens.len()).all(|token| job.action(state, token) == Action::Error) => {
            action(Action::Error)
        }
        None => "None".to_owned(),
    });
    format!(
        "\n\nTABLES = Tables(\n    tokens={{{}}},\n    rules=[{}],\n    start={},\n    \
         immediate=[{}],\n    actions={},\n    gotos={},\n)\n",
        lines(names),
        lines(rules),
        job.start_state(0),
        lines(immediate),
        packed(&job.packed_actions(), action),
        packed(&job.packed_gotos(), |state| state.unwrap_or(0).to_string()),
    )
}

fn packed<T: Copy>(table: &Packed<T>, show: impl Fn(T) -> String) -> String {
    let cell = |cell: &Option<(usize, T)>| match *cell {
        Some((column, value)) => format!("({column}, {})", show(value)),
        None => "None".to_owned(),
    };
    format!(
        "Packed([{}], [{}], [{}])",
        lines(table.defaults.iter().map(|&value| show(value))),
        lines(table.offsets.iter().map(usize::to_string)),
        lines(table.cells.iter().map(cell)),
    )
}

/// The items of a Python list, in lines of at most 100 columns where they fit.
fn lines(items: impl Iterator<Item = String>) -> String {
    let (mut text, mut column) = (String::new(), usize::MAX);
    for item in items {
        if column.saturating_add(item.len() + 2) > 100 {
            text += "\n       ";
            column = 7;
        }
        text += &format!(" {item},");
        column += item.len() + 2;
    }
    text + "\n    "
}
