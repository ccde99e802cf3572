//! Loads on an area, and the weights of web and slab, as uniform loads. Sizes are in m.

use super::outline::TypedSection;
use crate::basics::Extent;
use crate::beam::Layout;
use crate::input::syntax::units::{LINE_LOAD, POSITION};
use crate::input::syntax::{Block, Fault, Field, Node};
use crate::model::beam::layout::extent;
use crate::model::beam::loads::KINDS;
use crate::model::format::MOST_LOADS;
use crate::model::materials::warn_of_unit_weights;
use crate::model::shapes::{self, ShapeKind};
use crate::notes::{FloorAssumption, FloorWarning, Notes};

const SLAB_WEIGHT: &str = "the weight of its slab (the width of the flange, if it stands alone)";

/// The concrete of a length of the member, as `of` divides it.
#[derive(Clone, Copy)]
pub(super) struct Weighed {
    pub over: Extent,
    /// Below the flange, or all of a shape without one.
    web_area: f64,
    /// 0 without a flange.
    flange_thickness: f64,
    /// Of the section as it is typed; `None` with an effective width.
    typed_area: Option<f64>,
    /// The width at the top.
    width: f64,
}

impl Weighed {
    pub(super) fn described(section: &TypedSection, has_width: bool, over: Extent) -> Self {
        let flange_thickness = section.flange_thickness.unwrap_or(0.0);
        let web_area = section.web * (section.height - flange_thickness);
        let width = section.flange_widths[0];
        let is_known = has_width || section.flange_thickness.is_none();
        let typed_area = is_known.then_some(web_area + width * flange_thickness);
        Self { over, web_area, flange_thickness, typed_area, width }
    }

    /// `None` for a section without a shape.
    pub(super) fn plain(section: &Block, over: Extent) -> Result<Option<Self>, Fault> {
        let Some(kind) = section.maybe("shape", ShapeKind::read)? else { return Ok(None) };
        let shape = shapes::read(section, kind)?;
        let [[left, _], [right, top]] = shape.bounds();
        let flange_thickness = section.maybe("top_flange", Field::positive)?.unwrap_or(0.0);
        let flange_width: f64 =
            shape.chords(top - flange_thickness / 2.0).iter().map(|[from, to]| to - from).sum();
        let web_area = shape.area() - flange_width * flange_thickness;
        Ok(Some(Self {
            over,
            web_area,
            flange_thickness,
            typed_area: Some(shape.area()),
            width: right - left,
        }))
    }
}

/// Turns the loads of one beam.
pub(super) struct LoadExpander<'a> {
    pub layout: &'a Layout,
    pub tributary_width: Option<f64>,
    /// `None` if some length has no shape.
    pub concrete: Option<Vec<Weighed>>,
    /// Whether the beam's sections will differ from the one that is typed.
    pub is_described: bool,
}

pub(super) struct PlainLoads {
    pub loads: Vec<Node>,
    /// Of the concrete that they weigh, in m³.
    pub volume: f64,
}

