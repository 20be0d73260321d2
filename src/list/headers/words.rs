//! From the meanings of a header's words to its claim on a field. A higher rank is a better claim.

use super::lexicon::Meaning::{self, *};
use super::lexicon::{self, HeaderMatch, Meanings};
use super::tokens::tokens;
use crate::amount::{Quantity, is_currency_word};
use crate::base::digits;
use crate::date::DateOrder;
use crate::date::period::TimeUnit;
use crate::field::{Field, FieldType};
use crate::list::codes::Announced;

pub(crate) type Rank = i32;

/// More of a cell than this is prose.
const MAX_HEADER_LEN: usize = 160;
/// A language must know this many bytes more than English does, unless the whole row is in it. Else
/// the C of "Price C" would be Spanish for "with".
const MIN_GAIN: usize = 3;

/// The words that may stand in the header of a selling price.
const OF_A_PRICE: &[Meaning] =
    &[Price, Selling, Usual, Reduced, List, Each, Single, Tax, WithTax, Currency, Cents];

/// A header, as words.
#[derive(Debug, Clone, Default)]
pub(crate) struct Words {
    tokens: Vec<String>,
    meanings: Vec<Meanings>,
}

fn in_every_language(tokens: &[String]) -> Vec<HeaderMatch> {
    let Some(english) = lexicon::ALL.first() else { return Vec::new() };
    lexicon::ALL.iter().map(|language| language.read(english, tokens)).collect()
}

impl Words {
    pub(crate) fn of(header: &str) -> Self {
        Self::of_row(&[header]).pop().unwrap_or_default()
    }

    /// Each header in the language that knows most of it. The whole row breaks a tie.
    pub(super) fn of_row(headers: &[impl AsRef<str>]) -> Vec<Self> {
        let cut = |header: &str| tokens(&header[..header.floor_char_boundary(MAX_HEADER_LEN)]);
        let row: Vec<Vec<String>> = headers.iter().map(|header| cut(header.as_ref())).collect();
        if row.iter().all(Vec::is_empty) {
            return vec![Self::default(); row.len()];
        }
        let matches: Vec<Vec<HeaderMatch>> = row.iter().map(|tokens| in_every_language(tokens)).collect();
        let gain = |matches: &[HeaderMatch], language: usize| {
            matches[language].known.0.saturating_sub(matches[0].known.0)
        };
        let gain_in_row = |language: usize| -> usize {
            matches.iter().map(|matches| gain(matches, language)).filter(|&gain| gain >= MIN_GAIN).sum()
        };
        let in_row: Vec<usize> = (0..lexicon::ALL.len()).map(gain_in_row).collect();
        let best_in_row = in_row.iter().copied().max().filter(|&best| best >= 2 * MIN_GAIN);

        let mut all = Vec::new();
        for (tokens, matches) in row.into_iter().zip(&matches) {
            let may_be = |&language: &usize| {
                language == 0 || gain(matches, language) >= MIN_GAIN || Some(in_row[language]) == best_in_row
            };
            let latest_first = (0..matches.len()).rev().filter(may_be);
            let best = latest_first.max_by_key(|&language| (matches[language].known, in_row[language]));
            let meanings = best.map(|language| matches[language].words.clone()).unwrap_or_default();
            all.push(Self { tokens, meanings });
        }
        all
    }

    pub(crate) fn has(&self, meanings: &[Meaning]) -> bool {
        self.meanings.iter().any(|word| word.has_any(meanings))
    }

    pub(crate) fn has_token(&self, tokens: &[&str]) -> bool {
        self.tokens.iter().any(|token| tokens.iter().any(|wanted| token == wanted))
    }

    /// How many words have none of these meanings, nor are harmless anywhere.
    fn unexpected_words(&self, meanings: &[Meaning]) -> Rank {
        let is_expected =
            |word: &Meanings| word.has_any(meanings) || word.has_any(&[Filler, Product, Variant]);
        self.meanings.iter().filter(|word| !is_expected(word)).count() as Rank
    }

    /// Whether it has one of `some`, and nothing besides them and `others`.
    pub(crate) fn is_just(&self, some: &[Meaning], others: &[Meaning]) -> bool {
        self.has(some) && self.unexpected_words(&[some, others].concat()) == 0
    }

    /// Whether it reads as a header, rather than as a product's name that has such a word in it.
    pub(crate) fn is_mostly_known(&self) -> bool {
        2 * self.meanings.iter().filter(|word| word.is_known()).count() >= self.meanings.len()
    }

    /// Whether it says nothing that would rule out a name or a price.
    pub(crate) fn says_nothing(&self) -> bool {
        self.meanings.iter().all(|word| !word.is_known() || word.has_any(&[Filler, Product, Currency]))
    }

