//! The words that tell a name from one much like it, which a shortened name must keep.

use super::item::Item;

/// Shorter names fit any label.
const LONG_NAME: usize = 20;

/// Compares each long name with the next in the list, and with the next in the alphabet.
pub(crate) fn mark_telling_words(items: &mut [Item]) {
    let mut long: Vec<usize> =
        (0..items.len()).filter(|&index| name(&items[index]).len() > LONG_NAME).collect();
    compare_neighbours(items, &long);
    long.sort_unstable_by_key(|&index| name(&items[index]));
    compare_neighbours(items, &long);
}

fn name(item: &Item) -> &str {
    item.name().unwrap_or_default()
}

fn compare_neighbours(items: &mut [Item], order: &[usize]) {
    for pair in order.windows(2) {
        for (own, other) in [(pair[0], pair[1]), (pair[1], pair[0])] {
            items[own].telling |= differences(name(&items[own]), name(&items[other]));
        }
    }
}

/// A bit for each word of `own` that `other` lacks, if they start alike and share most of their words.
fn differences(own: &str, other: &str) -> u64 {
    if own.split(' ').next() != other.split(' ').next() {
        return 0;
    }
    let others: Vec<&str> = other.split(' ').take(u64::BITS as usize).collect();
    let (mut bits, mut count) = (0_u64, 0);
    for word in own.split(' ').take(u64::BITS as usize) {
        bits |= u64::from(!others.contains(&word)) << count;
        count += 1;
    }
    if 2 * bits.count_ones() <= count { bits } else { 0 }
}

pub(super) fn words_of(item: &Item) -> Vec<&str> {
    if item.telling == 0 {
        return Vec::new();
    }
    let words = (0..u64::BITS).zip(name(item).split(' '));
    words.filter(|(bit, _)| item.telling >> bit & 1 == 1).map(|(_, word)| word).collect()
}
