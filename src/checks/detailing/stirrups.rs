//! The least stirrups of a beam.

use super::{Detailed, Requirement};
use crate::analysis::beam::strength_envelope::ForcePoint;
use crate::analysis::main_bars::main_bars;
use crate::basics::Position;
use crate::checks::Check;
use crate::checks::outcome::worst;
use crate::checks::strength::web_of;
use crate::codes::Unit::{Millimetre, SquareMillimetrePerMetre};
use crate::codes::{Basis, DetailingRule, Step, StirrupLimits, Stirrups, Working, ratio};
use crate::section::Bending;

/// One condition on the stirrups at one place.
#[derive(Clone, Copy)]
struct StirrupCondition {
    sizes: Requirement,
    /// The step for what is given.
    given: Step,
}

/// Each length with one section and one set of stirrups is checked where its shear is greatest.
pub(super) fn least_stirrups(detailed: &Detailed) -> Vec<Check> {
    let beam = detailed.member.model;
    let of_stirrups = beam.stirrups.iter().flat_map(|stirrups| stirrups.over.ends());
    let mut edges: Vec<f64> =
        beam.zones().flat_map(|zone| zone.over.ends()).chain(of_stirrups).collect();
    edges.sort_by(f64::total_cmp);
    edges.dedup_by(|next, kept| *next - *kept <= beam.layout.tolerance);
    let points = &detailed.envelope.points;
    let check_length = |&[from, to]: &[f64; 2]| {
        let first = points.partition_point(|point| !point.at.is_past(from)).min(points.len() - 1);
        let last = points.partition_point(|point| !point.at.is_past(to)).max(first + 1);
        let shear = worst(&points[first..last], |point: &&ForcePoint| point.shear)?.shear;
        check_at(detailed, Position::right_of((from + to) / 2.0), shear)
    };
    edges.array_windows().filter_map(check_length).collect()
}

fn check_at(detailed: &Detailed, at: Position, shear: f64) -> Option<Check> {
    let section = detailed.section_at(at);
    if detailed.is_slab(section) {
        return None;
    }
    // The shallower of the two faces' bars set the limits.
    let faces =
        Bending::BOTH.into_iter().filter_map(|face| Some((face, main_bars(section, face)?)));
    let (face, bars) = worst(faces.filter(|(_, bars)| bars.are_near), |(_, bars)| bars.depth)?;
    let web = web_of(section, face, bars.area, bars.depth);
    let stirrups =
        detailed.member.model.stirrups.iter().find(|stirrups| at.is_within(stirrups.over));
    let steel = stirrups.map_or(section.bars[0].steel.values, |stirrups| stirrups.steel);
    let mut working = Working::kept();
    let limits = section.rules().stirrup_limits(&web, &steel, shear, &mut working);

    let conditions = match stirrups {
        Some(stirrups) => {
            let diameter = stirrups.diameter();
            let of_bars = bars.sizes.map_or(0.0, |sizes| sizes.cover - diameter);
            let cover = detailed.description.map_or(of_bars, |member| member.section.cover);
            conditions(stirrups, &limits, diameter, web.width - 2.0 * cover - diameter)
        }
        None => vec![amount(0.0, limits.least_amount.max(limits.counted_amount))],
    };
    let condition =
        worst(conditions, |condition| ratio(condition.sizes.demand, condition.sizes.limit))?;
    let basis = section.rules().detailing_clause(DetailingRule::LeastStirrups, false);
    let is_stated =
        |value: f64| working.clone().into_steps().iter().any(|step| step.value == value);
    let least = Step { symbol: "min", value: condition.sizes.demand, basis, ..condition.given };
    let is_new = condition.given.value != least.value && !is_stated(least.value);
    working.add(|| is_new.then_some(least).into_iter().chain([condition.given]));
    Some(detailed.condition(DetailingRule::LeastStirrups, at, condition.sizes, working))
}

fn amount(given: f64, least: f64) -> StirrupCondition {
    StirrupCondition {
        sizes: Requirement { demand: least, limit: given, unit: SquareMillimetrePerMetre },
        given: Step::given("Asw/s", given, SquareMillimetrePerMetre, Basis::Model),
    }
}

/// `breadth` is between the centres of the outer legs.
fn conditions(
    stirrups: &Stirrups,
    limits: &StirrupLimits,
    diameter: f64,
    breadth: f64,
) -> Vec<StirrupCondition> {
    let size = |symbol: &'static str, given: f64, demand: f64, limit: f64| StirrupCondition {
        sizes: Requirement { demand, limit, unit: Millimetre },
        given: Step::given(symbol, given, Millimetre, Basis::Model),
    };
    let between_legs = breadth / (stirrups.legs as f64 - 1.0).max(1.0);
    let mut conditions = vec![
        amount(stirrups.area / stirrups.spacing, limits.least_amount),
        size("s", stirrups.spacing, stirrups.spacing, limits.widest_spacing),
        size("st", between_legs, between_legs, limits.widest_legs),
    ];
    if diameter < limits.least_diameter * (1.0 - 1e-9) {
        conditions.push(size("φw", diameter, limits.least_diameter, diameter));
    }
    conditions
}
