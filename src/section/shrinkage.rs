//! The curvature that shrinkage causes against the restraint of the bars.

use super::cracking::Transformed;
use super::{Bending, Section, Table, TablePoint};

/// The sagging curvatures that shrinkage causes, in 1/m.
pub(super) struct ShrinkageCurvatures {
    pub uncracked: f64,
    pub cracked: f64,
}

/// The moments at which the cracked curvature is found under an axial force.
const MOMENTS: usize = 24;
/// The share of the bars' restraint that is applied to find it, small enough to open no crack.
const PROBE: f64 = 1e-3;

/// The curvature that shrinkage gives a cracked section, in 1/m and positive in one sign of bending.
#[derive(Debug, Clone)]
pub(super) struct CrackedShrinkage {
    /// In N m, between the curvatures, which start at no moment.
    step: f64,
    curvatures: Vec<f64>,
}

impl CrackedShrinkage {
    pub(super) fn at(&self, moment: f64) -> f64 {
        let last = self.curvatures.len() - 1;
        let steps = (moment / self.step).clamp(0.0, last as f64);
        let below = self.curvatures[steps as usize];
        below + steps.fract() * (self.curvatures[(steps as usize + 1).min(last)] - below)
    }
}

impl Section {
    /// An axial force moves the neutral axis with the moment, and κcs with it. It is followed while
    /// the section is elastic, and then held. `in_bending` is its value without that force.
    pub(super) fn cracked_shrinkage(
        &self,
        bending: Bending,
        strain: f64,
        cracked: Option<&Table>,
        in_bending: f64,
    ) -> CrackedShrinkage {
        let constant =
            CrackedShrinkage { step: 1.0, curvatures: vec![bending.sign() * in_bending] };
        let Some(table) = cracked.filter(|_| self.axial_force != 0.0 && strain != 0.0) else {
            return constant;
        };
        let elastic = table.yielding().unwrap_or(table.ultimate()).moment;
        let step = 0.8 * elastic / MOMENTS as f64;
        let mut restrained = self.clone();
        let mut restraint_moment = 0.0;
        for layer in &self.layers {
            let force = PROBE * strain * layer.area * layer.steel.modulus;
            // Against the concrete that shrinks freely, the bars are too long, and pull on the section.
            restrained.axial_force += force;
            restraint_moment -= force * layer.z;
        }
        let curvature = |index: usize| {
            let moment = bending.sign() * step * index as f64;
            let with = restrained.plane_at_crack(moment + restraint_moment)?;
            Some(bending.sign() * (with.curvature - self.plane_at_crack(moment)?.curvature) / PROBE)
        };
        let curvatures: Option<Vec<f64>> = (0..=MOMENTS).map(curvature).collect();
        curvatures
            .filter(|_| step > 0.0)
            .map_or(constant, |curvatures| CrackedShrinkage { step, curvatures })
    }

    /// κcs = εcs Σ Es As e / (E I) (EN 1992-1-1:2004, 7.21), where e is a bar's distance below the
    /// neutral axis. `ultimate` is about the most that the cracked section carries, as a magnitude.
    pub(super) fn shrinkage_curvatures(
        &self,
        bending: Bending,
        strain: f64,
        ultimate: f64,
    ) -> ShrinkageCurvatures {
        if strain == 0.0 {
            return ShrinkageCurvatures { uncracked: 0.0, cracked: 0.0 };
        }
        let pull = |axis: f64| {
            let moments =
                self.layers.iter().map(|layer| layer.area * layer.steel.modulus * (axis - layer.z));
            strain * moments.sum::<f64>()
        };
        let Transformed { centroid, stiffness, .. } = self.transformed();
        let uncracked = pull(centroid) / stiffness;
        // A small moment finds the elastic cracked section.
        let moment = 0.01 * bending.sign() * ultimate;
        let plane = Self { axial_force: 0.0, ..self.clone() }.plane_at_crack(moment);
        let cracked = plane.map_or(uncracked, |plane| {
            pull(plane.strain / plane.curvature) * plane.curvature / moment
        });
        ShrinkageCurvatures { uncracked, cracked }
    }

    /// Adds those curvatures to a table of this section, interpolated by ζ = 1 - 0.5 (Mcr/M)². Call
    /// it on a section without its tendons, whose restraint is a loss of prestress.
    pub(crate) fn add_shrinkage(&self, table: &mut Table, bending: Bending, strain: f64) {
        let ShrinkageCurvatures { uncracked, cracked } =
            self.shrinkage_curvatures(bending, strain, table.ultimate().moment);
        let cracking = table.cracking.unwrap_or(TablePoint { curvature: f64::MIN, moment: 0.0 });
        let shifted = |TablePoint { curvature, moment }: TablePoint| {
            let is_uncracked = curvature <= cracking.curvature || moment == 0.0;
            let share = if is_uncracked { 1.0 } else { 0.5 * (cracking.moment / moment).powi(2) };
            let shift = bending.sign() * (cracked + share * (uncracked - cracked));
            TablePoint { curvature: curvature + shift, moment }
        };
        if table.cracking.is_none() {
            // Cracked from the start, the section takes up its cracked value within a small moment.
            let first = table.point(0);
            let second = table.point(1);
            let early = TablePoint {
                curvature: first.curvature + 0.01 * (second.curvature - first.curvature),
                moment: first.moment + 0.01 * (second.moment - first.moment),
            };
            table.rows.insert(1, early.into());
        }
        for row in &mut table.rows {
            *row = shifted((*row).into()).into();
        }
        table.yielding = table.yielding.map(shifted);
        table.cracking = table.cracking.map(shifted);
        table
            .rows
            .dedup_by(|[next_curvature, _], [kept_curvature, _]| next_curvature <= kept_curvature);
    }
}
