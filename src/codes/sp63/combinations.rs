//! The factors of SP 20.13330, most of them from memory.

use super::Sp63;
use crate::codes::combinations::{
    ActionCase, Category, CategoryFactors, CombinationKind, CombinationRules,
};

/// An imposed load below this, in Pa, takes the greater factor (8.2.2).
const LIGHT_LOAD: f64 = 2e3 * (1.0 - 1e-9);

impl CombinationRules for Sp63 {
    fn category_factors(
        &self,
        category: Category,
        least_area_load: Option<f64>,
    ) -> CategoryFactors {
        let variable = |gamma_f: f64, sustained: f64| CategoryFactors {
            unfavourable: gamma_f,
            favourable: 0.0,
            accompanying: 0.9,
            frequent: 1.0,
            sustained,
        };
        let is_light = least_area_load.is_some_and(|load| load < LIGHT_LOAD);
        match category {
            Category::Permanent => CategoryFactors::permanent(1.1, 0.9),
            Category::Finishes => CategoryFactors::permanent(1.3, 0.9),
            Category::Domestic | Category::Public => {
                variable(if is_light { 1.3 } else { 1.2 }, 0.35)
            }
            Category::Storage => CategoryFactors { accompanying: 0.95, ..variable(1.2, 1.0) },
            Category::Roof => variable(1.3, 0.0),
            Category::Snow => variable(1.4, 0.5),
            Category::Wind => variable(1.4, 0.0),
        }
    }

    /// They are those for strength, with 0.9 on the weight that holds a member down.
    fn equilibrium_factors(&self, case: &ActionCase) -> CategoryFactors {
        case.factors
    }

    fn service_kinds(&self) -> &'static [CombinationKind] {
        &[CombinationKind::SustainedAndShortTerm]
    }
}
