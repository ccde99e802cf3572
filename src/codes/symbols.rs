//! The symbols and clauses that differ from code to code, for steps that checks write themselves.

use super::Basis;

/// A code's symbols for the quantities that every code has.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Symbols {
    pub concrete_design_strength: &'static str,
    pub steel_design_strength: &'static str,
    pub effective_depth: &'static str,
    pub compression_depth: &'static str,
    pub compressed_area: &'static str,
    /// The subscript of the concrete, and the letter of an inner force.
    pub concrete_index: &'static str,
    pub force_letter: &'static str,
    pub design_moment: &'static str,
    pub moment_resistance: &'static str,
    pub cracking_moment: &'static str,
    pub uncracked_modulus: &'static str,
    pub cracked_modulus: &'static str,
    pub allowed_crack_width: &'static str,
}

/// The clause of a code that each check rests on.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Clauses {
    pub bending: Basis,
    pub shear: Basis,
    pub curtailment: Basis,
    pub redistribution: Basis,
    pub torsion: Basis,
    pub cracking: Basis,
    pub crack_width: Basis,
    pub creep: Basis,
    pub curvature: Basis,
    pub deflection: Basis,
    /// The numbers of the clauses that no open implementation or worked example confirms.
    pub from_memory: &'static [&'static str],
}
