//! What was not checked, and why.

use super::{deck, labels, working};
use crate::basics::Extent;
use crate::checks::{Omission, Topic, Unchecked};
use crate::notes::Reason;
use crate::report::wording::{Wording, say};

pub(crate) fn reason(reason: Reason) -> Wording {
    match reason {
        Reason::NotAsked => say!("the model does not ask for it", "проверка не задана в модели"),
        Reason::NotCovered => {
            say!("the program has no such check", "в программе нет такой проверки")
        }
        Reason::FailsInBending => {
            say!("the beam fails in bending", "прочность балки при изгибе не обеспечена")
        }
        Reason::NoLimit => say!(
            "the loads bring no section to a limit",
            "нагрузки не доводят ни одно сечение до предельного состояния"
        ),
        Reason::GivenCurve => say!("the section is a given curve", "сечение задано диаграммой"),
        Reason::NoStrength => say!(
            "the section there is elastic, and has no strength",
            "сечение здесь упругое, его прочность не задана"
        ),
        Reason::NoShape => say!("it needs a section with a shape", "нужно задать форму сечения"),
        Reason::NoWeb => say!(
            "it needs a section with a shape and bars",
            "нужно задать форму сечения и арматуру"
        ),
        Reason::StirrupsDoNotFit => say!(
            "the stirrups do not fit: they, and their legs within the web, need clear gaps of their diameter and at least 20 mm",
            "хомуты не помещаются: между ними и между их ветвями в ребре нужен просвет не менее диаметра и не менее 20 мм"
        ),
        Reason::TooManyLegs => say!(
            "the number of the stirrups counts their legs across the web, not the links along the span, and is not plausible as legs; for links of two legs, leave it out, as in H8@300",
            "число перед диаметром хомутов означает ветви в сечении, а не хомуты по длине, и для ветвей оно неправдоподобно; для двухветвевых хомутов не указывайте его: Ø8 шаг 300"
        ),
        Reason::ImpossibleStrength => say!(
            "a given design strength is more than its material can have; see the warnings",
            "заданное расчётное сопротивление невозможно для этого материала, см. предупреждения"
        ),
        Reason::NoBarSizes => say!(
            "it needs the count and diameter of the bars, not their area alone",
            "нужны число и диаметр стержней, а не только их площадь"
        ),
        Reason::CrackedPrestress => say!(
            "the prestressed section cracks from a face that has no bars or tendons to hold the crack",
            "трещина образуется со стороны грани, у которой нет арматуры, сдерживающей её раскрытие"
        ),
        Reason::NoFrequentLoads => say!(
            "bonded tendons need a combination in service, frequent or characteristic",
            "для напрягаемой арматуры нужно эксплуатационное сочетание, частое или характеристическое"
        ),
        Reason::NoCharacteristicLoads => say!(
            "they need a combination in service that is not `frequent`",
            "нужно эксплуатационное сочетание без ключа `frequent`"
        ),
        Reason::NoLoadsForExposure => say!(
            "XC2 to XC4 need a long-term combination, and XD and XS one in service",
            "для классов XC2–XC4 нужно длительное сочетание, а для XD и XS — эксплуатационное"
        ),
        Reason::CrushedOnceCracked => say!(
            "the section cracks, and its compression is then past the limit; sleeve or raise some tendons, or add steel at the stretched face",
            "в сечении образуется трещина, и сжатие бетона превышает предельное; изолируйте или поднимите часть напрягаемой арматуры либо заармируйте растянутую грань"
        ),
        Reason::CrushedOnBed => say!(
            "on the bed, without the moments that its final supports would give, its compression is past the limit; sleeve some strands, or release them later",
            "на стенде, без моментов, возникающих при опирании по проектной схеме, сжатие бетона превышает предельное; изолируйте часть арматуры или отпускайте натяжение позже"
        ),
        Reason::CracksUnderTopping => say!(
            "under the wet topping the precast part cracks; strengthen it, since props are not covered",
            "от веса монолитного слоя в сборной части образуются трещины; усильте её, так как временные опоры не учитываются"
        ),
        Reason::CrushedUnderTopping => say!(
            "under the wet topping the precast part is past the limit of compression; strengthen it, since props are not covered",
            "от веса монолитного слоя сжатие сборной части превышает предельное; усильте её, так как временные опоры не учитываются"
        ),
        Reason::BreaksUnderTopping => say!(
            "under the wet topping the factored moment is past the resistance of the precast part; strengthen it, since props are not covered",
            "при укладке монолитного слоя расчётный момент превышает предельный для сборной части; усильте её, так как временные опоры не учитываются"
        ),
        Reason::CreepNotLinear => say!(
            "at the loading age the sustained loads compress the concrete past the limit of linear creep, which the losses and the camber assume; take a stronger concrete or a larger section",
            "в возрасте загружения сжатие бетона от длительных нагрузок выше предела линейной ползучести, принятой в расчёте потерь и выгиба; повысьте класс бетона или увеличьте сечение"
        ),
        Reason::DuctsDoNotFit => say!(
            "side by side, the ducts at one level and the legs of any stirrups are wider than the concrete; widen it, or lay the ducts one above another, each row as a tendon of its own",
            "каналы, лежащие на одном уровне, вместе с ветвями хомутов шире сечения; увеличьте его ширину или расположите каналы друг над другом, задав каждый ряд отдельно"
        ),
        Reason::NoTransmission => say!(
            "a pretensioned tendon needs a `jacking_stress`, since its `force` would count in full at its ends",
            "для арматуры, натягиваемой на упоры, нужен ключ `jacking_stress`: усилие `force` учитывалось бы у торцов полностью"
        ),
        Reason::NoTorsionShape => say!(
            "it needs a rectangle, a tee, an I or a box",
            "нужно прямоугольное, тавровое, двутавровое или коробчатое сечение"
        ),
        Reason::NoClosedStirrups => say!(
            "it needs stirrups that count, with two legs or more",
            "нужны учитываемые в расчёте хомуты, не менее чем с двумя ветвями"
        ),
        Reason::LeftOut => say!(
            "no strength combination has a positive factor for all of it",
            "эта нагрузка не входит целиком ни в одно сочетание для расчёта по прочности"
        ),
        Reason::NoStrengthCombination => say!(
            "`stirrups` asks for it, but no combination is in the strength state",
            "задан ключ `stirrups`, но нет сочетания для расчёта по прочности"
        ),
        Reason::NoStrengthForces => say!(
            "it needs a combination in the strength state",
            "нужно сочетание для расчёта по прочности"
        ),
        Reason::HasTendons => say!(
            "its rules are for members without tendons",
            "правила даны для элементов без напрягаемой арматуры"
        ),
        Reason::FlangeTooWide => say!(
            "the given `width` is more than the code allows; see the warnings",
            "заданная ширина `width` больше допускаемой нормами, см. предупреждения"
        ),
        Reason::RowInDoubt => say!(
            "how its row is read is in doubt; see the warnings",
            "строка ведомости читается неоднозначно, см. предупреждения"
        ),
        Reason::WeakBeforeJoining => say!(
            "until the keys are grouted it carries its own weight alone, and fails in bending under it; strengthen it, since props are not covered",
            "до замоноличивания швов элемент один несёт свой вес и разрушается от него при изгибе; усильте его, так как временные опоры не учитываются"
        ),
        Reason::NoTorqueEstimate => say!(
            "the load is shared by a torque, and only rectangles of one concrete with sized bars in their cracks have an estimate of their strength; give `stirrups`",
            "нагрузка распределяется за счёт кручения, а его оценка есть лишь для сечений из прямоугольников одного бетона со стержнями известного диаметра в трещинах; задайте `stirrups`"
        ),
        Reason::GridInDoubt => say!(
            "it passes by less than a finer grid could add; give a greater `cells_per_span`, up to 400, or more reserve",
            "запас меньше погрешности сетки, оценённой её сгущением; увеличьте `cells_per_span` (до 400) или запас"
        ),
        Reason::NoFinerGrid => say!(
            "the grid that would confirm it is too large or has no solution; model fewer spans or members, or give less stiff joints",
            "сетка, нужная для подтверждения, слишком велика или не даёт решения; уменьшите число пролётов или элементов либо жёсткость связей"
        ),
        Reason::NoServiceCombination => say!(
            "`crack_width_limit` asks for it, but no combination is in service or long-term",
            "задан ключ `crack_width_limit`, но нет ни эксплуатационного, ни длительного сочетания"
        ),
    }
}

