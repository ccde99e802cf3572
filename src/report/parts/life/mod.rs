//! The life of a prestressed beam: its tendons, its losses, and its stresses and camber at each age.

mod figures;
mod stresses;

pub(super) use stresses::in_service as service_stresses;

use super::{Part, PartFile, Passage};
use crate::analysis::beam::CombinationResponse;
use crate::analysis::life::{AgeingBeam, Life};
use crate::codes::Tensioning;
use crate::report::document::{Entry, Listing, entries};
use crate::report::wording::{Wording, say};
use crate::report::words::prestress::method;
use crate::results::{PrestressSpanSummary, TendonSummary};

/// A table of losses has a column for each of so many spans, and another table follows.
const SPANS_IN_A_TABLE: usize = 5;

/// `responses` are those to every combination of the beam.
pub(super) fn part<'a>(
    beam: AgeingBeam<'a>,
    life: &'a Life,
    responses: &'a [CombinationResponse],
) -> Part<'a> {
    let spans = PrestressSpanSummary::all(beam, life);
    let tables = spans.chunks(SPANS_IN_A_TABLE).map(|spans| losses(beam, spans));
    Part {
        heading: say!(
            "Losses of prestress: {method}",
            "Потери преднапряжения: {method}",
            method = method(beam.prestressing.production.method)
        ),
        summary: [tendons(beam, life)].into_iter().chain(tables).map(Passage::Table).collect(),
        tables: Box::new(Vec::new),
        figures: Box::new(move || {
            let forces =
                figures::forces(beam, life).map(|figure| PartFile::new("prestress-forces", figure));
            let others = [
                PartFile::new("prestress-transfer", stresses::at_transfer(beam, life, responses)),
                PartFile::new("prestress-camber", figures::camber(beam, life)),
            ];
            forces.chain(others).collect()
        }),
    }
}

fn tendons(beam: AgeingBeam, life: &Life) -> Listing {
    let is_in_ducts = beam.prestressing.production.method == Tensioning::Post;
    let headings = [
        say!("Tendon", "Арматура"),
        say!("area, mm²", "площадь, мм²"),
        say!("jacking, MPa", "натяжение, МПа"),
        say!("jacking, kN", "усилие, кН"),
        say!("elongation, mm", "вытяжка, мм"),
        match is_in_ducts {
            true => say!("draw-in reaches, m", "зона влияния анкера, м"),
            false => say!("transmission, mm", "зона передачи, мм"),
        },
    ];
    let summaries = beam.model.tendons.iter().zip(TendonSummary::all(beam, life)).enumerate();
    let rows = summaries.map(|(index, (tendon, summary))| {
        entries![
            say!(alike "{number}: {steel}", number = index + 1, steel = tendon.steel.name),
            tendon.area * 1e6,
            tendon.stressing.jacking_stress().map(|stress| stress / 1e6),
            tendon.nominal_force() / 1e3,
            summary.elongation_mm,
            summary.draw_in_length_m.or(summary.transmission_length_mm)
        ]
    });
    Listing::new(headings, rows)
}

fn total_loss(span: &PrestressSpanSummary) -> Option<f64> {
    let first =
        [span.friction_loss_mpa, span.draw_in_loss_mpa, span.bed_loss_mpa, span.elastic_loss_mpa];
    first.into_iter().chain([span.time_loss_mpa]).sum()
}

/// A row for each quantity that applies, and a column for each span.
#[rustfmt::skip]
fn losses(beam: AgeingBeam, spans: &[PrestressSpanSummary]) -> Listing {
    let is_in_ducts = beam.prestressing.production.method == Tensioning::Post;
    let counts_shortening = is_in_ducts || beam.prestressing.customs.counts_release;
    let mut rows = Vec::new();
    let mut row = |label: Wording, value: &dyn Fn(&PrestressSpanSummary) -> Option<f64>| {
        if spans.iter().any(|span| value(span).is_some()) {
            let values = spans.iter().map(|span| Entry::from(value(span)));
            rows.push([Entry::from(label)].into_iter().chain(values).collect());
        }
    };
    row(say!("Loss to friction, MPa", "Потери от трения, МПа"), &|span| span.friction_loss_mpa.filter(|_| is_in_ducts));
    row(say!("Loss to draw-in, MPa", "Потери от деформации анкеров, МПа"), &|span| span.draw_in_loss_mpa);
    row(say!("Loss to relaxation, heat and the form, MPa", "Потери от релаксации, перепада и формы, МПа"), &|span| span.bed_loss_mpa.filter(|_| !is_in_ducts));
    row(say!("Loss to elastic shortening, MPa", "Потери от упругого обжатия, МПа"), &|span| span.elastic_loss_mpa.filter(|_| counts_shortening));
    row(say!("Loss in time, MPa", "Вторые потери, МПа"), &|span| span.time_loss_mpa);
    row(say!("All losses, MPa", "Полные потери, МПа"), &total_loss);
    row(say!("Force after transfer, kN", "Усилие обжатия после первых потерь, кН"), &|span| Some(span.transfer_force_kn));
    row(say!("Final force, kN", "Усилие обжатия после всех потерь, кН"), &|span| Some(span.final_force_kn));
    row(say!("Stress at transfer: soffit, MPa", "Напряжение при обжатии: низ, МПа"), &|span| span.transfer_stresses_mpa.first().copied());
    row(say!("Stress at transfer: top, MPa", "Напряжение при обжатии: верх, МПа"), &|span| span.transfer_stresses_mpa.last().copied());
    let at_end = [
        say!("Final stress: soffit, MPa", "Конечное напряжение: низ, МПа"),
        say!("Final stress: top, MPa", "Конечное напряжение: верх, МПа"),
        say!("Final stress: soffit of the topping, MPa", "Конечное напряжение: низ монолитного слоя, МПа"),
        say!("Final stress: top of the topping, MPa", "Конечное напряжение: верх монолитного слоя, МПа"),
    ];
    for (index, label) in at_end.into_iter().enumerate() {
        row(label, &|span| span.final_stresses_mpa.get(index).copied());
    }
    row(say!("Deflection at transfer, mm", "Прогиб при обжатии, мм"), &|span| Some(span.transfer_deflection_mm));
    row(say!("Deflection before loading, mm", "Прогиб перед загружением, мм"), &|span| span.loading_deflection_mm);
    row(say!("Final deflection, uncracked, mm", "Конечный прогиб без трещин, мм"), &|span| Some(span.final_deflection_mm));
    let places = spans.iter().map(|span| say!("x = {x:.2} m", "x = {x:.2} м", x = span.x_m));
    Listing::new([say!("At mid-span", "В середине пролёта")].into_iter().chain(places), rows)
}
