//! The `tendons` of a beam.

use super::Stretch;
use super::layout::{blame, extent};
use super::stressing::{self, Duct, Stressing};
use super::works::{PrestressingTable, ranged};
use crate::basics::{Bounds, Extent, trim};
use crate::beam::Layout;
use crate::codes::{Code, TendonSteel, Tensioning};
use crate::input::syntax::{Block, Fault, Field};
use crate::model::SectionModel;
use crate::model::materials::{Materials, SteelModel};
use crate::notes::{Assumption, Notes, PrestressAssumption};
use crate::prestress::{Slicing, TendonPath, TendonPoint};
use crate::section::Stiffening;

const MOST_SLICES: usize = 20_000;
/// The most slices that a history adds for each span, and for each pretensioned tendon.
const HISTORY_SLICES_A_SPAN: usize = 22;
const HISTORY_SLICES_A_TENDON: usize = 30;

/// A bonded tendon, or a row of equal ones.
#[derive(Debug, Clone)]
pub(crate) struct Tendon {
    /// Of the whole row, in m².
    pub area: f64,
    pub stressing: Stressing,
    pub steel: SteelModel,
    pub grade: TendonSteel,
    pub path: TendonPath,
    /// Strands, or ducts side by side.
    pub count: usize,
    /// Of one strand, wire or bar, in m.
    pub diameter: Option<f64>,
    pub duct: Option<Duct>,
    /// As far as the model says so.
    pub is_pretensioned: bool,
}

impl Tendon {
    /// Of a duct or a strand or, where neither is given, of a bundle of the steel alone; in m.
    pub(crate) fn radius(&self) -> f64 {
        let bundle = 1.6 * (self.area / self.count as f64).sqrt();
        let strand = self.diameter.filter(|_| self.is_pretensioned);
        self.duct.map(|duct| duct.diameter).or(strand).unwrap_or(bundle) / 2.0
    }

    /// The given force, or else that at the jack, in N.
    pub(crate) fn nominal_force(&self) -> f64 {
        match self.stressing {
            Stressing::Force(force) => force,
            _ => self.area * self.stressing.jacking_stress().unwrap_or_default(),
        }
    }
}

/// `sections` are those that the beam uses.
pub(super) fn read(
    beam: &Block,
    layout: &Layout,
    sections: &[&SectionModel],
    materials: &Materials,
    code: Code,
    table: &PrestressingTable,
    notes: &mut Notes,
) -> Result<Vec<Tendon>, Fault> {
    let fields = beam.items("tendons")?;
    let Some(first) = fields.first() else { return Ok(Vec::new()) };
    for section in sections {
        let stiffening = section.reinforced().map(|shaped| shaped.service.stiffening);
        if matches!(stiffening, None | Some(Stiffening::Rjazanov { .. })) {
            return Err(first.fault(
                format!("section \"{}\" cannot be prestressed", section.name),
                "give it a shape, and a stiffening other than Rjazanov's",
            ));
        }
    }
    let mut tendons = Vec::new();
    for field in fields {
        let tendon = tendon(&field.block()?, layout, materials, code, table, notes)?;
        note(&tendon, tendons.len() + 1, code, notes);
        tendons.push(tendon);
    }
    Ok(tendons)
}

fn note(tendon: &Tendon, number: usize, code: Code, notes: &mut Notes) {
    let stressing = match &tendon.stressing {
        Stressing::Force(_) => return notes.assume(Assumption::GivenPrestress),
        Stressing::Bed(bed) => {
            notes.assume(PrestressAssumption::Bond(code).into());
            PrestressAssumption::BedTendon { number, draw_in: bed.draw_in }
        }
        Stressing::Duct(pulled) => PrestressAssumption::DuctTendon { number, jack: pulled.jack },
    };
    let name = tendon.steel.name.clone();
    notes.assume(PrestressAssumption::TendonSteel { name, code, steel: tendon.grade }.into());
    notes.assume(stressing.into());
}

