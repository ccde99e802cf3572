//! The Eurocode formulas against structuralcodes 0.7.2, and those of SP 63 against hand calculation.

use super::en1992::cracks::Tie;
use super::{BarSizes, Exposure, Links, MPA, Web, Working, en1992, sp63};

#[track_caller]
fn close(found: f64, expected: f64, tolerance: f64) {
    assert!((found - expected).abs() <= tolerance * expected.abs(), "{found} against {expected}");
}

fn web(fck: f64, depth: f64, links: &[Option<Links>]) -> Web<'_> {
    Web {
        width: 0.3,
        depth,
        bar_area: 1473e-6,
        characteristic_strength: fck,
        design_strength: fck / 1.5,
        design_tensile_strength: 0.0,
        axial_stress: 0.0,
        links,
    }
}

const LINKS: Links = Links { area: 100.5e-6, spacing: 0.15, strength: 500.0 * MPA / 1.15 };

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
        let &[fck, depth, humidity, ref expected @ ..] = row.as_slice() else {
            panic!("a short row")
        };
        let fck = fck * MPA;
        let depth = depth / 1e3;
        let fcm = fck + en1992::materials::MEAN_EXCESS;
        let e_cm = en1992::materials::modulus(fcm);
        let fctm = en1992::materials::tensile_strength(fcm);
        let exposure = Exposure {
            strength: fcm,
            characteristic_strength: fck,
            humidity,
            loading_age: 28.0,
            notional_size: depth / 2.0,
        };
        let web = web(fck, depth, &[]);
        let truss = en1992::shear::truss(&web, LINKS.intensity(), 2.0);
        let parabola = en1992::materials::parabola(fck, fck);
        let rho_p_eff = humidity / 2000.0;
        let bars = BarSizes { diameter: 0.025, cover: 0.0375, spacing: 0.0 };
        let tie = Tie { sigma_s: 250.0 * MPA, e_s: 200e9, fct_eff: fctm, e_cm, rho_p_eff, kt: 0.4 };
        let found = [
            e_cm / MPA,
            fctm / MPA,
            parabola.peak,
            parabola.end,
            en1992::materials::sargin_strains(fcm).epsilon_c1,
            en1992::time::creep(&exposure),
            en1992::time::shrinkage(&exposure),
            en1992::shear::without_stirrups(&web).v_rd_c,
            truss.v_rd_s,
            truss.v_rd_max,
            en1992::cracks::greatest_spacing(bars, rho_p_eff, 0.0)
                * en1992::cracks::mean_strain(tie)
                * 1e3,
        ];
        assert_eq!(found.len(), expected.len());
        found.into_iter().zip(expected).for_each(|(found, expected)| close(found, *expected, 1e-6));
    }
}

/// Closed form: with light stirrups the flattest strut governs, and VRd = Asw/s fywd 0.9 d 2.5.
#[test]
fn eurocode_takes_the_best_angle() {
    let resistance =
        en1992::shear::resistance(&web(30.0 * MPA, 0.45, &[Some(LINKS)]), &mut Working::skipped());
    close(resistance, LINKS.intensity() * 0.9 * 0.45 * 2.5, 1e-12);
}

/// Closed forms: Qb + Qsw is least at c = 3 h0 or at c = h0 √(2 Rbt b/qsw); the strut is 0.3 Rb b h0.
#[test]
fn sp63_takes_the_weakest_inclined_section() {
    let resistance = |links: Links| {
        let links = [Some(links)];
        let web = Web {
            design_strength: 17.0 * MPA,
            design_tensile_strength: 1.15 * MPA,
            ..web(0.0, 0.45, &links)
        };
        sp63::shear::resistance(&web, 100e3, &mut Working::skipped())
    };
    let light = Links { strength: 280.0 * MPA, ..LINKS };
    close(resistance(light), 0.5 * 1.15 * MPA * 0.3 * 0.45 + 0.75 * light.intensity() * 0.9, 1e-12);
    close(resistance(Links { area: 1.0, ..light }), 0.3 * 17.0 * MPA * 0.3 * 0.45, 1e-12);
}

/// A regression value.
#[test]
fn karpenko_peak_strain() {
    close(sp63::concrete::karpenko_peak_strain("B30", 32.5e9).unwrap(), 2.035188e-3, 1e-6);
}