pub(crate) fn topic(topic: &Topic) -> Wording {
    match topic {
        Topic::StrengthUnderCase(case) => say!(
            "strength under the load case \"{case}\"",
            "прочность при загружении «{case}»",
            case
        ),
        Topic::StrengthUnderTraffic(traffic) => say!(
            "strength under the traffic \"{traffic}\"",
            "прочность при подвижной нагрузке «{traffic}»",
            traffic
        ),
        Topic::BendingStrength => say!("bending strength", "прочность при изгибе"),
        Topic::Deflection => say!("deflection", "прогиб"),
        Topic::Shear => say!("shear", "поперечная сила"),
        Topic::Curtailment => say!("curtailment", "обрыв стержней"),
        Topic::Redistribution => say!("redistribution", "перераспределение моментов"),
        Topic::CrackWidths => say!("crack widths", "раскрытие трещин"),
        Topic::CreepAndShrinkage => say!("creep and shrinkage", "ползучесть и усадка"),
        Topic::PatternedLoading => say!("patterned loading", "невыгодное загружение пролётов"),
        Topic::Traffic => say!("traffic", "подвижная нагрузка"),
        Topic::PrestressLosses => say!(
            "losses of prestress, transfer, stress limits",
            "потери преднапряжения, стадия обжатия, предельные напряжения"
        ),
        Topic::Decompression => say!("decompression", "сохранение обжатия"),
        Topic::ShearAtEnds => say!(
            "shear within the transmission length",
            "поперечная сила в зоне передачи напряжений"
        ),
        Topic::CracksAtTransfer => say!("cracks at transfer", "трещины в стадии обжатия"),
        Topic::AnchorageZones => say!("anchorage zones", "концевые участки"),
        Topic::ToppingJoint => {
            say!("shear in the joint with the topping", "сдвиг по контакту с монолитным слоем")
        }
        Topic::HollowCoreRules => {
            say!("EN 1168's rules for hollow cores", "требования EN 1168 к многопустотным плитам")
        }
        Topic::Handling => say!(
            "strength at transfer, in handling and in erection",
            "прочность при обжатии, перевозке и монтаже"
        ),
        Topic::TorsionResistance => say!("design resistance in torsion", "прочность при кручении"),
        Topic::GirderPlates => say!(
            "strength and cracking of the girder's plates",
            "прочность и трещиностойкость плит и стенок пролётного строения"
        ),
        Topic::DeckSlab => say!("the slab between the members", "плита между элементами"),
        Topic::DeckKeys => say!("the keys between the members", "шпонки между элементами"),
        Topic::Bearings => say!("bearings", "опорные части"),
        Topic::PatternsAcross => {
            say!("patterned loading across the deck", "невыгодное загружение по ширине")
        }
        Topic::Convergence(kind) => {
            say!(
                "{kind} on a finer grid",
                "{kind} на более густой сетке",
                kind = labels::kind(*kind)
            )
        }
        Topic::ServiceStresses => say!("service stress limits", "напряжения в стадии эксплуатации"),
        Topic::LeastEccentricity => say!("least eccentricity", "случайный эксцентриситет"),
        Topic::Anchorage => say!("anchorage", "анкеровка"),
        Topic::Detailing => say!("detailing", "конструктивные требования"),
        Topic::SteelIntoSupports => say!("steel into supports", "доведение стержней до опор"),
        Topic::BarLengths => say!("lengths of curtailed bars", "длины обрываемых стержней"),
        Topic::LapsAndTopEnds => say!(
            "laps and the ends of top bars",
            "стыки внахлёстку и заделка концов верхних стержней"
        ),
        Topic::DurabilityCover => {
            say!("cover for durability", "защитный слой по условиям эксплуатации")
        }
        Topic::EffectiveFlange => {
            say!("the member with its effective flange", "элемент с расчётной шириной полки")
        }
        Topic::FlangeCracking => say!(
            "flange cracking and the spreading of top bars",
            "трещины в полке и распределение верхней арматуры по её ширине"
        ),
        Topic::FlangeShear => say!("shear between web and flange", "сдвиг между ребром и полкой"),
        Topic::EllTorsion => say!("torsion of the ell", "кручение Г-образного сечения"),
        Topic::Punching => say!("punching", "продавливание"),
        Topic::StaticEquilibrium => say!("static equilibrium", "устойчивость положения"),
        Topic::Stability => say!("stability", "устойчивость"),
        Topic::Fire => say!("fire", "огнестойкость"),
        Topic::Fatigue => say!("fatigue", "выносливость"),
        Topic::TrueMaterials => {
            say!("the member with its true strengths", "элемент с действительными сопротивлениями")
        }
        Topic::ScheduledMember => say!("the member as scheduled", "элемент по ведомости"),
    }
}

