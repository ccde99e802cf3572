//! The names of checks, arrangements, units and the like.

use super::deck;
use crate::analysis::arrangements::{Placement, VehiclePair, VehiclePlace};
use crate::analysis::beam::Incapacity;
use crate::basics::{Side, trim};
use crate::beam::DeflectionRule;
use crate::checks::{Caveat, Check, CheckKind, Subject};
use crate::codes::{Basis, Code, DetailingRule, HistorySource, State, Step, Unit};
use crate::report::numbers::short;
use crate::report::wording::{Wording, say};
use crate::section::{Bending, Governs, SectionError};

pub(crate) fn bending_name(bending: Bending) -> Wording {
    match bending {
        Bending::Sagging => say!("sagging", "растянут низ"),
        Bending::Hogging => say!("hogging", "растянут верх"),
    }
}

pub(crate) fn state_name(state: State) -> Wording {
    match state {
        State::Strength => say!("strength", "прочность"),
        State::Service => say!("service", "эксплуатационная стадия"),
        State::LongTerm => say!("long-term", "длительное действие"),
    }
}

pub(crate) fn governs_name(governs: Governs) -> Wording {
    match governs {
        Governs::Concrete => say!("concrete", "бетон"),
        Governs::Steel => say!("steel", "арматура"),
        Governs::Cracking => say!("cracking", "образование трещин"),
        Governs::Peak => say!("peak", "максимум момента"),
        Governs::LastRow => say!("curve", "конец диаграммы"),
    }
}

pub(crate) fn governs_phrase(governs: Governs) -> Wording {
    match governs {
        Governs::Concrete => say!("the concrete crushes", "раздробление сжатого бетона"),
        Governs::Steel => {
            say!("the bars reach their ultimate strain", "предельная деформация арматуры")
        }
        Governs::Cracking => {
            say!("the section fails as it cracks", "разрушение при образовании трещины")
        }
        Governs::Peak => say!("the moment reaches its peak", "момент достигает максимума"),
        Governs::LastRow => say!("the given curve ends", "конец заданной диаграммы"),
    }
}

/// The way in which something moves.
pub(crate) fn side_name(side: Side) -> Wording {
    match side {
        Side::Left => say!("left", "влево"),
        Side::Right => say!("right", "вправо"),
    }
}

pub(crate) fn at(x: f64) -> Wording {
    say!("at x = {x:.2} m", "при x = {x:.2} м", x)
}

pub(crate) fn section_error(error: SectionError) -> Wording {
    let russian = match error {
        SectionError::BarsOutside => "арматура должна иметь площадь и лежать в пределах сечения",
        SectionError::Unreinforced => {
            "без арматуры и растянутого бетона оно не воспринимает момент"
        }
        SectionError::AxialForce => "оно не воспринимает продольную силу",
        SectionError::NoConvergence => "равновесие сечения не найдено",
    };
    Wording { english: error.to_string(), russian: russian.into() }
}

pub(crate) fn incapacity(incapacity: &Incapacity) -> Wording {
    match incapacity {
        Incapacity::Prestress { section, x } => say!(
            "section \"{section}\" cannot carry its prestress {place}",
            "сечение «{section}» не воспринимает усилие обжатия {place}",
            section,
            place = at(*x)
        ),
        Incapacity::Restrained { rib } => say!(
            "{rib} reaches its strain limit under no load, as the deck restrains the curvature from shrinkage or an axial force",
            "{rib}: предельные деформации достигаются без нагрузки, так как выгиб от усадки или продольной силы стеснён",
            rib = deck::rib(*rib)
        ),
        Incapacity::Section { section, cause } => {
            say!(
                "section \"{section}\": {cause}",
                "сечение «{section}»: {cause}",
                section,
                cause = section_error(*cause)
            )
        }
    }
}

/// Indices as people count them, between plus signs.
fn counted(indices: &[usize]) -> String {
    indices.iter().map(|index| (index + 1).to_string()).collect::<Vec<_>>().join("+")
}

pub(crate) fn placement(placement: &Placement) -> Wording {
    match placement {
        Placement::Only => Wording::default(),
        Placement::Spans(spans) => match spans.len() {
            0 => say!("no span loaded", "пролёты не загружены"),
            1 => say!("span {span} loaded", "загружен пролёт {span}", span = counted(spans)),
            _ => say!("spans {spans} loaded", "загружены пролёты {spans}", spans = counted(spans)),
        },
        Placement::NoTraffic => say!("no traffic", "без подвижной нагрузки"),
        Placement::LaneAlone => say!("lane load alone", "только полосовая нагрузка"),
        Placement::Lanes(lanes) => deck::lanes(lanes),
        Placement::Vehicle(place) => {
            let front = say!(
                "front axle at {x:.2} m heading {side}",
                "первая ось при x = {x:.2} м, движение {side}",
                x = place.front_axle,
                side = side_name(place.heading)
            );
            Wording::join([vec![front], vehicle_remarks(place)].concat(), ", ")
        }
    }
}

