//! A section given by its moment-curvature rows, inline or in a file.

use super::Source;
use super::curve_file::CurveFile;
use crate::input::InputError;
use crate::input::syntax::{Fault, Field, Value};
use crate::notes::{Assumption, Notes, Warning};
use crate::section::{ByFace, Governs, RepairedTable, Table, TablePoint};

/// What is wrong with a row, and the remedy.
struct RowFault {
    row: usize,
    cause: &'static str,
    remedy: &'static str,
}

/// The tables that the rows give. Without hogging rows, the sagging ones serve for both.
struct GivenTables {
    sagging: RepairedTable,
    hogging: Option<RepairedTable>,
}

/// The tables for sagging and hogging.
pub(super) fn read(
    field: Field,
    section: &str,
    source: &Source,
    notes: &mut Notes,
) -> Result<ByFace<Table>, Fault> {
    let GivenTables { sagging, hogging } = if let Value::Text(name) = field.value() {
        let path = source.path.with_file_name("").join(name.trim().replace('\\', "/"));
        if !path.is_file() {
            return Err(field.fault(
                format!("there is no file {}", path.display()),
                "give its path from the folder of the model file",
            ));
        }
        let file = source.curve_files.get(&path, source.encoding).map_err(Fault::Elsewhere)?;
        let CurveFile { rows, lines, warnings } = &*file;
        warnings.iter().for_each(|warning| notes.warn(Warning::Input(warning.clone())));
        let locate = |RowFault { row, cause, remedy }| {
            InputError::new(&path, lines.get(row).copied(), cause, remedy)
        };
        tables(rows).map_err(|fault| Fault::Elsewhere(locate(fault)))?
    } else {
        let items = field.list()?;
        let rows = items.iter().map(|item| item.pair()).collect::<Result<Vec<_>, Fault>>()?;
        tables(&rows).map_err(|RowFault { row, cause, remedy }| {
            items.get(row).unwrap_or(&field).fault(cause, remedy)
        })?
    };
    let repairs = || std::iter::once(&sagging).chain(&hogging).map(|given| given.repairs);
    if repairs().any(|repairs| repairs.bridged) {
        notes.warn(Warning::CurveDips { section: section.into() });
    }
    if repairs().any(|repairs| repairs.cut) {
        notes.warn(Warning::CurveFalls { section: section.into() });
    }
    notes
        .assume(Assumption::GivenCurve { section: section.into(), is_mirrored: hogging.is_none() });
    Ok(ByFace { bottom: sagging.table.clone(), top: hogging.unwrap_or(sagging).table })
}

fn tables(rows: &[[f64; 2]]) -> Result<GivenTables, RowFault> {
    for (index, &[curvature, moment]) in rows.iter().enumerate() {
        if curvature * moment < 0.0 || curvature == 0.0 && moment != 0.0 {
            return Err(RowFault {
                row: index,
                cause: "curvature and moment must have the same sign",
                remedy: "make both positive for sagging and both negative for hogging",
            });
        }
        if curvature.abs() > 10.0 {
            return Err(RowFault {
                row: index,
                cause: "this curvature is implausibly large",
                remedy: "give curvature first, in 1/m, and moment second, in kN m",
            });
        }
    }
    let sagging = branch(rows, 1.0)?.ok_or(RowFault {
        row: 0,
        cause: "the curve has no sagging rows",
        remedy: "give rows of positive curvature and moment",
    })?;
    Ok(GivenTables { sagging, hogging: branch(rows, -1.0)? })
}

/// The rows of one sign, which may run towards the origin or away from it.
fn branch(rows: &[[f64; 2]], sign: f64) -> Result<Option<RepairedTable>, RowFault> {
    let curvature = |index: usize| sign * TablePoint::from(rows[index]).curvature;
    let mut indices: Vec<usize> = (0..rows.len()).filter(|&index| curvature(index) > 0.0).collect();
    let (Some(&first), Some(&last)) = (indices.first(), indices.last()) else { return Ok(None) };
    if curvature(first) > curvature(last) {
        indices.reverse();
    }
    let mut outward = vec![TablePoint::default()];
    for index in indices {
        let row = TablePoint::from(rows[index].map(f64::abs));
        let before = outward[outward.len() - 1];
        if row.curvature < before.curvature
            || row.curvature == before.curvature && row.moment > before.moment
        {
            return Err(RowFault {
                row: index,
                cause: "the curvature does not grow from the row before",
                remedy: "put the rows in order of curvature, each with its own",
            });
        }
        if row.moment == 0.0 && before.moment == 0.0 {
            return Err(RowFault {
                row: index,
                cause: "the curve has no stiffness at its start",
                remedy: "give a moment for this curvature",
            });
        }
        outward.extend((row != before).then_some(row));
    }
    Ok(Some(Table::repaired(&outward, Governs::LastRow)))
}
