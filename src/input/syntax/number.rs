//! Numbers as people write them: decimal commas, and marks between thousands.

use super::Complaint;

/// What is known of the decimal mark, for numbers such as `1,200` that could be read two ways.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Decimals {
    /// A point is a decimal mark; a comma may be either.
    Typed,
    /// A comma is a decimal mark; a point may be either.
    Comma,
    /// Either may be either.
    Mixed,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum NumberError {
    NotANumber,
    Ambiguous,
}

impl NumberError {
    pub(crate) fn explain(self, text: &str) -> Complaint {
        match self {
            Self::NotANumber => {
                Complaint::new(format!("\"{text}\" is not a number"), "write a number such as 18.5")
            }
            Self::Ambiguous => Complaint::new(
                format!("\"{text}\" is ambiguous: its mark may separate decimals or thousands"),
                "write thousands without a mark (1200), or decimals with other than three digits (1.2)",
            ),
        }
    }
}

fn is_spacer(character: char) -> bool {
    character.is_whitespace() || matches!(character, '\'' | '’')
}

/// Whether `text` is digits in groups of three, with `is_mark` between them.
fn is_grouped(text: &str, is_mark: impl Fn(char) -> bool) -> bool {
    let mut groups = text.split(is_mark);
    let digits = |group: &str| group.bytes().all(|byte| byte.is_ascii_digit());
    let leads =
        |group: &str| (1..=3).contains(&group.len()) && !group.starts_with('0') && digits(group);
    groups.next().is_some_and(leads) && groups.all(|group| group.len() == 3 && digits(group))
}

/// The decimal mark of a number, if it shows one beyond doubt.
pub(crate) fn evident_mark(text: &str) -> Option<char> {
    let mark = text.chars().rfind(|character| matches!(character, '.' | ','))?;
    (text.matches(mark).count() == 1 && parse(text, Decimals::Mixed).is_ok()).then_some(mark)
}

pub(crate) fn parse(text: &str, decimals: Decimals) -> Result<f64, NumberError> {
    let text = text.trim();
    if text.len() < 16 && !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit()) {
        return text.parse().map_err(|_| NumberError::NotANumber);
    }
    let text = text.replace(['−', '–'], "-").replace(['E', 'Е', 'е'], "e");
    let (mantissa, exponent) = text.split_at(text.find('e').unwrap_or(text.len()));
    let (sign, digits) = mantissa.split_at(usize::from(mantissa.starts_with(['-', '+'])));

    let mut whole = digits;
    let mut fraction = "";
    let last_mark = digits.chars().rfind(|character| matches!(character, '.' | ','));
    if let Some(mark) = last_mark.filter(|&mark| digits.matches(mark).count() == 1) {
        let is_trusted =
            matches!((mark, decimals), ('.', Decimals::Typed) | (',', Decimals::Comma));
        if !is_trusted && exponent.is_empty() && is_grouped(digits, |character| character == mark) {
            return Err(NumberError::Ambiguous);
        }
        (whole, fraction) = digits.split_once(mark).unwrap_or((digits, ""));
    }
    let plain = |part: &str| part.bytes().all(|byte| byte.is_ascii_digit());
    let grouped = is_grouped(whole, is_spacer)
        || is_grouped(whole, |mark| mark == ',')
        || is_grouped(whole, |mark| mark == '.');
    if !(plain(whole) || grouped) || !plain(fraction) {
        return Err(NumberError::NotANumber);
    }
    let whole: String = whole.chars().filter(char::is_ascii_digit).collect();
    let parsed = format!("{sign}{whole}.{fraction}{exponent}").parse::<f64>();
    parsed.ok().filter(|value| value.is_finite()).ok_or(NumberError::NotANumber)
}

/// The two parts of a quantity as it is written. Either may be empty.
#[derive(Debug, Clone, Copy)]
pub(crate) struct WrittenQuantity<'a> {
    pub digits: &'a str,
    pub unit: &'a str,
}

/// Splits text such as `18,5 МПа` or `0.002 1/m` into its number and its unit.
pub(crate) fn split_unit(text: &str) -> WrittenQuantity<'_> {
    let text = text.trim();
    let in_number = |at: usize, character: char| {
        let rest = &text[at + character.len_utf8()..];
        let exponent = || {
            rest.trim_start_matches(['-', '+', '−']).starts_with(|next: char| next.is_ascii_digit())
        };
        match character {
            '1' if rest.starts_with('/') && text[..at].ends_with(char::is_whitespace) => false,
            'e' | 'E' | 'е' | 'Е' => exponent(),
            _ => character.is_ascii_digit() || is_spacer(character) || ".,+-−–".contains(character),
        }
    };
    let end = text.char_indices().find(|&(at, character)| !in_number(at, character));
    let (number, unit) = text.split_at(end.map_or(text.len(), |(at, _)| at));
    WrittenQuantity { digits: number.trim(), unit }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn spellings() {
        for (text, value) in [
            ("18,5", 18.5),
            ("−0,125", -0.125),
            ("30 000", 3e4),
            ("1\u{a0}200,5", 1200.5),
            ("1'200", 1200.0),
            ("1,200.5", 1200.5),
            ("1.200,5", 1200.5),
            ("1,200,000", 1.2e6),
            ("1,865E-04", 1.865e-4),
            ("1.234", 1.234),
            (".5", 0.5),
            ("+7", 7.0),
        ] {
            assert_eq!(parse(text, Decimals::Typed), Ok(value), "{text}");
        }
        for text in ["", "-", ".", "nan", "inf", "6 6", "1,2,3", "12.05.2024", "1e999", "1e", "6-6"]
        {
            assert_eq!(parse(text, Decimals::Typed), Err(NumberError::NotANumber), "{text}");
        }
        assert_eq!(parse("1,200", Decimals::Typed), Err(NumberError::Ambiguous));
        assert_eq!(parse("1.200", Decimals::Comma), Err(NumberError::Ambiguous));
        assert_eq!(parse("1,200", Decimals::Comma), Ok(1.2));
    }
}
