//! Where a joint's unknowns stand in the vectors of the series methods.

/// The displacement along x, which is warping.
pub(super) const U: usize = 0;
/// The displacement along y or, on a plate's axes, across its width.
pub(super) const V: usize = 1;
/// The displacement along z or, on a plate's axes, normal to it.
pub(super) const W: usize = 2;
/// The rotation about x.
pub(super) const THETA: usize = 3;
pub(super) const PER_JOINT: usize = 4;
/// The unknowns of a plain box, which has four joints.
pub(super) const PER_BOX: usize = 4 * PER_JOINT;

/// The index of `U`, `V`, `W` or `THETA` of a joint.
pub(super) const fn unknown(joint: usize, component: usize) -> usize {
    PER_JOINT * joint + component
}
