//! Where this user's settings and journals are kept.

use std::path::PathBuf;

use directories::ProjectDirs;

/// An empty variable counts as none.
pub(super) fn variable(name: &str) -> Option<String> {
    std::env::var(name).ok().filter(|value| !value.is_empty())
}

fn usual() -> Option<ProjectDirs> {
    ProjectDirs::from("", "", "guardbar")
}

pub(super) fn state_folder() -> Option<PathBuf> {
    if let Some(chosen) = variable("GUARDBAR_STATE_DIR") {
        return Some(chosen.into());
    }
    let usual = usual()?;
    Some(usual.state_dir().unwrap_or(usual.data_local_dir()).to_owned())
}

pub(super) fn settings_file() -> Option<PathBuf> {
    match variable("GUARDBAR_CONFIG") {
        Some(chosen) => Some(chosen.into()),
        None => Some(usual()?.config_dir().join("config.toml")),
    }
}
