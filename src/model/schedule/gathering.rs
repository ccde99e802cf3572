//! The members of every worksheet of a file, as one list.

use std::collections::HashMap;
use std::path::Path;
use std::sync::Arc;

use super::columns::TableColumns;
use super::header_rows::count_known;
use super::layout::SheetLayout;
use super::table::{MemberRow, MemberTable, SheetContext};
use super::vocabulary::Vocabulary;
use crate::input::sheet::marks::is_numeric;
use crate::input::sheet::{Book, CellReader, DecimalEvidence, check_size};
use crate::input::{Encoding, InputError};
use crate::notes::{QuotedCell, ScheduleWarning, Warning};

/// The most rows that one warning lists, and the most warnings about a table as a whole.
const MOST_ROWS_LISTED: usize = 20;
const MOST_WARNINGS: usize = 1000;

#[derive(Default)]
pub(super) struct GatheredMembers {
    pub tables: Vec<MemberTable>,
    pub members: Vec<MemberRow>,
    pub warnings: Vec<Warning>,
    left_out: Vec<QuotedCell>,
}

impl GatheredMembers {
    pub(super) fn read(
        path: &Path,
        encoding: Encoding,
        chosen: Option<&str>,
        vocabulary: &Vocabulary,
    ) -> Result<Self, InputError> {
        let book = Book::read(path, encoding, chosen, &|row| count_known(row, vocabulary))?;
        let mut gathered = Self::default();
        gathered.warnings.extend(book.warning.map(Warning::Input));
        if !book.hidden_names.is_empty() && chosen.is_none() {
            gathered.warn(ScheduleWarning::HiddenSheets { names: book.hidden_names });
        }
        let is_one_sheet = book.sheets.len() == 1;
        let mut layouts = Vec::new();
        for sheet in book.sheets {
            if is_one_sheet
                || sheet.rows.iter().take(100).any(|row| count_known(row, vocabulary) > 0)
            {
                check_size(path, &sheet)?;
            }
            layouts.push(SheetLayout::read(path, sheet, vocabulary)?);
        }
        let sets_parameters =
            |layout: &SheetLayout| tables_in_use(layout).any(|table| !table.settings.is_empty());
        if !layouts.iter().any(sets_parameters) {
            return Err(no_members(path, &layouts, vocabulary));
        }

        let has_names =
            |layout: &SheetLayout| tables_in_use(layout).any(|table| table.naming_column.is_some());
        let are_members_named = layouts.iter().any(has_names);
        // Beside sheets of named members, one that neither names them nor sets a number is a legend.
        let has_members = |layout: &SheetLayout| {
            !layout.members.is_empty()
                && (!are_members_named || has_names(layout) || sets_numbers(layout, vocabulary))
        };
        let (with_members, others): (Vec<_>, Vec<_>) = layouts.into_iter().partition(has_members);
        for mut layout in with_members {
            // A sheet of notes speaks for the whole workbook.
            for notes in others.iter().filter(|other| other.members.is_empty()) {
                for mention in &notes.mentions.values {
                    layout.mentions.add_value(mention.parameter, mention.cell.clone());
                }
                layout.mentions.loads.extend_from_slice(&notes.mentions.loads);
            }
            layout.mentions.see_sheet_name(&layout.frame, &layout.members[0].row);
            gathered.add(layout, vocabulary);
        }
        let unread: Vec<String> = others
            .iter()
            .filter_map(|other| other.frame.name.as_deref().map(String::from))
            .collect();
        if !unread.is_empty() {
            gathered.warn(ScheduleWarning::SheetsWithoutMembers { names: unread });
        }
        if !gathered.left_out.is_empty() {
            let count = gathered.left_out.len();
            let first = gathered.left_out.drain(..).take(MOST_ROWS_LISTED).collect();
            gathered
                .warnings
                .push(Warning::Schedule(ScheduleWarning::RowsLeftOut { first, count }));
        }
        gathered.find_namesakes();
        Ok(gathered)
    }

    /// Those of one worksheet.
    pub(super) fn of_layout(layout: SheetLayout, vocabulary: &Vocabulary) -> Self {
        let mut gathered = Self::default();
        gathered.add(layout, vocabulary);
        gathered.find_namesakes();
        gathered
    }

    fn warn(&mut self, warning: ScheduleWarning) {
        self.add_once(Warning::Schedule(warning));
    }

    fn add_once(&mut self, warning: Warning) {
        if self.warnings.len() < MOST_WARNINGS && !self.warnings.contains(&warning) {
            self.warnings.push(warning);
        }
    }

