//! A list of maps, given in code, as the worksheet that would hold them.

use std::collections::HashMap;
use std::path::Path;

use csv::StringRecord;

use super::limits::{MOST_COLUMNS, MOST_ROWS, TooLarge};
use super::row::{CellContent, CellTraits, Row};
use super::worksheet::{SheetFrame, Worksheet};
use crate::input::InputError;
use crate::input::syntax::{Node, Value};

impl Worksheet {
    /// The first row is the header: each key of any of the `records`. `path` names them in errors.
    pub(crate) fn of_records(
        path: &Path,
        records: &[serde_json::Value],
    ) -> Result<Self, InputError> {
        let mut headings = StringRecord::new();
        let mut columns: HashMap<&str, usize> = HashMap::new();
        for (key, _) in records.iter().filter_map(serde_json::Value::as_object).flatten() {
            columns.entry(key).or_insert_with(|| {
                headings.push_field(key);
                headings.len() - 1
            });
        }
        if records.len() > MOST_ROWS || headings.len() > MOST_COLUMNS {
            return Err(TooLarge.in_file(path));
        }
        let mut rows = vec![Row { line: 1, cells: headings, traits: Vec::new(), is_hidden: false }];
        for record in records {
            let line = rows.len() + 1;
            let record = Node::from_table(record).map_err(|unfit| {
                InputError::new(path, Some(line), unfit.to_string(), unfit.complaint.remedy)
            })?;
            let mut cells = vec![String::new(); columns.len()];
            let mut traits = vec![CellTraits::default(); columns.len()];
            for entry in record.entries() {
                let column = columns[entry.key.as_str()];
                cells[column] = as_typed(&entry.node);
                traits[column].content = content(&entry.node);
            }
            rows.push(Row { line, cells: cells.into(), traits, is_hidden: false });
        }
        Ok(Self { frame: SheetFrame::default(), rows })
    }
}

/// A value as it would be typed into a cell.
fn as_typed(node: &Node) -> String {
    match &node.value {
        Value::Text(text) => text.clone(),
        Value::List(items) if content(node) == CellContent::Number => {
            items.iter().map(Node::inline).collect::<Vec<_>>().join("; ")
        }
        _ => node.inline(),
    }
}

fn content(node: &Node) -> CellContent {
    let is_number = |item: &Node| matches!(item.value, Value::Number(_));
    match &node.value {
        Value::Number(_) => CellContent::Number,
        Value::List(items) if !items.is_empty() && items.iter().all(is_number) => {
            CellContent::Number
        }
        Value::List(_) | Value::Table(_) => CellContent::WrittenOut,
        Value::Text(_) | Value::Flag(_) => CellContent::Text,
    }
}
