//! The names, assumptions and warnings of a deck.

use crate::basics::trim;
use crate::codes::vehicles::LoadModel;
use crate::deck::{Joints, LanePlace, LaneRules, Rib};
use crate::notes::{DeckAssumption, DeckWarning, HalvedResult, LiftedBearings, SlabValues};
use crate::report::numbers::{short, shown};
use crate::report::wording::{Wording, say};

pub(crate) fn rib(rib: Rib) -> Wording {
    ribs(&[rib])
}

/// "2", "1, 2" or "1–4, 7".
fn numbers(numbers: &[usize]) -> Wording {
    let run = |run: &[usize]| match run {
        [first, _, .., last] => format!("{first}–{last}"),
        _ => run.iter().map(usize::to_string).collect::<Vec<_>>().join(", "),
    };
    Wording::join(numbers.chunk_by(|a, b| a + 1 == *b).map(run).map(Wording::verbatim), ", ")
}

fn members(members: &[usize]) -> Option<Wording> {
    let list = numbers(members);
    match members.len() {
        0 => None,
        1 => Some(say!("member {list}", "элемент {list}", list)),
        _ => Some(say!("members {list}", "элементы {list}", list)),
    }
}

pub(crate) fn ribs(ribs: &[Rib]) -> Wording {
    let of_members: Vec<usize> = ribs.iter().filter_map(|rib| rib.member_number()).collect();
    let of_cross_beams: Vec<usize> =
        ribs.iter().filter_map(|rib| rib.cross_beam_number()).collect();
    let list = numbers(&of_cross_beams);
    let cross_beams = match of_cross_beams.len() {
        0 => None,
        1 => Some(say!("cross-beam {list}", "поперечная балка {list}", list)),
        _ => Some(say!("cross-beams {list}", "поперечные балки {list}", list)),
    };
    Wording::join(members(&of_members).into_iter().chain(cross_beams), ", ")
}

/// A warning of the first of some ribs, which holds for the others too.
pub(super) fn of_ribs(all: &[Rib], warning: Wording) -> Wording {
    let (first, others) = all.split_at(all.len().min(1));
    let mut text = ribs(first).capitalised();
    if !others.is_empty() {
        text += say!(" (and likewise {others})", " (а также {others})", others = ribs(others));
    }
    say!(alike "{text}. {warning}", text, warning)
}

/// Where the front axle of each vehicle stands.
pub(crate) fn lanes(lanes: &[LanePlace]) -> Wording {
    let place = |lane: &LanePlace| {
        let front = lane.axles.first()?;
        Some(say!(
            "({x:.2}, {y:.2})",
            "({x:.2}; {y:.2})",
            x = front.offset + 0.0,
            y = trim(lane.centre)
        ))
    };
    let places: Vec<Wording> = lanes.iter().filter_map(place).collect();
    let list = Wording::join(places.iter().cloned(), ", ");
    match places.len() {
        0 => say!("lane load alone", "только полосовая нагрузка"),
        1 => say!("front axle at (x, y) = {list} m", "первая ось в точке (x; y) = {list} м", list),
        _ => {
            say!("front axles at (x, y) = {list} m", "первые оси в точках (x; y) = {list} м", list)
        }
    }
}

