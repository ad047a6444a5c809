//! One run at a time issues into a folder. Two could otherwise give one number to files of different names.

use std::fs::{File, TryLockError};
use std::path::{Path, PathBuf};

use same_file::Handle;

const NAME: &str = ".calcert.lock";

/// The system lifts the lock if the run is killed. The next run then takes the file over.
pub struct Lock {
    path: PathBuf,
    /// Held for its lock.
    _file: Handle,
    made_folder: bool,
}

impl Lock {
    /// Calls `waiting` if another run has the folder. `None` where the folder is read-only, or its drive has no locks.
    pub fn on(folder: &Path, waiting: &mut dyn FnMut()) -> Option<Self> {
        let (path, made_folder) = (folder.join(NAME), !folder.exists());
        loop {
            std::fs::create_dir_all(folder).ok()?;
            let file = File::options().write(true).create(true).truncate(false).open(&path).ok()?;
            match file.try_lock() {
                Ok(()) => {}
                Err(TryLockError::WouldBlock) => {
                    waiting();
                    file.lock().ok()?;
                }
                Err(TryLockError::Error(_)) => {
                    std::fs::remove_file(&path).ok();
                    return None;
                }
            }
            // The run before has removed its file by now, and a third may have made a new one.
            let file = Handle::from_file(file).ok()?;
            if Handle::from_path(&path).is_ok_and(|current| current == file) {
                return Some(Self { path, _file: file, made_folder });
            }
        }
    }
}

impl Drop for Lock {
    fn drop(&mut self) {
        // A file that stays behind does no harm, and only an empty folder can be removed.
        std::fs::remove_file(&self.path).ok();
        if let Some(folder) = self.path.parent().filter(|_| self.made_folder) {
            std::fs::remove_dir(folder).ok();
        }
    }
}
