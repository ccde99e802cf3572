//! A girder's concrete, supports and loads, in words.

use super::loads::first_few;
use crate::box_girder::girder::{GirderLoad, Patch, Target};
use crate::model::{GirderModel, ListedLoad};
use crate::report::document::{Listing, entries};
use crate::report::numbers::short;
use crate::report::parts::girder::joint_name;
use crate::report::wording::{Wording, say};

pub(super) fn listing(model: &GirderModel) -> Listing {
    let girder = &model.girder;
    let concrete = say!(
        "{name}: elastic, E = {modulus} MPa, ν = {poisson}",
        "{name}: упругий, E = {modulus} МПа; ν = {poisson}",
        name = model.concrete_name,
        modulus = short(girder.material.modulus / 1e6),
        poisson = short(girder.material.poisson)
    );
    let ends = say!("a diaphragm at each end", "диафрагмы по концам");
    let diaphragms = model.diaphragms.iter().map(|diaphragm| {
        say!("pier diaphragm", "опорная диафрагма") + place(model, diaphragm.patch)
    });
    let bearings = model.bearings.iter().map(|bearing| {
        let restraint = girder.restraints[bearing.vertical_restraints[0]];
        let mut text = say!("bearing", "опорная часть")
            + target(model, restraint.target)
            + place(model, bearing.patch);
        if restraint.displacement != 0.0 {
            let size = short(-1e3 * restraint.displacement);
            text += say!(", settling {size} mm", ", осадка {size} мм", size);
        }
        text
    });
    let supports = std::iter::once(ends).chain(diaphragms).chain(bearings);
    let loads = model.loads.iter().map(|&listed| load(model, listed));
    let rows = [
        entries![say!("Concrete of the plates", "Бетон пластин"), concrete],
        entries![say!("Supports", "Опоры"), lines(supports.collect())],
        entries![say!("Loads, unfactored", "Нагрузки без коэффициентов"), lines(loads.collect())],
    ];
    Listing::new([], rows)
}

fn lines(items: Vec<Wording>) -> Wording {
    if items.is_empty() { say!("none", "нет") } else { Wording::join(first_few(items), "\n") }
}

fn load(model: &GirderModel, load: ListedLoad) -> Wording {
    match load {
        ListedLoad::SelfWeight { unit_weight, patch, total } => {
            say!(
                "self-weight at {unit_weight} kN/m³, {total} kN in all,",
                "собственный вес при {unit_weight} кН/м³, всего {total} кН,",
                unit_weight = short(unit_weight / 1e3),
                total = short(total / 1e3)
            ) + place(model, patch)
        }
        ListedLoad::Force(GirderLoad { target: loaded, patch, force: [lateral, upward] }) => {
            let mut text = say!("{size} kN down", "{size} кН вниз", size = short(-upward / 1e3));
            if lateral != 0.0 {
                let size = short(lateral / 1e3);
                text += say!(" and {size} kN along y", " и {size} кН вдоль оси y", size);
            }
            text + target(model, loaded) + place(model, patch)
        }
    }
}

fn target(model: &GirderModel, target: Target) -> Wording {
    match target {
        Target::Joint(joint) => {
            say!(" at joint {name},", " в узле {name},", name = joint_name(model, joint))
        }
        Target::Plate(plate) => {
            let [from, to] = model.girder.plates[plate].joints.map(|end| joint_name(model, end));
            say!(
                " on the plate from {from} to {to},",
                " на пластине между узлами {from} и {to},",
                from,
                to
            )
        }
    }
}

fn place(model: &GirderModel, Patch { centre, length }: Patch) -> Wording {
    if length == model.girder.length {
        return say!(" over the whole length", " по всей длине");
    }
    say!(
        " over {length} m about x = {x} m",
        " на длине {length} м с центром при x = {x} м",
        length = short(length),
        x = short(centre)
    )
}
