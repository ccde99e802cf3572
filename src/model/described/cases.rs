//! `cases`, as the combinations that their categories give.

use crate::basics::Extent;
use crate::beam::Layout;
use crate::codes::Code;
use crate::codes::combinations::{
    self, ActionCase, Category, CategoryFactors, CombinationKind, GeneratedCombination,
};
use crate::input::syntax::{Block, Fault, Field, Node, Place, Value};
use crate::model::beam::layout::extent;
use crate::model::beam::loads::{KINDS, USUAL_CASE};
use crate::notes::{FloorAssumption, Notes};

/// Each variable case leads combinations of its own, so the work grows with the cube of this.
const MOST_CASES: usize = 200;

/// The loads of one case, as far as its factors depend on them.
struct LoadedCase<'a> {
    name: &'a str,
    first_load: Field<'a>,
    pushes_up: bool,
    pushes_down: bool,
    area_loads: Vec<AreaLoad>,
}

struct AreaLoad {
    over: Extent,
    /// In Pa.
    intensity: f64,
}

pub(super) struct CombinedCases {
    /// Those that the beam lists, after those that its `cases` generate and it does not replace.
    pub combinations: Node,
    /// The cases, with their factors for static equilibrium.
    pub equilibrium_cases: Vec<ActionCase>,
}

pub(super) fn combine(
    beam: &Block,
    given: Field,
    layout: &Layout,
    code: Code,
    notes: &mut Notes,
) -> Result<CombinedCases, Fault> {
    if !beam.items("traffic")?.is_empty() {
        let cause = "`cases` makes the combinations of a building, and this beam has traffic";
        return Err(given.fault(cause, "remove `cases`, and list the `combinations`"));
    }
    let loaded = loaded_cases(beam, layout)?;
    let categories = given.named()?;
    let mut cases = Vec::new();
    for case in &loaded {
        let category = categories.iter().find(|category| category.name == case.name);
        cases.push(action_case(case, category.copied(), code)?);
    }
    let variable = || cases.iter().zip(&loaded).filter(|(case, _)| !case.category.is_permanent());
    if let Some((_, mixed)) = variable().find(|(_, case)| case.pushes_up && case.pushes_down)
        && variable().count() > 1
    {
        let cause = format!(
            "the case \"{}\" acts both up and down, so it is not known whether it may accompany another",
            mixed.name
        );
        return Err(mixed.first_load.fault(
            cause,
            "put its upward loads in a case of their own, or list the `combinations`",
        ));
    }

    let listed = beam.items("combinations")?;
    let name_of = |field: &Field| Ok::<_, Fault>(field.block()?.need("name")?.text()?.to_owned());
    let listed_names = listed.iter().map(name_of).collect::<Result<Vec<_>, _>>()?;
    let generated = combinations::generate(code.rules(), &cases, layout.span_count() > 1);
    let kept = generated.iter().filter(|combination| !listed_names.contains(&combination.name));
    let has_tendons = !beam.items("tendons")?.is_empty();
    let tables = kept.map(|combination| match table(combination, given.place()) {
        table if has_tendons && combination.is_frequent => {
            table.with("frequent", given.place().flag(true))
        }
        table => table,
    });
    let all = given.place().list(tables.chain(listed.iter().map(|field| field.node().clone())));
    let for_equilibrium = |case: &ActionCase| ActionCase {
        factors: code.rules().equilibrium_factors(case),
        ..case.clone()
    };
    let equilibrium_cases = cases.iter().map(for_equilibrium).collect();
    notes.assume(FloorAssumption::Combinations { code, cases }.into());
    Ok(CombinedCases { combinations: all, equilibrium_cases })
}

fn loaded_cases<'a>(beam: &Block<'a>, layout: &Layout) -> Result<Vec<LoadedCase<'a>>, Fault> {
    let mut cases: Vec<LoadedCase> = Vec::new();
    for field in beam.items("loads")? {
        let load = field.block()?;
        let name = load.maybe("case", Field::text)?.unwrap_or(USUAL_CASE);
        let index = cases.iter().position(|case| case.name == name).unwrap_or_else(|| {
            cases.push(LoadedCase {
                name,
                first_load: field,
                pushes_up: false,
                pushes_down: false,
                area_loads: Vec::new(),
            });
            cases.len() - 1
        });
        if index == MOST_CASES {
            let cause = format!("with `cases`, a beam has at most {MOST_CASES} load cases");
            return Err(field.fault(cause, "put loads that act together in one case"));
        }
        let case = &mut cases[index];
        let size = load.one_of(KINDS)?;
        let kind = size.name;
        let sizes = match kind {
            "linear" => size.each(Field::number)?,
            "uniform" | "area" | "force" | "self_weight" => vec![size.number()?],
            _ => Vec::new(),
        };
        case.pushes_up |= sizes.iter().any(|&size| size < 0.0);
        case.pushes_down |= sizes.iter().any(|&size| size > 0.0);
        if kind == "area" {
            case.area_loads.push(AreaLoad { over: extent(&load, layout)?, intensity: sizes[0] });
        }
    }
    Ok(cases)
}

