//! A cracked length of a section, solved by whichever method was chosen.

use rayon::prelude::*;

use super::Twisted;
use crate::analysis::cracks::Crack;
use crate::box_girder::torsion::free_face::{self, Fineness, FreeFace};
use crate::box_girder::torsion::guided::Guided;
use crate::box_girder::torsion::rods::{Published, Rod, Rods};
use crate::box_girder::torsion::solid::plastic::{Geniev, Plastic};
use crate::box_girder::torsion::solid::{self, Grading, Solid};
use crate::box_girder::torsion::strength::Ligament;
use crate::box_girder::torsion::{Block, Flexibility, Picture, Response};
use crate::box_girder::{BoxWalls, PlateError};
use crate::model::{Method, Reinforced};
use crate::section::{Bending, Shape};

/// Turned, if need be, so that its cracks rise from the soffit.
#[derive(Clone)]
pub(crate) struct Length<'a> {
    pub section: &'a Reinforced,
    pub method: Method,
    pub bending: Bending,
    pub shape: Shape,
    /// If it is a box, as it is for every method but the solid ones.
    pub walls: Option<BoxWalls>,
    pub block: Block,
}

enum Solver {
    Strips(FreeFace),
    Guided(Guided),
    Rods(Rods),
    Solid(Box<(Solid, solid::Solved)>),
    /// It holds for one torque only.
    Plastic(Picture),
}

pub(crate) struct Solved<'a> {
    length: &'a Length<'a>,
    solver: Solver,
    flexibility: Flexibility,
}

impl<'a> Length<'a> {
    pub(crate) fn new(section: &'a Reinforced, method: Method, crack: Option<Crack>) -> Self {
        let Crack { depth, spacing, bending } =
            crack.unwrap_or(Crack { depth: 0.0, spacing: None, bending: Bending::Sagging });
        let spacing = spacing.unwrap_or(section.service.height());
        let block = Block {
            spacing,
            depth,
            dowels: section.dowels(depth, bending),
            material: section.concrete.elastic,
        };
        let walls = section
            .walls
            .map(|walls| if bending == Bending::Hogging { walls.upside_down() } else { walls });
        Self {
            section,
            method,
            bending,
            shape: section.shape.mapped(section.upright(bending)),
            walls,
            block,
        }
    }

    pub(crate) fn uncracked_stiffness(&self) -> Result<f64, PlateError> {
        match self.method {
            Method::Solid { refinement, .. } => solid::uncracked_stiffness(
                &self.shape,
                &self.block,
                Grading::USUAL.refined(refinement),
            ),
            _ => free_face::uncracked_stiffness(self.box_walls(), self.block.material),
        }
    }

    fn box_walls(&self) -> &BoxWalls {
        self.walls.as_ref().expect("the model lets only a box use the series methods")
    }

    /// The uncracked part of the top rectangle. What remains of any webs is not counted on.
    pub(crate) fn ligament(&self) -> Ligament {
        let height = self.section.service.height();
        let width =
            |z: f64| self.shape.chords(z - 1e-6 * height).iter().map(|[a, b]| b - a).sum::<f64>();
        let levels =
            self.shape.rings().flat_map(|(ring, _)| ring.corners()).map(|corner| corner[1]);
        let underside = levels
            .filter(|&z| width(z) < width(height) * (1.0 - 1e-6))
            .fold(self.block.depth, f64::max);
        Ligament { width: width(height), depth: height - underside }
    }

    /// The level of the ligament's centre.
    fn pivot(&self) -> f64 {
        self.section.service.height() - self.ligament().depth / 2.0
    }

    /// Zs: from the ligament's centre to that of the bars in the crack.
    pub(crate) fn lever(&self) -> Option<f64> {
        let weighted = |value: fn(f64) -> f64| {
            self.block
                .dowels
                .iter()
                .map(|bar| bar.diameter.powi(2) * value(bar.position[1]))
                .sum::<f64>()
        };
        (!self.block.dowels.is_empty()).then(|| self.pivot() - weighted(|z| z) / weighted(|_| 1.0))
    }

