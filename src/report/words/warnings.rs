//! Warnings.

use super::labels::bending_name;
use super::reasons::stretch;
use super::{deck, floor, materials, schedule};
use crate::basics::trim;
use crate::codes::{State, StirrupFault};
use crate::input::InputWarning;
use crate::notes::{GridResult, Warning};
use crate::report::numbers::shown;
use crate::report::wording::{Wording, say};

#[rustfmt::skip]
pub(crate) fn warning(warning: &Warning) -> Wording {
    use Warning::*;
    match warning {
        Input(warning) => input(warning),
        Deck(warning) => deck::warning(warning),
        OfRibs { ribs, warning } => deck::of_ribs(ribs, self::warning(warning)),
        Floor(warning) => floor::warning(warning),
        Schedule(warning) => schedule::warning(warning),
        UnusedParameter { name } => say!(
            "The parameter `{name}` is not used: no value is \"${name}\".",
            "Параметр `{name}` не используется: значения `${name}` в модели нет.",
            name),
        UnmatchedColumn { heading, nearest } => say!(
            "The column `{heading}` matches no parameter, so it is only carried through.{hint}",
            "Столбец `{heading}` не соответствует ни одному параметру и только переносится в результаты.{hint}",
            heading,
            hint = match nearest {
                Some(name) => say!(" Did you mean `{name}`?", " Возможно, имелся в виду `{name}`.", name),
                None => Wording::default(),
            }),
        EmptyCell { heading } => say!(
            "The cell under `{heading}` is empty, so the model's default is used.",
            "Ячейка в столбце `{heading}` пуста, принято значение из модели.",
            heading),
        TotalRow { line } => say!(
            "Row {line} is a total, not a member, and is left out.",
            "Строка {line} содержит итог, а не элемент, и пропущена.",
            line),

        WeakerThanClass { material, lowered } => materials::weaker_than_class(material, lowered),
        ImpossibleStrength(strength) => materials::impossible_strength(strength),
        DesignAboveClass(strength) => materials::design_above_class(strength),
        TestSpecimen { concrete } => say!(
            "Concrete \"{concrete}\" has no class, design_strength or partial_factor, so it is taken as a test \
             specimen: its strengths are unfactored, and its resistances are no design values.",
            "Для бетона «{concrete}» не заданы `class`, `design_strength` или `partial_factor`, поэтому он принят как \
             бетон опытного образца: без коэффициентов надёжности, и несущая способность не является расчётной.",
            concrete),
        UnfactoredSteel { steel } => say!(
            "Steel \"{steel}\" has no class, design_strength or partial_factor, so its strength is unfactored, and \
             resistances that count on it are no design values.",
            "Для арматуры «{steel}» не задан ни класс, ни `design_strength`, ни `partial_factor`: её прочность принята \
             без коэффициента надёжности, и несущая способность не является расчётной.",
            steel),
        BarsOnOneSide { section } => say!(
            "Section \"{section}\": its bars lie to one side. A beam bends about the horizontal axis alone, so its \
             resistance holds only if it is restrained sideways. Check a free one under `actions`.",
            "Сечение «{section}»: арматура смещена в одну сторону. Балка рассчитана на изгиб в одной плоскости, что верно \
             только при раскреплении из плоскости. Нераскреплённую балку проверьте через `actions`.",
            section),
        LongTermWithoutDeadLoad { combination } => say!(
            "The long-term combination \"{combination}\" leaves out the load case \"dead\".",
            "В длительное сочетание «{combination}» не входит загружение `dead`.",
            combination),
        BondNotConsidered { section } => say!(
            "Section \"{section}\": area_loss only makes the bars smaller. Corrosion also weakens their bond, anchorage \
             and ductility and spalls the cover, which is not considered.",
            "Сечение «{section}»: `area_loss` лишь уменьшает площадь стержней. Снижение сцепления, анкеровки и \
             пластичности и отслоение защитного слоя при коррозии не учитываются.",
            section),
        UnusualUnitWeight { unit_weight } => say!(
            "A self_weight of {weight} kN/m3 is far from the unit weight of concrete, about 25 kN/m3. It is multiplied \
             by the area of the section; on a beam, give a weight in kN/m as `uniform`.",
            "Значение `self_weight` {weight} кН/м³ далеко от удельного веса железобетона, около 25 кН/м³. Оно \
             умножается на площадь сечения; погонный вес балки в кН/м задавайте через `uniform`.",
            weight = trim(unit_weight / 1e3)),
        BarsDoNotFit { section, count, diameter, width } => say!(
            "Section \"{section}\": {count} bars of {diameter} mm do not fit side by side in {width} mm of concrete; \
             they are taken at the one level given.",
            "Сечение «{section}»: стержни {count}Ø{diameter} не размещаются в один ряд на ширине {width} мм; в расчёте \
             они приняты на одном заданном уровне.",
            section, count, diameter = trim(diameter * 1e3), width = trim(width * 1e3)),
        TooMuchSteel { section, ratio } => say!(
            "Section \"{section}\": the bars are {percent:.0} % of the concrete's area; check their sizes.",
            "Сечение «{section}»: площадь арматуры составляет {percent:.0} % площади бетона; проверьте её размеры.",
            section, percent = 100.0 * ratio),
        RjazanovTable { section, is_capped: false } => say!(
            "Section \"{section}\": the rjazanov table lets bars carry more than their strength, so it overstates \
             strength (by 11 % in the paper's example). Use it only to compare with Rjazanov (2016).",
            "Сечение «{section}»: таблица `rjazanov` допускает напряжения в арматуре выше её сопротивления и завышает \
             прочность (на 11 % в примере из статьи). Применяйте её только для сравнения со статьёй Рязанова (2016).",
            section),
        RjazanovTable { section, is_capped: true } => say!(
            "Section \"{section}\": the rjazanov-capped table counts on the concrete's tension in the strength state \
             too. Use it only to compare with Rjazanov (2016).",
            "Сечение «{section}»: таблица `rjazanov-capped` учитывает растянутый бетон и в расчёте по прочности. \
             Применяйте её только для сравнения со статьёй Рязанова (2016).",
            section),
        CurveDips { section } => say!(
            "Section \"{section}\": the curve dips, and the dip is bridged at the moment reached before it. That gives \
             the stiffest solution; a member that has already cracked deflects more.",
            "Сечение «{section}»: провал диаграммы перекрыт площадкой на уровне достигнутого перед ним момента. Это \
             самое жёсткое решение; у элемента с уже имеющимися трещинами прогиб больше.",
            section),
        CurveFalls { section } => say!(
            "Section \"{section}\": the curve falls at its end, so it is cut at its peak, which is taken as the limit.",
            "Сечение «{section}»: нисходящая ветвь диаграммы отброшена, предельной принята её вершина.",
            section),
        AxialForceNotCarried { section, state } => say!(
            "Section \"{section}\" cannot carry its axial force at its centroid {state}.",
            "Сечение «{section}» не воспринимает приложенную в центре тяжести продольную силу {state}.",
            section, state = in_state(*state)),
        StrainInCrackingJump { action } => say!(
            "Action \"{action}\": the measured strain lies in the jump at cracking, so the state just before cracking \
             is given.",
            "Усилия «{action}»: измеренная деформация попадает в скачок при образовании трещины, поэтому дано \
             состояние перед её образованием.",
            action),

        SecondOrderLeftOut { section } => say!(
            "Section \"{section}\" is compressed, but the beam leaves out second-order moments and buckling.",
            "Сечение «{section}» сжато, но продольный изгиб и потеря устойчивости балки не учитываются.",
            section),
        CellsDivided => say!(
            "Cells longer than hinge_length would act as longer hinges, so they were divided.",
            "Участки сетки длиннее `hinge_length` разделены, иначе они работали бы как более длинные шарниры."),
        DynamicAllowanceReplaced { traffic, allowance, axle_factor } => say!(
            "Traffic \"{traffic}\": axle_factor = {factor} replaces the dynamic allowance of {allowance}, and does not \
             multiply it. For this girder's part of a lane, give `share` instead.",
            "Подвижная нагрузка «{traffic}»: `axle_factor` = {factor} заменяет динамический коэффициент {allowance}, а \
             не умножается на него. Коэффициент поперечной установки задавайте через `share`.",
            traffic, factor = trim(*axle_factor), allowance = trim(*allowance)),
        UnusedTraffic { traffic } => say!(
            "No combination has a factor for the traffic \"{traffic}\", so only its elastic envelope is given and the \
             checks leave it out.",
            "Подвижная нагрузка «{traffic}» не входит ни в одно сочетание: для неё дана только упругая огибающая, в \
             проверках она не учтена.",
            traffic),
        UnusedCase { case } => say!(
            "No combination uses the load case \"{case}\", so nothing is checked under its loads.",
            "Загружение «{case}» не входит ни в одно сочетание и в проверках не учтено.",
            case),
        FailsAsItCracks { combination, x } => say!(
            "Combination \"{combination}\": at x = {x:.2} m the bars cannot take over the cracking moment, so the beam \
             fails as it cracks, without warning.",
            "Сочетание «{combination}»: при x = {x:.2} м арматура не воспринимает момент трещинообразования, поэтому \
             балка разрушается хрупко, с появлением трещины.",
            combination, x),
        GridTooCoarse { combination, result, change, is_users_grid } =>
            coarse_grid(combination, *result, *change, *is_users_grid),
        Uplift { combination, supports } => match supports.len() {
            1 => say!(
                "Combination \"{combination}\": support {support} has to hold the beam down.",
                "Сочетание «{combination}»: опора {support} работает на отрыв.",
                combination, support = enumerated(supports)),
            _ => say!(
                "Combination \"{combination}\": supports {supports} have to hold the beam down.",
                "Сочетание «{combination}»: опоры {supports} работают на отрыв.",
                combination, supports = enumerated(supports)),
        },
        Tips { support, pull } => say!(
            "An overhang tips the beam: support {support} has to hold it down with {pull:.1} kN, under the factors for \
             static equilibrium (from memory).",
            "Консоль опрокидывает балку: опора {support} работает на отрыв с усилием {pull:.1} кН при коэффициентах для \
             расчёта на устойчивость положения (по памяти).",
            support, pull = pull / 1e3),
        DeepSpans { spans } => say!(
            "The clear length of {noun} {spans} is under three times the depth, or half that for an overhang, where plane \
             sections do not stay plane. Check it as a deep beam or a corbel, by struts and ties.",
            "Длина {noun} {spans} в свету меньше трёх высот сечения (для консоли — полутора), и гипотеза плоских сечений \
             неприменима. Нужен расчёт как балки-стенки или короткой консоли, по каркасно-стержневой модели.",
            noun = if spans.len() > 1 { say!("spans", "пролётов") } else { say!("span", "пролёта") },
            spans = enumerated(spans)),
        YieldInService { x } => say!(
            "Bars yield in service near x = {x:.2} m. That leaves a set and open cracks, which the deflections and \
             crack widths of lighter loads do not include.",
            "Вблизи x = {x:.2} м арматура достигает текучести в стадии эксплуатации. Остаточные прогибы и раскрытие \
             трещин в результатах для меньших нагрузок не учтены.",
            x),

        UnfactoredStrength => say!(
            "No combinations are given, so the strength is checked under unfactored loads. Give `combinations` with \
             their factors, unless the loads are design values already.",
            "Сочетания не заданы, поэтому прочность проверена без коэффициентов надёжности по нагрузке. Если нагрузки \
             не расчётные, задайте `combinations` с коэффициентами."),
        CaseNotInStrength { case } => say!(
            "The load case \"{case}\" is in no strength combination.",
            "Загружение «{case}» не входит ни в одно сочетание для расчёта по прочности.",
            case),
        TrafficNotInStrength { traffic } => say!(
            "The traffic \"{traffic}\" is in no strength combination.",
            "Подвижная нагрузка «{traffic}» не входит ни в одно сочетание для расчёта по прочности.",
            traffic),
        StirrupsDoNotCount { over, spacing, fault } => say!(
            "The stirrups at {spacing} mm {stretch} do not count {fault}.",
            "Хомуты с шагом {spacing} мм на участке {stretch} не учитываются {fault}.",
            spacing = trim(spacing * 1e3), stretch = stretch(*over), fault = stirrup_fault(*fault)),
        DeepWithoutStirrups { combination, x, shear, resistance, eurocode } => say!(
            "Combination \"{combination}\": near x = {x:.2} m a web 600 mm deep or more has no stirrups that count. A \
             third of such tests failed below SP 63's design resistance, here {resistance} kN against a shear of \
             {shear} kN. Eurocode 2's VRd,c, which allows for depth, is {eurocode} kN.",
            "Сочетание «{combination}»: вблизи x = {x:.2} м в стенке высотой 600 мм и более нет учитываемых хомутов. В \
             опытах треть таких балок разрушилась ниже расчётной прочности по СП 63; здесь она равна {resistance} кН \
             при поперечной силе {shear} кН. По Еврокоду 2, учитывающему масштабный эффект, VRd,c = {eurocode} кН.",
            combination, x,
            resistance = shown(resistance / 1e3), shear = shown(shear / 1e3), eurocode = shown(eurocode / 1e3)),
        BrittleFace { section, bending } => say!(
            "Section \"{section}\" is brittle in {bending}: its bars cannot take over the cracking moment, so it fails \
             as it cracks, without warning.",
            "Сечение «{section}» ({bending}): арматура не воспринимает момент трещинообразования, поэтому оно \
             разрушается хрупко, с появлением трещины.",
            section, bending = bending_name(*bending)),
        LargeRedistribution { combination, x, delta, least_delta } => say!(
            "Combination \"{combination}\": at x = {x:.2} m redistribution leaves {delta:.3} of the elastic moment, \
             below the {least_delta:.3} that needs no check of rotation. The strain limit serves as that check; look \
             at the cracks there in service.",
            "Сочетание «{combination}»: при x = {x:.2} м после перераспределения остаётся {delta:.3} упругого момента, \
             а без проверки угла поворота допускается не менее {least_delta:.3}. Такой проверкой служат предельные \
             деформации; проверьте там раскрытие трещин в стадии эксплуатации.",
            combination, x, delta, least_delta),
        HingeTooLong { length, x, longest } => say!(
            "A hinge_length of {length} m is more than the {longest:.2} m that the rotation of the section at \
             x = {x:.2} m justifies. The bending factor uses it, but it does not count as a check of rotation.",
            "Длина шарнира `hinge_length` {length} м больше {longest:.2} м, отвечающих допустимому углу поворота \
             сечения при x = {x:.2} м. Прочность при изгибе найдена с ней, но проверкой угла поворота это не считается.",
            length = trim(*length), longest, x),
        TorsionNeedsStirrups { combination } => say!(
            "Combination \"{combination}\": design the stirrups for torsion. With `stirrups`, a strength combination is \
             checked against their design resistance.",
            "Сочетание «{combination}»: хомуты нужно рассчитать на кручение. Если задать `stirrups`, сочетания для \
             расчёта по прочности будут проверены с их учётом.",
            combination),
        TorsionOfHighStrength => say!(
            "The concrete is stronger than 50 MPa, and a fifth of such beams tested in torsion failed below the design \
             resistance of Eurocode 2.",
            "Прочность бетона выше 50 МПа; в опытах на кручение пятая часть таких балок разрушилась ниже расчётной \
             прочности по Еврокоду 2."),
        Prestress(warning) => super::prestress::warning(warning),

        TorqueAboveEstimate { combination, x } => say!(
            "Combination \"{combination}\": at x = {x:.2} m the torque is above the estimated strength without \
             stirrups, so no twist is given.",
            "Сочетание «{combination}»: при x = {x:.2} м крутящий момент выше оценки прочности без хомутов, поэтому \
             угол закручивания не приводится.",
            combination, x),
        TorqueAboveHalfEstimate { combination, x } => say!(
            "Combination \"{combination}\": at x = {x:.2} m the torque is above half the estimated strength, where \
             spiral cracks begin. The true twist is larger than shown.",
            "Сочетание «{combination}»: при x = {x:.2} м крутящий момент выше половины оценки прочности, и возможны \
             спиральные трещины. Действительный угол закручивания больше приведённого.",
            combination, x),
        EstimateTestedOnSmallBoxes => say!(
            "The estimate of the strength in torsion was tested only on 200 mm boxes without stirrups.",
            "Оценка прочности при кручении проверена только на коробчатых образцах размером 200 мм без хомутов."),
        LengthWithoutEstimate { combination } => say!(
            "Combination \"{combination}\": some length has no estimate of its strength in torsion, so spiral cracking \
             is not looked for there.",
            "Сочетание «{combination}»: на части длины нет оценки прочности при кручении, и образование спиральных \
             трещин там не проверяется.",
            combination),

        GuidedStripsMethod => say!(
            "Torsion: guided-strips is for comparison only. Its block ends cannot warp, as real crack faces do, so it \
             is too stiff. Use strips for design values.",
            "Кручение: метод `guided-strips` служит только для сравнения. Торцы блока в нём, в отличие от берегов \
             трещины, не депланируют, и жёсткость завышена. Для проектирования применяйте `strips`."),
        RodsMethod => say!(
            "Torsion: rods is for comparison only. It treats each plate as a rod and only estimates the slip that a \
             dowel force causes. Use strips for design values.",
            "Кручение: метод `rods` служит только для сравнения. Каждая пластина в нём заменена стержнем, а сдвиг от \
             нагельной силы оценён приближённо. Для проектирования применяйте `strips`."),
        PublishedChain => say!(
            "Torsion: the published chain takes four plates of the outer size and the top flange's thickness, about \
             doubles the twist, and freezes the dowel law at 1 kN. It serves only to reproduce Melnyk (2012).",
            "Кручение: в опубликованной методике приняты четыре пластины по наружным размерам с толщиной верхней \
             полки, угол закручивания завышен примерно вдвое, а податливость нагеля взята при 1 кН. Она служит только \
             для воспроизведения диссертации Мельника (2012)."),
        NoTorsionEstimate => say!(
            "Torsion: there is no strength estimate, since it needs a tensile strength and, if cracked, bars that \
             cross the crack.",
            "Кручение: оценки прочности нет, так как для неё нужны сопротивление бетона растяжению, а при наличии \
             трещины — пересекающие её стержни."),
        EstimateOutsideTestedRange => say!(
            "Torsion: the strength estimate is outside its tested range (200 mm square boxes, cracked up to a flange \
             of 25 to 50 mm, with one bar and no stirrups).",
            "Кручение: оценка прочности применена вне области, проверенной опытами (квадратные коробчатые образцы \
             200 мм с трещиной до полки толщиной 25–50 мм, с одним стержнем, без хомутов)."),
        PlasticCurveEnds { torque } => say!(
            "Torsion: the plastic curve levels off or stops converging at {torque} kN m, and is shown only that far.",
            "Кручение: при {torque} кН·м кривая выходит на площадку или расчёт перестаёт сходиться; дальше она не \
             показана.",
            torque = trim(torque / 1e3)),
        InclinedCracksGrow { above } => say!(
            "Torsion: above half the estimated strength ({torque} kN m) inclined cracks grow, and the true twist is \
             larger than shown.",
            "Кручение: выше половины оценки прочности ({torque} кН·м) развиваются наклонные трещины, и действительный \
             угол закручивания больше приведённого.",
            torque = trim(above / 1e3)),
        ThickWalls => say!(
            "Torsion: the walls are thick beside the crack spacing, where thin plates are too stiff; check with \
             method = \"solid\".",
            "Кручение: толщина стенок велика по сравнению с шагом трещин, и модель тонких пластин завышает жёсткость; \
             проверьте с `method = \"solid\"`."),
    }
}

