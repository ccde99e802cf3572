//! Binds booklets into one PDF file, with numbered pages, bookmarks and links. It holds no date, so
//! the same input gives the same bytes.

use pdf_writer::types::{ActionType, AnnotationType, PageMode};
use pdf_writer::{Filter, Finish, Name, Pdf, Rect, Ref, TextStr};

use super::booklet::{Booklet, LEFT, PAGE_NUMBER_END, PageLink, WIDTH};
use super::lines::{TextLine, Typeface};
use super::painter::{A4_HEIGHT, A4_WIDTH, FONT_NAME, Needs, Painter, opacity_name};
use super::subset;
use crate::basics::Language;
use crate::report::wording::say;
use crate::results::PROGRAM;

/// A bookmark in the whole file.
struct OutlineEntry {
    title: String,
    page: Ref,
    top: f64,
}

struct Binder {
    pdf: Pdf,
    next: Ref,
    tree: Ref,
    pages: Vec<Ref>,
    /// The index of each booklet's first page.
    starts: Vec<usize>,
    needs: Needs,
    outline: Vec<OutlineEntry>,
    language: Language,
}

/// The first booklet names the file, and has a bookmark for each chapter. Each of the others has one.
pub(super) fn bind(booklets: Vec<Booklet>, language: Language) -> Vec<u8> {
    let mut next = Ref::new(1);
    let [catalog, tree, information] = [(); 3].map(|()| next.bump());
    let mut pages = Vec::new();
    let mut starts = Vec::new();
    for booklet in &booklets {
        starts.push(pages.len());
        pages.extend(booklet.pages.iter().map(|_| next.bump()));
    }
    let mut pdf = Pdf::new();
    pdf.document_info(information).title(TextStr(&booklets[0].title)).producer(TextStr(PROGRAM));
    let mut binder = Binder {
        pdf,
        next,
        tree,
        pages,
        starts,
        needs: Needs::default(),
        outline: Vec::new(),
        language,
    };
    for (index, booklet) in booklets.into_iter().enumerate() {
        binder.add(index, booklet);
    }
    binder.write_tree();
    let outline = binder.write_outline();
    binder
        .pdf
        .catalog(catalog)
        .pages(tree)
        .outlines(outline)
        .page_mode(PageMode::UseOutlines)
        .lang(TextStr(language.tag()));
    binder.pdf.finish()
}

impl Binder {
    fn stream(&mut self, compressed: &[u8]) -> Ref {
        let id = self.next.bump();
        self.pdf.stream(id, compressed).filter(Filter::FlateDecode);
        id
    }

    fn add(&mut self, index: usize, booklet: Booklet) {
        let start = self.starts[index];
        for (page, content) in booklet.pages.iter().enumerate() {
            let contents = [self.stream(content), self.page_number(start + page)];
            let on_page = booklet.links.iter().filter(|link| link.page == page);
            let links: Vec<Ref> = on_page.map(|link| self.link(link)).collect();
            self.pdf
                .page(self.pages[start + page])
                .parent(self.tree)
                .contents_array(contents)
                .annotations(links);
        }
        if index == 0 {
            let chapters = booklet.bookmarks.into_iter();
            self.outline.extend(chapters.map(|mark| OutlineEntry {
                title: mark.title,
                page: self.pages[mark.page],
                top: mark.top,
            }));
        } else {
            self.outline.push(OutlineEntry {
                title: booklet.title,
                page: self.pages[start],
                top: 0.0,
            });
        }
        self.needs.add(booklet.needs);
    }

    fn page_number(&mut self, index: usize) -> Ref {
        let text = say!(
            "Page {page} of {count}",
            "Лист {page} из {count}",
            page = index + 1,
            count = self.pages.len()
        );
        let line = TextLine::new(text.in_language(self.language), Typeface::plain(7.5));
        let [right, top] = PAGE_NUMBER_END;
        let mut painter = Painter::new();
        line.draw(&mut painter, [right - line.width(), top]);
        let content = painter.finish(&mut self.needs);
        self.stream(&content)
    }

    fn link(&mut self, link: &PageLink) -> Ref {
        let id = self.next.bump();
        let [left, bottom, right, top] =
            [LEFT, A4_HEIGHT - link.bottom, LEFT + WIDTH, A4_HEIGHT - link.top]
                .map(|edge| edge as f32);
        let mut annotation = self.pdf.annotation(id);
        annotation
            .subtype(AnnotationType::Link)
            .rect(Rect::new(left, bottom, right, top))
            .border(0.0, 0.0, 0.0, None);
        let target = self.pages[self.starts[link.booklet]];
        annotation.action().action_type(ActionType::GoTo).destination().page(target).xyz(
            0.0,
            A4_HEIGHT as f32,
            None,
        );
        id
    }

    /// Every page inherits its size and its resources from the tree.
    fn write_tree(&mut self) {
        let font = subset::embed(&mut self.pdf, &mut self.next, &self.needs.glyphs);
        let mut states = Vec::new();
        for &percent in &self.needs.opacities {
            let id = self.next.bump();
            let alpha = f32::from(percent) / 100.0;
            self.pdf.ext_graphics(id).non_stroking_alpha(alpha).stroking_alpha(alpha);
            states.push((opacity_name(percent), id));
        }
        let mut tree = self.pdf.pages(self.tree);
        tree.kids(self.pages.iter().copied()).count(self.pages.len() as i32).media_box(Rect::new(
            0.0,
            0.0,
            A4_WIDTH as f32,
            A4_HEIGHT as f32,
        ));
        let mut resources = tree.resources();
        resources.fonts().pair(FONT_NAME, font);
        resources
            .ext_g_states()
            .pairs(states.iter().map(|(name, id)| (Name(name.as_bytes()), *id)));
        resources.finish();
    }

    fn write_outline(&mut self) -> Ref {
        let root = self.next.bump();
        let ids: Vec<Ref> = self.outline.iter().map(|_| self.next.bump()).collect();
        for (index, entry) in self.outline.iter().enumerate() {
            let mut item = self.pdf.outline_item(ids[index]);
            item.title(TextStr(&entry.title)).parent(root);
            if index > 0 {
                item.prev(ids[index - 1]);
            }
            if let Some(&next) = ids.get(index + 1) {
                item.next(next);
            }
            item.dest().page(entry.page).xyz(0.0, (A4_HEIGHT - entry.top) as f32, None);
        }
        let mut outline = self.pdf.outline(root);
        if let Some((&first, &last)) = ids.first().zip(ids.last()) {
            outline.first(first).last(last).count(ids.len() as i32);
        }
        root
    }
}
