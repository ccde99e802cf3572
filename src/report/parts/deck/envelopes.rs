//! The envelopes along the members of a deck.

use crate::basics::Bounds;
use crate::deck::Rib;
use crate::report::numbers::shown;
use crate::report::parts::along::{Trace, along, diagram, draw_envelope, mark_peaks};
use crate::report::parts::captions;
use crate::report::plot::{Colour, Figure, Panel, Stroke, Xy};
use crate::report::wording::{Wording, say};
use crate::report::words::deck;
use crate::results::{CheckedDeck, DeckEnvelopeRow};
use crate::section::Bending;

const PANEL_HEIGHT: f64 = 360.0;
/// More members than there are colours are drawn in grey.
const COLOURS: [Colour; 8] = [
    Colour::BLUE,
    Colour::ORANGE,
    Colour::GREEN,
    Colour::RED,
    Colour { rgb: [120, 70, 170], opacity: 1.0 },
    Colour { rgb: [0, 160, 190], opacity: 1.0 },
    Colour { rgb: [130, 90, 60], opacity: 1.0 },
    Colour::INK,
];

/// The envelope of one rib.
struct RibEnvelope {
    rib: Rib,
    rows: Vec<DeckEnvelopeRow>,
    /// With the peaks between those rows.
    moments: Bounds<Trace>,
}

impl RibEnvelope {
    fn new(checked: CheckedDeck, rib: Rib) -> Self {
        let spans = || checked.case.spans().filter(|span| span.rib == rib);
        let points = || spans().flat_map(|span| &span.case.response.forces.envelope);
        let least = points().map(|point| [point.at.x, point.moment.least.value / 1e3]).collect();
        let greatest =
            points().map(|point| [point.at.x, point.moment.greatest.value / 1e3]).collect();
        let rows = spans().flat_map(|span| DeckEnvelopeRow::along(checked, span)).collect();
        Self { rib, rows, moments: Bounds::new(least, greatest) }
    }

    fn traces(&self, effect: fn(&DeckEnvelopeRow) -> Option<Bounds>) -> Bounds<Trace> {
        let points = || self.rows.iter().filter_map(|row| Some((row.x_m, effect(row)?)));
        Bounds::new(
            points().map(|(x, bounds)| [x, bounds.least]).collect(),
            points().map(|(x, bounds)| [x, bounds.greatest]).collect(),
        )
    }

    fn shears(&self) -> Bounds<Trace> {
        self.traces(|row| Some(Bounds::new(row.min_shear_kn, row.max_shear_kn)))
    }

    fn torques(&self) -> Bounds<Trace> {
        self.traces(|row| Some(Bounds::new(row.min_torque_knm, row.max_torque_knm)))
    }

    /// Empty beyond the limit.
    fn deflections(&self) -> Bounds<Trace> {
        self.traces(|row| {
            let greatest = row.total_deflection_mm.or(row.max_deflection_mm)?;
            Some(Bounds::new(row.min_deflection_mm?, greatest))
        })
    }
}

fn torque_axis() -> Wording {
    say!("Torque, kN m", "Момент T, кН·м")
}

/// All the members together, with the peaks of the one that is used most.
pub(super) fn of_all(checked: CheckedDeck, title: Wording) -> Figure {
    let model = checked.case.deck.model;
    let layout = &model.along().layout;
    let members = || (0..model.plan.member_count).map(Rib::Member);
    let utilisation = |rib: &Rib| checked.utilisation(*rib).unwrap_or(0.0);
    let marked = members()
        .min_by(|a, b| utilisation(b).total_cmp(&utilisation(a)))
        .unwrap_or(Rib::Member(0));
    let mut envelopes: Vec<RibEnvelope> =
        members().map(|rib| RibEnvelope::new(checked, rib)).collect();
    let has_colours = envelopes.len() <= COLOURS.len();
    envelopes.sort_by_key(|envelope| !has_colours && envelope.rib == marked);
    let draw = |mut panel: Panel, traces: fn(&RibEnvelope) -> Bounds<Trace>, has_legend: bool| {
        for (index, envelope) in envelopes.iter().enumerate() {
            let is_marked = envelope.rib == marked;
            let colour = match is_marked {
                _ if has_colours => COLOURS[index],
                true => Colour::BLUE,
                false => Colour::GREY,
            };
            let stroke = if is_marked { Stroke::solid(colour) } else { Stroke::thin(colour) };
            let Bounds { least, greatest } = traces(envelope);
            for (line, sign) in [(least, -1.0), (greatest, 1.0)] {
                if is_marked {
                    mark_peaks(&mut panel, layout, &line, &[sign], colour);
                }
                panel.line(line, stroke, Wording::default());
            }
            if has_legend && (has_colours || is_marked) {
                panel.legend(deck::rib(envelope.rib), stroke);
            } else if has_legend {
                panel.legend(say!("the other members", "остальные элементы"), stroke);
            }
        }
        panel
    };
    let mut panels = vec![
        draw(
            diagram(captions::moment_axis()).downwards(),
            |envelope| envelope.moments.clone(),
            true,
        ),
        draw(diagram(captions::shear_axis()), RibEnvelope::shears, false),
        draw(diagram(torque_axis()), RibEnvelope::torques, false),
    ];
    if checked.case.response.is_carried {
        panels.push(draw(
            diagram(captions::deflection_axis()).downwards(),
            RibEnvelope::deflections,
            false,
        ));
    }
    let subtitle = say!(
        "The envelopes of all members, with the values of {marked}. ",
        "Огибающие всех элементов; значения: {marked}. ",
        marked = deck::rib(marked)
    );
    let panels = panels.into_iter().map(|panel| panel.with_height(PANEL_HEIGHT)).collect();
    along(layout, title, subtitle + captions::tension_side(), panels)
}

