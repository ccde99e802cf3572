//! Combinations of load cases.

use std::collections::BTreeSet;

use super::loads::USUAL_CASE;
use super::{CaseLoad, Effort, Traffic, TrafficFactors};
use crate::beam::Layout;
use crate::codes::patterns;
use crate::input::syntax::{Block, Fault, Field, Value, choose_from};
use crate::model::State;
use crate::notes::{Assumption, Notes, Warning};

/// The factor on one load case.
#[derive(Debug, Clone)]
pub(crate) struct CaseFactor {
    pub case: String,
    pub factor: f64,
}

/// The traffic of a combination.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Moving {
    /// An index into the beam's traffic.
    pub traffic: usize,
    /// Among the combination's loads.
    pub factors: TrafficFactors,
    /// Briefly on top of those, in the long-term state.
    pub short_term: TrafficFactors,
}

/// Factored loads, to be solved in one state.
#[derive(Debug, Clone)]
pub(crate) struct Combination {
    pub name: String,
    pub state: State,
    /// `None` if every load is taken once.
    pub factors: Option<Vec<CaseFactor>>,
    /// What acts briefly on top, in the long-term state.
    pub short_term: Vec<CaseFactor>,
    /// The cases that are on or off together in each span.
    pub patterned: Vec<String>,
    pub precracked: bool,
    /// In service: whether its loads are frequent, and not characteristic.
    pub is_frequent: bool,
    pub moving: Option<Moving>,
}

impl Combination {
    /// Every load once, named after its state.
    fn unfactored(state: State) -> Self {
        Self {
            name: state.name().into(),
            state,
            factors: None,
            short_term: Vec::new(),
            patterned: Vec::new(),
            precracked: false,
            is_frequent: false,
            moving: None,
        }
    }

    /// `None` for a case that the combination leaves out.
    pub(crate) fn factor(&self, case: &str) -> Option<f64> {
        self.factors.as_ref().map_or(Some(1.0), |factors| factor_of(factors, case))
    }

    pub(crate) fn short_term_factor(&self, case: &str) -> Option<f64> {
        factor_of(&self.short_term, case)
    }

    pub(crate) fn uses(&self, case: &str) -> bool {
        self.factor(case).or(self.short_term_factor(case)).is_some()
    }

    pub(crate) fn is_characteristic(&self) -> bool {
        self.state == State::Service && !self.is_frequent
    }

    pub(crate) fn is_patterned(&self, case: &str) -> bool {
        self.patterned.iter().any(|patterned| patterned == case)
    }

    /// The spans, from 0, that have some patterned load.
    pub(crate) fn patterned_spans(&self, loads: &[CaseLoad], layout: &Layout) -> Vec<usize> {
        let patterned: Vec<_> =
            loads.iter().filter(|entry| self.is_patterned(&entry.case)).collect();
        let is_loaded = |span: &usize| {
            patterned.iter().any(|entry| entry.load.within_span(layout, *span).is_some())
        };
        (0..layout.span_count()).filter(is_loaded).collect()
    }
}

fn factor_of(factors: &[CaseFactor], case: &str) -> Option<f64> {
    factors.iter().find(|entry| entry.case == case).map(|entry| entry.factor)
}

/// The loads and the traffic that combinations may name.
#[derive(Clone, Copy)]
struct Cases<'a> {
    loads: &'a [CaseLoad],
    traffic: &'a [Traffic],
}

pub(super) fn read(
    beam: &Block,
    loads: &[CaseLoad],
    traffic: &[Traffic],
    layout: &Layout,
    mut effort: Effort,
    notes: &mut Notes,
) -> Result<Vec<Combination>, Fault> {
    let cases = Cases { loads, traffic };
    let mut combinations: Vec<Combination> = Vec::new();
    for field in beam.items("combinations")? {
        let combination = combination(&field.block()?, cases, layout, &mut effort, notes)?;
        if combinations.iter().any(|earlier| earlier.name == combination.name) {
            return Err(field.fault(
                format!("two combinations are named \"{}\"", combination.name),
                "give each its own name",
            ));
        }
        combinations.push(combination);
    }
    if combinations.is_empty() {
        notes.assume(Assumption::DefaultCombinations);
        combinations.extend(State::ALL.map(Combination::unfactored));
    }
    warn_of_unused(cases, &combinations, notes);
    Ok(combinations)
}

fn warn_of_unused(cases: Cases, combinations: &[Combination], notes: &mut Notes) {
    for (index, traffic) in cases.traffic.iter().enumerate() {
        let mut moving = combinations.iter().filter_map(|combination| combination.moving);
        if !moving.any(|moving| moving.traffic == index) {
            notes.warn(Warning::UnusedTraffic { traffic: traffic.name.clone() });
        }
    }
    let has_dead_load = cases.loads.iter().any(|entry| entry.case == USUAL_CASE);
    for combination in
        combinations.iter().filter(|combination| combination.state == State::LongTerm)
    {
        if has_dead_load && combination.factor(USUAL_CASE).is_none_or(|factor| factor <= 0.0) {
            notes.warn(Warning::LongTermWithoutDeadLoad { combination: combination.name.clone() });
        }
    }
    for CaseLoad { case, .. } in cases.loads {
        if !combinations.iter().any(|combination| combination.uses(case)) {
            notes.warn(Warning::UnusedCase { case: case.clone() });
        }
    }
}

