//! The files that a command reads, and the folders that it writes.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use super::console::failure;
use crate::report::folder::Folder;
use crate::report::names;

/// Each file once, with each folder replaced by the model files in it.
pub(super) fn model_files(given: &[PathBuf]) -> Result<Vec<PathBuf>, String> {
    let mut files = Vec::new();
    for path in given {
        let Ok(entries) = path.read_dir() else {
            files.push(path.clone());
            continue;
        };
        let mut inside: Vec<PathBuf> =
            entries.flatten().map(|entry| entry.path()).filter(|path| is_model(path)).collect();
        if inside.is_empty() {
            return Err(failure(format!(
                "{} holds no .toml files; `ferrospan new beam` prints one to start from",
                path.display()
            )));
        }
        inside.sort();
        files.extend(inside);
    }
    let mut seen = HashSet::new();
    files.retain(|path| seen.insert(path.canonicalize().unwrap_or_else(|_| path.clone())));
    Ok(files)
}

fn is_model(path: &Path) -> bool {
    path.is_file()
        && path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("toml"))
}

/// The name of the folder for each file's results.
pub(super) fn folder_names(files: &[impl AsRef<Path>]) -> Vec<String> {
    let stems = files.iter().map(|file| file.as_ref().file_stem().unwrap_or_default());
    names::folder_names(stems.map(|stem| stem.to_string_lossy()))
}

/// Clears a folder, since results must not outlive input that no longer runs. If that fails too,
/// it is added to the `message`.
pub(super) fn after_clearing(folder: &Path, message: String) -> String {
    match Folder::clear(folder) {
        Ok(()) => message,
        Err(error) => format!("{message}\n{}", failure(error)),
    }
}
