//! The macros that make a message, and check its key and its values against the catalogue.

// Defines `msg!`, whose rule for each key calls `fill!`.
include!(concat!(env!("OUT_DIR"), "/msg.rs"));

/// Passes the values through a struct with a field for each placeholder, so that the compiler checks their names.
macro_rules! fill {
    ($number:literal [$($placeholder:ident)*] $(, $name:ident $(= $value:expr)?)* $(,)?) => {{
        #[allow(non_snake_case, reason = "d and D are different dates")]
        struct Placeholders {
            $($placeholder: $crate::text::Message,)*
        }
        let _filled = Placeholders { $($name: $crate::text::value!($name $(= $value)?),)* };
        $crate::text::Message::text($crate::text::Key::new($number), [$(_filled.$placeholder),*])
    }};
}

macro_rules! value {
    ($name:ident) => {
        $crate::text::Message::from($name)
    };
    ($name:ident = $value:expr) => {
        $crate::text::Message::from($value)
    };
}

/// Like `msg!`, but returns the finished string. Use it only where text leaves the program, such as in an HTML
/// attribute.
macro_rules! plain {
    ($($input:tt)*) => { $crate::text::msg!($($input)*).to_string() };
}

pub(crate) use {fill, msg, plain, value};
