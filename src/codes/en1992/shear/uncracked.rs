//! The resistance of a prestressed web that bending has not cracked (6.2.2(2)). Units are m, N and Pa.

use super::web::{compression, fctd};
use crate::basics::Position;
use crate::codes::Unit::{Kilonewton, KilonewtonMetre, Megapascal, Millimetre, QuarticMillimetre};
use crate::codes::en1992::clause;
use crate::codes::{Basis, LoadedWeb, Step, UncrackedWeb, Web, WebAxis};

/// The terms of 6.4 at one axis. αl is in the prestress.
#[derive(Debug, Clone, Copy)]
pub(super) struct PrincipalTension {
    /// I/S.
    lever: f64,
    width: f64,
    /// Positive in compression.
    sigma_cp: f64,
    /// `None` at the centroid.
    bending: Option<BentAxis>,
}

/// What gives σcp away from the centroid.
#[derive(Debug, Clone, Copy)]
struct BentAxis {
    height: f64,
    sigma_cp_0: f64,
    moment: f64,
    y: f64,
    inertia: f64,
}

impl PrincipalTension {
    pub(super) fn at_centroid(web: &Web, gross: &UncrackedWeb) -> Self {
        let sigma_cp = compression(web) / gross.area;
        Self { lever: gross.lever, width: web.width, sigma_cp, bending: None }
    }

    /// The weakest of the other axes; `None` if the width does not vary.
    pub(super) fn elsewhere(
        beam: &LoadedWeb,
        at: Position,
        web: &Web,
        gross: &UncrackedWeb,
    ) -> Option<Self> {
        // The moment must be that of the section whose prestress is taken.
        let x = at.x.clamp(gross.reach.from, gross.reach.to);
        let moment = beam.solution.at(Position { x, ..at }).moment;
        let slice = beam.zone(at).over;
        let at_axis = |axis: &WebAxis| {
            let WebAxis { height, lever, width, y, .. } = *axis;
            let inertia = gross.transformed_inertia;
            let sigma_cp_0 = axis.compression_at(slice, at.x);
            let bending = Some(BentAxis { height, sigma_cp_0, moment, y, inertia });
            Self { lever, width, sigma_cp: sigma_cp_0 - moment * y / inertia, bending }
        };
        gross.other_axes.iter().map(at_axis).min_by(|a, b| a.v_rd_c(web).total_cmp(&b.v_rd_c(web)))
    }

    /// The shear that brings the principal tension to fctd (6.4).
    pub(super) fn v_rd_c(&self, web: &Web) -> f64 {
        let f_ctd = fctd(web);
        self.lever * self.width * (f_ctd * (f_ctd + self.sigma_cp)).max(0.0).sqrt()
    }

    #[rustfmt::skip]
    pub(super) fn steps(&self, web: &Web) -> Vec<Step> {
        let mut steps = vec![
            Step::given("fctm", web.tensile_strength, Megapascal, Basis::Model),
            Step::worked("fctd", "0.7·{fctm}/{γc}", fctd(web), Megapascal, clause("3.1.6")),
        ];
        let lever = Step::given("I/S", self.lever, Millimetre, Basis::Model);
        let v_rd_c = |formula| Step::worked("VRd,c", formula, self.v_rd_c(web), Kilonewton, clause("(6.4)"));
        match self.bending {
            None => steps.extend([
                lever,
                Step::given("σcp", self.sigma_cp, Megapascal, clause("6.2.2")),
                v_rd_c("{I/S}·{bw}·√(max({fctd}^2 + {σcp}·{fctd}, 0))"),
            ]),
            Some(axis) => steps.extend([
                Step::given("zw", axis.height, Millimetre, clause("6.2.2(2)")),
                Step::given("bw,z", self.width, Millimetre, Basis::Model),
                lever,
                Step::given("σcp,0", axis.sigma_cp_0, Megapascal, Basis::Analysis),
                Step::given("Mσ", axis.moment, KilonewtonMetre, Basis::Analysis),
                Step::given("y", axis.y, Millimetre, Basis::Analysis),
                Step::given("Ired", axis.inertia, QuarticMillimetre, Basis::Analysis),
                Step::worked("σcp", "{σcp,0} − {Mσ}·{y}/{Ired}", self.sigma_cp, Megapascal, Basis::Analysis),
                v_rd_c("{I/S}·{bw,z}·√(max({fctd}^2 + {σcp}·{fctd}, 0))"),
            ]),
        }
        steps
    }
}
