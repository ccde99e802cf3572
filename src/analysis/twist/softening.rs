//! How a beam's torsional stiffness and strength follow from its bending cracks.
//!
//! Each stretch has a table of crack depth against moment. Each section is solved for a few depths
//! from either face, and for a range of torques. The rest is interpolated.

use rayon::prelude::*;

use crate::analysis::AnalysisError;
use crate::analysis::beam::PrestressResponse;
use crate::analysis::cracks::{self, Crack};
use crate::analysis::member::Member;
use crate::analysis::torsion::length::Length;
use crate::analysis::torsion::strength::Strength;
use crate::model::{Method, Reinforced, SectionModel, State};
use crate::section::Bending;

const FACES: [Bending; 2] = [Bending::Hogging, Bending::Sagging];
const SOLID: Method = Method::Solid { refinement: 1.0, nonlinear: false };
const MOMENT_STEPS: u32 = 10;
const TORQUE_STEPS: u32 = 12;
/// Solved depths are no further apart than this, in the logarithm of the uncracked height.
const DEPTH_STEP: f64 = 0.35;

/// A section under one moment.
#[derive(Debug, Clone, Copy)]
pub(super) struct Local<'a> {
    pub depth: f64,
    pub spacing: Option<f64>,
    pub uncracked_stiffness: f64,
    /// The estimate of the torque at failure.
    pub strength: Option<f64>,
    /// The two solved depths around this one, and the share of the second.
    between: Option<(&'a Solved, &'a Solved, f64)>,
}

impl Local<'_> {
    pub(super) fn stiffness(&self, torque: f64) -> f64 {
        let Some((first, second, share)) = self.between else { return self.uncracked_stiffness };
        let [a, b] = [first, second].map(|own| {
            let (low, high, share) = bracket(&own.ratios, |row| row[0], torque.abs().sqrt());
            low[1] + share * (high[1] - low[1])
        });
        self.uncracked_stiffness / (a + share * (b - a)).exp()
    }
}

#[derive(Debug)]
struct Solved {
    /// See [`cut`].
    cut: f64,
    strength: Option<f64>,
    /// The root of the torque, and the logarithm of the stiffness ratio.
    ratios: Vec<[f64; 2]>,
}

/// The scale on which crack depths are interpolated: stiffness falls as a power of the uncracked height.
fn cut(section: &Reinforced, depth: f64) -> f64 {
    -(1.0 - depth / section.service.height()).ln()
}

#[derive(Debug, Default)]
struct OfSection {
    stiffness: f64,
    strength: Option<f64>,
    faces: [Vec<Solved>; 2],
}

pub(super) struct Softening<'a> {
    member: Member<'a>,
    /// For each stretch and face: moments that stretch it, from cracking on, with their cracks.
    cracks: Vec<[Vec<(f64, Crack)>; 2]>,
    solved: Vec<OfSection>,
}

impl<'a> Softening<'a> {
    /// For moments up to the least and the greatest of each stretch, and torques up to `torque`.
    /// If `precracked`, every face that is stretched at all needs its cracks.
    pub(super) fn new(
        member: Member<'a>,
        prestress: Option<&PrestressResponse>,
        moments: &[[f64; 2]],
        torque: f64,
        precracked: bool,
    ) -> Result<Self, AnalysisError> {
        let Member { sections, responses: results, .. } = member;
        let of_stretch = |(stretch, reached): (usize, &[f64; 2])| {
            let index = member.slices[stretch].section;
            let Some(section) = softens(&sections[index]) else { return Default::default() };
            let (own, service) = (
                section.service.prestressed(&member.strands(stretch, State::Service)),
                results[index].in_state(State::Service),
            );
            [0, 1].map(|face| {
                let sign = FACES[face].sign();
                let plain = || service.cracking_moment(FACES[face]);
                let (first, last) = (
                    prestress
                        .map_or_else(plain, |own| sign * own.slices[stretch].cracking[FACES[face]]),
                    sign * reached[face],
                );
                let steps =
                    if last > first { 0..MOMENT_STEPS + 1 } else { 0..u32::from(precracked) };
                let row = |step: u32| {
                    let moment = first
                        + (last - first).max(0.0)
                            * (f64::from(step) / f64::from(MOMENT_STEPS)).powi(2);
                    let crack = cracks::opened(
                        section,
                        &own,
                        service,
                        sign * moment + sign * 1e-3,
                        FACES[face],
                    )?;
                    Some((moment, within_reason(crack, own.height())))
                };
                steps.filter_map(row).collect()
            })
        };
        let cracks: Vec<[Vec<(f64, Crack)>; 2]> =
            moments.par_iter().enumerate().map(of_stretch).collect();
        let of_section = |(index, own): (usize, &SectionModel)| {
            let used =
                || member.slices.iter().zip(&cracks).filter(move |own| own.0.section == index);
            let Some(section) = softens(own).filter(|_| used().next().is_some()) else {
                return Ok(OfSection {
                    stiffness: own.torsional_stiffness.unwrap_or(0.0),
                    ..OfSection::default()
                });
            };
            let on_face = |face: usize| {
                solve_depths(
                    section,
                    used().flat_map(|own| &own.1[face]).map(|row| row.1).collect(),
                    torque,
                )
                .map_err(|error| match error {
                    AnalysisError::Unsuited(cause) => AnalysisError::Unsuited(format!(
                        "in section \"{}\", {cause}, or give a `torsional_stiffness`",
                        own.name
                    )),
                    other => other,
                })
            };
            let whole = Length::new(section, usual_method(section), None);
            let (top, bottom) = rayon::join(|| on_face(0), || on_face(1));
            Ok(OfSection {
                stiffness: whole.uncracked_stiffness().map_err(AnalysisError::Torsion)?,
                strength: Strength::of(&whole).ultimate(),
                faces: [top?, bottom?],
            })
        };
        let solved =
            sections.iter().enumerate().map(of_section).collect::<Result<_, AnalysisError>>()?;
        Ok(Self { member, cracks, solved })
    }

