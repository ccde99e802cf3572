//! A schedule as one table again, with a column for each bar key.

use super::Schedule;
use super::columns::heading;
use super::table::{MemberRow, MemberTable};
use super::vocabulary::as_typed;
use crate::input::syntax::{Node, Value, number, units};
use crate::model::Model;
use crate::model::described::BarKey;

/// Stands among the bars of a row that was not read, or is in doubt. It is no notation, so the row
/// cannot pass for want of what the new table does not show.
const NOT_DESIGNED: &str = "? see results.csv";

/// The model and the columns with which designed members are written back.
pub(crate) struct DesignedTable {
    /// The text of the model.
    pub model: String,
    columns: Vec<DesignedColumn>,
}

enum DesignedColumn {
    /// `unit` is the one that all the tables of the schedule have in their heading.
    Parameter {
        index: usize,
        unit: Option<String>,
    },
    Bars {
        key: BarKey,
        parameter: String,
    },
    /// By its heading.
    Carried(String),
}

impl DesignedTable {
    pub(crate) fn new(schedule: &Schedule) -> Self {
        let parametric = schedule.model.with_bar_parameters();
        let mut columns: Vec<DesignedColumn> = Vec::new();
        for table in &schedule.tables {
            for setting in &table.columns.settings {
                let index = setting.parameter;
                let is_listed = |column: &_| matches!(column, &DesignedColumn::Parameter { index: other, .. } if other == index);
                let is_bars =
                    parametric.parameters.contains(&schedule.vocabulary.parameters[index].name);
                if !is_bars && !columns.iter().any(is_listed) {
                    columns.push(DesignedColumn::Parameter {
                        index,
                        unit: shared_unit(schedule, index),
                    });
                }
            }
        }
        let bars = BarKey::ALL.into_iter().zip(parametric.parameters.iter().cloned());
        columns.extend(bars.map(|(key, parameter)| DesignedColumn::Bars { key, parameter }));
        for table in &schedule.tables {
            for carried in table
                .columns
                .carried
                .iter()
                .filter(|column| Some(column.index) != table.columns.naming_column)
            {
                let is_listed = |column: &_| matches!(column, DesignedColumn::Carried(other) if *other == carried.heading);
                let is_bars = parametric
                    .parameters
                    .iter()
                    .any(|name| name.eq_ignore_ascii_case(&carried.heading));
                if !is_bars && !columns.iter().any(is_listed) {
                    columns.push(DesignedColumn::Carried(carried.heading.clone()));
                }
            }
        }
        Self { model: parametric.text, columns }
    }

    pub(crate) fn headings(&self, schedule: &Schedule) -> Vec<String> {
        let of_column = |column: &DesignedColumn| match column {
            DesignedColumn::Parameter { index, unit } => {
                heading(&schedule.vocabulary.parameters[*index].name, unit.as_deref())
            }
            DesignedColumn::Bars { parameter, .. } => parameter.clone(),
            DesignedColumn::Carried(heading) => heading.clone(),
        };
        ["id".into()].into_iter().chain(self.columns.iter().map(of_column)).collect()
    }

    /// The cells of a member, which is `designed` unless its row was not read or is in doubt.
    pub(crate) fn cells(
        &self,
        schedule: &Schedule,
        member: usize,
        designed: Option<&Model>,
        decimal_commas: bool,
    ) -> Vec<String> {
        let MemberRow { row, table, .. } = &schedule.members[member];
        let table = &schedule.tables[*table];
        let as_shown = |parameter: Option<usize>| {
            let setting = parameter.and_then(|parameter| table.columns.setting(parameter));
            let filled = setting.map(|setting| setting.filled(row)).unwrap_or_default();
            filled.iter().map(|column| row.shown(column.index)).collect::<Vec<_>>().join("; ")
        };
        let description = designed.and_then(Model::description);
        let cell = |column: &DesignedColumn| match (column, designed) {
            (DesignedColumn::Parameter { index, unit }, Some(model)) => {
                match model.parameters.get(*index) {
                    Some(value) => value_cell(value, unit.as_deref(), decimal_commas),
                    None => String::new(),
                }
            }
            (DesignedColumn::Parameter { index, .. }, None) => as_shown(Some(*index)),
            (DesignedColumn::Bars { key, parameter }, _) => match description {
                Some(member) => member
                    .entries
                    .written(*key, member.section.rules().bar_sign())
                    .unwrap_or_default(),
                None => format!("{} {NOT_DESIGNED}", as_shown(schedule.vocabulary.find(parameter)))
                    .trim()
                    .into(),
            },
            (DesignedColumn::Carried(heading), _) => {
                let carried =
                    table.columns.carried.iter().find(|column| column.heading == *heading);
                carried.map_or("", |column| row.shown(column.index)).into()
            }
        };
        [schedule.id(member)].into_iter().chain(self.columns.iter().map(cell)).collect()
    }
}

fn shared_unit(schedule: &Schedule, parameter: usize) -> Option<String> {
    let settings =
        schedule.tables.iter().filter_map(|table: &MemberTable| table.columns.setting(parameter));
    let mut units = settings.flat_map(|setting| &setting.columns).map(|column| &column.unit);
    let first = units.next()?;
    units.all(|unit| unit == first).then(|| first.clone())?
}

/// A value such that it is read the same under a heading with a `unit`.
fn value_cell(value: &Node, unit: Option<&str>, decimal_commas: bool) -> String {
    let single = |value: &Node| {
        let text = as_typed(value);
        let written = number::split_unit(&text);
        let Ok(size) = written.digits.parse::<f64>() else { return text };
        let is_quantity = written.unit.is_empty() || units::is_unit(written.unit);
        if !is_quantity {
            return text;
        }
        // Three decimals could be taken for thousands.
        let has_three =
            size.to_string().split_once('.').is_some_and(|(_, decimals)| decimals.len() == 3);
        let mut digits = if has_three { format!("{size:.4}") } else { size.to_string() };
        // A hyphen at the start of a cell would be guarded as a formula.
        digits = digits.replace('-', "−");
        if decimal_commas {
            digits = digits.replace('.', ",");
        }
        if Some(written.unit) == unit {
            digits
        } else {
            format!("{digits} {}", written.unit).trim().into()
        }
    };
    match &value.value {
        Value::List(items) if items.is_empty() => "[]".into(),
        Value::List(items) if items.iter().all(Node::is_single) => {
            items.iter().map(single).collect::<Vec<_>>().join("; ")
        }
        _ => single(value),
    }
}
