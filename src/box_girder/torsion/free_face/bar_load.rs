//! A bar's force, spread over a patch of the wall that holds it, as loads on the joints.

use crate::basics::Extent;
use crate::box_girder::frame::{Frame, Placed};
use crate::box_girder::strip::Vector;
use crate::box_girder::torsion::Dowel;
use crate::section::{Point, distance_to_edge};

/// Distances smaller than this, in m, are rounding.
const ROUNDING: f64 = 1e-9;

/// The width over which a bar bears on its wall. A point would have no finite flexibility.
pub(super) fn patch_width(dowel: &Dowel, thickness: f64) -> f64 {
    (2.0 * dowel.diameter).max(thickness / 2.0)
}

/// The loads on the joints' unknowns from a unit force on the bar along y, and from one along z.
/// By virtual work they are also the weights that give the mean displacement of its patch.
pub(super) fn unit_loads(frame: &Frame, dowel: &Dowel) -> [Vec<f64>; 2] {
    // Distances are measured along the nearest strip, from its first joint.
    let wall = nearest_strip(frame, dowel);
    let [along_wall, _] = on_axes(frame, wall, dowel.position);
    let centre = along_wall.clamp(0.0, wall.width);
    let reach = patch_width(dowel, wall.thickness) / 2.0;
    let patch = Extent::new(centre - reach, centre + reach);

    let mut loads = [vec![0.0; frame.size()], vec![0.0; frame.size()]];
    let mut loaded_width = 0.0;
    for plate in &frame.plates {
        let [[start, start_offset], [end, end_offset]] =
            plate.joints.map(|joint| on_axes(frame, wall, frame.joints[joint]));
        let loaded = Extent::new(start.min(end), start.max(end)).overlap(patch);
        let is_in_wall = start_offset.abs() + end_offset.abs() <= ROUNDING;
        if loaded.to <= loaded.from || !is_in_wall {
            continue;
        }
        loaded_width += loaded.length();
        let [_, bar_offset] = on_axes(frame, plate, dowel.position);
        // Two Gauss points are exact for the cubic.
        for direction in [-1.0, 1.0] {
            let gauss_point = loaded.middle() + direction * loaded.length() / 12_f64.sqrt();
            let share = (gauss_point - start) / (end - start);
            for (load, unit_force) in loads.iter_mut().zip([[1.0, 0.0], [0.0, 1.0]]) {
                let force = plate.resolve(unit_force).map(|part| part * loaded.length() / 2.0);
                plate.scatter(edge_loads(plate.width, share, bar_offset, force), load);
            }
        }
    }
    for value in loads.iter_mut().flatten() {
        *value /= loaded_width;
    }
    loads
}

/// A bar outside a corner is as near to the web as to the flange, and goes to the flange.
fn nearest_strip<'a>(frame: &'a Frame, dowel: &Dowel) -> &'a Placed {
    let distance = |plate: &Placed| {
        let [_, steepness] = plate.direction;
        let ends = plate.joints.map(|joint| frame.joints[joint]);
        distance_to_edge(dowel.position, ends) + ROUNDING * steepness.abs()
    };
    let nearest = frame.plates.iter().min_by(|a, b| distance(a).total_cmp(&distance(b)));
    nearest.expect("a box has plates")
}

/// A point's distances from a strip's first joint: along the strip, and normal to it.
fn on_axes(frame: &Frame, plate: &Placed, [y, z]: Point) -> [f64; 2] {
    let [origin_y, origin_z] = frame.joints[plate.joints[0]];
    plate.resolve([y - origin_y, z - origin_z])
}

/// The loads on the edges of a strip of width b, from a force at the share ξ of that width and at
/// an offset from the mid-plane. Across the strip V is linear and W is Hermite's cubic. The bar is
/// fixed to the wall's normal, so its offset turns the force along the strip into a moment.
fn edge_loads(b: f64, xi: f64, offset: f64, [along, normal]: [f64; 2]) -> Vector {
    let cubics = [
        1.0 - xi * xi * (3.0 - 2.0 * xi),
        b * xi * (1.0 - xi).powi(2),
        xi * xi * (3.0 - 2.0 * xi),
        b * xi * xi * (xi - 1.0),
    ];
    let slopes = [
        6.0 * xi * (xi - 1.0) / b,
        (1.0 - xi) * (1.0 - 3.0 * xi),
        6.0 * xi * (1.0 - xi) / b,
        xi * (3.0 * xi - 2.0),
    ];
    let [wi, theta_i, wj, theta_j] =
        std::array::from_fn(|index| normal * cubics[index] - along * offset * slopes[index]);
    [0.0, along * (1.0 - xi), wi, theta_i, 0.0, along * xi, wj, theta_j]
}
