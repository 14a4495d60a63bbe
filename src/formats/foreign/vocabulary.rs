//! What column headings mean, in English, French, German and Spanish and in the paper's notation.

use std::collections::{HashMap, HashSet};
use std::sync::LazyLock;

use super::names::folded;
use crate::formats::input::shown_table::ColumnRole;
use crate::formats::quoting;

#[derive(Clone, Copy, PartialEq)]
pub enum Meaning {
    Is(ColumnRole),
    /// A heading of a column that could identify the tasks.
    Naming(Naming),
    /// A heading that only may have this role, so the user is asked. For example, "Start" may be a planned time.
    Perhaps(ColumnRole),
    Duration,
    Other,
}

impl Meaning {
    pub fn is_list(self) -> bool {
        matches!(self, Self::Is(role) if role.is_list())
    }

    pub fn is_date(self) -> bool {
        matches!(self, Self::Is(role) if role.is_date())
    }
}

/// The kinds of heading that could identify tasks, likeliest first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Naming {
    Id,
    Task,
    Name,
    Number,
    Description,
}

/// The headings of each meaning, in lower case and without accents, spaces or [`FILLERS`].
const PHRASES: [(Meaning, &str); 19] = [
    (
        Meaning::Is(ColumnRole::Outline),
        "outline outlinelevel outlinenumber wbs wbscode wbsnumber wbslevel edt psp pspcode niveauhierarchique \
        numerohierarchique gliederungsebene gliederungsnummer nivelesquema numeroesquema",
    ),
    (
        Meaning::Naming(Naming::Id),
        "id ids uid identifier identifiant identificador kennung code codigo key clave kurzel j",
    ),
    (
        Meaning::Naming(Naming::Task),
        "task tasks activity activities job jobs node operation step tache taches activite activites etape aufgabe \
        aufgaben vorgang aktivitat tatigkeit arbeitspaket auftrag tarea tareas actividad actividades trabajo",
    ),
    (
        Meaning::Naming(Naming::Name),
        "name label title nom libelle intitule titre bezeichnung titel nombre titulo vorgangsname aufgabenname",
    ),
    (Meaning::Naming(Naming::Number), "no nr num number numero nummer index vorgangsnummer vorgangsnr"),
    (Meaning::Naming(Naming::Description), "description desc designation beschreibung descripcion"),
    (
        Meaning::Is(ColumnRole::Release),
        "r rj ri release releases released ready arrival available availability availablefrom notbefore disponibilite \
        dispo disponible arrivee liberation freigabe freigabezeit freigabetermin freigabedatum freigabezeitpunkt \
        bereitstellung bereitstellungszeit bereitstellungstermin bereitzeit ankunft ankunftszeit verfugbar verfugbarab \
        liberacion llegada disponibilidad lanzamiento",
    ),
    (
        Meaning::Is(ColumnRole::Due),
        "d dj di due dueby deadline deadlines echeance echue limite butoir livraison fallig falligam falligkeit \
        falligkeitsdatum falligkeitstermin frist termin liefertermin endtermin vencimiento entrega limiteentrega plazo \
        plazoentrega",
    ),
    (
        Meaning::Is(ColumnRole::Predecessors),
        "prec prev needs parents pred preds predecessor predecessors predecesor precedence precedences preceding \
        precededby dep deps depends dependson dependency dependencies prerequisite prerequisites prereq prereqs \
        requires after follows blockedby previous predecesseur predecesseurs antecedent antecedents anterieure \
        anterieures anteriorite anteriorites precedent precedents precedente precedentes prealable prealables \
        prerequis dependance dependances depend apres vorganger vorgangerin abhangigkeit abhangigkeiten abhangigvon \
        voraussetzung voraussetzungen folgt folgtauf predecesores predecesora predecesoras precedencia precedencias \
        dependencia dependencias depende antecesor antecesores antecesora antecesoras antecedente \
        antecedentes requisitos prerrequisitos",
    ),
    (
        Meaning::Is(ColumnRole::Successors),
        "succ succs successor successors succeeding followedby next blocks precedes dependents successeur successeurs \
        suivant suivants suivante suivantes posterieure posterieures nachfolger sucesor sucesores sucesora sucesoras \
        siguiente siguientes",
    ),
    (Meaning::Is(ColumnRole::X), "x posx xpos positionx"),
    (Meaning::Is(ColumnRole::Y), "y posy ypos positiony"),
    (Meaning::Is(ColumnRole::From), "from source tail von quelle origine origen desde"),
    (Meaning::Is(ColumnRole::To), "to target head nach ziel vers cible destination destino hasta"),
    (Meaning::Is(ColumnRole::Processors), "processors processeurs prozessoren procesadores"),
    (
        Meaning::Perhaps(ColumnRole::Release),
        "ai aj es est start begin earliest earlieststart debut plustot debutplustot beginn anfang startzeit \
        starttermin fruhesterstart fruhesterbeginn fruhesteranfang inicio comienzo",
    ),
    (
        Meaning::Perhaps(ColumnRole::Due),
        "dl ddl lf lft end finish latest latestfinish fin plustard finplustard delai ende spatestesende final",
    ),
    (
        Meaning::Duration,
        "duration durations dur time days weeks hours length processing pj durationtime duree temps jours dauer \
        zeit tage bearbeitungszeit duracion tiempo dias semanas",
    ),
    (
        Meaning::Other,
        "cost costs cout kosten coste costo priority priorite prioritat prioridad resource resources status \
        owner weight weights poids gewicht peso wj wi notes comment comments commentaire kommentar",
    ),
];

