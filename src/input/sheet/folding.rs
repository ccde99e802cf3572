//! Text without the differences that a reader does not notice.

/// A text with full-width forms as plain ones, and without invisible marks.
pub(crate) fn narrow(text: &str) -> String {
    let plain = |letter: char| match letter {
        '\u{ff01}'..='\u{ff5e}' => char::from_u32(letter as u32 - 0xfee0),
        '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{feff}' => None,
        '【' => Some('['),
        '】' => Some(']'),
        _ if letter.is_whitespace() => Some(' '),
        _ => Some(letter),
    };
    let text: String = text.chars().filter_map(plain).collect();
    if text.is_ascii() { text } else { text.replace('㎜', "mm").replace('㎝', "cm") }
}

/// The words of a text, in lower case and with е for ё.
pub(crate) fn folded_words(text: &str) -> Vec<String> {
    let text = narrow(text).to_lowercase().replace('ё', "е");
    let words = text.split(|letter: char| !letter.is_alphanumeric());
    words.filter(|word| !word.is_empty()).map(String::from).collect()
}

/// A name in lower case and with е for ё, without what stands between or after its words.
pub(crate) fn squashed(text: &str) -> String {
    let mut text = narrow(text).to_lowercase().replace('ё', "е");
    text.retain(|letter| !" _-–—‑.:*".contains(letter));
    text
}
