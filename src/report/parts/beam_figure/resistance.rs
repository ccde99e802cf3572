//! The resistances in bending and in shear, beside the forces that they carry.

use super::effect::Effect;
use crate::analysis::beam::Case;
use crate::basics::Position;
use crate::report::numbers::shown;
use crate::report::parts::along::{Polyline, through_slices};
use crate::report::parts::captions;
use crate::report::plot::{Colour, Panel, Stroke};
use crate::report::wording::say;
use crate::results::CheckedCase;
use crate::section::Bending;

const MOST_VALUES: usize = 8;
/// A resistance is not labelled where it is used less than this share of the greatest use.
const LEAST_SHARE_LABELLED: f64 = 0.15;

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
    let name = say!(
        "resistance {symbol}",
        "несущая способность {symbol}",
        symbol = captions::moment_resistance(member)
    );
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
        critical.extend(most_used(&resisted.collect::<Vec<_>>()));
    }
    label(panel, critical);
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
            let line: Polyline = resisted.iter().map(|point| [point.x, point.resistance]).collect();
            let name = say!("shear resistance", "несущая способность");
            panel.line(line, Stroke::solid(Colour::RED), name);
            critical.extend(most_used(&resisted));
        }
    }
    label(panel, critical);
}

/// The point of each span and zone at which the resistance is used most.
fn most_used(points: &[Resisted]) -> Vec<Resisted> {
    let runs = points.chunk_by(|a, b| a.span == b.span && a.zone == b.zone);
    let worst = |run: &[Resisted]| {
        let used = run.iter().filter(|point| point.utilisation() > 0.0);
        used.max_by(|a, b| a.utilisation().total_cmp(&b.utilisation())).copied()
    };
    runs.filter_map(worst).collect()
}

/// Writes each value once, where it is used most.
fn label(panel: &mut Panel, mut points: Vec<Resisted>) {
    points.sort_by(|a, b| b.utilisation().total_cmp(&a.utilisation()));
    let least = LEAST_SHARE_LABELLED * points.first().map_or(0.0, Resisted::utilisation).min(1.0);
    let mut written = Vec::new();
    for point in points.iter().filter(|point| point.utilisation() >= least) {
        let text = shown(point.resistance);
        if written.len() < MOST_VALUES && !written.contains(&text) {
            panel.note([point.x, point.resistance], text.clone(), Colour::RED);
            written.push(text);
        }
    }
}
