//! Uses every item of the released Rust API as an outside crate would, so that a break fails to compile.

use std::cell::RefCell;
use std::collections::HashSet;

use yakka::backend::{
    Action, Artifact, Associativity, Backend, Block, Diagnostics, Fragment, Generator, Input, Job,
    Nonterminal, Output, Packed, Piece, Place, Position, Role, Rule, Step, Symbol, Token, Variable,
    generate,
};
use yakka::{Build, Error};

use crate::support::Scratch;

const GRAMMAR: &[u8] = b"%{ before %}\n%token <int> N 300\n%left '+'\n%type <int> sum\n%%\n\
    sum: N | sum '+' sum %prec '+' { $$ = $1 + @3; } ;\n%% after";

/// Parses with the tables alone, and returns the rules that it reduced.
fn parse(job: &Job<'_>, tokens: &[usize]) -> Option<Vec<usize>> {
    let rules: Vec<Rule<'_>> = job.input().rules();
    let (mut stack, mut reduced, mut next) = (vec![job.start_state(0)], Vec::new(), 0);
    loop {
        let state = *stack.last()?;
        assert!(state < job.state_count());
        let on_token = || job.action(state, tokens.get(next).copied().unwrap_or(0));
        match job.immediate_reduction(state).map_or_else(on_token, Action::Reduce) {
            Action::Shift(target) => (_, next) = (stack.push(target), next + 1),
            Action::Reduce(rule) => {
                stack.truncate(stack.len() - rules[rule].rhs.len());
                stack.push(job.goto(*stack.last()?, rules[rule].lhs)?);
                reduced.push(rule);
            }
            Action::Accept => return Some(reduced),
            Action::Error => return None,
        }
    }
}

/// Holds a `RefCell` and a borrow, since a back end need be neither `Sync` nor `'static`.
struct Reader<'a>(&'a RefCell<Vec<&'static str>>);

impl Backend for Reader<'_> {
    fn check(&self, input: &Input<'_>, _: &mut Diagnostics) {
        self.0.borrow_mut().push("check");
        let tokens: Vec<Token<'_>> = input.tokens();
        let token = |name| tokens.iter().find(|token| token.name == name).unwrap().clone();
        assert_eq!((tokens[0].name, tokens[1].name), ("$end", "error"));
        let Token { code, declared, tag, .. } = token("N");
        assert_eq!((code, declared, tag), (300, true, Some(&b"int"[..])));
        assert_eq!(token("'+'").precedence, Some((1, Associativity::Left)));
        let others = [Associativity::Right, Associativity::Nonassoc, Associativity::Unspecified];
        assert_eq!(HashSet::from(others).len(), 3);
        let Nonterminal { name, tag, .. } = input.nonterminals()[input.starts()[0]].clone();
        assert_eq!((name, tag), ("sum", Some(&b"int"[..])));
        assert_eq!(input.prologues(), [b" before "]);
        assert_eq!(input.trailer(), Some(&b" after"[..]));

        let Rule { lhs, rhs, prec, action, .. } = input.rules()[2].clone();
        assert_eq!(rhs, [Symbol::Nonterminal(lhs), Symbol::Token(prec.unwrap()), rhs[0]]);
        let (Symbol::Token(_) | Symbol::Nonterminal(_)) = rhs[0];
        let fragments = [
            Fragment::Text(b" "),
            Fragment::Value(None),
            Fragment::Text(b" = "),
            Fragment::Value(Some(2)),
            Fragment::Text(b" + "),
            Fragment::Location(Some(0)),
            Fragment::Text(b"; "),
        ];
        assert_eq!(action.unwrap(), fragments);
    }

    fn emit(&self, job: &Job<'_>, _: &mut Diagnostics) -> Vec<Artifact> {
        self.0.borrow_mut().push("emit");
        let (copy, input): (Job<'_>, Input<'_>) = (*job, *job.input());
        let token = |name| input.tokens().iter().position(|token| token.name == name).unwrap();
        let (number, plus) = (token("N"), token("'+'"));
        assert_eq!(parse(&copy, &[number, plus, number, plus, number]).unwrap(), [1, 1, 2, 1, 2]);
        assert_eq!(parse(job, &[number, number]), None);
        [Role::Parser, Role::Interface, Role::Actions].map(|role| Artifact::new(role, "x")).to_vec()
    }
}

