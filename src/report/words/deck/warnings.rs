//! The warnings of a deck.

use super::{halved, members, percent, refined, rib, ribs};
use crate::notes::{DeckWarning, GridGrowth, LiftedBearings, RefinedResult};
use crate::report::numbers::{short, shown, shown_utilisation};
use crate::report::wording::{Wording, say};

fn bearings(lifted: &LiftedBearings) -> Wording {
    say!(
        "{members} on support line {support}",
        "{members} на линии опирания {support}",
        members = members(&lifted.members).unwrap_or_default(),
        support = lifted.support
    )
}

fn growth(growth: &GridGrowth) -> Wording {
    let value = |value: f64| match growth.result {
        RefinedResult::Shear => say!("{value} kN", "{value} кН", value = shown(value / 1e3)),
        RefinedResult::Torque => say!("{value} kN m", "{value} кН·м", value = shown(value / 1e3)),
        RefinedResult::Utilisation => shown_utilisation(value),
    };
    say!(
        "a {result} of {from} in {rib} becomes {to}",
        "{result} {from} ({rib}) возрастает до {to}",
        result = refined(growth.result),
        from = value(growth.from),
        rib = rib(growth.rib),
        to = value(growth.to)
    )
}

#[rustfmt::skip]
pub(crate) fn warning(warning: &DeckWarning) -> Wording {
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
             differ or are skew. Alone under that weight, only their strength in bending is checked.",
            "Сборные элементы воспринимают собственный вес до объединения. Здесь он перераспределяется, что существенно \
             при разных элементах или косом опирании. До объединения проверяется только их прочность при изгибе."),
        RigidKeysOnSkew => say!(
            "Near skew supports the shear in rigid keys grows as the grid is refined. Give a `key_stiffness` for a value \
             that can be used.",
            "У косых опор поперечная сила в жёстких шпонках растёт со сгущением сетки. Для достоверного значения задайте \
             `key_stiffness`."),
        SkewLikeRadians { skew } => say!(
            "`skew` is in degrees, so {skew} is next to square. If it was meant in radians, give {degrees}.",
            "`skew` задаётся в градусах, и при {skew} опирание почти прямое. Если это радианы, задайте {degrees}.",
            degrees = short(skew.to_degrees()), skew = short(*skew)),
        TwistTooStiff { section, given, most } => say!(
            "Section \"{section}\": a `torsional_stiffness` of {given} kN m2 is more than any section with its E I can \
             have, which is {most}. The deck then shares its loads too well. Check the unit.",
            "Сечение «{section}»: `torsional_stiffness` {given} кН·м² больше, чем возможно при его жёсткости EI ({most}). \
             Распределение нагрузки при этом завышено. Проверьте единицы.",
            section, given = short(given / 1e3), most = short(most / 1e3)),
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
        FinerGrid { combination, cells_per_span, growths } => say!(
            "Combination \"{combination}\": some results are too low on this grid. With {cells_per_span} cells a span, \
             {growths}. Give a greater `cells_per_span` before you use them.",
            "Сочетание «{combination}»: на этой сетке часть результатов занижена. При числе ячеек в пролёте \
             {cells_per_span}: {growths}. Прежде чем ими пользоваться, увеличьте `cells_per_span`.",
            combination, cells_per_span, growths = Wording::join(growths.iter().map(growth), "; ")),
        TrafficGrid { traffic, change } => say!(
            "Traffic \"{traffic}\": halving the deck's cells changes the shear of a member, and so its distribution \
             factor, by {change}. Give a greater `cells_per_span`.",
            "Подвижная нагрузка «{traffic}»: при сгущении сетки вдвое поперечная сила в элементе, а с ней и коэффициент \
             поперечной установки, меняется на {change}. Увеличьте `cells_per_span`.",
            traffic, change = percent(*change)),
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
        TrafficAlone { combination } => say!(
            "Combination \"{combination}\" has no load but its traffic, so its checks and its rating leave out the deck's \
             weight. Give `self_weight` and the surfacing, and a factor for their case.",
            "В сочетании «{combination}» есть только подвижная нагрузка: проверки и грузоподъёмность не учитывают \
             собственный вес. Задайте `self_weight`, вес покрытия и коэффициент для их загружения.",
            combination),
        TorqueNotChecked { ribs: twisted } => say!(
            "{twisted}: the torque by which the load is shared is held against nothing. That needs a section \
             with a shape.",
            "{twisted}: крутящий момент, за счёт которого распределяется нагрузка, ничем не проверен. Для проверки нужно \
             задать форму сечения.",
            twisted = ribs(twisted).capitalised()),
    }
}
