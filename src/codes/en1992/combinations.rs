//! The recommended factors of EN 1990, tables A1.1 and A1.2(B), for expression 6.10.

use super::En1992;
use crate::codes::combinations::{
    ActionCase, Category, CategoryFactors, CombinationKind, CombinationRules,
};

impl CombinationRules for En1992 {
    fn category_factors(&self, category: Category, _: Option<f64>) -> CategoryFactors {
        let variable = |psi_0: f64, psi_1: f64, psi_2: f64| CategoryFactors {
            unfavourable: 1.5,
            favourable: 0.0,
            accompanying: psi_0,
            frequent: psi_1,
            sustained: psi_2,
        };
        match category {
            Category::Permanent | Category::Finishes => CategoryFactors::permanent(1.35, 1.0),
            Category::Domestic => variable(0.7, 0.5, 0.3),
            Category::Public => variable(0.7, 0.7, 0.6),
            Category::Storage => variable(1.0, 0.9, 0.8),
            Category::Roof => variable(0.0, 0.0, 0.0),
            Category::Snow => variable(0.5, 0.2, 0.0),
            Category::Wind => variable(0.6, 0.2, 0.0),
        }
    }

    /// Table A1.2(A), from memory.
    fn equilibrium_factors(&self, case: &ActionCase) -> CategoryFactors {
        if case.category.is_permanent() {
            CategoryFactors::permanent(1.1, 0.9)
        } else {
            case.factors
        }
    }

    fn service_kinds(&self) -> &'static [CombinationKind] {
        use CombinationKind::{Characteristic, Frequent, QuasiPermanent};
        &[Characteristic, Frequent, QuasiPermanent]
    }
}
