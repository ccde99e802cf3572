//! The placings of a combination's loads, each of which is solved as a case of its own.

use super::adverse_spans;
use super::member::Member;
use crate::basics::{Extent, Side};
use crate::beam::{Beam, BeamError, Load, Loaded};
use crate::codes::patterns;
use crate::deck::LanePlace;
use crate::model::{CaseLoad, Combination};

/// What tells an arrangement from the others of its combination.
#[derive(Debug, Clone, PartialEq)]
pub(crate) enum Placement {
    /// There are no others.
    Only,
    /// The patterned cases are on these spans, counted from 0.
    Spans(Vec<usize>),
    NoTraffic,
    LaneAlone,
    Vehicle(VehiclePlace),
    /// On a deck.
    Lanes(Vec<LanePlace>),
}

/// Where a vehicle stands, and which of its axles act.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct VehiclePlace {
    /// From the left end of the beam, in m. In a pair it is that of the leading vehicle.
    pub front_axle: f64,
    pub heading: Side,
    pub pair: Option<VehiclePair>,
    /// The axles that would relieve and do not act, counted from 0 at the front.
    pub left_out: Vec<usize>,
}

/// Two vehicles, one behind the other.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct VehiclePair {
    /// Between their nearest axles, in m.
    pub clear: f64,
    /// The standard's factor for the two together.
    pub factor: f64,
}

/// One placing of a combination's factored loads.
#[derive(Debug, Clone)]
pub(crate) struct Arrangement {
    pub placement: Placement,
    pub loads: Vec<Load>,
    /// What acts briefly on top of those, in the long-term state.
    pub short_term: Vec<Load>,
    /// How many of `loads`, from the first, are neither patterned nor traffic.
    pub fixed_count: usize,
    /// Where it may govern, and so is solved closely and checked. That is everywhere, but for a
    /// place of traffic on a long beam.
    pub focus: Extent,
}

impl Arrangement {
    /// A beam under these loads, without the short-term ones.
    pub(crate) fn on<'a>(&self, beam: &'a Beam) -> Result<Loaded<'a>, BeamError> {
        Ok(Loaded::new(beam, &self.loads)?.focused_on(self.focus))
    }

    /// The loads with the short-term ones on top.
    pub(crate) fn all_loads(&self) -> Vec<Load> {
        [self.loads.as_slice(), &self.short_term].concat()
    }
}

/// One arrangement for each pattern, without any traffic. There is at least one.
pub(super) fn by_spans(
    member: Member,
    combination: &Combination,
) -> Result<Vec<Arrangement>, BeamError> {
    let beam = member.model;
    let layout = &beam.layout;
    let (patterned, fixed): (Vec<&CaseLoad>, Vec<&CaseLoad>) =
        beam.loads.iter().partition(|entry| combination.is_patterned(&entry.case));
    let fixed = factored(combination, fixed.iter().map(|entry| (entry.case.as_str(), entry.load)));
    if patterned.is_empty() {
        let placement =
            if combination.moving.is_some() { Placement::NoTraffic } else { Placement::Only };
        return Ok(vec![Arrangement { placement, ..fixed }]);
    }
    let in_span = |span: usize| {
        let parts = patterned
            .iter()
            .filter_map(|entry| Some((entry.case.as_str(), entry.load.within_span(layout, span)?)));
        factored(combination, parts)
    };
    let by_span: Vec<Arrangement> = (0..layout.span_count()).map(in_span).collect();
    let arrange = |spans: Vec<usize>| {
        let mut arrangement = fixed.clone();
        for &span in &spans {
            arrangement.loads.extend(&by_span[span].loads);
            arrangement.short_term.extend(&by_span[span].short_term);
        }
        Arrangement { placement: Placement::Spans(spans), ..arrangement }
    };
    let spans = combination.patterned_spans(&beam.loads, layout);
    let mut sets = patterns::sets(&spans);
    if spans.len() > patterns::MOST_SPANS_FOR_ALL {
        let loads: Vec<Vec<Load>> = spans.iter().map(|&span| by_span[span].all_loads()).collect();
        sets.extend(adverse_spans::sets(member, &spans, &loads, &sets)?);
    }
    Ok(sets.into_iter().map(arrange).collect())
}

/// Some loads, each after the name of its case, with the combination's factors.
fn factored<'a>(
    combination: &Combination,
    loads: impl Iterator<Item = (&'a str, Load)>,
) -> Arrangement {
    let mut arrangement = Arrangement {
        placement: Placement::Only,
        loads: Vec::new(),
        short_term: Vec::new(),
        fixed_count: 0,
        focus: Extent::EVERYWHERE,
    };
    for (case, load) in loads {
        arrangement.loads.extend(combination.factor(case).map(|factor| load.scaled(factor)));
        arrangement
            .short_term
            .extend(combination.short_term_factor(case).map(|factor| load.scaled(factor)));
    }
    Arrangement { fixed_count: arrangement.loads.len(), ..arrangement }
}
