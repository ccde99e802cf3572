//! A table of curvatures and moments in a file.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};

use crate::input::sheet::{Heading, Row, Sheet, bare_unit};
use crate::input::syntax::number::{self, Decimals};
use crate::input::syntax::units::{CURVATURE, MOMENT, Measure, is_unit};
use crate::input::{Encoding, InputError, InputWarning};

const CURVATURE_NAMES: &[&str] =
    &["curvature", "kappa", "k", "κ", "chi", "χ", "phi", "1/r", "кривизна"];
const MOMENT_NAMES: &[&str] = &["moment", "bending_moment", "m", "м", "момент"];

#[derive(Debug)]
pub(super) struct CurveFile {
    /// In SI units.
    pub rows: Vec<[f64; 2]>,
    /// The line of each row.
    pub lines: Vec<usize>,
    pub warnings: Vec<InputWarning>,
}

/// The files read so far, so that the members of a batch read each only once.
#[derive(Debug, Default)]
pub(super) struct CurveFiles(Mutex<HashMap<PathBuf, Arc<CurveFile>>>);

impl CurveFiles {
    pub(super) fn get(
        &self,
        path: &Path,
        encoding: Encoding,
    ) -> Result<Arc<CurveFile>, InputError> {
        let mut known = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        if !known.contains_key(path) {
            known.insert(path.into(), Arc::new(read(path, encoding)?));
        }
        Ok(known[path].clone())
    }
}

fn heading(cell: &str) -> Heading {
    Heading::parse(cell, |name| CURVATURE_NAMES.contains(&name) || MOMENT_NAMES.contains(&name))
}

fn column(header: &Row, names: &[&str]) -> Option<usize> {
    header.cells.iter().position(|cell| names.contains(&heading(cell).name.as_str()))
}

fn read(path: &Path, encoding: Encoding) -> Result<CurveFile, InputError> {
    let named = |row: &Row| [CURVATURE_NAMES, MOMENT_NAMES].map(|names| column(row, names));
    let score = |row: &Row| usize::from(named(row).iter().all(Option::is_some));
    let sheet = Sheet::read(path, encoding, score)?;

    // Without known headings the table has two columns, under whatever comes before its numbers.
    let is_numeric = |cell: &str| {
        number::parse(number::split_unit(cell).0, Decimals::Comma).is_ok()
            && !cell.starts_with("1/")
    };
    let numbers = |row: &Row| row.cells.iter().filter(|cell| is_numeric(cell)).count();
    let after_header = |header: usize| {
        header + 1 + usize::from(sheet.rows.get(header + 1).is_some_and(|row| numbers(row) == 0))
    };
    let start = sheet
        .header
        .map(after_header)
        .or_else(|| sheet.rows.iter().position(|row| numbers(row) >= 2))
        .unwrap_or(sheet.rows.len());
    let Some(first) = sheet.rows.get(start) else {
        return Err(InputError::new(
            path,
            None,
            "the file has no rows of numbers",
            "give two columns, curvature_per_m and moment_knm",
        ));
    };
    let above = |count: usize| {
        start
            .checked_sub(count)
            .map(|index| &sheet.rows[index])
            .filter(|row| row.width() >= first.width().min(2))
    };
    let units_row = above(1).filter(|row| {
        row.cells.iter().all(|cell| is_unit(bare_unit(cell)) || cell.trim().is_empty())
            && above(2).is_some()
    });
    let header = sheet
        .header
        .map(|index| &sheet.rows[index])
        .or(above(1 + usize::from(units_row.is_some())));
    let mut filled =
        (0..).filter(|&column| column >= first.width() || !first.cell(column).is_empty());
    let [left, right] = [(); 2].map(|()| filled.next().unwrap_or(0));
    let (columns, width) = match header.map(|header| (named(header), header.width())) {
        Some(([Some(curvature), Some(moment)], width)) => ([curvature, moment], width),
        Some(([Some(at), None], _)) if at > left => ([right, left], right + 1),
        Some(([None, Some(at)], _)) if at == left => ([right, left], right + 1),
        _ => ([left, right], right + 1),
    };
    let decimals = sheet.decimals(start, &columns);
    let measures: [&Measure; 2] = [&CURVATURE, &MOMENT];
    let under = units_row.or(sheet.header.filter(|&index| index + 2 == start).and(above(1)));
    let unit_under = |column: usize| {
        under.map(|row| bare_unit(row.cell(column)).to_owned()).filter(|unit| !unit.is_empty())
    };
    let units =
        columns.map(|column| unit_under(column).or_else(|| heading(header?.cell(column)).unit));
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
                    measures[side].parse(&format!("{cell} {unit}"), decimals)
                }
                _ => measures[side].parse(cell, decimals),
            }
        };
        Ok([value(0).map_err(fault)?, value(1).map_err(fault)?])
    };
    let lines = sheet.rows[start..].iter().map(|row| row.line).collect();
    let rows = sheet.rows[start..].iter().map(read_row).collect::<Result<_, _>>()?;
    Ok(CurveFile { rows, lines, warnings: sheet.warnings })
}
