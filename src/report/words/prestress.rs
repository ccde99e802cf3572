//! The assumptions, warnings and checks of prestressed members.

use super::labels::at;
use crate::checks::StressedPart;
use crate::codes::{Cement, Code, Environment, Production, SteelForm, TendonSteel, Tensioning};
use crate::notes::{Overstress, PrestressAssumption, PrestressWarning};
use crate::prestress::JackedEnds;
use crate::report::numbers::short;
use crate::report::wording::{Wording, say};

fn mpa(stress: f64) -> Wording {
    say!("{stress} MPa", "{stress} МПа", stress = short(stress / 1e6))
}

fn mm(length: f64) -> Wording {
    say!("{length} mm", "{length} мм", length = short(length * 1e3))
}

/// A strain in millionths.
fn micro(strain: f64) -> Wording {
    say!(alike "{strain}·10⁻⁶", strain = short(strain * 1e6))
}

#[rustfmt::skip]
pub(super) fn stressed_part(part: StressedPart) -> Wording {
    match part {
        StressedPart::TendonAtJack { number } => say!("jacking stress of tendon {number}", "начальное натяжение арматуры № {number}", number),
        StressedPart::TendonAtTransfer { number } => say!("stress of tendon {number} after transfer", "напряжение в арматуре № {number} после обжатия", number),
        StressedPart::ConcreteAtTransfer => say!("concrete stress at transfer", "сжатие бетона при обжатии"),
        StressedPart::Concrete => say!("concrete stress", "сжатие бетона"),
        StressedPart::Topping => say!("stress of the topping", "сжатие монолитного слоя"),
        StressedPart::Bars => say!("stress of the bars", "напряжение в ненапрягаемой арматуре"),
        StressedPart::Tendon { number } => say!("stress of tendon {number}", "напряжение в арматуре № {number}", number),
    }
}

#[rustfmt::skip]
pub(crate) fn method(method: Tensioning) -> Wording {
    match method {
        Tensioning::Pre => say!("pretensioned", "натяжение на упоры, механическое"),
        Tensioning::Electrothermal => say!("pretensioned by heating", "натяжение на упоры, электротермическое"),
        Tensioning::Post => say!("post-tensioned and grouted", "натяжение на бетон с инъецированием каналов"),
    }
}

