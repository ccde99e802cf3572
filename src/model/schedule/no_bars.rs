//! A count or an area of 0, or a dash, takes a row of bars out of the model.

use std::sync::Arc;

use crate::input::sheet::marks::is_dash;
use crate::input::syntax::number::{self, Decimals};
use crate::input::syntax::{Node, Value};
use crate::model::source::Source;

/// Whether a cell's value says that there is none of something.
pub(super) fn is_nothing(node: &Node) -> bool {
    match &node.value {
        Value::Number(number) => *number == 0.0,
        Value::Text(text) => {
            is_dash(text)
                || number::parse(number::split_unit(text).digits, Decimals::Typed) == Ok(0.0)
        }
        _ => false,
    }
}

/// The source without the rows of bars whose count or area is one of some `parameters`. Its values
/// keep their places, so the original locates its faults.
pub(super) fn without_rows(source: &Arc<Source>, parameters: &[&str]) -> Arc<Source> {
    let is_emptied = |row: &Node| {
        ["count", "area"].iter().filter_map(|key| row.get(key)).any(|amount| {
            let Value::Text(text) = &amount.value else { return false };
            text.trim().strip_prefix('$').is_some_and(|name| parameters.contains(&name))
        })
    };
    let sections = source.root.get("sections").map_or(&[][..], Node::entries);
    let lists: Vec<&Node> =
        sections.iter().filter_map(|section| section.node.get("bars")).collect();
    if !lists.iter().any(|rows| rows.items().iter().any(is_emptied)) {
        return Arc::clone(source);
    }
    let root = source.root.rewritten(&mut |node| {
        let is_list =
            lists.iter().any(|list| std::ptr::eq(*list, node)) && !node.items().is_empty();
        let kept = || node.items().iter().filter(|row| !is_emptied(row)).cloned().collect();
        Ok(is_list.then(|| Node { value: Value::List(kept()), place: node.place }))
    });
    match (root, Source::parse(&source.path, String::new())) {
        (Ok(root), Ok(mut pruned)) => {
            pruned.root = root;
            pruned.encoding = source.encoding;
            Arc::new(pruned)
        }
        _ => Arc::clone(source),
    }
}
