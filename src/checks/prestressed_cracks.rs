//! The cracks from one face of a prestressed section. The stress of the steel is its gain since the
//! concrete beside it decompressed.

use crate::analysis::beam::{Case, StressPoint};
use crate::analysis::ideal::ideal_section;
use crate::analysis::life::BondUse;
use crate::analysis::main_bars::main_bars;
use crate::analysis::tendon_place::{Age, Crossing, TendonPlace};
use crate::basics::Position;
use crate::codes::Unit::{KilonewtonMetre, Metre, Ratio};
use crate::codes::{
    BarSizes, Basis, CrackLoads, CrackSteel, CrackTendon, CrackWidth, CrackedFace, MainBars, Step,
    Working,
};
use crate::notes::Reason;
use crate::section::{Bending, Plane, Section};

/// The area of a strand of seven wires over the square of its diameter. A wire or a bar has more.
const STRAND_FILL: f64 = 0.6;
/// In N m: the moments at a pin differ by no more.
const ROUNDING: f64 = 1.0;
/// In m: a crack that ends short of the steel and is finer than this, a tenth of the usual limit, is left out.
const HAIRLINE: f64 = 2e-5;

/// `None` if the face is whole, or its cracks are closed.
pub(super) fn at(
    case: Case,
    point: &StressPoint,
    bending: Bending,
    loads: CrackLoads,
    working: &mut Working,
) -> Result<Option<CrackWidth>, Reason> {
    let cracking = point.cracking[bending];
    let Some(section) = case.member.reinforced_at(point.at) else { return Ok(None) };
    let rules = section.rules();
    // All the moments take the secondary one of the worse prestress, at this age.
    let added = bending.sign() * cracking.added_moment;
    let loads = loads.plus(added);
    let moment = loads.moment();
    working.add(|| {
        let symbol = if case.combination.precracked { "Mdec" } else { "Mcr,p" };
        let place = if bending == Bending::Sagging { "xbot" } else { "xtop" };
        let nearest = Step::given(place, point.at.x, Metre, Basis::Analysis);
        (!cracking.is_cracked()).then_some(nearest).into_iter().chain([
            Step::given("r", cracking.scatter, Ratio, Basis::Model),
            Step::given("M", moment, KilonewtonMetre, Basis::Analysis),
            Step::given("Mk,p", cracking.greatest_moment + added, KilonewtonMetre, Basis::Analysis),
            Step::given(symbol, cracking.moment + added, KilonewtonMetre, rules.clauses().cracking),
        ])
    });
    let place = cracking.is_cracked().then(|| case.member.tendons_at(point.at));
    let Some(at_end) = place.flatten() else { return Ok(None) };
    let loaded = at_end.at_loading().filter(|_| point.age == Age::Loading);
    let place = loaded.as_ref().unwrap_or(&at_end);
    let mut whole = place.scattered(place.in_service(), |_| cracking.scatter);
    let at_crack = whole.with_concretes_of(&ideal_section(section, None));
    if bending == Bending::Hogging {
        whole = whole.bounded_by_precast();
    }
    let greatest = loads.greatest();
    let Some(plane) = at_crack.plane_at_crack(bending.sign() * greatest) else {
        return Ok(Some(CrackWidth::UNBOUNDED));
    };
    if plane.at(whole.level_at(0.0, bending)) <= 0.0 {
        return Ok(None);
    }
    let Some(bars) = steel(place, &whole, bending, plane, working)? else {
        // A crack that these loads would not open by themselves ends short of the steel.
        let would_be_whole = match case.combination.precracked {
            true => point.faces[bending].greatest <= whole.concrete.tensile_strength,
            false => greatest <= cracking.moment + added,
        };
        let is_hairline = unheld_width(plane, whole.level_at(0.0, bending)) < HAIRLINE;
        let is_shallow = (would_be_whole || is_hairline) && has_steel_near(place, &whole, bending);
        return if is_shallow { Ok(None) } else { Err(Reason::CrackedPrestress) };
    };
    let face = CrackedFace {
        unit_plane: None,
        at_crack: &at_crack,
        whole: &whole,
        bending,
        bars: &bars,
        sizes: bars.sizes.ok_or(Reason::NoBarSizes)?,
        cracking_moments: point.cracking.map(|face| face.moment + added),
        is_precracked: case.combination.precracked,
    };
    let cracks = rules.crack_width(&face, loads, working).unwrap_or(CrackWidth::UNBOUNDED);
    Ok(Some(cracks).filter(CrackWidth::is_open))
}

/// Likewise at the loading age, if the face is then more stretched than at the end. A crack that the
/// loads only close is one of transfer, which is not checked.
pub(super) fn at_loading(
    case: Case,
    position: Position,
    bending: Bending,
    loads: CrackLoads,
    working: &mut Working,
) -> Result<Option<CrackWidth>, Reason> {
    let may_be_widest = || {
        let early = case.response.stresses_at_loading.as_ref()?.at(position)?;
        let late = case.response.stresses.as_ref()?.at(position)?;
        let cracking = early.cracking[bending];
        if !cracking.is_cracked() || early.faces[bending].greatest <= late.faces[bending].greatest {
            return None;
        }
        let at_transfer = case.member.tendons_at(position)?.moment_at_transfer()?;
        let gain = loads.moment() + bending.sign() * (cracking.added_moment - at_transfer);
        (gain > ROUNDING).then_some(early)
    };
    may_be_widest().map_or(Ok(None), |early| at(case, early, bending, loads, working))
}

