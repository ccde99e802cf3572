//! Fills outlines, by the area of each pixel that they cover.
//!
//! An edge changes the coverage of all that lies to its right. Those changes are noted in the pixels
//! that it crosses and summed along each row, so the work goes with the length of the outline.

use tiny_skia::{Path, PathSegment, Point};

use super::band::{BAND_HEIGHT, Band, Tint};
use super::style::Colour;

/// A curve is cut into chords that miss it by at most this, in pixels.
const FLATNESS: f32 = 0.05;
/// Coverage is rounded to so many steps. More would enlarge the file, and not be seen.
const COVERAGE_STEPS: u32 = 32;
const WORD: usize = u64::BITS as usize;

/// A straight part of an outline.
pub(super) struct Edge {
    upper: Point,
    lower: Point,
    /// 1 if the outline runs down it, and -1 if up.
    sense: f32,
}

/// The edges of a path, with each of its contours closed. Level ones cover nothing, and are left out.
pub(super) fn edges(path: &Path) -> Vec<Edge> {
    let mut edges = Vec::new();
    let mut add = |from: Point, to: Point| {
        if from.y < to.y {
            edges.push(Edge { upper: from, lower: to, sense: 1.0 });
        } else if from.y > to.y {
            edges.push(Edge { upper: to, lower: from, sense: -1.0 });
        }
    };
    let mut start = Point::zero();
    let mut last = start;
    for segment in path.segments() {
        let next = match segment {
            PathSegment::MoveTo(to) => {
                add(last, start);
                start = to;
                last = to;
                to
            }
            PathSegment::QuadTo(control, to) => {
                let from = last;
                let bulge = between(from, to, 0.5).distance(control) / 2.0;
                let chords = (bulge / FLATNESS).sqrt().ceil();
                for share in (1..chords as u32).map(|chord| chord as f32 / chords) {
                    let on =
                        between(between(from, control, share), between(control, to, share), share);
                    add(last, on);
                    last = on;
                }
                to
            }
            // Circles and the ends of strokes have no cubic curves.
            PathSegment::LineTo(to) | PathSegment::CubicTo(_, _, to) => to,
            PathSegment::Close => start,
        };
        add(last, next);
        last = next;
    }
    add(last, start);
    edges
}

fn between(from: Point, to: Point, share: f32) -> Point {
    Point::from_xy(from.x + share * (to.x - from.x), from.y + share * (to.y - from.y))
}

/// Fills outlines on bands of one width.
pub(super) struct Filler {
    rows: Vec<CoverageRow>,
}

/// All zero between one outline and the next.
#[derive(Clone)]
struct CoverageRow {
    /// For each pixel, its coverage less that of the one before it.
    changes: Vec<f32>,
    /// A bit for each change that has been noted.
    noted: Vec<u64>,
    is_crossed: bool,
}

impl Filler {
    pub(super) fn new(width: usize) -> Self {
        let changes = vec![0.0; width + 2];
        let noted = vec![0; changes.len().div_ceil(WORD)];
        Self { rows: vec![CoverageRow { changes, noted, is_crossed: false }; BAND_HEIGHT] }
    }

    pub(super) fn fill(&mut self, band: &mut Band, edges: &[Edge], colour: Colour) {
        let top = band.top as f32;
        let width = band.width as f32;
        for Edge { upper, lower, sense } in edges {
            let mut y = upper.y.max(top);
            let end = lower.y.min(top + BAND_HEIGHT as f32);
            let x_at = |y: f32| {
                let share = (y - upper.y) / (lower.y - upper.y);
                (upper.x + share * (lower.x - upper.x)).clamp(0.0, width)
            };
            while y < end {
                let row = (y - top) as u32;
                let next = end.min(top + (row + 1) as f32);
                self.rows[row as usize].cross(x_at(y), x_at(next), sense * (next - y));
                y = next;
            }
        }
        let tint = Tint::new(colour);
        let rows = self.rows.iter_mut().zip(band.pixels.chunks_mut(band.width));
        for (row, pixels) in rows.filter(|(row, _)| row.is_crossed) {
            row.is_crossed = false;
            let mut coverage = 0.0;
            let mut from = 0;
            for (index, word) in row.noted.iter_mut().enumerate() {
                while *word != 0 {
                    let column = index * WORD + word.trailing_zeros() as usize;
                    *word &= *word - 1;
                    let to = column.min(pixels.len());
                    if let covered @ 1.. = in_255ths(coverage) {
                        pixels[from..to].iter_mut().for_each(|pixel| tint.lay(pixel, covered));
                    }
                    coverage += std::mem::take(&mut row.changes[column]);
                    from = to;
                }
            }
        }
    }
}

/// An outline may run either way round, or lap itself.
fn in_255ths(coverage: f32) -> u8 {
    let steps = (coverage.abs().min(1.0) * COVERAGE_STEPS as f32 + 0.5) as u32;
    (255 * steps / COVERAGE_STEPS) as u8
}

impl CoverageRow {
    /// Notes the part of an edge that lies in this row. Its `height` has the sign of its sense.
    #[inline]
    fn cross(&mut self, from: f32, to: f32, height: f32) {
        self.is_crossed = true;
        let left = from.min(to);
        let right = from.max(to);
        let first = left as u32;
        let last = right as u32;
        if first == last {
            return self.cross_pixel(first, (left + right) / 2.0, height);
        }
        let slope = height / (right - left);
        for column in first..last + 1 {
            let entry = left.max(column as f32);
            let exit = right.min((column + 1) as f32);
            self.cross_pixel(column, (entry + exit) / 2.0, slope * (exit - entry));
        }
    }

    /// The pixel gains what lies to the right of the edge's `middle`, and the next one the rest.
    #[inline]
    fn cross_pixel(&mut self, column: u32, middle: f32, height: f32) {
        let rest = height * (middle - column as f32);
        for (column, change) in [(column as usize, height - rest), (column as usize + 1, rest)] {
            self.changes[column] += change;
            self.noted[column / WORD] |= 1 << (column % WORD);
        }
    }
}

#[cfg(test)]
mod tests {
    use tiny_skia::PathBuilder;

    use super::*;

    /// The area in pixels that a path blackens on an image of 100 by 96.
    fn inked(path: &Path) -> f64 {
        let mut band = Band::new(100);
        let mut filler = Filler::new(100);
        let mut area = 0.0;
        for top in (0..96).step_by(BAND_HEIGHT) {
            band.start_at(top);
            filler.fill(&mut band, &edges(path), Colour { rgb: [0; 3], opacity: 1.0 });
            area += band.pixels.iter().map(|pixel| 1.0 - f64::from(pixel[0]) / 255.0).sum::<f64>();
        }
        area
    }

    #[test]
    fn a_shape_inks_its_area_across_bands_and_up_to_the_borders() {
        // π r², less the chords' 2/3 of the flatness along the circumference: 0.2 %.
        for (centre, share) in [([50.3, 47.6], 1.0), ([0.0, 47.6], 0.5), ([100.0, 96.0], 0.25)] {
            let circle = PathBuilder::from_circle(centre[0], centre[1], 40.0).unwrap();
            let ratio = inked(&circle) / (share * std::f64::consts::PI * 1600.0);
            assert!((ratio - 1.0).abs() < 3e-3, "{ratio}");
        }
        let mut triangle = PathBuilder::new();
        triangle.move_to(5.5, 30.2);
        triangle.line_to(5.5, 36.2);
        triangle.line_to(95.5, 33.0);
        assert!((inked(&triangle.finish().unwrap()) - 6.0 * 90.0 / 2.0).abs() < 0.5);
    }
}
