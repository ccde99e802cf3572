//! Excel and OpenDocument workbooks.

mod archive;
mod binary;
mod failure;
mod gathered;
mod number_format;
mod ods;
mod ods_cell;
mod ods_styles;
mod selection;
mod shown;
mod xlsx;
mod xlsx_scan;

use std::path::Path;

use archive::Archive;
use failure::WorkbookFailure;
pub(super) use selection::SheetSelection;

use crate::basics::contained;
use crate::input::InputError;

const ZIP_SIGNATURE: &[u8] = b"PK\x03\x04";
const OLD_OFFICE_SIGNATURE: &[u8] = b"\xd0\xcf\x11\xe0";

/// By the file's signature, whatever it is called.
pub(super) fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(ZIP_SIGNATURE) || bytes.starts_with(OLD_OFFICE_SIGNATURE)
}

/// Every visible worksheet, or only the `chosen` one.
pub(super) fn read(
    path: &Path,
    bytes: &[u8],
    chosen: Option<&str>,
) -> Result<SheetSelection, InputError> {
    // A damaged file can make calamine panic.
    let outcome = contained(|| read_any_format(bytes, chosen));
    let outcome = outcome.unwrap_or_else(|| Err(WorkbookFailure::damaged("it is damaged")));
    let selection = outcome.map_err(|failure| failure.in_file(path))?;
    selection.check_choice(path)?;
    Ok(selection)
}

fn read_any_format(bytes: &[u8], chosen: Option<&str>) -> Result<SheetSelection, WorkbookFailure> {
    let mut selection = SheetSelection::new(chosen);
    if bytes.starts_with(OLD_OFFICE_SIGNATURE) {
        binary::read_xls(bytes, &mut selection)?;
        return Ok(selection);
    }
    let mut archive = Archive::open(bytes)?;
    if archive.has("content.xml") {
        ods::read(&mut archive, &mut selection)?;
    } else if archive.has("xl/workbook.bin") {
        binary::read_xlsb(bytes, &mut selection)?;
    } else {
        xlsx::read(bytes, &mut archive, &mut selection)?;
    }
    Ok(selection)
}
