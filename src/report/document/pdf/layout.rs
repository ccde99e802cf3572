//! Sets the elements of a document on pages.

use super::booklet::{BOTTOM, Booklet, Bookmark, Flow, LEFT, WIDTH};
use super::file;
use super::lines::{TextLine, Typeface};
use super::table::tone_colour;
use crate::report::document::element::{Document, Element};
use crate::report::document::listing::Tone;
use crate::report::plot::{Canvas, Colour};
use crate::report::wording::Wording;

const BODY: Typeface = Typeface::plain(7.5);
/// A heading needs this much room under it, so that it never ends a page.
const UNDER_HEADING: f64 = 45.0;
/// A table of so many rows stays on one page with its heading, if each fits this height.
const MOST_KEPT_ROWS: usize = 12;
const ROW_ROOM: f64 = 13.0;
/// A figure may shrink to this share of its size to stay on the page.
const LEAST_FIT: f64 = 0.8;

impl Document {
    pub(crate) fn to_pdf(&self) -> Vec<u8> {
        file::bind(vec![self.to_booklet()], self.language)
    }

    pub(crate) fn to_booklet(&self) -> Booklet {
        let mut flow = Flow::new(self);
        for (index, element) in self.elements.iter().enumerate() {
            let room_after = flow.room_to_start(&self.elements[index + 1..]);
            flow.element(element, room_after);
        }
        flow.finish()
    }
}

impl Flow<'_> {
    /// The height that the start of some elements needs, to stay with a heading before them.
    fn room_to_start(&self, elements: &[Element]) -> f64 {
        match elements {
            [Element::Heading(_), rest @ ..] => 20.0 + self.room_to_start(rest),
            [Element::Paragraph(_), rest @ ..] if matches!(rest, [Element::Heading(_), ..]) => {
                30.0 + self.room_to_start(rest)
            }
            [Element::Table(listing), ..] if listing.rows.len() <= MOST_KEPT_ROWS => {
                ROW_ROOM * (listing.rows.len() + 1) as f64
            }
            [Element::Figure { canvas, .. }, ..] => {
                LEAST_FIT * self.figure_height(canvas).min(0.9 * BOTTOM)
            }
            _ => UNDER_HEADING,
        }
    }

    /// `room_after` is what must fit under a heading.
    fn element(&mut self, element: &Element, room_after: f64) {
        match element {
            Element::Chapter(text) => {
                self.make_room(24.0 + room_after);
                let title = text.in_language(self.document.language).into();
                self.booklet.bookmarks.push(Bookmark {
                    title,
                    page: self.booklet.pages.len(),
                    top: self.y,
                });
                self.y += 4.0;
                self.paragraph(text, Typeface::bold(9.5), 0.0);
                self.rule(Colour::GREY);
                self.y += 3.0;
            }
            Element::Heading(text) => {
                self.make_room(16.0 + room_after);
                self.y += 3.0;
                self.paragraph(text, Typeface::bold(8.0), 0.0);
            }
            Element::Paragraph(text) => {
                self.paragraph(text, BODY, 0.0);
                self.y += 3.0;
            }
            Element::Bullets(items) => {
                for item in items {
                    self.make_room(BODY.line_height());
                    TextLine::new("•", BODY).draw(&mut self.painter, [LEFT + 2.0, self.y]);
                    self.paragraph(item, BODY, 11.0);
                    self.y += 1.5;
                }
            }
            Element::Verdict { text, tone } => self.verdict(text, *tone),
            Element::Table(listing) => self.listing(listing),
            Element::Working(lines) => self.working(lines),
            Element::Figure { canvas, .. } => self.figure(canvas),
        }
    }

    fn lines(&self, text: &Wording, typeface: Typeface, room: f64) -> Vec<TextLine> {
        TextLine::new(text.in_language(self.document.language), typeface).wrapped(room)
    }

    fn paragraph(&mut self, text: &Wording, typeface: Typeface, indent: f64) {
        for line in self.lines(text, typeface, WIDTH - indent) {
            self.make_room(typeface.line_height());
            line.draw(&mut self.painter, [LEFT + indent, self.y]);
            self.y += typeface.line_height();
        }
    }

    fn verdict(&mut self, text: &Wording, tone: Tone) {
        let typeface = Typeface::bold(8.0);
        let indent = 9.0;
        let height =
            self.lines(text, typeface, WIDTH - indent).len() as f64 * typeface.line_height() + 6.0;
        // One line may go into the margin, rather than stand alone on the next page.
        self.make_room(height - typeface.line_height() - 8.0);
        let colour = tone_colour(tone).unwrap_or(Colour::GREY);
        self.painter.shade([LEFT, self.y], [WIDTH, height], colour.pale());
        self.painter.shade([LEFT, self.y], [3.0, height], colour);
        self.y += 3.0;
        for line in self.lines(text, typeface, WIDTH - indent) {
            line.draw(&mut self.painter, [LEFT + indent, self.y]);
            self.y += typeface.line_height();
        }
        self.y += 7.0;
    }

    /// Across the whole width, if a page is tall enough.
    fn figure_height(&self, canvas: &Canvas) -> f64 {
        (canvas.height * WIDTH / canvas.width).min(BOTTOM - self.first_y)
    }

    fn figure(&mut self, canvas: &Canvas) {
        self.make_room(LEAST_FIT * self.figure_height(canvas));
        let height = self.figure_height(canvas).min(BOTTOM - self.y);
        let scale = height / canvas.height;
        self.painter.figure(canvas, [LEFT + (WIDTH - scale * canvas.width) / 2.0, self.y], scale);
        self.y += height + 2.0;
    }
}
