//! Embeds the glyphs that a file uses.

use std::collections::BTreeMap;

use pdf_writer::types::{CidFontType, FontFlags, SystemInfo, UnicodeCmap};
use pdf_writer::{Filter, Finish, Name, Pdf, Rect, Ref, Str};
use subsetter::GlyphRemapper;
use ttf_parser::GlyphId;

use super::painter::deflated;
use crate::report::plot::font::{CAP_HEIGHT, FONT, advance};

const BASE_FONT: Name = Name(b"FERROS+DejaVuSans");
const IDENTITY: SystemInfo =
    SystemInfo { registry: Str(b"Adobe"), ordering: Str(b"Identity"), supplement: 0 };

/// Returns the font. Pages name glyphs by their numbers in the whole font, so that each can be
/// written without knowing the others; a map leads from those to the subset.
pub(super) fn embed(pdf: &mut Pdf, next: &mut Ref, glyphs: &BTreeMap<u16, char>) -> Ref {
    let [font, descendant, descriptor, to_unicode, to_subset, program] =
        [(); 6].map(|()| next.bump());
    pdf.type0_font(font)
        .base_font(BASE_FONT)
        .encoding_predefined(Name(b"Identity-H"))
        .descendant_font(descendant)
        .to_unicode(to_unicode);

    let mut cid_font = pdf.cid_font(descendant);
    cid_font
        .subtype(CidFontType::Type2)
        .base_font(BASE_FONT)
        .system_info(IDENTITY)
        .font_descriptor(descriptor)
        .cid_to_gid_map_stream(to_subset);
    let mut widths = cid_font.widths();
    for &glyph in glyphs.keys() {
        widths.consecutive(glyph, [(1e3 * advance(GlyphId(glyph))) as f32]);
    }
    widths.finish();
    cid_font.finish();

    let thousandths = |units: i16| 1e3 * f32::from(units) / f32::from(FONT.units_per_em());
    let bounds = FONT.global_bounding_box();
    let [left, bottom, right, top] =
        [bounds.x_min, bounds.y_min, bounds.x_max, bounds.y_max].map(thousandths);
    pdf.font_descriptor(descriptor)
        .name(BASE_FONT)
        .flags(FontFlags::SYMBOLIC)
        .bbox(Rect::new(left, bottom, right, top))
        .italic_angle(0.0)
        .ascent(thousandths(FONT.ascender()))
        .descent(thousandths(FONT.descender()))
        .cap_height(1e3 * CAP_HEIGHT as f32)
        .stem_v(90.0)
        .font_file2(program);

    let mut characters = UnicodeCmap::<u16>::new(Name(b"Custom"), IDENTITY);
    let mut remapper = GlyphRemapper::new();
    let mut numbers = vec![[0; 2]; glyphs.keys().last().map_or(1, |&last| usize::from(last) + 1)];
    for (&glyph, &character) in glyphs {
        characters.pair(glyph, character);
        numbers[usize::from(glyph)] = remapper.remap(glyph).to_be_bytes();
    }
    let subset =
        subsetter::subset(FONT.raw_face().data, 0, &remapper).expect("the embedded font is valid");
    pdf.cmap(to_unicode, &deflated(&characters.finish())).filter(Filter::FlateDecode);
    pdf.stream(to_subset, &deflated(numbers.as_flattened())).filter(Filter::FlateDecode);
    pdf.stream(program, &deflated(&subset))
        .filter(Filter::FlateDecode)
        .pair(Name(b"Length1"), subset.len() as i32);
    font
}
