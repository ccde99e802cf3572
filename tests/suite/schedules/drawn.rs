//! Worksheets drawn as text, and saved as CSV or xlsx.
//!
//! `|` stands between cells. `<` and `^` are merged with the cell to the left and above. `6{0" m"}` has
//! a number format, `'6` is text and `=2*3` is a formula that was never calculated. A row that starts
//! with `~` is hidden, and so is a column with a cell that ends with it. `# Name` starts a worksheet,
//! and `#~ Name` a hidden one.

use rust_xlsxwriter::{Format, Workbook};

#[derive(Default)]
pub struct DrawnSheet {
    pub name: String,
    pub is_hidden: bool,
    pub rows: Vec<Vec<DrawnCell>>,
    pub hidden_rows: Vec<usize>,
    pub hidden_columns: Vec<usize>,
}

pub struct DrawnCell {
    pub text: String,
    pub format: String,
}

/// The size of a cell, which is more than 1 by 1 if it is merged.
pub struct CellSpan {
    pub rows: usize,
    pub columns: usize,
}

impl DrawnCell {
    pub fn is_covered(&self) -> bool {
        self.text == "<" || self.text == "^"
    }
}

impl DrawnSheet {
    pub fn span(&self, row: usize, column: usize) -> CellSpan {
        let is_above =
            |cells: &&Vec<DrawnCell>| cells.get(column).is_some_and(|cell| cell.text == "^");
        CellSpan {
            rows: 1 + self.rows[row + 1..].iter().take_while(is_above).count(),
            columns: 1 + self.rows[row][column + 1..]
                .iter()
                .take_while(|cell| cell.text == "<")
                .count(),
        }
    }

    fn add_row(&mut self, line: &str) {
        self.hidden_rows.extend(line.starts_with('~').then_some(self.rows.len()));
        let mut cells = Vec::new();
        for (column, cell) in line.trim_start_matches('~').split('|').map(str::trim).enumerate() {
            self.hidden_columns.extend(cell.ends_with('~').then_some(column));
            let cell = cell.trim_end_matches(['~', '}']);
            let (text, format) = cell.split_once('{').unwrap_or((cell, ""));
            cells.push(DrawnCell { text: text.into(), format: format.into() });
        }
        self.rows.push(cells);
    }
}

pub fn sheets(drawing: &str) -> Vec<DrawnSheet> {
    let mut sheets = Vec::new();
    for line in drawing.lines().map(str::trim) {
        if let Some(name) = line.strip_prefix("# ").or(line.strip_prefix("#~ ")) {
            sheets.push(DrawnSheet {
                name: name.into(),
                is_hidden: line.starts_with("#~"),
                ..Default::default()
            });
            continue;
        }
        if sheets.is_empty() {
            sheets.push(DrawnSheet { name: "Beams".into(), ..Default::default() });
        }
        sheets.last_mut().unwrap().add_row(line);
    }
    sheets
}

/// As a spreadsheet saves it: merged cells are empty but for the first, and rows are of one length.
pub fn csv(drawing: &str) -> Vec<u8> {
    let rows = sheets(drawing).remove(0).rows;
    let width = rows.iter().map(Vec::len).max().unwrap();
    let mut writer = csv::Writer::from_writer(Vec::new());
    for row in rows {
        let cell = |column: usize| {
            row.get(column).filter(|cell| !cell.is_covered()).map_or("", |cell| &cell.text)
        };
        writer.write_record((0..width).map(cell)).unwrap();
    }
    writer.into_inner().unwrap()
}

pub fn xlsx(drawing: &str) -> Vec<u8> {
    let mut book = Workbook::new();
    for drawn in sheets(drawing) {
        let sheet = book.add_worksheet().set_name(&drawn.name).unwrap();
        sheet.set_active(!drawn.is_hidden).set_hidden(drawn.is_hidden);
        for (row, cells) in drawn.rows.iter().enumerate() {
            for (column, cell) in cells.iter().enumerate().filter(|(_, cell)| !cell.is_covered()) {
                let format = Format::new().set_num_format(&cell.format);
                let span = drawn.span(row, column);
                let row = row as u32;
                let column = column as u16;
                if span.rows * span.columns > 1 {
                    let last_row = row + span.rows as u32 - 1;
                    let last_column = column + span.columns as u16 - 1;
                    sheet.merge_range(row, column, last_row, last_column, "", &format).unwrap();
                }
                let text = cell.text.as_str();
                match text.parse::<f64>() {
                    Ok(number) => sheet.write_with_format(row, column, number, &format),
                    _ if text.starts_with('=') => sheet.write_formula(row, column, text),
                    _ => {
                        sheet.write_with_format(row, column, text.trim_start_matches('\''), &format)
                    }
                }
                .unwrap();
            }
        }
        for row in drawn.hidden_rows {
            sheet.set_row_hidden(row as u32).unwrap();
        }
        for column in drawn.hidden_columns {
            sheet.set_column_hidden(column as u16).unwrap();
        }
    }
    book.save_to_buffer().unwrap()
}
