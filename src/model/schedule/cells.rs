//! The text of a cell as a value of the same sort as its parameter's default.

use crate::input::syntax::number::{self, Decimals, NumberError};
use crate::input::syntax::{Fault, Node, Place, Value, units};

/// Whether a heading's "unit" only says that the column counts things.
pub(super) fn is_count(unit: &str) -> bool {
    ["pcs", "no", "nr", "шт"].contains(&unit.trim_end_matches('.').to_lowercase().as_str())
}

#[derive(Debug, Clone, Copy)]
pub(super) struct Reader {
    pub decimals: Decimals,
    /// Whether the table has semicolons between its cells, and so comes from a decimal-comma locale.
    pub semicolons: bool,
}

impl Reader {
    pub(super) fn value(
        self,
        cell: &str,
        unit: Option<&str>,
        default: &Node,
        place: Place,
    ) -> Result<Node, Fault> {
        let value = match &default.value {
            Value::List(items)
                if items
                    .iter()
                    .all(|item| !matches!(item.value, Value::List(_) | Value::Table(_)))
                    && !cell.contains('{') =>
            {
                let sort =
                    items.first().cloned().unwrap_or(Node { value: Value::Number(0.0), place });
                let item =
                    |text: &String| self.value(text.trim_matches(['"', '\'']), unit, &sort, place);
                Value::List(self.items(cell, place)?.iter().map(item).collect::<Result<_, _>>()?)
            }
            Value::List(_) | Value::Table(_) => return written_out(cell, place),
            Value::Flag(_) => match cell.to_lowercase().as_str() {
                "true" | "yes" | "1" | "да" | "истина" => Value::Flag(true),
                "false" | "no" | "0" | "нет" | "ложь" => Value::Flag(false),
                _ => Value::Text(cell.into()),
            },
            Value::Text(text) if !units::is_unit(number::split_unit(text).1) => {
                Value::Text(cell.into())
            }
            _ => self.quantity(cell, unit, place)?,
        };
        Ok(Node { value, place })
    }

    /// What is not a number is passed on, for the key that takes it to judge.
    fn quantity(self, cell: &str, column_unit: Option<&str>, place: Place) -> Result<Value, Fault> {
        let (digits, own_unit) = number::split_unit(cell);
        let unit = Some(own_unit).filter(|unit| !unit.is_empty()).or(column_unit);
        match (number::parse(digits, self.decimals), unit) {
            (Ok(value), None) => Ok(Value::Number(value)),
            (Ok(value), Some(unit)) => Ok(Value::Text(format!("{value} {unit}"))),
            (Err(NumberError::NotANumber), _) => Ok(Value::Text(cell.into())),
            (Err(error), _) => {
                let (cause, remedy) = error.explain(cell);
                Err(Fault::new(place, cause, remedy))
            }
        }
    }

    /// Splits `6; 7,2; 6`, `[6, 7.2, 6]`, `6+7.2+6`, `6 7.2 6` or `6 m 7.2 m`.
    fn items(self, cell: &str, place: Place) -> Result<Vec<String>, Fault> {
        let text = cell.trim_start_matches(['[', '(']).trim_end_matches([']', ')']).trim();
        let split = |marks: &[char]| {
            text.split(marks)
                .map(str::trim)
                .filter(|item| !item.is_empty())
                .map(String::from)
                .collect()
        };
        let ambiguous = || {
            Fault::new(
                place,
                format!("\"{cell}\" can be read as different lists"),
                "put a semicolon after each item, as in \"6; 7,2;\"",
            )
        };
        let has_space = text.contains(char::is_whitespace);
        if text.contains([';', '|']) {
            Ok(split(&[';', '|']))
        } else if text.contains('+') && !text.to_lowercase().contains("e+") {
            Ok(split(&['+']))
        } else if text.contains(", ") {
            Ok(text.split(", ").map(|item| item.trim().to_owned()).collect())
        } else if text.contains(',') && !has_space {
            let is_list =
                text.contains('.') || cell.starts_with('[') || text.contains(char::is_alphabetic);
            match (text.matches(',').count(), self.semicolons || self.decimals == Decimals::Comma) {
                _ if is_list => Ok(split(&[','])),
                (1, true) => Ok(vec![text.into()]),
                (2.., false) => Ok(split(&[','])),
                _ => Err(ambiguous()),
            }
        } else {
            let mut items: Vec<String> = Vec::new();
            for word in text.split_whitespace() {
                let is_group = word.len() == 3 && word.bytes().all(|byte| byte.is_ascii_digit());
                match items.last_mut() {
                    Some(last) if units::is_unit(word) => *last += &format!(" {word}"),
                    Some(last)
                        if is_group
                            && last.len() <= 3
                            && last.bytes().all(|byte| byte.is_ascii_digit()) =>
                    {
                        return Err(ambiguous());
                    }
                    _ => items.push(word.into()),
                }
            }
            Ok(items)
        }
    }
}

/// A nested list or a table, written as in the model file.
fn written_out(cell: &str, place: Place) -> Result<Node, Fault> {
    let parsed = Node::parse(&format!("value = {cell}"))
        .ok()
        .and_then(|root| root.entries().first().map(|entry| entry.node.clone()));
    let mut node = parsed.ok_or_else(|| {
        Fault::new(
            place,
            "this is not a valid list or table",
            "write it exactly as in the model file",
        )
    })?;
    node.move_to(place);
    Ok(node)
}
