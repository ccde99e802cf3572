//! One value of the file, with the kind that its key declares.

use super::number::{self, Decimals};
use super::units::Measure;
use super::{Fault, Kind, Node, Place, TableEntry, Value, choose_from};

/// The most entries of a table of names.
const MOST_NAMES: usize = 1000;
/// The most letters of a name or any other text.
const MOST_LETTERS: usize = 1000;

#[derive(Debug, Clone, Copy)]
pub(crate) struct Field<'a> {
    /// The key, or that of the enclosing list. Empty for the whole file.
    pub name: &'a str,
    kind: &'static Kind,
    node: &'a Node,
}

impl<'a> Field<'a> {
    pub(crate) fn root(kind: &'static Kind, node: &'a Node) -> Self {
        Self { name: "", kind: kind.for_value(&node.value), node }
    }

    pub(super) fn child(&self, name: &'a str, kind: &'static Kind, node: &'a Node) -> Self {
        Self { name, kind: kind.for_value(&node.value), node }
    }

    /// The same key with another value.
    pub(crate) fn holding(self, node: &'a Node) -> Self {
        Self { node, ..self }
    }

    pub(crate) fn value(&self) -> &'a Value {
        &self.node.value
    }

    pub(crate) fn node(&self) -> &'a Node {
        self.node
    }

    pub(super) fn kind(&self) -> &'static Kind {
        self.kind
    }

    pub(crate) fn place(&self) -> Place {
        self.node.place
    }

    pub(super) fn label(&self) -> String {
        if self.name.is_empty() { "the file".into() } else { format!("`{}`", self.name) }
    }

    pub(crate) fn fault(&self, cause: impl Into<String>, remedy: impl Into<String>) -> Fault {
        Fault::new(self.place(), cause, remedy)
    }

    pub(super) fn wrong_kind(&self) -> Fault {
        let found = match self.value() {
            Value::Number(number) => number.to_string(),
            Value::Text(text) => format!("\"{text}\""),
            Value::Flag(flag) => flag.to_string(),
            Value::List(_) => "a list".into(),
            Value::Table(_) => "a table".into(),
        };
        self.fault(
            format!("{} cannot be {found}", self.label()),
            format!("give {}", self.kind.describe()),
        )
    }

    /// A quantity in SI units.
    pub(crate) fn number(self) -> Result<f64, Fault> {
        let converted = match (self.kind, self.value()) {
            (Kind::Quantity(measure), Value::Number(number)) => measure.bare(*number),
            (Kind::Quantity(measure), Value::Text(text)) => measure.parse(text, Decimals::Typed),
            _ => return Err(self.wrong_kind()),
        };
        converted.map_err(|complaint| {
            self.fault(format!("{}: {}", self.label(), complaint.cause), complaint.remedy)
        })
    }

    pub(crate) fn positive(self) -> Result<f64, Fault> {
        self.such_that(|value| value > 0.0, "greater than zero")
    }

    pub(crate) fn not_negative(self) -> Result<f64, Fault> {
        self.such_that(|value| value >= 0.0, "zero or positive")
    }

    pub(crate) fn such_that(self, test: impl Fn(f64) -> bool, rule: &str) -> Result<f64, Fault> {
        let value = self.number()?;
        if test(value) {
            return Ok(value);
        }
        let remedy = format!("give {} that is {rule}", self.kind.describe());
        Err(self.fault(format!("{} must be {rule}", self.label()), remedy))
    }

    pub(crate) fn count(self) -> Result<usize, Fault> {
        let number = match self.value() {
            Value::Number(number) => *number,
            Value::Text(text) => number::parse(text, Decimals::Typed).unwrap_or(f64::NAN),
            _ => f64::NAN,
        };
        match *self.kind {
            Kind::Count(least, most)
                if number.fract() == 0.0 && (least as f64..=most as f64).contains(&number) =>
            {
                Ok(number as usize)
            }
            _ => Err(self.wrong_kind()),
        }
    }

    pub(crate) fn text(self) -> Result<&'a str, Fault> {
        match self.value() {
            Value::Text(text) => self.short(text.trim()),
            _ => Err(self.wrong_kind()),
        }
    }

    /// The declared spelling of a choice, whatever its letter case.
    pub(crate) fn choice(self) -> Result<&'static str, Fault> {
        let text = self.text()?;
        let Kind::Choice(choices) = self.kind else {
            return Err(self.wrong_kind());
        };
        choices.iter().copied().find(|choice| choice.eq_ignore_ascii_case(text)).ok_or_else(|| {
            let cause = format!("{} cannot be \"{text}\"", self.label());
            self.fault(cause, choose_from(text, choices.iter().copied()))
        })
    }

    pub(crate) fn flag(self) -> Result<bool, Fault> {
        match self.value() {
            Value::Flag(flag) => Ok(*flag),
            _ => Err(self.wrong_kind()),
        }
    }

    pub(crate) fn list(self) -> Result<Vec<Self>, Fault> {
        let Value::List(items) = self.value() else { return Err(self.wrong_kind()) };
        let kinds = match self.kind {
            Kind::List(kind, most) => {
                self.at_most(items.len(), *most)?;
                std::slice::from_ref(*kind)
            }
            Kind::Pair(kinds) => {
                self.at_most(items.len(), kinds.len())?;
                kinds.as_slice()
            }
            _ => return Err(self.wrong_kind()),
        };
        let with_kinds = items.iter().zip(kinds.iter().cycle());
        Ok(with_kinds.map(|(item, kind)| self.child(self.name, kind, item)).collect())
    }

    /// A list with each item converted.
    pub(crate) fn each<T>(
        self,
        convert: impl FnMut(Self) -> Result<T, Fault>,
    ) -> Result<Vec<T>, Fault> {
        self.list()?.into_iter().map(convert).collect()
    }

    /// A list of exactly two items.
    pub(crate) fn two(self) -> Result<[Self; 2], Fault> {
        <[Self; 2]>::try_from(self.list()?).map_err(|items| {
            self.fault(
                format!("{} needs two values here, not {}", self.label(), items.len()),
                "write them as [first, second]",
            )
        })
    }

    pub(crate) fn pair(self) -> Result<[f64; 2], Fault> {
        let [first, second] = self.two()?;
        Ok([first.number()?, second.number()?])
    }

    /// The values under this table's keys or names, whichever it has.
    pub(crate) fn children(self) -> Vec<Self> {
        let child = |entry: &'a TableEntry| match self.kind {
            Kind::Block(keys) => keys
                .iter()
                .find(|key| key.name == entry.key)
                .map(|key| self.child(key.name, &key.kind, &entry.node)),
            Kind::Named(kind) => Some(self.child(&entry.key, kind, &entry.node)),
            _ => None,
        };
        self.node.entries().iter().filter_map(child).collect()
    }

    /// The kind of quantity that this field holds, if it holds one.
    pub(crate) fn measure(self) -> Option<&'static Measure> {
        if let Kind::Quantity(measure) = self.kind { Some(measure) } else { None }
    }

    /// The entries of a table of names, each with its name.
    pub(crate) fn named(self) -> Result<Vec<Self>, Fault> {
        let (Kind::Named(kind), Value::Table(entries)) = (self.kind, self.value()) else {
            return Err(self.wrong_kind());
        };
        self.at_most(entries.len(), MOST_NAMES)?;
        entries.iter().try_for_each(|entry| self.short(&entry.key).map(drop))?;
        Ok(entries.iter().map(|entry| self.child(&entry.key, kind, &entry.node)).collect())
    }

    /// The position of the name that this field holds among the `names` of some `what`.
    pub(crate) fn refers_to<'n>(
        self,
        what: &str,
        names: impl Iterator<Item = &'n str> + Clone,
    ) -> Result<usize, Fault> {
        let name = self.text()?;
        let found = names.clone().position(|known| known == name);
        found.ok_or_else(|| {
            self.fault(format!("there is no {what} named \"{name}\""), choose_from(name, names))
        })
    }

    fn short<'t>(&self, text: &'t str) -> Result<&'t str, Fault> {
        match text.chars().nth(MOST_LETTERS) {
            Some(_) => Err(self.fault(
                format!("a name or text here has more than {MOST_LETTERS} letters"),
                "shorten it",
            )),
            None => Ok(text),
        }
    }

    fn at_most(&self, count: usize, most: usize) -> Result<(), Fault> {
        if count <= most {
            return Ok(());
        }
        let remedy =
            format!("give at most {most}; decimals take a point, as a comma separates items");
        Err(self.fault(format!("{} has {count} items", self.label()), remedy))
    }
}
