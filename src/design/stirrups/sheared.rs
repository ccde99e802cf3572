//! The check of shear on a member whose stirrups are still to be found. Sizes are in m.

use crate::analysis::beam::strength_envelope::ForcePoint;
use crate::basics::{Extent, Side};
use crate::codes::{LoadedWeb, ShearUse, StirrupLimits, Stirrups, Web, WebZone, Working};
use crate::design::forces::DesignForces;
use crate::model::BeamModel;
use crate::model::described::Description;
use crate::section::{Bending, ByFace};

/// A member as the check of shear sees it, before it has a model of its own.
pub(in crate::design) struct ShearedMember<'a> {
    beam: &'a BeamModel,
    pub(super) member: &'a Description,
    pub(super) forces: &'a DesignForces,
    /// One for each half of a bay.
    webs: Vec<WebZone>,
}

impl<'a> ShearedMember<'a> {
    /// `web` gives that of the set at a face of a bay or a bearing.
    pub(in crate::design) fn new(
        beam: &'a BeamModel,
        member: &'a Description,
        forces: &'a DesignForces,
        web: impl Fn(Bending, usize) -> Web,
    ) -> Self {
        let bearings = &member.bearings;
        let mut webs = Vec::new();
        for bay in 0..bearings.bay_count() {
            let Extent { from, to } = bearings.with_overhangs(bay);
            let middle = bearings.bay(bay).middle();
            for (side, over) in
                [(Side::Left, Extent::new(from, middle)), (Side::Right, Extent::new(middle, to))]
            {
                let faces = ByFace {
                    bottom: web(Bending::Sagging, bay),
                    top: web(Bending::Hogging, bearings.of_bay(bay)[side]),
                };
                webs.extend((over.length() > 0.0).then_some(WebZone {
                    over,
                    faces: Some(faces),
                    tendons: None,
                }));
            }
        }
        Self { beam, member, forces, webs }
    }

    /// That of the shallower face.
    pub(super) fn web_at(&self, point: &ForcePoint) -> Web {
        let zone = self.webs[1..].partition_point(|zone| point.at.is_past(zone.over.from));
        let ByFace { bottom, top } = self.webs[zone].faces.expect("every zone has both faces");
        if top.depth < bottom.depth { top } else { bottom }
    }

    pub(super) fn limits(&self, point: &ForcePoint) -> StirrupLimits {
        let steel = &self.member.options.stirrup_steel.values;
        self.member.section.rules().stirrup_limits(
            &self.web_at(point),
            steel,
            point.shear,
            &mut Working::skipped(),
        )
    }

    /// The check at a point, if the whole beam had stirrups of an Asw at a spacing; with none for Asw = 0.
    pub(super) fn shear(&self, point: &ForcePoint, area: f64, spacing: f64) -> Option<ShearUse> {
        let beam = self.beam;
        let steel = self.member.options.stirrup_steel.values;
        let stirrups = [Stirrups { over: beam.layout.extent(), legs: 2, area, spacing, steel }];
        let loaded = &self.forces.solutions[point.shear_solution];
        let loads = &loaded.arrangement.loads;
        let web = LoadedWeb {
            layout: &beam.layout,
            webs: &self.webs,
            has_tendons: false,
            stirrups: if area > 0.0 { &stirrups } else { &[] },
            support_widths: &beam.support_widths,
            solution: &loaded.solution,
            loads,
            variable_loads: &loads[loaded.arrangement.fixed_count..],
        };
        self.member.section.rules().shear(&web, point.at, &mut Working::skipped())
    }
}