pub(super) fn stretch(over: Extent) -> Wording {
    say!(
        "from x = {from:.2} to {to:.2} m",
        "от x = {from:.2} до {to:.2} м",
        from = over.from,
        to = over.to
    )
}

/// The topic of an omission, with its combination and stretch.
pub(crate) fn place(omission: &Omission) -> Wording {
    let mut text = topic(&omission.topic);
    if !omission.ribs.is_empty() && omission.combination.is_some() {
        text += say!(" in {ribs}", ", {ribs}", ribs = deck::ribs(&omission.ribs));
    }
    if let Some(name) = &omission.combination {
        text += say!(" under {name}", " (сочетание {name})", name);
    }
    if let Some(over) = omission.over {
        text += say!(alike " {stretch}", stretch = stretch(over));
    }
    if let Some(x) = omission.exceeded.as_ref().and_then(|check| check.x) {
        text += say!(alike " {at}", at = labels::at(x));
    }
    text
}

/// An omission with its reason, and the figures of any limit that is exceeded.
pub(crate) fn omission(omission: &Omission) -> Wording {
    let mut place = place(omission);
    if let Some(check) = &omission.exceeded {
        place += say!(
            " ({demand} against {limit})",
            " ({demand} при пределе {limit})",
            demand = working::quantity(check.demand, check.unit),
            limit = working::quantity(check.limit, check.unit)
        );
    }
    say!(alike "{place}: {reason}", place, reason = reason(omission.reason))
}

pub(crate) fn unchecked(entry: &Unchecked) -> Wording {
    match entry {
        Unchecked::Topic(what) => topic(what),
        Unchecked::Stretch(omission) => place(omission),
    }
}

pub(crate) fn unchecked_list(entries: &[Unchecked]) -> Wording {
    Wording::join(entries.iter().map(unchecked), ", ")
}
