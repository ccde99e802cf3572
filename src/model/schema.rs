//! The format as a JSON Schema, with which editors complete and check model files.

use serde_json::{Map, Value, json};

use super::format::FILE;
use crate::input::syntax::Kind;

/// The JSON Schema (draft 7) of the model file.
///
/// ```
/// let schema: serde_json::Value = serde_json::from_str(&ferrospan::schema())?;
/// assert!(schema["properties"]["beam"].is_object());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn schema() -> String {
    let mut schema = json!({
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "ferrospan model",
        "definitions": { "parameter": { "type": "string", "pattern": "^\\$" } },
    });
    if let (Value::Object(top), Value::Object(file)) = (&mut schema, plain(&FILE)) {
        top.extend(file);
    }
    format!("{schema:#}\n")
}

/// The schema of a value, or of a `"$name"` in its place.
fn or_parameter(kind: &Kind) -> Value {
    match kind {
        Kind::Quantity(_) | Kind::Text | Kind::Any => plain(kind),
        _ => json!({ "anyOf": [plain(kind), { "$ref": "#/definitions/parameter" }] }),
    }
}

/// The schema of a value that is written out.
fn plain(kind: &Kind) -> Value {
    match kind {
        Kind::Quantity(_) => json!({ "type": ["number", "string"] }),
        Kind::Count(least, most) => json!({ "type": "integer", "minimum": least, "maximum": most }),
        Kind::Text => json!({ "type": "string" }),
        Kind::Choice(choices) => json!({ "enum": choices }),
        Kind::Flag => json!({ "type": "boolean" }),
        Kind::List(item, most) => {
            json!({ "type": "array", "items": or_parameter(item), "maxItems": most })
        }
        Kind::Pair(items) => {
            json!({ "type": "array", "items": items.each_ref().map(or_parameter), "minItems": 2, "maxItems": 2 })
        }
        Kind::Any => json!({}),
        Kind::Named(item) => {
            json!({ "type": "object", "additionalProperties": or_parameter(item) })
        }
        Kind::Either(kinds) => json!({ "anyOf": kinds.iter().map(plain).collect::<Vec<_>>() }),
        Kind::Block(keys) => {
            let mut properties = Map::new();
            for key in *keys {
                let mut schema = or_parameter(&key.kind);
                schema["description"] =
                    format!("{} Give {}.", key.help, key.kind.describe()).into();
                properties.insert(key.name.into(), schema);
            }
            json!({ "type": "object", "properties": properties, "additionalProperties": false })
        }
    }
}
