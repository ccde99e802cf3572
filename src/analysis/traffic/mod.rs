//! Moving loads: their elastic envelopes, and their places in a combination.

mod placing;

use rayon::prelude::*;

use placing::{Placing, Runner};

use super::arrangements::{Arrangement, Placement};
use super::member::Member;
use crate::basics::{Position, Side};
use crate::beam::influence::{Influence, Line};
use crate::beam::{Beam, BeamError, Zone};
use crate::model::{BeamModel, Combination, Traffic};
use crate::notes::{Assumption, Notes};
use crate::section::Curve;

/// Equal steps in each span, at which the envelope is exact.
const STEPS: usize = 100;

/// The worst of an effect in one sign.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Worst {
    pub value: f64,
    /// The shear that goes with a moment, or the moment with a shear.
    pub coincident: Option<f64>,
    /// The position of the front axle and its heading, if a vehicle adds to the effect.
    pub vehicle: Option<[f64; 2]>,
}

/// The least and the greatest of each effect at one position.
#[derive(Debug, Clone)]
pub(crate) struct TrafficPoint {
    pub x: f64,
    pub moment: [Worst; 2],
    pub shear: [Worst; 2],
    pub deflection: [Worst; 2],
}

#[derive(Debug, Clone)]
pub(crate) struct TrafficResponse {
    pub points: Vec<TrafficPoint>,
    /// For each span end.
    pub reactions: Vec<[Worst; 2]>,
}

impl TrafficResponse {
    /// The leftmost position of the least (`side` 0) or the greatest (1) of an effect.
    pub(crate) fn peak(
        &self,
        effect: fn(&TrafficPoint) -> &[Worst; 2],
        side: usize,
    ) -> (f64, Worst) {
        let all = self.points.iter().map(|point| (point.x, effect(point)[side]));
        all.reduce(
            |kept, next| {
                if next.1.value.abs() > kept.1.value.abs() * (1.0 + 1e-9) { next } else { kept }
            },
        )
        .unwrap_or_default()
    }
}

/// The lines of moment, shear and deflection at some positions, and those of the reactions.
#[derive(Debug, Clone)]
pub(crate) struct InfluenceLines {
    pub sections: Vec<(f64, [Line; 3])>,
    pub reactions: Vec<(f64, Line)>,
}

/// The elastic results of a beam's traffic.
#[derive(Default)]
pub(super) struct ElasticTraffic {
    pub envelopes: Vec<TrafficResponse>,
    pub influence_lines: Option<InfluenceLines>,
}

/// Also adds to the arrangements of each combination every place of its traffic that is worst somewhere.
pub(super) fn analyse(
    member: Member,
    by_combination: &mut [Vec<Arrangement>],
    notes: &mut Notes,
) -> Result<ElasticTraffic, BeamError> {
    let Member { model, sections, .. } = member;
    if model.traffic.is_empty() && model.influence_lines.is_empty() {
        return Ok(ElasticTraffic::default());
    }
    let elastic = |end: f64, section: usize| Zone {
        end,
        curve: Curve::elastic(sections[section].elastic_stiffness()),
    };
    let zones = model.zones().map(|zone| elastic(zone.over.to, zone.section)).collect();
    let influence = Influence::new(&Beam {
        layout: model.layout.clone(),
        zones,
        settings: model.settings.clone(),
    })?;
    for (combination, known) in model.combinations.iter().zip(by_combination) {
        known.extend(arrangements(member, &influence, combination, &known[0]));
        if combination.moving.is_some() {
            notes.assume(Assumption::TrafficPlacings {
                combination: combination.name.clone(),
                count: known.len(),
            });
        }
    }
    let of_section = |&x: &f64| (x, influence.section(x, 1.0));
    let lines = (!model.influence_lines.is_empty()).then(|| InfluenceLines {
        sections: model.influence_lines.iter().map(of_section).collect(),
        reactions: supports(model).take(20).map(|x| (x, influence.reaction(x))).collect(),
    });
    Ok(ElasticTraffic {
        envelopes: model.traffic.iter().map(|own| envelope(model, &influence, own)).collect(),
        influence_lines: lines,
    })
}

fn supports(model: &BeamModel) -> impl Iterator<Item = f64> {
    model.layout.ends.iter().copied().filter(|&x| model.layout.support_at(x).holds_up())
}

/// The sign in which an inner support's reaction takes the trains that are meant for piers.
fn pier_side(model: &BeamModel, x: f64) -> Option<usize> {
    (supports(model).any(|other| other < x) && supports(model).any(|other| other > x)).then_some(1)
}

