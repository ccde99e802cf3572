//! Defaults and assumptions. Each speaks only of the code and the features that its model uses.

use super::labels::deflection_rule;
use super::{deck, floor, materials, torsion, traffic};
use crate::basics::trim;
use crate::beam::DeflectionRule;
use crate::codes::Code;
use crate::notes::Assumption;
use crate::report::wording::{Wording, say};
use crate::section::Stiffening;

#[rustfmt::skip]
pub(crate) fn assumption(assumption: &Assumption) -> Wording {
    use Assumption::*;
    match assumption {
        Deck(assumption) => deck::assumption(assumption),
        Floor(assumption) => floor::assumption(assumption),
        Concrete(values) => materials::concrete(values),
        Steel { name, class, values } => materials::steel(name, class.as_ref(), values),
        UsualEdition => say!(
            "SP 63 is taken in its 2012 edition. Set edition = 2018 for the later one, in which some steels are weaker.",
            "СП 63 принят в редакции 2012 г. Для редакции 2018 г., где сопротивления некоторых классов арматуры ниже, \
             задайте `edition = 2018`."),
        UsualWorkingFactor => say!(
            "Where it is not given, gamma_b1 = 1, as for loads that include short-term ones. A check under sustained \
             loads alone needs gamma_b1 = 0.9.",
            "Если коэффициент условий работы не задан (`gamma_b1`), принято γb1 = 1, как при действии всех нагрузок, \
             включая кратковременные. Для расчёта только на постоянные и длительные нагрузки нужен γb1 = 0,9."),
        StirrupStrength { steel, code, strength } => materials::stirrup_strength(steel, *code, *strength),
        Section { section, stiffening, carries_tension, bars_displace_concrete, axial_force } => say!(
            "Section \"{section}\": plane sections bent about the horizontal axis only; {tension}; {bars}; {axial}.",
            "Сечение «{section}»: гипотеза плоских сечений, изгиб только относительно горизонтальной оси; {tension}; \
             {bars}; {axial}.",
            section,
            tension = tension(*stiffening, *carries_tension),
            bars = match bars_displace_concrete {
                true => say!("bars displace concrete", "площадь арматуры вычитается из площади бетона"),
                false => say!("bars do not displace concrete", "площадь арматуры из площади бетона не вычитается"),
            },
            axial = axial(*axial_force)),
        BondedRegions { section } => say!(
            "Section \"{section}\": all its concretes are fully bonded and were unstrained together, with no staged \
             construction. Later regions cover earlier ones.",
            "Сечение «{section}»: все бетоны работают совместно с начала нагружения, стадийность возведения не \
             учитывается. Каждая следующая область перекрывает предыдущие.",
            section),
        DamagedLayers { section } => say!(
            "Section \"{section}\": damaged concrete stays fully bonded, and is damaged before any load acts. Where \
             damaged layers overlap, the least of each factor applies.",
            "Сечение «{section}»: повреждённый бетон работает совместно с остальным и считается повреждённым до \
             нагружения. Где повреждённые слои перекрываются, принят наименьший из коэффициентов.",
            section),
        GivenCurve { section, is_mirrored } => say!(
            "Section \"{section}\": the given curve serves every state and its last row is the limit{mirror}.",
            "Сечение «{section}»: заданная диаграмма принята для всех стадий, её последняя точка считается \
             предельной{mirror}.",
            section,
            mirror = only_if(*is_mirrored, say!("; hogging mirrors sagging", "; для моментов обоих знаков она одинакова"))),
        ActionsAboutCentroid => say!(
            "Actions on a section are about the centroid of the gross concrete, with no second-order effects or least \
             eccentricity. Stresses are those at a crack once the concrete has cracked. Utilisation is against all the \
             actions growing together, with no tension in the concrete.",
            "Усилия заданы относительно центра тяжести бетонного сечения, без учёта продольного изгиба и случайного \
             эксцентриситета. После образования трещин напряжения даны в сечении с трещиной. Коэффициент использования \
             найден при пропорциональном росте всех усилий, без учёта растянутого бетона."),
        MeasuredAction => say!(
            "A measured curvature is a mean, read from the service table with its stiffening; a measured strain is \
             that at a crack. Both are taken as due to short-term load alone, with no lateral moment.",
            "Измеренная кривизна считается средней, с учётом работы бетона между трещинами; измеренная деформация \
             относится к сечению с трещиной. Обе отнесены только к кратковременной нагрузке, без момента из плоскости."),

        PinnedSupports => say!("Every span end is pinned.", "Все опоры шарнирные."),
        BeamTheory => say!(
            "The beam has small deflections and no shear strain, and each section follows one curve whatever the order \
             of loading.",
            "Прогибы балки малы, деформации сдвига не учитываются; каждое сечение следует одной диаграмме независимо \
             от порядка нагружения."),
        ImposedUnfactored => say!(
            "Load factors multiply forces and couples, not settlements or imposed curvatures.",
            "При поиске предельной нагрузки растут силы и моменты, но не осадки опор и вынужденные кривизны."),
        Grid { cells_per_span: Some(cells) } => say!(
            "The spans have {cells} equal cells, and a node at every load and change of section.",
            "Число равных участков по пролётам: {cells}; узлы добавлены под нагрузками и в местах изменения сечения.",
            cells = Wording::join(cells.iter().map(|count| say!(alike "{count}", count)), ", ")),
        Grid { cells_per_span: None } => say!(
            "The grid is refined until deflections and moments are within 0.1 % of converged, and load factors within \
             0.5 %.",
            "Сетка сгущается, пока погрешность прогибов и моментов не станет менее 0,1 %, а предельных нагрузок — \
             менее 0,5 %."),
        StrainLimit { hinge_length: Some(length) } => say!(
            "The strain limit is reached when the mean curvature over a hinge length of {length} m reaches the end of \
             the table. That length is the user's assumption.",
            "Предельное состояние наступает, когда средняя кривизна на длине пластического шарнира {length} м \
             достигает конца диаграммы. Эта длина задана пользователем.",
            length = trim(*length)),
        StrainLimit { hinge_length: None } => say!(
            "The strain limit is reached when the curvature at any one point reaches the end of its table (no hinge \
             length), which is the lowest estimate.",
            "Предельное состояние наступает, когда кривизна хотя бы в одном сечении достигает конца диаграммы (длина \
             пластического шарнира не учитывается), что даёт нижнюю оценку."),
        DeflectionLimit(rule) => say!(
            "The deflection limit is {limit}, up or down, from the chord between the displaced supports{length}.",
            "Предельный прогиб и выгиб равен {limit} и отсчитывается от прямой, соединяющей сместившиеся опоры{length}.",
            limit = deflection_rule(*rule),
            length = only_if(is_share_of_span(*rule), say!("; L is the length between them", "; L — расстояние между ними"))),
        OverhangLength => say!(
            "In the deflection limit of an overhang, L is the overhang's length.",
            "В предельном прогибе консоли L — её вылет."),
        OverhangLimit(rule) => say!(
            "An overhang may move {limit} downwards, from the chord of the next span extended{length}.",
            "Предельный прогиб консоли вниз равен {limit} и отсчитывается от продолжения хорды соседнего пролёта{length}.",
            limit = deflection_rule(*rule),
            length = only_if(is_share_of_span(*rule), say!("; L is the overhang's length", "; L — вылет консоли"))),
        UsualDeflectionLimit(code) => say!(
            "The deflection limit is {limit}, from the chord between the displaced supports. Finishes and partitions \
             may need less: set deflection_limit.",
            "Предельный прогиб равен {limit} и отсчитывается от прямой, соединяющей сместившиеся опоры. Отделка и \
             перегородки могут требовать меньшего: задайте `deflection_limit`.",
            limit = usual_deflection_limit(*code)),
        DoubledOverhang => say!(
            "In the deflection limit, an overhang takes twice its length for L, downwards only.",
            "Для консоли за L принят удвоенный вылет; проверяется только прогиб вниз."),
        BearsOnSupports(Code::En1992) => say!(
            "The beam bears on top of each support that has a width. Line loads within d of its face go straight to \
             it; moments are not reduced.",
            "Балка опирается сверху на каждую опору с заданной шириной. Распределённая нагрузка на длине d от грани \
             опоры передаётся прямо на неё; моменты не снижаются."),
        BearsOnSupports(Code::Sp63) => say!(
            "Under SP 63, supports are taken at their centres: their widths reduce neither shears nor moments.",
            "В расчёте по СП 63 опоры приняты по осям: их ширина не снижает ни поперечных сил, ни моментов."),
        SecantSolver => say!(
            "Deflections and forces come from the secant method; load factors always come from Newton's method, on the \
             same equations.",
            "Прогибы и усилия найдены методом секущих жёсткостей, предельные нагрузки — методом Ньютона по тем же \
             уравнениям."),
        NoSelfWeight => say!(
            "The beam's own weight is not added: it counts only as far as the loads include it.",
            "Собственный вес балки не добавляется: он учтён, только если входит в заданные нагрузки."),
        TwoLegs => say!(
            "Stirrups have two legs where no number is given.",
            "Если число ветвей не задано, хомуты приняты двухветвевыми."),
        DefaultCombinations => say!(
            "No combinations are given, so `service` and `strength` each take every load once, unfactored.",
            "Сочетания не заданы, поэтому в `service` и `strength` все нагрузки входят с коэффициентом 1."),
        Patterns { combination, count, is_exhaustive } => say!(
            "Combination \"{combination}\": its patterned cases move together, in {which}. Each of the {count} is \
             solved on its own.",
            "Сочетание «{combination}»: временные загружения располагаются по пролётам совместно, {which}. Каждая \
             схема (всего {count}) рассчитана отдельно.",
            combination, count, which = patterns(*is_exhaustive)),
        Precracked { combination } => say!(
            "Combination \"{combination}\" is precracked: its concrete carries no tension anywhere. That bounds the \
             deflection from above.",
            "В сочетании «{combination}» трещины приняты по всей длине: растянутый бетон нигде не учитывается. Это \
             даёт верхнюю оценку прогиба.",
            combination),
        PrecrackedCurve => say!(
            "In a precracked combination, a given curve runs straight to the end of its dip.",
            "В сочетании с трещинами по всей длине заданная диаграмма спрямлена от нуля до конца провала."),
        LongTerm { section, code, humidity, loading_age, creep, shrinkage } => say!(
            "Section \"{section}\" in the long term, at {humidity} % humidity: creep coefficient {creep} and shrinkage \
             strain {shrinkage}; {rule}.",
            "Сечение «{section}» при длительном действии нагрузки и влажности {humidity} %: коэффициент ползучести \
             {creep}, деформация усадки {shrinkage}; {rule}.",
            section, humidity = trim(*humidity), creep = trim(*creep), shrinkage = trim(*shrinkage),
            rule = creep_rule(*code, *loading_age)),
        InclinedCracks { bearing_length } => say!(
            "Inclined cracks follow the procedure of Suvorov and Filatov (2017), with service strengths, the section \
             at each moment peak, and bearings {length} m long. They describe a likely crack and are no check of strength.",
            "Наклонные трещины построены по методике Суворова и Филатова (2017): при нормативных сопротивлениях, по \
             сечению с наибольшим моментом, при длине площадок опирания {length} м. Это вероятное положение трещины, \
             а не проверка прочности.",
            length = trim(*bearing_length)),

        Traffic { name, vehicle, axle_factor, lane_factor, share, heading } =>
            traffic::traffic(name, vehicle, *axle_factor, *lane_factor, *share, *heading),
        OneLane => say!(
            "Traffic is one lane, of which this member carries the stated share. Its envelope is elastic, with the \
             stiffness of the gross concrete.",
            "Подвижная нагрузка занимает одну полосу, и на элемент приходится указанная её доля. Огибающая построена \
             упругим расчётом, при жёсткости бетонного сечения без трещин."),
        TrafficPlacings { combination, count } => say!(
            "Combination \"{combination}\": its traffic stands in each place that is worst for some effect by the \
             elastic influence lines, and is absent once. Each of the {count} is solved on its own, with no memory of \
             the cracks from the others.",
            "Сочетание «{combination}»: подвижная нагрузка ставится во все невыгоднейшие положения по упругим линиям \
             влияния, а в одной схеме отсутствует. Каждая схема (всего {count}) рассчитана отдельно, без учёта трещин \
             от остальных.",
            combination, count),
        FocusedTraffic => say!(
            "On this long beam, each place of the traffic is solved on the fine grid, and checked, only in the spans \
             where it can govern. The other spans act with it on a coarse grid, which moves results by up to 0.2 %.",
            "В этой длинной балке каждое положение подвижной нагрузки рассчитано на мелкой сетке и проверено только в \
             тех пролётах, где оно может быть расчётным. Остальные пролёты учтены на крупной сетке, что меняет \
             результаты не более чем на 0,2 %."),
        GivenPrestress => say!(
            "Prestress: losses are the user's input. Each tendon is bonded and has its given force, unfactored, all \
             along and in every state while the prestress acts alone, so that force must allow for elastic shortening \
             too. Transfer, anchorage zones and transmission lengths are left out. Moments and shears are those \
             of the loads and reactions, with the secondary ones; deflections include the camber.",
            "Преднапряжение: потери задаёт пользователь. Напрягаемая арматура имеет сцепление с бетоном; при действии \
             одного обжатия усилие в ней равно заданному, без коэффициентов, по всей длине и во всех стадиях, поэтому \
             в нём должны быть учтены и потери от упругого обжатия. Стадия обжатия, зоны анкеровки и передачи \
             напряжений не рассматриваются. Моменты и поперечные силы даны от нагрузок и реакций, включая \
             вторичные от обжатия; прогибы — с учётом выгиба."),
        TendonSlices { count } => say!(
            "Prestress: the beam is cut into {count} slices, each with the tendons at their mean level. The results of \
             a section itself are without tendons.",
            "Преднапряжение: балка разбита на участки (всего {count}), в каждом напрягаемая арматура принята на \
             среднем уровне. Результаты для отдельного сечения даны без напрягаемой арматуры.",
            count),

        CrackWidthMethod { has_plain_bars } => say!(
            "Crack widths are found on both faces, from the strain of the outermost bars in the cracked short-term \
             section, with the sizes and steel of that face's main bars. {surface}",
            "Ширина раскрытия трещин найдена у обеих граней по деформации крайнего ряда стержней в сечении с трещиной \
             при непродолжительном действии нагрузки; диаметр и класс взяты по рабочей арматуре грани. {surface}",
            surface = match has_plain_bars {
                true => say!(
                    "A240 bars count as plain, and all others as ribbed.",
                    "Арматура A240 считается гладкой, остальная — периодического профиля."),
                false => say!("The bars count as ribbed.", "Арматура принята периодического профиля."),
            }),
        CrackingHistory => say!(
            "A face stays cracked wherever the greatest moment in service, Mk, has exceeded its cracking moment. That \
             enters every crack width and the long term; a `service` deflection is a first loading.",
            "Трещины сохраняются всюду, где наибольший эксплуатационный момент Mk превысил момент трещинообразования. \
             Это учтено в раскрытии трещин и при длительном действии нагрузки; прогиб в стадии `service` дан для \
             первого нагружения."),
        HistoryOfEveryCase { combination } => say!(
            "Combination \"{combination}\": with no service combination and no short_term loads, the beam is taken to \
             have carried every load case once, unfactored.",
            "Сочетание «{combination}»: эксплуатационное сочетание и нагрузки `short_term` не заданы, поэтому принято, \
             что балка уже воспринимала все загружения с коэффициентом 1.",
            combination),
        Sp63Formulas { section } => say!(
            "Section \"{section}\": in service the beam bends by SP 63's formulas (8.2.23 to 8.2.30), and cracks at 1.3 \
             Rbt,ser W. The section's own table is that of the deformation model, which diagram = \"trilinear\" gives \
             the beam too.",
            "Сечение «{section}»: в стадии эксплуатации кривизна балки найдена по формулам СП 63 (пп. 8.2.23–8.2.30), \
             трещины образуются при моменте 1,3·Rbt,ser·W. Диаграмма самого сечения построена по нелинейной \
             деформационной модели; чтобы применить её и к балке, задайте `diagram = \"trilinear\"`.",
            section),
        ShearMethod(code) => say!(
            "Shear: loads act on top, bars are fully anchored at the ends of their zones, and {depth} and As are those \
             of the main bars of the stretched face. The web has its least width and its weakest concrete. {rule}",
            "Поперечная сила: нагрузка приложена сверху, стержни полностью заанкерены на концах своих участков, \
             {depth} и As взяты по рабочей арматуре растянутой грани. Для стенки приняты наименьшая ширина и самый \
             слабый бетон. {rule}",
            depth = match code {
                Code::En1992 => "d",
                Code::Sp63 => "h0",
            },
            rule = shear_rule(*code)),

        Prestress(assumption) => super::prestress::assumption(assumption),
        Torsion(assumption) => torsion::assumption(assumption),
        Girder(material) => say!(
            "Girder: uncracked, elastic thin plates (modulus {modulus} MPa, Poisson's ratio {poisson}) that meet on \
             their mid-planes, so moments are at joint centres and self-weight follows the mid-plane widths. Both ends \
             rest on diaphragms, rigid in their plane and free to warp. Loads act once, unfactored, and self-weight \
             only if listed. Peaks are those of the reported positions.",
            "Пролётное строение: тонкие упругие пластины без трещин (модуль упругости {modulus} МПа, коэффициент \
             Пуассона {poisson}) соединены по срединным плоскостям, поэтому моменты даны в центрах узлов, а \
             собственный вес — по осевым размерам. Оба конца опираются на диафрагмы, жёсткие в своей плоскости и не \
             стесняющие депланацию. Нагрузки приняты с коэффициентом 1, собственный вес — только если он задан. \
             Наибольшие значения выбраны среди выводимых сечений.",
            modulus = trim(material.modulus / 1e6), poisson = trim(material.poisson)),
        DiaphragmHoldsJoints => say!(
            "A pier diaphragm with holds = \"joints\", the default, holds every joint, the tips of cantilevers too, and \
             lets the plates sag between them. For a wall inside a box, give holds = \"cells\".",
            "Надопорная диафрагма с `holds = \"joints\"` (по умолчанию) закрепляет все узлы, включая концы консолей, а \
             пластины между узлами могут прогибаться. Для стенки внутри коробки задайте `holds = \"cells\"`."),
        DiaphragmHoldsCells => say!(
            "A pier diaphragm with holds = \"cells\" is rigid in its plane, free to warp, and neither settles nor \
             turns. It holds the plates around the cells across their width, and leaves cantilevers free.",
            "Надопорная диафрагма с `holds = \"cells\"` жёсткая в своей плоскости, не стесняет депланацию, не оседает \
             и не поворачивается. Она закрепляет пластины замкнутых контуров по всей ширине, а консоли оставляет \
             свободными."),
    }
}

