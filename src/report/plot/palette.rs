//! An image in 256 colours, which makes its PNG file a third of the size.

use std::cmp::Reverse;
use std::collections::HashMap;

/// So many colours are taken for being the commonest, and the rest for being the worst served.
const COMMONEST: usize = 128;
/// Pixels are compared so many at a time, since most of a figure is blank.
const STRIDE: usize = 16;

type Pixel = [u8; 4];

pub(super) struct Indexed {
    pub palette: Vec<[u8; 3]>,
    /// For each pixel, its place in the palette.
    pub indices: Vec<u8>,
}

/// The colours of an image. Each property is a list of its own, so that loops over them vectorise.
#[derive(Default)]
struct Shades {
    red: Vec<u8>,
    green: Vec<u8>,
    blue: Vec<u8>,
    pixel_counts: Vec<usize>,
}

/// Neighbouring pixels of one shade.
struct Streak {
    shade: u32,
    length: u32,
}

impl Indexed {
    /// From opaque pixels.
    pub(super) fn of(pixels: &[Pixel]) -> Self {
        let mut shades = Shades::default();
        let mut known: HashMap<Pixel, usize> = HashMap::new();
        // A guess at each colour's shade spares nearly all the hashing.
        let mut guesses = vec![0; 1 << 14];
        let mut streaks = Vec::new();
        let mut rest = pixels;
        while let Some(&pixel) = rest.first() {
            let guess =
                &mut guesses[(u32::from_le_bytes(pixel).wrapping_mul(0x9e37_79b1) >> 18) as usize];
            if !shades.is(*guess, pixel) {
                *guess = *known.entry(pixel).or_insert_with(|| shades.add(pixel));
            }
            let length = streak_length(rest);
            shades.pixel_counts[*guess] += length;
            streaks.push(Streak { shade: *guess as u32, length: length as u32 });
            rest = &rest[length..];
        }
        let Self { palette, indices: of_shades } = shades.indexed();
        let mut indices = Vec::with_capacity(pixels.len());
        for Streak { shade, length } in streaks {
            match length {
                1 => indices.push(of_shades[shade as usize]),
                _ => indices.resize(indices.len() + length as usize, of_shades[shade as usize]),
            }
        }
        Self { palette, indices }
    }
}

/// How many pixels are like the first.
fn streak_length(pixels: &[Pixel]) -> usize {
    let first = pixels[0];
    if pixels.get(1) != Some(&first) {
        return 1;
    }
    let is_alike = |stride: &&[Pixel; STRIDE]| {
        stride.iter().fold(true, |alike, pixel| {
            alike & (u32::from_ne_bytes(*pixel) == u32::from_ne_bytes(first))
        })
    };
    let whole = STRIDE * pixels.as_chunks().0.iter().take_while(is_alike).count();
    whole + pixels[whole..].iter().take_while(|&&pixel| pixel == first).count()
}

impl Shades {
    fn rgb(&self, shade: usize) -> [u8; 3] {
        [self.red[shade], self.green[shade], self.blue[shade]]
    }

    fn is(&self, shade: usize, [red, green, blue, _]: Pixel) -> bool {
        shade < self.red.len() && self.rgb(shade) == [red, green, blue]
    }

    fn add(&mut self, [red, green, blue, _]: Pixel) -> usize {
        self.red.push(red);
        self.green.push(green);
        self.blue.push(blue);
        self.pixel_counts.push(0);
        self.red.len() - 1
    }

    /// A palette, with the place of each shade in it.
    fn indexed(&self) -> Indexed {
        let count = self.red.len();
        let mut commonest: Vec<usize> = (0..count).collect();
        commonest.sort_by_key(|&shade| Reverse(self.pixel_counts[shade]));
        commonest.truncate(COMMONEST);
        let mut palette = Vec::new();
        let mut indices = vec![0; count];
        let mut errors = vec![u8::MAX; count];
        for index in 0..=u8::MAX {
            let worst_served = || {
                let worst = errors.iter().copied().max().filter(|&worst| worst > 0)?;
                errors.iter().position(|&error| error == worst)
            };
            let Some(chosen) = commonest.get(usize::from(index)).copied().or_else(worst_served)
            else {
                break;
            };
            let [red, green, blue] = self.rgb(chosen);
            palette.push([red, green, blue]);
            let channels = self.red.iter().zip(&self.green).zip(&self.blue);
            for (((r, g), b), (least, nearest)) in channels.zip(errors.iter_mut().zip(&mut indices))
            {
                let error = r.abs_diff(red).max(g.abs_diff(green)).max(b.abs_diff(blue));
                *nearest = if error < *least { index } else { *nearest };
                *least = error.min(*least);
            }
        }
        Indexed { palette, indices }
    }
}
