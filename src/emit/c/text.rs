//! Makes any text safe to stand in a C string, comment or identifier.

/// A C string with its quotes. Bytes beyond ASCII stay as they are only if all the text is UTF-8.
pub fn string(text: impl AsRef<[u8]>) -> String {
    let text = text.as_ref();
    let is_utf8 = std::str::from_utf8(text).is_ok();
    let mut quoted = vec![b'"'];
    for &byte in text {
        match byte {
            b'"' | b'\\' => quoted.extend([b'\\', byte]),
            // Two question marks could start a trigraph.
            b'?' if quoted.ends_with(b"?") => quoted.extend(b"\\?"),
            b' '..=b'~' => quoted.push(byte),
            0x80.. if is_utf8 => quoted.push(byte),
            _ => quoted.extend(format!("\\{byte:03o}").bytes()),
        }
    }
    quoted.push(b'"');
    String::from_utf8_lossy(&quoted).into_owned()
}

/// The inside of a comment, on one line and of bounded length.
pub fn comment(text: &str) -> String {
    const LONGEST: usize = 200;
    let mut safe = String::new();
    for character in text.chars().take(LONGEST) {
        if matches!(
            (safe.chars().next_back(), character),
            (Some('*'), '/') | (Some('/'), '*') | (Some('?'), '?')
        ) {
            safe.push('\\');
        }
        safe.push(if character.is_control() { ' ' } else { character });
    }
    if text.chars().nth(LONGEST).is_some() { safe + "..." } else { safe }
}

pub fn is_word_byte(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_'
}

pub fn is_identifier(text: &str) -> bool {
    text.bytes().next().is_some_and(|first| !first.is_ascii_digit())
        && text.bytes().all(is_word_byte)
}

/// Most compilers take `$` for a letter, and so does bison.
pub fn is_prefix(text: &str) -> bool {
    is_identifier(&format!("{}x", text.replace('$', "_")))
}

/// Turns each run of anything but letters and digits into one underscore.
pub fn underscored(text: &str) -> String {
    let mut word = String::new();
    for character in text.chars() {
        if character.is_ascii_alphanumeric() {
            word.push(character);
        } else if !word.ends_with('_') {
            word.push('_');
        }
    }
    word
}

/// The items that are not empty, with commas between them.
pub fn list<'a>(items: impl IntoIterator<Item = &'a str>) -> String {
    items.into_iter().filter(|item| !item.is_empty()).collect::<Vec<_>>().join(", ")
}

/// Whether `#include`, which has no escapes, can spell the path.
pub fn can_include(path: &str) -> bool {
    !path.contains(['"', '\\', '\'', '?', char::REPLACEMENT_CHARACTER])
        && !path.contains(char::is_control)
}
