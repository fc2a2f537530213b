//! The library's one error type.

use std::path::{Path, PathBuf};

/// Why a job could not be done. Each message names the option, file or tool, and the remedy.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// An option or an input file is not valid.
    #[error("{0}")]
    Input(String),
    /// A file could not be read or written.
    #[error("{}: {source}; check the path, its permissions and the free space", path.display())]
    File {
        /// The file or folder.
        path: PathBuf,
        /// What the operating system said.
        source: std::io::Error,
    },
    /// An external tool is missing or failed.
    #[error("{0}")]
    Tool(String),
    /// A check ran and did not pass.
    #[error("{0}")]
    Check(String),
}

/// The result of every fallible function in this library.
pub type Result<T> = std::result::Result<T, Error>;

impl Error {
    /// For `map_err`: names the file that an I/O error is about.
    pub(crate) fn at(path: &Path) -> impl Fn(std::io::Error) -> Self + '_ {
        |source| Self::File { path: path.to_owned(), source }
    }
}

/// Returns an [`Error::Input`] with a formatted message.
macro_rules! refuse {
    ($($message:tt)*) => {
        return Err($crate::error::Error::Input(format!($($message)*)))
    };
}
pub(crate) use refuse;

/// ` (did you mean NAME?)` for the known name that is most like a misspelt one, if any is near.
pub(crate) fn suggestion<S: AsRef<str>>(given: &str, known: impl IntoIterator<Item = S>) -> String {
    let likeness = |name: S| (strsim::jaro_winkler(&given.to_lowercase(), name.as_ref()), name);
    let nearest = known.into_iter().map(likeness).filter(|name| name.0 > 0.8).min_by(|a, b| b.0.total_cmp(&a.0));
    nearest.map_or_else(String::new, |(_, name)| format!(" (did you mean {}?)", name.as_ref()))
}
