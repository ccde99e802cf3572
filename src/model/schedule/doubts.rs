//! Reasons to think that a member is not what its sheet shows.

use super::carried::CarriedKind;
use super::columns::{CarriedColumn, Setting};
use super::mentions::given_parameters;
use super::stack::quote;
use super::stated_loads::{StatedLoad, numbers_in, stated_loads};
use super::table::MemberTable;
use super::vocabulary::{KnownParameter, Vocabulary};
use crate::input::sheet::marks::is_numeric;
use crate::input::sheet::unit_text::declared_units;
use crate::input::sheet::{CellContent, Row, has_gap, is_flat_list};
use crate::input::syntax::number;
use crate::notes::{Doubt, DoubtCause, QuotedCell};

/// The most doubts that are told of one member.
const MOST_DOUBTS: usize = 20;

struct DoubtSearch<'a> {
    table: &'a MemberTable,
    row: &'a Row,
    vocabulary: &'a Vocabulary,
    found: Vec<Doubt>,
}

pub(super) fn find(table: &MemberTable, row: &Row, vocabulary: &Vocabulary) -> Vec<Doubt> {
    let mut search = DoubtSearch { table, row, vocabulary, found: Vec::new() };
    search.defaults();
    search.loads_in_words();
    search.qualified_headings();
    search.units();
    search.unheaded_number();
    search.gaps();
    search.found
}

