//! `calcert serve`

use std::path::PathBuf;

use super::{Done, STACK, terminal};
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
    /// The job to start at, as a path from the lab's folder.
    #[arg(skip)]
    pub job: Option<String>,
}

pub fn run(arguments: &Arguments) -> Done {
    let server = Server::bind(&arguments.folder, arguments.port.unwrap_or(0))?;
    let address = server.address(arguments.job.as_deref());
    terminal::result(&address)?;
    if !arguments.no_open && open::that_detached(&address).is_err() {
        terminal::message("no browser could be started; open the address above in one");
    }
    terminal::message("the app runs until this window is closed, or Ctrl-C stops it");
    server.run(STACK)?;
    Ok(true)
}
