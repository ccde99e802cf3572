//! The calculation of one member, in the order in which a checker reads it.

use super::document::{Document, Element, Listing, Tone, entries};
use super::parts::{Part, Passage, checks};
use super::wording::Wording;
use crate::basics::Language;
use crate::results::Analysis;

/// `figures` holds those of each of the `parts`.
pub(super) fn document(
    analysis: &Analysis,
    parts: &[Part],
    figures: Vec<Vec<Element>>,
    language: Language,
) -> Document {
    let title = Wording::verbatim(&analysis.model.title);
    let mut document =
        Document { title, project: analysis.model.project.clone(), language, elements: Vec::new() };
    if let Some(sentence) = checks::sentence(analysis) {
        document.add(Element::Verdict { text: sentence.into(), tone: Tone::Plain });
    }
    for (part, figures) in parts.iter().zip(figures) {
        document.add(Element::Chapter(part.heading.clone()));
        for passage in &part.summary {
            document.add(Element::Table(match passage {
                Passage::Facts(facts) => Listing::new(
                    [],
                    facts.iter().map(|fact| entries![fact.label.clone(), fact.text.clone()]),
                ),
                Passage::Table(listing) => listing.clone(),
            }));
        }
        document.elements.extend(figures);
    }
    document
}
