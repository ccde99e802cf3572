//! The beam with its supports and loads. Heights run from -1.15 to 1.6, with the beam's axis at 0.

mod loads;
mod symbols;

use loads::{MOST_LABELS, TOP_OF_BEAM};

use crate::analysis::member::Member;
use crate::basics::{Extent, trim};
use crate::beam::Layout;
use crate::report::numbers::shown;
use crate::report::plot::{Anchor, Colour, Panel, Stroke};
use crate::results::CheckedCase;

/// The height of the text under the supports.
const REACTION_LEVEL: f64 = -0.72;
const SECTION_COLOURS: [Colour; 4] = [Colour::INK, Colour::ORANGE, Colour::GREEN, Colour::GREY];

pub(super) fn panel(checked: CheckedCase) -> Panel {
    let member = checked.case.member;
    let response = checked.case.response;
    let layout = &member.model.layout;
    let mut panel = Panel::sketch([-1.15, 1.6]);
    if let Some(data) = &response.plot_data {
        loads::draw_line_loads(&mut panel, &data.line_loads, layout.length());
    }
    draw_zones(&mut panel, member);
    draw_supports(
        &mut panel,
        layout,
        Some(response.forces.solutions[response.governing].reactions()),
    );
    draw_cracked_zones(&mut panel, checked);
    loads::draw_other_loads(&mut panel, &response.arrangements[response.governing].loads, layout);
    if let (Some(reached), None) = (response.limits.strain, response.solution()) {
        panel.dot([reached.x, 0.0], 9.0, Colour::RED);
        let x = reached.x.clamp(0.05 * layout.length(), 0.95 * layout.length());
        panel.text([x, REACTION_LEVEL], "limit reached here", Anchor::Centre, Colour::RED);
    }
    panel
}

/// The beam itself, in a colour for each section.
fn draw_zones(panel: &mut Panel, member: Member) {
    let has_several = member.model.zones().count() > 1;
    for zone in member.model.zones() {
        let Extent { from, to } = zone.over;
        let colour = SECTION_COLOURS[zone.section % SECTION_COLOURS.len()];
        panel.fill(
            vec![[from, -TOP_OF_BEAM], [to, -TOP_OF_BEAM], [to, TOP_OF_BEAM], [from, TOP_OF_BEAM]],
            colour,
        );
        if has_several {
            panel.legend(&member.sections[zone.section].name, Stroke::solid(colour));
        }
    }
}

/// The supports with their reactions, the lengths of the spans, and the hinges.
fn draw_supports(panel: &mut Panel, layout: &Layout, reactions: Option<&[f64]>) {
    let is_labelled = layout.ends.len() <= MOST_LABELS;
    for (index, (&x, &support)) in layout.ends.iter().zip(&layout.supports).enumerate() {
        for line in symbols::support(support) {
            panel.glyph([x, 0.0], line, Colour::INK);
        }
        if let Some(reactions) = reactions.filter(|_| is_labelled && support.holds_up()) {
            let text = format!("{} kN", shown(reactions[index] / 1e3));
            panel.text([x, REACTION_LEVEL], text, Anchor::Centre, Colour::GREEN);
        }
    }
    if is_labelled {
        for ends in layout.ends.windows(2) {
            let span = Extent::new(ends[0], ends[1]);
            let text = format!("{} m", trim(span.length()));
            panel.text([span.middle(), -1.0], text, Anchor::Centre, Colour::GREY);
        }
    }
    for &x in &layout.hinges {
        panel.dot([x, 0.0], 12.0, Colour::INK);
        panel.dot([x, 0.0], 8.5, Colour::WHITE);
    }
}

/// A line beside each face, wherever that face is cracked.
fn draw_cracked_zones(panel: &mut Panel, checked: CheckedCase) {
    let Some(cracks) = &checked.checks.cracks else { return };
    for (points, faces) in
        checked.case.response.forces.envelope.windows(2).zip(cracks.points.windows(2))
    {
        let mut draw_at = |level: f64| {
            let line = points.iter().map(|point| [point.at.x, level]);
            panel.line(line, Stroke::solid(Colour::RED), "cracked zones");
        };
        if faces.iter().all(|cracks| cracks.top.is_some()) {
            draw_at(0.1);
        }
        if faces.iter().all(|cracks| cracks.bottom.is_some()) {
            draw_at(-0.1);
        }
    }
}
