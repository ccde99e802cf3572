//! `results.xlsx`: a sheet of verdicts, one with all of `results.csv`, and any bars and steel.
//!
//! Rows go straight to nameless files in the results' folder, so that a workbook of any length takes
//! little memory. They must therefore come in order.

use std::borrow::Cow;
use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::path::Path;

use rust_xlsxwriter::{
    DocProperties, ExcelDateTime, Format, FormatAlign, FormatBorder, Workbook, Worksheet, XlsxError,
};

use super::verdicts::TonedCell;
use crate::basics::{Language, contained, tidy};
use crate::report::document::Tone;
use crate::report::names::{BARS_STEM, RESULTS_FILE, WORKBOOK_FILE};
use crate::report::parts::bars::steel_table;
use crate::report::table::Cell;
use crate::report::wording::{Wording, say};
use crate::report::words::floor;
use crate::results::SteelTotal;

/// Excel's limits: the rows under a header, the columns, and the UTF-16 units of a cell.
const MOST_MEMBERS: usize = 1_048_575;
const MOST_COLUMNS: usize = 16_384;
const LONGEST_TEXT: usize = 32_767;
/// A sheet of more cells may unpack to over 4 GB, which needs ZIP64. Not every program reads that.
const MOST_CELLS_IN_PLAIN_ZIP: usize = 20_000_000;
/// The widths of columns, in letters.
const NARROWEST: usize = 7;
const WIDEST: usize = 60;
/// The width of the button of a filter, in letters.
const FILTER_BUTTON: usize = 3;

/// Why there is no workbook, if Excel could not hold it. A part of one would hide failures from its filters.
pub(super) fn refusal(member_count: usize, column_count: usize) -> Option<Wording> {
    let cause = if member_count > MOST_MEMBERS {
        say!(
            "Excel holds {most} members, and there are {count}; split the batch with --shard",
            "лист Excel вмещает {most} элементов, а их {count}; разделите ведомость ключом --shard",
            most = MOST_MEMBERS,
            count = member_count
        )
    } else if column_count > MOST_COLUMNS {
        say!(
            "Excel holds {most} columns, and there are {count}",
            "лист Excel вмещает {most} столбца, а их {count}",
            most = MOST_COLUMNS,
            count = column_count
        )
    } else {
        return None;
    };
    Some(say!(
        "{workbook} is not written: {cause}. All results are in {results}.",
        "Файл {workbook} не записан: {cause}. Все результаты — в {results}.",
        workbook = WORKBOOK_FILE,
        cause,
        results = RESULTS_FILE
    ))
}

/// The headings of each sheet.
pub(super) struct WorkbookHeadings {
    pub verdicts: Vec<String>,
    pub results: Vec<String>,
    /// Whether there are sheets of bars and of steel too.
    pub has_bars: bool,
}

/// A member's row on each sheet.
pub(super) struct WorkbookRow {
    pub verdicts: Vec<TonedCell>,
    pub results: Vec<Cell>,
}

pub(super) struct ResultsWorkbook {
    workbook: Workbook,
    verdicts: SheetWriter,
    results: SheetWriter,
    bars: Option<BarSheets>,
}

struct BarSheets {
    schedule: SheetWriter,
    steel: SheetWriter,
}

impl ResultsWorkbook {
    pub(super) fn start(
        folder: &Path,
        headings: &WorkbookHeadings,
        language: Language,
    ) -> io::Result<Self> {
        guarded(|| {
            let mut workbook = Workbook::new();
            workbook.set_tempdir(folder)?;
            // A fixed date keeps the bytes the same from run to run.
            let date = ExcelDateTime::from_ymd(2000, 1, 1)?;
            workbook.set_properties(&DocProperties::new().set_creation_datetime(&date));
            let mut sheet = |name: Wording, headings: &[String]| {
                let sheet = workbook.new_worksheet_with_constant_memory()?;
                SheetWriter::start(sheet, name.in_language(language), headings)
            };
            let verdicts = sheet(say!("Members", "Элементы"), &headings.verdicts)?;
            let results = sheet(say!("All results", "Все результаты"), &headings.results)?;
            let mut bars = None;
            if headings.has_bars {
                let in_language = |heading: Wording| heading.in_language(language).to_owned();
                let of_schedule =
                    [say!("Member", "Марка")].into_iter().chain(floor::schedule_headings());
                let of_steel = [
                    say!("Steel", "Сталь"),
                    say!("Ø, mm", "Ø, мм"),
                    say!("Length, m", "Длина, м"),
                    say!("Mass, kg", "Масса, кг"),
                ];
                bars = Some(BarSheets {
                    schedule: sheet(
                        say!("Bars", "Спецификация"),
                        &of_schedule.map(in_language).collect::<Vec<_>>(),
                    )?,
                    steel: sheet(say!("Steel", "Расход стали"), &of_steel.map(in_language))?,
                });
            }
            Ok(Self { workbook, verdicts, results, bars })
        })
    }

