//! Text in aligned columns.

use std::io::{self, Write};

use unicode_width::UnicodeWidthStr;

/// A longer cell pushes the rest of its own row aside, and widens no other.
const WIDEST_COLUMN: usize = 60;

pub fn width(text: &str) -> usize {
    text.width()
}

pub struct Columns<const N: usize> {
    widths: [usize; N],
}

impl<const N: usize> Columns<N> {
    pub fn fitting(rows: impl IntoIterator<Item = impl AsRef<[String]>>) -> Self {
        let mut widths = [0; N];
        for row in rows {
            for (widest, cell) in widths.iter_mut().zip(row.as_ref()) {
                *widest = width(cell).min(WIDEST_COLUMN).max(*widest);
            }
        }
        Self { widths }
    }

    pub fn write(&self, out: &mut dyn Write, indent: &str, row: &[String; N]) -> io::Result<()> {
        let mut line = indent.to_owned();
        for (cell, &widest) in row.iter().zip(&self.widths).filter(|&(_, &widest)| widest > 0) {
            line += cell;
            line.extend(std::iter::repeat_n(' ', widest.saturating_sub(width(cell)) + 2));
        }
        writeln!(out, "{}", line.trim_end())
    }
}

pub fn write_all<const N: usize>(
    out: &mut dyn Write,
    indent: &str,
    rows: &[[String; N]],
) -> io::Result<()> {
    let columns = Columns::fitting(rows);
    rows.iter().try_for_each(|row| columns.write(out, indent, row))
}
