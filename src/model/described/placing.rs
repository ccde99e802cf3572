//! Where the bars of a set lie across a section. Sizes are in m.

use super::notation::{BarGroup, BarSet};
use super::outline::TypedSection;
use crate::basics::trim;
use crate::codes::bar_area;
use crate::input::syntax::Complaint;
use crate::section::Bending;

/// The bars of one group that lie in one layer.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct PlacedRow {
    /// The index of the group in its set.
    pub group: usize,
    /// From the face to their centres.
    pub distance: f64,
    /// From the centre line. A slab's bars have no places.
    pub across: Vec<f64>,
    pub area: f64,
}

/// The room that the bars of one set have.
#[derive(Debug, Clone, Copy)]
pub(crate) struct BarSpace {
    /// e: from each face to the bars.
    pub edge: f64,
    /// g: clear, between bars and between layers.
    pub gap: f64,
    /// The most bars in a layer.
    pub capacity: usize,
    /// Between the centres of the outermost places.
    pub breadth: f64,
}

/// From a face to the centroid of some rows.
pub(crate) fn centroid_distance(rows: &[PlacedRow]) -> f64 {
    let area: f64 = rows.iter().map(|row| row.area).sum();
    rows.iter().map(|row| row.area * row.distance).sum::<f64>() / area
}

impl TypedSection {
    /// For a set whose largest bar has a `diameter`, in a member whose largest is `stirrup`.
    pub(crate) fn bar_space(&self, face: Bending, diameter: f64, stirrup: f64) -> BarSpace {
        let edge = self.cover + if self.is_slab() { 0.0 } else { stirrup };
        let gap = self.rules().clear_gap(diameter, face);
        let inside = self.web - 2.0 * edge;
        let capacity = ((inside + gap) / (diameter + gap) + 1e-9).max(0.0) as usize;
        BarSpace { edge, gap, capacity, breadth: inside - diameter }
    }

    /// The rows of a set at a face, layer by layer.
    pub(crate) fn rows(
        &self,
        face: Bending,
        set: &BarSet,
        stirrup: f64,
    ) -> Result<Vec<PlacedRow>, Complaint> {
        let rows =
            if self.is_slab() { self.slab_rows(set)? } else { self.beam_rows(face, set, stirrup)? };
        let reach = |row: &PlacedRow| row.distance + set.groups[row.group].diameter / 2.0;
        if rows.iter().any(|row| reach(row) > self.height / 2.0 + 1e-9) {
            return Err(self.no_room());
        }
        Ok(rows)
    }

    fn no_room(&self) -> Complaint {
        let [web, height, cover] = [self.web, self.height, self.cover].map(|size| trim(1e3 * size));
        Complaint::new(
            format!(
                "these bars do not fit in their half of a section of {web} by {height} mm, with {cover} mm of cover"
            ),
            "give fewer bars, or a larger section",
        )
    }

    fn slab_rows(&self, set: &BarSet) -> Result<Vec<PlacedRow>, Complaint> {
        let row = |(index, group): (usize, &BarGroup)| match group {
            BarGroup { count: None, spacing: Some(spacing), starts_layer: false, .. } => {
                let area = bar_area(group.diameter) * self.web / spacing;
                let distance = self.cover + group.diameter / 2.0;
                Ok(PlacedRow { group: index, distance, across: Vec::new(), area })
            }
            _ => Err(Complaint::new(
                "a slab's bars have a spacing, no count, and one layer",
                "write them like H12@150, or H10@300 + H12@300",
            )),
        };
        let rows: Vec<PlacedRow> =
            set.groups.iter().enumerate().map(row).collect::<Result<_, _>>()?;
        let covered = set.groups.iter().filter_map(|group| Some(group.diameter / group.spacing?));
        if covered.sum::<f64>() >= 1.0 { Err(self.no_room()) } else { Ok(rows) }
    }

    /// Groups fill layers in the order typed, and each layer from the outside in, left first.
    fn beam_rows(
        &self,
        face: Bending,
        set: &BarSet,
        stirrup: f64,
    ) -> Result<Vec<PlacedRow>, Complaint> {
        let space = self.bar_space(face, set.largest_diameter(), stirrup);
        // The group of each bar of each layer.
        let mut layers: Vec<Vec<usize>> = Vec::new();
        for (index, group) in set.groups.iter().enumerate() {
            let Some(count) = group.count.filter(|_| group.spacing.is_none()) else {
                let cause = "a beam's main bars have a count, and no spacing";
                return Err(Complaint::new(
                    cause,
                    "write them like 4H20, or make the shape \"slab\"",
                ));
            };
            if space.capacity == 0 {
                return Err(self.no_room());
            }
            for bar in 0..count {
                match layers.last_mut() {
                    Some(layer)
                        if layer.len() < space.capacity && !(group.starts_layer && bar == 0) =>
                    {
                        layer.push(index);
                    }
                    _ => layers.push(vec![index]),
                }
            }
        }

        let mut rows = Vec::new();
        let mut base = space.edge;
        for layer in layers {
            let mut places = (0..layer.len()).map(|bar| place(bar, layer.len(), space.breadth));
            for bars in layer.chunk_by(|a, b| a == b) {
                let diameter = set.groups[bars[0]].diameter;
                rows.push(PlacedRow {
                    group: bars[0],
                    distance: base + diameter / 2.0,
                    across: places.by_ref().take(bars.len()).collect(),
                    area: bars.len() as f64 * bar_area(diameter),
                });
            }
            base += space.gap
                + layer.iter().map(|&group| set.groups[group].diameter).fold(0.0, f64::max);
        }
        Ok(rows)
    }
}

/// The place of a layer's `bar`, counted from 0, among `count` that are evenly spaced.
fn place(bar: usize, count: usize, breadth: f64) -> f64 {
    let from_left = if bar.is_multiple_of(2) { bar / 2 } else { count - 1 - bar / 2 };
    if count > 1 { breadth * (from_left as f64 / (count - 1) as f64 - 0.5) } else { 0.0 }
}
