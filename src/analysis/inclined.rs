//! The inclined crack of each shear span, by the procedure of Suvorov and Filatov (2017,
//! DOI 10.17673/Vestnik.2017.03.3). `docs/inclined-cracks.md` says which steps are theirs.

use super::cracks::{bars_of_face, with_face};
use super::member::Member;
use super::section::StateResponse;
use crate::basics::{Position, Side};
use crate::beam::{Solution, Station};
use crate::codes::Code;
use crate::codes::sp63::shear::InclinedSections;
use crate::model::State;
use crate::model::{BeamModel, Reinforced};
use crate::section::Bending;

/// A length over which the shear keeps its sign and the moment grows to a peak.
#[derive(Debug, Clone)]
pub(crate) struct ShearSpan {
    /// From its smallest moment to its peak, which may be leftwards.
    pub over: [f64; 2],
    pub bending: Bending,
    pub height: f64,
    pub crack: Crack,
    /// The position and the depth of each normal crack.
    pub normal_cracks: Vec<[f64; 2]>,
    pub normal_spacing: Option<f64>,
}

#[derive(Debug, Clone, Copy)]
pub(crate) enum Crack {
    /// The tension face never reaches the tensile strength.
    None,
    /// The web cracks first, at this position and distance from the tension face.
    WebShear([f64; 2]),
    /// The section has no bars there, or its ligament is wholly plastic or past its limit.
    Unknown,
    Inclined(Inclined),
}

/// Distances across the section count from the tension face.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Inclined {
    pub start: f64,
    pub tip: [f64; 2],
    pub effective_depth: f64,
    pub curvature: f64,
    pub neutral_axis: f64,
    pub crack_front: f64,
    /// At the tip: τ in the ligament, σx and σy.
    pub stresses: [f64; 3],
    /// The principal tension there, without and with σy.
    pub principal: [f64; 2],
    /// The greatest τ between cracks, where the bars' bond takes part.
    pub flow_stress: Option<f64>,
    /// Qb + Qsw.
    pub resistance: f64,
    pub formed: bool,
}

impl ShearSpan {
    pub(crate) fn has_formed(&self) -> bool {
        matches!(self.crack, Crack::WebShear(_) | Crack::Inclined(Inclined { formed: true, .. }))
    }
}

fn principal(shear: f64, along: f64, across: f64) -> f64 {
    (along + across) / 2.0 + ((along - across) / 2.0).hypot(shear)
}

/// Position, moment and shear, from the small end of a shear span to its peak.
struct Run(Vec<[f64; 3]>);

impl Run {
    /// The first point at which `value` reaches `target`.
    fn first(&self, value: impl Fn(&[f64; 3]) -> f64, target: f64) -> Option<[f64; 3]> {
        let index = self.0.iter().position(|point| value(point) >= target)?;
        let (before, after) = (self.0[index.saturating_sub(1)], self.0[index]);
        let share = if index == 0 {
            0.0
        } else {
            (target - value(&before)) / (value(&after) - value(&before))
        };
        Some([0, 1, 2].map(|i| before[i] + share * (after[i] - before[i])))
    }

    /// The point at a distance from the small end.
    fn at(&self, distance: f64) -> [f64; 3] {
        self.first(|point| (point[0] - self.0[0][0]).abs(), distance)
            .unwrap_or(self.0[self.0.len() - 1])
    }
}

fn runs(stations: &[Station]) -> Vec<Run> {
    let largest = stations.iter().map(|station| station.shear.abs()).fold(1e-3, f64::max);
    let (mut runs, mut last_signs): (Vec<Vec<[f64; 3]>>, _) = (Vec::new(), None);
    for pair in stations.windows(2).filter(|pair| pair[0].x < pair[1].x) {
        let [from, to] = [0, 1].map(|end| [pair[end].x, pair[end].moment, pair[end].shear]);
        let at = |share: f64| [0, 1, 2].map(|i| from[i] + share * (to[i] - from[i]));
        let mut shares: Vec<f64> = [1, 2]
            .map(|i| from[i] / (from[i] - to[i]))
            .into_iter()
            .filter(|share| 1e-6 < *share && *share < 1.0 - 1e-6)
            .chain([0.0, 1.0])
            .collect();
        shares.sort_by(f64::total_cmp);
        for ends in shares.windows(2) {
            let [_, moment, shear] = at((ends[0] + ends[1]) / 2.0);
            let signs = (shear.abs() > 1e-6 * largest).then_some([moment > 0.0, shear > 0.0]);
            if signs.is_some() && signs != last_signs {
                runs.push(Vec::new());
            }
            runs.last_mut()
                .filter(|_| signs.is_some())
                .into_iter()
                .for_each(|run| run.extend([at(ends[0]), at(ends[1])]));
            last_signs = signs;
        }
    }
    for run in runs.iter_mut().filter(|run| run[0][1].abs() > run[run.len() - 1][1].abs()) {
        run.reverse();
    }
    runs.into_iter().map(Run).collect()
}

