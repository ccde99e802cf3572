//! What each symbol of a check's working stands for.

use crate::checks::CheckKind;
use crate::report::wording::{Wording, say};

/// Empty for a symbol that has no entry, which a test looks for.
pub(super) fn meaning(kind: CheckKind, symbol: &str) -> Wording {
    let of_kind = match kind {
        CheckKind::Bending | CheckKind::Section => bending(symbol).or_else(|| steel_level(symbol)),
        CheckKind::Shear => None,
        CheckKind::Curtailment | CheckKind::Detailing => super::floor::term(symbol),
        CheckKind::Redistribution => redistribution(symbol),
        CheckKind::Torsion | CheckKind::TorqueEstimate => torsion(symbol),
        CheckKind::CrackWidth => crack_width(symbol),
        CheckKind::Deflection => deflection(symbol),
        CheckKind::Stress | CheckKind::Decompression => super::prestress_terms::stress(symbol),
    };
    let general = || shear(symbol).or_else(|| common(symbol));
    of_kind.or_else(general).or_else(|| super::prestress_terms::tendons(symbol)).unwrap_or_default()
}

#[rustfmt::skip]
fn common(symbol: &str) -> Option<Wording> {
    Some(match symbol {
        "M" | "MEd" => say!("Bending moment", "Изгибающий момент"),
        "MRd" | "Mult" => say!("Moment resistance", "Предельный момент"),
        "Mk" => say!("Greatest moment in service", "Наибольший момент при эксплуатации"),
        "Mcr" | "Mcrc" => say!("Cracking moment", "Момент образования трещин"),
        "N" => say!("Axial force", "Продольная сила"),
        "b" => say!("Width", "Ширина сечения"),
        "h" => say!("Depth", "Высота сечения"),
        "d" | "h0" => say!("Effective depth", "Рабочая высота"),
        "x" | "xu" => say!("Neutral axis depth", "Высота сжатой зоны"),
        "As" => say!("Tension steel", "Растянутая арматура"),
        "fck" => say!("Characteristic strength", "Нормативная прочность бетона"),
        "fcd" | "Rb" => say!("Design strength of concrete", "Расчётное сопротивление бетона"),
        "fyd" | "Rs" => say!("Design strength of bars", "Расчётное сопротивление арматуры"),
        "fctm" | "fct,eff" => say!("Mean tensile strength", "Средняя прочность на растяжение"),
        "Rbt" => say!("Design tensile strength", "Сопротивление бетона растяжению"),
        "γc" => say!("Partial factor for concrete", "Коэффициент надёжности по бетону"),
        "γb1" => say!("Working factor, included below", "Коэффициент условий работы (учтён)"),
        "Es" => say!("Modulus of the bars", "Модуль упругости арматуры"),
        "Ecm" => say!("Modulus of concrete", "Модуль упругости бетона"),
        "ψs" | "ψs,l" => say!("Tension stiffening factor", "Учёт работы растянутого бетона"),
        "η" => say!("Utilisation", "Коэффициент использования"),
        _ => return None,
    })
}

#[rustfmt::skip]
fn bending(symbol: &str) -> Option<Wording> {
    Some(match symbol {
        "As′" => say!("Bars at the other face", "Арматура у другой грани"),
        "a′" => say!("Their distance from it", "Её расстояние до грани"),
        "Ap" => say!("Tendon area", "Напрягаемая арматура"),
        "dp" => say!("Its depth", "Её рабочая высота"),
        "P" => say!("Its force after losses", "Усилие обжатия после потерь"),
        "Mx" => say!("Moment about the horizontal axis", "Момент в вертикальной плоскости"),
        "My" => say!("Moment about the vertical axis", "Момент в горизонтальной плоскости"),
        "Mu" => say!("Moment at the strain limit", "Момент при предельных деформациях"),
        "λ" => say!("Load factor at the strain limit", "Множитель предельной нагрузки"),
        "εc" | "εb" => say!("Strain of the compressed face at the limit", "Укорочение сжатой грани в пределе"),
        "y0" => say!("Depth of the centroid from that face", "От этой грани до центра тяжести"),
        "Acc" | "Ab" => say!("Concrete in compression", "Площадь сжатой зоны"),
        "ω" => say!("Its mean stress over the design strength", "Коэффициент полноты эпюры"),
        "Fc" | "Nb" => say!("Compression in the concrete", "Усилие сжатия в бетоне"),
        "yc" | "yb" => say!("Depth of that force", "От сжатой грани до этого усилия"),
        "zc" | "zb" => say!("Its lever about the centroid", "Его плечо от центра тяжести"),
        "Fr" | "Nr" => say!("Force in the remaining levels", "Усилие в остальных рядах"),
        "Mr" => say!("Their moment about the centroid", "Их момент относительно центра тяжести"),
        "ΣFs" | "ΣNs" => say!("All the steel, which balances the rest", "Сумма для арматуры (равновесие)"),
        "Fc + N" | "Nb + N" => say!("The rest: concrete and axial force", "Сумма для бетона и продольной силы"),
        _ => return None,
    })
}

