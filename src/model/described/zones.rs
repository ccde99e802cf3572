//! A described member as zones, each with a section whose bars are given in rows.

use super::description::Description;
use super::entries::BarKey;
use super::sets::PlacedSet;
use crate::basics::Extent;
use crate::input::syntax::units::{AREA, MILLIMETRES, POSITION, SIZE, THICKNESS};
use crate::input::syntax::{Block, Fault, Node};
use crate::model::beam::stretches::Stretch;

/// The share of a bay, from a continuous bearing, along which the member is its web alone.
const WEB_ALONE: f64 = 0.15;
/// Cuts closer than this, in m, are one.
const CLOSEST_CUTS: f64 = 1e-3;
/// The keys of the typed section that every zone's section takes over.
const SHARED_KEYS: [&str; 6] =
    ["height", "concrete", "steel", "deduct_bars", "stiffening", "torsional_stiffness"];

/// The sections of a member, by name, and the list of its zones.
pub(super) struct Zoning {
    pub sections: Vec<NamedSection>,
    pub zones: Node,
}

pub(super) struct NamedSection {
    pub name: String,
    pub table: Node,
}

pub(super) fn zoning(member: &Description, typed: &Block) -> Result<Zoning, Fault> {
    let place = typed.whole.place();
    let mut shared = place.table();
    for key in SHARED_KEYS {
        typed.get(key).into_iter().for_each(|field| shared.set(key, field.node().clone()));
    }
    typed.finish(&format!("this {} with `cover`", typed.need("shape")?.choice()?))?;
    let writer = SectionWriter { member, shared };

    let mut sections: Vec<NamedSection> = Vec::new();
    let mut zones: Vec<Stretch> = Vec::new();
    for &[from, to] in cuts(member).array_windows() {
        let table = writer.section_at(Extent::new(from, to).middle());
        let index = sections.iter().position(|known| known.table == table).unwrap_or_else(|| {
            sections.push(NamedSection { name: format!("zone-{}", sections.len() + 1), table });
            sections.len() - 1
        });
        match zones.last_mut() {
            Some(last) if last.section == index => last.over.to = to,
            _ => zones.push(Stretch { over: Extent::new(from, to), section: index }),
        }
    }
    let zone = |&Stretch { over, section }: &Stretch| {
        let table = place.table();
        table
            .with("from", place.quantity(over.from, &POSITION))
            .with("to", place.quantity(over.to, &POSITION))
            .with("section", place.text(&sections[section].name))
    };
    Ok(Zoning { zones: place.list(zones.iter().map(zone)), sections })
}

/// The length of a bay that has a flange.
fn flanged(member: &Description, bay: usize) -> Extent {
    let bearings = &member.bearings;
    let span = bearings.bay(bay);
    let bare = bearings.of_bay(bay).map(|bearing| {
        if bearings.all[bearing].is_continuous { WEB_ALONE * span.length() } else { 0.0 }
    });
    Extent::new(span.from + bare.left, span.to - bare.right)
}

/// The ends, the bearings, the ends of the flanges, and wherever a group starts or stops counting.
fn cuts(member: &Description) -> Vec<f64> {
    let bearings = &member.bearings;
    let mut cuts = Vec::from(bearings.extent.ends());
    let flanges = (0..bearings.bay_count()).map(|bay| flanged(member, bay));
    let groups =
        member.sets.values().flatten().flat_map(|set| &set.groups).map(|group| group.counts);
    let inner = flanges.chain(groups).filter(|over| over.length() > 0.0).flat_map(Extent::ends);
    for x in bearings.all.iter().map(|bearing| bearing.x).chain(inner) {
        if cuts.iter().all(|cut| (cut - x).abs() > CLOSEST_CUTS) {
            cuts.push(x);
        }
    }
    cuts.sort_by(f64::total_cmp);
    cuts
}

struct SectionWriter<'a> {
    member: &'a Description,
    shared: Node,
}

impl SectionWriter<'_> {
    fn section_at(&self, x: f64) -> Node {
        let Description { section, bearings, sets, hangers, .. } = self.member;
        let place = self.shared.place;
        let bay = bearings.bay_at(x);
        let width = section.flange_widths[bay];
        let is_flanged = width > section.web && flanged(self.member, bay).contains(x);
        let mut table = match section.flange_thickness.filter(|_| is_flanged) {
            Some(thickness) => place
                .table()
                .with("shape", place.text("tee"))
                .with("width", place.quantity(width, &SIZE))
                .with("web", place.quantity(section.web, &THICKNESS))
                .with("top_flange", place.quantity(thickness, &THICKNESS)),
            None => place
                .table()
                .with("shape", place.text("rectangle"))
                .with("width", place.quantity(section.web, &SIZE)),
        };
        self.shared.entries().iter().for_each(|entry| table.set(&entry.key, entry.node.clone()));
        let mut rows = self.rows(BarKey::Bottom, &sets.bottom[bay], x);
        rows.extend(match self.member.top_set_at(x) {
            Some(bearing) => self.rows(BarKey::Top, &sets.top[bearing], x),
            None => self.rows(BarKey::Hangers, hangers, x),
        });
        table.with("bars", place.list(rows))
    }

    /// The rows of a set that count at x.
    fn rows(&self, key: BarKey, set: &PlacedSet, x: f64) -> Vec<Node> {
        let place = self.shared.place;
        let face = if key == BarKey::Bottom { "bottom" } else { "top" };
        let mut rows = Vec::new();
        for row in set.rows.iter().filter(|row| set.groups[row.group].counts_at(x)) {
            let group = &set.groups[row.group].notation;
            let mut table = place.table();
            match row.across.len() {
                0 => table.set("area", place.quantity(row.area, &AREA)),
                count => table.set("count", place.number(count as f64)),
            }
            table.set("diameter", place.quantity(group.diameter, &THICKNESS));
            table.set(face, place.quantity(row.distance, &THICKNESS));
            if !row.across.is_empty() {
                table.set(
                    "across",
                    place.list(row.across.iter().map(|&y| place.quantity(y, &MILLIMETRES))),
                );
            }
            group.steel.iter().for_each(|steel| table.set("steel", place.text(steel)));
            rows.push(table);
        }
        rows
    }
}