fn input(warning: &InputWarning) -> Wording {
    match warning {
        InputWarning::GuessedEncoding { file, encoding } => say!(
            "{file} is not in UTF-8 and was read as {encoding}; if names look wrong, use --encoding.",
            "Файл {file} записан не в UTF-8 и прочитан как {encoding}; если названия искажены, задайте `--encoding`.",
            file,
            encoding
        ),
        InputWarning::ChosenWorksheet { file, chosen } => say!(
            "{file} has several worksheets; only \"{chosen}\" was read.",
            "В файле {file} несколько листов; прочитан только «{chosen}».",
            file,
            chosen
        ),
    }
}

fn in_state(state: State) -> Wording {
    match state {
        State::Strength => say!("in the strength state", "в расчёте по прочности"),
        State::Service => say!("in the service state", "в стадии эксплуатации"),
        State::LongTerm => say!("in the long-term state", "при длительном действии нагрузки"),
    }
}

fn coarse_grid(combination: &str, result: GridResult, change: f64, is_users_grid: bool) -> Wording {
    let result = match result {
        GridResult::Deflection => say!("deflection", "прогиб"),
        GridResult::LimitFactor => say!("limit factor", "предельную нагрузку"),
    };
    let remedy = match is_users_grid {
        true => say!(
            "remove cells_per_span for a converged result",
            "для точного результата уберите `cells_per_span`"
        ),
        false => say!("the beam is very near collapse", "балка очень близка к разрушению"),
    };
    say!(
        "Combination \"{combination}\": halving the cells changes the {result} by {percent} %; {remedy}.",
        "Сочетание «{combination}»: сгущение сетки вдвое меняет {result} на {percent} %; {remedy}.",
        combination,
        result,
        percent = Wording::digits(format!("{:+.1}", 100.0 * change)),
        remedy
    )
}

