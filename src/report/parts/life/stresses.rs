//! The stresses at the top and the soffit of the precast part, beside their limits.

use crate::analysis::beam::{Case, CombinationResponse, StressPoint};
use crate::analysis::life::{AgeingBeam, Life, PlaceLife};
use crate::beam::Layout;
use crate::checks::allowed_at_transfer;
use crate::codes::{LimitedStress, Working};
use crate::model::State;
use crate::report::parts::along::{Callout, Trace, along, call_out, diagram, mark_peaks};
use crate::report::parts::captions;
use crate::report::plot::{Colour, Figure, StackedPanel, Stroke};
use crate::report::wording::{Wording, say};
use crate::section::Bending;

const PANEL_HEIGHT: f64 = 430.0;

/// The lines of one face, in MPa. A limit that does not apply is empty.
struct FaceLines {
    least: Trace,
    /// Empty if the stress has one value.
    greatest: Trace,
    compression_limit: Trace,
    tensile_strength: Trace,
}

fn panel(layout: &Layout, face: Bending, lines: FaceLines) -> StackedPanel {
    let mut panel = diagram(match face {
        Bending::Hogging => say!("Top, MPa", "Верх, МПа"),
        Bending::Sagging => say!("Soffit, MPa", "Низ, МПа"),
    });
    let mut draw_limit = |line: Trace, colour: Colour, name: Wording| {
        if let Some(&at) = line.get(line.len() / 5) {
            call_out(&mut panel, layout, [Callout::value(at, colour)]);
            panel.line(line, Stroke::dashed(colour), name);
        }
    };
    draw_limit(
        lines.tensile_strength,
        Colour::ORANGE,
        say!("tensile strength", "прочность на растяжение"),
    );
    draw_limit(lines.compression_limit, Colour::RED, say!("limit in compression", "предел сжатия"));
    let name = match lines.greatest.is_empty() {
        true => say!("stress", "напряжение"),
        false => say!("least and greatest stress", "наименьшее и наибольшее напряжения"),
    };
    if lines.greatest.is_empty() {
        panel.area(lines.least.clone(), Colour::BLUE);
        mark_peaks(&mut panel, layout, &lines.least, &[1.0, -1.0], Colour::BLUE);
    } else {
        let band = lines.least.iter().chain(lines.greatest.iter().rev());
        panel.fill(band.copied().collect(), Colour::BLUE.pale());
        mark_peaks(&mut panel, layout, &lines.least, &[-1.0], Colour::BLUE);
        mark_peaks(&mut panel, layout, &lines.greatest, &[1.0], Colour::BLUE);
        panel.line(lines.greatest, Stroke::solid(Colour::BLUE), name.clone());
    }
    panel.line(lines.least, Stroke::solid(Colour::BLUE), name);
    panel.with_height(PANEL_HEIGHT)
}

const TOP_FIRST: [Bending; 2] = [Bending::Hogging, Bending::Sagging];

pub(super) fn at_transfer(
    beam: AgeingBeam,
    life: &Life,
    responses: &[CombinationResponse],
) -> Figure {
    let allowed = allowed_at_transfer(beam, life, responses);
    let layout = &beam.model.layout;
    let panels = TOP_FIRST.map(|face| {
        let line = |stress: &dyn Fn(&PlaceLife) -> Option<f64>| -> Trace {
            life.stations
                .iter()
                .filter_map(|place| Some([place.at.x, stress(place)? / 1e6]))
                .collect()
        };
        let lines = FaceLines {
            least: line(&|place| Some(place.transfer_stresses(beam)[face])),
            greatest: Vec::new(),
            compression_limit: line(&|place| {
                Some(-allowed(place, face, &mut Working::skipped())?.stress)
            }),
            tensile_strength: line(&|place| {
                Some(beam.ageing(place.section).transfer.tensile_strength)
            }),
        };
        panel(layout, face, lines)
    });
    let subtitle = say!(
        "The mean prestress on the uncracked section, less any ducts. Tension is positive.",
        "Среднее усилие обжатия, сечение без трещин и за вычетом каналов. Растяжение положительно."
    );
    along(
        layout,
        say!("Stresses at transfer", "Напряжения в бетоне при обжатии"),
        subtitle,
        panels.into(),
    )
}

/// `None` unless the combination is in service or long-term, and the beam has a history.
pub(in crate::report::parts) fn in_service(case: Case) -> Option<Figure> {
    let points = &case.member.life.and(case.response.stresses.as_ref())?.points;
    let layout = &case.member.model.layout;
    let limit = |point: &StressPoint| {
        let section = case.member.reinforced_at(point.at)?;
        let fck = section.concrete.recipe.characteristic;
        let limited = match case.combination.state {
            State::LongTerm => LimitedStress::SustainedConcrete(fck),
            _ if case.combination.is_frequent => return None,
            _ => LimitedStress::Concrete(fck),
        };
        Some(-section.rules().stress_limit(limited, &mut Working::skipped())?.stress)
    };
    let line = |stress: &dyn Fn(&StressPoint) -> Option<f64>| -> Trace {
        points.iter().filter_map(|point| Some([point.at.x, stress(point)? / 1e6])).collect()
    };
    let panels = TOP_FIRST.map(|face| {
        let is_range =
            points.iter().any(|point| point.faces[face].greatest > point.faces[face].least);
        let lines = FaceLines {
            least: line(&|point| Some(point.faces[face].least)),
            greatest: line(&|point| is_range.then_some(point.faces[face].greatest)),
            compression_limit: line(&limit),
            tensile_strength: line(&|point| {
                Some(case.member.reinforced_at(point.at)?.service.concrete.tensile_strength)
            }),
        };
        panel(layout, face, lines)
    });
    let subtitle = say!(
        "Stresses of the prestressed concrete after every loss, as if uncracked. Tension is positive.",
        "Напряжения в обжатом бетоне после всех потерь, без учёта трещин. Растяжение положительно."
    );
    Some(along(layout, captions::title(case), subtitle, panels.into()))
}
