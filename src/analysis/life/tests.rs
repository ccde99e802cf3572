//! The history, stage by stage.

use super::*;
use crate::basics::close;
use crate::codes::en1992::prestress::relaxation;
use crate::model::{Model, State};
use crate::prestress::{
    ConcreteChange, SliceChange, SliceState, SteelChange, SteelState, TabledTendon,
};
use crate::section::{Plane, Resultant};

const MPA: f64 = 1e6;
const SLAB: &str = include_str!("../../../tests/data/prestress/topped_slab.toml");

fn ageing(model: &Model) -> AgeingBeam<'_> {
    AgeingBeam::new(model.beam.as_ref().unwrap(), &model.sections).unwrap()
}

/// Either code and either method, with a topping or over two spans.
fn random_member(seed: u64) -> String {
    let mut random = fastrand::Rng::with_seed(seed);
    let (concrete, topping, steel, age) = match random.bool() {
        true => ("C40/50", "C25/30", "Y1860", "transfer_age = 4\n"),
        false => ("B40", "B25", "K1500", ""),
    };
    let (spans, topping) = match random.u32(..3) {
        0 => ("[12]", String::new()),
        1 => ("[5, 7]", String::new()),
        _ => {
            let bars = "bars = [{ count = 5, diameter = 10, top = 30 }]";
            ("[12]", format!("topping = {{ thickness = 80, concrete = '{topping}', {bars} }}"))
        }
    };
    let height = random.u32(80..250);
    let (tendon, method) = match random.bool() {
        true => (
            format!("diameter = 12, bottom = {height}, debonded = {}", random.u32(..3)),
            "method = 'pre'\nbed_length = 50\nheat = 30",
        ),
        false => (
            format!("duct = 60, profile = 'harped', points = [[0, 400], [4, {height}], [12, 300]]"),
            "method = 'post'",
        ),
    };
    format!(
        "[sections.s]\nshape = 'tee'\nwidth = 800\nheight = 700\ntop_flange = 120\nweb = 250
         concrete = '{concrete}'\nsteel = 'A500'\n{topping}
         bars = [{{ count = 2, diameter = 16, bottom = 50 }}, {{ count = 4, diameter = 12, top = 40 }}]
         [beam]\nspans = {spans}\nsection = 's'
         loads = [{{ self_weight = 25 }}, {{ at = 3, force = {} }}]
         combinations = [{{ name = 'long', state = 'long-term' }}]
         tendons = [{{ steel = '{steel}', area = {}, jacking_stress = 1100, {tendon} }}]
         [beam.prestressing]\n{method}\n{age}transfer_strength = 30",
        random.u32(..80),
        random.u32(200..1200),
    )
}

fn resultant(state: &SliceState) -> Resultant {
    let mut resultant = Resultant::default();
    for concrete in [state.precast, state.topping] {
        resultant.add_plane(concrete.area, concrete.stress.strain(1.0));
    }
    state.steel.iter().for_each(|steel| resultant.add_at(steel.z, steel.area * steel.stress));
    resultant
}

#[test]
fn every_stage_is_in_equilibrium_and_the_tables_pass_through_the_last() {
    for seed in 0..30 {
        let model = Model::parse(&random_member(seed)).unwrap();
        let beam = ageing(&model);
        let life = Life::solve(beam).unwrap();
        for station in &life.stations {
            let mut place = tendons::before_transfer(beam, &life.tendons, station.at, None);
            let mut moment = 0.0;
            for SolvedStage { stage, solution } in &life.stages {
                moment += solution.at(station.at).moment;
                stage.take(beam, &mut place, solution.at(station.at).moment);
                let inside = resultant(&place.state);
                assert!(inside.axial.abs() < 1e-4, "seed {seed}, {stage:?}: {inside:?}");
                assert!((inside.moment - moment).abs() < 1e-4, "seed {seed}, {stage:?}");
            }
            let tabled = place.tendons.iter().map(|tendon| TabledTendon {
                area: tendon.area,
                steel: beam.model.tendons[tendon.index].steel.in_state(State::Service),
            });
            let locked = place.state.locked_into(beam.section(0).service.clone(), tabled);
            let curvature = locked.elastic_plane(moment).curvature + locked.imposed_curvature;
            assert!((curvature - place.state.strain.curvature).abs() < 1e-12, "seed {seed}");
        }
        for &x in &beam.model.layout.ends {
            let at = beam.model.layout.inside(Position::right_of(x));
            assert!(life.deflections(at).at_end.abs() < 1e-9, "seed {seed}");
        }
    }
}

