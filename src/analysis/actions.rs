//! The state of a section under given actions, or under those that a measurement implies.

use super::Detail;
use crate::analysis::section::StateResponse;
use crate::model::{Action, Given, Reinforced, State};
use crate::notes::{Notes, Warning};
use crate::section::Point;
use crate::section::biaxial::{Area, Bar, Biaxial, Rigidity, Stalled, Triple, strain};

#[derive(Debug, Clone)]
pub(crate) struct ActionResponse {
    pub name: String,
    pub state: State,
    /// N, Mx and My; `None` for a measurement beyond the strain limits.
    pub actions: Option<Triple>,
    /// The factor on them that reaches the capacity.
    pub capacity_factor: f64,
    /// `None` beyond the capacity.
    pub stresses: Option<Stresses>,
    /// The limits of N and Mx, and those of Mx and My at this N.
    pub interaction: [Vec<Triple>; 2],
}

#[derive(Debug, Clone)]
pub(crate) struct Stresses {
    pub section: Biaxial,
    /// The centroid, in the shape's coordinates.
    pub origin: Point,
    pub plane: Triple,
    pub secant: Rigidity,
    /// The least and the greatest.
    pub concrete_strains: [f64; 2],
    pub concrete_stresses: [f64; 2],
    /// The strain and the stress of each bar.
    pub bars: Vec<[f64; 2]>,
}

impl Stresses {
    fn new(section: &Biaxial, origin: Point, plane: Triple) -> Self {
        let (mut strains, mut stresses) = ([f64::MAX, f64::MIN], [f64::MAX, f64::MIN]);
        for area in &section.areas {
            let ([least, most], diagram) =
                (area.extreme_strains(plane), section.diagram(&area.concrete));
            strains = [strains[0].min(least), strains[1].max(most)];
            for own in
                diagram.breaks().into_iter().map(|own| own.clamp(least, most)).chain([least, most])
            {
                stresses = [stresses[0].min(diagram.at(own).0), stresses[1].max(diagram.at(own).0)];
            }
        }
        let bars = section
            .bars
            .iter()
            .map(|bar| (bar, strain(plane, bar.position)))
            .map(|(bar, own)| [own, bar.steel.diagram.at(own).0])
            .collect();
        Self {
            section: section.clone(),
            origin,
            plane,
            secant: section.secant(plane),
            concrete_strains: strains,
            concrete_stresses: stresses,
            bars,
        }
    }

    /// Its distance from the most compressed fibre and its angle from y towards z, if it crosses
    /// the section.
    pub(crate) fn neutral_axis(&self) -> Option<[f64; 2]> {
        let ([least, most], [_, kx, ky]) = (self.concrete_strains, self.plane);
        (least < 0.0 && most > 0.0).then(|| [-least / kx.hypot(ky), (-ky / kx).atan()])
    }
}

/// The section in one state, uncracked where that state has tension, and cracked.
struct Phases {
    uncracked: Option<Biaxial>,
    cracked: Biaxial,
    origin: Point,
}

impl Phases {
    fn new(section: &Reinforced, state: State) -> Self {
        let (own, origin) =
            (section.in_state(state), [section.shape.centre_line(), section.service.centroid]);
        let shapes = section.pieces.iter().map(|piece| &piece.shape).chain([&section.shape]);
        let bars = section.bars.iter().flat_map(|row| {
            let bar = move |centre: &Point| Bar {
                position: [0, 1].map(|axis| centre[axis] - origin[axis]),
                area: row.area / row.centres.len() as f64,
                steel: row.steel.in_state(state).clone(),
            };
            row.centres.iter().map(bar)
        });
        let cracked = Biaxial {
            areas: shapes
                .zip(own.areas())
                .map(|(shape, (_, concrete))| Area::new(shape, origin, concrete.clone()))
                .collect(),
            bars: bars.collect(),
            displaced: own.deduct_bars.then(|| own.concrete.clone()),
            cracked: true,
        };
        let uncracked = (state != State::Strength && own.carries_tension())
            .then(|| Biaxial { cracked: false, ..cracked.clone() });
        Self { uncracked, cracked, origin }
    }

