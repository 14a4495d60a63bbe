//! How a lesson's Markdown is divided into pages, and what it is not allowed to do.

use garey_johnson::formats::lesson::{Element, Token};

use super::{figures, file_with, mistakes, read, texts};
use crate::cli::gj;

#[test]
fn three_dashes_start_a_page_except_in_code() {
    let lesson = read(&file_with("One\n---\nTwo\n\n```\n---\n```\n\n---\n\nThree"));
    assert_eq!(texts(&lesson), ["One", "Two ---", "Three"]);
}

#[test]
fn a_second_figure_starts_a_page_and_takes_the_text_before_it() {
    let lesson = read(&file_with("One\n\n![](#example=chain)\n\nTwo\n\n![](#example=three-sets)\n\nThree"));
    assert_eq!(texts(&lesson), ["One", "Two Three"]);
    assert_eq!(figures(&lesson).len(), 2);
}

#[test]
fn a_mistake_names_its_line_and_the_rest_of_the_lesson_is_read() {
    let body = "Good $x^2$\nBad $\\frac{1}$\n\n![](#example=nope)\n\n---\n\n\
                ![](#instance=nope)\n\n![](#example=chain&try=nope)";
    let lesson = read(&file_with(body));
    let lines: Vec<String> = mistakes(&lesson).iter().map(|error| error.split(':').next().unwrap().into()).collect();
    assert_eq!(lines, ["Line 6", "Line 8", "Line 12", "Line 14"]);
    assert!(lesson.pages[0].prose.iter().any(|token| matches!(token, Token::Formula(_))));
    assert!(figures(&lesson)[1].document().is_ok());
}

#[test]
fn html_stays_text_and_nothing_is_fetched() {
    let body = "<script>alert(1)</script>\n\n<img src=x onerror=alert(2)> \
                [a](javascript:alert(3)) [b](data:text/html,x) \
                [c](https://example.org/\"onclick=\"alert(4)) $\\text{<b onclick=x>}$\n\n\
                ![d](https://example.org/d.png)";
    let file = file_with(body);
    let lesson = read(&file);
    let is_link = |token: &&Token| matches!(token, Token::Start(Element::Link(_)));
    assert_eq!(lesson.pages[0].prose.iter().filter(is_link).count(), 1);
    assert!(figures(&lesson).is_empty());

    let html = gj(&["convert", "-", "--to", "html"], &file).out;
    assert!(html.contains("&lt;script&gt;alert(1)"), "{html}");
    for markup in ["<script", "<img", "<b onclick", "\"onclick=", "href=\"javascript", "href=\"data"] {
        assert!(!html.contains(markup), "{markup}");
    }
}

#[test]
fn a_formula_that_could_run_tex_is_a_mistake() {
    let formulas = [
        r"\input{secret}",
        r"\text{\input{secret}}",
        r"\text{^^5cinput secret}",
        r"\operatorname{\input secret}",
        r"\color{\input secret} x",
        r"x \hspace{\input secret}",
        r"\begin{array}{\input secret} x \end{array}",
        r"\begin{align} x \label{\input secret} \end{align}",
        r"\begin{align} x \tag{\input secret} \end{align}",
        r"\eqref{\input secret}",
        r"\csname input\endcsname secret",
        r"\newcommand{\x}{\input secret}\x",
        r"\def\x{\input secret}",
        r"x \end{frame}",
        "x % \\input{secret}",
    ];
    for latex in formulas {
        assert_eq!(mistakes(&read(&file_with(&format!("$${latex}$$")))).len(), 1, "{latex}");
    }
}

#[test]
fn a_deeply_nested_formula_does_not_overflow_the_stack() {
    for (opening, count) in [(r"\sqrt ", 330), (r"\left(", 330), (r"\hat", 490), ("x^", 990), (r"\not", 490)] {
        assert_eq!(read(&file_with(&format!("${} x$", opening.repeat(count)))).pages.len(), 1);
    }
}
