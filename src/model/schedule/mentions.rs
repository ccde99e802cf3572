//! Units and values that titles, subheadings and notes give, which no column would otherwise show.

use super::columns::Setting;
use super::likeness::HeadingWords;
use super::stack::quote;
use super::stated_loads::{StatedLoad, stated_loads};
use super::vocabulary::{KnownParameter, Vocabulary};
use crate::input::sheet::folding::squashed;
use crate::input::sheet::unit_text::declared_units;
use crate::input::sheet::{Row, SheetFrame};
use crate::notes::QuotedCell;

/// The most different units that are kept for a worksheet.
const MOST_UNITS: usize = 100;
const MOST_LOADS: usize = 100;
/// The most parts of one cell that are looked at for values.
const MOST_CLAUSES: usize = 20;
const MOST_WORDS: usize = 40;
/// Words that may stand between the name of a thing and its value.
const LINKING_WORDS: [&str; 17] = [
    "load",
    "loads",
    "of",
    "is",
    "are",
    "to",
    "be",
    "shall",
    "class",
    "grade",
    "класс",
    "класса",
    "нагрузка",
    "принят",
    "принята",
    "-",
    "–",
];

/// What stands on one worksheet outside its columns.
#[derive(Debug, Default)]
pub(super) struct Mentions {
    units: Vec<UnitMention>,
    pub values: Vec<ValueMention>,
    /// The loads that are given with their units, and under no name of a parameter.
    pub loads: Vec<LoadMention>,
}

#[derive(Debug)]
struct UnitMention {
    unit: String,
    cell: QuotedCell,
    /// Whether it stands among the members, where it may overrule a heading.
    is_in_subheading: bool,
}

#[derive(Debug)]
pub(super) struct ValueMention {
    pub parameter: usize,
    pub cell: QuotedCell,
}

#[derive(Debug, Clone)]
pub(super) struct LoadMention {
    pub load: StatedLoad,
    pub cell: QuotedCell,
}

impl Mentions {
    /// Looks at the cells of a row from one column on.
    pub(super) fn see(
        &mut self,
        row: &Row,
        from: usize,
        is_in_subheading: bool,
        frame: &SheetFrame,
        vocabulary: &Vocabulary,
    ) {
        for column in row.typed_columns().filter(|&column| column >= from) {
            self.see_units(row, column, is_in_subheading, frame);
            self.see_values(row, column, frame, vocabulary);
        }
    }

    pub(super) fn see_units(
        &mut self,
        row: &Row,
        column: usize,
        is_in_subheading: bool,
        frame: &SheetFrame,
    ) {
        self.add_units(row.cell(column), is_in_subheading, || quote(frame, row, column));
    }

    /// The name on a worksheet's tab is a title too. It is quoted at `row`.
    pub(super) fn see_sheet_name(&mut self, frame: &SheetFrame, row: &Row) {
        let name = frame.name.as_deref().unwrap_or_default();
        self.add_units(name, false, || QuotedCell {
            at: frame.row_address(row),
            text: name.into(),
        });
    }

    fn add_units(&mut self, text: &str, is_in_subheading: bool, quoted: impl Fn() -> QuotedCell) {
        for unit in declared_units(text) {
            let is_known = |known: &UnitMention| {
                known.unit == unit && known.is_in_subheading == is_in_subheading
            };
            if self.units.len() < MOST_UNITS && !self.units.iter().any(is_known) {
                self.units.push(UnitMention { unit, cell: quoted(), is_in_subheading });
            }
        }
    }

    pub(super) fn see_values(
        &mut self,
        row: &Row,
        column: usize,
        frame: &SheetFrame,
        vocabulary: &Vocabulary,
    ) {
        let mut later = (column + 1..row.cells.len()).map(|later| row.cell(later));
        let next = later.find(|cell| !cell.is_empty()).unwrap_or_default();
        for parameter in given_parameters(row.cell(column), next, vocabulary) {
            self.add_value(parameter, quote(frame, row, column));
        }
        let room = MOST_LOADS.saturating_sub(self.loads.len());
        for load in unnamed_loads(row.cell(column), vocabulary).into_iter().take(room) {
            self.loads.push(LoadMention { load, cell: quote(frame, row, column) });
        }
    }

    pub(super) fn add_value(&mut self, parameter: usize, cell: QuotedCell) {
        if !self.values.iter().any(|known| known.parameter == parameter) {
            self.values.push(ValueMention { parameter, cell });
        }
    }

