/* Every kind of error, and what actions can ask of the parser. */
%token <String> Number
%token Less "<" Plus "+" Semi ";" Open "(" Close ")" Quit Abort Odd Never
%nonassoc "<"
%left "+"
%type <Vec<u8>> lines
%type <u8> sum
%type <bool> stubborn early
%start lines stubborn early
%%
lines : %empty              { Vec::new() }
      | lines sum ";"       { $1.push($2); $1 }
      | lines error ";"     { yy.errok(); $1 }
      | lines command ;
command : Quit              { yy.accept() }
        | Abort             { yy.abort() } ;
sum   : Number              { $1.parse()? }
      | sum "+" sum         { $1.checked_add($3).ok_or("too large")? }
      | sum "<" sum         { u8::from($1 < $3) }
      | "(" sum ")"         { if $2 == 0 { yy.error(); } $2 }
      | Odd sum ")"         { if $2 & 1 == 0 { yy.report("not odd"); } $2 } ;

stubborn : Quit { true } | error { return Err("no way".into()) } ;
early    : command Quit { true } ;
%%
fn lex(text: &str) -> impl Iterator<Item = (Result<Token, char>, Span)> + '_ {
    crate::spanned(text.split(' ').map(|word| match word {
        "<" => Ok(Token::Less),
        "+" => Ok(Token::Plus),
        ";" => Ok(Token::Semi),
        "(" => Ok(Token::Open),
        ")" => Ok(Token::Close),
        "quit" => Ok(Token::Quit),
        "abort" => Ok(Token::Abort),
        "odd" => Ok(Token::Odd),
        "?" => Err('?'),
        _ => Ok(Token::Number(word.into())),
    }))
}

fn fails(text: &str, partial: Option<&[u8]>, messages: &str) {
    let failure = parse_lines(lex(text)).unwrap_err();
    assert_eq!((failure.partial.as_deref(), &*failure.to_string()), (partial, messages));
}

fn boxed(text: &str) -> Result<Vec<u8>, Box<dyn std::error::Error + Send + Sync>> {
    Ok(parse_lines(lex(text))?)
}

pub fn check() {
    assert_eq!(parse_lines(lex("1 + 2 ; 3 ;")), Ok(vec![3, 3]));
    // The state after `sum` is shared by both contexts, and reduces by default.
    fails("( 1 + 2 ; 3 ;", Some(&[3]), r#"4..5: found ";", expected "<", "+" or ")""#);
    fails("1 + 2 ) ; 3 ;", Some(&[3]), r#"3..4: found ")", expected "<", "+" or ";""#);
    fails("1 < 2 ) ;", Some(&[]), r#"3..4: found ")", expected "+" or ";""#);
    fails("1 +", None, r#"2..2: found end of input, expected Number, "(" or Odd"#);
    fails("+ ;", Some(&[]), r#"0..1: found "+", expected Number, "(", Quit, Abort, Odd or end of input"#);

    fails("1 ? ? ; 2 ;", Some(&[2]), "1..2: invalid token: '?'\n2..3: invalid token: '?'");
    fails("1 ; 200 + 200 ; 2 ;", Some(&[1, 2]), "2..5: too large");
    fails("x ; 2 ;", Some(&[2]), "0..1: invalid digit found in string");
    fails("1 + ( 0 ) ; 2 ;", Some(&[2]), "2..5: syntax error");
    fails("odd 4 ) ;", Some(&[4]), "0..3: not odd");
    fails("1 ; abort 2 ;", None, "2..3: syntax error");
    assert_eq!(parse_lines(lex("1 ; quit + +")), Ok(vec![1]));
    assert_eq!(parse_early(lex("quit quit")).unwrap_err().to_string(), "0..1: syntax error");

    let failure = parse_stubborn(lex("+")).unwrap_err();
    assert!(failure.partial.is_none() && failure.errors.len() <= 3, "{failure}");

    assert!(boxed("1 1").unwrap_err().to_string().starts_with("1..2: found Number"));
    let failure = parse_lines([(Token::Never, 4..9)]).unwrap_err();
    let ParseError::Syntax { found, span, expected, .. } = &failure.errors[0] else { panic!() };
    assert_eq!((*found, span, expected.len()), (TokenKind::Never, &(4..9), 6));
}
