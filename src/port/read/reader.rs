//! The state of reading one piece of code. Every method gives `None` if the meaning is not certain.

use super::scope::{Pass, Scope, Unit};
use crate::base::ids::Symbol;
use crate::base::source::Span;
use crate::grammar::{Action, Code, Origin, Reference, Rule, Slot};
use crate::port::code::Word;
use crate::port::program::library::Routine;
use crate::port::program::{Expression, Form, Shape, Type, Types, Variable};
use crate::profile::Language;

/// They bound every recursion over words and over trees.
pub const MOST_WORDS: usize = 3000;
const DEEPEST_NESTING: usize = 60;
const DEEPEST_TREE: usize = 100;

/// A place where a symbol gets its value.
#[derive(Clone, Copy)]
pub struct Site<'a> {
    pub result: Symbol,
    pub action: Option<&'a Code>,
    pub symbols: &'a [Symbol],
    pub is_mid_rule: bool,
}

impl<'a> From<&'a Rule> for Site<'a> {
    fn from(rule: &'a Rule) -> Self {
        Self {
            result: Symbol::Nonterm(rule.lhs),
            action: rule.action.as_ref().map(Action::own),
            symbols: &rule.rhs,
            is_mid_rule: matches!(rule.origin, Origin::MidRule { .. }),
        }
    }
}

/// Tells sites apart, but for those that have the same value.
pub type SiteKey = (Symbol, Option<Span>, Option<Symbol>);

impl Site<'_> {
    pub fn key(&self) -> SiteKey {
        (self.result, self.action.map(|code| code.span), self.symbols.first().copied())
    }
}

/// What the code belongs to.
#[derive(Clone, Copy)]
pub enum Host<'r> {
    Rule(Site<'r>),
    Function,
    Lexer,
    Declaration,
}

pub struct Reader<'r, 'a> {
    pub scope: &'r mut Scope<'a>,
    pub words: Vec<Word<'a>>,
    pub at: usize,
    pub host: Host<'r>,
    pub unit: Unit<'a>,
    pub horizon: usize,
    /// The type that the code is to give.
    pub result: Type,
    /// The local variables in scope, the innermost last.
    pub locals: Vec<(&'a str, usize)>,
    /// What each `'a` stands for.
    pub type_variables: Vec<(&'a str, Type)>,
    /// The members of `yylval` that a lexer's action mentions, each with the local that holds it.
    pub token_values: Vec<(&'a str, usize)>,
    pub nesting: usize,
}

impl<'r, 'a> Reader<'r, 'a> {
    pub fn new(scope: &'r mut Scope<'a>, words: Vec<Word<'a>>, unit: Unit<'a>) -> Self {
        Self {
            scope,
            words,
            at: 0,
            host: Host::Declaration,
            unit,
            horizon: usize::MAX,
            result: Type::Unit,
            locals: Vec::new(),
            type_variables: Vec::new(),
            token_values: Vec::new(),
            nesting: 0,
        }
    }

    /// Reads all the words with `read`. If that fails, the types are left as they were.
    pub fn whole(
        &mut self,
        read: impl FnOnce(&mut Self) -> Option<Expression>,
    ) -> Option<Expression> {
        let mark = self.types().mark();
        let found = (self.words.len() <= MOST_WORDS).then(|| read(self)).flatten();
        let found = found.filter(|found| {
            self.is_done() && found.depth() <= DEEPEST_TREE && !self.leaks_tokens()
        });
        if found.is_none() {
            self.types().undo(mark);
        }
        found
    }

    /// Whether a symbol has come to hold a token, through a polymorphic function that the lexer uses too.
    fn leaks_tokens(&self) -> bool {
        let holds_token = |&of: &Type| self.scope.program.types.any(of, |part| part == Type::Token);
        self.unit == Unit::Lexer && self.scope.symbols.values().any(holds_token)
    }

    /// Every cycle of calls passes through here.
    pub fn nested<T>(&mut self, read: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        self.nesting += 1;
        let found = (self.nesting <= DEEPEST_NESTING).then(|| read(self)).flatten();
        self.nesting -= 1;
        found
    }

    /// The locals that `read` declares end with it.
    pub fn scoped<T>(&mut self, read: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let count = self.locals.len();
        let found = self.nested(read);
        self.locals.truncate(count);
        found
    }

    /// Reads all of some other words, and then goes on where it was.
    pub fn aside<T>(
        &mut self,
        words: Vec<Word<'a>>,
        read: impl FnOnce(&mut Self) -> Option<T>,
    ) -> Option<T> {
        let outer = (std::mem::replace(&mut self.words, words), std::mem::take(&mut self.at));
        let found = self.nested(read).filter(|_| self.is_done());
        (self.words, self.at) = outer;
        found
    }

    /// Takes no word if `read` fails.
    pub fn attempt<T>(&mut self, read: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let start = self.at;
        let found = read(self);
        if found.is_none() {
            self.at = start;
        }
        found
    }

    pub fn is_done(&self) -> bool {
        self.at >= self.words.len()
    }

    pub fn next(&mut self) -> Option<Word<'a>> {
        let word = self.words.get(self.at).copied()?;
        self.at += 1;
        Some(word)
    }

    pub fn ahead(&self, distance: usize) -> &'a str {
        self.words.get(self.at + distance).map_or("", |word| word.text)
    }

    pub fn peek(&self) -> &'a str {
        self.ahead(0)
    }