/// With one level of tendons, no bars and every load from transfer.
#[test]
fn the_loss_in_time_is_that_of_expression_5_46() {
    for seed in 0..12 {
        let mut random = fastrand::Rng::with_seed(seed);
        let area = f64::from(random.u32(300..1200));
        let height = f64::from(random.u32(30..120));
        let age = random.u32(1..20);
        let text = SLAB
            .replace("topping =", "# topping =")
            .replace("area = 930", &format!("area = {area}"))
            .replace("bottom = 40", &format!("bottom = {height}"))
            .replace("transfer_age = 1", &format!("transfer_age = {age}"))
            .replace("loading_age = 60", &format!("loading_age = {age}"));
        let model = Model::parse(&text).unwrap();
        let beam = ageing(&model);
        let life = Life::solve(beam).unwrap();
        let at = Position::right_of(1.0 + 8.0 * random.f64());
        let mut loaded = tendons::before_transfer(beam, &life.tendons, at, None);
        for solved in life.stages.iter().filter(|solved| solved.stage < Stage::Ageing) {
            solved.stage.take(beam, &mut loaded, solved.solution.at(at).moment);
        }

        let section = &beam.section(0).service;
        let maturing = beam.ageing(0).precast;
        let phi = maturing.creep;
        let z_p = loaded.state.steel[0].z;
        let sigma_c = -loaded.state.precast.stress.at(z_p);
        let e_p = 195e9;
        let n = e_p / section.concrete.modulus;
        let relaxed = |hours: f64| {
            let on_bed = 24.0 * f64::from(age);
            let steel = &beam.model.tendons[0].grade;
            relaxation(steel, loaded.tendons[0].released_stress, on_bed + hours)
        };
        let free =
            maturing.shrinkage() * e_p + 0.8 * (relaxed(5e5) - relaxed(0.0)) + n * phi * sigma_c;
        let flexibility = 1.0 / section.area() + z_p * z_p / section.inertia();
        let loss = free / (1.0 + n * area * 1e-6 * flexibility * (1.0 + 0.8 * phi));
        close(life.at(beam, at).tendons[0].losses.time, loss, 1e-9);
    }
}

/// Regression values. Loaded at once the slab sags; after two months it ends nearly straight.
#[test]
fn the_age_at_loading_matters() {
    let middle = |age: &str| {
        let text = SLAB.replace("topping =", "# topping =").replace("loading_age = 60", age);
        let model = Model::parse(&text).unwrap();
        Life::solve(ageing(&model)).unwrap().at(ageing(&model), Position::right_of(5.0))
    };
    let at_once = middle("loading_age = 1");
    close(at_once.tendons[0].losses.time, 192.56 * MPA, 5e-5);
    assert!((at_once.state.strain.curvature - 0.80e-3).abs() < 5e-6);
    assert!((middle("loading_age = 60").state.strain.curvature - 0.04e-3).abs() < 5e-6);
}

/// SOFiSTiK's verification examples DCE-EN18 and DCE-EN22, as the tests of XC have them. The first
/// takes 4.82 MPa as the compression at the tendon.
#[test]
fn the_loss_in_time_and_relaxation_meet_published_examples() {
    let phi = 1.3927;
    let shrinkage = 188.47e-6;
    let square = SLAB
        .replace("topping =", "# topping =")
        .replace("\"hollow-core\"", "\"rectangle\"")
        .replace("1200\nheight = 265\nvoids = 5\nvoid_diameter = 185", "1000\nheight = 1000")
        .replace("C45/55", "C35/45");
    let model = Model::parse(&square).unwrap();
    let section = &ageing(&model).section(0).service;
    let modulus = section.concrete.modulus;
    let tendon = SteelState { z: -0.3901, area: 2850e-6, modulus: 195e9, stress: 0.0 };
    let mut state = SliceState::new(section, [tendon].into_iter());
    let free = Plane { strain: -phi * 4.82 * MPA / modulus - shrinkage, curvature: 0.0 };
    let change = SliceChange {
        precast: ConcreteChange { modulus: modulus / (1.0 + 0.8 * phi), free },
        topping: ConcreteChange::default(),
        steel: vec![SteelChange { is_bonded: true, loss: 0.0 }],
    };
    state.advance(&change, 0.0);
    close(-state.steel[0].stress * tendon.area, 195.11e3, 6e-4);

    let model = Model::parse(&SLAB.replace("Y1860", "Y1770")).unwrap();
    let steel = &ageing(&model).model.tendons[0].grade;
    close(relaxation(steel, 1281.75 * MPA, 1000.0), 15.388 * MPA, 1e-4);
}