    pub(crate) fn says_barcode(&self) -> bool {
        // Not "Prix barré", a struck-through price, nor the stock in January.
        self.has(&[Barcode])
            && !self.has(&[Price])
            && !(self.has_token(&["jan"]) && self.has(&[Stock, Selling]))
    }

    /// Whether its numbers are not the unit's barcode, however much they look like it.
    pub(crate) fn says_other_number(&self) -> bool {
        let is_someone_elses =
            self.has(&[OtherNumber]) || (self.has(&[Number, Sku]) && self.has(&[NotTheProduct]));
        self.has(&[Case, Old]) || (!self.says_barcode() && is_someone_elses)
    }

    /// The shop's own number for the product, which some shops fill with the barcode.
    pub(crate) fn is_sku(&self) -> bool {
        !self.says_barcode()
            && !self.says_other_number()
            && (self.has(&[Sku]) || self.is_just(&[Number], &[]))
    }

    pub(crate) fn code(&self) -> Option<Rank> {
        if self.says_other_number() || self.is_sku() {
            return None;
        }
        if !self.says_barcode() {
            return self.is_just(&[Code], &[Number]).then_some(1);
        }
        let is_fourteen = Rank::from(self.has_token(&["14"]));
        let is_plain = self.unexpected_words(&[Barcode, Code, Number, Single, Sku]) == is_fourteen;
        Some(10 + 2 * Rank::from(is_plain) + 2 * Rank::from(self.has(&[Single])) - is_fourteen)
    }

    /// Whether it could stand alone above a column of codes, rather than be a mistyped line.
    pub(crate) fn is_clearly_code(&self) -> bool {
        self.says_barcode() || self.code().is_some()
    }

    pub(crate) fn announced(&self) -> Announced {
        let says =
            |names: &[&str]| self.tokens.iter().any(|token| names.iter().any(|name| token.contains(name)));
        Announced {
            isbn: says(&["isbn"]),
            issn: says(&["issn"]),
            upc: says(&["upc"]),
            ean: says(&["ean", "gtin", "barcode"]),
        }
    }

    pub(crate) fn name(&self) -> Option<Rank> {
        let of_something_else =
            [NotTheProduct, Sku, OtherNumber, Barcode, Price, Size, Colour, Choice, Tax, Old];
        if self.has(&of_something_else) || self.is_second_name() {
            return None;
        }
        let base = if self.has(&[Name]) {
            30
        } else if self.has(&[Description]) {
            10
        } else if self.is_just(&[Product], &[]) {
            20
        } else {
            return None;
        };
        Some(base - 5 * Rank::from(self.is_variant()) - self.unknown_in_name())
    }

    /// Words that might make it something else's name.
    pub(crate) fn unknown_in_name(&self) -> Rank {
        self.unexpected_words(&[Name, Description])
    }

    /// Whether it is an amount of money of any kind.
    pub(crate) fn says_price(&self) -> bool {
        self.has(&[Price, Recommended]) && !self.has(&[PriceIsFor, Choice, OtherNumber, Sku, Code, Name])
    }

    /// Only a selling price with tax has a rank.
    pub(crate) fn price(&self) -> Option<Rank> {
        if !self.may_be_the_price() {
            return None;
        }
        let merit = self.merit();
        let unexpected_words = self.unknown_in_price();
        let is_a_year =
            |token: &&String| token.len() == 4 && token.starts_with("20") && digits::are_all(token);
        let years = self.tokens.iter().filter(is_a_year).count() as Rank;
        // An unknown word may mean anything, such as "per 100 g". A year only puts it behind a plain "Price".
        if unexpected_words > years && (merit == 0 || self.has_token(&["100"])) {
            return None;
        }
        Some(
            merit
                - unexpected_words
                - Rank::from(self.has(&[Each, List]))
                - 2 * Rank::from(self.has(&[Reduced])),
        )
    }

    /// Whether it is a price, and none of its known words rules it out.
    pub(crate) fn may_be_the_price(&self) -> bool {
        self.says_price() && !self.has(&[Cost, NotThePrice, WithoutTax, Recommended, Old, Case, Measure])
    }

    pub(crate) fn unknown_in_price(&self) -> Rank {
        self.unexpected_words(OF_A_PRICE)
    }

    /// Whether all of it speaks of a price, as the `net` or `Retail` in one row of a header of two.
    pub(crate) fn is_about_a_price(&self) -> bool {
        self.is_just(&[OF_A_PRICE, &[WithoutTax, Cost, Recommended]].concat(), &[])
            && !self.is_just(&[Single], &[])
    }

    /// The currency that it names by its code, as in `Price (KWD)`.
    pub(crate) fn currency(&self) -> Option<String> {
        self.tokens
            .iter()
            .rfind(|token| self.has(&[Currency]) && is_currency_word(token))
            .map(|token| token.to_uppercase())
    }

