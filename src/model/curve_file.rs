//! A table of curvatures and moments in a file.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};

use crate::input::sheet::{Heading, Row, Sheet, bare_unit};
use crate::input::syntax::Complaint;
use crate::input::syntax::number::{self, Decimals};
use crate::input::syntax::units::{CURVATURE, MOMENT, Measure, is_unit};
use crate::input::{Encoding, InputError, InputWarning};

const CURVATURE_NAMES: &[&str] =
    &["curvature", "kappa", "k", "κ", "chi", "χ", "phi", "1/r", "кривизна"];
const MOMENT_NAMES: &[&str] = &["moment", "bending_moment", "m", "м", "момент"];

#[derive(Debug)]
pub(super) struct CurveFile {
    /// The points [curvature, moment], in SI units.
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

fn read(path: &Path, encoding: Encoding) -> Result<CurveFile, InputError> {
    let sheet =
        Sheet::read(path, encoding, |row| usize::from(NamedColumns::of_row(row).are_both()))?;
    let Some(start) = first_row_of_numbers(&sheet) else {
        let remedy = "give two columns, curvature_per_m and moment_knm";
        return Err(InputError::new(path, None, "the file has no rows of numbers", remedy));
    };
    let error = |row: Option<&Row>, complaint: Complaint| {
        InputError::new(path, row.map(|row| row.line), complaint.cause, complaint.remedy)
    };
    let headings = HeadingRows::above(&sheet, start);
    let layout = CurveLayout::find(&sheet, start, headings)
        .map_err(|complaint| error(headings.names, complaint))?;
    let mut rows = Vec::new();
    let mut lines = Vec::new();
    for row in &sheet.rows[start..] {
        rows.push(layout.point(row).map_err(|complaint| error(Some(row), complaint))?);
        lines.push(row.line);
    }
    Ok(CurveFile { rows, lines, warnings: sheet.warnings })
}

fn heading(cell: &str) -> Heading {
    Heading::parse(cell, |name| CURVATURE_NAMES.contains(&name) || MOMENT_NAMES.contains(&name))
}

/// The columns that a row names.
struct NamedColumns {
    curvature: Option<usize>,
    moment: Option<usize>,
}

impl NamedColumns {
    fn of_row(row: &Row) -> Self {
        let column = |names: &[&str]| {
            row.cells.iter().position(|cell| names.contains(&heading(cell).name.as_str()))
        };
        Self { curvature: column(CURVATURE_NAMES), moment: column(MOMENT_NAMES) }
    }

    fn are_both(&self) -> bool {
        self.curvature.is_some() && self.moment.is_some()
    }
}

fn count_numbers(row: &Row) -> usize {
    let is_number = |cell: &&str| {
        number::parse(number::split_unit(cell).digits, Decimals::Comma).is_ok()
            && !cell.starts_with("1/")
    };
    row.cells.iter().filter(is_number).count()
}

/// Without known headings the table has two columns, under whatever comes before its numbers.
fn first_row_of_numbers(sheet: &Sheet) -> Option<usize> {
    let Some(header) = sheet.header else {
        return sheet.rows.iter().position(|row| count_numbers(row) >= 2);
    };
    let has_units_row = count_numbers(sheet.rows.get(header + 1)?) == 0;
    let start = if has_units_row { header + 2 } else { header + 1 };
    (start < sheet.rows.len()).then_some(start)
}

/// The rows over the numbers that say what they are.
#[derive(Clone, Copy)]
struct HeadingRows<'a> {
    names: Option<&'a Row>,
    units: Option<&'a Row>,
}

