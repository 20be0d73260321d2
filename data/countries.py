"""Writes countries.txt from Unicode's CLDR, through Babel: python3 data/countries.py > data/countries.txt"""

import re
import unicodedata

from babel import Locale, localedata
from babel.core import get_cldr_version, get_global
from babel.languages import get_official_languages
from babel.numbers import (
    get_currency_precision,
    get_currency_symbol,
    get_decimal_symbol,
    get_group_symbol,
    get_territory_currencies,
)

# The names that the folders in locales/ have, where CLDR has another.
FOLDERS = {"nb": "no", "zh_Hant": "zh-Hant"}
THOUSANDS = {",": ",", ".": ".", "'": "'", "\u2019": "'"}
# Latin, Greek, Cyrillic and Arabic letters, and the currency signs that the built-in font has.
PRINTABLE = re.compile("[!-~\u00a2-\u017f\u0386-\u045f\u0621-\u064a\u0e3f\u20a0-\u20b5\u20b8-\u20ba\u20bd]+")


def sign(currency: str, locale: Locale) -> str:
    written = unicodedata.normalize("NFKC", get_currency_symbol(currency, locale))
    written = written.replace("\u200f", "")
    return written if PRINTABLE.fullmatch(written) else currency


def date_format(locale: Locale) -> str:
    """With all four digits of the year, and two for the day and the month."""
    pattern = locale.date_formats["short"].pattern
    order = sorted("dMy", key=pattern.find)
    separator = next((mark for mark in pattern if mark in "./-"), "/")
    return separator.join({"d": "%d", "M": "%m", "y": "%Y"}[letter] for letter in order)


def line(country: str, language: str, currency: str) -> str:
    locale = Locale.parse(f"{language}_{country}")
    pattern = locale.currency_formats["standard"].pattern
    side = "before" if pattern.find("¤") < pattern.find("0") else "after"
    decimal = "comma" if get_decimal_symbol(locale) == "," else "point"
    thousands = THOUSANDS.get(get_group_symbol(locale), "space")
    decimals = str(get_currency_precision(currency))
    cells = [country, FOLDERS.get(language, language), sign(currency, locale), side, decimals, decimal]
    return "\t".join([*cells, thousands, date_format(locale)])


def main() -> None:
    print(f"# Written by countries.py from Unicode CLDR {get_cldr_version()}, which is under the Unicode License v3.")
    print("# Country, language, currency, its side, its decimals, decimal mark, thousands, date. The main language is first.")
    for country in sorted(get_global("territory_currencies")):
        currencies = get_territory_currencies(country)
        for language in get_official_languages(country, de_facto=True):
            known = [f"{language}_{country}", f"{language}_Hans_{country}", f"{language}_Latn_{country}"]
            if currencies and any(localedata.exists(name) for name in known):
                print(line(country, language, currencies[-1]))


main()
