//! Tables on pages, with their headings repeated.

use super::booklet::{BOTTOM, Flow, LEFT, PageLink, WIDTH};
use super::lines::{TextLine, Typeface};
use crate::report::document::element::WorkedLine;
use crate::report::document::listing::{Link, Listing, Tone};
use crate::report::plot::Colour;

const SIZE: f64 = 7.0;
const SIDE_PADDING: f64 = 3.0;
/// Parts a column of words from the numbers before it, if it has that to spare.
const GAP_AFTER_NUMBERS: f64 = 10.0;
const TOP_PADDING: f64 = 1.2;
/// The shares of the width for a step's meaning, its equation and its clause.
const WORKING_SHARES: [f64; 3] = [0.3, 0.53, 0.17];

/// The colour of a result, if it has one.
pub(super) fn tone_colour(tone: Tone) -> Option<Colour> {
    match tone {
        Tone::Plain => None,
        Tone::Pass => Some(Colour::GREEN),
        Tone::Doubt => Some(Colour::ORANGE),
        Tone::Fail => Some(Colour::RED),
    }
}

struct GridColumn {
    width: f64,
    is_flush_right: bool,
    indent: f64,
}

struct GridCell {
    text: TextLine,
    tone: Tone,
}

struct GridRow {
    cells: Vec<GridCell>,
    /// The booklet that it leads to.
    link: Option<usize>,
}

impl GridRow {
    fn plain(texts: impl IntoIterator<Item = TextLine>) -> Self {
        Self {
            cells: texts.into_iter().map(|text| GridCell { text, tone: Tone::Plain }).collect(),
            link: None,
        }
    }

    /// The lines of each cell.
    fn wrapped(&self, columns: &[GridColumn]) -> Vec<Vec<TextLine>> {
        let cells = self.cells.iter().zip(columns);
        cells.map(|(cell, column)| cell.text.wrapped(column.width - 2.0 * SIDE_PADDING)).collect()
    }
}

/// Columns that fit keep their natural widths and share what is spare. The rest are cut to one width.
fn fitted_widths(natural: &[f64]) -> Vec<f64> {
    let mut sorted = natural.to_vec();
    sorted.sort_by(f64::total_cmp);
    let mut room = WIDTH;
    for (index, width) in sorted.iter().enumerate() {
        let fair_share = room / (sorted.len() - index) as f64;
        if *width > fair_share {
            return natural.iter().map(|width| width.min(fair_share)).collect();
        }
        room -= width;
    }
    natural.iter().map(|width| width + room / natural.len() as f64).collect()
}

