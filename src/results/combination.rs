//! The main results of the beam under one combination.

use serde::Serialize;

use super::{
    CheckKind, CheckedCase, Governs, RedistributionSummary, ShearSpanSummary, State, Status, Text,
    TwistSummary, kilo,
};
use crate::analysis::beam::{Case, ServiceStresses};
use crate::section::Bending;

/// The main results of the beam under one combination. With several arrangements, values are the
/// extremes over all of them and factors the least. Beyond the limit there are no deflections
/// or crack widths, and the forces are those at the limit factor divided by that factor.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct CombinationSummary {
    /// Whether the beam carries the loads.
    pub status: Status,
    /// The state of its materials.
    pub state: State,
    /// The largest downward deflection.
    pub max_deflection_mm: Option<f64>,
    /// Where that is.
    pub max_deflection_x_m: Option<f64>,
    /// The largest upward deflection, negative.
    pub min_deflection_mm: Option<f64>,
    /// The largest sagging moment.
    pub max_moment_knm: f64,
    /// Where that is.
    pub max_moment_x_m: f64,
    /// The largest hogging moment, negative.
    pub min_moment_knm: f64,
    /// Where that is.
    pub min_moment_x_m: f64,
    /// The greatest shear.
    pub max_shear_kn: f64,
    /// The least shear.
    pub min_shear_kn: f64,
    /// The largest downward deflection with the short-term loads on top.
    pub total_deflection_mm: Option<f64>,
    /// The widest crack.
    pub crack_width_mm: Option<f64>,
    /// The widest crack with the short-term loads on top.
    pub total_crack_width_mm: Option<f64>,
    /// How many arrangements were solved.
    pub arrangements: usize,
    /// The one nearest to its limit, if there are several.
    pub governing_arrangement: Option<Text>,
    /// The greatest upward reaction at each span end.
    pub reactions_kn: Vec<f64>,
    /// The least.
    pub min_reactions_kn: Vec<f64>,
    /// The clockwise couple of each support on the beam, in the governing arrangement.
    pub reaction_moments_knm: Vec<f64>,
    /// The factor on forces and couples that reaches the strain limit.
    pub limit_factor: Option<f64>,
    /// Where it does.
    pub limit_x_m: Option<f64>,
    /// What ends the section's table there.
    pub limit_governs: Option<Governs>,
    /// The sign of bending there.
    pub limit_bending: Option<Bending>,
    /// The name of the section there.
    pub limit_section: Option<String>,
    /// The factor that reaches the deflection limit, unless the strain limit comes first.
    pub deflection_factor: Option<f64>,
    /// Where it does.
    pub deflection_factor_x_m: Option<f64>,
    /// The factor at which bars first yield, unless the strain limit comes first.
    pub yield_factor: Option<f64>,
    /// Where they do.
    pub yield_x_m: Option<f64>,
    /// The multiple of the factored traffic that is carried on top of the other loads, in the
    /// strength state.
    pub rating_factor: Option<f64>,
    /// The check that limits it.
    pub rating_governs: Option<CheckKind>,
    /// The place of the traffic that limits it.
    pub rating_arrangement: Option<Text>,
    /// The least distance of a moment from decompression; negative if a face is stretched.
    pub decompression_margin_knm: Option<f64>,
    /// Where that is.
    pub decompression_x_m: Option<f64>,
    /// Torsion along the beam.
    pub torsion: Option<TwistSummary>,
    /// The factor at which rigid-plastic sections would form a mechanism.
    pub collapse_factor: Option<f64>,
    /// The likely crack of each shear span.
    pub inclined_cracks: Option<Vec<ShearSpanSummary>>,
    /// How many of those have formed.
    pub inclined_cracks_formed: Option<usize>,
    /// The cells of the grid.
    pub cells: Option<usize>,
    /// The relative change of the largest deflection when the cells are halved.
    pub halving_deflection_change: Option<f64>,
    /// Likewise for the limit factor.
    pub halving_limit_factor_change: Option<f64>,
    /// Beyond the limit: the multiple of the loads that passes every check of strength.
    pub carried_factor: Option<f64>,
    /// The peaks of the elastic moments of an indeterminate beam, in the strength state.
    pub redistribution: Vec<RedistributionSummary>,
    /// With tendons, in service: the least stress of the precast concrete, under the worse prestress.
    pub min_concrete_stress_mpa: Option<f64>,
    /// The greatest, as if it were uncracked.
    pub max_concrete_stress_mpa: Option<f64>,
    /// The greatest of those within the depth of decompression around a fully bonded tendon.
    pub decompression_stress_mpa: Option<f64>,
    /// The greatest stress of a tendon, under the mean prestress.
    pub max_tendon_stress_mpa: Option<f64>,
}

