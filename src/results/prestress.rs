//! The beam under its prestress alone.

use serde::Serialize;

use super::life::{self, PrestressSpanSummary, TendonSummary};
use super::{Analysis, kilo};
use crate::analysis::beam::{PrestressResponse, SliceMoments};
use crate::analysis::life::{Losses, TendonLife};
use crate::analysis::member::Member;
use crate::basics::Position;
use crate::beam::Station;

/// The uncracked beam under its prestress alone, and the moments that it then takes.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct PrestressSummary {
    /// The greatest force of all the tendons at one place.
    pub max_force_kn: f64,
    /// The largest upward deflection; with a history, at any of its three ages.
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
    /// The least stress of the concrete just after transfer, if the beam has a history.
    pub min_transfer_stress_mpa: Option<f64>,
    /// The greatest.
    pub max_transfer_stress_mpa: Option<f64>,
    /// Each tendon that has a jacking stress.
    pub tendons: Vec<TendonSummary>,
    /// The history at the middle of each span.
    pub spans: Vec<PrestressSpanSummary>,
}

/// The prestress at one node. Each `min_` moment is that of the top face, and each `max_` that of
/// the bottom face. Losses, stresses and ages need a history, and are as in [`PrestressSpanSummary`].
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
    /// The loss to friction.
    pub friction_loss_mpa: Option<f64>,
    /// To the draw-in.
    pub draw_in_loss_mpa: Option<f64>,
    /// On the bed.
    pub bed_loss_mpa: Option<f64>,
    /// To elastic shortening.
    pub elastic_loss_mpa: Option<f64>,
    /// To creep, shrinkage and relaxation.
    pub time_loss_mpa: Option<f64>,
    /// The force just after transfer.
    pub transfer_force_kn: Option<f64>,
    /// The force at the end.
    pub final_force_kn: Option<f64>,
    /// At the soffit, just after transfer.
    pub transfer_bottom_stress_mpa: Option<f64>,
    /// At the top of the precast part then.
    pub transfer_top_stress_mpa: Option<f64>,
    /// At the soffit, at the end and under the sustained loads.
    pub final_bottom_stress_mpa: Option<f64>,
    /// At the top of the precast part then.
    pub final_top_stress_mpa: Option<f64>,
    /// At the soffit of any topping then.
    pub final_topping_bottom_stress_mpa: Option<f64>,
    /// At its top.
    pub final_topping_top_stress_mpa: Option<f64>,
    /// Downwards, just after transfer.
    pub transfer_deflection_mm: Option<f64>,
    /// Just before the other sustained loads arrive.
    pub loading_deflection_mm: Option<f64>,
    /// At the end.
    pub final_deflection_mm: Option<f64>,
    /// The secondary moment just after transfer.
    pub transfer_secondary_moment_knm: Option<f64>,
}

impl PrestressSummary {
    /// `None` without tendons, or if a section cannot carry them.
    pub(crate) fn of(analysis: &Analysis) -> Option<Self> {
        let response = analysis.responses.prestress.as_ref()?;
        let alone = Self::alone(response);
        let Some((beam, history)) = analysis.responses.member(&analysis.model)?.ageing() else {
            return Some(alone);
        };
        let stresses = life::transfer_stresses(beam, history);
        Some(Self {
            camber_mm: history.camber() * 1e3,
            min_transfer_stress_mpa: Some(stresses.least / 1e6),
            max_transfer_stress_mpa: Some(stresses.greatest / 1e6),
            tendons: TendonSummary::all(beam, history),
            spans: PrestressSpanSummary::all(beam, history),
            ..alone
        })
    }

    fn alone(response: &PrestressResponse) -> Self {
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
            min_transfer_stress_mpa: None,
            max_transfer_stress_mpa: None,
            tendons: Vec::new(),
            spans: Vec::new(),
        }
    }
}

impl PrestressRow {
    pub(crate) fn all(member: Member, response: &PrestressResponse) -> Vec<Self> {
        let row = |station: &Station| {
            let at = member.model.layout.inside(Position::right_of(station.x));
            let slice = response.slices[member.slice_at(at)];
            let aged = member.ageing().map(|(beam, life)| (beam, life.at(beam, at)));
            let losses = aged.as_ref().and_then(|(_, place)| place.mean_losses());
            let loss = |pick: fn(Losses) -> f64| losses.map(|losses| pick(losses) / 1e6);
            let force = |stress: fn(&TendonLife) -> f64| {
                aged.as_ref().map(|(_, place)| place.force(stress) / 1e3)
            };
            let at_transfer = aged.as_ref().map(|(beam, place)| place.transfer_stresses(*beam));
            let at_end = aged.as_ref().map(|(beam, place)| place.stresses(*beam));
            let in_topping = aged.as_ref().and_then(|(beam, place)| place.topping_stresses(*beam));
            let deflections = member.life.map(|life| life.deflections(at));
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
                friction_loss_mpa: loss(|losses| losses.friction),
                draw_in_loss_mpa: loss(|losses| losses.draw_in),
                bed_loss_mpa: loss(|losses| losses.bed),
                elastic_loss_mpa: loss(|losses| losses.elastic),
                time_loss_mpa: loss(|losses| losses.time),
                transfer_force_kn: force(TendonLife::transfer_stress),
                final_force_kn: force(TendonLife::final_stress),
                transfer_bottom_stress_mpa: at_transfer.map(|faces| faces.bottom / 1e6),
                transfer_top_stress_mpa: at_transfer.map(|faces| faces.top / 1e6),
                final_bottom_stress_mpa: at_end.map(|faces| faces.bottom / 1e6),
                final_top_stress_mpa: at_end.map(|faces| faces.top / 1e6),
                final_topping_bottom_stress_mpa: in_topping.map(|faces| faces.bottom / 1e6),
                final_topping_top_stress_mpa: in_topping.map(|faces| faces.top / 1e6),
                transfer_deflection_mm: deflections.map(|ages| ages.at_transfer * 1e3),
                loading_deflection_mm: deflections
                    .and_then(|ages| Some(ages.before_loading? * 1e3)),
                final_deflection_mm: deflections.map(|ages| ages.at_end * 1e3),
                transfer_secondary_moment_knm: member
                    .life
                    .map(|life| life.secondary_moment_at_transfer(at) / 1e3),
            }
        };
        let mut rows: Vec<Self> = response.alone.stations().iter().map(row).collect();
        rows.dedup_by_key(|row| row.x_m);
        rows
    }
}
