//! Values that the program writes into a tree, each at the place of the input that it comes from.

use super::units::Measure;
use super::{Node, Place, TableEntry, Value};
use crate::basics::tidy;

impl Place {
    fn holding(self, value: Value) -> Node {
        Node { value, place: self }
    }

    pub(crate) fn number(self, number: f64) -> Node {
        self.holding(Value::Number(tidy(number)))
    }

    /// A value in SI units, as a bare number of its measure.
    pub(crate) fn quantity(self, value: f64, measure: &Measure) -> Node {
        self.number(value / measure.usual_size())
    }

    pub(crate) fn text(self, text: impl Into<String>) -> Node {
        self.holding(Value::Text(text.into()))
    }

    pub(crate) fn flag(self, flag: bool) -> Node {
        self.holding(Value::Flag(flag))
    }

    pub(crate) fn list(self, items: impl IntoIterator<Item = Node>) -> Node {
        self.holding(Value::List(items.into_iter().collect()))
    }

    /// A table without entries.
    pub(crate) fn table(self) -> Node {
        self.holding(Value::Table(Vec::new()))
    }
}

impl Node {
    /// This table with a value under a key.
    pub(crate) fn with(mut self, key: &str, node: Self) -> Self {
        self.set(key, node);
        self
    }

    /// Puts a value under a key of this table, in place of any that is there.
    pub(crate) fn set(&mut self, key: &str, node: Self) {
        if let Some(present) = self.get_mut(key) {
            *present = node;
        } else if let Value::Table(entries) = &mut self.value {
            entries.push(TableEntry { key: key.into(), key_place: node.place, node });
        }
    }

    pub(crate) fn get_mut(&mut self, key: &str) -> Option<&mut Self> {
        let Value::Table(entries) = &mut self.value else { return None };
        entries.iter_mut().find(|entry| entry.key == key).map(|entry| &mut entry.node)
    }

    pub(crate) fn items_mut(&mut self) -> &mut [Self] {
        if let Value::List(items) = &mut self.value { items } else { &mut [] }
    }

    /// Takes some keys out of this table, or some texts out of this list.
    pub(crate) fn remove(&mut self, names: &[&str]) {
        match &mut self.value {
            Value::Table(entries) => entries.retain(|entry| !names.contains(&entry.key.as_str())),
            Value::List(items) => items.retain(
                |item| !matches!(&item.value, Value::Text(text) if names.contains(&text.trim())),
            ),
            _ => {}
        }
    }
}