/// How the vehicles of a placing differ from one whole vehicle.
pub(crate) fn vehicle_remarks(place: &VehiclePlace) -> Vec<Wording> {
    let pair = place.pair.map(|VehiclePair { clear, factor }| {
        say!(
            "two vehicles {clear} m apart times {factor}",
            "две машины через {clear} м с коэффициентом {factor}",
            clear = trim(clear),
            factor = trim(factor)
        )
    });
    let axles = counted(&place.left_out);
    let left_out = match place.left_out.len() {
        0 => None,
        1 => Some(say!("without axle {axles}", "без оси {axles}", axles)),
        _ => Some(say!("without axles {axles}", "без осей {axles}", axles)),
    };
    pair.into_iter().chain(left_out).collect()
}

pub(crate) fn kind(kind: CheckKind) -> Wording {
    match kind {
        CheckKind::Section => say!("section", "сечение"),
        CheckKind::Bending => say!("bending", "изгиб"),
        CheckKind::Shear => say!("shear", "поперечная сила"),
        CheckKind::Torsion => say!("torsion", "кручение"),
        CheckKind::Curtailment => say!("curtailment", "обрыв стержней"),
        CheckKind::Redistribution => say!("redistribution", "перераспределение моментов"),
        CheckKind::TorqueEstimate => {
            say!("torque against its mean estimate", "кручение по средней оценке прочности")
        }
        CheckKind::CrackWidth => say!("crack width", "раскрытие трещин"),
        CheckKind::Stress => say!("stresses", "напряжения"),
        CheckKind::Decompression => say!("decompression", "сохранение обжатия"),
        CheckKind::Deflection => say!("deflection", "прогиб"),
        CheckKind::Detailing => say!("detailing", "конструктивные требования"),
    }
}

/// What follows the word for a pass.
pub(crate) fn caveat(caveat: Caveat) -> Wording {
    match caveat {
        Caveat::Unfactored => {
            say!(", under UNFACTORED loads", ", но при нагрузках БЕЗ КОЭФФИЦИЕНТОВ надёжности")
        }
        Caveat::NoStrength => {
            say!(", but STRENGTH is not checked", ", но ПРОЧНОСТЬ не проверялась")
        }
        Caveat::ShearUnchecked => say!(
            ", but SHEAR is not checked, and torsion only against a MEAN ESTIMATE",
            ", но ПОПЕРЕЧНАЯ СИЛА не проверялась, а кручение — лишь по СРЕДНЕЙ ОЦЕНКЕ"
        ),
        Caveat::MeanEstimate => say!(
            ", but torsion only against a MEAN ESTIMATE",
            ", но кручение — лишь по СРЕДНЕЙ ОЦЕНКЕ"
        ),
        Caveat::RaisedStrength => say!(
            ", but with a design strength ABOVE THAT OF ITS CLASS",
            ", но при расчётном сопротивлении ВЫШЕ, ЧЕМ ПО КЛАССУ"
        ),
        Caveat::HeldDown => say!(
            ", but only if the bearings HOLD IT DOWN",
            ", но только если опорные части работают НА ОТРЫВ"
        ),
        Caveat::TooDeep => say!(
            ", but a span is TOO DEEP for these checks to hold",
            ", но для КОРОТКОГО ПРОЛЁТА балочная теория неприменима"
        ),
        Caveat::ShedsLoad => say!(
            ", but only by SHEDDING LOAD through an unchecked slab or keys",
            ", но лишь за счёт ПЕРЕРАСПРЕДЕЛЕНИЯ через непроверенные плиту или шпонки"
        ),
        Caveat::TorqueUnchecked => say!(
            ", but its members share the load by TORQUES THAT ARE NOT CHECKED",
            ", но нагрузка распределяется за счёт НЕПРОВЕРЕННОГО КРУЧЕНИЯ элементов"
        ),
        Caveat::LoadsAsGiven => {
            say!(", taking the loads as already factored", ", если заданные нагрузки расчётные")
        }
    }
}

pub(crate) fn subject(subject: &Subject) -> Wording {
    match subject {
        Subject::AxialForce { section } => {
            say!("axial force of section {section}", "продольная сила в сечении {section}", section)
        }
        Subject::SectionAction { section, action } => say!(
            "section {section} under {action}",
            "сечение {section}, усилия {action}",
            section,
            action
        ),
        Subject::Deflection { span } => {
            say!("deflection of span {span}", "прогиб пролёта {span}", span)
        }
        Subject::Detailing(rule) => detailing_rule(*rule),
        Subject::TotalCrackWidth => {
            say!("crack width with short-term loads", "непродолжительное раскрытие трещин")
        }
        Subject::Stress(part) => super::prestress::stressed_part(*part),
        Subject::AtLoading(what) => {
            say!(
                "{what} at the loading age",
                "{what} в возрасте загружения",
                what = self::subject(what)
            )
        }
        Subject::Bending(_)
        | Subject::Decompression
        | Subject::Shear
        | Subject::Curtailment
        | Subject::Redistribution
        | Subject::Torsion
        | Subject::TorqueEstimate
        | Subject::CrackWidth => kind(subject.kind()),
    }
}

