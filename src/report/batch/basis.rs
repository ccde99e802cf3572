//! The end of a batch's overview: what was assumed.

use crate::notes::Assumption;
use crate::report::document::{Document, Element};
use crate::report::wording::{Wording, say};
use crate::report::words;

/// What some members all assume. That leaves out whatever describes only one of them.
#[derive(Default)]
pub(super) struct SharedAssumptions {
    member_count: usize,
    assumptions: Vec<Assumption>,
}

impl SharedAssumptions {
    pub(super) fn add_member(&mut self, assumptions: Vec<Assumption>) {
        if self.member_count == 0 {
            self.assumptions = assumptions;
        } else {
            self.assumptions.retain(|shared| assumptions.contains(shared));
        }
        self.member_count += 1;
    }

    /// `analysed` counts all the members with results, of which these may be only the first.
    pub(super) fn add_to(&self, page: &mut Document, analysed: usize) {
        if self.member_count == 0 {
            return;
        }
        page.add(Element::Chapter(if self.member_count == analysed {
            say!("Assumptions common to all members", "Допущения, общие для всех элементов")
        } else {
            say!(
                "Assumptions common to the first {count} members",
                "Допущения, общие для первых элементов ведомости (их {count})",
                count = self.member_count
            )
        }));
        let sentences: Vec<Wording> = self.assumptions.iter().map(words::assumption).collect();
        page.add(Element::Bullets(sentences));
        page.add(Element::Paragraph(say!(
            "A member's own input, assumptions and working are in its calculation, which --pdf or --details writes.",
            "Исходные данные, допущения и ход расчёта каждого элемента выводятся с ключом --pdf или --details."
        )));
    }
}
