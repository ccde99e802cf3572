//! Folded plates by Fourier series: box girders, and the torsion of boxes with normal cracks.
//!
//! Units are m, N and Pa. x runs along the member; the section lies in (y, z) with z up, and
//! rotations turn y towards z. `docs/girder.md` and `docs/torsion.md` give the methods.

mod error;
mod frame;
pub(crate) mod girder;
mod series;
mod strip;
pub(crate) mod torsion;
mod walls;

pub use error::PlateError;
pub(crate) use frame::Plate;
pub(crate) use strip::Elastic;
pub(crate) use walls::{BoxWalls, Flange, PlateLayout};
