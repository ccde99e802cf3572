//! The general arrangement of a beam. Heights in its panel are about pixels, up from the soffit.

use super::dimensions::{BEAM_PIXELS, DimensionChain, metres};
use super::symbols;
use crate::analysis::member::Member;
use crate::basics::{Extent, Position};
use crate::beam::Support;
use crate::codes::Stirrups;
use crate::model::{Reinforced, Stressing, Stretch};
use crate::report::numbers::short;
use crate::report::parts::along::along;
use crate::report::parts::captions;
use crate::report::plot::{Colour, Figure, Panel, Stroke, Swatch};
use crate::report::wording::{Wording, say};

/// The depth of the deepest section, and of one without a shape.
const DEEPEST: f64 = 130.0;
const SHAPELESS: f64 = 30.0;
/// The height of a row of dimensions, and that of the supports.
const ROW: f64 = 48.0;
const SUPPORTS: f64 = 58.0;
/// Stirrups that would be closer than this on the page are thinned out, all alike.
const CLOSEST_STIRRUPS: f64 = 7.0;

/// A length of the beam, and what it is made with.
struct NamedLength {
    over: Extent,
    name: Wording,
}

/// The beam with the scale of its heights.
#[derive(Clone, Copy)]
struct SideView<'a> {
    member: Member<'a>,
    pixels_per_metre: f64,
}

/// The beam with its supports, spans, sections and steel, and without loads or results.
pub(crate) fn arrangement(member: Member) -> Figure {
    let beam = member.model;
    let layout = &beam.layout;
    let heights = beam.zones().filter_map(|zone| member.sections[zone.section].height());
    let deepest = heights.reduce(f64::max);
    let view = SideView { member, pixels_per_metre: DEEPEST / deepest.unwrap_or(1.0) };
    let depth = if deepest.is_some() { DEEPEST } else { SHAPELESS };
    let rows_below = if beam.stirrups.is_empty() { 1.0 } else { 2.0 };
    let lowest = -SUPPORTS - rows_below * ROW;
    let highest = depth + ROW + 10.0;
    let row = |foot: f64| DimensionChain { layout, line: foot + 10.0, text: foot + 30.0 };

    let mut panel = Panel::sketch([lowest, highest]);
    beam.zones().for_each(|zone| view.draw_concrete(&mut panel, zone));
    view.draw_stirrups(&mut panel);
    beam.zones().for_each(|zone| view.draw_bars(&mut panel, zone));
    view.draw_tendons(&mut panel);
    view.draw_supports(&mut panel);

    let zones = beam
        .zones()
        .map(|zone| NamedLength { over: zone.over, name: captions::section(member, zone.section) });
    draw_row(
        &mut panel,
        row(depth + 8.0),
        zones.collect(),
        [Colour::INK, Colour::ORANGE, Colour::GREY],
    );
    let stirrups =
        beam.stirrups.iter().map(|set| NamedLength { over: set.over, name: worded(set) });
    draw_row(
        &mut panel,
        row(lowest + ROW),
        stirrups.collect(),
        [Colour::GREEN, Colour::RED, Colour::BLUE],
    );
    row(lowest).draw_spans(&mut panel);

    const LEGEND: f64 = 40.0;
    along(
        layout,
        Wording::default(),
        Wording::default(),
        vec![panel.with_height(highest - lowest + LEGEND)],
    )
}

fn worded(stirrups: &Stirrups) -> Wording {
    let legs = stirrups.legs;
    let diameter = short(1e3 * stirrups.diameter());
    let spacing = short(1e3 * stirrups.spacing);
    say!(
        "{legs} {noun} Ø{diameter} at {spacing}",
        "{noun} {legs}Ø{diameter} шаг {spacing}",
        legs,
        noun = if stirrups.legs == 1 {
            say!("leg", "хомуты")
        } else {
            say!("legs", "хомуты")
        },
        diameter,
        spacing
    )
}

/// Dimensions each length and names it: in place or, if that is too short, by its colour in the legend.
fn draw_row(
    panel: &mut Panel,
    chain: DimensionChain,
    mut lengths: Vec<NamedLength>,
    colours: [Colour; 3],
) {
    lengths.dedup_by(|next, kept| {
        let continues =
            next.name == kept.name && next.over.from - kept.over.to <= chain.layout.tolerance;
        if continues {
            kept.over.to = next.over.to;
        }
        continues
    });
    let mut in_legend: Vec<&Wording> = Vec::new();
    for NamedLength { over, name } in &lengths {
        if chain.fitting(*over, [name.clone()]).is_none() && !in_legend.contains(&name) {
            in_legend.push(name);
        }
    }
    for NamedLength { over, name } in &lengths {
        let length = metres(over.length());
        let full = say!("{name}, {length}", "{name}; {length}", name, length);
        let key =
            in_legend.iter().position(|other| *other == name).and_then(|rank| key(rank, colours));
        let is_whole_beam = *over == chain.layout.extent();
        let texts =
            if is_whole_beam { vec![name.clone()] } else { vec![full, name.clone(), length] };
        chain.draw_line(panel, *over, key.unwrap_or(Stroke::thin(Colour::GREY)));
        if let Some(text) = chain.fitting(*over, texts) {
            chain.write(panel, *over, text, key.map_or(Colour::INK, |stroke| stroke.colour));
        }
        if let Some(stroke) = key {
            panel.legend(name.clone(), stroke);
        }
    }
}

