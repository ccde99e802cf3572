//! The main results of a deck under one combination.

use serde::Serialize;

use super::{CheckedDeck, DeckMemberSummary};
use crate::analysis::deck::DeckCase;
use crate::deck::{Joints, Rib};
use crate::notes::{HalvedResult, RefinedResult};
use crate::results::{CheckKind, State, Status, Text};

/// The main results of a deck under one combination. Members and cross-beams are numbered from 1.
/// Beyond the limit, the forces are those at the limit factor divided by that factor.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct DeckCombinationSummary {
    /// Whether the deck carries the loads.
    pub status: Status,
    /// The state of its materials.
    pub state: State,
    /// How many arrangements were solved.
    pub arrangements: usize,
    /// The most steps of Newton's method that one of them took.
    pub iterations: usize,
    /// The least factor on the loads at which a member or a cross-beam reaches its strain limit.
    pub limit_factor: Option<f64>,
    /// The member that does.
    pub limit_member: Option<usize>,
    /// Or the cross-beam.
    pub limit_cross_beam: Option<usize>,
    /// Where it does, from its start.
    pub limit_x_m: Option<f64>,
    /// The multiple of the factored traffic that is carried on top of the other loads, in the
    /// strength state.
    pub rating_factor: Option<f64>,
    /// The check that limits it.
    pub rating_governs: Option<CheckKind>,
    /// The member whose check that is.
    pub rating_member: Option<usize>,
    /// Or the cross-beam.
    pub rating_cross_beam: Option<usize>,
    /// The place of the traffic that limits it.
    pub rating_arrangement: Option<Text>,
    /// The member with the greatest sagging moment.
    pub governing_member: Option<usize>,
    /// Where it has that.
    pub share_x_m: Option<f64>,
    /// Each member's moment there, under the same loads, over their sum. Empty if nothing sags.
    pub shares: Vec<f64>,
    /// The same if nothing cracked.
    pub elastic_shares: Vec<f64>,
    /// The greatest moment of any member.
    pub max_moment_knm: f64,
    /// The least.
    pub min_moment_knm: f64,
    /// The greatest shear of any member.
    pub max_shear_kn: f64,
    /// The least.
    pub min_shear_kn: f64,
    /// The largest torque of any member.
    pub max_torque_knm: f64,
    /// The largest downward deflection of any member.
    pub max_deflection_mm: Option<f64>,
    /// The largest shear that passes between two members, through a key or the slab.
    pub max_key_shear_kn_per_m: f64,
    /// The largest moment across the slab, without its local bending under a load.
    pub max_slab_moment_knm_per_m: Option<f64>,
    /// The relative change of the largest moment when the cells are halved.
    pub halving_moment_change: Option<f64>,
    /// Likewise for the shear.
    pub halving_shear_change: Option<f64>,
    /// Likewise for the torque.
    pub halving_torque_change: Option<f64>,
    /// Likewise for the deflection.
    pub halving_deflection_change: Option<f64>,
    /// Likewise for the limit factor.
    pub halving_limit_factor_change: Option<f64>,
    /// The greatest relative growth of a peak of shear in any one span, on the finest grid tried.
    pub finer_grid_shear_change: Option<f64>,
    /// Likewise for the torque.
    pub finer_grid_torque_change: Option<f64>,
    /// Likewise for the utilisation of a check.
    pub finer_grid_utilisation_change: Option<f64>,
    /// From -y to +y.
    pub members: Vec<DeckMemberSummary>,
    /// In the order of x.
    pub cross_beams: Vec<DeckMemberSummary>,
}

impl DeckCombinationSummary {
    pub(crate) fn new(checked: CheckedDeck) -> Self {
        let case @ DeckCase { deck, combination, response } = checked.case;
        let plan = &deck.model.plan;
        let mut members: Vec<_> =
            plan.ribs().map(|rib| DeckMemberSummary::new(checked, rib)).collect();
        let cross_beams = members.split_off(plan.member_count);
        let greatest = |value: fn(&DeckMemberSummary) -> f64| {
            members.iter().map(value).fold(f64::MIN, f64::max)
        };
        let limit = case.limit_span();
        let rating = checked.checks.rating;
        let shares = response.shares.as_ref();
        let has_slab = plan.connection.joints == Joints::Slab;
        let finer_grid_change = |result| checked.checks.finer_grid.as_ref()?.change(result);
        Self {
            status: Status::of(response.is_carried),
            state: combination.state,
            arrangements: response.arrangement_count(),
            iterations: response.steps,
            limit_factor: response.limit_factor,
            limit_member: limit.and_then(|span| span.rib.member_number()),
            limit_cross_beam: limit.and_then(|span| span.rib.cross_beam_number()),
            limit_x_m: limit
                .and_then(|span| span.case.response.limits.strain)
                .map(|reached| reached.x),
            rating_factor: rating.map(|rating| rating.factor),
            rating_governs: rating.map(|rating| rating.governs),
            rating_member: rating.map(|rating| rating.rib).and_then(Rib::member_number),
            rating_cross_beam: rating.map(|rating| rating.rib).and_then(Rib::cross_beam_number),
            rating_arrangement: rating
                .map(|rating| Text::from(&response.placement(rating.arrangement))),
            governing_member: shares.map(|shares| shares.member + 1),
            share_x_m: shares.map(|shares| shares.x),
            shares: shares.map(|shares| shares.cracked.clone()).unwrap_or_default(),
            elastic_shares: shares.map(|shares| shares.elastic.clone()).unwrap_or_default(),
            max_moment_knm: greatest(|member| member.max_moment_knm),
            min_moment_knm: -greatest(|member| -member.min_moment_knm),
            max_shear_kn: greatest(|member| member.max_shear_kn),
            min_shear_kn: -greatest(|member| -member.min_shear_kn),
            max_torque_knm: greatest(|member| member.max_torque_knm),
            max_deflection_mm: members
                .iter()
                .filter_map(|member| member.max_deflection_mm)
                .reduce(f64::max),
            max_key_shear_kn_per_m: response.joints.shear / 1e3,
            max_slab_moment_knm_per_m: has_slab.then_some(response.joints.moment / 1e3),
            halving_moment_change: response.halving_change(HalvedResult::Moment),
            halving_shear_change: response.halving_change(HalvedResult::Shear),
            halving_torque_change: response.halving_change(HalvedResult::Torque),
            halving_deflection_change: response.halving_change(HalvedResult::Deflection),
            halving_limit_factor_change: response.halving_change(HalvedResult::LimitFactor),
            finer_grid_shear_change: finer_grid_change(RefinedResult::Shear),
            finer_grid_torque_change: finer_grid_change(RefinedResult::Torque),
            finer_grid_utilisation_change: finer_grid_change(RefinedResult::Utilisation),
            members,
            cross_beams,
        }
    }
}
