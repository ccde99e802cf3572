//! The bars of a described member, drawn out above and below its elevation. Heights in its panel are
//! about pixels, up from the soffit.

use super::dimensions::{DimensionChain, room_for};
use super::symbols;
use crate::basics::{Extent, Side};
use crate::beam::Layout;
use crate::design::cutting::{BarRole, CutBars};
use crate::model::described::Description;
use crate::report::numbers::short;
use crate::report::plot::{Anchor, Colour, Panel, StackedPanel, Stroke};
use crate::report::wording::{Wording, say};
use crate::results::ScheduledBars;

/// The depth of the member, and the height of a row of bars or of dimensions.
const DEPTH: f64 = 70.0;
const ROW: f64 = 50.0;
const SUPPORTS: f64 = 50.0;
const LEG: f64 = 14.0;
const LEGEND: f64 = 40.0;
/// The share of the member's length by which a label may stand out past its ends.
const MARGIN: f64 = 0.025;

/// Some bars in a row of their own face.
struct DrawnBars<'a> {
    bars: &'a CutBars,
    label: Wording,
    label_x: f64,
    /// With the label.
    covers: Extent,
    /// Counted from the member outwards.
    row: usize,
}

/// `marks` has a row for each of `bars`.
pub(crate) fn panel(
    member: &Description,
    layout: &Layout,
    bars: &[CutBars],
    marks: &[ScheduledBars],
) -> StackedPanel {
    let in_rows = |roles: &[BarRole]| {
        let of_role =
            |role: BarRole| bars.iter().zip(marks).filter(move |(bars, _)| bars.role == role);
        let mut drawn: Vec<DrawnBars> = Vec::new();
        for (bars, scheduled) in roles.iter().copied().flat_map(of_role) {
            let mut next = DrawnBars::new(bars, label(member, bars, scheduled.mark), layout);
            while drawn.iter().any(|other| {
                other.row == next.row && other.covers.overlap(next.covers).length() > 0.0
            }) {
                next.row += 1;
            }
            drawn.push(next);
        }
        drawn
    };
    let above = in_rows(&[BarRole::Hanger, BarRole::Top]);
    let below = in_rows(&[BarRole::Bottom]);
    let height =
        |drawn: &[DrawnBars]| ROW * drawn.iter().map(|bars| bars.row + 1).max().unwrap_or(0) as f64;
    let dimension_rows = if member.stirrups.is_empty() { 1.0 } else { 2.0 };
    let lowest = -SUPPORTS - height(&below) - dimension_rows * ROW - 10.0;
    let highest = DEPTH + height(&above) + 20.0;

    let mut panel = Panel::sketch([lowest, highest]);
    let Extent { from, to } = member.bearings.concrete().overlap(with_margins(layout));
    let outline = vec![[from, 0.0], [to, 0.0], [to, DEPTH], [from, DEPTH], [from, 0.0]];
    panel.fill(outline.clone(), Colour::CONCRETE);
    panel.line(outline, Stroke::thin(Colour::GREY), Wording::default());
    symbols::draw_supports(&mut panel, layout, |_| 3.0);
    for drawn in &above {
        drawn.draw(&mut panel, layout, DEPTH + ROW * drawn.row as f64 + 24.0);
    }
    for drawn in &below {
        drawn.draw(&mut panel, layout, -SUPPORTS - ROW * (drawn.row + 1) as f64 + 8.0);
    }
    let chain = |foot: f64| DimensionChain { layout, line: foot + 10.0, text: foot + 30.0 };
    draw_stirrups(&mut panel, member, chain(lowest + ROW));
    chain(lowest).draw_spans(&mut panel);
    panel.with_height(highest - lowest + LEGEND)
}

fn with_margins(layout: &Layout) -> Extent {
    Extent::new(-MARGIN * layout.length(), (1.0 + MARGIN) * layout.length())
}

fn label(member: &Description, bars: &CutBars, mark: usize) -> Wording {
    let sign = member.section.rules().bar_sign().to_string();
    let diameter = short(1e3 * bars.diameter);
    let size = match bars.spacing {
        Some(spacing) => say!(
            "{sign}{diameter}@{spacing}",
            "{sign}{diameter} шаг {spacing}",
            sign,
            diameter,
            spacing = short(1e3 * spacing)
        ),
        None => say!(alike "{count}{sign}{diameter}", count = short(bars.number), sign, diameter),
    };
    say!(alike "({mark}) {size}, L = {length}", mark, size, length = short(1e3 * bars.length))
}

impl<'a> DrawnBars<'a> {
    fn new(bars: &'a CutBars, label: Wording, layout: &Layout) -> Self {
        let page = with_margins(layout);
        let half = room_for(&label, layout) / 2.0;
        let label_x = bars.over.middle().min(page.to - half).max(page.from + half);
        let gap = 0.005 * layout.length();
        let covers = Extent::new(
            (bars.over.from - gap).min(label_x - half),
            (bars.over.to + gap).max(label_x + half),
        );
        Self { bars, label, label_x, covers, row: 0 }
    }

    fn draw(&self, panel: &mut Panel, layout: &Layout, level: f64) {
        let (colour, name, turn) = match self.bars.role {
            BarRole::Bottom => (Colour::BLUE, say!("bottom bars", "нижние стержни"), LEG),
            BarRole::Top => (Colour::RED, say!("top bars", "верхние стержни"), -LEG),
            _ => (Colour::ORANGE, say!("hangers", "монтажные стержни"), -LEG),
        };
        let over = self.bars.over.overlap(with_margins(layout));
        let tip =
            |side: Side| (self.bars.legs[side] > 0.0).then_some([side.end_of(over), level + turn]);
        let line = tip(Side::Left)
            .into_iter()
            .chain(over.ends().map(|x| [x, level]))
            .chain(tip(Side::Right));
        panel.line(line, Stroke::solid(colour), name);
        panel.text([self.label_x, level + 18.0], self.label.clone(), Anchor::Centre, colour);
    }
}

/// Each zone is hatched at about its spacing, and named where there is room.
fn draw_stirrups(panel: &mut Panel, member: &Description, chain: DimensionChain) {
    const MOST_DRAWN: f64 = 190.0;
    let sign = member.section.rules().bar_sign().to_string();
    let closest = member.stirrups.iter().map(|zone| zone.spacing).fold(f64::MAX, f64::min);
    let stride = (chain.layout.length() / closest / MOST_DRAWN).max(1.0);
    for zone in &member.stirrups {
        let count = (zone.over.length() / (stride * zone.spacing)).round().max(1.0);
        for index in 0..count as usize {
            let x = zone.over.from + (index as f64 + 0.5) / count * zone.over.length();
            let stroke = Stroke { width: 1.2, ..Stroke::thin(Colour::GREEN) };
            panel.line([[x, 0.07 * DEPTH], [x, 0.93 * DEPTH]], stroke, say!("stirrups", "хомуты"));
        }
        let legs = if zone.legs == 2 { String::new() } else { zone.legs.to_string() };
        let spacing = short(1e3 * zone.spacing);
        let name = say!(
            "{legs}{sign}{diameter}@{spacing}",
            "{legs}{sign}{diameter} шаг {spacing}",
            legs,
            sign,
            diameter = short(1e3 * zone.diameter),
            spacing
        );
        chain.draw_line(panel, zone.over, Stroke::thin(Colour::GREEN));
        if let Some(text) = chain.fitting(zone.over, [name, say!(alike "@{spacing}", spacing)]) {
            chain.write(panel, zone.over, text, Colour::GREEN);
        }
    }
}
