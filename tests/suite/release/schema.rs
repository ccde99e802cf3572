//! The keys and choices of the model file, as its JSON Schema gives them.

use serde_json::Value;

use super::listing::{Listing, NameKind};

pub fn names(schema: &Value) -> Listing {
    let mut listing = Listing::default();
    add_node(&mut listing, schema, schema, "model");
    listing
}

/// Alternatives and references add nothing to the place, so the schema may be laid out anew.
fn add_node(listing: &mut Listing, root: &Value, node: &Value, place: &str) {
    let Some(node) = node.as_object() else { return };
    for (keyword, value) in node {
        match keyword.as_str() {
            "properties" => {
                for (key, inner) in value.as_object().unwrap() {
                    listing.add(NameKind::Keys, place, key);
                    add_node(listing, root, inner, &format!("{place}.{key}"));
                }
            }
            "enum" => {
                for choice in one_or_many(value).iter().filter_map(Value::as_str) {
                    listing.add(NameKind::Choices, place, choice);
                }
            }
            "additionalProperties" => add_node(listing, root, value, &format!("{place}.*")),
            "items" => {
                for item in one_or_many(value) {
                    add_node(listing, root, item, &format!("{place}[]"));
                }
            }
            "anyOf" | "oneOf" | "allOf" => {
                for alternative in one_or_many(value) {
                    add_node(listing, root, alternative, place);
                }
            }
            "$ref" => {
                let pointer = value.as_str().unwrap().trim_start_matches('#');
                add_node(listing, root, root.pointer(pointer).unwrap(), place);
            }
            _ => {}
        }
    }
}

fn one_or_many(value: &Value) -> &[Value] {
    value.as_array().map_or(std::slice::from_ref(value), Vec::as_slice)
}
