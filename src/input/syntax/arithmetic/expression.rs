//! An expression as a tree, and the parameters that it uses.

#[derive(Debug, Clone)]
pub(crate) enum Expression<'a> {
    Number { value: f64, digits: &'a str },
    Parameter(&'a str),
    Operation { operator: ArithmeticSign, left: Box<Self>, right: Box<Self> },
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum ArithmeticSign {
    Add,
    Subtract,
    Multiply,
    Divide,
}

impl Expression<'_> {
    /// Whether some parameter in it passes a test.
    pub(crate) fn uses(&self, test: &impl Fn(&str) -> bool) -> bool {
        match self {
            Self::Number { .. } => false,
            Self::Parameter(name) => test(name),
            Self::Operation { left, right, .. } => left.uses(test) || right.uses(test),
        }
    }

    /// Whether a term with an empty parameter is added to one whose parameters are all given.
    pub(crate) fn adds_empty_to_given(&self, is_empty: &impl Fn(&str) -> bool) -> bool {
        let Self::Operation { operator, left, right } = self else { return false };
        let is_given = |term: &Self| term.uses(&|_| true) && !term.uses(is_empty);
        matches!(operator, ArithmeticSign::Add | ArithmeticSign::Subtract)
            && self.uses(is_empty)
            && (is_given(left) || is_given(right))
            || left.adds_empty_to_given(is_empty)
            || right.adds_empty_to_given(is_empty)
    }
}