impl<'a> HeadingRows<'a> {
    fn above(sheet: &'a Sheet, start: usize) -> Self {
        // A row that is narrower than the numbers is a title.
        let least_width = sheet.rows[start].width().min(2);
        let above = |count: usize| {
            let row = &sheet.rows[start.checked_sub(count)?];
            (row.width() >= least_width).then_some(row)
        };
        let is_unit_or_empty = |cell: &str| is_unit(bare_unit(cell)) || cell.trim().is_empty();
        let has_only_units = above(1).is_some_and(|row| row.cells.iter().all(is_unit_or_empty));
        let has_units_row = has_only_units && above(2).is_some();
        match sheet.header {
            Some(header) => Self {
                names: Some(&sheet.rows[header]),
                units: above(1).filter(|_| has_units_row || header + 2 == start),
            },
            None if has_units_row => Self { names: above(2), units: above(1) },
            None => Self { names: above(1), units: None },
        }
    }

    /// The unit of a column: that under its name, or else that beside it.
    fn unit(self, column: usize) -> Option<String> {
        match self.units.map(|row| bare_unit(row.cell(column))) {
            Some(unit) if !unit.is_empty() => Some(unit.into()),
            _ => heading(self.names?.cell(column)).unit,
        }
    }
}

/// The column of curvatures or that of moments.
struct CurveColumn {
    index: usize,
    measure: &'static Measure,
    unit: Option<String>,
}

impl CurveColumn {
    fn new(
        index: usize,
        measure: &'static Measure,
        headings: HeadingRows,
    ) -> Result<Self, Complaint> {
        let unit = headings.unit(index);
        if let Some(unit) = &unit {
            measure.size_of(unit)?;
        }
        Ok(Self { index, measure, unit })
    }

    /// In SI units. A unit in the cell wins over that of the column.
    fn value(&self, row: &Row, decimals: Decimals) -> Result<f64, Complaint> {
        let cell = row.cell(self.index);
        match &self.unit {
            Some(unit) if number::split_unit(cell).unit.is_empty() && !cell.is_empty() => {
                self.measure.parse(&format!("{cell} {unit}"), decimals)
            }
            _ => self.measure.parse(cell, decimals),
        }
    }
}

/// Where the numbers of a curve stand, and how they are written.
struct CurveLayout {
    curvature: CurveColumn,
    moment: CurveColumn,
    /// The most cells that a row may have.
    width: usize,
    decimals: Decimals,
}

impl CurveLayout {
    /// Curvature is the first column that is filled and moment the second, unless names say otherwise.
    fn find(sheet: &Sheet, start: usize, headings: HeadingRows) -> Result<Self, Complaint> {
        let first = &sheet.rows[start];
        let filled_from = |from: usize| {
            let filled = (from..first.width()).find(|&column| !first.cell(column).is_empty());
            filled.unwrap_or(from.max(first.width()))
        };
        let mut curvature = filled_from(0);
        let mut moment = filled_from(curvature + 1);
        let mut width = moment + 1;
        if let Some(names) = headings.names {
            let named = NamedColumns::of_row(names);
            match (named.curvature, named.moment) {
                (Some(named_curvature), Some(named_moment)) => {
                    curvature = named_curvature;
                    moment = named_moment;
                    width = names.width();
                }
                (Some(named), None) if named > curvature => {
                    std::mem::swap(&mut curvature, &mut moment)
                }
                (None, Some(named)) if named == curvature => {
                    std::mem::swap(&mut curvature, &mut moment)
                }
                _ => {}
            }
        }
        Ok(Self {
            curvature: CurveColumn::new(curvature, &CURVATURE, headings)?,
            moment: CurveColumn::new(moment, &MOMENT, headings)?,
            width,
            decimals: sheet.decimals(start, &[curvature, moment]),
        })
    }

    fn point(&self, row: &Row) -> Result<[f64; 2], Complaint> {
        if row.width() > self.width {
            return Err(Complaint::new(
                "this row has more cells than the curve has columns",
                "head the columns curvature_per_m and moment_knm; with decimal commas, separate cells by semicolons",
            ));
        }
        Ok([self.curvature.value(row, self.decimals)?, self.moment.value(row, self.decimals)?])
    }
}
