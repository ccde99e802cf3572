//! The text of a cell as a value of the same sort as its parameter's default.

use super::folding::narrow;
use super::lists::ListStyle;
use super::row::{CellContent, Row};
use super::unit_text::{is_count, plain_unit};
use crate::input::syntax::number::{self, Decimals, NumberError};
use crate::input::syntax::{Fault, Node, Place, Value, units};

/// The remedy for a formula without a result.
pub(crate) const RECALCULATE: &str =
    "open the workbook in Excel or LibreOffice, recalculate it and save it";

/// How the cells of one table are written.
#[derive(Debug, Clone, Copy)]
pub(crate) struct CellReader {
    pub decimals: Decimals,
    /// Whether the table has semicolons between its cells, and so comes from a decimal-comma locale.
    pub has_semicolons: bool,
}

/// Whether a default is a list of single values.
pub(crate) fn is_flat_list(default: &Node) -> bool {
    matches!(&default.value, Value::List(items) if items.iter().all(Node::is_single))
}

/// Whether a default is a number, with or without a unit, or a list of those.
pub(crate) fn holds_numbers(default: &Node) -> bool {
    match &default.value {
        Value::Number(_) => true,
        Value::Text(text) => {
            let written = number::split_unit(text);
            !written.digits.is_empty() && units::is_unit(written.unit)
        }
        Value::List(items) => is_flat_list(default) && items.first().is_none_or(holds_numbers),
        Value::Flag(_) | Value::Table(_) => false,
    }
}

impl CellReader {
    /// The reader for one cell: a workbook's own numbers are never ambiguous.
    pub(crate) fn for_cell(self, row: &Row, column: usize) -> Self {
        match row.traits(row.origin(column)).content {
            CellContent::Number => Self { decimals: Decimals::Typed, ..self },
            _ => self,
        }
    }

    /// The value that a row shows in a column, whose unit is `unit`.
    pub(crate) fn read(
        self,
        row: &Row,
        column: usize,
        unit: Option<&str>,
        default: &Node,
    ) -> Result<Node, Fault> {
        let place = Place::Column(column);
        let traits = row.traits(row.origin(column));
        let mut cell = row.shown(column);
        let refuse = |cause: &str, remedy: &str| Err(Fault::new(place, cause, remedy));
        match traits.content {
            CellContent::Uncalculated => refuse("its formula was never calculated", RECALCULATE),
            CellContent::ConditionalLabel => refuse(
                "its number format shows one label or another, by a condition",
                "give it a plain format, and put the unit in the heading",
            ),
            CellContent::StruckThrough => refuse(
                "it is struck through, wholly or in part",
                "delete what no longer holds, or the whole row",
            ),
            CellContent::UnclosedQuote => refuse("its quote is never closed", "close or remove it"),
            CellContent::WrittenOut if unit.is_some() => refuse(
                "a list that is not all numbers takes no unit from its heading",
                "give plain numbers, or leave the unit out of the heading",
            ),
            CellContent::WrittenOut => written_out(cell, place),
            CellContent::Text | CellContent::Number => {
                if holds_numbers(default) {
                    cell = cell.get(traits.prefix_length.into()..).unwrap_or(cell);
                }
                self.for_cell(row, column).value(cell, unit, default, place)
            }
        }
    }

    fn value(
        self,
        cell: &str,
        unit: Option<&str>,
        default: &Node,
        place: Place,
    ) -> Result<Node, Fault> {
        let value = match &default.value {
            Value::List(_) if is_flat_list(default) && !cell.contains('{') => {
                self.list(cell, unit, default, place)?
            }
            Value::List(_) | Value::Table(_) => return written_out(cell, place),
            Value::Flag(_) => flag(cell),
            Value::Text(_) if !holds_numbers(default) && unit.is_none() => Value::Text(cell.into()),
            _ => self.quantity(cell, unit, place)?,
        };
        Ok(Node { value, place })
    }

    /// What is not a number is passed on, for the key that takes it to judge.
    fn quantity(self, cell: &str, column_unit: Option<&str>, place: Place) -> Result<Value, Fault> {
        let text = narrow(cell);
        let written = number::split_unit(text.trim_start_matches(['Ø', 'ø', '⌀', '∅']));
        let unit = match written.unit {
            "" => column_unit.map(String::from),
            count if is_count(count) => None,
            unit => Some(plain_unit(unit).unwrap_or_else(|| unit.into())),
        };
        match (number::parse(written.digits, self.decimals), unit) {
            (Ok(value), None) => Ok(Value::Number(value)),
            // Digits at the start of a unit would run on from those of the number.
            (Ok(_), Some(unit)) if number::split_unit(&format!("0 {unit}")).digits != "0" => {
                let cause = format!("\"{unit}\" is not a known unit");
                Err(Fault::new(place, cause, "use a unit without a factor, such as mm or kN/m"))
            }
            (Ok(value), Some(unit)) => Ok(Value::Text(format!("{value} {unit}"))),
            (Err(NumberError::NotANumber), _) => Ok(Value::Text(cell.into())),
            (Err(error), _) => Err(error.explain(cell).at(place)),
        }
    }

    /// A list of items like the first of the `default`, or else of numbers.
    fn list(
        mut self,
        cell: &str,
        unit: Option<&str>,
        default: &Node,
        place: Place,
    ) -> Result<Value, Fault> {
        let style = ListStyle {
            has_numbers: holds_numbers(default),
            has_decimal_commas: self.has_semicolons || self.decimals == Decimals::Comma,
        };
        let text = if style.has_numbers { narrow(cell) } else { cell.into() };
        let Some(list) = style.items(&text) else {
            let cause = format!("\"{cell}\" can be read as different lists");
            let remedy = "put a semicolon after each item, as in \"6; 7,2;\", and any count first, as in \"3x6\"";
            return Err(Fault::new(place, cause, remedy));
        };
        if list.has_commas_between && self.decimals == Decimals::Mixed {
            self.decimals = Decimals::Typed;
        }
        let number = Node { value: Value::Number(0.0), place };
        let example = default.items().first().unwrap_or(&number);
        let mut items = Vec::with_capacity(list.texts.len());
        for text in &list.texts {
            items.push(self.value(unquoted(text), unit, example, place)?);
        }
        Ok(Value::List(items))
    }
}

fn flag(cell: &str) -> Value {
    match cell.to_lowercase().as_str() {
        "true" | "yes" | "1" | "да" | "истина" => Value::Flag(true),
        "false" | "no" | "0" | "нет" | "ложь" => Value::Flag(false),
        _ => Value::Text(cell.into()),
    }
}

/// A nested list or a table, written as in the model file.
fn written_out(cell: &str, place: Place) -> Result<Node, Fault> {
    let root = Node::parse(&format!("value = {cell}")).ok();
    let Some(mut node) = root.and_then(|root| root.get("value").cloned()) else {
        let remedy = "write it exactly as in the model file";
        return Err(Fault::new(place, "this is not a valid list or table", remedy));
    };
    node.move_to(place);
    Ok(node)
}

/// An item without a pair of quotes around it. A quote after a number may mean feet or inches.
fn unquoted(item: &str) -> &str {
    if item.starts_with(['"', '\'']) { item.trim_matches(['"', '\'']) } else { item }
}
