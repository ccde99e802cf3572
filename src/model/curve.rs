//! A section given by its moment-curvature rows, inline or in a file.

use std::path::Path;

use super::sheet::{Heading, Row, Sheet};
use super::syntax::number::{self, Decimals};
use super::syntax::units::{CURVATURE, MOMENT, Measure};
use super::syntax::{Fault, Field, Kind, Value};
use super::{InputError, Notes, Source};
use crate::section::{Governs, Repairs, Table};

const CURVATURE_NAMES: &[&str] =
    &["curvature", "kappa", "k", "κ", "chi", "χ", "phi", "1/r", "кривизна"];
const MOMENT_NAMES: &[&str] = &["moment", "bending_moment", "m", "м", "момент"];

/// What is wrong with the row of this index, and the remedy.
type RowFault = (usize, &'static str, &'static str);

/// The tables for sagging and hogging.
pub(super) fn read(
    field: Field,
    section: &str,
    source: &Source,
    notes: &mut Notes,
) -> Result<[Table; 2], Fault> {
    let made = if let Value::Text(name) = field.value() {
        let path = source.path.with_file_name("").join(name.trim().replace('\\', "/"));
        if !path.is_file() {
            return Err(field.fault(
                format!("there is no file {}", path.display()),
                "give its path from the folder of the model file",
            ));
        }
        let (rows, lines) = read_file(&path, source, notes).map_err(Fault::Elsewhere)?;
        let locate = |(row, cause, remedy): RowFault| {
            InputError::new(&path, lines.get(row).copied(), cause, remedy)
        };
        tables(&rows).map_err(|fault| Fault::Elsewhere(locate(fault)))?
    } else {
        let items = field.list()?;
        let read_row = |item: &Field| {
            let [curvature, moment] = item.two()?;
            Ok([curvature.number()?, moment.read_as(&Kind::Quantity(&MOMENT)).number()?])
        };
        let rows = items.iter().map(read_row).collect::<Result<Vec<_>, Fault>>()?;
        tables(&rows)
            .map_err(|(row, cause, remedy)| items.get(row).unwrap_or(&field).fault(cause, remedy))?
    };
    let (sagging, hogging) = made;
    let repairs = || [Some(sagging.1), hogging.as_ref().map(|table| table.1)].into_iter().flatten();
    if repairs().any(|repairs| repairs.bridged) {
        notes.warn(format!(
            "Section \"{section}\": the curve dips, and the dip is bridged at the moment reached before it. That gives the stiffest solution; a member that has already cracked deflects more."
        ));
    }
    if repairs().any(|repairs| repairs.cut) {
        notes.warn(format!("Section \"{section}\": the curve falls at its end, so it is cut at its peak, which is taken as the limit."));
    }
    let mirrored = if hogging.is_none() { "; hogging mirrors sagging" } else { "" };
    notes.assume(|| format!("Section \"{section}\": the given curve serves every state and its last row is the limit{mirrored}."));
    Ok([sagging.0.clone(), hogging.unwrap_or(sagging).0])
}

type Repaired = (Table, Repairs);

fn tables(rows: &[[f64; 2]]) -> Result<(Repaired, Option<Repaired>), RowFault> {
    for (index, &[curvature, moment]) in rows.iter().enumerate() {
        if curvature * moment < 0.0 || curvature == 0.0 && moment != 0.0 {
            return Err((
                index,
                "curvature and moment must have the same sign",
                "make both positive for sagging and both negative for hogging",
            ));
        }
        if curvature.abs() > 10.0 {
            return Err((
                index,
                "this curvature is implausibly large",
                "give curvature first, in 1/m, and moment second, in kN m",
            ));
        }
    }
    let sagging = branch(rows, 1.0)?.ok_or((
        0,
        "the curve has no sagging rows",
        "give rows of positive curvature and moment",
    ))?;
    Ok((sagging, branch(rows, -1.0)?))
}

