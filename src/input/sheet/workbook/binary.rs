//! The worksheets of xls and xlsb workbooks, whose number formats and hidden rows cannot be read.

use std::io::Cursor;

use calamine::{
    Data, Range, Reader, Sheet, SheetType, SheetVisible, Xls, XlsError, XlsOptions, Xlsb,
};

use super::failure::WorkbookFailure;
use super::gathered::{CellPosition, GatheredSheet};
use super::number_format::NumberLabels;
use super::selection::SheetSelection;
use super::shown::ShownCell;

/// An xls workbook is unfolded whole, with every empty cell between two filled ones.
const MOST_XLS_CELLS: usize = 5_000_000;

pub(super) fn read_xls(
    bytes: &[u8],
    selection: &mut SheetSelection,
) -> Result<(), WorkbookFailure> {
    let mut options = XlsOptions::default();
    options.max_cells = MOST_XLS_CELLS;
    let mut workbook = match Xls::new_with_options(Cursor::new(bytes), options) {
        Err(XlsError::CellLimitExceeded { .. }) => return Err(WorkbookFailure::TooLarge),
        other => other?,
    };
    for name in admitted(workbook.sheets_metadata(), selection) {
        let values = workbook.worksheet_range(&name)?;
        let mut sheet = GatheredSheet::default();
        for (row, column, data) in values.used_cells() {
            let shown = ShownCell::of_data(data, &NumberLabels::default());
            sheet.add(
                position_in(values.start(), row, column),
                &shown,
                &mut selection.allowance,
            )?;
        }
        for position in uncalculated(&workbook.worksheet_formula(&name)?, &values) {
            sheet.add(position, &ShownCell::uncalculated(), &mut selection.allowance)?;
        }
        sheet.merges =
            workbook.merge_cells_by_sheet_name(&name)?.into_iter().map(Into::into).collect();
        sheet.lacks_formats = true;
        selection.sheets.push(sheet.finish(&name, &mut selection.allowance)?);
    }
    Ok(())
}

pub(super) fn read_xlsb(
    bytes: &[u8],
    selection: &mut SheetSelection,
) -> Result<(), WorkbookFailure> {
    let mut workbook = Xlsb::new(Cursor::new(bytes))?;
    for name in admitted(workbook.sheets_metadata(), selection) {
        let mut sheet = GatheredSheet::default();
        sheet.merges =
            workbook.merge_cells_by_sheet_name(&name)?.into_iter().map(Into::into).collect();
        let mut reader = workbook.worksheet_cells_reader(&name)?;
        while let Some(cell) = reader.next_cell()? {
            let shown =
                ShownCell::of_data(&cell.get_value().clone().into(), &NumberLabels::default());
            sheet.add(cell.get_position().into(), &shown, &mut selection.allowance)?;
        }
        sheet.lacks_formats = true;
        selection.sheets.push(sheet.finish(&name, &mut selection.allowance)?);
    }
    Ok(())
}

/// The names of the sheets to read. Charts and macros have no cells.
fn admitted(entries: &[Sheet], selection: &mut SheetSelection) -> Vec<String> {
    let mut names = Vec::new();
    for entry in entries.iter().filter(|entry| entry.typ == SheetType::WorkSheet) {
        if selection.admits(&entry.name, entry.visible == SheetVisible::Visible) {
            names.push(entry.name.clone());
        }
    }
    names
}

fn position_in(start: Option<(u32, u32)>, row: usize, column: usize) -> CellPosition {
    let start = CellPosition::from(start.unwrap_or_default());
    CellPosition { row: start.row + row as u32, column: start.column + column as u32 }
}

/// A formula that was never calculated has empty text for its result. So may one that was, but then
/// hardly every formula of the sheet.
fn uncalculated(formulas: &Range<String>, values: &Range<Data>) -> Vec<CellPosition> {
    let cells = formulas.used_cells();
    let positions: Vec<CellPosition> =
        cells.map(|(row, column, _)| position_in(formulas.start(), row, column)).collect();
    let has_result = |position: &CellPosition| {
        let value = values.get_value((position.row, position.column));
        value.is_some_and(|value| !value.to_string().is_empty())
    };
    if positions.iter().any(has_result) { Vec::new() } else { positions }
}
