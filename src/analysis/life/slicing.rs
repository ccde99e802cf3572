//! The slices of a beam whose state changes along it even where its tendons are straight.

use super::place::AgeingBeam;
use super::tendons::StressedTendon;
use crate::basics::{Extent, Side};
use crate::model::{Stressing, Stretch};
use crate::prestress::Slicing;

/// Creep follows the moment at the middle of a slice, which costs 0.1 % of its deflection at this.
const SLICES_A_SPAN: f64 = 20.0;
/// In the length of transmission, and from there to full anchorage.
const SLICES_IN_TRANSMISSION: usize = 8;
const SLICES_BEYOND: usize = 6;

/// The tendons whose bond starts at one position, running one way.
struct BondStart {
    x: f64,
    heading: Side,
    /// The shortest length of transmission among them, and the longest of anchorage.
    transmission: f64,
    anchorage: f64,
}

impl BondStart {
    fn edges(&self) -> impl Iterator<Item = f64> {
        let first = divide(Extent::new(0.0, self.transmission), SLICES_IN_TRANSMISSION);
        let count = if self.anchorage > 1.05 * self.transmission { SLICES_BEYOND } else { 0 };
        let second = divide(Extent::new(self.transmission, self.anchorage), count);
        let distances = first.chain(second).map(|part| part.to).chain([0.0]);
        distances.map(|distance| self.x + self.heading.sign() * distance)
    }
}

fn divide(length: Extent, count: usize) -> impl Iterator<Item = Extent> {
    let edge = move |step: usize| match step == count {
        true => length.to,
        false => length.from + length.length() * step as f64 / count as f64,
    };
    (0..count).map(move |step| Extent::new(edge(step), edge(step + 1)))
}

fn bond_starts(beam: AgeingBeam, stressed: &[StressedTendon]) -> Vec<BondStart> {
    let mut starts: Vec<BondStart> = Vec::new();
    for (tendon, stressed) in beam.model.tendons.iter().zip(stressed) {
        let Stressing::Bed(bed) = &tendon.stressing else { continue };
        let Some((transmission, anchorage)) = stressed.transmission.zip(stressed.anchorage) else {
            continue;
        };
        let transmission = transmission.in_service.length;
        let anchorage = anchorage.length;
        for (x, heading) in [(bed.bonded.from, Side::Right), (bed.bonded.to, Side::Left)] {
            match starts.iter_mut().find(|start| start.x == x && start.heading == heading) {
                Some(start) => {
                    start.transmission = start.transmission.min(transmission);
                    start.anchorage = start.anchorage.max(anchorage);
                }
                None => starts.push(BondStart { x, heading, transmission, anchorage }),
            }
        }
    }
    starts
}

pub(super) fn slices(beam: AgeingBeam, stressed: &[StressedTendon]) -> Vec<Stretch> {
    let model = beam.model;
    let layout = &model.layout;
    let heights =
        model.stretches.iter().map(|stretch| beam.section(stretch.section).service.height());
    let paths = model.tendons.iter().map(|tendon| &tendon.path);
    let mut edges: Vec<f64> =
        bond_starts(beam, stressed).iter().flat_map(BondStart::edges).collect();
    edges.extend(
        (0..layout.span_count()).flat_map(|span| [layout.ends[span], layout.span(span).middle()]),
    );
    edges.extend(model.shear_reach(beam.sections).ends());
    let slicing =
        Slicing::new(paths, heights.fold(f64::MAX, f64::min), layout).also_at(edges, layout);
    let mut slices = Vec::new();
    for stretch in &model.stretches {
        for length in slicing.cut(stretch.over) {
            let span = layout.span(layout.span_at(length.middle()));
            let wanted = SLICES_A_SPAN * length.length() / span.length();
            let most = length.length() / (4.0 * layout.tolerance);
            let count = (wanted - 1e-6).ceil().min(most).max(1.0) as usize;
            slices.extend(divide(length, count).map(|over| Stretch { over, ..*stretch }));
        }
    }
    slices
}
