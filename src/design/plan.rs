//! One choice of a rung for each place whose entry is empty.

use super::ladder::{self, Rung};
use super::required::{Required, RequiredSet};
use crate::basics::{Extent, Side};
use crate::model::described::Description;
use crate::section::{Bending, ByFace};

/// The bottom of a bay or the top of a bearing, by its index.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) struct SetPlace {
    pub face: Bending,
    pub index: usize,
}

/// The choice at one place. Lengths are in m.
#[derive(Debug, Clone, Copy)]
pub(super) struct OpenSet {
    /// `None` at a bearing that needs no bars.
    pub rung: Option<Rung>,
    /// Beyond what curtailment asks for.
    pub extra_length: f64,
    /// The farthest from its bearings that a short bottom group may stop.
    pub farthest_stop: f64,
    /// Thicker bars cannot be anchored here.
    pub thickest: f64,
}

/// Stirrups that must give more than an Asw/s along a length.
#[derive(Debug, Clone, Copy)]
pub(super) struct DenserStirrups {
    pub over: Extent,
    pub amount: f64,
}

#[derive(Debug, Clone)]
pub(super) struct BarPlan {
    /// `None` where the entry is kept.
    pub sets: ByFace<Vec<Option<OpenSet>>>,
    /// `None` in a slab, and if the entry is kept.
    pub hangers: Option<Rung>,
    /// The member's largest, which the ladders are built for.
    pub stirrup_diameter: f64,
    pub denser: Vec<DenserStirrups>,
    /// Whether mirror places move together.
    pub is_symmetric: bool,
}

impl BarPlan {
    /// Each place takes the first rung that has the required area at its own depth, or else the heaviest.
    pub(super) fn first(
        member: &Description,
        required: &Required,
        stirrup_diameter: f64,
        is_symmetric: bool,
    ) -> Self {
        let section = &member.section;
        let needed = |face: Bending, index: usize| {
            let sets = &required.sets[face];
            let image = sets[if is_symmetric { sets.len() - 1 - index } else { index }];
            if image.moment > sets[index].moment { image } else { sets[index] }
        };
        let of_face = |face: Bending| {
            let rungs = ladder::of_face(member, face, stirrup_diameter);
            let open = |index: usize| {
                let moment = needed(face, index).moment;
                let in_compression = match face {
                    Bending::Sagging => {
                        let bearings = member.bearings.of_bay(index);
                        Side::BOTH
                            .map(|side| needed(Bending::Hogging, bearings[side]).compression_area)
                            .into_iter()
                            .fold(0.0, f64::max)
                    }
                    Bending::Hogging => 0.0,
                };
                let serves = |rung: &Rung| {
                    rung.area >= RequiredSet::new(section, face, index, moment, rung.depth).area
                        && rung.long_area() >= in_compression
                };
                let rung = (moment > 0.0 || face == Bending::Sagging)
                    .then(|| first_or_heaviest(&rungs, serves));
                OpenSet {
                    rung,
                    extra_length: 0.0,
                    farthest_stop: f64::INFINITY,
                    thickest: f64::INFINITY,
                }
            };
            let entries = member.entries.sets[face].iter().enumerate();
            entries.map(|(index, entry)| entry.is_none().then(|| open(index))).collect()
        };
        let in_compression =
            required.sets.bottom.iter().map(|set| set.compression_area).fold(0.0, f64::max);
        let hangers = (!section.is_slab() && member.entries.hanger_set().is_none()).then(|| {
            first_or_heaviest(&ladder::of_hangers(member, stirrup_diameter), |rung| {
                rung.area >= in_compression
            })
        });
        Self {
            sets: ByFace::from_fn(of_face),
            hangers,
            stirrup_diameter,
            denser: Vec::new(),
            is_symmetric,
        }
    }

    pub(super) fn open(&self, place: SetPlace) -> Option<OpenSet> {
        self.sets[place.face][place.index]
    }

    /// The place that moves with another; that place itself, unless the member is symmetric.
    pub(super) fn image(&self, place: SetPlace) -> SetPlace {
        let last = self.sets[place.face].len() - 1;
        SetPlace {
            index: if self.is_symmetric { last - place.index } else { place.index },
            ..place
        }
    }

    /// Puts a choice at a place that is open, and at its image.
    pub(super) fn put(&mut self, place: SetPlace, set: OpenSet) {
        for SetPlace { face, index } in [place, self.image(place)] {
            self.sets[face][index] = Some(set);
        }
    }

    /// The rungs that a place may take.
    pub(super) fn ladder(&self, member: &Description, place: SetPlace) -> Vec<Rung> {
        let thickest = self.open(place).map_or(0.0, |set| set.thickest);
        let mut rungs = ladder::of_face(member, place.face, self.stirrup_diameter);
        rungs.retain(|rung| rung.diameter <= thickest);
        rungs
    }

    /// Thicker stirrups leave less room, so each set takes the rung that now has at least its area.
    pub(super) fn fit_around(&mut self, member: &Description, stirrup_diameter: f64) {
        self.stirrup_diameter = stirrup_diameter;
        let refit = |old: Rung, rungs: &[Rung]| {
            let same = rungs
                .iter()
                .find(|rung| rung.diameter == old.diameter && rung.layout == old.layout);
            let lighter_diameters =
                rungs.iter().any(|rung| rung.diameter <= old.diameter && rung.area >= old.area);
            let serves = |rung: &Rung| {
                rung.area >= old.area && (rung.diameter <= old.diameter || !lighter_diameters)
            };
            same.copied().unwrap_or_else(|| first_or_heaviest(rungs, serves))
        };
        for face in Bending::BOTH {
            let rungs = ladder::of_face(member, face, stirrup_diameter);
            for set in self.sets[face].iter_mut().flatten() {
                set.rung = set.rung.map(|rung| refit(rung, &rungs));
            }
        }
        self.hangers =
            self.hangers.map(|rung| refit(rung, &ladder::of_hangers(member, stirrup_diameter)));
    }
}

/// A ladder has at least one rung.
fn first_or_heaviest(rungs: &[Rung], serves: impl Fn(&Rung) -> bool) -> Rung {
    let heaviest = || {
        rungs
            .iter()
            .copied()
            .fold(rungs[0], |kept, next| if next.area > kept.area { next } else { kept })
    };
    rungs.iter().copied().find(serves).unwrap_or_else(heaviest)
}
