//! The deflection that each span of a beam may have.

use super::Stretch;
use crate::beam::{DeflectionLimit, DeflectionRule, Layout};
use crate::codes::{Basis, Code};
use crate::input::syntax::number::{self, Decimals};
use crate::input::syntax::{Block, Fault, Field};
use crate::model::SectionModel;
use crate::notes::{Assumption, Notes};

/// The limit of each span, and what each rests on.
pub(super) struct SpanLimits {
    pub limits: Vec<DeflectionLimit>,
    pub bases: Vec<Basis>,
}

/// `usual_code` is that of sections without a concrete.
pub(super) fn read(
    beam: &Block,
    layout: &Layout,
    stretches: &[Stretch],
    sections: &[SectionModel],
    usual_code: Code,
    notes: &mut Notes,
) -> Result<SpanLimits, Fault> {
    let given = beam.maybe("deflection_limit", rule)?;
    let for_overhangs = beam.maybe("overhang_limit", rule)?;
    let mut spans = SpanLimits { limits: Vec::new(), bases: Vec::new() };
    for span in 0..layout.span_count() {
        let is_overhang = layout.is_overhang(span);
        let length = layout.bay_length(span);
        let (rule, basis) = match (for_overhangs.filter(|_| is_overhang), given) {
            (Some(rule), _) => {
                notes.assume(Assumption::OverhangLimit(rule));
                (rule, Basis::OverhangLimit)
            }
            (None, Some(rule)) => {
                notes.assume(Assumption::DeflectionLimit(rule));
                if is_overhang && matches!(rule, DeflectionRule::SpanOver(_)) {
                    notes.assume(Assumption::OverhangLength);
                }
                (rule, Basis::DeflectionLimit)
            }
            (None, None) => {
                // An overhang counts with twice its length.
                let times = if is_overhang { 2.0 } else { 1.0 };
                let divisor = |code: Code| code.rules().deflection_divisor(times * length) / times;
                let within = stretches
                    .iter()
                    .filter(|stretch| stretch.over.overlap(layout.span(span)).length() > 0.0);
                let codes = within.map(|stretch| {
                    sections[stretch.section]
                        .reinforced()
                        .map_or(usual_code, |section| section.concrete.recipe.code)
                });
                let code =
                    codes.max_by(|&a, &b| divisor(a).total_cmp(&divisor(b))).unwrap_or(usual_code);
                notes.assume(Assumption::UsualDeflectionLimit(code));
                if is_overhang {
                    notes.assume(Assumption::DoubledOverhang);
                }
                (DeflectionRule::SpanOver(divisor(code)), code.rules().clauses().deflection)
            }
        };
        let counts_upward = !is_overhang || basis == Basis::DeflectionLimit;
        spans.limits.push(DeflectionLimit::new(rule, length, counts_upward));
        spans.bases.push(basis);
    }
    Ok(spans)
}

fn rule(field: Field) -> Result<DeflectionRule, Fault> {
    let ratio = field.text().ok().and_then(|text| text.split_once('/'));
    match ratio.filter(|(length, _)| ["L", "l", "1"].contains(&length.trim())) {
        Some((_, divisor)) => match number::parse(divisor, Decimals::Typed) {
            Ok(divisor) if (1.0..1e6).contains(&divisor) => Ok(DeflectionRule::SpanOver(divisor)),
            _ => Err(field.fault("this is not a share of the span", "write it like \"L/250\"")),
        },
        None if is_bare(field) && field.number()? >= 0.15 => Err(field.fault(
            "a bare deflection limit is in mm, and this one looks like a divisor of the span",
            "write \"L/250\" for a share of the span, or \"250 mm\" for a deflection",
        )),
        None => field.positive().map(DeflectionRule::Absolute),
    }
}

fn is_bare(field: Field) -> bool {
    field.text().map_or(true, |text| number::split_unit(text).unit.is_empty())
}