    pub fn name(&mut self) -> Option<&'a str> {
        self.attempt(|this| this.next().filter(Word::is_name).map(|word| word.text))
    }

    /// Takes the words of `phrase` if they come next.
    pub fn take(&mut self, phrase: &str) -> bool {
        let found = phrase.split(' ').enumerate().all(|(index, text)| self.ahead(index) == text);
        if found {
            self.at += phrase.split(' ').count();
        }
        found
    }

    pub fn expect(&mut self, phrase: &str) -> Option<()> {
        self.take(phrase).then_some(())
    }

    /// One item or more, with `separator` between them.
    pub fn separated<T>(
        &mut self,
        separator: &str,
        mut item: impl FnMut(&mut Self) -> Option<T>,
    ) -> Option<Vec<T>> {
        let mut items = vec![item(self)?];
        while self.take(separator) {
            items.push(item(self)?);
        }
        Some(items)
    }

    /// Passes one word, or if that is a bracket, all up to the one that closes it.
    pub fn skip_group(&mut self) {
        let mut depth = 0usize;
        while let Some(word) = self.next() {
            match word.text {
                "(" | "[" | "{" => depth += 1,
                ")" | "]" | "}" => depth = depth.saturating_sub(1),
                _ => {}
            }
            if depth == 0 {
                break;
            }
        }
    }

    /// The level of the binary operator that comes next, if it is `loosest` or tighter.
    pub fn operator(
        &self,
        levels: &[&'static str],
        loosest: usize,
    ) -> Option<(usize, &'static str)> {
        (loosest..levels.len()).find_map(|level| {
            Some((level, levels[level].split(' ').find(|&operator| operator == self.peek())?))
        })
    }

    pub fn language(&self) -> Language {
        self.scope.old.options.language
    }

    pub fn is_final(&self) -> bool {
        self.scope.pass == Pass::Final
    }

    pub fn types(&mut self) -> &mut Types {
        &mut self.scope.program.types
    }

    pub fn resolved(&self, of: Type) -> Type {
        self.scope.program.types.resolve(of)
    }

    pub fn shape(&self, of: Type) -> Option<Shape> {
        self.scope.program.types.shape(of)
    }

    /// The one part of `of`, which is made to have this shape if it is unknown.
    pub fn inside(&mut self, of: Type, shape: Shape) -> Option<Type> {
        let part = self.types().fresh();
        let whole = self.types().build(shape, [part]);
        self.types().unify(of, whole)?;
        Some(self.resolved(part))
    }

    pub fn declare(&mut self, name: &'a str, of: Type) -> usize {
        let local = self.scope.program.add_local(name, of);
        self.locals.push((name, local));
        local
    }

    pub fn local_named(&self, name: &str) -> Option<Expression> {
        self.locals.iter().rfind(|local| local.0 == name).map(|local| self.local(local.1))
    }

    pub fn local(&self, index: usize) -> Expression {
        Form::Variable(Variable::Local(index)).of(self.resolved(self.scope.program.locals[index].1))
    }

    pub fn global(&self, index: usize) -> Expression {
        let of = self.resolved(self.scope.program.globals[index].of);
        Form::Variable(Variable::Global(index)).of(of)
    }

    pub fn type_of(&self, symbol: Symbol) -> Type {
        self.scope.symbols.get(&symbol).map_or(Type::Unit, |&of| self.resolved(of))
    }

    /// `$n`
    pub fn symbol_value(&self, reference: Reference) -> Option<Expression> {
        let Slot::Stack { position: position @ 1.., .. } = reference.slot else { return None };
        let symbol = reference.symbol?;
        // The end of the input has lost its value.
        let is_lost = self.scope.old.grammar.tag(symbol).is_some()
            && !self.scope.symbols.contains_key(&symbol);
        Some(match self.type_of(symbol) {
            _ if is_lost => return None,
            Type::Unit => Expression::nothing(),
            of => Form::Variable(Variable::Symbol(position)).of(of),
        })
    }

    /// The value of a rule that sets none.
    pub fn default_value(&mut self, site: Site<'_>) -> Option<Expression> {
        if self.resolved(self.result) == Type::Unit {
            return Some(Expression::nothing());
        }
        let first = self.type_of(*site.symbols.first()?);
        let value = Form::Variable(Variable::Symbol(1)).of(first);
        if first == Type::Text && self.result == self.scope.string {
            return self.convert(value, self.result);
        }
        self.scope.program.types.are_same(first, self.result).then_some(value)
    }

    /// A call whose arguments have the very types that the routine takes.
    pub fn routine(
        &mut self,
        routine: &'static Routine,
        arguments: impl Into<Vec<Expression>>,
    ) -> Option<Expression> {
        let (arguments, (parameters, result)) = (arguments.into(), routine.signature(self.types()));
        (arguments.len() == parameters.len()).then_some(())?;
        for (argument, parameter) in arguments.iter().zip(parameters) {
            self.types().unify(argument.of, parameter)?;
        }
        Some(Form::Library(routine).with(arguments, self.resolved(result)))
    }

    /// The parameters and the result of a function that is called with `count` arguments.
    pub fn signature(&mut self, signature: Type, count: usize) -> Option<(Vec<Type>, Type)> {
        let mut parts: Vec<Type> = (0..=count).map(|_| self.types().fresh()).collect();
        let wanted = self.types().build(Shape::Function, parts.clone());
        self.types().unify(signature, wanted)?;
        let result = parts.pop()?;
        Some((parts, result))
    }
}
