//! The bar schedule of a described member: cutting lengths and masses. Lengths are in m.

use serde::Serialize;

use super::ladder;
use super::rounding::rounded_up;
use crate::analysis::Responses;
use crate::analysis::beam::strength_envelope::StrengthEnvelope;
use crate::basics::{Extent, Side};
use crate::beam::LeftRight;
use crate::checks::detailing::supports::BayEnd;
use crate::codes::{Anchorage, Working, bar_area};
use crate::model::Model;
use crate::model::described::{Description, PlacedGroup, StirrupZone};
use crate::section::Bending;

/// In kg/m³.
const DENSITY: f64 = 7850.0;
const STOCK_LENGTH: f64 = 12.0;
/// In diameters.
const SHORTEST_LEG: f64 = 10.0;
const HOOKS_OF_LINK: f64 = 20.0;
/// Of the area of the group that they cross.
const DISTRIBUTION_SHARE: f64 = 0.2;
/// The widest spacing of distribution bars: in depths of the slab, and in m.
const DISTRIBUTION_DEPTHS: f64 = 3.0;
const WIDEST_DISTRIBUTION: f64 = 0.4;

/// What some bars are for.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum BarRole {
    /// The bottom bars of a span.
    Bottom,
    /// The top bars over a support.
    Top,
    /// The top bars between those.
    Hanger,
    /// Stirrups.
    Stirrup,
    /// The bars across the main bars of a slab.
    Distribution,
}

/// How a bar is bent.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum BarShape {
    /// Not at all.
    Straight,
    /// With a leg at one end or at both.
    Bent,
    /// With a leg so long that it turns back along the other face.
    U,
    /// A closed stirrup.
    Link,
}

/// Equal bars at one place.
#[derive(Debug, Clone)]
pub(crate) struct CutBars {
    pub role: BarRole,
    pub steel: String,
    pub diameter: f64,
    pub shape: BarShape,
    /// It may be fractional in a strip of slab.
    pub number: f64,
    /// Where they are given by that, and not by their number.
    pub spacing: Option<f64>,
    /// With its legs and laps.
    pub length: f64,
    /// The length of the member that they lie along.
    pub over: Extent,
    /// At each end; 0 for none.
    pub legs: LeftRight,
}

impl CutBars {
    /// In kg.
    pub(crate) fn mass(&self) -> f64 {
        DENSITY * self.number * self.length * bar_area(self.diameter)
    }
}

fn in_hundredths(number: f64) -> f64 {
    (100.0 * number).round() / 100.0
}

/// One end of a bar.
#[derive(Clone, Copy)]
struct BarEnd {
    x: f64,
    leg: f64,
}

struct Scheduler<'a> {
    member: &'a Description,
    envelope: StrengthEnvelope,
    bars: Vec<CutBars>,
}

/// Empty unless the member is described, and has a strength combination.
pub(super) fn schedule(model: &Model, responses: &Responses) -> Vec<CutBars> {
    let (Some(member), Some(envelope)) = (model.description(), responses.strength_envelope(model))
    else {
        return Vec::new();
    };
    let mut scheduler = Scheduler { member, envelope, bars: Vec::new() };
    for (bay, set) in member.sets.bottom.iter().enumerate() {
        for group in &set.groups {
            let ends = LeftRight::from_fn(|side| scheduler.bottom_end(bay, group, side));
            scheduler.add(BarRole::Bottom, group, ends);
        }
    }
    for (bearing, set) in member.sets.top.iter().enumerate() {
        for group in &set.groups {
            let ends = LeftRight::from_fn(|side| scheduler.top_end(bearing, group, side));
            scheduler.add(BarRole::Top, group, ends);
        }
    }
    for over in member.hanger_lengths() {
        for group in &member.hangers.groups {
            let ends = LeftRight::from_fn(|side| scheduler.hanger_end(over, group, side));
            scheduler.add(BarRole::Hanger, group, ends);
        }
    }
    member.stirrups.iter().for_each(|zone| scheduler.add_links(zone));
    scheduler.bars
}

