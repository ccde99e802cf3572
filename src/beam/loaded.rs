//! A beam with its loads: the questions that can be asked of it, each on a grid fit to answer it.

use super::definition::{Beam, Zone};
use super::elastic_moments::ElasticMoments;
use super::error::BeamError;
use super::field::WithRate;
use super::grid::Grid;
use super::limits::{Criterion, Reached};
use super::load::Load;
use super::newton::Newton;
use super::refine::{Accuracy, refined};
use super::settings::Solver;
use super::solution::Solution;
use super::statics::Statics;
use super::{collapse, secant};
use crate::basics::Extent;

const MOST_REFINEMENTS: usize = 30;
/// Refinement that asks for more nodes than this in each piece is chasing rounding.
const MOST_NODES: usize = 20_000;

/// A point of the load-deflection path.
#[derive(Debug, Clone, Copy)]
pub(crate) struct PathPoint {
    pub factor: f64,
    /// The deflection of greatest magnitude, downwards, in m.
    pub deflection: f64,
}

/// The load factors at which things happen; `None` for what does not before the strain limit.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(crate) struct Limits {
    pub strain: Option<Reached>,
    pub deflection: Option<Reached>,
    pub first_yield: Option<Reached>,
}

impl Beam {
    /// The deflections and forces under `loads`.
    ///
    /// # Errors
    /// A load is off the beam, or the loads take a section past the end of its curve
    /// ([`BeamError::BeyondLimit`]).
    pub fn solve(&self, loads: &[Load]) -> Result<Solution, BeamError> {
        Loaded::new(self, loads)?.solution()
    }

    /// The factor on the forces and couples of `loads` at which a section reaches the end of its
    /// curve, or `None` if none ever does.
    ///
    /// # Errors
    /// A load is off the beam.
    pub fn limit_factor(&self, loads: &[Load]) -> Result<Option<f64>, BeamError> {
        Ok(Loaded::new(self, loads)?.strain_limit()?.map(|reached| reached.factor))
    }
}

/// A beam under one set of loads.
pub(crate) struct Loaded<'a> {
    pub(super) beam: &'a Beam,
    statics: Statics,
    /// Where a state must be accurate. The rest of the beam stays on the first grid.
    pub(super) focus: Extent,
    /// Whether every cell is halved once the grid has been chosen.
    halved: bool,
}

impl<'a> Loaded<'a> {
    pub(crate) fn new(beam: &'a Beam, loads: &[Load]) -> Result<Self, BeamError> {
        let placed = loads.iter().map(|load| load.placed(&beam.layout));
        let statics = Statics::new(beam, &placed.collect::<Result<Vec<_>, _>>()?);
        Ok(Self { beam, statics, focus: Extent::EVERYWHERE, halved: false })
    }

    /// The same problem, for a state that is wanted only on some length. Limits are still sought on
    /// the whole beam.
    pub(crate) fn focused_on(self, focus: Extent) -> Self {
        Self { focus, ..self }
    }

    /// The same problem with half the step, to show how much the grid matters.
    pub(crate) fn halved(self) -> Self {
        Self { halved: true, ..self }
    }

    /// The solver under imposed deformations alone, on the first grid.
    pub(super) fn start<'s>(&'s self, zones: &'s [Zone]) -> Result<Newton<'s>, BeamError> {
        let grid = match &self.beam.settings.cells_per_span {
            Some(cells) => Grid::uniform(&self.statics, &self.beam.layout, cells),
            None => Grid::pilot(&self.statics, &self.beam.layout),
        };
        Newton::new(&self.statics, zones, grid)
    }

