//! One row of a schedule as a model, or as a line that says what is wrong with it.

use super::Schedule;
use crate::input::parameters::ParameterValues;
use crate::input::sheet::Row;
use crate::input::syntax::{Fault, Place};
use crate::model::Model;
use crate::notes::{Notes, Warning};

impl Schedule {
    /// The model of one member, or one line that names the row, the column and the cause.
    pub(crate) fn member(&self, member: usize, skips_assumptions: bool) -> Result<Model, String> {
        let row = &self.rows[member];
        if row.width() > self.columns.len() {
            let remedy = "quote any cell that holds the delimiter, such as a decimal comma, or head every column";
            let cause = format!(
                "it has {} cells, but the header has {}; {remedy}",
                row.width(),
                self.columns.len()
            );
            return Err(self.blame(member, &cause));
        }
        if self.is_note(row) {
            return Err(self.blame(
                member,
                "it gives no value for any parameter; fill it in or, if it is a note, remove it",
            ));
        }
        let notes = Notes { skips_assumptions, ..Notes::default() };
        let mut model = self.check(row, notes).map_err(|fault| self.explain(row, fault))?;
        model.title = format!("{}: {}", model.title, self.id(member));
        Ok(model)
    }

    /// A cause, with the row of the member that it concerns.
    pub(crate) fn blame(&self, member: usize, cause: &str) -> String {
        format!("row {}: {cause}", self.rows[member].line)
    }

    /// Whether several columns set parameters, and a row is empty in all of them.
    fn is_note(&self, row: &Row) -> bool {
        let mut empty_cells = 0;
        for (index, column) in self.columns.iter().enumerate() {
            if column.parameter.is_some() {
                if !row.cell(index).is_empty() {
                    return false;
                }
                empty_cells += 1;
            }
        }
        empty_cells > 1
    }

    fn check(&self, row: &Row, mut notes: Notes) -> Result<Model, Fault> {
        let source = &self.model.source;
        let defaults = source.defaults();
        let mut values = ParameterValues::with_room_for(defaults.len());
        for (index, column) in self.columns.iter().enumerate() {
            let Some(parameter) = column.parameter else { continue };
            let cell = row.cell(index);
            if cell.is_empty() {
                notes.warn(Warning::EmptyCell { heading: column.heading.clone() });
                continue;
            }
            let default = &defaults[parameter].node;
            let unit = column.unit.as_deref();
            values.set(parameter, self.reader.value(cell, unit, default, Place::Column(index))?);
        }
        Model::check(source, values, notes)
    }

    fn explain(&self, row: &Row, fault: Fault) -> String {
        let line = row.line;
        let suspects = match &fault {
            Fault::At { place: Place::Column(column), cause, remedy } => {
                let heading = &self.columns[*column].heading;
                return format!("row {line}, column {heading}: {cause}; {remedy}");
            }
            Fault::At { place, .. } => self.headings_around(*place),
            Fault::Elsewhere(_) => Vec::new(),
        };
        let error = self.model.source.locate(fault).one_line();
        if suspects.is_empty() {
            format!("row {line}: {error}")
        } else {
            format!("row {line}, column {}: {error}", suspects.join(" or "))
        }
    }

    /// The headings of the columns that may have caused a fault at a place in the model.
    fn headings_around(&self, place: Place) -> Vec<&str> {
        let source = &self.model.source;
        let suspects = source.parameters_around(place);
        let is_suspect =
            |parameter: usize| suspects.contains(&source.defaults()[parameter].key.as_str());
        let columns = self.columns.iter().filter(|column| column.parameter.is_some_and(is_suspect));
        columns.map(|column| column.heading.as_str()).collect()
    }
}
