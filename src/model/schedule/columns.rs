//! The columns of one table of a schedule, and the parameters that they set.

use super::carried::CarriedKind;
use super::claims::claims;
use super::column_unit::ColumnUnit;
use super::likeness::HeadingWords;
use super::stack::{ColumnClaim, HeadingStack, quote, stacks};
use super::vocabulary::{KnownParameter, Vocabulary};
use crate::input::sheet::folding::folded_words;
use crate::input::sheet::{CellContent, Heading, Row, SheetFrame};
use crate::input::syntax::{Complaint, nearest};
use crate::notes::{QuotedCell, ScheduleWarning, Warning};

/// Folded words by which a heading gives less than the whole of a length.
const WORDS_FOR_PART: [&str; 7] = ["clear", "net", "half", "side", "свету", "стороны", "половина"];

/// The columns that give one parameter: one, or one for each item of a list.
#[derive(Debug, Clone)]
pub(super) struct Setting {
    /// An index into the model's parameters.
    pub parameter: usize,
    /// The heading as it is written in the results.
    pub heading: String,
    pub columns: Vec<SettingColumn>,
    /// A cell that shows a unit which may be meant for it, but is not the one in which it is read.
    pub rival_unit: Option<QuotedCell>,
    /// In a floor: its heading, if that says that the cells hold only a part of the length.
    pub qualified_heading: Option<QuotedCell>,
}

#[derive(Debug, Clone)]
pub(super) struct SettingColumn {
    pub index: usize,
    pub unit: Option<String>,
    /// Whether it has no heading, and only follows a list's column.
    pub is_unheaded: bool,
}

/// A column with a heading that names no parameter.
#[derive(Debug, Clone)]
pub(super) struct CarriedColumn {
    pub index: usize,
    pub heading: String,
    pub cell: QuotedCell,
    /// The parameters that it may be meant for.
    pub near: Vec<usize>,
    pub kind: CarriedKind,
}

/// What the header of one table says.
#[derive(Debug, Clone, Default)]
pub(super) struct TableColumns {
    pub settings: Vec<Setting>,
    pub carried: Vec<CarriedColumn>,
    pub naming_column: Option<usize>,
    /// The column headed `id`, which the results do not repeat.
    pub id_column: Option<usize>,
    /// The number of columns up to the last that is read or carried.
    pub width: usize,
    /// The number of cells in the header's line of text, empty ones included.
    pub field_count: usize,
}

impl TableColumns {
    pub(super) fn read(
        rows: &[Row],
        frame: &SheetFrame,
        vocabulary: &Vocabulary,
        warnings: &mut Vec<Warning>,
    ) -> Result<Self, Complaint> {
        let stacks = stacks(rows, frame, vocabulary);
        let claims = claims(&stacks, frame, vocabulary, warnings);
        let field_count = rows.iter().map(|row| row.cells.len()).max().unwrap_or(0);
        let mut columns = Self { field_count, ..Self::default() };
        columns.find_names(&stacks, &claims, frame);
        let mut last_claim: Option<ColumnClaim> = None;
        for (index, stack) in stacks.iter().enumerate() {
            if let Some(claim) = claims[index] {
                let continues = last_claim.is_some_and(|last| {
                    last.origin == claim.origin && last.parameter == claim.parameter
                });
                columns.set(index, stack, claim, continues, frame, vocabulary)?;
                last_claim = Some(claim);
            } else if !stack.has_name() && columns.extend_list(index, stack, frame, vocabulary) {
                // The column has no heading of its own.
            } else if let Some(cell) = stack.heading().filter(|cell| cell.origin == index) {
                columns.carry(index, stack, cell.row, frame, vocabulary, warnings);
            } else if stack.heading().is_none() {
                continue;
            }
            columns.width = index + 1;
        }
        for setting in &columns.settings {
            if setting.columns.iter().any(|column| frame.is_hidden(column.index)) {
                let heading = setting.heading.clone();
                warnings.push(Warning::Schedule(ScheduleWarning::HiddenColumn { heading }));
            }
        }
        Ok(columns)
    }

    pub(super) fn setting(&self, parameter: usize) -> Option<&Setting> {
        self.settings.iter().find(|setting| setting.parameter == parameter)
    }

    /// The columns that surely set parameters.
    pub(super) fn parameter_columns(&self) -> impl Iterator<Item = usize> {
        let columns = self.settings.iter().flat_map(|setting| &setting.columns);
        columns.filter(|column| !column.is_unheaded).map(|column| column.index)
    }

    fn find_names(
        &mut self,
        stacks: &[HeadingStack],
        claims: &[Option<ColumnClaim>],
        frame: &SheetFrame,
    ) {
        self.id_column = stacks.iter().position(|stack| stack.naming_rank() == Some(0));
        let candidates =
            (0..stacks.len()).filter(|&index| claims[index].is_none() && !frame.is_hidden(index));
        let named = candidates.filter(|&index| stacks[index].naming_rank().is_some());
        self.naming_column =
            self.id_column.or(named.min_by_key(|&index| stacks[index].naming_rank()));
    }