/// Words that leave a heading's meaning as it is, as in "Immediate predecessors" and "Date d'échéance".
const FILLERS: &str = "date dates time times day fecha tiempo heure instant datum de d du des la l au der immediate \
    immediately immediat immediats immediates inmediata inmediatas inmediato inmediatos direct direkte direkter \
    unmittelbare unmittelbarer list liste lista s task tasks activity activities job tache taches activite activites \
    tarea tareas actividad actividades id ids";

/// Headings that are the two ends of an arc only when they come together.
const ARC_ENDS: [[&str; 2]; 19] = [
    ["from", "to"],
    ["source", "target"],
    ["predecessor", "successor"],
    ["pred", "succ"],
    ["sender", "receiver"],
    ["producer", "consumer"],
    ["earlier", "later"],
    ["blocker", "blocked"],
    ["before", "after"],
    ["avant", "après"],
    ["parent", "child"],
    ["upstream", "downstream"],
    ["src", "dst"],
    ["src", "dest"],
    ["task1", "task2"],
    ["node1", "node2"],
    ["first", "second"],
    ["u", "v"],
    ["i", "j"],
];

const TITLE: &str = "instancetitle";
const MAX_HEADING_LENGTH: usize = 100;

static MEANINGS: LazyLock<HashMap<&str, Meaning>> = LazyLock::new(|| {
    let listed =
        PHRASES.iter().flat_map(|&(meaning, phrases)| phrases.split_whitespace().map(move |phrase| (phrase, meaning)));
    listed.chain([(TITLE, Meaning::Is(ColumnRole::Title))]).collect()
});

static FILLER_SET: LazyLock<HashSet<&str>> = LazyLock::new(|| FILLERS.split_whitespace().collect());

/// Splits a text into its runs of letters.
fn words(text: &str) -> Vec<&str> {
    text.split(|ch: char| !ch.is_alphabetic()).filter(|word| !word.is_empty()).collect()
}

/// Folds `ae`, `oe` and `ue` like the umlauts that they may stand for. Returns `None` if there are none.
fn as_german(text: &str) -> Option<String> {
    let has_umlaut = text.as_bytes().windows(2).any(|pair| matches!(pair, [b'a' | b'o' | b'u', b'e']));
    has_umlaut.then(|| text.replace("ae", "a").replace("oe", "o").replace("ue", "u"))
}

