//! The curve of a slice that has its history locked into it.

use super::creep;
use crate::analysis::life::BondUse;
use crate::analysis::member::Member;
use crate::model::State;
use crate::section::{Bending, ByFace, Curve, SectionError};

/// It passes through the moment and the curvature at the end of the history, so that a combination's
/// moments stay totals. Shrinkage is in it already.
pub(super) fn curve(
    member: Member,
    slice: usize,
    state: State,
    precracked: bool,
) -> Result<Curve, SectionError> {
    let place = member.tendons_in(slice).ok_or(SectionError::Unreinforced)?;
    if state == State::Strength {
        let sections = ByFace::from_fn(|bending| place.in_strength(bending));
        let sagging = sections.bottom.table(Bending::Sagging, 0)?;
        let hogging = sections.top.table(Bending::Hogging, 0)?;
        // With other factors on their prestress the two overlap, and are made to meet halfway.
        let datum = sagging.datum.midpoint(hogging.datum);
        let curve = Curve::new(
            &sagging.starting_at(datum, Bending::Sagging)?,
            &hogging.starting_at(datum, Bending::Hogging)?,
            sections.bottom.transformed().stiffness,
        )?;
        return Ok(curve.bent_by(sections.bottom.imposed_curvature));
    }
    let mut plain =
        creep::in_state(member.model, member.slices[slice].section, place.section, state);
    if precracked {
        plain.concretes_mut().for_each(|concrete| concrete.drop_tension());
    }
    let section = place.put_into(plain, state, BondUse::Stresses);
    let ByFace { bottom: sagging, top: hogging } = section.tables();
    let curve = Curve::new(&sagging?, &hogging?, section.transformed().stiffness)?;
    Ok(curve.bent_by(section.imposed_curvature))
}
