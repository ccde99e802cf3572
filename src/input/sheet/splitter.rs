//! Delimited text to rows. A quote that is a ditto mark, or is never closed, swallows no rows.

use csv::StringRecord;

use super::row::{CellContent, CellTraits, Row};

/// The rows of a text, empty ones included.
pub(super) struct Splitter<'a> {
    text: &'a str,
    delimiter: char,
    /// The byte that is read next, and its line.
    at: usize,
    line: usize,
    /// The number of cells in the last row that had any text.
    usual_count: usize,
}

impl<'a> Splitter<'a> {
    pub(super) fn new(text: &'a str, delimiter: u8) -> Self {
        Self { text, delimiter: delimiter.into(), at: 0, line: 1, usual_count: 0 }
    }

    /// Adds the next cell to a row, and stops at the mark that ends it.
    fn read_cell(&mut self, row: &mut Row) {
        let rest = &self.text[self.at..];
        if let Some(inside) = self.quoted(rest, row.cells.len()) {
            row.cells.push_field(&inside.replace("\"\"", "\""));
            self.line += inside.matches('\n').count();
            self.at += inside.len() + 2;
            self.at += self.plain(&self.text[self.at..]).len();
            return;
        }
        let cell = self.plain(rest);
        if cell.starts_with('"') && cell.matches('"').count() == 1 && cell.trim() != "\"" {
            row.traits.resize(row.cells.len(), CellTraits::default());
            row.traits
                .push(CellTraits { content: CellContent::UnclosedQuote, ..Default::default() });
        }
        row.cells.push_field(cell);
        self.at += cell.len();
    }

    /// A text up to the first delimiter or end of a line.
    fn plain<'t>(&self, text: &'t str) -> &'t str {
        &text[..text.find([self.delimiter, '\n']).unwrap_or(text.len())]
    }

    /// What stands between the quotes of a cell at the start of `rest`, if it is truly quoted.
    fn quoted(&self, rest: &'a str, cells_before: usize) -> Option<&'a str> {
        let body = rest.strip_prefix('"')?;
        let inside = &body[..closing_quote(body)?];
        let after = &body[inside.len() + 1..];
        if !self.plain(after).trim().is_empty() {
            return None;
        }
        let marks = [self.delimiter, '\n'];
        let bare = inside.trim_matches(' ');
        let are_two_dittos = bare.starts_with(marks) && bare.ends_with(marks);
        let holds_rows = inside.contains('\n') && self.holds_rows(inside, after, cells_before);
        (!are_two_dittos && !holds_rows).then_some(inside)
    }

    /// Whether the later lines between two quotes are rows of the table, and not lines of one cell.
    fn holds_rows(&self, inside: &str, after: &str, cells_before: usize) -> bool {
        let count = |line: &str| line.split(self.delimiter).count();
        let has_number = |line: &str| {
            let mut cells = line.split(self.delimiter);
            cells.any(|cell| cell.trim().replace(',', ".").parse::<f64>().is_ok())
        };
        let lines: Vec<&str> = inside.split('\n').collect();
        let [first, between @ .., last] = lines.as_slice() else { return false };
        let full = self.usual_count.max(2);
        let is_first_full = cells_before + count(first) >= full;
        let is_row = |line: &&str| {
            let filled = line.split(self.delimiter).filter(|cell| !cell.trim().is_empty()).count();
            has_number(line) && (count(line) >= full || is_first_full && filled >= 2)
        };
        let last = format!("{last}{}", after.split('\n').next().unwrap_or_default());
        between.iter().any(is_row) || is_first_full && count(&last) >= full && has_number(&last)
    }
}

/// The first quote that is not one of a pair.
fn closing_quote(body: &str) -> Option<usize> {
    let mut from = 0;
    loop {
        let quote = from + body[from..].find('"')?;
        if !body[quote + 1..].starts_with('"') {
            return Some(quote);
        }
        from = quote + 2;
    }
}

impl Iterator for Splitter<'_> {
    type Item = Row;

    fn next(&mut self) -> Option<Row> {
        if self.at >= self.text.len() {
            return None;
        }
        let cells = StringRecord::new();
        let mut row = Row { line: self.line, cells, traits: Vec::new(), is_hidden: false };
        loop {
            self.read_cell(&mut row);
            let has_more = self.text[self.at..].starts_with(self.delimiter);
            self.at += 1;
            if !has_more {
                break;
            }
        }
        self.line += 1;
        if row.width() > 0 {
            self.usual_count = row.cells.len();
        }
        Some(row)
    }
}
