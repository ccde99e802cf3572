//! The state of a section under given actions, or under those that a measurement implies.

use super::Detail;
use crate::basics::Bounds;
use crate::model::{Action, Given, Reinforced, State};
use crate::notes::{Notes, Warning};
use crate::section::biaxial::{
    Bar, Biaxial, BiaxialForces, BiaxialPlane, ConcreteArea, Rigidity, Stalled,
};
use crate::section::{Curve, Point};

#[derive(Debug, Clone)]
pub(crate) struct ActionResponse {
    pub name: String,
    pub state: State,
    /// `None` for a measurement beyond the strain limits.
    pub actions: Option<BiaxialForces>,
    /// The factor on the actions that reaches the capacity.
    pub capacity_factor: f64,
    /// `None` beyond the capacity.
    pub stresses: Option<Stresses>,
    /// The limits of N and Mx; empty in a summary.
    pub axial_interaction: Vec<BiaxialForces>,
    /// The limits of Mx and My at this N; empty in a summary.
    pub moment_interaction: Vec<BiaxialForces>,
}

/// A section that carries its actions.
#[derive(Debug, Clone)]
pub(crate) struct Stresses {
    pub section: Biaxial,
    /// The centroid, in the shape's coordinates.
    origin: Point,
    pub plane: BiaxialPlane,
    pub secant: Rigidity,
    pub concrete_strains: Bounds,
    pub concrete_stresses: Bounds,
    pub bars: Vec<StressedBar>,
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct StressedBar {
    /// From the centroid.
    pub position: Point,
    pub area: f64,
    pub strain: f64,
    pub stress: f64,
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct NeutralAxis {
    /// From the most compressed fibre, in m.
    pub depth: f64,
    /// From y towards z, in radians.
    pub angle: f64,
}

impl Stresses {
    fn new(Carried { section, plane }: Carried, origin: Point) -> Self {
        let mut concrete_stresses = Bounds::EMPTY;
        for area in &section.areas {
            let Bounds { least, greatest } = area.extreme_strains(plane);
            let diagram = section.diagram(&area.concrete);
            // A falling diagram has its extreme stress at a break, not at an extreme fibre.
            let breaks = diagram.breaks().into_iter().map(|strain| strain.clamp(least, greatest));
            for strain in breaks.chain([least, greatest]) {
                concrete_stresses = concrete_stresses.including(diagram.at(strain).stress);
            }
        }
        let stressed = |bar: &Bar| {
            let strain = plane.at(bar.position);
            let stress = bar.steel.diagram.at(strain).stress;
            StressedBar { position: bar.position, area: bar.area, strain, stress }
        };
        Self {
            section: section.clone(),
            origin,
            plane,
            secant: section.secant(plane),
            concrete_strains: section.extreme_strains(plane),
            concrete_stresses,
            bars: section.bars.iter().map(stressed).collect(),
        }
    }

    /// `None` if the neutral axis does not cross the section.
    pub(crate) fn neutral_axis(&self) -> Option<NeutralAxis> {
        let Bounds { least, greatest } = self.concrete_strains;
        (least < 0.0 && greatest > 0.0).then(|| NeutralAxis {
            depth: -least / self.plane.steepest_curvature(),
            angle: (-self.plane.lateral_curvature / self.plane.curvature).atan(),
        })
    }

    /// `None` if there are no bars.
    pub(crate) fn bar_stresses(&self) -> Option<Bounds> {
        (!self.bars.is_empty()).then(|| Bounds::of(self.bars.iter().map(|bar| bar.stress)))
    }

    /// A point that counts from the centroid, in the shape's coordinates.
    pub(crate) fn in_shape(&self, [y, z]: Point) -> Point {
        [y + self.origin[0], z + self.origin[1]]
    }
}

/// The section in one state, uncracked where that state has tension, and cracked.
struct Phases {
    uncracked: Option<Biaxial>,
    cracked: Biaxial,
    origin: Point,
}

/// The phase that carries some actions, and its strain.
#[derive(Clone, Copy)]
struct Carried<'a> {
    section: &'a Biaxial,
    plane: BiaxialPlane,
}

impl Phases {
    fn new(model: &Reinforced, state: State) -> Self {
        let section = model.in_state(state);
        let origin = [model.shape.centre_line(), model.service.centroid];
        let mut bars = Vec::new();
        for row in &model.bars {
            bars.extend(row.centres.iter().map(|[y, z]| Bar {
                position: [y - origin[0], z - origin[1]],
                area: row.area / row.centres.len() as f64,
                steel: row.steel.in_state(state).clone(),
            }));
        }
        let shapes = model.pieces.iter().map(|piece| &piece.shape).chain([&model.shape]);
        let areas = shapes
            .zip(section.areas())
            .map(|(shape, part)| ConcreteArea::new(shape, origin, part.concrete.clone()));
        let cracked = Biaxial {
            areas: areas.collect(),
            bars,
            displaced: section.deduct_bars.then(|| section.concrete.clone()),
            cracked: true,
        };
        let uncracked = (state != State::Strength && section.carries_tension())
            .then(|| Biaxial { cracked: false, ..cracked.clone() });
        Self { uncracked, cracked, origin }
    }

