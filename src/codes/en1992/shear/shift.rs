//! The shift of the moment diagram (9.2.1.3).

use super::concrete::concrete_at;
use super::truss::{FLATTEST, STEEPEST, fault, truss};
use crate::basics::Position;
use crate::codes::Unit::{Kilonewton, Megapascal, Millimetre, Ratio, SquareMillimetrePerMetre};
use crate::codes::en1992::clause;
use crate::codes::{Basis, LoadedWeb, Step, Stirrups, Working};
use crate::section::Bending;

/// al in m (9.2.1.3): z cot θ/2 with the steepest strut that the stirrups allow, or d where they do
/// not count or only the concrete carries the shear.
pub(crate) fn shift(
    beam: &LoadedWeb,
    at: Position,
    bending: Bending,
    working: &mut Working,
) -> Option<f64> {
    let web = &beam.web_towards(at, bending)?;
    let v_ed = beam.shear(at).abs();
    let basis = clause("9.2.1.3");
    working.add(|| {
        [
            Step::given("VEd", v_ed, Kilonewton, Basis::Analysis),
            Step::given("d", web.depth, Millimetre, Basis::Model),
        ]
    });
    let needs_truss = |stirrups: &&Stirrups| {
        v_ed <= truss(web, stirrups, FLATTEST).v_rd_s
            || v_ed > concrete_at(beam, at, bending, web).v_rd_c
    };
    let counted = beam.stirrups_at(at).filter(|stirrups| fault(web, stirrups).is_none());
    let Some(stirrups) = counted.filter(needs_truss) else {
        working.add(|| [Step::worked("al", "{d}", web.depth, Millimetre, basis)]);
        return Some(web.depth);
    };
    let steepest = truss(web, stirrups, STEEPEST);
    let cot_theta = (v_ed / steepest.v_rd_s).clamp(STEEPEST, FLATTEST);
    let a_l = steepest.z * cot_theta / 2.0;
    working.add(|| {
        [
            Step::given(
                "Asw/s",
                stirrups.area / stirrups.spacing,
                SquareMillimetrePerMetre,
                Basis::Model,
            ),
            Step::given("fywd", steepest.fywd, Megapascal, Basis::Model),
            Step::worked(
                "cot θ",
                "min(max({VEd}/(0.9·{d}·{fywd}·{Asw/s}), 1), 2.5)",
                cot_theta,
                Ratio,
                clause("6.2.3"),
            ),
            Step::worked("al", "0.45·{d}·{cot θ}", a_l, Millimetre, basis),
        ]
    });
    Some(a_l)
}
