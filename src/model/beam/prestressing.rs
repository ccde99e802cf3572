//! What a member needs for its history from jacking to the end of its life.

use super::works::Works;
use super::{CaseLoad, Combination, LoadStage, LongTerm, Stretch};
use crate::basics::trim;
use crate::beam::Layout;
use crate::codes::sp63::prestress::least_transfer_strength;
use crate::codes::{
    Code, ConcreteClass, Exposure, Maturing, PrestressCustoms, Production, Tensioning, TimeEffects,
    TransferConcrete,
};
use crate::input::syntax::{Block, Fault, Field};
use crate::model::materials::bad_diagram;
use crate::model::{Reinforced, SectionModel, State};
use crate::notes::{Notes, PrestressAssumption, PrestressWarning};

/// The least fck at transfer, in Pa, that Eurocode 2's formulas are taken to hold for.
const WEAKEST_AT_TRANSFER: f64 = 8e6;
/// In days: from then on a concrete has the strength of its class.
const AGE_OF_CLASS: f64 = 28.0;

/// A member whose losses are worked out.
#[derive(Debug, Clone)]
pub(crate) struct Prestressing {
    pub code: Code,
    pub customs: PrestressCustoms,
    pub production: Production,
    /// In service the prestress is 1 ± this times its mean.
    pub scatter: f64,
    /// The index of the combination under which it ages.
    pub sustained: usize,
    pub has_topping: bool,
    /// Whether it is pretensioned, and a bed cannot hold it as its supports do.
    pub is_unlike_bed: bool,
    /// For each of the model's sections that the beam uses.
    ageing: Vec<Option<SectionAgeing>>,
}

/// The concretes of one section in time.
#[derive(Debug, Clone, Copy)]
pub(crate) struct SectionAgeing {
    pub transfer: TransferConcrete,
    /// The precast concrete when a topping is cast on it, unless it has the strength of its class by then.
    pub young_at_casting: Option<TransferConcrete>,
    pub precast: Maturing,
    /// None of either without a topping.
    pub topping: TimeEffects,
}

impl Prestressing {
    pub(crate) fn ageing(&self, section: usize) -> &SectionAgeing {
        self.ageing[section].as_ref().expect("every section of the beam has been aged")
    }
}

impl SectionAgeing {
    /// φ(∞) of each concrete, in the order of [`Reinforced::recipes`].
    pub(crate) fn creeps(&self) -> [f64; 3] {
        [self.precast.creep, self.precast.creep, self.topping.creep]
    }
}

/// The parts of a beam that its history depends on.
pub(super) struct AgeingParts<'a> {
    pub layout: &'a Layout,
    pub stretches: &'a [Stretch],
    pub sections: &'a [SectionModel],
    pub loads: &'a [CaseLoad],
    pub combinations: &'a [Combination],
    pub long_term: &'a LongTerm,
}

pub(super) fn read(
    beam: &Block,
    works: Option<&Works>,
    parts: &AgeingParts,
    notes: &mut Notes,
) -> Result<Option<Prestressing>, Fault> {
    let Some(works) = works else { return refuse_stages(beam, parts).map(|()| None) };
    let sustained = sustained(works, parts.combinations)?;
    let production =
        Production { loading_age: loading_age(beam, works, parts)?, ..works.production };
    let combination = &parts.combinations[sustained];
    let history = PrestressAssumption::History {
        code: works.code,
        production,
        humidity: parts.long_term.humidity,
        sustained: combination.name.clone(),
    };
    notes.assume(history.into());
    if combination.moving.is_some() || !combination.patterned.is_empty() {
        notes.assume(PrestressAssumption::AgesUnderAllSpans.into());
    }
    let mut ageing = vec![None; parts.sections.len()];
    for stretch in parts.stretches {
        let SectionModel { name, .. } = &parts.sections[stretch.section];
        if let Some(section) = parts.sections[stretch.section].reinforced()
            && ageing[stretch.section].is_none()
        {
            check_scope(name, section, works, parts.layout)?;
            let aged = age(section, works, &production, parts.long_term)?;
            note_ageing(name, section, &aged, notes);
            warn_of_capped_strength(section, works, aged.transfer, notes)?;
            ageing[stretch.section] = Some(aged);
        }
    }
    let Works { code, customs, scatter, .. } = *works;
    notes.assume(PrestressAssumption::ServiceStresses { scatter }.into());
    if !customs.has_second_losses {
        notes.assume(PrestressAssumption::TwoAges.into());
    }
    notes.assume(PrestressAssumption::FromMemory(code).into());
    warn_of_missing_weight(parts, notes);
    let is_unlike_bed = production.method != Tensioning::Post && !parts.layout.is_simple_span();
    if is_unlike_bed {
        notes.assume(PrestressAssumption::UnlikeBed.into());
    }
    let has_topping = has_topping(parts);
    Ok(Some(Prestressing {
        code,
        customs,
        production,
        scatter,
        sustained,
        has_topping,
        is_unlike_bed,
        ageing,
    }))
}

