//! The input as it was understood: parameters filled in, and every quantity in its usual unit.

use crate::input::syntax::{Field, Value};

/// Longer lists are cut short.
const MOST_ITEMS: usize = 200;

/// One table of the file: its name, and each key with its lines of text.
#[derive(Debug, Clone)]
pub(crate) struct Echo {
    pub name: String,
    pub entries: Vec<(String, Vec<String>)>,
}

pub(super) fn tables(root: Field) -> Vec<Echo> {
    let echo = |name: String, table: Field| Echo {
        name,
        entries: table.children().into_iter().map(|own| (own.name.into(), lines(own))).collect(),
    };
    let mut tables = Vec::new();
    for field in root.children() {
        match field.name {
            "format" | "title" | "parameters" => {}
            "concretes" | "steels" | "sections" => tables.extend(
                field
                    .children()
                    .into_iter()
                    .map(|own| echo(format!("{}.{}", field.name, own.name), own)),
            ),
            _ if matches!(field.value(), Value::Table(_)) => {
                tables.push(echo(field.name.into(), field))
            }
            _ => tables.push(Echo {
                name: field.name.into(),
                entries: vec![(field.name.into(), lines(field))],
            }),
        }
    }
    tables
}

/// A list of tables has a line for each.
fn lines(field: Field) -> Vec<String> {
    match field.list() {
        Ok(items) if items.iter().all(|item| matches!(item.value(), Value::Table(_))) => {
            shortened(items, pairs)
        }
        _ => vec![inline(field)],
    }
}

fn shortened(items: Vec<Field>, show: fn(Field) -> String) -> Vec<String> {
    let rest = items
        .len()
        .checked_sub(MOST_ITEMS)
        .filter(|&rest| rest > 0)
        .map(|rest| format!("and {rest} more"));
    items.into_iter().take(MOST_ITEMS).map(show).chain(rest).collect()
}

fn pairs(table: Field) -> String {
    table
        .children()
        .into_iter()
        .map(|own| format!("{} {}", own.name, inline(own)))
        .collect::<Vec<_>>()
        .join(", ")
}

fn inline(field: Field) -> String {
    if let Some((value, unit)) = field.in_usual_unit() {
        let value: f64 = format!("{value:.8e}").parse().unwrap_or(value);
        return format!("{value} {unit}").trim_end().into();
    }
    match field.value() {
        Value::Number(number) => number.to_string(),
        Value::Text(text) => text.clone(),
        Value::Flag(flag) => flag.to_string(),
        Value::List(_) => {
            format!("[{}]", shortened(field.list().unwrap_or_default(), inline).join(", "))
        }
        Value::Table(_) => format!("({})", pairs(field)),
    }
}
