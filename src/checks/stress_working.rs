//! The steps that give the stress of an uncracked, prestressed section at one level.

use crate::codes::Unit::{
    Kilonewton, KilonewtonMetre, Megapascal, Millimetre, QuarticMillimetre, SquareMillimetre,
};
use crate::codes::{Basis, Step};
use crate::section::ElasticSection;

fn terms(section: &ElasticSection, z: f64, moment: f64) -> Vec<Step> {
    let found = |symbol, value, unit| Step::given(symbol, value, unit, Basis::Analysis);
    vec![
        found("Ared", section.area(), SquareMillimetre),
        found("Ired", section.inertia(), QuarticMillimetre),
        found("y", section.centroid() - z, Millimetre),
        found("P0", section.prestress, Kilonewton),
        found("Mp", section.prestress_moment, KilonewtonMetre),
        found("M", moment, KilonewtonMetre),
    ]
}

/// Up to σc, positive in compression.
pub(super) fn compression(section: &ElasticSection, z: f64, moment: f64) -> Vec<Step> {
    let formula = "{P0}/{Ared} + ({Mp} − {M})·{y}/{Ired}";
    let mut steps = terms(section, z, moment);
    steps.push(Step::worked(
        "σc",
        formula,
        -section.stress(z, moment),
        Megapascal,
        Basis::Analysis,
    ));
    steps
}

/// Up to σct, positive in tension.
pub(super) fn tension(section: &ElasticSection, z: f64, moment: f64) -> Vec<Step> {
    let formula = "({M} − {Mp})·{y}/{Ired} − {P0}/{Ared}";
    let mut steps = terms(section, z, moment);
    steps.push(Step::worked(
        "σct",
        formula,
        section.stress(z, moment),
        Megapascal,
        Basis::Analysis,
    ));
    steps
}
