//! Writes numbers as C arrays, and the moves of a machine as `targets/c/lookup.c` reads them.

use crate::emit::writer::Writer;
use crate::tables::compact::{Actions, Compact, Gotos};
use crate::tables::paths::Paths;
use crate::tables::width;

/// The narrowest type for these values.
pub fn element(values: &[u32]) -> &'static str {
    match width::bits(values) {
        8 => "unsigned char",
        16 => "unsigned short",
        _ => "int",
    }
}

pub fn array(name: &str, values: &[u32], out: &mut Writer) {
    records(name, &[values], out);
}

pub fn array_of(name: &str, values: impl IntoIterator<Item = u32>, out: &mut Writer) {
    array(name, &values.into_iter().collect::<Vec<_>>(), out);
}

/// Puts side by side the numbers that are read together, so that they share a cache line.
fn records(name: &str, fields: &[&[u32]], out: &mut Writer) {
    let record = |index: usize| fields.iter().map(move |field| field[index]);
    let largest: Vec<u32> = fields.iter().filter_map(|it| it.iter().copied().max()).collect();
    writeln!(out, "YYK_TABLE {} {name}[] = {{", element(&largest));
    // C has no empty arrays.
    let padding = largest.is_empty().then_some(0);
    out.numbers((0..fields[0].len()).flat_map(record).chain(padding), 2, b',');
    out.push("};\n");
}

pub fn has_shared_rows(compact: &Compact) -> bool {
    matches!(&compact.actions, Actions::Packed { shared, .. } if shared.len() > compact.tokens as usize)
}

pub fn write_moves(compact: &Compact, out: &mut Writer) {
    out.push("/* The moves of each state on tokens. */\n");
    match &compact.actions {
        Actions::Dense(codes) => {
            array_of("yyk_reads", compact.reads_lookahead.iter().map(|&it| it.into()), out);
            array("yyk_defaults", &compact.default, out);
            array("yyk_actions", codes, out);
        }
        Actions::Packed { own, shared_row, shared, .. } => {
            let fields = [&own.base[..], &compact.default, shared_row];
            records("yyk_rows", &fields[..2 + usize::from(has_shared_rows(compact))], out);
            records("yyk_actions", &[&own.check, &own.value], out);
            if has_shared_rows(compact) {
                array("yyk_shared", shared, out);
            }
        }
    }
    out.push("\n/* The moves on each nonterminal. */\n");
    match &compact.gotos {
        Gotos::Dense(_) => {
            let column =
                |left| (0..compact.coding.states).map(move |state| compact.goto(state, left));
            array_of("yyk_gotos", (0..compact.nonterminals).flat_map(column), out);
        }
        Gotos::Packed { exceptions, default } => {
            records("yyk_lefts", &[&exceptions.base, default], out);
            records("yyk_gotos", &[&exceptions.check, &exceptions.value], out);
        }
    }
}

/// The arrays of `targets/c/bypass.c`.
pub fn write_paths(paths: &Paths, out: &mut Writer) {
    array("yyk_plain_states", &paths.plain_states, out);
    array("yyk_default_paths", &paths.defaults, out);
    array("yyk_path_rows", &paths.by_symbol.base, out);
    records("yyk_path_cells", &[&paths.by_symbol.check, &paths.by_symbol.value], out);
    array("yyk_paths", &paths.rules, out);
}
