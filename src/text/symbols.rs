//! The letters of the paper's notation, and what each means.

use super::catalogue::msg;
use super::message::Message;

/// The letters that have an explanation, in the order in which the lecture meets them.
pub const SYMBOLS: &str = "nmrdCLΔDiseSαqgMjτaUpfcPlkuxb";

pub struct Symbol {
    /// The forms in which the letter appears.
    pub notation: Message,
    pub meaning: Message,
}

pub fn explain(letter: char) -> Option<Symbol> {
    let (notation, meaning) = match letter {
        'm' => (msg!("symbol.m"), msg!("symbol.m.means")),
        'n' => (msg!("symbol.n"), msg!("symbol.n.means")),
        'r' => (msg!("symbol.r"), msg!("symbol.r.means")),
        'd' => (msg!("symbol.d"), msg!("symbol.d.means")),
        'e' => (msg!("symbol.e"), msg!("symbol.e.means")),
        'C' => (msg!("symbol.C"), msg!("symbol.C.means")),
        'L' => (msg!("symbol.L"), msg!("symbol.L.means")),
        'Δ' => (msg!("symbol.Δ"), msg!("symbol.Δ.means")),
        'D' => (msg!("symbol.D"), msg!("symbol.D.means")),
        'S' => (msg!("symbol.S"), msg!("symbol.S.means")),
        's' => (msg!("symbol.s"), msg!("symbol.s.means")),
        'i' => (msg!("symbol.i"), msg!("symbol.i.means")),
        'j' => (msg!("symbol.j"), msg!("symbol.j.means")),
        'f' => (msg!("symbol.f"), msg!("symbol.f.means")),
        'g' => (msg!("symbol.g"), msg!("symbol.g.means")),
        'τ' => (msg!("symbol.τ"), msg!("symbol.τ.means")),
        'M' => (msg!("symbol.M"), msg!("symbol.M.means")),
        'l' => (msg!("symbol.l"), msg!("symbol.l.means")),
        'k' => (msg!("symbol.k"), msg!("symbol.k.means")),
        'a' => (msg!("symbol.a"), msg!("symbol.a.means")),
        'α' => (msg!("symbol.α"), msg!("symbol.α.means")),
        'x' => (msg!("symbol.x"), msg!("symbol.x.means")),
        'U' => (msg!("symbol.U"), msg!("symbol.U.means")),
        'p' => (msg!("symbol.p"), msg!("symbol.p.means")),
        'c' => (msg!("symbol.c"), msg!("symbol.c.means")),
        'q' => (msg!("symbol.q"), msg!("symbol.q.means")),
        'P' => (msg!("symbol.P"), msg!("symbol.P.means")),
        'u' => (msg!("symbol.u"), msg!("symbol.u.means")),
        'b' => (msg!("symbol.b"), msg!("symbol.b.means")),
        _ => return None,
    };
    Some(Symbol { notation, meaning })
}
