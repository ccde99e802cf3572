//! Headings of columns whose numbers only label or count the members.
//!
//! Loads go by too many names to be listed, so it is the harmless headings that are.

use super::vocabulary::naming_rank;
use crate::input::sheet::folding::folded_words;

const ENGLISH_WORDS: &str = "\
    axis bay block building comment comments cost count date drawing dwg elevation fire floor grid \
    gridline group index issue level line location lvl num of off order page phase pieces pour price \
    project qty quantity rating remark rev revision room row serial sheet stage status storey story \
    type volume zone";
const RUSSIAN_WORDS: &str = "\
    в во дата захватка здание изм кол количество комментарий корпус лист объем огнестойкость осей оси \
    ось осях отм отметка п помещение помещения пп ряд секция стоимость тип уровень цена чертеж чертежа \
    шт этаж этажа этап";

/// Whether every word of a heading is one for a label, as in `Floor level` but not `Floor finish`.
pub(super) fn is_label(heading: &str) -> bool {
    let is_known = |word: &String| {
        let mut known = ENGLISH_WORDS.split(' ').chain(RUSSIAN_WORDS.split(' '));
        known.any(|known| known == word) || naming_rank(word).is_some()
    };
    folded_words(heading).iter().all(is_known)
}
