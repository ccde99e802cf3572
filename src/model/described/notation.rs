//! Bars as drawings name them: `4H20`, `2Ø18 А500 + 2Ø14 (1.2)`, `4H25 / 2H20`, `Ø8 шаг 200`.

use std::fmt::{self, Display};

use crate::basics::{Bounds, tidy};
use crate::beam::LeftRight;
use crate::input::syntax::Complaint;

const MOST_LETTERS: usize = 300;
const MOST_GROUPS: usize = 12;
/// In one group.
pub(crate) const MOST_BARS: usize = 200;
/// In mm. Beyond these, other units were meant.
pub(super) const DIAMETERS: Bounds = Bounds::new(3.0, 60.0);
const SPACINGS: Bounds = Bounds::new(35.0, 2000.0);
/// In m.
const LONGEST: f64 = 99.0;
/// In lower case, with the Cyrillic letters that look like H and T.
const SIGNS: &str = "htdø⌀∅φϕфнт";
const SPACING_WORDS: [&str; 2] = ["@", "шаг"];
/// They would be taken for the name of a steel.
const CENTIMETRES: [&str; 2] = ["cm", "см"];
const EXAMPLES: &str =
    "write bars like 4H20, 2Ø16 + 2Ø20 A500 (1.2 0.8) or H12@150, with ; between the entries";

/// Equal bars. Sizes and lengths are in m.
#[derive(Debug, Clone, Default, PartialEq)]
pub(crate) struct BarGroup {
    /// Of stirrups, their legs.
    pub count: Option<usize>,
    pub diameter: f64,
    pub spacing: Option<f64>,
    /// A class or a name, in place of the section's.
    pub steel: Option<String>,
    /// From the centres of bearings.
    pub lengths: Option<LeftRight>,
    pub starts_layer: bool,
}

/// The bars of one place. It may have none.
#[derive(Debug, Clone, Default, PartialEq)]
pub(crate) struct BarSet {
    pub groups: Vec<BarGroup>,
}

impl BarSet {
    pub(crate) fn parse(text: &str) -> Result<Self, Complaint> {
        let text = text.trim();
        if text.chars().nth(MOST_LETTERS).is_some() {
            let cause = format!("an entry has more than {MOST_LETTERS} letters");
            return Err(Complaint::new(cause, EXAMPLES));
        }
        let mut groups = Vec::new();
        let mut starts_layer = false;
        for piece in text.split_inclusive(['+', '/']).filter(|_| text != "0") {
            let group = GroupReader { rest: piece.trim_end_matches(['+', '/']) }.group();
            let group = group
                .map_err(|cause| Complaint::new(format!("in \"{text}\", {cause}"), EXAMPLES))?;
            groups.push(BarGroup { starts_layer, ..group });
            starts_layer = piece.ends_with('/');
        }
        if text.ends_with(['+', '/']) {
            return Err(Complaint::new(format!("\"{text}\" is not complete"), EXAMPLES));
        } else if groups.len() > MOST_GROUPS {
            let cause = format!("\"{text}\" has more than {MOST_GROUPS} groups");
            return Err(Complaint::new(cause, "join those that are alike"));
        }
        Ok(Self { groups })
    }

    /// 0 for a set without bars.
    pub(crate) fn largest_diameter(&self) -> f64 {
        self.groups.iter().map(|group| group.diameter).fold(0.0, f64::max)
    }

    /// The set as notation, with a `sign` before each diameter.
    pub(crate) fn written(&self, sign: char) -> String {
        let mut text = String::new();
        for group in &self.groups {
            if !text.is_empty() {
                text += if group.starts_layer { " / " } else { " + " };
            }
            text += &group.written(sign).to_string();
        }
        if text.is_empty() { "0".into() } else { text }
    }
}

impl BarGroup {
    pub(crate) fn written(&self, sign: char) -> impl Display {
        fmt::from_fn(move |formatter| {
            self.count.map_or(Ok(()), |count| write!(formatter, "{count}"))?;
            write!(formatter, "{sign}{}", tidy(1e3 * self.diameter))?;
            self.spacing.map_or(Ok(()), |spacing| write!(formatter, "@{}", tidy(1e3 * spacing)))?;
            self.steel.as_ref().map_or(Ok(()), |steel| write!(formatter, " {steel}"))?;
            match self.lengths.map(|lengths| lengths.map(tidy)) {
                Some(LeftRight { left, right }) if left == right => write!(formatter, " ({left})"),
                Some(LeftRight { left, right }) => write!(formatter, " ({left} {right})"),
                None => Ok(()),
            }
        })
    }
}

/// Reads one group from the left. Its errors are causes.
struct GroupReader<'a> {
    rest: &'a str,
}

