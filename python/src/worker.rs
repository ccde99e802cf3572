//! Work away from Python's thread, so that other threads run and Ctrl-C is heard.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;

use pyo3::exceptions::PyOSError;
use pyo3::prelude::*;

use crate::errors::Failure;

const BETWEEN_SIGNAL_CHECKS: Duration = Duration::from_millis(100);
/// That of a program's main thread, on which the command reads its input.
const STACK_BYTES: usize = 8 << 20;

/// Waits for a job without the GIL. A signal raises its exception at once, and sets the job's flag.
pub(crate) fn run<T: Send + 'static>(
    py: Python,
    job: impl FnOnce(&AtomicBool) -> Result<T, Failure> + Send + 'static,
) -> PyResult<T> {
    // Rayon's global pool would hang in a process that `multiprocessing` forks, which has no threads.
    let pool = rayon::ThreadPoolBuilder::new().stack_size(STACK_BYTES).build();
    let pool = pool.map_err(|error| PyOSError::new_err(error.to_string()))?;
    let is_cancelled = Arc::new(AtomicBool::new(false));
    let flag = Arc::clone(&is_cancelled);
    let (sender, receiver) = mpsc::channel();
    pool.spawn(move || {
        let outcome = catch_unwind(AssertUnwindSafe(|| job(&flag)));
        // Nobody listens after a signal.
        let _ = sender.send(outcome.unwrap_or(Err(Failure::Panic)));
    });
    py.detach(move || {
        loop {
            match receiver.recv_timeout(BETWEEN_SIGNAL_CHECKS) {
                Ok(outcome) => return Ok(outcome?),
                Err(RecvTimeoutError::Disconnected) => return Err(Failure::Panic.into()),
                Err(RecvTimeoutError::Timeout) => Python::attach(|py| py.check_signals())
                    .inspect_err(|_| is_cancelled.store(true, Ordering::Relaxed))?,
            }
        }
    })
}
