//! Worker processes, each fed by one thread. A worker that dies takes only its current job with it.

use std::collections::{BTreeMap, VecDeque};
use std::io::{self, BufRead, BufReader, Write};
use std::process::{Child, ChildStdin, ChildStdout, Command, Stdio};
use std::sync::{Mutex, PoisonError, mpsc};

use super::Config;
use super::message::{Afterwards, Reply, Request};
use crate::diagnostic::{Diagnostic, Fallible};

pub struct Pool {
    /// The first line that each worker gets.
    config: String,
    workers: Vec<Option<Worker>>,
}

impl Pool {
    pub fn new(config: &Config, size: usize) -> Fallible<Self> {
        let config = serde_json::to_string(config).map_err(|error| {
            Diagnostic::error(format!("cannot use an option: {error}")).hint("rename the file or folder")
        })?;
        Ok(Self { config, workers: (0..size).map(|_| None).collect() })
    }

    /// Hands each reply to `take`, in order. An `Err` is a reply that is known already.
    pub fn run(&mut self, tasks: Vec<Result<Request, Reply>>, mut take: impl FnMut(usize, Reply)) {
        let (sender, receiver) = mpsc::channel();
        let (mut queue, mut waiting) = (VecDeque::new(), BTreeMap::new());
        for (index, task) in tasks.into_iter().enumerate() {
            match task {
                Ok(request) => queue.push_back((index, request)),
                Err(reply) => drop(waiting.insert(index, reply)),
            }
        }
        let (needed, queue, config) = (queue.len(), &Mutex::new(queue), &self.config);
        std::thread::scope(|scope| {
            for slot in self.workers.iter_mut().take(needed) {
                let sender = sender.clone();
                scope.spawn(move || {
                    let next = || queue.lock().unwrap_or_else(PoisonError::into_inner).pop_front();
                    std::iter::from_fn(next)
                        .try_for_each(|(index, request)| sender.send((index, ask(slot, config, &request))).ok())
                });
            }
            drop(sender);
            let mut next = 0;
            loop {
                while let Some(reply) = waiting.remove(&next) {
                    take(next, reply);
                    next += 1;
                }
                let Ok((index, reply)) = receiver.recv() else { break };
                waiting.insert(index, reply);
            }
        });
    }
}

/// Starts a worker if the slot has none, and leaves the slot empty if the worker is of no more use.
fn ask(slot: &mut Option<Worker>, config: &str, request: &Request) -> Reply {
    let mut attempt = || {
        let mut worker = slot.take().map_or_else(|| Worker::start(config), Ok)?;
        let (reply, afterwards) = worker.ask(request)?;
        *slot = Some(worker).filter(|_| afterwards == Afterwards::Serves);
        Ok(reply)
    };
    attempt().unwrap_or_else(|error: io::Error| {
        let crashed = Diagnostic::error(format!("the process that worked on this job stopped: {error}"));
        Reply::Failed(vec![
            crashed
                .hint("it may have run out of memory, or a template may nest without end; other jobs are not affected"),
        ])
    })
}

struct Worker {
    child: Child,
    requests: ChildStdin,
    replies: BufReader<ChildStdout>,
}

impl Worker {
    fn start(config: &str) -> io::Result<Self> {
        let mut child = Command::new(std::env::current_exe()?)
            .arg("worker")
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::null())
            .spawn()?;
        let (requests, replies) = child.stdin.take().zip(child.stdout.take()).ok_or(io::ErrorKind::BrokenPipe)?;
        let mut worker = Self { child, requests, replies: BufReader::new(replies) };
        writeln!(worker.requests, "{config}")?;
        Ok(worker)
    }

    fn ask(&mut self, request: &Request) -> io::Result<(Reply, Afterwards)> {
        self.requests.write_all((serde_json::to_string(request)? + "\n").as_bytes())?;
        let mut line = String::new();
        if self.replies.read_line(&mut line)? == 0 {
            return Err(io::Error::other(self.child.wait()?.to_string()));
        }
        Ok(serde_json::from_str(&line)?)
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        // It is idle or dead, so nothing is cut short; either call fails only if it is gone already.
        self.child.kill().ok();
        self.child.wait().ok();
    }
}
