//! Many members in one file, after their contents.

use super::booklet::Booklet;
use super::file;
use crate::report::document::element::{Document, Element};
use crate::report::document::listing::{Entry, Link, Listing};
use crate::report::wording::{Wording, say};

/// The members so far.
#[derive(Default)]
pub(crate) struct CalculationBook {
    lines: Vec<ContentsLine>,
    booklets: Vec<Booklet>,
    page_count: usize,
}

struct ContentsLine {
    entries: Vec<Entry>,
    /// The members' pages that come before its own, if it has any.
    pages_before: Option<usize>,
}

impl CalculationBook {
    /// Adds a member's line of the contents, and its pages.
    pub(crate) fn add(&mut self, mut entries: Vec<Entry>, booklet: Option<Booklet>) {
        let pages_before = booklet.is_some().then_some(self.page_count);
        if let Some(booklet) = booklet {
            self.page_count += booklet.pages.len();
            self.booklets.push(booklet);
            // The cover is the first booklet.
            entries[0].link = Some(Link::Booklet(self.booklets.len()));
        }
        self.lines.push(ContentsLine { entries, pages_before });
    }

    /// The contents follow the cover, under `headings`.
    pub(crate) fn into_pdf(self, cover: Document, headings: Vec<Wording>) -> Vec<u8> {
        // The numbers in the contents depend on their own length, and may widen their column.
        let mut front = self.front(&cover, &headings, 0);
        for _ in 0..3 {
            let length = front.pages.len();
            front = self.front(&cover, &headings, length);
            if front.pages.len() == length {
                break;
            }
        }
        file::bind(std::iter::once(front).chain(self.booklets).collect(), cover.language)
    }

    /// The cover and the contents, if they take so many pages.
    fn front(&self, cover: &Document, headings: &[Wording], length: usize) -> Booklet {
        let row = |line: &ContentsLine| {
            let page =
                line.pages_before.map(|before| say!(alike "{page}", page = length + before + 1));
            line.entries.iter().cloned().chain([Entry::number(page.unwrap_or_default())]).collect()
        };
        let headings = headings.iter().cloned().chain([say!("page", "лист")]);
        let mut front = cover.clone();
        front.add(Element::Chapter(say!("Contents", "Содержание")));
        front.add(Element::Table(Listing::new(headings, self.lines.iter().map(row))));
        front.to_booklet()
    }
}