#[rustfmt::skip]
pub(super) fn assumption(assumption: &DeckAssumption) -> Wording {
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
            "Section \"{section}\" has the given torsional stiffness, and no estimate of its strength in torsion.",
            "Для сечения «{section}» принята заданная крутильная жёсткость; его прочность при кручении без хомутов не \
             оценивается.",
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
             worst for each effect in each member, to 0.1 % at the peaks and 1 % elsewhere, and are absent once. Each \
             of the {count} is solved on its own, with no memory of the cracks from the others.",
            "Сочетание «{combination}»: полосы и машины установлены по упругим поверхностям влияния в положения, \
             невыгодные для каждого усилия каждого элемента (с точностью 0,1 % в расчётных сечениях и 1 % в \
             остальных), и один раз сняты. Каждая схема (всего {count}) рассчитана отдельно, без учёта трещин от других.",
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

pub(crate) fn halved(result: HalvedResult) -> Wording {
    match result {
        HalvedResult::LimitFactor => say!("limit factor", "предельная нагрузка"),
        HalvedResult::Moment => say!("moment", "изгибающий момент"),
        HalvedResult::Shear => say!("shear", "поперечная сила"),
        HalvedResult::Torque => say!("torque", "крутящий момент"),
        HalvedResult::Deflection => say!("deflection", "прогиб"),
    }
}

pub(crate) fn percent(change: f64) -> Wording {
    Wording::digits(format!("{:+.1} %", (1e3 * change).round() / 10.0 + 0.0))
}

fn bearings(lifted: &LiftedBearings) -> Wording {
    say!(
        "{members} on support line {support}",
        "{members} на линии опирания {support}",
        members = members(&lifted.members).unwrap_or_default(),
        support = lifted.support
    )
}

#[rustfmt::skip]
pub(super) fn warning(warning: &DeckWarning) -> Wording {
    use DeckWarning::*;
    match warning {
        SlabWeightLeftOut { covered, width } => say!(
            "`self_weight` covers only the members' sections, {covered} mm of a deck {width} mm wide. Give the weight \
             of the rest as a load.",
            "`self_weight` учитывает только сечения элементов: {covered} мм из общей ширины {width} мм. Вес остальной \
             части задайте нагрузкой.",
            covered = short(covered * 1e3), width = short(width * 1e3)),
        PrecastWeightShared => say!(
            "Precast members carry their own weight before they are joined. Here they share it, which matters as they \
             differ or are skew: check each under its own weight as a beam too.",
            "Сборные элементы воспринимают собственный вес до объединения. Здесь он перераспределяется, что существенно \
             при разных элементах или косом опирании: проверьте каждый на собственный вес и как отдельную балку."),
        RigidKeysOnSkew => say!(
            "Near skew supports the shear in rigid keys grows as the grid is refined. Give a `key_stiffness` for a value \
             that can be used.",
            "У косых опор поперечная сила в жёстких шпонках растёт со сгущением сетки. Для достоверного значения задайте \
             `key_stiffness`."),
        LanesDoNotFit { traffic, count } => say!(
            "Traffic \"{traffic}\": the carriageway has room for only {count} of its `lanes`, and the rest are left out.",
            "Подвижная нагрузка «{traffic}»: на проезжей части помещаются не все полосы из `lanes`; учтено: {count}.",
            traffic, count),
        Uplift { combination, bearings: lifted, force } => say!(
            "Combination \"{combination}\": bearings have to hold the deck down, with up to {force} kN: {places}. If they \
             cannot, it lifts there and these results do not hold.",
            "Сочетание «{combination}»: опорные части работают на отрыв, до {force} кН: {places}. Если они не \
             заанкерены, элементы отрываются от опор и результаты неверны.",
            combination, force = shown(force / 1e3), places = Wording::join(lifted.iter().map(bearings), "; ")),
        Grid { combination, result, change } => say!(
            "Combination \"{combination}\": halving the deck's cells changes its {result} by {change}. Give a greater \
             `cells_per_span`, and see whether it settles.",
            "Сочетание «{combination}»: при сгущении сетки вдвое {result} меняется на {change}. Увеличьте \
             `cells_per_span` и проверьте сходимость.",
            combination, result = halved(*result), change = percent(*change)),
        SlabCracks { combination, moment, cracking_moment } => say!(
            "Combination \"{combination}\": the slab's moment of {moment} kN m/m is above the {cracking} that cracks it, \
             so it shares less than shown. Give the `slab` a `stiffness_factor`.",
            "Сочетание «{combination}»: момент в плите {moment} кН·м/м выше момента трещинообразования {cracking}, и она \
             распределяет нагрузку хуже, чем принято. Задайте в `slab` коэффициент `stiffness_factor`.",
            combination, moment = shown(moment / 1e3), cracking = shown(cracking_moment / 1e3)),
        SpiralCracks { combination, ribs: twisted } => say!(
            "Combination \"{combination}\", {twisted}: the torque is above half the estimated strength without stirrups, \
             where spiral cracks begin. They lower G J further, and less is then shared; a smaller \
             `torsional_stiffness` shows how much.",
            "Сочетание «{combination}», {twisted}: крутящий момент выше половины оценки прочности без хомутов, и возможны \
             спиральные трещины. Они ещё снижают GJ и ухудшают распределение нагрузки; это можно оценить, задав меньшую \
             `torsional_stiffness`.",
            combination, twisted = ribs(twisted)),
        LeansOnJoints { combination, ribs: shedding } => say!(
            "Combination \"{combination}\", {shedding}: the elastic moment is above the resistance, and is carried only by \
             redistribution. That rests on the slab or the keys, and on torsion.",
            "Сочетание «{combination}», {shedding}: упругий момент выше несущей способности и воспринимается лишь за счёт \
             перераспределения. Оно зависит от прочности плиты или шпонок и от прочности при кручении.",
            combination, shedding = ribs(shedding)),
        TorqueNotChecked { ribs: twisted } => say!(
            "{twisted}: the torque by which the load is shared is held against nothing. That needs a shape with \
             `stirrups`, or one without a given `torsional_stiffness`.",
            "{twisted}: крутящий момент, за счёт которого распределяется нагрузка, ничем не проверен. Для проверки нужна \
             форма сечения и `stirrups` либо форма без заданной `torsional_stiffness`.",
            twisted = ribs(twisted).capitalised()),
    }
}
