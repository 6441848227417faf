/* Names that Rust does not allow, and text that must stay text. */
%token if self Self a.b a_b Plus Unknown EndOfInput UPPER_CASE
%token Odd "*/ \"q\" \\ `x` {} \n" Lambda "λ"
%left UNUSED
%start my-start.rule
%%
my-start.rule : if self Self a.b a_b Plus '+' 'a' 'A' "<=" "else if" '\n' '\200' '`' '1'
                Unknown EndOfInput UPPER_CASE Lambda type ;
type : Odd %prec UNUSED
       { let brace @ '}' = '}' else { unreachable!() }; assert_eq!(format!("{brace} $1"), r#"} $1"#) } ;
%%
pub fn check() {
    use Token::*;
    let mut tokens = vec![
        r#if, self_, Self_, a_b_, a_b, Plus, Plus_, A, A_, LessEquals, ElseSpaceIf, Newline, X80,
        Backquote, _1, Unknown, EndOfInput, UPPER_CASE, Lambda,
    ];
    let failure = parse_my_start_rule(crate::spanned(tokens.clone())).unwrap_err();
    assert_eq!(failure.errors[0].message(), r#"found end of input, expected "*/ \"q\" \\ `x` {} \n""#);
    tokens.push(Odd);
    assert_eq!(MyStartRuleParser::new().parse(crate::spanned(tokens)), Ok(()));
    let names = [TokenKind::Lambda, TokenKind::Plus_, TokenKind::Unknown_].map(TokenKind::name);
    assert_eq!(names, ["\"λ\"", "'+'", "unknown token"]);
}
