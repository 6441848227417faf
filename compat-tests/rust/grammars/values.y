/* Values: borrowed, moved, lent to mid-rule actions and dropped. */
%{
use std::cell::RefCell;

use crate::spanned;

pub type Log = RefCell<Vec<String>>;

/// Neither `Clone`, `Default` nor `Debug`.
pub struct Noted<'log>(String, &'log Log);

impl Drop for Noted<'_> {
    fn drop(&mut self) {
        self.1.borrow_mut().push(format!("drop {}", self.0));
    }
}

type Word<'text> = &'text str;
%}
%define api.generics {'text, 'log}
%parse-param {log: &'log Log} {count: &mut usize}
%token <&'text str> Name
%token <i64> Number
%type <Vec<&'text str>> names
%type <Word<'text>> word
%type <i64> mixed
%type <Noted<'log>> noted kept
%type <Vec<Span>> places
%start names mixed scoped kept places
%%
names : %empty { Vec::new() }
      | names[before] word { *count += 1; $before.push($word); $before } ;
word  : Name ;

mixed : Number Name Number Number
        <i64>{ *$1 += 1; *$4 += i64::try_from($2.len())?; *$1 * 1000 }[middle]
        Number { $middle + $1 * 100 + $4 * 10 + $6 } ;

scoped : '{' <Noted<'log>>{ Noted("scope".into(), log) } noted '}' { log.borrow_mut().push("end".into()) }
       | '{' error '}' ;
noted  : Name { Noted($1.into(), log) } ;
kept   : noted noted noted ;

places : Name gap Name { vec![@$, @1, @gap, @3, @$] } ;
gap    : %empty ;
%%
pub fn check() {
    use Token::{LeftBrace, Name, Number, RightBrace};
    let (log, mut count) = (Log::default(), 0);
    let text = String::from("a b");
    let names = parse_names(spanned(text.split(' ').map(Name)), &log, &mut count);
    assert_eq!((names, count), (Ok(vec!["a", "b"]), 2));

    let tokens = spanned([Number(1), Name("abc"), Number(9), Number(4), Number(5)]);
    assert_eq!(parse_mixed(tokens, &log, &mut count), Ok(2275));

    // A value that no action takes lives until its rule has been reduced.
    parse_scoped(spanned([LeftBrace, Name("x"), RightBrace]), &log, &mut count).unwrap();
    assert_eq!(log.take(), ["end", "drop scope", "drop x"]);

    let tokens = spanned([LeftBrace, Name("x"), Name("y"), RightBrace]);
    let failure = parse_scoped(tokens, &log, &mut count).unwrap_err();
    assert_eq!(failure.partial, Some(()));
    assert_eq!(log.take(), ["drop x", "drop scope"]);

    let kept = parse_kept(spanned(["a", "b", "c"].map(Name)), &log, &mut count).unwrap();
    assert_eq!(log.take(), ["drop b", "drop c"]);
    drop(kept);
    assert_eq!(log.take(), ["drop a"]);

    let mut abandoned = KeptParser::new();
    abandoned.push(Name("a"), 0..1, &log, &mut count);
    drop(abandoned);
    assert_eq!(log.take(), ["drop a"]);

    let places = parse_places([(Name("a"), 2..3), (Name("b"), 7..9)], &log, &mut count);
    assert_eq!(places, Ok(vec![2..9, 2..3, 3..3, 7..9, 2..9]));
}
