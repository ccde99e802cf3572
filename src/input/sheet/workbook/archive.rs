//! The zip archive of a workbook, and the XML in it.

use std::io::{self, BufRead, BufReader, Cursor, Read};

use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};
use zip::ZipArchive;

use super::failure::WorkbookFailure;
use crate::input::sheet::limits::MOST_MEGABYTES;

pub(super) struct Archive<'a>(ZipArchive<Cursor<&'a [u8]>>);

impl<'a> Archive<'a> {
    /// Unpacks every part once to measure it, as the sizes that an archive states may be missing
    /// or false.
    pub(super) fn open(bytes: &'a [u8]) -> Result<Self, WorkbookFailure> {
        let mut zip = ZipArchive::new(Cursor::new(bytes))?;
        let mut room = MOST_MEGABYTES << 20;
        for index in 0..zip.len() {
            let Ok(part) = zip.by_index(index) else { continue };
            if part.size() > room {
                return Err(WorkbookFailure::TooLarge);
            }
            let mut limited = part.take(room + 1);
            // A damaged part matters only if it is needed, and is refused then.
            let _ = io::copy(&mut limited, &mut io::sink());
            room = limited.limit().checked_sub(1).ok_or(WorkbookFailure::TooLarge)?;
        }
        Ok(Self(zip))
    }

    /// Some programs write names in another letter case, or with backslashes.
    fn index_of(&self, name: &str) -> Option<usize> {
        let is_it = |index: &usize| {
            let stored = self.0.name_for_index(*index).and_then(Result::ok).unwrap_or_default();
            stored.replace('\\', "/").trim_start_matches('/').eq_ignore_ascii_case(name)
        };
        self.0.index_for_name(name).or_else(|| (0..self.0.len()).find(is_it))
    }

    pub(super) fn has(&self, name: &str) -> bool {
        self.index_of(name).is_some()
    }

    /// Shows each event of an XML part to `visit`. An empty element comes as a start and an end.
    pub(super) fn scan(
        &mut self,
        name: &str,
        visit: impl FnMut(Event) -> Result<(), WorkbookFailure>,
    ) -> Result<(), WorkbookFailure> {
        let missing = || WorkbookFailure::damaged(format!("it has no part {name}"));
        let index = self.index_of(name).ok_or_else(missing)?;
        scan_xml(BufReader::new(self.0.by_index(index)?), visit)
    }
}

fn scan_xml(
    part: impl BufRead,
    mut visit: impl FnMut(Event) -> Result<(), WorkbookFailure>,
) -> Result<(), WorkbookFailure> {
    let mut reader = Reader::from_reader(part);
    reader.config_mut().expand_empty_elements = true;
    reader.config_mut().check_end_names = false;
    let mut buffer = Vec::new();
    loop {
        match reader.read_event_into(&mut buffer)? {
            Event::Eof => return Ok(()),
            event => visit(event)?,
        }
        buffer.clear();
    }
}

/// The value of the first attribute with a name, whatever its prefix.
pub(super) fn attribute(element: &BytesStart, name: &str) -> Option<String> {
    let mut attributes = element.attributes();
    let mut valid = attributes.with_checks(false).map_while(Result::ok);
    let found = valid.find(|attribute| attribute.key.local_name().as_ref() == name)?;
    Some(found.normalized_value(XmlVersion::Implicit1_0).ok()?.into_owned())
}
