//! Which figures a deck has under one combination.

use super::plan::PlanDrawing;
use super::{envelopes, shares};
use crate::analysis::deck::DeckCase;
use crate::deck::Rib;
use crate::model::State;
use crate::report::numbers::shown_utilisation;
use crate::report::parts::PartFile;
use crate::report::plot::Figure;
use crate::report::wording::{Wording, say};
use crate::report::words::{deck, labels};
use crate::results::CheckedDeck;

/// No more ribs than this have a figure of their own: those that are used most.
const MOST_DRAWN: usize = 10;

pub(super) fn all(
    checked: CheckedDeck,
    title: Wording,
    stem: impl Fn(&str) -> String,
) -> Vec<PartFile<Figure>> {
    let case @ DeckCase { deck, combination, response } = checked.case;
    let plan = &deck.model.plan;
    let titled =
        |subject: Wording| say!(alike "{title}: {subject}", title = title.clone(), subject);
    let mut figures = Vec::new();
    if let Some(check) = checked.governing() {
        let mut drawing = PlanDrawing::plain(plan).with_structure().with_combination(
            deck.model,
            combination,
            check.placement.as_ref(),
        );
        if let Some((rib, x)) = check.rib.zip(check.x) {
            let [x, y] = plan.place_on(rib, x);
            drawing = drawing.marking(x, y, labels::subject(&check.subject));
        }
        let subtitle = say!(
            "Utilisation {ratio}: {check}. Self-weight and pressures on the whole deck are not drawn.",
            "Коэффициент использования {ratio}: {check}. Собственный вес и нагрузки по всей площади не показаны.",
            ratio = shown_utilisation(check.utilisation()),
            check = labels::check_name(check)
        );
        figures.push(PartFile::new(
            stem("-plan"),
            drawing.figure(titled(say!("the loads that govern", "расчётное загружение")), subtitle),
        ));
    }
    if let Some(shown) = &response.deflection {
        let drawing = PlanDrawing::coloured(plan, &shown.field, 1e3)
            .with_structure()
            .with_placement(Some(&shown.placement));
        let mut subtitle = say!("In mm, downwards", "В мм, вниз");
        if response.arrangement_count() > 1 {
            subtitle +=
                say!(alike "; {placement}", placement = labels::placement(&shown.placement));
        }
        if combination.state == State::LongTerm {
            subtitle += say!("; under the sustained loads", "; от длительных нагрузок");
        }
        figures.push(PartFile::new(
            stem("-deflection"),
            drawing.figure(titled(say!("deflection", "прогибы")), subtitle + say!(alike ".")),
        ));
    }
    figures.extend(
        shares::figure(case, titled(say!("load sharing", "распределение нагрузки")))
            .map(|figure| PartFile::new(stem("-shares"), figure)),
    );
    figures.push(PartFile::new(stem(""), envelopes::of_all(checked, title.clone())));

    let utilisation = |rib: &Rib| checked.utilisation(*rib).unwrap_or(0.0);
    let mut ribs: Vec<Rib> = plan
        .ribs()
        .filter(|rib| combination.state == State::Strength && utilisation(rib) > 0.0)
        .collect();
    ribs.sort_by(|a, b| utilisation(b).total_cmp(&utilisation(a)));
    ribs.truncate(MOST_DRAWN);
    ribs.sort();
    for rib in ribs {
        let suffix = match rib {
            Rib::Member(index) => format!("-member-{}", index + 1),
            Rib::CrossBeam(index) => format!("-cross-beam-{}", index + 1),
        };
        figures.extend(
            envelopes::of_one(checked, rib, titled(deck::rib(rib)))
                .map(|figure| PartFile::new(stem(&suffix), figure)),
        );
    }
    figures
}
