//! The text of a model file with its bar keys filled, and its comments kept.

use std::ops::Range;

use super::checked::{Model, typed_tree};
use super::described::BarKey;
use super::revision::Revision;
use super::source::Source;
use crate::input::parameters::{self, ParameterRole};
use crate::input::sheet::holds_numbers;
use crate::input::syntax::{Node, Place, TableEntry, Value};

/// Changes to the text of a model, which are made together at the end.
struct TextEditor<'a> {
    text: &'a str,
    edits: Vec<TextEdit>,
}

struct TextEdit {
    bytes: Range<usize>,
    text: String,
}

fn bytes(place: Place) -> Option<Range<usize>> {
    if let Place::Text { start, end } = place { Some(start..end) } else { None }
}

impl<'a> TextEditor<'a> {
    fn new(source: &'a Source) -> Self {
        Self { text: &source.text, edits: Vec::new() }
    }

    /// Gives a key of a table a text, where it stands or else after the key `beside`.
    fn set(&mut self, table: &Node, key: &str, value: &str, beside: &str) -> Option<()> {
        let value = table.place.text(value).inline();
        if let Some(present) = table.get(key) {
            self.edits.push(TextEdit { bytes: bytes(present.place)?, text: value });
            return Some(());
        }
        let neighbour = table.entries().iter().find(|entry| entry.key == beside)?;
        let end = bytes(neighbour.node.place)?.end;
        let edit = if self.text.get(bytes(table.place)?)?.starts_with('{') {
            TextEdit { bytes: end..end, text: format!(", {key} = {value}") }
        } else {
            // What stands before a key on its line is an indent, or its table's name and a dot.
            let before = self.text[..bytes(neighbour.key_place)?.start].rsplit('\n').next()?;
            let line_end =
                end + self.text[end..].find(['\r', '\n']).unwrap_or(self.text.len() - end);
            let newline = if self.text.contains("\r\n") { "\r\n" } else { "\n" };
            TextEdit {
                bytes: line_end..line_end,
                text: format!("{newline}{before}{key} = {value}"),
            }
        };
        self.edits.push(edit);
        Some(())
    }

    /// `None` unless the result is the tree that is `expected`.
    fn finish(mut self, expected: &Node) -> Option<String> {
        self.edits.sort_by_key(|edit| edit.bytes.start);
        let mut text = self.text.to_owned();
        for edit in self.edits.iter().rev() {
            text.replace_range(edit.bytes.clone(), &edit.text);
        }
        is_same(&Node::parse(&text).ok()?, expected).then_some(text)
    }
}

/// Whether two trees have the same values, in whatever order of keys.
fn is_same(first: &Node, second: &Node) -> bool {
    match (&first.value, &second.value) {
        (Value::Table(entries), Value::Table(others)) => {
            let is_matched = |entry: &TableEntry| {
                second.get(&entry.key).is_some_and(|other| is_same(&entry.node, other))
            };
            entries.len() == others.len() && entries.iter().all(is_matched)
        }
        _ => first.inline() == second.inline(),
    }
}

/// A text for a key of `[beam]` or of `[parameters]`.
struct Assignment {
    table: &'static str,
    key: String,
    text: String,
}

/// A model whose bar keys all stand for parameters.
pub(super) struct ParametricBars {
    pub text: String,
    /// The name of the parameter of each of [`BarKey::ALL`].
    pub parameters: Vec<String>,
}

impl Model {
    /// The parameter that a bar key stands for, if nothing else uses it and its cells are read as text.
    fn bar_parameter(&self, key: BarKey) -> Option<&str> {
        let source = &self.source;
        let name = parameters::reference(source.root.get("beam")?.get(key.name())?)?;
        let index = parameters::position(source.defaults(), name)?;
        let uses = source.parameter_uses();
        let mut uses = uses.iter().filter(|used| used.parameter == index);
        let default = &source.defaults()[index].node;
        let is_text = matches!(default.value, Value::Text(_)) && !holds_numbers(default);
        (is_text && uses.next()?.role == ParameterRole::Value && uses.next().is_none())
            .then_some(name)
    }

    /// The file with some texts in it. One that cannot be edited in place is written anew.
    fn text_with(&self, assignments: &[Assignment]) -> String {
        let root = &self.source.root;
        let mut expected = root.clone();
        let mut editor = TextEditor::new(&self.source);
        for Assignment { table: name, key, text } in assignments {
            if let Some(table) = expected.get_mut(name) {
                table.set(key, table.place.text(text));
            }
            if let Some(table) = root.get(name) {
                let last = table.entries().iter().rfind(|entry| entry.node.entries().is_empty());
                let beside =
                    if *name == "beam" { "section" } else { last.map_or("", |entry| &entry.key) };
                editor.set(table, key, text, beside);
            }
        }
        editor.finish(&expected).unwrap_or_else(|| expected.to_toml())
    }

    /// The file of a described member, with the bars that it now has.
    pub(crate) fn text_with_bars(&self) -> Option<String> {
        let member = self.description()?;
        let is_file_as_typed =
            self.parameters.is_empty() && self.source.root.get("beam")?.get("section").is_some();
        if !is_file_as_typed {
            let mut tree = typed_tree(&self.source, &self.parameters).ok()?;
            self.revise(&mut tree, Revision { bars: Some(&member.entries), height: None });
            tree.remove(&[parameters::KEY, "required"]);
            return Some(tree.to_toml());
        }
        let assignment = |key: BarKey| {
            let text = member.entries.written(key, member.section.rules().bar_sign())?;
            Some(match self.bar_parameter(key) {
                Some(name) => Assignment { table: parameters::KEY, key: name.into(), text },
                None => Assignment { table: "beam", key: key.name().into(), text },
            })
        };
        Some(self.text_with(&BarKey::ALL.into_iter().filter_map(assignment).collect::<Vec<_>>()))
    }

    /// The file with a parameter for each bar key, which is added where it is missing.
    pub(super) fn with_bar_parameters(&self) -> ParametricBars {
        let mut assignments = Vec::new();
        let mut names = Vec::new();
        let are_stirrups_tables =
            self.description().is_some_and(|member| member.entries.stirrups.is_empty());
        for key in
            BarKey::ALL.into_iter().filter(|&key| key != BarKey::Stirrups || !are_stirrups_tables)
        {
            if let Some(name) = self.bar_parameter(key) {
                names.push(name.into());
                continue;
            }
            let mut name = key.name().to_owned();
            while parameters::position(self.source.defaults(), &name).is_some() {
                name += "_designed";
            }
            assignments.push(Assignment {
                table: "beam",
                key: key.name().into(),
                text: format!("${name}"),
            });
            assignments.push(Assignment {
                table: parameters::KEY,
                key: name.clone(),
                text: String::new(),
            });
            names.push(name);
        }
        ParametricBars { text: self.text_with(&assignments), parameters: names }
    }
}
