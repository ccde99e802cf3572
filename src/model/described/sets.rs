//! The sets of main bars: how far each group runs, and where it counts. Lengths are in m.

use super::bearings::Bearings;
use super::entries::BarKey;
use super::notation::{BarGroup, BarSet};
use super::outline::{NamedSteel, TypedSection};
use super::placing::{PlacedRow, centroid_distance};
use crate::basics::{Extent, Side, trim};
use crate::beam::LeftRight;
use crate::input::syntax::{Complaint, Fault, Place};
use crate::model::materials::Materials;
use crate::notes::{FloorAssumption, FloorWarning, Notes};
use crate::section::Bending;

/// The share of the longer bay beside a bearing that its top bars count for, by default.
const AT_CONTINUOUS: f64 = 0.3;
pub(crate) const AT_SIMPLE: f64 = 0.2;
/// The multiple of an overhang that they count for in the bay behind it.
const BEHIND_OVERHANG: f64 = 1.5;
const ROUNDING: f64 = 1e-9;

/// A group in its member.
#[derive(Debug, Clone)]
pub(crate) struct PlacedGroup {
    /// As it is typed.
    pub notation: BarGroup,
    pub steel: NamedSteel,
    pub area: f64,
    /// The x of each end that is cut. Any other runs through its bearing, or to the member's end.
    pub cuts: LeftRight<Option<f64>>,
    /// It stops short of each cut end by the shift. Its length is negative if the group counts nowhere.
    pub counts: Extent,
}

impl PlacedGroup {
    pub(crate) fn diameter(&self) -> f64 {
        self.notation.diameter
    }

    /// In N.
    pub(crate) fn design_force(&self) -> f64 {
        self.area * self.steel.values.design_strength
    }

    pub(crate) fn counts_at(&self, x: f64) -> bool {
        self.counts.contains(x)
    }
}

/// The bars of one bay or bearing, or the hangers.
#[derive(Debug, Clone)]
pub(crate) struct PlacedSet {
    pub groups: Vec<PlacedGroup>,
    pub rows: Vec<PlacedRow>,
    /// d, to the centroid of them all; d0 if there are none.
    pub depth: f64,
}

impl PlacedSet {
    pub(crate) fn area(&self) -> f64 {
        self.groups.iter().fold(0.0, |area, group| area + group.area)
    }

    pub(crate) fn design_force(&self) -> f64 {
        self.groups.iter().map(PlacedGroup::design_force).sum()
    }

    /// The area of the groups that count at x.
    pub(crate) fn area_at(&self, x: f64) -> f64 {
        self.groups.iter().filter(|group| group.counts_at(x)).map(|group| group.area).sum()
    }

    /// The groups that are not cut on one side.
    pub(crate) fn running_through(&self, side: Side) -> impl Iterator<Item = &PlacedGroup> + Clone {
        self.groups.iter().filter(move |group| group.cuts[side].is_none())
    }
}

/// Places the sets of one member.
pub(super) struct SetPlacer<'a> {
    pub section: &'a TypedSection,
    pub bearings: &'a Bearings,
    /// The member's largest.
    pub stirrup_diameter: f64,
    pub materials: &'a Materials,
    pub notes: &'a mut Notes,
}

