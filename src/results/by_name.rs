//! Results under the names that the model gave them.

use std::ops::Index;

use serde::{Serialize, Serializer};

/// Results under the names that the model gave them, in the model's order.
#[derive(Debug, Clone, PartialEq)]
pub struct ByName<T> {
    entries: Vec<(String, T)>,
}

impl<T> ByName<T> {
    pub(crate) fn new<'a>(entries: impl IntoIterator<Item = (&'a str, T)>) -> Self {
        Self {
            entries: entries.into_iter().map(|(name, value)| (name.to_owned(), value)).collect(),
        }
    }

    /// The result with a name, if there is one.
    pub fn get(&self, name: &str) -> Option<&T> {
        self.iter().find(|(known, _)| *known == name).map(|(_, value)| value)
    }

    /// Each name with its result.
    pub fn iter(&self) -> impl Iterator<Item = (&str, &T)> {
        self.entries.iter().map(|(name, value)| (name.as_str(), value))
    }

    /// Whether there are no results.
    pub fn is_empty(&self) -> bool {
        self.entries.is_empty()
    }
}

impl<T> Index<&str> for ByName<T> {
    type Output = T;

    /// # Panics
    /// No result has this name.
    fn index(&self, name: &str) -> &T {
        self.get(name).unwrap_or_else(|| panic!("no result is named \"{name}\""))
    }
}

impl<T: Serialize> Serialize for ByName<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.iter())
    }
}
