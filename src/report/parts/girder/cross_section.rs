//! The figure of a girder's cross-section: how it deforms, its stresses and its transverse moments.

use super::names::joint_name;
use crate::basics::trim;
use crate::box_girder::girder::{GirderStation, POINTS, PlatePoint};
use crate::model::GirderModel;
use crate::report::numbers::shown;
use crate::report::parts::section::{millimetres, to_scale};
use crate::report::plot::{Colour, Figure, Panel, Stroke, round_factor};
use crate::report::wording::{Wording, say};
use crate::section::{Point, bounds};

/// A curve across a plate is drawn in this many straight steps.
const STEPS: u32 = 16;
/// The deflections of this many joints are written out at most.
const MOST_LABELLED: usize = 16;

type PlatePoints = [PlatePoint; POINTS];

/// A quantity that is drawn square to the plates.
#[derive(Clone, Copy, PartialEq)]
enum PlateDiagram {
    /// Drawn with tension outwards from the middle of the section, beside that of beam theory.
    Stress,
    /// Drawn on the tension side, and so labelled without its sign.
    TransverseMoment,
}

impl PlateDiagram {
    fn caption(self) -> Wording {
        match self {
            Self::Stress => say!(
                "longitudinal stress, MPa, tension outwards",
                "продольные напряжения, МПа, растяжение наружу"
            ),
            Self::TransverseMoment => say!(
                "transverse moment, kN m/m, on the tension side",
                "поперечный момент, кН·м/м, со стороны растянутых волокон"
            ),
        }
    }

    /// In the unit of the caption.
    fn value(self, point: &PlatePoint) -> f64 {
        match self {
            Self::Stress => point.stress / 1e6,
            Self::TransverseMoment => point.transverse_moment / 1e3,
        }
    }

    fn label(self, value: f64) -> Wording {
        match self {
            Self::Stress => shown(value),
            Self::TransverseMoment => shown(value.abs()),
        }
    }
}

pub(super) fn figure(model: &GirderModel, station: &GirderStation) -> Figure {
    let view = StationView::new(model, station);
    let mut panels = Vec::new();
    for panel in [
        view.deformed(),
        view.diagram(PlateDiagram::Stress),
        view.diagram(PlateDiagram::TransverseMoment),
    ] {
        let height = panel.natural_height().min(640.0);
        panels.push(panel.with_height(height));
    }
    Figure {
        title: say!(
            "Girder at x = {x} m",
            "Пролётное строение, сечение при x = {x} м",
            x = trim(station.x)
        ),
        subtitle: Wording::default(),
        panels,
    }
}

/// A value that is written beside a diagram.
struct LabelledValue {
    /// Its point of the section, in m.
    position: Point,
    /// Where it is drawn, in mm.
    spot: Point,
    value: f64,
}

impl LabelledValue {
    /// Whether it is drawn within a gap of another, or is the same value in the next plate at a joint.
    fn repeats(&self, other: &Self, gap: f64, peak: f64) -> bool {
        let distance = |a: Point, b: Point| (a[0] - b[0]).hypot(a[1] - b[1]);
        let is_at_same_joint = distance(self.position, other.position) < 1e-9;
        distance(self.spot, other.spot) <= gap
            || is_at_same_joint && (self.value.abs() - other.value.abs()).abs() < 0.01 * peak
    }
}

/// What the panels of one station share.
struct StationView<'a> {
    model: &'a GirderModel,
    station: &'a GirderStation,
    /// The lower left corner of the box round the section.
    low: Point,
    /// The upper right corner of that box.
    high: Point,
    /// How far from its plate a panel's largest value is drawn, in m.
    reach: f64,
}

impl<'a> StationView<'a> {
    fn new(model: &'a GirderModel, station: &'a GirderStation) -> Self {
        let [low, high] = bounds(&model.girder.joints);
        let width = high[0] - low[0];
        let height = high[1] - low[1];
        let reach = (0.35 * width.min(height)).max(0.06 * width.max(height));
        Self { model, station, low, high, reach }
    }

    /// The largest magnitude of a quantity, kept above zero so that it can be divided by.
    fn largest(&self, quantity: impl Fn(&PlatePoint) -> f64) -> f64 {
        self.station.points().map(|point| quantity(point).abs()).fold(1e-9, f64::max)
    }

    /// A panel with the undeformed plates.
    fn outline(&self, caption: Wording) -> Panel {
        let mut panel = to_scale();
        for plate in &self.station.plates {
            panel.line(
                shifted(plate, |_| [0.0; 2]),
                Stroke::thin(Colour::INK),
                say!("plates", "пластины"),
            );
        }
        panel.legend(caption, Stroke::solid(Colour::BLUE));
        panel
    }

