//! The section of a described member, as it is typed.

use super::bearings::Bearings;
use crate::basics::trim;
use crate::codes::{
    Anchorage, AnchoredBar, Code, DesignCode, FlangeSide, RectangularBlock, SteelClass, Web,
    Working,
};
use crate::input::syntax::{Block, Fault, Field, Kind, Place};
use crate::model::materials::{Materials, WebStrengths};
use crate::model::shapes::{self, FloorShape, ShapeKind};
use crate::notes::{FloorAssumption, FloorWarning, Notes};
use crate::section::Bending;

/// The shift in a beam over its depth: 0.9 cot θ/2, with the flattest struts, cot θ = 2.5.
const BEAM_SHIFT: f64 = 1.125;
/// From the cover to the centroid of the main bars, before they are known, in m.
const TO_SLAB_BARS: f64 = 0.006;
const TO_BEAM_BARS: f64 = 0.02;
/// By so much, in m, an effective width that was worked out by hand may be rounded up.
const WIDTH_ROUNDING: f64 = 0.01;
/// In m. With no design, every greater height is tried in small steps.
const GREATEST_HEIGHT: f64 = 5.0;

/// A steel with the name that the model gives it.
#[derive(Debug, Clone)]
pub(crate) struct NamedSteel {
    pub name: String,
    pub values: SteelClass,
    /// That of its class, if it has one.
    code: Option<Code>,
}

impl NamedSteel {
    /// The steel of a name that stands at some place, perhaps within a longer text.
    pub(super) fn find(
        name: &str,
        place: Place,
        materials: &Materials,
        code: Code,
        notes: &mut Notes,
    ) -> Result<Self, Fault> {
        let steel = materials.steel(Field::root(&Kind::Text, &place.text(name)), code, notes)?;
        Ok(Self { name: name.into(), values: steel.values, code: steel.code() })
    }
}

/// Sizes are in m.
#[derive(Debug, Clone)]
pub(crate) struct TypedSection {
    pub floor_shape: Option<FloorShape>,
    pub height: f64,
    /// The whole width, if there is no flange.
    pub web: f64,
    pub flange_thickness: Option<f64>,
    /// For each bay: given, or effective. Without a flange they are the web's.
    pub flange_widths: Vec<f64>,
    /// Whether a given width is more than the code counts as effective in some bay.
    pub is_flange_too_wide: bool,
    pub cover: f64,
    pub code: Code,
    pub concrete: WebStrengths,
    pub steel: NamedSteel,
}

impl TypedSection {
    pub(super) fn read(
        section: &Block,
        tributary_width: Option<Field>,
        bearings: &Bearings,
        materials: &Materials,
        notes: &mut Notes,
    ) -> Result<Self, Fault> {
        let shape = section.need("shape")?;
        let kind = ShapeKind::read(shape)?;
        if !kind.is_rectangle() && !kind.is_tee() {
            let cause = format!("a section with `cover` cannot be a {kind}");
            return Err(shape.fault(
                cause,
                "make it a rectangle, tee, ell or slab, or give its `bars` in rows",
            ));
        }
        let height = section.need("height")?.positive()?;
        if height > GREATEST_HEIGHT {
            let cause = format!("a section with `cover` is at most {GREATEST_HEIGHT} m high");
            return Err(section.need("height")?.fault(cause, "give its height in mm"));
        }
        let concrete = materials.concrete(section.need("concrete")?, notes)?;
        let code = concrete.recipe.code;
        let steel = section.need("steel")?;
        let web =
            if kind.is_tee() { section.need("web")?.positive()? } else { shapes::width(section)? };
        let flange =
            kind.is_tee().then(|| shapes::less_than(section, "top_flange", height, "the height"));
        let mut typed = Self {
            floor_shape: FloorShape::read(section)?,
            height,
            web,
            flange_thickness: flange.transpose()?,
            flange_widths: vec![web; bearings.bay_count()],
            is_flange_too_wide: false,
            cover: shapes::less_than(
                section,
                "cover",
                height.min(web) / 2.0 - 0.01,
                "half the section, less room for bars",
            )?,
            code,
            concrete: WebStrengths::of(&concrete),
            steel: NamedSteel::find(steel.text()?, steel.place(), materials, code, notes)?,
        };
        if let Some(steel_code) = typed.steel.code.filter(|&other| other != code) {
            let steel = typed.steel.name.clone();
            notes.warn(FloorWarning::SteelOfOtherCode { steel, steel_code, code }.into());
        }
        if let Some(thickness) = typed.flange_thickness {
            typed.flange_widths = match section.get("width") {
                Some(width) => {
                    notes.assume(FloorAssumption::GivenFlangeWidth.into());
                    let given = typed.at_least_the_web(width)?;
                    // With no width of floor, only the span limits the flange.
                    let floor = tributary_width.map_or(Ok(f64::INFINITY), Field::positive)?;
                    let allowed = typed.narrowest_flange(floor, thickness, bearings);
                    if given > allowed + WIDTH_ROUNDING {
                        typed.is_flange_too_wide = true;
                        notes.warn(FloorWarning::FlangeTooWide { given, allowed, code }.into());
                    }
                    vec![given; bearings.bay_count()]
                }
                None => {
                    let tributary_width = tributary_width.ok_or_else(|| {
                        let remedy = "give `tributary_width` in [beam], from which the code's width follows, or `width` here";
                        section.whole.fault("the flange has no width", remedy)
                    })?;
                    let widths = typed.effective_widths(
                        typed.at_least_the_web(tributary_width)?,
                        thickness,
                        bearings,
                    );
                    notes.assume(
                        FloorAssumption::EffectiveWidths { code, widths: widths.clone() }.into(),
                    );
                    widths
                }
            };
            if bearings.all.iter().any(|bearing| bearing.is_continuous) {
                notes.assume(FloorAssumption::WebAloneNearSupports.into());
            }
        }
        if typed.floor_shape == Some(FloorShape::Ell) {
            notes.assume(FloorAssumption::EllAsTee.into());
        }
        Ok(typed)
    }

