//! Files to text, in whichever encoding they were saved.

use std::io::Read;
use std::path::Path;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1251};

use super::{InputError, InputWarning};

/// The code page of text files that are not in Unicode. By default it is guessed, with a warning.
///
/// ```
/// use ferrospan::{Encoding, Model};
///
/// let cyrillic = Encoding::named("windows-1251").ok_or("no such encoding")?;
/// Model::read_with("models/three_span.toml", cyrillic)?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug, Clone, Copy, Default)]
pub struct Encoding(Option<&'static encoding_rs::Encoding>);

impl Encoding {
    /// By a name such as `windows-1251`, `cp866` or `utf-8`.
    pub fn named(name: &str) -> Option<Self> {
        let spellings =
            [name.into(), format!("cp{name}"), name.replace('_', "-"), name.replace("-sig", "")];
        let found = spellings
            .iter()
            .find_map(|label| encoding_rs::Encoding::for_label_no_replacement(label.as_bytes()));
        found.map(|encoding| Self(Some(encoding)))
    }
}

/// The contents of a file of at most `most_megabytes`.
pub(crate) fn read_bytes(path: &Path, most_megabytes: u64) -> Result<Vec<u8>, InputError> {
    let most = most_megabytes << 20;
    let mut bytes = Vec::new();
    let read =
        std::fs::File::open(path).and_then(|file| file.take(most + 1).read_to_end(&mut bytes));
    match read {
        Err(error) => Err(InputError::new(
            path,
            None,
            format!("the file cannot be read: {error}"),
            "check its name and its folder",
        )),
        Ok(size) if size as u64 > most => Err(InputError::new(
            path,
            None,
            format!("the file is larger than {most_megabytes} MB"),
            "check that it is the right file, or split it",
        )),
        Ok(_) => Ok(bytes),
    }
}

/// The text of a file.
pub(crate) struct DecodedText {
    /// With `\n` between lines.
    pub text: String,
    /// Says that the code page had to be guessed.
    pub warning: Option<InputWarning>,
}

pub(crate) fn decode(
    path: &Path,
    bytes: &[u8],
    given: Encoding,
) -> Result<DecodedText, InputError> {
    let marked = encoding_rs::Encoding::for_bom(bytes).map(|(encoding, _)| encoding);
    let known = marked.or_else(|| unicode(bytes)).or(given.0);
    let encoding = known.unwrap_or_else(|| code_page(bytes));
    let (text, _, malformed) = encoding.decode(bytes);
    if malformed || text.contains('\0') {
        let cause = format!("the file is not text in the {} encoding", encoding.name());
        return Err(InputError::new(
            path,
            None,
            cause,
            "save it as UTF-8, or name its encoding with --encoding",
        ));
    }
    let warning = known.is_none().then(|| InputWarning::GuessedEncoding {
        file: path.file_name().unwrap_or_default().display().to_string(),
        encoding: encoding.name(),
    });
    let text = text.trim_start_matches('\u{feff}').trim_end_matches('\u{1a}');
    Ok(DecodedText { text: text.replace("\r\n", "\n").replace('\r', "\n"), warning })
}

/// UTF-16 without a mark shows itself by the zero bytes of its digits and punctuation.
fn unicode(bytes: &[u8]) -> Option<&'static encoding_rs::Encoding> {
    let zeros =
        |parity: usize| bytes.iter().skip(parity).step_by(2).filter(|&&byte| byte == 0).count();
    let at_even = zeros(0);
    let at_odd = zeros(1);
    if 16 * (at_even + at_odd) > bytes.len() {
        Some(if at_odd > at_even { UTF_16LE } else { UTF_16BE })
    } else {
        std::str::from_utf8(bytes).is_ok().then_some(UTF_8)
    }
}

/// The detector needs running text. A few Cyrillic letters before digits, as in class names and
/// marks, are too little for it, so those are recognised first: Western European text seldom has
/// accented letters without a plain one beside them.
fn code_page(bytes: &[u8]) -> &'static encoding_rs::Encoding {
    let is_cyrillic = |byte: &u8| *byte >= 0xc0 || matches!(byte, 0xa8 | 0xb8);
    let words = bytes.split(|byte| !byte.is_ascii_alphabetic() && !is_cyrillic(byte));
    let mut cyrillic_words = 0;
    let mut mixed_words = 0;
    for word in words.filter(|word| word.iter().any(is_cyrillic)) {
        if word.iter().all(is_cyrillic) {
            cyrillic_words += 1;
        } else {
            mixed_words += 1;
        }
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(bytes, true);
    let guess = detector.guess(None, Utf8Detection::Deny);
    let other_cyrillic = [encoding_rs::IBM866, encoding_rs::KOI8_U].contains(&guess);
    let has_lower_case = bytes.iter().any(|&byte| byte >= 0xe0);
    if cyrillic_words > mixed_words && !(other_cyrillic && has_lower_case && cyrillic_words > 20) {
        WINDOWS_1251
    } else {
        guess
    }
}