    fn add(&mut self, mut layout: SheetLayout, vocabulary: &Vocabulary) {
        if layout.frame.lacks_formats {
            self.warn(ScheduleWarning::FormatsUnread);
        }
        let totals = layout.total_line.map(|line| Warning::TotalRow { line });
        for warning in layout.warnings.drain(..).chain(totals) {
            self.add_once(warning);
        }
        self.left_out.append(&mut layout.left_out);

        let mut evidence = DecimalEvidence::default();
        for member in &layout.members {
            for setting in &layout.tables[member.table].settings {
                let parameter = &vocabulary.parameters[setting.parameter];
                for column in setting.columns.iter().filter(|_| parameter.has_numbers) {
                    if column.is_unheaded && is_numeric(member.row.cell(column.index)) {
                        self.warn(ScheduleWarning::UnheadedItems {
                            parameter: parameter.name.clone(),
                        });
                    }
                    if parameter.is_list && setting.columns.len() == 1 {
                        evidence.see_list(&member.row, column.index);
                    } else {
                        evidence.see_number(&member.row, column.index);
                    }
                }
            }
        }
        let delimiter = layout.frame.delimiter;
        let reader = CellReader {
            decimals: evidence.decimals(delimiter),
            has_semicolons: delimiter == Some(b';'),
        };
        let sheet =
            Arc::new(SheetContext { frame: layout.frame, reader, mentions: layout.mentions });

        // A header without members adds no columns to the results.
        let mut last_table = None;
        for mut member in layout.members {
            if last_table.replace(member.table) != Some(member.table) {
                let mut columns = std::mem::take(&mut layout.tables[member.table]);
                for setting in
                    columns.settings.iter_mut().filter(|setting| setting.rival_unit.is_none())
                {
                    setting.rival_unit = sheet
                        .mentions
                        .rival_unit(setting, &vocabulary.parameters[setting.parameter]);
                }
                self.tables.push(MemberTable { columns, sheet: Arc::clone(&sheet) });
            }
            member.table = self.tables.len() - 1;
            self.members.push(member);
        }
    }

    /// Points each repeated name at its first row, and that at the second.
    fn find_namesakes(&mut self) {
        let mut firsts: HashMap<&str, usize> = HashMap::new();
        let mut namesakes: Vec<Option<usize>> = vec![None; self.members.len()];
        for (index, member) in self.members.iter().enumerate() {
            let name = self.tables[member.table].name(&member.row);
            let first = *firsts.entry(name).or_insert(index);
            if first != index && !name.is_empty() {
                namesakes[index] = Some(first);
                namesakes[first].get_or_insert(index);
            }
        }
        for (index, namesake) in namesakes.into_iter().enumerate() {
            let Some(other) = namesake.map(|other| &self.members[other]) else { continue };
            let address = self.tables[other.table].sheet.frame.row_address(&other.row);
            self.members[index].namesake = Some(Box::new(address));
        }
    }
}

fn tables_in_use(layout: &SheetLayout) -> impl Iterator<Item = &TableColumns> {
    let runs = layout.members.chunk_by(|above, below| above.table == below.table);
    runs.map(|members| &layout.tables[members[0].table])
}

fn sets_numbers(layout: &SheetLayout, vocabulary: &Vocabulary) -> bool {
    let mut settings = tables_in_use(layout).flat_map(|table| &table.settings);
    settings.any(|setting| vocabulary.parameters[setting.parameter].has_numbers)
}

pub(super) fn no_members(
    path: &Path,
    layouts: &[SheetLayout],
    vocabulary: &Vocabulary,
) -> InputError {
    let has_header =
        |layout: &&SheetLayout| layout.tables.iter().any(|table| !table.settings.is_empty());
    if let Some(layout) = layouts.iter().find(has_header) {
        let cause = "the table has no members under its header";
        return InputError::new(
            path,
            Some(layout.first_line),
            cause,
            "add a row of values for each",
        );
    }
    let names: Vec<&str> =
        vocabulary.parameters.iter().map(|parameter| parameter.name.as_str()).collect();
    let remedy = if layouts.iter().any(|layout| layout.is_transposed) {
        "their names run down a column: transpose the table, so that each member has a row".into()
    } else if names.is_empty() {
        "give the model some [parameters], and head the columns with their names".into()
    } else {
        format!("head the columns with these names: id, {}", names.join(", "))
    };
    let line = layouts.first().map(|layout| layout.first_line);
    InputError::new(path, line, "no column is named after a parameter of the model", remedy)
}