impl Scheduler<'_> {
    fn anchorage(&self, group: &PlacedGroup, face: Bending) -> Anchorage {
        self.member.section.anchorage(
            group.diameter(),
            &group.steel.values,
            face,
            &mut Working::skipped(),
        )
    }

    /// A cover short of the member's end.
    fn last_x(&self, side: Side) -> f64 {
        side.end_of(self.member.bearings.concrete()) - side.sign() * self.member.section.cover
    }

    fn straight_to(&self, x: f64) -> BarEnd {
        BarEnd { x: x.clamp(self.last_x(Side::Left), self.last_x(Side::Right)), leg: 0.0 }
    }

    /// At an end bearing, with a leg for what the bearing's width leaves of the `needed` length.
    fn anchored(&self, bearing: usize, side: Side, diameter: f64, needed: f64) -> BarEnd {
        let Description { bearings, section, .. } = self.member;
        let lacking = needed - (bearings.all[bearing].width - section.cover).max(0.0);
        let has_leg = lacking > 0.0 && bearings.overhang_on(bearing, side) == 0.0;
        BarEnd {
            x: self.last_x(side),
            leg: if has_leg { lacking.max(SHORTEST_LEG * diameter) } else { 0.0 },
        }
    }

    /// Bars that run through go half a lap past an inner bearing.
    fn bottom_end(&self, bay: usize, group: &PlacedGroup, side: Side) -> BarEnd {
        let member = self.member;
        let index = member.bearings.of_bay(bay)[side];
        let bearing = member.bearings.all[index];
        let anchorage = self.anchorage(group, Bending::Sagging);
        if let Some(x) = group.cuts[side] {
            return self.straight_to(x);
        } else if member.bearings.bay_beside(index, side).is_some() {
            return self.straight_to(bearing.x + side.sign() * anchorage.lap() / 2.0);
        }
        let needed = match bearing.is_continuous {
            // In a thin slab they lie beyond the neutral axis of hogging, and take part in it.
            true if member.section.is_slab() => anchorage.basic,
            true => anchorage.least,
            false => BayEnd { member, bay, side }.anchorage_length(
                group,
                &self.envelope,
                &mut Working::skipped(),
            ),
        };
        self.anchored(index, side, group.diameter(), needed)
    }

    fn top_end(&self, bearing: usize, group: &PlacedGroup, side: Side) -> BarEnd {
        match (group.cuts[side], self.member.bearings.bay_beside(bearing, side)) {
            (Some(x), _) => self.straight_to(x),
            (None, Some(_)) => self.straight_to(self.last_x(side)),
            (None, None) => self.anchored(
                bearing,
                side,
                group.diameter(),
                self.anchorage(group, Bending::Hogging).basic,
            ),
        }
    }

    /// Top bars go on by the shift beyond where they stop counting, so hangers need only the rest of a
    /// lap. At an end bearing that restrains the member, they are anchored as top bars.
    fn hanger_end(&self, over: Extent, group: &PlacedGroup, side: Side) -> BarEnd {
        let Description { bearings, section, .. } = self.member;
        let x = side.end_of(over);
        let anchorage = self.anchorage(group, Bending::Hogging);
        if !bearings.extent.ends().contains(&x) {
            return self
                .straight_to(x + side.sign() * (anchorage.lap() - section.shift()).max(0.0));
        }
        let bearing = if side == Side::Left { 0 } else { bearings.all.len() - 1 };
        let restrains =
            bearings.all[bearing].is_continuous || section.rules().end_restraint() > 0.0;
        self.anchored(
            bearing,
            side,
            group.diameter(),
            if restrains { anchorage.basic } else { 0.0 },
        )
    }

    /// Each further stock length that is begun adds a lap.
    fn add(&mut self, role: BarRole, group: &PlacedGroup, ends: LeftRight<BarEnd>) {
        let section = &self.member.section;
        let over = Extent::new(ends.left.x, ends.right.x);
        let legs = ends.map(|end| end.leg);
        let unlapped = over.length() + legs.left + legs.right;
        let face = if role == BarRole::Bottom { Bending::Sagging } else { Bending::Hogging };
        let laps =
            ((unlapped / STOCK_LENGTH).ceil() - 1.0).max(0.0) * self.anchorage(group, face).lap();
        let shape = match legs.left.max(legs.right) {
            0.0 => BarShape::Straight,
            leg if leg <= section.height - 2.0 * section.cover => BarShape::Bent,
            _ => BarShape::U,
        };
        self.bars.push(CutBars {
            role,
            steel: group.steel.name.clone(),
            diameter: group.diameter(),
            shape,
            number: in_hundredths(group.area / bar_area(group.diameter())),
            spacing: group.notation.spacing,
            length: rounded_up(unlapped + laps),
            over,
            legs,
        });
        if section.is_slab() {
            self.add_distribution(group, over);
        }
    }

    fn add_distribution(&mut self, group: &PlacedGroup, over: Extent) {
        let Description { section, options, .. } = self.member;
        let by_depth = DISTRIBUTION_DEPTHS * section.height;
        let rungs = ladder::in_slab(section, &options.diameters, by_depth.min(WIDEST_DISTRIBUTION));
        let area = DISTRIBUTION_SHARE * group.area;
        let diameter = options.diameters[0];
        let tailored = ladder::spaced(
            section,
            diameter,
            (bar_area(diameter) * section.web / area).min(by_depth),
        );
        let rung = rungs.into_iter().find(|rung| rung.area >= area).unwrap_or(tailored);
        self.bars.push(CutBars {
            role: BarRole::Distribution,
            steel: section.steel.name.clone(),
            diameter: rung.diameter,
            shape: BarShape::Straight,
            number: in_hundredths(
                over.length() * rung.area / (bar_area(rung.diameter) * section.web),
            ),
            spacing: rung.spacing(),
            length: section.web,
            over,
            legs: LeftRight::default(),
        });
    }

    /// Each pair of legs after the first is a link a third as wide.
    fn add_links(&mut self, zone: &StirrupZone) {
        let section = &self.member.section;
        let width = section.web - 2.0 * section.cover;
        let height = section.height - 2.0 * section.cover;
        let count = (zone.over.length() / zone.spacing - 1e-6).ceil();
        let inner_links = (zone.legs.div_ceil(2) - 1) as f64;
        for (width, links) in [(width, 1.0), (width / 3.0, inner_links)] {
            self.bars.extend((links > 0.0).then(|| CutBars {
                role: BarRole::Stirrup,
                steel: zone.steel.clone(),
                diameter: zone.diameter,
                shape: BarShape::Link,
                number: links * count,
                spacing: Some(zone.spacing),
                length: rounded_up(2.0 * (width + height) + HOOKS_OF_LINK * zone.diameter),
                over: zone.over,
                legs: LeftRight::default(),
            }));
        }
    }
}
