//! Types that every target can spell, and their unification.

use indexmap::IndexSet;

use crate::profile::Language;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Type {
    Unit,
    Bool,
    I8,
    I16,
    I32,
    I64,
    Isize,
    U8,
    U16,
    U32,
    U64,
    Usize,
    F32,
    F64,
    /// C's and OCaml's `char`.
    Byte,
    /// Rust's `char`.
    Char,
    Text,
    /// OCaml's `Buffer.t`.
    Buffer,
    /// What `--actions tree` builds.
    Tree,
    Location,
    /// What a lexer returns: a token, or the end of the input.
    Token,
    /// The arguments that C's `...` takes.
    Variadic,
    /// An index that [`Types::view`] looks up.
    Compound(usize),
    /// One that inference has yet to find.
    Unknown(usize),
    /// The `'a` of a definition.
    Parameter(usize),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Shape {
    List,
    Option,
    Tuple,
    /// It may be null, and copies of it share what it points to.
    Pointer,
    /// The parameter that takes C's `&local`.
    Borrowed,
    /// The parameters, then the result.
    Function,
    /// An index into the program's definitions.
    Named(usize),
}

/// Each type in C, OCaml and Rust. Of several spellings, the first is the one that we write. Where
/// types share a spelling, it is read as the first of them.
const SPELLINGS: [(Type, &str, &str, &str); 17] = [
    (Type::Unit, "void", "unit", "()"),
    (Type::Bool, "bool|_Bool", "bool", "bool"),
    (Type::I64, "int64_t|long|long long|intmax_t", "int|int64", "i64"),
    (Type::I32, "int|int32_t", "int|int32", "i32"),
    (Type::I16, "short|int16_t", "int", "i16"),
    (Type::I8, "int8_t|signed char", "int", "i8"),
    (Type::Isize, "ptrdiff_t|ssize_t|intptr_t", "int", "isize"),
    (Type::U64, "uint64_t|unsigned long|unsigned long long|uintmax_t", "int", "u64"),
    (Type::U32, "unsigned|uint32_t|u_int", "int", "u32"),
    (Type::U16, "unsigned short|uint16_t|u_short", "int", "u16"),
    (Type::U8, "unsigned char|uint8_t|u_char", "int", "u8"),
    (Type::Usize, "size_t|uintptr_t", "int", "usize"),
    (Type::F64, "double", "float", "f64"),
    (Type::F32, "float", "float", "f32"),
    (Type::Byte, "char", "char", "u8"),
    (Type::Char, "uint32_t", "Uchar.t", "char"),
    (Type::Text, "const char *", "string", "String"),
];

impl Type {
    fn spellings(self, language: Language) -> impl Iterator<Item = &'static str> {
        let row = SPELLINGS.iter().find(|row| row.0 == self);
        let all = row.map(|&(_, c, ocaml, rust)| [c, ocaml, rust][language as usize]);
        all.into_iter().flat_map(|all| all.split('|'))
    }

    pub fn read(name: &str, language: Language) -> Option<Self> {
        let mut all = SPELLINGS.iter().map(|row| row.0);
        all.find(|known| known.spellings(language).any(|spelling| spelling == name))
    }

    /// Only the types that each language has built in have a spelling of their own.
    pub fn spelling(self, language: Language) -> Option<&'static str> {
        self.spellings(language).next()
    }

    pub fn is_float(self) -> bool {
        matches!(self, Self::F32 | Self::F64)
    }

    pub fn is_integer(self) -> bool {
        self.range().is_some()
    }

    pub fn is_unsigned(self) -> bool {
        self.range().is_some_and(|(low, _)| low == 0)
    }

    /// Whether it is a number, a character or a Boolean.
    pub fn is_scalar(self) -> bool {
        self.is_float() || self.is_integer() || matches!(self, Self::Bool | Self::Byte | Self::Char)
    }

    pub fn is_unknown(self) -> bool {
        matches!(self, Self::Unknown(_))
    }

    pub fn holds(self, value: i128) -> bool {
        self.range().is_some_and(|(low, high)| (low..=high).contains(&value))
    }

    /// The values of an integer type, on a machine of 64 bits.
    pub fn range(self) -> Option<(i128, i128)> {
        let signed = |bits: u32| (-(1 << (bits - 1)), (1 << (bits - 1)) - 1);
        let unsigned = |bits: u32| (0, (1 << bits) - 1);
        Some(match self {
            Self::I8 => signed(8),
            Self::I16 => signed(16),
            Self::I32 => signed(32),
            Self::I64 | Self::Isize => signed(64),
            Self::U8 => unsigned(8),
            Self::U16 => unsigned(16),
            Self::U32 => unsigned(32),
            Self::U64 | Self::Usize => unsigned(64),
            _ => return None,
        })
    }
}

