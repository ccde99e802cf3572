//! The torsion of a cracked length: its stiffness, dowel forces and strength.

pub(super) mod length;
pub(super) mod strength;

use length::Length;
use strength::Strength;

use super::cracks::{self, Crack};
use super::{AnalysisError, Detail};
use crate::analysis::section::SectionResponse;
use crate::box_girder::PlateError;
use crate::box_girder::torsion::rods::Published;
use crate::box_girder::torsion::{Dowel, Picture};
use crate::model::{Cracks, Method, SectionModel, State, TorsionModel};
use crate::notes::{Assumption, Notes, Warning};
use crate::section::Bending;

#[derive(Debug, Clone)]
pub(crate) struct TorsionResponse {
    /// `None` if the section cannot carry the moment.
    pub crack: Option<Crack>,
    pub uncracked_stiffness: f64,
    pub strength: Strength,
    /// `None` beyond the limit.
    pub state: Option<Twisted>,
    pub published: Option<Published>,
    /// Torque and twist per metre, up to the strength estimate.
    pub curve: Vec<[f64; 2]>,
    /// Crack depth and stiffness ratio, at the given torque.
    pub ratios: Vec<[f64; 2]>,
    pub picture: Picture,
}

/// The state under the given torque.
#[derive(Debug, Clone)]
pub(crate) struct Twisted {
    /// Over one spacing, if there is one.
    pub twist: Option<f64>,
    /// G J uncracked over G J cracked.
    pub stiffness_ratio: f64,
    /// The dissertation's k_r: 1 plus the slip at the bar over the uncracked movement of the side face.
    pub slip_ratio: Option<f64>,
    /// The share of the torque that does not pass through the dowels.
    pub ligament_share: f64,
    /// Each with its force along y and z.
    pub dowels: Vec<(Dowel, [f64; 2])>,
}

impl Twisted {
    fn uncracked(twist: Option<f64>) -> Self {
        Self {
            twist,
            stiffness_ratio: 1.0,
            slip_ratio: None,
            ligament_share: 1.0,
            dowels: Vec::new(),
        }
    }

    pub(crate) fn largest_dowel_force(&self) -> f64 {
        self.dowels.iter().map(|(_, [y, z])| y.hypot(*z)).fold(0.0, f64::max)
    }
}

impl TorsionResponse {
    pub(crate) fn status(&self) -> &'static str {
        if self.state.is_some() { "ok" } else { "beyond-limit" }
    }

    /// The mechanics knows only cracks from below, so those from the top are solved upside down.
    fn turn_over(&mut self, height: f64) {
        let points = self.picture.lines.iter_mut().flatten();
        let dowels = self
            .state
            .iter_mut()
            .flat_map(|state| &mut state.dowels)
            .map(|(dowel, force)| (&mut dowel.position, force));
        for (position, vector) in points.map(|[position, moved]| (position, moved)).chain(dowels) {
            // Mirroring reverses the torque, so the vectors are mirrored and then reversed.
            (position[1], vector[0]) = (height - position[1], -vector[0]);
        }
        self.picture
            .edge_forces
            .iter_mut()
            .for_each(|[_, force, moment]| (*force, *moment) = (-*force, -*moment));
    }
}

pub(super) fn analyse(
    model: &TorsionModel,
    sections: &[SectionModel],
    results: &[SectionResponse],
    detail: Detail,
    notes: &mut Notes,
) -> Result<TorsionResponse, AnalysisError> {
    let section =
        sections[model.section].reinforced().expect("the model checked that it has a shape");
    let crack = match model.cracks {
        Cracks::Given(depth, bending) => Some(Crack { depth, spacing: None, bending }),
        Cracks::Moment(moment) => {
            notes.assume(Assumption::CracksFromMoment);
            cracks::under(section, results[model.section].in_state(State::Service), moment)
        }
    };
    let crack = crack.map(|crack| Crack { spacing: model.spacing.or(crack.spacing), ..crack });
    if let Some(Crack { depth, spacing, bending }) = crack.filter(|crack| crack.depth > 0.0) {
        let no_spacing =
            || ("no bars of known diameter lie in the tension zone".into(), "give `crack_spacing`");
        if let Some((cause, remedy)) = model
            .method
            .objection(section, depth, bending)
            .or_else(|| spacing.is_none().then(no_spacing))
        {
            return Err(AnalysisError::Unsuited(format!("under this moment, {cause}; {remedy}")));
        }
    }
    let length = Length::new(section, model.method, crack);
    let mut result = solve(&length, model.torque, crack, detail).map_err(AnalysisError::Torsion)?;
    if crack.is_some_and(|crack| crack.bending == Bending::Hogging) {
        result.turn_over(section.service.height());
    }
    warn(&length, model, &result, notes);
    Ok(result)
}

