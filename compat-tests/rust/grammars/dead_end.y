/* After the first A of a `pair`, precedence leaves no move. The error needs no further token. */
%token Plain Saved Stuck Done
%nonassoc A
%type <bool> start
%%
start : Plain pair A       { true }
      | Saved pair A       { true }
      | Saved error Done   { false }
      | Stuck mistake A    { true } ;
pair    : A | A A ;
mistake : error %prec A | error A ;
%%
/// The result, and how many tokens were read.
fn parse(tokens: &[Token]) -> (Result<bool, Failure<bool, core::convert::Infallible>>, usize) {
    let mut read = 0;
    let result = parse_start(crate::spanned(tokens.iter().copied().inspect(|_| read += 1)));
    (result, read)
}

pub fn check() {
    let (result, read) = parse(&[Token::Plain, Token::A, Token::A]);
    assert_eq!((&*result.unwrap_err().to_string(), read), ("1..2: no token can come next", 2));

    let failure = parse(&[Token::Saved, Token::A, Token::A, Token::Done]).0.unwrap_err();
    assert_eq!((failure.errors.len(), failure.partial), (1, Some(false)));

    // Recovery leads to such a state, again and again.
    let failure = parse(&[Token::Stuck, Token::Done]).0.unwrap_err();
    assert_eq!((failure.errors.len(), failure.partial), (1, None));
    let failure = parse(&[Token::Stuck]).0.unwrap_err();
    assert_eq!((failure.errors.len(), failure.partial), (1, None));
}
