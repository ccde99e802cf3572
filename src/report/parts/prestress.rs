//! The tendons, what they do by themselves, and the moments that the beam then takes.

use super::along::{Callout, Trace, along, call_out, diagram, mark_peaks, peak, through_slices};
use super::captions::{self, kilonewtons, millimetres, moment_at};
use super::{Fact, Part, PartFile, Passage};
use crate::analysis::beam::{PrestressResponse, SliceMoments};
use crate::analysis::member::Member;
use crate::basics::{Bounds, Extent, Position};
use crate::beam::Station;
use crate::report::numbers::shown;
use crate::report::plot::{Colour, Figure, Panel, Stroke};
use crate::report::table::CellTable;
use crate::report::wording::{Wording, say};
use crate::report::words::labels::at;
use crate::results::PrestressRow;
use crate::section::{Bending, ByFace};

pub(super) fn part<'a>(member: Member<'a>, response: &'a PrestressResponse) -> Part<'a> {
    Part {
        heading: match member.life {
            Some(_) => after_losses(),
            None => say!(
                "Prestress alone, uncracked and short-term",
                "Только обжатие: без трещин, кратковременное действие"
            ),
        },
        summary: vec![Passage::Facts(facts(member, response))],
        tables: Box::new(move || {
            vec![PartFile::new("prestress", CellTable::of(&PrestressRow::all(member, response)))]
        }),
        figures: Box::new(move || vec![PartFile::new("prestress", figure(member, response))]),
    }
}

fn after_losses() -> Wording {
    say!("Prestress after every loss", "Обжатие после всех потерь")
}

fn facts(member: Member, response: &PrestressResponse) -> Vec<Fact> {
    // A determinate beam with a history has only its limiting moments left to tell.
    let has_effects = member.life.is_none() || member.model.layout.is_indeterminate();
    let mut facts = if has_effects { effects(member, response) } else { Vec::new() };
    let range = |moments: fn(&SliceMoments) -> Option<ByFace<f64>>| worded(response.range(moments));
    facts.extend([
        Fact::new(
            say!("Decompression", "Погашение обжатия"),
            range(|slice| Some(slice.decompression)),
        ),
        Fact::new(say!("Cracking", "Образование трещин"), range(|slice| Some(slice.cracking))),
        Fact::new(say!("Ultimate moment", "Предельный момент"), range(|slice| slice.ultimate)),
    ]);
    facts
}

/// What the prestress does to the beam by itself.
fn effects(member: Member, response: &PrestressResponse) -> Vec<Fact> {
    let secondary = response.alone.peak(|station| station.moment.abs());
    let first = match member.life {
        Some(life) => {
            let moment = life.secondary_moment_at_transfer(Position::right_of(secondary.x));
            let label = say!("Secondary moment at transfer", "Вторичный момент при обжатии");
            Fact::new(label, moment_at(moment, secondary.x))
        }
        None => camber(response),
    };
    let moment = moment_at(secondary.moment, secondary.x);
    let reactions = kilonewtons(response.alone.reactions());
    vec![
        first,
        Fact::new(say!("Secondary moment", "Вторичный момент"), moment),
        Fact::new(say!("Secondary reactions", "Вторичные реакции"), reactions),
    ]
}

fn camber(response: &PrestressResponse) -> Fact {
    let highest = response.alone.peak(|station| -station.deflection);
    let text = say!(
        "{rise} upwards {place}",
        "{rise} {place}",
        rise = millimetres(-highest.deflection),
        place = at(highest.x)
    );
    Fact::new(say!("Camber", "Выгиб"), text)
}

/// The most hogging and the most sagging of one kind of moment.
fn worded(range: Option<Bounds>) -> Wording {
    let Some(range) = range else {
        return say!(
            "none: a section cannot carry its prestress",
            "нет: сечение не воспринимает усилие обжатия"
        );
    };
    let Bounds { least, greatest } = range.map(|moment| shown(moment / 1e3));
    say!(
        "from {least} to {greatest} kN m, the extremes along the beam",
        "от {least} до {greatest} кН·м (крайние значения по длине балки)",
        least,
        greatest
    )
}

/// Draws the moments at which each face decompresses and cracks.
pub(super) fn draw_service_limits(panel: &mut Panel, member: Member, response: &PrestressResponse) {
    let name = say!("decompression", "погашение обжатия");
    draw_limit(panel, member, |slice| response.slices[slice].decompression, Colour::GREEN, name);
    let name = say!("cracking", "образование трещин");
    draw_limit(panel, member, |slice| response.slices[slice].cracking, Colour::GREY, name);
}

