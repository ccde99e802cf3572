//! The model's parameters, as the headings of a schedule may name them.

use std::collections::HashMap;

use crate::input::parameters::{self, ParameterRole, ParameterUse};
use crate::input::sheet::folding::{folded_words, squashed};
use crate::input::sheet::{Caption, Heading, holds_numbers, is_flat_list};
use crate::input::syntax::units::Measure;
use crate::input::syntax::{Field, Node, TableEntry, Value};
use crate::model::Model;

/// Headings of a column that names the members, squashed, the likeliest first.
const NAMING_WORDS: &[&str] = &[
    "id",
    "beamid",
    "memberid",
    "elementid",
    "mark",
    "beammark",
    "membermark",
    "марка",
    "маркабалки",
    "маркаэлемента",
    "маркаконструкции",
    "label",
    "beamlabel",
    "memberlabel",
    "beamname",
    "membername",
    "beamno",
    "memberno",
    "beamnumber",
    "beamref",
    "memberref",
    "tag",
    "поз",
    "позиция",
    "pos",
    "position",
    "name",
    "member",
    "beam",
    "element",
    "girder",
    "ref",
    "reference",
    "designation",
    "балка",
    "элемент",
    "обозначение",
    "имя",
    "название",
    "наименование",
];
/// Headings of a column that only numbers the rows.
const SERIAL_WORDS: &[&str] = &["no", "nr", "№", "№п/п", "№пп", "п/п", "#", "item", "s/n", "номер"];

#[derive(Debug)]
pub(super) struct KnownParameter {
    pub name: String,
    pub words: Vec<String>,
    pub is_list: bool,
    pub has_numbers: bool,
    /// The kind of quantity that it is put into; `None` for a count or a name.
    pub measure: Option<&'static Measure>,
    /// The default, as it would be typed into a cell.
    pub default_text: String,
    /// A value of the sort that its cells hold: its default, unless that is empty.
    pub example: Node,
    pub is_optional: bool,
    /// Whether arithmetic multiplies or divides by it, so that it may have any unit.
    pub is_factor: bool,
}

impl KnownParameter {
    fn new(entry: &TableEntry, uses: &[ParameterUse]) -> Self {
        let default = &entry.node;
        let is_optional = parameters::is_empty(default);
        let example = match uses.first().filter(|_| is_optional) {
            Some(used) if used.role == ParameterRole::Value => used.kind.example(default.place),
            Some(_) => default.place.number(1.0),
            None => default.clone(),
        };
        let has_numbers = holds_numbers(&example);
        let mut probe = example.clone();
        if let Value::List(items) = &mut probe.value
            && items.is_empty()
        {
            items.push(default.place.number(1.0));
        }
        let mut in_its_units = uses.iter().filter(|used| used.role != ParameterRole::Factor);
        let measure = in_its_units
            .find_map(|used| first_measure(Field::root(used.kind, &probe), has_numbers));
        Self {
            name: entry.key.clone(),
            words: folded_words(&entry.key),
            is_list: is_flat_list(&example),
            has_numbers,
            measure,
            default_text: as_typed(default),
            is_optional,
            is_factor: measure.is_none()
                && uses.iter().any(|used| used.role == ParameterRole::Factor),
            example,
        }
    }

    /// The size in SI units of a unit, if it is of this parameter's kind.
    pub(super) fn size_of(&self, unit: &str) -> Option<f64> {
        self.measure?.size_of(unit).ok()
    }

    /// Whether a unit suits this parameter, and gives other numbers than the one that is `used`.
    pub(super) fn is_changed_by(&self, unit: &str, used: Option<&str>) -> bool {
        let used = used.map_or(self.measure.map(Measure::usual_size), |used| self.size_of(used));
        self.size_of(unit).zip(used).is_some_and(|(size, used)| (size / used - 1.0).abs() > 1e-9)
    }

    /// Whether a unit that stands apart from this parameter's column may be meant in place of the one
    /// that is `used`. "Loads in tonnes" is meant for loads per metre too. "Dimensions in mm" is not
    /// meant for spans, and a size in the wrong one of m and mm is refused as implausible.
    pub(super) fn is_rivalled_by(&self, unit: &str, used: Option<&str>) -> bool {
        let is_m_or_mm =
            self.is_length() && self.size_of(unit).is_some_and(|size| size == 1.0 || size == 1e-3);
        let is_tonnes = ["t", "tf", "т", "тс"].contains(&unit);
        self.is_changed_by(unit, used) && !is_m_or_mm
            || is_tonnes && self.is_changed_by("tf/m", used)
    }

    pub(super) fn is_length(&self) -> bool {
        self.size_of("m").is_some()
    }

    pub(super) fn is_load(&self) -> bool {
        ["kN/m", "kN/m2", "kN"].contains(&self.usual_unit())
    }

    pub(super) fn usual_unit(&self) -> &'static str {
        self.measure.map_or("", |measure| measure.unit)
    }
}