fn has_topping(parts: &AgeingParts) -> bool {
    let mut sections =
        parts.stretches.iter().filter_map(|stretch| parts.sections[stretch.section].reinforced());
    sections.any(|section| section.composite.is_some())
}

/// Without a history nothing happens in stages.
fn refuse_stages(beam: &Block, parts: &AgeingParts) -> Result<(), Fault> {
    if has_topping(parts) {
        return Err(beam.need("section")?.fault(
            "a section of this beam has a topping, which needs tendons with a `jacking_stress`",
            "give those; or, for a member that is cast in one piece, use `regions`",
        ));
    }
    match beam.items("loads")?.iter().find_map(|load| load.block().ok()?.get("stage")) {
        Some(field) => {
            Err(field.fault("a `stage` needs tendons with a `jacking_stress`", "remove this key"))
        }
        None => Ok(()),
    }
}

fn warn_of_missing_weight(parts: &AgeingParts, notes: &mut Notes) {
    let has = |stage: LoadStage| parts.loads.iter().any(|entry| entry.stage == stage);
    if !has(LoadStage::Transfer) {
        notes.warn(PrestressWarning::NoLoadAtTransfer.into());
    }
    if has_topping(parts) && !has(LoadStage::Topping) {
        notes.warn(PrestressWarning::NoWeightOfTopping.into());
    }
}

fn sustained(works: &Works, combinations: &[Combination]) -> Result<usize, Fault> {
    let is_long_term = |combination: &Combination| combination.state == State::LongTerm;
    let Some(field) = works.sustained else {
        return combinations.iter().position(is_long_term).ok_or_else(|| {
            works.table.fault(
                "the losses in time need the sustained loads, and no combination is long-term",
                "add one to `combinations`, with state = \"long-term\"",
            )
        });
    };
    let names = combinations.iter().map(|combination| combination.name.as_str());
    let index = field.refers_to("combination", names)?;
    if !is_long_term(&combinations[index]) {
        return Err(field.fault("this combination is not long-term", "name one that is"));
    }
    Ok(index)
}

/// t1. By default it is the usual age, or that at transfer if that is later.
fn loading_age(beam: &Block, works: &Works, parts: &AgeingParts) -> Result<f64, Fault> {
    let transfer_age = works.production.transfer_age;
    let given = beam.maybe("long_term", Field::block)?.and_then(|table| table.get("loading_age"));
    if let Some(field) = given {
        let rule = format!("at least the `transfer_age` of {} days", trim(transfer_age));
        field.such_that(|age| age >= transfer_age, &rule)?;
    }
    Ok(parts.long_term.loading_age.max(transfer_age))
}

fn check_scope(
    name: &str,
    section: &Reinforced,
    works: &Works,
    layout: &Layout,
) -> Result<(), Fault> {
    let is_simple_span = layout.is_simple_span();
    let (fault, remedy) = if section.concrete.recipe.code != works.code {
        ("follows another code than the rest", "give `code` at the top of the file")
    } else if section.composite.is_some() && !is_simple_span {
        ("has a topping", "model one simply supported span: continuity is not covered with it")
    } else if section.composite.is_none() && !section.pieces.is_empty() {
        ("has `regions` or `damage`", "give the tendons a `force`, or the section a `topping`")
    } else if section.service.axial_force != 0.0 || section.service.deduct_bars {
        ("has `axial_force` or `deduct_bars`", "remove that key, or give the tendons a `force`")
    } else if !section.service.concrete.carries_tension() {
        ("has no tensile strength", "give its concrete one: bond and cracking depend on it")
    } else {
        return Ok(());
    };
    let cause = format!("the losses of this beam cannot be worked out: section \"{name}\" {fault}");
    Err(works.table.fault(cause, remedy))
}

