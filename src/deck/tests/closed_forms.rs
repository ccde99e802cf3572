//! Decks whose answers are known.

use std::f64::consts::PI;

use super::*;

const RIGID_KEYS: Connection = Connection {
    joints: Joints::Keys { stiffness: 1e12 },
    clear_span: 1.0,
    rigidity: f64::INFINITY,
};

fn shares(grillage: &Grillage, state: &DeckState, x: f64) -> Vec<f64> {
    let members = 0..grillage.plan.member_count;
    let moments: Vec<f64> =
        members.map(|member| state.effect(grillage, moment_at(grillage, member, x))).collect();
    moments.iter().map(|moment| moment / moments.iter().sum::<f64>()).collect()
}

/// Courbon: 1/n + e y / Σ y².
#[test]
fn a_rigid_cross_beam_without_torsion_shares_as_courbon_says() {
    let mut plan = plan(&[20.0], 5, 2.0, Connection { rigidity: 1e-3, ..SLAB });
    plan.cross_beams = vec![10.0];
    let grillage = divided(&plan, 10);
    let laws = laws(&grillage, &elastic(5e9, 1.0), &elastic(1e15, 1.0));
    let state =
        solve_elastic(&grillage, &laws, &[DeckLoad::Force { x: 10.0, y: -4.0, force: 1e5 }]);
    for (found, expected) in
        shares(&grillage, &state, 10.0).into_iter().zip([0.6, 0.4, 0.2, 0.0, -0.2])
    {
        assert_near(found, expected, 1e-5);
    }
}

/// The equations of hinged slabs under a half sine, for the shear g in each joint:
/// 2 (1 + γ) gᵢ - (1 - γ) (gᵢ₋₁ + gᵢ₊₁) = 1 in the first joint, and 0 in the others.
#[test]
fn keyed_planks_share_as_hinged_slabs() {
    let span = 10.0;
    let bending = 1e8;
    let gamma = 0.02;
    let mut joints = [0.0; 10];
    for _ in 0..2000 {
        for i in 1..9 {
            let beside = (1.0 - gamma) * (joints[i - 1] + joints[i + 1]);
            joints[i] = (f64::from(i == 1) + beside) / (2.0 * (1.0 + gamma));
        }
    }
    joints[0] = 1.0;
    assert_near(joints[0] - joints[1], 0.236, 5e-4);

    let grillage = divided(&plan(&[span], 9, 1.0, RIGID_KEYS), 80);
    let member = elastic(bending, PI * PI * bending / (4.0 * gamma * span * span));
    let slice = |index: u32| {
        let over = Extent::new(f64::from(index) * span / 80.0, f64::from(index + 1) * span / 80.0);
        DeckLoad::Line { over, y: -4.0, intensity: 1e4 * (PI * over.middle() / span).sin() }
    };
    let loads: Vec<DeckLoad> = (0..80).map(slice).collect();
    let state = solve_elastic(&grillage, &laws(&grillage, &member, &member), &loads);
    for (index, found) in shares(&grillage, &state, span / 2.0).into_iter().enumerate() {
        assert_near(found, joints[index] - joints[index + 1], 1e-4);
    }
}

/// 5 q L⁴ / (384 E I). Loads go to the nodes without couples, which is of the second order.
#[test]
fn the_deflection_converges_as_the_square_of_the_cell() {
    let error = |cells: usize| {
        let grillage = divided(&plan(&[10.0], 3, 1.0, RIGID_KEYS), cells);
        let member = elastic(1e8, 1e8);
        let loads = [everywhere(&grillage.plan, 1e4)];
        let state = solve_elastic(&grillage, &laws(&grillage, &member, &member), &loads);
        state.deflection_at(&grillage, 5.0, 0.0) / (5.0 * 1e4 * 1e4 / 384e8) - 1.0
    };
    assert_near(error(10) / error(20), 4.0, 0.01);
    assert_near(error(40), 0.0, 6e-4);
}

/// Each member is a simple span, whose curve ends at q L² / 8.
#[test]
fn equally_loaded_members_reach_their_limit_together() {
    let grillage = divided(&plan(&[6.0], 4, 1.0, RIGID_KEYS), 20);
    let member = law(&curve(&[[3e-4, 8.1e3], [0.0119, 61.4e3], [0.142, 63.4e3]]), &[[0.0, 3e7]]);
    let laws = laws(&grillage, &member, &member);
    let loads = AppliedLoads::new(&grillage, [everywhere(&grillage.plan, 1e3)]);
    let limit = DeckSolver::new(&grillage, &laws).limit(&loads, 1.0).unwrap().unwrap();
    assert_near(limit.factor, 63.4 / 4.5, 3e-3);
}
