/* What the action of an `error` rule learns, from a lexer whose errors have `Display`. */
%define api.lexer.error display
%token <u8> Number
%token Plus "+" Semi ";"
%type <Vec<String>> lines
%type <String> line
%%
lines : line* ;
line  : Number "+" Number ";"  { $1.checked_add($3).ok_or("too large")?.to_string() }
      | error ";"              { let text = describe(yy.caught().unwrap(), @1); yy.errok(); text } ;
%%
fn describe(caught: &CaughtError, all: Span) -> String {
    let CaughtError { index, message, span, expected, dropped, .. } = caught;
    format!("{index} {span:?} {message} {expected:?} {dropped:?} {all:?}")
}

fn parse(text: &str) -> Failure<Vec<String>, std::num::ParseIntError> {
    let tokens = text.split(' ').map(|word| match word {
        "+" => Ok(Token::Plus),
        ";" => Ok(Token::Semi),
        _ => word.parse().map(Token::Number),
    });
    parse_lines(crate::spanned(tokens)).unwrap_err()
}

pub fn check() {
    assert_eq!(
        parse("1 2 + ; 1 + ; 1 + 2 ;").partial.unwrap(),
        [
            r#"0 1..2 found Number, expected "+" [Plus] [(Number, 1..2), (Plus, 2..3)] 0..3"#,
            r#"1 6..7 found ";", expected Number [Number] [] 4..7"#,
            "3",
        ]
    );
    assert_eq!(parse("200 + 200 ; 1 ;").partial.unwrap(), ["0 0..4 too large [] [(Number, 4..5)] 0..5"]);
    // The second error of the lexer's is only one more token that is dropped.
    let failure = parse("1 + 999 x ;");
    assert_eq!(
        failure.to_string(),
        "2..3: number too large to fit in target type\n3..4: invalid digit found in string"
    );
    assert_eq!(failure.partial.unwrap(), ["0 2..3 invalid token [] [(Unknown, 2..3), (Unknown, 3..4)] 0..4"]);
}
