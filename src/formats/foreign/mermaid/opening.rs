//! Reads the start of a diagram: front matter, comments, and the keyword for the kind of diagram.

const FLOWCHARTS: [&str; 4] = ["graph", "flowchart", "flowchart-elk", "flowchart-v2"];
const DIRECTIONS: [&str; 10] = ["TD", "TB", "BT", "LR", "RL", "BR", "<", ">", "^", "v"];
const OTHER_KINDS: &str = "gantt sequenceDiagram classDiagram stateDiagram erDiagram journey gitGraph pie mindmap \
    timeline kanban quadrantChart requirementDiagram sankey xychart block packet architecture radar treemap C4Context \
    C4Container C4Component zenuml";

pub struct DiagramStart<'a> {
    pub front_matter: &'a str,
    /// The text from the diagram's keyword on.
    pub diagram: &'a str,
}

impl<'a> DiagramStart<'a> {
    pub fn of(text: &'a str) -> Self {
        let text = text.trim_start();
        let fenced = text.strip_prefix("---").filter(|rest| rest.trim_start_matches(' ').starts_with('\n'));
        let closed = fenced.and_then(|rest| {
            let end = rest
                .match_indices("---")
                .map(|(at, _)| at)
                .find(|&at| rest[..at].trim_end_matches(' ').ends_with('\n'))?;
            Some((&rest[..end], &rest[end + "---".len()..]))
        });
        let (front_matter, mut rest) = closed.unwrap_or(("", text));
        while let Some(after) = after_comment(rest.trim_start()) {
            rest = after;
        }
        Self { front_matter, diagram: rest.trim_start() }
    }

    /// Returns the text after a header such as `graph LR`, or `None` if the diagram has no flowchart header.
    pub fn statements(&self) -> Option<&'a str> {
        let (kind, rest) = word(self.diagram);
        let (direction, after) = word(rest.trim_start_matches([' ', '\t']));
        let is_direction = DIRECTIONS.iter().any(|known| known.eq_ignore_ascii_case(direction));
        let is_flowchart = FLOWCHARTS.iter().any(|known| known.eq_ignore_ascii_case(kind));
        // A table's title may be just "graph", so a header without a direction counts only if a link follows.
        let is_bare = direction.is_empty() && (after.contains("--") || after.contains("==") || after.contains(".-"));
        (is_flowchart && (is_direction || is_bare)).then_some(after)
    }

    pub fn title(&self) -> Option<String> {
        let indent = |line: &str| line.len() - line.trim_start().len();
        let mut lines = self.front_matter.lines().filter(|line| !line.trim().is_empty()).peekable();
        let outermost = indent(lines.peek()?);
        let value =
            lines.filter(|line| indent(line) == outermost).find_map(|line| line.trim().strip_prefix("title:"))?;
        Some(serde_json::from_str(value).unwrap_or_else(|_| value.trim().trim_matches(['\'', '"']).to_owned()))
    }
}

fn word(text: &str) -> (&str, &str) {
    text.split_at(text.find(|ch: char| ch.is_whitespace() || ch == ';').unwrap_or(text.len()))
}

/// If `text` starts with a comment or a directive `%%{…}%%`, returns the text after it.
pub fn after_comment(text: &str) -> Option<&str> {
    let inside = text.strip_prefix("%%")?;
    let end = if inside.starts_with('{') { "}%%" } else { "\n" };
    Some(inside.split_once(end).map_or("", |(_, rest)| rest))
}

pub fn recognise(text: &str) -> bool {
    // `graph LR { … }` is DOT.
    DiagramStart::of(text).statements().is_some_and(|statements| !statements.trim_start().starts_with('{'))
}

/// Whether a text without a header is Mermaid, judging by shapes, links and keywords that only Mermaid has.
pub fn resembles(text: &str) -> bool {
    const MARKS: [&str; 8] = ["((", "-.-", ">|", "> |", " -- ", " & ", ":::", "subgraph "];
    let has_shape =
        || text.as_bytes().windows(2).any(|pair| pair[0].is_ascii_alphanumeric() && b"[({".contains(&pair[1]));
    let has_link = ["-->", "==>", ".->"].iter().any(|link| text.contains(link));
    has_link && (has_shape() || MARKS.iter().any(|mark| text.contains(mark)))
}

/// Returns the diagram's keyword if the text is a Mermaid diagram other than a flowchart.
pub fn other_diagram(text: &str) -> Option<&str> {
    let diagram = DiagramStart::of(text).diagram;
    let (kind, rest) = word(diagram);
    let stem = kind.trim_end_matches(':').trim_end_matches("-beta").trim_end_matches("-v2");
    let mut lines = rest.lines();
    let is_alone =
        matches!(lines.next().unwrap_or_default().split_whitespace().next(), None | Some("title" | "showData"));
    // A task or a title may be called "pie" or "timeline", but a real diagram continues with an indent or a colon.
    let is_everyday_word = kind.chars().all(|ch| ch.is_ascii_lowercase());
    let goes_on = || lines.take(10).any(|line| line.starts_with([' ', '\t']) || line.contains(':'));
    let is_known = OTHER_KINDS.split(' ').any(|known| known == stem);
    (is_known && (!is_everyday_word || (is_alone && goes_on()))).then_some(kind)
}
