//! Which column of a header sets which parameter.

use super::likeness::HeadingWords;
use super::stack::{ColumnClaim, HeadingStack};
use super::vocabulary::Vocabulary;
use crate::input::sheet::SheetFrame;
use crate::notes::{ScheduleWarning, Warning};

/// The parameter of each column. A hidden column gives way to a visible one.
pub(super) fn claims(
    stacks: &[HeadingStack],
    frame: &SheetFrame,
    vocabulary: &Vocabulary,
    warnings: &mut Vec<Warning>,
) -> Vec<Option<ColumnClaim>> {
    let mut claims: Vec<_> = stacks.iter().map(|stack| stack.claim(vocabulary)).collect();
    let unclaimed = stacks.iter().zip(&claims);
    let presumed: Vec<_> = unclaimed
        .map(|(stack, claim)| stack.presumed_claim(vocabulary).filter(|_| claim.is_none()))
        .collect();
    let has_rival = |claims: &[Option<ColumnClaim>], claim: ColumnClaim, may_be_hidden: bool| {
        let is_rival =
            |other: ColumnClaim| other.parameter == claim.parameter && other.origin != claim.origin;
        (0..claims.len()).any(|index| {
            claims[index].is_some_and(is_rival) && (may_be_hidden || !frame.is_hidden(index))
        })
    };
    let is_unused = |index: &usize| claims[*index].is_none() && presumed[*index].is_none();
    let unused: Vec<HeadingWords> = (0..stacks.len())
        .filter(is_unused)
        .map(|index| HeadingWords::new(&stacks[index].words()))
        .collect();
    for (index, claim) in presumed.iter().enumerate() {
        let Some(claim) = *claim else { continue };
        // `Span (m)` beside `No. of spans` is not the whole list.
        if unused.iter().any(|words| words.are_near(&vocabulary.parameters[claim.parameter])) {
            continue;
        }
        if !has_rival(&claims, claim, frame.is_hidden(index)) && !has_rival(&presumed, claim, true)
        {
            claims[index] = Some(claim);
            let heading = stacks[index].heading().map_or("", |cell| cell.row.cell(cell.origin));
            let parameter = vocabulary.parameters[claim.parameter].name.clone();
            warnings.push(Warning::Schedule(ScheduleWarning::ReadAs {
                heading: heading.into(),
                parameter,
            }));
        }
    }
    for index in (0..claims.len()).filter(|&index| frame.is_hidden(index)) {
        if claims[index]
            .is_some_and(|claim| claim.item.is_none() && has_rival(&claims, claim, false))
        {
            claims[index] = None;
        }
    }
    claims
}
