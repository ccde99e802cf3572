//! The choices of what is written.

/// What [`write()`](super::write) writes, and how.
#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
pub struct Options {
    /// Whether PNG plots are drawn. True by default.
    pub plots: bool,
    /// Whether CSV files have semicolons and decimal commas, as Excel expects in most of Europe.
    pub semicolons: bool,
    /// Whether a batch also writes each member's own folder.
    pub details: bool,
}

impl Default for Options {
    fn default() -> Self {
        Self { plots: true, semicolons: false, details: false }
    }
}
