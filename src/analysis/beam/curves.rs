//! The beam's sections as one combination needs them.

use crate::analysis::SectionResult;
use crate::beam::{Beam, Zone};
use crate::model::{BeamModel, SectionKind, SectionModel, State};
use crate::section::{Bending, Curve, SectionError};

/// The beam in one state, or the reason why one of its sections carries nothing.
pub(super) fn assemble(
    model: &BeamModel,
    sections: &[SectionModel],
    results: &[SectionResult],
    state: State,
    precracked: bool,
) -> Result<Beam, String> {
    let (mut zones, mut known) =
        (Vec::with_capacity(model.stretches.len()), vec![None; sections.len()]);
    for stretch in &model.stretches {
        let index = stretch.section;
        let usual = || results[index].in_state(state).curve.clone();
        let curve = known[index].get_or_insert_with(|| {
            if state == State::LongTerm || precracked {
                special(model, index, &sections[index], state, precracked)
            } else {
                usual()
            }
        });
        let curve = curve
            .clone()
            .map_err(|error| format!("section \"{}\": {error}", sections[index].name))?;
        zones.push(Zone { end: stretch.over[1], curve });
    }
    Ok(Beam { layout: model.layout.clone(), zones, settings: model.settings.clone() })
}

fn special(
    model: &BeamModel,
    index: usize,
    own: &SectionModel,
    state: State,
    precracked: bool,
) -> Result<Curve, SectionError> {
    let aged = model.aged.get(index).and_then(Option::as_ref).filter(|_| state == State::LongTerm);
    let mut section = match (&own.kind, aged) {
        (_, Some(aged)) => aged.section.clone(),
        (SectionKind::Reinforced(reinforced), None) => reinforced.service.clone(),
        (SectionKind::Elastic(stiffness), None) => return Ok(Curve::elastic(*stiffness)),
        (SectionKind::Tables([sagging, hogging]), None) => {
            let [curvature, moment] = sagging.rows()[1];
            return Curve::new(&sagging.precracked(), &hogging.precracked(), moment / curvature);
        }
    };
    if precracked {
        section.concretes_mut().for_each(|concrete| concrete.drop_tension());
    }
    let [sagging, hogging] = Bending::BOTH.map(|bending| {
        let mut table = section.table(bending, 0)?;
        aged.iter()
            .filter(|aged| aged.shrinkage > 0.0)
            .for_each(|aged| section.add_shrinkage(&mut table, bending, aged.shrinkage));
        Ok(table)
    });
    Curve::new(&sagging?, &hogging?, section.gross_stiffness())
}
