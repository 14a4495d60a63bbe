//! Writes a lesson's text as LaTeX. Its words are escaped, and its formulas have been accepted by the formula library.

use crate::draw::latex;
use crate::formats::lesson::{Element, Formula, Token};
use crate::text::msg;

/// These environments open a display themselves.
const DISPLAY_ENVIRONMENTS: [&str; 4] = [r"\begin{align", r"\begin{equation", r"\begin{gather", r"\begin{multline"];
const INNER_ENVIRONMENTS: [&str; 3] = [r"\begin{aligned", r"\begin{alignedat", r"\begin{gathered"];

pub fn write(prose: &[Token], shows_answers: bool) -> String {
    let mut writer = LatexWriter { shows_answers, ..LatexWriter::default() };
    for token in prose {
        writer.add(token);
    }
    writer.source
}

#[derive(Default)]
struct LatexWriter {
    source: String,
    shows_answers: bool,
    /// How many hidden feedbacks are open.
    hidden_depth: usize,
    is_in_code_block: bool,
    is_first_cell: bool,
}

impl LatexWriter {
    fn add(&mut self, token: &Token) {
        match token {
            Token::Start(Element::Feedback { is_right })
                if self.hidden_depth > 0 || !(*is_right && self.shows_answers) =>
            {
                self.hidden_depth += 1;
            }
            Token::End(Element::Feedback { .. }) if self.hidden_depth > 0 => self.hidden_depth -= 1,
            _ if self.hidden_depth > 0 => {}
            _ => {
                let piece = self.piece(token);
                self.source += &piece;
            }
        }
    }

    fn piece(&mut self, token: &Token) -> String {
        match token {
            Token::Start(element) => self.start(element),
            Token::End(element) => self.end(element).to_owned(),
            Token::Text(text) if self.is_in_code_block => {
                text.lines().map(|line| format!("\\mbox{{}}{}\\par\n", latex::escape(line).replace(' ', "~"))).collect()
            }
            Token::Text(text) => latex::escape(text),
            Token::Code(code) | Token::Mistake { source: code, .. } => format!(r"\texttt{{{}}}", latex::escape(code)),
            Token::Formula(formula) => math(formula),
            Token::LineBreak => "\\mbox{}\\newline\n".to_owned(),
            Token::HorizontalRule => "\\par\\hrulefill\\par\n".to_owned(),
        }
    }

    fn start(&mut self, element: &Element) -> String {
        match element {
            Element::Heading(1) => r"{\LARGE\bfseries ",
            Element::Heading(_) => r"{\Large\bfseries ",
            Element::Emphasis => r"{\itshape ",
            Element::Strong => r"{\bfseries ",
            Element::Quote => "\\begin{quote}\\upshape\\mbox{}",
            Element::CodeBlock => {
                self.is_in_code_block = true;
                r"{\ttfamily\parskip0pt "
            }
            Element::List(None) => "\\begin{itemize}\n",
            Element::List(Some(_)) => "\\begin{enumerate}\n",
            Element::Item | Element::Choice { .. } => r"\item{}",
            Element::Feedback { .. } => return format!(r"\par\textbf{{{}}} ", latex::sentence(&msg!("verdict.right"))),
            Element::Table { columns } => return format!("\\begin{{tabular}}{{{}}}\n", "l".repeat(*columns)),
            Element::Row => {
                self.is_first_cell = true;
                r"\relax "
            }
            Element::Cell { is_heading } => {
                let separator = if std::mem::take(&mut self.is_first_cell) { "" } else { " & " };
                return format!("{separator}{}", if *is_heading { r"\bfseries " } else { "" });
            }
            Element::Paragraph | Element::ChoiceLabel | Element::Link(_) | Element::Term(_) => "",
        }
        .to_owned()
    }

    fn end(&mut self, element: &Element) -> &'static str {
        match element {
            Element::Paragraph | Element::Item | Element::Choice { .. } => "\\par\n",
            Element::Heading(_) => "\\par}\n",
            Element::Emphasis | Element::Strong => "}",
            Element::Quote => "\\end{quote}\n",
            Element::CodeBlock => {
                self.is_in_code_block = false;
                "}\n"
            }
            Element::List(None) => "\\end{itemize}\n",
            Element::List(Some(_)) => "\\end{enumerate}\n",
            Element::Table { .. } => "\\end{tabular}\\par\n",
            Element::Row => "\\\\\n",
            _ => "",
        }
    }
}

fn math(formula: &Formula) -> String {
    let source = latex::in_ascii_math(&formula.latex);
    let starts_with_any = |prefixes: &[&str]| prefixes.iter().any(|prefix| source.starts_with(prefix));
    if starts_with_any(&DISPLAY_ENVIRONMENTS) && !starts_with_any(&INNER_ENVIRONMENTS) {
        source
    } else if formula.is_displayed {
        format!(r"\[{source} \]")
    } else {
        format!(r"\({source} \)")
    }
}