impl LoadExpander<'_> {
    pub(super) fn expand(&self, beam: &Block, notes: &mut Notes) -> Result<PlainLoads, Fault> {
        let mut plain = PlainLoads { loads: Vec::new(), volume: 0.0 };
        let mut has_area_load = false;
        let mut asks_for_missing_slab = false;
        for field in beam.items("loads")? {
            let load = field.block()?;
            let size = load.one_of(KINDS)?;
            let kind = size.name;
            if kind == "area" {
                has_area_load = true;
                let pressure = size.number()?;
                let intensity = if pressure == 0.0 {
                    0.0
                } else {
                    pressure * self.tributary_width(field, "its area loads", notes)?
                };
                plain.loads.push(uniform(field, intensity));
            } else if kind == "self_weight" && (self.is_described || load.has("of")) {
                refuse_parts_with_a_history(beam, &load)?;
                let volume = self.weigh(&load, size, &mut plain.loads, notes)?;
                asks_for_missing_slab |= volume == 0.0;
                plain.volume += volume;
                notes.assume(FloorAssumption::Weighed.into());
            } else {
                plain.loads.push(field.node().clone());
            }
            if plain.loads.len() > MOST_LOADS {
                let cause = format!("with this load, the beam has more than {MOST_LOADS}");
                return Err(
                    field.fault(cause, "give fewer; a `self_weight` counts once for each zone")
                );
            }
        }
        warn_of_unit_weights(beam, notes)?;
        let is_narrower = |floor: f64| {
            let mut lengths = self.concrete.iter().flatten();
            lengths
                .any(|length| length.flange_thickness == 0.0 && length.width < floor * (1.0 - 1e-9))
        };
        if let Some(tributary_width) = self.tributary_width.filter(|&floor| is_narrower(floor))
            && has_area_load
            && asks_for_missing_slab
        {
            notes.warn(FloorWarning::FloorNotWeighed { tributary_width }.into());
        }
        Ok(plain)
    }

    fn tributary_width(
        &self,
        load: Field,
        purpose: &'static str,
        notes: &mut Notes,
    ) -> Result<f64, Fault> {
        let width = self.tributary_width.ok_or_else(|| {
            let cause =
                format!("the width of floor that the member carries is needed for {purpose}");
            let remedy = "give `tributary_width` in m in [beam], or the load as `uniform` in kN/m";
            load.fault(cause, remedy).for_want_of("tributary_width", Some(purpose))
        })?;
        notes.assume(FloorAssumption::TributaryWidth(width).into());
        Ok(width)
    }

    /// Adds a load for each length that a self-weight covers, and returns their volume.
    fn weigh(
        &self,
        load: &Block,
        size: Field,
        loads: &mut Vec<Node>,
        notes: &mut Notes,
    ) -> Result<f64, Fault> {
        let unit_weight = size.not_negative()?;
        let part = load.maybe("of", Field::choice)?;
        let covered = extent(load, self.layout)?;
        load.get("case");
        load.finish("this `self_weight` load")?;
        let lengths = self.concrete.as_deref().ok_or_else(|| {
            size.fault(
                "a section of this beam has no shape, so its weight is not known",
                "give the weight as a `uniform` load in kN/m",
            )
        })?;
        let mut volume = 0.0;
        for length in lengths {
            let Ok(over) = self.layout.place_stretch(length.over.overlap(covered)) else {
                continue;
            };
            let area = match part {
                Some("web") => length.web_area,
                Some(_) if length.flange_thickness == 0.0 => continue,
                Some(_) => {
                    length.flange_thickness
                        * self.tributary_width(load.whole, SLAB_WEIGHT, notes)?
                }
                None => length.typed_area.ok_or_else(|| {
                    let cause =
                        "a flange of effective width is not all the slab that the member carries";
                    size.fault(
                        cause,
                        "give two loads: one with `of = \"web\"`, and one with `of = \"slab\"`",
                    )
                })?,
            };
            volume += area * over.length();
            let mut table = uniform(load.whole, unit_weight * area);
            if over != covered {
                table.remove(&["span"]);
                table.set("from", size.place().quantity(over.from, &POSITION));
                table.set("to", size.place().quantity(over.to, &POSITION));
            }
            loads.push(table);
        }
        Ok(volume)
    }
}

/// The parts of a weight would miss the stages at which they arrive, and any topping.
fn refuse_parts_with_a_history(beam: &Block, load: &Block) -> Result<(), Fault> {
    let is_jacked = |tendon: &Field| tendon.node().get("jacking_stress").is_some();
    match load.get("of") {
        Some(field) if beam.items("tendons")?.iter().any(is_jacked) => Err(field.fault(
            "`of` does not go with tendons that have a `jacking_stress`",
            "remove it, so that the whole section is weighed, and give any other slab as a load",
        )),
        _ => Ok(()),
    }
}

/// A load with another size, in N/m.
fn uniform(load: Field, intensity: f64) -> Node {
    let place = load.place();
    let mut table = place.table().with("uniform", place.quantity(intensity, &LINE_LOAD));
    load.node().entries().iter().for_each(|entry| table.set(&entry.key, entry.node.clone()));
    table.remove(&["area", "self_weight"]);
    if load.node().get("self_weight").is_some() {
        table.remove(&["of"]);
    }
    table
}
