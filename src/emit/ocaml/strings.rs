//! Tables are written as string literals.

use crate::emit::writer::Writer;
use crate::tables::width;

pub fn byte_string(bytes: impl Iterator<Item = u8>, out: &mut Writer) {
    out.push("\"");
    for (index, byte) in bytes.enumerate() {
        if index % 24 == 0 {
            out.push("\\\n  ");
        }
        out.push([b'\\', b'0' + byte / 100, b'0' + byte / 10 % 10, b'0' + byte % 10]);
    }
    out.push("\"\n");
}

/// Defines a function from index to entry. A string costs the compiler and the collector least.
pub fn array(name: &str, values: impl Iterator<Item = u32>, out: &mut Writer) {
    let values: Vec<u32> = values.collect();
    let bits = width::bits(&values);
    write!(out, "\n  let {name}_table = ");
    let bytes = |value: &u32| value.to_le_bytes().into_iter().take(bits as usize / 8);
    byte_string(values.iter().flat_map(bytes), out);
    writeln!(out, "  let[@inline] {name} index = entry{bits} {name}_table index");
}

/// A string literal.
pub fn quoted(text: &[u8]) -> String {
    let escaped = text.iter().map(|&byte| match byte {
        b'\n' => "\\n".to_owned(),
        b'"' | b'\\' => format!("\\{}", byte as char),
        b' '..=b'~' => (byte as char).to_string(),
        _ => format!("\\{byte:03}"),
    });
    format!("\"{}\"", escaped.collect::<String>())
}
