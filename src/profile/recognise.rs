//! From what a printer says of itself to its profile. The names and hints are data, in `profiles/`.

use super::Profile;
use super::features::UsbId;

/// The profile that suits a printer, or else those that might.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub(crate) struct Recognition {
    pub(crate) profile: Option<String>,
    pub(crate) candidates: Vec<String>,
}

fn words(text: &str) -> Vec<String> {
    text.split(|c: char| !c.is_alphanumeric())
        .filter(|word| !word.is_empty())
        .map(str::to_uppercase)
        .collect()
}

/// Whether some of these words in a row spell the name, whatever stands between them.
fn spell(identity: &[String], name: &str) -> bool {
    let name = words(name).concat();
    (0..identity.len()).any(|start| {
        let mut rest = name.as_str();
        for word in &identity[start..] {
            match rest.strip_prefix(word) {
                Some("") => return true,
                Some(after) => rest = after,
                None => break,
            }
        }
        false
    })
}

/// Only a model's name or its own USB id is sure. A language says nothing of the head's width or its
/// resolution, and clones share their ids.
pub(crate) fn recognise(profiles: &[Profile], identity: &str, id: Option<UsbId>) -> Recognition {
    let identity = words(identity);
    let stated = identity.iter().find_map(|word| word.strip_suffix("DPI")?.parse::<f64>().ok());
    let possible =
        profiles.iter().filter(|it| stated.is_none_or(|dpi| (it.resolution.dpi() - dpi).abs() < 10.0));
    let longest_name = |profile: &Profile| {
        profile.models.iter().filter(|model| spell(&identity, model)).map(String::len).max()
    };
    let by_model =
        possible.clone().filter_map(|it| Some((longest_name(it)?, it))).max_by_key(|(length, _)| *length);
    let by_id = || possible.clone().find(|profile| id.is_some_and(|id| profile.usb_ids.contains(&id)));
    if let Some(profile) = by_model.map(|(_, profile)| profile).or_else(by_id) {
        return Recognition { profile: Some(profile.name().to_owned()), candidates: Vec::new() };
    }
    let hinted_by = |words: &[String]| -> Vec<String> {
        let hinted = possible.clone().filter(|profile| profile.hints.iter().any(|hint| spell(words, hint)));
        hinted.map(|profile| profile.name().to_owned()).collect()
    };
    let mut candidates = hinted_by(&identity);
    if let Some(id) = id.filter(|_| candidates.is_empty()) {
        candidates = hinted_by(&words(&id.to_string()));
    }
    Recognition { profile: None, candidates }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_profile_is_named_only_when_it_is_sure() {
        let profiles = Profile::built_in().unwrap();
        for (identity, id, expected) in [
            ("MFG:EPSON;CMD:ESCPOS;MDL:TM-T20III;", "04b8:0202", "epson-tm-t20iii"),
            ("MFG:EPSON;MDL:TM-T20II;", "04b8:0202", "epson-tm-t20ii"),
            ("EPSON_TM-T20", "", "epson-tm-t20"),
            ("CMD:ESC/POS;MDL:TM-T20IIIL;", "", "epson-tm-t20iii"),
            ("CMD:ESC/POS;MDL:TM-T88IV;", "", "epson-tm-t88iv"),
            ("CMD:ESC/POS;MDL:TM-T88VII;", "", "epson-tm-t88vi"),
            ("CMD:ESC/POS;MDL:POS-5805;", "0416:5011", "generic-58"),
            ("POS80 Printer USB", "0416:5011", "generic-80"),
            ("MDL:ZTC ZD421-203dpi ZPL;", "0a5f:0185", "zebra-zd421"),
            ("MDL:ZTC ZD421-300dpi ZPL;", "0a5f:0185", "zebra-300"),
            ("CMD:ZPL;MDL:ZTC GX430t;", "", "zebra-300"),
            ("CMD:TSPL;MDL:HZD950-PRO;", "0fe6:811e", "tspl-300"),
            ("MDL:Thermal Printer;CMD:XPP,XL;", "", "rollo-x1038"),
            ("MFG:Brother;CMD:PT-CBP;MDL:QL-820NWB;", "", "brother-ql-820nwb"),
            ("USB printer", "04f9:2042", "brother-ql-700"),
            ("USB printer", "04f9:20c0", "brother-ql-600"),
            ("MFG:Brother;CMD:PT-CBP;MDL:QL-710W;", "", "brother-ql-710w"),
            ("MFG:Brother;CMD:PT-CBP;MDL:QL-720NW;", "", "brother-ql-720nw"),
            ("MFG:DYMO;CMD: ;MDL:LabelWriter 450 Turbo;", "", "dymo-labelwriter-450"),
            ("USB printer", "0922:0028", "dymo-labelwriter-550"),
            ("MDL:Niimbot B21-C2B;", "", "niimbot-b21"),
            ("MDL:Niimbot B1Pro;", "", "not sure: "),
            ("serial port on USB", "3513:0002", "not sure: niimbot-b1 niimbot-b21"),
            ("Brother_QL_570", "", "brother-ql-570"),
            ("Zebra_ZD421", "", "not sure: zebra-203 zebra-300"),
            ("MDL:Label;CMD:TSPL;", "0416:5011", "not sure: tspl-203 tspl-300"),
            ("CMD:ESC/POS;MDL:RP-3280;", "", "not sure: generic-58 generic-80"),
            ("", "0416:5011", "not sure: generic-58 generic-80 pos-5890"),
            ("MFG:HP;MDL:LaserJet;CMD:PCL;", "03f0:0001", "not sure: "),
        ] {
            let Recognition { profile, candidates } = recognise(&profiles, identity, id.parse().ok());
            assert_eq!(
                profile.unwrap_or(format!("not sure: {}", candidates.join(" "))),
                expected,
                "{identity}"
            );
        }
    }
}
