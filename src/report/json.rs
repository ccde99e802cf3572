//! `summary.json`: the [`Summary`](crate::results::Summary), with its numbers rounded.

use std::io::{self, Write};

use serde::Serialize;
use serde_json::ser::{Formatter, PrettyFormatter, Serializer};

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
    let mut text = Vec::new();
    let mut serializer = Serializer::with_formatter(&mut text, Rounding::default());
    analysis.summary().serialize(&mut serializer).expect("a summary has only names as keys");
    text.push(b'\n');
    String::from_utf8(text).expect("JSON is UTF-8")
}

/// The usual indented layout, with numbers that are rounded as they are written.
#[derive(Default)]
struct Rounding {
    layout: PrettyFormatter<'static>,
}

impl Formatter for Rounding {
    fn write_f64<W: ?Sized + Write>(&mut self, writer: &mut W, value: f64) -> io::Result<()> {
        self.layout.write_f64(writer, tidy(value))
    }

    fn begin_array<W: ?Sized + Write>(&mut self, writer: &mut W) -> io::Result<()> {
        self.layout.begin_array(writer)
    }

    fn end_array<W: ?Sized + Write>(&mut self, writer: &mut W) -> io::Result<()> {
        self.layout.end_array(writer)
    }

    fn begin_array_value<W: ?Sized + Write>(
        &mut self,
        writer: &mut W,
        first: bool,
    ) -> io::Result<()> {
        self.layout.begin_array_value(writer, first)
    }

    fn end_array_value<W: ?Sized + Write>(&mut self, writer: &mut W) -> io::Result<()> {
        self.layout.end_array_value(writer)
    }

    fn begin_object<W: ?Sized + Write>(&mut self, writer: &mut W) -> io::Result<()> {
        self.layout.begin_object(writer)
    }

    fn end_object<W: ?Sized + Write>(&mut self, writer: &mut W) -> io::Result<()> {
        self.layout.end_object(writer)
    }

    fn begin_object_key<W: ?Sized + Write>(
        &mut self,
        writer: &mut W,
        first: bool,
    ) -> io::Result<()> {
        self.layout.begin_object_key(writer, first)
    }

    fn begin_object_value<W: ?Sized + Write>(&mut self, writer: &mut W) -> io::Result<()> {
        self.layout.begin_object_value(writer)
    }

    fn end_object_value<W: ?Sized + Write>(&mut self, writer: &mut W) -> io::Result<()> {
        self.layout.end_object_value(writer)
    }
}