    /// Whether its prices are in the currency's smallest coin, as under `price_cents`.
    pub(crate) fn says_cents(&self) -> bool {
        self.has(&[Cents])
    }

    /// The weight that the prices under it are for, as in `Price per kg`.
    pub(crate) fn price_measure(&self) -> Option<Quantity> {
        if self.has(&[Kilogram]) {
            Some(Quantity::KILOGRAM)
        } else if self.has_token(&["lb", "lbs"]) {
            Some(Quantity::POUND)
        } else if self.has_token(&["100"]) && self.weight_unit() == Some("g") {
            Quantity::parse_base("100 g").ok()
        } else {
            None
        }
    }

    /// Whether it says only "price per kg" or "price per lb", and nothing of cost or tax.
    pub(crate) fn is_a_price_by_weight(&self) -> bool {
        let pound = Rank::from(self.has_token(&["lb", "lbs"]));
        self.has(&[Price]) && self.unexpected_words(&[Price, Selling, Kilogram, Meaning::Currency]) <= pound
    }

    /// Whether it says only "weight", perhaps with its unit.
    pub(crate) fn is_a_weight(&self) -> bool {
        let unit = Rank::from(self.weight_unit().is_some());
        self.has(&[Meaning::Weighed]) && self.unexpected_words(&[Meaning::Weighed, Meaning::Filler]) <= unit
    }