/// The width in m of a crack from the `face` at a level, with no steel in it: the strain of that face
/// over a spacing of 1.3 (h − x) (EN 1992-1-1:2004, 7.14).
fn unheld_width(plane: Plane, face: f64) -> f64 {
    let strain = plane.at(face);
    let crack_depth = strain / plane.curvature.abs();
    1.3 * crack_depth * strain
}

fn depth_of(crossing: &Crossing, whole: &Section, bending: Bending) -> f64 {
    whole.depth_from_face(whole.profile.bottom + crossing.height, bending)
}

fn has_steel_near(place: &TendonPlace, whole: &Section, bending: Bending) -> bool {
    let precast = place.section.precast();
    let is_near = |crossing| depth_of(crossing, whole, bending) < precast.service.height() / 2.0;
    place.crossings.iter().any(is_near)
        || main_bars(precast, bending).is_some_and(|bars| bars.are_near)
}

/// The main bars and the tendons that a crack stretches, as one row of bars. `None` if it stretches
/// none of them.
fn steel(
    place: &TendonPlace,
    whole: &Section,
    bending: Bending,
    plane: Plane,
    working: &mut Working,
) -> Result<Option<MainBars>, Reason> {
    let precast = place.section.precast();
    let is_stretched = |depth: f64| plane.at(whole.level_at(depth, bending)) > 0.0;
    let bars = main_bars(precast, bending)
        .filter(|bars| bars.are_near && is_stretched(bars.outermost_depth));
    let stretched: Vec<&Crossing> = place
        .crossings
        .iter()
        .filter(|crossing| is_stretched(depth_of(crossing, whole, bending)))
        .collect();
    let outermost = stretched
        .iter()
        .min_by(|a, b| depth_of(a, whole, bending).total_cmp(&depth_of(b, whole, bending)));
    let Some(outermost) = outermost else { return Ok(bars) };
    if bars.is_some_and(|bars| bars.sizes.is_none()) {
        return Err(Reason::NoBarSizes);
    }
    let tendons: Vec<CrackTendon> = stretched
        .iter()
        .map(|crossing| CrackTendon {
            area: place.area(crossing, BondUse::Stresses),
            depth: depth_of(crossing, whole, bending),
            count: crossing.tendon.count,
            form: crossing.tendon.grade.form,
            diameter: crossing.tendon.diameter.filter(|_| crossing.tendon.is_pretensioned),
        })
        .collect();
    let steel = CrackSteel {
        bars: bars.as_ref(),
        largest_bar: largest_bar(place, whole, bending, bars),
        tendons: &tendons,
        concrete_strength: precast.concrete.recipe.characteristic,
    };
    let equivalent = precast.rules().equivalent_bars(&steel, working);
    let areas = tendons.iter().map(|row| row.area).chain(bars.map(|bars| bars.area));
    let first_moments = tendons
        .iter()
        .map(|row| row.area * row.depth)
        .chain(bars.map(|bars| bars.area * bars.depth));
    let depth = first_moments.sum::<f64>() / areas.sum::<f64>();
    let outer = bars.unwrap_or_else(|| {
        as_bars(place, outermost, depth_of(outermost, whole, bending), whole, bending)
    });
    Ok(Some(MainBars {
        area: equivalent.area,
        depth,
        sizes: outer.sizes.map(|sizes| BarSizes { diameter: equivalent.diameter, ..sizes }),
        has_plain_bars: equivalent.are_plain,
        ..outer
    }))
}

/// The diameter of the largest of the main `bars`.
fn largest_bar(
    place: &TendonPlace,
    whole: &Section,
    bending: Bending,
    bars: Option<MainBars>,
) -> f64 {
    let reach = bars.map_or(0.0, |bars| 2.0 * bars.depth - bars.outermost_depth + 1e-9);
    let is_main = |&[_, z]: &[f64; 2]| whole.depth_from_face(z - whole.centroid, bending) <= reach;
    let rows = place.section.precast().bars.iter().filter(|row| row.centres.iter().any(is_main));
    rows.filter_map(|row| row.diameter).fold(0.0, f64::max)
}

/// The outermost row of tendons at a `depth`, in place of bars.
fn as_bars(
    place: &TendonPlace,
    row: &Crossing,
    depth: f64,
    whole: &Section,
    bending: Bending,
) -> MainBars {
    // A model need not count its strands, and too few would pass for bars that are far apart.
    let count = |crossing: &Crossing| {
        let tendon = crossing.tendon;
        let by_area = tendon
            .diameter
            .filter(|_| tendon.is_pretensioned)
            .map(|size| tendon.area / (STRAND_FILL * size * size));
        if tendon.count > 1 {
            tendon.count as f64
        } else {
            by_area.map_or(1.0, |count| count.round().max(1.0))
        }
    };
    let is_level =
        |other: &&Crossing| (other.height - row.height).abs() <= 2.0 * row.tendon.radius();
    let count: f64 = place.crossings.iter().filter(is_level).map(count).sum();
    let values = &row.tendon.grade.values;
    MainBars {
        area: row.tendon.area,
        depth,
        outermost_depth: depth,
        are_near: true,
        sizes: Some(BarSizes {
            diameter: 2.0 * row.tendon.radius(),
            cover: depth - row.tendon.radius(),
            spacing: whole.profile.width(whole.level_at(depth, bending)) / count,
        }),
        modulus: values.modulus,
        design_force: row.tendon.area * values.design_strength,
        strength: values.strength,
        has_plain_bars: false,
        are_ductile: false,
    }
}
