//! The embedded font, which makes text the same on every machine.

use std::ops::RangeInclusive;
use std::sync::LazyLock;

use ttf_parser::{Face, GlyphId};

/// Digits and capitals are this share of the size tall.
pub(crate) const CAP_HEIGHT: f64 = 0.73;

/// Looking up a glyph is slow, and nearly all text is in the alphabets up to Cyrillic.
const COMMON: RangeInclusive<char> = '\0'..='ё';

/// Asked for once, since each call would embed another copy.
pub(crate) static FONT: LazyLock<Face> =
    LazyLock::new(|| Face::parse(dejavu::sans::regular(), 0).expect("the embedded font is valid"));

/// A control character counts as a space.
pub(crate) fn printable(character: char) -> char {
    if character.is_control() { ' ' } else { character }
}

pub(crate) fn glyph(character: char) -> GlyphId {
    fn look_up(character: char) -> GlyphId {
        FONT.glyph_index(printable(character)).unwrap_or_default()
    }
    static GLYPHS: LazyLock<Vec<GlyphId>> = LazyLock::new(|| COMMON.map(look_up).collect());
    GLYPHS.get(character as usize).copied().unwrap_or_else(|| look_up(character))
}

/// The width of a glyph, as a share of the size.
pub(crate) fn advance(glyph: GlyphId) -> f64 {
    f64::from(FONT.glyph_hor_advance(glyph).unwrap_or(0)) / f64::from(FONT.units_per_em())
}

pub(crate) fn text_width(text: &str, size: f64) -> f64 {
    static WIDTHS: LazyLock<Vec<f64>> =
        LazyLock::new(|| COMMON.map(|character| advance(glyph(character))).collect());
    let width = |character: char| {
        WIDTHS.get(character as usize).copied().unwrap_or_else(|| advance(glyph(character)))
    };
    text.chars().map(width).sum::<f64>() * size
}
