//! The appendix: every key, in the model file's own words.

use crate::model::{EchoPiece, Model};
use crate::report::document::{Document, Element, Listing, entries};
use crate::report::wording::{Wording, say};

pub(super) fn add(document: &mut Document, model: &Model) {
    document.add(Element::Chapter(say!(
        "Appendix: the input as understood",
        "Приложение: прочитанный файл модели"
    )));
    for table in &model.echo {
        let rows = table.entries.iter().map(|entry| {
            let mut text = Wording::default();
            text.extend(entry.value.iter().map(worded));
            entries![Wording::verbatim(&entry.key), text]
        });
        document.add(Element::Heading(Wording::verbatim(&table.name)));
        document.add(Element::Table(Listing::new([], rows)));
    }
}

fn worded(piece: &EchoPiece) -> Wording {
    match piece {
        EchoPiece::Typed(text) => Wording::verbatim(text),
        EchoPiece::Quantity { value, unit: "" } => say!(alike "{value}", value),
        EchoPiece::Quantity { value, unit } => {
            let unit = Wording { english: (*unit).into(), russian: in_russian(unit) };
            say!(alike "{value} {unit}", value, unit)
        }
        EchoPiece::Comma => say!(", ", "; "),
        EchoPiece::More(count) => say!("and {count} more", "и ещё {count}", count),
    }
}

/// Letter by letter, which serves for any product of metres, newtons and pascals.
fn in_russian(unit: &str) -> String {
    let letter = |letter: char| match letter {
        'm' => 'м',
        'k' => 'к',
        'N' => 'Н',
        'M' => 'М',
        'P' => 'П',
        'a' => 'а',
        ' ' => '·',
        '2' => '²',
        '3' => '³',
        other => other,
    };
    unit.chars().map(letter).collect()
}
