//! Crack widths and shear resistance at one position, by the section's code.

use super::envelope::{Opening, Point, sample};
use crate::analysis::StateResult;
use crate::analysis::cracks::{TensionBars, en1992_spacing, sp63_spacing};
use crate::beam::Solution;
use crate::codes::{Code, en1992, sp63};
use crate::model::{BeamModel, Combination, Reinforced, SectionModel, State};
use crate::section::Bending;

/// The cracks from the face that `bending` stretches. `Err` if there are some whose width cannot be
/// found, for want of bars of known diameter or of a state within the strain limits.
pub(super) fn opening(
    section: &Reinforced,
    service: &StateResult,
    combination: &Combination,
    point: &Point,
    bending: Bending,
) -> Result<Option<Opening>, ()> {
    let (own, sign, side) =
        (&section.service, bending.sign(), usize::from(bending == Bending::Sagging));
    let moment = (sign * point.moment.0[side].0).max(0.0);
    let total = point.total.map(|[_, total]| (sign * total.0[side].0).max(moment));
    let cracking = service
        .table(1 - side)
        .and_then(|table| table.cracking)
        .filter(|_| !combination.precracked)
        .map_or(0.0, |row| row[1]);
    // Cracks that all the loads open stay open under the sustained ones.
    if total.unwrap_or(moment) <= cracking + 1e-3 {
        return Ok(None);
    }
    let bars = TensionBars::within(section, own.height() / 2.0, bending).ok_or(())?;
    let plane = |moment: f64| own.plane_at_crack(sign * moment.max(1e-3)).ok_or(());
    let strain = |moment: f64| Ok(plane(moment)?.at(own.level_at(bars.depth, bending)).max(0.0));
    let sustained = combination.state == State::LongTerm;
    Ok(Some(match section.concrete.recipe.code {
        Code::Sp63 => {
            let (spacing, at_cracking) =
                (sp63_spacing(section, service, bending).ok_or(())?, strain(cracking)?);
            let plain = section.bars.iter().any(|row| row.steel.values.name == "A240");
            let width = |moment: f64, sustained: bool| {
                Ok(sp63::cracks::width(
                    strain(moment)?,
                    at_cracking,
                    spacing,
                    [sustained, plain, own.axial_force > 0.0],
                ))
            };
            let with_total = |total: f64| {
                Ok(width(moment, true)? + width(total, false)? - width(moment, false)?)
            };
            Opening {
                spacing,
                width: width(moment, sustained)?,
                total_width: total.map(with_total).transpose()?,
            }
        }
        Code::En1992 => {
            let (spacing, ratio) =
                en1992_spacing(section, plane(total.unwrap_or(moment))?, bending).ok_or(())?;
            let (modulus, concrete) = (
                own.layers[0].steel.modulus,
                [own.concrete.tensile_strength, own.concrete.modulus],
            );
            Opening {
                spacing,
                width: spacing
                    * en1992::cracks::strain(
                        modulus * strain(moment)?,
                        modulus,
                        concrete,
                        ratio,
                        sustained,
                    ),
                total_width: None,
            }
        }
    }))
}

/// Where the resistance in shear changes: at the ends of stirrups, and as far from those as an
/// inclined crack reaches.
pub(super) fn shear_edges(model: &BeamModel, sections: &[SectionModel]) -> Vec<f64> {
    let mut edges = Vec::new();
    for edge in model.stirrups.iter().flat_map(|own| own.over) {
        edges.push(edge);
        let section = sections[model.section_at(edge)].reinforced();
        for section in section.iter().filter(|_| 0.0 < edge && edge < model.layout.length()) {
            let height = section.service.height();
            for bars in Bending::BOTH
                .iter()
                .filter_map(|&own| TensionBars::within(section, height / 2.0, own))
            {
                edges.extend([-2.0, 2.0].map(|reach| edge + reach * (height - bars.depth)));
            }
        }
    }
    edges
}

/// The worst utilisation in shear just to one side of x, with its resistance and the index of its
/// solution. `None` for a section without a shape or bars, or under axial tension.
pub(super) fn shear(
    model: &BeamModel,
    sections: &[SectionModel],
    solutions: &[Solution],
    (x, beside): (f64, f64),
) -> Option<(f64, f64, usize)> {
    let section = sections[model.section_at(x + 1e-7 * beside)].reinforced();
    let section = section.filter(|own| own.strength.axial_force <= 0.0)?;
    let (own, recipe) = (&section.strength, &section.concrete.recipe);
    let bars =
        Bending::BOTH.map(|bending| TensionBars::within(section, own.height() / 2.0, bending));
    // The resistance depends on the signs of moment and shear, so the largest shear of each kind is enough.
    let mut largest: [Option<(f64, Bending, usize)>; 4] = [None; 4];
    for (index, solution) in solutions.iter().enumerate() {
        let station = sample(solution, x, beside);
        // At a pinned end the moment is zero, and the face in tension is that just beside it.
        let bending = Bending::of(station.moment + 1e-4 * beside * station.shear);
        let kept = &mut largest
            [2 * usize::from(bending == Bending::Hogging) + usize::from(station.shear < 0.0)];
        if kept.is_none_or(|kept| station.shear.abs() > kept.0.abs()) {
            *kept = Some((station.shear, bending, index));
        }
    }
    let check = |(shear, bending, index): (f64, Bending, usize)| {
        let side = usize::from(bending == Bending::Hogging);
        let (cover, area) = bars[side]
            .map(|bars| (bars.depth, bars.area))
            .or(bars[1 - side].map(|bars| (bars.depth, 0.0)))?;
        let (width, depth, force) =
            (own.web_width(cover, bending), own.height() - cover, shear.abs());
        // An inclined crack runs on towards smaller shear, through whatever stirrups are there.
        let reach = (0..=8).map(|step| {
            (x + 1e-6 * beside + shear.signum() * depth * f64::from(step) / 4.0)
                .clamp(0.0, model.layout.length())
        });
        let weakest = |intensity: &dyn Fn(&crate::model::Stirrups) -> f64| {
            reach
                .clone()
                .map(|x| model.stirrups_at(x).map_or(0.0, intensity))
                .fold(f64::MAX, f64::min)
        };
        // Damage is allowed for by taking the weakest concrete throughout.
        let share = section
            .pieces
            .iter()
            .map(|piece| {
                (piece.recipe.strength / recipe.strength)
                    .min(piece.recipe.tensile_strength / recipe.tensile_strength)
            })
            .fold(1.0, f64::min);
        let resistance = match recipe.code {
            Code::Sp63 => {
                let tensile_strength = share * section.concrete.design_tensile_strength;
                let stirrups = weakest(&|own| {
                    if own.spacing * force <= tensile_strength * width * depth * depth {
                        own.intensity()
                    } else {
                        0.0
                    }
                });
                let web = sp63::shear::Web { width, depth, tensile_strength, stirrups };
                web.least_resistance().min(web.strut(share * recipe.design_strength))
            }
            Code::En1992 => {
                let web = en1992::shear::Web {
                    width,
                    depth,
                    strengths: [recipe.characteristic, recipe.design_strength]
                        .map(|own| share * own),
                    bars: area,
                    prestress: -own.axial_force / own.area(),
                };
                web.resistance(weakest(&|own| own.steel.design_strength * own.area / own.spacing))
            }
        };
        Some((if force > 0.0 { force / resistance } else { 0.0 }, resistance, index))
    };
    largest
        .into_iter()
        .flatten()
        .map(check)
        .collect::<Option<Vec<_>>>()?
        .into_iter()
        .min_by(|a, b| b.0.total_cmp(&a.0))
}
