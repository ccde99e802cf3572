//! The pages of one document, filled from the top down under their title block.

use super::lines::{TextLine, Typeface};
use super::painter::{A4_HEIGHT, A4_WIDTH, Needs, Painter};
use crate::report::document::element::Document;
use crate::report::plot::{Colour, Stroke, Xy};
use crate::results::PROGRAM;

pub(super) const LEFT: f64 = 46.0;
pub(super) const WIDTH: f64 = A4_WIDTH - LEFT - 32.0;
const TOP: f64 = 26.0;
pub(super) const BOTTOM: f64 = A4_HEIGHT - 30.0;
/// Where the number of the page ends. It is added once all the pages are known.
pub(super) const PAGE_NUMBER_END: Xy = [LEFT + WIDTH - PADDING, TOP + 11.0];
const PADDING: f64 = 4.0;
/// The shares of the width that the boxes of the title block take.
const BOX_SHARES: [f64; 6] = [0.33, 0.13, 0.17, 0.17, 0.12, 0.08];

/// Finished pages, which can be bound with others.
#[derive(Debug, Default)]
pub(crate) struct Booklet {
    pub(super) title: String,
    /// Compressed.
    pub(super) pages: Vec<Vec<u8>>,
    pub(super) bookmarks: Vec<Bookmark>,
    pub(super) links: Vec<PageLink>,
    pub(super) needs: Needs,
}

#[derive(Debug)]
pub(super) struct Bookmark {
    pub title: String,
    /// Within its booklet, from 0.
    pub page: usize,
    pub top: f64,
}

/// A band of a page that leads to a later booklet.
#[derive(Debug)]
pub(super) struct PageLink {
    pub page: usize,
    pub top: f64,
    pub bottom: f64,
    pub booklet: usize,
}

/// A booklet while it is being filled.
pub(super) struct Flow<'a> {
    pub document: &'a Document,
    pub booklet: Booklet,
    pub painter: Painter,
    /// Where the next thing goes.
    pub y: f64,
    /// Where the first thing on a page goes.
    pub first_y: f64,
}

impl<'a> Flow<'a> {
    pub(super) fn new(document: &'a Document) -> Self {
        let title = document.title.in_language(document.language).into();
        let booklet = Booklet { title, ..Booklet::default() };
        let mut flow = Self { document, booklet, painter: Painter::new(), y: TOP, first_y: TOP };
        flow.title_block();
        flow
    }

    pub(super) fn finish(mut self) -> Booklet {
        let page = self.painter.finish(&mut self.booklet.needs);
        self.booklet.pages.push(page);
        self.booklet
    }

    /// Turns the page unless so much height is left, and says whether it did.
    pub(super) fn make_room(&mut self, height: f64) -> bool {
        let must_turn = self.y + height > BOTTOM && self.y > self.first_y;
        if must_turn {
            let page = std::mem::replace(&mut self.painter, Painter::new())
                .finish(&mut self.booklet.needs);
            self.booklet.pages.push(page);
            self.title_block();
        }
        must_turn
    }

    /// A line across the page.
    pub(super) fn rule(&mut self, colour: Colour) {
        self.painter.line(
            &[[LEFT, self.y], [LEFT + WIDTH, self.y]],
            Stroke { colour, width: 0.5, dashed: false },
        );
    }

    /// At most three lines in a box of the title block. Returns where they end.
    fn boxed(&mut self, text: &TextLine, [left, mut top]: Xy, width: f64) -> f64 {
        for line in text.wrapped(width - 2.0 * PADDING).iter().take(3) {
            line.draw(&mut self.painter, [left + PADDING, top]);
            top += text.typeface.line_height();
        }
        top
    }

    fn title_block(&mut self) {
        let document = self.document;
        let frame = Stroke { colour: Colour::GREY, width: 0.5, dashed: false };
        let title_width = 0.8 * WIDTH;
        let title = TextLine::new(&self.booklet.title, Typeface::bold(11.0));
        let middle = self.boxed(&title, [LEFT, TOP + 4.0], title_width) + 4.0;
        let program = TextLine::new(PROGRAM, Typeface::grey(6.0));
        program.draw(&mut self.painter, [LEFT + WIDTH - PADDING - program.width(), TOP + 2.0]);

        let mut edges = vec![LEFT];
        let mut bottom = middle;
        for (field, share) in document.title_block().into_iter().zip(BOX_SHARES) {
            let left = edges[edges.len() - 1];
            let label =
                TextLine::new(field.label.in_language(document.language), Typeface::grey(5.5));
            let below = self.boxed(&label, [left, middle + 1.0], share * WIDTH);
            let text = TextLine::new(field.text, Typeface::plain(7.5));
            bottom = bottom.max(self.boxed(&text, [left, below], share * WIDTH) + 2.0);
            edges.push(left + share * WIDTH);
        }
        for x in edges {
            self.painter.line(&[[x, middle], [x, bottom]], frame);
        }
        for x in [LEFT, LEFT + title_width, LEFT + WIDTH] {
            self.painter.line(&[[x, TOP], [x, middle]], frame);
        }
        for y in [TOP, middle, bottom] {
            self.y = y;
            self.rule(Colour::GREY);
        }
        self.y += 7.0;
        self.first_y = self.y;
    }
}
