//! The choice of stirrups: one diameter, and in each bay up to three spacings. Sizes are in m.

use super::sheared::ShearedMember;
use crate::analysis::beam::strength_envelope::ForcePoint;
use crate::basics::Side;
use crate::beam::LeftRight;
use crate::codes::{ShearUse, bar_area};
use crate::design::ladder::SPACING_STEP;
use crate::design::plan::DenserStirrups;
use crate::design::rounding::rounded_up;
use crate::model::described::{BarGroup, BarSet, Description, DesignOptions};

/// In mm.
const WIDEST: usize = 300;
const CLOSEST: usize = 100;
const MOST_LEGS: usize = 100;
/// An end zone runs so many depths past the last place that needs it.
const PAST_NEED: f64 = 2.0;
/// A middle zone shorter than this is not worth its own spacing.
const SHORTEST_MIDDLE: f64 = 1.0;

/// Stirrups without their spacing.
#[derive(Clone, Copy)]
pub(in crate::design) struct LinkSize {
    diameter: f64,
    legs: usize,
}

impl LinkSize {
    fn area(self) -> f64 {
        self.legs as f64 * bar_area(self.diameter)
    }
}

impl ShearedMember<'_> {
    /// With the fewest even legs that are close enough together.
    pub(in crate::design) fn link(&self, diameter: f64) -> LinkSize {
        let section = &self.member.section;
        let points = self.forces.envelope.points.iter();
        let widest =
            points.map(|point| self.limits(point).widest_legs).fold(f64::INFINITY, f64::min);
        let breadth = section.web - 2.0 * section.cover - diameter;
        let gaps = (breadth / widest - 1e-9).ceil().max(1.0) as usize;
        LinkSize { diameter, legs: (gaps + 1).next_multiple_of(2).min(MOST_LEGS) }
    }

    /// The widest spacing in mm that serves at a point, if any does.
    fn widest_spacing(
        &self,
        point: &ForcePoint,
        link: LinkSize,
        denser: &[DenserStirrups],
    ) -> Option<usize> {
        let limits = self.limits(point);
        let asked = denser.iter().filter(|denser| denser.over.contains(point.at.x));
        let least_amount = asked.map(|denser| denser.amount).fold(limits.counted_amount, f64::max);
        let serves = |&spacing: &usize| {
            let spacing = spacing as f64 / 1e3;
            let carries =
                |shear: ShearUse| shear.utilisation() <= 1.0 && shear.stirrup_fault.is_none();
            spacing <= limits.widest_spacing
                && link.diameter >= limits.least_diameter
                && link.area() / spacing >= least_amount
                && self.shear(point, link.area(), spacing).is_some_and(carries)
        };
        (CLOSEST..=WIDEST).rev().step_by(SPACING_STEP).find(serves)
    }

    /// The widest spacing at each point of the envelope. A bay whose entry is kept asks for nothing.
    pub(in crate::design) fn spacings(
        &self,
        link: LinkSize,
        denser: &[DenserStirrups],
        is_symmetric: bool,
    ) -> Vec<Option<usize>> {
        let Description { bearings, entries, .. } = self.member;
        let of_point = |point: &ForcePoint| match entries.stirrups
            [bearings.bay_at(point.at.x + 1e-9 * point.at.side.sign())]
        {
            Some(_) => Some(WIDEST),
            None => self.widest_spacing(point, link, denser),
        };
        let spacings: Vec<Option<usize>> =
            self.forces.envelope.points.iter().map(of_point).collect();
        let mirrored =
            spacings.iter().zip(spacings.iter().rev()).map(|(here, there)| *here.min(there));
        if is_symmetric { mirrored.collect() } else { spacings }
    }

    /// The entry of each bay. A point that no spacing serves takes the closest.
    pub(in crate::design) fn entries(
        &self,
        link: LinkSize,
        spacings: &[Option<usize>],
    ) -> Vec<Option<BarSet>> {
        let Description { bearings, entries, options, section, .. } = self.member;
        let zones: Vec<BayZones> =
            (0..bearings.bay_count()).map(|bay| self.zones(bay, spacings)).collect();
        let steel = Some(&options.stirrup_steel.name).filter(|&name| *name != section.steel.name);
        let group = |spacing: usize, length: Option<f64>| BarGroup {
            count: (link.legs != 2).then_some(link.legs),
            diameter: link.diameter,
            spacing: Some(spacing as f64 / 1e3),
            steel: steel.cloned(),
            lengths: length.map(|length| LeftRight { left: length, right: length }),
            starts_layer: false,
        };
        let chosen = |bay: usize| {
            let BayZones { middle, lengths, .. } = zones[bay];
            // Both sides of a bearing share one spacing.
            let ends = LeftRight::from_fn(|side| {
                let beyond = bearings.bay_beside(bearings.of_bay(bay)[side], side);
                let other = beyond.map_or(WIDEST, |next| zones[next].ends[side.opposite()]);
                zones[bay].ends[side].min(other)
            });
            let closest = ends.left.min(ends.right).min(middle);
            let needed =
                LeftRight::from_fn(|side| if ends[side] < middle { lengths[side] } else { 0.0 });
            let between = bearings.bay(bay).length() - needed.left - needed.right;
            if closest == middle || between < SHORTEST_MIDDLE {
                return BarSet { groups: vec![group(closest, None)] };
            }
            // A zone that is no closer than the middle still needs a length.
            let end = |side: Side| match needed[side] > 0.0 {
                true => group(ends[side], Some(needed[side])),
                false => group(middle, Some(SHORTEST_MIDDLE / 2.0)),
            };
            BarSet { groups: vec![end(Side::Left), group(middle, None), end(Side::Right)] }
        };
        let kept = entries.stirrups.iter().enumerate();
        kept.map(|(bay, kept)| Some(kept.clone().unwrap_or_else(|| chosen(bay)))).collect()
    }

    fn zones(&self, bay: usize, spacings: &[Option<usize>]) -> BayZones {
        let bearings = &self.member.bearings;
        let span = bearings.bay(bay);
        let whole = bearings.with_overhangs(bay);
        let points = self.forces.envelope.points.iter().zip(spacings);
        let points = points.filter(|(point, _)| point.at.is_within(whole));
        let needs: Vec<SpacingNeed> = points
            .map(|(point, spacing)| SpacingNeed {
                x: point.at.x,
                spacing: spacing.unwrap_or(CLOSEST),
                depth: self.web_at(point).depth,
            })
            .collect();
        let closest =
            |needs: &[SpacingNeed]| needs.iter().map(|need| need.spacing).min().unwrap_or(WIDEST);
        let widest =
            needs.iter().filter(|need| span.contains(need.x)).map(|need| need.spacing).max();
        let is_easiest = |need: &SpacingNeed| span.contains(need.x) && Some(need.spacing) == widest;
        let first = needs.iter().position(is_easiest).unwrap_or(0);
        let last = needs.iter().rposition(is_easiest).unwrap_or(0);
        let middle = closest(&needs[first..=last]);
        let outer = LeftRight { left: &needs[..first], right: &needs[last + 1..] };
        let length = |side: Side| {
            let from_bearing =
                |x: f64| if side == Side::Left { x - span.from } else { span.to - x };
            let too_weak = outer[side].iter().filter(|need| need.spacing < middle);
            let farthest = too_weak.map(|need| from_bearing(need.x)).fold(0.0, f64::max);
            let length =
                farthest + PAST_NEED * needs[if side == Side::Left { first } else { last }].depth;
            rounded_up(length)
        };
        BayZones { ends: outer.map(closest), middle, lengths: LeftRight::from_fn(length) }
    }
}

struct SpacingNeed {
    x: f64,
    /// In mm.
    spacing: usize,
    depth: f64,
}

/// Spacings are in mm.
#[derive(Clone, Copy)]
struct BayZones {
    ends: LeftRight<usize>,
    middle: usize,
    /// Of the end zones.
    lengths: LeftRight,
}

/// The most Asw/s that stirrups of so many legs can be chosen to give.
pub(in crate::design) fn densest(options: &DesignOptions, legs: usize) -> f64 {
    let diameter = options.stirrup_diameters[options.stirrup_diameters.len() - 1];
    LinkSize { diameter, legs }.area() / (CLOSEST as f64 / 1e3)
}
