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

const MOST_REFINEMENTS: usize = 30;
/// Refinement that asks for more nodes than this in each piece is chasing rounding.
const MOST_NODES: usize = 20_000;

/// A limit that is not reached at this multiple of a factor lies above that factor: the margin is
/// four times the error of the grid.
const CLEAR_OF: f64 = 1.02;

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

/// The least load factors that other loads on a beam have given; `None` for what is not sought.
#[derive(Debug, Clone, Copy)]
pub(crate) struct KnownLimits {
    pub strain: f64,
    pub deflection: Option<f64>,
    pub first_yield: Option<f64>,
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
    beam: &'a Beam,
    statics: Statics,
    /// Whether every cell is halved once the grid has been chosen.
    halved: bool,
}

impl<'a> Loaded<'a> {
    pub(crate) fn new(beam: &'a Beam, loads: &[Load]) -> Result<Self, BeamError> {
        let placed = loads.iter().map(|load| load.placed(&beam.layout));
        let statics = Statics::new(beam, &placed.collect::<Result<Vec<_>, _>>()?);
        Ok(Self { beam, statics, halved: false })
    }

    /// The same problem with half the step, to show how much the grid matters.
    pub(crate) fn halved(self) -> Self {
        Self { halved: true, ..self }
    }

    /// The solver under imposed deformations alone, on the first grid.
    fn start<'s>(&'s self, zones: &'s [Zone]) -> Result<Newton<'s>, BeamError> {
        let grid = match &self.beam.settings.cells_per_span {
            Some(cells) => Grid::uniform(&self.statics, &self.beam.layout, cells),
            None => Grid::pilot(&self.statics, &self.beam.layout),
        };
        Newton::new(&self.statics, zones, grid)
    }

    /// Repeats `find` on finer grids until the state in which it leaves the solver is accurate.
    fn converge<T>(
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
            && let Some(finer) = refined(newton, &newton.deflections(), accuracy)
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
        newton.solve(1.0)?;
        self.converge(&mut newton, Accuracy::STATE, |_| Ok(()))?;
        Ok(newton)
    }

    fn strain_criterion(&self) -> Criterion<'a> {
        self.beam.settings.hinge_length.map_or(Criterion::Strain, Criterion::MeanStrain)
    }

    fn deflection_criterion(&self) -> Criterion<'a> {
        Criterion::Deflection(&self.beam.settings.deflection_limits, &self.beam.layout)
    }

    /// The state under the full loads, if that is within the strain limit.
    pub(crate) fn solution(&self) -> Result<Solution, BeamError> {
        let newton = self.fully_loaded(&self.beam.zones)?;
        if self.strain_criterion().margin(&newton).exceeded {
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
    fn reach(
        &self,
        newton: &mut Newton,
        criterion: Criterion,
    ) -> Result<Option<Reached>, BeamError> {
        self.converge(newton, Accuracy::FACTOR, |newton| {
            if newton.factor == 0.0 && criterion.margin(newton).exceeded {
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
        let unloaded = self.start(&self.beam.zones)?;
        let mut at_limit = unloaded.clone();
        let strain = self.reach(&mut at_limit, self.strain_criterion())?;
        let before_limit = |criterion: Criterion| -> Result<Option<Reached>, BeamError> {
            if strain.is_some() && !criterion.margin(&at_limit).exceeded {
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

    /// Whether every limit lies above the `known` one, so that it need not be sought. One state
    /// tells that, where a search takes a dozen. In doubt, the answer is no.
    pub(crate) fn is_clear_of(&self, known: KnownLimits) -> bool {
        self.try_clear_of(known).unwrap_or(false)
    }

    fn try_clear_of(&self, known: KnownLimits) -> Result<bool, BeamError> {
        let sought = [
            (self.strain_criterion(), Some(known.strain)),
            (Criterion::Yield, known.first_yield),
            (self.deflection_criterion(), known.deflection),
        ];
        let sought =
            sought.into_iter().filter_map(|(criterion, factor)| Some((criterion, factor?)));
        let mut newton = self.start(&self.beam.zones)?;
        if sought.clone().any(|(criterion, _)| criterion.margin(&newton).exceeded) {
            return Ok(false);
        }
        for (criterion, factor) in sought {
            let is_exceeded = |newton: &mut Newton| Ok(criterion.margin(newton).exceeded);
            if newton.factor >= CLEAR_OF * factor && !is_exceeded(&mut newton)? {
                continue;
            }
            newton.solve(CLEAR_OF * factor)?;
            if is_exceeded(&mut newton)?
                || self.converge(&mut newton, Accuracy::FACTOR, is_exceeded)?
            {
                return Ok(false);
            }
        }
        Ok(true)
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
        newton.solve(factors.last().copied().unwrap_or(0.0))?;
        self.converge(&mut newton, Accuracy::STATE, |_| Ok(()))?;
        // The end of the path can be so level that only the limit on this grid is safe to show.
        let strain = self.strain_criterion();
        if newton.factor > 0.0 && strain.margin(&newton).exceeded {
            strain.search(&mut newton)?;
        }
        let last = newton.factor;
        let mut path = Vec::with_capacity(factors.len());
        for factor in factors {
            newton.solve(factor.min(last))?;
            // Under too little load, prestress can take a section past its limit.
            if newton.factor > 0.999 * last || !strain.margin(&newton).exceeded {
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
