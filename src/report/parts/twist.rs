//! Torsion along the beam under one combination.

use super::along::{along, mark_peaks};
use super::{Fact, Part, Passage};
use crate::analysis::beam::Case;
use crate::analysis::twist::{SPIRAL_CRACKING, TwistPeak, TwistResponse, TwistStation};
use crate::report::numbers::{shown, shown_ratio};
use crate::report::plot::{Colour, Figure, Panel, Stroke};
use crate::report::table::CellTable;
use crate::report::wording::Wording;
use crate::report::words::labels::{self, at};
use crate::results::TwistTables;

const PANEL_HEIGHT: f64 = 320.0;

pub(super) fn part<'a>(case: Case<'a>, response: &'a TwistResponse) -> Part<'a> {
    let stem = move |suffix: &str| format!("beam-{}-torsion{suffix}", case.combination.name);
    let tables = move || {
        let TwistTables { stations, envelope } = TwistTables::new(case, response);
        let mut tables = vec![(stem(""), CellTable::of(&stations))];
        if !envelope.is_empty() {
            tables.push((stem("-envelope"), CellTable::of(&envelope)));
        }
        tables
    };
    Part {
        heading: Wording::from(heading(case, response)),
        summary: vec![Passage::Facts(facts(response))],
        tables: Box::new(tables),
        figures: Box::new(move || vec![(stem(""), figure(case, response))]),
    }
}

fn heading(case: Case, response: &TwistResponse) -> String {
    let verdict = if response.is_carried() { "" } else { ": BEYOND ITS ESTIMATED STRENGTH" };
    format!("Torsion along the beam, {}{verdict}", case.combination.name)
}

fn facts(response: &TwistResponse) -> Vec<Fact> {
    let largest = response.largest_torque();
    let torque = format!(
        "{} kN m {}; uncracked {} kN m",
        shown(largest.torque.abs() / 1e3),
        at(largest.x),
        shown(response.largest_uncracked_torque() / 1e3)
    );
    let mut facts = vec![Fact::new("Torque", torque)];
    if response.is_carried() {
        let largest = response.largest_twist().station;
        let twist = format!(
            "{} mrad {}; uncracked {} mrad",
            shown(largest.twist.abs() * 1e3),
            at(largest.x),
            shown(response.largest_uncracked_twist() * 1e3)
        );
        facts.push(Fact::new("Twist", twist));

        let softest = response.softest();
        let share = shown(softest.stiffness / softest.uncracked.stiffness);
        let stiffness = format!("down to {share} of the uncracked G J {}", at(softest.x));
        facts.push(Fact::new("Stiffness", stiffness));
    }
    if let Some(TwistPeak { station, .. }) = response.nearest_to_failure() {
        let share = shown_ratio(station.utilisation().unwrap_or(0.0));
        let strength = format!("the torque is {share} of its mean estimate {}", at(station.x));
        facts.push(Fact::new("Strength", strength));
    }
    facts
}

/// A value of a station, in the unit of its diagram.
type TwistOrdinate = fn(&TwistStation) -> f64;

/// What one panel of the figure shows.
struct TwistDiagram {
    label: &'static str,
    value: TwistOrdinate,
    uncracked: Option<TwistOrdinate>,
    /// The extremes that are marked and, over several arrangements, drawn: -1 for the least and 1
    /// for the greatest.
    signs: &'static [f64],
    /// The panels share their colours, so only the first names its lines.
    has_legend: bool,
}

const TORQUE: TwistDiagram = TwistDiagram {
    label: "Torque, kN m",
    value: |station| station.torque / 1e3,
    uncracked: Some(|station| station.uncracked.torque / 1e3),
    signs: &[-1.0, 1.0],
    has_legend: true,
};
const TWIST: TwistDiagram = TwistDiagram {
    label: "Twist, mrad",
    value: |station| station.twist * 1e3,
    uncracked: Some(|station| station.uncracked.twist * 1e3),
    signs: &[-1.0, 1.0],
    has_legend: false,
};
const STIFFNESS: TwistDiagram = TwistDiagram {
    label: "G J, MN m²",
    value: |station| station.stiffness / 1e6,
    uncracked: Some(|station| station.uncracked.stiffness / 1e6),
    signs: &[-1.0],
    has_legend: false,
};
const CRACK_DEPTH: TwistDiagram = TwistDiagram {
    label: "Crack depth, mm",
    value: |station| station.crack_depth * 1e3,
    uncracked: None,
    signs: &[1.0],
    has_legend: false,
};
const UTILISATION: TwistDiagram = TwistDiagram {
    label: "Torque / estimate",
    value: |station| station.utilisation().unwrap_or(0.0),
    uncracked: None,
    signs: &[1.0],
    has_legend: false,
};

fn figure(case: Case, response: &TwistResponse) -> Figure {
    let layout = &case.member.model.layout;
    let arrangement = response.largest_twist().arrangement;
    let draw = |diagram: TwistDiagram| diagram.panel(case, response, arrangement);
    let mut panels = vec![draw(TORQUE)];
    if response.is_carried() {
        panels.push(draw(TWIST));
        panels.push(draw(STIFFNESS));
    }
    panels.push(draw(CRACK_DEPTH));
    if response.utilisation().is_some() {
        let level = |share: f64| [[0.0, share], [layout.length(), share]];
        let mut panel = draw(UTILISATION);
        panel.line(level(SPIRAL_CRACKING), Stroke::dashed(Colour::ORANGE), "spiral cracks begin");
        panel.line(level(1.0), Stroke::dashed(Colour::RED), "mean estimate of the strength");
        panels.push(panel);
    }
    let subtitle = if case.response.is_envelope() {
        let placement = &case.response.arrangements[arrangement].placement;
        format!("The largest twist, with {}", labels::placement(placement))
    } else {
        String::new()
    };
    let panels = panels.into_iter().map(|panel| (panel, PANEL_HEIGHT)).collect();
    along(layout, heading(case, response), subtitle, panels)
}

impl TwistDiagram {
    /// The diagram of one arrangement, with the envelope of all if there are several.
    fn panel(&self, case: Case, response: &TwistResponse, arrangement: usize) -> Panel {
        let span_ends = &case.member.model.layout.ends;
        let name = |name: &'static str| if self.has_legend { name } else { "" };
        let points = |value: TwistOrdinate| -> Vec<[f64; 2]> {
            let stations = response.stations[arrangement].iter();
            stations.map(|station| [station.x, value(station)]).collect()
        };
        let mut panel = Panel::new("", self.label);
        panel.area(points(self.value), Colour::BLUE);
        panel.line(points(self.value), Stroke::solid(Colour::BLUE), name("cracked by bending"));
        if let Some(uncracked) = self.uncracked {
            panel.line(points(uncracked), Stroke::dashed(Colour::ORANGE), name("uncracked"));
        }
        for &sign in self.signs {
            if case.response.is_envelope() {
                let line = self.envelope(case, response, sign);
                mark_peaks(&mut panel, &line, span_ends, &[sign], Colour::INK);
                panel.line(line, Stroke::thin(Colour::INK), name("envelope"));
            } else {
                mark_peaks(&mut panel, &points(self.value), span_ends, &[sign], Colour::BLUE);
            }
        }
        panel
    }

    fn envelope(&self, case: Case, response: &TwistResponse, sign: f64) -> Vec<[f64; 2]> {
        let mut line = Vec::new();
        for point in &case.response.forces.envelope {
            let bounds = response.bounds_at(point.at, self.value);
            line.push([point.at.x, if sign > 0.0 { bounds.greatest } else { bounds.least }]);
        }
        line
    }
}
