//! How far an analysis has come, for another thread to show.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Mutex, MutexGuard, PoisonError};

/// What is done to each arrangement of a combination in turn.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Pass {
    FirstLoading,
    Limits,
    Solving,
    Twisting,
    Shear,
    Torsion,
    Rating,
}

/// A pass that has begun.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct PassUnderWay {
    pub pass: Pass,
    pub combination: String,
    pub done: usize,
    pub count: usize,
}

/// The analysis writes it, and nothing in the analysis reads it.
#[derive(Debug, Default)]
pub(crate) struct Progress {
    begun: Mutex<Option<PassUnderWay>>,
    done: AtomicUsize,
}

impl Progress {
    /// Starts a pass over `count` arrangements.
    pub(crate) fn begin(&self, pass: Pass, combination: &str, count: usize) {
        let mut begun = self.begun();
        self.done.store(0, Ordering::Relaxed);
        *begun = Some(PassUnderWay { pass, combination: combination.into(), done: 0, count });
    }

    /// Counts one arrangement.
    pub(crate) fn advance(&self) {
        self.done.fetch_add(1, Ordering::Relaxed);
    }

    /// `None` between passes.
    #[cfg(feature = "cli")]
    pub(crate) fn under_way(&self) -> Option<PassUnderWay> {
        let begun = self.begun().clone()?;
        let done = self.done.load(Ordering::Relaxed);
        (done < begun.count).then_some(PassUnderWay { done, ..begun })
    }

    fn begun(&self) -> MutexGuard<'_, Option<PassUnderWay>> {
        self.begun.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
