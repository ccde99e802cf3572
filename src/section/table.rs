//! A moment-curvature table for one sign of bending.

use serde::Serialize;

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

/// Moment against curvature for one sign of bending, straight between rows.
#[derive(Debug, Clone, PartialEq)]
pub struct Table {
    pub(crate) rows: Vec<[f64; 2]>,
    pub(crate) cracking: Option<[f64; 2]>,
    /// The first yield of bars in tension.
    pub(crate) yielding: Option<[f64; 2]>,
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
        self.cracking.map(TablePoint::from)
    }

    /// The last row.
    pub(crate) fn ultimate(&self) -> TablePoint {
        self.limit().into()
    }

    pub(crate) fn limit(&self) -> [f64; 2] {
        self.rows[self.rows.len() - 1]
    }

    /// Straight from the origin to the end of the first level stretch, which is a bridged dip, unless
    /// that stretch ends the table.
    pub(crate) fn precracked(&self) -> Self {
        let level = self
            .rows
            .windows(2)
            .position(|pair| pair[0][1] == pair[1][1])
            .map(|start| self.rows[start][1]);
        let end = level
            .filter(|&moment| moment < self.limit()[1])
            .and_then(|moment| self.rows.iter().rposition(|row| row[1] == moment));
        Self { rows: [&self.rows[..1], &self.rows[end.unwrap_or(1)..]].concat(), ..self.clone() }
    }

    /// A table from rows of rising curvature that start at no moment.
    ///
    /// A falling stretch would give a beam more than one solution. Each dip is therefore bridged
    /// at the moment reached before it, and the table ends at its peak.
    pub(crate) fn rising(given: &[[f64; 2]], governs: Governs) -> (Self, Repairs) {
        let peak = given.iter().map(|row| row[1]).fold(0.0, f64::max);
        let end = given.iter().rposition(|row| row[1] >= peak * (1.0 - 1e-9)).unwrap_or(0);
        let mut repairs = Repairs { bridged: false, cut: end + 1 < given.len() };
        let mut rows = Vec::with_capacity(end + 2);
        rows.push(given[0]);
        for pair in given[..=end].windows(2) {
            let ([from, to], reached) = ([pair[0], pair[1]], rows[rows.len() - 1][1]);
            if to[1] < reached * (1.0 - 1e-9) {
                repairs.bridged = true;
                continue;
            }
            if from[1] < reached * (1.0 - 1e-9) && to[1] > reached * (1.0 + 1e-9) {
                let share = (reached - from[1]) / (to[1] - from[1]);
                rows.push([from[0] + share * (to[0] - from[0]), reached]);
            }
            rows.push([to[0], to[1].max(reached)]);
        }
        (Self { rows, cracking: None, yielding: None, governs, datum: 0.0 }, repairs)
    }
}
