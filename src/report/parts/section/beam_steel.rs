//! The stirrups and tendons that the beam has where it uses a section.

use crate::basics::Extent;
use crate::model::{BeamModel, Reinforced};

/// Tendons are looked at in this many steps along each span.
const STEPS: u32 = 20;

/// Sizes are in m.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct StirrupSize {
    pub legs: usize,
    pub diameter: f64,
    pub spacing: f64,
}

/// Like tendons at one level.
pub(super) struct TendonGroup<'a> {
    pub count: usize,
    /// Of each, in m².
    pub area: f64,
    pub steel: &'a str,
    /// In the coordinates of the section's shape.
    pub z: f64,
}

#[derive(Default)]
pub(super) struct BeamSteel<'a> {
    /// Each size once, from left to right.
    pub stirrups: Vec<StirrupSize>,
    pub tendons: Vec<TendonGroup<'a>>,
    /// The position along the beam at which the tendons have these levels, in m.
    pub x: f64,
}

impl<'a> BeamSteel<'a> {
    /// `index` is the section's among those of the model.
    pub(super) fn new(beam: &'a BeamModel, index: usize, section: &Reinforced) -> Self {
        let zones: Vec<Extent> =
            beam.zones().filter(|zone| zone.section == index).map(|zone| zone.over).collect();
        let stirrups = stirrup_sizes(beam, &zones);
        match most_prestressed(beam, &zones, section) {
            Some(x) => Self { stirrups, tendons: tendon_groups(beam, section, x), x },
            None => Self { stirrups, ..Self::default() },
        }
    }
}

fn stirrup_sizes(beam: &BeamModel, zones: &[Extent]) -> Vec<StirrupSize> {
    let mut sizes = Vec::new();
    for stirrups in &beam.stirrups {
        let size = StirrupSize {
            legs: stirrups.legs,
            diameter: stirrups.diameter(),
            spacing: stirrups.spacing,
        };
        let reaches = |zone: &Extent| zone.overlap(stirrups.over).length() > beam.layout.tolerance;
        if zones.iter().any(reaches) && !sizes.contains(&size) {
            sizes.push(size);
        }
    }
    sizes
}

/// The position in some zones with the most tendons and then with their greatest moment. Where that
/// is the same all along, it is the middle of a zone. `None` if no tendon reaches them.
fn most_prestressed(beam: &BeamModel, zones: &[Extent], section: &Reinforced) -> Option<f64> {
    let [[_, bottom], _] = section.shape.bounds();
    let centroid = section.service.centroid - bottom;
    let mut positions: Vec<f64> = zones.iter().map(|zone| zone.middle()).collect();
    for span in beam.layout.spans() {
        let steps =
            (0..=STEPS).map(|step| span.from + span.length() * f64::from(step) / f64::from(STEPS));
        positions.extend(steps.filter(|&x| zones.iter().any(|zone| zone.from < x && x < zone.to)));
    }
    let mut best = None;
    let mut most_tendons = 0;
    let mut greatest_moment = 0.0;
    for x in positions {
        let moments: Vec<f64> = beam
            .tendons
            .iter()
            .filter_map(|tendon| Some(tendon.nominal_force() * (tendon.path.height(x)? - centroid)))
            .collect();
        let moment = moments.iter().sum::<f64>().abs();
        let is_greater = moment > greatest_moment * (1.0 + 1e-9) + 1e-6;
        if moments.len() > most_tendons || moments.len() == most_tendons && is_greater {
            best = Some(x);
            most_tendons = moments.len();
            greatest_moment = moment;
        }
    }
    best
}

fn tendon_groups<'a>(beam: &'a BeamModel, section: &Reinforced, x: f64) -> Vec<TendonGroup<'a>> {
    let [[_, bottom], _] = section.shape.bounds();
    let mut groups: Vec<TendonGroup> = Vec::new();
    for tendon in &beam.tendons {
        let Some(height) = tendon.path.height(x) else { continue };
        let z = bottom + height;
        let steel = &tendon.steel.name;
        let area = tendon.area / tendon.count as f64;
        let is_alike = |group: &&mut TendonGroup| {
            group.area == area && group.steel == steel && (group.z - z).abs() < 1e-4
        };
        match groups.iter_mut().find(is_alike) {
            Some(group) => group.count += tendon.count,
            None => groups.push(TendonGroup { count: tendon.count, area, steel, z }),
        }
    }
    groups
}
