//! The assumptions of the analyses and checks of torsion.

use crate::basics::trim;
use crate::codes::Code;
use crate::notes::{TorsionAssumption, TorsionIdealisation};
use crate::report::wording::{Wording, say};

#[rustfmt::skip]
pub(super) fn assumption(assumption: &TorsionAssumption) -> Wording {
    use TorsionAssumption::*;
    match assumption {
        ClosedStirrups(code) => say!(
            "Torsion: stirrups are assumed closed, and resist torque by one leg.{source}",
            "Кручение: хомуты приняты замкнутыми, на кручение работает одна ветвь.{source}",
            source = match code {
                Code::En1992 => Wording::default(),
                Code::Sp63 => say!(
                    " SP 63's clauses for it were not checked against its text.",
                    " Формулы СП 63 для кручения с текстом норм не сверены."),
            }),
        WebAlone => say!(
            "Torsion: a tee or an I counts as its web over the full height. All the bars of a flange count \
             with the web, however far from it they lie, so list only those that can act with it.",
            "Кручение: в тавровом и двутавровом сечении учитывается только ребро на всю высоту. Вся арматура полки \
             учтена вместе с ребром независимо от расстояния до него, поэтому задавайте лишь ту, что работает с ним совместно."),
        OuterRectangle => say!(
            "Torsion: a box counts as its outer rectangle.",
            "Кручение: коробчатое сечение принято по наружному прямоугольному контуру."),
        TendonsLeftOut => say!(
            "Torsion: tendons add neither stiffness nor resistance. Their slope and ducts count in the shear beside it.",
            "Кручение: напрягаемая арматура не учитывается ни в жёсткости, ни в прочности. Её наклон и каналы учтены \
             в сопутствующей поперечной силе."),

        GivenStiffness { section } => say!(
            "Section \"{section}\" keeps its given torsional stiffness, cracked or not, and has no estimate of its \
             strength in torsion.",
            "Сечение «{section}» сохраняет заданную крутильную жёсткость независимо от трещин; его прочность при \
             кручении не оценивается.",
            section),
        SupportsHoldTwist => say!(
            "Every support holds the beam against twisting.",
            "Все опоры закрепляют балку от закручивания."),
        SaintVenant => say!(
            "Torsion along the beam is Saint-Venant's, without warping restraint or distortion. Torque does not act \
             back on bending.",
            "Кручение балки принято свободным, без стеснения депланации и искажения контура. Крутящий момент на изгиб \
             не влияет."),
        CrackedStiffness => say!(
            "Torsion: each load case's bending cracks lower G J. Cracks carry no stress, bars cross them as dowels, \
             and stirrups add no stiffness. The estimated strength is a mean, not a design resistance.",
            "Кручение: нормальные трещины от каждого загружения снижают жёсткость GJ. Трещины напряжений не передают, \
             стержни работают в них как нагели, хомуты жёсткости не добавляют. Оценка прочности — средняя, а не \
             расчётная."),
        ThroughHinges => say!("Torque passes through hinges.", "Крутящий момент передаётся через шарниры."),
        NoLongTerm => say!(
            "The long-term state is not solved for torsion.",
            "При длительном действии нагрузки кручение не рассчитывается."),

        GenievPlasticity => say!(
            "Torsion: Geniev's plasticity with a tension cap, in a form that was not checked against his book. Near \
             failure the twist depends on the mesh, and no strength may be read from its curve. Without a crack the \
             concrete is taken as elastic.",
            "Кручение: теория пластичности Гениева с ограничением растяжения, в форме, не сверенной с его книгой. \
             Вблизи разрушения угол закручивания зависит от сетки, и определять прочность по кривой нельзя. Без \
             трещины бетон считается упругим."),
        CrackedLength { idealisation, poisson } => say!(
            "Torsion: {concrete} (Poisson's ratio {poisson}), cracks are equally spaced and carry no stress, and \
             stirrups are left out. Bars cross a crack as dowels, by the short-term law of NIIZhB (1984); rows \
             without `across` are spread evenly.",
            "Кручение: {concrete} (коэффициент Пуассона {poisson}), трещины идут с равным шагом и напряжений не \
             передают, хомуты не учитываются. Стержни работают в трещине как нагели, по зависимости НИИЖБ (1984) для \
             кратковременной нагрузки; ряды без `across` распределены по ширине равномерно.",
            concrete = concrete(*idealisation), poisson = trim(*poisson)),
        CracksFromMoment => say!(
            "Torsion: cracks reach as far as the service strain at a crack exceeds the concrete's cracking strain. \
             Unless it is given, their spacing is that of the section's code.",
            "Кручение: трещина доходит до уровня, где деформация в стадии эксплуатации равна предельной растяжимости \
             бетона. Если шаг трещин не задан, он найден по нормам, принятым для сечения."),
        MeanEstimate => say!(
            "Torsion: the ultimate torque is a mean estimate from the service tensile strength, not a design \
             resistance. Seven of the eight cracked boxes tested failed below it.",
            "Кручение: предельный крутящий момент — средняя оценка по нормативному сопротивлению растяжению, а не \
             расчётная прочность. Семь из восьми испытанных коробчатых образцов с трещинами разрушились при меньшем."),
    }
}

fn concrete(idealisation: TorsionIdealisation) -> Wording {
    match idealisation {
        TorsionIdealisation::ThinPlates => say!(
            "walls are thin elastic plates on their mid-planes",
            "стенки и полки — тонкие упругие пластины по срединным плоскостям"
        ),
        TorsionIdealisation::ElasticSolid => {
            say!("the concrete is an elastic solid", "бетон — упругое объёмное тело")
        }
        TorsionIdealisation::PlasticSolid => {
            say!("the concrete is a plastic solid", "бетон — упругопластическое объёмное тело")
        }
    }
}