    pub(crate) fn solve(&'a self) -> Result<Solved<'a>, PlateError> {
        self.solve_with(false)
    }

    /// With plastic concrete: the state under `torque`, if given, and the curve of torque against
    /// twist as far as `last`.
    pub(crate) fn trace(
        &'a self,
        refinement: f64,
        torque: Option<f64>,
        last: f64,
    ) -> Result<(Option<Solved<'a>>, Vec<[f64; 2]>), PlateError> {
        let concrete = &self.section.concrete.service;
        let law = Geniev {
            compressive: concrete.strength,
            tensile: concrete.tensile_strength,
            capped: true,
        };
        let traced =
            Plastic::new(&self.shape, &self.block, Grading::ROUGH.refined(refinement), law)?
                .trace(torque, last)?;
        Ok((
            traced.state.map(|(flexibility, picture)| Solved {
                length: self,
                solver: Solver::Plastic(picture),
                flexibility,
            }),
            traced.curve,
        ))
    }

    fn solve_with(&'a self, rough: bool) -> Result<Solved<'a>, PlateError> {
        let block = &self.block;
        if let Method::Solid { refinement, .. } = self.method {
            let solid = Solid::new(
                &self.shape,
                block,
                if rough { Grading::ROUGH } else { Grading::USUAL.refined(refinement) },
            )?;
            let solved = solid.solve()?;
            return Ok(Solved {
                length: self,
                flexibility: solved.flexibility.clone(),
                solver: Solver::Solid(Box::new((solid, solved))),
            });
        }
        let (walls, usual) = (self.box_walls(), Fineness::usual(self.box_walls(), block));
        let fineness = if rough { usual.rough() } else { usual };
        let (flexibility, solver) = match self.method {
            Method::Strips | Method::Solid { .. } => FreeFace::new(walls, block, fineness)
                .map(|own| (own.flexibility.clone(), Solver::Strips(own)))?,
            Method::GuidedStrips => Guided::new(walls, block)
                .map(|own| (own.flexibility.clone(), Solver::Guided(own)))?,
            Method::Rods { factors, published } => {
                let plates = if published {
                    Rod::as_published(walls, factors)
                } else {
                    Rod::of_box(walls, factors)
                };
                let rods = Rods::new(&plates, block.spacing, block.material, published)?;
                (rods.flexibility(block, self.lever().unwrap_or(0.0)), Solver::Rods(rods))
            }
        };
        Ok(Solved { length: self, solver, flexibility })
    }

    /// The stiffness ratio for cracks of other depths, on a rough mesh, by `strips` or `solid`.
    pub(crate) fn ratios_by_depth(
        &self,
        torque: f64,
        uncracked_stiffness: f64,
    ) -> Result<Vec<[f64; 2]>, PlateError> {
        let height = self.section.service.height();
        let (least, most) = match self.method {
            Method::Strips => (self.box_walls().flanges[1], height - self.box_walls().flanges[0]),
            Method::Solid { nonlinear: false, .. } => {
                (0.15 * height, self.block.depth.max(0.75 * height))
            }
            _ => return Ok(Vec::new()),
        };
        let depths =
            (0..=5).into_par_iter().map(|step| least + (most - least) * f64::from(step) / 5.0);
        let point = |depth: f64| {
            let other = Self::new(
                self.section,
                self.method,
                Some(Crack { depth, spacing: Some(self.block.spacing), bending: self.bending }),
            );
            Ok([
                depth,
                other.solve_with(true)?.twisted(torque, uncracked_stiffness)?.stiffness_ratio,
            ])
        };
        depths
            .filter(|&depth| self.method.objection(self.section, depth, self.bending).is_none())
            .map(point)
            .collect()
    }
}

impl Solved<'_> {
    fn chain(&self, torque: f64) -> Option<(Published, Response)> {
        let (Solver::Rods(rods), Method::Rods { published: true, .. }) =
            (&self.solver, self.length.method)
        else {
            return None;
        };
        let block = &self.length.block;
        Some(rods.published(
            block.dowels.first()?,
            block.material.modulus,
            self.length.lever()?,
            torque,
        ))
    }

    pub(crate) fn published(&self, torque: f64) -> Option<Published> {
        self.chain(torque).map(|(steps, _)| steps)
    }

    pub(crate) fn respond(&self, torque: f64) -> Result<Response, PlateError> {
        let block = &self.length.block;
        self.chain(torque).map_or_else(
            || self.flexibility.respond(&block.dowels, block.material.modulus, torque),
            |(_, response)| Ok(response),
        )
    }

    pub(crate) fn twisted(
        &self,
        torque: f64,
        uncracked_stiffness: f64,
    ) -> Result<Twisted, PlateError> {
        let (block, response) = (&self.length.block, self.respond(torque)?);
        // With no torque, the ratios are those of a very small one.
        let (probe, probed) =
            if torque == 0.0 { (1e-6, self.respond(1e-6)?) } else { (torque, response.clone()) };
        let uncracked_twist = probe * block.spacing / uncracked_stiffness;
        let with_forces = || block.dowels.iter().zip(&probed.forces);
        let slip = with_forces()
            .map(|(dowel, [y, z])| dowel.slip(block.material.modulus, y.hypot(*z)))
            .reduce(f64::max);
        let in_dowels: f64 = with_forces()
            .map(|(dowel, [y, z])| {
                y * (self.length.pivot() - dowel.position[1]) + z * dowel.position[0]
            })
            .sum();
        Ok(Twisted {
            twist: Some(response.twist),
            stiffness_ratio: probed.twist / uncracked_twist,
            slip_ratio: slip.map(|slip| {
                1.0 + slip
                    / (self
                        .length
                        .walls
                        .map_or(self.length.shape.bounds()[1][0], |walls| walls.width / 2.0)
                        * uncracked_twist.abs())
            }),
            ligament_share: 1.0 - in_dowels / probe,
            dowels: block.dowels.iter().copied().zip(response.forces).collect(),
        })
    }

    pub(crate) fn picture(&self, torque: f64) -> Result<Picture, PlateError> {
        let response = self.respond(torque)?;
        match &self.solver {
            Solver::Strips(strips) => strips.picture(torque, &response),
            Solver::Solid(own) => Ok(own.0.picture(&own.1, torque, &response)),
            Solver::Plastic(picture) => Ok(picture.clone()),
            Solver::Guided(guided) => guided.picture(torque, &response),
            Solver::Rods(rods) => {
                let force: f64 = response.forces.iter().map(|force| force[0]).sum();
                Ok(rods.picture(torque - force * self.length.lever().unwrap_or(0.0)))
            }
        }
    }
}
