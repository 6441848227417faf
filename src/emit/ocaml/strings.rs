//! Tables are written as string literals.

use crate::emit::writer::Writer;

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
