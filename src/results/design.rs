//! The bars of a described member: what is required, what it has, and their schedule.

use serde::Serialize;

use super::{Phrase, Text};
use crate::basics::tidy;
use crate::design::cutting::CutBars;
pub use crate::design::cutting::{BarRole, BarShape};
use crate::design::{MemberDesign, Provenance};
use crate::model::described::{BarKey, Description};
use crate::section::Bending;

/// How a member came by its bars.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum DesignStatus {
    /// The model gives them.
    Given,
    /// They were chosen, and no check fails.
    Designed,
    /// None will do. The member has the last that were tried.
    NoDesign,
}

/// The bars of a member whose section has `cover`. Lists have an entry for each span between supports,
/// or for each support. The areas of a slab are those of its strip.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct DesignSummary {
    /// How it came by them.
    pub status: DesignStatus,
    /// With no design, the check that still fails, and its place.
    pub reason: Option<Text>,
    /// With no design, the least height that has one, up to twice the given height.
    pub least_height_mm: Option<f64>,
    /// In each span: the flange's, or without one the section's.
    pub flange_width_mm: Vec<f64>,
    /// In each span, elastic with uniform stiffness.
    pub sagging_moment_knm: Vec<f64>,
    /// For those moments, by the rectangular block at the nominal depth.
    pub bottom_required_mm2: Vec<f64>,
    /// All the bottom bars of each span.
    pub bottom_provided_mm2: Vec<f64>,
    /// At each support, as a magnitude: elastic and rounded over its width, or a share of the span's.
    pub hogging_moment_knm: Vec<f64>,
    /// For those moments.
    pub top_required_mm2: Vec<f64>,
    /// All the top bars of each support, without hangers.
    pub top_provided_mm2: Vec<f64>,
    /// Asw/s at each support, for the elastic shear; `None` where the struts crush.
    pub stirrups_required_mm2_per_m: Vec<Option<f64>>,
    /// As notation.
    pub bottom_bars: String,
    /// As notation.
    pub top_bars: String,
    /// As notation.
    pub hanger_bars: String,
    /// As notation; empty if the model gives them as tables.
    pub stirrups: String,
    /// Of all the steel, stirrups included.
    pub steel_mass_kg: f64,
    /// Of the stirrups alone.
    pub stirrup_mass_kg: f64,
    /// Over the concrete that the self-weight stands for; `None` without self-weight.
    pub steel_kg_per_m3: Option<f64>,
    /// What trimming saved against the first bars that passed.
    pub steel_saved_kg: Option<f64>,
    /// The checks for which bars were raised above the elastic design.
    pub raised_by: Vec<Text>,
    /// The trials that were analysed.
    pub runs: usize,
}

/// Equal bars at one place: a row of `bars.csv`.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct ScheduledBars {
    /// From 1. Bars of one steel, diameter, shape and length share it.
    pub mark: usize,
    /// What they are for.
    pub place: BarRole,
    /// As the model names it.
    pub steel: String,
    /// Of each bar.
    pub diameter_mm: f64,
    /// How they are bent.
    pub shape: BarShape,
    /// It may be fractional in a strip of slab.
    pub number: f64,
    /// The cutting length, with legs and laps.
    pub length_mm: f64,
    /// Where they start along the member; before 0 within an end support.
    pub from_x_m: f64,
    /// Where they end.
    pub to_x_m: f64,
    /// Of them all.
    pub mass_kg: f64,
}

/// All the bars of one steel and diameter: a row of `steel.csv`.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct SteelTotal {
    /// As the model names it.
    pub steel: String,
    /// Of each bar.
    pub diameter_mm: f64,
    /// Of them all.
    pub length_m: f64,
    /// Of them all.
    pub mass_kg: f64,
}