fn detailing_rule(rule: DetailingRule) -> Wording {
    match rule {
        DetailingRule::LeastSteel => say!("least steel", "минимальное армирование"),
        DetailingRule::GreatestSteel => say!("greatest steel", "максимальное армирование"),
        DetailingRule::BarFit => say!("bar fit", "размещение стержней"),
        DetailingRule::BarSpacing => say!("bar spacing", "шаг стержней"),
        DetailingRule::LeastStirrups => say!("least stirrups", "минимальные хомуты"),
        DetailingRule::SteelIntoSupports => say!("steel into supports", "арматура на опорах"),
        DetailingRule::Anchorage => say!("anchorage", "анкеровка"),
    }
}

/// What is checked and, in a deck, in which rib.
pub(crate) fn subject_and_rib(check: &Check) -> Wording {
    let mut name = subject(&check.subject);
    name.extend(check.rib.map(|rib| say!(" in {rib}", ", {rib}", rib = deck::rib(rib))));
    name
}

/// A check's subject with its combination, arrangement and position.
pub(crate) fn check_name(check: &Check) -> Wording {
    let mut name = subject_and_rib(check);
    name.extend(
        check.combination.as_ref().map(|name| say!(" under {name}", ", сочетание {name}", name)),
    );
    name.extend(
        check.placement.as_ref().map(|loads| say!(alike " ({loads})", loads = placement(loads))),
    );
    name.extend(check.x.map(|x| say!(alike " {place}", place = at(x))));
    name
}

pub(crate) fn code(code: Code) -> Wording {
    match code {
        Code::Sp63 => say!("SP 63", "СП 63"),
        Code::En1992 => say!(alike "EN 1992"),
    }
}

pub(crate) fn basis(basis: Basis) -> Wording {
    match basis {
        Basis::Clause(standard, number) => {
            let number =
                Wording { english: number.into(), russian: number.replace("table", "табл.") };
            say!(alike "{code}, {number}", code = code(standard), number)
        }
        Basis::Model => say!("the model", "исходные данные"),
        Basis::Analysis => say!("the analysis", "по расчёту"),
        Basis::StrainLimits => say!("strain limits", "предельные деформации"),
        Basis::PastYield => say!("its diagram, past yield", "по диаграмме стали"),
        Basis::GivenCurve => say!("the given curve", "заданная диаграмма"),
        Basis::DeflectionLimit => say!(alike "deflection_limit"),
        Basis::OverhangLimit => say!(alike "overhang_limit"),
        Basis::Sp20 => say!("SP 20, appendix D", "СП 20, прил. Д"),
        Basis::History(HistorySource::ServiceCombinations) => {
            say!("the service combinations", "эксплуатационные сочетания")
        }
        Basis::History(HistorySource::ThisCombination) => {
            say!("the first loading by this combination", "первое нагружение этим сочетанием")
        }
        Basis::History(HistorySource::EveryCase) => {
            say!("every load case once", "все загружения без коэффициентов")
        }
        Basis::Uncracked => say!("a face that is not cracked", "трещины не образуются"),
        Basis::CrackedSection => say!("the cracked section", "сечение с трещиной"),
        Basis::BrittleSection => say!("a section that fails as it cracks", "хрупкое сечение"),
        Basis::HouseRule => say!("good practice, not the code", "из практики, не по нормам"),
        Basis::MeanEstimate => {
            say!("no code: not a design resistance", "оценка, не по нормам")
        }
    }
}

/// A step's formula in symbols or, for a value that is looked up, where it comes from.
pub(crate) fn formula(step: &Step) -> Wording {
    match step.formula {
        Some(formula) => Wording::verbatim(formula.replace(['{', '}'], "")),
        None => say!("from {basis}", "{basis}", basis = basis(step.basis)),
    }
}

pub(crate) fn unit(unit: Unit) -> Wording {
    match unit {
        Unit::Ratio => Wording::default(),
        Unit::Metre => say!("m", "м"),
        Unit::Millimetre => say!("mm", "мм"),
        Unit::SquareMillimetre => say!("mm2", "мм²"),
        Unit::SquareMillimetrePerMetre => say!("mm2/m", "мм²/м"),
        Unit::QuarticMillimetre => say!("mm4", "мм⁴"),
        Unit::PerMetre => say!("1/m", "1/м"),
        Unit::Megapascal => say!("MPa", "МПа"),
        Unit::Kilonewton => say!("kN", "кН"),
        Unit::KilonewtonPerMetre => say!("kN/m", "кН/м"),
        Unit::KilonewtonMetre => say!("kN m", "кН·м"),
        Unit::TimesLoads => say!("× the loads", "× нагрузки"),
        Unit::TimesActions => say!("× the actions", "× усилия"),
        Unit::TimesForce => say!("× the force", "× сила"),
    }
}

pub(crate) fn deflection_rule(rule: DeflectionRule) -> Wording {
    match rule {
        DeflectionRule::SpanOver(divisor) => say!(alike "L/{divisor}", divisor = short(divisor)),
        DeflectionRule::Absolute(limit) => {
            say!("{limit} mm", "{limit} мм", limit = trim(limit * 1e3))
        }
    }
}