/// One rib in the strength state, with its resistances.
pub(super) fn of_one(checked: CheckedDeck, rib: Rib, title: Wording) -> Option<Figure> {
    let case = checked.case.spans().find(|span| span.rib == rib)?.case;
    let layout = &case.member.model.layout;
    let envelope = RibEnvelope::new(checked, rib);
    let drawn = |mut panel: Panel, traces: Bounds<Trace>| {
        draw_envelope(&mut panel, layout, traces);
        panel
    };
    let mut moments = drawn(diagram(captions::moment_axis()).downwards(), envelope.moments.clone());
    let mut shears = drawn(diagram(captions::shear_axis()), envelope.shears());
    let mut torques = drawn(diagram(torque_axis()), envelope.torques());

    let stroke = Stroke::solid(Colour::RED);
    let name = say!(
        "resistance {symbol}",
        "несущая способность {symbol}",
        symbol = captions::moment_resistance(case.member)
    );
    let largest = envelope
        .moments
        .least
        .iter()
        .chain(&envelope.moments.greatest)
        .map(|[_, moment]| moment.abs())
        .fold(0.0, f64::max);
    let beam = case.response.beam.as_ref()?;
    for (bending, reached) in [
        (Bending::Sagging, &envelope.moments.greatest),
        (Bending::Hogging, &envelope.moments.least),
    ] {
        if reached.iter().any(|[_, moment]| bending.sign() * moment > 1e-3 * largest) {
            let zones = beam.zone_extents().zip(&beam.zones);
            let line: Trace = zones
                .flat_map(|(over, zone)| {
                    over.ends().map(|x| [x, zone.curve.limit_moments[bending] / 1e3])
                })
                .collect();
            for run in line.split(|[_, moment]| !moment.is_finite()).filter(|run| !run.is_empty()) {
                moments.label(run[0], shown(run[0][1]), Colour::RED);
                moments.line(run.iter().copied(), stroke, name.clone());
            }
        }
    }
    let resistances = envelope.rows.iter().map(|row| Some([row.x_m, row.shear_resistance_kn?]));
    let name =
        say!("shear resistance without the torque", "несущая способность без учёта кручения");
    draw_both_ways(&mut shears, resistances.collect(), name);
    draw_torque_limits(&mut torques, checked, rib);
    let panels = [moments, shears, torques].map(|panel| panel.with_height(PANEL_HEIGHT)).into();
    Some(along(layout, title, captions::tension_side(), panels))
}

/// The design resistance if the rib has one anywhere, and otherwise the least mean estimate.
fn draw_torque_limits(panel: &mut Panel, checked: CheckedDeck, rib: Rib) {
    let mut resistances = Vec::new();
    let mut estimates = Vec::new();
    for span in checked.case.spans().filter(|span| span.rib == rib) {
        let of_checks = &checked.checks.spans[span.index].torque_resistances;
        // An arrangement without an estimate leaves a zero, and so a gap in the line.
        let strengths =
            span.kept.twist.bounds_along(&span.case.response.forces.envelope, |station| {
                station.strength.unwrap_or(0.0)
            });
        for (index, point) in span.stations() {
            let drawn = |torque: f64| (torque > 0.0).then_some([point.at.x, torque / 1e3]);
            resistances.push(of_checks.get(index).copied().flatten().and_then(drawn));
            estimates.push(drawn(strengths[index].least));
        }
    }
    if resistances.iter().any(Option::is_some) {
        let name = say!(
            "resistance without the shear and the moment",
            "несущая способность без учёта Q и M"
        );
        draw_both_ways(panel, resistances, name);
    } else {
        draw_both_ways(
            panel,
            estimates,
            say!("mean estimate of the strength", "средняя оценка прочности"),
        );
    }
}

/// A resistance above and below the axis, wherever there is one.
fn draw_both_ways(panel: &mut Panel, points: Vec<Option<Xy>>, name: Wording) {
    for run in points.split(Option::is_none).filter(|run| !run.is_empty()) {
        for sign in [1.0, -1.0] {
            let line = run.iter().flatten().map(|&[x, resistance]| [x, sign * resistance]);
            panel.line(line, Stroke::solid(Colour::RED), name.clone());
        }
    }
}
