//! The least and the greatest area of main bars.

use super::{Detailed, Requirement, TensionPeak};
use crate::analysis::main_bars::{bar_levels, main_bars};
use crate::checks::Check;
use crate::checks::strength::web_of;
use crate::codes::Unit::{Millimetre, SquareMillimetre};
use crate::codes::{Basis, DetailingRule, Step, Working};
use crate::section::Bending;

/// Of the web, on each face.
pub(crate) const GREATEST_RATIO: f64 = 0.04;

/// fyk in Pa, for a section that has no bars at all.
const USUAL_STRENGTH: f64 = 500e6;

pub(super) fn least_steel(detailed: &Detailed, peaks: &[TensionPeak]) -> Vec<Check> {
    let at_peak = |&TensionPeak { at, face }: &TensionPeak| {
        let section = detailed.section_at(at);
        let bars = main_bars(section, face).filter(|bars| bars.are_near);
        // A face without bars would need at least those of a depth of 0.9 h.
        let distance = bars.map_or(0.1 * section.service.height(), |bars| bars.depth);
        let area = bars.map_or(0.0, |bars| bars.area);
        let strengths = section.bars.iter().map(|row| row.steel.values.strength);
        let near =
            bar_levels(section, face).into_iter().filter(|level| level.depth <= 2.0 * distance);
        let weakest = near.map(|level| level.row.steel.values.strength).reduce(f64::min);
        let strength = weakest.or(strengths.reduce(f64::min)).unwrap_or(USUAL_STRENGTH);
        let mut working = Working::kept();
        let least = section.rules().least_steel(
            &web_of(section, face, area, distance),
            strength,
            &mut working,
        );
        working.add(|| [Step::given("As", area, SquareMillimetre, Basis::Model)]);
        let sizes = Requirement { demand: least, limit: area, unit: SquareMillimetre };
        detailed.condition(DetailingRule::LeastSteel, at, sizes, working).on(face)
    };
    peaks.iter().map(at_peak).collect()
}

pub(super) fn greatest_steel(detailed: &Detailed) -> Vec<Check> {
    let mut checks = Vec::new();
    for at in detailed.zones() {
        let section = detailed.section_at(at);
        let height = section.service.height();
        for face in Bending::BOTH {
            let Some(bars) = main_bars(section, face).filter(|bars| bars.are_near) else {
                continue;
            };
            let levels = bar_levels(section, face);
            let area = levels
                .iter()
                .filter(|level| level.depth < height / 2.0)
                .map(|level| level.area)
                .sum();
            let width = section.strength.web_width(bars.depth, face);
            let greatest = GREATEST_RATIO * width * height;
            let basis = section.rules().detailing_clause(DetailingRule::GreatestSteel, false);
            let mut working = Working::kept();
            working.add(|| {
                [
                    Step::given("As", area, SquareMillimetre, Basis::Model),
                    Step::given("b", width, Millimetre, Basis::Model),
                    Step::given("h", height, Millimetre, Basis::Model),
                    Step::worked("As,max", "0.04·{b}·{h}", greatest, SquareMillimetre, basis),
                ]
            });
            let sizes = Requirement { demand: area, limit: greatest, unit: SquareMillimetre };
            checks.push(
                detailed.condition(DetailingRule::GreatestSteel, at, sizes, working).on(face),
            );
        }
    }
    checks
}
