//! Whether bars have room between them and cover over them, and are not too far apart.

use super::{Detailed, Requirement, TensionPeak};
use crate::analysis::main_bars::{BarLevel, bar_levels, main_bars};
use crate::basics::Position;
use crate::checks::Check;
use crate::codes::Unit::{Millimetre, Ratio};
use crate::codes::{Basis, DetailingRule, Step, Unit, Working, bar_area};
use crate::model::Reinforced;
use crate::section::Bending;

const MOST_LAYERS: usize = 2;

/// Bars that lie side by side. Sizes are in m.
struct BarLayer<'a> {
    levels: Vec<BarLevel<'a>>,
}

fn diameter(level: &BarLevel) -> f64 {
    level.row.diameter.unwrap_or(0.0)
}

impl<'a> BarLayer<'a> {
    /// Those in one half of a section, from its face inwards.
    fn all(section: &'a Reinforced, face: Bending) -> Vec<Self> {
        let mut layers: Vec<Self> = Vec::new();
        let levels = bar_levels(section, face).into_iter();
        for level in levels.filter(|level| level.depth < section.service.height() / 2.0) {
            let outer_edge = level.depth - diameter(&level) / 2.0;
            match layers.last_mut() {
                Some(layer) if outer_edge < layer.inner_edge() - 1e-9 => layer.levels.push(level),
                _ => layers.push(Self { levels: vec![level] }),
            }
        }
        layers
    }

    fn largest(&self) -> f64 {
        self.levels.iter().map(diameter).fold(0.0, f64::max)
    }

    /// From the face.
    fn outer_edge(&self) -> f64 {
        self.levels.iter().map(|level| level.depth - diameter(level) / 2.0).fold(f64::MAX, f64::min)
    }

    fn inner_edge(&self) -> f64 {
        self.levels.iter().map(|level| level.depth + diameter(level) / 2.0).fold(0.0, f64::max)
    }

    /// It is fractional in a strip of slab.
    fn count(&self) -> f64 {
        self.levels.iter().map(|level| level.area / bar_area(diameter(level))).sum()
    }

    fn width(&self, section: &Reinforced) -> f64 {
        section.shape.chords(self.levels[0].z).iter().map(|[left, right]| right - left).sum()
    }

    /// Each bar's place across the section, from the left; `None` unless all are given.
    fn places(&self) -> Option<Vec<BarPlace>> {
        let mut places = Vec::new();
        for level in &self.levels {
            level.row.is_placed.then_some(())?;
            places.extend(level.centres().map(|&[y, _]| BarPlace { y, diameter: diameter(level) }));
        }
        places.sort_by(|a, b| a.y.total_cmp(&b.y));
        Some(places)
    }

    /// The least clear gap. Bars without places are spread evenly: in a beam, with the same cover at
    /// the sides as at the face.
    fn gap(&self, section: &Reinforced, side_cover: Option<f64>) -> Option<f64> {
        if let Some(places) = self.places() {
            let gaps =
                places.array_windows().map(|[a, b]| b.y - a.y - (a.diameter + b.diameter) / 2.0);
            return gaps.reduce(f64::min);
        }
        let steel: f64 = self
            .levels
            .iter()
            .map(|level| level.area / bar_area(diameter(level)) * diameter(level))
            .sum();
        let clear = self.width(section) - steel;
        match side_cover {
            None => Some(clear / self.count()),
            Some(cover) => {
                (self.count() > 1.5).then(|| (clear - 2.0 * cover) / (self.count() - 1.0))
            }
        }
    }

    /// Between centres: the widest, if the places are given.
    fn spacing(&self, section: &Reinforced) -> f64 {
        let between =
            |places: Vec<BarPlace>| places.array_windows().map(|[a, b]| b.y - a.y).reduce(f64::max);
        self.places().and_then(between).unwrap_or(self.width(section) / self.count())
    }
}

struct BarPlace {
    y: f64,
    diameter: f64,
}

/// A size with its symbol.
#[derive(Clone, Copy)]
struct NamedSize {
    symbol: &'static str,
    size: f64,
}

impl Detailed<'_> {
    /// The condition that a `given` size is at least one that a rule asks for.
    fn at_least(
        &self,
        rule: DetailingRule,
        at: Position,
        least: NamedSize,
        given: NamedSize,
        unit: Unit,
    ) -> Check {
        let basis = self.section_at(at).rules().detailing_clause(rule, false);
        let mut working = Working::kept();
        working.add(|| {
            [
                Step::given(least.symbol, least.size, unit, basis),
                Step::given(given.symbol, given.size, unit, Basis::Model),
            ]
        });
        self.condition(
            rule,
            at,
            Requirement { demand: least.size, limit: given.size.max(0.0), unit },
            working,
        )
    }
}

fn named(symbol: &'static str, size: f64) -> NamedSize {
    NamedSize { symbol, size }
}

