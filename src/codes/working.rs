//! The steps by which a check reached its result, for a checker to follow.

use std::collections::BTreeSet;
use std::sync::{Mutex, PoisonError};

use super::Code;

/// The unit in which a value is shown.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Unit {
    /// A plain number.
    Ratio,
    /// m.
    Metre,
    /// mm.
    Millimetre,
    /// mm².
    SquareMillimetre,
    /// mm²/m.
    SquareMillimetrePerMetre,
    /// 1/m.
    PerMetre,
    /// MPa.
    Megapascal,
    /// kN.
    Kilonewton,
    /// kN/m.
    KilonewtonPerMetre,
    /// kN m.
    KilonewtonMetre,
    /// A multiple of a combination's loads.
    TimesLoads,
    /// A multiple of the actions on a section.
    TimesActions,
    /// A multiple of a section's axial force.
    TimesForce,
    /// mm⁴.
    QuarticMillimetre,
}

impl Unit {
    /// A value in m, N and Pa, in this unit.
    pub(crate) fn express(self, value: f64) -> f64 {
        match self {
            Self::Ratio
            | Self::Metre
            | Self::PerMetre
            | Self::TimesLoads
            | Self::TimesActions
            | Self::TimesForce => value,
            Self::Millimetre => value * 1e3,
            Self::SquareMillimetre | Self::SquareMillimetrePerMetre => value * 1e6,
            Self::QuarticMillimetre => value * 1e12,
            Self::Megapascal => value / 1e6,
            Self::Kilonewton | Self::KilonewtonPerMetre | Self::KilonewtonMetre => value / 1e3,
        }
    }
}

/// What a check or a step rests on.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Basis {
    /// A clause, table or expression of a code, by its number.
    Clause(Code, &'static str),
    /// A size or a strength of the model.
    Model,
    /// A result of the analysis.
    Analysis,
    StrainLimits,
    /// The diagram of a steel, beyond its elastic part.
    PastYield,
    GivenCurve,
    /// The keys that set these limits.
    DeflectionLimit,
    OverhangLimit,
    /// The limits of deflection of SP 20.13330.
    Sp20,
    /// The loading that gave Mk.
    History(HistorySource),
    /// A face that is not cracked.
    Uncracked,
    /// A section whose concrete carries no tension.
    CrackedSection,
    /// A face that fails as it cracks.
    BrittleSection,
    /// The estimate of the strength in torsion, which no code gives.
    MeanEstimate,
    /// A rule of good practice, where the code gives none.
    HouseRule,
}

impl Basis {
    /// Whether the rule rests on memory of the standard alone.
    pub(crate) fn is_from_memory(self) -> bool {
        match self {
            Self::Clause(code, number) => code.rules().clauses().from_memory.contains(&number),
            other => other == Self::Sp20,
        }
    }
}

/// Which loading gave the greatest moment that a place has carried.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum HistorySource {
    ServiceCombinations,
    /// With its short-term loads.
    ThisCombination,
    EveryCase,
}

/// One named term of a check.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Step {
    pub symbol: &'static str,
    /// With the symbols of earlier steps in braces. `None` for a value that is looked up.
    pub formula: Option<&'static str>,
    /// In m, N and Pa.
    pub value: f64,
    pub unit: Unit,
    pub basis: Basis,
}

impl Step {
    /// A value that is looked up, not worked out here.
    pub(crate) fn given(symbol: &'static str, value: f64, unit: Unit, basis: Basis) -> Self {
        Self { symbol, formula: None, value, unit, basis }
    }

    pub(crate) fn worked(
        symbol: &'static str,
        formula: &'static str,
        value: f64,
        unit: Unit,
        basis: Basis,
    ) -> Self {
        Self { symbol, formula: Some(formula), value, unit, basis }
    }
}

/// A symbol or a formula that is put together from others, such as that of the third level of bars.
/// Each is stored once and for good, so there must be a limit to how many different ones can arise.
pub(crate) fn composed(text: &str) -> &'static str {
    static STORED: Mutex<BTreeSet<&'static str>> = Mutex::new(BTreeSet::new());
    let mut stored = STORED.lock().unwrap_or_else(PoisonError::into_inner);
    stored.get(text).copied().unwrap_or_else(|| {
        let text: &'static str = String::from(text).leak();
        stored.insert(text);
        text
    })
}

/// Collects the steps of a check. A check is made at hundreds of places with [`Working::skipped`],
/// which costs nothing, and once more at the governing place with [`Working::kept`].
#[derive(Debug, Clone)]
pub(crate) struct Working {
    steps: Option<Vec<Step>>,
}

impl Working {
    pub(crate) fn skipped() -> Self {
        Self { steps: None }
    }

    pub(crate) fn kept() -> Self {
        Self { steps: Some(Vec::new()) }
    }

    /// Adds steps, which are made only if they are kept.
    #[inline]
    pub(crate) fn add<I: IntoIterator<Item = Step>>(&mut self, steps: impl FnOnce() -> I) {
        if let Some(kept) = &mut self.steps {
            kept.extend(steps());
        }
    }

    /// Drops the steps after the last one that works out a value.
    pub(crate) fn stop_at(&mut self, value: f64) {
        let gives_it = |step: &Step| step.formula.is_some() && step.value == value;
        if let Some(steps) = &mut self.steps
            && let Some(last) = steps.iter().rposition(gives_it)
        {
            steps.truncate(last + 1);
        }
    }

    pub(crate) fn into_steps(self) -> Vec<Step> {
        self.steps.unwrap_or_default()
    }
}
