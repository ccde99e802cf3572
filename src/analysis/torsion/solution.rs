//! A cracked length, solved by whichever method was chosen.

use super::length::Length;
use super::twisted::Twisted;
use crate::box_girder::PlateError;
use crate::box_girder::torsion::free_face::{Fineness, FreeFace};
use crate::box_girder::torsion::guided::Guided;
use crate::box_girder::torsion::rods::{PublishedChain, Rod, RodVariant, Rods};
use crate::box_girder::torsion::solid::{
    ElasticSolid, Geniev, Grading, PlasticSolid, PlasticState, PlasticTrace,
};
use crate::box_girder::torsion::{BlockResponse, Flexibility, Picture};
use crate::model::Method;

/// With no torque, the ratios are those under this one, in N m.
const VERY_SMALL_TORQUE: f64 = 1e-6;

/// How finely the block is meshed.
#[derive(Debug, Clone, Copy)]
pub(super) enum BlockMeshing {
    Usual,
    /// Within a few percent, at a small part of the cost.
    Rough,
}

/// A length whose flexibility is known.
pub(crate) struct SolvedLength<'a> {
    length: &'a Length<'a>,
    block: SolvedBlock,
}

/// The block as each method leaves it.
enum SolvedBlock {
    Strips(FreeFace),
    Guided(Box<Guided>),
    Rods { rods: Rods, flexibility: Flexibility },
    Solid(Box<ElasticSolid>),
    Plastic(PlasticState),
}

impl Length<'_> {
    /// Solves the length with elastic concrete.
    pub(crate) fn solve(&self) -> Result<SolvedLength<'_>, PlateError> {
        self.solve_on(BlockMeshing::Usual)
    }

    pub(super) fn solve_on(&self, meshing: BlockMeshing) -> Result<SolvedLength<'_>, PlateError> {
        let block = &self.block;
        let solved = match self.method {
            Method::Strips => {
                let usual = Fineness::usual(self.box_walls(), block);
                let fineness = match meshing {
                    BlockMeshing::Usual => usual,
                    BlockMeshing::Rough => usual.rough(),
                };
                SolvedBlock::Strips(FreeFace::new(self.box_walls(), block, fineness)?)
            }
            Method::GuidedStrips => {
                SolvedBlock::Guided(Box::new(Guided::new(self.box_walls(), block)?))
            }
            Method::Rods { factors, variant } => {
                let plates = match variant {
                    RodVariant::Corrected => Rod::of_box(self.box_walls(), factors),
                    RodVariant::Published => Rod::as_published(self.box_walls(), factors),
                };
                let rods = Rods::new(&plates, block.spacing, block.material, variant)?;
                let flexibility = rods.flexibility(block, self.lever().unwrap_or(0.0));
                SolvedBlock::Rods { rods, flexibility }
            }
            Method::Solid { refinement, .. } => {
                let grading = match meshing {
                    BlockMeshing::Usual => Grading::USUAL.refined(refinement),
                    BlockMeshing::Rough => Grading::ROUGH,
                };
                SolvedBlock::Solid(Box::new(ElasticSolid::new(&self.shape, block, grading)?))
            }
        };
        Ok(SolvedLength { length: self, block: solved })
    }

    /// With plastic concrete: the curve as far as `last_torque`, and the state under `torque`, if
    /// that is given.
    pub(super) fn trace(
        &self,
        refinement: f64,
        torque: Option<f64>,
        last_torque: f64,
    ) -> Result<PlasticTrace, PlateError> {
        let concrete = &self.section.concrete.service;
        let law = Geniev {
            compressive: concrete.strength,
            tensile: concrete.tensile_strength,
            capped: true,
        };
        let grading = Grading::ROUGH.refined(refinement);
        PlasticSolid::new(&self.shape, &self.block, grading, law)?.trace(torque, last_torque)
    }
}

impl<'a> SolvedLength<'a> {
    /// A length of plastic concrete. It holds only for the torque of that state.
    pub(super) fn plastic(length: &'a Length<'a>, state: PlasticState) -> Self {
        Self { length, block: SolvedBlock::Plastic(state) }
    }

    fn flexibility(&self) -> &Flexibility {
        match &self.block {
            SolvedBlock::Strips(strips) => &strips.flexibility,
            SolvedBlock::Guided(guided) => &guided.flexibility,
            SolvedBlock::Rods { flexibility, .. } => flexibility,
            SolvedBlock::Solid(solid) => solid.flexibility(),
            SolvedBlock::Plastic(state) => &state.flexibility,
        }
    }

    /// The steps of Melnyk (2012), if that is the method.
    pub(super) fn published_chain(&self, torque: f64) -> Option<PublishedChain> {
        let Length { block, method, .. } = self.length;
        match &self.block {
            SolvedBlock::Rods { rods, .. } if method.is_published_chain() => {
                let dowel = block.dowels.first()?;
                let lever = self.length.lever()?;
                Some(PublishedChain::new(rods, dowel, block.material.modulus, lever, torque))
            }
            _ => None,
        }
    }

    pub(super) fn respond(&self, torque: f64) -> Result<BlockResponse, PlateError> {
        let block = &self.length.block;
        match self.published_chain(torque) {
            Some(chain) => Ok(chain.response()),
            None => self.flexibility().respond(&block.dowels, block.material.modulus, torque),
        }
    }

    pub(crate) fn twisted(
        &self,
        torque: f64,
        uncracked_stiffness: f64,
    ) -> Result<Twisted, PlateError> {
        let state = |torque: f64| -> Result<Twisted, PlateError> {
            Ok(Twisted::cracked(self.length, torque, self.respond(torque)?, uncracked_stiffness))
        };
        let actual = state(torque)?;
        if torque != 0.0 {
            return Ok(actual);
        }
        Ok(Twisted { twist: actual.twist, dowels: actual.dowels, ..state(VERY_SMALL_TORQUE)? })
    }

    pub(super) fn picture(&self, torque: f64) -> Result<Picture, PlateError> {
        let response = self.respond(torque)?;
        match &self.block {
            SolvedBlock::Strips(strips) => strips.picture(torque, &response),
            SolvedBlock::Guided(guided) => guided.picture(torque, &response),
            SolvedBlock::Rods { rods, .. } => {
                let by_dowels = response.lateral_force() * self.length.lever().unwrap_or(0.0);
                Ok(rods.picture(torque - by_dowels))
            }
            SolvedBlock::Solid(solid) => Ok(solid.picture(torque, &response)),
            SolvedBlock::Plastic(state) => Ok(state.picture.clone()),
        }
    }
}
