//! Text with a delimiter between its cells: CSV and its kin.

use std::cmp::Reverse;

use super::row::{LikeliestHeader, MOST_COLUMNS, MOST_ROWS, Row, TITLE_ROWS};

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
    let reader = csv::ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .delimiter(delimiter)
        .from_reader(text.as_bytes());
    // Reading from valid text in memory cannot fail.
    let records = reader.into_records().flatten();
    let rows = records.map(|cells| Row { line: line_of(&cells, text), cells });
    rows.filter(|row| row.width() > 0)
}

/// A record's position is where reading began, which is before any empty lines.
fn line_of(record: &csv::StringRecord, text: &str) -> usize {
    let start = record.position().cloned().unwrap_or_else(csv::Position::new);
    let empty_lines = text[start.byte() as usize..].bytes().take_while(|&byte| byte == b'\n');
    start.line() as usize + empty_lines.count()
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
