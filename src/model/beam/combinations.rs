//! Combinations of load cases, and the arrangements of those that are patterned.

use std::collections::BTreeSet;

use super::Effort;
use crate::beam::{Layout, Load};
use crate::input::syntax::{Block, Fault, Field, Value, choose_from};
use crate::model::{State, Traffic};
use crate::notes::{Assumption, Notes, Warning};

/// With patterned load on more spans than this, only the codes' arrangements are tried.
const MOST_SPANS_FOR_ALL: usize = 6;

type Factors = Vec<(String, f64)>;

/// One placing of a combination's loads.
#[derive(Debug, Clone)]
pub(crate) struct Arrangement {
    /// Empty if it is the only one.
    pub name: String,
    pub loads: Vec<Load>,
    /// What acts briefly on top of those, in the long-term state.
    pub short_term: Vec<Load>,
}

/// The traffic of a combination.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Moving {
    /// An index into the beam's.
    pub traffic: usize,
    /// On its axles and its lane load: among the loads, and in the short term on top of them.
    pub factors: [[f64; 2]; 2],
}

/// Factored loads, to be solved in one state.
#[derive(Debug, Clone)]
pub(crate) struct Combination {
    pub name: String,
    pub state: State,
    /// Each case and its factor; `None` if every load is taken once.
    pub factors: Option<Factors>,
    pub short_term: Factors,
    pub precracked: bool,
    pub moving: Option<Moving>,
    /// At least one. The first is without the traffic, whose places the analysis adds.
    pub arrangements: Vec<Arrangement>,
}

impl Combination {
    /// Whether its results are the extremes over several arrangements.
    pub(crate) fn is_envelope(&self) -> bool {
        self.arrangements.len() > 1
    }
}

/// `loads` holds each load with its case.
pub(super) fn read(
    beam: &Block,
    loads: &[(&str, Load)],
    traffic: &[Traffic],
    layout: &Layout,
    mut effort: Effort,
    notes: &mut Notes,
) -> Result<Vec<Combination>, Fault> {
    let mut combinations: Vec<Combination> = Vec::new();
    for field in beam.items("combinations")? {
        let combination = combination(&field.block()?, loads, traffic, layout, &mut effort, notes)?;
        if combinations.iter().any(|earlier| earlier.name == combination.name) {
            return Err(field.fault(
                format!("two combinations are named \"{}\"", combination.name),
                "give each its own name",
            ));
        }
        combinations.push(combination);
    }
    for (index, Traffic { name, .. }) in traffic.iter().enumerate() {
        if !combinations.iter().any(|own| own.moving.is_some_and(|moving| moving.traffic == index))
        {
            notes.warn(Warning::UnusedTraffic { traffic: name.clone() });
        }
    }
    if combinations.is_empty() {
        notes.assume(Assumption::DefaultCombinations);
        let arrangements = vec![Arrangement {
            name: String::new(),
            loads: loads.iter().map(|load| load.1).collect(),
            short_term: Vec::new(),
        }];
        let unfactored = |state: State| Combination {
            name: state.name().into(),
            state,
            factors: None,
            short_term: Vec::new(),
            precracked: false,
            moving: None,
            arrangements: arrangements.clone(),
        };
        return Ok(State::ALL.map(unfactored).into());
    }
    for (case, _) in loads {
        let uses = |own: &Combination| {
            own.factors.as_ref().is_none_or(|factors| {
                factors.iter().chain(&own.short_term).any(|(name, _)| name == case)
            })
        };
        if !combinations.iter().any(uses) {
            notes.warn(Warning::UnusedCase { case: (*case).into() });
        }
    }
    Ok(combinations)
}

