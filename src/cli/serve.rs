//! `calcert serve`

use std::path::PathBuf;

use super::{Done, STACK, terminal};
use crate::diagnostic::Fallible;
use crate::input::read_bytes;
use crate::serve::Server;

/// Opens the app for a lab folder in the browser
#[derive(clap::Args)]
#[command(after_help = "\
Only this computer can reach it, and only at the address that is printed.

Example:
  calcert serve my-lab")]
pub struct Arguments {
    /// The lab's folder. It is made if it does not exist
    #[arg(value_name = "DIR", default_value = ".")]
    pub folder: PathBuf,
    /// The port to listen on [default: a free one]
    #[arg(long, value_name = "N")]
    pub port: Option<u16>,
    /// Print the address, but start no browser
    #[arg(long)]
    pub no_open: bool,
    /// Workbooks to take in, as whole paths. The app starts at the first.
    #[arg(skip)]
    pub dropped: Vec<PathBuf>,
}

pub fn run(arguments: &Arguments) -> Done {
    // Afterwards, nothing outside the lab's folder can be read.
    let read = |path: &PathBuf| Ok((path.clone(), read_bytes(path)?));
    let dropped = arguments.dropped.iter().map(read).collect::<Fallible<Vec<_>>>()?;
    let server = Server::bind(&arguments.folder, arguments.port.unwrap_or(0))?;
    let jobs = dropped.iter().map(|(path, bytes)| server.take_in(path, bytes)).collect::<Result<Vec<_>, _>>()?;
    let address = server.address(jobs.first().map(String::as_str));
    terminal::result(&address)?;
    if !arguments.no_open && open::that_detached(&address).is_err() {
        terminal::message("no browser could be started; open the address above in one");
    }
    terminal::message("the app runs until this window is closed, or Ctrl-C stops it");
    server.run(STACK)?;
    Ok(true)
}
