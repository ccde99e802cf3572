//! A moment-curvature table for one sign of bending.

use serde::Serialize;

use super::{Bending, SectionError};

/// A point of a table, counted positive in the table's sign of bending.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(crate) struct TablePoint {
    /// In 1/m.
    pub curvature: f64,
    /// In N m.
    pub moment: f64,
}

impl From<[f64; 2]> for TablePoint {
    fn from([curvature, moment]: [f64; 2]) -> Self {
        Self { curvature, moment }
    }
}

impl From<TablePoint> for [f64; 2] {
    fn from(point: TablePoint) -> Self {
        [point.curvature, point.moment]
    }
}

/// What ends a moment-curvature table.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Governs {
    /// The concrete crushes.
    Concrete,
    /// The bars reach their ultimate strain.
    Steel,
    /// The cracked section never regains the cracking moment.
    Cracking,
    /// The moment peaks before any strain limit, as a falling diagram allows.
    Peak,
    /// The last row of a table that was given, not computed.
    #[serde(rename = "curve")]
    LastRow,
}

/// What had to be changed to make rows rise.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct Repairs {
    /// A dip was bridged at the moment reached before it.
    pub bridged: bool,
    /// Rows after the peak were dropped.
    pub cut: bool,
}

/// A table, and what was changed to make it.
#[derive(Debug, Clone)]
pub(crate) struct RepairedTable {
    pub table: Table,
    pub repairs: Repairs,
}

/// Moment against curvature for one sign of bending, straight between rows.
#[derive(Debug, Clone, PartialEq)]
pub struct Table {
    /// As [`Table::rows`] lends them; [`Table::points`] names their parts.
    pub(crate) rows: Vec<[f64; 2]>,
    pub(crate) cracking: Option<TablePoint>,
    pub(crate) yielding: Option<TablePoint>,
    pub(crate) governs: Governs,
    /// The sagging moment from which the rows count: zero but for prestress.
    pub(crate) datum: f64,
}

impl Table {
    /// Curvature (1/m) and moment (N m) in order of curvature, both counted positive in the
    /// table's own sign of bending. The last row is the limit.
    pub fn rows(&self) -> &[[f64; 2]] {
        &self.rows
    }

    /// Where the section cracks, unless it is cracked from the start.
    pub(crate) fn cracking(&self) -> Option<TablePoint> {
        self.cracking
    }

    /// The first yield of bars in tension.
    pub(crate) fn yielding(&self) -> Option<TablePoint> {
        self.yielding
    }

    pub(crate) fn point(&self, row: usize) -> TablePoint {
        self.rows[row].into()
    }

    pub(crate) fn points(&self) -> impl DoubleEndedIterator<Item = TablePoint> + ExactSizeIterator {
        self.rows.iter().map(|&row| row.into())
    }

    /// The least curvature that carries a moment. Beyond the rows it is that of the nearest.
    pub(crate) fn curvature_at(&self, moment: f64) -> f64 {
        let after = self.rows.partition_point(|&[_, reached]| reached < moment);
        if after == 0 || after == self.rows.len() {
            return self.point(after.saturating_sub(1)).curvature;
        }
        let low = self.point(after - 1);
        let high = self.point(after);
        low.curvature
            + (moment - low.moment) / (high.moment - low.moment) * (high.curvature - low.curvature)
    }

    /// The last row.
    pub(crate) fn ultimate(&self) -> TablePoint {
        self.point(self.rows.len() - 1)
    }

    /// The table without what lies short of a sagging moment, from which it then counts.
    pub(crate) fn starting_at(self, datum: f64, bending: Bending) -> Result<Self, SectionError> {
        let cut = bending.sign() * (datum - self.datum);
        let lowered = |point: TablePoint| TablePoint { moment: point.moment - cut, ..point };
        let beyond = self.points().skip(1).map(lowered).filter(|point| point.moment > 0.0);
        let rows: Vec<[f64; 2]> =
            [self.point(0)].into_iter().chain(beyond).map(Into::into).collect();
        if rows.len() < 2 {
            return Err(SectionError::AxialForce);
        }
        let [cracking, yielding] = [self.cracking, self.yielding].map(|point| point.map(lowered));
        Ok(Self { rows, cracking, yielding, datum, ..self })
    }

    /// Straight from the origin to the end of the first level stretch, which is a bridged dip, unless
    /// that stretch ends the table.
    pub(crate) fn precracked(&self) -> Self {
        let mut steps = self.points().zip(self.points().skip(1));
        let level = steps.find(|(from, to)| from.moment == to.moment).map(|(from, _)| from.moment);
        let end = level
            .filter(|&moment| moment < self.ultimate().moment)
            .and_then(|moment| self.points().rposition(|point| point.moment == moment));
        Self { rows: [&self.rows[..1], &self.rows[end.unwrap_or(1)..]].concat(), ..self.clone() }
    }

    /// A table from rows of rising curvature that start at no moment.
    ///
    /// A falling stretch would give a beam more than one solution. Each dip is therefore bridged
    /// at the moment reached before it, and the table ends at its peak.
    pub(crate) fn repaired(given: &[TablePoint], governs: Governs) -> RepairedTable {
        let peak = given.iter().map(|point| point.moment).fold(0.0, f64::max);
        let end = given.iter().rposition(|point| point.moment >= peak * (1.0 - 1e-9)).unwrap_or(0);
        let mut repairs = Repairs { bridged: false, cut: end + 1 < given.len() };
        let mut rows = Vec::with_capacity(end + 2);
        rows.push(given[0].into());
        let mut reached = given[0].moment;
        for (from, to) in given.iter().zip(&given[1..=end]) {
            if to.moment < reached * (1.0 - 1e-9) {
                repairs.bridged = true;
                continue;
            }
            if from.moment < reached * (1.0 - 1e-9) && to.moment > reached * (1.0 + 1e-9) {
                let share = (reached - from.moment) / (to.moment - from.moment);
                rows.push([from.curvature + share * (to.curvature - from.curvature), reached]);
            }
            reached = to.moment.max(reached);
            rows.push([to.curvature, reached]);
        }
        let table = Self { rows, cracking: None, yielding: None, governs, datum: 0.0 };
        RepairedTable { table, repairs }
    }

    /// [`Table::repaired`] for rows written as `[curvature, moment]`.
    #[cfg(test)]
    pub(crate) fn rising(rows: &[[f64; 2]], governs: Governs) -> Self {
        let points: Vec<TablePoint> = rows.iter().map(|&row| row.into()).collect();
        Self::repaired(&points, governs).table
    }
}
