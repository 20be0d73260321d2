//! Laying out one candidate.

use super::candidates::Candidate;
use super::room::Room;
use crate::font::Ink;
use crate::label::arrangement::{Arrangement, Space};
use crate::label::boxes::Element;
use crate::label::layout_error::{LayoutError, LayoutResult};
use crate::label::rows::{Piece, RowSetter, Stack, TextStyle};
use crate::label::template::Beside;
use crate::units::Dots;

pub(super) fn arrange(
    room: &Room<'_>,
    candidate: &Candidate,
    setter: &mut RowSetter<'_>,
) -> LayoutResult<Arrangement> {
    let symbol_width = candidate.symbol_beside.map_or(Dots(0), |symbol| symbol.width);
    let style = TextStyle {
        width: room.width - symbol_width - candidate.margin * 2,
        scale: candidate.text_scale,
        further_lines: candidate.further_lines,
        is_tight: candidate.is_tight(),
        is_condensed: candidate.is_condensed(),
    };
    let has_symbol_row = !room.symbols.is_empty() && candidate.symbol_beside.is_none();
    let stack = setter.stack(room.template, style, has_symbol_row)?;
    let arrangement = place(room, candidate, stack, style.width, setter);
    let mut arrangement = arrangement.ok_or_else(|| LayoutError::NoRoom(room.too_low()))?;
    arrangement.is_mirrored = setter.is_mirrored;
    arrangement.text_scale = candidate.text_scale;
    arrangement.label_scale = candidate.natural_scale;
    if let Some((symbol, _)) = arrangement.symbol {
        arrangement.layout_warnings.extend(room.symbol_warnings(symbol));
    }
    Ok(arrangement)
}

/// `None` if the label is too low for the rows and the symbol.
fn place(
    room: &Room<'_>,
    candidate: &Candidate,
    mut stack: Stack,
    text_width: Dots,
    setter: &mut RowSetter<'_>,
) -> Option<Arrangement> {
    let space = Space {
        width: room.width,
        height: room.height,
        margin: candidate.margin,
        spacing: candidate.spacing,
    };
    let fits_beside_the_symbol = |link: &Ink| {
        candidate.symbol_beside.is_none()
            && room.symbols.iter().all(|symbol| symbol.width + link.width <= room.width)
    };
    let mut link = room.link.clone();
    if let Some(ink) = link.take_if(|link| !fits_beside_the_symbol(link)) {
        if ink.width > text_width {
            return None;
        }
        let left = (text_width - ink.width) / 2;
        let row = stack.symbol_row.map_or(stack.rows.len(), |row| row + 1);
        stack.rows.insert(row, vec![Piece { ink, left, top: Dots(0), element: Element::DigitalLink }]);
    }
    let taken = space.margin * 2 + stack.height(space.spacing);
    let link_height = link.as_ref().map_or(Dots(0), |link| link.height);
    if room.height.is_some_and(|height| taken + link_height > height) {
        return None;
    }
    let place = room.template.symbol().unwrap_or_default();
    let left_over = room.height.map(|height| height - taken);
    if let Some(symbol) = candidate.symbol_beside {
        let symbol = room.cut_to(symbol, room.height.map(|height| height - space.margin * 2))?;
        setter.grow(room.template, &mut stack, left_over.unwrap_or_default());
        let is_symbol_left = (place.beside == Beside::Left) != setter.is_mirrored;
        return Some(Arrangement::side_by_side(stack, symbol, is_symbol_left, space));
    }
    if room.symbols.is_empty() {
        setter.grow(room.template, &mut stack, left_over.unwrap_or_default());
        return Some(Arrangement::stacked(stack, None, None, space));
    }
    let symbol =
        room.lowered(room.symbol_within(left_over, candidate.natural_scale)?, candidate.natural_scale);
    setter.grow(room.template, &mut stack, left_over.unwrap_or_default() - symbol.height().max(link_height));
    Some(Arrangement::stacked(
        stack,
        Some((symbol, place.align.mirrored_if(setter.is_mirrored))),
        link,
        space,
    ))
}
