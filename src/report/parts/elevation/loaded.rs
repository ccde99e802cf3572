//! The beam with the loads of one arrangement. Its axis is at the height 0.

use super::dimensions::{DimensionChain, room_for};
use super::loads::{self, TOP_OF_BEAM};
use super::symbols;
use crate::analysis::beam::Case;
use crate::analysis::member::Member;
use crate::basics::Extent;
use crate::beam::Load;
use crate::report::numbers::shown;
use crate::report::parts::captions;
use crate::report::plot::{Anchor, Colour, Panel, StackedPanel, Stroke, Swatch};
use crate::report::wording::{Wording, say};
use crate::report::words::labels;
use crate::results::CheckedCase;
use crate::section::Bending;

/// The height of the text under the supports.
const REACTION_LEVEL: f64 = -0.68;

/// The loads of the governing arrangement and the reactions of the table.
pub(in crate::report::parts) fn loaded(checked: CheckedCase) -> StackedPanel {
    let case = checked.case;
    let response = case.response;
    let layout = &case.member.model.layout;
    let mut panel = Panel::sketch([-1.3, 1.6]);
    if let Some(placement) = response.placement(response.governing) {
        let name =
            say!("loads: {loads}", "нагрузки: {loads}", loads = labels::placement(placement));
        panel.legend(name, Stroke::solid(Colour::BLUE));
    }
    draw_zones(&mut panel, case.member);
    symbols::draw_supports(&mut panel, layout, |_| 0.0);
    write_reactions(&mut panel, case);
    DimensionChain { layout, line: -1.14, text: -0.98 }.draw_spans(&mut panel);
    loads::draw_bending(&mut panel, &response.arrangements[response.governing].loads, layout);
    draw_cracked_zones(&mut panel, checked);
    for &x in &layout.hinges {
        symbols::draw_hinge(&mut panel, [x, 0.0]);
    }
    if let (Some(reached), None) = (response.limits.strain, response.solution()) {
        panel.dot([reached.x, 0.0], 9.0, Colour::RED);
        panel.label([reached.x, -0.12], say!("fails here", "место разрушения"), Colour::RED);
    }
    panel.with_height(360.0)
}

/// The torques of an arrangement, if it has any.
pub(in crate::report::parts) fn torques(case: Case, arrangement: usize) -> Option<StackedPanel> {
    let beam = case.member.model;
    let loads = &case.response.arrangements[arrangement].loads;
    if !loads.iter().any(Load::twists) {
        return None;
    }
    let mut panel = Panel::sketch([-1.0, 1.3]);
    let name = say!(
        "torques: an arrow down turns as a load on the side of +y",
        "крутящие нагрузки: стрелка вниз — как от груза со стороны +y"
    );
    panel.legend(name, Stroke::solid(Colour::ORANGE));
    draw_length(&mut panel, beam.layout.extent(), Colour::INK);
    for &x in &beam.twist_supports {
        let name = say!("held against twist", "закрепление от закручивания");
        panel.line(
            [[x, -0.3], [x, 0.3]],
            Stroke { width: 7.0, ..Stroke::solid(Colour::GREY) },
            name,
        );
    }
    loads::draw_torques(&mut panel, loads, &beam.layout);
    Some(panel.with_height(220.0))
}

/// A length of the beam, with an outline for labels to keep clear of.
fn draw_length(panel: &mut Panel, Extent { from, to }: Extent, colour: Colour) {
    let corners =
        vec![[from, -TOP_OF_BEAM], [to, -TOP_OF_BEAM], [to, TOP_OF_BEAM], [from, TOP_OF_BEAM]];
    panel.line(corners.clone(), Stroke::thin(colour), Wording::default());
    panel.fill(corners, colour);
}

/// The beam itself, in a colour for each section.
fn draw_zones(panel: &mut Panel, member: Member) {
    const COLOURS: [Colour; 3] = [Colour::INK, Colour::ORANGE, Colour::GREY];
    let mut sections: Vec<usize> = member.model.zones().map(|zone| zone.section).collect();
    sections.sort_unstable();
    sections.dedup();
    // With more sections than colours, a legend would mislead: the colours then only part the zones.
    let has_legend = (2..=COLOURS.len()).contains(&sections.len());
    for (index, zone) in member.model.zones().enumerate() {
        let rank = sections.partition_point(|&section| section < zone.section);
        let colour =
            if has_legend { COLOURS[rank] } else { [Colour::INK, Colour::GREY][index % 2] };
        draw_length(panel, zone.over, colour);
        if has_legend {
            let name = captions::section(member, zone.section);
            panel.explain(name, Swatch::Patch(colour));
        }
    }
}

/// Each support's largest reaction or, where they would collide, the larger ones.
fn write_reactions(panel: &mut Panel, case: Case) {
    let layout = &case.member.model.layout;
    let reactions = case.response.forces.reactions(f64::max);
    let mut supports: Vec<usize> =
        (0..reactions.len()).filter(|&index| layout.supports[index].holds_up()).collect();
    supports.sort_by(|&a, &b| reactions[b].total_cmp(&reactions[a]));
    let mut taken: Vec<Extent> = Vec::new();
    for index in supports {
        let x = layout.ends[index];
        let text = shown(reactions[index] / 1e3);
        let half = room_for(&text, layout) / 2.0;
        let covered = Extent::new(x - half, x + half);
        if taken.iter().all(|other| other.overlap(covered).length() <= 0.0) {
            panel.text([x, REACTION_LEVEL], text, Anchor::Centre, Colour::GREEN);
            taken.push(covered);
        }
    }
    let name = match case.response.is_envelope() {
        true => say!("largest reactions, kN", "наибольшие реакции, кН"),
        false => say!("reactions, kN", "реакции, кН"),
    };
    panel.explain(name, Swatch::Dot(Colour::GREEN));
}

/// A line beside each face, wherever that face is cracked.
fn draw_cracked_zones(panel: &mut Panel, checked: CheckedCase) {
    let Some(cracks) = &checked.checks.cracks else { return };
    let points: Vec<_> = checked.case.response.forces.envelope.iter().zip(&cracks.points).collect();
    for bending in Bending::BOTH {
        for run in points.split(|(_, faces)| faces[bending].is_none()) {
            if let [(first, _), .., (last, _)] = run {
                let line = [first.at.x, last.at.x].map(|x| [x, -0.1 * bending.sign()]);
                panel.line(line, Stroke::solid(Colour::RED), say!("cracked zones", "зоны трещин"));
            }
        }
    }
}