fn meaning_of(words: &[&str]) -> Option<Meaning> {
    let phrase = words.concat();
    let exact = |phrase: &str| MEANINGS.get(phrase).copied();
    let without_fillers =
        || exact(&words.iter().copied().filter(|word| !FILLER_SET.contains(word)).collect::<String>());
    // Handles a suffix without a space, as in `duedate`, `releaseTime` and `TaskID`.
    let glued = || {
        let stem = ["date", "time", "id", "ids", "name"].iter().find_map(|end| phrase.strip_suffix(end))?;
        exact(stem).filter(|_| stem.len() > 2)
    };
    // Handles a trailing symbol, as in "Release time r_j".
    let with_symbol = || {
        let stem = ["rj", "dj"].iter().find_map(|end| phrase.strip_suffix(end))?;
        exact(&phrase[stem.len()..]).filter(|&meaning| meaning_of(&words[..1]) == Some(meaning))
    };
    exact(&phrase).or_else(without_fillers).or_else(glued).or_else(|| (words.len() > 1).then(with_symbol)?)
}

pub fn meaning(heading: &str) -> Option<Meaning> {
    if heading.len() > MAX_HEADING_LENGTH {
        return None;
    }
    if matches!(heading, "#" | "N°" | "n°" | "Nº" | "nº" | "№") {
        return Some(Meaning::Naming(Naming::Number));
    }
    // Brackets hold a unit or a symbol, as in "Due (days)" and "Échéance (d_j)".
    let head = heading.split(['(', '[']).find(|part| !part.is_empty())?;
    let text = head.contains(char::is_alphabetic).then(|| folded(head))?;
    let meaning = meaning_of(&words(&text)).or_else(|| meaning_of(&words(&as_german(&text)?)))?;
    // Lists take numbers, as in "Predecessor 2". Otherwise "Task 1" and "D2" are names, and "# preds" is a count.
    let is_doubtful = if meaning.is_list() { head.starts_with('#') } else { head.contains(char::is_numeric) };
    (!is_doubtful).then_some(meaning)
}

/// Whether the heading is for a column of lists, such as "Predecessors".
pub fn heads_lists(heading: &str) -> bool {
    meaning(heading).is_some_and(Meaning::is_list)
}

/// Whether the heading is for a column of names, such as "Task" or "Id".
pub fn heads_names(heading: &str) -> bool {
    matches!(meaning(heading), Some(Meaning::Naming(_)))
}

/// Whether two headings are the ends of an arc and are otherwise alike, as "Upstream job" and "Downstream job" are.
pub fn are_paired_words(tail: &str, head: &str) -> bool {
    if tail.len().max(head.len()) > MAX_HEADING_LENGTH {
        return false;
    }
    let (tail, head) = (tail.to_lowercase(), head.to_lowercase());
    ARC_ENDS.iter().any(|&[first, second]| match tail.split_once(first).filter(|_| first.len() > 1) {
        Some((before, after)) => head == [before, second, after].concat(),
        None => tail == first && head == second,
    })
}

pub fn are_arc_ends(tail: &str, head: &str) -> bool {
    let is_followed_by = |role| meaning(head) == Some(Meaning::Is(role));
    match meaning(tail) {
        Some(Meaning::Is(ColumnRole::From)) => is_followed_by(ColumnRole::To),
        Some(Meaning::Is(ColumnRole::Predecessors)) => is_followed_by(ColumnRole::Successors),
        _ => are_paired_words(tail, head),
    }
}

/// Whether some word of a heading starts with one of the `stems`. A capital starts a word, as in `hardDeadline`.
fn has_stem(heading: &str, stems: &str) -> bool {
    let mut spaced = String::new();
    for ch in heading.chars().take(MAX_HEADING_LENGTH) {
        if ch.is_uppercase() && spaced.ends_with(char::is_lowercase) {
            spaced.push(' ');
        }
        spaced.push(ch);
    }
    words(&folded(&spaced)).iter().any(|word| stems.split(' ').any(|stem| word.starts_with(stem)))
}

