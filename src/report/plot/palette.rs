//! An image in 256 colours, which makes its PNG file a third of the size.
//!
//! Most of a row of a figure repeats the row above, so only the pixels that differ are kept.

use std::cmp::Reverse;
use std::collections::HashMap;
use std::io;

use super::band::{BAND_HEIGHT, Rgba};

/// So many colours are taken for being the commonest, and the rest for being the worst served.
const COMMONEST: usize = 128;
/// Pixels are compared so many at a time.
const STRIDE: usize = 16;
/// Stands before each row of a PNG image. Filters only make an image of few colours larger.
const NO_FILTER: u8 = 0;

/// Red, green, blue and alpha, from the lowest byte up.
type Pixel = u32;

/// Takes an opaque image row by row.
pub(super) struct Indexer {
    shades: Shades,
    last_row: Vec<Rgba>,
    /// In the order of reading.
    changes: Vec<PixelChange>,
    /// For each row, the number of changes up to its end.
    row_ends: Vec<usize>,
}

/// A pixel that differs from the one above it.
#[derive(Clone, Copy)]
struct PixelChange {
    column: u32,
    shade: u32,
}

impl Indexer {
    pub(super) fn new(width: usize) -> Self {
        // No opaque pixel repeats a transparent one.
        let last_row = vec![[0; 4]; width];
        Self { shades: Shades::new(), last_row, changes: Vec::new(), row_ends: Vec::new() }
    }

    pub(super) fn add(&mut self, row: &[Rgba]) {
        let (strides, rest) = row.as_chunks::<STRIDE>();
        for (index, stride) in strides.iter().enumerate() {
            let above = &self.last_row.as_chunks::<STRIDE>().0[index];
            // Unlike `==`, this vectorises in place.
            let bytes = stride.as_flattened().iter().zip(above.as_flattened());
            if bytes.fold(0, |bits, (a, b)| bits | (a ^ b)) != 0 {
                self.note_changes(index * STRIDE, stride);
            }
        }
        self.note_changes(row.len() - rest.len(), rest);
        self.row_ends.push(self.changes.len());
    }

    /// Among at most a stride of pixels, from the column `first` on.
    #[inline(always)]
    fn note_changes(&mut self, first: usize, pixels: &[Rgba]) {
        let above = &mut self.last_row[first..][..pixels.len()];
        // A bit for each change spares a branch for each pixel.
        let mut changed = 0_u32;
        for (index, (pixel, above)) in pixels.iter().zip(&*above).enumerate() {
            changed |= u32::from(pixel != above) << index;
        }
        above.copy_from_slice(pixels);
        while changed != 0 {
            let index = changed.trailing_zeros() as usize;
            changed &= changed - 1;
            let shade = self.shades.of(Pixel::from_le_bytes(pixels[index]));
            self.changes.push(PixelChange { column: (first + index) as u32, shade });
        }
    }

    fn rows(&self) -> impl DoubleEndedIterator<Item = &[PixelChange]> {
        (0..self.row_ends.len()).map(|row| {
            let start = row.checked_sub(1).map_or(0, |above| self.row_ends[above]);
            &self.changes[start..self.row_ends[row]]
        })
    }

    /// For each shade.
    fn pixel_counts(&self) -> Vec<usize> {
        let mut counts = vec![0; self.shades.pixels.len()];
        // For each column, the rows from its next change to the foot of the image.
        let mut counted = vec![0; self.last_row.len()];
        for (to_foot, changes) in (1..).zip(self.rows().rev()) {
            for &PixelChange { column, shade } in changes {
                counts[shade as usize] += to_foot - counted[column as usize];
                counted[column as usize] = to_foot;
            }
        }
        counts
    }

    /// Hands on the rows as PNG has them, some at a time, and returns the palette that they index.
    pub(super) fn write(
        &self,
        mut write: impl FnMut(&[u8]) -> io::Result<()>,
    ) -> io::Result<Vec<[u8; 3]>> {
        let Palette { colours, places } =
            Palette::choose(&self.shades.pixels, &self.pixel_counts());
        let mut current = vec![0; self.last_row.len()];
        let mut rows = Vec::new();
        for (count, changes) in (1..).zip(self.rows()) {
            for &PixelChange { column, shade } in changes {
                current[column as usize] = places[shade as usize];
            }
            rows.push(NO_FILTER);
            rows.extend_from_slice(&current);
            if count % BAND_HEIGHT == 0 || count == self.row_ends.len() {
                write(&rows)?;
                rows.clear();
            }
        }
        Ok(colours)
    }
}

