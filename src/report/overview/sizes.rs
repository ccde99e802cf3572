//! A member's sizes and bars, as a schedule would give them.

use crate::codes::Stirrups;
use crate::model::described::{BarKey, Description};
use crate::model::{BarRow, BeamModel, FloorShape, Model, Reinforced, ShapeKind};
use crate::report::numbers::short;
use crate::report::parts::section::bars_name;
use crate::report::wording::{Wording, say};
use crate::report::words::floor;
use crate::section::Bending;

/// The most lines of sections, or of stirrups, that one member takes.
const MOST_LINES: usize = 3;
const MOST_SPANS: usize = 6;
/// More rows of bars than this at one face are given by their area.
const MOST_BAR_ROWS: usize = 3;

/// Each is empty if the member has none.
#[derive(Debug, Clone, Default)]
pub(super) struct MemberSizes {
    /// In m.
    pub spans: Wording,
    /// In mm, with a line for each.
    pub sections: Wording,
    /// A line for each section, and then the stirrups and tendons.
    pub bars: Wording,
}

impl MemberSizes {
    pub(super) fn new(model: &Model) -> Self {
        if let (Some(beam), Some(member)) = (&model.beam, model.description()) {
            return Self::described(beam, member);
        }
        let beams = || model.beam.iter().chain(model.deck.iter().flat_map(|deck| &deck.ribs));
        let is_used = |index: usize| {
            let mut stretches = beams().flat_map(|beam| &beam.stretches);
            beams().next().is_none() || stretches.any(|stretch| stretch.section == index)
        };
        let used: Vec<_> =
            model.sections.iter().enumerate().filter(|(index, _)| is_used(*index)).collect();
        let mut sections = Vec::new();
        let mut reinforcement = Vec::new();
        for (_, section) in &used {
            let Some(reinforced) = section.reinforced() else { continue };
            let named = |text: Wording| match used.len() {
                1 => text,
                _ => say!(alike "{name}: {text}", name = section.name, text),
            };
            sections.push(named(outline(reinforced)));
            reinforcement.extend(bars(reinforced).map(named));
        }
        let mut reinforcement = first_lines(reinforcement);
        reinforcement.extend(first_lines(beams().flat_map(|beam| &beam.stirrups).map(stirrups)));
        if let Some(beam) = &model.beam {
            let total: f64 = beam.tendons.iter().map(|tendon| tendon.area).sum();
            reinforcement.extend(
                (total > 0.0)
                    .then(|| say!("tendons {area}", "напрягаемая {area}", area = area(total))),
            );
        }
        Self {
            spans: beams().next().map(spans).unwrap_or_default(),
            sections: Wording::join(first_lines(sections), "\n"),
            bars: Wording::join(reinforcement, "\n"),
        }
    }

    fn described(beam: &BeamModel, member: &Description) -> Self {
        let section = &member.section;
        let size = say!(alike "{web}×{height}", web = short(1e3 * section.web), height = short(1e3 * section.height));
        let line = |key: BarKey, name: Wording| {
            let sets = member.entries.of(key);
            let entries =
                sets.iter().map(|set| floor::notation(set.as_ref(), section.rules().bar_sign()));
            let has_bars = sets.iter().flatten().any(|set| !set.groups.is_empty());
            has_bars.then(
                || say!(alike "{name} {entries}", name, entries = Wording::join(entries, "; ")),
            )
        };
        let lines = [
            line(BarKey::Bottom, say!("bottom", "низ")),
            line(BarKey::Top, say!("top", "верх")),
            line(BarKey::Hangers, say!("hangers", "монтажные")),
            line(BarKey::Stirrups, say!("stirrups", "хомуты")),
        ];
        Self {
            spans: spans(beam),
            sections: match section.floor_shape {
                Some(FloorShape::Slab) => {
                    say!("slab {height}", "плита {height}", height = short(1e3 * section.height))
                }
                Some(FloorShape::Ell) => say!("ell {size}", "Г-образное {size}", size),
                None if section.flange_thickness.is_some() => {
                    say!("tee {size}", "тавр {size}", size)
                }
                None => size,
            },
            bars: Wording::join(lines.into_iter().flatten(), "\n"),
        }
    }
}