    fn at_least_the_web(&self, width: Field) -> Result<f64, Fault> {
        let rule = format!("at least the web's {} mm", trim(1e3 * self.web));
        width.such_that(|width| width >= self.web * (1.0 - 1e-9), &rule)
    }

    /// The least effective width of any bay. A lone cantilever is its web alone, and so has no limit.
    fn narrowest_flange(&self, tributary_width: f64, thickness: f64, bearings: &Bearings) -> f64 {
        if bearings.all.len() == 1 {
            return f64::INFINITY;
        }
        let widths = self.effective_widths(tributary_width.max(self.web), thickness, bearings);
        widths.into_iter().fold(f64::INFINITY, f64::min)
    }

    /// An ell's floor starts at its outer face.
    fn effective_widths(
        &self,
        tributary_width: f64,
        thickness: f64,
        bearings: &Bearings,
    ) -> Vec<f64> {
        let sides = if self.floor_shape == Some(FloorShape::Ell) { 1.0 } else { 2.0 };
        let width = |bay: usize| {
            let ends = bearings.of_bay(bay).map(|bearing| bearings.all[bearing].is_continuous);
            let side = FlangeSide {
                available: (tributary_width - self.web) / sides,
                thickness,
                height: self.height,
                span: bearings.bay(bay).length(),
                continuous_ends: usize::from(ends.left) + usize::from(ends.right),
            };
            self.web + sides * self.rules().effective_outstand(&side)
        };
        (0..bearings.bay_count()).map(width).collect()
    }

    pub(crate) fn rules(&self) -> &'static dyn DesignCode {
        self.code.rules()
    }

    pub(crate) fn is_slab(&self) -> bool {
        self.floor_shape == Some(FloorShape::Slab)
    }

    /// d0, which does not depend on the bars.
    pub(crate) fn nominal_depth(&self) -> f64 {
        self.height - self.cover - if self.is_slab() { TO_SLAB_BARS } else { TO_BEAM_BARS }
    }

    /// a: how far an inclined crack shifts the moment.
    pub(crate) fn shift(&self) -> f64 {
        self.nominal_depth() * if self.is_slab() { self.rules().slab_shift() } else { BEAM_SHIFT }
    }

    /// The web with tension bars of an area at an effective depth.
    pub(crate) fn web_with(&self, bar_area: f64, depth: f64) -> Web {
        Web {
            width: self.web,
            depth,
            bar_area,
            concrete_area: self.web * self.height,
            prestress: 0.0,
            bar_stiffness: bar_area * self.steel.values.modulus,
            axial_force: 0.0,
            characteristic_strength: self.concrete.characteristic,
            design_strength: self.concrete.design,
            tensile_strength: self.concrete.tensile,
            design_tensile_strength: self.concrete.design_tensile,
            partial_factor: self.concrete.partial_factor,
        }
    }

    /// The least area of tension bars at an effective depth.
    pub(crate) fn least_steel(&self, depth: f64) -> f64 {
        let web = self.web_with(0.0, depth);
        self.rules().least_steel(&web, self.steel.values.strength, &mut Working::skipped())
    }

    /// For the bottom bars of a bay, or the top bars of a bearing, by the index of that `place`.
    pub(crate) fn block(&self, face: Bending, place: usize) -> RectangularBlock {
        let depth = self.nominal_depth();
        RectangularBlock {
            block: self.rules().stress_block(&self.web_with(0.0, depth), &self.steel.values),
            web: self.web,
            flange_width: if face == Bending::Sagging {
                self.flange_widths[place]
            } else {
                self.web
            },
            flange_thickness: self.flange_thickness.unwrap_or(self.height),
            compression_bar_depth: self.height - depth,
        }
    }

    pub(crate) fn anchorage(
        &self,
        diameter: f64,
        steel: &SteelClass,
        face: Bending,
        working: &mut Working,
    ) -> Anchorage {
        let bar = AnchoredBar {
            diameter,
            steel: *steel,
            face,
            height: self.height,
            design_tensile_strength: self.concrete.design_tensile,
        };
        self.rules().anchorage(&bar, working)
    }
}
