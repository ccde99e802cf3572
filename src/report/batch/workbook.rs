//! `results.xlsx`: a sheet of verdicts, one with all of `results.csv`, and any bars and steel.
//!
//! Rows go straight to nameless files in the results' folder, so that a workbook of any length takes
//! little memory. They must therefore come in order.

use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::path::Path;

use rust_xlsxwriter::{DocProperties, ExcelDateTime, Workbook, XlsxError};

use super::sheet::{SheetWriter, TonedCell};
use crate::basics::{Language, contained};
use crate::report::names::{BARS_STEM, RESULTS_FILE, WORKBOOK_FILE};
use crate::report::parts::bars::steel_table;
use crate::report::table::Cell;
use crate::report::wording::{Wording, say};
use crate::report::words::floor;
use crate::results::SteelTotal;

/// Excel's limits: the rows under a header, and the columns.
const MOST_MEMBERS: usize = 1_048_575;
const MOST_COLUMNS: usize = 16_384;
/// A sheet of more cells may unpack to over 4 GB, which needs ZIP64. Not every program reads that.
const MOST_CELLS_IN_PLAIN_ZIP: usize = 20_000_000;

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
            // A quick level, since the default one shows in the time of a long batch.
            workbook.set_zip_compression_level(2);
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
                let of_schedule = [say!("Member", "Марка")]
                    .into_iter()
                    .chain(floor::schedule_headings())
                    .chain([say!("Member's verdict", "Вывод по элементу")]);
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
                match MOST_MEMBERS - schedule.row_count() {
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
            let cell_count = results.row_count() * results.column_count();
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