/// Returns the date that a heading may stand for, even if the heading is not known, as with "Hard deadline".
pub fn suggested_date(heading: &str) -> Option<ColumnRole> {
    match meaning(heading) {
        Some(Meaning::Is(role) | Meaning::Perhaps(role)) => Some(role).filter(|role| role.is_date()),
        Some(_) => None,
        None if has_stem(heading, "due deadline latest window finish echeanc limit frist fallig vencim") => {
            Some(ColumnRole::Due)
        }
        None => {
            has_stem(heading, "releas arriv ready avail earliest start offset dispon").then_some(ColumnRole::Release)
        }
    }
}

/// Whether a heading is known to stand for something that is no date. Graphviz's styles are among these.
pub fn is_other_quantity(heading: &str) -> bool {
    const STEMS: &str = "unnamed total sum index group size value colo cpu core processor machine mem area \
        distortion fill font gradient height layer margin orientation penwidth peripheries sides skew sortv \
        tooltip width";
    meaning(heading).is_some() || matches!(heading, "w" | "z") || has_stem(heading, STEMS)
}

/// Whether a word in a sentence names a date, as "deadline" does. The letters r and d do not count.
pub fn is_date_word(word: &str) -> bool {
    word.len() > 2 && meaning(word).is_some_and(Meaning::is_date)
}

/// Whether a word in a sentence puts tasks in an order, as "before" and "depends" do.
pub fn is_order_word(word: &str) -> bool {
    word.len() > 2 && (heads_lists(word) || has_stem(word, "before avant preced depend wait"))
}

/// Whether a heading may stand for arcs, even if the heading is not known, as with "Hard dependencies".
pub fn suggests_arcs(heading: &str) -> bool {
    const STEMS: &str = "prede preds preced successo successe succs depend prereq anteced vorgang edge arcs upstream \
        downstream blocked";
    heads_lists(heading) || has_stem(heading, STEMS)
}

/// Whether a heading may stand for durations: a known word, a word such as "WCET", or a symbol such as p_j or C_i.
pub fn suggests_durations(heading: &str) -> bool {
    const DURATION_STEMS: &str = "dur exec wcet burst runtime processing comput effort workload estim";
    let is_duration_word = |word: &&str| matches!(*word, "time" | "times" | "work" | "days" | "hours");
    let symbol = folded(heading).replace(['_', '$', '{', '}', ' '], "");
    let is_symbol = matches!(symbol.trim_end_matches(['i', 'j']), "p" | "c" | "e" | "t");
    match meaning(heading) {
        Some(meaning) => meaning == Meaning::Duration,
        None if suggested_date(heading).is_some() => false,
        None => is_symbol || has_stem(heading, DURATION_STEMS) || words(&folded(heading)).iter().any(is_duration_word),
    }
}

/// Whether a heading may stand for the depth of a row in an outline, or for the summary row that it belongs to.
pub fn suggested_grouping(heading: &str) -> Option<ColumnRole> {
    if has_stem(heading, "parent") {
        Some(ColumnRole::Group)
    } else {
        has_stem(heading, "level indent outline wbs depth niveau ebene nivel").then_some(ColumnRole::Outline)
    }
}

/// Whether a heading says that its column holds the depth of each row, and not a number such as `1.2`.
pub fn heads_levels(heading: &str) -> bool {
    has_stem(heading, "level outlinelevel indent depth niveau ebene gliederungsebene nivel")
        || heading.eq_ignore_ascii_case("outline")
}

/// Whether a heading or a cell is a planning tool's word for a summary row.
pub fn means_summary(text: &str) -> bool {
    has_stem(text, "summary recapitulati sammelvorgang resumen")
}

/// Whether a value says that the task has no such date, as pandas' `NaN` and a textbook's `∞` do.
pub fn means_no_date(cell: &str) -> bool {
    quoting::means_none(cell) || ["∞", "+∞", "inf", "infinity"].iter().any(|word| word.eq_ignore_ascii_case(cell))
}
