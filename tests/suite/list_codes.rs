//! A list's codes, judged beside each other.

use guardbar::code::{Parser, Twelve};
use guardbar::list::{Content, List, ListOptions, Row};

use crate::support::{code, digits};

const UPC_A: [&str; 4] = ["042000010054", "042000010184", "042000010313", "042000010443"];
const UNCHECKED: [&str; 4] = ["952000001200", "952000001237", "952000001274", "952000001311"];
const EAN_13: [&str; 4] = ["9521234100072", "9521234101444", "9521234102816", "9521234104186"];

fn rows(header: &str, cells: &[&str], options: &ListOptions) -> guardbar::Result<Vec<Row>> {
    let text = format!("{header}\n{}", cells.join("\n"));
    Ok(List::read("list", text.as_bytes(), options)?.rows().collect())
}

/// What becomes of the last cell: its code or the kind of its problem, then the kinds of its warnings.
fn last(groups: &[&[&str]], options: &ListOptions) -> String {
    let row = rows("Barcode", &groups.concat(), options).unwrap().pop().unwrap();
    let outcome = match &row.content {
        Content::Item(item) => item.code().to_string(),
        Content::Invalid(problem) => problem.kind.to_owned(),
        _ => "empty".to_owned(),
    };
    row.warnings.iter().fold(outcome, |line, warning| format!("{line}; {}", warning.kind))
}

#[test]
fn twelve_digits_gain_a_check_digit_only_as_the_bulk_of_a_list() {
    let plain = ListOptions::default();
    assert_eq!(last(&[&EAN_13[..1], &UNCHECKED], &plain), "9520000013110");
    assert_eq!(last(&[&EAN_13, &UNCHECKED], &plain), "wrong length");
    assert_eq!(last(&[&UPC_A, &UNCHECKED], &plain), "wrong length");
    assert_eq!(last(&[&UNCHECKED, &UPC_A], &plain), "042000010443");
    assert_eq!(last(&[&UPC_A, &UNCHECKED[..1]], &plain), "wrong check digit");
    assert_eq!(last(&[&UNCHECKED[..1], &UPC_A[..1]], &plain), "0420000100546; UPC-A or EAN-13");
    assert_eq!(last(&[&UNCHECKED.repeat(9), &UPC_A], &plain), "UPC-A or EAN-13");

    let mut told = ListOptions::default();
    told.parser = Parser::new().twelve(Twelve::Ean13);
    assert_eq!(last(&[&EAN_13, &UNCHECKED[..1]], &told), "9520000012007");
}

#[test]
fn a_few_upc_as_alone_need_a_word_from_the_header_or_the_user() {
    let plain = ListOptions::default();
    assert!(rows("Barcode", &UPC_A[..2], &plain).unwrap_err().help().unwrap().contains("--twelve"));
    let headed = rows("UPC", &UPC_A[..1], &plain).unwrap().remove(0);
    assert_eq!((headed.warnings.len(), headed.into_item().unwrap().code().digits()), (0, UPC_A[0]));
}

#[test]
fn a_pass_is_judged_by_its_kin() {
    let plain = ListOptions::default();
    assert_eq!(last(&[&EAN_13, &UPC_A[..1]], &plain), "042000010054; a lone UPC-A");
    assert_eq!(last(&[&EAN_13, &UPC_A[..2]], &plain), "042000010184");
    assert_eq!(last(&[&EAN_13, &["952123430007"]], &plain), "passes by chance");
    assert_eq!(last(&[&EAN_13, &["0952123430007"]], &plain), "0952123430007");
    assert_eq!(last(&[&EAN_13, &["42000010054"]], &plain), "042000010054; a lone UPC-A");
    assert_eq!(last(&[&UPC_A, &["42000010702"]], &plain), "042000010702");

    let mut told = ListOptions::default();
    told.parser = Parser::new().twelve(Twelve::UpcA);
    assert_eq!(last(&[&EAN_13, &["952123430007"]], &told), "952123430007; passes by chance");
}

