//! Finds long rows that are nearly alike, as where hundreds of keywords may serve as names. One of
//! them is stored in full, and the others as their differences from it.

use super::pack::SparseRow;
use crate::base::ids::TermId;
use crate::base::token_set::TokenSet;

const SHORTEST_SHARED: usize = 24;
/// Bounds the time spent comparing.
const MOST_SHARED: usize = 96;
/// Only the templates with the nearest sets of tokens have their moves compared.
const MOST_COMPARED: usize = 4;

struct Template {
    tokens: TokenSet,
    row: SparseRow,
}

/// The rows stored in full so far.
pub struct SharedRows {
    token_count: usize,
    templates: Vec<Template>,
}

impl SharedRows {
    pub fn new(token_count: usize) -> Self {
        Self { token_count, templates: Vec::new() }
    }

    /// Returns the offset in [`Self::values`] of the row to fall back on, and the entries that are
    /// still needed.
    pub fn split(&mut self, row: SparseRow, default: u32) -> (u32, SparseRow) {
        if row.len() < SHORTEST_SHARED {
            return (0, row);
        }
        let tokens =
            TokenSet::of(self.token_count, row.iter().map(|&(token, _)| TermId::from_raw(token)));
        let mut near: Vec<(usize, usize)> = self
            .templates
            .iter()
            .enumerate()
            .map(|(index, template)| (template.tokens.distance(&tokens), index))
            .collect();
        if near.len() > MOST_COMPARED {
            near.select_nth_unstable(MOST_COMPARED);
            near.truncate(MOST_COMPARED);
        }
        near.sort_unstable();
        // Starting a new template costs a full row, which later rows may or may not repay.
        let worthwhile = row.len() * 4 >= self.token_count && self.templates.len() < MOST_SHARED;
        let mut allowed = if worthwhile { row.len() / 5 } else { row.len() - 1 };
        let mut best = None;
        for (distance, index) in near {
            if distance > allowed {
                break;
            }
            let rest = difference(&row, &self.templates[index].row, default);
            if rest.len() <= allowed {
                allowed = rest.len().saturating_sub(1);
                best = Some((self.offset(index), rest));
            }
        }
        match best {
            Some(found) => found,
            None if worthwhile => {
                // In a shared row 0 means "the default", so explicit errors stay with the state.
                let (row, errors) = row.into_iter().partition(|&(_, code)| code != 0);
                self.templates.push(Template { tokens, row });
                (self.offset(self.templates.len() - 1), errors)
            }
            None => (0, row),
        }
    }

    fn offset(&self, index: usize) -> u32 {
        ((index + 1) * self.token_count) as u32
    }

    /// A row of zeros, then each shared row in full.
    pub fn values(&self) -> Vec<u32> {
        let mut values = vec![0; self.offset(self.templates.len()) as usize];
        for (index, template) in self.templates.iter().enumerate() {
            for &(token, code) in &template.row {
                values[(self.offset(index) + token) as usize] = code;
            }
        }
        values
    }
}

/// The entries that turn `template` into `row`.
fn difference(row: &SparseRow, template: &SparseRow, default: u32) -> SparseRow {
    let mut rest = Vec::new();
    let mut template = template.iter().copied().peekable();
    for &(token, code) in row {
        while let Some((missing, _)) = template.next_if(|&(other, _)| other < token) {
            rest.push((missing, default));
        }
        if template.next_if(|&(other, _)| other == token) != Some((token, code)) {
            rest.push((token, code));
        }
    }
    rest.extend(template.map(|(missing, _)| (missing, default)));
    rest
}
