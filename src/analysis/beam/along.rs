//! The envelope of a combination, with crack widths and shear resistance where they are asked for.

use super::curves::Beams;
use super::envelope::{self, Opening, Point};
use super::{CombinationResult, PrestressResult, Slice, resistance};
use crate::beam::Solution;
use crate::model::{Combination, Notes, State};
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
                notes.assume(|| "Crack widths are those of bending, from the short-term strain at the centroid of the tension bars in the cracked section. A240 bars count as plain, and all others as ribbed.".into());
            }
            Err(reason) => notes
                .warn(format!("Combination \"{name}\": crack widths are not checked. {reason}")),
        }
    }
    if wants_shear {
        let check =
            |&position| resistance::shear(model, beams.sections, &result.solutions, position);
        let Some(all) = positions.iter().map(check).collect::<Option<Vec<_>>>() else {
            return notes.warn(format!("Combination \"{name}\": shear is not checked. It needs a section with a shape and bars, and without axial tension."));
        };
        result.envelope.iter_mut().zip(all).for_each(|(point, own)| point.shear_check = Some(own));
        notes.assume(|| "Shear is taken in full at each position, up to the centres of supports, against the least web width and the weakest stirrups within twice the effective depth. Tension bars are taken as anchored. SP 63's resistance is the least over all projections, with no allowance for axial force; Eurocode 2's takes the best strut angle and γc = 1.5 in VRd,c.".into());
        if prestress.is_some() {
            notes.warn("The shear check does not cover prestress. It leaves out the tendons' compression and slope, which mostly help, and their ducts, which weaken the web.".into());
        }
    }
}

/// From the top and from the bottom, or why their width is not known.
fn cracks(
    beams: &Beams,
    prestress: Option<&PrestressResult>,
    combination: &Combination,
    point: &Point,
) -> Result<[Option<Opening>; 2], &'static str> {
    let stretch = beams.model.stretch_at(point.x + 1e-7 * point.side);
    if let Some(Slice { cracking, decompression, .. }) =
        prestress.map(|own| own.slices[stretch]).filter(|own| own.force > 0.0)
    {
        let [least, greatest] = if combination.precracked { decompression } else { cracking };
        let mut moments =
            point.total.iter().map(|total| total[1]).chain([point.moment]).flat_map(|own| own.0);
        return match moments.all(|(moment, _)| (least..=greatest).contains(&moment)) {
            true => Ok([None; 2]),
            false => Err(
                "The beam cracks where it is prestressed, and their formula here does not cover prestress.",
            ),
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
    top.and_then(|top| Ok([top, bottom?])).map_err(
        |()| "They need a section with a shape and, at every crack, bars of known diameter.",
    )
}
