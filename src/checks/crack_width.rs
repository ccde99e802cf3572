//! Crack width: at each position and on both faces, under the extreme moment towards that face.

use super::outcome::worst;
use super::{Check, Outcome, Subject, Topic};
use crate::analysis::beam::Case;
use crate::analysis::beam::envelope::EnvelopePoint;
use crate::analysis::cracks::with_face;
use crate::codes::{Basis, Code, CrackWidth, CrackedFace, Unit, Working};
use crate::model::State;
use crate::notes::{Assumption, Notes, Reason, Warning};
use crate::section::{Bending, ByFace};

/// The cracks from each face, where it is cracked, at each point of the envelope.
#[derive(Debug, Clone)]
pub(crate) struct CrackProfile {
    pub points: Vec<ByFace<Option<CrackWidth>>>,
}

impl CrackProfile {
    /// The greatest of one kind of width along the beam.
    pub(crate) fn widest(&self, width: fn(&CrackWidth) -> f64) -> f64 {
        self.points.iter().flat_map(ByFace::values).flatten().map(width).fold(0.0, f64::max)
    }
}

/// One face at one position, with its width and the width that it may have.
struct FaceUse<'a> {
    point: &'a EnvelopePoint,
    bending: Bending,
    width: Option<f64>,
    limit: f64,
}

/// Adds the outcomes, and returns the cracks if their widths were found all along.
pub(super) fn check(
    case: Case,
    outcomes: &mut Vec<Outcome>,
    notes: &mut Notes,
) -> Option<CrackProfile> {
    match along(case) {
        Ok(profile) => {
            for subject in [Subject::CrackWidth, Subject::TotalCrackWidth] {
                outcomes.extend(governing(case, &profile, subject).map(Outcome::from));
            }
            notes.assume(Assumption::CrackWidthMethod);
            Some(profile)
        }
        Err(reason) => {
            outcomes.push(Outcome::omitted_under(case, Topic::CrackWidths, reason));
            if matches!(reason, Reason::NoBarSizes | Reason::CrackedPrestress) {
                notes.warn(Warning::CrackWidthsNotChecked {
                    combination: case.combination.name.clone(),
                    reason,
                });
            }
            None
        }
    }
}

fn along(case: Case) -> Result<CrackProfile, Reason> {
    if !case.member.model.asks_for_crack_widths(case.combination) {
        return Err(Reason::NotAsked);
    }
    let solved = case.response.solved().ok_or(Reason::FailsInBending)?;
    let both_faces = |point: &EnvelopePoint| {
        let top = cracks(case, point, Bending::Hogging, &mut Working::skipped())?;
        Ok(ByFace { top, bottom: cracks(case, point, Bending::Sagging, &mut Working::skipped())? })
    };
    Ok(CrackProfile { points: solved.envelope.iter().map(both_faces).collect::<Result<_, _>>()? })
}

/// The cracks from the face that `bending` stretches, if it has any.
fn cracks(
    case: Case,
    point: &EnvelopePoint,
    bending: Bending,
    working: &mut Working,
) -> Result<Option<CrackWidth>, Reason> {
    let Case { member, combination, .. } = case;
    let slice = case.prestress.map(|prestress| prestress.slices[member.slice_at(point.at)]);
    if let Some(slice) = slice.filter(|slice| slice.force > 0.0) {
        let uncracked =
            if combination.precracked { slice.decompression } else { slice.cracking }.bounds();
        let mut moments = point.total.map(|total| total.moment).into_iter().chain([point.moment]);
        let stays_whole = moments.all(|moment| {
            uncracked.contains(moment.least.value) && uncracked.contains(moment.greatest.value)
        });
        return if stays_whole { Ok(None) } else { Err(Reason::CrackedPrestress) };
    }
    let section = member.reinforced_at(point.at).ok_or(Reason::NoBarSizes)?;
    let moment = (bending.sign() * point.moment.towards(bending).value).max(0.0);
    let total =
        point.total.map(|total| (bending.sign() * total.moment.towards(bending).value).max(moment));
    with_face(section, member.tables_at(point.at, State::Service), bending, |face| {
        let is_sustained = combination.state == State::LongTerm;
        let face = CrackedFace { is_precracked: combination.precracked, is_sustained, ..face };
        // Cracks that all the loads open stay open under the sustained ones.
        if total.unwrap_or(moment) <= face.cracking_moment() + 1e-3 {
            return Ok(None);
        }
        section
            .rules()
            .crack_width(&face, moment, total, working)
            .map(Some)
            .ok_or(Reason::NoBarSizes)
    })
}

/// The face and position at which one kind of width is nearest to its limit.
fn governing(case: Case, profile: &CrackProfile, subject: Subject) -> Option<Check> {
    let is_total = subject == Subject::TotalCrackWidth;
    let mut uses = Vec::new();
    for (point, faces) in case.response.envelope().iter().zip(&profile.points) {
        let limit = allowed_width(case, point, is_total);
        for bending in [Bending::Hogging, Bending::Sagging] {
            let width = faces[bending]
                .and_then(|cracks| if is_total { cracks.total_width } else { Some(cracks.width) });
            uses.extend((width.is_some() || !is_total).then_some(FaceUse {
                point,
                bending,
                width,
                limit,
            }));
        }
    }
    let FaceUse { point, bending, width, limit } =
        worst(uses, |face| face.width.unwrap_or(0.0) / face.limit)?;
    let mut working = Working::kept();
    cracks(case, point, bending, &mut working).ok()?;
    let section = case.member.reinforced_at(point.at);
    let basis = section.map_or(Basis::GivenCurve, |section| section.rules().crack_width_clause());
    let check = Check::new(subject, width.unwrap_or(0.0), limit, Unit::Millimetre, basis);
    Some(
        check
            .under(case, point.moment.towards(bending).arrangement)
            .at(width.map(|_| point.at.x))
            .showing(working),
    )
}

/// The user's limit, or else the code's.
fn allowed_width(case: Case, point: &EnvelopePoint, is_total: bool) -> f64 {
    let section = case.member.reinforced_at(point.at);
    let bars = section.into_iter().flat_map(|section| &section.bars);
    let strength = bars.map(|row| row.steel.values.strength).fold(0.0, f64::max);
    let rules = section.map_or(Code::En1992.rules(), |section| section.rules());
    let is_brief = is_total || case.combination.state == State::Service;
    case.member.model.crack_width_limit.unwrap_or(rules.allowed_crack_width(strength, is_brief))
}
