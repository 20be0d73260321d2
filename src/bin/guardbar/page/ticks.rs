//! Which rows are to be printed. A tick can follow the comparison, so that it is never out of date.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Tick {
    #[default]
    On,
    Off,
    /// On while the row needs a new label.
    IfChanged,
}

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Ticks {
    default: Tick,
    exceptions: BTreeMap<u32, Tick>,
}

impl Ticks {
    pub fn all(default: Tick) -> Self {
        Self { default, exceptions: BTreeMap::new() }
    }

    pub fn of(&self, row: u32) -> Tick {
        self.exceptions.get(&row).copied().unwrap_or(self.default)
    }

    pub fn set(&mut self, rows: impl IntoIterator<Item = u32>, tick: Tick) {
        for row in rows {
            if tick == self.default {
                self.exceptions.remove(&row);
            } else {
                self.exceptions.insert(row, tick);
            }
        }
    }
}
