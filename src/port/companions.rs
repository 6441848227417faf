//! The files beside the new grammar. People go on to edit them, so each ends with a checksum that
//! tells a later run whether it may be replaced.

use super::write::Text;

const NOTICE: &str = "yakka port replaces this file unless it is edited: ";

pub struct Companion {
    pub name: String,
    pub text: String,
    /// The port is whole without it.
    pub is_optional: bool,
}

/// FNV-1a, which is the same on every machine.
fn checksum(text: &[u8]) -> String {
    let bytes = text.iter().filter(|&&byte| byte != b'\r');
    format!(
        "{:08x}",
        bytes.fold(0x811c_9dc5_u32, |sum, &byte| (sum ^ u32::from(byte)).wrapping_mul(0x0100_0193))
    )
}

fn last_line(name: &str, text: &[u8]) -> String {
    let (open, close) = match name.rsplit('.').next() {
        Some("ml" | "mll") => ("(*", " *)"),
        Some("dune" | "dune-project") => (";", ""),
        Some("toml" | "Makefile") => ("#", ""),
        _ => ("//", ""),
    };
    format!("{open} {NOTICE}{}{close}", checksum(text))
}

impl Companion {
    pub fn new((name, mut text): Text, is_optional: bool) -> Self {
        text.push('\n');
        text += &(last_line(&name, text.as_bytes()) + "\n");
        Self { name, text, is_optional }
    }

    /// Whether a file of this name that holds `found` is as some run wrote it.
    pub fn may_replace(&self, found: &[u8]) -> bool {
        let whole = found.trim_ascii_end();
        let (text, last) =
            whole.split_at(whole.iter().rposition(|&byte| byte == b'\n').map_or(0, |at| at + 1));
        let lacks_only_checksum = self
            .text
            .trim_end()
            .rsplit_once('\n')
            .is_some_and(|it| it.0.trim_end().as_bytes() == whole);
        last == last_line(&self.name, text).as_bytes() || lacks_only_checksum
    }
}