fn envelope(model: &BeamModel, influence: &Influence, traffic: &Traffic) -> TrafficResponse {
    let runner = Runner::new(traffic, [1.0; 2]);
    let worst = |placings: &[Placing; 2], other: Option<&Line>| {
        let of = |placing: &Placing| Worst {
            value: placing.effect,
            coincident: other.map(|line| runner.effect(placing, line)),
            vehicle: runner.vehicle(placing),
        };
        [of(&placings[0]), of(&placings[1])]
    };
    let point = |&Position { x, side }: &Position| {
        let side = side.sign();
        let [moment, shear, deflection] = &influence.section(x, side);
        let placings = runner.worst([moment, shear, deflection], Some(0));
        TrafficPoint {
            x,
            moment: worst(&placings[0], Some(shear)),
            shear: worst(&placings[1], Some(moment)),
            deflection: worst(&placings[2], None),
        }
    };
    let reaction = |&x: &f64| match model.layout.support_at(x).holds_up() {
        true => worst(&runner.worst([&influence.reaction(x)], pier_side(model, x))[0], None),
        false => Default::default(),
    };
    let positions = model.layout.positions(STEPS, model.layout.hinges.iter().copied());
    let mut points: Vec<TrafficPoint> = positions.par_iter().with_min_len(64).map(point).collect();
    // The greatest moment lies between steps, at the top of the parabola through three of them.
    let top = |three: &[TrafficPoint]| {
        let ([a, b, c], step) =
            ([0, 1, 2].map(|own| three[own].moment[1].value), three[1].x - three[0].x);
        let shift = (c - a) / (2.0 * (2.0 * b - a - c));
        let is_even = (three[2].x - three[1].x - step).abs() < 1e-6 * step;
        (is_even && b > a && b >= c && shift.abs() > 1e-3)
            .then(|| point(&Position::right_of(three[1].x + step * shift)))
    };
    for own in points.windows(3).filter_map(top).collect::<Vec<_>>() {
        points.insert(points.partition_point(|point| point.x < own.x), own);
    }
    TrafficResponse { points, reactions: model.layout.ends.iter().map(reaction).collect() }
}

fn arrangements(
    member: Member,
    influence: &Influence,
    combination: &Combination,
    permanent: &Arrangement,
) -> Vec<Arrangement> {
    let model = member.model;
    let Some(moving) = combination.moving else { return Vec::new() };
    let (traffic, [sustained, brief]) = (
        &model.traffic[moving.traffic],
        [moving.factors, moving.short_term].map(|factors| [factors.axles, factors.lane]),
    );
    let runner = Runner::new(traffic, [0, 1].map(|part| sustained[part] + brief[part]));
    let at_position = |&Position { x, side }: &Position| {
        let side = side.sign();
        let [moment, shear, deflection] =
            runner.worst(influence.section(x, side).each_ref(), Some(0));
        let torque = (traffic.eccentricity != 0.0)
            .then(|| torque_line(&model.twist_supports, model.layout.length(), x, side));
        let on_jumps =
            torque.into_iter().flat_map(|line| runner.worst([&line], None)).flatten().chain(shear);
        // The beam takes positions within its tolerance as one, so an axle must stand clear of a jump.
        let clear = on_jumps.map(|own| own.moved(3.0 * model.layout.tolerance));
        moment.into_iter().chain(deflection).chain(clear)
    };
    let positions = super::beam::positions::checked(member, combination, permanent, &[]);
    let mut placings: Vec<Placing> = positions.par_iter().flat_map_iter(at_position).collect();
    placings.extend(
        supports(model)
            .flat_map(|x| runner.worst([&influence.reaction(x)], pier_side(model, x)))
            .flatten(),
    );

    let mut seen = std::collections::HashSet::new();
    placings.retain(|own| own.effect != 0.0 && seen.insert(own.key(model.layout.tolerance)));
    let arrange = |placing: &Placing| {
        let with =
            |own: &[_], factors| [own, &runner.loads(placing, factors, &model.layout)].concat();
        let placement = match runner.vehicle(placing) {
            Some([x, heading]) => Placement::Vehicle {
                x,
                heading: if heading > 0.0 { Side::Right } else { Side::Left },
            },
            None => Placement::LaneAlone,
        };
        Arrangement {
            placement,
            loads: with(&permanent.loads, sustained),
            short_term: with(&permanent.short_term, brief),
        }
    };
    placings.iter().map(arrange).collect()
}

/// The torque just to one side of x under a unit torque, in a beam of constant G J that is `held`
/// at some positions.
fn torque_line(held: &[f64], length: f64, x: f64, side: f64) -> Line {
    let after = held.partition_point(|&own| own < x + 1e-9 * side);
    let (left, right) = (held[..after].last(), held.get(after));
    Line::through(&match (left, right) {
        (Some(&from), Some(&to)) => {
            let share = (x - from) / (to - from);
            [[from, 0.0], [x, -share], [x, 1.0 - share], [to, 0.0]]
        }
        (Some(_), None) => [[0.0, 0.0], [x, 0.0], [x, 1.0], [length, 1.0]],
        (None, _) => [[0.0, -1.0], [x, -1.0], [x, 0.0], [length, 0.0]],
    })
}