    /// A face that `is_open` has at least its first cracks, whatever the moment.
    pub(super) fn at(
        &self,
        stretch: usize,
        moment: f64,
        is_open: impl Fn(usize) -> bool,
    ) -> Local<'_> {
        let index = self.member.slices[stretch].section;
        let own = &self.solved[index];
        let whole = Local {
            depth: 0.0,
            spacing: None,
            uncracked_stiffness: own.stiffness,
            strength: own.strength,
            between: None,
        };
        let cracked = |face: usize| {
            let (rows, moment) = (&self.cracks[stretch][face], FACES[face].sign() * moment);
            rows.first().filter(|row| moment > row.0 || is_open(face))?;
            let (low, high, share) = bracket(rows, |row| row.0, moment);
            let depth = low.1.depth + share * (high.1.depth - low.1.depth);
            let between @ (first, second, part) = bracket(
                &own.faces[face],
                |own| own.cut,
                cut(self.member.sections[index].reinforced()?, depth),
            );
            Some(Local {
                depth,
                spacing: low.1.spacing.zip(high.1.spacing).map(|(a, b)| a + share * (b - a)),
                strength: first.strength.zip(second.strength).map(|(a, b)| a + part * (b - a)),
                between: Some(between),
                ..whole
            })
        };
        cracked(0).or_else(|| cracked(1)).unwrap_or(whole)
    }
}

fn softens(section: &SectionModel) -> Option<&Reinforced> {
    section.reinforced().filter(|_| section.torsional_stiffness.is_none())
}

fn usual_method(section: &Reinforced) -> Method {
    if section.walls.is_some() { Method::Strips } else { SOLID }
}

/// Where no bar controls the cracks, they are 1.3 times their depth apart (EN 1992-1-1:2004, 7.14).
fn within_reason(crack: Crack, height: f64) -> Crack {
    let depth = crack.depth.clamp(0.02 * height, 0.98 * height);
    Crack { depth, spacing: Some(crack.spacing.unwrap_or(1.3 * depth).max(0.02 * height)), ..crack }
}

/// Solves a few depths that span those of the `cracks`, which are all from one face.
fn solve_depths(
    section: &Reinforced,
    mut cracks: Vec<Crack>,
    torque: f64,
) -> Result<Vec<Solved>, AnalysisError> {
    cracks.sort_by(|a, b| a.depth.total_cmp(&b.depth));
    let Some((first, last)) = cracks.first().zip(cracks.last()) else { return Ok(Vec::new()) };
    let [least, most] = [first, last].map(|crack| cut(section, crack.depth));
    let steps = ((most - least) / DEPTH_STEP - 1e-3).ceil().max(0.0);
    let solve = |step: u32| {
        let cut = least + (most - least) * f64::from(step) / steps.max(1.0);
        let depth = section.service.height() * (1.0 - (-cut).exp());
        let crack = Crack { depth, ..*bracket(&cracks, |crack| crack.depth, depth).1 };
        let objection = |method: Method| method.objection(section, depth, crack.bending);
        if let Some((cause, remedy)) = objection(SOLID) {
            return Err(AnalysisError::Unsuited(format!("{cause}; {remedy}")));
        }
        let method =
            Some(usual_method(section)).filter(|&own| objection(own).is_none()).unwrap_or(SOLID);
        let length = Length::new(section, method, Some(crack));
        let ratios = || {
            let (whole, solved) = (length.uncracked_stiffness()?, length.solve()?);
            let row = |step: u32| {
                let root = torque.sqrt() * f64::from(step) / f64::from(TORQUE_STEPS);
                Ok([root, solved.twisted(root * root, whole)?.stiffness_ratio.max(1.0).ln()])
            };
            (0..=TORQUE_STEPS).map(row).collect::<Result<_, _>>()
        };
        Ok(Solved {
            cut,
            strength: Strength::of(&length).ultimate(),
            ratios: ratios().map_err(AnalysisError::Torsion)?,
        })
    };
    (0..=steps as u32).into_par_iter().map(solve).collect()
}

/// The rows around a value of their rising `key`, and the share of the second. Outside them, the nearest.
pub(super) fn bracket<T>(rows: &[T], key: impl Fn(&T) -> f64, value: f64) -> (&T, &T, f64) {
    let after = rows.partition_point(|row| key(row) < value);
    let (low, high) = (&rows[after.saturating_sub(1)], &rows[after.min(rows.len() - 1)]);
    (
        low,
        high,
        if key(high) > key(low) { (value - key(low)) / (key(high) - key(low)) } else { 0.0 },
    )
}
