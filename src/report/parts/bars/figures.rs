//! The elevation of the bars: alone, and under the envelope of the moments and the resistance.

use super::BarredMember;
use crate::analysis::beam::strength_envelope::{ForcePoint, StrengthEnvelope};
use crate::basics::Position;
use crate::model::State;
use crate::report::numbers::short;
use crate::report::parts::along::{Callout, Trace, along, call_out, diagram};
use crate::report::parts::{captions, elevation};
use crate::report::plot::{Colour, Figure, Panel, StackedPanel, Stroke};
use crate::report::wording::{Wording, say};
use crate::results::{Analysis, ScheduledBars};
use crate::section::Bending;

/// Of the panel of moments, in pixels.
const HEIGHT: f64 = 520.0;
/// A peak smaller than this share of the greatest moment has no label.
const LEAST_SHARE_MARKED: f64 = 0.02;
/// The label of a resistance stands this share of its bay beside that of the peak.
const BESIDE_PEAK: f64 = 0.06;

impl BarredMember<'_> {
    fn elevation_panel(self) -> StackedPanel {
        let marks = ScheduledBars::all(self.design);
        elevation::bars::panel(
            self.description,
            &self.member.model.layout,
            &self.design.bars,
            &marks,
        )
    }

    pub(crate) fn elevation(self) -> Figure {
        along(
            &self.member.model.layout,
            Wording::default(),
            Wording::default(),
            vec![self.elevation_panel()],
        )
    }

    pub(super) fn under_envelope(self) -> Option<Figure> {
        let layout = &self.member.model.layout;
        let envelope = self.analysis.responses.strength_envelope(&self.analysis.model)?;
        let mut panel = diagram(captions::moment_axis()).downwards();
        let mut callouts = Vec::new();
        for face in Bending::BOTH {
            let resistances = self.resistances(face);
            draw_moments(&mut panel, &envelope, face);
            self.draw_resistances(&mut panel, &resistances);
            for peak in self.peaks(&envelope, face) {
                callouts.push(Callout::value(plotted(peak, face), Colour::BLUE));
                callouts.extend(self.resistance_beside(peak.at.x, &resistances));
            }
        }
        call_out(&mut panel, layout, callouts);
        let subtitle = say!(
            "Each bar counts in the resistance up to {shift} mm short of a cut end",
            "Стержень учтён в несущей способности, не доходя {shift} мм до места обрыва",
            shift = short((1e3 * self.description.section.shift()).round())
        );
        Some(along(
            layout,
            self.heading(),
            subtitle,
            vec![panel.with_height(HEIGHT), self.elevation_panel()],
        ))
    }

    /// Of each slice, in kN m. There are none if some section carries nothing.
    fn resistances(self, face: Bending) -> Vec<f64> {
        let Analysis { model, responses, .. } = self.analysis;
        let mut strength =
            responses.cases(model).filter(|case| case.combination.state == State::Strength);
        let beam = strength.find_map(|case| case.response.beam.as_ref());
        let zones = beam.into_iter().flat_map(|beam| &beam.zones);
        zones.map(|zone| zone.curve.limit_moments[face] / 1e3).collect()
    }

    fn draw_resistances(self, panel: &mut Panel, resistances: &[f64]) {
        let slices = self.member.slices.iter().zip(resistances);
        let steps =
            slices.flat_map(|(slice, &resistance)| slice.over.ends().map(|x| [x, resistance]));
        let name = captions::resistance_line(self.member);
        panel.line(steps, Stroke::solid(Colour::RED), name);
    }

    /// Those of the bays or of the bearings that are worth a label.
    fn peaks(self, envelope: &StrengthEnvelope, face: Bending) -> Vec<&ForcePoint> {
        let bearings = &self.description.bearings;
        let mut peaks: Vec<&ForcePoint> = match face {
            Bending::Sagging => (0..bearings.bay_count())
                .filter_map(|bay| envelope.peak(bearings.bay(bay), face))
                .collect(),
            Bending::Hogging => bearings
                .all
                .iter()
                .filter_map(|bearing| envelope.beside(bearing.x).next())
                .collect(),
        };
        peaks.retain(|peak| peak.moments[face] > LEAST_SHARE_MARKED * envelope.greatest_moment());
        peaks
    }

    fn resistance_beside(self, x: f64, resistances: &[f64]) -> Option<Callout> {
        let bearings = &self.description.bearings;
        let beside = x + BESIDE_PEAK * bearings.bay(bearings.bay_at(x)).length();
        let at = Position::left_of(beside.min(self.member.model.layout.length()));
        Some(Callout::value([at.x, *resistances.get(self.member.slice_at(at))?], Colour::RED))
    }
}

/// The moment that stretches a face, in kN m.
fn plotted(point: &ForcePoint, face: Bending) -> [f64; 2] {
    [point.at.x, face.sign() * point.moments[face].max(0.0) / 1e3]
}

fn draw_moments(panel: &mut Panel, envelope: &StrengthEnvelope, face: Bending) {
    let line: Trace = envelope.points.iter().map(|point| plotted(point, face)).collect();
    let name = say!("envelope of the strength combinations", "огибающая расчётных сочетаний");
    panel.area(line.clone(), Colour::BLUE);
    panel.line(line, Stroke::solid(Colour::BLUE), name);
}
