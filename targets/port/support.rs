//! What translated Rust calls. A port gets the sections that it uses, each from its marked line on.

//- todo
/// With `false`, code that is left to write gives a default and is reported once.
const STOPS_AT_HOLES: bool = true;

pub fn todo<T: Default>(name: &'static str) -> T {
    static REPORTED: std::sync::Mutex<Vec<&str>> = std::sync::Mutex::new(Vec::new());
    if STOPS_AT_HOLES {
        todo!("{name}");
    }
    let mut reported = REPORTED.lock().unwrap();
    if !reported.contains(&name) {
        reported.push(name);
        eprintln!("TODO(port): {name} is not written");
    }
    T::default()
}

//- Pointer
/// A C pointer or an OCaml reference: its copies share one value.
pub struct Pointer<T>(Option<std::rc::Rc<std::cell::RefCell<T>>>);

impl<T> Pointer<T> {
    pub const NULL: Self = Self(None);

    pub fn new(value: T) -> Self {
        Self(Some(std::rc::Rc::new(value.into())))
    }

    pub fn is_null(&self) -> bool {
        self.0.is_none()
    }

    fn address(&self) -> Option<*mut T> {
        self.0.as_ref().map(|cell| cell.as_ptr())
    }
}

impl<T: Clone + Default> Pointer<T> {
    pub fn get(&self) -> T {
        self.edit().clone()
    }

    pub fn edit(&self) -> std::cell::RefMut<'_, T> {
        match &self.0 {
            Some(cell) => cell.borrow_mut(),
            None => Box::leak(todo::<Box<std::cell::RefCell<T>>>("the target of a null pointer")).borrow_mut(),
        }
    }
}

impl<T> Clone for Pointer<T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<T> Default for Pointer<T> {
    fn default() -> Self {
        Self::NULL
    }
}

impl<T> PartialEq for Pointer<T> {
    fn eq(&self, other: &Self) -> bool {
        self.address() == other.address()
    }
}

impl<T> std::fmt::Debug for Pointer<T> {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.address().fmt(out)
    }
}

//- Buffer
/// OCaml's `Buffer.t`: its copies share the bytes.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Buffer(std::rc::Rc<std::cell::RefCell<Vec<u8>>>);

impl Buffer {
    pub fn with_capacity(size: i64) -> Self {
        Self(std::rc::Rc::new(Vec::with_capacity(size.max(0) as usize).into()))
    }

    pub fn add_byte(&self, byte: u8) {
        self.0.borrow_mut().push(byte);
    }

    pub fn add_text(&self, text: String) {
        self.0.borrow_mut().extend(text.bytes());
    }

    pub fn add_bytes(&self, bytes: &[u8]) {
        self.0.borrow_mut().extend(bytes);
    }

    pub fn clear(&self) {
        self.0.borrow_mut().clear();
    }

    pub fn contents(&self) -> String {
        String::from_utf8_lossy(&self.0.borrow()).into_owned()
    }
}

//- cons
pub fn cons<T>(first: T, mut rest: Vec<T>) -> Vec<T> {
    rest.insert(0, first);
    rest
}

//- append
pub fn append<T>(mut front: Vec<T>, back: Vec<T>) -> Vec<T> {
    front.extend(back);
    front
}

//- reversed
pub fn reversed<T>(mut items: Vec<T>) -> Vec<T> {
    items.reverse();
    items
}

//- fold_right
pub fn fold_right<T, R>(items: Vec<T>, last: R, mut step: impl FnMut(T, R) -> R) -> R {
    items.into_iter().rfold(last, |result, item| step(item, result))
}

//- shift_right
/// OCaml's `lsr`, on 63 bits.
pub fn shift_right(value: i64, count: i64) -> i64 {
    if count == 0 { value } else { (value & i64::MAX) >> count }
}

//- int_of_string
/// OCaml's: a decimal number fits in 63 bits with its sign, and another without.
pub fn int_of_string(text: &str) -> Result<i64, String> {
    let unsigned = text.strip_prefix(['-', '+']).unwrap_or(text);
    let is_negative = text.starts_with('-');
    let (radix, digits, largest) = match unsigned.split_at_checked(2) {
        Some(("0x" | "0X", digits)) => (16, digits, i64::MAX),
        Some(("0o" | "0O", digits)) => (8, digits, i64::MAX),
        Some(("0b" | "0B", digits)) => (2, digits, i64::MAX),
        Some(("0u" | "0U", digits)) => (10, digits, i64::MAX),
        _ => (10, unsigned, i64::MAX / 2 + i64::from(is_negative)),
    };
    match i64::from_str_radix(&digits.replace('_', ""), radix) {
        Ok(size) if size <= largest && !digits.starts_with(['_', '-', '+']) => {
            Ok((if is_negative { -size } else { size }) << 1 >> 1)
        }
        _ => Err("int_of_string".into()),
    }
}

//- float_of_string
/// OCaml's, less hexadecimal numbers.
pub fn float_of_string(text: &str) -> Result<f64, String> {
    text.trim_start().replace('_', "").parse().map_err(|_| "float_of_string".into())
}

//- parse_long
/// C's `strtol`.
pub fn parse_long(text: &str, base: i32) -> i64 {
    let text = text.trim_start_matches([' ', '\t', '\n', '\x0b', '\x0c', '\r']);
    let digits = text.strip_prefix(['-', '+']).unwrap_or(text);
    let (radix, digits) = match (base, digits.split_at_checked(2)) {
        (0 | 16, Some(("0x" | "0X", rest))) => (16, rest),
        (0, _) => (if digits.starts_with('0') { 8 } else { 10 }, digits),
        _ => (base as u32, digits),
    };
    let sign = if text.starts_with('-') { -1 } else { 1 };
    digits.chars().map_while(|digit| digit.to_digit(radix)).fold(0, |value: i64, digit| {
        value.saturating_mul(radix.into()).saturating_add(sign * i64::from(digit))
    })
}

//- parse_double
/// C's `strtod`, less hexadecimal numbers.
pub fn parse_double(text: &str) -> f64 {
    let text = text.trim_start();
    (1..=text.len()).rev().find_map(|end| text.get(..end)?.parse().ok()).unwrap_or(0.0)
}
