//! The curvature that shrinkage causes against the restraint of the bars.

use super::cracking::Transformed;
use super::{Bending, Section, Table};

impl Section {
    /// Adds κcs = εcs Σ Es As e / (E I) to a table of this section (EN 1992-1-1:2004, 7.21), where e
    /// is a bar's distance below the neutral axis. It is found uncracked and cracked, and
    /// interpolated by ζ = 1 - 0.5 (Mcr/M)². Call it on a section without its tendons, whose
    /// restraint is a loss of prestress.
    pub(crate) fn add_shrinkage(&self, table: &mut Table, bending: Bending, strain: f64) {
        let pull = |axis: f64| {
            strain
                * self
                    .layers
                    .iter()
                    .map(|layer| layer.area * layer.steel.modulus * (axis - layer.z))
                    .sum::<f64>()
        };
        let Transformed { centroid, stiffness } = self.transformed();
        let (uncracked, cracking) =
            (pull(centroid) / stiffness, table.cracking.unwrap_or([f64::MIN, 0.0]));
        // A small moment finds the elastic cracked section.
        let moment = 0.01 * bending.sign() * table.limit()[1];
        let plane = Self { axial_force: 0.0, ..self.clone() }.plane_at_crack(moment);
        let cracked = plane.map_or(uncracked, |plane| {
            pull(plane.strain / plane.curvature) * plane.curvature / moment
        });
        let shift = |row: &mut [f64; 2]| {
            let share = if row[0] <= cracking[0] || row[1] == 0.0 {
                1.0
            } else {
                0.5 * (cracking[1] / row[1]).powi(2)
            };
            row[0] += bending.sign() * (cracked + share * (uncracked - cracked));
        };
        if table.cracking.is_none() {
            // Cracked from the start, the section takes up its cracked value within a small moment.
            let [first, second] = [table.rows[0], table.rows[1]];
            table.rows.insert(1, [0, 1].map(|i| first[i] + 0.01 * (second[i] - first[i])));
        }
        table.rows.iter_mut().chain(&mut table.yielding).chain(&mut table.cracking).for_each(shift);
        table.rows.dedup_by(|next, kept| next[0] <= kept[0]);
    }
}
