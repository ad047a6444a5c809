//! Started from Explorer: by a double-click, or by dropping a workbook or a folder on the program.

use std::io::IsTerminal;
use std::path::{Path, PathBuf};

use super::{Done, serve, terminal};
use crate::diagnostic::{Diagnostic, Fallible};
use crate::input::{PROFILE_NAME, find_profile, folder_of};

/// Explorer gives the program a console window of its own. In a terminal, the shell shares it.
#[cfg(windows)]
fn is_alone_in_its_console() -> bool {
    let mut processes = [0; 2];
    // SAFETY: the function writes at most as many ids as it is told that there is room for.
    #[allow(unsafe_code)]
    let count = unsafe { windows_sys::Win32::System::Console::GetConsoleProcessList(processes.as_mut_ptr(), 2) };
    count == 1
}

#[cfg(not(windows))]
fn is_alone_in_its_console() -> bool {
    false
}

/// What was dropped, which Explorer gives as whole paths. `None` for any other start.
pub fn dropped() -> Option<Vec<PathBuf>> {
    let paths: Vec<PathBuf> = std::env::args_os().skip(1).map(Into::into).collect();
    let are_files = paths.iter().all(|path| path.is_absolute() && path.exists());
    (are_files && std::io::stdout().is_terminal() && is_alone_in_its_console()).then_some(paths)
}

/// A dropped folder; the lab of a dropped file; the program's own folder if it is a lab; or one in the user's.
fn lab_for(dropped: Option<&Path>, program: &Path, home: &Path) -> PathBuf {
    if let Some(folder) = dropped.filter(|path| path.is_dir()) {
        return folder.into();
    }
    let beside_program = Some(program.with_file_name(PROFILE_NAME)).filter(|profile| profile.is_file());
    dropped
        .and_then(find_profile)
        .or(beside_program)
        .map_or_else(|| home.join("calcert"), |profile| folder_of(&profile).into())
}

fn arguments(dropped: &[PathBuf]) -> Fallible<serve::Arguments> {
    let unknown =
        || Diagnostic::error("cannot tell where the lab's folder should be").hint("drop a folder on the program");
    let (program, home) = std::env::current_exe().ok().zip(std::env::home_dir()).ok_or_else(unknown)?;
    let folder = lab_for(dropped.first().map(PathBuf::as_path), &program, &home);
    Ok(serve::Arguments {
        folder,
        port: None,
        no_open: false,
        dropped: dropped.iter().filter(|path| path.is_file()).cloned().collect(),
    })
}

/// The window would close with the program, so after an error it waits.
pub fn run(dropped: &[PathBuf]) -> Done {
    let Err(errors) = arguments(dropped).map_err(Vec::from).and_then(|arguments| serve::run(&arguments)) else {
        return Ok(true);
    };
    errors.iter().for_each(terminal::problem);
    terminal::message("press Enter to close this window");
    std::io::stdin().lines().next();
    Ok(false)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_lab_is_the_one_that_the_user_would_expect() {
        let root = tempfile::tempdir().unwrap();
        let path = |name: &str| root.path().join(name);
        for name in ["lab/lab.toml", "lab/jobs/a.xlsx", "stick/lab.toml", "desktop/b.xlsx"] {
            std::fs::create_dir_all(folder_of(&path(name))).unwrap();
            std::fs::write(path(name), "").unwrap();
        }
        for (dropped, program, lab) in [
            (None, "desktop/calcert.exe", "home/calcert"),
            (None, "stick/calcert.exe", "stick"),
            (Some("lab/jobs/a.xlsx"), "stick/calcert.exe", "lab"),
            (Some("desktop/b.xlsx"), "stick/calcert.exe", "stick"),
            (Some("desktop"), "stick/calcert.exe", "desktop"),
        ] {
            assert_eq!(lab_for(dropped.map(path).as_deref(), &path(program), &path("home")), path(lab));
        }
    }
}