/// The compound types, and what inference has found. It is Robinson's unification, with a trail
/// so that what a refused action has implied can be undone.
#[derive(Default)]
pub struct Types {
    compounds: IndexSet<(Shape, Vec<Type>)>,
    /// What each unknown is bound to, and the name that the old code has for it.
    unknowns: Vec<(Option<Type>, Option<String>)>,
    trail: Vec<usize>,
}

impl Types {
    /// No type has more parts. It keeps types that double at each step from taking for ever.
    const LARGEST: usize = 200;

    pub fn build(&mut self, shape: Shape, parts: impl Into<Vec<Type>>) -> Type {
        Type::Compound(self.compounds.insert_full((shape, parts.into())).0)
    }

    pub fn fresh(&mut self) -> Type {
        self.unknowns.push((None, None));
        Type::Unknown(self.unknowns.len() - 1)
    }

    pub fn fresh_named(&mut self, name: &str) -> Type {
        self.unknowns.push((None, Some(name.to_owned())));
        Type::Unknown(self.unknowns.len() - 1)
    }

    pub fn name_of(&self, of: Type) -> Option<&str> {
        let Type::Unknown(index) = self.resolve(of) else { return None };
        self.unknowns[index].1.as_deref()
    }

    /// Looks through bound unknowns, but not into the parts.
    pub fn resolve(&self, mut of: Type) -> Type {
        while let Type::Unknown(index) = of
            && let Some(bound) = self.unknowns[index].0
        {
            of = bound;
        }
        of
    }

    pub fn view(&self, of: Type) -> Option<(Shape, &[Type])> {
        let Type::Compound(index) = self.resolve(of) else { return None };
        Some((self.compounds[index].0, &self.compounds[index].1))
    }

    pub fn shape(&self, of: Type) -> Option<Shape> {
        Some(self.view(of)?.0)
    }

    /// The parts of `of`, if it has this shape.
    pub fn parts(&self, of: Type, shape: Shape) -> Option<&[Type]> {
        self.view(of).filter(|view| view.0 == shape).map(|view| view.1)
    }

    /// `of` with `arguments` for its parameters, and with no bound unknown, so that `==` compares it.
    pub fn substitute(&mut self, of: Type, arguments: &[Type]) -> Type {
        match (self.resolve(of), self.view(of)) {
            (Type::Parameter(index), _) if index < arguments.len() => arguments[index],
            (_, Some((shape, parts))) => {
                let mut parts = parts.to_vec();
                parts.iter_mut().for_each(|part| *part = self.substitute(*part, arguments));
                self.build(shape, parts)
            }
            (plain, None) => plain,
        }
    }

    /// Whether `test` holds for the type or a part of it. It is also true of an overlarge type.
    pub fn any(&self, of: Type, test: impl Fn(Type) -> bool) -> bool {
        let mut pending = vec![of];
        for _ in 0..Self::LARGEST {
            let Some(next) = pending.pop() else { return false };
            if test(self.resolve(next)) {
                return true;
            }
            pending.extend(self.view(next).map_or(&[][..], |view| view.1));
        }
        true
    }

    pub fn are_same(&self, one: Type, other: Type) -> bool {
        match (self.view(one), self.view(other)) {
            (Some(one), Some(other)) => {
                let mut pairs = one.1.iter().zip(other.1);
                (one.0, one.1.len()) == (other.0, other.1.len())
                    && pairs.all(|(&one, &other)| self.are_same(one, other))
            }
            _ => self.resolve(one) == self.resolve(other),
        }
    }

    /// Changes nothing if it fails.
    pub fn unify(&mut self, one: Type, other: Type) -> Option<()> {
        let (mark, mut pending) = (self.mark(), vec![(one, other)]);
        while let Some((one, other)) = pending.pop() {
            let agrees = match (self.resolve(one), self.resolve(other)) {
                (one, other) if one == other => true,
                (Type::Unknown(index), bound) if self.unknowns[index].1.is_none() => {
                    self.bind(index, bound)
                }
                (bound, Type::Unknown(index)) | (Type::Unknown(index), bound) => {
                    self.bind(index, bound)
                }
                (one, other) => self.view(one).zip(self.view(other)).is_some_and(|(one, other)| {
                    pending.extend(one.1.iter().copied().zip(other.1.iter().copied()));
                    (one.0, one.1.len()) == (other.0, other.1.len())
                }),
            };
            if !agrees {
                self.undo(mark);
                return None;
            }
        }
        Some(())
    }

    fn bind(&mut self, index: usize, to: Type) -> bool {
        let is_finite = !self.any(to, |part| part == Type::Unknown(index));
        if is_finite {
            self.unknowns[index].0 = Some(to);
            self.trail.push(index);
        }
        is_finite
    }

    pub fn mark(&self) -> usize {
        self.trail.len()
    }

    pub fn undo(&mut self, mark: usize) {
        for index in self.trail.drain(mark..) {
            self.unknowns[index].0 = None;
        }
    }
}