    /// A cell whose unit may be meant for a setting, and is not the one in which it is read.
    pub(super) fn rival_unit(
        &self,
        setting: &Setting,
        parameter: &KnownParameter,
    ) -> Option<QuotedCell> {
        let used = setting.columns[0].unit.as_deref();
        let is_rival = |mention: &&UnitMention| {
            (used.is_none() || mention.is_in_subheading)
                && parameter.is_rivalled_by(&mention.unit, used)
        };
        self.units.iter().find(is_rival).map(|mention| mention.cell.clone())
    }
}

fn clauses(text: &str) -> impl Iterator<Item = &str> {
    let parts = text.split([';', '\n']).flat_map(|part| part.split(", "));
    parts.flat_map(|part| part.split(". ")).take(MOST_CLAUSES)
}

/// The loads of a note that do not just give a parameter, as `Imposed 5 kN/m2 unless noted` does.
fn unnamed_loads(text: &str, vocabulary: &Vocabulary) -> Vec<StatedLoad> {
    if !vocabulary.is_of_floor || stated_loads(text).is_empty() {
        return Vec::new();
    }
    let is_unnamed = |clause: &&str| given_parameters(clause, "", vocabulary).is_empty();
    clauses(text).filter(is_unnamed).flat_map(stated_loads).collect()
}

/// The parameters to which a text, or a label before a `next` cell, gives other than their defaults.
pub(super) fn given_parameters(text: &str, next: &str, vocabulary: &Vocabulary) -> Vec<usize> {
    let given = |clause: &str| {
        given_parameter(clause, next, vocabulary).or_else(|| given_in_sentence(clause, vocabulary))
    };
    clauses(text).filter_map(given).collect()
}

/// The same within a sentence, as in `all beams carry a dead load of 70 kN/m` or `Бетон класса В15`.
fn given_in_sentence(clause: &str, vocabulary: &Vocabulary) -> Option<usize> {
    let words: Vec<&str> =
        clause.split([' ', ':', '=']).filter(|word| !word.is_empty()).take(MOST_WORDS).collect();
    for (position, _) in
        words.iter().enumerate().filter(|(_, word)| word.contains(char::is_numeric))
    {
        let is_name = |word: &&&str| !LINKING_WORDS.contains(&word.to_lowercase().as_str());
        let Some(name) =
            words[..position].iter().rfind(is_name).filter(|name| name.chars().count() > 3)
        else {
            continue;
        };
        let heading = HeadingWords::new(name);
        let by_synonym =
            || vocabulary.parameters.iter().position(|parameter| heading.is_synonym_of(parameter));
        let Some(index) = vocabulary.find(name).or_else(by_synonym) else { continue };
        let value = words[position..].iter().take(2).copied().collect::<Vec<_>>().join(" ");
        let gives = |value: &str| {
            given_parameter(
                &format!("{} = {value}", vocabulary.parameters[index].name),
                "",
                vocabulary,
            )
        };
        let has_unit = words.get(position + 1).is_some_and(|word| !declared_units(word).is_empty());
        if let Some(index) = gives(if has_unit { &value } else { words[position] }) {
            return Some(index);
        }
    }
    None
}

/// The parameter to which `Concrete B30`, `1. Live load = 5`, or `depth` before a `next` cell, gives
/// other than its default.
fn given_parameter(clause: &str, next: &str, vocabulary: &Vocabulary) -> Option<usize> {
    let clause = clause.trim_start_matches(|letter: char| !letter.is_alphabetic());
    let before_digit = || clause[..clause.find(char::is_numeric)?].rfind(' ');
    let end = clause.find([':', '=']).or_else(before_digit).unwrap_or(clause.len());
    let (name, value) = clause.split_at(end);
    let value = value.trim_matches([':', '=', ' ', '.']);
    let value = if value.is_empty() { next } else { value };
    let caption = vocabulary.caption(name);
    let without_last_word = || vocabulary.find(caption.name.rsplit_once(' ')?.0);
    let index = vocabulary.named_by(&caption).or_else(without_last_word)?;
    let parameter = &vocabulary.parameters[index];
    let default = &parameter.default_text;
    let is_default = caption.unit.as_ref().is_none_or(|unit| !parameter.is_changed_by(unit, None))
        && (value.eq_ignore_ascii_case(default)
            || !parameter.has_numbers && squashed(value) == squashed(default)
            || value == format!("{default} {}", parameter.usual_unit()));
    (value.contains(char::is_numeric) && !is_default).then_some(index)
}
