//! The types of values, as interned text. An instance of a rule can have one that no file spells.

use std::ops::Index;

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

index_vec::define_index_type! {
    /// Two are equal if their text is.
    pub struct TypeId = u32;
}

#[derive(Clone, Debug, Default)]
pub struct Types(IndexSet<Box<[u8]>, FxBuildHasher>);

impl Types {
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn intern(&mut self, text: &[u8]) -> TypeId {
        TypeId::new(self.0.get_index_of(text).unwrap_or_else(|| self.0.insert_full(text.into()).0))
    }
}

impl Index<TypeId> for Types {
    type Output = [u8];

    fn index(&self, id: TypeId) -> &[u8] {
        &self.0[id.index()]
    }
}
