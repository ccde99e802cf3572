//! The `[beam.prestressing]` table: how a member is made, and what it is exposed to.

use crate::basics::{Bounds, trim};
use crate::beam::Layout;
use crate::codes::{Cement, Code, Environment, PrestressCustoms, Production, Tensioning};
use crate::input::syntax::{Block, Fault, Field};
use crate::notes::{Notes, PrestressAssumption};

/// In m.
const USUAL_END_LENGTH: f64 = 0.05;
const USUAL_DECOMPRESSION_DEPTH: f64 = 0.025;
/// In days. Up to this age the strength at transfer must come from tests (EN 1992-1-1, 3.1.2(5)).
const YOUNGEST_BY_FORMULA: f64 = 3.0;

/// What keeps the tendons of a member from corroding.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Durability {
    /// `None` if nothing is asked of decompression: under SP 63, or by default with a given force.
    pub environment: Option<Environment>,
    pub is_given: bool,
    /// In m, around a tendon.
    pub decompression_depth: f64,
}

/// How the tendons are stressed, where their losses are worked out. Units are m and Pa.
pub(super) struct Works<'a> {
    pub table: Field<'a>,
    pub code: Code,
    pub customs: PrestressCustoms,
    /// Its age at loading is still that at transfer.
    pub production: Production,
    pub transfer_strength: Option<Field<'a>>,
    pub bed_length: Option<f64>,
    pub form_loss: f64,
    pub end_length: f64,
    pub scatter: f64,
    pub sustained: Option<Field<'a>>,
}

/// All that the table says.
pub(super) struct PrestressingTable<'a> {
    pub durability: Durability,
    pub method: Option<Tensioning>,
    /// `None` unless the tendons have a `jacking_stress`.
    pub works: Option<Works<'a>>,
}

/// A number within bounds, which a message gives times `scale`.
pub(super) fn ranged(field: Field, bounds: Bounds, scale: f64) -> Result<f64, Fault> {
    let rule = format!("from {} to {}", trim(bounds.least * scale), trim(bounds.greatest * scale));
    field.such_that(|value| bounds.contains(value), &rule)
}

pub(super) fn read<'a>(
    beam: &Block<'a>,
    layout: &Layout,
    code: Code,
    notes: &mut Notes,
) -> Result<PrestressingTable<'a>, Fault> {
    let tendons = beam.items("tendons")?;
    let jacked = tendons.iter().find_map(|tendon| tendon.block().ok()?.get("jacking_stress"));
    let mut durability = Durability {
        environment: None,
        is_given: false,
        decompression_depth: USUAL_DECOMPRESSION_DEPTH,
    };
    let Some(field) = beam.get("prestressing") else {
        return match jacked {
            Some(field) => Err(field.fault(
                "a `jacking_stress` needs to know how the member is made",
                "add a [beam.prestressing] table with its `method`",
            )),
            None => Ok(PrestressingTable { durability, method: None, works: None }),
        };
    };
    if tendons.is_empty() {
        return Err(field.fault("the beam has no tendons", "add `tendons`, or remove this table"));
    }
    let table = field.block()?;
    if code == Code::En1992 {
        read_exposure(&table, jacked.is_some(), &mut durability, notes)?;
    }
    let under = if code == Code::En1992 { "Eurocode 2" } else { "SP 63" };
    if jacked.is_none() {
        let method = table.maybe("method", |field| method(field, code))?;
        table.finish(&format!("tendons with a given `force` under {under}"))?;
        return Ok(PrestressingTable { durability, method, works: None });
    }
    let method_field = table.need("method")?;
    let method = method(method_field, code)?;
    let works = works(&table, method, layout, code, notes)?;
    table.finish(&format!("the method \"{}\" under {under}", method_field.choice()?))?;
    Ok(PrestressingTable { durability, method: Some(method), works: Some(works) })
}

fn method(field: Field, code: Code) -> Result<Tensioning, Fault> {
    match field.choice()? {
        "pre" => Ok(Tensioning::Pre),
        "post" => Ok(Tensioning::Post),
        _ if code == Code::Sp63 => Ok(Tensioning::Electrothermal),
        _ => Err(field.fault("Eurocode 2 has no losses for this method", "give \"pre\"")),
    }
}