#[rustfmt::skip]
pub(super) fn assumption(assumption: &PrestressAssumption) -> Wording {
    use PrestressAssumption::*;
    match assumption {
        History { code, production, humidity, sustained } => say!(
            "Prestress: {method}, all at one age and on the final supports. {ages}The member ages uncracked under \
             \"{sustained}\", at {humidity} % humidity. Its self-weight and loads with a `stage` act once from their \
             stage; the others arrive together. Moments and shears are those of the loads and reactions, with the \
             secondary ones; every deflection includes the camber and the creep.",
            "Преднапряжение: {method}; вся арматура натягивается одновременно, схема опирания не меняется. {ages}Элемент \
             работает без трещин под нагрузками сочетания «{sustained}» при влажности {humidity} %. Собственный вес и \
             нагрузки с ключом `stage` действуют со своей стадии без коэффициентов, остальные прикладываются разом. \
             Моменты и поперечные силы даны от нагрузок и реакций, включая вторичные; все прогибы — с учётом выгиба и \
             ползучести.",
            method = method(production.method), ages = ages(*code, production), sustained, humidity = short(*humidity)),
        AgesUnderAllSpans => say!(
            "Prestress: while the member ages, patterned loads lie on every span, and traffic is absent.",
            "Преднапряжение: потери найдены при загружении всех пролётов и без подвижной нагрузки."),
        Bed { bed_length, form_loss, end_length, production } => say!(
            "Pretensioning: {bed}heat curing by {heat} K, a loss of {form} to the form, and a {release} release. The \
             concrete runs on for {end} beyond each end of the beam. Friction at deflectors is left out.",
            "Натяжение на упоры: {bed}температурный перепад {heat} °C, потери от деформации формы {form}, отпуск \
             {release}. Бетон выступает за каждый конец балки на {end}. Трение об огибающие устройства не учтено.",
            bed = bed_length.map_or(Wording::default(), |length| say!(
                "a bed of {length} m, ", "расстояние между упорами {length} м, ", length = short(length))),
            heat = short(production.heat), form = mpa(*form_loss), end = mm(*end_length),
            release = if production.is_sudden { say!("sudden", "мгновенный") } else { say!("gradual", "плавный") }),
        UnlikeBed => say!(
            "The strands are taken as released with the member on its final supports, which then hold it both up and \
             down. On the bed they do not, so its compression at transfer is also tried under the prestress alone. \
             Storage on other supports is left out.",
            "Принято, что натяжение отпускается при опирании элемента по проектной схеме, и опоры удерживают его в обе \
             стороны. На стенде это не так, поэтому сжатие при обжатии проверено также от одного усилия обжатия. \
             Хранение на других опорах не учтено."),
        BedTendon { number, draw_in } => say!(
            "Tendon {number}: a draw-in of {draw_in} in all.",
            "Арматура № {number}: суммарная деформация анкеров {draw_in}.",
            number, draw_in = mm(*draw_in)),
        DuctTendon { number, jack } => say!(
            "Tendon {number}: jacked from {ends}, with μ = {friction}, k = {wobble} rad/m and a draw-in of {draw_in}. \
             Only its curves in elevation count.",
            "Арматура № {number}: натяжение {ends}, μ = {friction}, k = {wobble} рад/м, деформация анкера {draw_in}. \
             Учтены только перегибы в вертикальной плоскости.",
            number, friction = short(jack.friction), wobble = short(jack.wobble), draw_in = mm(jack.draw_in),
            ends = match jack.ends {
                JackedEnds::Left => say!("the left", "слева"),
                JackedEnds::Right => say!("the right", "справа"),
                JackedEnds::Both => say!("both ends", "с двух сторон"),
            }),
        TendonSteel { name, code, steel } => tendon_steel(name, *code, steel),
        Concrete { section, code: Code::En1992, transfer, maturing } => say!(
            "Section \"{section}\": at transfer fck = {strength}, fctm = {tensile} and Ecm = {modulus}. \
             φ(t1,t0) = {early}, φ(∞,t0) = {whole} and φ(∞,t1) = {late}; it shrinks by {before} up to t1 and by \
             {after} from then on.",
            "Сечение «{section}»: при обжатии fck = {strength}, fctm = {tensile}, Ecm = {modulus}. \
             φ(t1,t0) = {early}; φ(∞,t0) = {whole}; φ(∞,t1) = {late}; усадка до возраста t1 равна {before}, после \
             него — {after}.",
            section, strength = mpa(transfer.strength), tensile = mpa(transfer.tensile_strength),
            modulus = mpa(transfer.modulus), early = short(maturing.early.creep), whole = short(maturing.creep),
            late = short(maturing.late.creep), before = micro(maturing.early.shrinkage),
            after = micro(maturing.late.shrinkage)),
        Concrete { section, code: Code::Sp63, transfer, maturing } => say!(
            "Section \"{section}\": Rbp = {strength}, with Rbt,ser = {tensile} and Eb = {modulus}; φb,cr = {creep} and \
             εb,sh = {shrinkage}. A tendon loses at least 100 MPa in all, and bars take the second losses as \
             compression.",
            "Сечение «{section}»: Rbp = {strength}, при этом Rbt,ser = {tensile} и Eb = {modulus}; φb,cr = {creep}; \
             εb,sh = {shrinkage}. Полные потери приняты не менее 100 МПа; ненапрягаемая арматура сжата напряжениями, \
             равными вторым потерям.",
            section, strength = mpa(transfer.strength), tensile = mpa(transfer.tensile_strength),
            modulus = mpa(transfer.modulus), creep = short(maturing.creep), shrinkage = micro(maturing.shrinkage())),
        Topping { section, code, effects } => say!(
            "Section \"{section}\": the topping is cast without props, acts over its whole width and does not slip. It \
             creeps by φ = {creep} and shrinks by {shrinkage}. Its own cracks are left out. In shear the web \
             has the precast concrete, or the weaker of the two if the topping is over a third of the height.{rule}",
            "Сечение «{section}»: монолитный слой укладывается без временных опор, работает всей шириной и без сдвига. \
             Его коэффициент ползучести {creep}, усадка {shrinkage}. Трещины в нём не рассматриваются. В расчёте на \
             поперечную силу принят бетон сборной части, а при слое толще трети высоты — более слабый из двух.{rule}",
            section, creep = short(effects.creep), shrinkage = micro(effects.shrinkage),
            rule = match code {
                Code::En1992 => Wording::default(),
                Code::Sp63 => say!(
                    " SP 63 has no rule for this: half of the precast part's creep and shrinkage is taken to come \
                     before it, and the tendons lose no less than the code's second losses.",
                    " В СП 63 правила для этого нет: принято, что половина ползучести и усадки сборной части проходит \
                     до укладки слоя, а потери не меньше вторых потерь по нормам."),
            }),
        Bond(Code::En1992) => say!(
            "Bond is taken as good. A pretensioned tendon takes up its force over 0.8 lpt for stresses and 1.2 lpt for \
             shear, and its design strength over lbpd.",
            "Условия сцепления приняты хорошими. Усилие в арматуре нарастает на длине 0,8 lpt для напряжений и 1,2 lpt \
             для поперечной силы, а расчётное сопротивление — на длине lbpd."),
        Bond(Code::Sp63) => say!(
            "A pretensioned tendon takes up its force over lp, and its design strength over its length of anchorage.",
            "Усилие в напрягаемой арматуре нарастает на длине зоны передачи, а расчётное сопротивление — на длине \
             анкеровки."),
        ServiceStresses { scatter } => say!(
            "Stresses at transfer take the mean prestress, less the ducts. Those in service are at the end of the \
             member's life, with linear concrete and {prestress}. A face that any combination in service cracks \
             carries no tension in any.",
            "Напряжения при обжатии найдены по среднему усилию, за вычетом каналов. Напряжения при эксплуатации даны на \
             конец срока службы, для упругого бетона и {prestress}. Грань, на которой трещины образуются хотя бы в \
             одном сочетании, на растяжение не работает.",
            prestress = match *scatter > 0.0 {
                true => say!(
                    "the worse of 1 ± {scatter} times the mean prestress, secondary moments included",
                    "худшего из усилий обжатия с коэффициентом 1 ± {scatter}, включая вторичные моменты",
                    scatter = short(*scatter)),
                false => say!("the mean prestress", "среднего усилия обжатия"),
            }),
        TwoAges => say!(
            "The stresses of concrete and bars, decompression, cracks and the uncracked web are also tried at the loading \
             age, with each concrete at the strength of its class. Such a check is listed where it is worse than at the end.",
            "Напряжения в бетоне и ненапрягаемой арматуре, обжатие, трещины и стенка без трещин проверены также в возрасте \
             загружения, при прочности каждого бетона по его классу. Такая проверка приводится, если она опаснее, чем в \
             конце срока службы."),
        Exposure { class, environment, depth } => exposure(class, *environment, *depth),
        CrackWidth => say!(
            "Where the beam is prestressed, a crack's width follows from what its steel has gained since the concrete \
             beside it decompressed. Tendons that the crack stretches count with the bars. A crack that ends short of the \
             steel near its face is left out if it is finer than 0.02 mm.",
            "На преднапряжённых участках ширина трещины найдена по приращению напряжений в арматуре после погашения \
             обжатия бетона. Напрягаемая арматура растянутой зоны учтена вместе с ненапрягаемой. Трещина шириной \
             менее 0,02 мм, не доходящая до арматуры у своей грани, не учитывается."),
        Shear(code) => say!(
            "Shear with prestress takes the force after every loss, and the tendons' slope. Tendons in the stretched \
             half count with the bars, and ducts narrow the web. {rule}",
            "Поперечная сила найдена с учётом усилия обжатия после всех потерь и наклона арматуры. Напрягаемая арматура \
             растянутой половины учтена вместе с ненапрягаемой, каналы ослабляют стенку. {rule}",
            rule = match code {
                Code::En1992 => say!(
                    "Where bending leaves a simple span uncracked, the principal tension gives VRd,c: at the centroid \
                     or, if the width varies, at the weakest level.",
                    "На участках простой балки без нормальных трещин VRd,c определено по главным растягивающим \
                     напряжениям на уровне центра тяжести, а при переменной ширине — на наиболее опасном уровне."),
                Code::Sp63 => say!(
                    "Compression raises Qb by φn, but never the share of the stirrups or the strut.",
                    "Обжатие повышает Qb коэффициентом φn, но не вклад хомутов и не прочность сжатой полосы."),
            }),
        FromMemory(Code::En1992) => say!(
            "Prestress, from memory of Eurocode 2: the default scatter, the rules of exposure, the limits of 0.45 fck and \
             0.75 fpk, the bond of tendons at a crack, and when ducts narrow a web.",
            "Преднапряжение, по памяти из Еврокода 2: разброс усилия по умолчанию, требования по классам среды, пределы \
             0,45 fck и 0,75 fpk, сцепление напрягаемой арматуры в трещине и условия ослабления стенки каналами."),
        FromMemory(Code::Sp63) => say!(
            "Prestress, from memory of SP 63: friction, the limits of stress, the lengths of transmission and anchorage, \
             γsp = 0.9 and 1.1 in strength, the long-term stiffness and the width of cracks.",
            "Преднапряжение, по памяти из СП 63: потери от трения, предельные напряжения, длины зоны передачи и \
             анкеровки, γsp = 0,9 и 1,1 в расчёте по прочности, длительная жёсткость и ширина раскрытия трещин."),
    }
}