/// The first few that differ, and then a mark if there are more.
fn first_lines(all: impl IntoIterator<Item = Wording>) -> Vec<Wording> {
    let mut lines = Vec::new();
    for line in all {
        if lines.contains(&line) {
            continue;
        } else if lines.len() == MOST_LINES {
            lines.push(say!("and others", "и другие"));
            break;
        }
        lines.push(line);
    }
    lines
}

fn spans(beam: &BeamModel) -> Wording {
    let lengths: Vec<Wording> =
        beam.layout.ends.windows(2).map(|ends| short(ends[1] - ends[0])).collect();
    let count = lengths.len();
    if count > 2 && lengths.iter().all(|length| *length == lengths[0]) {
        say!(alike "{count}×{length}", count, length = lengths[0])
    } else if count > MOST_SPANS {
        let length = short(beam.layout.length());
        say!("{length} in {count} spans", "{length}, пролётов: {count}", length, count)
    } else {
        Wording::join(lengths, " + ")
    }
}

/// The overall width and depth.
fn outline(section: &Reinforced) -> Wording {
    let [low, high] = section.shape.bounds();
    let [width, depth] = [0, 1].map(|axis| short((high[axis] - low[axis]) * 1e3));
    let mut size = say!(alike "{width}×{depth}", width, depth);
    size.extend(section.composite.as_ref().map(|composite| {
        say!(alike " + {thickness}", thickness = short(composite.topping.thickness * 1e3))
    }));
    match section.shape_name {
        ShapeKind::Rectangle => size,
        ShapeKind::Circle => say!(alike "Ø{depth}", depth),
        ShapeKind::Tee => say!("tee {size}", "тавр {size}", size),
        ShapeKind::I => say!("I {size}", "двутавр {size}", size),
        ShapeKind::Box => say!("box {size}", "коробчатое {size}", size),
        ShapeKind::HollowCore => say!("hollow-core {size}", "многопустотное {size}", size),
        ShapeKind::Polygon => say!("polygon {size}", "многоугольное {size}", size),
    }
}

/// The bars below the centroid, those above it, and any rings of bars.
fn bars(section: &Reinforced) -> Option<Wording> {
    let tensioned_by = |row: &BarRow| {
        let is_below = |&[_, z]: &[f64; 2]| z < section.service.centroid;
        match row.centres.iter().filter(|centre| is_below(centre)).count() {
            0 => Some(Bending::Hogging),
            count if count == row.centres.len() => Some(Bending::Sagging),
            _ => None,
        }
    };
    let mut groups = Vec::new();
    for bending in [Some(Bending::Sagging), Some(Bending::Hogging), None] {
        let rows: Vec<&BarRow> =
            section.bars.iter().filter(|row| tensioned_by(row) == bending).collect();
        let bars = match rows.len() {
            0 => continue,
            1..=MOST_BAR_ROWS => Wording::join(rows.into_iter().map(bars_name), " + "),
            _ => area(rows.iter().map(|row| row.area).sum()),
        };
        groups.push(match bending {
            Some(Bending::Sagging) => say!("bottom {bars}", "низ {bars}", bars),
            Some(Bending::Hogging) => say!("top {bars}", "верх {bars}", bars),
            None => bars,
        });
    }
    (!groups.is_empty()).then(|| Wording::join(groups, "; "))
}

fn area(area: f64) -> Wording {
    say!("{area} mm²", "{area} мм²", area = short(area * 1e6))
}

fn stirrups(stirrups: &Stirrups) -> Wording {
    say!(
        "stirrups {legs} Ø{diameter} at {spacing}",
        "хомуты {legs} Ø{diameter}, шаг {spacing}",
        legs = stirrups.legs,
        diameter = short(stirrups.diameter() * 1e3),
        spacing = short(stirrups.spacing * 1e3)
    )
}
