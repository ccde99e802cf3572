//! What the tendons of a slice do for its web, and take from it.

use super::life::BondUse;
use super::main_bars::main_bars;
use super::member::Member;
use super::tendon_place::{Crossing, TendonPlace};
use crate::basics::{Bounds, Extent, Position};
use crate::beam::LeftRight;
use crate::codes::{TendonForces, UncrackedWeb, WebAxis, WebTendons, duct_width};
use crate::model::{Reinforced, State};
use crate::section::{Bending, ByFace, ElasticSection};

/// The principal tension is tried at each corner of the section, and at this many steps of its height.
const AXIS_STEPS: i32 = 20;

/// Some steel taken together.
#[derive(Debug, Clone, Copy)]
pub(crate) struct StretchedSteel {
    pub area: f64,
    /// From the stretched face to the line of its design force.
    pub depth: f64,
}

/// The main bars, or one tendon.
struct PullingRow {
    area: f64,
    /// At its design strength, in N.
    force: f64,
    depth: f64,
}

/// The main bars and the tendons in the stretched half, at their full areas. If that half has
/// neither, it is whichever lies nearest to the face.
pub(crate) fn stretched_steel(place: &TendonPlace, bending: Bending) -> Option<StretchedSteel> {
    let section = &place.section.strength;
    let bars = main_bars(place.section, bending).map(|bars| PullingRow {
        area: bars.area,
        force: bars.design_force,
        depth: bars.depth,
    });
    let tendons = place.crossings.iter().map(|crossing| PullingRow {
        area: crossing.tendon.area,
        force: crossing.tendon.area * crossing.tendon.steel.values.design_strength,
        depth: section.depth_from_face(section.profile.bottom + crossing.height, bending),
    });
    let mut rows: Vec<PullingRow> = tendons.chain(bars).collect();
    let nearest = rows.iter().map(|row| row.depth).reduce(f64::min)?;
    rows.retain(|row| row.depth <= (section.height() / 2.0).max(nearest) + 1e-9);
    let sum = |value: fn(&PullingRow) -> f64| rows.iter().map(value).sum::<f64>();
    Some(StretchedSteel {
        area: sum(|row| row.area),
        depth: sum(|row| row.force * row.depth) / sum(|row| row.force),
    })
}

/// `None` where no tendon crosses the slice.
pub(crate) fn tendons(member: Member, slice: usize, place: &TendonPlace) -> Option<WebTendons> {
    place.crossings.first()?;
    let over = member.slices[slice].over;
    let reach = member.model.shear_reach(member.sections);
    let ends = LeftRight { left: Position::right_of(over.from), right: Position::left_of(over.to) }
        .map(|at| SliceEnd::new(member, at, reach));
    let elastic = AgeingSection::for_shear(place);
    let duct_width = ducts(place);
    let precast = &place.section.precast().strength;
    Some(WebTendons {
        left: ends.left.forces(place),
        right: ends.right.forces(place),
        scatter: place.section.rules().design_scatter(),
        uncracked_moments: elastic.uncracked_moments(place.section),
        uncracked: member.model.layout.is_simple_span().then(|| UncrackedWeb {
            lever: 1.0 / precast.profile.shear_flow(0.0),
            area: precast.area(),
            other_axes: other_axes(place, &elastic.at_end, &ends, duct_width),
            transformed_inertia: elastic.at_end.inertia(),
            reach,
            has_topping_in_web: place.section.has_topping_in_web(),
        }),
        duct_width,
    })
}

/// An uncracked section, with what is locked into it at the two ends of its time in service. Creep and
/// the shrinkage of a topping compress the top of a web, but only after years.
struct AgeingSection {
    at_loading: ElasticSection,
    at_end: ElasticSection,
    /// What the moment at the loading age has beyond that of a combination.
    early_moment: f64,
}

impl AgeingSection {
    fn for_shear(place: &TendonPlace) -> Self {
        let elastic = |place: &TendonPlace| {
            place.put_into(place.section.service.clone(), State::Service, BondUse::Shear).elastic()
        };
        let at_end = elastic(place);
        let loaded = place.at_loading();
        Self {
            at_loading: loaded.as_ref().map_or(at_end, elastic),
            at_end,
            early_moment: loaded.map_or(0.0, |loaded| loaded.moment_of_age()),
        }
    }

    /// At a level under no moment: the lesser of the two ages.
    fn compression(&self, z: f64) -> f64 {
        -self.at_loading.stress(z, self.early_moment).max(self.at_end.stress(z, 0.0))
    }

