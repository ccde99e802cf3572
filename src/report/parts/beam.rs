//! The beam under one combination, in words and in tables.

use super::words::{at, bending_name, governs_phrase, kilo_list};
use super::{Block, Part, beam_figure, envelope};
use crate::analysis::{CombinationResult, PrestressResult};
use crate::basics::trim;
use crate::beam::{DeflectionLimit, Solution, Station};
use crate::model::{BeamModel, Combination, Model};
use crate::report::table::{Table, row, shown, shown_ratio};

#[derive(Clone, Copy)]
pub(super) struct Case<'a> {
    pub model: &'a Model,
    pub beam: &'a BeamModel,
    pub combination: &'a Combination,
    pub result: &'a CombinationResult,
    pub prestress: Option<&'a PrestressResult>,
}

impl<'a> Case<'a> {
    pub(super) fn part(self) -> Part<'a> {
        let stem = move |suffix: &str| format!("beam-{}{suffix}", self.combination.name);
        let path =
            self.result.details.as_ref().map(|details| &details.path).filter(|path| path.len() > 1);
        Part {
            heading: format!("{}: {}", self.title(), self.verdict()),
            summary: vec![Block::Facts(self.facts())],
            tables: Box::new(move || {
                let patterned = self.combination.is_envelope();
                let own = self.result.solution().map(|solution| {
                    (stem(if patterned { "-governing" } else { "" }), stations(solution))
                });
                let along = own.into_iter().chain(
                    envelope::table(self)
                        .map(|table| (stem(if patterned { "" } else { "-checks" }), table)),
                );
                let path = path.map(|path| {
                    let rows = path.iter().map(|point| row![point.factor, point.deflection * 1e3]);
                    (stem("-load-deflection"), Table::new(&["load_factor", "deflection_mm"], rows))
                });
                along.chain(path).collect()
            }),
            figures: Box::new(move || {
                let path =
                    path.map(|path| (stem("-load-deflection"), beam_figure::load_path(self, path)));
                std::iter::once((stem(""), beam_figure::diagrams(self))).chain(path).collect()
            }),
        }
    }

    pub(super) fn title(&self) -> String {
        let Combination { name, state, factors, moving, .. } = self.combination;
        let traffic = moving.filter(|own| own.factors[0] != [0.0; 2]).map(|own| {
            let (name, [axles, lane]) =
                (&self.beam.traffic[own.traffic].name, own.factors[0].map(trim));
            if axles == lane {
                format!("{axles} × {name}")
            } else {
                format!("{name} with {axles} × axles and {lane} × lane")
            }
        });
        let loads = match factors {
            Some(factors) => {
                let cases =
                    factors.iter().map(|(case, factor)| format!("{} × {case}", trim(*factor)));
                cases.chain(traffic).collect::<Vec<_>>().join(" + ")
            }
            None => "unfactored loads".into(),
        };
        let extras = [
            (self.combination.is_envelope() && moving.is_none(), ", patterned"),
            (self.combination.precracked, ", precracked"),
        ];
        format!(
            "Beam, {name} ({} state, {loads}{})",
            state.name(),
            extras.into_iter().filter(|own| own.0).map(|own| own.1).collect::<String>()
        )
    }

    pub(super) fn verdict(&self) -> String {
        match (self.result.solution(), self.result.limit_factor()) {
            (None, factor) => format!(
                "BEYOND ITS LIMIT, carries {} of these loads",
                shown_ratio(factor.unwrap_or(0.0))
            ),
            _ => "within its strain limit".into(),
        }
    }

    pub(super) fn deflection_limit(&self) -> String {
        match self.beam.settings.deflection_limit {
            DeflectionLimit::SpanOver(divisor) => format!("L/{}", trim(divisor)),
            DeflectionLimit::Absolute(limit) => format!("{} mm", trim(limit * 1e3)),
        }
    }

    fn facts(&self) -> Vec<(&'static str, String)> {
        let CombinationResult { limits, incapable, details, .. } = self.result;
        let mut facts = self.forces().unwrap_or_default();
        let governing = &self.combination.arrangements[self.result.governing].name;
        facts.extend(self.combination.is_envelope().then(|| {
            (
                "Arrangements",
                format!(
                    "{}; nearest its limit with {governing}",
                    self.combination.arrangements.len()
                ),
            )
        }));
        facts.extend(self.result.rating.map(|own| {
            let place = &self.combination.arrangements[own.arrangement].name;
            (
                "Rating factor",
                format!("traffic × {}: {}, with {place}", shown_ratio(own.factor), own.governs),
            )
        }));
        facts.extend(self.result.decompression.map(|[margin, x]| {
            let how = if margin < 0.0 { "exceeded by" } else { "not reached, with a margin of" };
            ("Decompression", format!("{how} {} kN m {}", shown(margin.abs() / 1e3), at(x)))
        }));
        facts.extend(incapable.iter().map(|reason| ("Cause", reason.clone())));
        if let Some(reached) = limits.first_yield {
            facts.push((
                "First yield",
                format!(
                    "loads × {}, {} {}",
                    shown_ratio(reached.factor),
                    bending_name(reached.bending),
                    at(reached.x)
                ),
            ));
        }
        if let Some(reached) = limits.strain {
            let hinge = self
                .beam
                .settings
                .hinge_length
                .map(|length| format!(" (hinge length {} m)", trim(length)));
            let (what, how) = (governs_phrase(reached.governs), bending_name(reached.bending));
            facts.push((
                "Strain limit",
                format!(
                    "loads × {}: {what}, {how} {}{}",
                    shown_ratio(reached.factor),
                    at(reached.x),
                    hinge.unwrap_or_default()
                ),
            ));
        }
        match limits.deflection {
            Some(reached) => facts.push((
                "Deflection limit",
                format!(
                    "loads × {}: {} {}",
                    shown_ratio(reached.factor),
                    self.deflection_limit(),
                    at(reached.x)
                ),
            )),
            None if limits.strain.is_some() => facts.push((
                "Deflection limit",
                format!("{} is not reached before the strain limit", self.deflection_limit()),
            )),
            None => {}
        }
        if let Some(factor) = details.as_ref().and_then(|details| details.collapse_factor) {
            facts.push((
                "Plastic collapse",
                format!("loads × {}, if hinges could turn without limit", shown_ratio(factor)),
            ));
        }
        facts
    }

    /// The extremes over all arrangements.
    fn forces(&self) -> Option<Vec<(&'static str, String)>> {
        let (result, peaks) = (self.result, self.result.extremes()?);
        let mut deflection =
            format!("{} mm {}", shown(peaks.lowest.deflection * 1e3), at(peaks.lowest.x));
        if -peaks.highest.deflection > 0.25 * peaks.lowest.deflection.abs() + 1e-9 {
            deflection += &format!(
                "; {} mm upwards {}",
                shown(-peaks.highest.deflection * 1e3),
                at(peaks.highest.x)
            );
        }
        deflection.extend(
            result
                .total_deflection()
                .map(|total| format!("; {} mm with the short-term loads", shown(total * 1e3))),
        );
        let moment =
            |station: &Station| format!("{} kN m {}", shown(station.moment / 1e3), at(station.x));
        let (shear, _) = result.peak(|station| station.shear.abs())?;
        let mut facts = vec![
            ("Deflection", deflection),
            ("Moment", format!("from {} to {}", moment(peaks.hogging), moment(peaks.sagging))),
            ("Shear", format!("{} kN {}", shown(shear.shear.abs() / 1e3), at(shear.x))),
            (
                if self.combination.is_envelope() { "Largest reactions" } else { "Reactions" },
                format!("{} kN", kilo_list(&result.reactions(f64::max)?)),
            ),
        ];
        facts.extend(
            result
                .crack_width(|own| Some(own.width))
                .map(|width| ("Crack width", format!("{} mm", shown(width * 1e3)))),
        );
        Some(facts)
    }
}

fn stations(solution: &Solution) -> Table {
    let columns =
        ["x_m", "deflection_mm", "moment_knm", "shear_kn", "curvature_per_m", "stiffness_knm2"];
    let line = |s: &Station| {
        row![s.x, s.deflection * 1e3, s.moment / 1e3, s.shear / 1e3, s.curvature, s.stiffness / 1e3]
    };
    Table::new(&columns, solution.stations().iter().map(line))
}
