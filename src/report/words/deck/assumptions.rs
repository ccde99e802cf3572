//! The assumptions of a deck.

use super::numbers;
use crate::codes::vehicles::LoadModel;
use crate::deck::{Joints, LaneRules};
use crate::notes::{DeckAssumption, SlabValues};
use crate::report::numbers::short;
use crate::report::wording::{Wording, say};

#[rustfmt::skip]
pub(crate) fn assumption(assumption: &DeckAssumption) -> Wording {
    use DeckAssumption::*;
    match assumption {
        Grillage { cells_per_span } => say!(
            "The deck is a plane grillage with {cells_per_span} cells a span, in which every load, self-weight too, acts \
             on members that are already joined. Membrane action, warping, distortion and shear strain are left out. The \
             method has been held against other calculations, and against no load test.",
            "Система балок рассчитана как плоский балочный ростверк (участков в пролёте: {cells_per_span}); все нагрузки, \
             включая собственный вес, приложены к уже объединённым элементам. Распор в плите, стеснённое кручение, \
             искажение контура и деформации сдвига не учитываются. Метод сверен с другими расчётами, но не с натурными \
             испытаниями.",
            cells_per_span),
        Joints { joints, slab } => joined(*joints, *slab),
        Bearings { holding_twist } if holding_twist.is_empty() => say!(
            "Every member stands on rigid bearings, which can also pull it down. None holds it against twisting.",
            "Каждый элемент опирается на жёсткие опорные части, работающие и на отрыв. От закручивания они не закрепляют."),
        Bearings { holding_twist } => say!(
            "Every member stands on rigid bearings, which can also pull it down. These support lines hold the members \
             against twisting: {lines}. On a skew line that clamps their ends in part.",
            "Каждый элемент опирается на жёсткие опорные части, работающие и на отрыв. Линии опирания, закрепляющие \
             элементы от закручивания: {lines}. При косом опирании это частично защемляет их концы.",
            lines = numbers(holding_twist)),
        CrossBeams => say!(
            "Cross-beams have no weight and take no load directly. Each bay is checked between the axes of its members, \
             for all but deflection.",
            "Поперечные балки невесомы и непосредственно не загружаются. Каждый их участок проверяется между осями \
             элементов, по всем проверкам, кроме прогиба."),
        CrackedTwist => say!(
            "G J falls with each section's own bending cracks, between 1 and 1.1 times the cracking moment. Bars cross \
             the cracks as dowels; stirrups add no stiffness, and spiral cracks take none away.",
            "Жёсткость GJ снижается из-за нормальных трещин самого сечения, при моменте от 1 до 1,1 момента \
             трещинообразования. Стержни работают в трещинах как нагели; хомуты и спиральные трещины в жёсткости не \
             учтены."),
        GivenTwist { section } => say!(
            "Section \"{section}\" has the given torsional stiffness.",
            "Для сечения «{section}» принята заданная крутильная жёсткость.",
            section),
        SquareVoids { section } => say!(
            "In torsion, each round void of section \"{section}\" counts as a square of the same area.",
            "При кручении круглые пустоты сечения «{section}» заменены квадратными той же площади.",
            section),
        NoSelfWeight => say!(
            "The deck's own weight is not added: it counts only as far as the loads include it.",
            "Собственный вес элементов и плиты не добавляется: он учтён, только если входит в заданные нагрузки."),
        StrainLimit => say!(
            "The deck's limit factor is where the first member or cross-beam reaches the end of its table. Any other's \
             factor in bending is that, times its own reserve in moment then. The slab and the keys never fail here, so \
             all these hold only if they carry their forces.",
            "Предельная нагрузка системы отвечает достижению конца диаграммы в первом из элементов или поперечных балок. \
             Для остальных она умножена на их запас по моменту в этом состоянии. Плита и шпонки в расчёте не \
             разрушаются, поэтому результат верен, только если они воспринимают свои усилия."),
        Creep => say!(
            "In the long term, G J and the stiffness of the slab and the keys are divided by 1 + φ.",
            "При длительном действии нагрузки GJ и жёсткости плиты и шпонок делятся на 1 + φ."),
        Lanes { traffic, standard, rules } => lane_rules(traffic, *standard, rules),
        Placings { combination, count } => say!(
            "Combination \"{combination}\": its lanes and vehicles stand where the elastic influence surfaces make them \
             worst for each effect in each member, to 0.1 % at the peaks and 1 % elsewhere, and are absent once. For \
             a check of torsion with stirrups they are placed again on the cracked deck. Each \
             of the {count} is solved on its own, with no memory of the cracks from the others.",
            "Сочетание «{combination}»: полосы и машины установлены по упругим поверхностям влияния в положения, \
             невыгодные для каждого усилия каждого элемента (с точностью 0,1 % в расчётных сечениях и 1 % в \
             остальных), и один раз сняты. Для проверки кручения с хомутами они переставлены с учётом трещин. \
             Каждая схема (всего {count}) рассчитана отдельно, без учёта трещин от других.",
            combination, count),
        PatternsOfWholeSpans => say!(
            "A patterned case is on or off in each span of the deck as a whole. To load one side only, give that side a \
             case and a combination of its own.",
            "Временное загружение прикладывается или снимается в каждом пролёте на всю ширину. Для одностороннего \
             загружения задайте отдельные загружение и сочетание."),
        DistributionFactors => say!(
            "A distribution factor is a member's greatest effect of a traffic over that of one lane on the member alone, \
             in the span where this ratio is highest. Once cracked, it is scaled by the member's part of what that \
             traffic adds to the whole deck. It covers no torque.",
            "Коэффициент поперечной установки — отношение наибольшего усилия в элементе к усилию от одной полосы на \
             отдельной балке, в пролёте, где оно наибольшее. С учётом трещин он пересчитан по доле элемента в усилии \
             всей системы от этой нагрузки. Кручения он не учитывает."),
    }
}