/// A stroke that tells one name in the legend from the others, while there are any left.
fn key(rank: usize, colours: [Colour; 3]) -> Option<Stroke> {
    let stroke = Stroke { width: 7.0, ..Stroke::solid(colours[rank % colours.len()]) };
    (rank < 2 * colours.len()).then_some(Stroke { dashed: rank >= colours.len(), ..stroke })
}

impl SideView<'_> {
    fn depth_at(self, x: f64) -> f64 {
        let section = self.member.reinforced_at(Position::right_of(x));
        section.map_or(SHAPELESS, |section| self.pixels_per_metre * section.service.height())
    }

    fn draw_concrete(self, panel: &mut Panel, zone: Stretch) {
        let Extent { from, to } = zone.over;
        let top = self.depth_at(zone.over.middle());
        let outline = vec![[from, 0.0], [to, 0.0], [to, top], [from, top], [from, 0.0]];
        panel.fill(outline.clone(), Colour::CONCRETE);
        let section = self.member.sections[zone.section].reinforced();
        if let Some(composite) = section.and_then(|section| section.composite.as_ref()) {
            let joint = top - self.pixels_per_metre * composite.topping.thickness;
            let colour = Colour::ORANGE.with_opacity(0.45);
            panel.fill(vec![[from, joint], [to, joint], [to, top], [from, top]], colour);
            panel.explain(say!("topping", "монолитный слой"), Swatch::Patch(colour));
        }
        panel.line(outline, Stroke::thin(Colour::GREY), Wording::default());
    }

    /// The heights of a section's bars, less those that the page cannot tell apart.
    fn bar_levels(self, section: &Reinforced) -> Vec<f64> {
        let [[_, soffit], _] = section.shape.bounds();
        let centres = section.bars.iter().flat_map(|row| &row.centres);
        let mut levels: Vec<f64> =
            centres.map(|[_, z]| self.pixels_per_metre * (z - soffit)).collect();
        levels.sort_by(f64::total_cmp);
        levels.dedup_by(|next, kept| *next - *kept < 2.0);
        levels
    }

    fn draw_bars(self, panel: &mut Panel, zone: Stretch) {
        let Some(section) = self.member.sections[zone.section].reinforced() else { return };
        for level in self.bar_levels(section) {
            let line = zone.over.ends().map(|x| [x, level]);
            panel.line(line, Stroke::solid(Colour::BLUE), say!("bars", "продольная арматура"));
        }
    }

    fn draw_stirrups(self, panel: &mut Panel) {
        let beam = self.member.model;
        let closest = beam.stirrups.iter().map(|set| set.spacing).fold(f64::MAX, f64::min);
        let stride =
            (CLOSEST_STIRRUPS / BEAM_PIXELS * beam.layout.length() / closest).ceil().max(1.0);
        let name = match stride > 1.0 {
            true => {
                say!("stirrups (1 in {stride} drawn)", "хомуты (показан 1 из {stride})", stride)
            }
            false => say!("stirrups", "хомуты"),
        };
        for set in &beam.stirrups {
            let count = (set.over.length() / (stride * set.spacing)).round().max(1.0);
            for index in 0..count as usize {
                let x = set.over.from + (index as f64 + 0.5) / count * set.over.length();
                let depth = self.depth_at(x);
                let stroke = Stroke { width: 1.2, ..Stroke::thin(Colour::GREEN) };
                panel.line([[x, 0.05 * depth], [x, 0.95 * depth]], stroke, name.clone());
            }
        }
    }

    fn draw_tendons(self, panel: &mut Panel) {
        for tendon in &self.member.model.tendons {
            let edges = self.member.slices.iter().flat_map(|slice| slice.over.ends());
            let points: Vec<_> = edges
                .filter_map(|x| Some([x, self.pixels_per_metre * tendon.path.height(x)?]))
                .collect();
            let bonded = match &tendon.stressing {
                Stressing::Bed(bed) => Extent::new(bed.bonded.from - 1e-9, bed.bonded.to + 1e-9),
                _ => tendon.path.extent(),
            };
            let held: Vec<_> =
                points.iter().copied().filter(|&[x, _]| bonded.contains(x)).collect();
            if held.len() < points.len() {
                panel.line(points, Stroke::dashed(Colour::RED), say!("debonded", "без сцепления"));
            }
            panel.line(held, Stroke::solid(Colour::RED), say!("tendons", "напрягаемая арматура"));
        }
    }

    /// The supports, which touch the soffit, and the hinges.
    fn draw_supports(self, panel: &mut Panel) {
        let layout = &self.member.model.layout;
        let level = |support: Support| if support == Support::FIXED { -16.0 } else { 3.0 };
        symbols::draw_supports(panel, layout, level);
        for &x in &layout.hinges {
            symbols::draw_hinge(panel, [x, self.depth_at(x) / 2.0]);
        }
    }
}