    fn deformed(&self) -> Panel {
        let largest = self.largest(|point| point.displacement[0].hypot(point.displacement[1]));
        let scale = round_factor(self.reach / largest);
        let mut panel = self.outline(say!(
            "displacements, {scale} times their size; deflections in mm",
            "перемещения в масштабе {scale}:1; прогибы в мм",
            scale
        ));
        for plate in &self.station.plates {
            let line = shifted(plate, |point| point.displacement.map(|value| scale * value));
            panel.line(line, Stroke::solid(Colour::BLUE), Wording::default());
        }
        for (index, joint) in self.station.joints.iter().enumerate().take(MOST_LABELLED) {
            let [y, z] = self.model.girder.joints[index];
            let moved = [y + scale * joint.lateral, z + scale * joint.vertical];
            let name = joint_name(self.model, index);
            let label = say!(alike "{name}: {deflection}", name, deflection = shown(joint.deflection() * 1e3));
            panel.note(millimetres(moved), label, Colour::BLUE);
        }
        panel
    }

    fn diagram(&self, diagram: PlateDiagram) -> Panel {
        let mut panel = self.outline(diagram.caption());
        let peak = self.largest(|point| diagram.value(point));
        // A fifth of the reach, in mm.
        let label_gap = 200.0 * self.reach;
        let mut candidates = Vec::new();
        for plate in &self.station.plates {
            let direction = self.positive_direction(plate, diagram);
            let offset = |value: f64| direction.map(|part| part * self.reach * value / peak);

            let mut closed = vec![millimetres(plate[0].position)];
            closed.extend(shifted(plate, |point| offset(diagram.value(point))));
            closed.push(millimetres(plate[POINTS - 1].position));
            panel.fill(closed.clone(), Colour::BLUE.pale());
            panel.line(closed, Stroke::solid(Colour::BLUE), Wording::default());
            if diagram == PlateDiagram::Stress {
                let line = shifted(plate, |point| offset(point.beam_stress / 1e6));
                let name = say!("plain beam theory", "по балочной теории");
                panel.line(line, Stroke::dashed(Colour::ORANGE), name);
            }

            for point in points_to_label(plate, diagram, peak) {
                let value = diagram.value(point);
                let spot = millimetres(moved(point, offset(value)));
                candidates.push(LabelledValue { position: point.position, spot, value });
            }
        }
        // Of neighbours only one is written, and it must be the greater.
        candidates.sort_by(|a, b| b.value.abs().total_cmp(&a.value.abs()));
        let mut labelled: Vec<LabelledValue> = Vec::new();
        for label in candidates {
            if !labelled.iter().any(|other| label.repeats(other, label_gap, peak)) {
                panel.note(label.spot, diagram.label(label.value), Colour::BLUE);
                labelled.push(label);
            }
        }
        panel
    }

    /// The unit vector, square to a plate, along which a diagram's positive values are drawn.
    fn positive_direction(&self, plate: &PlatePoints, diagram: PlateDiagram) -> Point {
        let from = plate[0].position;
        let to = plate[POINTS - 1].position;
        let width = (to[0] - from[0]).hypot(to[1] - from[1]);
        let normal = [(from[1] - to[1]) / width, (to[0] - from[0]) / width];
        // Twice the way from the middle of the section to that of the plate.
        let outwards = [0, 1].map(|axis| from[axis] + to[axis] - self.low[axis] - self.high[axis]);
        let points_inwards = normal[0] * outwards[0] + normal[1] * outwards[1] < 0.0;
        if diagram == PlateDiagram::Stress && points_inwards {
            normal.map(|part| -part)
        } else {
            normal
        }
    }
}

/// The points of a plate with its greatest and its least value, where they pass 15 % of the peak.
fn points_to_label(plate: &PlatePoints, diagram: PlateDiagram, peak: f64) -> Vec<&PlatePoint> {
    let mut points = Vec::new();
    for sign in [1.0, -1.0] {
        let size = |point: &PlatePoint| sign * diagram.value(point);
        let extreme = plate.iter().max_by(|a, b| size(a).total_cmp(&size(b)));
        points.extend(extreme.filter(|point| size(point) > 0.15 * peak));
    }
    points
}

fn moved(point: &PlatePoint, offset: Point) -> Point {
    [point.position[0] + offset[0], point.position[1] + offset[1]]
}

/// A smooth curve, in mm, through a plate's points after each has moved by its `offset`.
fn shifted(plate: &PlatePoints, offset: impl Fn(&PlatePoint) -> Point) -> Vec<Point> {
    let points = plate.map(|point| moved(&point, offset(&point)));
    let ys = points.map(|[y, _]| y);
    let zs = points.map(|[_, z]| z);
    let shares = (0..=STEPS).map(|step| f64::from(step) / f64::from(STEPS));
    shares.map(|share| millimetres([interpolate(ys, share), interpolate(zs, share)])).collect()
}

/// Lagrange's quartic through a plate's five values, at a share of its width.
fn interpolate(values: [f64; POINTS], share: f64) -> f64 {
    let at = share * (POINTS - 1) as f64;
    let weight = |point: usize| {
        (0..POINTS)
            .filter(|&other| other != point)
            .map(|other| (at - other as f64) / (point as f64 - other as f64))
            .product::<f64>()
    };
    (0..POINTS).map(|point| weight(point) * values[point]).sum()
}
