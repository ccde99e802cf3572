//! Standard road traffic on one notional lane. The figures come from software manuals and open
//! implementations, not from the standards' text.

use crate::basics::Side;
use crate::beam::influence::Axle;

/// A row of axles, from the front.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Train {
    /// In N.
    pub axles: Vec<f64>,
    /// The distances between the axles, in m.
    pub gaps: Vec<f64>,
    pub formation: Formation,
}

/// How many vehicles a train has, and what it counts for.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Formation {
    Single,
    /// Two vehicles, for every effect. The factor is on their axles.
    Pair {
        factor: f64,
    },
    /// Two vehicles, for hogging moments and inner reactions only. The factor is on their axles and
    /// on the lane load.
    PairOverPiers {
        factor: f64,
    },
}

impl Train {
    /// Two of this train, with `clear` m between their nearest axles.
    fn paired(&self, clear: f64, formation: Formation) -> Self {
        Self {
            axles: self.axles.repeat(2),
            gaps: [&self.gaps[..], &[clear], &self.gaps].concat(),
            formation,
        }
    }

    /// The axles, with their offsets from the front one.
    pub(crate) fn headed(&self, heading: Side) -> Vec<Axle> {
        let gaps_ahead = [0.0].iter().chain(&self.gaps);
        let mut axles = Vec::with_capacity(self.axles.len());
        let mut behind_front = 0.0;
        for (&force, gap) in self.axles.iter().zip(gaps_ahead) {
            behind_front += gap;
            axles.push(Axle { offset: -heading.sign() * behind_front, force });
        }
        axles
    }

    /// Whether the train is the same from the back.
    pub(crate) fn is_symmetric(&self) -> bool {
        let is_palindrome = |values: &[f64]| values.iter().eq(values.iter().rev());
        is_palindrome(&self.axles) && is_palindrome(&self.gaps)
    }
}

/// The worst of some trains, with a lane load wherever that is adverse.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Vehicle {
    pub trains: Vec<Train>,
    /// In N/m.
    pub lane: f64,
    /// The dynamic allowance, as a factor on the axles.
    pub axle_factor: f64,
    /// `None` for axles that the user gives.
    pub standard: Option<LoadModel>,
}

impl Vehicle {
    /// The trains of one vehicle each.
    pub(crate) fn single_trains(&self) -> Vec<&Train> {
        self.trains.iter().filter(|train| train.formation == Formation::Single).collect()
    }

    /// Puts the user's axles, if there are any, in place of the standard's. NK keeps its pair.
    pub(crate) fn replace_trains(&mut self, given: Option<Train>) {
        self.trains = match given {
            Some(train) if self.standard == Some(LoadModel::Nk) => alone_or_paired(train),
            _ => Vec::from_iter(given),
        };
    }

    /// AASHTO LRFD, 3.6.1.3.1 (from memory): axles that relieve an effect are left out. The
    /// vehicles of the other standards act whole.
    pub(crate) fn drops_relieving_axles(&self) -> bool {
        self.standard == Some(LoadModel::Hl93)
    }
}

/// A family of standard vehicles.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum LoadModel {
    /// Load model 1 of EN 1991-2.
    Lm1,
    /// HL-93 of AASHTO LRFD.
    Hl93,
    /// The tandem and lane AK of SP 35.
    Ak,
    /// The heavy vehicle NK of SP 35.
    Nk,
}

pub(crate) const NAMES: &[&str] = &["LM1", "HL-93", "A14", "A11", "N14", "N11"];

/// Between the nearest axles of two vehicles NK, in m.
pub(crate) const NK_PAIR_DISTANCE: f64 = 12.0;
/// On the axles of two vehicles NK.
pub(crate) const NK_PAIR_FACTOR: f64 = 0.75;

fn train(kilonewtons: &[f64], gaps: &[f64]) -> Train {
    Train {
        axles: kilonewtons.iter().map(|axle| axle * 1e3).collect(),
        gaps: gaps.into(),
        formation: Formation::Single,
    }
}

/// The vehicle with one of the [`NAMES`], for a beam whose longest span is `longest_span` m.
pub(crate) fn named(name: &str, longest_span: f64) -> Option<Vehicle> {
    match name {
        "LM1" => Some(load_model_1()),
        "HL-93" => Some(design_truck(longest_span)),
        "A14" => Some(tandem_ak(14.0)),
        "A11" => Some(tandem_ak(11.0)),
        "N14" => Some(heavy_nk(14.0)),
        "N11" => Some(heavy_nk(11.0)),
        _ => None,
    }
}

/// Load model 1 of EN 1991-2 on lane 1: two axles of 300 kN, and 9 kN/m² over a width of 3 m.
fn load_model_1() -> Vehicle {
    Vehicle {
        trains: vec![train(&[300.0; 2], &[1.2])],
        lane: 27e3,
        axle_factor: 1.0,
        standard: Some(LoadModel::Lm1),
    }
}

/// AK of SP 35 in a `class` K: two axles of 10 K kN, and K kN/m.
fn tandem_ak(class: f64) -> Vehicle {
    Vehicle {
        trains: vec![train(&[10.0 * class; 2], &[1.5])],
        lane: class * 1e3,
        axle_factor: 1.0,
        standard: Some(LoadModel::Ak),
    }
}

/// NK of SP 35 in a `class` K: four axles of 18 K kN, and no lane load.
fn heavy_nk(class: f64) -> Vehicle {
    Vehicle {
        trains: alone_or_paired(train(&[18.0 * class; 4], &[1.2; 3])),
        lane: 0.0,
        axle_factor: 1.0,
        standard: Some(LoadModel::Nk),
    }
}

/// SP 35, 6.12 (from memory): the worse of one vehicle NK, and two times 0.75. The distance between
/// the two is fixed, and is measured between their nearest axles.
fn alone_or_paired(vehicle: Train) -> Vec<Train> {
    let pair = vehicle.paired(NK_PAIR_DISTANCE, Formation::Pair { factor: NK_PAIR_FACTOR });
    vec![vehicle, pair]
}

/// HL-93 of AASHTO LRFD in SI units. Each variable gap is tried in steps, which miss a smooth peak
/// by about 0.1 %.
fn design_truck(longest_span: f64) -> Vehicle {
    const TRUCK: [f64; 3] = [35.0, 145.0, 145.0];
    let trucks = (0..=16).map(|step| train(&TRUCK, &[4.3, 4.3 + 4.7 * f64::from(step) / 16.0]));
    let tandem = train(&[110.0; 2], &[1.2]);
    let clear_distances = (0..=60).map(|step| 15.0 + longest_span * f64::from(step) / 40.0);
    let shortest_truck = train(&TRUCK, &[4.3, 4.3]);
    let truck_pairs = clear_distances
        .map(|clear| shortest_truck.paired(clear, Formation::PairOverPiers { factor: 0.9 }));
    Vehicle {
        trains: trucks.chain([tandem]).chain(truck_pairs).collect(),
        lane: 9.3e3,
        axle_factor: 1.33,
        standard: Some(LoadModel::Hl93),
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn every_listed_name_has_a_vehicle() {
        for name in super::NAMES {
            assert!(super::named(name, 30.0).is_some(), "{name}");
        }
    }
}
