//! The lexer of `calc.y`, written again from the table that `yakka port` prints.

use std::ops::Range;

use crate::calc::Token;

pub fn tokens(text: &str) -> impl Iterator<Item = (Result<Token, String>, Range<usize>)> {
    let in_number = |byte: &u8| byte.is_ascii_digit() || *byte == b'.';
    let words = text.as_bytes().chunk_by(move |one, next| in_number(one) && in_number(next));
    let spanned = words.scan(0, |end, word| {
        *end += word.len();
        Some((word, *end - word.len()..*end))
    });
    spanned.filter(|(word, _)| word != b" ").map(|(word, span)| (token(word), span))
}

fn token(word: &[u8]) -> Result<Token, String> {
    Ok(match word[0] {
        letter @ b'a'..=b'z' => Token::LETTER((letter - b'a').into()),
        b'?' => Token::QUESTION,
        b':' => Token::COLON,
        b'<' => Token::LESS,
        b'>' => Token::GREATER,
        b'+' => Token::PLUS,
        b'-' => Token::MINUS,
        b'*' => Token::STAR,
        b'/' => Token::SLASH,
        b'%' => Token::PERCENT,
        b'^' => Token::CARET,
        b'\n' => Token::NEWLINE,
        b'=' => Token::EQUAL,
        b'(' => Token::LPAREN,
        b')' => Token::RPAREN,
        _ => {
            let text = String::from_utf8_lossy(word);
            Token::NUMBER(text.parse().map_err(|_| text)?)
        }
    })
}
