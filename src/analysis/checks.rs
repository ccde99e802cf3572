//! One list of everything that was held against a limit.

use super::{Analysis, CombinationResult};
use crate::beam::Solution;
use crate::model::{BeamModel, State};

/// A demand against its limit, both in the stated unit.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Check {
    pub name: String,
    pub combination: Option<String>,
    pub x: Option<f64>,
    pub demand: f64,
    pub limit: f64,
    pub unit: &'static str,
    /// Above 1 the check fails. Infinite if nothing can be carried.
    pub utilisation: f64,
    pub clause: &'static str,
}

impl Check {
    pub(super) fn new(
        name: impl Into<String>,
        [demand, limit]: [f64; 2],
        unit: &'static str,
        clause: &'static str,
    ) -> Self {
        let utilisation = if limit > 0.0 { demand / limit } else { f64::INFINITY };
        Self {
            name: name.into(),
            combination: None,
            x: None,
            demand,
            limit,
            unit,
            utilisation,
            clause,
        }
    }
}

pub(super) fn all(analysis: &Analysis) -> Vec<Check> {
    let (model, mut checks) = (&analysis.model, Vec::new());
    for (section, _) in model
        .sections
        .iter()
        .zip(&analysis.sections)
        .filter(|(_, result)| !result.carries_its_axial_force())
    {
        checks.push(Check::new(
            format!("axial force of section {}", section.name),
            [1.0, 0.0],
            "× the force",
            "strain limits",
        ));
    }
    for (section, result) in model.sections.iter().zip(&analysis.sections) {
        for action in &result.actions {
            let name = format!("section {} under {}", section.name, action.name);
            checks.extend(action.capacity_factor.is_finite().then(|| {
                Check::new(name, [1.0, action.capacity_factor], "× the actions", "strain limits")
            }));
        }
    }
    if let Some(beam) = &model.beam {
        for (combination, result) in beam.combinations.iter().zip(&analysis.combinations) {
            let named = |check| Check { combination: Some(combination.name.clone()), ..check };
            checks.extend(of_combination(beam, result).into_iter().map(named));
        }
    }
    if let Some((own, result)) = model.torsion.as_ref().zip(analysis.torsion.as_ref()) {
        let ultimate = if result.crack.is_some() { result.strength.ultimate() } else { Some(0.0) };
        let sizes = ultimate.map(|ultimate| [own.torque.abs() / 1e3, ultimate / 1e3]);
        checks.extend(sizes.map(|sizes| {
            Check::new(
                "torque against its mean estimate",
                sizes,
                "kN m",
                "no code: not a design resistance",
            )
        }));
    }
    checks
}

fn of_combination(beam: &BeamModel, result: &CombinationResult) -> Vec<Check> {
    let bending = result.limit_factor().map(|factor| Check {
        x: result.limits.strain.map(|reached| reached.x),
        ..Check::new("bending", [1.0, factor], "× the loads", "strain limits")
    });
    let serviceable = result.solution.as_ref().filter(|_| result.state != State::Strength);
    bending
        .into_iter()
        .chain(serviceable.into_iter().flat_map(|solution| deflections(beam, solution)))
        .collect()
}

fn deflections(beam: &BeamModel, solution: &Solution) -> Vec<Check> {
    let in_span = |(span, ends): (usize, &[f64])| {
        let stations =
            solution.stations().iter().filter(|station| (ends[0]..=ends[1]).contains(&station.x));
        let peak = stations.max_by(|a, b| a.deflection.abs().total_cmp(&b.deflection.abs()))?;
        let sizes =
            [peak.deflection.abs(), beam.settings.deflection_limit.in_span(&beam.layout, span)]
                .map(|size| size * 1e3);
        Some(Check {
            x: Some(peak.x),
            ..Check::new(
                format!("deflection of span {}", span + 1),
                sizes,
                "mm",
                "deflection_limit",
            )
        })
    };
    beam.layout.ends.windows(2).enumerate().filter_map(in_span).collect()
}
