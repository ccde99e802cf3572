//! The beam under one combination, in words and in tables.

use super::{Fact, Part, Passage, beam_figure, captions, load_path};
use crate::analysis::beam::{BeamForces, BeamResponse, Case};
use crate::basics::trim;
use crate::beam::Station;
use crate::checks::Redistributed;
use crate::codes::Hinge;
use crate::report::numbers::{kilo_list, shown, shown_ratio};
use crate::report::table::{CellTable, row};
use crate::report::wording::Wording;
use crate::report::words::labels::{self, at, bending_name, governs_phrase};
use crate::results::{CheckedCase, CombinationTables};

pub(super) fn part(checked: CheckedCase) -> Part {
    let case = checked.case;
    let stem = move |suffix: &str| format!("beam-{}{suffix}", case.combination.name);
    let tables = move || {
        let CombinationTables { stations, envelope, load_deflection, .. } =
            CombinationTables::new(checked);
        let is_envelope = case.response.is_envelope();
        let mut tables = vec![
            (stem(if is_envelope { "-governing" } else { "" }), CellTable::of(&stations)),
            (stem(if is_envelope { "" } else { "-checks" }), CellTable::of(&envelope)),
            (stem("-load-deflection"), CellTable::of(&load_deflection)),
        ];
        tables.retain(|(_, table)| !table.rows.is_empty());
        tables
    };
    let figures = move || {
        let mut figures = vec![(stem(""), beam_figure::diagrams(checked))];
        figures.extend(load_path::figure(case).map(|figure| (stem("-load-deflection"), figure)));
        figures
    };
    let mut facts =
        Vec::from_iter(case.response.solved().map(|_| deflection(&case.response.forces)));
    facts.extend(forces(checked));
    facts.extend(margins(checked));
    facts.extend(limits(case));
    Part {
        heading: Wording::from(format!("{}: {}", captions::title(case), captions::state(checked))),
        summary: std::iter::once(Passage::Facts(facts)).chain(redistribution(checked)).collect(),
        tables: Box::new(tables),
        figures: Box::new(figures),
    }
}

fn deflection(forces: &BeamForces) -> Fact {
    let peaks = forces.extremes();
    let mut deflection =
        format!("{} mm {}", shown(peaks.lowest.deflection * 1e3), at(peaks.lowest.x));
    if -peaks.highest.deflection > 0.25 * peaks.lowest.deflection.abs() + 1e-9 {
        deflection += &format!(
            "; {} mm upwards {}",
            shown(-peaks.highest.deflection * 1e3),
            at(peaks.highest.x)
        );
    }
    if let Some(total) = forces.total_deflection() {
        deflection += &format!("; {} mm with the short-term loads", shown(total * 1e3));
    }
    Fact::new("Deflection", deflection)
}

/// The peaks of the elastic moments, beside what the beam carries there.
fn redistribution(checked: CheckedCase) -> Option<Passage> {
    let places = &checked.checks.redistribution;
    let line = |place: &Redistributed| {
        let class = match place.hinge {
            Hinge { is_brittle: true, .. } => "brittle",
            Hinge { has_ductile_bars: true, .. } => "ductile",
            _ => "not ductile",
        };
        let moment = |moment: f64| place.peak.bending.sign() * moment / 1e3;
        row![
            place.peak.at.x,
            moment(place.peak.moment),
            moment(place.nonlinear_moment),
            moment(place.resistance),
            place.delta(),
            place.rules.least_delta,
            place.hinge.depth_ratio,
            class
        ]
    };
    let columns = ["x, m", "Mel, kN m", "M, kN m", "MRd, kN m", "δ", "δmin", "xu/d", "class"];
    (!places.is_empty()).then(|| Passage::cells(CellTable::new(&columns, places.iter().map(line))))
}

