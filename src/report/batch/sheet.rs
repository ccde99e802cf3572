//! One sheet of `results.xlsx`: its header, the formats of its cells and the widths of its columns.

use std::borrow::Cow;

use rust_xlsxwriter::{Format, FormatAlign, FormatBorder, Worksheet, XlsxError};

use crate::basics::tidy;
use crate::report::document::Tone;
use crate::report::names::RESULTS_FILE;
use crate::report::table::Cell;

/// Excel's limit on a cell, in UTF-16 units.
const LONGEST_TEXT: usize = 32_767;
/// The widths of columns, in letters.
const NARROWEST: usize = 7;
const WIDEST: usize = 60;
/// The width of the button of a filter, in letters.
const FILTER_BUTTON: usize = 3;

/// A cell with its colour. A coloured number is a utilisation.
pub(super) struct TonedCell {
    pub cell: Cell,
    pub tone: Tone,
}

impl TonedCell {
    pub(super) fn plain(cell: Cell) -> Self {
        Self { cell, tone: Tone::Plain }
    }
}

/// One sheet, with a frozen header and filters.
pub(super) struct SheetWriter {
    sheet: Worksheet,
    /// The header's is 0.
    last_row: u32,
    columns: Vec<ColumnWidth>,
}

/// What a column must have room for, in letters.
struct ColumnWidth {
    /// The longest word of its heading, which wraps.
    heading: usize,
    /// 0 while it has no values.
    values: usize,
}

impl SheetWriter {
    pub(super) fn start(
        mut sheet: Worksheet,
        name: &str,
        headings: &[String],
    ) -> Result<Self, XlsxError> {
        let format = Format::new()
            .set_bold()
            .set_text_wrap()
            .set_align(FormatAlign::Top)
            .set_background_color(0xE4E7EB)
            .set_border_bottom(FormatBorder::Thin);
        sheet.set_name(name)?.set_freeze_panes(1, 1)?;
        sheet.set_landscape().set_repeat_rows(0, 0)?.set_repeat_columns(0, 0)?;
        let mut columns = Vec::new();
        for (column, heading) in (0..).zip(headings) {
            sheet.write_string_with_format(0, column, fitted(heading), &format)?;
            let words = heading.split(' ').map(|word| word.chars().count());
            columns.push(ColumnWidth { heading: words.max().unwrap_or(0), values: 0 });
        }
        Ok(Self { sheet, last_row: 0, columns })
    }

    /// Without the header.
    pub(super) fn row_count(&self) -> usize {
        self.last_row as usize
    }

    pub(super) fn column_count(&self) -> usize {
        self.columns.len()
    }

    /// Text is stored as text, so none can run as a formula.
    pub(super) fn append(
        &mut self,
        cells: impl IntoIterator<Item = TonedCell>,
    ) -> Result<(), XlsxError> {
        self.last_row += 1;
        let Self { sheet, last_row: row, columns } = self;
        for ((column, width), TonedCell { cell, tone }) in (0..).zip(columns).zip(cells) {
            let letters = match &cell {
                Cell::Empty => continue,
                Cell::Text(text) => text.chars().take(WIDEST).count(),
                Cell::Number(_) => NARROWEST,
            };
            width.values = width.values.max(letters);
            match (cell, coloured(tone)) {
                (Cell::Empty, _) => continue,
                (Cell::Text(text), None) => sheet.write_string(*row, column, fitted(&text)),
                (Cell::Text(text), Some(format)) => {
                    sheet.write_string_with_format(*row, column, fitted(&text), &format)
                }
                (Cell::Number(value), None) => sheet.write_number(*row, column, tidy(value)),
                (Cell::Number(value), Some(format)) => {
                    let format = format.set_num_format(ratio_format(value));
                    sheet.write_number_with_format(*row, column, tidy(value), &format)
                }
            }?;
        }
        Ok(())
    }

    /// Such as those of the checks that no member has.
    pub(super) fn hide_empty_columns(&mut self) -> Result<(), XlsxError> {
        for (column, width) in (0..).zip(&self.columns) {
            if width.values == 0 && self.last_row > 0 {
                self.sheet.set_column_hidden(column)?;
            }
        }
        Ok(())
    }

    pub(super) fn finish(mut self) -> Result<Worksheet, XlsxError> {
        for (column, width) in (0..).zip(&self.columns) {
            // Capitals and Cyrillic are wider than the digits that Excel measures in.
            let letters = (width.heading + FILTER_BUTTON).max(width.values * 5 / 4 + 1);
            self.sheet.set_column_width(column, letters.clamp(NARROWEST, WIDEST) as f64)?;
        }
        self.sheet.autofilter(0, 0, self.last_row, self.columns.len() as u16 - 1)?;
        Ok(self.sheet)
    }
}

/// In the colours of the report.
fn coloured(tone: Tone) -> Option<Format> {
    match tone {
        Tone::Plain => None,
        Tone::Pass => Some(Format::new().set_background_color(0xE6F4ED)),
        Tone::Doubt => Some(Format::new().set_background_color(0xFDF1DC)),
        Tone::Fail => {
            Some(Format::new().set_background_color(0xFBE3E2).set_font_color(0xC4302B).set_bold())
        }
    }
}

/// Three decimals, or more where those would show a utilisation as 1.
fn ratio_format(value: f64) -> &'static str {
    if (value - 1.0).abs() < 5e-4 { "0.000######" } else { "0.000" }
}

/// Text that is too long for a cell is cut, and says where the rest is.
fn fitted(text: &str) -> Cow<'_, str> {
    if text.len() <= LONGEST_TEXT || text.encode_utf16().count() <= LONGEST_TEXT {
        return text.into();
    }
    let ending = format!("… → {RESULTS_FILE}");
    // No letter has more units in UTF-16 than it has bytes.
    let kept = &text[..text.floor_char_boundary(LONGEST_TEXT - ending.len())];
    (kept.to_owned() + &ending).into()
}
