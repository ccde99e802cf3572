//! A TOML document as a tree of values with their places.

use std::ops::Range;

use toml::Spanned;
use toml::de::{DeTable, DeValue};

use super::Fault;

/// Where a value came from.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Place {
    /// Byte offsets into the model file.
    Text(usize, usize),
    /// A column of the schedule's present row.
    Column(usize),
}

impl From<Range<usize>> for Place {
    fn from(span: Range<usize>) -> Self {
        Self::Text(span.start, span.end)
    }
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Node {
    pub value: Value,
    pub place: Place,
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) enum Value {
    Number(f64),
    Text(String),
    Flag(bool),
    List(Vec<Node>),
    Table(Vec<Entry>),
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Entry {
    pub key: String,
    pub key_place: Place,
    pub node: Node,
}

impl Node {
    pub(crate) fn parse(text: &str) -> Result<Self, Fault> {
        let table = DeTable::parse(text).map_err(|error| {
            let span = error.span().unwrap_or(0..0);
            let start = text
                .get(..span.start)
                .and_then(|before| before.rfind('\n'))
                .map_or(0, |end| end + 1);
            let line = text[start..].lines().next().unwrap_or_default();
            Fault::new(
                span.into(),
                format!("this is not valid TOML: {}", error.message()),
                syntax_remedy(line),
            )
        })?;
        Ok(Self { value: entries(table.into_inner())?, place: Place::Text(0, 0) })
    }

    pub(crate) fn entries(&self) -> &[Entry] {
        if let Value::Table(entries) = &self.value { entries } else { &[] }
    }

    /// A copy in which `replace` may put another node for any, at any depth.
    pub(crate) fn rewritten(
        &self,
        replace: &mut impl FnMut(&Self) -> Result<Option<Self>, Fault>,
    ) -> Result<Self, Fault> {
        if let Some(other) = replace(self)? {
            return Ok(other);
        }
        let value = match &self.value {
            Value::List(items) => Value::List(
                items.iter().map(|item| item.rewritten(replace)).collect::<Result<_, _>>()?,
            ),
            Value::Table(entries) => {
                let entry = |own: &Entry| {
                    Ok(Entry {
                        key: own.key.clone(),
                        key_place: own.key_place,
                        node: own.node.rewritten(replace)?,
                    })
                };
                Value::Table(entries.iter().map(entry).collect::<Result<_, _>>()?)
            }
            other => other.clone(),
        };
        Ok(Self { value, place: self.place })
    }

    pub(crate) fn move_to(&mut self, place: Place) {
        self.place = place;
        match &mut self.value {
            Value::List(items) => items.iter_mut().for_each(|item| item.move_to(place)),
            Value::Table(entries) => entries.iter_mut().for_each(|entry| {
                entry.key_place = place;
                entry.node.move_to(place);
            }),
            _ => {}
        }
    }
}

/// The likeliest slip of someone who does not write TOML every day.
fn syntax_remedy(line: &str) -> &'static str {
    let has_decimal_comma = line
        .as_bytes()
        .windows(3)
        .any(|w| w[0].is_ascii_digit() && w[1] == b',' && w[2].is_ascii_digit());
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
    let entry = |(key, value): (Spanned<std::borrow::Cow<str>>, _)| {
        Ok(Entry {
            key_place: key.span().into(),
            key: key.into_inner().into_owned(),
            node: node(value)?,
        })
    };
    table.into_iter().map(entry).collect::<Result<_, _>>().map(Value::Table)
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
