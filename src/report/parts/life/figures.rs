//! The force along each tendon after each loss, and the camber at each age.

use crate::analysis::life::{AgeingBeam, Deflections, Life, TendonLife};
use crate::codes::Tensioning;
use crate::report::parts::along::{Callout, Trace, along, call_out, diagram, mark_peaks, peak};
use crate::report::parts::captions;
use crate::report::plot::{Colour, Figure, Panel, Stroke};
use crate::report::wording::{Wording, say};

const TENDONS_IN_A_FIGURE: usize = 4;

pub(super) fn forces<'a>(beam: AgeingBeam<'a>, life: &'a Life) -> impl Iterator<Item = Figure> {
    let count = beam.model.tendons.len();
    (0..count).step_by(TENDONS_IN_A_FIGURE).map(move |first| {
        let indices = first..count.min(first + TENDONS_IN_A_FIGURE);
        let height = if indices.len() == 1 { 560.0 } else { 420.0 };
        along(
            &beam.model.layout,
            say!(
                "Force in the tendons after each loss",
                "Усилия в напрягаемой арматуре с учётом потерь"
            ),
            Wording::default(),
            indices.map(|index| force(beam, life, index).with_height(height)).collect(),
        )
    })
}

fn force(beam: AgeingBeam, life: &Life, index: usize) -> Panel {
    let tendon = &beam.model.tendons[index];
    let layout = &beam.model.layout;
    let axis = say!("Tendon {number}, kN", "Арматура № {number}, кН", number = index + 1);
    let mut panel = diagram(axis);
    let stations =
        || life.stations.iter().filter(|station| station.at.is_within(tendon.path.extent()));
    let mut draw = |force: &dyn Fn(&TendonLife) -> f64, stroke: Stroke, name: Wording| {
        let line: Trace = stations()
            .map(|station| [station.at.x, station.tendon(index).map_or(0.0, force) / 1e3])
            .collect();
        let mut marked = vec![peak(&line, 1.0)];
        if !tendon.is_pretensioned && !stroke.dashed {
            marked.push(peak(&line, -1.0));
        }
        let callouts = marked.into_iter().flatten().map(|at| Callout::value(at, stroke.colour));
        call_out(&mut panel, layout, callouts);
        panel.line(line, stroke, name);
    };
    let jacking = tendon.nominal_force();
    let after =
        |loss: fn(&TendonLife) -> f64| move |life: &TendonLife| jacking - tendon.area * loss(life);
    draw(&after(|_| 0.0), Stroke::dashed(Colour::GREY), say!("at the jack", "начальное"));
    if beam.prestressing.production.method == Tensioning::Post {
        let name = say!("after friction", "после трения");
        draw(&after(|life| life.losses.friction), Stroke::dashed(Colour::ORANGE), name);
        let name = say!("after draw-in", "после деформации анкеров");
        draw(
            &after(|life| life.losses.friction + life.losses.draw_in),
            Stroke::dashed(Colour::GREEN),
            name,
        );
    } else {
        let name = say!("before release", "перед отпуском");
        draw(
            &after(|life| life.losses.draw_in + life.losses.bed),
            Stroke::dashed(Colour::GREEN),
            name,
        );
    }
    let name = say!("after transfer", "после обжатия");
    draw(&|life| life.area * life.transfer_stress(), Stroke::solid(Colour::BLUE), name);
    let name = say!("final", "после всех потерь");
    draw(&|life| life.area * life.final_stress(), Stroke::solid(Colour::RED), name);
    panel
}

pub(super) fn camber(beam: AgeingBeam, life: &Life) -> Figure {
    let layout = &beam.model.layout;
    let mut panel = diagram(captions::deflection_axis()).downwards();
    let mut draw = |age: fn(Deflections) -> Option<f64>, colour: Colour, name: Wording| {
        let points = life.stations.iter().map(|station| station.at);
        let line: Trace =
            points.filter_map(|at| Some([at.x, age(life.deflections(at))? * 1e3])).collect();
        if !line.is_empty() {
            mark_peaks(&mut panel, layout, &line, &[1.0, -1.0], colour);
            panel.line(line, Stroke::solid(colour), name);
        }
    };
    draw(|ages| Some(ages.at_transfer), Colour::BLUE, say!("at transfer", "при обжатии"));
    draw(|ages| ages.before_loading, Colour::GREEN, say!("before loading", "перед загружением"));
    draw(|ages| Some(ages.at_end), Colour::RED, say!("final", "в конце срока службы"));
    let subtitle = say!(
        "Uncracked, under the loads of each age; in the end those of “{name}”. Camber is negative.",
        "Без трещин, от нагрузок каждой стадии; в конце — от сочетания «{name}». Выгиб отрицателен.",
        name = beam.model.combinations[beam.prestressing.sustained].name
    );
    along(
        layout,
        say!("Camber and deflection", "Выгиб и прогиб"),
        subtitle,
        vec![panel.with_height(520.0)],
    )
}
