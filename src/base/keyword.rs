//! Enums whose values are single words in a flag or a TOML file.

/// Declares such an enum with its spellings, so that each word is written once.
macro_rules! keywords {
    ($(#[$meta:meta])* $vis:vis enum $name:ident: $noun:literal {
        $($(#[$variant_meta:meta])* $variant:ident = $word:literal,)+
    }) => {
        $(#[$meta])*
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        $vis enum $name {
            $($(#[$variant_meta])* $variant,)+
        }

        impl $name {
            /// The words that name the values.
            pub const KEYWORDS: &'static [&'static str] = &[$($word),+];

            /// The word that names this value.
            #[allow(dead_code, reason = "some private enums are only ever parsed")]
            pub fn keyword(self) -> &'static str {
                match self {
                    $(Self::$variant => $word,)+
                }
            }
        }

        impl std::str::FromStr for $name {
            type Err = $crate::base::error::Error;

            fn from_str(text: &str) -> $crate::base::error::Result<Self> {
                use $crate::base::words::{quoted, suggestion};
                match text {
                    $($word => Ok(Self::$variant),)+
                    _ => Err($crate::base::error::Error::input(format!("{} is not a known {}", quoted(text), $noun))
                        .with_help(suggestion(text, Self::KEYWORDS.iter().copied()))),
                }
            }
        }
    };
}

pub(crate) use keywords;
