//! Standard road traffic on one notional lane. The figures come from software manuals and open
//! implementations, not from the standards' text.

/// A row of axles, from the front.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Train {
    /// In N.
    pub axles: Vec<f64>,
    /// Between them, in m.
    pub gaps: Vec<f64>,
    /// The share of these axles and of the lane load, if it counts only for hogging moments and
    /// inner reactions.
    pub over_piers: Option<f64>,
}

/// The worst of some trains, with a lane load wherever that is adverse.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Vehicle {
    pub trains: Vec<Train>,
    /// In N/m.
    pub lane: f64,
    /// The dynamic allowance, as a factor on the axles.
    pub axle_factor: f64,
    /// `None` for the user's own axles.
    pub standard: Option<LoadModel>,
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

fn train(kilonewtons: &[f64], gaps: &[f64]) -> Train {
    Train {
        axles: kilonewtons.iter().map(|axle| axle * 1e3).collect(),
        gaps: gaps.into(),
        over_piers: None,
    }
}

/// One of [`NAMES`], for a beam whose longest span is `longest_span` m.
pub(crate) fn named(name: &str, longest_span: f64) -> Vehicle {
    let class = if name.ends_with("14") { 14.0 } else { 11.0 };
    let (trains, lane, model) = match name {
        "LM1" => (vec![train(&[300.0; 2], &[1.2])], 27.0, LoadModel::Lm1),
        "HL-93" => return design_truck(longest_span),
        "A14" | "A11" => (vec![train(&[10.0 * class; 2], &[1.5])], class, LoadModel::Ak),
        _ => (vec![train(&[18.0 * class; 4], &[1.2; 3])], 0.0, LoadModel::Nk),
    };
    Vehicle { trains, lane: lane * 1e3, axle_factor: 1.0, standard: Some(model) }
}

/// HL-93 of AASHTO LRFD in SI units. Each variable gap is tried in steps, which miss a smooth peak
/// by about 0.1 %.
fn design_truck(longest_span: f64) -> Vehicle {
    const TRUCK: [f64; 3] = [35.0, 145.0, 145.0];
    let single = (0..=16).map(|step| train(&TRUCK, &[4.3, 4.3 + 4.7 * f64::from(step) / 16.0]));
    let clear = (0..=60).map(|step| 15.0 + longest_span * f64::from(step) / 40.0);
    let pairs = clear.map(|clear| Train {
        over_piers: Some(0.9),
        ..train(&[TRUCK; 2].concat(), &[4.3, 4.3, clear, 4.3, 4.3])
    });
    Vehicle {
        trains: single.chain([train(&[110.0; 2], &[1.2])]).chain(pairs).collect(),
        lane: 9.3e3,
        axle_factor: 1.33,
        standard: Some(LoadModel::Hl93),
    }
}
