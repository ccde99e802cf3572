//! Panics that other crates raise in place of an error, as on a full disk or a damaged file.

use std::cell::Cell;
use std::panic::{AssertUnwindSafe, catch_unwind};

thread_local! {
    static IS_CONTAINED: Cell<bool> = const { Cell::new(false) };
}

/// `None` if the action panics.
pub(crate) fn contained<T>(action: impl FnOnce() -> T) -> Option<T> {
    let was_contained = IS_CONTAINED.replace(true);
    let outcome = catch_unwind(AssertUnwindSafe(action));
    IS_CONTAINED.set(was_contained);
    outcome.ok()
}

/// Keeps contained panics off the terminal. It acts on the whole process, so only the command calls it.
#[cfg(feature = "cli")]
pub(crate) fn silence_contained_panics() {
    let print = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        if !IS_CONTAINED.get() {
            print(panic);
        }
    }));
}
