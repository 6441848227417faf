//! The methods of a ported lexer. A port gets the sections that it uses, each from its marked line on.

use logos::Logos;

//- Lexer
pub struct Lexer<'a> {
    input: &'a [u8],
    /// The last match.
    start: usize,
    end: usize,
}

//- the_methods
impl<'a> Lexer<'a> {
    //- new
    pub fn new(input: &'a [u8]) -> Self {
        Self { input, start: 0, end: 0 }
    }

    //- span
    /// Where the last match is, in bytes.
    pub fn span(&self) -> std::ops::Range<usize> {
        self.start..self.end
    }

    //- scan
    /// Takes the longest match of the patterns of `T`.
    fn scan<T: Logos<'a, Source = [u8], Extras = ()>>(&mut self, at_end: T, no_match: T) -> T {
        self.start = self.end;
        let mut lexer = T::lexer(&self.input[self.start..]);
        match lexer.next() {
            Some(Ok(rule)) => {
                self.end += lexer.span().end;
                rule
            }
            Some(Err(_)) => no_match,
            None => at_end,
        }
    }

    //- at_line_start
    fn at_line_start(&self) -> bool {
        matches!(self.input[..self.end], [] | [.., b'\n'])
    }

    //- lexeme
    fn lexeme(&self) -> String {
        String::from_utf8_lossy(&self.input[self.span()]).into_owned()
    }

    //- lexeme_length
    fn lexeme_length(&self) -> i64 {
        self.span().len() as i64
    }

    //- lexeme_part
    fn lexeme_part(&self, from: i64, to: i64) -> String {
        String::from_utf8_lossy(&self.input[self.span()][from as usize..to as usize]).into_owned()
    }

    //- lexeme_byte
    fn lexeme_byte(&self, at: i64) -> u8 {
        self.input[self.span()].get(at as usize).copied().unwrap_or(0)
    }

    //- lexeme_skip
    /// Passes the bytes that are in `set`, or with `false` those that are not.
    fn lexeme_skip(&self, from: i64, set: &str, inside: bool) -> i64 {
        let rest = self.input[self.span()][from as usize..].iter();
        from + rest.take_while(|byte| set.as_bytes().contains(byte) == inside).count() as i64
    }

    //- echo
    fn echo(&self) {
        _ = std::io::Write::write_all(&mut std::io::stdout(), &self.input[self.span()]);
    }

    //- the_end
}