/// Refuses tendons that need too many slices or leave the concrete. Returns the number of slices.
pub(super) fn check_slices(
    beam: &Block,
    tendons: &[Tendon],
    layout: &Layout,
    stretches: &[Stretch],
    sections: &[SectionModel],
) -> Result<usize, Fault> {
    let fields = beam.items("tendons")?;
    let Some(first) = fields.first() else { return Ok(stretches.len()) };
    let height = |stretch: &Stretch| {
        sections[stretch.section]
            .reinforced()
            .map_or(f64::MAX, |section| section.precast().service.height())
    };
    let least_height = stretches.iter().map(height).fold(f64::MAX, f64::min);
    let slicing = Slicing::new(tendons.iter().map(|tendon| &tendon.path), least_height, layout);
    let slices: Vec<Vec<Extent>> =
        stretches.iter().map(|stretch| slicing.cut(stretch.over)).collect();
    let added = |tendon: &Tendon| {
        if let Stressing::Bed(_) = tendon.stressing { HISTORY_SLICES_A_TENDON } else { 0 }
    };
    let has_history = tendons[0].stressing.jacking_stress().is_some();
    let count = slices.iter().map(Vec::len).sum::<usize>()
        + tendons.iter().map(added).sum::<usize>()
        + if has_history { HISTORY_SLICES_A_SPAN * layout.span_count() } else { 0 };
    if count > MOST_SLICES {
        return Err(first.fault(
            format!("the tendons need more than {MOST_SLICES} slices of beam"),
            "gather those that run together into one",
        ));
    }
    for (stretch, slices) in stretches.iter().zip(slices) {
        for slice in slices {
            for (tendon, field) in tendons.iter().zip(&fields) {
                check_inside(tendon, *field, slice, height(stretch))?;
            }
        }
    }
    Ok(count)
}

fn check_inside(tendon: &Tendon, field: Field, slice: Extent, height: f64) -> Result<(), Fault> {
    let radius =
        if tendon.duct.is_some() || tendon.diameter.is_some() { tendon.radius() } else { 0.0 };
    let is_outside = |x: &f64| {
        tendon.path.height(*x).is_some_and(|level| level <= radius || level >= height - radius)
    };
    let probes = [1e-6, 0.5, 1.0 - 1e-6].map(|share| slice.from + share * slice.length());
    let Some(x) = probes.into_iter().find(is_outside) else { return Ok(()) };
    let cause = format!(
        "near x = {x:.2} m this tendon is outside the section, which is {} mm high",
        trim(height * 1e3)
    );
    Err(field.fault(
        cause,
        "heights are in mm above the soffit; a parabola may dip below its middle point",
    ))
}

fn tendon(
    block: &Block,
    layout: &Layout,
    materials: &Materials,
    code: Code,
    table: &PrestressingTable,
    notes: &mut Notes,
) -> Result<Tendon, Fault> {
    let steel = materials.steel(block.need("steel")?, code, notes)?;
    let mut grade = steel.for_tendon();
    let area = block.need("area")?.positive()?;
    let profile = block.maybe("profile", Field::choice)?.unwrap_or("straight");
    let level = block.one_of(&["bottom", "points"])?;
    let path = match level.name {
        "bottom" if profile == "straight" => {
            let over = extent(block, layout)?;
            let height = level.positive()?;
            TendonPath::straight(&over.ends().map(|x| TendonPoint { x, height }))
        }
        _ => path(block.need("points")?, profile, layout)?,
    };
    let pull = block.one_of(&["force", "jacking_stress"])?;
    let stressing = match &table.works {
        Some(works) if pull.name == "jacking_stress" => {
            stressing::read(block, pull, &mut grade, &path, works, layout)?
        }
        None => Stressing::Force(given_force(pull, area, &steel)?),
        Some(_) => {
            return Err(pull.fault(
                "this tendon has a `force`, and another a `jacking_stress`",
                "give every tendon of a beam the same one of the two",
            ));
        }
    };
    let is_pretensioned = match table.method {
        Some(method) => method != Tensioning::Post,
        None => block.has("diameter") && !block.has("duct"),
    };
    if table.works.is_some() {
        block.need(if is_pretensioned { "diameter" } else { "duct" })?;
    }
    let tendon = Tendon {
        area,
        stressing,
        steel,
        grade,
        path,
        count: block.maybe("count", Field::count)?.unwrap_or(1),
        diameter: block.maybe("diameter", |field| ranged(field, Bounds::new(0.002, 0.075), 1e3))?,
        duct: if is_pretensioned { None } else { stressing::duct(block)? },
        is_pretensioned,
    };
    check_sizes(block, &tendon)?;
    block.finish(match (&tendon.stressing, code) {
        (Stressing::Force(_), _) => "this tendon, which has a given `force`",
        (Stressing::Bed(_), Code::En1992) => "this pretensioned tendon",
        (Stressing::Duct(_), Code::En1992) => "this post-tensioned tendon",
        (_, Code::Sp63) => "this tendon, with its `method` under SP 63",
    })?;
    Ok(tendon)
}

