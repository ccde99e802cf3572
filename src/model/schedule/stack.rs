//! The cells of a header that stand over one column, and what they call it.

use super::vocabulary::{Vocabulary, naming_rank, numbered};
use crate::input::sheet::folding::folded_words;
use crate::input::sheet::marks::is_dash;
use crate::input::sheet::unit_text::is_count;
use crate::input::sheet::{Caption, Row, SheetFrame};
use crate::notes::QuotedCell;

/// Words that tell the items of a list apart.
const PLACE_WORDS: &[&str] = &[
    "left",
    "middle",
    "mid",
    "centre",
    "center",
    "right",
    "end",
    "inner",
    "first",
    "second",
    "third",
    "fourth",
    "last",
    "i",
    "ii",
    "iii",
    "iv",
    "левый",
    "средний",
    "правый",
    "крайний",
];
/// The most bytes of a cell that a message quotes.
const LONGEST_QUOTE: usize = 120;

pub(super) fn quote(frame: &SheetFrame, row: &Row, column: usize) -> QuotedCell {
    let text = row.shown(column);
    let text = text[..text.floor_char_boundary(LONGEST_QUOTE)].replace(char::is_control, " ");
    QuotedCell { at: frame.cell_address(row, column), text }
}

/// How a cell of a header comes to stand over a column.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum HeadingReach {
    /// It is that column's alone.
    Single,
    /// It is merged over several, or has empty cells to its right, over more headings.
    Group,
    /// It stands to the left, and the cells from there on are empty, as a merged cell is saved in text.
    Spilt,
}

#[derive(Debug, Clone)]
pub(super) struct HeaderCell<'a> {
    pub row: &'a Row,
    /// The column in which it begins.
    pub origin: usize,
    pub reach: HeadingReach,
    pub caption: Caption,
}

/// The parameter that a column sets.
#[derive(Debug, Clone, Copy)]
pub(super) struct ColumnClaim {
    pub parameter: usize,
    /// The column in which the heading that names it begins.
    pub origin: usize,
    /// The number of the item, for a heading such as `Span 2`.
    pub item: Option<usize>,
}

/// From the top down.
pub(super) struct HeadingStack<'a>(pub Vec<HeaderCell<'a>>);

/// The stack over each column of a header.
pub(super) fn stacks<'a>(
    rows: &'a [Row],
    frame: &SheetFrame,
    vocabulary: &Vocabulary,
) -> Vec<HeadingStack<'a>> {
    let covered = |row: &Row| (0..row.cells.len()).rfind(|&column| !row.shown(column).is_empty());
    let mut width = rows.iter().filter_map(covered).max().map_or(0, |last| last + 1);
    // Empty headings at the end of a line of text are all that is left of a merged one.
    if frame.delimiter.is_some() {
        width = width.max(rows[0].cells.len().min(width + 50));
    }
    let mut stacks: Vec<HeadingStack> = (0..width).map(|_| HeadingStack(Vec::new())).collect();
    for (index, row) in rows.iter().enumerate() {
        let is_headed_elsewhere = |column: usize| {
            rows.iter()
                .enumerate()
                .any(|(other, row)| other != index && !row.shown(column).is_empty())
        };
        let is_spilt_into = |column: usize| {
            row.shown(column).is_empty()
                && frame.adjoins_previous(column)
                && is_headed_elsewhere(column)
        };
        let mut spilling: Option<HeaderCell> = None;
        for (column, stack) in stacks.iter_mut().enumerate() {
            let text = row.shown(column);
            if text.is_empty() {
                spilling = spilling.filter(|_| is_spilt_into(column));
                stack.0.extend(spilling.clone());
                continue;
            }
            spilling = None;
            if row.traits(column).is_merged_from_above && index > 0 {
                continue;
            }
            let caption = if is_dash(text) || is_count(text) && index > 0 {
                Caption::default()
            } else {
                vocabulary.caption(text)
            };
            let is_over_more = rows[index + 1..].iter().any(|lower| {
                !lower.typed(column).is_empty()
                    && !vocabulary.caption(lower.cell(column)).name.is_empty()
            });
            let mut cell = HeaderCell {
                row,
                origin: row.origin(column),
                reach: HeadingReach::Single,
                caption,
            };
            if row.is_merged_across(column) {
                cell.reach = HeadingReach::Group;
            } else if is_spilt_into(column + 1) && (is_over_more || cell.caption.name.is_empty()) {
                spilling = Some(HeaderCell { reach: HeadingReach::Spilt, ..cell.clone() });
                if !cell.caption.name.is_empty() {
                    cell.reach = HeadingReach::Group;
                }
            }
            stack.0.push(cell);
        }
    }
    stacks
}

