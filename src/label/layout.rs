//! Stacking a template's rows on a label.
//!
//! When they do not fit, the bars give up height first, then the text shrinks. The quiet zones
//! never yield.

use super::area::Canvas;
use super::rows::{Fitted, Piece, RowSetter};
use super::template::{Row, Template};
use super::values::{Values, agreed_price};
use super::{Compromise, Design, Designer, Item, Rotation};
use crate::base::error::{Error, ErrorKind};
use crate::base::message::message;
use crate::base::remedy::{named, unset};
use crate::bitmap::Bitmap;
use crate::font::Ink;
use crate::rasterizer::{Geometry, SHORTEST_BARS};
use crate::units::{Dots, Millimetres, Resolution};

const TEXT_SCALES: [f64; 4] = [1.0, 0.9, 0.8, 0.7];
/// On continuous paper the symbol stays at its nominal size, and larger text would dwarf it.
const LARGEST_SCALE_ON_A_ROLL: f64 = 1.3;
const LARGEST_SCALE: f64 = 2.5;
/// How long a sideways label on continuous paper is, unless its symbol needs more.
const SIDEWAYS_LENGTH: Millimetres = Millimetres(55.0);

/// Where everything goes, before the label is turned.
pub(super) struct Arrangement {
    pub(super) width: Dots,
    pub(super) height: Dots,
    pub(super) rotation: Rotation,
    pub(super) symbol: Geometry,
    pub(super) symbol_corner: (Dots, Dots),
    pub(super) pieces: Vec<Piece>,
    pub(super) compromises: Vec<Compromise>,
}

impl Arrangement {
    pub(super) fn length(&self) -> Dots {
        if self.rotation.is_sideways() { self.width } else { self.height }
    }
}

/// The rows that have something to show, with an empty place for the symbol.
struct Stack {
    rows: Vec<Vec<Piece>>,
    symbol_row: usize,
}

fn height_of(row: &[Piece]) -> Dots {
    row.iter().map(|piece| piece.top + piece.ink.height).max().unwrap_or_default()
}

impl Designer {
    pub(super) fn arrange_on(&mut self, item: &Item, canvas: Canvas) -> Fitted<Arrangement> {
        let (design, resolution) = (&self.design, self.resolution);
        let template = template_for(item, design, &self.templates);
        let rotation = design.rotation.unwrap_or(template.rotation);
        let margin = resolution.dots(template.margin);
        let (width, height) = match canvas.along {
            _ if !rotation.is_sideways() => (canvas.across, canvas.along),
            Some(along) => (along, Some(canvas.across)),
            None => {
                let symbol = self.rasterizer.choices(item.code(), Dots(usize::MAX))?[0].width;
                (resolution.dots(SIDEWAYS_LENGTH).max(symbol + margin * 2), Some(canvas.across))
            }
        };
        let choices = match self.rasterizer.choices(item.code(), width) {
            Ok(choices) => choices,
            Err(too_narrow) => return Ok(Err(too_narrow)),
        };

        let price = agreed_price(item, &design.money)?;
        let mut misfit = None;
        for shrink in TEXT_SCALES {
            let scale = shrink * natural_scale(template, resolution, width, height);
            let mut setter = RowSetter {
                fonts: &mut self.fonts,
                logos: &mut self.logos,
                values: Values { item, price: price.as_ref(), design, calendar: &self.calendar },
                resolution,
                width: width - margin * 2,
                scale,
                compromises: Vec::new(),
            };
            let stack = match stack(template, &mut setter)? {
                Ok(stack) => stack,
                Err(error) => {
                    misfit = Some(error);
                    continue;
                }
            };
            let spacing = resolution.dots(template.spacing * scale.max(0.8));
            let taken = margin * 2
                + spacing * (stack.rows.len() - 1)
                + stack.rows.iter().map(|row| height_of(row)).sum();
            let Some(symbol) = choices
                .iter()
                .find_map(|&choice| fitted(choice, height.map(|height| height - taken), design, resolution))
            else {
                misfit = Some(too_short(item, design, &choices, resolution));
                continue;
            };
            let mut compromises = setter.compromises;
            if symbol.bars < symbol.standard_bars {
                let [height, standard] =
                    [symbol.bars, symbol.standard_bars].map(|bars| resolution.millimetres(bars));
                compromises.push(Compromise::ShortBars { height, standard });
            }
            if let (Some(given), Some(shown)) = (item.price(), &price)
                && given.amount() != shown.amount()
                && !item.details().is_price_computed
                && design.money.decimals.is_none()
            {
                let (given, shown) = (design.money.show_exactly(given), design.money.show(shown));
                compromises.push(Compromise::Rounded { given, shown });
            }
            let used = taken + symbol.height();
            let height = height.unwrap_or(used);
            let mut arrangement = Arrangement {
                width,
                height,
                rotation,
                symbol,
                symbol_corner: Default::default(),
                pieces: Vec::new(),
                compromises,
            };
            arrangement.place(stack, template, margin, spacing, height - used);
            return Ok(Ok(arrangement));
        }
        Ok(Err(misfit.unwrap_or_else(|| too_short(item, design, &choices, resolution))))
    }
}

