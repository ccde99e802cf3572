//! Tests of the grillage, with what they share.

mod closed_forms;
mod random;
mod traffic;

use std::sync::Arc;

use super::*;
use crate::basics::{Extent, Side};
use crate::section::{Curve, Governs, Table};

const SLAB: Connection = Connection { joints: Joints::Slab, clear_span: 1.6, rigidity: 1.65e7 };

/// A square deck on bearings that hold the twist, as wide as its members.
fn plan(spans: &[f64], member_count: usize, spacing: f64, connection: Connection) -> DeckPlan {
    let mut supports = vec![0.0];
    spans.iter().for_each(|span| supports.push(supports[supports.len() - 1] + span));
    DeckPlan {
        holds_twist: vec![true; supports.len()],
        supports,
        member_count,
        spacing,
        width: member_count as f64 * spacing,
        slant: 0.0,
        cross_beams: Vec::new(),
        connection,
    }
}

fn divided(plan: &DeckPlan, cells_per_span: usize) -> Grillage {
    Grillage::new(plan, &vec![Vec::new(); plan.member_count], &[], cells_per_span, 1)
}

fn law(curve: &Curve, twist: &[[f64; 2]]) -> PointLaw {
    PointLaw {
        bending: Arc::new(BendingLaw::new(curve)),
        twist: Arc::new(TwistLaw::by_moment(twist.iter().copied())),
        cracked_by: None,
        twist_factor: 1.0,
    }
}

fn elastic(bending: f64, twisting: f64) -> PointLaw {
    law(&Curve::elastic(bending), &[[0.0, twisting]])
}

/// The same in hogging as in sagging. `rows` are of curvature and moment.
fn curve(rows: &[[f64; 2]]) -> Curve {
    let table = Table::rising(&[&[[0.0; 2]], rows].concat(), Governs::LastRow);
    Curve::new(&table, &table, rows[0][1] / rows[0][0]).unwrap()
}

/// One law for the members and another for the cross-beams.
fn laws(grillage: &Grillage, member: &PointLaw, cross_beam: &PointLaw) -> DeckLaws {
    let count = grillage.plan.member_count;
    DeckLaws::new(grillage, 1.0, |rib, _| if rib < count { member } else { cross_beam }.clone())
}

fn solve_elastic(grillage: &Grillage, laws: &DeckLaws, loads: &[DeckLoad]) -> DeckState {
    let loads = AppliedLoads::new(grillage, loads.iter().copied());
    ElasticDeck::new(grillage, laws).unwrap().solve(grillage, loads)
}

/// The moment in a member at the node nearest to x.
fn moment_at(grillage: &Grillage, member: usize, x: f64) -> DeckEffect {
    let mesh = &grillage.ribs[member];
    DeckEffect::Moment { cell: mesh.cells.start + mesh.nearest(x) - 1, end: Side::Right }
}

fn everywhere(plan: &DeckPlan, pressure: f64) -> DeckLoad {
    DeckLoad::Pressure { over: Extent::new(0.0, plan.length()), across: plan.across(), pressure }
}

#[track_caller]
fn assert_near(found: f64, expected: f64, tolerance: f64) {
    assert!(
        (found - expected).abs() <= tolerance,
        "{found} is not within {tolerance} of {expected}"
    );
}
