//! What is known of a deck under one combination.

use std::sync::Arc;

use super::arrangements::{Acting, DeckArrangements};
use super::distribution::DistributionFactors;
use super::field::DeckField;
use super::gathering::{Gathered, JointForces};
use super::halving::HalvingChange;
use super::keeper::Keeper;
use super::limit::SpanLimit;
use super::material::DeckMaterial;
use super::shares::Shares;
use super::span_forces::{LoadedDeck, SpanForces};
use super::spans::RibSpan;
use super::structure::Deck;
use crate::analysis::arrangements::{Arrangement, Placement};
use crate::analysis::beam::elastic::{self, ElasticPeak};
use crate::analysis::beam::envelope::{self, EnvelopePoint};
use crate::analysis::beam::{BeamResponse, Case, CombinationResponse, Incapacity, SolvedBeam};
use crate::analysis::twist::TwistResponse;
use crate::basics::Bounds;
use crate::beam::Station;
use crate::deck::{DeckError, DeckSolver, DeckState, Rib};
use crate::model::{Combination, State};
use crate::notes::HalvedResult;

/// One span of a rib under one combination.
#[derive(Debug, Clone)]
pub(crate) struct SpanResponse {
    pub response: CombinationResponse,
    pub twist: TwistResponse,
    /// For each of its arrangements: the index among those of the deck.
    pub sources: Vec<usize>,
    /// The extremes that an uncracked deck would have.
    pub elastic_moments: Bounds,
}

/// A station under one of the arrangements of its span.
#[derive(Clone, Copy)]
pub(super) struct PeakStation {
    pub station: Station,
    pub arrangement: usize,
}

/// The deflection of a deck, under the arrangement that gives the largest.
#[derive(Debug, Clone)]
pub(crate) struct ShownDeflection {
    pub field: DeckField,
    pub placement: Placement,
}

/// A deck under one combination.
#[derive(Debug, Clone)]
pub(crate) struct DeckCombination {
    pub is_carried: bool,
    /// Why some section carries nothing, if one does not.
    pub incapacity: Option<Incapacity>,
    pub limit_factor: Option<f64>,
    /// The most steps of Newton's method that an arrangement took.
    pub steps: usize,
    pub joints: JointForces,
    pub shares: Option<Shares>,
    /// For each member, if the combination has traffic and is carried.
    pub distribution: Vec<DistributionFactors>,
    pub halving: Vec<HalvingChange>,
    pub deflection: Option<ShownDeflection>,
    /// For each span of each rib.
    pub spans: Vec<SpanResponse>,
    pub(super) arrangements: Arc<DeckArrangements>,
    pub(super) material: Arc<DeckMaterial>,
}

/// A deck under one of its combinations.
#[derive(Clone, Copy)]
pub(crate) struct DeckCase<'a> {
    pub deck: Deck<'a>,
    pub combination: &'a Combination,
    pub response: &'a DeckCombination,
}

/// One span of one of its ribs.
#[derive(Clone, Copy)]
pub(crate) struct SpanCase<'a> {
    /// Among the spans of all the ribs.
    pub index: usize,
    pub rib: Rib,
    pub span: &'a RibSpan,
    pub kept: &'a SpanResponse,
    pub case: Case<'a>,
}

/// A deck under one arrangement, with a factor on its traffic.
pub(crate) struct RatedDeck {
    loaded: LoadedDeck,
    /// The greatest share that a moment is of its limit.
    pub usage: f64,
}

impl SpanResponse {
    pub(super) fn new(
        gathered: &Gathered,
        span: &RibSpan,
        keeper: Keeper,
        limit: Option<SpanLimit>,
    ) -> Self {
        let loading = gathered.loading;
        let mut response = CombinationResponse::unsolved(Vec::new());
        let mut twists = Vec::new();
        let mut sources = Vec::new();
        let mut short_term = Vec::new();
        let mut peaks = Vec::new();
        for (arrangement, (source, outcome)) in keeper.kept.into_iter().enumerate() {
            let SpanForces { solution, twist: stations, elastic_peaks, loads, fixed_count } =
                outcome.forces;
            let placement = loading.arrangements.placement(source);
            response.arrangements.push(Arrangement {
                placement,
                loads,
                short_term: Vec::new(),
                fixed_count,
            });
            response.forces.solutions.push(solution);
            twists.push(stations);
            short_term.extend(outcome.short_term);
            let of_this = elastic_peaks.into_iter().map(|peak| ElasticPeak { arrangement, ..peak });
            elastic::keep_greater(&mut peaks, of_this.collect());
            sources.push(source);
        }
        let twist = TwistResponse::new(twists);
        let summit = |value: fn(&Station) -> f64| {
            let stations =
                response.forces.solutions.iter().flat_map(|solution| solution.across(span.over));
            stations.max_by(|a, b| value(a).total_cmp(&value(b))).map_or(0.0, |station| station.x)
        };
        let summits = [
            summit(|station| station.moment),
            summit(|station| -station.moment),
            summit(|station| station.shear.abs()),
            twist.largest_torque().x,
        ];
        response.forces.envelope =
            envelope::points(&span.positions(&summits), &response.forces.solutions, &short_term);
        if gathered.factor == 1.0 {
            response.state =
                BeamResponse::Solved(SolvedBeam { short_term, ..SolvedBeam::default() });
        }
        if let Some(limit) = limit {
            response.limits.strain = Some(limit.reached);
            response.governing = sources.partition_point(|&source| source < limit.arrangement);
        }
        response.beam = Some(loading.material.beams[span.rib].clone());
        response.laws = loading.material.section_laws[span.rib].clone();
        let elastic_moments =
            Bounds::of(peaks.iter().map(|peak| peak.bending.sign() * peak.moment));
        if loading.arrangements.combination.state == State::Strength {
            response.forces.elastic_peaks = peaks;
        }
        Self { response, twist, sources, elastic_moments }
    }