#[test]
fn a_back_end_sees_the_grammar_and_its_tables() {
    let calls = RefCell::new(Vec::new());
    let artifacts: Vec<Artifact> = generate("sum.y", GRAMMAR, &Reader(&calls)).unwrap();
    assert_eq!(*calls.borrow(), ["check", "emit"]);
    let Artifact { role, bytes, .. } = artifacts[1].clone();
    assert_eq!((role, bytes, artifacts.len()), (Role::Interface, b"x".to_vec(), 3));
}

struct Refuser;

impl Backend for Refuser {
    fn emit(&self, job: &Job<'_>, out: &mut Diagnostics) -> Vec<Artifact> {
        job.input().refuse(Some(2), "no sums", out);
        job.input().refuse(None, "nor this", &mut Diagnostics::default().clone());
        vec![Artifact::new(Role::Parser, Vec::new())]
    }
}

#[test]
fn a_refusal_is_a_located_error() {
    let error: Error = generate("sum.y", GRAMMAR, &Refuser).unwrap_err();
    assert!(format!("{error:?}").contains("no sums"));
    let error: Box<dyn std::error::Error + Send + Sync> = error.into();
    assert!(error.to_string().starts_with("sum.y:6.10-"), "{error}");
    let recovering = generate("g.y", b"%exact-errors\n%% s: 'a' ;", &Refuser).unwrap_err();
    assert!(recovering.to_string().contains("recovers only by `error` rules"), "{recovering}");
}

/// Compares the packed tables with the plain accessors, and warns at each place that it is shown.
struct Inspector;

impl Backend for Inspector {
    fn emit(&self, job: &Job<'_>, out: &mut Diagnostics) -> Vec<Artifact> {
        fn entry<T: Copy>(table: &Packed<T>, row: usize, column: usize) -> T {
            let cell = table.cells.get(table.offsets[row] + column).copied().flatten();
            cell.filter(|cell| cell.0 == column).map_or(table.defaults[row], |cell| cell.1)
        }
        let (input, actions, gotos) = (job.input(), job.packed_actions(), job.packed_gotos());
        for state in 0..job.state_count() {
            for token in 0..input.tokens().len() {
                assert_eq!(entry(&actions, state, token), job.action(state, token));
            }
            for nonterminal in 0..input.nonterminals().len() {
                assert_eq!(entry(&gotos, state, nonterminal), job.goto(state, nonterminal));
            }
        }
        let Block { qualifier, code, position, .. } = input.blocks()[0].clone();
        assert_eq!((qualifier, code), (Some(&b"top"[..]), &b" first "[..]));
        position.warn("a block", out);
        let Variable { value, position, .. } = input.variable("own").unwrap();
        assert_eq!((value, position.is_none()), ("flag", true));
        let Step { pieces, position, first, symbols, .. } = input.rules()[2].steps[0].clone();
        let Position { file, line, column, .. } = position;
        assert_eq!(
            (file, line, column, first, symbols),
            ("g.y", 5, 18, Some(Place::Stack(2)), 0..3)
        );
        let values =
            [Piece::Value(Place::Result, Some(b"a")), Piece::Value(Place::Stack(0), Some(b"b"))];
        assert_eq!([pieces[1], pieces[3]], values);
        Vec::new()
    }
}

#[test]
fn a_generator_passes_settings_and_returns_warnings() {
    let text =
        b"%code top { first }\n%nonassoc '<'\n%type <a> e\n%%\ne: 'n' {}|e'<'e  { $$ = $<b>3; } ;";
    let generator = Generator::new(&Inspector).define("own", "flag");
    let Output { artifacts, warnings, .. } = generator.run("g.y", text).unwrap();
    assert!(
        artifacts.is_empty() && warnings.contains("g.y:1.12-18: warning: a block"),
        "{warnings}"
    );
    let inlined = b"%rule %inline a: 'a' { f(); } ;\n%%\ns: a { g(); } ;";
    let refusal = generator.run("g.y", inlined).unwrap_err().to_string();
    assert!(refusal.contains("cannot run the actions of inlined rules"), "{refusal}");
}

#[test]
fn a_build_writes_where_it_is_told() {
    let scratch = Scratch::with("unit.y", "%token A\n%% unit: A ;");
    let build: Build = Build::new(scratch.join("unit.y")).output(scratch.join("out/unit.rs"));
    let result: Result<(), Error> = build.clone().run();
    assert!(result.is_ok(), "{build:?}");
    assert!(scratch.read("out/unit.rs").contains("pub fn parse_unit"));
}
