//! The way from the top of a tree to one value, which stands for a line where there is no text.

use super::{Node, Place};

/// Such as `beam.loads[0].uniform`. Items count from 0, as in the code that gave them.
#[derive(Debug, Clone, Default)]
pub(crate) struct KeyPath(String);

impl KeyPath {
    /// The path from `node` to the value at a place.
    pub(crate) fn find(node: &Node, place: Place) -> Option<Self> {
        if node.place == place {
            return Some(Self::default());
        }
        for (index, item) in node.items().iter().enumerate() {
            if let Some(path) = Self::find(item, place) {
                return Some(path.under_item(index));
            }
        }
        let mut entries = node.entries().iter();
        entries.find_map(|entry| Some(Self::find(&entry.node, place)?.under_key(&entry.key)))
    }

    /// The same path, from the table that holds its start under `key`.
    pub(crate) fn under_key(self, key: &str) -> Self {
        let is_plain = |letter: char| letter.is_alphanumeric() || matches!(letter, '_' | '-');
        if !key.is_empty() && key.chars().all(is_plain) {
            Self(format!(".{key}{}", self.0))
        } else {
            Self(format!(".{key:?}{}", self.0))
        }
    }

    /// The same path, from the list that holds its start at `index`.
    pub(crate) fn under_item(self, index: usize) -> Self {
        Self(format!("[{index}]{}", self.0))
    }

    /// A cause with this path before it.
    pub(crate) fn before(&self, cause: &str) -> String {
        match self.0.trim_start_matches('.') {
            "" => cause.into(),
            path => format!("{path}: {cause}"),
        }
    }
}
