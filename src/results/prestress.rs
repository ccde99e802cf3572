//! The beam under its prestress alone.

use serde::Serialize;

use super::kilo;
use crate::analysis::beam::{PrestressResponse, SliceMoments};
use crate::analysis::member::Member;
use crate::basics::Position;
use crate::beam::Station;

/// The uncracked beam under its prestress alone, and the moments that it then takes.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct PrestressSummary {
    /// The greatest force of all the tendons at one place.
    pub max_force_kn: f64,
    /// The largest upward deflection.
    pub camber_mm: f64,
    /// The greatest secondary moment.
    pub max_secondary_moment_knm: f64,
    /// The least.
    pub min_secondary_moment_knm: f64,
    /// At each span end, upwards.
    pub secondary_reactions_kn: Vec<f64>,
    /// The greatest along the beam of the moments that decompress the bottom face.
    pub max_decompression_moment_knm: f64,
    /// Likewise of those that crack it.
    pub max_cracking_moment_knm: f64,
    /// The greatest design resistance in sagging, unless a section cannot carry its prestress.
    pub max_ultimate_moment_knm: Option<f64>,
    /// The greatest in hogging, negative.
    pub min_ultimate_moment_knm: Option<f64>,
}

/// The prestress at one node. Each `min_` moment is that of the top face, and each `max_` that of
/// the bottom face.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct PrestressRow {
    /// From the left end.
    pub x_m: f64,
    /// Downwards.
    pub deflection_mm: f64,
    /// The force of all the tendons.
    pub force_kn: f64,
    /// The moment of the reactions that prestress causes.
    pub secondary_moment_knm: f64,
    /// -P e.
    pub primary_moment_knm: f64,
    /// The moment that decompresses the top face.
    pub min_decompression_moment_knm: f64,
    /// The moment that decompresses the bottom face.
    pub max_decompression_moment_knm: f64,
    /// The moment that cracks the top face.
    pub min_cracking_moment_knm: f64,
    /// The moment that cracks the bottom face.
    pub max_cracking_moment_knm: f64,
    /// The design resistance in hogging.
    pub min_ultimate_moment_knm: Option<f64>,
    /// The design resistance in sagging.
    pub max_ultimate_moment_knm: Option<f64>,
}

impl PrestressSummary {
    pub(super) fn new(response: &PrestressResponse) -> Self {
        let peak = |value: fn(&Station) -> f64| value(response.alone.peak(value));
        let greatest = |value: fn(&SliceMoments) -> f64| {
            response.slices.iter().map(value).fold(f64::MIN, f64::max)
        };
        let ultimate = response.range(|slice| slice.ultimate);
        Self {
            max_force_kn: greatest(|slice| slice.force) / 1e3,
            camber_mm: peak(|station| -station.deflection) * 1e3,
            max_secondary_moment_knm: peak(|station| station.moment) / 1e3,
            min_secondary_moment_knm: -peak(|station| -station.moment) / 1e3,
            secondary_reactions_kn: kilo(response.alone.reactions()),
            max_decompression_moment_knm: greatest(|slice| slice.decompression.bottom) / 1e3,
            max_cracking_moment_knm: greatest(|slice| slice.cracking.bottom) / 1e3,
            max_ultimate_moment_knm: ultimate.map(|range| range.greatest / 1e3),
            min_ultimate_moment_knm: ultimate.map(|range| range.least / 1e3),
        }
    }
}

impl PrestressRow {
    pub(crate) fn all(member: Member, response: &PrestressResponse) -> Vec<Self> {
        let row = |station: &Station| {
            let slice = response.slices[member.slice_at(Position::right_of(station.x))];
            Self {
                x_m: station.x,
                deflection_mm: station.deflection * 1e3,
                force_kn: slice.force / 1e3,
                secondary_moment_knm: station.moment / 1e3,
                primary_moment_knm: slice.primary_moment / 1e3,
                min_decompression_moment_knm: slice.decompression.top / 1e3,
                max_decompression_moment_knm: slice.decompression.bottom / 1e3,
                min_cracking_moment_knm: slice.cracking.top / 1e3,
                max_cracking_moment_knm: slice.cracking.bottom / 1e3,
                min_ultimate_moment_knm: slice.ultimate.map(|moments| moments.top / 1e3),
                max_ultimate_moment_knm: slice.ultimate.map(|moments| moments.bottom / 1e3),
            }
        };
        let mut rows: Vec<Self> = response.alone.stations().iter().map(row).collect();
        rows.dedup_by_key(|row| row.x_m);
        rows
    }
}
