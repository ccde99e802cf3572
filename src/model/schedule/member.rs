//! One row of a schedule as a model, or as a line that says what is wrong with it.

use super::table::{MemberRow, MemberTable};
use super::{Schedule, doubts, no_bars};
use crate::input::parameters::ParameterValues;
use crate::input::sheet::{CellContent, RECALCULATE, Row};
use crate::input::syntax::{Complaint, Fault, Place};
use crate::model::Model;
use crate::notes::{Notes, ScheduleWarning, Warning};

/// A longer list of the columns that may be at fault helps nobody.
const MOST_SUSPECTS: usize = 6;

impl Schedule {
    /// The model of one member, or one line that names the row, the column and the cause.
    pub(crate) fn member(&self, member: usize, skips_assumptions: bool) -> Result<Model, String> {
        let MemberRow { row, table, .. } = &self.members[member];
        let table = &self.tables[*table];
        if let Some(Complaint { cause, remedy }) = self.flaw(table, row) {
            return Err(self.blame(member, &format!("{cause}; {remedy}")));
        }
        let mut notes = Notes { skips_assumptions, ..Notes::default() };
        notes.warnings.extend(self.row_warnings(member).into_iter().map(Warning::Schedule));
        let mut model =
            self.check(table, row, notes).map_err(|fault| self.explain(table, row, fault))?;
        model.title = format!("{}: {}", model.title, self.id(member));
        Ok(model)
    }

    /// A cause, with the row of the member that it concerns.
    pub(crate) fn blame(&self, member: usize, cause: &str) -> String {
        let MemberRow { row, table, .. } = &self.members[member];
        format!("{}: {cause}", self.tables[*table].sheet.frame.row_address(row))
    }

    /// What is wrong with a row as a whole.
    fn flaw(&self, table: &MemberTable, row: &Row) -> Option<Complaint> {
        let columns = &table.columns;
        if columns.field_count == 0 {
            // A model by itself has no columns.
            return None;
        }
        if columns.settings.is_empty() {
            let names: Vec<&str> =
                self.vocabulary.parameters.iter().map(|known| known.name.as_str()).collect();
            let remedy = format!("head its columns with these names: {}", names.join(", "));
            return Some(Complaint::new(
                "no column of its table is named after a parameter",
                remedy,
            ));
        }
        if columns
            .naming_column
            .is_some_and(|column| row.traits(column).content == CellContent::Uncalculated)
        {
            return Some(Complaint::new(
                "the formula of its name was never calculated",
                RECALCULATE,
            ));
        }
        if self.overflows(table, row) {
            let cause =
                format!("it has {} cells, but the header has {}", row.width(), columns.width);
            let remedy = "quote any cell that holds the delimiter, such as a decimal comma, or head every column";
            return Some(Complaint::new(cause, remedy));
        }
        if columns.settings.len() > 1
            && columns.settings.iter().all(|setting| setting.filled(row).is_empty())
        {
            let remedy = "fill it in or, if it is no member, remove it";
            return Some(Complaint::new("it gives no value for any parameter", remedy));
        }
        let is_missing = |parameter: &&usize| {
            let known = &self.vocabulary.parameters[**parameter];
            columns.setting(**parameter).is_none_or(|setting| setting.is_left_out(row, known))
        };
        let missing = self.model.required.iter().filter(is_missing);
        let names: Vec<&str> =
            missing.map(|&parameter| self.vocabulary.parameters[parameter].name.as_str()).collect();
        (!names.is_empty()).then(|| {
            let cause = format!(
                "it gives no `{}`, which the model lists as required",
                names.join("` or `")
            );
            Complaint::new(
                cause,
                "give a value in a column of that name, or take the name out of `required`",
            )
        })
    }

    /// Whether a delimiter inside a cell may have pushed the others along. Words after the last
    /// number, or after an empty cell, are a note.
    fn overflows(&self, table: &MemberTable, row: &Row) -> bool {
        let columns = &table.columns;
        let extra = row.cell(columns.width);
        if table.sheet.frame.delimiter.is_none() || extra.is_empty() {
            return false;
        }
        let ends_with_number = columns.settings.last().is_some_and(|setting| {
            let last = &setting.columns[setting.columns.len() - 1];
            last.index + 1 == columns.width
                && self.vocabulary.parameters[setting.parameter].has_numbers
        });
        extra.starts_with(char::is_numeric)
            || row.cells.len() > columns.field_count && !ends_with_number
    }

