//! Inner supports, by the force method on the whole length.

use std::ops::Range;

use super::Girder;
use crate::box_girder::PlateError;
use crate::box_girder::frame::Frame;
use crate::box_girder::series;
use crate::sparse::Cholesky;

/// The reactions from both halves of the harmonics, and whether the first half alone gives them
/// to 0.1 % of the largest.
pub(super) fn reactions(
    girder: &Girder,
    frame: &Frame,
    halves: &[Range<usize>; 2],
) -> Result<(Vec<f64>, bool), PlateError> {
    let (restraints, size) = (&girder.restraints, frame.size());
    let count = restraints.len();
    if count == 0 {
        return Ok((Vec::new(), true));
    }
    // Row k holds the mean displacement at restraint k under each unit reaction, then the loads.
    let [early, late] = halves.clone().map(|half| {
        series::sum(half, count * (count + 1), |harmonic, sums| {
            let wave = girder.wave(harmonic);
            let (strips, factor) = frame.harmonic(wave)?;
            let amplitudes: Vec<f64> =
                restraints.iter().map(|own| own.patch.amplitude(wave, girder.length)).collect();
            let mut sides = vec![0.0; count * size];
            for (column, restraint) in restraints.iter().enumerate() {
                sides[column * size + restraint.index()] = amplitudes[column];
            }
            sides.extend(girder.loading(frame, &strips, wave).vector);
            factor.solve(&mut sides);
            for ((row, restraint), amplitude) in
                sums.chunks_exact_mut(count + 1).zip(restraints).zip(amplitudes)
            {
                for (sum, side) in row.iter_mut().zip(sides.chunks_exact(size)) {
                    *sum += girder.length / 2.0 * amplitude * side[restraint.index()];
                }
            }
            Ok(())
        })
    });
    let solve = |sums: &[f64]| {
        let gap = |(row, own): (&[f64], &super::Restraint)| own.displacement - row[count];
        let mut reactions: Vec<f64> =
            sums.chunks_exact(count + 1).zip(restraints).map(gap).collect();
        Cholesky::dense(count, |row, column| sums[row * (count + 1) + column])?
            .solve(&mut reactions);
        Ok::<_, PlateError>(reactions)
    };
    let (early, mut total) = (early?, late?);
    series::add_scaled(&mut total, 1.0, &early);
    let (rough, reactions) = (solve(&early)?, solve(&total)?);
    let largest = reactions.iter().fold(1e-3, |largest: f64, reaction| largest.max(reaction.abs()));
    let settled =
        rough.iter().zip(&reactions).all(|(rough, fine)| (rough - fine).abs() <= 1e-3 * largest);
    Ok((reactions, settled))
}