fn solve(
    length: &Length,
    torque: f64,
    crack: Option<Crack>,
    detail: Detail,
) -> Result<TorsionResponse, PlateError> {
    let stiffness = length.uncracked_stiffness()?;
    let mut result = TorsionResponse {
        crack,
        uncracked_stiffness: stiffness,
        strength: crack.map(|_| Strength::of(length)).unwrap_or_default(),
        state: None,
        published: None,
        curve: Vec::new(),
        ratios: Vec::new(),
        picture: Picture::default(),
    };
    let Some(crack) = crack else { return Ok(result) };
    let ultimate = result.strength.ultimate();
    // The dissertation applies its chain at the measured failure torques.
    let carried = ultimate.is_none_or(|ultimate| torque.abs() <= ultimate)
        || matches!(length.method, Method::Rods { published: true, .. });
    let last = ultimate.unwrap_or(0.0).max(if carried { torque.abs() } else { 0.0 });
    let torques = (0..=20).map(|step| last * f64::from(step) / 20.0).filter(|_| last > 0.0);
    if crack.depth == 0.0 {
        result.state = carried
            .then(|| Twisted::uncracked(crack.spacing.map(|spacing| torque * spacing / stiffness)));
        result.curve = torques.map(|torque| [torque, torque / stiffness]).collect();
        return Ok(result);
    }
    let solved = if let Method::Solid { nonlinear: true, refinement } = length.method {
        let last = if detail == Detail::Full { last } else { last.min(torque.abs()) };
        let (solved, curve) =
            length.trace(refinement, carried.then_some(torque), last.max(1e-3))?;
        result.curve = curve
            .into_iter()
            .map(|[torque, twist]| [torque, twist / length.block.spacing])
            .collect();
        solved
    } else {
        let solved = length.solve()?;
        let point =
            |torque: f64| Ok([torque, solved.respond(torque)?.twist / length.block.spacing]);
        result.curve = torques
            .filter(|_| detail == Detail::Full)
            .map(point)
            .collect::<Result<_, PlateError>>()?;
        carried.then_some(solved)
    };
    if let Some(solved) = solved {
        result.state = Some(solved.twisted(torque, stiffness)?);
        result.published = solved.published(torque);
        result.strength.tearing =
            result.published.and_then(|chain| strength::tearing(length, chain.tearing_force));
        if detail == Detail::Full {
            result.picture = solved.picture(torque)?;
            result.ratios = length.ratios_by_depth(torque, stiffness)?;
        }
    }
    Ok(result)
}

fn warn(length: &Length, model: &TorsionModel, result: &TorsionResponse, notes: &mut Notes) {
    let Some(crack) = result.crack else { return };
    match result.strength.ultimate() {
        None => notes.warn(Warning::NoTorsionEstimate),
        Some(ultimate) => {
            notes.assume(Assumption::MeanTorsionEstimate);
            if !strength::is_in_tested_range(length) {
                notes.warn(Warning::EstimateOutsideTestedRange);
            }
            let is_plastic =
                matches!(length.method, Method::Solid { nonlinear: true, .. }) && crack.depth > 0.0;
            let is_short = |end: f64| model.torque.abs() * 1.001 < end && end < ultimate;
            if let Some([end, _]) = result.curve.last().filter(|end| is_plastic && is_short(end[0]))
            {
                notes.warn(Warning::PlasticCurveEnds { torque: *end });
            }
            if !is_plastic && result.state.is_some() && model.torque.abs() > 0.5 * ultimate {
                notes.warn(Warning::InclinedCracksGrow { above: ultimate / 2.0 });
            }
        }
    }
    let thickest =
        length.walls.map_or(0.0, |walls| walls.web.max(walls.flanges[0]).max(walls.flanges[1]));
    if crack.depth > 0.0
        && !matches!(length.method, Method::Solid { .. })
        && thickest > length.block.spacing / 2.0
    {
        notes.warn(Warning::ThickWalls);
    }
}
