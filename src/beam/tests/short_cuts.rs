//! Each short cut against the long way round, on the seeded random beams.

use fastrand::Rng;

use super::limits::Criterion;
use super::random::{RandomBeam, case, seeds, within};
use super::*;
use crate::basics::{Extent, Position};
use crate::section::Bending;

fn some_length(random: &mut Rng, beam: &Beam) -> Extent {
    let from = within(random, 0.0, 0.9) * beam.layout.length();
    Extent::new(from, within(random, from + 0.1, beam.layout.length()))
}

#[test]
fn an_outline_has_the_forces_and_the_peaks_of_the_whole() {
    let mut kept = 0;
    let mut all = 0;
    for seed in seeds(200) {
        let RandomBeam { beam, loads } = case(seed, 0.8);
        let whole = beam.solve(&loads).unwrap();
        let outline = whole.outline(&beam.layout.ends);
        kept += outline.stations().len();
        all += whole.stations().len();

        let moment = 1e-9 * greatest(&whole, |station| station.moment.abs());
        let shear = 1e-9 * greatest(&whole, |station| station.shear.abs());
        let mut read = outline.reader();
        for at in beam.layout.positions(37, loads.iter().flat_map(Load::positions)) {
            let found = read(at);
            assert_eq!(found, outline.at(at), "seed {seed}");
            assert!((found.moment - whole.at(at).moment).abs() <= moment, "seed {seed}");
            assert!((found.shear - whole.at(at).shear).abs() <= shear, "seed {seed}");
        }
        let random = &mut Rng::with_seed(seed);
        for bending in Bending::BOTH {
            let over = some_length(random, &beam);
            let gap = outline.greatest_moment(over, bending) - whole.greatest_moment(over, bending);
            assert!(gap.abs() <= moment, "seed {seed}");
            let deflection = |station: &Station| bending.sign() * station.deflection;
            assert_eq!(outline.peak(deflection), whole.peak(deflection), "seed {seed}");
        }
        assert!(outline.contraflexures().eq(whole.contraflexures()), "seed {seed}");
    }
    assert!(3 * kept < all, "{kept} of {all}");
}

#[test]
fn exact_elastic_moments_are_those_of_a_very_fine_grid() {
    for seed in seeds(60) {
        let RandomBeam { beam, loads } = case(seed, 0.8);
        let exact = Loaded::new(&beam, &loads).unwrap().elastic_moments().unwrap();
        let fine = beam.clone().with_cells_per_span(4000);
        let fine = Loaded::new(&fine, &loads).unwrap().elastic_solution().unwrap();
        // The error of that grid, which falls with the square of its step.
        let tolerance = 1e-5 * greatest(&fine, |station| station.moment.abs());
        let random = &mut Rng::with_seed(seed);
        for bending in Bending::BOTH {
            let over = some_length(random, &beam);
            let MomentAt { x, moment } = exact.greatest(over, bending).unwrap();
            let moments = fine.across(over).map(|station| bending.sign() * station.moment);
            assert!((moment - moments.fold(f64::MIN, f64::max)).abs() < tolerance, "seed {seed}");
            let sides = [Position::left_of(x), Position::right_of(x)];
            let is_there = |at| (bending.sign() * fine.at(at).moment - moment).abs() < tolerance;
            assert!(sides.into_iter().any(is_there), "seed {seed}");
        }
    }
}

#[test]
fn no_limit_is_left_out_that_is_below_a_known_one() {
    let mut spared = 0;
    for seed in seeds(300) {
        let RandomBeam { mut beam, loads } = case(seed, 0.7);
        beam.settings.hinge_length = (seed % 3 == 0).then_some(0.4);
        let loaded = Loaded::new(&beam, &loads).unwrap();
        let limits = loaded.limits(true).unwrap();
        let strain = limits.strain.unwrap().factor;
        let below = |reached: Option<Reached>| 0.9 * reached.map_or(strain, |limit| limit.factor);
        let clear = KnownLimits {
            strain: 0.9 * strain,
            deflection: below(limits.deflection),
            first_yield: Some(below(limits.first_yield)),
        };
        let found = |known: KnownLimits| loaded.limits_below(known).unwrap();
        spared += u64::from(found(clear) == Limits::default());
        for share in [1.0, 1.1] {
            assert_eq!(
                found(KnownLimits { strain: share * strain, ..clear }),
                limits,
                "seed {seed}"
            );
            let is_compared = |reached: &Reached| reached.factor < strain;
            if let Some(reached) = limits.deflection.filter(is_compared) {
                let known = KnownLimits { deflection: share * reached.factor, ..clear };
                assert_eq!(found(known).deflection, Some(reached), "seed {seed}");
            }
            if let Some(reached) = limits.first_yield.filter(is_compared) {
                let known = KnownLimits { first_yield: Some(share * reached.factor), ..clear };
                assert_eq!(found(known).first_yield, Some(reached), "seed {seed}");
            }
        }
    }
    assert!(10 * spared > 9 * seeds(300).end, "only {spared} were spared their search");
}

#[test]
fn the_quick_search_finds_the_limit_of_the_sure_one_in_fewer_sweeps() {
    let mut quick_sweeps = 0;
    let mut sure_sweeps = 0;
    for seed in seeds(300) {
        let RandomBeam { beam, loads } = case(seed, 0.7);
        let beam = beam.with_cells_per_span(200);
        let loaded = Loaded::new(&beam, &loads).unwrap();
        let unloaded = loaded.start(&beam.zones).unwrap();
        let mut at_limit = unloaded.clone();
        Criterion::Strain.bracket(&mut at_limit).unwrap();
        let yields_first = Criterion::Yield.is_exceeded(&at_limit);
        let criteria =
            [Criterion::Strain].into_iter().chain(yields_first.then_some(Criterion::Yield));
        for criterion in criteria.filter(|criterion| !criterion.is_exceeded(&unloaded)) {
            let mut quick = unloaded.clone();
            let mut sure = unloaded.clone();
            let found = criterion.search(&mut quick).unwrap().unwrap().factor;
            let expected = criterion.bracket(&mut sure).unwrap().unwrap().factor;
            // A hinge that passes from node to node can meet the limit again within the error of
            // the grid, so this is a fifth of what a limit is promised to.
            assert!(
                (found / expected - 1.0).abs() < 1e-3,
                "seed {seed}, {criterion:?}: {found} against {expected}"
            );
            quick_sweeps += quick.sweeps;
            sure_sweeps += sure.sweeps;
        }
    }
    assert!(quick_sweeps < sure_sweeps, "{quick_sweeps} against {sure_sweeps}");
}

#[test]
fn a_rough_solution_has_the_moments_of_the_accurate_one_and_is_within_the_limit() {
    let mut given = 0;
    for seed in seeds(300) {
        let RandomBeam { beam, loads } = case(seed, [0.3, 0.6, 1.001][seed as usize % 3]);
        let Some(rough) = Loaded::new(&beam, &loads).unwrap().rough_solution() else { continue };
        given += 1;
        let accurate = beam.solve(&loads).unwrap();
        // Half the margin that short cuts leave for it.
        let tolerance = limits::ROUGH / 2.0 * greatest(&accurate, |station| station.moment.abs());
        for at in beam.layout.positions(16, std::iter::empty()) {
            assert!(
                (rough.at(at).moment - accurate.at(at).moment).abs() < tolerance,
                "seed {seed}"
            );
        }
    }
    assert!(3 * given > seeds(300).end, "only {given} had one");
}
