//! The input as it was understood: parameters filled in, and every quantity in its usual unit.

use super::format::NAMED_TABLES;
use crate::input::syntax::{Field, Value};

/// Longer lists are cut short.
const MOST_ITEMS: usize = 200;

/// One table of the file: its name, and each key with its lines of text.
#[derive(Debug, Clone)]
pub(crate) struct Echo {
    pub name: String,
    pub entries: Vec<EchoedKey>,
}

/// A key with its value, as lines of text.
#[derive(Debug, Clone)]
pub(crate) struct EchoedKey {
    pub key: String,
    pub lines: Vec<String>,
}

impl Echo {
    fn new(name: String, fields: Vec<Field>) -> Self {
        let entries = fields
            .into_iter()
            .map(|field| EchoedKey { key: field.name.into(), lines: lines(field) })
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

/// A list of tables has a line for each.
fn lines(field: Field) -> Vec<String> {
    match field.list() {
        Ok(items) if items.iter().all(|&item| is_table(item)) => shortened(&items, pairs),
        _ => vec![inline(field)],
    }
}

fn shortened(items: &[Field], show: fn(Field) -> String) -> Vec<String> {
    let mut shown: Vec<String> = items.iter().take(MOST_ITEMS).map(|&item| show(item)).collect();
    if items.len() > MOST_ITEMS {
        shown.push(format!("and {} more", items.len() - MOST_ITEMS));
    }
    shown
}

fn pairs(table: Field) -> String {
    let pair = |field: Field| format!("{} {}", field.name, inline(field));
    table.children().into_iter().map(pair).collect::<Vec<_>>().join(", ")
}

fn inline(field: Field) -> String {
    if let Some(measure) = field.measure()
        && let Ok(number) = field.number()
    {
        // Nine digits hide the round-off of the way to SI units and back.
        let value = number / measure.usual_size();
        let value: f64 = format!("{value:.8e}").parse().unwrap_or(value);
        return format!("{value} {}", measure.unit).trim_end().into();
    }
    match field.value() {
        Value::Number(number) => number.to_string(),
        Value::Text(text) => text.clone(),
        Value::Flag(flag) => flag.to_string(),
        Value::List(_) => {
            format!("[{}]", shortened(&field.list().unwrap_or_default(), inline).join(", "))
        }
        Value::Table(_) => format!("({})", pairs(field)),
    }
}
