//! `[parameters]`, and the values written `"$name"` that stand for them.

mod substitution;

pub(crate) use substitution::{Substituted, substituted};

use super::syntax::arithmetic::names_in;
use super::syntax::{Fault, Kind, Node, Place, TableEntry, Value, choose_from};

/// The key of the table of defaults.
pub(crate) const KEY: &str = "parameters";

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

    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub(crate) fn get(&self, parameter: usize) -> Option<&Node> {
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

/// Whether a value is `""`. As a default, that makes its parameter optional.
pub(crate) fn is_empty(node: &Node) -> bool {
    matches!(&node.value, Value::Text(text) if text.trim().is_empty())
}

/// The name of the parameter that a value stands for.
pub(crate) fn reference(node: &Node) -> Option<&str> {
    let Value::Text(text) = &node.value else { return None };
    let name = text.trim().strip_prefix('$')?;
    name.starts_with(|letter: char| letter.is_alphabetic() || letter == '_').then_some(name)
}

pub(crate) fn position(defaults: &[TableEntry], name: &str) -> Option<usize> {
    names(defaults).position(|known| known == name)
}

/// The index of the parameter whose name is given at a place.
pub(crate) fn index(defaults: &[TableEntry], name: &str, place: Place) -> Result<usize, Fault> {
    position(defaults, name).ok_or_else(|| {
        let choices = choose_from(name, names(defaults));
        let remedy = format!("give it a default under [parameters], or {choices}");
        Fault::new(place, format!("there is no parameter `{name}`"), remedy)
    })
}

/// One place where a model uses a parameter.
#[derive(Clone, Copy)]
pub(crate) struct ParameterUse {
    pub parameter: usize,
    /// What the key there takes.
    pub kind: &'static Kind,
    pub role: ParameterRole,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum ParameterRole {
    /// The whole value.
    Value,
    /// In arithmetic that only adds and subtracts, and so in the units of its key.
    Term,
    Factor,
}

/// Every use of a parameter within a value of some `kind`.
pub(crate) fn uses(defaults: &[TableEntry], kind: &'static Kind, node: &Node) -> Vec<ParameterUse> {
    let settled = kind.for_value(&node.value);
    match &node.value {
        Value::List(items) => {
            let items = items.iter().enumerate();
            items.flat_map(|(index, item)| uses(defaults, settled.of_item(index), item)).collect()
        }
        Value::Table(entries) => entries
            .iter()
            .flat_map(|entry| uses(defaults, settled.of_entry(&entry.key), &entry.node))
            .collect(),
        Value::Text(text) => {
            if let Some(parameter) = reference(node).and_then(|name| position(defaults, name)) {
                return vec![ParameterUse { parameter, kind, role: ParameterRole::Value }];
            }
            let is_sum = !text.contains(['*', '×', '·', '/']);
            let role = if is_sum { ParameterRole::Term } else { ParameterRole::Factor };
            let operands = names_in(text).filter(|_| kind.numeric().is_some());
            let known = operands.filter_map(|name| position(defaults, name));
            known.map(|parameter| ParameterUse { parameter, kind, role }).collect()
        }
        Value::Number(_) | Value::Flag(_) => Vec::new(),
    }
}