impl Arrangement {
    /// Spare height widens the gaps a little, and the rest goes above and below.
    fn place(&mut self, stack: Stack, template: &Template, margin: Dots, spacing: Dots, spare: Dots) {
        let gaps = stack.rows.len() - 1;
        let wider = (spare / (gaps + 2)).min(spacing * 2);
        let mut top = margin + (spare - wider * gaps) / 2;
        for (index, row) in stack.rows.into_iter().enumerate() {
            let mut height = height_of(&row);
            if index == stack.symbol_row {
                let align = template
                    .rows
                    .iter()
                    .find_map(|row| if let Row::Symbol(align) = row { Some(*align) } else { None });
                // Quiet zones are white anyway, so they may reach into the margin.
                let inset = margin.min((self.width - self.symbol.width) / 2);
                let indent =
                    align.map_or(Dots(0), |align| align.indent(self.symbol.width, self.width - inset * 2));
                (self.symbol_corner, height) = ((inset + indent, top), self.symbol.height());
            }
            self.pieces.extend(row.into_iter().map(|piece| Piece {
                left: margin + piece.left,
                top: top + piece.top,
                ..piece
            }));
            top += height + spacing + wider;
        }
    }
}

fn template_for<'a>(
    item: &Item,
    design: &Design,
    [bare, with_text, weighed]: &'a [Template; 3],
) -> &'a Template {
    match item.weight() {
        Some(_) => weighed,
        None if item.is_bare() && design.logo.is_none() && design.shelf_life_days.is_none() => bare,
        None => with_text,
    }
}

fn natural_scale(template: &Template, resolution: Resolution, width: Dots, height: Option<Dots>) -> f64 {
    let Some(designed) = template.designed_for else {
        return 1.0;
    };
    let across = resolution.millimetres(width).0 / designed.width.0;
    let along =
        height.map_or(LARGEST_SCALE_ON_A_ROLL, |height| resolution.millimetres(height).0 / designed.height.0);
    across.min(along).min(LARGEST_SCALE)
}

fn stack(template: &Template, setter: &mut RowSetter<'_>) -> Fitted<Stack> {
    let mut stack = Stack { rows: Vec::new(), symbol_row: 0 };
    for row in &template.rows {
        match row {
            Row::Symbol(_) => {
                stack.symbol_row = stack.rows.len();
                stack.rows.push(Vec::new());
            }
            Row::Rule(thickness) => {
                let ink =
                    Bitmap::new(setter.width, setter.resolution.dots(*thickness).max(Dots(1))).inverted();
                stack.rows.push(vec![Piece { ink: Ink::of(ink.into()), left: Dots(0), top: Dots(0) }]);
            }
            Row::Cells(cells) => match setter.set(cells)? {
                Ok(pieces) => stack.rows.extend((!pieces.is_empty()).then_some(pieces)),
                Err(misfit) => return Ok(Err(misfit)),
            },
        }
    }
    Ok(Ok(stack))
}

