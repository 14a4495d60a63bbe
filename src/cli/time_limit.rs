//! The time limit of a long computation, and its progress line on a terminal.

use std::io::{self, IsTerminal, Write};
use std::ops::ControlFlow;
use std::time::{Duration, Instant};

use crate::text::plain;

pub const REDRAW_INTERVAL: Duration = Duration::from_millis(250);

pub fn seconds(text: &str) -> Result<Duration, String> {
    let seconds = text.parse::<f64>().ok().filter(|seconds| *seconds >= 0.0).ok_or_else(|| plain!("cli.seconds"))?;
    Ok(Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX))
}

pub struct TimeLimit {
    start: Instant,
    limit: Option<Duration>,
    next_redraw: Duration,
    /// The width of the progress line that is on the screen.
    shown_width: usize,
}

impl TimeLimit {
    pub fn new(limit: Option<Duration>) -> Self {
        Self { start: Instant::now(), limit, next_redraw: REDRAW_INTERVAL, shown_width: 0 }
    }

    /// Clears the progress line, and returns the time taken.
    pub fn finish(mut self) -> Duration {
        self.clear();
        self.start.elapsed()
    }

    /// Clears the progress line until its next update, so that something else can be written to the terminal.
    pub fn clear(&mut self) {
        if self.shown_width > 0 {
            self.show("");
        }
    }

    /// Updates the progress line with `status` at regular intervals. Returns `Break` once the time limit has passed.
    pub fn check(&mut self, status: impl FnOnce() -> String) -> ControlFlow<()> {
        let elapsed = self.start.elapsed();
        if elapsed >= self.next_redraw {
            self.next_redraw = elapsed + REDRAW_INTERVAL;
            if io::stderr().is_terminal() {
                self.show(&plain!("cli.progress", seconds = elapsed.as_secs().to_string(), status = status()));
            }
        }
        if self.limit.is_some_and(|limit| elapsed >= limit) {
            ControlFlow::Break(())
        } else {
            ControlFlow::Continue(())
        }
    }

    fn show(&mut self, line: &str) {
        let _ = write!(io::stderr(), "\r{line:width$}\r", width = self.shown_width);
        self.shown_width = line.chars().count();
    }
}