fn given_force(field: Field, area: f64, steel: &SteelModel) -> Result<f64, Fault> {
    let force = field.positive()?;
    if force / area > 0.9 * steel.values.strength {
        let cause = format!(
            "this force stresses the tendon to {} MPa, above 0.9 of its proof stress of {} MPa",
            trim(force / area / 1e6),
            trim(steel.values.strength / 1e6)
        );
        return Err(
            field.fault(cause, "give the force after losses in kN, and the whole area in mm2")
        );
    }
    Ok(force)
}

/// Refuses an area that its ducts or strands cannot hold: the web and the bond would be overrated.
fn check_sizes(block: &Block, tendon: &Tendon) -> Result<(), Fault> {
    let room = tendon.count as f64 * std::f64::consts::PI * tendon.radius().powi(2);
    let is_counted = tendon.duct.is_some() || tendon.is_pretensioned && block.has("count");
    if is_counted && tendon.area > 1.02 * room {
        let cause = format!(
            "{} of {} mm cannot hold an `area` of {} mm2",
            tendon.count,
            trim(2e3 * tendon.radius()),
            trim(tendon.area * 1e6)
        );
        return Err(block
            .need("area")?
            .fault(cause, "give the `count` of ducts or strands that it is the total of"));
    }
    if matches!(tendon.stressing, Stressing::Bed(_)) && tendon.path.is_curved() {
        return Err(block
            .need("profile")?
            .fault("a pretensioned tendon cannot be curved", "give \"straight\" or \"harped\""));
    }
    Ok(())
}

fn path(list: Field, profile: &str, layout: &Layout) -> Result<TendonPath, Fault> {
    let points = list.each(|point| {
        let [x, height] = point.pair()?;
        Ok(TendonPoint { x: layout.place(x).map_err(blame(point))?, height })
    })?;
    let count = points.len();
    let remedy = match profile {
        "straight" if count != 2 => {
            Some("give its two ends, or `profile = \"harped\"` or `\"parabolic\"`")
        }
        "harped" if count < 2 => Some("give its ends and each kink"),
        "parabolic" if count < 3 || count % 2 == 0 => Some(
            "give 3, 5, 7, ... points: each parabola runs through three, and starts where the last one ends",
        ),
        _ => None,
    };
    if let Some(remedy) = remedy {
        return Err(list.fault(format!("a {profile} tendon cannot have {count} points"), remedy));
    }
    if points.array_windows().any(|[left, right]| right.x - left.x < 10.0 * layout.tolerance) {
        return Err(list.fault(
            "the points do not run from left to right",
            "give each as [x in m, height in mm]",
        ));
    }
    Ok(if profile == "parabolic" {
        TendonPath::parabolic(&points)
    } else {
        TendonPath::straight(&points)
    })
}
