//! Bad input, with its place, cause and remedy.

use std::fmt;
use std::ops::Range;
use std::path::{Path, PathBuf};

use annotate_snippets::{AnnotationKind, Level, Renderer, Snippet};

/// A file cannot be read or is not valid. It prints as the faulty line with a cause and a remedy.
#[derive(Debug, Clone, PartialEq)]
pub struct InputError(Box<Diagnostic>);

#[derive(Debug, Clone, PartialEq)]
struct Diagnostic {
    path: PathBuf,
    line: Option<usize>,
    excerpt: Option<Excerpt>,
    cause: String,
    remedy: String,
}

/// The line at fault.
#[derive(Debug, Clone, PartialEq)]
struct Excerpt {
    text: String,
    /// The bytes of the text that are at fault.
    span: Range<usize>,
}

impl InputError {
    pub(crate) fn new(
        path: &Path,
        line: Option<usize>,
        cause: impl Into<String>,
        remedy: impl Into<String>,
    ) -> Self {
        let cause = cause.into();
        let remedy = remedy.into();
        Self(Box::new(Diagnostic { path: path.into(), line, excerpt: None, cause, remedy }))
    }

    /// An error at some bytes of a file's text.
    pub(crate) fn in_text(
        path: &Path,
        text: &str,
        span: Range<usize>,
        cause: String,
        remedy: String,
    ) -> Self {
        let start = text.floor_char_boundary(span.start);
        let line_start = text[..start].rfind('\n').map_or(0, |end| end + 1);
        let line = text[line_start..].lines().next().unwrap_or_default();
        let within = |offset: usize| line.floor_char_boundary(offset.saturating_sub(line_start));
        let mut error =
            Self::new(path, Some(text[..start].matches('\n').count() + 1), cause, remedy);
        error.0.excerpt =
            Some(Excerpt { text: line.into(), span: within(start)..within(span.end.max(start)) });
        error
    }

    /// The error on one line, with the file's name but not its folder.
    pub(crate) fn one_line(&self) -> String {
        let line = self.0.line.map(|line| format!(" line {line}")).unwrap_or_default();
        format!(
            "{}{line}: {}; {}",
            self.0.path.file_name().unwrap_or_default().display(),
            self.0.cause,
            self.0.remedy
        )
    }

    /// The file at fault, which may be a table that the model refers to.
    pub fn path(&self) -> &Path {
        &self.0.path
    }

    /// The line at fault, from 1. A value given in code has none, and the cause starts with its key.
    pub fn line(&self) -> Option<usize> {
        self.0.line
    }

    /// What is wrong.
    pub fn cause(&self) -> &str {
        &self.0.cause
    }

    /// What to do about it.
    pub fn remedy(&self) -> &str {
        &self.0.remedy
    }
}

impl fmt::Display for InputError {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let Diagnostic { path, line, excerpt, cause, remedy } = &*self.0;
        let path = path.display().to_string();
        let (Some(Excerpt { text, span }), Some(line)) = (excerpt, *line) else {
            let line = line.map(|line| format!(":{line}")).unwrap_or_default();
            return write!(formatter, "error: {cause}\n --> {path}{line}\n  = help: {remedy}");
        };
        let snippet = Snippet::source(text).path(&path).line_start(line);
        let report = Level::ERROR
            .primary_title(cause)
            .element(snippet.annotation(AnnotationKind::Primary.span(span.clone())))
            .element(Level::HELP.message(remedy));
        formatter.write_str(&Renderer::plain().render(&[report]))
    }
}

impl std::error::Error for InputError {}
