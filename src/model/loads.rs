//! Loads, their cases and the combinations of those.

use super::beam::{Stretch, blame, extent};
use super::syntax::{Block, Fault, Field, choose_from};
use super::{Notes, SectionModel, State, trim};
use crate::beam::{Layout, Load};

const KINDS: &[&str] =
    &["uniform", "linear", "force", "couple", "settlement", "curvature", "self_weight"];

/// Factored loads, to be solved in one state.
#[derive(Debug, Clone)]
pub(crate) struct Combination {
    pub name: String,
    pub state: State,
    pub loads: Vec<Load>,
    /// Each case and its factor; `None` if every load is taken once.
    pub factors: Option<Vec<(String, f64)>>,
}

pub(super) fn read(
    beam: &Block,
    layout: &Layout,
    stretches: &[Stretch],
    sections: &[SectionModel],
    notes: &mut Notes,
) -> Result<Vec<Combination>, Fault> {
    let (mut loads, mut has_weight) = (Vec::new(), false);
    for field in beam.items("loads")? {
        let block = field.block()?;
        let case = block.maybe("case", Field::text)?.unwrap_or("dead");
        has_weight |= block.has("self_weight");
        loads.extend(
            load(&block, layout, stretches, sections)?.into_iter().map(|load| (case, load)),
        );
    }
    if !has_weight {
        notes.assume(|| {
            "The beam's own weight is not added: it counts only as far as the loads include it."
                .into()
        });
    }

    let mut combinations: Vec<Combination> = Vec::new();
    for field in beam.items("combinations")? {
        let combination = combination(&field.block()?, &loads)?;
        if combinations.iter().any(|earlier| earlier.name == combination.name) {
            return Err(field.fault(
                format!("two combinations are named \"{}\"", combination.name),
                "give each its own name",
            ));
        }
        combinations.push(combination);
    }
    if combinations.is_empty() {
        notes.assume(|| "No combinations are given, so `service` and `strength` each take every load once, unfactored.".into());
        let unfactored = |state: State| Combination {
            name: state.name().into(),
            state,
            loads: loads.iter().map(|load| load.1).collect(),
            factors: None,
        };
        return Ok([State::Service, State::Strength].map(unfactored).into());
    }
    for (case, _) in &loads {
        let uses = |combination: &Combination| {
            combination
                .factors
                .as_ref()
                .is_none_or(|factors| factors.iter().any(|(name, _)| name == case))
        };
        if !combinations.iter().any(uses) {
            notes.warn(format!("No combination uses the load case \"{case}\", so its loads are left out of every result."));
        }
    }
    Ok(combinations)
}

/// One entry of `loads`. Self-weight gives a load for each section that it covers.
fn load(
    block: &Block,
    layout: &Layout,
    stretches: &[Stretch],
    sections: &[SectionModel],
) -> Result<Vec<Load>, Fault> {
    let (kind, size) = block.one_of(KINDS)?;
    let placed =
        |load: Load, field: Field| Ok::<_, Fault>(vec![load.placed(layout).map_err(blame(field))?]);
    let loads = match kind {
        "force" | "couple" => {
            let (at, make) =
                (block.need("at")?, if kind == "force" { Load::force } else { Load::couple });
            placed(make(at.number()?, size.number()?), at)?
        }
        "settlement" => {
            let support = block.need("support")?;
            placed(Load::settlement(support.count()?, size.number()?), support)?
        }
        _ => {
            let [from, to] = extent(block, layout)?;
            match kind {
                "uniform" => vec![Load::uniform(from, to, size.number()?)],
                "linear" => vec![Load::linear(from, to, size.pair()?)],
                "curvature" => vec![Load::curvature(from, to, size.number()?)],
                _ => self_weight(size, [from, to], layout, stretches, sections)?,
            }
        }
    };
    block.finish(&format!("this `{kind}` load"))?;
    Ok(loads)
}

fn self_weight(
    size: Field,
    over: [f64; 2],
    layout: &Layout,
    stretches: &[Stretch],
    sections: &[SectionModel],
) -> Result<Vec<Load>, Fault> {
    let (unit_weight, mut loads) = (size.not_negative()?, Vec::new());
    for stretch in stretches {
        let Ok([from, to]) =
            layout.place_stretch(stretch.over[0].max(over[0]), stretch.over[1].min(over[1]))
        else {
            continue;
        };
        let section = &sections[stretch.section];
        let Some(reinforced) = section.reinforced() else {
            let cause = format!(
                "section \"{}\" (from x = {} m) has no shape, so its weight is not known",
                section.name,
                trim(from)
            );
            return Err(size.fault(cause, "give the weight as a `uniform` load in kN/m"));
        };
        loads.push(Load::uniform(from, to, unit_weight * reinforced.service.area()));
    }
    Ok(loads)
}

fn combination(block: &Block, loads: &[(&str, Load)]) -> Result<Combination, Fault> {
    let name = block.need("name")?.text()?.into();
    let state = block.need("state")?.choice()?;
    let state =
        State::ALL.into_iter().find(|known| known.name() == state).unwrap_or(State::Service);
    let factor = |field: Field| {
        if loads.iter().any(|(case, _)| *case == field.name) {
            return Ok((field.name.to_owned(), field.number()?));
        }
        let cases: std::collections::BTreeSet<&str> = loads.iter().map(|load| load.0).collect();
        let remedy = format!(
            "add `case = \"{}\"` to its loads, or {}",
            field.name,
            choose_from(field.name, cases)
        );
        Err(field.fault(format!("no load is in the case \"{}\"", field.name), remedy))
    };
    let factors = block.maybe("factors", |field| {
        field.named()?.into_iter().map(factor).collect::<Result<Vec<_>, _>>()
    })?;
    let factored = |(case, load): &(&str, Load)| match &factors {
        Some(factors) => {
            factors.iter().find(|(name, _)| name == case).map(|(_, factor)| load.scaled(*factor))
        }
        None => Some(*load),
    };
    Ok(Combination { name, state, loads: loads.iter().filter_map(factored).collect(), factors })
}
