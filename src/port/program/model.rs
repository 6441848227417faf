//! All that the trees refer to: types, functions, globals and constants.

use super::tree::{Expression, Pattern};
use super::types::{Shape, Type, Types};

#[derive(Default)]
pub struct Program {
    pub types: Types,
    pub definitions: Vec<Definition>,
    pub members: Vec<Member>,
    pub functions: Vec<Function>,
    pub globals: Vec<Global>,
    pub constants: Vec<Constant>,
    /// The name and the type of each local variable.
    pub locals: Vec<(String, Type)>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    /// Nothing is known of it.
    Opaque,
    /// OCaml's variant or record, read from its definition.
    Declared,
    /// The same, pieced together from the constructors or fields that the code uses.
    Inferred,
    Struct,
    Union,
}

pub struct Definition {
    pub name: String,
    /// What it stands for, in words.
    pub original: String,
    pub parameters: usize,
    pub kind: Kind,
    pub members: Vec<usize>,
}

/// A constructor or a field.
pub struct Member {
    pub name: String,
    pub is_field: bool,
    pub owner: Type,
    /// A constructor holds [`Type::Unit`], one value, or a tuple.
    pub held: Type,
}

/// The locations that an OCaml function asks `Parsing` for. In the port they are its last argument.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Locations {
    #[default]
    None,
    Rule,
    /// A list: that of the rule, then those of its symbols.
    All,
}

pub struct Function {
    pub name: String,
    /// It has the shape of a function once a use or a declaration has been read.
    pub signature: Type,
    pub parameter_names: Vec<String>,
    /// A declaration gives the signature, so arguments are converted to it.
    pub is_declared: bool,
    /// It may raise an exception, so in Rust it gives a `Result`.
    pub can_fail: bool,
    /// It always raised an exception. In the port it gives the message.
    pub gives_message: bool,
    pub locations: Locations,
    /// Its definition in the grammar or the lexer.
    pub original: Option<String>,
    pub body: Option<Body>,
}

#[derive(Clone)]
pub struct Body {
    pub parameters: Vec<Pattern>,
    pub value: Expression,
}

pub struct Global {
    pub name: String,
    pub of: Type,
    pub is_declared: bool,
    /// `None` if the code that was read does not show it.
    pub initial: Option<Expression>,
}

pub struct Constant {
    pub name: String,
    /// A literal.
    pub value: Expression,
}

impl Program {
    pub fn define(&mut self, name: &str, original: String, kind: Kind) -> Type {
        let name = name.to_owned();
        self.definitions.push(Definition { name, original, parameters: 0, kind, members: vec![] });
        self.types.build(Shape::Named(self.definitions.len() - 1), [])
    }

    pub fn definition(&self, of: Type) -> Option<usize> {
        let Shape::Named(index) = self.types.shape(of)? else { return None };
        Some(index)
    }

    /// Adds a member, and lists it under its owner if that is known.
    pub fn add_member(&mut self, name: &str, is_field: bool, owner: Type, held: Type) -> usize {
        let index = self.members.len();
        self.members.push(Member { name: name.to_owned(), is_field, owner, held });
        if let Some(owner) = self.definition(owner) {
            self.definitions[owner].members.push(index);
        }
        index
    }

    pub fn member_named(&self, owner: Type, name: &str) -> Option<usize> {
        let members = &self.definitions[self.definition(owner)?].members;
        members.iter().copied().find(|&member| self.members[member].name == name)
    }

    pub fn add_function(&mut self, name: &str) -> usize {
        self.functions.push(Function {
            name: name.to_owned(),
            signature: self.types.fresh(),
            parameter_names: Vec::new(),
            is_declared: false,
            can_fail: false,
            gives_message: false,
            locations: Locations::None,
            original: None,
            body: None,
        });
        self.functions.len() - 1
    }

    /// The parameters and the result.
    pub fn signature(&self, function: usize) -> Option<(&[Type], Type)> {
        let parts = self.types.parts(self.functions[function].signature, Shape::Function)?;
        parts.split_last().map(|(&result, parameters)| (parameters, result))
    }

    pub fn add_global(&mut self, name: &str, of: Option<Type>) -> usize {
        let (is_declared, of) = (of.is_some(), of.unwrap_or_else(|| self.types.fresh()));
        self.globals.push(Global { name: name.to_owned(), of, is_declared, initial: None });
        self.globals.len() - 1
    }

    pub fn add_constant(&mut self, name: &str, value: Expression) -> usize {
        self.constants.push(Constant { name: name.to_owned(), value });
        self.constants.len() - 1
    }

    pub fn add_local(&mut self, name: &str, of: Type) -> usize {
        self.locals.push((name.to_owned(), of));
        self.locals.len() - 1
    }

    /// The words of a name for a type, such as `node_pointer`.
    pub fn type_name(&self, of: Type) -> String {
        let Some((shape, parts)) = self.types.view(of) else {
            return format!("{:?}", self.types.resolve(of)).to_lowercase();
        };
        let own = match shape {
            Shape::Named(index) => self.definitions[index].name.clone(),
            _ => format!("{shape:?}").to_lowercase(),
        };
        parts.iter().map(|&part| self.type_name(part)).chain([own]).collect::<Vec<_>>().join("_")
    }

    /// The values that a member holds: none, one, or the parts of a constructor's tuple.
    pub fn fields_of(&self, member: usize) -> Vec<Type> {
        let Member { held, is_field, .. } = self.members[member];
        match self.types.parts(held, Shape::Tuple) {
            Some(parts) if !is_field => parts.to_vec(),
            _ if !is_field && self.types.resolve(held) == Type::Unit => Vec::new(),
            _ => vec![held],
        }
    }
}

/// The trees of a lexer.
#[derive(Default)]
pub struct LexerCode {
    pub entries: Vec<EntrySignature>,
    /// The entry point that the parser calls.
    pub main: usize,
    /// The global that holds the start condition, and the constant for each condition.
    pub condition: usize,
    pub conditions: Vec<usize>,
    /// For each rule, its translation if it has one.
    pub actions: Vec<Option<Expression>>,
    /// For each rule, what follows its hole in a port that does not stop there.
    pub stand_ins: Vec<Expression>,
}

pub struct EntrySignature {
    /// Indices of locals.
    pub parameters: Vec<usize>,
    pub result: Type,
}