impl DesignSummary {
    pub(crate) fn new(member: &Description, design: &MemberDesign) -> Self {
        let required = |face: Bending| design.required.sets[face].iter();
        let provided =
            |face: Bending| member.sets[face].iter().map(|set| 1e6 * set.area()).collect();
        let notation = |key: BarKey| {
            member.entries.written(key, member.section.rules().bar_sign()).unwrap_or_default()
        };
        let mass = |bars: &mut dyn Iterator<Item = &CutBars>| {
            bars.fold(0.0, |mass, bars| mass + bars.mass())
        };
        let steel_mass_kg = mass(&mut design.bars.iter());
        let mut summary = Self {
            status: DesignStatus::Given,
            reason: None,
            least_height_mm: None,
            flange_width_mm: member.section.flange_widths.iter().map(|width| 1e3 * width).collect(),
            sagging_moment_knm: required(Bending::Sagging).map(|set| set.moment / 1e3).collect(),
            bottom_required_mm2: required(Bending::Sagging).map(|set| 1e6 * set.area).collect(),
            bottom_provided_mm2: provided(Bending::Sagging),
            hogging_moment_knm: required(Bending::Hogging).map(|set| set.moment / 1e3).collect(),
            top_required_mm2: required(Bending::Hogging).map(|set| 1e6 * set.area).collect(),
            top_provided_mm2: provided(Bending::Hogging),
            stirrups_required_mm2_per_m: design
                .required_stirrups
                .iter()
                .map(|amount| Some(1e6 * (*amount)?))
                .collect(),
            bottom_bars: notation(BarKey::Bottom),
            top_bars: notation(BarKey::Top),
            hanger_bars: notation(BarKey::Hangers),
            stirrups: notation(BarKey::Stirrups),
            steel_mass_kg,
            stirrup_mass_kg: mass(
                &mut design.bars.iter().filter(|bars| bars.role == BarRole::Stirrup),
            ),
            steel_kg_per_m3: (member.volume > 0.0).then(|| steel_mass_kg / member.volume),
            steel_saved_kg: None,
            raised_by: design.raised_by.iter().cloned().map(Phrase::Subject).map(Text).collect(),
            runs: design.runs,
        };
        match &design.provenance {
            Provenance::Given => {}
            Provenance::Designed { saved } => {
                summary.status = DesignStatus::Designed;
                summary.steel_saved_kg = Some(*saved);
            }
            Provenance::NoDesign { reason, least_height } => {
                summary.status = DesignStatus::NoDesign;
                summary.reason = Some(Text(Phrase::Check(reason.clone())));
                summary.least_height_mm = least_height.map(|height| tidy(1e3 * height));
            }
        }
        summary
    }
}

impl ScheduledBars {
    pub(crate) fn all(design: &MemberDesign) -> Vec<Self> {
        let mut rows: Vec<Self> = Vec::new();
        let mut marked: Vec<&CutBars> = Vec::new();
        for bars in &design.bars {
            let longer_leg = |bars: &CutBars| tidy(bars.legs.left.max(bars.legs.right));
            let is_alike = |other: &&CutBars| {
                other.steel == bars.steel
                    && other.diameter == bars.diameter
                    && other.shape == bars.shape
                    && other.length == bars.length
                    && (longer_leg(other) - longer_leg(bars)).abs() < 5e-3
            };
            let index = marked.iter().position(is_alike).unwrap_or_else(|| {
                marked.push(bars);
                marked.len() - 1
            });
            rows.push(Self {
                mark: index + 1,
                place: bars.role,
                steel: bars.steel.clone(),
                diameter_mm: tidy(1e3 * bars.diameter),
                shape: bars.shape,
                number: bars.number,
                length_mm: tidy(1e3 * bars.length),
                from_x_m: to_millimetre(bars.over.from),
                to_x_m: to_millimetre(bars.over.to),
                mass_kg: bars.mass(),
            });
        }
        rows
    }
}

fn to_millimetre(x: f64) -> f64 {
    (1e3 * x).round() / 1e3
}

impl SteelTotal {
    pub(crate) fn of(bars: &[ScheduledBars]) -> Vec<Self> {
        let mut totals = Vec::new();
        Self::add(&mut totals, bars);
        totals
    }

    /// Adds some bars to totals that are in the order of steel and diameter.
    pub(crate) fn add(totals: &mut Vec<Self>, bars: &[ScheduledBars]) {
        for ScheduledBars { steel, diameter_mm, number, length_mm, mass_kg, .. } in bars {
            let order = |total: &Self| {
                total.steel.cmp(steel).then(total.diameter_mm.total_cmp(diameter_mm))
            };
            let index = totals.binary_search_by(order).unwrap_or_else(|index| {
                totals.insert(
                    index,
                    Self {
                        steel: steel.clone(),
                        diameter_mm: *diameter_mm,
                        length_m: 0.0,
                        mass_kg: 0.0,
                    },
                );
                index
            });
            totals[index].length_m += number * length_mm / 1e3;
            totals[index].mass_kg += mass_kg;
        }
    }
}
