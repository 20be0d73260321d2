//! Prices and net quantities, as exact decimals.

mod money;
mod number;
mod quantity;

pub use money::{MoneyStyle, Price, Side};
pub use number::DecimalMark;
pub use quantity::Quantity;
