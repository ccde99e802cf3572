//! The words for described members and their detailing.

use super::labels;
use crate::basics::trim;
use crate::codes::Code;
use crate::codes::combinations::ActionCase;
use crate::design::{MemberDesign, Provenance};
use crate::model::described::BarSet;
use crate::notes::{FloorAssumption, FloorWarning};
use crate::report::numbers::short;
use crate::report::wording::{Wording, say};
use crate::results::{BarRole, BarShape};

fn millimetres(size: f64) -> Wording {
    short(1e3 * size)
}

#[rustfmt::skip]
pub(super) fn assumption(assumption: &FloorAssumption) -> Wording {
    use FloorAssumption::*;
    match assumption {
        EllAsTee => say!(
            "An ell is analysed and drawn as the tee of the same widths, since the slab holds it sideways.",
            "Г-образное сечение рассчитано и показано как тавровое с теми же размерами: плита удерживает его из плоскости."),
        TributaryWidth(width) => say!(
            "Loads on an area, and any weight of the slab, act on a tributary width of {width} m.",
            "Нагрузки по площади и вес плиты собраны с грузовой ширины {width} м.",
            width = trim(*width)),
        Weighed => say!(
            "The self-weight is that of the section as it is typed or, with `of`, of the web below the flange and of the \
             slab. It is listed among the line loads.",
            "Собственный вес взят по заданному сечению, а при ключе `of` — отдельно для ребра ниже полки и для плиты. \
             Он указан в числе погонных нагрузок."),
        EffectiveWidths { code, widths } => say!(
            "The effective width of the flange in each span is {widths} mm ({clause}).",
            "Расчётная ширина полки по пролётам: {widths} мм ({clause}).",
            widths = Wording::numbers(widths.iter().copied().map(millimetres)),
            clause = match code {
                Code::En1992 => say!("EN 1992, 5.3.2.1, with l0 from memory", "EN 1992, п. 5.3.2.1; l0 по памяти"),
                Code::Sp63 => say!("SP 63, 8.1.11, from memory", "СП 63, п. 8.1.11, по памяти"),
            }),
        GivenFlangeWidth => say!(
            "The whole given width of the flange is taken as effective.",
            "Заданная ширина полки вводится в расчёт целиком."),
        WebAloneNearSupports => say!(
            "Within 0.15 of the span from a continuous support, and along an overhang, the member is its web alone, with \
             the top bars inside the stirrups. This overstates deflections somewhat. Cracks in the flange beside the web \
             are wider than those reported. The least top steel is that of the web, not of the flange.",
            "На 0,15 пролёта от неразрезной опоры и на консоли учтено только ребро, а верхние стержни размещены внутри \
             хомутов. Прогибы при этом несколько завышены. Трещины в полке рядом с ребром шире указанных. Минимальная \
             верхняя арматура определена по ребру, без полки."),
        BarPlaces { cover } => say!(
            "The cover is {cover} mm to the stirrups on every face. Groups of bars fill layers in the order typed, each \
             layer from the outside in, with clear gaps for aggregate of 20 mm.",
            "Защитный слой до хомутов {cover} мм со всех сторон. Группы стержней заполняют ряды в порядке записи, каждый \
             ряд от краёв к середине; зазоры приняты для заполнителя 20 мм.",
            cover = millimetres(*cover)),
        BarLengths { nominal_depth, shift } => say!(
            "A bar counts up to {shift} mm short of a cut end: the shift of the moment diagram, at a nominal depth of \
             {depth} mm. Bottom bars count between the centres of their supports and along an overhang; top bars run to \
             the member's ends, and count no farther than the next support; hangers count where no top bars do.",
            "Стержень учитывается, не доходя {shift} мм до места обрыва: это сдвиг эпюры моментов при условной рабочей \
             высоте {depth} мм. Нижние стержни учтены между осями своих опор и на консоли; верхние доходят до торцов и \
             учтены не далее следующей опоры; монтажные учтены там, где нет верхних.",
            shift = millimetres(*shift), depth = millimetres(*nominal_depth)),
        UsualTopLengths => say!(
            "Top bars without lengths run the shift beyond 0.3 of the longer span beside their support, or 0.2 at a simple \
             support, and at least beyond 1.5 times an overhang.",
            "Верхние стержни без указанной длины заведены на величину сдвига за 0,3 большего из смежных пролётов (0,2 у \
             крайней свободной опоры) и не менее чем за 1,5 вылета консоли."),
        Combinations { code, cases } => combinations(*code, cases),
        Anchorage(code) => say!(
            "Anchorage is that of straight bars, with no gain from hooks, cover or pressure. A lap is 1.5 times the \
             anchorage length{laps}.",
            "Анкеровка рассчитана как для прямых стержней, без учёта крюков, защитного слоя и обжатия. Длина нахлёстки \
             равна 1,5 длины анкеровки{laps}.",
            laps = match code {
                Code::En1992 => Wording::default(),
                Code::Sp63 => say!(
                    ", so laps must lie where the stress is at most 0.75 Rs. Nearly all of SP 63's detailing is from memory",
                    ", поэтому стыки следует располагать там, где напряжение не выше 0,75·Rs. Почти все конструктивные \
                     требования СП 63 приведены по памяти"),
            }),
    }
}