#[derive(Debug)]
pub(super) struct Vocabulary {
    /// In the order of the model.
    pub parameters: Vec<KnownParameter>,
    /// Whether the members have `cover` or `cases`. Their rows hold all their loads, so no other is expected.
    pub is_of_floor: bool,
    by_squashed_name: HashMap<String, Vec<usize>>,
}

impl Vocabulary {
    pub(super) fn new(model: &Model) -> Self {
        let source = &model.source;
        let is_of_floor = model.description().is_some()
            || model.beam.as_ref().is_some_and(|beam| beam.has_generated_combinations);
        let mut vocabulary =
            Self { parameters: Vec::new(), is_of_floor, by_squashed_name: HashMap::new() };
        let mut uses = source.parameter_uses();
        uses.sort_by_key(|used| used.role);
        for (index, entry) in source.defaults().iter().enumerate() {
            vocabulary.by_squashed_name.entry(squashed(&entry.key)).or_default().push(index);
            let uses: Vec<ParameterUse> =
                uses.iter().filter(|used| used.parameter == index).copied().collect();
            vocabulary.parameters.push(KnownParameter::new(entry, &uses));
        }
        vocabulary
    }

    /// The parameter of a name. Letter case and spacing count only where they tell two apart.
    pub(super) fn find(&self, name: &str) -> Option<usize> {
        let alike = self.by_squashed_name.get(&squashed(name)).filter(|_| !name.is_empty())?;
        let key = |index: &&usize| self.parameters[**index].name.as_str();
        let exact = alike.iter().find(|index| key(index) == name);
        let spaced = || alike.iter().find(|index| Heading::key(key(index)) == Heading::key(name));
        exact.or_else(spaced).or(alike.first()).copied()
    }

    /// The list that a name is, or is one item of: `spans` for `Span` too.
    pub(super) fn find_list(&self, name: &str) -> Option<usize> {
        let mut forms = ["", "s", "ы"].iter().filter_map(|end| self.find(&format!("{name}{end}")));
        forms.find(|&index| self.parameters[index].is_list && !name.is_empty())
    }

    /// The parameter that a heading surely means without naming it: `live` for `Live load`, and
    /// `spans` for `Span (m)`. Without a unit, `Span` may be the number of one.
    pub(super) fn presume(&self, name: &str, has_unit: bool) -> Option<usize> {
        let squashed = squashed(name);
        let stem = ["load", "loads", "нагрузка"].iter().find_map(|end| squashed.strip_suffix(end));
        stem.and_then(|stem| self.find(stem)).or_else(|| self.find_list(name).filter(|_| has_unit))
    }

    pub(super) fn caption(&self, cell: &str) -> Caption {
        Caption::parse(cell, |name| self.find(name).is_some() || naming_rank(name).is_some())
    }

    /// The parameter that a cell would set as a heading by itself.
    pub(super) fn named_by(&self, caption: &Caption) -> Option<usize> {
        let name = &caption.name;
        let of_item = || self.find_list(numbered(name)?.stem);
        self.find(name).or_else(|| self.presume(name, caption.unit.is_some())).or_else(of_item)
    }
}

/// The kind of the first quantity in a value.
fn first_measure(field: Field, has_numbers: bool) -> Option<&'static Measure> {
    let inner = field.list().unwrap_or_else(|_| field.children());
    let measure =
        field.measure().filter(|_| has_numbers || matches!(field.value(), Value::Text(_)));
    measure.or_else(|| inner.into_iter().find_map(|inner| first_measure(inner, has_numbers)))
}

/// A name that ends in a number, such as `Span 2`.
pub(super) struct NumberedName<'a> {
    pub stem: &'a str,
    pub number: usize,
}

pub(super) fn numbered(name: &str) -> Option<NumberedName<'_>> {
    let stem = name.trim_end_matches(|digit: char| digit.is_ascii_digit());
    Some(NumberedName {
        stem: stem.trim_end_matches(['#', '№', ' ']),
        number: name[stem.len()..].parse().ok()?,
    })
}

/// How likely a heading is that of the members' names: 0 for `id`, and more for the less likely.
pub(super) fn naming_rank(name: &str) -> Option<usize> {
    let name = squashed(name);
    NAMING_WORDS.iter().chain(SERIAL_WORDS).position(|word| *word == name)
}

/// Whether a heading names the members, and does not merely number them.
pub(super) fn is_naming(name: &str) -> bool {
    naming_rank(name).is_some_and(|rank| rank < NAMING_WORDS.len())
}

/// A value as it would be typed into a cell.
pub(super) fn as_typed(node: &Node) -> String {
    if !is_flat_list(node) {
        return if let Value::Text(text) = &node.value { text.clone() } else { node.inline() };
    }
    node.items().iter().map(as_typed).collect::<Vec<_>>().join("; ")
}