fn only_if(applies: bool, words: Wording) -> Wording {
    if applies { words } else { Wording::default() }
}

fn is_share_of_span(rule: DeflectionRule) -> bool {
    matches!(rule, DeflectionRule::SpanOver(_))
}

/// What a section's concrete does in tension.
fn tension(stiffening: Stiffening, carries_tension: bool) -> Wording {
    match stiffening {
        Stiffening::Rjazanov { .. } => say!(
            "both states use the table of Rjazanov and co-authors (2016)",
            "для обеих стадий принята таблица Рязанова и соавторов (2016)"
        ),
        _ if !carries_tension => {
            say!("the concrete carries no tension", "растянутый бетон не учитывается")
        }
        Stiffening::None => say!(
            "in service the concrete carries tension until it cracks and none after; in the strength \
             state none",
            "в стадии эксплуатации растянутый бетон учитывается только до образования трещин, в \
             расчёте по прочности не учитывается"
        ),
        Stiffening::Zeta { .. } => say!(
            "in service the curvature lies between the uncracked and the cracked one, by the ζ of \
             Eurocode 2; in the strength state the concrete carries no tension",
            "в стадии эксплуатации кривизна интерполируется между сечениями без трещины и с трещиной \
             по коэффициенту ζ Еврокода 2; в расчёте по прочности растянутый бетон не учитывается"
        ),
        Stiffening::Psi => say!(
            "in service the concrete carries tension until it cracks, and then stiffens the bars by the \
             factor ψ of SP 63; in the strength state it carries none",
            "в стадии эксплуатации растянутый бетон работает до образования трещин, а затем \
             учитывается коэффициентом ψs по СП 63; в расчёте по прочности он не учитывается"
        ),
    }
}

