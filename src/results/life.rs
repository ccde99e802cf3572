//! The history of a prestressed beam: each tendon, and the middle of each span.

use serde::Serialize;

use crate::analysis::life::{AgeingBeam, Life, TendonLife};
use crate::basics::{Bounds, Extent, Position};
use crate::model::Stressing;
use crate::section::ByFace;

/// One tendon, or one row of them.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct TendonSummary {
    /// Its greatest stress just after transfer, where it is fully bonded.
    pub max_transfer_stress_mpa: Option<f64>,
    /// Before the draw-in: at both ends together, or over the whole bed.
    pub elongation_mm: Option<f64>,
    /// Post-tensioned: how far the draw-in reaches from a jack.
    pub draw_in_length_m: Option<f64>,
    /// Pretensioned: lpt or lp.
    pub transmission_length_mm: Option<f64>,
}

/// The middle of a span. Losses are the means of the tendons there, weighted by their areas, and
/// `None` if there are none.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct PrestressSpanSummary {
    /// From the left end of the beam.
    pub x_m: f64,
    /// The loss to friction in the ducts.
    pub friction_loss_mpa: Option<f64>,
    /// To the draw-in of the wedges.
    pub draw_in_loss_mpa: Option<f64>,
    /// To relaxation, heat and the form, before release.
    pub bed_loss_mpa: Option<f64>,
    /// To elastic shortening, as far as the code counts that as a loss.
    pub elastic_loss_mpa: Option<f64>,
    /// To creep, shrinkage and relaxation after transfer.
    pub time_loss_mpa: Option<f64>,
    /// The jacking force less the first four: Pm0 or P(1).
    pub transfer_force_kn: f64,
    /// Less all five: Pm∞ or P(2).
    pub final_force_kn: f64,
    /// At the soffit and the top of the precast part, just after transfer.
    pub transfer_stresses_mpa: Vec<f64>,
    /// The same at the end, under the sustained loads, and then those of any topping.
    pub final_stresses_mpa: Vec<f64>,
    /// Downwards, just after transfer.
    pub transfer_deflection_mm: f64,
    /// Just before the other sustained loads arrive, if the code knows that age.
    pub loading_deflection_mm: Option<f64>,
    /// At the end, uncracked and under the sustained loads.
    pub final_deflection_mm: f64,
}

/// Of the concrete along the whole beam, in Pa.
pub(crate) fn transfer_stresses(beam: AgeingBeam, life: &Life) -> Bounds {
    let faces = life.stations.iter().map(|station| station.transfer_stresses(beam));
    Bounds::of(faces.flat_map(|faces| [faces.bottom, faces.top]))
}

impl TendonSummary {
    pub(crate) fn all(beam: AgeingBeam, life: &Life) -> Vec<Self> {
        let summary = |index: usize| {
            let (elongation, draw_in_length_m) = match &beam.model.tendons[index].stressing {
                Stressing::Duct(pulled) => {
                    (Some(pulled.elongation()), Some(pulled.draw_in_length()))
                }
                Stressing::Bed(bed) => (bed.elongation, None),
                Stressing::Force(_) => (None, None),
            };
            let most_stressed = life.most_stressed(index);
            let transmission = life.tendons[index].transmission;
            Self {
                max_transfer_stress_mpa: most_stressed
                    .map(|(_, tendon)| tendon.transfer_stress() / 1e6),
                elongation_mm: elongation.map(|length| length * 1e3),
                draw_in_length_m,
                transmission_length_mm: transmission.map(|transmission| transmission.length * 1e3),
            }
        };
        (0..life.tendons.len()).map(summary).collect()
    }
}

impl PrestressSpanSummary {
    pub(crate) fn all(beam: AgeingBeam, life: &Life) -> Vec<Self> {
        let middles = beam.model.layout.spans().map(Extent::middle);
        middles.map(|x| Self::new(beam, life, Position::right_of(x))).collect()
    }

    pub(crate) fn of_longest(beam: AgeingBeam, life: &Life) -> Self {
        let layout = &beam.model.layout;
        let spans = layout.spans();
        let longer =
            |a: Extent, b: Extent| if b.length() > a.length() + layout.tolerance { b } else { a };
        Self::new(beam, life, Position::right_of(spans.reduce(longer).unwrap_or_default().middle()))
    }

    fn new(beam: AgeingBeam, life: &Life, at: Position) -> Self {
        let place = life.at(beam, at);
        let losses = place.mean_losses();
        let deflections = life.deflections(at);
        let listed = |faces: ByFace<f64>| [faces.bottom / 1e6, faces.top / 1e6];
        let at_end = [place.stresses(beam)].into_iter().chain(place.topping_stresses(beam));
        Self {
            x_m: at.x,
            friction_loss_mpa: losses.map(|losses| losses.friction / 1e6),
            draw_in_loss_mpa: losses.map(|losses| losses.draw_in / 1e6),
            bed_loss_mpa: losses.map(|losses| losses.bed / 1e6),
            elastic_loss_mpa: losses.map(|losses| losses.elastic / 1e6),
            time_loss_mpa: losses.map(|losses| losses.time / 1e6),
            transfer_force_kn: place.force(TendonLife::transfer_stress) / 1e3,
            final_force_kn: place.force(TendonLife::final_stress) / 1e3,
            transfer_stresses_mpa: listed(place.transfer_stresses(beam)).into(),
            final_stresses_mpa: at_end.flat_map(listed).collect(),
            transfer_deflection_mm: deflections.at_transfer * 1e3,
            loading_deflection_mm: deflections.before_loading.map(|deflection| deflection * 1e3),
            final_deflection_mm: deflections.at_end * 1e3,
        }
    }
}
