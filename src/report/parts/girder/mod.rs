//! A girder of folded plates.

mod cross_section;
mod deflection;

use super::{Fact, Part, Passage};
use crate::analysis::girder::{GirderPeak, GirderResponse, StationPeaks};
use crate::basics::trim;
use crate::box_girder::girder::GirderStation;
use crate::model::GirderModel;
use crate::report::numbers::{kilo_list, shown};
use crate::report::table::{CellTable, row};
use crate::report::wording::Wording;
use crate::report::words::labels::at;
use crate::results::GirderTables;

/// Sections are drawn at this many stations at most.
const MOST_DRAWN: usize = 12;

pub(super) fn part<'a>(model: &'a GirderModel, response: &'a GirderResponse) -> Part<'a> {
    Part {
        heading: Wording::from(format!(
            "Girder of {} m, {} plates, {} harmonics",
            trim(model.girder.length),
            model.girder.plates.len(),
            response.solution.harmonics
        )),
        summary: vec![Passage::Facts(facts(model, response)), Passage::cells(by_station(response))],
        tables: Box::new(move || {
            let tables = GirderTables::new(model, response);
            vec![
                ("girder-joints".into(), CellTable::of(&tables.joints)),
                ("girder-plates".into(), CellTable::of(&tables.plates)),
            ]
        }),
        figures: Box::new(move || {
            let mut figures =
                vec![("girder".into(), deflection::figure(model, &response.solution.stations))];
            for station in response.shown_stations().take(MOST_DRAWN) {
                let stem = format!("girder-at-{}", trim(station.x));
                figures.push((stem, cross_section::figure(model, station)));
            }
            figures
        }),
    }
}

fn facts(model: &GirderModel, response: &GirderResponse) -> Vec<Fact> {
    let peak_fact = |label, peak: GirderPeak, scale: f64, unit: &str| {
        let value = shown(peak.value * scale);
        let place = at(response.solution.stations[peak.station].x);
        let [from, to] =
            model.girder.plates[peak.plate].joints.map(|joint| &model.joint_names[joint]);
        Fact::new(label, format!("{value} {unit} {place}, in the plate from {from} to {to}"))
    };
    let reaction_fact =
        |label, reactions: &[f64]| Fact::new(label, format!("{} kN", kilo_list(reactions)));
    let peaks = response.peaks();
    let ends = response.solution.end_reactions;
    let mut facts = vec![
        peak_fact("Deflection", peaks.deflection, 1e3, "mm"),
        peak_fact("Tension", peaks.tension, 1e-6, "MPa"),
        peak_fact("Compression", peaks.compression, 1e-6, "MPa"),
        peak_fact("Shear flow", peaks.shear_flow, 1e-3, "kN/m"),
        peak_fact("Transverse moment", peaks.transverse_moment, 1e-3, "kN m/m"),
        reaction_fact("End reactions", &[ends.left, ends.right]),
    ];
    if !response.bearing_reactions.is_empty() {
        facts.push(reaction_fact("Bearings", &response.bearing_reactions));
    }
    if !response.diaphragm_reactions.is_empty() {
        facts.push(reaction_fact("Pier diaphragms", &response.diaphragm_reactions));
    }
    facts
}

fn by_station(response: &GirderResponse) -> CellTable {
    let station_row = |station: &GirderStation| {
        let peaks = StationPeaks::new(station);
        row![
            station.x,
            peaks.deflection * 1e3,
            peaks.stress.least / 1e6,
            peaks.stress.greatest / 1e6,
            response.stress_ratio(station)
        ]
    };
    CellTable::new(
        &["x, m", "deflection, mm", "stress from", "to, MPa", "peak over beam theory's"],
        response.shown_stations().map(station_row),
    )
}