/// The symbols that end in the number of a level of steel.
#[rustfmt::skip]
fn steel_level(symbol: &str) -> Option<Wording> {
    let stem = symbol.trim_end_matches(|letter: char| letter.is_ascii_digit());
    let number = symbol[stem.len()..].trim_start_matches('0');
    if number.is_empty() {
        return None;
    }
    Some(match stem {
        "As" => say!("Level {number}: bars", "Ряд {number}: арматура", number),
        "Ap" => say!("Level {number}: tendon", "Ряд {number}: напрягаемая арматура", number),
        "d" | "h" => say!("Its depth", "Его расстояние от сжатой грани"),
        "εin" => say!("Its strain where the concrete has none", "Его начальная деформация"),
        "εs" | "εp" => say!("Its strain, tension positive", "Его деформация (растяжение — плюс)"),
        "Es" | "Ep" => say!("Its modulus", "Его модуль упругости"),
        "σs" | "σp" => say!("Its stress", "Напряжение в нём"),
        "Fs" | "Fp" | "Ns" | "Np" => say!("Its force", "Усилие в нём"),
        "z" => say!("Its lever about the centroid", "Его плечо от центра тяжести"),
        _ => return None,
    })
}

#[rustfmt::skip]
fn shear(symbol: &str) -> Option<Wording> {
    Some(match symbol {
        "VEd" | "Q" => say!("Shear force", "Поперечная сила"),
        "VEd,face" | "Qmax" => say!("Shear force on the struts", "Поперечная сила для сжатой полосы"),
        "bw" => say!("Web width", "Ширина стенки"),
        "Asl" => say!("Anchored tension steel", "Заанкеренная арматура"),
        "k" => say!("Size factor", "Масштабный коэффициент"),
        "ρl" => say!("Tension steel ratio", "Коэффициент армирования"),
        "σcp" => say!("Axial compressive stress", "Напряжение от продольной силы"),
        "vmin" => say!("Minimum shear strength", "Наименьшая прочность на срез"),
        "VRd,c" => say!("Resistance without stirrups", "Несущая способность без хомутов"),
        "ν" => say!("Strength reduction in shear", "Снижение прочности при сдвиге"),
        "VRd,c,max" => say!("Crushing without stirrups", "Раздробление стенки без хомутов"),
        "Asw" => say!("Area of the legs of a stirrup", "Площадь ветвей хомута"),
        "s" | "sw" => say!("Stirrup spacing", "Шаг хомутов"),
        "sl,max" | "sw,max" => say!("Greatest spacing that counts", "Наибольший учитываемый шаг"),
        "Asw/s" => say!("Stirrups per length", "Хомуты на единицу длины"),
        "ρw" => say!("Stirrup ratio", "Коэффициент поперечного армирования"),
        "ρw,min" => say!("Least ratio that counts", "Наименьший учитываемый коэффициент"),
        "fyk" => say!("Yield strength of stirrups", "Предел текучести хомутов"),
        "fywd" | "Rsw" => say!("Design strength of stirrups", "Расчётное сопротивление хомутов"),
        "z" => say!("Lever arm", "Плечо внутренней пары"),
        "αcw" | "φn" => say!("Factor for axial force", "Учёт продольной силы"),
        "cot θ" => say!("Strut angle", "Наклон сжатых полос"),
        "VRd,s" | "Qsw" => say!("Carried by the stirrups", "Сила, воспринимаемая хомутами"),
        "VRd,max" | "Qstrut" => say!("Resistance of the struts", "Прочность сжатой полосы"),
        "Qmin" => say!("Least shear along the section", "Наименьшая сила в наклонном сечении"),
        "Fv" => say!("Variable load on it, which may be absent", "Временная нагрузка в его пределах"),
        "x1" => say!("Inclined section: left end", "Наклонное сечение: левый конец"),
        "x2" => say!("Inclined section: right end", "Наклонное сечение: правый конец"),
        "c" => say!("Its projection", "Длина проекции"),
        "c0" => say!("Projection that stirrups cross", "Проекция наклонной трещины"),
        "b′" => say!("Lesser width of its ends", "Меньшая ширина по его концам"),
        "h0′" => say!("Lesser effective depth", "Меньшая рабочая высота"),
        "Rbt′" => say!("Lesser tensile strength", "Меньшее сопротивление растяжению"),
        "φn′" => say!("Lesser factor for axial force", "Меньший коэффициент от силы N"),
        "qsw" => say!("Mean force per length of the stirrups that count", "Среднее погонное усилие учитываемых хомутов"),
        "Qb" => say!("Carried by the concrete", "Сила, воспринимаемая бетоном"),
        "Qult" => say!("Shear resistance", "Предельная поперечная сила"),
        "al" => say!("Shift of the moment diagram", "Сдвиг эпюры моментов"),
        "M*" => say!("Shifted moment", "Момент с учётом сдвига эпюры"),
        _ => return None,
    })
}