    pub(super) fn append(&mut self, row: WorkbookRow) -> io::Result<()> {
        guarded(|| {
            self.verdicts.append(row.verdicts)?;
            self.results.append(row.results.into_iter().map(TonedCell::plain))
        })
    }

    /// A sheet that is full ends with a row that says where the rest is.
    pub(super) fn append_bars(&mut self, rows: impl Iterator<Item = Vec<Cell>>) -> io::Result<()> {
        let Some(BarSheets { schedule, .. }) = &mut self.bars else { return Ok(()) };
        guarded(|| {
            for row in rows {
                match MOST_MEMBERS - schedule.last_row as usize {
                    0 => break,
                    1 => schedule
                        .append([TonedCell::plain(format!("… → {BARS_STEM}.csv").into())])?,
                    _ => schedule.append(row.into_iter().map(TonedCell::plain))?,
                }
            }
            Ok(())
        })
    }

    pub(super) fn save(self, file: File, totals: &[SteelTotal]) -> io::Result<()> {
        let Self { mut workbook, mut verdicts, results, bars } = self;
        guarded(move || {
            let cell_count = results.last_row as usize * results.columns.len();
            workbook.use_zip_large_file(cell_count > MOST_CELLS_IN_PLAIN_ZIP);
            verdicts.hide_empty_columns()?;
            let mut sheets = vec![verdicts, results];
            if let Some(BarSheets { schedule, mut steel }) = bars {
                for row in steel_table(totals).rows {
                    steel.append(row.into_iter().map(TonedCell::plain))?;
                }
                sheets.extend([schedule, steel]);
            }
            for sheet in sheets {
                workbook.push_worksheet(sheet.finish()?);
            }
            let mut file = BufWriter::new(file);
            workbook.save_to_writer(&mut file)?;
            Ok(file.flush()?)
        })
    }
}

/// rust_xlsxwriter panics where it cannot write a row, as on a full disk.
fn guarded<T>(action: impl FnOnce() -> Result<T, XlsxError>) -> io::Result<T> {
    match contained(action) {
        Some(Err(XlsxError::IoError(error) | XlsxError::TempFileError(_, error))) => Err(error),
        Some(outcome) => outcome.map_err(io::Error::other),
        None => Err(io::Error::other("its rows could not be stored")),
    }
}

/// One sheet, with a frozen header and filters.
struct SheetWriter {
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
    fn start(mut sheet: Worksheet, name: &str, headings: &[String]) -> Result<Self, XlsxError> {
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

    /// Text is stored as text, so none can run as a formula.
    fn append(&mut self, cells: impl IntoIterator<Item = TonedCell>) -> Result<(), XlsxError> {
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
    fn hide_empty_columns(&mut self) -> Result<(), XlsxError> {
        for (column, width) in (0..).zip(&self.columns) {
            if width.values == 0 && self.last_row > 0 {
                self.sheet.set_column_hidden(column)?;
            }
        }
        Ok(())
    }

    fn finish(mut self) -> Result<Worksheet, XlsxError> {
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_batch_that_excel_cannot_hold_is_refused_in_words() {
        // Excel's specifications: 1,048,576 rows by 16,384 columns.
        assert_eq!(refusal(1_048_575, 16_384), None);
        assert!(refusal(1_048_576, 70).unwrap().english.contains("--shard"));
        assert!(refusal(12, 16_385).unwrap().english.contains("16385"));
    }
}
