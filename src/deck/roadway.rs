//! The lanes of a carriageway, and their vehicles, in the places that are worst for an effect.

use std::ops::Range;

use super::convoy::{AxleOrdinates, ConvoyRun, Stand, WheelTracks};
use super::grillage::Grillage;
use super::lanes::{Fleet, LanePlace, LanePlacing, LaneRules};
use super::load::{Concentration, DeckLoad};
use super::packing::{PackedLane, Packing};
use super::surface::{Surface, adverse_areas, areas};
use crate::basics::{Bounds, Extent, Side};
use crate::beam::influence::Axle;

/// Between the centres that are tried for a lane, in m. No band of pressure is wider.
const STEP: f64 = 0.1;
/// In m.
const ROUNDING: f64 = 1e-6;

/// One fleet on the carriageway of one grillage.
#[derive(Debug, Clone)]
pub(crate) struct Roadway {
    rules: LaneRules,
    fleet: Fleet,
    runs: Vec<ConvoyRun>,
    /// The centres that are tried for a vehicle.
    centres: Vec<f64>,
    tracks: Vec<WheelTracks>,
    /// Those for a lane.
    lane_centres: Vec<LaneCentre>,
    packing: Packing,
    /// Narrow strips along the carriageway; none if no pressure acts.
    bands: Vec<Extent>,
}

/// The y of a lane, and the centres that its vehicle may then have.
#[derive(Debug, Clone)]
struct LaneCentre {
    y: f64,
    of_vehicle: Range<usize>,
}

/// What the loads of lane 1 give on one centre, as magnitudes towards one sign.
#[derive(Clone, Copy, Default)]
struct CentreEffects {
    stand: Stand,
    of_lane: f64,
    /// Of the pressure on the rest of the carriageway, which the lane displaces.
    displaced: f64,
}

/// The centres of a `width` on the carriageway, in steps from both kerbs.
fn centres(rules: &LaneRules, width: f64) -> Vec<f64> {
    let Extent { from, to } = rules.carriageway;
    let play = (to - from - width).max(0.0);
    let steps =
        |step: f64| (0..=((play + ROUNDING) / step) as usize).map(move |count| count as f64 * step);
    let offsets = steps(STEP).chain(steps(rules.width));
    offsets.flat_map(|offset| [from + width / 2.0 + offset, to - width / 2.0 - offset]).collect()
}

fn in_order(mut places: Vec<f64>) -> Vec<f64> {
    places.sort_by(f64::total_cmp);
    places.dedup_by(|next, kept| *next - *kept < ROUNDING / 10.0);
    places
}

impl Roadway {
    pub(crate) fn new(grillage: &Grillage, rules: &LaneRules, fleet: Fleet) -> Self {
        let of_lanes = in_order(centres(rules, rules.width));
        let centres = in_order([centres(rules, rules.loaded_width), of_lanes.clone()].concat());
        let play = (rules.width - rules.loaded_width) / 2.0 + ROUNDING;
        let before = |y: f64| centres.partition_point(|&centre| centre < y);
        let lane_centres = of_lanes
            .iter()
            .map(|&y| LaneCentre { y, of_vehicle: before(y - play)..before(y + play) })
            .collect();

        let half = rules.loaded_width / 2.0;
        let edges = centres.iter().flat_map(|centre| [centre - half, centre + half]);
        let steps = (1..(rules.carriageway.length() / STEP).ceil() as usize)
            .map(|step| rules.carriageway.from + step as f64 * STEP);
        let has_pressure = fleet.remaining > 0.0 || fleet.lane > 0.0 && !rules.is_on_tracks;
        let bands =
            has_pressure.then(|| grillage.plan.bands(rules.carriageway, edges.chain(steps)));
        Self {
            rules: rules.clone(),
            runs: fleet.convoys.iter().map(|convoy| ConvoyRun::new(grillage, convoy)).collect(),
            fleet,
            tracks: centres.iter().map(|&y| WheelTracks::new(grillage, y, rules.track)).collect(),
            packing: Packing::new(&rules.lanes, &of_lanes, rules.width),
            lane_centres,
            centres,
            bands: bands.unwrap_or_default(),
        }
    }

    /// The bands under the load of a lane whose vehicle has some centre.
    fn bands_under(&self, centre: f64) -> Range<usize> {
        let before = |y: f64| self.bands.partition_point(|band| band.middle() < y);
        before(centre - self.rules.loaded_width / 2.0)
            ..before(centre + self.rules.loaded_width / 2.0)
    }