    fn row_warnings(&self, member: usize) -> Vec<ScheduleWarning> {
        let MemberRow { row, table, doubts, namesake, .. } = &self.members[member];
        let table = &self.tables[*table];
        let doubts = doubts.iter().cloned().chain(doubts::find(table, row, &self.vocabulary));
        let mut warnings: Vec<ScheduleWarning> = doubts.map(ScheduleWarning::InDoubt).collect();
        if row.is_hidden {
            warnings.push(ScheduleWarning::HiddenRow { at: table.sheet.frame.row_address(row) });
        }
        if let Some(other) = namesake {
            warnings.push(ScheduleWarning::RepeatedName {
                name: self.id(member),
                other: (**other).clone(),
            });
        }
        warnings
    }

    fn check(&self, table: &MemberTable, row: &Row, mut notes: Notes) -> Result<Model, Fault> {
        let source = &self.model.source;
        let mut values = ParameterValues::with_room_for(source.defaults().len());
        let mut absent = Vec::new();
        for setting in &table.columns.settings {
            let parameter = &self.vocabulary.parameters[setting.parameter];
            let Some(value) = setting.value(row, table.sheet.reader, parameter)? else {
                if !parameter.is_optional {
                    notes.warn(Warning::EmptyCell { heading: setting.heading.clone() });
                }
                continue;
            };
            if no_bars::is_nothing(&value) {
                absent.push(parameter.name.as_str());
            }
            values.set(setting.parameter, value);
        }
        Model::check(&no_bars::without_rows(source, &absent), values, notes)
    }

    fn explain(&self, table: &MemberTable, row: &Row, fault: Fault) -> String {
        let frame = &table.sheet.frame;
        let address = frame.row_address(row);
        if let Fault::At { place, missing_key: Some(key), .. } = &fault
            && let Some(name) = self.empty_parameter(table, row, key.name, *place)
        {
            let purpose = key.purpose.map(|purpose| format!(" for {purpose}")).unwrap_or_default();
            return format!(
                "{address}: it gives no `{name}`, which this member needs{purpose}; give a value in a column of that name"
            );
        }
        let suspects = match &fault {
            Fault::At { place: Place::Column(index), cause, remedy, .. } => {
                let mut settings = table.columns.settings.iter();
                let setting = settings
                    .find(|setting| setting.columns.iter().any(|column| column.index == *index));
                let heading = setting.map_or("", |setting| &setting.heading);
                let address =
                    if frame.name.is_some() { frame.cell_address(row, *index) } else { address };
                return format!("{address}, column {heading}: {cause}; {remedy}");
            }
            Fault::At { place, .. } => self.headings_around(table, *place),
            Fault::Elsewhere(_) => Vec::new(),
        };
        let error = self.model.source.locate(fault).one_line();
        if suspects.is_empty() || suspects.len() > MOST_SUSPECTS {
            format!("{address}: {error}")
        } else {
            format!("{address}, column {}: {error}", suspects.join(" or "))
        }
    }

    /// The optional parameter for a key that is wanted at a place, if a row leaves it empty.
    fn empty_parameter(
        &self,
        table: &MemberTable,
        row: &Row,
        key: &str,
        place: Place,
    ) -> Option<&str> {
        let index = self.model.source.parameter_for(key, place)?;
        let parameter = &self.vocabulary.parameters[index];
        let is_left_out =
            table.columns.setting(index).is_none_or(|setting| setting.is_left_out(row, parameter));
        (parameter.is_optional && is_left_out).then_some(&parameter.name)
    }

    /// The headings of the columns that may have caused a fault at a place in the model.
    fn headings_around<'a>(&self, table: &'a MemberTable, place: Place) -> Vec<&'a str> {
        let source = &self.model.source;
        if let Some(setting) =
            source.parameter_at(place).and_then(|index| table.columns.setting(index))
        {
            return vec![&setting.heading];
        }
        let suspects = source.parameters_around(place);
        let is_suspect = |parameter: usize| {
            suspects.contains(&self.vocabulary.parameters[parameter].name.as_str())
        };
        let settings =
            table.columns.settings.iter().filter(|setting| is_suspect(setting.parameter));
        settings.map(|setting| setting.heading.as_str()).collect()
    }
}
