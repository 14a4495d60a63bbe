//! Typed lists of arcs.

use super::expect::{assert_fails_with, assert_reads};

#[test]
fn every_way_of_typing_gives_the_same_graph() {
    for text in [
        "a -> b\nb -> c\nb -> d",
        "a->b->c;b->d",
        "a → b → {c d}",
        "a ≺ b ≺ c, d",
        "a --> b, b => c, b ⟶ d,",
        "# a plan\n- a -> b  # first\n\n2. b -> {c, \"d\"} // last",
        "a\nb <- a\nc, d ← b",
        "```mermaid\ngraph TD\n  a --> b --> c\n  b --> d\n```",
    ] {
        assert_reads(text, "a b c d | a>b b>c b>d", &["dates are 0"]);
    }
    assert_reads("pre-heat -> \"a -> b\"\n#1 -> 任务", "pre-heat a -> b #1 任务 | pre-heat>a -> b #1>任务", &[]);
    assert_reads(
        "start, task -> end\nend -> next, job",
        "start task end next job | start>end task>end end>next end>job",
        &[],
    );
}

#[test]
fn ambiguous_input_adds_a_warning() {
    assert_reads("a -> b, c -> d", "a b c d | a>b c>d", &["Line 1", "start a new arc"]);
    assert_reads("a->b c->d", "a b c d | a>b c b c>d", &["“b c” was taken as one name"]);
    assert_fails_with("a->b b->c", &["Line 1", "“b b” would be one task"]);
    assert_reads("a -> b\nB -> c", "a b B c | a>b B>c", &["“b” and “B” differ only"]);
    assert_reads("My plan\na -> b", "My plan a b | a>b", &["“My plan” is in no arc"]);
}

#[test]
fn an_error_in_an_arc_list_names_its_line() {
    assert_fails_with("a -> b\nb ->", &["Line 2", "each side"]);
    assert_fails_with("a -> b\nb > c", &["Line 2", "“b > c”"]);
    assert_fails_with("a -> b, c, d -> e", &["Line 1", "curly brackets"]);
    assert_fails_with("a -> {b c", &["Line 1", "pairs"]);
    assert_fails_with("a -> b -> a", &["a → b → a"]);
    assert_fails_with(format!("a -> b\nb -> {}", "c".repeat(201)), &["Line 2", "200 characters"]);
}