impl DoubtSearch<'_> {
    fn add(&mut self, cell: QuotedCell, parameter: usize, cause: DoubtCause) {
        if self.found.len() < MOST_DOUBTS {
            let parameter = self.vocabulary.parameters[parameter].name.clone();
            self.found.push(Doubt { cell, parameter, cause });
        }
    }

    fn quote(&self, column: usize) -> QuotedCell {
        quote(&self.table.sheet.frame, self.row, column)
    }

    /// A parameter is at its default, or comes from a hidden column, while the sheet seems to give it.
    fn defaults(&mut self) {
        let MemberTable { columns, sheet } = self.table;
        let row = self.row;
        let is_shown = |parameter: usize| {
            let filled =
                columns.setting(parameter).map(|setting| setting.filled(row)).unwrap_or_default();
            filled.iter().any(|column| !sheet.frame.is_hidden(column.index))
        };
        for column in columns.carried.iter().filter(|column| !sheet.frame.is_hidden(column.index)) {
            if let Some(&parameter) = column.near.iter().find(|&&parameter| !is_shown(parameter)) {
                self.add(column.cell.clone(), parameter, DoubtCause::UnusedColumn);
            } else if self.vocabulary.is_of_floor {
                self.unused_value(column);
            }
        }
        for column in
            columns.carried.iter().filter(|column| Some(column.index) != columns.naming_column)
        {
            let remark = row.cell(column.index);
            if remark.contains(char::is_numeric) && remark.contains([' ', '=', ':']) {
                for parameter in given_parameters(remark, "", self.vocabulary) {
                    if !is_shown(parameter) {
                        self.add(
                            self.quote(column.index),
                            parameter,
                            DoubtCause::ValueOutsideColumns,
                        );
                    }
                }
            }
        }
        for mention in &sheet.mentions.values {
            if columns.setting(mention.parameter).is_none() {
                self.add(mention.cell.clone(), mention.parameter, DoubtCause::ValueOutsideColumns);
            }
        }
    }

    /// A column that is not read gives a value, which is a load or may matter as much.
    fn unused_value(&mut self, column: &CarriedColumn) {
        if !column.kind.gives_value(self.row.shown(column.index)) {
            return;
        }
        let mut parameters = self.vocabulary.parameters.iter();
        if let CarriedKind::Load { parameter } = column.kind {
            self.add(column.cell.clone(), parameter, DoubtCause::UnusedLoad);
        } else if let Some(load) = parameters.position(KnownParameter::is_load) {
            self.add(column.cell.clone(), load, DoubtCause::UnusedNumbers);
        }
    }

    /// A remark or a note of a floor gives a load that the member does not have.
    fn loads_in_words(&mut self) {
        let MemberTable { columns, sheet } = self.table;
        let row = self.row;
        let is_remark = |column: &&CarriedColumn| {
            column.kind == CarriedKind::Harmless && Some(column.index) != columns.naming_column
        };
        if !self.vocabulary.is_of_floor || !self.found.is_empty() {
            return;
        }
        for column in columns.carried.iter().filter(is_remark) {
            for load in stated_loads(row.cell(column.index)) {
                self.lacks(load, self.quote(column.index));
            }
        }
        for mention in &sheet.mentions.loads {
            self.lacks(mention.load, mention.cell.clone());
        }
    }

    /// Adds a doubt, unless a load of the same kind has that number in this row.
    fn lacks(&mut self, load: StatedLoad, cell: QuotedCell) {
        let parameters = || self.vocabulary.parameters.iter().enumerate();
        let alike = || parameters().filter(|(_, known)| known.usual_unit() == load.measure.unit);
        let is_in = |text: &str| {
            load.number.is_some() && numbers_in(text).any(|number| number.value == load.number)
        };
        let is_given = alike().any(|(index, known)| {
            let filled = self.table.columns.setting(index).map(|setting| setting.filled(self.row));
            match filled.filter(|columns| !columns.is_empty()) {
                Some(columns) => columns.iter().any(|column| is_in(self.row.shown(column.index))),
                None => is_in(&known.default_text),
            }
        });
        let suited = alike().chain(parameters()).find(|(_, known)| known.is_load());
        let is_told = self.found.iter().any(|doubt| doubt.cell == cell);
        if let Some((parameter, _)) = suited.filter(|_| !is_given && !is_told) {
            self.add(cell, parameter, DoubtCause::LoadInWords);
        }
    }

    fn qualified_headings(&mut self) {
        for setting in &self.table.columns.settings {
            if let Some(cell) = &setting.qualified_heading
                && !setting.filled(self.row).is_empty()
            {
                self.add(cell.clone(), setting.parameter, DoubtCause::QualifiedHeading);
            }
        }
    }

    /// A bare number may be in a unit that stands elsewhere: in the header, in a note or in its row.
    fn units(&mut self) {
        let MemberTable { columns, sheet } = self.table;
        let carried =
            columns.carried.iter().filter(|column| Some(column.index) != columns.naming_column);
        let remarks: Vec<UnitsInRemark> = carried
            .map(|column| UnitsInRemark {
                column: column.index,
                units: declared_units(self.row.cell(column.index)),
            })
            .filter(|remark| !remark.units.is_empty())
            .collect();
        for setting in &columns.settings {
            let may_doubt =
                setting.rival_unit.is_some() || !remarks.is_empty() || sheet.frame.lacks_formats;
            if !may_doubt || !self.has_bare_number(setting) {
                continue;
            }
            let parameter = &self.vocabulary.parameters[setting.parameter];
            let column = &setting.columns[0];
            let is_rival = |unit: &String| parameter.is_rivalled_by(unit, column.unit.as_deref());
            let in_remark = remarks.iter().find(|remark| remark.units.iter().any(is_rival));
            if let Some(cell) =
                setting.rival_unit.clone().or(in_remark.map(|remark| self.quote(remark.column)))
            {
                self.add(cell, setting.parameter, DoubtCause::OtherUnit);
            }
            let value = self.row.shown(column.index).parse::<f64>().unwrap_or(0.0);
            if sheet.frame.lacks_formats
                && column.unit.as_deref() == Some("%")
                && self.row.traits(self.row.origin(column.index)).content == CellContent::Number
                && value != 0.0
                && value.abs() <= 1.0
            {
                self.add(self.quote(column.index), setting.parameter, DoubtCause::MayBePercentage);
            }
        }
    }

    fn has_bare_number(&self, setting: &Setting) -> bool {
        setting.filled(self.row).iter().any(|column| {
            let cell = self.row.shown(column.index);
            let last_item =
                cell.rsplit([';', '|', '+', 'x', 'х', '×', '*']).find(|item| !item.is_empty());
            number::split_unit(last_item.unwrap_or(cell).trim_matches(['[', ']', 'Ø']))
                .unit
                .is_empty()
        })
    }

    /// An empty place in a list may be an item that was forgotten.
    fn gaps(&mut self) {
        for setting in &self.table.columns.settings {
            if !is_flat_list(&self.vocabulary.parameters[setting.parameter].example) {
                continue;
            }
            for column in &setting.columns {
                if !column.is_unheaded && has_gap(self.row.shown(column.index)) {
                    self.add(self.quote(column.index), setting.parameter, DoubtCause::GapInList);
                }
            }
        }
    }

    /// A number just after a table that ends with a parameter may be one more item or value of it.
    fn unheaded_number(&mut self) {
        let MemberTable { columns, sheet } = self.table;
        let ends_table = |setting: &&Setting| {
            setting.columns.iter().any(|column| column.index + 1 == columns.width)
        };
        if let Some(setting) = columns.settings.iter().find(ends_table)
            && sheet.frame.adjoins_previous(columns.width)
            && is_numeric(self.row.cell(columns.width))
        {
            self.add(self.quote(columns.width), setting.parameter, DoubtCause::UnheadedNumber);
        }
    }
}

/// The units that a cell of a carried column declares.
struct UnitsInRemark {
    column: usize,
    units: Vec<String>,
}
