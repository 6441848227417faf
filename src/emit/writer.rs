//! A growing file that knows which line it is on.

use std::fmt;

use crate::base::source::Source;
use crate::grammar::{Code, Reference};

/// Bounds the padding, which would otherwise be quadratic in a grammar that is one long line.
const WIDEST_INDENT: usize = 1000;
const LINE_WIDTH: usize = 96;

/// `write!` works on it and cannot fail.
#[derive(Debug, Default)]
pub struct Writer {
    bytes: Vec<u8>,
    /// Line feeds have been counted up to this offset.
    counted: usize,
    line_feeds: usize,
}

impl Writer {
    pub fn push(&mut self, text: impl AsRef<[u8]>) {
        self.bytes.extend_from_slice(text.as_ref());
    }

    pub fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) {
        _ = std::io::Write::write_fmt(&mut self.bytes, arguments);
    }

    /// How many bytes have been written.
    pub fn offset(&self) -> usize {
        self.bytes.len()
    }

    /// The number, from 1, of the line being written.
    pub fn line(&mut self) -> usize {
        self.line_feeds += self.bytes[self.counted..].iter().filter(|&&byte| byte == b'\n').count();
        self.counted = self.bytes.len();
        self.line_feeds + 1
    }

    /// Ends the current line, unless it is empty.
    pub fn fresh_line(&mut self) {
        if self.bytes.last().is_some_and(|&byte| byte != b'\n') {
            self.bytes.push(b'\n');
        }
    }

    pub fn indent(&mut self, columns: usize) {
        self.bytes.resize(self.bytes.len() + columns.min(WIDEST_INDENT), b' ');
    }

    /// Copies the body of an action, with each reference written by `replace`.
    pub fn action(
        &mut self,
        source: &Source,
        action: &Code,
        mut replace: impl FnMut(&mut Self, &Reference),
    ) {
        for (text, reference) in action.pieces() {
            self.push(source.bytes(text));
            if let Some(reference) = reference {
                replace(self, reference);
            }
        }
    }

    /// Writes numbers in indented lines, each number followed by `separator`.
    pub fn numbers(&mut self, values: impl IntoIterator<Item = u32>, indent: usize, separator: u8) {
        let mut line_start = None;
        for value in values {
            if line_start.is_some_and(|start| self.bytes.len() - start < LINE_WIDTH) {
                self.bytes.push(b' ');
            } else {
                self.fresh_line();
                line_start = Some(self.bytes.len());
                self.indent(indent);
            }
            self.number(value);
            self.bytes.push(separator);
        }
        self.fresh_line();
    }

    /// Quicker than `write!`, which matters for large tables.
    pub fn number(&mut self, mut value: u32) {
        let mut digits = [b'0'; 10];
        let length = value.checked_ilog10().unwrap_or(0) as usize + 1;
        for digit in digits[..length].iter_mut().rev() {
            *digit += (value % 10) as u8;
            value /= 10;
        }
        // A copy of a fixed size needs no call.
        self.push(digits);
        self.bytes.truncate(self.bytes.len() - digits.len() + length);
    }

    pub fn finish(self) -> Vec<u8> {
        self.bytes
    }
}
