//! What must hold for every deck.

use fastrand::Rng;

use super::*;

/// A deck with skew, cross-beams, level stretches in its curve, and a G J that falls up to tenfold.
pub(super) struct RandomDeck {
    pub plan: DeckPlan,
    pub member: PointLaw,
    pub cross_beam: PointLaw,
    pub loads: Vec<DeckLoad>,
}

pub(super) fn between(rng: &mut Rng, low: f64, high: f64) -> f64 {
    low + rng.f64() * (high - low)
}

fn part(rng: &mut Rng, of: Extent) -> Extent {
    let from = between(rng, of.from, of.middle());
    Extent::new(from, between(rng, from + 0.1, of.to))
}

impl RandomDeck {
    pub(super) fn new(rng: &mut Rng) -> Self {
        let spans: Vec<f64> = (0..rng.usize(1..=3)).map(|_| between(rng, 8.0, 22.0)).collect();
        let spacing = between(rng, 1.0, 2.5);
        let joints = if rng.bool() { Joints::Slab } else { Joints::Keys { stiffness: 1e11 } };
        let is_rigid = joints != Joints::Slab && rng.bool();
        let connection = Connection {
            joints,
            clear_span: between(rng, 0.5, 1.0) * spacing,
            rigidity: if is_rigid { f64::INFINITY } else { between(rng, 5e6, 4e7) },
        };
        let mut plan = plan(&spans, rng.usize(3..=6), spacing, connection);
        plan.width += between(rng, -0.5, 1.0) * spacing;
        plan.slant = if rng.bool() { between(rng, -1.0, 1.0) } else { 0.0 };
        if rng.bool() {
            plan.cross_beams =
                [&plan.supports[..1], &[spans[0] / 2.0], &plan.supports[1..]].concat();
            plan.holds_twist.fill(false);
        }

        let cracking = between(rng, 3e5, 9e5);
        let level = between(rng, 1.001, 1.8) * cracking;
        let ultimate = between(rng, 1.005, 1.1) * 5e6;
        let rows = [[1.2e-4, cracking], [6e-4, level], [2.5e-3, 5e6], [0.03, ultimate]];
        let twisting = between(rng, 5e7, 3e9);
        let cracked = between(rng, 0.1, 0.9) * twisting;
        let twist = [-1.1, -1.0, 1.0, 1.1_f64]
            .map(|share| [share * cracking, if share.abs() > 1.0 { cracked } else { twisting }]);

        let along = Extent::new(0.0, plan.length());
        let across = plan.across();
        let loads = vec![
            everywhere(&plan, 5e3),
            DeckLoad::Pressure { over: part(rng, along), across: part(rng, across), pressure: 9e3 },
            DeckLoad::Line { over: part(rng, along), y: part(rng, across).to, intensity: 2e4 },
            DeckLoad::CrossLine {
                x: part(rng, along).to,
                across: part(rng, across),
                intensity: 3e4,
            },
            DeckLoad::Force { x: part(rng, along).to, y: part(rng, across).to, force: 4e5 },
        ];
        Self { plan, member: law(&curve(&rows), &twist), cross_beam: elastic(1.2e9, 5e7), loads }
    }

    pub(super) fn laws(&self, grillage: &Grillage) -> DeckLaws {
        laws(grillage, &self.member, &self.cross_beam)
    }
}

/// A load as one force, with its x and y.
fn resultant(load: DeckLoad, plan: &DeckPlan) -> [f64; 3] {
    match load {
        DeckLoad::Force { x, y, force } => [force, x, y],
        DeckLoad::Line { over, y, intensity } => [intensity * over.length(), over.middle(), y],
        DeckLoad::CrossLine { x, across, intensity } => {
            [intensity * across.length() * plan.slant.hypot(1.0), x, across.middle()]
        }
        DeckLoad::Pressure { over, across, pressure } => {
            [pressure * over.length() * across.length(), over.middle(), across.middle()]
        }
    }
}

/// The couples of the bearings turn about the normal to a support line, so the reactions alone
/// balance the moment about that line.
fn assert_equilibrium(deck: &RandomDeck, grillage: &Grillage, state: &DeckState, factor: f64) {
    let plan = &deck.plan;
    let mut force = 0.0;
    let mut moment = 0.0;
    let mut about_axis = 0.0;
    for [size, x, y] in deck.loads.iter().map(|&load| resultant(load, plan)) {
        force += factor * size;
        moment += factor * size * x;
        about_axis += factor * size * y;
    }
    let whole = force;
    for (member, mesh) in grillage.ribs[..plan.member_count].iter().enumerate() {
        for (&node, x) in mesh.bearings.iter().zip(&plan.supports) {
            let reaction = state.effect(grillage, DeckEffect::Reaction { node });
            force -= reaction;
            moment -= reaction * x;
            about_axis -= reaction * plan.axis(member);
        }
    }
    assert_near(force, 0.0, 1e-7 * whole);
    // A bearing may have moved to a grid line within a thousandth of a span.
    assert_near(moment, 0.0, if plan.slant == 0.0 { 1e-6 } else { 1e-3 } * whole * plan.length());
    if !plan.holds_twist.contains(&true) {
        assert_near(about_axis, 0.0, 1e-6 * whole * plan.width);
    }
}

