//! A folder of results, in which no file is ever half-written or out of date.
//!
//! Files are written under temporary names and renamed once all are complete. A hidden ledger
//! lists each with a checksum, so that a later run removes only what this one wrote and nobody
//! has changed since.

use std::collections::BTreeSet;
use std::fs::{self, File};
use std::io::{self, BufRead, BufReader, Write};
use std::path::{Path, PathBuf};

const LEDGER: &str = ".ferrospan";
/// Stands in the ledger in place of a checksum for an inner folder.
const CHILD: &str = "folder";
const PARTIAL: &str = ".ferrospan-partial-";

/// A result could not be written.
#[derive(Debug, thiserror::Error)]
#[error(
    "cannot write {}: {source}; close it if it is open in another program, check the free space, or choose another folder",
    path.display()
)]
pub struct WriteError {
    path: PathBuf,
    source: io::Error,
}

impl WriteError {
    pub(super) fn new(path: PathBuf, source: io::Error) -> Self {
        Self { path, source }
    }
}

/// A folder that is being written.
pub(crate) struct Folder {
    path: PathBuf,
    /// The files so far, still under their temporary names.
    pending: Vec<String>,
    /// Folders of results inside this one, which go when it is next written without them.
    children: BTreeSet<String>,
    /// Keeps a second run out, on systems that can lock a folder.
    _lock: Option<File>,
}

impl Folder {
    pub(crate) fn open(path: &Path) -> Result<Self, WriteError> {
        let failed = |source| WriteError { path: path.into(), source };
        fs::create_dir_all(path).map_err(failed)?;
        let lock = File::open(path).ok();
        if let Some(Err(fs::TryLockError::WouldBlock)) = lock.as_ref().map(File::try_lock) {
            return Err(failed(io::Error::other("another run is writing there")));
        }
        let folder =
            Self { path: path.into(), pending: Vec::new(), children: BTreeSet::new(), _lock: lock };
        for entry in fs::read_dir(path).map_err(failed)?.flatten() {
            if entry.file_name().to_string_lossy().starts_with(PARTIAL) {
                folder.remove(&entry.file_name().to_string_lossy())?;
            }
        }
        Ok(folder)
    }

    /// Removes all that the ledger lists, and the folder too if nothing else is in it, so that
    /// results cannot outlive a model that no longer runs.
    pub(crate) fn clear(path: &Path) -> Result<(), WriteError> {
        if path.join(LEDGER).is_file() {
            let folder = Self::open(path)?;
            folder.remove_earlier()?;
            folder.remove(LEDGER)?;
            // This fails, as it should, if the user keeps files there.
            let _ = fs::remove_dir(path);
        }
        Ok(())
    }

    pub(crate) fn error(&self, name: &str, source: io::Error) -> WriteError {
        WriteError { path: self.path.join(name), source }
    }

    fn partial(&self, name: &str) -> PathBuf {
        self.path.join(format!("{PARTIAL}{name}.tmp"))
    }

    /// Starts a file, which gets its name when the folder is committed.
    pub(crate) fn create(&mut self, name: &str) -> Result<File, WriteError> {
        self.pending.push(name.into());
        File::create(self.partial(name)).map_err(|error| self.error(name, error))
    }

    pub(crate) fn put(&mut self, name: &str, contents: &[u8]) -> Result<(), WriteError> {
        self.create(name)?.write_all(contents).map_err(|error| self.error(name, error))
    }

    /// Puts some bytes before those of a file that has been started and closed.
    pub(crate) fn prepend(&self, name: &str, bytes: &[u8]) -> Result<(), WriteError> {
        let original = self.partial(name);
        let longer = self.partial(&format!("{name}+"));
        let copy = || {
            let mut contents = io::Read::chain(bytes, File::open(&original)?);
            io::copy(&mut contents, &mut File::create(&longer)?)?;
            fs::rename(&longer, &original)
        };
        copy().map_err(|error| self.error(name, error))
    }

    /// Takes on inner folders before they are written, so that even a killed run leaves none unlisted.
    pub(crate) fn adopt(&mut self, children: &[String]) -> Result<(), WriteError> {
        self.children = children.iter().cloned().collect();
        let lines: String = children.iter().map(|name| format!("{CHILD} {name}\n")).collect();
        let ledger = File::options().create(true).append(true).open(self.path.join(LEDGER));
        ledger
            .and_then(|mut file| file.write_all(lines.as_bytes()))
            .map_err(|error| self.error(LEDGER, error))
    }

    /// Replaces the earlier results. The file that was started last is the last to appear and,
    /// next time, the first to go, so its presence means that the set is complete.
    pub(crate) fn commit(mut self) -> Result<(), WriteError> {
        let mut ledger = String::new();
        for name in self.pending.iter().rev() {
            let sum = checksum(&self.partial(name)).map_err(|error| self.error(name, error))?;
            ledger += &format!("{sum} {name}\n");
        }
        ledger.extend(self.children.iter().map(|name| format!("{CHILD} {name}\n")));
        self.put(LEDGER, ledger.as_bytes())?;
        // The ledger appears first, so that no file is ever there without being listed.
        self.pending.rotate_right(1);
        self.remove_earlier()?;
        for name in &self.pending {
            fs::rename(self.partial(name), self.path.join(name))
                .map_err(|error| self.error(name, error))?;
        }
        self.pending.clear();
        Ok(())
    }

    fn remove_earlier(&self) -> Result<(), WriteError> {
        let ledger = fs::read_to_string(self.path.join(LEDGER)).unwrap_or_default();
        for (sum, name) in ledger.lines().filter_map(|line| line.split_once(' ')) {
            let is_inside = Path::new(name).file_name().is_some_and(|last| last == name);
            if !is_inside {
                continue;
            }
            let path = self.path.join(name);
            if sum == CHILD {
                if !self.children.contains(name) {
                    Self::clear(&path)?;
                }
            } else if checksum(&path).is_ok_and(|found| found == sum) {
                self.remove(name)?;
            }
        }
        Ok(())
    }

    fn remove(&self, name: &str) -> Result<(), WriteError> {
        fs::remove_file(self.path.join(name)).map_err(|error| self.error(name, error))
    }
}

impl Drop for Folder {
    fn drop(&mut self) {
        for name in &self.pending {
            // What cannot be removed now is removed when the folder is next opened.
            let _ = fs::remove_file(self.partial(name));
        }
    }
}

fn checksum(path: &Path) -> io::Result<String> {
    let mut reader = BufReader::with_capacity(1 << 16, File::open(path)?);
    let mut hasher = crc32fast::Hasher::new();
    let mut length = 0;
    while let chunk @ [_, ..] = reader.fill_buf()? {
        let size = chunk.len();
        hasher.update(chunk);
        length += size;
        reader.consume(size);
    }
    Ok(format!("{:08x}-{length}", hasher.finalize()))
}