/// What follows a word at the start of a text, in any letter case.
fn after_word<'a>(text: &'a str, word: &str) -> Option<&'a str> {
    let (start, rest) = text.split_at_checked(word.len())?;
    (start.to_lowercase() == word).then_some(rest)
}

fn after_spacing_word(text: &str) -> Option<&str> {
    SPACING_WORDS.iter().find_map(|word| after_word(text, word))
}

fn decimal(digits: &str) -> Option<f64> {
    let is_plain = digits.chars().all(is_in_number);
    digits.replace(',', ".").parse().ok().filter(|_| is_plain)
}

fn is_in_number(letter: char) -> bool {
    letter.is_ascii_digit() || matches!(letter, '.' | ',')
}

impl GroupReader<'_> {
    fn group(mut self) -> Result<BarGroup, String> {
        let mut group = BarGroup { count: self.count()?, ..BarGroup::default() };
        let is_sign = |letter: char| letter.to_lowercase().all(|small| SIGNS.contains(small));
        self.rest = self.rest.trim_start().strip_prefix(is_sign).ok_or(
            "a group lacks the sign before its diameter: H, T, d, Ø or ф. A spacing follows @",
        )?;
        group.diameter = self.size("diameter", DIAMETERS)?;
        loop {
            self.rest =
                self.rest.trim_start_matches(|mark: char| mark.is_whitespace() || mark == ',');
            if self.rest.is_empty() {
                return Ok(group);
            } else if let Some(inside) = self.rest.strip_prefix('(') {
                return Ok(BarGroup { lengths: Some(lengths(inside)?), ..group });
            } else if let Some(rest) =
                after_spacing_word(self.rest).filter(|_| group.spacing.is_none())
            {
                self.rest = rest;
                group.spacing = Some(self.size("spacing", SPACINGS)?);
            } else if group.steel.is_none() && self.rest.starts_with(char::is_alphabetic) {
                group.steel = Some(self.steel());
            } else {
                return Err(format!("\"{}\" cannot be read", self.rest.trim()));
            }
        }
    }

    fn digits(&mut self) -> &str {
        let text = self.rest.trim_start();
        let end = text.find(|letter| !is_in_number(letter)).unwrap_or(text.len());
        let (digits, rest) = text.split_at(end);
        self.rest = rest;
        digits.trim_end_matches(',')
    }

    fn count(&mut self) -> Result<Option<usize>, String> {
        let digits = self.digits();
        match decimal(digits) {
            None if digits.is_empty() => Ok(None),
            Some(count) if count.fract() == 0.0 && (1.0..=MOST_BARS as f64).contains(&count) => {
                Ok(Some(count as usize))
            }
            _ => Err(format!("{digits} is not a count of bars from 1 to {MOST_BARS}")),
        }
    }

    /// A size that is written in mm.
    fn size(&mut self, what: &str, bounds: Bounds) -> Result<f64, String> {
        let size = decimal(self.digits()).filter(|&size| bounds.contains(size));
        let unit = ["mm", "мм"].iter().find_map(|unit| after_word(self.rest.trim_start(), unit));
        self.rest = unit.unwrap_or(self.rest);
        let next_word = self.rest.trim_start().split(|sign: char| !sign.is_alphanumeric()).next();
        let is_in_cm = next_word.is_some_and(|word| CENTIMETRES.contains(&word));
        let Bounds { least, greatest } = bounds;
        size.filter(|_| !is_in_cm).map(|size| size / 1e3).ok_or_else(|| {
            format!(
                "a {what} must be from {least} to {greatest} mm, and no other unit is read here"
            )
        })
    }

    /// It runs up to the spacing or the lengths.
    fn steel(&mut self) -> String {
        let ends_it = |&at: &usize| {
            self.rest[at..].starts_with('(')
                || at > 0 && after_spacing_word(&self.rest[at..]).is_some()
        };
        let end = self.rest.char_indices().map(|(at, _)| at).find(ends_it);
        let (name, rest) = self.rest.split_at(end.unwrap_or(self.rest.len()));
        self.rest = rest;
        name.trim().trim_end_matches(',').into()
    }
}

/// `inside` follows the opening bracket.
fn lengths(inside: &str) -> Result<LeftRight, String> {
    let inside =
        inside.trim_end().strip_suffix(')').ok_or("the lengths must end a group, in ( )")?;
    let length =
        |word: &str| decimal(word.trim_end_matches(',')).filter(|&length| length <= LONGEST);
    match inside.split_whitespace().map(length).collect::<Vec<_>>()[..] {
        [Some(both)] => Ok(LeftRight { left: both, right: both }),
        [Some(left), Some(right)] => Ok(LeftRight { left, right }),
        _ => Err(format!("({inside}) must be one or two lengths in m, with a space between")),
    }
}
