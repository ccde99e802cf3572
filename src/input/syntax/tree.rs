//! A document as a tree of values with their places.

use super::{Fault, Place};

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Node {
    pub value: Value,
    pub place: Place,
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) enum Value {
    Number(f64),
    Text(String),
    Flag(bool),
    List(Vec<Node>),
    Table(Vec<TableEntry>),
}

/// A key of a table, with its value.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct TableEntry {
    pub key: String,
    pub key_place: Place,
    pub node: Node,
}

impl Node {
    /// Whether it is neither a list nor a table.
    pub(crate) fn is_single(&self) -> bool {
        !matches!(self.value, Value::List(_) | Value::Table(_))
    }

    /// The entries of a table. Any other value has none.
    pub(crate) fn entries(&self) -> &[TableEntry] {
        if let Value::Table(entries) = &self.value { entries } else { &[] }
    }

    /// The items of a list. Any other value has none.
    pub(crate) fn items(&self) -> &[Self] {
        if let Value::List(items) = &self.value { items } else { &[] }
    }

    /// The value under a key of a table.
    pub(crate) fn get(&self, key: &str) -> Option<&Self> {
        self.entries().iter().find(|entry| entry.key == key).map(|entry| &entry.node)
    }

    /// Whether this value, or any key or value within it, stands at `place`.
    pub(crate) fn holds(&self, place: Place) -> bool {
        self.place == place
            || self.items().iter().any(|item| item.holds(place))
            || self
                .entries()
                .iter()
                .any(|entry| entry.key_place == place || entry.node.holds(place))
    }

    /// A copy in which `replace` may put another node for any, at any depth.
    pub(crate) fn rewritten(
        &self,
        replace: &mut impl FnMut(&Self) -> Result<Option<Self>, Fault>,
    ) -> Result<Self, Fault> {
        if let Some(replacement) = replace(self)? {
            return Ok(replacement);
        }
        let value = match &self.value {
            Value::List(items) => {
                let mut copies = Vec::with_capacity(items.len());
                for item in items {
                    copies.push(item.rewritten(replace)?);
                }
                Value::List(copies)
            }
            Value::Table(entries) => {
                let mut copies = Vec::with_capacity(entries.len());
                for entry in entries {
                    let node = entry.node.rewritten(replace)?;
                    copies.push(TableEntry {
                        key: entry.key.clone(),
                        key_place: entry.key_place,
                        node,
                    });
                }
                Value::Table(copies)
            }
            single => single.clone(),
        };
        Ok(Self { value, place: self.place })
    }

    /// Gives one place to this value and to everything within it.
    pub(crate) fn move_to(&mut self, place: Place) {
        self.place = place;
        match &mut self.value {
            Value::List(items) => items.iter_mut().for_each(|item| item.move_to(place)),
            Value::Table(entries) => {
                for entry in entries {
                    entry.key_place = place;
                    entry.node.move_to(place);
                }
            }
            _ => {}
        }
    }
}