    /// The unit that it gives its bare numbers, as in `Weight (g)`.
    pub(crate) fn weight_unit(&self) -> Option<&'static str> {
        const UNITS: [(&str, &[&str]); 4] = [
            ("kg", &["kg", "kgs", "кг"]),
            ("g", &["g", "gr", "gram", "grams", "gramm", "grammes", "gramos", "г"]),
            ("lb", &["lb", "lbs", "pounds"]),
            ("oz", &["oz", "ounces"]),
        ];
        UNITS.into_iter().find(|(_, spellings)| self.has_token(spellings)).map(|(unit, _)| unit)
    }

    /// How clearly it says that this is what the customer pays.
    pub(crate) fn merit(&self) -> Rank {
        let merits = [(WithTax, 8), (Usual, 4), (Selling, 2)];
        merits.into_iter().filter(|&(meaning, _)| self.has(&[meaning])).map(|(_, merit)| merit).sum()
    }

    pub(crate) fn says_it_has_tax(&self) -> bool {
        self.has(&[WithTax]) && !self.has(&[WithoutTax])
    }

    pub(crate) fn is_price_without_tax(&self) -> bool {
        self.says_price()
            && self.has(&[WithoutTax])
            && !self.has(&[Cost, NotThePrice, Recommended, Old, Case])
    }

    /// `Was`, `Compare-at price`, `Prix barré`.
    pub(crate) fn is_prior_price(&self) -> bool {
        let is_named = |token: &String| {
            ["compare", "original", "barre", "streich"].iter().any(|word| token.starts_with(word))
        };
        let is_another_market = self.has(&[Cost, Case, Barcode]) || self.has_token(&["abroad"]);
        !is_another_market
            && (self.is_just(&[Old], OF_A_PRICE) || (self.has(&[Price]) && self.tokens.iter().any(is_named)))
    }

    pub(crate) fn is_list_price(&self) -> bool {
        self.says_price() && self.has(&[List, Recommended]) && !self.has(&[Cost, NotThePrice, Old, Case])
    }

    /// Whether, as a title, it puts one of `some` beside a price or a tax: "Prices do not include VAT".
    pub(crate) fn says_of_prices(&self, some: &[Meaning]) -> bool {
        let is_between =
            |word: &Meanings| word.has_any(&[Filler, WithTax, List]) && !word.has_any(&[Price, Tax]);
        let words: Vec<Meanings> =
            self.meanings.iter().copied().filter(|word| word.has_any(some) || !is_between(word)).collect();
        (0..words.len()).any(|at| {
            let around = &words[at.saturating_sub(1)..words.len().min(at + 2)];
            let is_of_something_else = words.get(at + 1).is_some_and(|next| next.has_any(&[NotThePrice]));
            words[at].has_any(some)
                && !is_of_something_else
                && around.iter().any(|word| word.has_any(&[Price, Tax]))
        })
    }

    /// The fields that any of its words names, each once.
    pub(crate) fn mentioned_fields(&self) -> Vec<&'static Field> {
        let mut fields: Vec<&Field> = Vec::new();
        for field in self.meanings.iter().flat_map(|word| word.fields()) {
            if !fields.contains(&field) {
                fields.push(field);
            }
        }
        fields
    }

    /// Whether it names a field, and says nothing that would make the column something else.
    pub(crate) fn is_just_a_field(&self) -> bool {
        const HARMLESS: &[Meaning] =
            &[Filler, Product, Variant, Number, Code, OtherNumber, Date, Hours, Days, Weeks, Months, Years];
        const DATE_PATTERN: [&str; 4] = ["dd", "mm", "yy", "yyyy"];
        let names_a_field = |word: &Meanings| word.fields().next().is_some();
        let others = self.meanings.iter().filter(|word| !names_a_field(word) && !word.has_any(HARMLESS));
        // Allergens may be spread over numbered columns.
        let may_be_numbered =
            self.mentioned_fields().iter().any(|it| it.field_type() == FieldType::Allergens);
        let is_pattern = |token: &&String| {
            DATE_PATTERN.contains(&token.as_str()) || (may_be_numbered && digits::are_all(token))
        };
        let pattern = self.tokens.iter().filter(is_pattern);
        self.meanings.iter().any(names_a_field) && others.count() <= pattern.count()
    }

    /// The order of a date that it spells out, as in `Use by (mm/dd/yyyy)`.
    pub(crate) fn date_order(&self) -> Option<DateOrder> {
        let place = |names: &[&str]| self.tokens.iter().position(|token| names.contains(&token.as_str()));
        let day = place(&["dd"])?;
        let month = place(&["mm"])?;
        Some(if place(&["yy", "yyyy"]).is_some_and(|year| year < month.min(day)) {
            DateOrder::YearMonthDay
        } else if day < month {
            DateOrder::DayMonthYear
        } else {
            DateOrder::MonthDayYear
        })
    }

    /// The one unit of time that it names, as in `Shelf life (days)`. Hours give no date.
    pub(crate) fn time_unit(&self) -> Option<TimeUnit> {
        let units = [
            (Days, TimeUnit::Days),
            (Weeks, TimeUnit::Weeks),
            (Months, TimeUnit::Months),
            (Years, TimeUnit::Years),
        ];
        let mut named = units.into_iter().filter(|&(meaning, _)| self.has(&[meaning]));
        let (_, unit) = named.next()?;
        (named.next().is_none() && !self.has(&[Hours])).then_some(unit)
    }

    /// The unit of time that a word in a cell is. The header tells the language: `год` is a year in Russian
    /// and an hour in Ukrainian.
    pub(crate) fn time_unit_under(header: &str, word: &str) -> Option<TimeUnit> {
        let words = Self::of_row(&[header, word]).pop()?;
        words.time_unit().filter(|_| words.unexpected_words(&[Days, Weeks, Months, Years]) == 0)
    }

    /// The unit of time that a word is in every language that takes it for one.
    pub(crate) fn time_unit_anywhere(word: &str) -> Option<TimeUnit> {
        let tokens = tokens(word);
        let mut units = Vec::new();
        for found in in_every_language(&tokens) {
            let words = Self { tokens: Vec::new(), meanings: found.words };
            if words.is_just(&[Hours, Days, Weeks, Months, Years], &[]) {
                units.push(words.time_unit());
            }
        }
        units.dedup();
        if let [unit] = units[..] { unit } else { None }
    }

    pub(crate) fn copies(&self) -> Option<Rank> {
        // "Label" alone is a brand or a seal.
        let counts_labels = self.has(&[Labels]) || (self.has(&[Label]) && self.has(&[Count, Number]));
        (counts_labels && self.unexpected_words(&[Labels, Label, Count, Number]) == 0).then_some(0)
    }

    pub(crate) fn quantity(&self) -> Option<Rank> {
        let is_drained = self.mentioned_fields().contains(&&Field::DrainedWeight);
        (self.has(&[NetQuantity]) && !self.has(&[Stock]) && !is_drained)
            .then(|| Rank::from(!self.has(&[Count])))
    }

    /// A variant's whole name: `Variation Name`, `Bezeichnung 2`.
    pub(crate) fn is_variant(&self) -> bool {
        self.is_just(&[Variant], &[Name, Value]) || self.is_second_name()
    }

    /// One part of it: `Option2 Value`.
    pub(crate) fn is_option(&self) -> bool {
        self.has(&[Choice]) && self.has(&[Value])
    }

    /// What may tell products of one name apart: `Size`, `Colour`, `Flavour`.
    pub(crate) fn is_trait(&self) -> bool {
        self.is_just(&[Size, Colour, Choice], &[]) || self.is_just(&[Size, Colour], &[Name, Description])
    }

    fn is_second_name(&self) -> bool {
        self.has(&[Name]) && self.has_token(&["2"]) && self.unexpected_words(&[Name]) == 1
    }

    /// What a web shop's variant rows share with their product.
    pub(crate) fn is_handle(&self) -> bool {
        self.has_token(&["handle"])
    }
}