    /// The placings for the least effect and for the greatest.
    pub(crate) fn worst(&self, surface: &Surface) -> Bounds<LanePlacing> {
        let grillage = surface.grillage;
        let Self { rules, fleet, .. } = self;
        // The adverse volume under the surface, from the first kerb to the end of each band.
        let mut volumes = vec![Bounds::new(0.0, 0.0)];
        let mut track = Vec::new();
        let mut areas_along = |y: f64| {
            surface.along(&grillage.plan.shares(y), Concentration::Spread, &mut track);
            adverse_areas(grillage, y, &track)
        };
        for (index, band) in self.bands.iter().enumerate() {
            let added = areas_along(band.middle()).map(|area| area * band.length());
            let Bounds { least, greatest } = volumes[index];
            volumes.push(Bounds::new(least + added.least, greatest + added.greatest));
        }

        let mut ordinates = AxleOrdinates::default();
        let mut effects = Bounds::new(Vec::new(), Vec::new());
        for (&centre, tracks) in self.centres.iter().zip(&self.tracks) {
            ordinates.fill(surface, tracks);
            let mut stands = Bounds::default();
            for (index, run) in self.runs.iter().enumerate() {
                run.run(index, &ordinates, fleet.drops_relief, &mut stands);
            }
            let on_tracks = rules.is_on_tracks.then(|| self.wheels(centre).map(&mut areas_along));
            let under = self.bands_under(centre);
            let towards = |stand: Stand, pick: fn(Bounds) -> f64| {
                let volume = pick(volumes[under.end]) - pick(volumes[under.start]);
                let area = on_tracks
                    .map_or(volume / rules.loaded_width, |[a, b]| (pick(a) + pick(b)) / 2.0);
                CentreEffects {
                    stand,
                    of_lane: fleet.lane * area,
                    displaced: fleet.remaining * volume,
                }
            };
            effects.least.push(towards(stands.least, |bounds| bounds.least));
            effects.greatest.push(towards(stands.greatest, |bounds| bounds.greatest));
        }
        let of_rest = volumes[self.bands.len()].map(|volume| fleet.remaining * volume);
        Bounds {
            least: self.pack(surface, &effects.least, of_rest.least, -1.0),
            greatest: self.pack(surface, &effects.greatest, of_rest.greatest, 1.0),
        }
    }

    fn wheels(&self, centre: f64) -> [f64; 2] {
        [centre - self.rules.track / 2.0, centre + self.rules.track / 2.0]
    }

    /// `of_rest` is the effect of the remaining pressure on the whole carriageway.
    fn pack(
        &self,
        surface: &Surface,
        effects: &[CentreEffects],
        of_rest: f64,
        sign: f64,
    ) -> LanePlacing {
        let Self { rules, fleet, .. } = self;
        let gain = |lane: usize, centre: usize| {
            let CentreEffects { stand, of_lane, displaced } = effects[centre];
            rules.lanes[lane].axles * stand.effect + rules.lanes[lane].lane * of_lane - displaced
        };
        let best_centre = |PackedLane { lane, centre }: PackedLane| {
            let within = self.lane_centres[centre].of_vehicle.clone();
            within.min_by(|&a, &b| gain(lane, b).total_cmp(&gain(lane, a))).unwrap_or_default()
        };
        let presence = |count: usize| match count {
            0 => 1.0,
            _ => rules.presence[count.min(rules.presence.len()) - 1],
        };
        let packed = self.packing.best(
            |packed| gain(packed.lane, best_centre(packed)),
            |count, sum| presence(count) * (sum + of_rest),
        );

        let presence = presence(packed.lanes.len());
        let place = |&packed: &PackedLane| {
            let index = best_centre(packed);
            let stand = effects[index].stand;
            let factors = rules.lanes[packed.lane];
            let centre = self.centres[index];
            let run = self.runs.get(stand.convoy).filter(|_| stand.effect * factors.axles > 0.0);
            let mut axles: Vec<Axle> = run.into_iter().flat_map(|run| run.axles(stand)).collect();
            if fleet.drops_relief {
                let mut ordinates = AxleOrdinates::default();
                ordinates.fill(surface, &self.tracks[index]);
                axles.retain(|axle| sign * ordinates.at(surface.grillage, axle.offset) > 0.0);
            }
            for axle in &mut axles {
                axle.offset -= surface.grillage.plan.abscissa(0.0, centre);
                axle.force *= presence * factors.axles;
            }
            let middle = self.lane_centres[packed.centre].y;
            LanePlace {
                number: packed.lane,
                across: Extent::new(middle - rules.width / 2.0, middle + rules.width / 2.0),
                centre,
                track: rules.track,
                heading: run.map_or(Side::Right, |run| run.convoy.heading),
                axles,
                lane: presence * factors.lane * fleet.lane,
            }
        };
        let lanes = packed.lanes.iter().map(place).collect();
        LanePlacing {
            effect: sign * packed.sum,
            lanes,
            sign,
            remaining: presence * fleet.remaining,
        }
    }

    /// The lane loads and the remaining pressure of a placing, wherever its `surface` is adverse.
    pub(crate) fn spread_loads(&self, surface: &Surface, placing: &LanePlacing) -> Vec<DeckLoad> {
        let grillage = surface.grillage;
        let mut loads = Vec::new();
        let mut track = Vec::new();
        let mut load = |y: f64, intensity: f64| {
            if intensity == 0.0 {
                return;
            }
            surface.along(&grillage.plan.shares(y), Concentration::Spread, &mut track);
            let start = grillage.plan.abscissa(0.0, y);
            let parts: Vec<_> = areas(grillage, y, &track).collect();
            for adverse in parts.split(|part| placing.sign * part.area <= 0.0) {
                if let Some((first, last)) = adverse.first().zip(adverse.last()) {
                    let over = Extent::new(first.over.from - start, last.over.to - start);
                    loads.push(DeckLoad::Line { over, y, intensity });
                }
            }
        };
        let mut pressures = vec![placing.remaining; self.bands.len()];
        for place in &placing.lanes {
            let mut pressure = place.lane / self.rules.loaded_width;
            if self.rules.is_on_tracks {
                self.wheels(place.centre).into_iter().for_each(|y| load(y, place.lane / 2.0));
                pressure = 0.0;
            }
            pressures[self.bands_under(place.centre)].fill(pressure);
        }
        for (band, pressure) in self.bands.iter().zip(pressures) {
            load(band.middle(), pressure * band.length());
        }
        loads
    }
}