#[test]
fn zeros_at_the_end_are_damage_only_among_damage() {
    let (plain, round) = (ListOptions::default(), ["4006300000000"]);
    assert_eq!(last(&[&EAN_13, &round], &plain), "digits lost by a spreadsheet");
    assert_eq!(last(&[&EAN_13, &["4006350000000"]], &plain), "4006350000000; ends in zeros");
    assert_eq!(last(&[&round, &["4,00632E+12", "4006350000000"]], &plain), "digits lost by a spreadsheet");
    assert_eq!(last(&[&["736211000000", "885909000000"]], &plain), "digits lost by a spreadsheet");
}

/// A shop's codes: a few makers with several products each, written as one kind of export would.
fn realistic_list(rng: &mut fastrand::Rng) -> Vec<String> {
    let (upc_share, style) = (rng.choice([0.0, 0.2, 0.8, 1.0]).unwrap(), rng.u8(..4));
    let mut cells = Vec::new();
    for _ in 0..rng.usize(4..9) {
        let is_upc = rng.f64() < upc_share;
        let start =
            rng.choice(if is_upc { ["00", "01", "07", "08"] } else { ["30", "40", "50", "87"] }).unwrap();
        let maker = format!("{start}{}{}", rng.u8(1..10), digits(rng, 4));
        for _ in 0..rng.usize(3..7) {
            let whole = code(&format!("{maker}{}", digits(rng, 5))).to_string();
            cells.push(match style {
                0 => whole,
                1 => format!("0{whole}"),
                2 => whole.trim_start_matches('0').to_owned(),
                _ => whole.strip_prefix('0').unwrap_or(&whole).to_owned(),
            });
        }
    }
    rng.shuffle(&mut cells);
    cells
}

/// `None` for the one slip that the check digit cannot see.
fn damaged(cell: &str, rng: &mut fastrand::Rng) -> Option<String> {
    let (mut digits, at) = (cell.as_bytes().to_vec(), rng.usize(..cell.len()));
    match rng.u8(..7) {
        0 | 1 => drop(digits.remove(at)),
        2 | 3 => digits.insert(at, digits[at]),
        4 => digits[at] = b'0' + rng.u8(..10),
        5 if digits[at].abs_diff(*digits.get(at + 1)?) == 5 => return None,
        5 => digits.swap(at, at + 1),
        _ => return Some(cell.trim_start_matches('0').to_owned()),
    }
    String::from_utf8(digits).ok()
}

#[test]
fn no_damaged_code_becomes_another_product_without_a_word() {
    let (mut rng, mut passes_by_chance) = (fastrand::Rng::with_seed(21), 0);
    let read = |cells: &[String]| {
        let cells: Vec<&str> = cells.iter().map(String::as_str).collect();
        rows("Barcode", &cells, &ListOptions::default()).unwrap()
    };
    for _ in 0..300 {
        let whole = realistic_list(&mut rng);
        let products: Vec<String> = whole.iter().map(|cell| format!("{cell:0>14}")).collect();
        for (row, product) in read(&whole).into_iter().zip(&products) {
            assert_eq!(row.warnings, [], "in the undamaged {whole:?}");
            assert_eq!(row.into_item().unwrap().code().gtin(), *product);
        }
        for _ in 0..20 {
            let (mut cells, at) = (whole.clone(), rng.usize(..whole.len()));
            let Some(cell) = damaged(&whole[at], &mut rng) else { continue };
            let padded = format!("{cell:0>14}");
            passes_by_chance +=
                usize::from(padded != products[at] && padded.parse::<guardbar::Code>().is_ok());
            cells[at] = cell;
            for (index, row) in read(&cells).into_iter().enumerate() {
                match &row.content {
                    Content::Item(item) => assert!(
                        products.contains(&item.code().gtin()) || !row.warnings.is_empty(),
                        "{} passed for {} in {cells:?}",
                        cells[index],
                        whole[index]
                    ),
                    _ => assert_eq!(index, at, "a sound row was refused in {cells:?}"),
                }
            }
        }
    }
    assert!(passes_by_chance > 150, "only {passes_by_chance} damaged codes passed their check");
}
