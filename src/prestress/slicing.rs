//! The slices of a beam in which every tendon's level counts as constant.

use super::TendonPath;
use crate::basics::Extent;
use crate::beam::Layout;

/// The most that a tendon rises within a slice, as a share of the section's height.
const RISE: f64 = 0.02;

/// Where some tendons ask for a beam to be cut.
pub(crate) struct Slicing {
    /// From left to right.
    edges: Vec<f64>,
    shortest_slice: f64,
}

impl Slicing {
    /// `section_height` is that of the beam's shallowest section, in m.
    pub(crate) fn new<'a>(
        paths: impl Iterator<Item = &'a TendonPath>,
        section_height: f64,
        layout: &Layout,
    ) -> Self {
        let edges = paths.flat_map(|path| path.edges(RISE * section_height));
        Self { edges: Vec::new(), shortest_slice: 4.0 * layout.tolerance }.also_at(edges, layout)
    }

    /// With cuts at those of some more positions that lie on the beam.
    pub(crate) fn also_at(mut self, edges: impl IntoIterator<Item = f64>, layout: &Layout) -> Self {
        self.edges.extend(edges.into_iter().filter_map(|x| layout.place(x).ok()));
        self.edges.sort_by(f64::total_cmp);
        self
    }

    /// The slices of one length of the beam, from left to right.
    pub(crate) fn cut(&self, length: Extent) -> Vec<Extent> {
        let first_edge = self.edges.partition_point(|&edge| edge < length.from);
        let last_x = length.to - self.shortest_slice;
        let mut slices = Vec::new();
        let mut from = length.from;
        for &edge in self.edges[first_edge..].iter().take_while(|&&edge| edge < last_x) {
            if edge > from + self.shortest_slice {
                slices.push(Extent::new(from, edge));
                from = edge;
            }
        }
        slices.push(Extent::new(from, length.to));
        slices
    }
}