    /// `continues` says that the column stands under the same heading as the one before.
    fn set(
        &mut self,
        index: usize,
        stack: &HeadingStack,
        claim: ColumnClaim,
        continues: bool,
        frame: &SheetFrame,
        vocabulary: &Vocabulary,
    ) -> Result<(), Complaint> {
        let parameter = &vocabulary.parameters[claim.parameter];
        let left = self.settings.last().filter(|_| self.width == index);
        let left = left.map(|setting| &vocabulary.parameters[setting.parameter]);
        let ColumnUnit { unit, rival } = ColumnUnit::find(stack, index, parameter, left);
        let rival_unit = rival.map(|cell| quote(frame, cell.row, cell.origin));
        let name = &parameter.name;
        let earlier = self.settings.iter_mut().find(|setting| setting.parameter == claim.parameter);
        let count = earlier.as_ref().map_or(0, |setting| setting.columns.len());
        if claim.item.is_some_and(|item| item != count + 1) && !continues {
            let cause = format!("the columns of `{name}` are not numbered 1, 2, 3 and so on");
            return Err(Complaint::new(
                cause,
                "put them in order, or give the whole list in one column",
            ));
        }
        match earlier {
            Some(setting) if continues || claim.item.is_some() => {
                let unit = unit.or_else(|| setting.columns[0].unit.clone());
                setting.columns.push(SettingColumn { index, unit, is_unheaded: false });
            }
            Some(_) => {
                let cause = format!("two columns set the parameter `{name}`");
                let remedy =
                    "keep one of them, or rename the other; put a second table under the first";
                return Err(Complaint::new(cause, remedy));
            }
            None => {
                // A note after the name of a text, as in `concrete (class)`, stays in its heading.
                let text = stack.heading().map_or("", |cell| cell.row.cell(cell.origin));
                let note = || Heading::parse(text, |key| key == Heading::key(name)).unit;
                let aside =
                    if parameter.has_numbers { unit.clone() } else { unit.clone().or_else(note) };
                self.settings.push(Setting {
                    parameter: claim.parameter,
                    heading: heading(name, aside.as_deref()),
                    columns: vec![SettingColumn { index, unit, is_unheaded: false }],
                    rival_unit,
                    qualified_heading: stack
                        .heading()
                        .filter(|_| vocabulary.is_of_floor && tells_of_part(text, parameter))
                        .map(|cell| quote(frame, cell.row, cell.origin)),
                });
            }
        }
        Ok(())
    }

    /// Adds a column without a name to the list on its left, if there is one.
    fn extend_list(
        &mut self,
        index: usize,
        stack: &HeadingStack,
        frame: &SheetFrame,
        vocabulary: &Vocabulary,
    ) -> bool {
        let Some(setting) = self.settings.last_mut() else { return false };
        let parameter = &vocabulary.parameters[setting.parameter];
        let last = &setting.columns[setting.columns.len() - 1];
        let follows = last.index + 1 == index && frame.adjoins_previous(index);
        let extends = follows && parameter.is_list && parameter.has_numbers;
        if extends {
            let unit = ColumnUnit::find(stack, index, parameter, None).unit.or(last.unit.clone());
            setting.columns.push(SettingColumn { index, unit, is_unheaded: true });
        }
        extends
    }

    fn carry(
        &mut self,
        index: usize,
        stack: &HeadingStack,
        row: &Row,
        frame: &SheetFrame,
        vocabulary: &Vocabulary,
        warnings: &mut Vec<Warning>,
    ) {
        if Some(index) == self.id_column {
            return;
        }
        let heading = row.cell(index).to_owned();
        let mut near = Vec::new();
        let mut kind = CarriedKind::Harmless;
        if Some(index) != self.naming_column {
            let words = HeadingWords::new(&stack.words());
            let parameters = &vocabulary.parameters;
            let unit = stack.0.iter().rev().find_map(|cell| cell.caption.unit.as_deref());
            let is_near =
                |parameter| words.are_near(parameter) || words.may_be_load(unit, parameter);
            let is_unread = row.traits(index).content == CellContent::Uncalculated;
            near.extend(
                (0..parameters.len()).filter(|&index| is_unread || is_near(&parameters[index])),
            );
            kind = CarriedKind::of(&heading, &stack.words(), unit, parameters);
            let names = near.iter().map(|&index| parameters[index].name.as_str());
            let nearest = nearest(&Heading::key(&vocabulary.caption(&heading).name), names);
            warnings.push(Warning::UnmatchedColumn {
                heading: heading.clone(),
                nearest: nearest.map(String::from),
            });
        }
        self.carried.push(CarriedColumn {
            index,
            heading,
            cell: quote(frame, row, index),
            near,
            kind,
        });
    }
}

/// As `Spans (clear)` and `Tributary width (each side)` do, unless the parameter is named so itself.
fn tells_of_part(heading: &str, parameter: &KnownParameter) -> bool {
    let tells = |word: &String| WORDS_FOR_PART.contains(&word.as_str());
    parameter.is_length()
        && parameter.words.iter().all(|word| !tells(word))
        && folded_words(heading).iter().any(tells)
}

/// A parameter's heading in the results.
pub(super) fn heading(name: &str, unit: Option<&str>) -> String {
    unit.map_or(name.into(), |unit| format!("{name} ({unit})"))
}
