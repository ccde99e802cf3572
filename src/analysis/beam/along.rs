//! The envelope of a combination, with crack widths and shear resistance where they are asked for.

use super::curves::Beams;
use super::envelope::{self, Opening, Point};
use super::{CombinationResult, PrestressResult, Slice, resistance};
use crate::beam::Solution;
use crate::model::{Combination, State};
use crate::notes::{Assumption, Notes, Reason, Warning};
use crate::section::Bending;

pub(super) fn check(
    beams: &Beams,
    prestress: Option<&PrestressResult>,
    combination: &Combination,
    brief: &[[Solution; 2]],
    result: &mut CombinationResult,
    notes: &mut Notes,
) {
    let (model, name, state) = (beams.model, &combination.name, combination.state);
    let wants_widths =
        state == State::LongTerm || state == State::Service && model.crack_width_limit.is_some();
    let wants_shear = state == State::Strength && model.checks_shear;
    if result.solutions.is_empty() || !(wants_widths || wants_shear || combination.is_envelope()) {
        return;
    }
    let positions = envelope::positions(model, beams.sections, combination, &result.solutions);
    result.envelope = envelope::points(&positions, &result.solutions, brief);
    if wants_widths {
        match result
            .envelope
            .iter()
            .map(|point| cracks(beams, prestress, combination, point))
            .collect::<Result<Vec<_>, _>>()
        {
            Ok(all) => {
                result.envelope.iter_mut().zip(all).for_each(|(point, own)| point.cracks = own);
                result.has_crack_widths = true;
                notes.assume(Assumption::CrackWidthMethod);
            }
            Err(reason) => {
                notes.warn(Warning::CrackWidthsNotChecked { combination: name.clone(), reason })
            }
        }
    }
    if wants_shear {
        let check =
            |&position| resistance::shear(model, beams.sections, &result.solutions, position);
        let Some(all) = positions.iter().map(check).collect::<Option<Vec<_>>>() else {
            return notes.warn(Warning::ShearNotChecked {
                combination: name.clone(),
                reason: Reason::NoWeb,
            });
        };
        result.envelope.iter_mut().zip(all).for_each(|(point, own)| point.shear_check = Some(own));
        notes.assume(Assumption::ShearMethod);
        if prestress.is_some() {
            notes.warn(Warning::ShearLeavesOutPrestress);
        }
    }
}

/// From the top and from the bottom, or why their width is not known.
fn cracks(
    beams: &Beams,
    prestress: Option<&PrestressResult>,
    combination: &Combination,
    point: &Point,
) -> Result<[Option<Opening>; 2], Reason> {
    let stretch = beams.model.stretch_at(point.x + 1e-7 * point.side);
    if let Some(Slice { cracking, decompression, .. }) =
        prestress.map(|own| own.slices[stretch]).filter(|own| own.force > 0.0)
    {
        let [least, greatest] = if combination.precracked { decompression } else { cracking };
        let mut moments =
            point.total.iter().map(|total| total[1]).chain([point.moment]).flat_map(|own| own.0);
        return match moments.all(|(moment, _)| (least..=greatest).contains(&moment)) {
            true => Ok([None; 2]),
            false => Err(Reason::CrackedPrestress),
        };
    }
    let index = beams.model.stretches[stretch].section;
    let [top, bottom] = [Bending::Hogging, Bending::Sagging].map(|bending| {
        let (section, service) = (
            beams.sections[index].reinforced().ok_or(())?,
            beams.results[index].in_state(State::Service),
        );
        resistance::opening(section, service, combination, point, bending)
    });
    top.and_then(|top| Ok([top, bottom?])).map_err(|()| Reason::NoBarSizes)
}