fn joined(joints: Joints, slab: Option<SlabValues>) -> Wording {
    let across = match slab {
        Some(slab) => say!(
            "an elastic slab {thickness} mm thick, with a modulus of {modulus} MPa, a clear span of {span} mm and {factor} times its uncracked stiffness",
            "упругая плита толщиной {thickness} мм с модулем упругости {modulus} МПа, пролётом в свету {span} мм и коэффициентом {factor} к жёсткости без трещин",
            thickness = short(slab.thickness * 1e3),
            modulus = short(slab.modulus / 1e6),
            span = short(slab.clear_span * 1e3),
            factor = short(slab.stiffness_factor)
        ),
        None => say!("rigid", "элементы абсолютно жёсткие"),
    };
    match joints {
        Joints::Slab => {
            say!("The members are joined by {across}.", "Элементы объединяет {across}.", across)
        }
        Joints::Keys { stiffness } => say!(
            "The members are joined by keys that carry shear alone, with a stiffness of {stiffness} kN/m for each m. Across, each member is {across}.",
            "Элементы объединены шпонками, передающими только поперечную силу, с жёсткостью {stiffness} кН/м на 1 м шва. В поперечном направлении: {across}.",
            stiffness = short(stiffness / 1e3),
            across
        ),
    }
}

fn lane_rules(traffic: &str, standard: Option<LoadModel>, rules: &LaneRules) -> Wording {
    let millimetres = |length: f64| short(length * 1e3);
    let factors = rules.lanes.iter().map(|lane| {
        say!(
            "({axles}, {lane})",
            "({axles}; {lane})",
            axles = short(lane.axles),
            lane = short(lane.lane)
        )
    });
    let mut text = say!(
        "Traffic \"{traffic}\" runs between y = {from} and {to} mm, in lanes {width} mm wide, on point wheels {track} mm \
         apart. The factors on the axles and the lane load, for each lane, are {factors}.",
        "Подвижная нагрузка «{traffic}» занимает проезжую часть от y = {from} до {to} мм; ширина полосы {width} мм, \
         колея {track} мм, колёса приняты точечными. Коэффициенты к осям и полосовой нагрузке по полосам: {factors}.",
        traffic,
        from = millimetres(rules.carriageway.from),
        to = millimetres(rules.carriageway.to),
        width = millimetres(rules.width),
        track = millimetres(rules.track),
        factors = Wording::join(factors, ", ")
    );
    if rules.remaining > 0.0 {
        text += say!(
            " The rest of the carriageway has {pressure} kN/m² wherever that is adverse.",
            " На невыгодных участках остальной проезжей части приложено {pressure} кН/м².",
            pressure = short(rules.remaining / 1e3)
        );
    }
    if rules.presence.len() > 1 {
        text += say!(
            " All is multiplied by {factors} for one, two, three or more loaded lanes.",
            " При одной, двух, трёх и более загруженных полосах вся нагрузка умножается на {factors}.",
            factors = Wording::numbers(rules.presence.iter().copied().map(short))
        );
    }
    if standard == Some(LoadModel::Ak) {
        text += say!(
            " The lane load lies on the two wheel tracks. SP 35's second case, of at most two lanes that may enter the \
             safety strips, needs a traffic of its own.",
            " Полосовая нагрузка приложена по двум колеям. Второй случай СП 35 (не более двух полос, с заездом на \
             полосы безопасности) задаётся отдельной подвижной нагрузкой."
        );
    }
    if standard.is_some() {
        text += say!(
            " The standard's rules for lanes are from memory.",
            " Правила расстановки полос приведены по памяти."
        );
    }
    text
}
