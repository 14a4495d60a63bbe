//! What counts as markup in a remark, and what does not.

use garey_johnson::text::{Span, remark};

/// Emphasis in square brackets, and formulas in angle brackets.
fn outline(source: &str) -> String {
    let spans = remark::spans(source).into_iter().map(|span| match span {
        Span::Strong(words) => format!("[{words}]"),
        Span::Math(_) => format!("⟨{span}⟩"),
        _ => span.to_string(),
    });
    spans.collect()
}

#[test]
fn emphasis_and_formulas_are_read() {
    assert_eq!(outline("Why *T5*? See $D_i$."), "Why [T5]? See ⟨D_i⟩.");
    assert_eq!(outline("*Why $Δ^*$ matters*"), "[Why ]⟨Δ*⟩[ matters]");
    assert_eq!(outline("$C_{i+1} - {a}$"), "⟨C_(i+1) − {a}⟩");
    assert_eq!(remark::spans("$D_{i+1}$"), remark::spans("$D_‹i+1›$"));
}

#[test]
fn text_that_is_not_markup_is_shown_as_typed() {
    let too_deep = format!("${}$", "x_".repeat(900));
    let sources = ["{0} {name}", "<b>[a](b)</b>", "costs $5", "a*", "2 * 3 * 4", "Δ* and Δ*", "$$", "$a›$", "$‹a$"];
    for source in sources.into_iter().chain([too_deep.as_str()]) {
        assert_eq!(outline(source), source);
    }
}
