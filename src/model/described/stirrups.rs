//! The zones of stirrups that notation gives for each bay.

use super::bearings::Bearings;
use super::entries::{BarKey, Entries};
use super::notation::{BarGroup, BarSet};
use crate::basics::{Extent, trim};
use crate::beam::Layout;
use crate::input::syntax::units::{POSITION, SIZE, THICKNESS};
use crate::input::syntax::{Block, Complaint, Fault, Field, Node, Place, Value};
use crate::model::beam::layout::extent;

const USUAL_LEGS: usize = 2;
/// The share of a bay that an end zone takes by default.
const END_ZONE: f64 = 0.25;
/// A zone shorter than this, in m, is none.
const SHORTEST: f64 = 1e-3;

/// Equal stirrups along a length. Sizes are in m.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct StirrupZone {
    pub over: Extent,
    pub legs: usize,
    pub diameter: f64,
    pub spacing: f64,
    pub steel: String,
}

/// What `stirrups` gives.
#[derive(Default)]
pub(super) struct GivenStirrups {
    /// Empty if they are given as tables.
    pub entries: Entries,
    pub zones: Vec<StirrupZone>,
}

fn are_tables(stirrups: Field) -> bool {
    stirrups.node().items().iter().any(|item| matches!(item.value, Value::Table(_)))
}

impl GivenStirrups {
    /// `usual_steel` is the section's.
    pub(super) fn read(
        beam: &Block,
        layout: &Layout,
        bearings: &Bearings,
        usual_steel: Option<&str>,
    ) -> Result<Self, Fault> {
        let field = beam.get("stirrups");
        if let Some(tables) = field.filter(|&field| are_tables(field)) {
            let zones = tables.each(|table| StirrupZone::of_table(&table.block()?, layout))?;
            return Ok(Self { entries: Vec::new(), zones });
        }
        let entries = BarKey::Stirrups.read(beam, bearings.bay_count())?;
        let mut zones = Vec::new();
        for (bay, set) in entries.iter().enumerate() {
            let Some(set) = set else { continue };
            let of_bay = zones_of_bay(set, bay, bearings, usual_steel);
            zones.extend(
                of_bay.map_err(|complaint| complaint.at(field.unwrap_or(beam.whole).place()))?,
            );
        }
        zones.dedup_by(|next, kept| {
            let continues = next.over.from == kept.over.to
                && *next == StirrupZone { over: next.over, ..kept.clone() };
            if continues {
                kept.over.to = next.over.to;
            }
            continues
        });
        Ok(Self { entries, zones })
    }

    pub(super) fn largest_diameter(&self) -> f64 {
        self.zones.iter().map(|zone| zone.diameter).fold(0.0, f64::max)
    }
}

/// An overhang continues the zone beside it.
fn zones_of_bay(
    set: &BarSet,
    bay: usize,
    bearings: &Bearings,
    usual_steel: Option<&str>,
) -> Result<Vec<StirrupZone>, Complaint> {
    const FORM: &str =
        "give a span one group, like H8@200, or three: H10@150 (1.8) + H8@300 + H10@150 (1.8)";
    let span = bearings.bay(bay);
    let whole = bearings.with_overhangs(bay);
    let end_zone = |group: &BarGroup| match group.lengths {
        Some(lengths) if lengths.left != lengths.right => {
            Err(Complaint::new("an end zone has one length", FORM))
        }
        lengths => Ok(lengths.map_or(END_ZONE * span.length(), |lengths| lengths.left)),
    };
    let edges = match &set.groups[..] {
        [] => return Ok(Vec::new()),
        [only] if only.lengths.is_none() => vec![whole.from, whole.to],
        [left, middle, right] if middle.lengths.is_none() => {
            let middle = Extent::new(span.from + end_zone(left)?, span.to - end_zone(right)?);
            if middle.length() < -1e-9 {
                let cause = format!(
                    "the end zones of stirrups are longer than their span of {} m",
                    trim(span.length())
                );
                return Err(Complaint::new(
                    cause,
                    "give their lengths in m, from the centres of the supports",
                ));
            }
            vec![whole.from, middle.from, middle.to.max(middle.from), whole.to]
        }
        _ => return Err(Complaint::new("these zones of stirrups cannot be placed", FORM)),
    };
    let mut zones = Vec::new();
    for (group, &[from, to]) in set.groups.iter().zip(edges.array_windows()) {
        let spacing = group.spacing.filter(|_| !group.starts_layer);
        let spacing = spacing
            .ok_or_else(|| Complaint::new("stirrups have a spacing, and no layers", FORM))?;
        let steel = group.steel.as_deref().or(usual_steel).ok_or_else(|| {
            Complaint::new("these stirrups have no steel", "name it after them, as in H8@200 A240")
        })?;
        let legs = group.count.unwrap_or(USUAL_LEGS);
        zones.push(StirrupZone {
            over: Extent::new(from, to),
            legs,
            diameter: group.diameter,
            spacing,
            steel: steel.into(),
        });
    }
    zones.retain(|zone| zone.over.length() > SHORTEST);
    Ok(zones)
}

impl StirrupZone {
    fn of_table(table: &Block, layout: &Layout) -> Result<Self, Fault> {
        Ok(Self {
            over: extent(table, layout)?,
            legs: table.maybe("legs", Field::count)?.unwrap_or(USUAL_LEGS),
            diameter: table.need("diameter")?.positive()?,
            spacing: table.need("spacing")?.positive()?,
            steel: table.need("steel")?.text()?.into(),
        })
    }

    pub(super) fn to_table(&self, place: Place) -> Node {
        let table = place.table();
        table
            .with("from", place.quantity(self.over.from, &POSITION))
            .with("to", place.quantity(self.over.to, &POSITION))
            .with("legs", place.number(self.legs as f64))
            .with("diameter", place.quantity(self.diameter, &THICKNESS))
            .with("spacing", place.quantity(self.spacing, &SIZE))
            .with("steel", place.text(&self.steel))
    }
}
