//! The placing of lanes and vehicles.

use fastrand::Rng;

use super::random::{RandomDeck, between};
use super::*;
use crate::beam::influence::Axle;
use crate::deck::packing::{PackedLane, Packing};

fn rules(rng: &mut Rng, plan: &DeckPlan) -> LaneRules {
    let lanes = [[1.0, 1.0], [0.6, 0.3], [0.6, 0.3], [0.0, 0.3]].into_iter();
    let width = plan.width.min(3.0);
    let lanes = lanes.take((plan.width / width) as usize);
    LaneRules {
        carriageway: plan.across(),
        width,
        loaded_width: width - 0.3 * f64::from(rng.bool()),
        track: 1.9,
        lanes: lanes.map(|[axles, lane]| LaneFactors { axles, lane }).collect(),
        presence: if rng.bool() { vec![1.0] } else { vec![1.2, 1.0, 0.85] },
        is_on_tracks: rng.bool(),
        remaining: 0.0,
    }
}

/// Three axles that head right, the last of them at a `gap` that may grow.
fn truck(gap: f64, slack: Option<Slack>) -> Convoy {
    let axles = [[0.0, 4e4], [-2.0, 1.5e5], [-2.0 - gap, 1.5e5]];
    let axles = axles.map(|[offset, force]| Axle { offset, force }).into();
    Convoy { axles, heading: Side::Right, slack }
}

fn some_effect(rng: &mut Rng, grillage: &Grillage) -> DeckEffect {
    let cell = rng.usize(..grillage.cell_count());
    let end = Side::BOTH[rng.usize(..2)];
    let reaction = DeckEffect::Reaction { node: grillage.ribs[0].bearings[1] };
    let shear = DeckEffect::Shear { cell, end };
    [DeckEffect::Moment { cell, end }, shear, DeckEffect::Torque { cell, end }, reaction]
        [rng.usize(..4)]
}

#[test]
fn the_loads_of_a_placing_cause_the_effect_that_it_states() {
    for seed in 0..60 {
        let rng = &mut Rng::with_seed(seed);
        let deck = RandomDeck::new(rng);
        let grillage = divided(&deck.plan, 10);
        let elastic = ElasticDeck::new(&grillage, &deck.laws(&grillage)).unwrap();
        let fleet = Fleet {
            convoys: vec![truck(4.0, Some(Slack { leading: 2, most: 5.0 })), truck(9.0, None)],
            lane: 2e4,
            remaining: 2e3 * f64::from(rng.bool()),
            drops_relief: rng.bool(),
        };
        let roadway = Roadway::new(&grillage, &rules(rng, &deck.plan), fleet);
        let effect = some_effect(rng, &grillage);
        let surface = elastic.surface(&grillage, &[effect.times(1.0)]);
        let worst = roadway.worst(&surface);
        let range = worst.greatest.effect - worst.least.effect;
        for placing in [worst.least, worst.greatest] {
            let wheels = placing.lanes.iter().flat_map(|lane| lane.wheels(&deck.plan));
            let loads = wheels.chain(roadway.spread_loads(&surface, &placing));
            let state = elastic.solve(&grillage, AppliedLoads::new(&grillage, loads));
            assert_near(state.effect(&grillage, effect), placing.effect, 1e-5 * range + 1e-3);
        }
    }
}

#[test]
fn no_other_place_of_a_vehicle_is_worse() {
    for seed in 0..30 {
        let rng = &mut Rng::with_seed(seed);
        let deck = RandomDeck::new(rng);
        let plan = &deck.plan;
        let grillage = divided(plan, 10);
        let elastic = ElasticDeck::new(&grillage, &deck.laws(&grillage)).unwrap();
        let surface = elastic.surface(&grillage, &[some_effect(rng, &grillage).times(1.0)]);
        let mut rules = LaneRules { presence: vec![1.0], ..rules(rng, plan) };
        rules.lanes.truncate(1);
        let convoys = vec![truck(4.0, Some(Slack { leading: 2, most: 5.0 })), truck(9.0, None)];
        let fleet = Fleet { convoys, lane: 0.0, remaining: 0.0, drops_relief: false };
        let worst =
            Roadway::new(&grillage, &rules, fleet).worst(&surface).map(|worst| worst.effect);
        let play = ((plan.width - rules.loaded_width) / 0.1) as usize;
        for _ in 0..2000 {
            let centre = (rules.loaded_width - plan.width) / 2.0 + 0.1 * rng.usize(..=play) as f64;
            let front = between(rng, -1.0, plan.length() + 12.0);
            let mut effect = 0.0;
            for axle in truck(between(rng, 4.0, 9.0), None).axles {
                for aside in [-0.95, 0.95] {
                    let x = front + axle.offset - aside * plan.slant;
                    if (0.0..=plan.length()).contains(&x) {
                        effect += axle.force / 2.0
                            * surface.ordinates(centre + aside, [x].into_iter())[0];
                    }
                }
            }
            let beyond = (effect - worst.greatest).max(worst.least - effect);
            assert!(beyond <= 1e-5 * (worst.greatest - worst.least), "{seed}: {effect}, {worst:?}");
        }
    }
}

#[test]
fn lanes_are_packed_as_an_exhaustive_search_packs_them() {
    let centres: Vec<f64> = (0..14).map(f64::from).collect();
    let packing = Packing::new(&[0, 1, 1], &centres, 3.0);
    for seed in 0..200 {
        let rng = &mut Rng::with_seed(seed);
        let gains = [(); 2].map(|()| [(); 14].map(|()| between(rng, -1.5, 1.0)));
        let gain = |PackedLane { lane, centre }: PackedLane| gains[lane.min(1)][centre];
        let mut best = 0.0_f64;
        for choice in 0..14_usize.pow(3) {
            let places = [choice % 14, choice / 14 % 14, choice / 196];
            let mut sum = 0.0;
            for (lane, &centre) in places.iter().enumerate() {
                if places[..lane].iter().any(|other| other.abs_diff(centre) < 3) {
                    break;
                }
                sum += gain(PackedLane { lane, centre });
                best = best.max(sum);
            }
        }
        let packed = packing.best(gain, |_, sum| sum);
        assert_near(packed.sum, best, 1e-8);
        assert_near(packed.lanes.into_iter().map(gain).sum(), best, 1e-8);
    }
}