fn read_exposure(
    table: &Block,
    has_default: bool,
    durability: &mut Durability,
    notes: &mut Notes,
) -> Result<(), Fault> {
    let given = table.maybe("exposure", Field::choice)?;
    let depth = |field| ranged(field, Bounds::new(0.0, 0.5), 1e3);
    if let Some(depth) = table.maybe("decompression_depth", depth)? {
        durability.decompression_depth = depth;
    }
    let Some(class) = given.or(has_default.then_some("XC1")) else { return Ok(()) };
    let environment = match class {
        "X0" | "XC1" => Environment::Mild,
        "XC2" | "XC3" | "XC4" => Environment::Carbonating,
        _ => Environment::Chlorides,
    };
    durability.environment = Some(environment);
    durability.is_given = given.is_some();
    let depth = durability.decompression_depth;
    notes.assume(PrestressAssumption::Exposure { class, environment, depth }.into());
    Ok(())
}

fn works<'a>(
    table: &Block<'a>,
    method: Tensioning,
    layout: &Layout,
    code: Code,
    notes: &mut Notes,
) -> Result<Works<'a>, Fault> {
    let customs = code.rules().prestress_customs(method);
    let scatter = table.maybe("scatter", |field| ranged(field, Bounds::new(0.0, 0.3), 1.0))?;
    let mut works = Works {
        table: table.whole,
        code,
        customs,
        production: Production {
            method,
            transfer_age: 0.0,
            loading_age: 0.0,
            cement: Cement::Normal,
            heat: 0.0,
            is_sudden: false,
        },
        transfer_strength: table.get("transfer_strength"),
        bed_length: None,
        form_loss: customs.form_loss,
        end_length: USUAL_END_LENGTH,
        scatter: scatter.unwrap_or(customs.scatter),
        sustained: table.get("sustained"),
    };
    if code == Code::En1992 {
        let age = ranged(table.need("transfer_age")?, Bounds::new(0.25, 1e4), 1.0)?;
        works.production.transfer_age = age;
        works.production.loading_age = age;
        works.production.cement = match table.maybe("cement", Field::choice)? {
            Some("S") => Cement::Slow,
            Some("R") => Cement::Rapid,
            _ => Cement::Normal,
        };
    }
    if works.production.transfer_age <= YOUNGEST_BY_FORMULA {
        table.need("transfer_strength")?;
    }
    if method != Tensioning::Post {
        read_bed(table, layout, &mut works)?;
        let Works { bed_length, form_loss, end_length, production, .. } = works;
        notes.assume(
            PrestressAssumption::Bed { bed_length, form_loss, end_length, production }.into(),
        );
    }
    Ok(works)
}

fn read_bed(table: &Block, layout: &Layout, works: &mut Works) -> Result<(), Fault> {
    let number = |key: &str, greatest: f64, scale: f64| {
        table.maybe(key, |field| ranged(field, Bounds::new(0.0, greatest), scale))
    };
    works.production.heat = number("heat", 80.0, 1.0)?.unwrap_or(0.0);
    works.end_length = number("end_length", 2.0, 1.0)?.unwrap_or(works.end_length);
    if works.production.method == Tensioning::Pre {
        table.need("bed_length")?;
        works.form_loss = number("form_loss", 200e6, 1e-6)?.unwrap_or(works.form_loss);
    }
    works.bed_length = table.maybe("bed_length", |field| {
        let rule = format!("at least the length of the beam, {} m", trim(layout.length()));
        field.such_that(|length| length >= layout.length() - layout.tolerance, &rule)
    })?;
    works.production.is_sudden = table.maybe("release", Field::choice)? == Some("sudden");
    if works.production.is_sudden && works.code == Code::Sp63 {
        return Err(table.need("release")?.fault(
            "a sudden release is not covered under SP 63",
            "remove this key, and allow for the spoilt bond at the ends by `debonded`",
        ));
    }
    Ok(())
}
