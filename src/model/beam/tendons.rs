//! Bonded tendons along a beam, and the slices in which their levels count as constant.

use std::f64::consts::PI;

use super::{Stretch, blame, extent};
use crate::basics::trim;
use crate::beam::Layout;
use crate::codes::Code;
use crate::input::syntax::{Block, Fault, Field};
use crate::model::materials::{Materials, SteelModel};
use crate::model::{SectionModel, State};
use crate::notes::{Assumption, Notes};
use crate::section::{Stiffening, Strand};

/// The most that a tendon rises within a slice, as a share of the section's height.
const RISE: f64 = 0.02;
const MOST_SLICES: usize = 20_000;

/// A line or a parabola: the height is a + b t + c t², with t from 0 to 1 over its length.
#[derive(Debug, Clone, Copy)]
struct Run {
    over: [f64; 2],
    height: [f64; 3],
}

impl Run {
    fn at(&self, x: f64) -> f64 {
        let ([a, b, c], t) = (self.height, (x - self.over[0]) / (self.over[1] - self.over[0]));
        a + t * (b + t * c)
    }

    /// The two runs of the parabola through three points.
    fn parabola(points: &[[f64; 2]]) -> [Self; 2] {
        let slope = |index: usize| {
            (points[index + 1][1] - points[index][1]) / (points[index + 1][0] - points[index][0])
        };
        let curvature = (slope(1) - slope(0)) / (points[2][0] - points[0][0]);
        [0, 1].map(|index| Self::between(&points[index..], curvature))
    }

    fn between(points: &[[f64; 2]], curvature: f64) -> Self {
        let ([from, first], [to, last]) = (points[0], points[1]);
        let sag = curvature * (to - from).powi(2);
        Self { over: [from, to], height: [first, last - first - sag, sag] }
    }

    /// Edges of slices, which crowd towards the given points, where moments peak.
    fn edges(self, section_height: f64) -> impl Iterator<Item = f64> {
        let ([from, to], [_, b, c]) = (self.over, self.height);
        let steepest = (0..=8)
            .map(|step| f64::from(step) / 8.0)
            .map(|t| (b + 2.0 * c * t).abs() * (t * (1.0 - t)).sqrt());
        let count =
            (PI * steepest.fold(0.0, f64::max) / (RISE * section_height)).ceil().clamp(1.0, 200.0);
        let count = if c == 0.0 { count } else { count.max(12.0) };
        (0..=count as usize)
            .map(move |step| from + (to - from) * (1.0 - (PI * step as f64 / count).cos()) / 2.0)
    }
}

#[derive(Debug, Clone)]
pub(crate) struct Tendon {
    area: f64,
    force: f64,
    steel: SteelModel,
    /// From left to right, without gaps.
    runs: Vec<Run>,
}

impl Tendon {
    /// Above the soffit, if the tendon reaches x.
    pub(crate) fn height(&self, x: f64) -> Option<f64> {
        let run = self.runs.get(self.runs.partition_point(|run| run.over[1] < x))?;
        (run.over[0] <= x).then(|| run.at(x))
    }

    /// At its mean height in a slice.
    pub(crate) fn strand(&self, [from, to]: [f64; 2], state: State) -> Option<Strand<'_>> {
        let gauss = |side: f64| self.height((from + to + side * (to - from) / 3_f64.sqrt()) / 2.0);
        let height = (gauss(-1.0)? + gauss(1.0)?) / 2.0;
        Some(Strand {
            height,
            area: self.area,
            force: self.force,
            steel: self.steel.in_state(state),
        })
    }
}

