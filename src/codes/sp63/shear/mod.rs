//! Shear: the strut (8.1.32), inclined sections (8.1.33 and 8.1.34) and the shift of the moment
//! diagram (8.1.35). Forces are magnitudes in N.

mod inclined;
mod web;

use inclined::Search;
pub(super) use web::{intensity, strut, widest_spacing};
use web::{intensity_step, phi_n, phi_n_of_strut};

use super::{Sp63, clause};
use crate::basics::{Extent, Position};
use crate::codes::Unit::{Kilonewton, Megapascal, Millimetre, Ratio, SquareMillimetre};
use crate::codes::shear::ratio;
use crate::codes::{
    Basis, InclinedUse, LoadedWeb, MaterialRules, ShearUse, Step, StirrupFault, Stirrups, Working,
};
use crate::section::Bending;

/// The strut at a position, and the inclined sections that have an end there.
pub(super) fn check(beam: &LoadedWeb, at: Position, working: &mut Working) -> Option<ShearUse> {
    let web = &beam.web(at)?;
    let shear = beam.shear(at).abs();
    let strut = strut(web);
    // A support or a point load parts the two sides, and each is then a position of its own.
    let is_parted = beam.layout.support_at(at.x).holds_up()
        || beam.solution.shear_jumps(Extent::new(at.x, at.x)).next().is_some();
    let behind = Position { side: at.side.opposite(), ..at };
    let starts = [at]
        .into_iter()
        .chain((!is_parted && beam.layout.inside(behind) == behind).then_some(behind));
    let sections = starts.filter_map(|start| Search::run(beam, start));
    let section = sections.reduce(|kept, next| if next.is_worse_than(&kept) { next } else { kept });
    let stirrups = beam.stirrups_at(at);

    let stirrup_fault = stirrups.and_then(|stirrups| {
        if stirrups.spacing > widest_spacing(web, shear) {
            return Some(StirrupFault::TooFarApart);
        }
        let is_light = intensity(stirrups) < 0.25 * web.design_tensile_strength * web.width;
        section
            .filter(|section| is_light && section.resistance == section.q_b)
            .map(|_| StirrupFault::TooLight)
    });
    let governing = section.filter(|section| {
        section.utilisation >= ratio(shear, strut) && section.resistance + section.shear > 0.0
    });
    let (demand, resistance) =
        governing.map_or((shear, strut), |section| (section.shear, section.resistance));
    working.add(|| {
        // A checker looks for the strut where the shear is greatest: at the support, as a rule.
        let shown = governing.map_or(at, |section| section.heavier_end(beam));
        let mut steps = Vec::from_iter(beam.tendon_steps(shown, clause("8.1.34")));
        steps.extend(strut_steps(beam, shown).unwrap_or_default());
        steps.extend(section.iter().flat_map(|section| section.steps(beam.stirrups_at(shown))));
        steps
    });
    Some(ShearUse {
        demand,
        resistance,
        has_stirrups_that_count: stirrups.is_some() && stirrup_fault.is_none(),
        stirrup_fault,
        inclined: section
            .map(|section| InclinedUse { over: section.over, utilisation: section.utilisation }),
    })
}

/// al in m: how far bars must run past the section that no longer needs them (8.1.35, in the form
/// of the Posobie to SP 52-101-2003).
pub(super) fn shift(
    beam: &LoadedWeb,
    at: Position,
    bending: Bending,
    working: &mut Working,
) -> Option<f64> {
    let web = &beam.web_towards(at, bending)?;
    let h0 = web.depth;
    let shear = beam.shear(at).abs();
    let stirrups =
        beam.stirrups_at(at).filter(|stirrups| stirrups.spacing <= widest_spacing(web, shear));
    let q_sw = stirrups.map_or(0.0, intensity);
    let (formula, a_l) = match ratio(shear, 2.0 * q_sw) {
        a_l if a_l <= h0 => ("{Q}/(2·{qsw})", a_l),
        _ => ("2·{h0}·(1 − {qsw}·{h0}/{Q})", 2.0 * h0 * (1.0 - q_sw * h0 / shear)),
    };
    working.add(|| stirrups.into_iter().flat_map(stirrup_steps));
    working.add(|| {
        [
            Step::given("Q", shear, Kilonewton, Basis::Analysis),
            Step::given("h0", h0, Millimetre, Basis::Model),
            intensity_step(q_sw, stirrups),
            Step::worked("al", formula, a_l, Millimetre, clause("8.1.35")),
        ]
    });
    Some(a_l)
}

fn stirrup_steps(stirrups: &Stirrups) -> [Step; 3] {
    [
        Step::given("Rsw", Sp63.stirrup_strength(&stirrups.steel), Megapascal, Basis::Model),
        Step::given("Asw", stirrups.area, SquareMillimetre, Basis::Model),
        Step::given("sw", stirrups.spacing, Millimetre, Basis::Model),
    ]
}

#[rustfmt::skip]
fn strut_steps(beam: &LoadedWeb, at: Position) -> Option<Vec<Step>> {
    let web = &beam.web(at)?;
    let shear = beam.shear(at).abs();
    let is_lowered = web.axial_force < 0.0 || phi_n_of_strut(web) < 1.0;
    let formula = if is_lowered { "{φn}·0.3·{Rb}·{b}·{h0}" } else { "0.3·{Rb}·{b}·{h0}" };
    let mut steps = vec![
        Step::given("Qmax", shear, Kilonewton, Basis::Analysis),
        Step::given("b", web.width, Millimetre, Basis::Model),
        Step::given("h0", web.depth, Millimetre, Basis::Model),
        Step::given("Rb", web.design_strength, Megapascal, Basis::Model),
        Step::given("Rbt", web.design_tensile_strength, Megapascal, Basis::Model),
        Step::given("φn", if is_lowered { phi_n_of_strut(web) } else { phi_n(web) }, Ratio, clause("8.1.34")),
        Step::worked("Qstrut", formula, strut(web), Kilonewton, clause("(8.55)")),
    ];
    if let Some(stirrups) = beam.stirrups_at(at) {
        steps.extend(stirrup_steps(stirrups));
        steps.push(Step::worked("sw,max", "{Rbt}·{b}·{h0}^2/{Qmax}", widest_spacing(web, shear), Millimetre, clause("8.1.33")));
    }
    Some(steps)
}
