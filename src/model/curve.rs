//! A section given by its moment-curvature rows, inline or in a file.

use super::Source;
use super::curve_file::CurveFile;
use crate::input::InputError;
use crate::input::syntax::{Fault, Field, Value};
use crate::notes::{Assumption, Notes, Warning};
use crate::section::{ByFace, Governs, Repairs, Table};

/// What is wrong with the row of this index, and the remedy.
type RowFault = (usize, &'static str, &'static str);

/// The tables for sagging and hogging.
pub(super) fn read(
    field: Field,
    section: &str,
    source: &Source,
    notes: &mut Notes,
) -> Result<ByFace<Table>, Fault> {
    let made = if let Value::Text(name) = field.value() {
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
        let locate = |(row, cause, remedy): RowFault| {
            InputError::new(&path, lines.get(row).copied(), cause, remedy)
        };
        tables(rows).map_err(|fault| Fault::Elsewhere(locate(fault)))?
    } else {
        let items = field.list()?;
        let rows = items.iter().map(|item| item.pair()).collect::<Result<Vec<_>, Fault>>()?;
        tables(&rows)
            .map_err(|(row, cause, remedy)| items.get(row).unwrap_or(&field).fault(cause, remedy))?
    };
    let (sagging, hogging) = made;
    let repairs = || [Some(sagging.1), hogging.as_ref().map(|table| table.1)].into_iter().flatten();
    if repairs().any(|repairs| repairs.bridged) {
        notes.warn(Warning::CurveDips { section: section.into() });
    }
    if repairs().any(|repairs| repairs.cut) {
        notes.warn(Warning::CurveFalls { section: section.into() });
    }
    notes
        .assume(Assumption::GivenCurve { section: section.into(), is_mirrored: hogging.is_none() });
    Ok(ByFace { bottom: sagging.0.clone(), top: hogging.unwrap_or(sagging).0 })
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