/// The rows of one sign, which may run towards the origin or away from it.
fn branch(rows: &[[f64; 2]], sign: f64) -> Result<Option<Repaired>, RowFault> {
    let mut own: Vec<usize> =
        (0..rows.len()).filter(|&index| sign * rows[index][0] > 0.0).collect();
    let (Some(&first), Some(&last)) = (own.first(), own.last()) else { return Ok(None) };
    if rows[first][0].abs() > rows[last][0].abs() {
        own.reverse();
    }
    let mut outward = vec![[0.0; 2]];
    for index in own {
        let (row, before) = (rows[index].map(f64::abs), outward[outward.len() - 1]);
        if row[0] < before[0] || row[0] == before[0] && row[1] > before[1] {
            return Err((
                index,
                "the curvature does not grow from the row before",
                "put the rows in order of curvature, each with its own",
            ));
        }
        if row[1] == 0.0 && before[1] == 0.0 {
            return Err((
                index,
                "the curve has no stiffness at its start",
                "give a moment for this curvature",
            ));
        }
        outward.extend((row != before).then_some(row));
    }
    Ok(Some(Table::rising(&outward, Governs::LastRow)))
}

fn heading(cell: &str) -> Heading {
    Heading::parse(cell, |name| CURVATURE_NAMES.contains(&name) || MOMENT_NAMES.contains(&name))
}

fn column(header: &Row, names: &[&str]) -> Option<usize> {
    header.cells.iter().position(|cell| names.contains(&heading(cell).name.as_str()))
}

/// The rows of a file in SI units, and the line of each.
fn read_file(
    path: &Path,
    source: &Source,
    notes: &mut Notes,
) -> Result<(Vec<[f64; 2]>, Vec<usize>), InputError> {
    let named = |row: &Row| [CURVATURE_NAMES, MOMENT_NAMES].map(|names| column(row, names));
    let score = |row: &Row| usize::from(named(row).iter().all(Option::is_some));
    let sheet = Sheet::read(path, source.encoding, score)?;
    sheet.warnings.iter().for_each(|warning| notes.warn(warning.clone()));

    // Without known headings the table has two columns, under whatever comes before its numbers.
    let is_numeric = |cell: &str| {
        number::parse(number::split_unit(cell).0, Decimals::Comma).is_ok()
            && !cell.starts_with("1/")
    };
    let first_numbers = || {
        sheet
            .rows
            .iter()
            .position(|row| row.cells.iter().filter(|cell| is_numeric(cell)).count() >= 2)
    };
    let start =
        sheet.header.map(|header| header + 1).or_else(first_numbers).unwrap_or(sheet.rows.len());
    let Some(first) = sheet.rows.get(start) else {
        return Err(InputError::new(
            path,
            None,
            "the file has no rows of numbers",
            "give two columns, curvature_per_m and moment_knm",
        ));
    };
    let header = start
        .checked_sub(1)
        .map(|index| &sheet.rows[index])
        .filter(|row| row.width() >= first.width().min(2));
    let left = (0..first.width()).find(|&column| !first.cell(column).is_empty()).unwrap_or(0);
    let (columns, width) = match header.map(|header| (named(header), header.width())) {
        Some(([Some(curvature), Some(moment)], width)) => ([curvature, moment], width),
        Some(([Some(at), None], _)) if at > left => ([left + 1, left], left + 2),
        Some(([None, Some(at)], _)) if at == left => ([left + 1, left], left + 2),
        _ => ([left, left + 1], left + 2),
    };
    let measures: [&Measure; 2] = [&CURVATURE, &MOMENT];
    let units = columns.map(|column| header.and_then(|header| heading(header.cell(column)).unit));
    for (unit, measure) in units.iter().zip(measures) {
        let size = unit.as_ref().map(|unit| measure.size_of(unit)).transpose();
        size.map_err(|(cause, remedy)| {
            InputError::new(path, header.map(|row| row.line), cause, remedy)
        })?;
    }
    let read_row = |row: &Row| {
        let fault = |(cause, remedy): (String, String)| {
            InputError::new(path, Some(row.line), cause, remedy)
        };
        if row.width() > width {
            let remedy = "head the columns curvature_per_m and moment_knm; with decimal commas, separate cells by semicolons";
            return Err(fault((
                "this row has more cells than the curve has columns".into(),
                remedy.into(),
            )));
        }
        let value = |side: usize| {
            let cell = row.cell(columns[side]);
            match &units[side] {
                Some(unit) if number::split_unit(cell).1.is_empty() && !cell.is_empty() => {
                    measures[side].parse(&format!("{cell} {unit}"), sheet.decimals)
                }
                _ => measures[side].parse(cell, sheet.decimals),
            }
        };
        Ok([value(0).map_err(fault)?, value(1).map_err(fault)?])
    };
    let rows = &sheet.rows[start..];
    Ok((
        rows.iter().map(read_row).collect::<Result<_, _>>()?,
        rows.iter().map(|row| row.line).collect(),
    ))
}