fn age(
    section: &Reinforced,
    works: &Works,
    production: &Production,
    long_term: &LongTerm,
) -> Result<SectionAgeing, Fault> {
    let rules = works.code.rules();
    let precast = section.precast();
    let exposure = long_term.exposure(precast, &precast.concrete.recipe);
    let topping = section.composite.as_ref().map(|composite| {
        let topping = &composite.topping;
        let exposure = long_term.exposure(precast, &topping.concrete.recipe);
        rules.topping_effects(&Exposure { notional_size: topping.notional_size(), ..exposure })
    });
    let transfer = at_transfer(section, works, production)?;
    // Heat is counted only through the strength at transfer, since the curing ends there.
    let at_casting = Production { transfer_age: production.loading_age, heat: 0.0, ..*production };
    let by_age = rules.at_transfer(&class_of(section), &at_casting, None);
    let stronger = if by_age.strength > transfer.strength { by_age } else { transfer };
    let is_young = production.loading_age < AGE_OF_CLASS;
    let aged = SectionAgeing {
        transfer,
        young_at_casting: is_young.then_some(stronger),
        precast: rules
            .maturing(&exposure, production)
            .scaled_to(long_term.creep, long_term.shrinkage),
        topping: topping.unwrap_or_default(),
    };
    for (recipe, creep) in section.recipes().zip(aged.creeps()) {
        let crept = recipe.crept(creep, long_term.humidity);
        crept.concrete(State::LongTerm).map_err(bad_diagram(works.table))?;
    }
    Ok(aged)
}

fn class_of(section: &Reinforced) -> ConcreteClass {
    let concrete = &section.concrete;
    ConcreteClass {
        strength: concrete.recipe.rated_strength,
        characteristic_strength: concrete.recipe.characteristic,
        design_strength: concrete.recipe.design_strength,
        tensile_strength: concrete.design_basis_tensile_strength,
        design_tensile_strength: concrete.design_tensile_strength,
        modulus: concrete.recipe.modulus,
    }
}

fn at_transfer(
    section: &Reinforced,
    works: &Works,
    production: &Production,
) -> Result<TransferConcrete, Fault> {
    let concrete = &section.concrete;
    let class = class_of(section);
    let given = works.transfer_strength.map(Field::positive).transpose()?;
    let transfer = works.code.rules().at_transfer(&class, production, given);
    let least = match works.code {
        Code::Sp63 => least_transfer_strength(class.strength),
        Code::En1992 => WEAKEST_AT_TRANSFER,
    };
    if transfer.strength < least * (1.0 - 1e-9) {
        let cause = format!(
            "concrete \"{}\" has {} MPa at transfer, and needs at least {} MPa",
            concrete.name,
            trim(transfer.strength / 1e6),
            trim(least / 1e6)
        );
        let blamed = works.transfer_strength.unwrap_or(works.table);
        return Err(blamed.fault(cause, "transfer later, or to a stronger concrete"));
    }
    Ok(transfer)
}

fn warn_of_capped_strength(
    section: &Reinforced,
    works: &Works,
    transfer: TransferConcrete,
    notes: &mut Notes,
) -> Result<(), Fault> {
    let given = works.transfer_strength.map(Field::positive).transpose()?;
    let taken = transfer.strength;
    if let Some(given) = given.filter(|&given| given > taken * (1.0 + 1e-9)) {
        let concrete = section.concrete.name.clone();
        notes.warn(PrestressWarning::StrengthCapped { concrete, given, taken }.into());
    }
    Ok(())
}

fn note_ageing(name: &str, section: &Reinforced, aged: &SectionAgeing, notes: &mut Notes) {
    let code = section.concrete.recipe.code;
    let SectionAgeing { transfer, precast: maturing, topping: effects, .. } = *aged;
    notes.assume(
        PrestressAssumption::Concrete { section: name.into(), code, transfer, maturing }.into(),
    );
    if section.composite.is_some() {
        notes.assume(PrestressAssumption::Topping { section: name.into(), code, effects }.into());
    }
}
