//! What is known of a deck under one combination.

use std::sync::Arc;

use super::arrangements::DeckArrangements;
use super::distribution::DistributionFactors;
use super::field::DeckField;
use super::gathering::{Gathered, JointForces};
use super::halving::HalvingChange;
use super::material::DeckMaterial;
use super::shares::Shares;
use super::span_response::SpanResponse;
use super::spans::RibSpan;
use super::structure::Deck;
use crate::analysis::arrangements::Placement;
use crate::analysis::beam::envelope::EnvelopePoint;
use crate::analysis::beam::{Case, Incapacity};
use crate::basics::Bounds;
use crate::beam::Station;
use crate::deck::{DeckSolver, Rib};
use crate::model::{Combination, State};
use crate::notes::HalvedResult;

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
    /// The short-term state, if loads act briefly on top.
    pub(super) brief: Option<Arc<DeckMaterial>>,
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

impl DeckCombination {
    /// It takes the arrangements that the spans have kept, and has no details yet.
    pub(super) fn new(
        gathered: &mut Gathered,
        arrangements: Arc<DeckArrangements>,
        material: Arc<DeckMaterial>,
        brief: Option<Arc<DeckMaterial>>,
    ) -> Self {
        let keepers = std::mem::take(&mut gathered.keepers).into_iter().enumerate();
        let spans =
            gathered.loading.deck.spans().iter().zip(keepers).map(|(span, (index, keeper))| {
                let limit = gathered.limit.as_ref().and_then(|limit| limit.spans[index]);
                SpanResponse::new(gathered, span, keeper, limit)
            });
        Self {
            is_carried: gathered.factor == 1.0,
            limit_factor: gathered.limit.as_ref().map(|limit| limit.factor),
            incapacity: None,
            steps: gathered.steps,
            joints: gathered.joints,
            shares: None,
            distribution: Vec::new(),
            halving: Vec::new(),
            deflection: None,
            spans: spans.collect(),
            arrangements,
            material,
            brief,
        }
    }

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
            SpanCase { index, rib: deck.model.plan.rib(span.rib), span, kept, case }
        })
    }

    /// The least and the greatest of each reaction of a member, over the arrangements.
    pub(crate) fn reactions(self, member: usize) -> Vec<Bounds> {
        let mut all = vec![Bounds::EMPTY; self.deck.model.plan.supports.len()];
        let spans = self.spans().filter(|span| span.rib == Rib::Member(member));
        for solution in spans.flat_map(|span| &span.case.response.forces.solutions) {
            for (bounds, &reaction) in all.iter_mut().zip(solution.reactions()) {
                *bounds = bounds.including(reaction);
            }
        }
        all
    }

    /// The span that reaches the strain limit first.
    pub(crate) fn limit_span(self) -> Option<SpanCase<'a>> {
        let limited =
            self.spans().filter_map(|span| Some((span, span.case.response.limits.strain?.factor)));
        limited.min_by(|(_, a), (_, b)| a.total_cmp(b)).map(|(span, _)| span)
    }

    /// Whether some rib without a check of torsion has a torque above its estimate.
    pub(crate) fn exceeds_estimate(self) -> bool {
        self.spans()
            .any(|span| !span.case.member.model.checks_shear && !span.kept.twist.is_carried())
    }

    pub(crate) fn solver(self) -> DeckSolver<'a> {
        DeckSolver::new(self.deck.grillage(), &self.response.material.laws)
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
