//! The diagram of a moment, a shear or a deflection.

use crate::analysis::beam::Case;
use crate::analysis::beam::envelope::{EnvelopePoint, Extreme};
use crate::basics::Bounds;
use crate::beam::{Solution, Station};
use crate::model::State;
use crate::report::parts::along::{Trace, diagram, draw_envelope, mark_peaks, pass_through_peaks};
use crate::report::parts::captions;
use crate::report::plot::{Colour, Panel, Stroke};
use crate::report::wording::{Wording, say};

/// Where an effect is read.
#[derive(Clone, Copy)]
pub(super) struct Effect {
    at_station: fn(&Station) -> f64,
    in_envelope: fn(&EnvelopePoint) -> Bounds<Extreme>,
    /// From SI to the unit of the diagram.
    scale: f64,
}

impl Effect {
    pub(super) const MOMENT: Self = Self {
        at_station: |station| station.moment,
        in_envelope: |point| point.moment,
        scale: 1e-3,
    };
    pub(super) const SHEAR: Self =
        Self { at_station: |station| station.shear, in_envelope: |point| point.shear, scale: 1e-3 };
    pub(super) const DEFLECTION: Self = Self {
        at_station: |station| station.deflection,
        in_envelope: |point| point.deflection,
        scale: 1e3,
    };

    fn line(self, solution: &Solution) -> Trace {
        line(solution, |station| self.scale * (self.at_station)(station))
    }

    /// The least and the greatest over the arrangements, which are the same line if there is one.
    pub(super) fn envelope(self, case: Case) -> Bounds<Trace> {
        let forces = &case.response.forces;
        if !case.response.is_envelope() {
            let only = self.line(&forces.solutions[0]);
            return Bounds::new(only.clone(), only);
        }
        let mut envelope = Bounds::new(Vec::new(), Vec::new());
        for point in &forces.envelope {
            let bounds = (self.in_envelope)(point).map(|extreme| self.scale * extreme.value);
            envelope.least.push([point.at.x, bounds.least]);
            envelope.greatest.push([point.at.x, bounds.greatest]);
        }
        let points = forces.solutions.iter().flat_map(|solution| self.line(solution));
        pass_through_peaks(&mut envelope, &case.member.model.layout, points);
        envelope
    }

    /// The envelope with its governing arrangement, or the only arrangement with the elastic beam.
    pub(super) fn panel(self, case: Case, axis: Wording) -> Panel {
        let layout = &case.member.model.layout;
        let mut panel = diagram(axis);
        let governing = self.line(&case.response.forces.solutions[case.response.governing]);
        if let Some(name) = captions::governing_arrangement(case) {
            draw_envelope(&mut panel, layout, self.envelope(case));
            panel.line(governing, Stroke::thin(Colour::INK), name);
            return panel;
        }
        let name = match case.response.solved() {
            Some(_) => say!("nonlinear", "нелинейный расчёт"),
            None => say!("under the full loads", "от полной нагрузки"),
        };
        panel.area(governing.clone(), Colour::BLUE);
        mark_peaks(&mut panel, layout, &governing, &[1.0, -1.0], Colour::BLUE);
        panel.line(governing, Stroke::solid(Colour::BLUE), name);
        if let Some(elastic) = elastic(case) {
            panel.line(self.line(elastic), Stroke::dashed(Colour::ORANGE), elastic_name(case));
        }
        panel
    }
}

pub(super) fn line(solution: &Solution, value: impl Fn(&Station) -> f64) -> Trace {
    solution.stations().iter().map(|station| [station.x, value(station)]).collect()
}

/// Without tendons, a linear analysis leaves the steel out. Bars stiffen a beam, and all the more once
/// its concrete has crept, so one with few cracks deflects less than that analysis has it.
fn elastic_name(case: Case) -> Wording {
    let member = case.member;
    let has_shapes =
        member.model.zones().all(|zone| member.sections[zone.section].reinforced().is_some());
    if !has_shapes || !member.model.tendons.is_empty() {
        say!("elastic, uncracked", "упругий расчёт без трещин")
    } else if case.combination.state == State::LongTerm {
        say!(
            "elastic, gross concrete without bars, long-term modulus",
            "упругий расчёт по бетонному сечению без арматуры, длительный модуль"
        )
    } else {
        say!(
            "elastic, gross concrete without bars",
            "упругий расчёт по бетонному сечению без арматуры"
        )
    }
}

/// What a linear analysis gives, if there is only one arrangement to compare it with.
fn elastic(case: Case<'_>) -> Option<&Solution> {
    case.response.plot_data.as_ref()?.elastic.as_ref().filter(|_| !case.response.is_envelope())
}
