//! One list of everything that was held against a limit.

use super::{Analysis, CombinationResult};
use crate::codes::{Code, sp63};
use crate::model::{BeamModel, Combination, SectionModel, State};

/// A demand against its limit, both in the stated unit.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Check {
    pub name: String,
    pub combination: Option<String>,
    /// Of a patterned combination.
    pub arrangement: Option<String>,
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
            arrangement: None,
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
            checks.extend(of_combination(beam, &model.sections, combination, result));
        }
    }
    if let Some((own, result)) = model.torsion.as_ref().zip(analysis.torsion.as_ref()) {
        let ultimate = if result.crack.is_some() { result.strength.ultimate() } else { Some(0.0) };
        let sizes = ultimate.map(|ultimate| [own.torque.abs() / 1e3, ultimate / 1e3]);
        checks.extend(sizes.map(torque));
    }
    checks
}

fn torque(sizes: [f64; 2]) -> Check {
    Check::new(
        "torque against its mean estimate",
        sizes,
        "kN m",
        "no code: not a design resistance",
    )
}

fn of_combination(
    beam: &BeamModel,
    sections: &[SectionModel],
    combination: &Combination,
    result: &CombinationResult,
) -> Vec<Check> {
    let placed = |check: Check, x: Option<f64>, arrangement: usize| Check {
        combination: Some(combination.name.clone()),
        arrangement: combination
            .is_envelope()
            .then(|| combination.arrangements[arrangement].name.clone()),
        x,
        ..check
    };
    let by_code = |x: f64, russian, european| {
        let code = sections[beam.section_at(x)].reinforced().map(|own| own.concrete.recipe.code);
        code.map_or("the given curve", |code| if code == Code::Sp63 { russian } else { european })
    };
    let worst = |checks: Vec<Check>| {
        checks.into_iter().min_by(|a, b| b.utilisation.total_cmp(&a.utilisation))
    };
    let x = result.limits.strain.map(|reached| reached.x);
    let bending = |factor| {
        Check::new(
            "bending",
            [1.0, factor],
            "× the loads",
            by_code(x.unwrap_or(0.0), "SP 63, 8.1.24", "EN 1992, 6.1"),
        )
    };
    let mut checks = Vec::from_iter(
        result.limit_factor().map(|factor| placed(bending(factor), x, result.governing)),
    );

    for (span, ends) in
        beam.layout.ends.windows(2).enumerate().filter(|_| combination.state != State::Strength)
    {
        let own = result.solutions.iter().zip(0..).flat_map(|(solution, index)| {
            solution.stations().iter().map(move |station| (station.x, (station.deflection, index)))
        });
        let total =
            result.envelope.iter().filter_map(|point| Some((point.x, point.total?[0].largest())));
        let peak = own
            .chain(total)
            .filter(|own| (ends[0]..=ends[1]).contains(&own.0))
            .min_by(|a, b| b.1.0.abs().total_cmp(&a.1.0.abs()));
        checks.extend(peak.map(|(x, (deflection, arrangement))| {
            let sizes =
                [deflection.abs(), beam.settings.deflection_limit.in_span(&beam.layout, span)]
                    .map(|size| size * 1e3);
            placed(
                Check::new(
                    format!("deflection of span {}", span + 1),
                    sizes,
                    "mm",
                    "deflection_limit",
                ),
                Some(x),
                arrangement,
            )
        }));
    }
    if let Some((station, arrangement)) =
        result.twist.as_ref().and_then(|own| own.nearest_to_failure())
    {
        let sizes = [station.torque.abs(), station.strength.unwrap_or(0.0)].map(|size| size / 1e3);
        checks.push(placed(torque(sizes), Some(station.x), arrangement));
    }
    let shear = result
        .envelope
        .iter()
        .filter_map(|point| Some((point, point.shear_check?)))
        .min_by(|a, b| b.1.0.total_cmp(&a.1.0));
    checks.extend(shear.map(|(point, (utilisation, resistance, arrangement))| {
        let force =
            if resistance > 0.0 { utilisation * resistance } else { point.shear.largest().0.abs() };
        placed(
            Check::new(
                "shear",
                [force / 1e3, resistance / 1e3],
                "kN",
                match beam.tendons.is_empty() {
                    true => by_code(point.x, "SP 63, 8.1.32-33", "EN 1992, 6.2"),
                    false => by_code(
                        point.x,
                        "SP 63, 8.1.32-33, without prestress",
                        "EN 1992, 6.2, without prestress",
                    ),
                },
            ),
            Some(point.x),
            arrangement,
        )
    }));
    for with_total in [false, true].into_iter().filter(|_| result.has_crack_widths) {
        let openings =
            result.envelope.iter().flat_map(|point| (0..2).map(move |face| (point, face)));
        let check = |(point, face): (&super::EnvelopePoint, usize)| {
            let (clause, opening) =
                (by_code(point.x, "SP 63, 8.2.6", "EN 1992, 7.3.1"), point.cracks[face]);
            let width = if with_total {
                opening?.total_width?
            } else {
                opening.map_or(0.0, |own| own.width)
            };
            let section = sections[beam.section_at(point.x + 1e-7 * point.side)].reinforced();
            let usual =
                section.filter(|own| own.concrete.recipe.code == Code::Sp63).map_or(3e-4, |own| {
                    let strength =
                        own.bars.iter().map(|row| row.steel.values.strength).fold(0.0, f64::max);
                    sp63::cracks::allowed_width(
                        strength,
                        with_total || combination.state == State::Service,
                    )
                });
            let limit = beam.crack_width_limit.unwrap_or(usual);
            let name = if with_total { "crack width with short-term loads" } else { "crack width" };
            Some(placed(
                Check::new(name, [width * 1e3, limit * 1e3], "mm", clause),
                opening.map(|_| point.x),
                point.moment.0[face].1,
            ))
        };
        checks.extend(worst(openings.filter_map(check).collect()));
    }
    checks
}
