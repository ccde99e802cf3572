//! The Eurocode formulas against structuralcodes 0.7.2, and worked examples from an independent program.

use super::{MPA, en1992, sp63};

#[track_caller]
fn close(found: f64, expected: f64, tolerance: f64) {
    assert!((found - expected).abs() <= tolerance * expected.abs(), "{found} against {expected}");
}

/// `benches/eurocode_grid.py` writes the table.
#[test]
fn eurocode_formulas_over_a_grid() {
    let mut reader = csv::Reader::from_path("tests/data/eurocode_grid.csv").unwrap();
    let rows: Vec<Vec<f64>> = reader
        .records()
        .map(|row| row.unwrap().iter().map(|cell| cell.parse().unwrap()).collect())
        .collect();
    assert!(rows.len() >= 50);
    for row in rows {
        let (fck, depth, humidity) = (row[0] * MPA, row[1] / 1e3, row[2]);
        let mean = fck + en1992::materials::MEAN_EXCESS;
        let (modulus, tensile) =
            (en1992::materials::modulus(mean), en1992::materials::tensile_strength(mean));
        let exposure = en1992::time::Exposure {
            mean_strength: mean,
            characteristic_strength: fck,
            humidity,
            notional_size: depth / 2.0,
        };
        let web = en1992::shear::Web {
            width: 0.3,
            depth,
            strengths: [fck, fck / 1.5],
            bars: 1473e-6,
            prestress: 0.0,
        };
        let [tie, strut] = web.with_stirrups(100.5e-6 / 0.15 * 500.0 * MPA / 1.15, 2.0);
        let (ratio, parabola) = (humidity / 2000.0, en1992::materials::parabola(fck, fck));
        let spacing = en1992::cracks::spacing(0.0375, 0.025, ratio, 0.0, 0.0);
        let strain = en1992::cracks::strain(250.0 * MPA, 200e9, [tensile, modulus], ratio, true);
        let found = [
            modulus / MPA,
            tensile / MPA,
            parabola.peak,
            parabola.end,
            en1992::materials::sargin_strains(mean)[0],
            exposure.creep(28.0),
            exposure.shrinkage(),
            web.without_stirrups(),
            tie,
            strut,
            spacing * strain * 1e3,
        ];
        found
            .into_iter()
            .zip(&row[3..])
            .for_each(|(found, expected)| close(found, *expected, 1e-6));
    }
}

#[test]
fn eurocode_examples() {
    let exposure = en1992::time::Exposure {
        mean_strength: 38.0 * MPA,
        characteristic_strength: 30.0 * MPA,
        humidity: 50.0,
        notional_size: 0.2,
    };
    close(exposure.creep(28.0), 2.366413, 1e-6);
    close(exposure.shrinkage(), 4.59905e-4, 1e-6);
    let ratio = 1473e-6 / (0.3 * en1992::cracks::effective_depth(0.05, 0.5 - 0.136856, 0.5));
    let spacing = en1992::cracks::spacing(0.0375, 0.025, ratio, 0.1, 0.5 - 0.136856);
    close(spacing, 0.232277, 1e-5);
    close(
        spacing
            * en1992::cracks::strain(
                251.824 * MPA,
                200e9,
                [2.896468 * MPA, 32_836.57 * MPA],
                ratio,
                true,
            ),
        0.251096e-3,
        1e-5,
    );
    let web = en1992::shear::Web {
        width: 0.3,
        depth: 0.45,
        strengths: [30.0 * MPA, 20.0 * MPA],
        bars: 1473e-6,
        prestress: 0.0,
    };
    let intensity = 100.5e-6 / 0.15 * 500.0 * MPA / 1.15;
    close(web.without_stirrups(), 86.3695e3, 1e-6);
    close(web.resistance(intensity), 294.946e3, 1e-5);
    close(web.with_stirrups(intensity, 2.5)[1], 442.428e3, 1e-5);
}

#[test]
fn sp63_examples() {
    let web = sp63::shear::Web {
        width: 0.3,
        depth: 0.45,
        tensile_strength: 1.15 * MPA,
        stirrups: 280.0 * MPA * 1.005e-4 / 0.15,
    };
    close(web.strut(17.0 * MPA), 688.5e3, 1e-9);
    close(web.resistance(web.critical_projections()[4]), 242.854e3, 1e-5);
    close(web.least_resistance(), 204.255e3, 1e-5);
    close(sp63::concrete::karpenko_peak_strain("B30", 32.5e9).unwrap(), 2.035188e-3, 1e-6);
}
