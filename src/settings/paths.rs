//! Which values would have a file read or written. A front end that takes settings from afar refuses those.

use super::table::Setting;
use crate::label::{Template, built_in_name, languages};
use crate::profile::Profile;
use crate::transport::Address;

impl Setting {
    /// The names that this setting takes in place of a file.
    pub fn built_in(&self) -> Vec<&'static str> {
        match self.key {
            "profile" => Profile::names().collect(),
            "template" => Template::names().collect(),
            "language" => languages().collect(),
            _ => Vec::new(),
        }
    }

    /// Whether this value may stand for a file, a folder or a device on this computer.
    pub fn names_a_file(&self, value: &str) -> bool {
        if self.key == "printer" {
            return value.parse().is_ok_and(|address: Address| address.has_a_path());
        }
        let value = if self.key == "language" { built_in_name(value) } else { value };
        let built_in = self.built_in();
        self.is_a_path || !(built_in.is_empty() || built_in.contains(&value))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_setting_that_offers_a_file_is_known_to() {
        for setting in Setting::all() {
            let offers = setting.pattern == "FILE" || setting.help.contains("or a file");
            assert!(!offers || setting.names_a_file("mine"), "{}", setting.key);
            assert!(!setting.built_in().iter().any(|name| setting.names_a_file(name)));
        }
        let names = |key: &str, value: &str| Setting::find(key).unwrap().names_a_file(value);
        assert!(names("changed_since", "-") && !names("currency", "/x") && !names("printer", "tcp://a"));
        assert!(!names("language", "zh-TW") && names("language", "zh-TW.toml"));
        for address in ["file:x", "mock:x", "-", "/dev/usb/lp0", "serial:x", "COM3", "spooler:x"] {
            assert!(names("printer", address), "{address}");
        }
    }
}