#[test]
fn decks_converge_to_equilibrium_up_to_their_limit() {
    for seed in 0..40 {
        let deck = RandomDeck::new(&mut Rng::with_seed(seed));
        let grillage = divided(&deck.plan, 12);
        let laws = deck.laws(&grillage);
        let loads = AppliedLoads::new(&grillage, deck.loads.iter().copied());
        let limit = DeckSolver::new(&grillage, &laws).limit(&loads, 1.0).unwrap().unwrap();
        for share in [0.25, 0.6, 0.9, 0.99, 1.01] {
            let factor = share * limit.factor;
            let state = DeckSolver::new(&grillage, &laws).solve(loads.scaled(factor)).unwrap();
            assert_eq!(
                state.greatest_usage(&grillage, &laws) < 1.0,
                share < 1.0,
                "{seed}, {share}"
            );
            assert!(state.steps < 120, "{seed}, {share}: {} steps", state.steps);
            assert_equilibrium(&deck, &grillage, &state, factor);
        }
    }
}

/// Maxwell: the deflection at one point under a force at another is that at the other.
#[test]
fn deflections_are_reciprocal() {
    for seed in 0..40 {
        let rng = &mut Rng::with_seed(seed);
        let deck = RandomDeck::new(rng);
        let grillage = divided(&deck.plan, 12);
        let laws = deck.laws(&grillage);
        let [first, second] =
            [(); 2].map(|()| [rng.f64() * deck.plan.length(), (rng.f64() - 0.5) * deck.plan.width]);
        let deflection = |[x, y]: [f64; 2], [at_x, at_y]: [f64; 2]| {
            let state = solve_elastic(&grillage, &laws, &[DeckLoad::Force { x, y, force: 1e6 }]);
            state.deflection_at(&grillage, at_x, at_y)
        };
        let scale = (deflection(first, first) * deflection(second, second)).sqrt();
        assert_near(deflection(first, second), deflection(second, first), 1e-7 * scale);
    }
}

fn mirrored(load: DeckLoad) -> DeckLoad {
    let flipped = |across: Extent| Extent::new(-across.to, -across.from);
    match load {
        DeckLoad::Force { x, y, force } => DeckLoad::Force { x, y: -y, force },
        DeckLoad::Line { over, y, intensity } => DeckLoad::Line { over, y: -y, intensity },
        DeckLoad::CrossLine { x, across, intensity } => {
            DeckLoad::CrossLine { x, across: flipped(across), intensity }
        }
        DeckLoad::Pressure { over, across, pressure } => {
            DeckLoad::Pressure { over, across: flipped(across), pressure }
        }
    }
}

#[test]
fn a_mirrored_deck_has_mirrored_moments_and_opposite_torques() {
    for seed in 0..20 {
        let mut deck = RandomDeck::new(&mut Rng::with_seed(seed));
        let mut solve_and_mirror = || {
            let grillage = divided(&deck.plan, 12);
            let loads = AppliedLoads::new(&grillage, deck.loads.iter().copied());
            let state = DeckSolver::new(&grillage, &deck.laws(&grillage)).solve(loads).unwrap();
            let along = Extent::new(0.0, deck.plan.length());
            let members = (0..deck.plan.member_count).map(|member| {
                RibView::new(&grillage, member, along).twists(&state).collect::<Vec<_>>()
            });
            let members: Vec<_> = members.collect();
            deck.plan.slant = -deck.plan.slant;
            deck.loads = deck.loads.iter().copied().map(mirrored).collect();
            members
        };
        let members = solve_and_mirror();
        for (member, image) in members.iter().zip(solve_and_mirror().iter().rev()) {
            assert_eq!(member.len(), image.len(), "{seed}");
            for (cell, image) in member.iter().zip(image) {
                assert_near(cell.moments.left, image.moments.left, 2e3);
                assert_near(cell.torques.left, -image.torques.left, 2e3);
            }
        }
    }
}

#[test]
fn an_influence_surface_gives_the_effect_of_a_force_anywhere() {
    for seed in 0..40 {
        let rng = &mut Rng::with_seed(seed);
        let deck = RandomDeck::new(rng);
        let grillage = divided(&deck.plan, 8);
        let elastic = ElasticDeck::new(&grillage, &deck.laws(&grillage)).unwrap();
        let mesh = &grillage.ribs[rng.usize(..deck.plan.member_count)];
        let cell = rng.usize(..grillage.cell_count());
        let strip = rng.usize(..grillage.strip_count());
        let end = Side::BOTH[rng.usize(..2)];
        let effects = [
            DeckEffect::Moment { cell, end },
            DeckEffect::Shear { cell, end },
            DeckEffect::Torque { cell, end },
            DeckEffect::Deflection { node: mesh.nodes[3] },
            DeckEffect::Reaction { node: mesh.bearings[1] },
            DeckEffect::JointShear { strip },
            DeckEffect::SlabMoment { strip, end },
        ];
        let surfaces = effects.map(|effect| elastic.surface(&grillage, &[effect.times(1e5)]));
        for _ in 0..40 {
            let x = rng.f64() * deck.plan.length();
            let y = (rng.f64() - 0.5) * deck.plan.width;
            let loads = AppliedLoads::new(&grillage, [DeckLoad::Force { x, y, force: 1e5 }]);
            let state = elastic.solve(&grillage, loads);
            for (surface, effect) in surfaces.iter().zip(effects) {
                let tolerance =
                    if matches!(effect, DeckEffect::Deflection { .. }) { 1e-9 } else { 1.0 };
                let ordinate = surface.ordinates(y, [x].into_iter())[0];
                assert_near(ordinate, state.effect(&grillage, effect), tolerance);
            }
        }
    }
}
