//! A girder of folded plates.

mod arrangement;
mod cross_section;
mod deflection;
mod names;

pub(crate) use arrangement::arrangement;
pub(crate) use names::joint_name;

use super::captions::kilonewtons;
use super::{Fact, Part, PartFile, Passage};
use crate::analysis::girder::{GirderPeak, GirderResponse, StationPeaks};
use crate::basics::trim;
use crate::box_girder::girder::GirderStation;
use crate::model::GirderModel;
use crate::report::document::{Listing, entries};
use crate::report::numbers::shown;
use crate::report::table::CellTable;
use crate::report::wording::{Wording, say};
use crate::report::words::labels::at;
use crate::results::GirderTables;

/// Sections are drawn at this many stations at most.
const MOST_DRAWN: usize = 12;

pub(super) fn part<'a>(model: &'a GirderModel, response: &'a GirderResponse) -> Part<'a> {
    Part {
        heading: say!(
            "Girder of {length} m, {plates} plates, {harmonics} harmonics",
            "Пролётное строение длиной {length} м; пластин: {plates}, гармоник: {harmonics}",
            length = trim(model.girder.length),
            plates = model.girder.plates.len(),
            harmonics = response.solution.harmonics
        ),
        summary: vec![
            Passage::Facts(facts(model, response)),
            Passage::Caption(say!(
                "Deflections and longitudinal stresses at each station",
                "Прогибы и продольные напряжения по сечениям"
            )),
            Passage::Table(by_station(response)),
        ],
        tables: Box::new(move || {
            let tables = GirderTables::new(model, response);
            vec![
                PartFile::new("girder-joints", CellTable::of(&tables.joints)),
                PartFile::new("girder-plates", CellTable::of(&tables.plates)),
            ]
        }),
        figures: Box::new(move || {
            let mut figures = vec![PartFile::new(
                "girder",
                deflection::figure(model, &response.solution.stations),
            )];
            for station in response.shown_stations().take(MOST_DRAWN) {
                let stem = format!("girder-at-{}", trim(station.x));
                figures.push(PartFile::new(stem, cross_section::figure(model, station)));
            }
            figures
        }),
    }
}

fn facts(model: &GirderModel, response: &GirderResponse) -> Vec<Fact> {
    let peak_fact = |label, peak: GirderPeak, scale: f64, unit: Wording| {
        let value = shown(peak.value * scale);
        let place = at(response.solution.stations[peak.station].x);
        let [from, to] =
            model.girder.plates[peak.plate].joints.map(|joint| joint_name(model, joint));
        let text = say!(
            "{value} {unit} {place}, in the plate from {from} to {to}",
            "{value} {unit} {place}, в пластине между узлами {from} и {to}",
            value,
            unit,
            place,
            from,
            to
        );
        Fact::new(label, text)
    };
    let reaction_fact = |label, reactions: &[f64]| Fact::new(label, kilonewtons(reactions));
    let peaks = response.peaks();
    let ends = response.solution.end_reactions;
    let mut facts = vec![
        peak_fact(say!("Deflection", "Прогиб"), peaks.deflection, 1e3, say!("mm", "мм")),
        peak_fact(say!("Tension", "Растяжение"), peaks.tension, 1e-6, say!("MPa", "МПа")),
        peak_fact(say!("Compression", "Сжатие"), peaks.compression, 1e-6, say!("MPa", "МПа")),
        peak_fact(
            say!("Shear flow", "Сдвигающее усилие"),
            peaks.shear_flow,
            1e-3,
            say!("kN/m", "кН/м"),
        ),
        peak_fact(
            say!("Transverse moment", "Поперечный момент"),
            peaks.transverse_moment,
            1e-3,
            say!("kN m/m", "кН·м/м"),
        ),
        reaction_fact(say!("End reactions", "Реакции по концам"), &[ends.left, ends.right]),
    ];
    if !response.bearing_reactions.is_empty() {
        facts.push(reaction_fact(
            say!("Bearings", "Реакции опорных частей"),
            &response.bearing_reactions,
        ));
    }
    if !response.diaphragm_reactions.is_empty() {
        facts.push(reaction_fact(
            say!("Pier diaphragms", "Реакции опорных диафрагм"),
            &response.diaphragm_reactions,
        ));
    }
    facts
}

fn by_station(response: &GirderResponse) -> Listing {
    let station_row = |station: &GirderStation| {
        let peaks = StationPeaks::new(station);
        entries![
            station.x,
            peaks.deflection * 1e3,
            peaks.stress.least / 1e6,
            peaks.stress.greatest / 1e6,
            response.stress_ratio(station)
        ]
    };
    let headings = [
        say!("x, m", "x, м"),
        say!("deflection, mm", "прогиб, мм"),
        say!("least, MPa", "наименьшее, МПа"),
        say!("greatest, MPa", "наибольшее, МПа"),
        say!("peak over beam theory's", "пик к балочной теории"),
    ];
    Listing::new(headings, response.shown_stations().map(station_row))
}