    /// Repeats `find` on finer grids until the state in which it leaves the solver is accurate.
    /// It must solve for that state, since a change of grid does not.
    pub(super) fn converge<T>(
        &self,
        newton: &mut Newton,
        accuracy: Accuracy,
        find: impl Fn(&mut Newton) -> Result<T, BeamError>,
    ) -> Result<T, BeamError> {
        let again = |newton: &mut Newton, grid: Grid| {
            newton.regrid(grid)?;
            find(newton)
        };
        let mut found = find(newton)?;
        let mut passes = 0;
        while self.beam.settings.cells_per_span.is_none()
            && let Some(finer) = refined(newton, accuracy)
        {
            passes += 1;
            if passes > MOST_REFINEMENTS
                || finer.nodes.len() > MOST_NODES * self.statics.pieces.len()
            {
                return Err(BeamError::NoConvergence);
            }
            found = again(newton, finer)?;
        }
        if self.halved {
            found = again(newton, newton.grid.divided(&self.statics, |_| 2))?;
        }
        Ok(found)
    }

    /// The solver under the full loads.
    fn fully_loaded<'s>(&'s self, zones: &'s [Zone]) -> Result<Newton<'s>, BeamError> {
        let mut newton = self.start(zones)?;
        self.converge(&mut newton, Accuracy::STATE.only(self.focus), |newton| newton.solve(1.0))?;
        Ok(newton)
    }

