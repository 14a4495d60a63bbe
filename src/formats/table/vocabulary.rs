//! What column headings mean, in English, French, German and Spanish and in the paper's notation.

use std::collections::{HashMap, HashSet};
use std::sync::LazyLock;

use super::Role;
use crate::formats::names::folded;

#[derive(Clone, Copy, PartialEq)]
pub enum Meaning {
    Is(Role),
    /// Could identify tasks.
    Naming(Naming),
    /// "Start" is as often a planned time as a release time, so the user is asked.
    Perhaps(Role),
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

/// Phrases as [`words`] gives them, without [`FILLERS`] and run together.
const PHRASES: [(Meaning, &str); 18] = [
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
        Meaning::Is(Role::Release),
        "r rj ri release releases released ready arrival available availability availablefrom notbefore disponibilite \
        dispo disponible arrivee liberation freigabe freigabezeit freigabetermin freigabedatum freigabezeitpunkt \
        bereitstellung bereitstellungszeit bereitstellungstermin bereitzeit ankunft ankunftszeit verfugbar verfugbarab \
        liberacion llegada disponibilidad lanzamiento",
    ),
    (
        Meaning::Is(Role::Due),
        "d dj di due dueby deadline deadlines echeance echue limite butoir livraison fallig falligam falligkeit \
        falligkeitsdatum falligkeitstermin frist termin liefertermin endtermin vencimiento entrega limiteentrega plazo \
        plazoentrega",
    ),
    (
        Meaning::Is(Role::Predecessors),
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
        Meaning::Is(Role::Successors),
        "succ succs successor successors succeeding followedby next blocks precedes dependents successeur successeurs \
        suivant suivants suivante suivantes posterieure posterieures nachfolger sucesor sucesores sucesora sucesoras \
        siguiente siguientes",
    ),
    (Meaning::Is(Role::X), "x posx xpos positionx"),
    (Meaning::Is(Role::Y), "y posy ypos positiony"),
    (Meaning::Is(Role::From), "from source tail von quelle origine origen desde"),
    (Meaning::Is(Role::To), "to target head nach ziel vers cible destination destino hasta"),
    (Meaning::Is(Role::Processors), "processors processeurs prozessoren procesadores"),
    (
        Meaning::Perhaps(Role::Release),
        "start begin earliest earlieststart debut plustot debutplustot beginn anfang startzeit \
        starttermin fruhesterstart fruhesterbeginn fruhesteranfang inicio comienzo",
    ),
    (
        Meaning::Perhaps(Role::Due),
        "end finish latest latestfinish fin plustard finplustard delai ende spatestesende final",
    ),
    (
        Meaning::Duration,
        "duration durations dur time days weeks hours weight length processing pj durationtime duree temps jours dauer \
        zeit tage bearbeitungszeit duracion tiempo dias semanas",
    ),
    (
        Meaning::Other,
        "cost costs cout kosten coste costo priority priorite prioritat prioridad resource resources status \
        owner wj notes comment comments commentaire kommentar",
    ),
];

/// Words that leave a heading's meaning as it is, as in "Immediate predecessors" and "Date d'échéance".
const FILLERS: &str = "date dates time times day fecha tiempo heure instant datum de d du des la l au der immediate \
    immediately immediat immediats immediates inmediata inmediatas inmediato inmediatos direct direkte direkter \
    unmittelbare unmittelbarer list liste lista s task tasks activity activities job tache taches activite activites \
    tarea tareas actividad actividades id ids";

/// Headings that are the two ends of an arc only when they come together.
const ARC_ENDS: [[&str; 2]; 11] = [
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
const LONGEST_HEADING: usize = 100;

static MEANINGS: LazyLock<HashMap<&str, Meaning>> = LazyLock::new(|| {
    let listed =
        PHRASES.iter().flat_map(|&(meaning, phrases)| phrases.split_whitespace().map(move |phrase| (phrase, meaning)));
    listed.chain([(TITLE, Meaning::Is(Role::Title))]).collect()
});

static FILLER_SET: LazyLock<HashSet<&str>> = LazyLock::new(|| FILLERS.split_whitespace().collect());

/// The runs of letters.
fn words(text: &str) -> Vec<&str> {
    text.split(|sign: char| !sign.is_alphabetic()).filter(|word| !word.is_empty()).collect()
}

/// With `ae`, `oe` and `ue` folded as the umlauts they may stand for, if there are any.
fn as_german(text: &str) -> Option<String> {
    let has_umlaut = text.as_bytes().windows(2).any(|pair| matches!(pair, [b'a' | b'o' | b'u', b'e']));
    has_umlaut.then(|| text.replace("ae", "a").replace("oe", "o").replace("ue", "u"))
}

fn meaning_of(words: &[&str]) -> Option<Meaning> {
    let phrase = words.concat();
    let exact = |phrase: &str| MEANINGS.get(phrase).copied();
    let without_fillers =
        || exact(&words.iter().copied().filter(|word| !FILLER_SET.contains(word)).collect::<String>());
    // As in `duedate`, `releaseTime` and `TaskID`.
    let glued = || {
        let stem = ["date", "time", "id", "ids", "name"].iter().find_map(|end| phrase.strip_suffix(end))?;
        exact(stem).filter(|_| stem.len() > 2)
    };
    // As in "Release time r_j".
    let with_symbol = || {
        let stem = ["rj", "dj"].iter().find_map(|end| phrase.strip_suffix(end))?;
        exact(&phrase[stem.len()..]).filter(|&meaning| meaning_of(&words[..1]) == Some(meaning))
    };
    exact(&phrase).or_else(without_fillers).or_else(glued).or_else(|| (words.len() > 1).then(with_symbol)?)
}

pub fn meaning(heading: &str) -> Option<Meaning> {
    if heading.len() > LONGEST_HEADING {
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

/// Whether it is a heading such as "Predecessors".
pub fn heads_lists(heading: &str) -> bool {
    meaning(heading).is_some_and(Meaning::is_list)
}

/// Whether it is a heading such as "Task" or "Id".
pub fn heads_names(heading: &str) -> bool {
    matches!(meaning(heading), Some(Meaning::Naming(_)))
}

pub fn are_paired_words(tail: &str, head: &str) -> bool {
    ARC_ENDS.iter().any(|[first, second]| first.eq_ignore_ascii_case(tail) && second.eq_ignore_ascii_case(head))
}

pub fn are_arc_ends(tail: &str, head: &str) -> bool {
    let is_followed_by = |role| meaning(head) == Some(Meaning::Is(role));
    match meaning(tail) {
        Some(Meaning::Is(Role::From)) => is_followed_by(Role::To),
        Some(Meaning::Is(Role::Predecessors)) => is_followed_by(Role::Successors),
        _ => are_paired_words(tail, head),
    }
}

/// Whether a DOT attribute's name suggests a duration or a date.
pub fn describes_time(name: &str) -> bool {
    matches!(meaning(name), Some(Meaning::Duration | Meaning::Is(Role::Release | Role::Due)))
}
