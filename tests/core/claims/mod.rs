//! Tests what each sentence of a story claims, as it is worded, from the definitions.
//!
//! A snapshot shows that a sentence has the right numbers, and not that it is true. So `walk` gathers every sentence
//! that a story can show, and `checks` has a function for each key, which reads the sentence's values and tests the
//! claim on `facts`. Whoever rewords a claim must read its check again.

mod checks;
mod every_sentence;
mod facts;
mod once_wrong;
mod sentence;
mod sets;
mod stage;
mod walk;
