//! The text of a cell as a value of the same sort as its parameter's default.

use crate::input::syntax::number::{self, Decimals, NumberError};
use crate::input::syntax::{Fault, Node, Place, Value, units};

/// How the cells of one table are written.
#[derive(Debug, Clone, Copy)]
pub(crate) struct CellReader {
    pub decimals: Decimals,
    /// Whether the table has semicolons between its cells, and so comes from a decimal-comma locale.
    pub(super) has_semicolons: bool,
}

impl CellReader {
    /// `unit` is that of the cell's column.
    pub(crate) fn value(
        self,
        cell: &str,
        unit: Option<&str>,
        default: &Node,
        place: Place,
    ) -> Result<Node, Fault> {
        let is_single = |item: &Node| !matches!(item.value, Value::List(_) | Value::Table(_));
        let value = match &default.value {
            Value::List(items) if items.iter().all(is_single) && !cell.contains('{') => {
                self.list(cell, unit, items.first(), place)?
            }
            Value::List(_) | Value::Table(_) => return written_out(cell, place),
            Value::Flag(_) => flag(cell),
            Value::Text(text) if !units::is_unit(number::split_unit(text).unit) => {
                Value::Text(cell.into())
            }
            _ => self.quantity(cell, unit, place)?,
        };
        Ok(Node { value, place })
    }

    /// What is not a number is passed on, for the key that takes it to judge.
    fn quantity(self, cell: &str, column_unit: Option<&str>, place: Place) -> Result<Value, Fault> {
        let written = number::split_unit(cell);
        let unit = if written.unit.is_empty() { column_unit } else { Some(written.unit) };
        match (number::parse(written.digits, self.decimals), unit) {
            (Ok(value), None) => Ok(Value::Number(value)),
            (Ok(value), Some(unit)) => Ok(Value::Text(format!("{value} {unit}"))),
            (Err(NumberError::NotANumber), _) => Ok(Value::Text(cell.into())),
            (Err(error), _) => Err(error.explain(cell).at(place)),
        }
    }

    /// A list of items like `example`, or else of numbers.
    fn list(
        self,
        cell: &str,
        unit: Option<&str>,
        example: Option<&Node>,
        place: Place,
    ) -> Result<Value, Fault> {
        let Some(texts) = self.items(cell) else {
            let cause = format!("\"{cell}\" can be read as different lists");
            return Err(Fault::new(
                place,
                cause,
                "put a semicolon after each item, as in \"6; 7,2;\"",
            ));
        };
        let number = Node { value: Value::Number(0.0), place };
        let example = example.unwrap_or(&number);
        let mut items = Vec::with_capacity(texts.len());
        for text in &texts {
            items.push(self.value(text.trim_matches(['"', '\'']), unit, example, place)?);
        }
        Ok(Value::List(items))
    }

    /// Splits `6; 7,2; 6`, `[6, 7.2, 6]`, `6+7.2+6`, `6 7.2 6` or `6 m 7.2 m`. `None` if the cell
    /// can be read as different lists.
    fn items(self, cell: &str) -> Option<Vec<String>> {
        let text = cell.trim_start_matches(['[', '(']).trim_end_matches([']', ')']).trim();
        if text.contains([';', '|']) {
            Some(split_at_marks(text, &[';', '|']))
        } else if text.contains('+') && !text.to_lowercase().contains("e+") {
            Some(split_at_marks(text, &['+']))
        } else if text.contains(", ") {
            Some(text.split(", ").map(|item| item.trim().to_owned()).collect())
        } else if text.contains(',') && !text.contains(char::is_whitespace) {
            self.split_at_bare_commas(text, cell.starts_with('['))
        } else {
            split_at_spaces(text)
        }
    }

    /// Commas without spaces may also be decimal marks.
    fn split_at_bare_commas(self, text: &str, is_bracketed: bool) -> Option<Vec<String>> {
        let is_list = is_bracketed || text.contains('.') || text.contains(char::is_alphabetic);
        let has_decimal_commas = self.has_semicolons || self.decimals == Decimals::Comma;
        let commas = text.matches(',').count();
        if is_list || commas > 1 && !has_decimal_commas {
            Some(split_at_marks(text, &[',']))
        } else if commas == 1 && has_decimal_commas {
            Some(vec![text.into()])
        } else {
            None
        }
    }
}

fn split_at_marks(text: &str, marks: &[char]) -> Vec<String> {
    text.split(marks).map(str::trim).filter(|item| !item.is_empty()).map(String::from).collect()
}

/// A unit stays with its number. `None` where a space may separate thousands, as in `6 000`.
fn split_at_spaces(text: &str) -> Option<Vec<String>> {
    let is_digits = |word: &str| word.bytes().all(|byte| byte.is_ascii_digit());
    let mut items: Vec<String> = Vec::new();
    for word in text.split_whitespace() {
        let is_group = word.len() == 3 && is_digits(word);
        match items.last_mut() {
            Some(last) if units::is_unit(word) => *last += &format!(" {word}"),
            Some(last) if is_group && last.len() <= 3 && is_digits(last) => return None,
            _ => items.push(word.into()),
        }
    }
    Some(items)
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
