//! The worksheets of an OpenDocument workbook. Repeated cells are counted before they are unfolded.

use std::ops::Range;

use quick_xml::escape::resolve_predefined_entity;
use quick_xml::events::{BytesStart, Event};

use super::archive::{Archive, attribute};
use super::failure::WorkbookFailure;
use super::gathered::{CellPosition, GatheredSheet, MergedArea};
use super::ods_cell::OdsCell;
use super::ods_styles::OdsStyles;
use super::selection::SheetSelection;
use crate::input::sheet::limits::TooLarge;

pub(super) fn read(
    archive: &mut Archive,
    selection: &mut SheetSelection,
) -> Result<(), WorkbookFailure> {
    let mut styles = OdsStyles::default();
    if archive.has("styles.xml") {
        archive.scan("styles.xml", |event| {
            styles.see(&event);
            Ok(())
        })?;
    }
    let mut reader = OdsReader { styles, selection, table: None, skipped_depth: 0 };
    archive.scan("content.xml", |event| reader.see(&event))?;
    match reader.table {
        Some(_) => Err(WorkbookFailure::damaged("it ends in the middle of a sheet")),
        None => Ok(()),
    }
}

struct OdsReader<'a> {
    styles: OdsStyles,
    selection: &'a mut SheetSelection,
    table: Option<OdsTable>,
    /// How deep the reader is inside something that is not read: a hidden sheet, a comment or a drawing.
    skipped_depth: usize,
}

/// The sheet that is being read.
#[derive(Default)]
struct OdsTable {
    name: String,
    sheet: GatheredSheet,
    declared_columns: u32,
    /// The rows and the columns that the present cell is repeated over.
    rows: Range<u32>,
    columns: Range<u32>,
    cell: Option<OdsCell>,
    is_in_paragraph: bool,
}

impl OdsReader<'_> {
    fn see(&mut self, event: &Event) -> Result<(), WorkbookFailure> {
        if self.skipped_depth > 0 {
            match event {
                Event::Start(_) => self.skipped_depth += 1,
                Event::End(_) => self.skipped_depth -= 1,
                _ => {}
            }
            return Ok(());
        }
        let Some(table) = &mut self.table else {
            match event {
                Event::Start(element) if element.local_name().as_ref() == "table" => {
                    self.open(element)
                }
                Event::Start(element) if element.local_name().as_ref() == "dde-links" => {
                    self.skipped_depth = 1
                }
                other => self.styles.see(other),
            }
            return Ok(());
        };
        match event {
            Event::Start(element) => self.skipped_depth = usize::from(!table.enters(element)),
            Event::Text(text) => table.write(&text.xml10_content()),
            Event::CData(text) => table.write(&text.xml10_content()),
            Event::GeneralRef(entity) => match entity.resolve_char_ref()? {
                Some(letter) => table.write(&letter.to_string()),
                None => table.write(resolve_predefined_entity(entity).unwrap_or("?")),
            },
            Event::End(element) => match element.local_name().as_ref() {
                "p" | "h" => table.is_in_paragraph = false,
                "table-cell" | "covered-table-cell" => {
                    table.close_cell(&self.styles, self.selection)?
                }
                "table" => {
                    let OdsTable { name, sheet, .. } = std::mem::take(table);
                    self.table = None;
                    let sheet = sheet.finish(&name, &mut self.selection.allowance)?;
                    self.selection.sheets.push(sheet);
                }
                _ => {}
            },
            _ => {}
        }
        Ok(())
    }

    fn open(&mut self, element: &BytesStart) {
        let name = attribute(element, "name").unwrap_or_default();
        let is_hidden =
            attribute(element, "style-name").is_some_and(|style| self.styles.hides(&style));
        if self.selection.admits(&name, !is_hidden) {
            self.table = Some(OdsTable { name, ..OdsTable::default() });
        } else {
            self.skipped_depth = 1;
        }
    }
}

impl OdsTable {
    /// Notes the start of an element, and says whether what it holds is to be read.
    fn enters(&mut self, element: &BytesStart) -> bool {
        let is_hidden = || attribute(element, "visibility").is_some_and(|state| state != "visible");
        match element.local_name().as_ref() {
            "table-column" => {
                let columns = following(self.declared_columns, element, "number-columns-repeated");
                self.declared_columns = columns.end;
                self.sheet.hidden_columns.extend(is_hidden().then_some(columns));
            }
            "table-row" => {
                self.rows = following(self.rows.end, element, "number-rows-repeated");
                self.columns = 0..0;
                self.sheet.hidden_rows.extend(is_hidden().then(|| self.rows.clone()));
            }
            "table-cell" | "covered-table-cell" => self.open_cell(element),
            "p" | "h" => {
                self.is_in_paragraph = true;
                if let Some(cell) = &mut self.cell {
                    cell.text.extend(cell.has_paragraph.then_some('\n'));
                    cell.has_paragraph = true;
                }
            }
            "s" | "tab" | "line-break" => self.write(" "),
            "span" => {
                if let Some(cell) = &mut self.cell {
                    cell.span_styles.extend(attribute(element, "style-name"));
                }
            }
            "a" => {}
            "table" | "shapes" | "annotation" => return false,
            _ => return self.cell.is_none() || self.is_in_paragraph,
        }
        true
    }

    fn open_cell(&mut self, element: &BytesStart) {
        self.columns = following(self.columns.end, element, "number-columns-repeated");
        self.cell = Some(OdsCell::new(element));
        let first = CellPosition { row: self.rows.start, column: self.columns.start };
        let last = CellPosition {
            row: following(first.row, element, "number-rows-spanned").end - 1,
            column: following(first.column, element, "number-columns-spanned").end - 1,
        };
        if last != first {
            self.sheet.merges.push(MergedArea { first, last });
        }
    }

    fn write(&mut self, text: &str) {
        if let Some(cell) = self.cell.as_mut().filter(|_| self.is_in_paragraph) {
            cell.text += text;
        }
    }

    fn close_cell(
        &mut self,
        styles: &OdsStyles,
        selection: &mut SheetSelection,
    ) -> Result<(), TooLarge> {
        let Some(cell) = self.cell.take() else { return Ok(()) };
        let labels = cell.style.as_ref().and_then(|style| styles.labels(style));
        let is_struck =
            cell.style.iter().chain(&cell.span_styles).any(|style| styles.strikes(style));
        let shown = cell.shown(labels).struck_if(is_struck);
        if shown.text.trim().is_empty() {
            return Ok(());
        }
        let count = self.rows.len().saturating_mul(self.columns.len());
        selection.allowance.take_repeats(count.checked_sub(1).ok_or(TooLarge)?)?;
        for row in self.rows.clone() {
            for column in self.columns.clone() {
                self.sheet.add(CellPosition { row, column }, &shown, &mut selection.allowance)?;
            }
        }
        Ok(())
    }
}

/// As many numbers from `start` on as an attribute says, or else one.
fn following(start: u32, element: &BytesStart, name: &str) -> Range<u32> {
    let count =
        attribute(element, name).map_or(1, |count| count.trim().parse().unwrap_or(u32::MAX));
    start..start.saturating_add(count.max(1))
}
