//! What the symbols of the checks of prestressed members stand for.

use crate::report::wording::{Wording, say};

/// In the checks of stress and of decompression.
#[rustfmt::skip]
pub(super) fn stress(symbol: &str) -> Option<Wording> {
    Some(match symbol {
        "σp,max" => say!("Jacking stress", "Начальное натяжение"),
        "σμ" => say!("Loss to friction", "Потери от трения"),
        "σsl" => say!("Loss to draw-in", "Потери от деформации анкеров"),
        "σbed" => say!("Loss on the bed", "Потери до передачи натяжения"),
        "σel" => say!("Loss to shortening", "Потери от упругого обжатия"),
        "σpm0" => say!("Stress after transfer", "Напряжение после обжатия"),
        "σp" => say!("Stress of the tendon", "Напряжение в напрягаемой арматуре"),
        "σs" => say!("Stress of the bars", "Напряжение в ненапрягаемой арматуре"),
        "σc" => say!("Compression of the concrete", "Сжатие в бетоне"),
        "σct" => say!("Tension of the concrete there", "Растяжение в бетоне на этом уровне"),
        "σlim" => say!("Allowed stress", "Предельное напряжение"),
        "fpk" => say!("Tensile strength", "Временное сопротивление"),
        "fp0,1k" => say!("Proof stress", "Условный предел текучести"),
        "fyk" => say!("Yield strength of bars", "Предел текучести арматуры"),
        "Rs,n" => say!("Characteristic strength", "Нормативное сопротивление арматуры"),
        "fck,0" | "Rbp" => say!("Strength at transfer", "Передаточная прочность бетона"),
        "Ared" => say!("Transformed area", "Площадь приведённого сечения"),
        "fct" => say!("Tensile strength of the concrete", "Прочность бетона на растяжение"),
        "Mw" => say!("Moment of the wet topping", "Момент от укладки монолитного слоя"),
        "σct,0" => say!("Tension of the soffit before it", "Растяжение нижней грани до укладки"),
        "σc,0" => say!("Compression of the top before it", "Сжатие верхней грани до укладки"),
        "P0" => say!("Prestress on that section, with any locked-in stress", "Обжатие приведённого сечения с учётом начальных напряжений"),
        "Mp" => say!("Its hogging moment", "Момент обжатия (выгиб)"),
        "M" => say!("Sagging moment of loads and reactions", "Момент от нагрузок и реакций"),
        _ => return None,
    })
}

/// Those that tendons add to the other checks.
#[rustfmt::skip]
pub(super) fn tendons(symbol: &str) -> Option<Wording> {
    Some(match symbol {
        "r" => say!("Factor on the prestress", "Коэффициент к усилию обжатия"),
        "V" => say!("Shear of loads and reactions", "Поперечная сила от нагрузок и реакций"),
        "Vp" => say!("Added by the tendons' slope", "Составляющая от наклона арматуры"),
        "P" => say!("Prestress after losses and bond", "Усилие обжатия с учётом потерь и анкеровки"),
        "Ac" => say!("Area of concrete", "Площадь бетона"),
        "bduct" => say!("Taken from the web for ducts", "Ослабление стенки каналами"),
        "fctd" => say!("Design tensile strength", "Расчётная прочность на растяжение"),
        "I/S" => say!("Lever arm, uncracked", "Плечо пары без трещин"),
        "zw" => say!("Height of the weakest axis", "Высота наиболее опасного уровня"),
        "bw,z" => say!("Width there, less ducts", "Ширина на этом уровне за вычетом каналов"),
        "σcp,0" => say!("Compression there under no moment, at the worse age", "Сжатие на этом уровне без момента, в худшем возрасте"),
        "Mσ" => say!("Moment where P is taken", "Момент в сечении, где взято усилие P"),
        "Ired" => say!("Transformed second moment", "Приведённый момент инерции"),
        "y" => say!("The fibre's depth below the centroid", "От центра тяжести вниз до волокна"),
        "Mg" => say!("Moment on the precast part alone", "Момент, воспринимаемый сборной частью"),
        "Mg,fav" => say!("That of the loads which relieve it", "То же от разгружающих нагрузок"),
        "γg" => say!("Greatest factor on those loads", "Наибольший коэффициент к этим нагрузкам"),
        "As,0" => say!("Bars in tension", "Ненапрягаемая арматура"),
        "Ap" | "Asp" => say!("Tendons in tension", "Напрягаемая арматура"),
        "φs" => say!("Largest bar", "Наибольший диаметр стержней"),
        "φp" => say!("Tendon diameter for bond", "Эквивалентный диаметр пучка"),
        "ξ" => say!("Ratio of bond strengths", "Отношение прочностей сцепления"),
        "ξ1" => say!("Adjusted for the diameters", "То же с учётом диаметров"),
        _ => return None,
    })
}
