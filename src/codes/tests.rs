//! The Eurocode formulas against structuralcodes 0.7.2.

use super::en1992::cracks::{TensionZone, Tie};
use super::{BarSizes, Exposure, MPA, SteelClass, Stirrups, Tube, Web, en1992, sp63};
use crate::basics::{Extent, close};

fn web(fck: f64, depth: f64) -> Web {
    Web {
        width: 0.3,
        depth,
        bar_area: 1473e-6,
        concrete_area: 0.3 * (depth + 0.05),
        bar_stiffness: 0.0,
        prestress: 0.0,
        axial_force: 0.0,
        characteristic_strength: fck,
        design_strength: fck / 1.5,
        tensile_strength: 0.0,
        design_tensile_strength: 0.0,
        partial_factor: 1.5,
    }
}

const STIRRUPS: Stirrups = Stirrups {
    over: Extent::new(0.0, 1.0),
    legs: 2,
    area: 100.5e-6,
    spacing: 0.15,
    steel: SteelClass {
        strength: 500.0 * MPA,
        design_strength: 500.0 * MPA / 1.15,
        ..SteelClass::UNCLASSED
    },
};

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
        let web = web(fck, depth);
        let truss = en1992::shear::truss(&web, &STIRRUPS, 2.0);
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
            en1992::shear::without_stirrups(&web, web.bar_area).v_rd_c,
            truss.v_rd_s,
            truss.v_rd_max,
            TensionZone { bars, rho_p_eff, k1: 0.8, k2: 0.5, stretched: 0.0 }.greatest_spacing()
                * tie.mean_strain()
                * 1e3,
        ];
        assert_eq!(found.len(), expected.len());
        found.into_iter().zip(expected).for_each(|(found, expected)| close(found, *expected, 1e-6));
    }
}

/// The closed form of (6.30), with tef = A/u = 93.75 mm. The program XC prints 56.40 kN m.
#[test]
fn eurocode_struts_in_torsion() {
    let tube = Tube {
        width: 0.3,
        height: 0.5,
        thinnest_wall: None,
        face_to_bars: 0.04,
        half_force: Default::default(),
        main_force: Default::default(),
        side_force: None,
    };
    let web = Web { design_strength: 17.0 * MPA, ..web(30.0 * MPA, 0.45) };
    let closed_form = 2.0 * 0.528 * 17.0 * MPA * (0.206_25 * 0.406_25) * 0.093_75 / 2.5;
    close(en1992::torsion::ThinWall::of(&tube).strut_resistance(&web, 2.0), closed_form, 1e-9);
}

/// A regression value.
#[test]
fn karpenko_peak_strain() {
    close(sp63::concrete::karpenko_peak_strain(22.0 * MPA, 32.5e9), 2.035188e-3, 1e-6);
}
