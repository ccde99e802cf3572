//! What the checks of strength share: the beam's resistances, and one arrangement acting on them.

use std::ops::Range;
use std::sync::OnceLock;

use rayon::prelude::*;

use crate::analysis::beam::{Case, Outliner, envelope};
use crate::analysis::main_bars::main_bars;
use crate::analysis::member::Member;
use crate::analysis::prestressed_web::{self, StretchedSteel};
use crate::analysis::progress::{Pass, Progress};
use crate::basics::{Extent, Position};
use crate::beam::{Load, Solution};
use crate::codes::{DesignCode, LoadedWeb, Web, WebZone};
use crate::model::{Reinforced, State, Stretch, WebStrengths};
use crate::notes::{Notes, PrestressWarning};
use crate::section::{Bending, ByFace};

/// In m: the width of a web that its ducts fill, so that it fails with numbers to show.
const NO_WEB: f64 = 1e-6;

/// A beam in the strength state, with its webs worked out once.
pub(super) struct Resisting<'a> {
    pub case: Case<'a>,
    /// For each slice; empty unless shear is asked for.
    webs: Vec<WebZone>,
    pub outliner: Option<Outliner>,
    /// Of each arrangement's solution; empty where those are read as they are.
    outlines: Vec<Solution>,
    /// What the check of curtailment keeps for all arrangements.
    pub near_stronger: OnceLock<Vec<NearStronger>>,
    progress: &'a Progress,
}

/// Neighbouring points of the envelope that have a stronger slice within the longest shift.
pub(super) struct NearStronger {
    pub points: Range<usize>,
    pub bending: Bending,
    /// Of the slice that they lie in.
    pub resistance: f64,
    /// The length from which a moment may be shifted on to them.
    pub source: Extent,
}

/// One arrangement of loads, as given or scaled, with the forces that it causes but not the deformations.
#[derive(Clone, Copy)]
pub(super) struct Loading<'a> {
    pub arrangement: usize,
    pub loads: &'a [Load],
    pub solution: &'a Solution,
}

impl<'a> Resisting<'a> {
    pub(super) fn new(case: Case<'a>, progress: &'a Progress) -> Self {
        let member = case.member;
        let webs = if member.model.checks_shear {
            (0..member.slices.len()).map(|slice| web_zone(member, slice)).collect()
        } else {
            Vec::new()
        };
        let forces = &case.response.forces;
        let outliner = Outliner::for_forces(member).filter(|_| !webs.is_empty());
        let outlines = match &outliner {
            Some(outliner) if !forces.are_outlines => {
                forces.solutions.iter().map(|solution| outliner.outline(solution)).collect()
            }
            _ => Vec::new(),
        };
        Self { case, webs, outliner, outlines, near_stronger: OnceLock::new(), progress }
    }

    /// Something of each of some arrangements, in parallel and in their order.
    pub(super) fn for_each<T: Send>(
        &self,
        pass: Pass,
        arrangements: impl IndexedParallelIterator<Item = usize>,
        find: impl Fn(usize) -> T + Sync + Send,
    ) -> impl ParallelIterator<Item = T> {
        self.progress.begin(pass, &self.case.combination.name, arrangements.len());
        arrangements.map(find).inspect(|_| self.progress.advance())
    }

    pub(super) fn asks_for_shear(&self) -> bool {
        !self.webs.is_empty()
    }

    /// The webs of the slices that a length lies in, by more than rounding.
    pub(super) fn webs_along(&self, over: Extent) -> &[WebZone] {
        let tolerance = self.case.member.model.layout.tolerance;
        let first = self.webs.partition_point(|web| web.over.to <= over.from + tolerance);
        let end = self.webs.partition_point(|web| web.over.from < over.to - tolerance);
        &self.webs[first..end.max(first)]
    }

    /// At the first place where the ducts leave no web.
    pub(super) fn warn_of_lost_web(&self, notes: &mut Notes) {
        let lost = |zone: &WebZone| {
            let duct_width = zone.tendons.as_ref()?.duct_width;
            let is_lost = zone.faces.as_ref()?.values().any(|web| web.width <= NO_WEB);
            is_lost.then_some(PrestressWarning::NoWebLeft { x: zone.over.from, duct_width })
        };
        if let Some(warning) = self.webs.iter().find_map(lost) {
            notes.warn(warning.into());
        }
    }

    /// The points of the envelope at which an arrangement is checked.
    pub(super) fn points_under(&self, arrangement: usize) -> Range<usize> {
        let response = self.case.response;
        envelope::within(&response.forces.envelope, response.arrangements[arrangement].focus)
    }

