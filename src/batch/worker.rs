//! A worker process: one JSON request a line in, one reply a line out, under limits on time and memory.

use std::io::{self, BufRead, Write};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use super::Config;
use super::message::{Afterwards, Reply, Request};
use super::task::Tasks;
use crate::diagnostic::Diagnostic;
use crate::input;

const WATCH_EVERY: Duration = Duration::from_millis(25);

/// When work on the current certificate began. Whoever holds the lock may write a reply.
#[derive(Default)]
struct Clock(Mutex<Option<Instant>>);

impl Clock {
    fn lock(&self) -> MutexGuard<'_, Option<Instant>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn restart(&self) {
        *self.lock() = Some(Instant::now());
    }
}

fn send(reply: &Reply, afterwards: Afterwards) -> io::Result<()> {
    let mut out = io::stdout().lock();
    out.write_all((serde_json::to_string(&(reply, afterwards))? + "\n").as_bytes())?;
    out.flush()
}

/// Serves until standard input ends, which it also does when the parent is killed.
pub fn serve() -> io::Result<()> {
    let mut lines = io::stdin().lock().lines();
    let config: Config = serde_json::from_str(&lines.next().ok_or(io::ErrorKind::UnexpectedEof)??)?;
    let clock: &'static Clock = Box::leak(Box::default());
    let (seconds, megabytes) = (config.seconds, config.megabytes);
    std::thread::spawn(move || watch(clock, seconds, megabytes));
    // Processes scale better than Typst's own threads, so Typst stays on this one.
    rayon::ThreadPoolBuilder::new().num_threads(1).use_current_thread().build_global().map_err(io::Error::other)?;
    config.root.clone().into_iter().for_each(input::confine);
    let mut tasks = Tasks::new(config);
    for line in lines {
        let request: Request = serde_json::from_str(&line?)?;
        clock.restart();
        let reply = catch_unwind(AssertUnwindSafe(|| match &request {
            Request::Scan(path) => tasks.scan(Path::new(path), &|| clock.restart()),
            Request::Show(subject) => tasks.show(subject.clone()),
            Request::Finish { path, index, stem, holders } => {
                let holders: Vec<PathBuf> = holders.iter().map(Into::into).collect();
                tasks.finish(Path::new(path), *index, stem.as_deref(), &holders)
            }
        }));
        let mut started = clock.lock();
        *started = None;
        match reply {
            // What one large job left behind must not count against the next.
            Ok(reply) if megabytes_used() > megabytes / 2 => return send(&reply, Afterwards::Ends),
            Ok(reply) => send(&reply, Afterwards::Serves)?,
            Err(payload) => return send(&Reply::Failed(vec![Diagnostic::panicked(&*payload)]), Afterwards::Ends),
        }
    }
    Ok(())
}

fn megabytes_used() -> usize {
    memory_stats::memory_stats().map_or(0, |stats| stats.physical_mem >> 20)
}

/// Typst cannot be interrupted, so a job over its limits ends the process.
fn watch(clock: &Clock, seconds: u64, megabytes: usize) {
    loop {
        std::thread::sleep(WATCH_EVERY);
        let started = clock.lock();
        let (limit, flag) = match *started {
            Some(start) if start.elapsed() > Duration::from_secs(seconds) => {
                (format!("time limit of {seconds} s"), "--timeout")
            }
            Some(_) if megabytes_used() > megabytes => (format!("memory limit of {megabytes} MB"), "--max-memory"),
            _ => continue,
        };
        let error = Diagnostic::error(format!("the job went over the {limit}"))
            .hint(format!("look for an endless loop in the template, or raise {flag}"));
        std::process::exit(send(&Reply::Failed(vec![error]), Afterwards::Ends).map_or(1, |()| 0));
    }
}
