//! The error of the library's entry points.

use std::fmt;

/// Why no parser was generated. It prints as the messages that the command line would give.
#[derive(Clone, PartialEq, Eq)]
pub struct Error {
    messages: String,
}

impl Error {
    pub(crate) fn new(messages: impl Into<String>) -> Self {
        Self { messages: messages.into() }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.messages.trim_end())
    }
}

/// The same text, because that is what `main` prints when it returns an error.
impl fmt::Debug for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "\n{self}")
    }
}

impl std::error::Error for Error {}
