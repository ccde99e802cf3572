//! What the tendons do to the beam by themselves, and the moments that each slice then takes.

use super::curves::Beams;
use crate::analysis::AnalysisError;
use crate::analysis::member::Member;
use crate::basics::{Bounds, Position};
use crate::beam::{Beam, BeamError, Loaded, Settings, Solution, Zone};
use crate::model::State;
use crate::section::{ByFace, Curve, Governs};

/// The prestress in one slice, and the signed moments at which each face reaches a state.
#[derive(Debug, Clone, Copy)]
pub(crate) struct SliceMoments {
    pub force: f64,
    /// -P e, about the centroid of the gross concrete.
    pub primary_moment: f64,
    pub decompression: ByFace<f64>,
    pub cracking: ByFace<f64>,
    /// In the strength state; `None` if some slice cannot carry its prestress in that state.
    pub ultimate: Option<ByFace<f64>>,
    /// Whether each face fails as it cracks, in service.
    pub is_brittle: ByFace<bool>,
    /// Whether some pretensioned tendon is still taking up its force.
    pub is_in_anchorage: bool,
}

/// The beam under its prestress alone.
#[derive(Debug, Clone)]
pub(crate) struct PrestressResponse {
    /// For each slice of the beam.
    pub slices: Vec<SliceMoments>,
    /// The uncracked beam under prestress alone: its moments are the secondary ones. With a
    /// history, it is the beam at the end with every load taken off.
    pub alone: Solution,
    /// The secondary moments of the tendons' prestrains, if the beam has any and they scatter.
    of_prestrain: Option<Solution>,
}

/// Where a combination comes nearest to stretching a prestressed face.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Decompression {
    /// In N m; negative if the face is stretched.
    pub margin: f64,
    pub x: f64,
}

/// `None` without tendons, or if a section cannot carry them.
pub(crate) fn prestress_alone(beams: &Beams) -> Result<Option<PrestressResponse>, AnalysisError> {
    let member = beams.member;
    if member.model.tendons.is_empty() {
        return Ok(None);
    }
    let Ok(service) = beams.get(State::Service, false)? else { return Ok(None) };
    let strength = beams.get(State::Strength, false)?.ok();
    let moments = |slice: usize| {
        let plain = &member.sections[member.slices[slice].section].reinforced()?.service;
        let strands = member.strands(slice, State::Service);
        let curve = &service.zones[slice].curve;
        let section = member.service_section(slice)?;
        let decompression = ByFace::from_fn(|bending| {
            let never = if strands.is_empty() { 0.0 } else { curve.limit_moments[bending] };
            section.decompression_moment(bending).unwrap_or(never)
        });
        Some(SliceMoments {
            force: strands.iter().map(|strand| strand.force).sum(),
            primary_moment: strands
                .iter()
                .map(|strand| strand.force * (plain.profile.bottom + strand.height))
                .sum(),
            decompression,
            cracking: ByFace::from_fn(|bending| {
                let moment = curve.cracking_moments[bending];
                if moment.is_finite() { moment } else { decompression[bending] }
            }),
            ultimate: strength.map(|beam| beam.zones[slice].curve.limit_moments),
            is_brittle: ByFace::from_fn(|bending| curve.governs(bending) == Governs::Cracking),
            is_in_anchorage: member.tendons_in(slice).is_some_and(|place| place.is_in_anchorage()),
        })
    };
    let alone = Loaded::new(service, &[]).and_then(|loaded| loaded.elastic_solution());
    let failed = |source| AnalysisError::Beam { name: "prestress".into(), source };
    Ok(Some(PrestressResponse {
        slices: (0..member.slices.len()).filter_map(moments).collect(),
        alone: alone.map_err(failed)?,
        of_prestrain: of_prestrain(member).transpose().map_err(failed)?,
    }))
}

/// The elastic beam under the curvatures that the prestrains of its tendons cause.
fn of_prestrain(member: Member) -> Option<Result<Solution, BeamError>> {
    let layout = &member.model.layout;
    member
        .model
        .prestressing
        .as_ref()
        .filter(|given| given.scatter > 0.0 && layout.is_indeterminate())?;
    let zone = |slice: usize| {
        let place = member.tendons_in(slice)?;
        let section = place.in_service();
        let with = section.elastic();
        let without = place.scattered(section, |_| 0.0).elastic();
        let curvature = with.plane(0.0).curvature - without.plane(0.0).curvature;
        Some(Zone {
            end: member.slices[slice].over.to,
            curve: Curve::elastic(with.stiffness()).bent_by(curvature),
        })
    };
    let zones = (0..member.slices.len()).map(zone).collect::<Option<_>>()?;
    Some(Beam { layout: layout.clone(), zones, settings: Settings::default() }.solve(&[]))
}

impl PrestressResponse {
    /// What a prestress of `factor` times the mean adds to the secondary moment, in N m.
    pub(crate) fn added_secondary_moment(&self, at: Position, factor: f64) -> f64 {
        self.of_prestrain.as_ref().map_or(0.0, |solution| (factor - 1.0) * solution.at(at).moment)
    }

    /// The most hogging and the most sagging of one kind of moment along the beam.
    pub(crate) fn range(
        &self,
        moments: fn(&SliceMoments) -> Option<ByFace<f64>>,
    ) -> Option<Bounds> {
        self.slices.iter().try_fold(Bounds::EMPTY, |range, slice| {
            let ByFace { top, bottom } = moments(slice)?;
            Some(Bounds::new(range.least.min(top), range.greatest.max(bottom)))
        })
    }

    /// The least distance of any moment from decompression, where there are tendons and they are anchored.
    pub(super) fn margin(&self, member: Member, solutions: &[Solution]) -> Option<Decompression> {
        let stations = solutions.iter().flat_map(Solution::stations);
        let margins = stations.filter_map(|station| {
            let slice = self.slices[member.slice_at(Position::right_of(station.x))];
            let Bounds { least, greatest } = slice.decompression.bounds();
            let margin = (station.moment - least).min(greatest - station.moment);
            (slice.force > 0.0 && !slice.is_in_anchorage)
                .then_some(Decompression { margin, x: station.x })
        });
        margins.min_by(|a, b| a.margin.total_cmp(&b.margin))
    }
}
