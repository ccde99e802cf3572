//! Whether an overhang lifts the far end of the span behind it.
//!
//! A combination has one factor on a permanent case, though its part on the overhang tips the beam
//! and the rest holds it down. Here each part takes its own factor, on the elastic beam.

use crate::analysis::member::Member;
use crate::basics::{Extent, Position};
use crate::beam::influence::{Influence, InfluenceLine};
use crate::beam::{BeamError, Layout, Load, LoadKind};
use crate::codes::combinations::{SplitEffect, least_effect};
use crate::model::BeamModel;
use crate::notes::{Notes, Warning};
use crate::section::quadrature::gauss;

/// A smaller pull, in N, is rounding.
const NO_PULL: f64 = 1.0;
/// Half the lever of the two forces that stand for a couple, in m.
const HALF_LEVER: f64 = 1e-4;

/// `earlier` are the notes of the combinations, which may have found the same supports to lift.
pub(super) fn warn(member: Member, earlier: &Notes, notes: &mut Notes) -> Result<(), BeamError> {
    let beam = member.model;
    if beam.equilibrium_cases.is_empty() {
        return Ok(());
    }
    let is_known = |end: usize| {
        earlier.warnings.iter().any(|warning| {
            matches!(warning, Warning::Uplift { supports, .. } if supports.contains(&(end + 1)))
        })
    };
    for end in ends_behind_overhangs(&beam.layout).filter(|&end| !is_known(end)) {
        let line = Influence::new(&member.elastic_beam())?.reaction(beam.layout.ends[end]);
        let pull = -least_reaction(beam, &line);
        if pull > NO_PULL {
            notes.warn(Warning::Tips { support: end + 1, pull });
        }
    }
    Ok(())
}

/// The second support from each free tip, as an index among the span ends.
fn ends_behind_overhangs(layout: &Layout) -> impl Iterator<Item = usize> {
    let is_held = |&end: &usize| layout.supports[end].holds_up();
    let held = || (0..layout.ends.len()).filter(is_held);
    let from_left = held().nth(1).filter(|_| !is_held(&0));
    let from_right = held().nth_back(1).filter(|_| !is_held(&layout.span_count()));
    from_left.into_iter().chain(from_right)
}

fn least_reaction(beam: &BeamModel, line: &InfluenceLine) -> f64 {
    least_effect(&beam.equilibrium_cases, |case| {
        let mut effect = SplitEffect::default();
        for entry in beam.loads.iter().filter(|entry| entry.case == case.name) {
            add_effect(&mut effect, entry.load, line, &beam.layout);
        }
        effect
    })
}

/// Imposed deformations tip nothing.
fn add_effect(effect: &mut SplitEffect, load: Load, line: &InfluenceLine, layout: &Layout) {
    let ordinate = |x: f64| line.beside(layout.inside(Position::right_of(x)));
    match load.kind {
        LoadKind::Force { at, force } => effect.add(force * ordinate(at)),
        LoadKind::Couple { at, couple } => {
            let lever = Extent::new(at - HALF_LEVER, at + HALF_LEVER).overlap(layout.extent());
            effect.add(couple * (ordinate(lever.to) - ordinate(lever.from)) / lever.length());
        }
        LoadKind::Distributed { over, intensity } => {
            let slope = (intensity.last - intensity.first) / over.length();
            let per_metre = |x: f64| (intensity.first + slope * (x - over.from)) * ordinate(x);
            // The line changes its sign only at supports and hinges.
            let mut edges: Vec<f64> = layout.ends.iter().chain(&layout.hinges).copied().collect();
            edges.sort_by(f64::total_cmp);
            let parts =
                edges.array_windows().map(|&[from, to]| Extent::new(from, to).overlap(over));
            for part in parts.filter(|part| part.length() > 0.0) {
                for point in gauss(part.from, part.to) {
                    effect.add(point.weight * per_metre(point.position));
                }
            }
        }
        LoadKind::Settlement { .. }
        | LoadKind::Curvature { .. }
        | LoadKind::Torque { .. }
        | LoadKind::DistributedTorque { .. } => {}
    }
}
