//! Workers that stay warm for the app. One that a runaway template ends is replaced, and takes nothing else with it.

use std::sync::{Mutex, PoisonError};

use super::Config;
pub use super::message::Subject;
use super::message::{Reply, Request, changed_meanwhile};
use super::pool::Pool;
use crate::diagnostic::Diagnostic;

/// More workers than this are not kept waiting.
const MAX_IDLE: usize = 2;

pub struct Previewer {
    config: Config,
    idle: Mutex<Vec<Pool>>,
}

impl Previewer {
    pub fn new(config: Config) -> Self {
        Self { config, idle: Mutex::default() }
    }

    /// As JSON.
    pub fn show(&self, subject: Subject) -> Result<String, Vec<Diagnostic>> {
        let idle = || self.idle.lock().unwrap_or_else(PoisonError::into_inner);
        let waiting = idle().pop();
        let mut pool = waiting.map_or_else(|| Pool::new(&self.config, 1), Ok)?;
        let mut answer = None;
        pool.run(vec![Ok(Request::Show(subject))], |_, reply| answer = Some(reply));
        let mut idle = idle();
        if idle.len() < MAX_IDLE {
            idle.push(pool);
        }
        match answer {
            Some(Reply::Shown(json)) => Ok(json),
            Some(Reply::Failed(problems)) => Err(problems),
            _ => Err(changed_meanwhile().into()),
        }
    }
}
