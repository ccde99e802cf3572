//! An image in 256 colours, which makes its PNG file a third of the size.

use std::cmp::Reverse;
use std::collections::HashMap;

/// So many colours are taken for being the commonest, and the rest for being the worst served.
const COMMONEST: usize = 128;

type Rgb = [u8; 3];

pub(super) struct Indexed {
    pub palette: Vec<Rgb>,
    /// For each pixel, its place in the palette.
    pub indices: Vec<u8>,
}

/// One colour of the image, with the nearest one of the palette so far.
struct Shade {
    rgb: Rgb,
    pixels: usize,
    index: u8,
    error: u8,
}

/// Neighbouring pixels of one shade.
struct Streak {
    shade: usize,
    length: usize,
}

impl Indexed {
    /// From opaque pixels.
    pub(super) fn of(pixels: &[[u8; 4]]) -> Self {
        let mut shades: Vec<Shade> = Vec::new();
        let mut known: HashMap<u32, usize> = HashMap::new();
        let mut streaks = Vec::new();
        for streak in pixels.chunk_by(|a, b| a == b) {
            let [red, green, blue, _] = streak[0];
            let shade = *known.entry(u32::from_le_bytes(streak[0])).or_insert_with(|| {
                shades.push(Shade { rgb: [red, green, blue], pixels: 0, index: 0, error: u8::MAX });
                shades.len() - 1
            });
            shades[shade].pixels += streak.len();
            streaks.push(Streak { shade, length: streak.len() });
        }
        let palette = choose(&mut shades);
        let mut indices = Vec::with_capacity(pixels.len());
        for Streak { shade, length } in streaks {
            indices.resize(indices.len() + length, shades[shade].index);
        }
        Self { palette, indices }
    }
}

/// Returns the palette, and gives each shade its place there.
fn choose(shades: &mut [Shade]) -> Vec<Rgb> {
    let mut commonest: Vec<&Shade> = shades.iter().collect();
    commonest.sort_by_key(|shade| Reverse(shade.pixels));
    let commonest: Vec<Rgb> = commonest.iter().take(COMMONEST).map(|shade| shade.rgb).collect();
    let mut palette = Vec::new();
    for index in 0..=u8::MAX {
        let worst_served = || {
            Some(shades.iter().filter(|shade| shade.error > 0).max_by_key(|shade| shade.error)?.rgb)
        };
        let Some(rgb) = commonest.get(usize::from(index)).copied().or_else(worst_served) else {
            break;
        };
        palette.push(rgb);
        for shade in shades.iter_mut() {
            let [red, green, blue] =
                [0, 1, 2].map(|channel| shade.rgb[channel].abs_diff(rgb[channel]));
            let error = red.max(green).max(blue);
            if error < shade.error {
                shade.error = error;
                shade.index = index;
            }
        }
    }
    palette
}
