/* The push interface, feedback to the lexer, and depth. */
%define parse.max-depth 3000000
%parse-param {types: &mut Vec<char>}
%token <char> Name Type
%token Typedef
%type <usize> items nest list
%start items nest list
%%
items : %empty { 0 }
      | items Typedef Name ';' { types.push($3); $1 }
      | items Type Name ';' { $1 + 1 } ;
nest  : '(' nest ')' { $2 + 1 } | %empty { 0 } ;
list  : Name list { $2 + 1 } | Name { 1 } ;
%%
use std::iter::repeat_n;

fn nested(depth: usize) -> impl Iterator<Item = (Token, Span)> {
    crate::spanned(repeat_n(Token::LeftParen, depth).chain(repeat_n(Token::RightParen, depth)))
}

pub fn check() {
    let (mut parser, mut types) = (ItemsParser::new(), Vec::new());
    assert_eq!(parser.expected(), [TokenKind::Type, TokenKind::Typedef, TokenKind::EndOfInput]);
    for (at, letter) in "!t;tx;".char_indices() {
        let token = match letter {
            '!' => Token::Typedef,
            ';' => Token::Semicolon,
            _ if types.contains(&letter) => Token::Type(letter),
            _ => Token::Name(letter),
        };
        assert!(parser.expected().iter().any(|kind| format!("{token:?}").starts_with(&format!("{kind:?}"))));
        assert_eq!(parser.push(token, at..at + 1, &mut types), Progress::More);
    }
    assert_eq!(parser.finish(&mut types), Ok(1));

    let mut parser = ItemsParser::default();
    assert_eq!(parser.push(Err("bad"), 0..1, &mut types), Progress::Done);
    assert_eq!(parser.push(Ok(Token::Typedef), 1..2, &mut types), Progress::Done);
    assert_eq!((parser.errors().len(), parser.expected().len()), (1, 0));
    assert_eq!(parser.finish(&mut types).unwrap_err().to_string(), "0..1: invalid token: \"bad\"");

    let mut parser = NestParser::new();
    parser.push(Token::LeftParen, 0..1, &mut types);
    assert_eq!(parser.parse(crate::spanned([Token::RightParen]), &mut types), Ok(1));

    assert_eq!(parse_nest(nested(1_000_000), &mut types), Ok(1_000_000));
    assert_eq!(NestParser::new().max_depth(11).parse(nested(10), &mut types), Ok(10));
    let failure = NestParser::new().max_depth(11).parse(nested(50), &mut types).unwrap_err();
    assert_eq!(failure.to_string(), "11..12: nested too deeply");
    let failure = parse_nest(nested(usize::MAX), &mut types).unwrap_err();
    assert_eq!(*failure.errors[0].span(), 3_000_000..3_000_001);

    // The wrong token folds the whole list before it is found out.
    let names = repeat_n(Token::Name('a'), 100_000).chain([Token::Typedef]);
    let failure = parse_list(crate::spanned(names), &mut types).unwrap_err();
    assert_eq!(failure.errors[0].message(), "found Typedef, expected Name or end of input");
}