pub(super) fn trace(member: Member, solution: &Solution, bearing: f64) -> Vec<ShearSpan> {
    let model = member.model;
    let span = |run: Run| {
        let ([small, ..], [peak, moment, _]) = (run.0[0], run.0[run.0.len() - 1]);
        let at = Position { x: peak, side: if small < peak { Side::Left } else { Side::Right } };
        let section = member.reinforced_at(at)?;
        // The force at the peak is the jump of the shear there, from nothing at an end of the beam.
        let mut shears: Vec<f64> = solution
            .stations()
            .iter()
            .filter(|station| (station.x - peak).abs() < 1e-9)
            .map(|station| station.shear)
            .collect();
        shears.extend((peak == 0.0 || peak == model.layout.length()).then_some(0.0));
        let force =
            shears.first().zip(shears.last()).map_or(0.0, |(before, after)| (before - after).abs());
        let (normal_spacing, normal_cracks) =
            normal_cracks(section, member.tables_at(at, State::Service), &run).unzip();
        Some(ShearSpan {
            over: [small, peak],
            bending: Bending::of(moment),
            height: section.service.height(),
            crack: crack(model, section, &run, force, bearing).unwrap_or(Crack::Unknown),
            normal_cracks: normal_cracks.unwrap_or_default(),
            normal_spacing,
        })
    };
    runs(solution.stations()).into_iter().filter_map(span).collect()
}

fn crack(
    model: &BeamModel,
    section: &Reinforced,
    run: &Run,
    force: f64,
    bearing: f64,
) -> Option<Crack> {
    let ([small, ..], [peak, moment, _], own) =
        (run.0[0], run.0[run.0.len() - 1], &section.service);
    let (bending, length, strength) =
        (Bending::of(moment), (peak - small).abs(), own.concrete.tensile_strength);
    let start =
        run.first(|point| point[1].abs(), own.first_tension_moment(bending)?).map(|point| point[0]);
    let uncracked = start.map_or(length, |x| (x - small).abs());
    if let Some(place) = web_shear(section, run, uncracked, bending) {
        return Some(Crack::WebShear(place));
    }
    let Some(start) = start else { return Some(Crack::None) };

    let bars = bars_of_face(section, bending)?;
    let web = |x: f64| {
        let stirrups = [start, x].map(|x| {
            model.stirrups.iter().find(|stirrups| stirrups.over.contains(x)).map_or(
                0.0,
                |stirrups| {
                    Code::Sp63.rules().stirrup_strength(&stirrups.steel) * stirrups.area
                        / stirrups.spacing
                },
            )
        });
        InclinedSections {
            b: own.web_width(bars.depth, bending),
            h0: own.height() - bars.depth,
            r_bt: strength,
            q_sw: stirrups[0].min(stirrups[1]),
        }
    };
    let special =
        web(start).critical_projections().map(|projection| run.at(uncracked + projection));
    let candidates =
        run.0.iter().copied().filter(|point| (point[0] - small).abs() > uncracked).chain(special);
    // Of equal reserves, the one nearest the peak is taken.
    let reserve = |point: &[f64; 3]| {
        web(point[0]).resistance((point[0] - start).abs()) - point[2].abs()
            + 1e-3 * (point[0] - peak).abs()
    };
    let [x, moment, shear] = candidates.min_by(|a, b| reserve(a).total_cmp(&reserve(b)))?;

    let ligament = own.sheared(moment, false)?;
    let (z, unit_stress) = ligament.peak()?;
    let stresses = [
        shear.abs() * unit_stress,
        ligament.normal_stress(z),
        force * own.bearing_stress(x - peak, z, bearing, bending),
    ];
    let principal = [0.0, stresses[2]].map(|across| principal(stresses[0], stresses[1], across));
    Some(Crack::Inclined(Inclined {
        start,
        tip: [x, own.depth_from_face(z, bending)],
        effective_depth: web(x).h0,
        curvature: ligament.plane.curvature,
        neutral_axis: own.depth_beyond(ligament.plane, 0.0, bending),
        crack_front: ligament.crack_depth,
        stresses,
        principal,
        flow_stress: own.sheared(moment, true)?.peak().map(|(_, unit)| shear.abs() * unit),
        resistance: web(x).resistance((x - start).abs()),
        formed: principal[0] >= strength,
    }))
}

/// Where the principal tension inside the uncracked length is greatest, if it reaches the strength.
fn web_shear(
    section: &Reinforced,
    run: &Run,
    uncracked: f64,
    bending: Bending,
) -> Option<[f64; 2]> {
    let (own, mut worst) = (&section.service, (section.service.concrete.tensile_strength, None));
    for [x, moment, shear] in (0..10).map(|step| run.at(uncracked * f64::from(step) / 10.0)) {
        let state = own.sheared(moment, true)?;
        let (stress, _) = state.shear_stress()?;
        for depth in (1..40).map(|step| own.height() * f64::from(step) / 40.0) {
            let z = own.level_at(depth, bending);
            let tension = principal(shear * stress(z), state.normal_stress(z), 0.0);
            if tension >= worst.0 {
                worst = (tension, Some([x, depth]));
            }
        }
    }
    worst.1
}

/// Eurocode 2's widest spacing, and the cracks at that spacing outwards from the peak.
fn normal_cracks(
    section: &Reinforced,
    service: &StateResponse,
    run: &Run,
) -> Option<(f64, Vec<[f64; 2]>)> {
    let ([small, ..], [peak, moment, _]) = (run.0[0], run.0[run.0.len() - 1]);
    let at_peak = section.service.sheared(moment, false).filter(|state| state.crack_depth > 0.0)?;
    let spacing = with_face(section, service, Bending::of(moment), |face| {
        Code::En1992.rules().crack_spacing(&face, at_peak.plane)
    })?;
    let distances = (0..1000)
        .map(|count| (peak - small).abs() - f64::from(count) * spacing)
        .take_while(|&distance| distance >= 0.0);
    let crack = |[x, moment, _]: [f64; 3]| {
        Some([x, section.service.sheared(moment, false)?.crack_depth]).filter(|own| own[1] > 0.0)
    };
    Some((spacing, distances.map_while(|distance| crack(run.at(distance))).collect()))
}