    /// Their positions.
    pub(super) fn positions(&self, loading: Loading) -> impl Iterator<Item = Position> + use<'a> {
        let points = &self.case.response.forces.envelope[self.points_under(loading.arrangement)];
        points.iter().map(|point| point.at)
    }

    pub(super) fn arrangement_count(&self) -> usize {
        self.case.response.arrangements.len()
    }

    /// One arrangement as the combination gives it.
    pub(super) fn loading(&self, arrangement: usize) -> Loading<'_> {
        let response = self.case.response;
        Loading {
            arrangement,
            loads: &response.arrangements[arrangement].loads,
            solution: self
                .outlines
                .get(arrangement)
                .unwrap_or(&response.forces.solutions[arrangement]),
        }
    }

    pub(super) fn under<'b>(&'b self, loading: Loading<'b>) -> LoadedWeb<'b> {
        let model = self.case.member.model;
        let fixed_count = self.case.response.arrangements[loading.arrangement].fixed_count;
        LoadedWeb {
            layout: &model.layout,
            webs: &self.webs,
            has_tendons: !model.tendons.is_empty(),
            stirrups: &model.stirrups,
            support_widths: &model.support_widths,
            solution: loading.solution,
            loads: loading.loads,
            variable_loads: &loading.loads[fixed_count..],
        }
    }

    /// `None` for a section without a shape.
    pub(super) fn rules_at(&self, at: Position) -> Option<&'static dyn DesignCode> {
        self.case.member.reinforced_at(at).map(Reinforced::rules)
    }

    /// MRd of a slice in each sign of bending, as magnitudes. It is infinite for an elastic section,
    /// and `None` if some section of the beam carries nothing.
    pub(super) fn moment_resistance(&self, slice: usize) -> Option<ByFace<f64>> {
        let limits = self.case.response.beam.as_ref()?.zones[slice].curve.limit_moments;
        Some(ByFace::from_fn(|bending| bending.sign() * limits[bending]))
    }
}

/// The steel that carries the tension of a face.
pub(super) struct Chord {
    pub area: f64,
    /// From the face to its centroid.
    pub depth: f64,
}

/// The main bars of a face or, where that half of the height has none, its tendons if it has those.
/// Tendons behind the bars move the chord inwards, by their share of its force.
pub(super) fn chord(member: Member, slice: usize, bending: Bending) -> Option<Chord> {
    let section = member.sections[member.slices[slice].section].reinforced()?;
    let bars = main_bars(section, bending);
    let height = section.strength.height();
    let mut tendons = Chord { area: 0.0, depth: 0.0 };
    let mut tendon_force = 0.0;
    for strand in member.strands(slice, State::Strength) {
        let depth =
            if bending == Bending::Sagging { strand.height } else { height - strand.height };
        if depth < height / 2.0 || bars.is_none() {
            tendons.depth =
                (tendons.depth * tendons.area + depth * strand.area) / (tendons.area + strand.area);
            tendons.area += strand.area;
            tendon_force += strand.area * strand.steel.modulus * strand.steel.yield_strain;
        }
    }
    match bars {
        Some(bars) if bars.are_near || tendons.area == 0.0 => {
            let tendon_share = tendon_force / (tendon_force + bars.design_force);
            let depth = bars.depth + tendon_share * (tendons.depth - bars.depth).max(0.0);
            Some(Chord { area: bars.area, depth })
        }
        _ => (tendons.area > 0.0).then_some(tendons),
    }
}

fn web_zone(member: Member, slice: usize) -> WebZone {
    let place = member.tendons_in(slice);
    let tendons = place.as_ref().and_then(|place| prestressed_web::tendons(member, slice, place));
    let steel = |bending: Bending| match &place {
        Some(place) => {
            let StretchedSteel { area, depth } = prestressed_web::stretched_steel(place, bending)?;
            Some(Chord { area, depth })
        }
        None => chord(member, slice, bending),
    };
    let Stretch { over, section } = member.slices[slice];
    let duct_width = tendons.as_ref().map_or(0.0, |tendons| tendons.duct_width);
    let faces =
        member.sections[section].reinforced().and_then(|section| webs(section, steel, duct_width));
    WebZone { over, faces, tendons }
}

fn webs(
    section: &Reinforced,
    steel: impl Fn(Bending) -> Option<Chord>,
    duct_width: f64,
) -> Option<ByFace<Web>> {
    let web = |bending: Bending| {
        let chord = steel(bending)?;
        let web = web_of(section, bending, chord.area, chord.depth);
        Some(Web { width: (web.width - duct_width).max(NO_WEB), ..web })
    };
    Some(ByFace { bottom: web(Bending::Sagging)?, top: web(Bending::Hogging)? })
}

/// The web of a section whose tension steel has an area, and a distance from the stretched face.
pub(super) fn web_of(section: &Reinforced, bending: Bending, bar_area: f64, distance: f64) -> Web {
    // Damage and other concretes are allowed for by taking the weakest throughout, but for a thin topping.
    let web = if section.has_topping_in_web() { section } else { section.precast() };
    let pieces = web.pieces.iter().map(|piece| piece.web);
    let weakest = pieces.fold(WebStrengths::of(&section.concrete), WebStrengths::weaker);
    let strength = &section.strength;
    Web {
        width: strength.web_width(distance, bending),
        depth: strength.height() - distance,
        bar_area,
        concrete_area: strength.area(),
        bar_stiffness: strength.layers.iter().map(|layer| layer.area * layer.steel.modulus).sum(),
        axial_force: strength.axial_force,
        prestress: 0.0,
        characteristic_strength: weakest.characteristic,
        design_strength: weakest.design,
        tensile_strength: weakest.tensile,
        design_tensile_strength: weakest.design_tensile,
        partial_factor: weakest.partial_factor,
    }
}
