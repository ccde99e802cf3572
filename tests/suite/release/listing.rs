//! Names by the place where they stand, and what it means to keep them.

use std::collections::BTreeMap;
use std::path::Path;

use serde::{Deserialize, Serialize};

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum NameKind {
    Files,
    Columns,
    Json,
    Keys,
    Choices,
}

#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
struct NamedPlace {
    kind: NameKind,
    path: String,
}

/// One row of a frozen list.
#[derive(Serialize, Deserialize)]
struct ListingRow {
    place: NamedPlace,
    names: Vec<String>,
}

#[derive(Default)]
pub struct Listing {
    places: BTreeMap<NamedPlace, Vec<String>>,
}

impl Listing {
    /// The items of a list share a place, so a name is noted there only once.
    pub fn add(&mut self, kind: NameKind, path: &str, name: &str) {
        let names = self.places.entry(NamedPlace { kind, path: path.into() }).or_default();
        if kind == NameKind::Columns || !names.iter().any(|known| known == name) {
            names.push(name.into());
        }
    }

    pub fn read(path: &Path) -> Self {
        let mut reader =
            csv::ReaderBuilder::new().has_headers(false).flexible(true).from_path(path).unwrap();
        let mut places = BTreeMap::new();
        for row in reader.deserialize() {
            let ListingRow { place, names } = row.unwrap();
            places.insert(place, names);
        }
        assert!(!places.is_empty(), "{} is empty", path.display());
        Self { places }
    }

    pub fn write(self, path: &Path) {
        let mut writer =
            csv::WriterBuilder::new().has_headers(false).flexible(true).from_path(path).unwrap();
        for (place, names) in self.places {
            writer.serialize(ListingRow { place, names }).unwrap();
        }
        writer.flush().unwrap();
    }

    /// Names may be added anywhere, but columns only at the end: spreadsheets refer to them by position.
    #[track_caller]
    pub fn assert_keeps(&self, promised: &Self) {
        let mut broken = Vec::new();
        for (place, old_names) in &promised.places {
            let NamedPlace { kind, path } = place;
            let names = self.places.get(place).map(Vec::as_slice).unwrap_or_default();
            let lost: Vec<_> = old_names.iter().filter(|name| !names.contains(name)).collect();
            if !lost.is_empty() {
                broken.push(format!("{kind:?} of {path}: lost {lost:?}"));
            } else if *kind == NameKind::Columns && !names.starts_with(old_names) {
                broken.push(format!("{path} must begin with {old_names:?}, but has {names:?}"));
            }
        }
        assert!(broken.is_empty(), "names of the release are broken:\n{}", broken.join("\n"));
    }
}

#[test]
fn names_may_be_added_but_not_lost_and_columns_not_moved() {
    let keeps = |kind: NameKind, names: &[&str]| {
        let listing = |names: &[&str]| {
            let mut listing = Listing::default();
            names.iter().for_each(|name| listing.add(kind, "place", name));
            listing
        };
        std::panic::catch_unwind(|| listing(names).assert_keeps(&listing(&["a", "b"]))).is_ok()
    };
    assert!(keeps(NameKind::Json, &["new", "b", "a"]));
    assert!(!keeps(NameKind::Json, &["a"]));
    assert!(!keeps(NameKind::Json, &[]));
    assert!(keeps(NameKind::Columns, &["a", "b", "new"]));
    assert!(!keeps(NameKind::Columns, &["a", "new", "b"]));
}
