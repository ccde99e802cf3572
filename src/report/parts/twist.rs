//! Torsion along the beam under one combination.

use super::along::{
    Callout, Trace, along, call_out, diagram, draw_envelope, mark_peaks, pass_through_peaks, peak,
};
use super::captions::moment_at;
use super::{Fact, Part, PartFile, Passage, elevation};
use crate::analysis::beam::Case;
use crate::analysis::twist::{SPIRAL_CRACKING, TwistPeak, TwistResponse, TwistStation};
use crate::basics::Bounds;
use crate::report::numbers::{shown, shown_ratio};
use crate::report::plot::{Colour, Figure, Panel, Stroke};
use crate::report::table::CellTable;
use crate::report::wording::{Wording, say};
use crate::report::words::labels::{self, at};
use crate::results::TwistTables;

const PANEL_HEIGHT: f64 = 340.0;

pub(super) fn part<'a>(case: Case<'a>, response: &'a TwistResponse) -> Part<'a> {
    let stem = move |suffix: &str| format!("beam-{}-torsion{suffix}", case.combination.name);
    let tables = move || {
        let TwistTables { stations, envelope } = TwistTables::new(case, response);
        let mut tables = vec![PartFile::new(stem(""), CellTable::of(&stations))];
        if !envelope.is_empty() {
            tables.push(PartFile::new(stem("-envelope"), CellTable::of(&envelope)));
        }
        tables
    };
    Part {
        heading: heading(case, response),
        summary: vec![Passage::Facts(facts(response))],
        tables: Box::new(tables),
        figures: Box::new(move || vec![PartFile::new(stem(""), figure(case, response))]),
    }
}

fn heading(case: Case, response: &TwistResponse) -> Wording {
    let name = &case.combination.name;
    let mut heading =
        say!("Torsion along the beam, {name}", "Кручение балки, сочетание {name}", name);
    if !response.is_carried() {
        heading += say!(": BEYOND ITS ESTIMATED STRENGTH", ": ОЦЕНКА ПРОЧНОСТИ ПРЕВЫШЕНА");
    }
    heading
}

fn facts(response: &TwistResponse) -> Vec<Fact> {
    let largest = response.largest_torque();
    let torque = say!(
        "{torque}; uncracked {uncracked} kN m",
        "{torque}; без трещин {uncracked} кН·м",
        torque = moment_at(largest.torque.abs(), largest.x),
        uncracked = shown(response.largest_uncracked_torque() / 1e3)
    );
    let mut facts = vec![Fact::new(say!("Torque", "Крутящий момент"), torque)];
    if response.is_carried() {
        let largest = response.largest_twist().station;
        let twist = say!(
            "{twist} mrad {place}; uncracked {uncracked} mrad",
            "{twist} мрад {place}; без трещин {uncracked} мрад",
            twist = shown(largest.twist.abs() * 1e3),
            place = at(largest.x),
            uncracked = shown(response.largest_uncracked_twist() * 1e3)
        );
        facts.push(Fact::new(say!("Twist", "Угол закручивания"), twist));

        let softest = response.softest();
        let stiffness = say!(
            "down to {share} of the uncracked G J {place}",
            "снижается до {share} от G J без трещин {place}",
            share = shown(softest.stiffness / softest.uncracked.stiffness),
            place = at(softest.x)
        );
        facts.push(Fact::new(say!("Stiffness", "Жёсткость"), stiffness));
    }
    if let Some(TwistPeak { station, .. }) = response.nearest_to_failure() {
        let strength = say!(
            "the torque is {share} of its mean estimate {place}",
            "крутящий момент составляет {share} от средней оценки прочности {place}",
            share = shown_ratio(station.utilisation().unwrap_or(0.0)),
            place = at(station.x)
        );
        facts.push(Fact::new(say!("Strength", "Прочность"), strength));
    }
    facts
}

/// A value of a station, in the unit of its diagram.
type TwistOrdinate = fn(&TwistStation) -> f64;

/// The torsion of a beam, with the one arrangement that is drawn beside the envelope.
#[derive(Clone, Copy)]
struct Twisting<'a> {
    case: Case<'a>,
    response: &'a TwistResponse,
    arrangement: usize,
}

