//! Reporting progress now and then, in a terminal or from a worker.

use std::time::Duration;

/// Work that ends sooner than this is never reported, and no two reports come closer.
const PAUSE: Duration = Duration::from_millis(100);

pub struct Throttle {
    pause: Duration,
    next: Duration,
}

impl Default for Throttle {
    fn default() -> Self {
        Self::new(PAUSE, PAUSE)
    }
}

impl Throttle {
    /// The first report waits for `patience`, and each later one for `pause`.
    pub fn new(patience: Duration, pause: Duration) -> Self {
        Self { pause, next: now() + patience }
    }

    /// Whether it is time for a report, which is then taken as made.
    pub fn is_due(&mut self) -> bool {
        let now = now();
        let is_due = now >= self.next;
        if is_due {
            self.next = now + self.pause;
        }
        is_due
    }
}

#[cfg(all(target_arch = "wasm32", feature = "worker"))]
fn now() -> Duration {
    Duration::from_millis(js_sys::Date::now() as u64)
}

#[cfg(not(all(target_arch = "wasm32", feature = "worker")))]
fn now() -> Duration {
    static START: std::sync::LazyLock<std::time::Instant> = std::sync::LazyLock::new(std::time::Instant::now);
    START.elapsed()
}