    /// The sagging moments that leave both faces below fctd at both ages.
    fn uncracked_moments(&self, section: &Reinforced) -> Bounds {
        let fctd = section.concrete.design_tensile_strength;
        let faces = ByFace::from_fn(|bending| section.service.precast_face(bending));
        let early = faces.map(|z| self.at_loading.moment_at(z, fctd) - self.early_moment);
        let late = faces.map(|z| self.at_end.moment_at(z, fctd));
        Bounds::new(early.top.max(late.top), early.bottom.min(late.bottom))
    }
}

/// Near an end support the strut reaches the centroid only at that distance, so the prestress is
/// taken from there (after EN 1992-1-1:2004, 6.2.2(3)).
struct SliceEnd<'a> {
    at: Position,
    moved_x: f64,
    there: Option<TendonPlace<'a>>,
}

impl<'a> SliceEnd<'a> {
    fn new(member: Member<'a>, at: Position, reach: Extent) -> Self {
        let moved_x = at.x.clamp(reach.from, reach.to);
        Self { at, moved_x, there: member.tendons_at(Position { x: moved_x, ..at }) }
    }

    /// Of the tendons of the slice, which are at `place`.
    fn forces(&self, place: &TendonPlace) -> TendonForces {
        let mut forces = TendonForces::default();
        for crossing in &place.crossings {
            let mut there = self.there.iter().flat_map(|there| &there.crossings);
            let same = there.find(|other| other.index == crossing.index);
            let stress = same.map_or(crossing.stress, |same| same.stress);
            let force = stress * place.area_at(crossing, BondUse::Shear, self.moved_x);
            forces.compression += force;
            forces.shear += force * crossing.tendon.path.slope(self.at);
        }
        forces
    }

    /// The stresses of another section do not carry over to the slice's.
    fn elastic(&self, place: &TendonPlace) -> AgeingSection {
        let alike = self.there.as_ref().filter(|there| std::ptr::eq(there.section, place.section));
        AgeingSection::for_shear(alike.unwrap_or(place))
    }
}

/// Where the width varies, the principal tension may be greatest away from the centroid. Under a
/// topping the precast part carries some loads alone, so the greater of the two flows of shear counts.
fn other_axes(
    place: &TendonPlace,
    elastic: &ElasticSection,
    ends: &LeftRight<SliceEnd>,
    duct_width: f64,
) -> Vec<WebAxis> {
    let section = &place.section.service;
    let whole = &section.profile;
    let within = whole.levels().flat_map(beside).filter(|&z| whole.bottom < z && z < whole.top);
    let widths = Bounds::of(within.map(|z| whole.width(z)));
    if widths.greatest - widths.least < 1e-6 {
        return Vec::new();
    }
    let precast = section.precast().profile;
    let at_ends = LeftRight::from_fn(|side| ends[side].elastic(place));
    let axis = |z: f64| {
        let flow = precast.shear_flow(z).max(whole.shear_flow(z));
        let is_at_face = flow * section.height() < 1e-6;
        let width = Bounds::of(beside(z).map(|z| whole.width(z))).least;
        (!is_at_face).then(|| WebAxis {
            height: z - whole.bottom,
            y: elastic.centroid() - z,
            lever: 1.0 / flow,
            width: (width - duct_width).max(0.0),
            compression: LeftRight::from_fn(|side| at_ends[side].compression(z)),
        })
    };
    let centroid = place.section.precast().service.centroid - section.centroid;
    let step = (precast.top - precast.bottom) / f64::from(AXIS_STEPS);
    let steps = (-AXIS_STEPS..=AXIS_STEPS).map(|count| centroid + step * f64::from(count));
    let inner = steps.filter(|&z| precast.bottom + step < z && z < precast.top - step);
    let levels = precast.levels().chain(inner).filter(|z| (z - centroid).abs() > step / 2.0);
    levels.filter_map(axis).collect()
}

/// Just below and just above a level, at which a width may jump.
fn beside(z: f64) -> [f64; 2] {
    [z - 1e-9, z + 1e-9]
}

/// The most that ducts take from the web at one level. Rows whose ducts overlap in height lie side
/// by side.
fn ducts(place: &TendonPlace) -> f64 {
    let precast = place.section.precast();
    let webs = precast.shape.chords(precast.service.centroid).len().max(1);
    let one_web =
        precast.service.web_width(0.05 * precast.service.height(), Bending::Sagging) / webs as f64;
    let width = |crossing: &Crossing| {
        let duct = crossing.tendon.duct?;
        Some(duct_width(duct.diameter, crossing.tendon.count, duct.is_plastic, one_web))
    };
    let just_above_the_foot_of = |row: &Crossing| {
        let level = row.height - row.tendon.radius() + 1e-6;
        let is_cut = |other: &&Crossing| (other.height - level).abs() < other.tendon.radius();
        place.crossings.iter().filter(is_cut).filter_map(width).sum()
    };
    place.crossings.iter().map(just_above_the_foot_of).fold(0.0, f64::max)
}
