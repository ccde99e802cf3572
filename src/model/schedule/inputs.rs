//! A member's input, as the results show it.

use std::collections::HashMap;

use super::columns::Setting;
use super::table::{MemberRow, MemberTable};
use super::vocabulary::{KnownParameter, Vocabulary};
use crate::basics::trim;
use crate::input::sheet::Row;
use crate::input::syntax::number;

/// A cell of the table, or a default, for the results.
pub(crate) enum Input {
    Number(f64),
    Text(String),
}

#[derive(Debug, Clone, Copy)]
enum InputSource {
    /// An index into a table's settings, or into its carried columns.
    Setting(usize),
    Carried(usize),
    /// The default of a parameter that only other tables set.
    Default(usize),
}

/// The columns of all the tables of a schedule, those of one heading together.
#[derive(Debug, Default)]
pub(super) struct InputColumns {
    pub headings: Vec<String>,
    /// For each table, what it puts under each heading that it fills.
    sources: Vec<HashMap<usize, InputSource>>,
    /// The parameters that no table sets.
    pub unset: Vec<usize>,
}

/// A column of one table.
struct TableInput<'a> {
    index: usize,
    heading: &'a str,
    source: InputSource,
}

impl InputColumns {
    pub(super) fn new(tables: &[MemberTable], vocabulary: &Vocabulary) -> Self {
        let mut all = Self::default();
        let mut by_heading: HashMap<&str, Vec<usize>> = HashMap::new();
        let mut first_of_parameter = vec![None; vocabulary.parameters.len()];
        for table in tables {
            let mut sources = HashMap::new();
            for input in table_inputs(table) {
                let alike = by_heading.entry(input.heading).or_default();
                let free = alike.iter().copied().find(|position| !sources.contains_key(position));
                let position = free.unwrap_or(all.headings.len());
                if free.is_none() {
                    alike.push(position);
                    all.headings.push(input.heading.into());
                }
                if let InputSource::Setting(setting) = input.source {
                    first_of_parameter[table.columns.settings[setting].parameter]
                        .get_or_insert(position);
                }
                sources.insert(position, input.source);
            }
            all.sources.push(sources);
        }
        for (parameter, position) in first_of_parameter.into_iter().enumerate() {
            let Some(position) = position else {
                all.unset.push(parameter);
                continue;
            };
            for (table, sources) in tables.iter().zip(&mut all.sources) {
                if table.columns.setting(parameter).is_none() {
                    sources.entry(position).or_insert(InputSource::Default(parameter));
                }
            }
        }
        all
    }

    /// A member's cell under each heading. An empty one shows the default that was used.
    pub(super) fn cells(
        &self,
        member: &MemberRow,
        table: &MemberTable,
        vocabulary: &Vocabulary,
    ) -> Vec<Input> {
        let cell = |position: usize| {
            let used_default = |parameter: usize| {
                let parameter = &vocabulary.parameters[parameter];
                default(parameter, self.headings[position] != parameter.name)
            };
            match self.sources[member.table].get(&position) {
                None => Input::Text(String::new()),
                Some(&InputSource::Default(parameter)) => used_default(parameter),
                Some(&InputSource::Setting(index)) => {
                    let setting = &table.columns.settings[index];
                    let given = given(
                        setting,
                        &member.row,
                        table,
                        &vocabulary.parameters[setting.parameter],
                    );
                    given.unwrap_or_else(|| used_default(setting.parameter))
                }
                // These stay as typed, since 1.10 may be a mark, unless a sign would be escaped.
                Some(&InputSource::Carried(index)) => {
                    let column = table.columns.carried[index].index;
                    as_typed(&member.row, column, table, member.row.shown(column).starts_with('-'))
                }
            }
        };
        (0..self.headings.len()).map(cell).collect()
    }
}

/// From left to right.
fn table_inputs(table: &MemberTable) -> Vec<TableInput<'_>> {
    let mut inputs = Vec::new();
    for (position, setting) in table.columns.settings.iter().enumerate() {
        let source = InputSource::Setting(position);
        inputs.push(TableInput {
            index: setting.columns[0].index,
            heading: &setting.heading,
            source,
        });
    }
    for (position, column) in table.columns.carried.iter().enumerate() {
        let source = InputSource::Carried(position);
        inputs.push(TableInput { index: column.index, heading: &column.heading, source });
    }
    inputs.retain(|input| Some(input.index) != table.columns.id_column);
    inputs.sort_by_key(|input| input.index);
    inputs
}

/// Under a heading with a unit, which may be another, a default needs its own.
pub(super) fn default(parameter: &KnownParameter, needs_unit: bool) -> Input {
    let text = &parameter.default_text;
    let unit = parameter.usual_unit();
    if needs_unit
        && !parameter.is_optional
        && !unit.is_empty()
        && number::split_unit(text.split(';').next_back().unwrap_or(text)).unit.is_empty()
    {
        return Input::Text(format!("{text} {unit}"));
    }
    match text.parse() {
        Ok(number) if parameter.has_numbers && !needs_unit => Input::Number(number),
        Ok(number) if parameter.has_numbers && parameter.measure.is_some() => {
            Input::Text(format!("{} %", trim(100.0 * number)))
        }
        _ => Input::Text(text.clone()),
    }
}

fn given(
    setting: &Setting,
    row: &Row,
    table: &MemberTable,
    parameter: &KnownParameter,
) -> Option<Input> {
    let filled = setting.filled(row);
    if let [column] = filled[..] {
        return Some(as_typed(
            row,
            column.index,
            table,
            parameter.has_numbers && !parameter.is_list,
        ));
    }
    let mut items = Vec::new();
    for column in filled {
        let unit = column.unit.as_ref().filter(|_| column.unit != setting.columns[0].unit);
        items.push(
            format!("{} {}", row.shown(column.index), unit.map_or("", String::as_str))
                .trim()
                .to_owned(),
        );
    }
    (!items.is_empty()).then(|| Input::Text(items.join("; ")))
}

fn as_typed(row: &Row, column: usize, table: &MemberTable, may_be_number: bool) -> Input {
    let cell = row.shown(column);
    if may_be_number
        && let Ok(number) = number::parse(cell, table.sheet.reader.for_cell(row, column).decimals)
    {
        return Input::Number(number);
    }
    Input::Text(cell.into())
}