fn ages(code: Code, production: &Production) -> Wording {
    if code == Code::Sp63 {
        return Wording::default();
    }
    say!(
        "Transfer is at t0 = {transfer} days and loading at t1 = {loading}, with cement of class {cement}. ",
        "Возраст при обжатии t0 = {transfer} сут, при загружении t1 = {loading} сут; цемент класса {cement}. ",
        transfer = short(production.transfer_age),
        loading = short(production.loading_age),
        cement = match production.cement {
            Cement::Slow => "S",
            Cement::Normal => "N",
            Cement::Rapid => "R",
        }
    )
}

#[rustfmt::skip]
fn tendon_steel(name: &str, code: Code, steel: &TendonSteel) -> Wording {
    let form = match steel.form {
        SteelForm::Strand => say!("strand of seven wires", "семипроволочный канат"),
        SteelForm::Wire => say!("indented wire", "проволока периодического профиля"),
        SteelForm::Bar => say!("ribbed bar", "стержень периодического профиля"),
    };
    match code {
        Code::Sp63 => say!("Tendons of {name} count as {form}.", "Напрягаемая арматура {name} — {form}.", name, form),
        Code::En1992 => say!(
            "Tendons of {name} count as {form}, with fpk = {strength}, and relax by class {class} with ρ1000 = {loss} %.",
            "Напрягаемая арматура {name} — {form}, fpk = {strength}; класс релаксации {class}, ρ1000 = {loss} %.",
            name, form, strength = mpa(steel.tensile_strength), class = steel.relaxation_class as usize + 1,
            loss = short(steel.relaxation)),
    }
}

