//! `[parameters]`, and the values written `"$name"` that stand for them.

use super::syntax::{Fault, Node, Place, TableEntry, Value, choose_from};

/// The key of the table of defaults.
pub(crate) const KEY: &str = "parameters";

const MOST_PARAMETERS: usize = 1000;
/// The most values that parameters may put into a model, counting each letter of a text.
const MOST_VALUES: usize = 2_000_000;

/// The values that replace defaults, by the index of the parameter.
#[derive(Debug, Clone, Default)]
pub(crate) struct ParameterValues(Vec<Option<Node>>);

impl ParameterValues {
    /// No values yet, with room for `count` parameters.
    pub(crate) fn with_room_for(count: usize) -> Self {
        Self(vec![None; count])
    }

    pub(crate) fn set(&mut self, parameter: usize, value: Node) {
        if self.0.len() <= parameter {
            self.0.resize(parameter + 1, None);
        }
        self.0[parameter] = Some(value);
    }

    fn get(&self, parameter: usize) -> Option<&Node> {
        self.0.get(parameter)?.as_ref()
    }
}

/// Each parameter's name and default.
pub(crate) fn defaults(root: &Node) -> &[TableEntry] {
    root.get(KEY).map_or(&[], Node::entries)
}

pub(crate) fn names(defaults: &[TableEntry]) -> impl Iterator<Item = &str> + Clone {
    defaults.iter().map(|entry| entry.key.as_str())
}

/// The name of the parameter that a value stands for.
fn reference(node: &Node) -> Option<&str> {
    let Value::Text(text) = &node.value else { return None };
    let name = text.trim().strip_prefix('$')?;
    name.starts_with(|letter: char| letter.is_alphabetic() || letter == '_').then_some(name)
}

/// The tree with each reference replaced by its value or, where it has none, by its default.
pub(crate) fn substituted(root: &Node, values: &ParameterValues) -> Result<Node, Fault> {
    let defaults = defaults(root);
    if let Some(extra) = defaults.get(MOST_PARAMETERS) {
        let cause = format!("there are more than {MOST_PARAMETERS} parameters");
        return Err(Fault::new(extra.key_place, cause, "give fewer"));
    }
    let mut count = 0;
    root.rewritten(&mut |node| {
        let Some(name) = reference(node) else { return Ok(None) };
        let parameter = index(defaults, name, node.place)?;
        let value = values.get(parameter).unwrap_or(&defaults[parameter].node);
        count += size(value);
        if count > MOST_VALUES {
            let cause =
                format!("the parameters fill the model with more than {MOST_VALUES} values");
            return Err(Fault::new(node.place, cause, "make them shorter, or use them less often"));
        }
        Ok(Some(value.clone()))
    })
}

/// The index of the parameter whose name is given at a place.
pub(crate) fn index(defaults: &[TableEntry], name: &str, place: Place) -> Result<usize, Fault> {
    names(defaults).position(|known| known == name).ok_or_else(|| {
        let choices = choose_from(name, names(defaults));
        let remedy = format!("give it a default under [parameters], or {choices}");
        Fault::new(place, format!("there is no parameter `{name}`"), remedy)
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
pub(crate) fn used_in(node: &Node) -> Vec<&str> {
    match &node.value {
        Value::List(items) => items.iter().flat_map(used_in).collect(),
        Value::Table(entries) => entries.iter().flat_map(|entry| used_in(&entry.node)).collect(),
        _ => Vec::from_iter(reference(node)),
    }
}

pub(crate) fn unused(root: &Node) -> impl Iterator<Item = &str> {
    let used = used_in(root);
    names(defaults(root)).filter(move |name| !used.contains(name))
}
