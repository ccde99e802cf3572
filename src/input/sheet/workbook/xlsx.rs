//! The worksheets of an xlsx workbook.

use std::io::Cursor;

use calamine::{Data, Reader, SheetType, SheetVisible, Style, Xlsx, XlsxError};

use super::archive::Archive;
use super::failure::WorkbookFailure;
use super::gathered::GatheredSheet;
use super::number_format::NumberLabels;
use super::selection::SheetSelection;
use super::shown::ShownCell;
use super::xlsx_scan::{WorkbookIndex, letters, scan_sheet};

pub(super) fn read(
    bytes: &[u8],
    archive: &mut Archive,
    selection: &mut SheetSelection,
) -> Result<(), WorkbookFailure> {
    let mut workbook = Xlsx::new(Cursor::new(bytes))?;
    let mut index = WorkbookIndex::read(archive)?;
    let mut labels_by_style: Option<Vec<NumberLabels>> = None;
    let no_labels = NumberLabels::default();
    for entry in workbook.sheets_metadata().to_vec() {
        let is_visible = entry.visible == SheetVisible::Visible;
        if entry.typ != SheetType::WorkSheet || !selection.admits(&entry.name, is_visible) {
            continue;
        }
        let missing = || WorkbookFailure::damaged(format!("\"{}\" is missing", entry.name));
        let part = index.parts.remove(&entry.name).ok_or_else(missing)?;
        let mut sheet = GatheredSheet::default();
        let marked = scan_sheet(archive, &part, &mut sheet)?;

        // One cell at a time, since a range would fill all the way to a stray cell.
        let mut reader = match workbook.worksheet_cells_reader(&entry.name) {
            Err(XlsxError::NotAWorksheet(_)) => continue,
            other => other?,
        };
        let labels_by_style =
            labels_by_style.get_or_insert_with(|| reader.styles().iter().map(labels).collect());
        let struck_styles: Vec<bool> = reader
            .styles()
            .iter()
            .map(|style| style.font.as_ref().is_some_and(|font| font.strikethrough))
            .collect();
        while let Some((cell, style)) = reader.next_cell_with_style_id()? {
            let position = cell.get_position().into();
            let data: Data = cell.get_value().clone().into();
            let shown = if is_no_result(&data, index.awaits_calculation)
                && marked.formulas.contains(&position)
            {
                ShownCell::uncalculated()
            } else {
                ShownCell::of_data(&data, labels_by_style.get(style).unwrap_or(&no_labels))
            };
            let is_struck = struck_styles.get(style) == Some(&true)
                || marked.struck.contains(&position)
                || matches!(&data, Data::String(text) if !index.struck_texts.is_empty() && index.struck_texts.contains(&letters(text)));
            sheet.add(position, &shown.struck_if(is_struck), &mut selection.allowance)?;
        }
        selection.sheets.push(sheet.finish(&entry.name, &mut selection.allowance)?);
    }
    Ok(())
}

fn labels(style: &Style) -> NumberLabels {
    let format = style.number_format.as_ref();
    format.map(|format| NumberLabels::of_format(&format.format_code)).unwrap_or_default()
}

/// Programs that write formulas without calculating them store nothing, or 0, for their results.
fn is_no_result(data: &Data, awaits_calculation: bool) -> bool {
    match data {
        Data::Empty => true,
        Data::Float(value) => awaits_calculation && *value == 0.0,
        Data::String(text) => awaits_calculation && (text.is_empty() || text == "0"),
        _ => false,
    }
}