fn axial(force: f64) -> Wording {
    if force == 0.0 {
        return say!("no axial force", "продольной силы нет");
    }
    say!(
        "a constant, unfactored axial force of {force} kN (tension positive) at the centroid of the \
         gross concrete",
        "постоянная продольная сила {force} кН (растяжение со знаком плюс) приложена в центре тяжести \
         бетонного сечения, без коэффициентов",
        force = trim(force / 1e3)
    )
}

fn usual_deflection_limit(code: Code) -> Wording {
    match code {
        Code::En1992 => say!("L/250 (EN 1992, 7.4.1)", "L/250 (EN 1992, п. 7.4.1)"),
        Code::Sp63 => say!(
            "L/200 up to 6 m, L/250 at 12 m and L/300 from 24 m (SP 20, not checked against its text)",
            "L/200 при пролёте до 6 м, L/250 при 12 м и L/300 от 24 м (СП 20, с текстом норм не сверено)"
        ),
    }
}

fn patterns(is_exhaustive: bool) -> Wording {
    if is_exhaustive {
        return say!("every arrangement by spans", "по всем возможным схемам");
    }
    say!(
        "the codes' arrangements by spans, and those that are worst for some reaction, moment, shear \
         or deflection of the elastic beam",
        "по схемам норм и по схемам, невыгоднейшим для реакций, моментов, поперечных сил и прогибов \
         упругой балки"
    )
}

fn creep_rule(code: Code, loading_age: f64) -> Wording {
    match code {
        Code::Sp63 => say!(
            "SP 63's long-term modulus and diagrams",
            "модуль деформаций и диаграммы по СП 63 для продолжительного действия нагрузки"
        ),
        Code::En1992 => say!(
            "the effective modulus, for loading at {days} days, cement N and drying from the whole outline",
            "эффективный модуль при нагружении в возрасте {days} сут, цементе класса N и высыхании по \
             всему периметру",
            days = trim(loading_age)
        ),
    }
}

fn shear_rule(code: Code) -> Wording {
    match code {
        Code::En1992 => say!(
            "Stirrups count at the place itself, with the best strut angle, and are not added to VRd,c.",
            "Хомуты учитываются в самом сечении, при наивыгоднейшем угле сжатых подкосов, и с VRd,c не \
             суммируются."
        ),
        Code::Sp63 => say!(
            "Every inclined section from 0.6 to 3 h0 long is tried, with the least shear within it.",
            "Рассмотрены все наклонные сечения с проекцией от 0,6·h0 до 3·h0, при наименьшей \
             поперечной силе в их пределах."
        ),
    }
}
