//! Work on all cores whose results come out in order.

use std::collections::BTreeMap;
use std::io;
use std::iter::Enumerate;
use std::num::NonZero;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Arc, Mutex, Weak, mpsc};
use std::thread;
use std::time::Duration;

/// How often results are collected. Waking for each would cost as much as a quick one takes to find.
const TICK: Duration = Duration::from_millis(5);

/// How far the work may run ahead of a slow item or a slow reader, which bounds the memory.
const MOST_AHEAD: usize = 1 << 15;

/// As much as the main thread has.
const STACK_BYTES: usize = 8 << 20;

struct Queue<I> {
    items: Mutex<Enumerate<I>>,
    received: AtomicUsize,
}

/// Works on `count` items. At each tick `receive` gets the next results, if any, and how many items are done.
///
/// If `receive` fails, this returns without waiting for the items under way, which may take minutes.
pub fn in_order<I: Iterator + Send + 'static, T: Send + 'static>(
    items: I,
    count: usize,
    threads: NonZero<usize>,
    work: impl Fn(I::Item) -> T + Send + Sync + 'static,
    mut receive: impl FnMut(Vec<T>, usize) -> io::Result<()>,
) -> io::Result<()> {
    let queue = Arc::new(Queue { items: Mutex::new(items.enumerate()), received: AtomicUsize::new(0) });
    let work = Arc::new(work);
    let (sender, results) = mpsc::channel();
    for _ in 0..count.min(threads.get()) {
        let (queue, work, sender) = (Arc::downgrade(&queue), Arc::clone(&work), sender.clone());
        thread::Builder::new().stack_size(STACK_BYTES).spawn(move || {
            while let Some((position, item)) = next_item(&queue) {
                // A panic has to reach the collector, or that would wait for the item for ever.
                sender.send((position, catch_unwind(AssertUnwindSafe(|| work(item))))).ok();
            }
        })?;
    }
    let (mut early, mut received) = (BTreeMap::new(), 0);
    while received < count {
        thread::sleep(TICK);
        early.extend(results.try_iter());
        let due = (received..).map_while(|item| early.remove(&item));
        let due: Vec<T> = due.map(|result| result.unwrap_or_else(|panic| resume_unwind(panic))).collect();
        received += due.len();
        receive(due, received + early.len())?;
        queue.received.store(received, Relaxed);
    }
    Ok(())
}

/// Claims an item and waits for its turn. There is none once all are claimed or the collector has gone.
fn next_item<I: Iterator>(queue: &Weak<Queue<I>>) -> Option<(usize, I::Item)> {
    let (position, item) = queue.upgrade()?.items.lock().ok()?.next()?;
    while position >= queue.upgrade()?.received.load(Relaxed) + MOST_AHEAD {
        thread::sleep(TICK);
    }
    Some((position, item))
}

#[cfg(test)]
mod tests {
    use std::sync::Barrier;

    use super::*;

    const THREADS: NonZero<usize> = NonZero::new(3).unwrap();

    #[test]
    fn results_keep_their_order_and_a_slow_item_holds_the_others_back() {
        let (count, gate) = (2 * MOST_AHEAD, Arc::new(Barrier::new(2)));
        let (slow, mut all) = (Arc::clone(&gate), Vec::new());
        let work = move |item| {
            if item == 0 {
                slow.wait();
            }
            item
        };
        let mut is_held = true;
        in_order(0..count, count, THREADS, work, |due, done| {
            assert!(!is_held || (due.is_empty() && done < MOST_AHEAD));
            if is_held && done == MOST_AHEAD - 1 {
                is_held = false;
                gate.wait();
            }
            all.extend(due);
            Ok(())
        })
        .unwrap();
        assert!(all.into_iter().eq(0..count));
    }

    #[test]
    fn a_reader_that_has_gone_does_not_wait_for_the_work() {
        let never_ends = |_| Barrier::new(2).wait();
        let outcome = in_order(0..5, 5, THREADS, never_ends, |_, _| Err(io::ErrorKind::BrokenPipe.into()));
        assert_eq!(outcome.unwrap_err().kind(), io::ErrorKind::BrokenPipe);
    }

    #[test]
    #[should_panic(expected = "item 2")]
    fn a_panic_is_passed_on() {
        in_order(0..5, 5, THREADS, |item| assert!(item != 2, "item {item}"), |_, _| Ok(())).unwrap();
    }
}
