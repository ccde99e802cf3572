//! A tree as the text of a TOML document.

use super::{Node, TableEntry, Value};

impl Node {
    /// The document that this table is. Its tables have headers, and lists of tables a line for each.
    pub(crate) fn to_toml(&self) -> String {
        let mut text = String::new();
        write_table(&mut text, "", self.entries());
        text.trim_start().into()
    }

    /// This value on one line.
    pub(crate) fn inline(&self) -> String {
        match &self.value {
            Value::Number(number) => number.to_string(),
            Value::Text(text) => quoted(text),
            Value::Flag(flag) => flag.to_string(),
            Value::List(items) => {
                format!("[{}]", items.iter().map(Self::inline).collect::<Vec<_>>().join(", "))
            }
            Value::Table(entries) => {
                let pair = |entry: &TableEntry| {
                    format!("{} = {}", written_key(&entry.key), entry.node.inline())
                };
                format!("{{ {} }}", entries.iter().map(pair).collect::<Vec<_>>().join(", "))
            }
        }
    }
}

fn is_table(node: &Node) -> bool {
    matches!(node.value, Value::Table(_))
}

fn write_table(text: &mut String, path: &str, entries: &[TableEntry]) {
    let (tables, values): (Vec<_>, Vec<_>) =
        entries.iter().partition(|entry| is_table(&entry.node));
    if !path.is_empty() && (!values.is_empty() || tables.is_empty()) {
        *text += &format!("\n[{path}]\n");
    }
    for TableEntry { key, node, .. } in values {
        let value = if node.items().iter().any(is_table) {
            let lines = node.items().iter().map(|item| format!("  {},\n", item.inline()));
            format!("[\n{}]", lines.collect::<String>())
        } else {
            node.inline()
        };
        *text += &format!("{} = {value}\n", written_key(key));
    }
    for TableEntry { key, node, .. } in tables {
        let dot = if path.is_empty() { "" } else { "." };
        write_table(text, &format!("{path}{dot}{}", written_key(key)), node.entries());
    }
}

fn written_key(key: &str) -> String {
    let is_bare = |letter: char| letter.is_ascii_alphanumeric() || matches!(letter, '_' | '-');
    if !key.is_empty() && key.chars().all(is_bare) { key.into() } else { quoted(key) }
}

/// JSON's escapes are TOML's too, but for the one control character that JSON leaves alone.
fn quoted(text: &str) -> String {
    serde_json::Value::from(text).to_string().replace('\u{7f}', "\\u007f")
}
