//! One member or cross-beam of a deck under one combination.

use serde::Serialize;

use super::CheckedDeck;
use crate::analysis::deck::SpanCase;
use crate::beam::Station;
use crate::codes::CrackWidth;
use crate::deck::Rib;

/// The extremes in one member or cross-beam over all arrangements. Positions count from its start.
/// Beyond the limit there are no deflections, stiffnesses or crack widths.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct DeckMemberSummary {
    /// The greatest moment, sagging.
    pub max_moment_knm: f64,
    /// Where that is.
    pub max_moment_x_m: f64,
    /// The least moment.
    pub min_moment_knm: f64,
    /// Where that is.
    pub min_moment_x_m: f64,
    /// The greatest moment if nothing cracked.
    pub elastic_max_moment_knm: f64,
    /// The least moment if nothing cracked.
    pub elastic_min_moment_knm: f64,
    /// The greatest shear.
    pub max_shear_kn: f64,
    /// The least shear.
    pub min_shear_kn: f64,
    /// The largest torque, as a magnitude.
    pub max_torque_knm: f64,
    /// The largest ratio of the uncracked G J to the cracked, with creep in the long term.
    pub max_stiffness_ratio: Option<f64>,
    /// The largest downward deflection, on the axis.
    pub max_deflection_mm: Option<f64>,
    /// The same with the short-term loads on top.
    pub total_deflection_mm: Option<f64>,
    /// The widest crack.
    pub crack_width_mm: Option<f64>,
    /// The widest crack with the short-term loads on top.
    pub total_crack_width_mm: Option<f64>,
    /// The greatest upward reaction on each support line; empty for a cross-beam.
    pub reactions_kn: Vec<f64>,
    /// The least.
    pub min_reactions_kn: Vec<f64>,
    /// The distribution factor of the combination's traffic for the sagging moment, once cracked.
    pub moment_distribution_factor: Option<f64>,
    /// Likewise for the hogging moment of a continuous deck.
    pub hogging_distribution_factor: Option<f64>,
    /// Likewise for the shear.
    pub shear_distribution_factor: Option<f64>,
    /// The highest utilisation of its checks.
    pub utilisation: Option<f64>,
}

impl DeckMemberSummary {
    pub(crate) fn new(checked: CheckedDeck, rib: Rib) -> Self {
        let case = checked.case;
        let spans: Vec<SpanCase> = case.spans().filter(|span| span.rib == rib).collect();
        let peak = |value: fn(&Station) -> f64| {
            let peaks = spans.iter().map(|span| span.peak(value));
            peaks.min_by(|a, b| value(b).total_cmp(&value(a))).unwrap_or_default()
        };
        let greatest =
            |value: fn(&SpanCase) -> f64| spans.iter().map(value).fold(f64::MIN, f64::max);
        let if_carried = |value: f64| case.response.is_carried.then_some(value);
        let widest = |width: fn(&CrackWidth) -> f64| {
            let mut profiles =
                spans.iter().map(|span| checked.checks.spans[span.index].as_beam.cracks.as_ref());
            profiles.try_fold(0.0, |widest, cracks| {
                Some(f64::max(widest, cracks?.widest(width)? * 1e3))
            })
        };
        let totals = spans.iter().filter_map(|span| span.case.response.forces.total_deflection());
        let total_deflection = totals.reduce(f64::max).and_then(if_carried);
        let member = rib.member_number().map(|number| number - 1);
        let reactions = member.map(|member| case.reactions(member)).unwrap_or_default();
        let factors = member.and_then(|member| case.response.distribution.get(member));
        let factors = factors.copied().unwrap_or_default();
        let sagging = peak(|station| station.moment);
        let hogging = peak(|station| -station.moment);
        Self {
            max_moment_knm: sagging.moment / 1e3,
            max_moment_x_m: sagging.x,
            min_moment_knm: hogging.moment / 1e3,
            min_moment_x_m: hogging.x,
            elastic_max_moment_knm: greatest(|span| span.kept.elastic_moments.greatest) / 1e3,
            elastic_min_moment_knm: -greatest(|span| -span.kept.elastic_moments.least) / 1e3,
            max_shear_kn: peak(|station| station.shear).shear / 1e3,
            min_shear_kn: peak(|station| -station.shear).shear / 1e3,
            max_torque_knm: greatest(|span| span.kept.twist.largest_torque().torque.abs()) / 1e3,
            max_stiffness_ratio: if_carried(greatest(|span| {
                span.kept.twist.softest().stiffness_ratio()
            })),
            max_deflection_mm: if_carried(peak(|station| station.deflection).deflection * 1e3),
            total_deflection_mm: total_deflection.map(|deflection| deflection * 1e3),
            crack_width_mm: widest(|crack| crack.width),
            total_crack_width_mm: total_deflection
                .and(widest(|crack| crack.total_width.unwrap_or(crack.width))),
            reactions_kn: reactions.iter().map(|bounds| bounds.greatest / 1e3).collect(),
            min_reactions_kn: reactions.iter().map(|bounds| bounds.least / 1e3).collect(),
            moment_distribution_factor: factors.sagging,
            hogging_distribution_factor: factors.hogging,
            shear_distribution_factor: factors.shear,
            utilisation: checked.utilisation(rib),
        }
    }
}