impl LoadedCase<'_> {
    /// The least sum of its area loads, at the places that have any.
    fn least_area_load(&self) -> Option<f64> {
        let mut edges: Vec<f64> =
            self.area_loads.iter().flat_map(|load| load.over.ends()).collect();
        edges.sort_by(f64::total_cmp);
        edges.dedup();
        let sum_between = |&[from, to]: &[f64; 2]| {
            let covering =
                self.area_loads.iter().filter(|load| load.over.contains((from + to) / 2.0));
            covering.map(|load| load.intensity).reduce(|sum, next| sum + next)
        };
        edges.array_windows().filter_map(sum_between).reduce(f64::min)
    }
}

fn action_case(case: &LoadedCase, given: Option<Field>, code: Code) -> Result<ActionCase, Fault> {
    let table = given
        .filter(|field| matches!(field.value(), Value::Table(_)))
        .map(Field::block)
        .transpose()?;
    let category_name = match (&table, given) {
        (Some(table), _) => table.need("category")?.choice()?,
        (None, Some(name)) => name.choice()?,
        (None, None) if case.name == USUAL_CASE => "permanent",
        (None, None) => {
            let remedy = format!("give it one in `cases`: \"{}\"", Category::NAMES.join("\", \""));
            return Err(case
                .first_load
                .fault(format!("the case \"{}\" has no category", case.name), remedy));
        }
    };
    let category = Category::named(category_name);
    let mut factors = code.rules().category_factors(category, case.least_area_load());
    if let Some(table) = &table {
        override_factors(table, category, code, &mut factors)?;
    }
    let is_upward = case.pushes_up && !(case.pushes_down && category.is_permanent());
    Ok(ActionCase { name: case.name.into(), category_name, category, factors, is_upward })
}

fn override_factors(
    table: &Block,
    category: Category,
    code: Code,
    factors: &mut CategoryFactors,
) -> Result<(), Fault> {
    let share = |field: Field| field.such_that(|share| (0.0..=1.0).contains(&share), "from 0 to 1");
    let factor =
        |field: Field| field.such_that(|factor| (1.0..=3.0).contains(&factor), "from 1 to 3");
    factors.unfavourable = table.maybe("factor", factor)?.unwrap_or(factors.unfavourable);
    let has_psi = code.rules().service_kinds().contains(&CombinationKind::QuasiPermanent);
    if category.is_permanent() {
        return table.finish("a permanent case");
    } else if !has_psi {
        factors.sustained = table.maybe("sustained", share)?.unwrap_or(factors.sustained);
    } else if let Some(psi) = table.get("psi") {
        let [accompanying, frequent, sustained] = psi.each(share)?[..] else {
            return Err(psi.fault("`psi` takes three factors", "give [ψ0, ψ1, ψ2]"));
        };
        *factors = CategoryFactors { accompanying, frequent, sustained, ..*factors };
    }
    table.finish("a case under this code")
}

fn table(combination: &GeneratedCombination, place: Place) -> Node {
    let mut factors = place.table();
    let mut short_term = place.table();
    for share in &combination.shares {
        for (table, factor) in [(&mut factors, share.factor), (&mut short_term, share.short_term)] {
            if factor > 0.0 {
                table.set(share.case, place.number(factor));
            }
        }
    }
    let patterned = combination.shares.iter().filter(|share| share.is_patterned);
    let patterned = place.list(patterned.map(|share| place.text(share.case)));
    let mut table = place.table();
    table.set("name", place.text(&combination.name));
    table.set("state", place.text(combination.state.name()));
    table.set("factors", factors);
    if !short_term.entries().is_empty() {
        table.set("short_term", short_term);
    }
    if !patterned.items().is_empty() {
        table.set("patterned", patterned);
    }
    table
}

/// A case whose loads were all `left_out`, for want of an optional parameter, leaves the combinations too.
pub(in crate::model) fn forget_emptied_cases(tree: &mut Node, left_out: &[Node]) {
    fn case_of(load: &Node) -> &str {
        match load.get("case").map(|case| &case.value) {
            Some(Value::Text(name)) => name.trim(),
            _ => USUAL_CASE,
        }
    }
    let Some(beam) = tree.get_mut("beam") else { return };
    let loads = beam.get("loads").map_or(&[][..], Node::items);
    let is_emptied = |case: &&str| loads.iter().all(|load| case_of(load) != *case);
    let emptied: Vec<&str> = left_out.iter().map(case_of).filter(is_emptied).collect();
    for combination in beam.get_mut("combinations").into_iter().flat_map(Node::items_mut) {
        for key in ["factors", "short_term", "patterned"] {
            combination.get_mut(key).into_iter().for_each(|names| names.remove(&emptied));
        }
    }
}
