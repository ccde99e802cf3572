//! Drawn worksheets, saved as OpenDocument.

use std::io::{Cursor, Write};

use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use super::drawn::{DrawnCell, DrawnSheet, sheets};

/// A workbook of some `table:table` elements, in which the style `hidden` hides one.
pub fn of_tables(tables: &str) -> Vec<u8> {
    let content = format!(
        "<office:document-content><office:automatic-styles><style:style style:name='hidden'>\
         <style:table-properties table:display='false'/></style:style></office:automatic-styles>\
         <office:body><office:spreadsheet>{tables}</office:spreadsheet></office:body></office:document-content>"
    );
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    zip.start_file("content.xml", SimpleFileOptions::default()).unwrap();
    zip.write_all(content.as_bytes()).unwrap();
    zip.finish().unwrap().into_inner()
}

pub fn ods(drawing: &str) -> Vec<u8> {
    of_tables(&sheets(drawing).iter().map(table).collect::<String>())
}

fn table(sheet: &DrawnSheet) -> String {
    let visibility = |is_hidden: bool| if is_hidden { "table:visibility='collapse'" } else { "" };
    let style = if sheet.is_hidden { "hidden" } else { "plain" };
    let mut xml = format!("<table:table table:name='{}' table:style-name='{style}'>", sheet.name);
    for column in 0..20 {
        xml += &format!(
            "<table:table-column {}/>",
            visibility(sheet.hidden_columns.contains(&column))
        );
    }
    for (row, cells) in sheet.rows.iter().enumerate() {
        xml += &format!("<table:table-row {}>", visibility(sheet.hidden_rows.contains(&row)));
        for (column, cell) in cells.iter().enumerate() {
            if cell.is_covered() {
                xml += "<table:covered-table-cell/>";
                continue;
            }
            let span = sheet.span(row, column);
            xml += &format!(
                "<table:table-cell table:number-rows-spanned='{}' table:number-columns-spanned='{}' {}</table:table-cell>",
                span.rows,
                span.columns,
                value(cell)
            );
        }
        xml += "<table:table-cell table:number-columns-repeated='16000'/></table:table-row>";
    }
    xml + "<table:table-row table:number-rows-repeated='1048000'><table:table-cell/></table:table-row></table:table>"
}

/// A cell's last attributes and its contents, with a comment that must not be read.
fn value(cell: &DrawnCell) -> String {
    let comment = "<office:annotation><text:p>99</text:p></office:annotation>";
    let text = cell.text.trim_start_matches('\'').replace('&', "&amp;");
    match cell.text.parse::<f64>() {
        Ok(_) if cell.format == "0%" => {
            format!("office:value-type='percentage' office:value='{text}'>")
        }
        Ok(_) => {
            let shown =
                cell.format.replace(['"', '\\'], "").replace("0.0", "0").replace('0', &text);
            format!(
                "office:value-type='float' office:value='{text}'>{comment}<text:p>{shown}</text:p>"
            )
        }
        Err(_) if text.starts_with('=') => format!("table:formula='of:{text}'>"),
        Err(_) => format!("office:value-type='string'>{comment}<text:p>{text}</text:p>"),
    }
}
