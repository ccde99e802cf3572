//! The column of notes beside a section, each with a leader to what it names.

use super::paper::{Claim, Projection, parted};
use crate::basics::Extent;
use crate::report::plot::{Anchor, Colour, Panel, Stroke, paragraph_size};
use crate::report::wording::{Wording, say};
use crate::section::Point;

/// The pixels from the section to the notes.
const LEADER_ROOM: f64 = 44.0;
/// The pixels between one note and the next.
const NOTE_GAP: f64 = 7.0;

pub(super) struct SectionCallout {
    pub text: Wording,
    pub target: Point,
    pub colour: Colour,
}

pub(super) struct CalloutColumn {
    /// From the top down.
    callouts: Vec<SectionCallout>,
    /// Says how many had no room, if any.
    remainder: Option<Wording>,
    /// The width in pixels at which a note is broken into lines.
    room: f64,
}

impl CalloutColumn {
    /// Keeps the first of the callouts, as many as fit a height in pixels.
    pub(super) fn new(mut callouts: Vec<SectionCallout>, room: f64, tallest: f64) -> Self {
        let mut height = 0.0;
        let fitting = callouts.iter().take_while(|callout| {
            height += pitch(&callout.text, room);
            height <= tallest
        });
        let kept = fitting.count();
        let count = callouts.len() - kept;
        let remainder = (count > 0).then(|| say!("and {count} more", "и ещё {count}", count));
        callouts.truncate(kept);
        callouts.sort_by(|a, b| b.target[1].total_cmp(&a.target[1]));
        Self { callouts, remainder, room }
    }

    fn texts(&self) -> impl Iterator<Item = &Wording> {
        self.callouts.iter().map(|callout| &callout.text).chain(&self.remainder)
    }

    /// In pixels, with the leaders.
    pub(super) fn width(&self) -> f64 {
        let widths = self.texts().map(|text| LEADER_ROOM + paragraph_size(text, self.room)[0]);
        widths.fold(0.0, f64::max)
    }

    pub(super) fn height(&self) -> f64 {
        self.texts().map(|text| pitch(text, self.room)).sum()
    }

    /// Draws it to the right of the pixel `edge`, within a range of pixels down the paper.
    pub(super) fn draw(&self, panel: &mut Panel, projection: Projection, edge: f64, range: Extent) {
        let levels = self.callouts.iter().map(|callout| projection.pixel(callout.target)[1]);
        let claims: Vec<Claim> = levels
            .chain([range.to])
            .zip(self.texts())
            .map(|(middle, text)| Claim { middle, length: pitch(text, self.room) })
            .collect();
        let middles = parted(&claims, range);
        let left = edge + LEADER_ROOM;
        for (SectionCallout { text, target, colour }, &y) in self.callouts.iter().zip(&middles) {
            let start = projection.pixel(*target);
            let leader = [start, [edge + 8.0, start[1]], [left - 14.0, y], [left - 6.0, y]];
            panel.line(leader, Stroke { width: 1.0, ..Stroke::thin(*colour) }, Wording::default());
            panel.paragraph([left, y], text.clone(), Anchor::Left, *colour, self.room);
        }
        if let (Some(text), Some(&y)) = (&self.remainder, middles.last()) {
            panel.paragraph([left, y], text.clone(), Anchor::Left, Colour::GREY, self.room);
        }
    }
}

/// The height in pixels that a note takes.
fn pitch(text: &Wording, room: f64) -> f64 {
    paragraph_size(text, room)[1] + NOTE_GAP
}
