//! Dimension lines along a beam, with as much text as there is room for.

use crate::basics::{Extent, trim};
use crate::beam::Layout;
use crate::report::plot::{Anchor, Colour, Panel, Stroke, paragraph_size};
use crate::report::wording::{Wording, say};

/// The length of a beam on the page, in pixels.
pub(super) const BEAM_PIXELS: f64 = 1330.0;
/// The least gap between two texts, in pixels.
const TEXT_GAP: f64 = 10.0;

/// The length of beam that a text covers in the language that needs most, with its gap.
pub(super) fn room_for(text: &Wording, layout: &Layout) -> f64 {
    let [width, _] = paragraph_size(text, f64::INFINITY);
    (width + TEXT_GAP) / BEAM_PIXELS * layout.length()
}

pub(super) fn metres(length: f64) -> Wording {
    say!("{length} m", "{length} м", length = trim(length))
}

/// A row of dimensions, by the heights of its line and of its text in their panel.
#[derive(Clone, Copy)]
pub(super) struct DimensionChain<'a> {
    pub layout: &'a Layout,
    pub line: f64,
    pub text: f64,
}

impl DimensionChain<'_> {
    pub(super) fn draw_line(self, panel: &mut Panel, over: Extent, stroke: Stroke) {
        panel.line(over.ends().map(|x| [x, self.line]), stroke, Wording::default());
        for x in over.ends() {
            panel.glyph([x, self.line], vec![[0.0, -7.0], [0.0, 7.0]], Colour::GREY);
        }
    }

    /// The first of some texts that fits over a length.
    pub(super) fn fitting(
        self,
        over: Extent,
        texts: impl IntoIterator<Item = Wording>,
    ) -> Option<Wording> {
        texts.into_iter().find(|text| room_for(text, self.layout) <= over.length())
    }

    pub(super) fn write(self, panel: &mut Panel, over: Extent, text: Wording, colour: Colour) {
        panel.text([over.middle(), self.text], text, Anchor::Centre, colour);
    }

    /// The spans. Equal ones that are too short for a text each share one.
    pub(super) fn draw_spans(self, panel: &mut Panel) {
        let spans: Vec<Extent> = self.layout.spans().collect();
        for &span in &spans {
            self.draw_line(panel, span, Stroke::thin(Colour::GREY));
        }
        for run in spans.chunk_by(|a, b| trim(a.length()) == trim(b.length())) {
            let length = metres(run[0].length());
            if self.fitting(run[0], [length.clone()]).is_some() {
                run.iter().for_each(|&span| self.write(panel, span, length.clone(), Colour::INK));
                continue;
            }
            let whole = self.with_margins(Extent::new(run[0].from, run[run.len() - 1].to));
            let texts = match run.len() {
                1 => vec![length, say!(alike "{length}", length = trim(run[0].length()))],
                count => vec![say!(alike "{count} × {length}", count, length)],
            };
            if let Some(text) = self.fitting(whole, texts) {
                self.write(panel, whole, text, Colour::INK);
            }
        }
    }

    /// The text of a short overhang may stand out past the end of the beam.
    fn with_margins(self, over: Extent) -> Extent {
        let length = self.layout.length();
        let margin = 0.025 * length;
        Extent::new(
            if over.from == 0.0 { -margin } else { over.from },
            if over.to == length { length + margin } else { over.to },
        )
    }
}