fn combination(
    block: &Block,
    cases: Cases,
    layout: &Layout,
    effort: &mut Effort,
    notes: &mut Notes,
) -> Result<Combination, Fault> {
    let name: String = block.need("name")?.text()?.into();
    let state = match block.need("state")?.choice()? {
        "service" => State::Service,
        "strength" => State::Strength,
        _ => State::LongTerm,
    };
    let mut combination = Combination { name, ..Combination::unfactored(state) };
    combination.factors = block.maybe("factors", |table| cases.factors(table))?;
    if state == State::LongTerm {
        combination.short_term =
            block.maybe("short_term", |table| cases.factors(table))?.unwrap_or_default();
    }
    combination.moving = cases.moving(block, state)?;
    for field in block.items("patterned")? {
        let case = cases.patterned(field, &combination)?;
        combination.patterned.push(case);
    }

    let span_count = combination.patterned_spans(cases.loads, layout).len();
    // Many spans add about this many patterns each, for being adverse somewhere.
    const ADVERSE_A_SPAN: usize = 8;
    let adverse =
        if span_count > patterns::MOST_SPANS_FOR_ALL { ADVERSE_A_SPAN * span_count } else { 0 };
    effort.add(block.whole, patterns::count(span_count) + adverse, combination.moving.is_some())?;
    combination.precracked =
        state != State::Strength && block.maybe("precracked", Field::flag)? == Some(true);
    if combination.precracked {
        notes.assume(Assumption::Precracked { combination: combination.name.clone() });
    }
    combination.is_frequent =
        state == State::Service && block.maybe("frequent", Field::flag)? == Some(true);
    block.finish("a combination in this state")?;
    Ok(combination)
}

impl Cases<'_> {
    fn traffic_named(self, name: &str) -> Option<usize> {
        self.traffic.iter().position(|traffic| traffic.name == name)
    }

    /// The name of a load case, or a fault at `field` if no load is in it.
    fn known(self, field: Field, case: &str) -> Result<String, Fault> {
        if self.loads.iter().any(|entry| entry.case == case) {
            return Ok(case.into());
        }
        let of_loads = self.loads.iter().map(|entry| entry.case.as_str());
        let names: BTreeSet<&str> =
            of_loads.chain(self.traffic.iter().map(|traffic| traffic.name.as_str())).collect();
        let remedy = match names.is_empty() {
            true => "there are no `loads` at all: add some, or remove this".into(),
            false => {
                format!("add `case = \"{case}\"` to its loads, or {}", choose_from(case, names))
            }
        };
        Err(field.fault(format!("no load is in the case \"{case}\""), remedy))
    }

    /// The entries of a table of factors that are not traffic.
    fn factors(self, table: Field) -> Result<Vec<CaseFactor>, Fault> {
        let entries =
            table.named()?.into_iter().filter(|field| self.traffic_named(field.name).is_none());
        entries
            .map(|field| {
                Ok(CaseFactor { case: self.known(field, field.name)?, factor: field.number()? })
            })
            .collect()
    }

    /// The case that an entry of `patterned` names.
    fn patterned(self, field: Field, combination: &Combination) -> Result<String, Fault> {
        if combination.moving.is_some() {
            return Err(field.fault(
                "a combination with traffic cannot be patterned too",
                "remove this; a traffic's `lane` already lies only where it is adverse",
            ));
        }
        let case = self.known(field, field.text()?)?;
        let settles =
            self.loads.iter().any(|entry| entry.case == case && entry.load.is_settlement());
        if settles || !combination.uses(&case) {
            return Err(field.fault(
                format!("the case \"{case}\" has no factor here, or holds a settlement, so it cannot be patterned"),
                "give it a factor, and put settlements in a case of their own",
            ));
        }
        Ok(case)
    }

    /// The traffic that a combination's tables of factors name.
    fn moving(self, block: &Block, state: State) -> Result<Option<Moving>, Fault> {
        let mut traffic = None;
        let mut factors_in = |key: &str| {
            let mut factors = TrafficFactors::default();
            for field in block.maybe(key, Field::named)?.unwrap_or_default() {
                let Some(index) = self.traffic_named(field.name) else { continue };
                if *traffic.get_or_insert(index) != index {
                    return Err(field.fault(
                        "a combination takes one traffic",
                        "give each its own combination, or add up the lanes in one traffic",
                    ));
                }
                factors = traffic_factors(field)?;
            }
            Ok(factors)
        };
        let factors = factors_in("factors")?;
        let short_term = if state == State::LongTerm {
            factors_in("short_term")?
        } else {
            TrafficFactors::default()
        };
        Ok(traffic.map(|traffic| Moving { traffic, factors, short_term }))
    }
}

/// One factor for both parts of a traffic, or a table of the two.
fn traffic_factors(field: Field) -> Result<TrafficFactors, Fault> {
    if let Value::Table(_) = field.value() {
        let table = field.block()?;
        let axles = table.need("axles")?.not_negative()?;
        return Ok(TrafficFactors { axles, lane: table.need("lane")?.not_negative()? });
    }
    let factor = field.not_negative()?;
    Ok(TrafficFactors { axles: factor, lane: factor })
}