/// The tendons, and the stretches cut into slices for them.
pub(super) fn read(
    beam: &Block,
    layout: &Layout,
    stretches: Vec<Stretch>,
    sections: &[SectionModel],
    (materials, code): (&Materials, Code),
    notes: &mut Notes,
) -> Result<(Vec<Tendon>, Vec<Stretch>), Fault> {
    let fields = beam.items("tendons")?;
    let Some(&first) = fields.first() else { return Ok((Vec::new(), stretches)) };
    let shaped = |stretch: &Stretch| {
        let SectionModel { name, .. } = &sections[stretch.section];
        let section = sections[stretch.section].reinforced().map(|own| &own.service);
        section.filter(|own| !matches!(own.stiffening, Stiffening::Rjazanov { .. })).ok_or_else(
            || {
                first.fault(
                    format!("section \"{name}\" cannot be prestressed"),
                    "give it a shape, and a stiffening other than the paper's",
                )
            },
        )
    };
    let least_height = stretches
        .iter()
        .try_fold(f64::MAX, |least, own| Ok::<_, Fault>(least.min(shaped(own)?.height())))?;
    let (mut tendons, mut edges) = (Vec::new(), Vec::new());
    for field in &fields {
        let own = tendon(&field.block()?, layout, materials, code, notes)?;
        edges.extend(
            own.runs
                .iter()
                .flat_map(|run| run.edges(least_height))
                .filter_map(|x| layout.place(x).ok()),
        );
        tendons.push(own);
    }
    edges.sort_by(f64::total_cmp);
    let slices = cut(&stretches, &edges, 4.0 * layout.tolerance);
    if slices.len() > MOST_SLICES {
        return Err(first.fault(
            format!("the tendons need more than {MOST_SLICES} slices of beam"),
            "gather those that run together into one",
        ));
    }
    for slice in &slices {
        let (height, [from, to]) = (shaped(slice)?.height(), slice.over);
        for (tendon, field) in tendons.iter().zip(&fields) {
            let outside =
                |x: &f64| tendon.height(*x).is_some_and(|own| own <= 0.0 || own >= height);
            if let Some(x) =
                [1e-6, 0.5, 1.0 - 1e-6].map(|t| from + t * (to - from)).into_iter().find(outside)
            {
                let cause = format!(
                    "near x = {x:.2} m this tendon is outside the section, which is {} mm high",
                    trim(height * 1e3)
                );
                return Err(field.fault(
                    cause,
                    "heights are in mm above the soffit; a parabola may dip below its middle point",
                ));
            }
        }
    }
    notes.assume(Assumption::GivenPrestress);
    notes.assume(Assumption::TendonSlices { count: slices.len() });
    Ok((tendons, slices))
}

fn cut(stretches: &[Stretch], edges: &[f64], least: f64) -> Vec<Stretch> {
    let mut slices = Vec::new();
    for &Stretch { over: [mut from, to], section } in stretches {
        for &edge in edges[edges.partition_point(|&edge| edge < from)..]
            .iter()
            .take_while(|&&edge| edge < to - least)
        {
            if edge > from + least {
                slices.push(Stretch { over: [from, edge], section });
                from = edge;
            }
        }
        slices.push(Stretch { over: [from, to], section });
    }
    slices
}

fn tendon(
    block: &Block,
    layout: &Layout,
    materials: &Materials,
    code: Code,
    notes: &mut Notes,
) -> Result<Tendon, Fault> {
    let steel = materials.steel(block.need("steel")?, code, notes)?;
    let (area, given) = (block.need("area")?.positive()?, block.need("force")?);
    let force = given.positive()?;
    if force / area > 0.9 * steel.values.strength {
        let cause = format!(
            "this force stresses the tendon to {} MPa, above 0.9 of its proof stress of {} MPa",
            trim(force / area / 1e6),
            trim(steel.values.strength / 1e6)
        );
        return Err(
            given.fault(cause, "give the force after losses in kN, and the whole area in mm2")
        );
    }
    let profile = block.maybe("profile", Field::choice)?.unwrap_or("straight");
    let runs = match block.one_of(&["bottom", "points"])? {
        ("bottom", height) if profile == "straight" => {
            vec![Run { over: extent(block, layout)?, height: [height.positive()?, 0.0, 0.0] }]
        }
        _ => runs(block.need("points")?, profile, layout)?,
    };
    block.finish("a tendon through points")?;
    Ok(Tendon { area, force, steel, runs })
}

fn runs(list: Field, profile: &str, layout: &Layout) -> Result<Vec<Run>, Fault> {
    let points = list.each(|point| {
        let [x, height] = point.pair()?;
        Ok([layout.place(x).map_err(blame(point))?, height])
    })?;
    let (fits, remedy) = match profile {
        "straight" => {
            (points.len() == 2, "give its two ends, or `profile = \"harped\"` or `\"parabolic\"`")
        }
        "harped" => (points.len() >= 2, "give its ends and each kink"),
        _ => (
            points.len() >= 3 && points.len() % 2 == 1,
            "give 3, 5, 7, ... points: each parabola runs through three, and starts where the last one ends",
        ),
    };
    if !fits {
        return Err(
            list.fault(format!("a {profile} tendon cannot have {} points", points.len()), remedy)
        );
    }
    if points.windows(2).any(|pair| pair[1][0] - pair[0][0] < 10.0 * layout.tolerance) {
        return Err(list.fault(
            "the points do not run from left to right",
            "give each as [x in m, height in mm]",
        ));
    }
    Ok(match profile {
        "parabolic" => points.windows(3).step_by(2).flat_map(Run::parabola).collect(),
        _ => points.windows(2).map(|pair| Run::between(pair, 0.0)).collect(),
    })
}
