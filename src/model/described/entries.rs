//! The four keys that hold notation, each with an entry for every bay or bearing.

use super::notation::BarSet;
use crate::input::syntax::{Block, Fault, Field, Value};
use crate::section::{Bending, ByFace};

/// `None` is an empty entry, which `design` fills. A typed 0 is a set without bars.
pub(crate) type Entries = Vec<Option<BarSet>>;

/// A key of `[beam]` that holds notation.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum BarKey {
    Bottom,
    Top,
    Hangers,
    Stirrups,
}

impl BarKey {
    pub(crate) const ALL: [Self; 4] = [Self::Bottom, Self::Top, Self::Hangers, Self::Stirrups];

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Bottom => "bottom_bars",
            Self::Top => "top_bars",
            Self::Hangers => "hanger_bars",
            Self::Stirrups => "stirrups",
        }
    }

    pub(super) fn of_face(face: Bending) -> Self {
        if face == Bending::Sagging { Self::Bottom } else { Self::Top }
    }

    /// Its entries for `count` places. One entry stands for all.
    pub(super) fn read(self, beam: &Block, count: usize) -> Result<Entries, Fault> {
        let Some(field) = beam.get(self.name()) else { return Ok(vec![None; count]) };
        let mut entries = Vec::new();
        for item in if let Value::List(_) = field.value() { field.list()? } else { vec![field] } {
            add_entries(item, &mut entries)?;
        }
        // A semicolon may end the last entry too.
        if entries.len() == count + 1 && entries[count].is_none() {
            entries.pop();
        }
        match entries.len() {
            0 => Ok(vec![None; count]),
            1 => Ok(vec![entries.remove(0); count]),
            given if given == count => Ok(entries),
            given => {
                let remedy = match self {
                    Self::Bottom | Self::Stirrups => {
                        "one for each span between supports; an overhang has none"
                    }
                    Self::Top => "one for each support, the outer ones too",
                    Self::Hangers => "no more",
                };
                let cause =
                    format!("`{}` has {given} entries, and the member takes {count}", self.name());
                Err(field.fault(cause, format!("give one entry for all, or {remedy}")))
            }
        }
    }
}

fn add_entries(field: Field, entries: &mut Entries) -> Result<(), Fault> {
    match field.value() {
        Value::Number(0.0) => entries.push(Some(BarSet::default())),
        Value::Text(text) => {
            for entry in text.split(';').map(str::trim) {
                let set = (!entry.is_empty()).then(|| BarSet::parse(entry)).transpose();
                entries.push(set.map_err(|complaint| complaint.at(field.place()))?);
            }
        }
        _ => {
            let cause = format!("`{}` must be notation here", field.name);
            return Err(
                field.fault(cause, "write each entry in quotes, like \"4H20\" or \"H8@200\"")
            );
        }
    }
    Ok(())
}

/// The bars of a member in notation.
#[derive(Debug, Clone, Default, PartialEq)]
pub(crate) struct BarEntries {
    /// For each bay at the bottom, and each bearing at the top.
    pub sets: ByFace<Entries>,
    /// There is one.
    pub hangers: Entries,
    /// For each bay; there are none if the stirrups are given as tables.
    pub stirrups: Entries,
}

impl BarEntries {
    /// `None` if the entry of the hangers is empty.
    pub(crate) fn hanger_set(&self) -> Option<&BarSet> {
        self.hangers[0].as_ref()
    }

    pub(crate) fn of(&self, key: BarKey) -> &Entries {
        match key {
            BarKey::Bottom => &self.sets.bottom,
            BarKey::Top => &self.sets.top,
            BarKey::Hangers => &self.hangers,
            BarKey::Stirrups => &self.stirrups,
        }
    }

    /// The text of a key, with a `sign` before each diameter. `None` if it is not notation.
    pub(crate) fn written(&self, key: BarKey, sign: char) -> Option<String> {
        let entries = self.of(key);
        let text =
            |entry: &Option<BarSet>| entry.as_ref().map_or("0".into(), |set| set.written(sign));
        (!entries.is_empty()).then(|| entries.iter().map(text).collect::<Vec<_>>().join("; "))
    }
}
