//! A table with known keys.

use std::cell::Cell;

use super::{Fault, Field, Key, Kind, TableEntry, Value, choose_from};

/// A table whose keys are all known. It remembers which were read, so that none is ignored.
pub(crate) struct Block<'a> {
    pub whole: Field<'a>,
    entries: &'a [TableEntry],
    keys: &'static [Key],
    /// A bit for each entry that has been read.
    read: Cell<u64>,
}

impl<'a> Field<'a> {
    pub(crate) fn block(self) -> Result<Block<'a>, Fault> {
        match (self.kind(), self.value()) {
            (Kind::Block(keys), Value::Table(entries)) => Block::new(self, entries, keys),
            _ => Err(self.wrong_kind()),
        }
    }
}

impl<'a> Block<'a> {
    fn new(
        whole: Field<'a>,
        entries: &'a [TableEntry],
        keys: &'static [Key],
    ) -> Result<Self, Fault> {
        let names = || keys.iter().map(|key| key.name);
        match entries.iter().find(|entry| !names().any(|name| name == entry.key)) {
            Some(entry) => {
                let cause = format!("unknown key `{}` in {}", entry.key, whole.label());
                Err(Fault::new(entry.key_place, cause, choose_from(&entry.key, names())))
            }
            None => Ok(Self { whole, entries, keys, read: Cell::new(0) }),
        }
    }

    fn key(&self, name: &str) -> &'static Key {
        self.keys.iter().find(|key| key.name == name).expect("only declared keys are asked for")
    }

    pub(crate) fn has(&self, name: &str) -> bool {
        self.entries.iter().any(|entry| entry.key == name)
    }

    pub(crate) fn get(&self, name: &str) -> Option<Field<'a>> {
        let index = self.entries.iter().position(|entry| entry.key == name)?;
        self.read.set(self.read.get() | 1 << index);
        let key = self.key(name);
        Some(self.whole.child(key.name, &key.kind, &self.entries[index].node))
    }

    pub(crate) fn need(&self, name: &str) -> Result<Field<'a>, Fault> {
        self.get(name).ok_or_else(|| {
            let key = self.key(name);
            let remedy = format!("add `{name} = ...`, {}. {}", key.kind.describe(), key.help);
            let cause = format!("`{name}` is missing from {}", self.whole.label());
            self.whole.fault(cause, remedy).for_want_of(key.name, None)
        })
    }

    /// An optional key, converted if it is there.
    pub(crate) fn maybe<T>(
        &self,
        name: &str,
        convert: impl FnOnce(Field<'a>) -> Result<T, Fault>,
    ) -> Result<Option<T>, Fault> {
        self.get(name).map(convert).transpose()
    }

    /// The items of an optional list.
    pub(crate) fn items(&self, name: &str) -> Result<Vec<Field<'a>>, Fault> {
        Ok(self.maybe(name, Field::list)?.unwrap_or_default())
    }

    /// The one of several keys that is given. Its `name` says which.
    pub(crate) fn one_of(&self, names: &[&str]) -> Result<Field<'a>, Fault> {
        let mut given = names.iter().filter_map(|name| self.get(name));
        let remedy = || format!("give exactly one of `{}`", names.join("`, `"));
        match (given.next(), given.next()) {
            (Some(only), None) => Ok(only),
            (Some(first), Some(second)) => {
                let cause = format!("`{}` and `{}` are both given", first.name, second.name);
                Err(second.fault(cause, remedy()))
            }
            _ => Err(self.whole.fault(format!("{} is incomplete", self.whole.label()), remedy())),
        }
    }

    /// Refuses any key that has not been read, since it does not apply to `what`.
    pub(crate) fn finish(&self, what: &str) -> Result<(), Fault> {
        for (index, entry) in self.entries.iter().enumerate() {
            if self.read.get() & 1 << index == 0 {
                let cause = format!("`{}` does not apply to {what}", entry.key);
                let remedy = format!("remove it. {}", self.key(&entry.key).help);
                return Err(Fault::new(entry.key_place, cause, remedy));
            }
        }
        Ok(())
    }
}
