//! Subscripts and powers in formulas. Users' text never passes through here.

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Script {
    Normal,
    Lowered,
    Raised,
}

/// A stretch of text at one height.
#[derive(Debug, Clone, Copy)]
pub(super) struct Run<'a> {
    pub text: &'a str,
    pub script: Script,
}

/// Splits a formula at each `_{..}` and `^{..}`.
pub(super) fn runs(formula: &str) -> Vec<Run<'_>> {
    let mut runs = Vec::new();
    let mut rest = formula;
    while let Some((before, after)) = rest.split_once('{')
        && let Some((inside, after)) = after.split_once('}')
    {
        let script = if before.ends_with('^') { Script::Raised } else { Script::Lowered };
        runs.push(Run { text: before.trim_end_matches(['^', '_']), script: Script::Normal });
        runs.push(Run { text: inside, script });
        rest = after;
    }
    runs.push(Run { text: rest, script: Script::Normal });
    runs
}