    /// The first station of a span at which a value is greatest.
    pub(super) fn peak(&self, span: &RibSpan, value: impl Fn(&Station) -> f64) -> PeakStation {
        let mut peak: Option<PeakStation> = None;
        for (arrangement, solution) in self.response.forces.solutions.iter().enumerate() {
            for station in solution.across(span.over) {
                let found = value(&station);
                if peak.is_none_or(|kept| found - 1e-9 * found.abs() > value(&kept.station)) {
                    peak = Some(PeakStation { station, arrangement });
                }
            }
        }
        peak.expect("a span keeps the first arrangement")
    }
}

impl DeckCombination {
    pub(crate) fn arrangement_count(&self) -> usize {
        self.arrangements.count()
    }

    pub(crate) fn placement(&self, arrangement: usize) -> Placement {
        self.arrangements.placement(arrangement)
    }

    /// Whether an arrangement is the worst for some moment.
    pub(crate) fn bends(&self, arrangement: usize) -> bool {
        self.arrangements.bends(arrangement)
    }

    pub(crate) fn halving_change(&self, result: HalvedResult) -> Option<f64> {
        self.halving.iter().find(|found| found.result == result).map(|found| found.change)
    }
}

impl<'a> DeckCase<'a> {
    /// Each span of each member, and then each cross-beam.
    pub(crate) fn spans(self) -> impl Iterator<Item = SpanCase<'a>> + Clone {
        let Self { deck, combination, response } = self;
        deck.spans().iter().zip(&response.spans).enumerate().map(move |(index, (span, kept))| {
            let case = Case {
                member: deck.member(span.rib),
                prestress: None,
                combination,
                response: &kept.response,
                twist: (combination.state != State::LongTerm).then_some(&kept.twist),
            };
            SpanCase { index, rib: deck.rib(span.rib), span, kept, case }
        })
    }

    /// One of each reaction of a member over the arrangements, such as the greatest.
    pub(crate) fn reactions(self, member: usize, pick: fn(f64, f64) -> f64) -> Vec<f64> {
        let spans = self.spans().filter(|span| span.rib == Rib::Member(member));
        let each = spans.map(|span| span.case.response.forces.reactions(pick));
        let picked =
            each.reduce(|kept, next| kept.into_iter().zip(next).map(|(a, b)| pick(a, b)).collect());
        picked.unwrap_or_default()
    }

    /// The span that reaches the strain limit first.
    pub(crate) fn limit_span(self) -> Option<SpanCase<'a>> {
        let limited =
            self.spans().filter_map(|span| Some((span, span.case.response.limits.strain?.factor)));
        limited.min_by(|(_, a), (_, b)| a.total_cmp(b)).map(|(span, _)| span)
    }

    pub(crate) fn solver(self) -> DeckSolver<'a> {
        DeckSolver::new(self.deck.grillage(), &self.response.material.laws)
    }

    /// Solves an arrangement with a `factor` on its traffic. The state may be past the limit.
    pub(crate) fn rated(
        self,
        solver: &mut DeckSolver,
        arrangement: usize,
        factor: f64,
    ) -> Result<RatedDeck, DeckError> {
        let Self { deck, response, .. } = self;
        let fixed = response.arrangements.fixed(Acting::Sustained).clone();
        let variable =
            response.arrangements.variable(deck, arrangement, Acting::Sustained).scaled(factor);
        let loads = fixed.combined(1.0, &variable, 1.0);
        let cracked = solver.solve(loads.clone())?;
        let usage = cracked.greatest_usage(deck.grillage(), &response.material.laws);
        let elastic = deck.structure.elastic.solve(deck.grillage(), loads);
        Ok(RatedDeck {
            loaded: LoadedDeck { fixed, variable, cracked, factor: 1.0, elastic },
            usage,
        })
    }
}

impl RatedDeck {
    pub(crate) fn state(&self) -> &DeckState {
        &self.loaded.cracked
    }

    pub(crate) fn forces(&self, case: DeckCase, span: &RibSpan) -> SpanForces {
        self.loaded.span(case.deck, span, &case.response.material.laws)
    }

    /// The rib whose moment is the greatest share of its limit.
    pub(crate) fn most_used(&self, case: DeckCase) -> Rib {
        let grillage = case.deck.grillage();
        let usage = |rib: usize| {
            self.state().usage_of(
                grillage,
                &case.response.material.laws,
                grillage.ribs[rib].cells.clone(),
            )
        };
        let first = (0..grillage.ribs.len()).find(|&rib| usage(rib) >= self.usage * (1.0 - 1e-6));
        case.deck.rib(first.unwrap_or(0))
    }
}

impl<'a> SpanCase<'a> {
    /// The points of its envelope for which the loads were placed, each after its index.
    pub(crate) fn stations(self) -> impl Iterator<Item = (usize, &'a EnvelopePoint)> {
        let envelope = self.kept.response.forces.envelope.iter().enumerate();
        envelope.filter(move |(_, point)| {
            self.span.stations().any(|station| station.end.at == point.at)
        })
    }

    pub(crate) fn peak(self, value: impl Fn(&Station) -> f64) -> Station {
        self.kept.peak(self.span, value).station
    }
}