fn combination(
    block: &Block,
    loads: &[(&str, Load)],
    traffic: &[Traffic],
    layout: &Layout,
    effort: &mut Effort,
    notes: &mut Notes,
) -> Result<Combination, Fault> {
    let name: String = block.need("name")?.text()?.into();
    let state = block.need("state")?.choice()?;
    let state =
        State::ALL.into_iter().find(|known| known.name() == state).unwrap_or(State::LongTerm);
    let known = |field: Field, case: &str| {
        if loads.iter().any(|own| own.0 == case) {
            return Ok(case.to_owned());
        }
        let cases: BTreeSet<&str> = loads
            .iter()
            .map(|load| load.0)
            .chain(traffic.iter().map(|own| own.name.as_str()))
            .collect();
        Err(field.fault(
            format!("no load is in the case \"{case}\""),
            format!("add `case = \"{case}\"` to its loads, or {}", choose_from(case, cases)),
        ))
    };
    let by_case = |key: &str| {
        block.maybe(key, |table| {
            table
                .named()?
                .into_iter()
                .filter(|own| !traffic.iter().any(|traffic| traffic.name == own.name))
                .map(|own| Ok((known(own, own.name)?, own.number()?)))
                .collect::<Result<Factors, Fault>>()
        })
    };
    let (factors, short_term) = (
        by_case("factors")?,
        if state == State::LongTerm {
            by_case("short_term")?.unwrap_or_default()
        } else {
            Vec::new()
        },
    );
    let factor_in =
        |factors: &Factors, case: &str| factors.iter().find(|own| own.0 == case).map(|own| own.1);
    let sustained =
        |case: &str| factors.as_ref().map_or(Some(1.0), |factors| factor_in(factors, case));

    let mut patterned = Vec::new();
    let moving = moving(block, state, traffic)?;
    for field in block.items("patterned")? {
        if moving.is_some() {
            return Err(field.fault(
                "a combination with traffic cannot be patterned too",
                "remove this; a traffic's `lane` already lies only where it is adverse",
            ));
        }
        let case = known(field, field.text()?)?;
        if sustained(&case).or(factor_in(&short_term, &case)).is_none()
            || loads.iter().any(|own| own.0 == case && own.1.is_settlement())
        {
            return Err(field.fault(format!("the case \"{case}\" has no factor here, or holds a settlement, so it cannot be patterned"), "give it a factor, and put settlements in a case of their own"));
        }
        patterned.push(case);
    }
    let is_patterned = |case: &str| patterned.iter().any(|own| own == case);
    let varying: Vec<_> = loads.iter().filter(|own| is_patterned(own.0)).collect();
    let in_span = |span: usize| {
        varying
            .iter()
            .filter_map(move |&&(case, load)| Some((case, load.within_span(layout, span)?)))
    };
    let loaded: Vec<usize> =
        (0..layout.span_count()).filter(|&span| in_span(span).next().is_some()).collect();
    let patterns = patterns(&loaded);
    effort.add(block.whole, patterns.len(), moving.is_some())?;
    let by_span: Vec<Vec<_>> =
        (0..layout.span_count()).map(|span| in_span(span).collect()).collect();
    let arrange = |spans: Vec<usize>| {
        let placed = || {
            loads
                .iter()
                .copied()
                .filter(|own| !is_patterned(own.0))
                .chain(spans.iter().flat_map(|&span| by_span[span].iter().copied()))
        };
        let list = spans.iter().map(|span| (span + 1).to_string()).collect::<Vec<_>>().join("+");
        Arrangement {
            name: match (loaded.len(), spans.len()) {
                (0, _) if moving.is_some() => "no traffic".into(),
                (0, _) => String::new(),
                (_, 0) => "no span loaded".into(),
                (_, count) => format!("span{} {list} loaded", if count > 1 { "s" } else { "" }),
            },
            loads: placed()
                .filter_map(|(case, load)| Some(load.scaled(sustained(case)?)))
                .collect(),
            short_term: placed()
                .filter_map(|(case, load)| Some(load.scaled(factor_in(&short_term, case)?)))
                .collect(),
        }
    };
    let arrangements: Vec<Arrangement> = patterns.into_iter().map(arrange).collect();
    if !loaded.is_empty() {
        notes.assume(Assumption::Patterns {
            combination: name.clone(),
            count: arrangements.len(),
            is_exhaustive: loaded.len() <= MOST_SPANS_FOR_ALL,
        });
    }
    let precracked =
        state != State::Strength && block.maybe("precracked", Field::flag)? == Some(true);
    if precracked {
        notes.assume(Assumption::Precracked { combination: name.clone() });
    }
    block.finish("a combination in this state")?;
    Ok(Combination { name, state, factors, short_term, precracked, moving, arrangements })
}

fn moving(block: &Block, state: State, traffic: &[Traffic]) -> Result<Option<Moving>, Fault> {
    let mut moving: Option<Moving> = None;
    let keys =
        ["factors", "short_term"].into_iter().take(if state == State::LongTerm { 2 } else { 1 });
    for (term, key) in keys.enumerate() {
        for field in block.maybe(key, Field::named)?.unwrap_or_default() {
            let Some(index) = traffic.iter().position(|own| own.name == field.name) else {
                continue;
            };
            let own = moving.get_or_insert(Moving { traffic: index, factors: [[0.0; 2]; 2] });
            if own.traffic != index {
                return Err(field.fault(
                    "a combination takes one traffic",
                    "give each its own combination, or add up the lanes in one traffic",
                ));
            }
            own.factors[term] = if let Value::Table(_) = field.value() {
                let both = field.block()?;
                [both.need("axles")?.not_negative()?, both.need("lane")?.not_negative()?]
            } else {
                [field.not_negative()?; 2]
            };
        }
    }
    Ok(moving)
}

/// The sets of loaded spans to try.
fn patterns(spans: &[usize]) -> Vec<Vec<usize>> {
    let those = |test: &dyn Fn(usize) -> bool| {
        (0..spans.len()).filter(|&index| test(index)).map(|index| spans[index]).collect::<Vec<_>>()
    };
    if spans.len() <= MOST_SPANS_FOR_ALL {
        return (0..1_usize << spans.len())
            .rev()
            .map(|bits| those(&|index| bits >> index & 1 == 1))
            .collect();
    }
    let mut sets = vec![
        those(&|_| true),
        Vec::new(),
        those(&|index| index % 2 == 0),
        those(&|index| index % 2 == 1),
    ];
    for left in 0..spans.len() - 1 {
        sets.push(those(&|index| index == left || index == left + 1));
        sets.push(those(&|index| {
            if index <= left { (left - index) % 2 == 0 } else { (index - left) % 2 == 1 }
        }));
    }
    sets
}
