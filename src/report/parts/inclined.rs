//! The inclined and normal cracks of a beam in service.

use super::{Block, Part};
use crate::analysis::beam::Case;
use crate::analysis::inclined::Crack as ShearCrack;
use crate::analysis::inclined::Inclined as InclinedCrack;
use crate::analysis::inclined::ShearSpan;
use crate::report::plot::{Colour, Figure, Panel, Stroke};
use crate::report::table::{Cell, Table, shown};
use crate::section::Bending;

/// The named results of one shear span.
pub(crate) fn values(span: &ShearSpan) -> Vec<(&'static str, Cell)> {
    let (kind, crack, place) = match span.crack {
        ShearCrack::None => ("none", None, None),
        ShearCrack::Unknown => ("not traced", None, None),
        ShearCrack::WebShear(place) => ("web shear", None, Some(place)),
        ShearCrack::Inclined(own) => {
            (if own.formed { "formed" } else { "not formed" }, Some(own), Some(own.tip))
        }
    };
    let of = |value: fn(InclinedCrack) -> f64| Cell::from(crack.map(value));
    vec![
        ("from_m", span.over[0].into()),
        ("peak_m", span.over[1].into()),
        ("crack", kind.into()),
        ("start_m", of(|own| own.start)),
        ("tip_m", place.map(|own| own[0]).into()),
        ("tip_height_mm", place.map(|own| own[1] * 1e3).into()),
        (
            "angle_deg",
            of(|own| own.effective_depth.atan2((own.tip[0] - own.start).abs()).to_degrees()),
        ),
        ("principal_stress_mpa", of(|own| own.principal[0] / 1e6)),
        ("projection_m", of(|own| (own.tip[0] - own.start).abs())),
        ("slope_deg", of(|own| own.tip[1].atan2((own.tip[0] - own.start).abs()).to_degrees())),
        ("curvature_per_m", of(|own| own.curvature)),
        ("neutral_axis_height_mm", of(|own| own.neutral_axis * 1e3)),
        ("crack_front_mm", of(|own| own.crack_front * 1e3)),
        ("ligament_shear_stress_mpa", of(|own| own.stresses[0] / 1e6)),
        ("normal_stress_mpa", of(|own| own.stresses[1] / 1e6)),
        ("bearing_stress_mpa", of(|own| own.stresses[2] / 1e6)),
        ("principal_stress_with_bearing_mpa", of(|own| own.principal[1] / 1e6)),
        (
            "flow_shear_stress_mpa",
            crack.and_then(|own| own.flow_stress).map(|stress| stress / 1e6).into(),
        ),
        ("service_resistance_kn", of(|own| own.resistance / 1e3)),
        ("normal_crack_spacing_mm", span.normal_spacing.map(|spacing| spacing * 1e3).into()),
    ]
}

/// The first so many results of each span.
fn table(spans: &[ShearSpan], count: usize) -> Table {
    let names: Vec<&str> = spans
        .first()
        .map(values)
        .unwrap_or_default()
        .into_iter()
        .take(count)
        .map(|own| own.0)
        .collect();
    Table::new(
        &names,
        spans.iter().map(|span| values(span).into_iter().take(count).map(|own| own.1).collect()),
    )
}

pub(super) fn part<'a>(case: Case<'a>, spans: &'a [ShearSpan]) -> Part<'a> {
    let (stem, heading) = (
        move |suffix: &str| format!("beam-{}-{suffix}", case.combination.name),
        format!("Inclined cracks under {}", case.combination.name),
    );
    let normal = move || {
        spans
            .iter()
            .flat_map(|span| &span.normal_cracks)
            .map(|[x, depth]| vec![(*x).into(), (depth * 1e3).into()])
    };
    Part {
        summary: vec![Block::Table(table(spans, 8))],
        tables: Box::new(move || {
            vec![
                (stem("inclined-cracks"), table(spans, usize::MAX)),
                (stem("normal-cracks"), Table::new(&["x_m", "depth_mm"], normal())),
            ]
        }),
        figures: Box::new(move || vec![(stem("inclined-cracks"), elevation(case, spans))]),
        heading,
    }
}

fn elevation(case: Case, spans: &[ShearSpan]) -> Figure {
    let (layout, mut panel) = (&case.member.model.layout, Panel::new("x, m", "Height, mm"));
    for stretch in &case.member.model.stretches {
        let ([from, to], top) = (
            stretch.over.ends(),
            case.member.sections[stretch.section]
                .reinforced()
                .map_or(0.0, |own| own.service.height() * 1e3),
        );
        panel.fill(vec![[from, 0.0], [to, 0.0], [to, top], [from, top]], Colour::CONCRETE);
    }
    for (&x, _) in
        layout.ends.iter().zip(&layout.supports).filter(|(_, support)| support.holds_up())
    {
        panel.support([x, 0.0]);
    }
    for span in spans {
        let point = |[x, depth]: [f64; 2]| {
            [x, 1e3 * if span.bending == Bending::Sagging { depth } else { span.height - depth }]
        };
        for &[x, depth] in &span.normal_cracks {
            panel.line(
                [[x, 0.0], [x, depth]].map(point),
                Stroke::thin(Colour::INK),
                "normal cracks at their widest spacing",
            );
        }
        match span.crack {
            ShearCrack::WebShear(place) => {
                panel.note(point(place), "web shear".into(), Colour::RED)
            }
            ShearCrack::Inclined(own) => {
                let (stroke, name) = if own.formed {
                    (Stroke::solid(Colour::RED), "inclined, formed")
                } else {
                    (Stroke::dashed(Colour::BLUE), "inclined, not formed")
                };
                panel.line([[own.start, 0.0], own.tip].map(point), stroke, name);
                panel.note(
                    point(own.tip),
                    format!("{} MPa", shown(own.principal[0] / 1e6)),
                    if own.formed { Colour::RED } else { Colour::BLUE },
                );
            }
            _ => {}
        }
    }
    Figure {
        title: super::captions::title(case),
        subtitle:
            "Likely cracks, with the principal tension at each tip. Heights are not to scale."
                .into(),
        panels: vec![(panel, 520.0)],
    }
}
