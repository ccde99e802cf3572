//! The columns of a schedule, and the parameters that they set.

use crate::input::parameters;
use crate::input::sheet::{Heading, Row, bare_unit, is_count};
use crate::input::syntax::units::is_unit;
use crate::input::syntax::{Complaint, Entry, nearest};
use crate::notes::Warning;

#[derive(Debug)]
pub(super) struct Column {
    /// The heading as it is written in the results.
    pub heading: String,
    /// An index into the model's parameters.
    pub parameter: Option<usize>,
    pub unit: Option<String>,
}

/// What the header of a schedule says.
pub(super) struct ScheduleHeader {
    pub columns: Vec<Column>,
    pub id_column: Option<usize>,
    /// 2 if units stand in a row under the names, and otherwise 1.
    pub row_count: usize,
}

/// A heading, with the index of the parameter that it names.
struct MatchedHeading {
    heading: Heading,
    parameter: Option<usize>,
}

impl MatchedHeading {
    /// Letter case counts only where it tells two parameters apart.
    fn new(cell: &str, defaults: &[Entry]) -> Self {
        let named = |name: &str| defaults.iter().position(|entry| Heading::key(&entry.key) == name);
        let heading = Heading::parse(cell, |name| named(name).is_some());
        let exact = defaults.iter().position(|entry| {
            Heading::key(&entry.key) == heading.name && cell.trim().starts_with(&entry.key)
        });
        Self { parameter: exact.or_else(|| named(&heading.name)), heading }
    }
}

fn is_id(cell: &str) -> bool {
    Heading::key(cell) == "id"
}

/// How many cells of a row would be known as headings.
pub(super) fn count_known(row: &Row, defaults: &[Entry]) -> usize {
    let is_known =
        |cell: &&str| is_id(cell) || MatchedHeading::new(cell, defaults).parameter.is_some();
    row.cells.iter().filter(is_known).count()
}

impl ScheduleHeader {
    /// Reads the row of `names` and, if it holds units, the `next` one.
    pub(super) fn read(
        names: &Row,
        next: Option<&Row>,
        defaults: &[Entry],
        warnings: &mut Vec<Warning>,
    ) -> Result<Self, Complaint> {
        let headings: Vec<MatchedHeading> = (0..names.width())
            .map(|index| MatchedHeading::new(names.cell(index), defaults))
            .collect();
        let units = next.filter(|row| is_units_row(row, names, &headings));
        let mut columns: Vec<Column> = Vec::new();
        for (index, MatchedHeading { heading, parameter }) in headings.into_iter().enumerate() {
            let cell = names.cell(index);
            let Some(parameter) = parameter else {
                if !cell.is_empty() && !is_id(cell) {
                    let nearest =
                        nearest(&heading.name, parameters::names(defaults)).map(String::from);
                    warnings.push(Warning::UnmatchedColumn { heading: cell.into(), nearest });
                }
                columns.push(Column { heading: cell.into(), parameter: None, unit: None });
                continue;
            };
            let name = &defaults[parameter].key;
            if columns.iter().any(|column| column.parameter == Some(parameter)) {
                let cause = format!("two columns set the parameter `{name}`");
                return Err(Complaint::new(cause, "keep one of them, or rename the other"));
            }
            let unit = heading.unit.or_else(|| Some(bare_unit(units?.cell(index)).into()));
            let unit = unit.filter(|unit| !unit.is_empty() && !is_count(unit));
            let heading = unit.as_ref().map_or(name.clone(), |unit| format!("{name} ({unit})"));
            columns.push(Column { heading, parameter: Some(parameter), unit });
        }
        Ok(Self {
            columns,
            id_column: names.cells.iter().position(is_id),
            row_count: if units.is_some() { 2 } else { 1 },
        })
    }
}

/// Whether a row has no id, and nothing but units under the names of parameters.
fn is_units_row(row: &Row, names: &Row, headings: &[MatchedHeading]) -> bool {
    let mut has_unit = false;
    for (index, heading) in headings.iter().enumerate() {
        let cell = bare_unit(row.cell(index));
        if cell.is_empty() {
            continue;
        }
        if is_id(names.cell(index)) {
            return false;
        }
        if heading.parameter.is_some() {
            if is_unit(cell) {
                has_unit = true;
            } else if !is_count(cell) {
                return false;
            }
        }
    }
    has_unit
}