/// The least height that the bars may have.
fn floor(symbol: Geometry, design: &Design, resolution: Resolution) -> Dots {
    match design.symbol.bar_height {
        _ if design.strict => symbol.standard_bars.max(symbol.bars),
        Some(_) => symbol.bars,
        None => resolution.dots_at_least(SHORTEST_BARS),
    }
}

/// The symbol with its bars cut down to fit `room`, if they may be.
fn fitted(
    mut symbol: Geometry,
    room: Option<Dots>,
    design: &Design,
    resolution: Resolution,
) -> Option<Geometry> {
    let floor = floor(symbol, design, resolution);
    symbol.bars = symbol.bars - (symbol.height() - room.unwrap_or(symbol.height()));
    (symbol.bars >= floor).then_some(symbol)
}

fn too_short(item: &Item, design: &Design, choices: &[Geometry], resolution: Resolution) -> Error {
    let least = choices.iter().map(|&choice| floor(choice, design, resolution)).min().unwrap_or_default();
    let (code, least) = (item.code(), resolution.millimetres(least));
    if design.strict {
        Error::saying(
            ErrorKind::Input,
            message!(
                "the bars of {code} would be shorter than the standard's {least:.1}, which {} refuses",
                named("strict")
            ),
        )
        .with_advice(message!("give them more height, or leave out {}", unset("strict")))
    } else {
        Error::input(format!("the label has no room for {code} with bars of {least:.1}"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::profile::Profile;
    use crate::units::Size;

    #[test]
    fn nothing_overlaps_or_leaves_the_label() {
        let mut rng = fastrand::Rng::with_seed(4);
        let alphabet: Vec<char> = "WWMij  ÅÉgЖΩ{}ـسلامשלום1,".chars().collect();
        let mut arranged = 0;
        for _ in 0..150 {
            let profile =
                Profile::find(rng.choice(["generic-80", "epson-tm-t88v", "zebra-300"]).unwrap()).unwrap();
            let size = Size::new(Millimetres(rng.u8(28..=72).into()), Millimetres(rng.u8(18..=60).into()));
            let template = Template::find(rng.choice(["product", "shelf", "produce"]).unwrap()).unwrap();
            let mut designer =
                Designer::new(Design::new().with_size(size).with_template(template), &profile).unwrap();
            let name: String =
                (0..rng.usize(1..150)).map(|_| alphabet[rng.usize(..alphabet.len())]).collect();
            let price = format!("{},50 €", rng.u32(..) >> rng.u32(..32));
            let item = Item::new("9520000013851".parse().unwrap())
                .with_name(&name)
                .with_price(price.parse().unwrap());
            let Ok(label) = designer.arrange(&item.with_field("quantity", "250 g", None).unwrap()) else {
                continue;
            };

            let mut boxes: Vec<_> = label
                .pieces
                .iter()
                .map(|piece| (piece.left, piece.top, piece.ink.width, piece.ink.height))
                .collect();
            boxes.push((
                label.symbol_corner.0,
                label.symbol_corner.1,
                label.symbol.width,
                label.symbol.height(),
            ));
            for (index, &(x, y, width, height)) in boxes.iter().enumerate() {
                assert!(x + width <= label.width && y + height <= label.height, "{name} {price} on {size}");
                for &(left, top, across, down) in &boxes[..index] {
                    assert!(
                        x >= left + across || left >= x + width || y >= top + down || top >= y + height,
                        "{name} on {size}"
                    );
                }
            }
            arranged += 1;
        }
        assert!(arranged > 75, "only {arranged} labels fitted");
    }
}