    fn solve(&self, actions: Triple) -> Result<Option<(&Biaxial, Triple)>, Stalled> {
        // Far past cracking, a falling diagram in tension can stall the search; it has cracked then.
        if let Some(whole) = &self.uncracked
            && let Some(plane) = whole
                .solve(actions, [0.0; 3])
                .ok()
                .flatten()
                .filter(|&plane| whole.cracking_ratio(plane) <= 1.0)
        {
            return Ok(Some((whole, plane)));
        }
        Ok(self.cracked.solve(actions, [0.0; 3])?.map(|plane| (&self.cracked, plane)))
    }

    /// The least moment, of either sign, that gives a strain at a level.
    fn moment_for(&self, axial: f64, wanted: f64, z: f64, reach: f64) -> Option<f64> {
        let at = |moment: f64| {
            self.solve([axial, moment, 0.0])
                .ok()?
                .map(|(_, plane)| strain(plane, [0.0, z]) - wanted)
        };
        let start = at(0.0)?;
        let mut found: Option<f64> = None;
        for sign in [1.0, -1.0] {
            let (mut low, mut high) = (0.0, reach);
            for _ in 0..40 {
                let middle = (low + high) / 2.0;
                *(if at(sign * middle).is_some_and(|gap| gap * start > 0.0) {
                    &mut low
                } else {
                    &mut high
                }) = middle;
            }
            // Below the neutral axis both signs can stretch a fibre; the nearer face's is meant.
            let is_meant = sign * z * start >= 0.0;
            if at(sign * high).is_some_and(|gap| gap * start <= 0.0)
                && (found.is_none() || is_meant)
            {
                found = Some(sign * low);
            }
        }
        found
    }
}

pub(super) fn analyse(
    section: &Reinforced,
    service: &StateResponse,
    action: &Action,
    detail: Detail,
    notes: &mut Notes,
) -> Result<ActionResponse, Stalled> {
    let (phases, curve, axial) =
        (Phases::new(section, action.state), service.curve.as_ref().ok(), action.axial_force);
    let moments = match (action.given, curve) {
        (Given::Moments(moments), _) => Some(moments),
        (_, None) => None,
        (Given::Curvature(curvature), Some(curve)) => curve
            .limit_curvatures
            .bounds()
            .contains(curvature)
            .then(|| [curve.moment(curvature), 0.0]),
        (Given::Strain { strain, z }, Some(curve)) => phases
            .moment_for(
                axial,
                strain,
                z,
                1.1 * curve.limit_moments.bottom.max(-curve.limit_moments.top),
            )
            .map(|moment| [moment, 0.0]),
    };
    let actions = moments.map(|[moment, lateral]| [axial, moment, lateral]);
    let solved = actions.map(|actions| phases.solve(actions)).transpose()?.flatten();
    if let (Given::Strain { strain: wanted, z }, Some((_, plane))) = (action.given, solved)
        && (strain(plane, [0.0, z]) - wanted).abs() > 1e-2 * wanted.abs()
    {
        notes.warn(Warning::StrainInCrackingJump { action: action.name.clone() });
    }
    let interaction = match detail {
        Detail::Full => {
            [phases.cracked.axial_interaction(), phases.cracked.moment_interaction(axial)]
        }
        Detail::Summary => Default::default(),
    };
    Ok(ActionResponse {
        name: action.name.clone(),
        state: action.state,
        actions,
        capacity_factor: actions.map_or(0.0, |actions| phases.cracked.capacity_factor(actions)),
        stresses: solved.map(|(own, plane)| Stresses::new(own, phases.origin, plane)),
        interaction,
    })
}