fn stirrup_fault(fault: StirrupFault) -> Wording {
    match fault {
        StirrupFault::TooFarApart => say!(
            "in shear, at least in places: a crack can pass between them",
            "в расчёте на поперечную силу, по крайней мере местами: трещина может пройти между ними"
        ),
        StirrupFault::TooLight => say!(
            "in shear, at least in places: they are lighter than the code's least ratio",
            "в расчёте на поперечную силу, по крайней мере местами: их интенсивность ниже минимальной по нормам"
        ),
        StirrupFault::OneLeg => say!(
            "in torsion: one leg is no closed stirrup",
            "в расчёте на кручение: одна ветвь не образует замкнутого контура"
        ),
        StirrupFault::TooFarApartForTorsion => say!(
            "in torsion: a spiral crack can pass between them",
            "в расчёте на кручение: спиральная трещина может пройти между ними"
        ),
    }
}

/// "2", or "1, 2 and 4".
fn enumerated(numbers: &[usize]) -> Wording {
    let listed = |numbers: &[usize]| {
        Wording::join(numbers.iter().map(|number| say!(alike "{number}", number)), ", ")
    };
    match numbers.split_last() {
        Some((last, others)) if !others.is_empty() => {
            say!("{others} and {last}", "{others} и {last}", others = listed(others), last)
        }
        _ => listed(numbers),
    }
}
