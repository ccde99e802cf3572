//! The resistances in bending and in shear, beside the forces that they carry.

use super::effect::Effect;
use crate::analysis::beam::Case;
use crate::basics::{Extent, Position};
use crate::codes::Code;
use crate::report::numbers::shown;
use crate::report::parts::along::{Trace, through_slices};
use crate::report::parts::captions;
use crate::report::plot::{Colour, Panel, Stroke};
use crate::report::wording::{Wording, say};
use crate::results::CheckedCase;
use crate::section::Bending;

const MOST_VALUES: usize = 8;
/// Values on one side of the axis are at least this share of the beam's length apart.
const LEAST_GAP: f64 = 0.07;

/// A force beside its resistance, both with their signs and in the unit of the diagram.
#[derive(Clone, Copy)]
struct Resisted {
    x: f64,
    force: f64,
    resistance: f64,
    /// The lengths of beam that it lies in. Each run of points that agree in both gets one label.
    span: usize,
    zone: usize,
}

impl Resisted {
    fn utilisation(&self) -> f64 {
        self.force / self.resistance
    }
}

/// MRd for each sign of bending that occurs. An elastic section has none.
pub(super) fn draw_for_moment(panel: &mut Panel, case: Case) {
    let Some(beam) = &case.response.beam else { return };
    let member = case.member;
    let envelope = Effect::MOMENT.envelope(case);
    let moments = envelope.least.iter().chain(&envelope.greatest);
    let noise = 1e-3 * moments.map(|[_, moment]| moment.abs()).fold(1e-6, f64::max);
    let name = captions::resistance_line(member);
    let mut critical = Vec::new();
    for (bending, moments) in
        [(Bending::Sagging, envelope.greatest), (Bending::Hogging, envelope.least)]
    {
        if moments.iter().all(|[_, moment]| bending.sign() * moment < noise) {
            continue;
        }
        let resistance = |slice: usize| beam.zones[slice].curve.limit_moments[bending] / 1e3;
        let line = through_slices(member, resistance);
        for run in line.split(|[_, moment]| !moment.is_finite()).filter(|run| !run.is_empty()) {
            panel.line(run.iter().copied(), Stroke::solid(Colour::RED), name.clone());
        }
        let resisted = moments.iter().map(|&[x, force]| {
            let at = Position::right_of(x);
            Resisted {
                x,
                force,
                resistance: resistance(member.slice_at(at)),
                span: member.model.layout.span_at(x),
                zone: member.model.section_at(at),
            }
        });
        critical.extend(worth_a_value(&resisted.collect::<Vec<_>>()));
    }
    label(panel, critical, member.model.layout.length());
}

/// The shear that each point could carry, on both sides of the axis.
pub(super) fn draw_for_shear(panel: &mut Panel, checked: CheckedCase) {
    let beam = checked.case.member.model;
    let envelope = &checked.case.response.forces.envelope;
    let points: Vec<_> = envelope.iter().zip(&checked.checks.shear_resistances).collect();
    let mut critical = Vec::new();
    for run in points.split(|(_, resistance)| resistance.is_none()).filter(|run| !run.is_empty()) {
        for sign in [1.0, -1.0] {
            let mut resisted = Vec::new();
            for (point, resistance) in run {
                let shear = if sign > 0.0 { point.shear.greatest } else { point.shear.least };
                let edges = beam.stirrups.iter().flat_map(|stirrups| stirrups.over.ends());
                resisted.push(Resisted {
                    x: point.at.x,
                    force: shear.value / 1e3,
                    resistance: sign * resistance.unwrap_or_default() / 1e3,
                    span: beam
                        .layout
                        .span_at(point.at.x + point.at.side.sign() * beam.layout.tolerance),
                    zone: edges.filter(|&edge| point.at.is_past(edge)).count(),
                });
            }
            let line: Trace = resisted.iter().map(|point| [point.x, point.resistance]).collect();
            panel.line(line, Stroke::solid(Colour::RED), shear_resistance_name(checked.case));
            critical.extend(worth_a_value(&resisted));
        }
    }
    label(panel, critical, beam.layout.length());
}

/// The diagram shows the whole shear, so the line has on top of it what a check leaves out of that:
/// the load within an inclined section of SP 63, or that near the face of a support.
fn shear_resistance_name(case: Case) -> Wording {
    let member = case.member;
    let mut sections =
        member.model.zones().filter_map(|zone| member.sections[zone.section].reinforced());
    if sections.any(|section| section.concrete.recipe.code == Code::Sp63)
        || member.model.support_widths.iter().any(|&width| width > 0.0)
    {
        say!(
            "resistance plus the load that goes straight to the support; the check takes that load off the shear instead",
            "несущая способность плюс нагрузка, идущая прямо на опору; в проверке она вычтена из поперечной силы"
        )
    } else {
        say!("shear resistance", "несущая способность")
    }
}

/// A point in each span and zone: where the resistance is used most or, if it is level, where its
/// label is clear of the force's.
fn worth_a_value(points: &[Resisted]) -> Vec<Resisted> {
    let mut chosen = Vec::new();
    for run in points.chunk_by(|a, b| a.span == b.span && a.zone == b.zone) {
        let resisting = run
            .iter()
            .filter(|point| point.utilisation().is_finite() && point.resistance.is_finite());
        let Some(&worst) = resisting.max_by(|a, b| a.utilisation().total_cmp(&b.utilisation()))
        else {
            continue;
        };
        let over = Extent::new(run[0].x, run[run.len() - 1].x);
        if over.length() > 0.0 && run.iter().all(|point| point.resistance == worst.resistance) {
            let share = if worst.x < over.middle() { 0.75 } else { 0.25 };
            chosen.push(Resisted { x: over.from + share * over.length(), ..worst });
        } else if worst.utilisation() > 0.0 {
            chosen.push(worst);
        }
    }
    chosen
}

/// Writes each value once, those that are used most first.
fn label(panel: &mut Panel, mut points: Vec<Resisted>, beam_length: f64) {
    points.sort_by(|a, b| b.utilisation().total_cmp(&a.utilisation()));
    let mut written: Vec<Resisted> = Vec::new();
    for point in points {
        let text = shown(point.resistance);
        let clashes = |other: &Resisted| {
            let is_near = (other.x - point.x).abs() < LEAST_GAP * beam_length;
            shown(other.resistance) == text || is_near && other.resistance * point.resistance > 0.0
        };
        if written.len() < MOST_VALUES && !written.iter().any(clashes) {
            panel.note([point.x, point.resistance], text, Colour::RED);
            written.push(point);
        }
    }
}