/// The extremes over all arrangements.
fn forces(checked: CheckedCase) -> Vec<Fact> {
    let forces = &checked.case.response.forces;
    let peaks = forces.extremes();
    let moment =
        |station: &Station| format!("{} kN m {}", shown(station.moment / 1e3), at(station.x));
    let shear = forces.peak(|station| station.shear.abs());
    let reactions =
        if checked.case.response.is_envelope() { "Largest reactions" } else { "Reactions" };
    let mut facts = vec![
        Fact::new("Moment", format!("from {} to {}", moment(peaks.hogging), moment(peaks.sagging))),
        Fact::new("Shear", format!("{} kN {}", shown(shear.shear.abs() / 1e3), at(shear.x))),
        Fact::new(reactions, format!("{} kN", kilo_list(&forces.reactions(f64::max)))),
    ];
    if let Some(width) =
        checked.checks.cracks.as_ref().and_then(|cracks| cracks.widest(|crack| crack.width))
    {
        facts.push(Fact::new("Crack width", format!("{} mm", shown(width * 1e3))));
    }
    facts
}

/// The governing arrangement, the rating and the margin against decompression.
fn margins(checked: CheckedCase) -> Vec<Fact> {
    let response = checked.case.response;
    let mut facts = Vec::new();
    if let Some(placement) = response.placement(response.governing) {
        let text = format!(
            "{}; nearest its limit with {}",
            response.arrangements.len(),
            labels::placement(placement)
        );
        facts.push(Fact::new("Arrangements", text));
    }
    if let Some(rating) = checked.checks.rating {
        let placement = labels::placement(&response.arrangements[rating.arrangement].placement);
        let text = format!(
            "traffic × {}: {}, with {placement}",
            shown_ratio(rating.factor),
            labels::kind(rating.governs)
        );
        facts.push(Fact::new("Rating factor", text));
    }
    if let Some(nearest) = response.solved().and_then(|solved| solved.decompression) {
        let how =
            if nearest.margin < 0.0 { "exceeded by" } else { "not reached, with a margin of" };
        facts.push(Fact::new(
            "Decompression",
            format!("{how} {} kN m {}", shown(nearest.margin.abs() / 1e3), at(nearest.x)),
        ));
    }
    facts
}

/// The factors on the loads at which the beam reaches each of its limits.
fn limits(case: Case) -> Vec<Fact> {
    let limits = &case.response.limits;
    let mut facts = Vec::new();
    if let BeamResponse::Incapable(incapacity) = &case.response.state {
        facts.push(Fact::new("Cause", labels::incapacity(incapacity)));
    }
    if let Some(reached) = limits.first_yield {
        let text = format!(
            "loads × {}, {} {}",
            shown_ratio(reached.factor),
            bending_name(reached.bending),
            at(reached.x)
        );
        facts.push(Fact::new("First yield", text));
    }
    if let Some(reached) = limits.strain {
        let factor = shown_ratio(reached.factor);
        let event = governs_phrase(reached.governs);
        let mut text = format!(
            "loads × {factor}: {event}, {} {}",
            bending_name(reached.bending),
            at(reached.x)
        );
        text.extend(
            case.member
                .model
                .settings
                .hinge_length
                .map(|length| format!(" (hinge length {} m)", trim(length))),
        );
        facts.push(Fact::new("Strain limit", text));
    }
    let allowed = captions::deflection_limit(case);
    if let Some(reached) = limits.deflection {
        let text = format!("loads × {}: {allowed} {}", shown_ratio(reached.factor), at(reached.x));
        facts.push(Fact::new("Deflection limit", text));
    } else if limits.strain.is_some() {
        facts.push(Fact::new(
            "Deflection limit",
            format!("{allowed} is not reached before the strain limit"),
        ));
    }
    if let Some(factor) = case.response.plot_data.as_ref().and_then(|data| data.collapse_factor) {
        let text = format!("loads × {}, if hinges could turn without limit", shown_ratio(factor));
        facts.push(Fact::new("Plastic collapse", text));
    }
    facts
}