/// A line for each face, with the extreme that the table gives.
fn draw_limit(
    panel: &mut Panel,
    member: Member,
    moments: impl Fn(usize) -> ByFace<f64>,
    colour: Colour,
    name: Wording,
) {
    for bending in Bending::BOTH {
        let line = through_slices(member, |slice| moments(slice)[bending] / 1e3);
        let extreme = peak(&line, bending.sign()).map(|at| Callout::value(at, colour));
        call_out(panel, &member.model.layout, extreme);
        panel.line(line, Stroke::thin(colour), name.clone());
    }
}

/// The elevation, with the tendons and the centroid.
fn tendons(member: Member) -> Panel {
    let mut panel = diagram(captions::height_axis());
    for zone in member.model.zones() {
        let Some(section) = member.sections[zone.section].reinforced() else { continue };
        let Extent { from, to } = zone.over;
        let top = section.service.height() * 1e3;
        let centroid = -section.service.profile.bottom * 1e3;
        panel.fill(vec![[from, 0.0], [to, 0.0], [to, top], [from, top]], Colour::CONCRETE);
        let name = say!("centroid", "центр тяжести сечения");
        panel.line([[from, centroid], [to, centroid]], Stroke::dashed(Colour::GREY), name);
    }
    for tendon in &member.model.tendons {
        let edges = member.slices.iter().flat_map(|slice| slice.over.ends());
        let points = edges.filter_map(|x| Some([x, tendon.path.height(x)? * 1e3]));
        panel.line(points, Stroke::solid(Colour::RED), say!("tendon", "напрягаемая арматура"));
    }
    panel
}

fn figure(member: Member, response: &PrestressResponse) -> Figure {
    let layout = &member.model.layout;
    let effect = |axis: Wording, value: fn(&Station) -> f64, name: Wording| {
        let mut panel = diagram(axis).downwards();
        let line: Trace =
            response.alone.stations().iter().map(|station| [station.x, value(station)]).collect();
        mark_peaks(&mut panel, layout, &line, &[1.0, -1.0], Colour::BLUE);
        panel.area(line.clone(), Colour::BLUE);
        panel.line(line, Stroke::solid(Colour::BLUE), name);
        panel
    };
    let name = say!("under prestress", "от обжатия");
    let deflections = effect(captions::deflection_axis(), |station| station.deflection * 1e3, name);

    let name = say!("secondary", "вторичный");
    let mut moments = effect(captions::moment_axis(), |station| station.moment / 1e3, name);
    let primary = through_slices(member, |slice| response.slices[slice].primary_moment / 1e3);
    mark_peaks(&mut moments, layout, &primary, &[1.0, -1.0], Colour::ORANGE);
    moments.line(primary, Stroke::dashed(Colour::ORANGE), say!("primary, −P e", "первичный, −P e"));

    let mut limits =
        diagram(say!("Limiting moments, kN m", "Предельные моменты, кН·м")).downwards();
    draw_service_limits(&mut limits, member, response);
    if response.range(|slice| slice.ultimate).is_some() {
        let ultimate = |slice: usize| response.slices[slice].ultimate.unwrap_or_default();
        draw_limit(&mut limits, member, ultimate, Colour::RED, captions::moment_resistance(member));
    }
    if let Some(life) = member.life {
        let at_transfer = life
            .stations
            .iter()
            .map(|place| [place.at.x, life.secondary_moment_at_transfer(place.at) / 1e3]);
        if layout.is_indeterminate() {
            moments.line(
                at_transfer,
                Stroke::thin(Colour::GREEN),
                say!("secondary at transfer", "вторичный при обжатии"),
            );
        }
        let panels = vec![
            tendons(member).with_height(300.0),
            moments.with_height(420.0),
            limits.with_height(520.0),
        ];
        return along(layout, after_losses(), captions::tension_side(), panels);
    }
    let panels = vec![
        tendons(member).with_height(300.0),
        deflections.with_height(320.0),
        moments.with_height(380.0),
        limits.with_height(520.0),
    ];
    let subtitle = say!("Uncracked and short-term. ", "Без трещин, кратковременное действие. ")
        + captions::tension_side();
    along(layout, say!("Prestress alone", "Только обжатие"), subtitle, panels)
}