/// A gap between layers, and the number of layers, are given only where they fail: they are often
/// met exactly, and would then stand as the member's utilisation.
pub(super) fn bar_fit(detailed: &Detailed) -> Vec<Check> {
    let mut checks = Vec::new();
    for at in detailed.zones() {
        let section = detailed.section_at(at);
        for face in Bending::BOTH {
            let layers = BarLayer::all(section, face);
            let Some(outer) = layers.first() else { continue };
            let at_least = |least: NamedSize, given: NamedSize| {
                detailed.at_least(DetailingRule::BarFit, at, least, given, Millimetre).on(face)
            };
            let gap_for =
                |layer: &BarLayer| named("gmin", section.rules().clear_gap(layer.largest(), face));
            let side_cover = (!detailed.is_slab(section)).then(|| outer.outer_edge());
            for layer in &layers {
                checks.extend(
                    layer
                        .gap(section, side_cover)
                        .map(|gap| at_least(gap_for(layer), named("g", gap))),
                );
                for level in &layer.levels {
                    let placed = level.centres().filter(|_| level.row.is_placed);
                    let to_surface = placed
                        .map(|&centre| section.shape.cover(centre))
                        .fold(level.depth, f64::min);
                    checks.push(at_least(
                        named("φ", diameter(level)),
                        named("c", to_surface - diameter(level) / 2.0),
                    ));
                }
            }
            for [first, second] in layers.array_windows() {
                let gap = named("g", second.outer_edge() - first.inner_edge());
                checks.extend(Some(at_least(gap_for(first), gap)).filter(|check| !check.passes()));
            }
            let count = main_layer_count(detailed, section, face, &layers);
            if count > MOST_LAYERS {
                let mut working = Working::kept();
                working.add(|| {
                    [
                        Step::given("nl", count as f64, Ratio, Basis::Model),
                        Step::given("nl,max", MOST_LAYERS as f64, Ratio, Basis::HouseRule),
                    ]
                });
                let sizes =
                    Requirement { demand: count as f64, limit: MOST_LAYERS as f64, unit: Ratio };
                checks.push(detailed.condition(DetailingRule::BarFit, at, sizes, working).on(face));
            }
        }
    }
    checks
}

/// Bars along the sides of a deep beam make no layers.
fn main_layer_count(
    detailed: &Detailed,
    section: &Reinforced,
    face: Bending,
    layers: &[BarLayer],
) -> usize {
    let main_area = main_bars(section, face).map_or(0.0, |bars| bars.area);
    let mut area = 0.0;
    let is_main = |layer: &&BarLayer| {
        area += layer.levels[0].area;
        detailed.description.is_some() || area <= main_area * (1.0 + 1e-9)
    };
    layers.iter().take_while(is_main).count()
}

pub(super) fn bar_spacing(detailed: &Detailed, peaks: &[TensionPeak]) -> Vec<Check> {
    let rule = DetailingRule::BarSpacing;
    let mut checks = Vec::new();
    let mut check_at = |at: Position, face: Bending, is_at_peak: bool| {
        let section = detailed.section_at(at);
        let rules = section.rules();
        let layers = BarLayer::all(section, face);
        let Some(layer) = layers.first() else { return };
        let mut working = Working::kept();
        let widest = if detailed.is_slab(section) {
            rules.widest_slab_spacing(section.service.height(), is_at_peak, &mut working)
        } else {
            let Some(widest) = rules.widest_beam_spacing().filter(|_| is_at_peak) else { return };
            let fewest = rules.fewest_bars(layer.width(section)) as f64;
            let too_few = detailed.at_least(
                rule,
                at,
                named("nmin", fewest),
                named("n", layer.count().round()),
                Ratio,
            );
            checks.extend(Some(too_few.on(face)).filter(|check| !check.passes()));
            working.add(|| {
                [Step::given("smax", widest, Millimetre, rules.detailing_clause(rule, false))]
            });
            widest
        };
        let spacing = layer.spacing(section);
        working.add(|| [Step::given("s", spacing, Millimetre, Basis::Model)]);
        let sizes = Requirement { demand: spacing, limit: widest, unit: Millimetre };
        checks.push(detailed.condition(rule, at, sizes, working).on(face));
    };
    peaks.iter().for_each(|peak| check_at(peak.at, peak.face, true));
    // The top bars of a slab are there for a peak even at a simple bearing, which may restrain it.
    if let Some(member) = detailed.description.filter(|member| member.section.is_slab()) {
        let bearings = member.bearings.all.iter().zip(&member.sets.top);
        for (bearing, _) in bearings.filter(|(_, set)| !set.groups.is_empty()) {
            let at = detailed.member.model.layout.inside(Position::right_of(bearing.x));
            check_at(at, Bending::Hogging, true);
        }
    }
    for at in detailed.zones() {
        Bending::BOTH.into_iter().for_each(|face| check_at(at, face, false));
    }
    checks
}
