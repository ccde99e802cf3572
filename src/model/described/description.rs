//! A member as engineers describe it: one section, and bars by span and by support.

use super::bearings::Bearings;
use super::entries::{BarEntries, BarKey};
use super::options::DesignOptions;
use super::outline::TypedSection;
use super::sets::{PlacedSet, SetPlacer};
use super::stirrups::{GivenStirrups, StirrupZone};
use crate::basics::Extent;
use crate::input::syntax::{Block, Fault, Field};
use crate::model::materials::Materials;
use crate::notes::{FloorAssumption, Notes};
use crate::section::{Bending, ByFace};

/// The most bays of a described member.
const MOST_BAYS: usize = 50;

#[derive(Debug, Clone)]
pub(crate) struct Description {
    pub section: TypedSection,
    pub bearings: Bearings,
    /// As they are typed.
    pub entries: BarEntries,
    /// For each bay at the bottom, and each bearing at the top.
    pub sets: ByFace<Vec<PlacedSet>>,
    pub hangers: PlacedSet,
    pub stirrups: Vec<StirrupZone>,
    pub options: DesignOptions,
    /// The concrete that the self-weight stands for, in m³.
    pub volume: f64,
}

/// The tables that describe a member.
pub(super) struct DescribingTables<'a> {
    pub beam: &'a Block<'a>,
    pub section: &'a Block<'a>,
    pub design: Option<Field<'a>>,
}

impl Description {
    /// Its volume is still to be found from the loads.
    pub(super) fn read(
        DescribingTables { beam, section, design }: DescribingTables,
        bearings: Bearings,
        stirrups: GivenStirrups,
        materials: &Materials,
        notes: &mut Notes,
    ) -> Result<Self, Fault> {
        refuse_what_does_not_go_with_cover(beam, section, &bearings)?;
        let typed =
            TypedSection::read(section, beam.get("tributary_width"), &bearings, materials, notes)?;
        let counts = ByFace { bottom: bearings.bay_count(), top: bearings.all.len() };
        let stirrup_diameter = stirrups.largest_diameter();
        let entries = BarEntries {
            sets: ByFace {
                bottom: BarKey::Bottom.read(beam, counts.bottom)?,
                top: BarKey::Top.read(beam, counts.top)?,
            },
            hangers: BarKey::Hangers.read(beam, 1)?,
            stirrups: stirrups.entries,
        };
        if !typed.is_slab() {
            notes.assume(FloorAssumption::BarPlaces { cover: typed.cover }.into());
        }
        let nominal_depth = typed.nominal_depth();
        notes.assume(FloorAssumption::BarLengths { nominal_depth, shift: typed.shift() }.into());

        let place_of = |key: BarKey| beam.get(key.name()).unwrap_or(beam.whole).place();
        let mut placer =
            SetPlacer { section: &typed, bearings: &bearings, stirrup_diameter, materials, notes };
        let mut sets = ByFace::<Vec<PlacedSet>>::default();
        for face in Bending::BOTH {
            let key = BarKey::of_face(face);
            for (index, set) in entries.sets[face].iter().enumerate() {
                sets[face].push(placer.place(key, index, set.as_ref(), place_of(key))?);
            }
        }
        let hangers =
            placer.place(BarKey::Hangers, 0, entries.hanger_set(), place_of(BarKey::Hangers))?;
        let options = DesignOptions::read(design, &typed, materials)?;
        Ok(Self {
            section: typed,
            bearings,
            entries,
            sets,
            hangers,
            stirrups: stirrups.zones,
            options,
            volume: 0.0,
        })
    }

    /// The bearing whose top bars count at x. Of two, it is that with the greater area there.
    pub(crate) fn top_set_at(&self, x: f64) -> Option<usize> {
        let bearings = self.bearings.of_bay(self.bearings.bay_at(x));
        let areas = bearings.map(|bearing| self.sets.top[bearing].area_at(x));
        let greater = if areas.right > areas.left { bearings.right } else { bearings.left };
        (areas.left.max(areas.right) > 0.0).then_some(greater)
    }

    /// The lengths along which the hangers count: wherever no top bars do.
    pub(crate) fn hanger_lengths(&self) -> Vec<Extent> {
        let groups = self.sets.top.iter().flat_map(|set| &set.groups);
        let mut taken: Vec<Extent> =
            groups.map(|group| group.counts).filter(|over| over.length() > 0.0).collect();
        taken.sort_by(|a, b| a.from.total_cmp(&b.from));
        let whole = self.bearings.extent;
        let mut lengths = Vec::new();
        let mut reached = whole.from;
        for over in taken.into_iter().chain([Extent::new(whole.to, whole.to)]) {
            if over.from > reached + 1e-3 && !self.hangers.groups.is_empty() {
                lengths.push(Extent::new(reached, over.from));
            }
            reached = reached.max(over.to);
        }
        lengths
    }
}

fn refuse_what_does_not_go_with_cover(
    beam: &Block,
    section: &Block,
    bearings: &Bearings,
) -> Result<(), Fault> {
    let of_section = ["bars", "regions", "damage", "topping", "actions", "compare_cracking"]
        .map(|key| section.get(key));
    let of_beam = ["zones", "tendons", "prestressing", "hinges"].map(|key| beam.get(key));
    let is_given = |field: &Field| !field.list().is_ok_and(|items| items.is_empty());
    let axial_force =
        section.get("axial_force").filter(|force| force.number().is_ok_and(|force| force != 0.0));
    if let Some(field) =
        of_section.into_iter().chain(of_beam).flatten().find(is_given).or(axial_force)
    {
        let cause = format!("`{}` does not go with a section that has `cover`", field.name);
        let remedy = "remove it, and give `bottom_bars` and `top_bars` in [beam]; or remove `cover`, and give `bars` in rows";
        return Err(field.fault(cause, remedy));
    }
    if bearings.bay_count() > MOST_BAYS {
        let cause = format!("a member whose section has `cover` has at most {MOST_BAYS} spans");
        return Err(beam.need("spans")?.fault(cause, "divide it"));
    }
    Ok(())
}
