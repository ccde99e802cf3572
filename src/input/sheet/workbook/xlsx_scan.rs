//! What calamine does not tell of an xlsx workbook: hidden rows and columns, which cells are
//! formulas, and which texts are struck through in part.

use std::collections::{HashMap, HashSet};

use quick_xml::events::{BytesStart, Event};

use super::archive::{Archive, attribute};
use super::failure::WorkbookFailure;
use super::gathered::{CellPosition, GatheredSheet, MergedArea};

pub(super) struct WorkbookIndex {
    /// The part of the archive that holds each sheet, by the sheet's name.
    pub parts: HashMap<String, String>,
    /// Whether it asks to be calculated when it is opened, as those do that a program wrote.
    pub awaits_calculation: bool,
    /// The shared texts with a part that is struck through, as [`letters`] gives them.
    pub struck_texts: HashSet<String>,
}

impl WorkbookIndex {
    pub(super) fn read(archive: &mut Archive) -> Result<Self, WorkbookFailure> {
        let main = main_part(archive)?;
        let (folder, file) = main.split_at(main.rfind('/').map_or(0, |slash| slash + 1));
        let mut targets = HashMap::new();
        scan_elements(archive, &format!("{folder}_rels/{file}.rels"), |element| {
            if let (Some(id), Some(target)) =
                (attribute(element, "Id"), attribute(element, "Target"))
            {
                let is_whole = target.starts_with('/') || target.starts_with(folder);
                let part = if is_whole { target } else { format!("{folder}{target}") };
                targets.insert(id, part.trim_start_matches('/').to_owned());
            }
        })?;
        let struck_texts = struck_texts(archive, &format!("{folder}sharedStrings.xml"))?;
        let mut index = Self { parts: HashMap::new(), awaits_calculation: false, struck_texts };
        scan_elements(archive, &main, |element| match element.local_name().as_ref() {
            "sheet" => {
                let part = attribute(element, "id").and_then(|id| targets.remove(&id));
                index.parts.extend(attribute(element, "name").zip(part));
            }
            "calcPr" => index.awaits_calculation = is_set(element, "fullCalcOnLoad"),
            _ => {}
        })?;
        Ok(index)
    }
}

/// What is left of a text however its spaces and entities are written.
pub(super) fn letters(text: &str) -> String {
    text.chars().filter(|letter| letter.is_alphanumeric() || ".,;".contains(*letter)).collect()
}

fn struck_texts(archive: &mut Archive, part: &str) -> Result<HashSet<String>, WorkbookFailure> {
    let mut struck = HashSet::new();
    if !archive.has(part) {
        return Ok(struck);
    }
    let mut text = String::new();
    let mut is_struck = false;
    archive.scan(part, |event| {
        match event {
            Event::Start(element) => is_struck |= is_strike(&element),
            Event::Text(more) => text += &more.xml10_content(),
            Event::End(element) if element.local_name().as_ref() == "si" => {
                struck.extend(std::mem::take(&mut is_struck).then(|| letters(&text)));
                text.clear();
            }
            _ => {}
        }
        Ok(())
    })?;
    Ok(struck)
}

fn is_strike(element: &BytesStart) -> bool {
    element.local_name().as_ref() == "strike"
        && !matches!(attribute(element, "val").as_deref(), Some("0" | "false"))
}

/// The places of some cells of a sheet.
#[derive(Default)]
pub(super) struct MarkedCells {
    pub formulas: HashSet<CellPosition>,
    /// Those that hold their own text, with a part of it struck through.
    pub struck: HashSet<CellPosition>,
}

fn main_part(archive: &mut Archive) -> Result<String, WorkbookFailure> {
    let mut main = String::from("xl/workbook.xml");
    if !archive.has(&main) {
        scan_elements(archive, "_rels/.rels", |element| {
            if attribute(element, "Type").is_some_and(|kind| kind.ends_with("/officeDocument")) {
                main = attribute(element, "Target").unwrap_or_default();
            }
        })?;
    }
    Ok(main.trim_start_matches('/').into())
}

/// Notes the merges and the hidden rows and columns of a sheet.
pub(super) fn scan_sheet(
    archive: &mut Archive,
    part: &str,
    sheet: &mut GatheredSheet,
) -> Result<MarkedCells, WorkbookFailure> {
    let mut marked = MarkedCells::default();
    // Rows and cells that do not state their places follow those before them.
    let mut next_row = 0_u32;
    let mut next = CellPosition::default();
    let mut current = next;
    scan_elements(archive, part, |element| match element.local_name().as_ref() {
        "row" => {
            let row = ordinal(element, "r").unwrap_or(next_row);
            next_row = row.saturating_add(1);
            next = CellPosition { row, column: 0 };
            if is_set(element, "hidden") || is_zero(element, "ht") {
                sheet.hidden_rows.push(row..next_row);
            }
        }
        "c" => {
            current = attribute(element, "r").and_then(|name| position(&name)).unwrap_or(next);
            next.column = current.column.saturating_add(1);
        }
        "f" => drop(marked.formulas.insert(current)),
        "strike" if is_strike(element) => drop(marked.struck.insert(current)),
        "col" if is_set(element, "hidden") || is_zero(element, "width") => {
            if let (Some(first), Some(last)) = (ordinal(element, "min"), ordinal(element, "max")) {
                sheet.hidden_columns.push(first..last + 1);
            }
        }
        "mergeCell" => sheet.merges.extend(attribute(element, "ref").and_then(|name| area(&name))),
        _ => {}
    })?;
    Ok(marked)
}

fn scan_elements(
    archive: &mut Archive,
    part: &str,
    mut visit: impl FnMut(&BytesStart),
) -> Result<(), WorkbookFailure> {
    // Extensions have elements of the same names, such as `f` for the rule of a validation.
    let mut extension_depth = 0_usize;
    archive.scan(part, |event| {
        match event {
            Event::Start(element) if element.local_name().as_ref() == "extLst" => {
                extension_depth += 1
            }
            Event::End(element) if element.local_name().as_ref() == "extLst" => {
                extension_depth = extension_depth.saturating_sub(1);
            }
            Event::Start(element) if extension_depth == 0 => visit(&element),
            _ => {}
        }
        Ok(())
    })
}

fn is_set(element: &BytesStart, name: &str) -> bool {
    matches!(attribute(element, name).as_deref(), Some("1" | "true"))
}

fn is_zero(element: &BytesStart, name: &str) -> bool {
    attribute(element, name).is_some_and(|size| size.parse() == Ok(0.0))
}

/// An attribute that counts from 1, as an index from 0.
fn ordinal(element: &BytesStart, name: &str) -> Option<u32> {
    attribute(element, name)?.parse::<u32>().ok()?.checked_sub(1)
}

/// Reads `C4`.
fn position(name: &str) -> Option<CellPosition> {
    let (letters, digits) = name.split_at(name.find(|digit: char| digit.is_ascii_digit())?);
    let mut column = 0_u32;
    for letter in letters.bytes().filter(u8::is_ascii_alphabetic) {
        let value = letter.to_ascii_uppercase() - b'A' + 1;
        column = column.checked_mul(26)?.checked_add(value.into())?;
    }
    let row = digits.parse::<u32>().ok()?.checked_sub(1)?;
    Some(CellPosition { row, column: column.checked_sub(1)? })
}

/// Reads `B1:D1`.
fn area(name: &str) -> Option<MergedArea> {
    let (first, last) = name.split_once(':')?;
    Some(MergedArea { first: position(first)?, last: position(last)? })
}
