//! `summary.json`: the [`Summary`](crate::results::Summary), with its numbers rounded.

use serde_json::Value;

use crate::basics::tidy;
use crate::results::Analysis;

/// The contents of `summary.json`, which `docs/results.md` describes.
///
/// ```
/// let analysis = ferrospan::analyse(ferrospan::Model::read("models/three_span.toml")?)?;
/// let text = ferrospan::report::summary_json(&analysis);
/// let summary: serde_json::Value = serde_json::from_str(&text)?;
/// assert_eq!(summary["beam"]["combinations"]["service"]["status"], "ok");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn summary_json(analysis: &Analysis) -> String {
    let mut summary = serde_json::json!(analysis.summary());
    round_all(&mut summary);
    format!("{summary:#}\n")
}

fn round_all(value: &mut Value) {
    match value {
        Value::Number(number) if number.is_f64() => *value = number.as_f64().map(tidy).into(),
        Value::Array(items) => items.iter_mut().for_each(round_all),
        Value::Object(entries) => entries.values_mut().for_each(round_all),
        _ => {}
    }
}