impl<'a> HeadingStack<'a> {
    fn named(&self) -> impl DoubleEndedIterator<Item = &HeaderCell<'a>> {
        self.0.iter().filter(|cell| !cell.caption.name.is_empty())
    }

    /// The lowest cell with a name or, failing that, the highest that is not a neighbour's.
    pub(super) fn heading(&self) -> Option<&HeaderCell<'a>> {
        let is_here = |cell: &&HeaderCell| cell.reach != HeadingReach::Spilt;
        self.named().rfind(is_here).or_else(|| self.0.iter().find(is_here))
    }

    pub(super) fn has_name(&self) -> bool {
        self.named().any(|cell| cell.reach != HeadingReach::Spilt)
    }

    /// Every word over the column, but for its units.
    pub(super) fn words(&self) -> String {
        let words = |cell: &HeaderCell| match &cell.caption.unit {
            Some(unit) => without_word(cell.row.cell(cell.origin), unit),
            None => cell.row.cell(cell.origin).into(),
        };
        let cells =
            self.named().filter(|cell| cell.reach != HeadingReach::Spilt || self.has_name());
        cells.map(words).collect::<Vec<_>>().join(" ")
    }

    pub(super) fn naming_rank(&self) -> Option<usize> {
        let mut names = self.named().rev().filter(|cell| cell.reach != HeadingReach::Spilt);
        let lowest = names.next()?;
        let is_single = |cell: &&HeaderCell| cell.reach == HeadingReach::Single;
        naming_rank(&lowest.caption.name)
            .or_else(|| naming_rank(&names.find(is_single)?.caption.name))
    }

    /// The parameter that the headings name: together, as `Bars` over `top`, or else the lowest.
    pub(super) fn claim(&self, vocabulary: &Vocabulary) -> Option<ColumnClaim> {
        let mut upwards = self.named().rev();
        let lowest = upwards.next().filter(|cell| cell.reach != HeadingReach::Spilt)?;
        let uppers: Vec<&HeaderCell> = upwards.collect();
        let name = lowest.caption.name.as_str();
        let claim = |parameter: usize, cell: &HeaderCell| ColumnClaim {
            parameter,
            origin: cell.origin,
            item: None,
        };

        let together = uppers.iter().find_map(|upper| {
            let upper = &upper.caption.name;
            vocabulary
                .find(&format!("{upper} {name}"))
                .or_else(|| vocabulary.find(&format!("{name} {upper}")))
        });
        if let Some(parameter) = together.or_else(|| vocabulary.find(name)) {
            return Some(claim(parameter, lowest));
        }
        if let Some(item) = numbered(name)
            && let Some(parameter) = vocabulary.find_list(item.stem)
        {
            return Some(ColumnClaim { item: Some(item.number), ..claim(parameter, lowest) });
        }
        for upper in uppers {
            let found = match upper.reach {
                HeadingReach::Single if naming_rank(name).is_none() => {
                    vocabulary.find(&upper.caption.name)
                }
                _ if is_item_label(name) => vocabulary.find_list(&upper.caption.name),
                _ => None,
            };
            if let Some(parameter) = found {
                return Some(claim(parameter, upper));
            }
        }
        None
    }

    /// The parameter that the heading surely means, if no other column sets it.
    pub(super) fn presumed_claim(&self, vocabulary: &Vocabulary) -> Option<ColumnClaim> {
        let cell = self.heading()?;
        let has_unit = self.0.iter().any(|cell| cell.caption.unit.is_some());
        let parameter = vocabulary.presume(&cell.caption.name, has_unit)?;
        Some(ColumnClaim { parameter, origin: cell.origin, item: None })
    }
}

/// Whether a heading is like `1`, `L2`, `A-B` or `left`, and not like `count` or `total`.
fn is_item_label(name: &str) -> bool {
    let words = folded_words(name);
    let are_axes = words.len() == 2 && words.iter().all(|word| word.chars().count() == 1);
    name.contains(char::is_numeric)
        || are_axes
        || words.iter().any(|word| PLACE_WORDS.contains(&word.as_str()))
}

/// A text without a `word` where that stands alone, and not within others as `m` does in `Camber (m)`.
fn without_word(text: &str, word: &str) -> String {
    let mut pieces = text.split(word);
    let mut kept = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let is_within =
            kept.ends_with(char::is_alphabetic) || piece.starts_with(char::is_alphabetic);
        kept += if is_within { word } else { " " };
        kept += piece;
    }
    kept
}
