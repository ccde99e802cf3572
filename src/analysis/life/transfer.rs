//! The precast part just after transfer: less its ducts, and less what has cracked.

use super::place::{AfterTransfer, AgeingBeam, AtTransfer, PlaceLife};
use crate::basics::Bounds;
use crate::prestress::SliceChange;
use crate::section::{ElasticSection, Plane};

/// Of the search for the depth of a crack.
const MOST_ROUNDS: usize = 100;
const ALL_COMPRESSED: Plane = Plane { strain: -1.0, curvature: 0.0 };

/// For a place that is about to take the step of transfer, under a sagging moment.
pub(super) fn under(
    beam: AgeingBeam,
    place: &PlaceLife,
    change: &SliceChange,
    moment: f64,
) -> AtTransfer {
    let faces = place.faces(beam);
    let stresses =
        |section: &ElasticSection| Bounds::of(faces.values().map(|&z| section.stress(z, moment)));
    let section = compressed_by(beam, place, change, ALL_COMPRESSED);
    let cracked = || {
        let mut last = section;
        for _ in 0..MOST_ROUNDS {
            let next = compressed_by(beam, place, change, last.plane(moment));
            // Without steel, the crack runs right through.
            if !next.inertia().is_normal() {
                break;
            }
            if (stresses(&next).least / stresses(&last).least - 1.0).abs() < 1e-6 {
                return AfterTransfer::Cracked(next);
            }
            last = next;
        }
        AfterTransfer::Unbalanced
    };
    let cracks = stresses(&section).greatest > beam.ageing(place.section).transfer.tensile_strength;
    AtTransfer { section, moment, state: if cracks { cracked() } else { AfterTransfer::Whole } }
}

/// The steel, and only such concrete as a plane of strain shortens.
fn compressed_by(
    beam: AgeingBeam,
    place: &PlaceLife,
    change: &SliceChange,
    strain: Plane,
) -> ElasticSection {
    let profile = beam.section(place.section).service.precast().profile;
    let mut net = place.state.clone();
    net.precast.area = profile.where_positive(-strain.strain, strain.curvature);
    for (tendon, layer) in place.tendon_layers().filter(|(_, layer)| strain.at(layer.z) < 0.0) {
        let tendon = &beam.model.tendons[tendon.index];
        if let Some(duct) = tendon.duct {
            net.deduct_ducts(layer.z, duct.diameter, tendon.count);
        }
    }
    net.elastic(change)
}
