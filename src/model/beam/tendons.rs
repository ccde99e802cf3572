//! The `tendons` of a beam.

use super::Stretch;
use super::layout::{blame, extent};
use crate::basics::{Extent, trim};
use crate::beam::Layout;
use crate::codes::Code;
use crate::input::syntax::{Block, Fault, Field};
use crate::model::SectionModel;
use crate::model::materials::{Materials, SteelModel};
use crate::notes::{Assumption, Notes};
use crate::prestress::{Slicing, TendonPath, TendonPoint};
use crate::section::Stiffening;

const MOST_SLICES: usize = 20_000;

/// A bonded tendon.
#[derive(Debug, Clone)]
pub(crate) struct Tendon {
    pub area: f64,
    /// After every loss, in N.
    pub force: f64,
    pub steel: SteelModel,
    pub path: TendonPath,
}

/// `sections` are those that the beam uses.
pub(super) fn read(
    beam: &Block,
    layout: &Layout,
    sections: &[&SectionModel],
    materials: &Materials,
    code: Code,
    notes: &mut Notes,
) -> Result<Vec<Tendon>, Fault> {
    let fields = beam.items("tendons")?;
    let Some(first) = fields.first() else { return Ok(Vec::new()) };
    for section in sections {
        let stiffening = section.reinforced().map(|shaped| shaped.service.stiffening);
        if matches!(stiffening, None | Some(Stiffening::Rjazanov { .. })) {
            return Err(first.fault(
                format!("section \"{}\" cannot be prestressed", section.name),
                "give it a shape, and a stiffening other than the paper's",
            ));
        }
    }
    fields.iter().map(|field| tendon(&field.block()?, layout, materials, code, notes)).collect()
}

/// Refuses tendons that need too many slices or leave the concrete. Returns the number of slices.
pub(super) fn check_slices(
    beam: &Block,
    tendons: &[Tendon],
    layout: &Layout,
    stretches: &[Stretch],
    sections: &[SectionModel],
    notes: &mut Notes,
) -> Result<usize, Fault> {
    let fields = beam.items("tendons")?;
    let Some(first) = fields.first() else { return Ok(stretches.len()) };
    let height = |stretch: &Stretch| sections[stretch.section].height().unwrap_or(f64::MAX);
    let least_height = stretches.iter().map(height).fold(f64::MAX, f64::min);
    let slicing = Slicing::new(tendons.iter().map(|tendon| &tendon.path), least_height, layout);
    let slices: Vec<Vec<Extent>> =
        stretches.iter().map(|stretch| slicing.cut(stretch.over)).collect();
    let count = slices.iter().map(Vec::len).sum();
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
    notes.assume(Assumption::GivenPrestress);
    notes.assume(Assumption::TendonSlices { count });
    Ok(count)
}

fn check_inside(tendon: &Tendon, field: Field, slice: Extent, height: f64) -> Result<(), Fault> {
    let is_outside =
        |x: &f64| tendon.path.height(*x).is_some_and(|level| level <= 0.0 || level >= height);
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
    notes: &mut Notes,
) -> Result<Tendon, Fault> {
    let steel = materials.steel(block.need("steel")?, code, notes)?;
    let area = block.need("area")?.positive()?;
    let force_field = block.need("force")?;
    let force = force_field.positive()?;
    if force / area > 0.9 * steel.values.strength {
        let cause = format!(
            "this force stresses the tendon to {} MPa, above 0.9 of its proof stress of {} MPa",
            trim(force / area / 1e6),
            trim(steel.values.strength / 1e6)
        );
        return Err(force_field
            .fault(cause, "give the force after losses in kN, and the whole area in mm2"));
    }
    let profile = block.maybe("profile", Field::choice)?.unwrap_or("straight");
    let path = match block.one_of(&["bottom", "points"])? {
        ("bottom", height) if profile == "straight" => {
            let over = extent(block, layout)?;
            let height = height.positive()?;
            TendonPath::straight(&over.ends().map(|x| TendonPoint { x, height }))
        }
        _ => path(block.need("points")?, profile, layout)?,
    };
    block.finish("a tendon through points")?;
    Ok(Tendon { area, force, steel, path })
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
