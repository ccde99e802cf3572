//! The vocabulary in which the file format is declared.

use super::units::{Measure, NUMBER};
use super::{Node, Place, Value};

/// What a key holds.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Kind {
    /// A number in the measure's usual unit, or text with a unit.
    Quantity(&'static Measure),
    /// A whole number within an inclusive range.
    Count(usize, usize),
    Text,
    Choice(&'static [&'static str]),
    Flag,
    /// Items of one kind, and the most that there may be.
    List(&'static Kind, usize),
    /// A list of two items, each of its own kind.
    Pair(&'static [Kind; 2]),
    /// Whatever the place that it is put into takes.
    Any,
    /// A table with known keys.
    Block(&'static [Key]),
    /// A table whose keys are names of the user's choice.
    Named(&'static Kind),
    /// The first of these that suits the value.
    Either(&'static [Kind]),
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct Key {
    pub name: &'static str,
    pub kind: Kind,
    pub help: &'static str,
    /// Whether it gives the size of its table, as of a load, which is nothing without it.
    pub is_size: bool,
}

pub(crate) const fn key(name: &'static str, kind: Kind, help: &'static str) -> Key {
    Key { name, kind, help, is_size: false }
}

pub(crate) const fn size_key(name: &'static str, kind: Kind, help: &'static str) -> Key {
    Key { is_size: true, ..key(name, kind, help) }
}

impl Kind {
    /// Settles [`Kind::Either`] for a value.
    pub(crate) fn for_value(&'static self, value: &Value) -> &'static Self {
        let Self::Either(kinds) = self else { return self };
        let suits = |kind: &&Self| match value {
            Value::Number(_) => matches!(kind, Self::Quantity(_) | Self::Count(..)),
            Value::Text(_) => {
                matches!(kind, Self::Quantity(_) | Self::Count(..) | Self::Text | Self::Choice(_))
            }
            Value::Flag(_) => matches!(kind, Self::Flag),
            Value::List(_) => matches!(kind, Self::List(..) | Self::Pair(_)),
            Value::Table(_) => matches!(kind, Self::Block(_) | Self::Named(_)),
        };
        kinds.iter().find(suits).unwrap_or(self)
    }

    /// The measure of a number in its place, if it takes one.
    pub(crate) fn numeric(&self) -> Option<&'static Measure> {
        match self {
            Self::Quantity(measure) => Some(measure),
            Self::Count(..) => Some(&NUMBER),
            Self::Either(kinds) => kinds.first()?.numeric(),
            _ => None,
        }
    }

    pub(crate) fn key(&self, name: &str) -> Option<&'static Key> {
        let Self::Block(keys) = self else { return None };
        keys.iter().find(|key| key.name == name)
    }

    /// The kind of the value under a name of such a table.
    pub(crate) fn of_entry(&self, name: &str) -> &'static Self {
        match self {
            Self::Named(kind) => kind,
            _ => self.key(name).map_or(&Self::Any, |key| &key.kind),
        }
    }

    /// The kind of an item of such a list.
    pub(crate) fn of_item(&self, index: usize) -> &'static Self {
        match self {
            Self::List(kind, _) => kind,
            Self::Pair(kinds) => &kinds[index % kinds.len()],
            _ => &Self::Any,
        }
    }

    /// A value of the sort that it takes, which shows how to read a cell that is meant for it.
    pub(crate) fn example(&self, place: Place) -> Node {
        match self {
            Self::Quantity(_) | Self::Count(..) => place.number(1.0),
            Self::Text | Self::Choice(_) | Self::Any => place.text(""),
            Self::Flag => place.flag(true),
            Self::List(..) | Self::Pair(_) => place.list([self.of_item(0).example(place)]),
            Self::Block(_) | Self::Named(_) => place.table(),
            // One number is read as a list of one, which stands for all.
            Self::Either([Self::Quantity(_), list @ Self::List(..)]) => list.example(place),
            Self::Either(kinds) => kinds[0].example(place),
        }
    }

    /// In words, for messages.
    pub(crate) fn describe(&self) -> String {
        match self {
            Self::Quantity(measure) if measure.unit.is_empty() => "a number".into(),
            Self::Quantity(measure) => format!("a number in {}", measure.unit),
            Self::Count(least, most) => format!("a whole number from {least} to {most}"),
            Self::Text => "text in quotes".into(),
            Self::Choice(choices) => format!("one of \"{}\"", choices.join("\", \"")),
            Self::Flag => "true or false".into(),
            Self::List(item, _) => format!("a list in [ ], each item {}", item.describe()),
            Self::Pair([first, second]) => format!("[{}, {}]", first.describe(), second.describe()),
            Self::Any => "any value".into(),
            Self::Block(_) | Self::Named(_) => "a table of keys and values".into(),
            Self::Either(kinds) => {
                kinds.iter().map(Self::describe).collect::<Vec<_>>().join(", or ")
            }
        }
    }
}
