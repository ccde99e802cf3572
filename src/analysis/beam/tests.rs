//! An analysis that skips searches, keeps outlines and shares tables, against the long way round.

use super::envelope;
use crate::analysis::progress::Progress;
use crate::analysis::{Detail, Responses, SharedTables};
use crate::beam::{Limits, Loaded, Reached, Solution};
use crate::model::{Model, State};

const BRIDGE: &str = "
    [sections.deck]
    shape = 'rectangle'
    width = 500
    height = 900
    concrete = 'C35/45'
    steel = 'B500B'
    bars = [{ count = 6, diameter = 28, bottom = 70 }, { count = 5, diameter = 28, top = 70 }]
    [beam]
    spans = [9, 12]
    section = 'deck'
    loads = [{ self_weight = 25 }, { uniform = 20, case = 'live' }]
    traffic = [{ name = 'truck', axles = [120, 200], gaps = [3], direction = 'right' }]
    deflection_limit = 'L/400'
    combinations = [
      { name = 'service', state = 'service', factors = { dead = 1, truck = 1 } },
      { name = 'overloaded', state = 'strength', factors = { dead = 1.35, truck = 3 } },
      { name = 'patterned', state = 'strength', factors = { dead = 1, live = 1.5 }, patterned = ['live'] },
    ]";

#[test]
fn short_cuts_change_no_limit_and_no_envelope() {
    let model = Model::parse(BRIDGE).unwrap();
    let responses = Responses::solve(&model, Detail::Full, &Progress::default()).unwrap();
    let [service, overloaded, _] = &responses.combinations[..] else { panic!("three are given") };
    assert!(service.forces.are_outlines && overloaded.solved().is_none());
    for response in &responses.combinations {
        let beam = response.beam.as_ref().unwrap();
        let loads = || response.arrangements.iter().map(|arrangement| &arrangement.loads);
        let each: Vec<Limits> =
            loads().map(|loads| Loaded::new(beam, loads).unwrap().limits(true).unwrap()).collect();
        let least = |limit: fn(&Limits) -> Option<Reached>| {
            each.iter().filter_map(limit).min_by(|a, b| a.factor.total_cmp(&b.factor))
        };
        let strain = least(|limits| limits.strain).unwrap();
        let comes_first = |reached: &Reached| reached.factor <= strain.factor;
        let expected = Limits {
            strain: Some(strain),
            deflection: least(|limits| limits.deflection).filter(comes_first),
            first_yield: least(|limits| limits.first_yield).filter(comes_first),
        };
        assert_eq!(response.limits, expected);
        assert_eq!(each[response.governing].strain, Some(strain));
        if response.solved().is_none() {
            continue;
        }

        let whole: Vec<Solution> = loads().map(|loads| beam.solve(loads).unwrap()).collect();
        assert_eq!(response.solution(), Some(&whole[response.governing]));
        assert_eq!(*response.whole_solution(1), whole[1]);
        let found = &response.forces.envelope;
        let positions: Vec<_> = found.iter().map(|point| point.at).collect();
        for (found, expected) in found.iter().zip(envelope::points(&positions, &whole, &[])) {
            assert_eq!(found.deflection, expected.deflection);
            assert_eq!(found.moment, expected.moment);
            assert_eq!(found.shear, expected.shear);
        }
        let deflections =
            whole.iter().flat_map(Solution::stations).map(|station| station.deflection);
        assert_eq!(response.forces.extremes().lowest.deflection, deflections.fold(0.0, f64::max));
    }
}

#[test]
fn shared_tables_serve_only_the_section_that_they_were_traced_for() {
    let shared = SharedTables::of(&Model::parse(BRIDGE).unwrap());
    let without_beam = &BRIDGE[..BRIDGE.find("[beam]").unwrap()];
    for (given, changed) in [
        ("900", "900"),
        ("900", "901"),
        ("count = 5", "count = 4"),
        ("C35/45", "C40/50"),
        ("B500B", "B500C"),
    ] {
        let model = Model::parse(&without_beam.replace(given, changed)).unwrap();
        let progress = Progress::default();
        let alone = Responses::solve(&model, Detail::Summary, &progress).unwrap();
        let sharing = Responses::sharing(&shared, &model, Detail::Summary, &progress).unwrap();
        for state in State::ALL {
            let curve = |responses: &Responses| responses.sections[0].in_state(state).curve.clone();
            assert_eq!(curve(&sharing), curve(&alone), "{changed}");
        }
    }
}
