use super::yy_interface::TokenKind;

/*@slot tables*/
pub type State = u8;
pub const STATES: usize = 2;
pub const RULES: usize = 2;
pub const UNKNOWN: usize = 2;
pub const MAX_DEPTH: usize = usize::MAX;
pub const KEEPS_SPANS: bool = false;
pub const KEEPS_CAUGHT: bool = false;
pub const RECOVERS: bool = false;
pub static KINDS: [TokenKind; 3] = [TokenKind::EndOfInput, TokenKind::Unknown, TokenKind::Unknown];
pub static NAMES: [&str; 3] = ["end of input", "", "unknown token"];
pub static RULE_LENGTHS: [u8; 2] = [2, 0];
pub static RULE_SYMBOLS: [u8; 2] = [0, 1];
pub static STATE_STACKS: [u8; 2] = [0, 0];
pub static SYMBOL_STACKS: [u8; 2] = [0, 0];

pub fn reads(state: usize) -> bool {
    state == 1
}

pub fn action(state: usize, column: usize) -> usize {
    [[5, 5, 5], [2, 0, 0]][state][column]
}

pub fn goto(_state: usize, _symbol: usize) -> usize {
    1
}
/*@end*/