#[rustfmt::skip]
fn exposure(class: &str, environment: Environment, depth: f64) -> Wording {
    let compressed = |loads: Wording| say!(
        "The concrete within {depth} of the tendons must stay compressed under {loads} loads.",
        "Бетон в пределах {depth} от напрягаемой арматуры должен оставаться сжатым при {loads} нагрузках.",
        depth = mm(depth), loads);
    say!(
        "Exposure {class}. {rule} Cracks are limited under frequent and quasi-permanent loads. If no combination is \
         `frequent`, the characteristic ones stand in.",
        "Класс среды {class}. {rule} Ширина трещин ограничена при частых и длительных нагрузках. Если нет сочетания с \
         ключом `frequent`, вместо него берутся характеристические.",
        class,
        rule = match environment {
            Environment::Mild => say!("The tendons may decompress.", "Погашение обжатия допускается."),
            Environment::Carbonating => compressed(say!("quasi-permanent", "длительных")),
            Environment::Chlorides => compressed(say!("frequent", "частых")),
        })
}

fn overstress(found: Overstress) -> Wording {
    say!(
        "{stress} {place}, above its tensile strength of {strength}",
        "{stress} {place}, что выше его прочности {strength}",
        stress = mpa(found.stress),
        place = at(found.x),
        strength = mpa(found.strength)
    )
}

