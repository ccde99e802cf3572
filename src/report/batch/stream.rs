//! A CSV file of a batch, whose lines are written as they come.

use std::fs::File;
use std::io::{BufWriter, Write};

use crate::report::folder::{Folder, WriteError};
use crate::report::table::BYTE_ORDER_MARK;

pub(super) struct CsvStream {
    name: String,
    file: BufWriter<File>,
    /// Whether it can so far do without a byte-order mark.
    is_ascii: bool,
}

impl CsvStream {
    pub(super) fn start(
        folder: &mut Folder,
        name: &str,
        header: &[u8],
    ) -> Result<Self, WriteError> {
        let mut stream =
            Self { name: name.into(), file: BufWriter::new(folder.create(name)?), is_ascii: true };
        stream.append(folder, header)?;
        Ok(stream)
    }

    pub(super) fn append(&mut self, folder: &Folder, lines: &[u8]) -> Result<(), WriteError> {
        self.is_ascii &= lines.is_ascii();
        self.file.write_all(lines).map_err(|error| folder.error(&self.name, error))
    }

    pub(super) fn finish(self, folder: &Folder) -> Result<(), WriteError> {
        self.file.into_inner().map_err(|error| folder.error(&self.name, error.into_error()))?;
        if self.is_ascii { Ok(()) } else { folder.prepend(&self.name, BYTE_ORDER_MARK) }
    }
}
