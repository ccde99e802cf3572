//! Tables of cells, and numbers as text.

use serde::Serialize;
use serde_json::Value;

use crate::basics::tidy;
use crate::results::fields::fields;

#[derive(Debug, Clone, PartialEq)]
pub(crate) enum Cell {
    Number(f64),
    Text(String),
    Empty,
}

impl From<f64> for Cell {
    fn from(value: f64) -> Self {
        if value.is_finite() { Self::Number(value) } else { Self::Empty }
    }
}

impl From<Option<f64>> for Cell {
    fn from(value: Option<f64>) -> Self {
        value.map_or(Self::Empty, Self::from)
    }
}

impl From<&str> for Cell {
    fn from(text: &str) -> Self {
        Self::Text(text.into())
    }
}

impl From<String> for Cell {
    fn from(text: String) -> Self {
        Self::Text(text)
    }
}

impl From<super::wording::Wording> for Cell {
    fn from(text: super::wording::Wording) -> Self {
        Self::Text(text.english)
    }
}

impl From<Value> for Cell {
    fn from(value: Value) -> Self {
        match value {
            Value::String(text) => Self::Text(text),
            other => other.as_f64().into(),
        }
    }
}

/// A row of cells from values of mixed types.
macro_rules! row {
    ($($value:expr),* $(,)?) => { vec![$($crate::report::table::Cell::from($value)),*] };
}
pub(crate) use row;

#[derive(Debug, Clone, Default)]
pub(crate) struct CellTable {
    pub columns: Vec<String>,
    pub rows: Vec<Vec<Cell>>,
}

impl CellTable {
    pub(crate) fn new(columns: &[&str], rows: impl IntoIterator<Item = Vec<Cell>>) -> Self {
        Self {
            columns: columns.iter().map(|&name| name.into()).collect(),
            rows: rows.into_iter().collect(),
        }
    }

    /// A column for each field of some typed rows. With no rows, it has no columns either.
    pub(crate) fn of<R: Serialize>(rows: &[R]) -> Self {
        let mut table = Self::default();
        for row in rows {
            let fields = fields(row, &|_| true);
            if table.rows.is_empty() {
                table.columns = fields.iter().map(|field| field.name.into()).collect();
            }
            // `collect` would keep the fields' allocation, which is larger.
            let mut cells = Vec::with_capacity(fields.len());
            cells.extend(fields.into_iter().map(|field| Cell::from(field.value)));
            table.rows.push(cells);
        }
        table
    }

    /// Typed rows under given columns, for a file that has its header even with no rows.
    pub(crate) fn headed<R: Serialize>(columns: &[&str], rows: &[R]) -> Self {
        Self::new(columns, Self::of(rows).rows)
    }

    /// Excel needs a byte-order mark to read UTF-8, and other programs trip over one, so it is
    /// there only if some text needs it.
    pub(crate) fn to_csv(&self, semicolons: bool) -> Vec<u8> {
        let header: Vec<Cell> = self.columns.iter().map(|name| name.as_str().into()).collect();
        let body = csv_lines(std::iter::once(&header).chain(&self.rows), semicolons);
        if body.is_ascii() { body } else { [BYTE_ORDER_MARK, &body].concat() }
    }
}

pub(crate) const BYTE_ORDER_MARK: &[u8] = "\u{feff}".as_bytes();

pub(crate) fn csv_lines<'a>(
    rows: impl IntoIterator<Item = &'a Vec<Cell>>,
    semicolons: bool,
) -> Vec<u8> {
    let delimiter = if semicolons { b';' } else { b',' };
    let mut writer = csv::WriterBuilder::new()
        .delimiter(delimiter)
        .flexible(true)
        .buffer_capacity(1024)
        .from_writer(Vec::new());
    let mut field = String::new();
    for row in rows {
        for cell in row {
            field.clear();
            match cell {
                Cell::Number(value) if semicolons => field += &stored(*value).replace('.', ","),
                Cell::Number(value) => field += &stored(*value),
                // A leading apostrophe keeps a spreadsheet from running the text as a formula.
                Cell::Text(text) if looks_like_formula(text) => field.extend(["'", text]),
                Cell::Text(text) => field += text,
                Cell::Empty => {}
            }
            writer.write_field(&field).expect("writing to memory cannot fail");
        }
        writer.write_record(None::<&[u8]>).expect("writing to memory cannot fail");
    }
    writer.into_inner().expect("writing to memory cannot fail")
}

fn looks_like_formula(text: &str) -> bool {
    text.trim_start().starts_with(['=', '+', '-', '@']) || text.starts_with(['\t', '\r'])
}

/// A number as a CSV file holds it.
fn stored(value: f64) -> String {
    let value = tidy(value);
    if value == 0.0 || (1e-5..1e15).contains(&value.abs()) {
        value.to_string()
    } else {
        format!("{value:e}")
    }
}