    pub(super) fn strain_criterion(&self) -> Criterion<'a> {
        self.beam.settings.hinge_length.map_or(Criterion::Strain, Criterion::MeanStrain)
    }

    pub(super) fn deflection_criterion(&self) -> Criterion<'a> {
        Criterion::Deflection(&self.beam.settings.deflection_limits, &self.beam.layout)
    }

    /// The state under the full loads, if that is within the strain limit.
    pub(crate) fn solution(&self) -> Result<Solution, BeamError> {
        let newton = self.fully_loaded(&self.beam.zones)?;
        if self.strain_criterion().is_exceeded(&newton) {
            return Err(BeamError::BeyondLimit);
        }
        match self.beam.settings.solver {
            Solver::Newton => Solution::from_newton(&newton, &self.beam.layout),
            Solver::Secant => {
                secant::solve(&self.statics, &self.beam.zones, &newton.grid, &self.beam.layout)
            }
        }
    }

    /// The state that a linear analysis would give.
    pub(crate) fn elastic_solution(&self) -> Result<Solution, BeamError> {
        Solution::from_newton(&self.fully_loaded(&self.linear_zones())?, &self.beam.layout)
    }

    /// Its moments alone, exactly and at a tenth of the cost.
    pub(crate) fn elastic_moments(&self) -> Result<ElasticMoments, BeamError> {
        let zones = self.linear_zones();
        let mut newton = Newton::new(&self.statics, &zones, Grid::lobatto(&self.statics))?;
        newton.solve(1.0)?;
        Ok(ElasticMoments::new(&newton))
    }

    fn linear_zones(&self) -> Vec<Zone> {
        let linear = |zone: &Zone| Zone { end: zone.end, curve: zone.curve.linear() };
        self.beam.zones.iter().map(linear).collect()
    }

    /// Moves a solver from no load to where `criterion` is first met.
    pub(super) fn reach(
        &self,
        newton: &mut Newton,
        criterion: Criterion,
    ) -> Result<Option<Reached>, BeamError> {
        let has_no_end =
            |zone: &Zone| zone.curve.limit_moments.values().all(|moment| moment.is_infinite());
        if !matches!(criterion, Criterion::Deflection(..)) && self.beam.zones.iter().all(has_no_end)
        {
            return Ok(None);
        }
        self.converge(newton, Accuracy::FACTOR, |newton| {
            if newton.factor == 0.0 && criterion.is_exceeded_at(newton, 0.0)? {
                // A settlement alone may be too much. So may prestress, but it never acts alone.
                if self.beam.zones.iter().all(|zone| zone.curve.rest_moment == 0.0) {
                    return Ok(Some(criterion.margin(newton).reached(newton)));
                }
                newton.solve(1.0)?;
            }
            criterion.search(newton)
        })
    }

    /// Where and when the strain limit is reached, if it ever is.
    pub(crate) fn strain_limit(&self) -> Result<Option<Reached>, BeamError> {
        self.reach(&mut self.start(&self.beam.zones)?, self.strain_criterion())
    }

    /// The strain limit, and what comes before it. First yield is sought only `with_yield`.
    pub(crate) fn limits(&self, with_yield: bool) -> Result<Limits, BeamError> {
        self.limits_from(&self.start(&self.beam.zones)?, with_yield)
    }

    pub(super) fn limits_from(
        &self,
        unloaded: &Newton,
        with_yield: bool,
    ) -> Result<Limits, BeamError> {
        let mut at_limit = unloaded.clone();
        let strain = self.reach(&mut at_limit, self.strain_criterion())?;
        let before_limit = |criterion: Criterion| -> Result<Option<Reached>, BeamError> {
            if strain.is_some() && !criterion.is_exceeded(&at_limit) {
                return Ok(None);
            }
            // Each search refines a separate grid, so two that coincide can differ by its error.
            let cap = strain.map_or(f64::INFINITY, |strain| strain.factor);
            let reached = self.reach(&mut unloaded.clone(), criterion)?;
            Ok(reached.map(|reached| Reached { factor: reached.factor.min(cap), ..reached }))
        };
        Ok(Limits {
            strain,
            deflection: before_limit(self.deflection_criterion())?,
            first_yield: if with_yield { before_limit(Criterion::Yield)? } else { None },
        })
    }

    /// The strain limit on the grid of the full loads. Those loads can be found past the limit
    /// although [`Loaded::limits`] gave a factor just above 1, and this finer figure settles it.
    pub(crate) fn close_strain_limit(&self) -> Result<Option<Reached>, BeamError> {
        self.strain_criterion().search(&mut self.fully_loaded(&self.beam.zones)?)
    }

    /// Whether the load factor multiplies anything.
    pub(crate) fn has_forces(&self) -> bool {
        self.statics.has_forces()
    }

    /// The factor at which rigid-plastic sections with the curves' last moments form a mechanism.
    pub(crate) fn collapse_factor(&self) -> Option<f64> {
        collapse::factor(&self.statics, &self.beam.zones)
    }

    /// The load-deflection path at each of the rising `factors`.
    pub(crate) fn path(&self, factors: &[f64]) -> Result<Vec<PathPoint>, BeamError> {
        let mut newton = self.start(&self.beam.zones)?;
        let greatest = factors.last().copied().unwrap_or(0.0);
        self.converge(&mut newton, Accuracy::STATE, |newton| newton.solve(greatest))?;
        // The end of the path can be so level that only the limit on this grid is safe to show.
        let strain = self.strain_criterion();
        if newton.factor > 0.0 && strain.is_exceeded(&newton) {
            strain.search(&mut newton)?;
        }
        let last = newton.factor;
        let mut path = Vec::with_capacity(factors.len());
        for factor in factors {
            newton.solve(factor.min(last))?;
            // Under too little load, prestress can take a section past its limit.
            if newton.factor > 0.999 * last || !strain.is_exceeded(&newton) {
                let deflection = largest_deflection(&newton.deflections());
                path.push(PathPoint { factor: newton.factor, deflection });
            }
        }
        path.dedup_by_key(|point| point.factor);
        Ok(path)
    }

    /// The work of finding the state under the full loads.
    #[cfg(test)]
    pub(super) fn work(&self) -> SolverWork {
        let newton = self.fully_loaded(&self.beam.zones).unwrap();
        SolverWork { sweeps: newton.sweeps, nodes: newton.grid.nodes.len() }
    }
}

#[cfg(test)]
pub(super) struct SolverWork {
    /// Passes over the nodes.
    pub sweeps: usize,
    /// The nodes of the last grid.
    pub nodes: usize,
}

/// The deflection of greatest magnitude. Of those that tie, it is the leftmost.
fn largest_deflection(deflections: &[WithRate]) -> f64 {
    let mut largest = 0.0_f64;
    for deflection in deflections {
        if deflection.value.abs() > largest.abs() * (1.0 + 1e-6) {
            largest = deflection.value;
        }
    }
    largest
}
