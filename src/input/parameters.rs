//! `[parameters]`, and the values written `"$name"` that stand for them.

use super::syntax::{Entry, Fault, Node, Place, Value, choose_from};

const MOST_PARAMETERS: usize = 1000;
/// In all that parameters put into a model, counting each letter of a text.
const MOST_VALUES: usize = 2_000_000;

pub(crate) fn defaults(root: &Node) -> &[Entry] {
    root.entries()
        .iter()
        .find(|entry| entry.key == "parameters")
        .map_or(&[], |entry| entry.node.entries())
}

fn reference(node: &Node) -> Option<&str> {
    let Value::Text(text) = &node.value else { return None };
    text.trim()
        .strip_prefix('$')
        .filter(|name| name.starts_with(|c: char| c.is_alphabetic() || c == '_'))
}

/// The tree with each reference replaced by its value or, where that is `None`, by its default.
pub(crate) fn substituted(root: &Node, values: &[Option<Node>]) -> Result<Node, Fault> {
    let (defaults, mut count) = (defaults(root), 0);
    if let Some(extra) = defaults.get(MOST_PARAMETERS) {
        return Err(Fault::new(
            extra.key_place,
            format!("there are more than {MOST_PARAMETERS} parameters"),
            "give fewer",
        ));
    }
    root.rewritten(&mut |node| {
        let Some(name) = reference(node) else { return Ok(None) };
        match defaults.iter().position(|entry| entry.key == name) {
            Some(index) => {
                let value =
                    values.get(index).and_then(Option::as_ref).unwrap_or(&defaults[index].node);
                count += size(value);
                if count > MOST_VALUES {
                    let cause = format!(
                        "the parameters fill the model with more than {MOST_VALUES} values"
                    );
                    return Err(Fault::new(
                        node.place,
                        cause,
                        "make them shorter, or use them less often",
                    ));
                }
                Ok(Some(value.clone()))
            }
            None => {
                let remedy = format!(
                    "give it a default under [parameters], or {}",
                    choose_from(name, defaults.iter().map(|entry| entry.key.as_str()))
                );
                Err(Fault::new(node.place, format!("there is no parameter `{name}`"), remedy))
            }
        }
    })
}

fn size(node: &Node) -> usize {
    1 + match &node.value {
        Value::Text(text) => text.len(),
        Value::List(items) => items.iter().map(size).sum(),
        _ => node.entries().iter().map(|entry| entry.key.len() + size(&entry.node)).sum(),
    }
}

/// The parameters that a part of the tree refers to.
fn used_in(node: &Node) -> Vec<&str> {
    match &node.value {
        Value::List(items) => items.iter().flat_map(used_in).collect(),
        Value::Table(entries) => entries.iter().flat_map(|entry| used_in(&entry.node)).collect(),
        _ => Vec::from_iter(reference(node)),
    }
}

pub(crate) fn unused(root: &Node) -> impl Iterator<Item = &str> {
    let used = used_in(root);
    defaults(root).iter().map(|entry| entry.key.as_str()).filter(move |name| !used.contains(name))
}

/// The parameters that may have caused a fault at a place: those of the table that holds it.
pub(crate) fn around(root: &Node, place: Place) -> Vec<&str> {
    fn holds(node: &Node, place: Place) -> bool {
        node.place == place
            || matches!(&node.value, Value::List(items) if items.iter().any(|item| holds(item, place)))
            || node
                .entries()
                .iter()
                .any(|entry| entry.key_place == place || holds(&entry.node, place))
    }
    let tables = root.entries().iter().flat_map(|entry| match entry.key.as_str() {
        "sections" | "concretes" | "steels" => entry.node.entries(),
        _ => std::slice::from_ref(entry),
    });
    tables
        .filter(|entry| holds(&entry.node, place))
        .flat_map(|entry| used_in(&entry.node))
        .collect()
}
