//! The normal cracks that a moment opens in a section.

use super::ideal::{ideal_section, uses_deformation_model};
use super::main_bars::main_bars;
use super::section::StateResponse;
use crate::codes::{CrackedFace, DesignCode, MainBars};
use crate::model::Reinforced;
use crate::section::{Bending, ByFace, Plane, Section};

/// A moment within this of the cracking moment, in N m, does not crack a face.
const ROUNDING: f64 = 1e-3;

/// Equal cracks from one face.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Crack {
    /// Zero if there are none.
    pub depth: f64,
    pub spacing: Option<f64>,
    pub bending: Bending,
}

/// Mcr of each face, for the short and the long term alike. Each is positive when it stretches its
/// face, and negative if the axial force alone cracks it.
pub(crate) fn cracking_moments(section: &Reinforced, service: &StateResponse) -> ByFace<f64> {
    ByFace::from_fn(|bending| {
        let traced = service
            .table(bending)
            .and_then(|table| table.cracking())
            .filter(|_| uses_deformation_model(section));
        traced.map_or_else(|| by_formula(section, &section.service, bending), |point| point.moment)
    })
}

fn by_formula(section: &Reinforced, in_state: &Section, bending: Bending) -> f64 {
    in_state.cracking_moment_by_formula(
        bending,
        section.rules().cracking_plasticity(),
        in_state.axial_force,
    )
}

/// A section in service, with what the rules for its cracks need.
pub(crate) struct CrackingSection<'a> {
    section: &'a Reinforced,
    at_crack: Section,
    unit_planes: ByFace<Option<Plane>>,
    is_precracked: bool,
    pub cracking_moments: ByFace<f64>,
    pub bars: ByFace<Option<MainBars>>,
}

impl<'a> CrackingSection<'a> {
    pub(crate) fn new(
        section: &'a Reinforced,
        service: &StateResponse,
        is_precracked: bool,
    ) -> Self {
        let at_crack = ideal_section(section, None);
        let cracking_moments = match is_precracked {
            true => ByFace::from_fn(|bending| by_formula(section, &at_crack, bending)),
            false => cracking_moments(section, service),
        };
        Self {
            section,
            unit_planes: ByFace::from_fn(|bending| at_crack.unit_plane_at_crack(bending)),
            at_crack,
            is_precracked,
            cracking_moments,
            bars: ByFace::from_fn(|bending| main_bars(section, bending)),
        }
    }

    pub(crate) fn rules(&self) -> &'static dyn DesignCode {
        self.section.rules()
    }

    pub(crate) fn axial_force(&self) -> f64 {
        self.at_crack.axial_force
    }

    /// `moment` is positive when it stretches the face.
    pub(crate) fn is_cracked(&self, bending: Bending, moment: f64) -> bool {
        moment > self.cracking_moments[bending] + ROUNDING
    }

    /// Whether the cracked section has no compressed zone under a sagging moment.
    pub(crate) fn is_stretched_throughout(&self, moment: f64) -> bool {
        let profile = &self.at_crack.profile;
        let is_stretched = |plane: Plane| plane.at(profile.top).min(plane.at(profile.bottom)) > 0.0;
        self.axial_force() > 0.0 && self.at_crack.plane_at_crack(moment).is_some_and(is_stretched)
    }

    /// `None` without bars of known diameter.
    pub(crate) fn face(&self, bending: Bending) -> Option<CrackedFace<'_>> {
        let bars = self.bars[bending].as_ref()?;
        Some(CrackedFace {
            at_crack: &self.at_crack,
            unit_plane: self.unit_planes[bending],
            whole: &self.section.service,
            bending,
            bars,
            sizes: bars.sizes?,
            cracking_moments: self.cracking_moments,
            is_precracked: self.is_precracked,
        })
    }

    /// The spacing by some code of the cracks under a sagging moment, if bars of known diameter in
    /// the stretched half control it.
    pub(crate) fn spacing(
        &self,
        rules: &dyn DesignCode,
        bending: Bending,
        moment: f64,
        plane: Plane,
    ) -> Option<f64> {
        let face = self.face(bending).filter(|face| {
            face.bars.are_near
                && plane.at(face.whole.level_at(face.bars.outermost_depth, bending)) > 0.0
        })?;
        Some(rules.crack_spacing(&face, bending.sign() * moment, plane))
    }
}

/// The cracks under a service moment, or `None` if the section cannot carry it.
pub(super) fn under(section: &Reinforced, service: &StateResponse, moment: f64) -> Option<Crack> {
    let bending = Bending::of(moment);
    let table = service.table(bending)?;
    if moment.abs() > table.ultimate().moment {
        None
    } else if moment.abs() <= service.cracking_moment(bending) {
        Some(Crack { depth: 0.0, spacing: None, bending })
    } else {
        opened(section, &section.service, service, moment, bending)
    }
}

/// The cracks in the section in service, `with_tendons` if it has any. They reach as far as the
/// strain at a crack exceeds that at which the concrete cracks.
pub(super) fn opened(
    section: &Reinforced,
    with_tendons: &Section,
    service: &StateResponse,
    moment: f64,
    bending: Bending,
) -> Option<Crack> {
    let concrete = &with_tendons.concrete;
    let plane = with_tendons.plane_at_crack(moment)?;
    let tip_strain = if concrete.carries_tension() { concrete.cracking_strain } else { 0.0 };
    let depth = with_tendons.depth_beyond(plane, tip_strain, bending);
    let spacing = CrackingSection::new(section, service, false).spacing(
        section.rules(),
        bending,
        moment,
        plane,
    );
    Some(Crack { depth, spacing, bending })
}
