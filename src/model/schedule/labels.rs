//! Headings of columns whose numbers only label or count the members, or are results.
//!
//! Loads go by too many names to be listed, so it is the harmless headings that are.

use super::vocabulary::naming_rank;
use crate::input::sheet::folding::folded_words;

const ENGLISH_WORDS: &str = "\
    axis bay block building comment comments cost count date description detail drawing dwg \
    elevation exposure fire floor grid gridline group index issue level line location lvl num of \
    off order page phase pieces pour price project qty quantity rating remark rev revision room \
    row serial sheet stage status storey story type uc unity utilisation utilization volume zone";
const RUSSIAN_WORDS: &str = "\
    в во дата захватка здание изм кол количество комментарий корпус лист объем огнестойкость \
    описание осей оси ось осях отм отметка п помещение помещения пп ряд секция стоимость тип \
    узел уровень цена чертеж чертежа шт этаж этажа этап";
/// Any of these makes a length, a moment or a percentage a result, or a place in the building.
const RESULT_WORDS: &str = "\
    camber capacity coordinate crack deflection easting elevation ffl hogging level med mmax mrd \
    mu mult northing provided ratio required resistance rho sagging ssl toc utilisation \
    utilization wk армирования выгиб запас использование использования координата несущая отм \
    отметка подъем прогиб раскрытие раскрытия";

/// Whether a heading has a word for a result, as `MRd` and `Long-term deflection` have.
pub(super) fn tells_of_result(heading: &str) -> bool {
    let words = folded_words(heading);
    let is_coordinate = matches!(&words[..], [only] if ["x", "y", "z"].contains(&only.as_str()));
    is_coordinate || words.iter().any(|word| RESULT_WORDS.split(' ').any(|known| known == word))
}

/// Whether every word of a heading is one for a label, as in `Floor level` but not `Floor finish`.
pub(super) fn is_label(heading: &str) -> bool {
    let is_known = |word: &String| {
        let mut known = ENGLISH_WORDS.split(' ').chain(RUSSIAN_WORDS.split(' '));
        known.any(|known| known == word) || naming_rank(word).is_some()
    };
    folded_words(heading).iter().all(is_known)
}
