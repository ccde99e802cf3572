//! The tendons, what they do by themselves, and the moments that the beam then takes.

use super::along::{along, mark_peaks};
use super::{Fact, Part, Passage};
use crate::analysis::beam::{PrestressResponse, SliceMoments};
use crate::analysis::member::Member;
use crate::basics::{Bounds, Extent};
use crate::beam::Station;
use crate::model::State;
use crate::report::numbers::{kilo_list, shown};
use crate::report::plot::{Colour, Figure, Panel, Stroke};
use crate::report::table::CellTable;
use crate::report::wording::Wording;
use crate::report::words::labels::at;
use crate::results::PrestressRow;
use crate::section::{Bending, ByFace};

pub(super) fn part<'a>(member: Member<'a>, response: &'a PrestressResponse) -> Part<'a> {
    let highest = response.alone.peak(|station| -station.deflection);
    let secondary = response.alone.peak(|station| station.moment.abs());
    let range = |moments: fn(&SliceMoments) -> Option<ByFace<f64>>| {
        let Some(range) = response.range(moments) else {
            return "none: a section cannot carry its prestress".into();
        };
        let Bounds { least, greatest } = range.map(|moment| shown(moment / 1e3));
        format!("from {least} to {greatest} kN m, each where it is greatest")
    };
    let facts = vec![
        Fact::new(
            "Camber",
            format!("{} mm upwards {}", shown(-highest.deflection * 1e3), at(highest.x)),
        ),
        Fact::new(
            "Secondary moment",
            format!("{} kN m {}", shown(secondary.moment / 1e3), at(secondary.x)),
        ),
        Fact::new("Secondary reactions", format!("{} kN", kilo_list(response.alone.reactions()))),
        Fact::new("Decompression", range(|slice| Some(slice.decompression))),
        Fact::new("Cracking", range(|slice| Some(slice.cracking))),
        Fact::new("Ultimate moment", range(|slice| slice.ultimate)),
    ];
    Part {
        heading: Wording::from("Prestress alone, uncracked and short-term"),
        summary: vec![Passage::Facts(facts)],
        tables: Box::new(move || {
            vec![("prestress".into(), CellTable::of(&PrestressRow::all(member, response)))]
        }),
        figures: Box::new(move || vec![("prestress".into(), figure(member, response))]),
    }
}

/// A moment through the middle of each slice, but with steps where a tendon or a section ends.
fn line(
    member: Member,
    response: &PrestressResponse,
    moment: impl Fn(&SliceMoments) -> f64,
) -> Vec<[f64; 2]> {
    let Member { slices, .. } = member;
    let continues = |&left: &usize, &right: &usize| {
        slices[left].section == slices[right].section
            && response.slices[left].force == response.slices[right].force
    };
    let point = |x: f64, slice: usize| [x, moment(&response.slices[slice]) / 1e3];
    let indices: Vec<usize> = (0..slices.len()).collect();
    let mut points = Vec::new();
    for run in indices.chunk_by(continues) {
        let first = run[0];
        let last = run[run.len() - 1];
        points.push(point(slices[first].over.from, first));
        points.extend(run.iter().map(|&slice| point(slices[slice].over.middle(), slice)));
        points.push(point(slices[last].over.to, last));
    }
    points
}

/// Draws the moments that matter in a state or, with none, all of them.
pub(super) fn add_limits(
    panel: &mut Panel,
    member: Member,
    response: &PrestressResponse,
    state: Option<State>,
) {
    let mut draw = |moments: fn(&SliceMoments) -> ByFace<f64>, colour: Colour, name: &str| {
        for bending in [Bending::Hogging, Bending::Sagging] {
            panel.line(
                line(member, response, |slice| moments(slice)[bending]),
                Stroke::thin(colour),
                name,
            );
        }
    };
    if state != Some(State::Strength) {
        draw(|slice| slice.decompression, Colour::GREEN, "decompression");
        draw(|slice| slice.cracking, Colour::GREY, "cracking");
    }
    if state.is_none_or(|state| state == State::Strength)
        && response.range(|slice| slice.ultimate).is_some()
    {
        draw(|slice| slice.ultimate.unwrap_or_default(), Colour::RED, "ultimate");
    }
}

/// The elevation, with the tendons and the centroid.
fn tendons(member: Member) -> Panel {
    let mut panel = Panel::new("", "Height, mm");
    for zone in member.model.zones() {
        let Some(section) = member.sections[zone.section].reinforced() else { continue };
        let Extent { from, to } = zone.over;
        let top = section.service.height() * 1e3;
        let centroid = -section.service.profile.bottom * 1e3;
        panel.fill(vec![[from, 0.0], [to, 0.0], [to, top], [from, top]], Colour::CONCRETE);
        panel.line([[from, centroid], [to, centroid]], Stroke::dashed(Colour::GREY), "centroid");
    }
    for tendon in &member.model.tendons {
        let edges = member.slices.iter().flat_map(|slice| slice.over.ends());
        let points = edges.filter_map(|x| Some([x, tendon.path.height(x)? * 1e3]));
        panel.line(points, Stroke::solid(Colour::RED), "tendon");
    }
    panel
}

fn figure(member: Member, response: &PrestressResponse) -> Figure {
    let layout = &member.model.layout;
    let diagram = |label: &str, value: fn(&Station) -> f64, name: &str| {
        let mut panel = Panel::new("", label);
        let points: Vec<_> =
            response.alone.stations().iter().map(|station| [station.x, value(station)]).collect();
        mark_peaks(&mut panel, &points, &layout.ends, &[1.0, -1.0], Colour::BLUE);
        panel.area(points.clone(), Colour::BLUE);
        panel.line(points, Stroke::solid(Colour::BLUE), name);
        panel.downwards()
    };
    let mut moments = diagram("Moment, kN m", |station| station.moment / 1e3, "secondary");
    moments.line(
        line(member, response, |slice| slice.primary_moment),
        Stroke::dashed(Colour::ORANGE),
        "primary",
    );
    let mut limits = Panel::new("", "Moment taken, kN m").downwards();
    add_limits(&mut limits, member, response, None);
    let panels = vec![
        (tendons(member), 300.0),
        (diagram("Deflection, mm", |station| station.deflection * 1e3, ""), 300.0),
        (moments, 380.0),
        (limits, 480.0),
    ];
    let subtitle = "Uncracked and short-term. Moments are drawn on the tension side.";
    along(layout, "Prestress alone".into(), subtitle.into(), panels)
}