impl Flow<'_> {
    pub(super) fn listing(&mut self, listing: &Listing) {
        let language = self.document.language;
        let is_labelled = listing.headings.is_empty();
        let headings = listing.headings.iter();
        let header = GridRow::plain(
            headings.map(|text| TextLine::new(text.in_language(language), Typeface::grey(SIZE))),
        );
        let mut rows = Vec::new();
        for entries in &listing.rows {
            let mut row = GridRow::plain([]);
            for (column, entry) in entries.iter().enumerate() {
                let typeface = if is_labelled && column == 0 {
                    Typeface::grey(SIZE)
                } else {
                    Typeface::plain(SIZE)
                };
                row.cells.push(GridCell {
                    text: TextLine::new(entry.text.in_language(language), typeface),
                    tone: entry.tone,
                });
                if let Some(Link::Booklet(booklet)) = entry.link {
                    row.link = Some(booklet);
                }
            }
            rows.push(row);
        }
        let natural = |column: usize| {
            let cells = rows.iter().chain([&header]).filter_map(|row| row.cells.get(column));
            cells.map(|cell| cell.text.width()).fold(0.0, f64::max) + 2.0 * SIDE_PADDING
        };
        let widths = match listing.column_count() {
            2 if is_labelled => vec![0.22 * WIDTH, 0.78 * WIDTH],
            count => fitted_widths(&(0..count).map(natural).collect::<Vec<_>>()),
        };
        let columns = widths.into_iter().enumerate().map(|(column, width)| {
            let follows_numbers = column > 0 && listing.is_numeric(column - 1);
            let spare = (width - natural(column)).clamp(0.0, GAP_AFTER_NUMBERS);
            let indent = if follows_numbers { spare } else { 0.0 };
            GridColumn { width, is_flush_right: listing.is_numeric(column), indent }
        });
        self.grid(&columns.collect::<Vec<_>>(), (!is_labelled).then_some(&header), &rows);
    }

    pub(super) fn working(&mut self, lines: &[WorkedLine]) {
        let language = self.document.language;
        let row = |line: &WorkedLine| {
            GridRow::plain([
                TextLine::new(line.meaning.in_language(language), Typeface::grey(SIZE)),
                TextLine::formula(&line.equation(language), Typeface::plain(SIZE + 0.5)),
                TextLine::new(line.clause.in_language(language), Typeface::grey(SIZE)),
            ])
        };
        let columns = WORKING_SHARES.map(|share| GridColumn {
            width: share * WIDTH,
            is_flush_right: false,
            indent: 0.0,
        });
        self.grid(&columns, None, &lines.iter().map(row).collect::<Vec<_>>());
    }

    fn grid(&mut self, columns: &[GridColumn], header: Option<&GridRow>, rows: &[GridRow]) {
        let line_height = Typeface::plain(SIZE + 0.5).line_height();
        let line_count = |cells: &[Vec<TextLine>]| cells.iter().map(Vec::len).max().unwrap_or(1);
        let height = |lines: usize| lines as f64 * line_height + 2.0 * TOP_PADDING;
        let heading_lines = header.map(|row| row.wrapped(columns));
        let heading_height =
            heading_lines.as_deref().map_or(0.0, |cells| height(line_count(cells)));
        // A row that is taller than a page goes on in the next.
        let most_lines = (((BOTTOM - self.first_y - heading_height) / line_height) as usize)
            .saturating_sub(2)
            .max(1);
        let mut needs_heading = true;
        for row in rows {
            let cells = row.wrapped(columns);
            for first in (0..line_count(&cells)).step_by(most_lines) {
                let part: Vec<Vec<TextLine>> = cells
                    .iter()
                    .map(|lines| lines.iter().skip(first).take(most_lines).cloned().collect())
                    .collect();
                let row_height = height(line_count(&part));
                needs_heading |=
                    self.make_room(row_height + if needs_heading { heading_height } else { 0.0 });
                if let Some((header, lines)) =
                    header.zip(heading_lines.as_ref()).filter(|_| needs_heading)
                {
                    self.grid_row(columns, header, lines, heading_height);
                    self.rule(Colour::GREY);
                }
                needs_heading = false;
                self.grid_row(columns, row, &part, row_height);
                self.rule(Colour::CONCRETE);
            }
        }
        self.y += 4.0;
    }

    fn grid_row(
        &mut self,
        columns: &[GridColumn],
        row: &GridRow,
        cells: &[Vec<TextLine>],
        height: f64,
    ) {
        let top = self.y;
        let mut left = LEFT;
        for ((column, cell), lines) in columns.iter().zip(&row.cells).zip(cells) {
            if let Some(colour) = tone_colour(cell.tone) {
                self.painter.shade([left, top], [column.width, height], colour.pale());
            }
            for (index, line) in lines.iter().enumerate() {
                let indent = if column.is_flush_right {
                    column.width - SIDE_PADDING - line.width()
                } else {
                    SIDE_PADDING + column.indent
                };
                line.draw(
                    &mut self.painter,
                    [left + indent, top + TOP_PADDING + index as f64 * line.typeface.line_height()],
                );
            }
            left += column.width;
        }
        self.y += height;
        let page = self.booklet.pages.len();
        self.booklet.links.extend(row.link.map(|booklet| PageLink {
            page,
            top,
            bottom: self.y,
            booklet,
        }));
    }
}
