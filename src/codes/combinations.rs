//! Combinations of load cases from their categories, by EN 1990 or SP 20.13330.

use super::State;

/// What a load case is, as far as its factors depend on it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Category {
    Permanent,
    Finishes,
    /// Categories A, B and G of EN 1991-1-1.
    Domestic,
    /// Categories C, D and F.
    Public,
    Storage,
    Roof,
    Snow,
    Wind,
}

impl Category {
    /// The names in a model file.
    pub(crate) const NAMES: &[&str] = &[
        "permanent",
        "finishes",
        "A",
        "residential",
        "B",
        "office",
        "C",
        "assembly",
        "D",
        "shop",
        "E",
        "storage",
        "F",
        "parking",
        "G",
        "H",
        "roof",
        "snow",
        "wind",
    ];

    /// `name` is one of [`Self::NAMES`].
    pub(crate) fn named(name: &str) -> Self {
        match name {
            "permanent" => Self::Permanent,
            "finishes" => Self::Finishes,
            "A" | "residential" | "B" | "office" | "G" => Self::Domestic,
            "E" | "storage" => Self::Storage,
            "H" | "roof" => Self::Roof,
            "snow" => Self::Snow,
            "wind" => Self::Wind,
            _ => Self::Public,
        }
    }

    pub(crate) fn is_permanent(self) -> bool {
        matches!(self, Self::Permanent | Self::Finishes)
    }

    /// Whether it may be on or off in each span.
    fn is_imposed(self) -> bool {
        matches!(self, Self::Domestic | Self::Public | Self::Storage | Self::Roof)
    }
}

/// The factors on one case.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct CategoryFactors {
    /// γ or γf.
    pub unfavourable: f64,
    pub favourable: f64,
    /// ψ0, while another case leads.
    pub accompanying: f64,
    /// ψ1.
    pub frequent: f64,
    /// ψ2, or SP 20's sustained part.
    pub sustained: f64,
}

impl CategoryFactors {
    pub(super) fn permanent(unfavourable: f64, favourable: f64) -> Self {
        Self { unfavourable, favourable, accompanying: 1.0, frequent: 1.0, sustained: 1.0 }
    }
}

/// A load case with its category.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct ActionCase {
    pub name: String,
    /// As the model names it.
    pub category_name: &'static str,
    pub category: Category,
    pub factors: CategoryFactors,
    pub is_upward: bool,
}

/// A way of adding cases up.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum CombinationKind {
    Ultimate,
    /// With the favourable factor on the permanent loads.
    Favourable,
    Characteristic,
    Frequent,
    QuasiPermanent,
    /// The sustained parts, with the rest briefly on top.
    SustainedAndShortTerm,
}

/// The rules of the standard for loads that goes with a design code.
pub(crate) trait CombinationRules {
    /// `least_area_load` is the lightest that the case's area loads are anywhere, in Pa.
    fn category_factors(&self, category: Category, least_area_load: Option<f64>)
    -> CategoryFactors;

    /// The factors on a case that may tip a member over, or hold it down.
    fn equilibrium_factors(&self, case: &ActionCase) -> CategoryFactors;

    fn service_kinds(&self) -> &'static [CombinationKind];
}

/// The part that one case takes in a combination.
pub(crate) struct CaseShare<'a> {
    pub case: &'a str,
    pub factor: f64,
    /// On top of that, in the long-term state.
    pub short_term: f64,
    pub is_patterned: bool,
}

pub(crate) struct GeneratedCombination<'a> {
    pub name: String,
    pub state: State,
    pub is_frequent: bool,
    pub shares: Vec<CaseShare<'a>>,
}

