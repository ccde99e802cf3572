//! What the tendons of a slice do for its web, and take from it.

use super::life::BondUse;
use super::main_bars::main_bars;
use super::member::Member;
use super::tendon_place::{Crossing, TendonPlace};
use crate::basics::{Bounds, Position};
use crate::codes::{TendonForces, UncrackedWeb, WebTendons, duct_width};
use crate::model::State;
use crate::section::{Bending, ByFace};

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
    let precast = &place.section.precast().strength;
    let layout = &member.model.layout;
    let is_simple_span = layout.is_simple_span();
    Some(WebTendons {
        left: forces(member, place, Position::right_of(over.from)),
        right: forces(member, place, Position::left_of(over.to)),
        scatter: place.section.rules().design_scatter(),
        uncracked_moments: uncracked_moments(place),
        uncracked: is_simple_span.then(|| UncrackedWeb {
            lever: precast.inertia() / precast.profile.above(0.0).first,
            area: precast.area(),
        }),
        duct_width: ducts(place),
    })
}

/// Near an end support the strut reaches the centroid only at that distance, so P is taken from
/// there (after EN 1992-1-1:2004, 6.2.2(3)).
fn forces(member: Member, place: &TendonPlace, at: Position) -> TendonForces {
    let reach = member.model.shear_reach(member.sections);
    let moved = Position { x: at.x.clamp(reach.from, reach.to), ..at };
    let there = member.tendons_at(moved);
    let mut forces = TendonForces::default();
    for crossing in &place.crossings {
        let same = there
            .iter()
            .flat_map(|there| &there.crossings)
            .find(|other| other.index == crossing.index);
        let stress = same.map_or(crossing.stress, |same| same.stress);
        let force = stress * place.area_at(crossing, BondUse::Shear, moved.x);
        forces.compression += force;
        forces.shear += force * crossing.tendon.path.slope(at);
    }
    forces
}

fn uncracked_moments(place: &TendonPlace) -> Bounds {
    let section = place.put_into(place.section.service.clone(), State::Service, BondUse::Shear);
    let elastic = section.elastic();
    let strength = place.section.concrete.design_tensile_strength;
    ByFace::from_fn(|bending| elastic.moment_at(section.precast_face(bending), strength)).bounds()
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