    fn solve(&self, actions: BiaxialForces) -> Result<Option<Carried<'_>>, Stalled> {
        let unstrained = BiaxialPlane::default();
        // Far past cracking, a falling diagram in tension can stall the search; it has cracked then.
        if let Some(section) = &self.uncracked
            && let Ok(Some(plane)) = section.solve(actions, unstrained)
            && section.cracking_ratio(plane) <= 1.0
        {
            return Ok(Some(Carried { section, plane }));
        }
        let section = &self.cracked;
        Ok(section.solve(actions, unstrained)?.map(|plane| Carried { section, plane }))
    }

    /// The least moment, of either sign and up to `reach`, that gives a strain at a level.
    fn moment_for(&self, axial: f64, wanted: f64, z: f64, reach: f64) -> Option<f64> {
        let gap_at = |moment: f64| {
            let carried =
                self.solve(BiaxialForces { axial, moment, lateral_moment: 0.0 }).ok()??;
            Some(carried.plane.at([0.0, z]) - wanted)
        };
        let start = gap_at(0.0)?;
        let mut found: Option<f64> = None;
        for sign in [1.0, -1.0] {
            let mut low = 0.0;
            let mut high = reach;
            for _ in 0..40 {
                let middle = (low + high) / 2.0;
                if gap_at(sign * middle).is_some_and(|gap| gap * start > 0.0) {
                    low = middle;
                } else {
                    high = middle;
                }
            }
            let is_reached = gap_at(sign * high).is_some_and(|gap| gap * start <= 0.0);
            // Below the neutral axis both signs can stretch a fibre; the nearer face's is meant.
            let is_meant = sign * z * start >= 0.0;
            if is_reached && (found.is_none() || is_meant) {
                found = Some(sign * low);
            }
        }
        found
    }

    /// The actions that are given or that a measurement implies; `None` beyond the strain limits.
    fn actions(&self, action: &Action, service_curve: Option<&Curve>) -> Option<BiaxialForces> {
        let axial = action.axial_force;
        let moment = match action.given {
            Given::Moments { moment, lateral_moment } => {
                return Some(BiaxialForces { axial, moment, lateral_moment });
            }
            Given::Curvature(curvature) => {
                let curve = service_curve?;
                curve
                    .limit_curvatures
                    .bounds()
                    .contains(curvature)
                    .then(|| curve.moment(curvature))?
            }
            Given::Strain { strain, z } => {
                let limits = service_curve?.limit_moments;
                self.moment_for(axial, strain, z, 1.1 * limits.bottom.max(-limits.top))?
            }
        };
        Some(BiaxialForces { axial, moment, lateral_moment: 0.0 })
    }
}

pub(super) fn analyse(
    section: &Reinforced,
    service_curve: Option<&Curve>,
    action: &Action,
    detail: Detail,
    notes: &mut Notes,
) -> Result<ActionResponse, Stalled> {
    let phases = Phases::new(section, action.state);
    let actions = phases.actions(action, service_curve);
    let carried = match actions {
        Some(actions) => phases.solve(actions)?,
        None => None,
    };
    if let Given::Strain { strain: wanted, z } = action.given
        && let Some(Carried { plane, .. }) = carried
        && (plane.at([0.0, z]) - wanted).abs() > 1e-2 * wanted.abs()
    {
        notes.warn(Warning::StrainInCrackingJump { action: action.name.clone() });
    }
    let mut response = ActionResponse {
        name: action.name.clone(),
        state: action.state,
        actions,
        capacity_factor: actions.map_or(0.0, |actions| phases.cracked.capacity_factor(actions)),
        stresses: carried.map(|carried| Stresses::new(carried, phases.origin)),
        axial_interaction: Vec::new(),
        moment_interaction: Vec::new(),
    };
    if matches!(detail, Detail::Full) {
        response.axial_interaction = phases.cracked.axial_interaction();
        response.moment_interaction = phases.cracked.moment_interaction(action.axial_force);
    }
    Ok(response)
}
