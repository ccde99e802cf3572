//! `calculations.pdf`: a few pages for each member, after the overview and the contents.

use std::io;

use crate::basics::Language;
use crate::report::calculation;
use crate::report::document::{Booklet, CalculationBook, Document, Entry};
use crate::report::overview::{MemberRecord, OverviewColumn};
use crate::results::Analysis;

const CONTENTS: [OverviewColumn; 4] = {
    use OverviewColumn::*;
    [Member, Sections, Utilisation, Verdict]
};

/// One member's share of the book.
pub(super) struct MemberPages {
    contents_line: Vec<Entry>,
    /// `None` if it was not analysed.
    booklet: Option<Booklet>,
}

impl MemberPages {
    pub(super) fn new(
        record: &MemberRecord,
        analysis: Option<&Analysis>,
        language: Language,
    ) -> io::Result<Self> {
        let document = |analysis: &Analysis| calculation::brief(analysis, language);
        Ok(Self {
            contents_line: CONTENTS.map(|column| column.entry(record)).into(),
            booklet: analysis.map(document).transpose()?.map(|document| document.to_booklet()),
        })
    }

    pub(super) fn add_to(self, book: &mut CalculationBook) {
        book.add(self.contents_line, self.booklet);
    }
}

pub(super) fn bind(book: CalculationBook, cover: Document) -> Vec<u8> {
    book.into_pdf(cover, CONTENTS.map(OverviewColumn::heading).into())
}
