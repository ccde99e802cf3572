//! The envelopes along the members of a deck.

use crate::basics::Bounds;
use crate::deck::Rib;
use crate::report::numbers::shown;
use crate::report::parts::along::{Trace, along, diagram, draw_envelope, mark_peaks};
use crate::report::parts::captions;
use crate::report::plot::{Colour, Figure, Panel, Stroke};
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

    /// A blank panel and the two bounds, for each effect that it has.
    fn diagrams(&self) -> Vec<(Panel, Bounds<Trace>)> {
        let deflections = |row: &DeckEnvelopeRow| {
            Some(Bounds::new(
                row.min_deflection_mm?,
                row.total_deflection_mm.or(row.max_deflection_mm)?,
            ))
        };
        let mut diagrams = vec![
            (diagram(captions::moment_axis()).downwards(), self.moments.clone()),
            (
                diagram(captions::shear_axis()),
                self.traces(|row| Some(Bounds::new(row.min_shear_kn, row.max_shear_kn))),
            ),
            (
                diagram(say!("Torque, kN m", "Момент T, кН·м")),
                self.traces(|row| Some(Bounds::new(row.min_torque_knm, row.max_torque_knm))),
            ),
            (diagram(captions::deflection_axis()).downwards(), self.traces(deflections)),
        ];
        diagrams.retain(|(_, traces)| !traces.least.is_empty());
        diagrams
    }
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
    let mut envelopes: Vec<(usize, RibEnvelope)> =
        members().map(|rib| RibEnvelope::new(checked, rib)).enumerate().collect();
    let has_colours = envelopes.len() <= COLOURS.len();
    envelopes.sort_by_key(|(_, envelope)| !has_colours && envelope.rib == marked);
    let mut panels: Vec<Panel> =
        envelopes[0].1.diagrams().into_iter().map(|(panel, _)| panel).collect();
    for (member, envelope) in &envelopes {
        let is_marked = envelope.rib == marked;
        let (colour, name) = match (has_colours, is_marked) {
            (true, _) => (COLOURS[*member], deck::rib(envelope.rib)),
            (false, true) => (Colour::BLUE, deck::rib(envelope.rib)),
            (false, false) => (Colour::GREY, say!("the other members", "остальные элементы")),
        };
        let stroke = if is_marked { Stroke::solid(colour) } else { Stroke::thin(colour) };
        for (index, (panel, (_, traces))) in panels.iter_mut().zip(envelope.diagrams()).enumerate()
        {
            for (line, sign) in [(traces.least, -1.0), (traces.greatest, 1.0)] {
                if is_marked {
                    mark_peaks(panel, layout, &line, &[sign], colour);
                }
                panel.line(
                    line,
                    stroke,
                    if index == 0 { name.clone() } else { Wording::default() },
                );
            }
        }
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
    let [mut moments, mut shears, torques] = <[Panel; 3]>::try_from(
        (envelope.diagrams().into_iter().take(3))
            .map(|(mut panel, traces)| {
                draw_envelope(&mut panel, layout, traces);
                panel
            })
            .collect::<Vec<_>>(),
    )
    .ok()?;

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
    for run in
        envelope.rows.split(|row| row.shear_resistance_kn.is_none()).filter(|run| !run.is_empty())
    {
        for sign in [1.0, -1.0] {
            let line =
                run.iter().map(|row| [row.x_m, sign * row.shear_resistance_kn.unwrap_or_default()]);
            shears.line(
                line,
                stroke,
                say!(
                    "shear resistance without the torque",
                    "несущая способность без учёта кручения"
                ),
            );
        }
    }
    let panels = [moments, shears, torques].map(|panel| panel.with_height(PANEL_HEIGHT)).into();
    Some(along(layout, title, captions::tension_side(), panels))
}