impl CombinationKind {
    pub(crate) const ALL: [Self; 6] = [
        Self::Ultimate,
        Self::Favourable,
        Self::Characteristic,
        Self::Frequent,
        Self::QuasiPermanent,
        Self::SustainedAndShortTerm,
    ];

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Ultimate => "uls",
            Self::Favourable => "uls-favourable",
            Self::Characteristic => "characteristic",
            Self::Frequent => "frequent",
            Self::QuasiPermanent => "quasi-permanent",
            Self::SustainedAndShortTerm => "long-term",
        }
    }

    fn state(self) -> State {
        match self {
            Self::Ultimate | Self::Favourable => State::Strength,
            Self::Characteristic | Self::Frequent => State::Service,
            Self::QuasiPermanent | Self::SustainedAndShortTerm => State::LongTerm,
        }
    }

    /// The factor on a case that acts. A permanent load that acts upward is favourable where the
    /// others are not.
    fn factor(self, case: &ActionCase, leads: bool) -> f64 {
        let CategoryFactors { unfavourable, favourable, accompanying, frequent, sustained } =
            case.factors;
        let psi_0 = if leads { 1.0 } else { accompanying };
        match self {
            Self::Ultimate | Self::Favourable => {
                let is_favourable =
                    case.category.is_permanent() && (self == Self::Favourable) != case.is_upward;
                psi_0 * if is_favourable { favourable } else { unfavourable }
            }
            Self::Characteristic => psi_0,
            Self::Frequent if leads => frequent,
            Self::Frequent | Self::QuasiPermanent | Self::SustainedAndShortTerm => sustained,
        }
    }

    /// An upward `leader` leads alone, and no upward case accompanies another.
    fn combination<'a>(
        self,
        cases: &'a [ActionCase],
        leader: Option<&ActionCase>,
        ending: Option<&str>,
        has_spans: bool,
    ) -> GeneratedCombination<'a> {
        let is_alone = leader.is_some_and(|leader| leader.is_upward);
        let share = |case: &'a ActionCase| {
            let leads = leader.is_some_and(|leader| leader.name == case.name);
            let acts = leads || case.category.is_permanent() || !is_alone && !case.is_upward;
            let factor = self.factor(case, leads);
            let short_term = if self == Self::SustainedAndShortTerm { 1.0 - factor } else { 0.0 };
            let is_patterned = has_spans && case.category.is_imposed();
            let share = CaseShare { case: &case.name, factor, short_term, is_patterned };
            (acts && factor + short_term > 0.0).then_some(share)
        };
        let name = ending.map_or(self.name().into(), |ending| format!("{}-{ending}", self.name()));
        GeneratedCombination {
            name,
            state: self.state(),
            is_frequent: self == Self::Frequent,
            shares: cases.iter().filter_map(share).collect(),
        }
    }
}

/// Each variable case leads in turn. `has_spans` says that the member has more than one span.
pub(crate) fn generate<'a>(
    rules: &(impl CombinationRules + ?Sized),
    cases: &'a [ActionCase],
    has_spans: bool,
) -> Vec<GeneratedCombination<'a>> {
    use CombinationKind::*;
    let variable: Vec<&ActionCase> =
        cases.iter().filter(|case| !case.category.is_permanent()).collect();
    let has_uplift = cases.iter().any(|case| case.is_upward);
    let kinds = [Ultimate].into_iter().chain((has_spans || has_uplift).then_some(Favourable));
    let mut combinations = Vec::new();
    for kind in kinds.chain(rules.service_kinds().iter().copied()) {
        let mut add = |leader: Option<&ActionCase>, ending: Option<&str>| {
            combinations.push(kind.combination(cases, leader, ending, has_spans));
        };
        if kind.state() == State::LongTerm || variable.is_empty() {
            add(None, None);
            let lifting =
                variable.iter().filter(|case| case.is_upward && kind == SustainedAndShortTerm);
            lifting.for_each(|case| add(Some(case), Some(&case.name)));
            continue;
        }
        for case in &variable {
            add(Some(case), (variable.len() > 1).then_some(&case.name));
        }
        // Loads that only lift would otherwise always relieve the permanent ones.
        if variable.iter().all(|case| case.is_upward) && matches!(kind, Ultimate | Characteristic) {
            add(None, Some("permanent"));
        }
    }
    combinations
}

/// The effect of a case without factors, from the parts of it that raise the effect and that lower it.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct SplitEffect {
    positive: f64,
    negative: f64,
}

impl SplitEffect {
    pub(crate) fn add(&mut self, part: f64) {
        self.positive += part.max(0.0);
        self.negative += part.min(0.0);
    }
}

/// The least that an effect can be, with each part of a permanent case taking its own factor, and
/// the worst variable case leading. Imposed loads lie only where they lower it.
pub(crate) fn least_effect(
    cases: &[ActionCase],
    effect_of: impl Fn(&ActionCase) -> SplitEffect,
) -> f64 {
    let mut sum = 0.0;
    let mut more_if_leading: f64 = 0.0;
    for case in cases {
        let SplitEffect { positive, negative } = effect_of(case);
        let CategoryFactors { unfavourable, favourable, accompanying, .. } = case.factors;
        if case.category.is_permanent() {
            sum += favourable * positive + unfavourable * negative;
            continue;
        }
        let adverse =
            if case.category.is_imposed() { negative } else { (positive + negative).min(0.0) };
        sum += accompanying * unfavourable * adverse;
        more_if_leading = more_if_leading.min((1.0 - accompanying) * unfavourable * adverse);
    }
    sum + more_if_leading
}