#[rustfmt::skip]
fn redistribution(symbol: &str) -> Option<Wording> {
    Some(match symbol {
        "Mel" => say!("Elastic moment", "Момент по упругому расчёту"),
        "M" => say!("Nonlinear moment", "Момент по нелинейному расчёту"),
        "δ" => say!("Redistribution ratio", "Степень перераспределения"),
        "δmin" => say!("Least ratio allowed", "Наименьшее допустимое отношение"),
        "xu/d" => say!("Relative neutral axis depth", "Относительная высота сжатой зоны"),
        "εcu2" => say!("Crushing strain", "Предельная деформация бетона"),
        "k1" | "k2" => say!("Coefficient", "Коэффициент"),
        "k5" => say!("Floor for the ductility class", "Предел по пластичности арматуры"),
        "lpl,max" => say!("Longest hinge justified", "Наибольшая длина шарнира"),
        "δmin·Mel" => say!("Moment to be carried", "Требуемый момент"),
        _ => return None,
    })
}

#[rustfmt::skip]
fn torsion(symbol: &str) -> Option<Wording> {
    Some(match symbol {
        "T" | "TEd" => say!("Torque", "Крутящий момент"),
        "Tu" => say!("Mean estimate of the strength", "Средняя оценка прочности"),
        "b" => say!("Side of the rectangle", "Сторона сечения"),
        "h" => say!("Its other side", "Другая сторона сечения"),
        "tef" => say!("Effective wall thickness", "Расчётная толщина стенки"),
        "Ak" => say!("Area within its mid-line", "Площадь внутри средней линии"),
        "uk" => say!("Length of that line", "Длина средней линии"),
        "αt" => say!("Loss to axial tension", "Учёт продольного растяжения"),
        "TRd,c" => say!("Cracking torque", "Момент образования трещин"),
        "TRd,max" | "Tstrut" => say!("Torque that the struts carry", "Прочность сжатой полосы при кручении"),
        "A1/s" => say!("One leg per length", "Одна ветвь на единицу длины"),
        "H" => say!("Longitudinal pull", "Продольное усилие от кручения"),
        "Fs,1" => say!("Bars in the stretched half", "Арматура растянутой половины"),
        "Fs,2" => say!("Bars in the other half", "Арматура другой половины"),
        "Z1" => say!("Face considered", "Рассматриваемая грань"),
        "Z2" => say!("The other side", "Другая сторона"),
        "Ns" => say!("Force in its bars", "Усилие в её арматуре"),
        "qsw,1" => say!("Force in one leg per length", "Погонное усилие в одной ветви"),
        "δ" => say!("Ratio of the sides", "Соотношение сторон"),
        "C" => say!("Projection of the section", "Проекция пространственного сечения"),
        "T0" => say!("Torsion resistance", "Предельный крутящий момент"),
        "Q/Qult" => say!("Utilisation in shear", "Использование по поперечной силе"),
        "ηconcrete" => say!("Concrete alone", "Только бетон"),
        "ηstrut" | "ηstruts" => say!("Struts", "Сжатые полосы"),
        "ηwalls" => say!("Struts in the walls", "Сжатые полосы в стенках"),
        "ηstirrups" => say!("Stirrups", "Хомуты"),
        "ηbars,1" | "ηstretched" => say!("Stretched face, with bending", "Растянутая грань, с изгибом"),
        "ηbars,2" | "ηopposite" => say!("Opposite face", "Противоположная грань"),
        "ηside" => say!("Side face, with shear", "Боковая грань, с поперечной силой"),
        "ηtruss" => say!("Space truss", "Пространственная ферма"),
        _ => return None,
    })
}

