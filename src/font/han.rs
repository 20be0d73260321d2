//! Chinese, Japanese and Korean share their characters, but write many of them differently.

use unicode_script::{Script, UnicodeScript};

/// Whose forms of the shared characters a text gets.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum HanForms {
    Japanese,
    SimplifiedChinese,
    TraditionalChinese,
    Korean,
}

impl HanForms {
    pub(crate) fn of_language(language: &str) -> Option<Self> {
        match language {
            "ja" => Some(Self::Japanese),
            "zh" => Some(Self::SimplifiedChinese),
            "zh-Hant" => Some(Self::TraditionalChinese),
            "ko" => Some(Self::Korean),
            _ => None,
        }
    }

    /// By a letter that only one of the languages has.
    pub(super) fn of_text(text: &str) -> Option<Self> {
        text.chars().filter(|&c| c >= '\u{1100}').find_map(|c| match c.script() {
            Script::Hiragana | Script::Katakana => Some(Self::Japanese),
            Script::Hangul => Some(Self::Korean),
            Script::Bopomofo => Some(Self::TraditionalChinese),
            _ => None,
        })
    }

    /// For the shaper, which then picks the right forms from a font that has all of them.
    pub(super) fn language_tag(self) -> &'static str {
        match self {
            Self::Japanese => "ja",
            Self::SimplifiedChinese => "zh-Hans",
            Self::TraditionalChinese => "zh-Hant",
            Self::Korean => "ko",
        }
    }

    /// The fonts that Linux, Windows and macOS have for these forms.
    pub(super) fn families(self) -> &'static [&'static str] {
        match self {
            Self::Japanese => &["Noto Sans CJK JP", "Yu Gothic", "MS Gothic", "Hiragino Sans", "VL Gothic"],
            Self::SimplifiedChinese => {
                &["Noto Sans CJK SC", "Microsoft YaHei", "PingFang SC", "Hiragino Sans GB"]
            }
            Self::TraditionalChinese => &["Noto Sans CJK TC", "Microsoft JhengHei", "PingFang TC", "STHeiti"],
            Self::Korean => &["Noto Sans CJK KR", "Malgun Gothic", "Apple SD Gothic Neo"],
        }
    }
}