#[rustfmt::skip]
pub(super) fn warning(warning: &PrestressWarning) -> Wording {
    use PrestressWarning::*;
    match warning {
        NoLoadAtTransfer => say!(
            "No load acts at transfer. Give the member's weight as `self_weight`, or with `stage = \"transfer\"`.",
            "В стадии обжатия нет нагрузок. Задайте вес элемента ключом `self_weight` или с `stage = \"transfer\"`."),
        NoWeightOfTopping => say!(
            "The precast part carries no load alone, which overrates it. Give the topping's weight as `self_weight`, or \
             with `stage = \"topping\"`.",
            "На сборную часть отдельно не действует ни одна нагрузка, и её работа переоценена. Задайте вес монолитного \
             слоя ключом `self_weight` или с `stage = \"topping\"`."),
        StrengthCapped { concrete, given, taken } => say!(
            "The `transfer_strength` of {given} is above the class of concrete \"{concrete}\", so {taken} is taken.",
            "Передаточная прочность `transfer_strength` = {given} выше класса бетона «{concrete}»; принято {taken}.",
            concrete, given = mpa(*given), taken = mpa(*taken)),
        CracksAtTransfer(found) => say!(
            "At transfer the concrete is stretched to {found}. It will crack and needs bars there, which is not checked; \
             its compression is then higher than shown.",
            "При обжатии растяжение в бетоне достигает {found}. Образуются трещины, и там нужна арматура, что не \
             проверяется; сжатие при этом выше указанного.",
            found = overstress(*found)),
        CracksWhileAgeing(found) => say!(
            "The sustained loads stretch the concrete to {found}. The losses and the creep are those of an uncracked \
             member, so they are approximate.",
            "От длительных нагрузок растяжение в бетоне достигает {found}. Потери и ползучесть найдены как для элемента \
             без трещин и потому приближённы.",
            found = overstress(*found)),
        ToppingCracks(found) => say!(
            "Shrinkage and the sustained loads stretch the topping to {found}. It needs bars for its cracks.",
            "От усадки и длительных нагрузок растяжение в монолитном слое достигает {found}. В нём нужна арматура.",
            found = overstress(*found)),
        TestsMayJustifyTransfer => say!(
            "The compression at transfer is within 0.7 fck(t0), which tests or experience may justify in a pretensioned \
             member. It is held to 0.6 fck(t0).",
            "Сжатие при обжатии не выше 0,7 fck(t0), что при натяжении на упоры можно обосновать испытаниями или опытом. \
             В проверке принят предел 0,6 fck(t0)."),
        Decompresses { combination, x, code } => say!(
            "Combination \"{combination}\": the beam decompresses {place}, and no exposure is given. {advice}",
            "Сочетание «{combination}»: {place} обжатие погашается, а условия среды не заданы. {advice}",
            combination, place = at(*x),
            advice = match code {
                Code::En1992 => say!(
                    "Outside X0 and XC1 that may fail it: give `exposure` in `[beam.prestressing]`.",
                    "Вне классов X0 и XC1 это может быть недопустимо: задайте `exposure` в `[beam.prestressing]`."),
                Code::Sp63 => say!(
                    "An aggressive environment may not allow that, which is not checked.",
                    "В агрессивной среде это может быть недопустимо, что не проверяется."),
            }),
        ForceInShear => say!(
            "Shear counts on a tendon's whole `force` right to its ends, and on a web without ducts. Give a \
             post-tensioned tendon its `duct`, and a pretensioned one a `jacking_stress`.",
            "В расчёте на поперечную силу усилие `force` учтено полностью до самых торцов, а стенка принята без каналов. \
             При натяжении на бетон задайте `duct`, а при натяжении на упоры — `jacking_stress`."),
        NotInService { name } => say!(
            "\"{name}\" is in no service or long-term combination, so the stresses, cracks and decompression leave it out.",
            "Нагрузка «{name}» не входит ни в одно эксплуатационное или длительное сочетание и не учтена в проверках \
             напряжений, трещин и обжатия.",
            name),
        NotCharacteristic { name } => say!(
            "\"{name}\" is in no characteristic combination, so the limits of stress in service leave it out.",
            "Нагрузка «{name}» не входит ни в одно характеристическое сочетание и не учтена в ограничении напряжений.",
            name),
        OnlyInPart { name } => say!(
            "\"{name}\" is in service only in part, so deflection and cracks under the full load are not checked. Give the \
             rest as `short_term`.",
            "Нагрузка «{name}» входит в эксплуатационные сочетания лишь частично: прогиб и трещины от полной нагрузки не \
             проверены. Задайте остаток ключом `short_term`.",
            name),
        Crowded { number, x } => say!(
            "Tendon {number}: at x = {x:.2} m its ducts or strands do not fit side by side in the concrete. Give each row \
             as a tendon of its own.",
            "Напрягаемая арматура № {number}: при x = {x:.2} м её каналы или канаты не размещаются в один ряд. Задайте \
             каждый ряд отдельно.",
            number, x),
        NoWebLeft { x, duct_width } => say!(
            "The ducts take {width} from the web {place}, which is all of it: plastic ones count 1.2 times their width, and \
             metal ones half. So it resists no shear, and the size of its utilisation means nothing. Widen the web, or use \
             smaller ducts.",
            "Ослабление каналами {place} равно {width}, то есть всей толщине стенки: пластмассовые учитываются с \
             коэффициентом 1,2, металлические — 0,5. Стенка не воспринимает поперечную силу, и величина коэффициента \
             использования условна. Увеличьте толщину стенки или уменьшите каналы.",
            width = mm(*duct_width), place = at(*x)),
    }
}
