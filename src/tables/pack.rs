//! Row displacement (Tarjan and Yao, "Storing a Sparse Table", 1979): equal rows are merged, and
//! the rest overlaid by first fit, 64 offsets at a time.

use std::cmp::Reverse;

use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap};

/// Columns and their values, sorted by column.
pub type SparseRow = Vec<(u32, u32)>;

/// Gaps further back than this from the end are given up, which keeps packing linear.
const SEARCH_WINDOW: i64 = 1 << 15;

/// What an engine's look-up allows.
#[derive(Clone, Copy, Debug)]
pub struct Layout {
    /// The engine tests bounds, so a base may be negative. It may not be 0, which means "no row".
    pub signed_bases: bool,
}

/// The entry of row `r` in column `c` is `slots[bases[r] + c]`, if that slot holds column `c`.
/// Rows that differ have different bases, so nothing else can be found there.
#[derive(Debug, Default)]
pub struct Packed {
    /// `None` for an empty row.
    pub bases: Vec<Option<i64>>,
    pub slots: Vec<Option<(u32, u32)>>,
}

#[derive(Default)]
struct Bits(Vec<u64>);

impl Bits {
    fn set(&mut self, index: usize) {
        if self.0.len() <= index / 64 {
            self.0.resize(index / 64 + 1, 0);
        }
        self.0[index / 64] |= 1 << (index % 64);
    }

    /// The 64 bits from `index` on.
    fn window(&self, index: usize) -> u64 {
        let word = |at: usize| u128::from(self.0.get(at).copied().unwrap_or(0));
        ((word(index / 64) | word(index / 64 + 1) << 64) >> (index % 64)) as u64
    }
}

pub fn pack(rows: impl IntoIterator<Item = SparseRow>, layout: Layout) -> Packed {
    let mut distinct: IndexSet<SparseRow, FxBuildHasher> = IndexSet::default();
    let numbers: Vec<usize> = rows.into_iter().map(|row| distinct.insert_full(row).0).collect();
    let mut order: Vec<usize> =
        (0..distinct.len()).filter(|&number| !distinct[number].is_empty()).collect();
    order.sort_by_key(|&number| {
        let row = &distinct[number];
        Reverse((row[row.len() - 1].0 - row[0].0, row.len()))
    });

    // Bases are stored with this added, so that they index a bit set.
    let bias = order.iter().map(|&number| i64::from(distinct[number][0].0)).max().unwrap_or(0);
    let (mut occupied, mut taken_bases) = (Bits::default(), Bits::default());
    if layout.signed_bases {
        taken_bases.set(bias as usize);
    }
    let mut slots: Vec<Option<(u32, u32)>> = Vec::new();
    let mut bases = vec![None; distinct.len()];
    let mut first_free = 0;
    // Where one row did not fit, no later row with the same columns will.
    let mut last_base_of_shape: FxHashMap<Vec<u32>, i64> = FxHashMap::default();
    for number in order {
        let row = &distinct[number];
        let columns: Vec<u32> = row.iter().map(|&(column, _)| column).collect();
        let first_slot = (first_free as i64).max(slots.len() as i64 - SEARCH_WINDOW);
        let lowest = if layout.signed_bases { i64::MIN } else { 0 };
        let resume = last_base_of_shape.entry(columns).or_insert(lowest);
        let mut base = (first_slot - i64::from(row[0].0)).max(*resume);
        loop {
            let mut free = !taken_bases.window((base + bias) as usize);
            for &(column, _) in row {
                free &= !occupied.window((base + i64::from(column)) as usize);
                if free == 0 {
                    break;
                }
            }
            base += i64::from(free.trailing_zeros());
            if free != 0 {
                break;
            }
        }
        *resume = base;
        bases[number] = Some(base);
        taken_bases.set((base + bias) as usize);
        let end = (base + i64::from(row[row.len() - 1].0)) as usize + 1;
        slots.resize(slots.len().max(end), None);
        for &(column, value) in row {
            let slot = (base + i64::from(column)) as usize;
            slots[slot] = Some((column, value));
            occupied.set(slot);
        }
        first_free += slots[first_free..].iter().take_while(|slot| slot.is_some()).count();
    }
    Packed { bases: numbers.into_iter().map(|number| bases[number]).collect(), slots }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_entry_and_nothing_else_is_found() {
        let mut random = fastrand::Rng::with_seed(2);
        for round in 0..200 {
            let (columns, density) = (random.u32(1..150), random.u8(1..));
            let mut row = || {
                let cells = (0..columns).map(|column| (random.u8(..), (column, random.u32(..2))));
                cells.filter(|&(roll, _)| roll < density / 4).map(|(_, cell)| cell).collect()
            };
            let rows: Vec<SparseRow> = (0..40).map(|_| row()).collect();
            let signed_bases = round % 2 == 0;
            let packed = pack(rows.clone(), Layout { signed_bases });
            for (row, base) in rows.iter().zip(&packed.bases) {
                assert!(base.is_none_or(|base| if signed_bases { base != 0 } else { base >= 0 }));
                let found = (0..columns).filter_map(|column| {
                    let slot = usize::try_from((*base)? + i64::from(column)).ok()?;
                    packed.slots.get(slot)?.filter(|entry| entry.0 == column)
                });
                assert_eq!(&found.collect::<Vec<_>>(), row);
            }
        }
    }
}
