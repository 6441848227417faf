//! Writes a JSON object piece by piece, so that a long list is never all in memory.

use std::io::{self, Write};

use serde_json::Value;

/// Each field, and each element of a list, stands on a line of its own.
pub struct JsonObject<'a> {
    out: &'a mut dyn Write,
    separator: &'static str,
}

impl<'a> JsonObject<'a> {
    pub fn open(out: &'a mut dyn Write) -> io::Result<Self> {
        out.write_all(b"{")?;
        Ok(Self { out, separator: "" })
    }

    fn name(&mut self, name: &str) -> io::Result<()> {
        let separator = std::mem::replace(&mut self.separator, ",");
        write!(self.out, "{separator}\n  \"{name}\": ")
    }

    pub fn field(&mut self, name: &str, value: impl Into<Value>) -> io::Result<()> {
        self.name(name)?;
        Ok(serde_json::to_writer(&mut *self.out, &value.into())?)
    }

    pub fn list(&mut self, name: &str, values: impl Iterator<Item = Value>) -> io::Result<()> {
        self.name(name)?;
        let mut is_empty = true;
        for value in values {
            self.out.write_all(if is_empty { b"[\n    " } else { b",\n    " })?;
            serde_json::to_writer(&mut *self.out, &value)?;
            is_empty = false;
        }
        self.out.write_all(if is_empty { b"[]" } else { b"\n  ]" })
    }

    pub fn close(self) -> io::Result<()> {
        self.out.write_all(b"\n}\n")
    }
}
