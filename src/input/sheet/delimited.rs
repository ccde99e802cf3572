//! Text with a delimiter between its cells: CSV and its kin.

use std::cmp::Reverse;

use super::limits::{MOST_COLUMNS, MOST_ROWS};
use super::row::{LikeliestHeader, Row, TITLE_ROWS};
use super::splitter::Splitter;

/// In order of preference. Commas come last, as they also stand in numbers.
const DELIMITERS: [u8; 4] = *b"\t;|,";

/// Cells take far more memory than their delimiters, so they are counted before they are split.
pub(super) fn is_too_large(text: &str) -> bool {
    let count = |line: &str, delimiter: u8| line.bytes().filter(|&byte| byte == delimiter).count();
    let is_wide = |line: &str| {
        DELIMITERS.iter().any(|&delimiter| count(line, delimiter) >= 20 * MOST_COLUMNS)
    };
    text.lines().nth(MOST_ROWS).is_some() || text.lines().any(is_wide)
}

pub(super) fn rows(text: &str, delimiter: u8) -> impl Iterator<Item = Row> {
    Splitter::new(text, delimiter).filter(|row| row.width() > 0)
}

/// How well a delimiter suits a text. The first field counts most.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct DelimiterMerit {
    header_score: usize,
    splits_rows: bool,
}

/// The delimiter that gives the best header.
pub(super) fn delimiter(text: &str, score: &impl Fn(&Row) -> usize) -> u8 {
    let best =
        DELIMITERS.into_iter().min_by_key(|&delimiter| Reverse(merit(text, delimiter, score)));
    best.unwrap_or(b',')
}

fn merit(text: &str, delimiter: u8, score: &impl Fn(&Row) -> usize) -> DelimiterMerit {
    let rows: Vec<Row> = rows(text, delimiter).take(TITLE_ROWS).collect();
    let header = LikeliestHeader::among(&rows, score);
    let is_split = |row: Option<&Row>| row.is_some_and(|row| row.cells.len() > 1);
    DelimiterMerit {
        header_score: header.score,
        splits_rows: is_split(rows.get(header.index)) || header.score == 0 && is_split(rows.last()),
    }
}
