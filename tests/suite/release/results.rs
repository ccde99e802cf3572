//! The names in a folder of results: files, CSV columns and JSON names.

use std::fs;
use std::path::Path;

use serde_json::Value;

use super::listing::{Listing, NameKind};

pub fn names(out: &Path) -> Listing {
    let mut listing = Listing::default();
    add_folder(&mut listing, out, ".");
    listing
}

fn add_folder(listing: &mut Listing, folder: &Path, place: &str) {
    let mut paths: Vec<_> =
        fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    for path in paths {
        let name = path.file_name().unwrap().to_str().unwrap();
        let inner_place = format!("{place}/{name}");
        listing.add(NameKind::Files, place, name);
        if path.is_dir() {
            add_folder(listing, &path, &inner_place);
        } else if name.ends_with(".csv") {
            for column in csv::Reader::from_path(&path).unwrap().headers().unwrap() {
                listing.add(NameKind::Columns, &inner_place, column);
            }
        } else if name.ends_with(".json") {
            let summary = serde_json::from_slice(&fs::read(&path).unwrap()).unwrap();
            add_json(listing, &summary, &inner_place);
        }
    }
}

fn add_json(listing: &mut Listing, value: &Value, place: &str) {
    match value {
        Value::Object(entries) => {
            for (name, entry) in entries {
                listing.add(NameKind::Json, place, name);
                add_json(listing, entry, &format!("{place}/{name}"));
            }
        }
        Value::Array(items) => {
            for item in items {
                add_json(listing, item, &format!("{place}[]"));
            }
        }
        _ => {}
    }
}
