use clap::Args;
use guardbar::{Result, Template};

use crate::cli::{Exit, say};

/// List the built-in label templates, or show one to start your own from
#[derive(Args)]
#[command(after_help = "Example:\n  guardbar templates shelf > my-shelf.toml")]
pub struct Templates {
    /// A built-in template, or a file to check
    name: Option<String>,
}

impl Templates {
    pub(super) fn run(self) -> Result<Exit> {
        match &self.name {
            Some(name) => Template::find(name)?
                .toml()
                .lines()
                .try_for_each(|line| say::result(line.replace('\t', " ")))?,
            None => Template::names().try_for_each(|name| {
                let template = Template::find(name)?;
                say::result(format!(
                    "{name:<9}{}",
                    template.toml().lines().next().unwrap_or_default().trim_start_matches("# ")
                ))
            })?,
        }
        Ok(Exit::Done)
    }
}