impl CombinationSummary {
    pub(super) fn new(checked: CheckedCase) -> Self {
        let CheckedCase { case: Case { member, combination, response, twist, .. }, checks } =
            checked;
        let solved = response.solved();
        let forces = &response.forces;
        let governing = &forces.solutions[response.governing];
        let peaks = forces.extremes();
        let limits = &response.limits;
        let total_deflection = solved.and(forces.total_deflection());
        let cracks = checks.cracks.as_ref();
        let decompression = solved.and_then(|solved| solved.decompression);
        let shear_spans = solved.and_then(|solved| solved.shear_spans.as_ref());
        let stress = |pick: fn(&ServiceStresses) -> Option<f64>| {
            let stresses =
                response.stresses.as_ref().filter(|stresses| !stresses.points.is_empty());
            stresses.and_then(pick).filter(|stress| stress.is_finite()).map(|stress| stress / 1e6)
        };
        Self {
            status: Status::of(solved.is_some()),
            state: combination.state,
            max_deflection_mm: solved.map(|_| peaks.lowest.deflection * 1e3),
            max_deflection_x_m: solved.map(|_| peaks.lowest.x),
            min_deflection_mm: solved.map(|_| peaks.highest.deflection * 1e3),
            max_moment_knm: peaks.sagging.moment / 1e3,
            max_moment_x_m: peaks.sagging.x,
            min_moment_knm: peaks.hogging.moment / 1e3,
            min_moment_x_m: peaks.hogging.x,
            max_shear_kn: peaks.greatest_shear.shear / 1e3,
            min_shear_kn: peaks.least_shear.shear / 1e3,
            total_deflection_mm: total_deflection.map(|deflection| deflection * 1e3),
            crack_width_mm: cracks
                .and_then(|cracks| cracks.widest(|crack| crack.width))
                .map(|width| width * 1e3),
            total_crack_width_mm: total_deflection
                .and(cracks)
                .and_then(|cracks| cracks.widest(|crack| crack.total_width.unwrap_or(crack.width)))
                .map(|width| width * 1e3),
            arrangements: response.arrangements.len(),
            governing_arrangement: response.placement(response.governing).map(Text::from),
            reactions_kn: kilo(&forces.reactions(f64::max)),
            min_reactions_kn: kilo(&forces.reactions(f64::min)),
            reaction_moments_knm: kilo(&governing.support_moments),
            limit_factor: response.limit_factor(),
            limit_x_m: limits.strain.map(|reached| reached.x),
            limit_governs: limits.strain.map(|reached| reached.governs),
            limit_bending: limits.strain.map(|reached| reached.bending),
            limit_section: limits.strain.map(|reached| {
                member.sections[member.model.section_at(response.position_of(reached))].name.clone()
            }),
            deflection_factor: limits.deflection.map(|reached| reached.factor),
            deflection_factor_x_m: limits.deflection.map(|reached| reached.x),
            yield_factor: limits.first_yield.map(|reached| reached.factor),
            yield_x_m: limits.first_yield.map(|reached| reached.x),
            rating_factor: checks.rating.map(|rating| rating.factor),
            rating_governs: checks.rating.map(|rating| rating.governs),
            rating_arrangement: checks
                .rating
                .map(|rating| Text::from(&response.arrangements[rating.arrangement].placement)),
            decompression_margin_knm: decompression.map(|nearest| nearest.margin / 1e3),
            decompression_x_m: decompression.map(|nearest| nearest.x),
            torsion: twist.map(TwistSummary::new),
            collapse_factor: response.plot_data.as_ref().and_then(|data| data.collapse_factor),
            inclined_cracks: shear_spans
                .map(|spans| spans.iter().map(ShearSpanSummary::new).collect()),
            inclined_cracks_formed: shear_spans
                .map(|spans| spans.iter().filter(|span| span.has_formed()).count()),
            cells: solved.map(|_| governing.cells),
            halving_deflection_change: response.halving.and_then(|halving| halving.deflection),
            halving_limit_factor_change: response.halving.and_then(|halving| halving.limit_factor),
            carried_factor: checks.carried_factor(response),
            redistribution: checks.redistribution.iter().map(RedistributionSummary::new).collect(),
            min_concrete_stress_mpa: stress(|stresses| Some(stresses.concrete.least)),
            max_concrete_stress_mpa: stress(|stresses| Some(stresses.concrete.greatest)),
            decompression_stress_mpa: stress(|stresses| Some(stresses.near_tendons?.stress)),
            max_tendon_stress_mpa: stress(ServiceStresses::greatest_in_tendons),
        }
    }
}