#[rustfmt::skip]
fn combinations(code: Code, cases: &[ActionCase]) -> Wording {
    let case = |case: &ActionCase| say!(
        "\"{name}\" as `{category}`, with the factor {factor}",
        "«{name}» — `{category}`, коэффициент {factor}",
        name = case.name, category = case.category_name, factor = short(case.factors.unfavourable));
    say!(
        "Combinations are made by {rules}: {cases}. All permanent loads take one factor in all spans. Imposed loads are \
         patterned over the spans; snow and wind are not.",
        "Сочетания составлены по {rules}: {cases}. Постоянные нагрузки взяты с одним коэффициентом во всех пролётах. \
         Полезные нагрузки расставлены по пролётам невыгодно, снеговая и ветровая — нет.",
        rules = match code {
            Code::En1992 => say!("EN 1990, expression 6.10, with its recommended values", "EN 1990, единой формуле п. 6.4.3.2, с рекомендуемыми значениями"),
            Code::Sp63 => say!("SP 20, with its factors mostly from memory", "СП 20 (коэффициенты в основном по памяти)"),
        },
        cases = Wording::join(cases.iter().map(case), "; "))
}

#[rustfmt::skip]
pub(super) fn warning(warning: &FloorWarning) -> Wording {
    match warning {
        FloorWarning::FloorNotWeighed { tributary_width } => say!(
            "The member carries {width} m of floor, but its section has no flange, so the weight of that floor's slab is \
             not in its self-weight. Give it as a permanent load.",
            "Грузовая ширина равна {width} м, но у сечения нет полки, и вес плиты перекрытия в собственный вес не вошёл. \
             Задайте его как постоянную нагрузку.",
            width = trim(*tributary_width)),
        FloorWarning::FlangeTooWide { given, allowed, code } => say!(
            "No pass is given: the flange's `width` is {given} mm, but {code} counts at most {allowed} mm as effective. \
             Leave `width` out and give `tributary_width`, or narrow it.",
            "Положительное заключение не выдано: задана ширина полки {given} мм, а по {code} в расчёт вводится не более \
             {allowed} мм. Уменьшите `width` либо уберите этот ключ и задайте `tributary_width`.",
            given = millimetres(*given), allowed = millimetres(*allowed), code = labels::code(*code)),
        FloorWarning::SteelOfOtherCode { steel, steel_code, code } => say!(
            "The concrete makes this member follow {code}, but the steel {steel} is a class of {steel_code}, and keeps \
             its strengths. Check that `steel` is the one meant.",
            "По классу бетона элемент рассчитан по {code}, а арматура {steel} принята с сопротивлениями по {steel_code}. \
             Проверьте значение `steel`.",
            steel, steel_code = labels::code(*steel_code), code = labels::code(*code)),
        FloorWarning::TopBarsRunToTip { bearing } => say!(
            "The top bars of support {bearing} are taken to run to the tip of the overhang, whatever length is typed for \
             that side.",
            "Верхние стержни опоры {bearing} приняты доходящими до конца консоли, независимо от заданной длины.",
            bearing),
        FloorWarning::TopBarsOverlap { left } => say!(
            "The top bars of supports {left} and {right} overlap, and together are more than one layer holds. Only the \
             greater set is counted and checked for fit: draw it running through that span.",
            "Верхние стержни опор {left} и {right} перекрываются и вместе не помещаются в один ряд. Учтён и проверен по \
             размещению только больший набор: на чертеже пропустите его через весь пролёт.",
            left, right = *left + 1),
    }
}

