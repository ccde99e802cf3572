//! Shear: at each position, the force under each arrangement against the resistance of the web.

use super::outcome::worst;
use super::{Check, Outcome, Subject, Topic};
use crate::analysis::beam::Case;
use crate::analysis::beam::envelope::sample;
use crate::analysis::cracks::bars_of_face;
use crate::analysis::member::Member;
use crate::basics::{Position, Side};
use crate::beam::Solution;
use crate::codes::{Basis, Links, Unit, Web, Working};
use crate::model::Reinforced;
use crate::notes::{Assumption, Notes, Reason, Warning};
use crate::section::{Bending, ByFace};

/// An inclined crack is followed for twice the effective depth, in this many steps.
const CRACK_STEPS: usize = 8;

/// The shear at one position under one arrangement.
#[derive(Debug, Clone, Copy)]
struct ShearForce {
    at: Position,
    shear: f64,
    /// The sign of the moment there, which tells the face in tension.
    bending: Bending,
    arrangement: usize,
}

/// The worst arrangement at one position, with the resistance that it meets.
#[derive(Debug, Clone, Copy)]
pub(crate) struct ShearUse {
    force: ShearForce,
    pub resistance: f64,
}

impl ShearUse {
    pub(super) fn utilisation(&self) -> f64 {
        if self.force.shear == 0.0 { 0.0 } else { self.force.shear.abs() / self.resistance }
    }
}

/// Adds the outcome, and returns the use at each point of the envelope if shear was checked.
pub(super) fn check(
    case: Case,
    outcomes: &mut Vec<Outcome>,
    notes: &mut Notes,
) -> Option<Vec<ShearUse>> {
    match along(case) {
        Ok(uses) => {
            let governing = worst(&uses, |shear| shear.utilisation())?;
            outcomes.extend(with_working(case, governing).map(Outcome::from));
            notes.assume(Assumption::ShearMethod);
            if case.prestress.is_some() {
                notes.warn(Warning::ShearLeavesOutPrestress);
            }
            Some(uses)
        }
        Err(reason) => {
            outcomes.push(Outcome::omitted_under(case, Topic::Shear, reason));
            if reason == Reason::NoWeb {
                notes.warn(Warning::ShearNotChecked {
                    combination: case.combination.name.clone(),
                    reason,
                });
            }
            None
        }
    }
}

fn along(case: Case) -> Result<Vec<ShearUse>, Reason> {
    if !case.member.model.asks_for_shear(case.combination) {
        return Err(Reason::NotAsked);
    }
    let solved = case.response.solved().ok_or(Reason::FailsInBending)?;
    solved
        .envelope
        .iter()
        .map(|point| at(case.member, &solved.solutions, point.at).ok_or(Reason::NoWeb))
        .collect()
}

fn with_working(case: Case, governing: &ShearUse) -> Option<Check> {
    let force = governing.force;
    let section = case.member.reinforced_at(force.at)?;
    let mut working = Working::kept();
    let resistance = resistance(case.member, section, force, &mut working)?;
    let basis = match section.rules().shear_clause() {
        Basis::Clause(code, number) if !case.member.model.tendons.is_empty() => {
            Basis::WithoutPrestress(code, number)
        }
        basis => basis,
    };
    let check = Check::new(Subject::Shear, force.shear.abs(), resistance, Unit::Kilonewton, basis);
    Some(check.under(case, force.arrangement).at(force.at.x).showing(working))
}

/// The worst of some solutions at a position. `None` for a section without a shape or bars, or
/// under axial tension.
pub(super) fn at(member: Member, solutions: &[Solution], at: Position) -> Option<ShearUse> {
    let section = member.reinforced_at(at).filter(|section| section.strength.axial_force <= 0.0)?;
    let mut uses = Vec::new();
    for force in largest_forces(solutions, at) {
        uses.push(ShearUse {
            force,
            resistance: resistance(member, section, force, &mut Working::skipped())?,
        });
    }
    worst(uses, ShearUse::utilisation)
}

/// The resistance depends on the signs of moment and shear, so the largest shear with each pair of
/// signs is enough.
fn largest_forces(solutions: &[Solution], at: Position) -> impl Iterator<Item = ShearForce> {
    let mut positive: ByFace<Option<ShearForce>> = ByFace::default();
    let mut negative: ByFace<Option<ShearForce>> = ByFace::default();
    for (arrangement, solution) in solutions.iter().enumerate() {
        let station = sample(solution, at);
        // At a pinned end the moment is zero, and the face in tension is that just beside it.
        let bending = Bending::of(station.moment + 1e-4 * at.side.sign() * station.shear);
        let kept =
            if station.shear < 0.0 { &mut negative[bending] } else { &mut positive[bending] };
        if kept.is_none_or(|kept| station.shear.abs() > kept.shear.abs()) {
            *kept = Some(ShearForce { at, shear: station.shear, bending, arrangement });
        }
    }
    [positive.bottom, negative.bottom, positive.top, negative.top].into_iter().flatten()
}

/// `None` for a section without bars.
fn resistance(
    member: Member,
    section: &Reinforced,
    force: ShearForce,
    working: &mut Working,
) -> Option<f64> {
    // A face without bars takes the effective depth of the other.
    let bars = bars_of_face(section, force.bending);
    let face_to_bars = bars.or_else(|| bars_of_face(section, force.bending.opposite()))?.depth;
    let depth = section.strength.height() - face_to_bars;
    let concrete = &section.concrete;
    let soundness = soundness(section);
    let web = Web {
        width: section.strength.web_width(face_to_bars, force.bending),
        depth,
        bar_area: bars.map_or(0.0, |bars| bars.area),
        characteristic_strength: soundness * concrete.recipe.characteristic,
        design_strength: soundness * concrete.recipe.design_strength,
        design_tensile_strength: soundness * concrete.design_tensile_strength,
        axial_stress: -section.strength.axial_force / section.strength.area(),
        links: &links_along_crack(member, section, force, depth),
    };
    Some(section.rules().shear_resistance(&web, force.shear.abs(), working))
}

/// The weakest concrete's strength as a share of the main one's. Damage is allowed for by taking it
/// throughout.
fn soundness(section: &Reinforced) -> f64 {
    let main = &section.concrete.recipe;
    let shares = section.pieces.iter().map(|piece| {
        (piece.recipe.strength / main.strength)
            .min(piece.recipe.tensile_strength / main.tensile_strength)
    });
    shares.fold(1.0, f64::min)
}

/// An inclined crack runs on towards smaller shear, through whatever stirrups are there.
fn links_along_crack(
    member: Member,
    section: &Reinforced,
    force: ShearForce,
    depth: f64,
) -> [Option<Links>; CRACK_STEPS + 1] {
    let direction = if force.shear.is_sign_negative() { Side::Left } else { Side::Right };
    std::array::from_fn(|step| {
        let distance = 2.0 * depth * step as f64 / CRACK_STEPS as f64;
        let stirrups = member
            .model
            .stirrups_at(Position { x: force.at.x + direction.sign() * distance, ..force.at })?;
        let strength = section.rules().stirrup_strength(&stirrups.steel);
        Some(Links { area: stirrups.area, spacing: stirrups.spacing, strength })
    })
}