fn figure(case: Case, response: &TwistResponse) -> Figure {
    let arrangement = response.largest_twist().arrangement;
    let twisting = Twisting { case, response, arrangement };
    let mut diagrams = vec![twisting.panel(
        say!("Torque, kN m", "Момент T, кН·м"),
        |station| station.torque / 1e3,
        Some(|station| station.uncracked.torque / 1e3),
    )];
    if response.is_carried() {
        diagrams.push(twisting.panel(
            say!("Twist, mrad", "Угол φ, мрад"),
            |station| station.twist * 1e3,
            Some(|station| station.uncracked.twist * 1e3),
        ));
        diagrams.push(twisting.stiffnesses());
    }
    let axis = say!("Crack depth, mm", "Высота трещин, мм");
    diagrams.push(twisting.panel(axis, |station| station.crack_depth * 1e3, None));
    diagrams.extend(response.utilisation().map(|_| twisting.utilisations()));

    let subtitle = case.response.placement(arrangement).map(|placement| {
        say!(
            "The largest twist is with {placement}.",
            "Наибольший угол закручивания: {placement}.",
            placement = labels::placement(placement)
        )
    });
    let mut panels = Vec::from_iter(elevation::torques(case, arrangement));
    panels.extend(diagrams.into_iter().map(|panel| panel.with_height(PANEL_HEIGHT)));
    along(&case.member.model.layout, heading(case, response), subtitle.unwrap_or_default(), panels)
}

impl Twisting<'_> {
    fn line(self, value: TwistOrdinate) -> Trace {
        let stations = self.response.stations[self.arrangement].iter();
        stations.map(|station| [station.x, value(station)]).collect()
    }

    fn envelope(self, value: TwistOrdinate) -> Bounds<Trace> {
        let mut envelope = Bounds::new(Vec::new(), Vec::new());
        let points = &self.case.response.forces.envelope;
        for (point, bounds) in points.iter().zip(self.response.bounds_along(points, value)) {
            envelope.least.push([point.at.x, bounds.least]);
            envelope.greatest.push([point.at.x, bounds.greatest]);
        }
        let stations = self.response.stations.iter().flatten();
        let points = stations.map(|station| [station.x, value(station)]);
        pass_through_peaks(&mut envelope, &self.case.member.model.layout, points);
        envelope
    }

    /// The diagram of one arrangement, with the envelope of all if there are several.
    fn panel(self, axis: Wording, value: TwistOrdinate, uncracked: Option<TwistOrdinate>) -> Panel {
        let layout = &self.case.member.model.layout;
        let mut panel = diagram(axis);
        let line = self.line(value);
        if self.case.response.is_envelope() {
            draw_envelope(&mut panel, layout, self.envelope(value));
            let name = say!("at the largest twist", "при наибольшем угле закручивания");
            panel.line(line, Stroke::thin(Colour::INK), name);
        } else {
            panel.area(line.clone(), Colour::BLUE);
            mark_peaks(&mut panel, layout, &line, &[-1.0, 1.0], Colour::BLUE);
            let name = say!("cracked by bending", "с трещинами от изгиба");
            panel.line(line, Stroke::solid(Colour::BLUE), name);
        }
        if let Some(uncracked) = uncracked {
            panel.line(self.line(uncracked), Stroke::dashed(Colour::ORANGE), without_cracks());
        }
        panel
    }

    /// The least stiffness of any arrangement.
    fn stiffnesses(self) -> Panel {
        let stiffness: TwistOrdinate = |station| station.stiffness / 1e6;
        let mut panel = diagram(say!("G J, MN m²", "G J, МН·м²"));
        let mut name = say!("cracked by bending", "с трещинами от изгиба");
        let mut line = self.line(stiffness);
        if self.case.response.is_envelope() {
            name += say!(", least of all arrangements", ", наименьшая по схемам загружения");
            line = self.envelope(stiffness).least;
        }
        let softest = peak(&line, -1.0).map(|at| Callout::value(at, Colour::BLUE));
        call_out(&mut panel, &self.case.member.model.layout, softest);
        panel.area(line.clone(), Colour::BLUE);
        panel.line(line, Stroke::solid(Colour::BLUE), name);
        let uncracked = self.line(|station| station.uncracked.stiffness / 1e6);
        panel.line(uncracked, Stroke::dashed(Colour::ORANGE), without_cracks());
        panel
    }

    fn utilisations(self) -> Panel {
        let level = |share: f64| self.case.member.model.layout.extent().ends().map(|x| [x, share]);
        let axis = say!("Torque / estimate", "T / оценка");
        let mut panel = self.panel(axis, |station| station.utilisation().unwrap_or(0.0), None);
        let spiral = say!("spiral cracks begin", "спиральные трещины");
        panel.line(level(SPIRAL_CRACKING), Stroke::dashed(Colour::ORANGE), spiral);
        let strength = say!("mean estimate of the strength", "средняя оценка прочности");
        panel.line(level(1.0), Stroke::dashed(Colour::RED), strength);
        panel
    }
}

fn without_cracks() -> Wording {
    say!("uncracked", "без трещин")
}
