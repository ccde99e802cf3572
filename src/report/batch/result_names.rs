//! The results of `summary.json` that become columns of `results.csv`, each list in its columns' order.

pub(super) const COMBINATION_RESULTS: &[&str] = &[
    "status",
    "max_deflection_mm",
    "min_deflection_mm",
    "max_moment_knm",
    "min_moment_knm",
    "max_shear_kn",
    "min_shear_kn",
    "reactions_kn",
    "limit_factor",
    "total_deflection_mm",
    "crack_width_mm",
    "limit_x_m",
    "limit_governs",
    "deflection_factor",
];
pub(super) const TWIST_RESULTS: &[&str] =
    &["max_torque_knm", "max_twist_rad", "max_stiffness_ratio", "utilisation"];
pub(super) const TRAFFIC_RESULTS: &[&str] = &[
    "max_moment_knm",
    "min_moment_knm",
    "max_shear_kn",
    "min_shear_kn",
    "max_deflection_mm",
    "max_reactions_kn",
];
pub(super) const PRESTRESS_RESULTS: &[&str] = &[
    "camber_mm",
    "max_secondary_moment_knm",
    "min_secondary_moment_knm",
    "max_ultimate_moment_knm",
];
pub(super) const TRANSFER_RESULTS: &[&str] =
    &["min_transfer_stress_mpa", "max_transfer_stress_mpa"];
pub(super) const HISTORY_RESULTS: &[&str] = &[
    "friction_loss_mpa",
    "draw_in_loss_mpa",
    "bed_loss_mpa",
    "elastic_loss_mpa",
    "time_loss_mpa",
    "transfer_force_kn",
    "final_force_kn",
    "transfer_deflection_mm",
    "loading_deflection_mm",
    "final_deflection_mm",
];
pub(super) const STRESS_RESULTS: &[&str] = &[
    "min_concrete_stress_mpa",
    "max_concrete_stress_mpa",
    "decompression_stress_mpa",
    "max_tendon_stress_mpa",
];
pub(super) const ACTION_RESULTS: &[&str] = &[
    "status",
    "moment_knm",
    "utilisation",
    "curvature_per_m",
    "neutral_axis_depth_mm",
    "min_concrete_stress_mpa",
    "max_bar_stress_mpa",
];
pub(super) const TORSION_RESULTS: &[&str] = &[
    "status",
    "crack_depth_mm",
    "crack_spacing_mm",
    "uncracked_stiffness_knm2",
    "cracked_stiffness_knm2",
    "stiffness_ratio",
    "twist_rad",
    "dowel_force_kn",
    "ultimate_torque_knm",
];
pub(super) const GIRDER_RESULTS: &[&str] = &[
    "max_deflection_mm",
    "max_stress_mpa",
    "min_stress_mpa",
    "max_shear_flow_kn_per_m",
    "max_transverse_moment_knm_per_m",
    "reactions_kn",
    "diaphragm_reactions_kn",
    "end_reactions_kn",
];

pub(super) const DESIGN_RESULTS: &[&str] = &[
    "status",
    "reason",
    "least_height_mm",
    "flange_width_mm",
    "sagging_moment_knm",
    "bottom_required_mm2",
    "bottom_provided_mm2",
    "hogging_moment_knm",
    "top_required_mm2",
    "top_provided_mm2",
    "stirrups_required_mm2_per_m",
    "bottom_bars",
    "top_bars",
    "hanger_bars",
    "stirrups",
    "steel_mass_kg",
    "stirrup_mass_kg",
    "steel_kg_per_m3",
    "steel_saved_kg",
    "raised_by",
    "runs",
];

pub(super) const DECK_RESULTS: &[&str] = &[
    "status",
    "limit_factor",
    "governing_member",
    "shares",
    "elastic_shares",
    "max_moment_knm",
    "min_moment_knm",
    "max_shear_kn",
    "min_shear_kn",
    "max_torque_knm",
    "max_deflection_mm",
    "max_key_shear_kn_per_m",
];
/// Each is a list, with a value for each member.
pub(super) const DECK_TRAFFIC_RESULTS: &[&str] =
    &["max_moment_knm", "moment_distribution_factor", "shear_distribution_factor"];

pub(super) const CRACKING_METHODS: &[&str] = &[
    "trilinear",
    "bilinear",
    "koskov",
    "elastic",
    "section_modulus",
    "plastic_modulus",
    "nikitin",
];
pub(super) const CRACKING_METHOD_RESULTS: &[&str] = &["sagging_knm", "hogging_knm"];
pub(super) const SERVICE_RESULTS: &[&str] = &["cracking_moment_knm", "ultimate_moment_knm"];
pub(super) const STRENGTH_RESULTS: &[&str] = &["ultimate_moment_knm"];
