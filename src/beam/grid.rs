//! The nodes of the difference scheme.
//!
//! Pieces share no nodes, so where two pieces meet there are two at one position, and
//! a jump in moment, section or imposed curvature needs no special case.

use std::f64::consts::PI;
use std::ops::Range;

use super::layout::Layout;
use super::left_right::LeftRight;
use super::segment::SegmentPiece;
use super::statics::Statics;

/// Cells in a whole span of the first grid, from which refinement starts.
const PILOT_CELLS: f64 = 20.0;

#[derive(Debug, Clone, Copy)]
pub(super) struct GridNode {
    pub x: f64,
    /// t: the position within the segment, from 0 to 1.
    pub fraction: f64,
    /// Half the length of the piece's cells on either side.
    pub weight: f64,
    /// M0: the moment of the segment as a simple span.
    pub free_moment: f64,
}

impl GridNode {
    /// M = λ M0 + A (1 - t) + B t, for a load factor and the end moments of the segment.
    #[inline]
    pub(super) fn moment(&self, factor: f64, ends: LeftRight) -> f64 {
        factor * self.free_moment + ends.left * (1.0 - self.fraction) + ends.right * self.fraction
    }
}

#[derive(Debug, Clone)]
pub(super) struct Grid {
    pub nodes: Vec<GridNode>,
    /// The first node of each piece, then the count of nodes.
    starts: Vec<usize>,
}

impl Grid {
    /// `inner` adds the positions strictly inside a piece, given with its index, in order.
    fn build(
        statics: &Statics,
        capacity: usize,
        mut inner: impl FnMut(usize, &SegmentPiece, &mut Vec<f64>),
    ) -> Self {
        let mut nodes: Vec<GridNode> = Vec::with_capacity(capacity);
        let mut starts = Vec::with_capacity(statics.pieces.len() + 1);
        let mut positions = Vec::with_capacity(capacity);
        for (index, piece) in statics.pieces.iter().enumerate() {
            let segment = &statics.segments[piece.segment];
            // The ends are repeated, so that every node has two neighbours.
            positions.clear();
            positions.extend([piece.over.from; 2]);
            inner(index, piece, &mut positions);
            positions.extend([piece.over.to; 2]);
            starts.push(nodes.len());
            let per_length = 1.0 / segment.length;
            nodes.extend(positions.windows(3).map(|three| GridNode {
                x: three[1],
                fraction: (three[1] - segment.start) * per_length,
                weight: (three[2] - three[0]) / 2.0,
                free_moment: piece.free_moment(three[1]),
            }));
            if let Some(last) = nodes.last_mut().filter(|_| index + 1 == segment.pieces.end) {
                last.fraction = 1.0;
                last.free_moment = segment.end_moment;
            }
        }
        starts.push(nodes.len());
        Self { nodes, starts }
    }

    /// Equal cells in each span, and a node wherever a piece ends.
    pub(super) fn uniform(statics: &Statics, layout: &Layout, cells: &[usize]) -> Self {
        let capacity = cells.iter().sum::<usize>() + 2 * statics.pieces.len();
        Self::build(statics, capacity, |_, piece, positions| {
            let span = statics.segments[piece.segment].span;
            let start = layout.ends[span];
            let step = (layout.ends[span + 1] - start) / cells[span] as f64;
            let margin = layout.tolerance.min(0.1 * step);
            let first = ((piece.over.from + margin - start) / step).ceil() as usize;
            let all = (first..).map(|index| start + index as f64 * step);
            positions.extend(all.take_while(|&x| x < piece.over.to - margin));
        })
    }

    /// A coarse grid with cosine spacing, finest at the ends of pieces, where moments peak.
    pub(super) fn pilot(statics: &Statics, layout: &Layout) -> Self {
        Self::build(statics, 32 * statics.pieces.len(), |_, piece, positions| {
            let length = piece.over.length();
            let share = length / layout.bay_length(statics.segments[piece.segment].span);
            let cells = 2 * (PILOT_CELLS / 2.0 * share.sqrt() - 1e-9).ceil() as usize;
            // cos(n a) by its recurrence, in place of a call for every node.
            let first = (PI / cells as f64).cos();
            let mut before = 1.0;
            let mut cos = first;
            for _ in 1..cells {
                positions.push(piece.over.from + length * (1.0 - cos) / 2.0);
                let next = 2.0 * first * cos - before;
                before = cos;
                cos = next;
            }
        })
    }

    /// Lobatto's four points in each piece. They sum the rotations of an elastic beam exactly,
    /// but do not give its deflections.
    pub(super) fn lobatto(statics: &Statics) -> Self {
        let mut grid = Self::build(statics, 4 * statics.pieces.len(), |_, piece, positions| {
            let offset = piece.over.length() / 20_f64.sqrt();
            positions.extend([piece.over.middle() - offset, piece.over.middle() + offset]);
        });
        for (nodes, piece) in grid.nodes.chunks_exact_mut(4).zip(&statics.pieces) {
            for (node, twelfths) in nodes.iter_mut().zip([1.0, 5.0, 5.0, 1.0]) {
                node.weight = piece.over.length() * twelfths / 12.0;
            }
        }
        grid
    }

    /// Divides the cell that starts at each node into `parts(node)` equal ones.
    pub(super) fn divided(&self, statics: &Statics, parts: impl Fn(usize) -> usize) -> Self {
        let capacity = (0..self.nodes.len()).map(&parts).sum::<usize>() + 4;
        Self::build(statics, capacity, |piece, _, positions| {
            let range = self.range(piece);
            for node in range.start..range.end - 1 {
                let x = self.nodes[node].x;
                let count = parts(node);
                let step = (self.nodes[node + 1].x - x) / count as f64;
                let first = usize::from(node == range.start);
                positions.extend((first..count).map(|part| x + part as f64 * step));
            }
        })
    }

    /// The nodes of a piece.
    #[inline]
    pub(super) fn range(&self, piece: usize) -> Range<usize> {
        self.starts[piece]..self.starts[piece + 1]
    }

    /// The nodes of a run of pieces.
    pub(super) fn range_of(&self, pieces: &Range<usize>) -> Range<usize> {
        self.starts[pieces.start]..self.starts[pieces.end]
    }

    pub(super) fn piece_of(&self, node: usize) -> usize {
        self.starts.partition_point(|&start| start <= node) - 1
    }

    pub(super) fn cell_count(&self) -> usize {
        self.nodes.len() + 1 - self.starts.len()
    }
}