/// What the symbols of detailing, and of the lengths of bars, stand for.
#[rustfmt::skip]
pub(super) fn term(symbol: &str) -> Option<Wording> {
    Some(match symbol {
        "As,min" => say!("Least area", "Минимальная площадь"),
        "fyk" => say!("Yield strength of the steel", "Предел текучести арматуры"),
        "As,max" => say!("Greatest area", "Максимальная площадь"),
        "As,sup" => say!("Bars that reach the support", "Стержни, доведённые до опоры"),
        "β1" => say!("Share of the span's moment", "Доля пролётного момента"),
        "β1·M" => say!("Moment of restraint", "Момент частичного защемления"),
        "β2" => say!("Share of the span's bars", "Доля пролётной арматуры"),
        "R" => say!("Resistance of the top bars", "Момент, воспринимаемый верхними стержнями"),
        "φ" | "ds" => say!("Diameter of the bar", "Диаметр стержня"),
        "φw" => say!("Diameter of the stirrups", "Диаметр хомутов"),
        "c" => say!("Cover", "Защитный слой"),
        "g" => say!("Clear gap", "Зазор в свету"),
        "gmin" => say!("Least clear gap", "Минимальный зазор"),
        "n" => say!("Number of bars", "Число стержней"),
        "nmin" => say!("Fewest bars", "Минимальное число стержней"),
        "nl" => say!("Number of layers", "Число рядов"),
        "nl,max" => say!("Most layers", "Наибольшее число рядов"),
        "s" => say!("Spacing", "Шаг"),
        "smax" => say!("Widest spacing", "Наибольший шаг"),
        "st" => say!("Between legs", "Расстояние между ветвями"),
        "st,max" => say!("The most between legs", "Наибольшее расстояние между ветвями"),
        "Asw,min/s" | "min" => say!("The least allowed", "Требуемый минимум"),
        "Qb,min" => say!("What the concrete alone carries", "Сила, воспринимаемая одним бетоном"),
        "V" => say!("Shear at the support", "Поперечная сила на опоре"),
        "d0" => say!("Nominal depth", "Условная рабочая высота"),
        "FE" => say!("Force to be anchored", "Анкеруемое усилие"),
        "Fs" => say!("Design force of the bars", "Расчётное усилие в стержнях"),
        "t" => say!("Width of the support", "Ширина опоры"),
        "fctd" => say!("Design tensile strength", "Расчётное сопротивление растяжению"),
        "η1" => say!("Factor for bond", "Коэффициент условий сцепления"),
        "η2" => say!("Factor for the diameter", "Коэффициент влияния диаметра"),
        "fbd" | "Rbond" => say!("Bond strength", "Сопротивление сцепления"),
        "lb" => say!("Basic anchorage length", "Базовая длина анкеровки"),
        "lmin" => say!("Least anchorage length", "Минимальная длина анкеровки"),
        "lbd" => say!("Anchorage needed", "Требуемая длина анкеровки"),
        "x0" => say!("Where the lengths count from", "Начало отсчёта длин"),
        "S" => say!("Resistance of the longer groups", "Момент, воспринимаемый более длинными стержнями"),
        "Rk" => say!("This group's share of the resistance", "Момент, воспринимаемый этой группой"),
        "Rh" => say!("Resistance of the hangers", "Момент, воспринимаемый монтажными стержнями"),
        "lx" => say!("To the place that governs", "Расстояние до расчётного сечения"),
        "lreq" => say!("Length needed", "Требуемая длина"),
        "lprov" => say!("Length given", "Принятая длина"),
        _ => return None,
    })
}

/// A set of bars, with the decimal mark of each language.
pub(crate) fn notation(set: Option<&BarSet>, sign: char) -> Wording {
    match set.filter(|set| !set.groups.is_empty()) {
        Some(set) => {
            let english = set.written(sign);
            Wording { russian: english.replace('.', ",").replace('@', " шаг "), english }
        }
        None => say!("none", "нет"),
    }
}

/// Why no bars will do, and the height at which some would.
pub(crate) fn no_design(design: &MemberDesign) -> Option<Wording> {
    let Provenance::NoDesign { reason, least_height } = &design.provenance else { return None };
    let remedy = match least_height {
        Some(height) => say!(
            "A height of {height} mm has a design, with all its bars chosen",
            "При высоте {height} мм арматура подбирается (без заданных стержней)",
            height = millimetres(*height)
        ),
        None => say!(
            "No height up to twice this one has a design",
            "Арматура не подбирается и при высоте вдвое большей"
        ),
    };
    Some(say!(
        "no bars that can be chosen pass {check}. {remedy}",
        "подбором не удаётся выполнить проверку: {check}. {remedy}",
        check = labels::check_name(reason),
        remedy
    ))
}

pub(crate) fn role(role: BarRole) -> Wording {
    match role {
        BarRole::Bottom => say!("bottom", "нижние"),
        BarRole::Top => say!("top", "верхние"),
        BarRole::Hanger => say!("hanger", "монтажные"),
        BarRole::Stirrup => say!("stirrup", "хомуты"),
        BarRole::Distribution => say!("distribution", "распределительные"),
    }
}

pub(crate) fn shape(shape: BarShape) -> Wording {
    match shape {
        BarShape::Straight => say!("straight", "прямой"),
        BarShape::Bent => say!("bent", "с отгибом"),
        BarShape::U => say!("U-bar", "П-образный"),
        BarShape::Link => say!("link", "замкнутый"),
    }
}

/// Of the columns of a bar schedule.
pub(crate) fn schedule_headings() -> [Wording; 10] {
    [
        say!("Mark", "Поз."),
        say!("Place", "Место"),
        say!("Steel", "Сталь"),
        say!("Ø, mm", "Ø, мм"),
        say!("Shape", "Форма"),
        say!("Number", "Кол."),
        say!("Length, mm", "Длина, мм"),
        say!("From x, m", "От x, м"),
        say!("To x, m", "До x, м"),
        say!("Mass, kg", "Масса, кг"),
    ]
}
