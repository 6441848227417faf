/* What a `%recover` learns, and how a parser with such a method spells its tokens. */
%token Word Equals "=" Semi ";"
%type <Vec<String>> lines
%type <String> line setting
%recover { yy.caught().map(|it| format!("{} {:?}", it.message, it.dropped)).unwrap() } setting
%%
lines   : line* ;
line    : setting ";" ;
setting : Word "=" Word { "fine".to_owned() } ;
%%
pub fn check() {
    use Token::{Equals, Semi, Word};
    let tokens = [Ok(Word), Ok(Word), Err(()), Ok(Equals), Ok(Semi), Ok(Word), Ok(Equals), Ok(Word), Ok(Semi)];
    let failure = parse_lines::<()>(crate::spanned(tokens)).unwrap_err();
    let first = format!("unexpected Word; expected {}", TokenKind::Equals);
    assert_eq!(failure.errors[0].message(), first);
    let dropped = "[(Word, 1..2), (Unknown, 2..3), (Equals, 3..4)]";
    assert_eq!(failure.partial.unwrap(), [format!("{first} {dropped}"), "fine".to_owned()]);
}
