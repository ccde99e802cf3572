//! A value over the plan of a deck, as bands of colour between its contours.

use std::collections::BTreeMap;

use crate::analysis::deck::DeckField;
use crate::basics::Bounds;
use crate::deck::DeckPlan;
use crate::report::numbers::short;
use crate::report::plot::{Colour, Panel, Swatch, Xy, round_factor};
use crate::report::wording::say;

/// A field has from this many bands to two and a half times as many.
const FEWEST_BANDS: f64 = 5.0;
/// What lies within this share of a band of its edge needs no band of its own.
const SLIVER: f64 = 0.02;

/// A point of the field by its column and row. The field is framed by points below every level.
type FieldPoint = [isize; 2];
/// From a point above a level to its neighbour below it.
type LevelCrossing = [FieldPoint; 2];

/// A closed contour, and the band that lies just inside it.
struct Contour {
    corners: Vec<Xy>,
    area: f64,
    band: isize,
}

/// Paints a field, times a `scale`, and explains its colours. Band n holds the values from n steps
/// to n + 1.
pub(super) fn paint(panel: &mut Panel, plan: &DeckPlan, field: &DeckField, scale: f64) {
    let range = Bounds::of(field.values.iter().flatten().map(|value| scale * value));
    let step = round_factor((range.greatest - range.least).max(1e-9) / FEWEST_BANDS);
    let lowest = (range.least / step + SLIVER).floor() as isize;
    let highest = ((range.greatest / step - SLIVER).floor() as isize).max(lowest);
    let mut contours: Vec<Contour> = (lowest..=highest)
        .flat_map(|band| {
            let level = if band == lowest { f64::MIN } else { band as f64 * step / scale };
            trace(plan, field, level, band)
        })
        .collect();
    // Contours do not cross, so painting the larger first leaves each band in its own colour.
    contours.sort_by(|a, b| b.area.total_cmp(&a.area));
    let deepest = (highest + 1).max(-lowest);
    for contour in contours {
        panel.fill(contour.corners, colour(contour.band, deepest));
    }
    for band in lowest..=highest {
        let [from, to] = [band, band + 1].map(|edge| short(edge as f64 * step));
        panel.explain(say!(alike "{from}…{to}", from, to), Swatch::Patch(colour(band, deepest)));
    }
}

/// Blue above zero and orange below, the stronger the further from it. Lines stay legible on all.
fn colour(band: isize, deepest: isize) -> Colour {
    let full = if band < 0 { Colour::ORANGE } else { Colour::BLUE };
    let strength = 0.08 + 0.67 * (band as f64 + 0.5).abs() / deepest as f64;
    let rgb = full.rgb.map(|part| (255.0 - strength * f64::from(255 - part)) as u8);
    Colour { rgb, ..full }
}

/// The contours of one level, by marching squares. Each keeps the higher values on its left, so one
/// that runs clockwise is the edge of a hollow.
fn trace(plan: &DeckPlan, field: &DeckField, level: f64, band: isize) -> Vec<Contour> {
    let value =
        |[column, row]: FieldPoint| field.values.get(row as usize)?.get(column as usize).copied();
    let is_above = |point: FieldPoint| value(point).is_some_and(|value| value >= level);
    let mut next: BTreeMap<LevelCrossing, LevelCrossing> = BTreeMap::new();
    for row in -1..field.across.len() as isize {
        for column in -1..field.along.len() as isize {
            let corners =
                [[column, row], [column + 1, row], [column + 1, row + 1], [column, row + 1]];
            let corner = |index: usize| corners[index % 4];
            let leaves = |&index: &usize| is_above(corner(index)) && !is_above(corner(index + 1));
            for from in (0..4).filter(leaves) {
                let back =
                    (from + 2..from + 5).find(|&index| is_above(corner(index))).unwrap_or(from);
                next.insert([corner(from), corner(from + 1)], [corner(back), corner(back - 1)]);
            }
        }
    }
    let place = |[column, row]: FieldPoint| {
        let y = field.across[row as usize];
        [plan.abscissa(field.along[column as usize], y), y]
    };
    let point = |[above, below]: LevelCrossing| match value(above).zip(value(below)) {
        Some((high, low)) => {
            let share = (high - level) / (high - low);
            [0, 1].map(|axis| (1.0 - share) * place(above)[axis] + share * place(below)[axis])
        }
        None => place(above),
    };
    let mut contours = Vec::new();
    while let Some((first, mut crossing)) = next.pop_first() {
        let mut corners = vec![point(first)];
        while let Some(after) = next.remove(&crossing) {
            corners.push(point(crossing));
            crossing = after;
        }
        corners.push(corners[0]);
        let area: f64 =
            corners.array_windows().map(|[a, b]| (a[0] * b[1] - b[0] * a[1]) / 2.0).sum();
        contours.push(Contour { corners, area: area.abs(), band: band - isize::from(area < 0.0) });
    }
    contours
}
