//! One span of a rib under one combination, in the form of a beam's response.

use super::gathering::Gathered;
use super::keeper::Keeper;
use super::limit::SpanLimit;
use super::span_forces::SpanForces;
use super::spans::{RibEffect, RibSpan};
use crate::analysis::arrangements::Arrangement;
use crate::analysis::beam::elastic::{self, ElasticPeak};
use crate::analysis::beam::envelope::{self, Extreme};
use crate::analysis::beam::{BeamResponse, CombinationResponse, SolvedBeam};
use crate::analysis::twist::TwistResponse;
use crate::basics::{Bounds, Extent};
use crate::beam::Station;
use crate::model::State;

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
pub(crate) struct PeakStation {
    pub station: Station,
    pub arrangement: usize,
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
                focus: Extent::EVERYWHERE,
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
    pub(crate) fn peak(&self, span: &RibSpan, value: impl Fn(&Station) -> f64) -> PeakStation {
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

    /// The largest magnitude of an effect, with its arrangement among those of the deck.
    pub(super) fn largest(&self, span: &RibSpan, kind: RibEffect) -> Extreme {
        let of_stations = |effect: fn(&Station) -> f64| {
            let peak = self.peak(span, |station| effect(station).abs());
            Extreme { value: effect(&peak.station).abs(), arrangement: peak.arrangement }
        };
        let largest = match kind {
            RibEffect::Moment => of_stations(|station| station.moment),
            RibEffect::Shear => of_stations(|station| station.shear),
            RibEffect::Deflection => of_stations(|station| station.deflection),
            RibEffect::Torque => {
                let peak = self.twist.peak(|station| station.torque.abs());
                Extreme { value: peak.station.torque.abs(), arrangement: peak.arrangement }
            }
        };
        Extreme { arrangement: self.sources[largest.arrangement], ..largest }
    }
}
