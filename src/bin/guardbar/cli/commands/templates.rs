use clap::Args;
use guardbar::{Result, Settings, Template};

use crate::cli::{Exit, say};

/// List the label templates and your saved designs, or show one to start your own from
#[derive(Args)]
#[command(after_help = "Example:\n  guardbar templates shelf > my-shelf.toml")]
pub struct Templates {
    /// A built-in template, a saved design, or a file to check
    name: Option<String>,
}

impl Templates {
    pub(super) fn run(self) -> Result<Exit> {
        let settings = Settings::load()?;
        if let Some(name) = &self.name {
            for line in settings.find_template(name)?.toml().lines() {
                say::result(line.replace('\t', " "))?;
            }
            return Ok(Exit::Done);
        }
        for name in Template::names() {
            let template = Template::find(name)?;
            let purpose = template.toml().lines().next().unwrap_or_default().trim_start_matches("# ");
            say::result(format!("{name:<9}{purpose}"))?;
        }
        for name in settings.design_names() {
            say::result(format!("{name:<8} Your own design."))?;
        }
        Ok(Exit::Done)
    }
}