#[rustfmt::skip]
fn crack_width(symbol: &str) -> Option<Wording> {
    Some(match symbol {
        "hc,eff" => say!("Depth of the tension zone", "Высота растянутой зоны"),
        "Ac,eff" | "Abt" => say!("Concrete in tension", "Площадь растянутого бетона"),
        "ρp,eff" => say!("Effective steel ratio", "Эффективный коэффициент армирования"),
        "c" => say!("Cover to the bars", "Защитный слой"),
        "φ" | "ds" => say!("Bar diameter", "Диаметр стержней"),
        "s" => say!("Bar spacing", "Шаг стержней"),
        "smax" => say!("Bars are close up to", "Предельный шаг стержней"),
        "k1" | "φ2" => say!("Bond factor", "Учёт профиля арматуры"),
        "k2" | "φ3" => say!("Factor for bending or tension", "Учёт характера нагружения"),
        "kt" | "φ1" => say!("Load duration factor", "Учёт длительности нагрузки"),
        "sr,max" | "ls" => say!("Crack spacing", "Расстояние между трещинами"),
        "σs" | "σs,l" => say!("Bar stress at a crack", "Напряжение в арматуре в трещине"),
        "σs,crc/σs" | "σs,crc/σs,l" => say!("Share of it at first cracking", "Его доля при образовании трещин"),
        "εsm − εcm" => say!("Mean strain difference", "Разность средних деформаций"),
        "d1" | "h01" => say!("That of the outermost bars", "То же для крайнего ряда"),
        "xl" => say!("Neutral axis depth", "Высота сжатой зоны"),
        "z" | "zs" | "zs,l" => say!("Lever arm in the cracked section", "Плечо внутренней пары в трещине"),
        "xbot" => say!("Nearest to cracking: the bottom at", "Ближе всего к трещине: низ при"),
        "xtop" => say!("Nearest to cracking: the top at", "Ближе всего к трещине: верх при"),
        "Mk,p" => say!("Greatest moment, plus if it stretches that face", "Наибольший момент (плюс растягивает эту грань)"),
        "Mcr,p" => say!("Cracking moment, with the prestress", "Момент образования трещин с учётом обжатия"),
        "Mdec" => say!("Decompression moment", "Момент погашения обжатия"),
        "Ml" => say!("Sustained moment", "Момент от длительных нагрузок"),
        "Mtot" => say!("Moment of all the loads", "Момент от полной нагрузки"),
        "acrc,1" => say!("Sustained loads, long term", "Длительные нагрузки, продолжительно"),
        "acrc,2" => say!("All loads, short term", "Полная нагрузка, непродолжительно"),
        "acrc,3" => say!("Sustained loads, short term", "Длительные нагрузки, непродолжительно"),
        "w" | "wk" | "acrc" => say!("Crack width", "Ширина раскрытия трещин"),
        "wmax" | "acrc,ult" => say!("Allowed width", "Предельная ширина раскрытия"),
        _ => return None,
    })
}

#[rustfmt::skip]
fn deflection(symbol: &str) -> Option<Wording> {
    Some(match symbol {
        "φ" => say!("Creep coefficient", "Коэффициент ползучести"),
        "εcs" => say!("Shrinkage strain", "Деформация усадки"),
        "Ec,eff" | "Eb1" => say!("Effective modulus", "Модуль деформации бетона"),
        "Eb,red" => say!("Modulus when cracked", "Приведённый модуль деформации"),
        "κ1" => say!("Curvature, uncracked", "Кривизна без трещин"),
        "κ2" => say!("Curvature, cracked", "Кривизна с трещинами"),
        "κ1,cs" | "κ2,cs" => say!("Of which from shrinkage", "В том числе от усадки"),
        "ζ" => say!("Distribution coefficient", "Коэффициент распределения"),
        "κ" => say!("Mean curvature; the beam takes ζ in steps of 0.05", "Средняя кривизна; в балке ζ принят ступенями по 0,05"),
        "1/r" => say!("Curvature in the beam there", "Кривизна балки в этом сечении"),
        "M" => say!("Greatest moment of the span", "Наибольший момент в пролёте"),
        "(1/r)1" => say!("Curvature: all loads, short term", "Кривизна: полная нагрузка, непродолжительно"),
        "(1/r)2" => say!("Curvature: sustained loads, short term", "Кривизна: длительные нагрузки, непродолжительно"),
        "(1/r)3" => say!("Curvature: sustained loads, long term", "Кривизна: длительные нагрузки, продолжительно"),
        "f1" => say!("Deflection: all loads, short term", "Прогиб: полная нагрузка, непродолжительно"),
        "f2" => say!("Deflection: sustained loads, short term", "Прогиб: длительные нагрузки, непродолжительно"),
        "f3" => say!("Deflection: sustained loads, long term", "Прогиб: длительные нагрузки, продолжительно"),
        "Lcr" => say!("Cracked length of the span", "Длина участков с трещинами"),
        "v" => say!("Displacement, from the curvatures", "Перемещение по эпюре кривизн"),
        "vchord" => say!("Displacement of the chord", "Перемещение хорды"),
        "v − vchord" => say!("Deflection", "Прогиб"),
        "f" => say!("Deflection that counts", "Учитываемый прогиб"),
        "L" => say!("Span", "Пролёт"),
        "fmax" => say!("Allowed deflection", "Предельный прогиб"),
        _ => return None,
    })
}