impl SetPlacer<'_> {
    /// `index` is that of the set's bay or bearing, and `place` where it is typed.
    pub(super) fn place(
        &mut self,
        key: BarKey,
        index: usize,
        set: Option<&BarSet>,
        place: Place,
    ) -> Result<PlacedSet, Fault> {
        let section = self.section;
        let Some(set) = set.filter(|set| !set.groups.is_empty()) else {
            return Ok(PlacedSet {
                groups: Vec::new(),
                rows: Vec::new(),
                depth: section.nominal_depth(),
            });
        };
        let located = |Complaint { cause, remedy }| {
            Fault::new(
                place,
                format!("{}: {cause}", set.written(section.rules().bar_sign())),
                remedy,
            )
        };
        let face = if key == BarKey::Bottom { Bending::Sagging } else { Bending::Hogging };
        let rows = section.rows(face, set, self.stirrup_diameter).map_err(located)?;
        let range = self.range(key, index);
        let mut groups = Vec::new();
        for (number, group) in set.groups.iter().enumerate() {
            let cuts = self.cuts(key, index, group).map_err(located)?;
            let shift = section.shift();
            let counts = Extent::new(
                cuts.left.map_or(range.from, |x| x + shift),
                cuts.right.map_or(range.to, |x| x - shift),
            );
            let steel = match &group.steel {
                Some(name) => {
                    NamedSteel::find(name, place, self.materials, section.code, self.notes)?
                }
                None => section.steel.clone(),
            };
            let area = rows.iter().filter(|row| row.group == number).map(|row| row.area).sum();
            groups.push(PlacedGroup {
                notation: group.clone(),
                steel,
                area,
                cuts,
                counts: counts.overlap(range),
            });
        }
        Ok(PlacedSet { groups, depth: section.height - centroid_distance(&rows), rows })
    }

    /// The length within which a set may count.
    fn range(&self, key: BarKey, index: usize) -> Extent {
        match key {
            BarKey::Bottom => self.bearings.with_overhangs(index),
            BarKey::Top => self.top_range(index),
            _ => self.bearings.extent,
        }
    }

    fn cuts(
        &mut self,
        key: BarKey,
        index: usize,
        group: &BarGroup,
    ) -> Result<LeftRight<Option<f64>>, Complaint> {
        match key {
            BarKey::Bottom => self.bottom_cuts(index, group),
            BarKey::Top => Ok(self.top_cuts(index, group)),
            _ if group.lengths.is_none() => Ok(LeftRight::default()),
            _ => Err(Complaint::new("hanger bars have no lengths", "remove the brackets")),
        }
    }

    /// A bottom group stops short of its bearings, and by default runs through.
    fn bottom_cuts(
        &self,
        bay: usize,
        group: &BarGroup,
    ) -> Result<LeftRight<Option<f64>>, Complaint> {
        let span = self.bearings.bay(bay);
        let short = group.lengths.unwrap_or_default();
        if short.left + short.right > 0.0 && short.left + short.right >= span.length() {
            return Err(Complaint::new(
                format!(
                    "these bottom bars stop so far short of the supports that nothing is left of their span of {} m",
                    trim(span.length())
                ),
                "give in m how far short of each support's centre they stop, not their length",
            ));
        }
        Ok(LeftRight {
            left: (short.left > 0.0).then_some(span.from + short.left),
            right: (short.right > 0.0).then_some(span.to - short.right),
        })
    }

    /// Top bars count no farther than the next bearings.
    fn top_range(&self, bearing: usize) -> Extent {
        let Bearings { all, extent } = self.bearings;
        Extent::new(
            bearing.checked_sub(1).map_or(extent.from, |before| all[before].x),
            all.get(bearing + 1).map_or(extent.to, |next| next.x),
        )
    }

    /// On the outer side of an end bearing, top bars always reach the member's end.
    fn top_cuts(&mut self, bearing: usize, group: &BarGroup) -> LeftRight<Option<f64>> {
        let bearings = self.bearings;
        let lengths = group.lengths.unwrap_or_else(|| {
            self.notes.assume(FloorAssumption::UsualTopLengths.into());
            let usual = self.usual_top_length(bearing);
            LeftRight { left: usual, right: usual }
        });
        let concrete = bearings.concrete();
        let cover = self.section.cover;
        LeftRight::from_fn(|side| {
            let x = bearings.all[bearing].x + side.sign() * lengths[side];
            let is_inside =
                concrete.from + cover + ROUNDING < x && x < concrete.to - cover - ROUNDING;
            let is_outer = bearings.bay_beside(bearing, side).is_none();
            if is_outer
                && is_inside
                && lengths.left != lengths.right
                && bearings.overhang(bearing) > 0.0
            {
                self.notes.warn(FloorWarning::TopBarsRunToTip { bearing: bearing + 1 }.into());
            }
            (is_inside && !is_outer).then_some(x)
        })
    }

    fn usual_top_length(&self, bearing: usize) -> f64 {
        let bearings = self.bearings;
        let beside = Side::BOTH.into_iter().filter_map(|side| bearings.bay_beside(bearing, side));
        let longer = beside.map(|bay| bearings.bay(bay).length()).fold(0.0, f64::max);
        let share = if bearings.all[bearing].is_continuous { AT_CONTINUOUS } else { AT_SIMPLE };
        self.section.shift() + (share * longer).max(BEHIND_OVERHANG * bearings.overhang(bearing))
    }
}
