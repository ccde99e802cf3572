//! The text of a TOML document to a tree.

use toml::Spanned;
use toml::de::{DeTable, DeValue};

use super::{Fault, Node, Place, TableEntry, Value};

impl Node {
    pub(crate) fn parse(text: &str) -> Result<Self, Fault> {
        let table = DeTable::parse(text).map_err(|error| syntax_fault(text, &error))?;
        Ok(Self { value: entries(table.into_inner())?, place: Place::Text { start: 0, end: 0 } })
    }
}

fn syntax_fault(text: &str, error: &toml::de::Error) -> Fault {
    let span = error.span().unwrap_or(0..0);
    let before = text.get(..span.start).unwrap_or_default();
    let line_start = before.rfind('\n').map_or(0, |end| end + 1);
    let line = text[line_start..].lines().next().unwrap_or_default();
    let cause = format!("this is not valid TOML: {}", error.message());
    Fault::new(span.into(), cause, syntax_remedy(line))
}

/// The likeliest slip of someone who does not write TOML every day.
fn syntax_remedy(line: &str) -> &'static str {
    let has_decimal_comma =
        line.as_bytes().windows(3).any(|bytes| matches!(bytes, [b'0'..=b'9', b',', b'0'..=b'9']));
    if line.contains(['“', '”', '«', '»', '„', '‘', '’']) {
        "use straight quotes (\"), not typographic ones"
    } else if line.contains('\\') {
        "write paths with / in place of \\"
    } else if has_decimal_comma {
        "write decimals with a point (18.5), or in quotes with their unit (\"18,5 MPa\")"
    } else if line.split('#').next().is_some_and(|code| code.contains(['\u{a0}', '\u{202f}'])) {
        "retype the spaces on this line: one of them is a non-breaking space"
    } else if line.trim_start().starts_with('[') && !line.is_ascii() {
        "put a name that is not in Latin letters in quotes: [sections.\"Б-1\"]"
    } else {
        "give each key once, as `key = value`; put text and values with units in double quotes, \
         commas between the items of a list, and close every bracket"
    }
}

fn entries(table: DeTable) -> Result<Value, Fault> {
    let mut entries = Vec::with_capacity(table.len());
    for (key, value) in table {
        let key_place = key.span().into();
        entries.push(TableEntry {
            key: key.into_inner().into_owned(),
            key_place,
            node: node(value)?,
        });
    }
    Ok(Value::Table(entries))
}

fn node(spanned: Spanned<DeValue>) -> Result<Node, Fault> {
    let place = spanned.span().into();
    let number = |parsed: Option<f64>| Value::Number(parsed.unwrap_or(f64::NAN));
    let value = match spanned.into_inner() {
        DeValue::String(text) => Value::Text(text.into_owned()),
        DeValue::Integer(digits) => number(
            i128::from_str_radix(digits.as_str(), digits.radix()).ok().map(|value| value as f64),
        ),
        DeValue::Float(digits) => number(digits.as_str().parse().ok()),
        DeValue::Boolean(flag) => Value::Flag(flag),
        DeValue::Datetime(_) => {
            return Err(Fault::new(
                place,
                "a date has no meaning here",
                "put it in quotes to use it as text",
            ));
        }
        DeValue::Array(items) => {
            Value::List(items.into_iter().map(node).collect::<Result<_, _>>()?)
        }
        DeValue::Table(table) => entries(table)?,
    };
    Ok(Node { value, place })
}
