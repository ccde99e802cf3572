//! What deserves a second look in how a schedule was read.

use crate::input::sheet::SheetAddress;

/// Texts are the user's own.
#[derive(Debug, Clone, PartialEq)]
pub(crate) enum ScheduleWarning {
    // The table as a whole.
    HiddenSheets {
        names: Vec<String>,
    },
    SheetsWithoutMembers {
        names: Vec<String>,
    },
    FormatsUnread,
    /// `first` holds the first few of `count` rows.
    RowsLeftOut {
        first: Vec<QuotedCell>,
        count: usize,
    },
    ReadAs {
        heading: String,
        parameter: String,
    },
    HiddenColumn {
        heading: String,
    },
    UnheadedItems {
        parameter: String,
    },

    // One member.
    HiddenRow {
        at: SheetAddress,
    },
    RepeatedName {
        name: String,
        other: SheetAddress,
    },
    InDoubt(Doubt),
}

/// A text of the table, and where it stands.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct QuotedCell {
    pub at: SheetAddress,
    pub text: String,
}

/// A reason to think that a member is not what the sheet shows, so that it gets no pass.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Doubt {
    pub cell: QuotedCell,
    pub parameter: String,
    pub cause: DoubtCause,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum DoubtCause {
    /// The cell is the heading of an unused column, and the parameter is at its default.
    UnusedColumn,
    /// The cell is the heading of an unused column that holds a load, as the parameter does.
    UnusedLoad,
    /// The cell is the heading of an unused column whose numbers may be sizes, or loads like the parameter.
    UnusedNumbers,
    /// The cell is a title or a note that gives a value, and the parameter is at its default.
    ValueOutsideColumns,
    /// The cell is a remark or a note with a load that the member lacks, of the parameter's kind.
    LoadInWords,
    /// The cell is the parameter's heading, with a word such as "clear" or "each side".
    QualifiedHeading,
    /// The cell shows a unit other than the one in which the parameter was read.
    OtherUnit,
    /// The cell is a number with no heading, next to the parameter's column.
    UnheadedNumber,
    /// The cell is the parameter's list, with an empty place that is passed over.
    GapInList,
    /// The cell is a ditto mark, and the parameter's cell in that row is empty.
    DittoBesideEmpty,
    /// The cell is a ditto mark, and the row above it is hidden.
    DittoUnderHiddenRow,
    /// The cell is a ditto mark, and the subheading above it gives a value too.
    DittoUnderSubheading,
    /// The cell is a name that is merged over rows which may be parts of one member.
    NameOverSeveralRows,
    /// The cell is a fraction in a column of percentages, and its format cannot be read.
    MayBePercentage,
}
