//! The input as it was understood: parameters filled in, and every quantity in its usual unit.

use super::format::NAMED_TABLES;
use crate::input::syntax::{Field, Value};

/// Longer lists are cut short.
const MOST_ITEMS: usize = 200;

/// One table of the file: its name, and each key with its value.
#[derive(Debug, Clone)]
pub(crate) struct Echo {
    pub name: String,
    pub entries: Vec<EchoedKey>,
}

/// A key with its value.
#[derive(Debug, Clone)]
pub(crate) struct EchoedKey {
    pub key: String,
    pub value: Vec<EchoPiece>,
}

/// A part of a value. All but the first kind depend on the language.
#[derive(Debug, Clone)]
pub(crate) enum EchoPiece {
    /// Keys, names and brackets.
    Typed(String),
    /// In a unit of the model file, which is empty for a plain number.
    Quantity {
        value: f64,
        unit: &'static str,
    },
    Comma,
    /// So many items of a list are left out.
    More(usize),
}

impl Echo {
    fn new(name: String, fields: Vec<Field>) -> Self {
        let entries = fields
            .into_iter()
            .map(|field| EchoedKey { key: field.name.into(), value: lines(field) })
            .collect();
        Self { name, entries }
    }
}

pub(super) fn tables(root: Field) -> Vec<Echo> {
    let mut tables = Vec::new();
    for field in root.children() {
        match field.name {
            "format" | "title" | "language" | "project" | "parameters" => {}
            group if NAMED_TABLES.contains(&group) => {
                for table in field.children() {
                    tables.push(Echo::new(format!("{group}.{}", table.name), table.children()));
                }
            }
            name if is_table(field) => tables.push(Echo::new(name.into(), field.children())),
            name => tables.push(Echo::new(name.into(), vec![field])),
        }
    }
    tables
}

fn is_table(field: Field) -> bool {
    matches!(field.value(), Value::Table(_))
}

fn typed(text: impl Into<String>) -> EchoPiece {
    EchoPiece::Typed(text.into())
}

/// A list of tables has a line for each.
fn lines(field: Field) -> Vec<EchoPiece> {
    match field.list() {
        Ok(items) if !items.is_empty() && items.iter().all(|&item| is_table(item)) => {
            shortened(&items, pairs).join(&typed("\n"))
        }
        _ => inline(field),
    }
}

fn shortened(items: &[Field], show: fn(Field) -> Vec<EchoPiece>) -> Vec<Vec<EchoPiece>> {
    let mut shown: Vec<_> = items.iter().take(MOST_ITEMS).map(|&item| show(item)).collect();
    if items.len() > MOST_ITEMS {
        shown.push(vec![EchoPiece::More(items.len() - MOST_ITEMS)]);
    }
    shown
}

fn pairs(table: Field) -> Vec<EchoPiece> {
    let pair = |field: Field| [vec![typed(format!("{} ", field.name))], inline(field)].concat();
    table.children().into_iter().map(pair).collect::<Vec<_>>().join(&EchoPiece::Comma)
}

fn inline(field: Field) -> Vec<EchoPiece> {
    if let Some(measure) = field.measure()
        && let Ok(number) = field.number()
    {
        // Nine digits hide the round-off of the way to SI units and back.
        let value = number / measure.usual_size();
        let value = format!("{value:.8e}").parse().unwrap_or(value);
        return vec![EchoPiece::Quantity { value, unit: measure.unit }];
    }
    match field.value() {
        Value::Number(number) => vec![EchoPiece::Quantity { value: *number, unit: "" }],
        Value::Text(text) => vec![typed(text)],
        Value::Flag(flag) => vec![typed(flag.to_string())],
        Value::List(_) => {
            let items = shortened(&field.list().unwrap_or_default(), inline);
            [vec![typed("[")], items.join(&EchoPiece::Comma), vec![typed("]")]].concat()
        }
        Value::Table(_) => [vec![typed("(")], pairs(field), vec![typed(")")]].concat(),
    }
}