/// The colours of an image, numbered as they are met.
struct Shades {
    pixels: Vec<Pixel>,
    numbers: HashMap<Pixel, u32>,
    /// The latest shade with each short hash, which spares nearly all the look-ups.
    guesses: Box<[Guess; 1 << 12]>,
}

#[derive(Clone, Copy, Default)]
struct Guess {
    pixel: Pixel,
    shade: u32,
}

impl Shades {
    fn new() -> Self {
        let guesses = Box::new([Guess::default(); _]);
        Self { pixels: Vec::new(), numbers: HashMap::new(), guesses }
    }

    #[inline]
    fn of(&mut self, pixel: Pixel) -> u32 {
        let hash = (pixel.wrapping_mul(0x9e37_79b1) >> 20) as usize;
        if self.guesses[hash].pixel != pixel {
            self.guesses[hash] = Guess { pixel, shade: self.look_up(pixel) };
        }
        self.guesses[hash].shade
    }

    #[cold]
    fn look_up(&mut self, pixel: Pixel) -> u32 {
        *self.numbers.entry(pixel).or_insert_with(|| {
            self.pixels.push(pixel);
            self.pixels.len() as u32 - 1
        })
    }
}

struct Palette {
    colours: Vec<[u8; 3]>,
    /// For each shade, the nearest of the colours.
    places: Vec<u8>,
}

impl Palette {
    fn choose(shades: &[Pixel], pixel_counts: &[usize]) -> Self {
        // Each channel is a list of its own, so that the loop over them vectorises.
        let [reds, greens, blues]: [Vec<u8>; 3] = [0, 1, 2]
            .map(|channel| shades.iter().map(|pixel| pixel.to_le_bytes()[channel]).collect());
        let mut commonest: Vec<usize> = (0..shades.len()).collect();
        commonest.sort_by_key(|&shade| Reverse(pixel_counts[shade]));
        commonest.truncate(COMMONEST);
        let mut colours = Vec::new();
        let mut places = vec![0; shades.len()];
        let mut errors = vec![u8::MAX; shades.len()];
        for index in 0..=u8::MAX {
            let worst_served = || {
                let worst = errors.iter().copied().max().filter(|&worst| worst > 0)?;
                errors.iter().position(|&error| error == worst)
            };
            let Some(chosen) = commonest.get(usize::from(index)).copied().or_else(worst_served)
            else {
                break;
            };
            let [red, green, blue, _] = shades[chosen].to_le_bytes();
            colours.push([red, green, blue]);
            let channels = reds.iter().zip(&greens).zip(&blues);
            for (((r, g), b), (least, nearest)) in channels.zip(errors.iter_mut().zip(&mut places))
            {
                let error = r.abs_diff(red).max(g.abs_diff(green)).max(b.abs_diff(blue));
                *nearest = if error < *least { index } else { *nearest };
                *least = error.min(*least);
            }
        }
        Self { colours, places }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_image_of_few_colours_comes_back_unchanged() {
        let width = 2 * STRIDE + 5;
        let colour = |x: usize, y: usize| [(x / 7 * 40) as u8, (y / 3 * 10) as u8, 9];
        let mut indexer = Indexer::new(width);
        for y in 0..40 {
            let pixels = (0..width).map(|x| colour(x, y)).map(|[r, g, b]| [r, g, b, u8::MAX]);
            indexer.add(&pixels.collect::<Vec<_>>());
        }
        assert_eq!(indexer.pixel_counts().iter().sum::<usize>(), 40 * width);
        let mut rows = Vec::new();
        let palette = indexer.write(|some| io::Write::write_all(&mut rows, some)).unwrap();
        assert_eq!(rows.len(), 40 * (1 + width));
        for (y, row) in rows.chunks(1 + width).enumerate() {
            for (x, &place) in row[1..].iter().enumerate() {
                assert_eq!(palette[usize::from(place)], colour(x, y));
            }
        }
    }
}
