//! Prices and net quantities, as exact decimals.

mod currency;
mod exchange;
mod money_style;
mod number;
mod price;
mod quantity;
mod rate;
mod tax;

pub(crate) use currency::{decimals_of_sign, is_currency_word};
pub(crate) use exchange::Exchange;
pub use money_style::MoneyStyle;
pub use number::DecimalMark;
pub(crate) use number::Unread;
pub use price::{Price, Side};
pub use quantity::Quantity;
pub(crate) use rate::Rate;
pub(crate) use tax::TaxRate;
