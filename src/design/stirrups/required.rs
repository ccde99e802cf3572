//! The stirrups that the elastic shear asks for. They do not depend on the bars that are chosen.

use super::sheared::ShearedMember;
use crate::analysis::beam::strength_envelope::ForcePoint;
use crate::design::forces::DesignForces;
use crate::design::required::Required;
use crate::model::Model;
use crate::section::Bending;

/// Close enough to count anywhere, in m.
const SPACING: f64 = 0.02;
/// More steel than any web can use, in m²/m for each m of its width.
const PLENTY: f64 = 0.1;
const HALVINGS: usize = 20;

/// The least Asw/s at each bearing that passes under the elastic shear, with the required bars at d0.
/// `None` where none does.
pub(in crate::design) fn required(
    model: &Model,
    elastic: &DesignForces,
    required: &Required,
) -> Vec<Option<f64>> {
    let (Some(beam), Some(member)) = (&model.beam, model.description()) else { return Vec::new() };
    let section = &member.section;
    let web = |face: Bending, index: usize| {
        section.web_with(required.sets[face][index].area, section.nominal_depth())
    };
    let sheared = ShearedMember::new(beam, member, elastic, web);
    let at_bearing = |x: f64| {
        let mut beside = elastic.envelope.beside(x);
        beside.try_fold(0.0, |most: f64, point| Some(most.max(least_that_passes(&sheared, point)?)))
    };
    member.bearings.all.iter().map(|bearing| at_bearing(bearing.x)).collect()
}

/// Asw/s at one point, by bisection.
fn least_that_passes(sheared: &ShearedMember, point: &ForcePoint) -> Option<f64> {
    let section = &sheared.member.section;
    let passes = |amount: f64| {
        let shear = sheared.shear(point, amount * SPACING, SPACING);
        shear.is_some_and(|shear| shear.utilisation() <= 1.0)
    };
    let least = if section.is_slab() { 0.0 } else { sheared.limits(point).least_amount };
    if passes(least) {
        return Some(least);
    }
    let mut too_little = least;
    let mut enough = Some(PLENTY * section.web).filter(|&plenty| passes(plenty))?;
    for _ in 0..HALVINGS {
        let middle = (too_little + enough) / 2.0;
        if passes(middle) { enough = middle } else { too_little = middle }
    }
    Some(enough)
}
