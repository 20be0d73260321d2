### Messages about barcode numbers.

-compare-with-source = Compare it with the place where you found it.
-single-item-or-case = Use the number on the single item, or print a label for the case.
-print-as-upc-a = Print its twelve digits as a UPC-A.

cannot-start-sequence = A sequence cannot start from { $code }.
    .help = Start from an in-store number, such as 29000012.

sequence-too-long = A sequence of { $count } numbers from { $code } is too long.
    .help = Give at most { $max }, so that all of them start with { $prefix }.

not-a-number = { $text } has { $character } at position { $position }, and that is not a digit.
    .help = A barcode number has only digits, spaces and hyphens.

recover-digit = A digit that you cannot read can be found from the others.
print-as-own-code = If it is your shop's own code, print it as a Code 128.

wrong-length =
    { $count ->
        [one] { $text } has { $count } digit. { $rule }
       *[other] { $text } has { $count } digits. { $rule }
    }

compare-with-pack = Compare it with the pack. Include any digit that stands outside the bars.
restore-leading-zero = It may be a UPC-A that has lost its first zero. If so, put the zero back.
complete-as-upc-a = If only the check digit is missing, read it as a UPC-A.

wrong-isbn-check-digit = { $code } is read as an ISBN-10. It ends in { $found }, but its check digit must be { $expected }.
    .help = Compare it with the book. Other barcode numbers have 8, 12 or 13 digits.

wrong-check-digit = { $code } ends in { $found }, but its check digit must be { $expected }.
    .help = Compare it with the pack. If the other digits are right, the number is { $corrected }.
    .remedy = The number is valid as another kind of code.

measure-on-fixed-case = { $code } does not start with 9, so the case has fixed contents and should have no ({ $identifier }).
    .help = Remove that weight or count, or use the number of a case whose contents vary.

case-without-measure = { $code } starts with 9, so the weight or count of the case varies, but the barcode has neither.
    .help = Print a GS1-128 with the weight or the count.

case-from-in-store-number = { $code } is made from an in-store number, which GS1 does not allow on a case. Other companies may reject it.
pair-in-another-barcode = With ({ $identifier }), another barcode on the same item must have one of these: { $needed }.

gs1-wrong-length = ({ $identifier }) is { $value }, but it must have { $length } digits.
    .help = { -compare-with-source }

gs1-wrong-check-digit = ({ $identifier }) is { $value }, but it must end in its check digit, which is { $expected }.
    .help = { -compare-with-source }

gs1-not-a-date = ({ $identifier }) is { $value }, but it must be a date as YYMMDD. The day may be 00.
    .help = { -compare-with-source }

gs1-not-a-country = ({ $identifier }) is { $value }, but it must be the three digits of a country in ISO 3166, such as 276 for Germany.
    .help = { -compare-with-source }

gs1-not-digits = ({ $identifier }) is { $value }, but it must have 1 to { $max } digits.
    .help = { -compare-with-source }

gs1-not-text = ({ $identifier }) is { $value }, but it must have 1 to { $max } letters, digits or simple signs, with no spaces or accents.
    .help = { -compare-with-source }

gs1-unknown-identifier = guardbar cannot check the identifier ({ $identifier }).
    .help = It knows these: { $known }.

gs1-no-identifier = { $text } is not a product number, and it has no identifier in brackets.
    .help = Write it like (01)09520123456788(10)A1.

gs1-empty = A GS1-128 cannot be empty.
    .help = Write it like (01)09520123456788(10)A1.

gs1-given-twice = ({ $identifier }) is given twice, with different values.
    .help = Remove one of them.

gs1-not-together = ({ $identifier }) cannot be used together with ({ $other }).
    .help = Remove one of them.

gs1-missing-pair = With ({ $identifier }), the barcode must also have one of these: { $needed }.
    .help = Add it. If it is in another barcode on the same item, give both codes in one job.

gs1-too-long = { $text } has { $count } characters, but a GS1-128 can hold only { $max }.
    .help = Remove a field, or make one shorter.

in-store-licensed-in-uk = In the UK, each three digits after 20 are licensed to one GS1 member, so these numbers may belong to another company.
    .help = Use this layout only if your till is set to it.

in-store-licensed-in-sweden = In Sweden, the first five or six digits are licensed to one GS1 member, so these numbers may belong to another company.
    .help = Use this layout only if your till is set to it.

in-store-needs-price = This in-store layout holds a price, but no price is given.
    .remedy = Give the price.

in-store-needs-weight = This in-store layout holds a weight, but no weight is given.
    .remedy = Give the weight.

not-an-item-number = { $text } is not an item number of at most { $max } digits.
    .help = For an in-store code, give the item number from your till in place of the barcode number.

price-does-not-fit-in-store = A price of { $value } does not fit this in-store layout.
weight-does-not-fit-in-store = A weight of { $value } does not fit this in-store layout.
in-store-limits = With the prefix { $prefix } it holds up to { $max }, in steps of { $step }.
round-the-price = You can round the price, both on the label and in the code.
give-pattern-with-point = If your till counts in another way, give its pattern with a point, such as 24IIIIIPP.PPPC.
unknown-in-store-layout = There is no in-store layout { $name }.

wrong-in-store-pattern = The pattern { $text } cannot be used. { $flaw }
    .help = Write it like 28IIIIVWWWWWC: I for the item, V for the verifier, W for the weight or P for the price, and C for the check digit.

pattern-with-other-letters = It may have only digits and the letters I, V, P, W and C.
pattern-of-wrong-length = It must have thirteen places, with the check digit.
pattern-with-wrong-prefix = It must start with 2, 02 or 04. Other numbers belong to other companies.
pattern-without-item-or-value = It must have an item, and either a price or a weight.
pattern-with-wrong-verifier = It may have only one verifier, and only for a value of four or five digits.

packaging-digit-on-own-code = This is not the barcode of a single item, so it takes no packaging digit.
    .help = Give the number that is printed on the single item.

length-of-itf14 = An ITF-14 has 14 digits, or 13 without its check digit, and no add-on.
length-of-any-code = A barcode number has 12 or 13 digits (EAN-13), 7 or 8 (EAN-8), or 10 (ISBN).
length-of-ean13 = An EAN-13 has 13 digits, or 12 without its check digit.
length-of-ean8 = An EAN-8 has 8 digits, or 7 without its check digit.
length-of-upc-a = A UPC-A has 12 digits, or 11 without its check digit.
length-of-upc-e = A UPC-E has 6, 7 or 8 digits, or the 12 of its UPC-A.
length-of-isbn = An ISBN has 10 digits, or 13 that start with 978 or 979.
length-of-issn = An ISSN has 8 digits, or 13 that start with 977.

add-on-on-ean8 = An EAN-8 cannot have an add-on.
    .help = Remove the add-on.

case-or-ean13 = { $digits } gets a check digit and is printed as { $code }, but it is also a complete EAN-13.
    .remedy = For a case of that item, give a packaging digit.

ean13-or-upc-a = { $digits } is read as the EAN-13 { $code }, but it is also a valid UPC-A.
    .remedy = You can read it as a UPC-A.

read-as-issn = { $digits } is read as an ISSN.

ean8-or-upc-e = { $digits } is read as an EAN-8, but it is also a valid UPC-E.
    .remedy = You can read it as a UPC-E.

read-as-isbn10 = { $digits } has ten digits, so it is read as an ISBN-10. It is printed as { $code }.
read-as-short-ean8 = { $digits } is read as the EAN-8 { $code } without its check digit.
length-of-add-on = An add-on has 2 or 5 digits.

number-of-a-case = This number has 14 digits and does not start with 0, so it is the number of a case. An EAN-13 cannot hold it.
    .remedy = { -single-item-or-case }

too-long-for-ean8 = This number is too long for an EAN-8.
    .remedy = { -single-item-or-case }

too-long-for-upc-a = This number is too long for a UPC-A.
    .remedy = { -single-item-or-case }

upc-e-without-zero = A UPC-E must start with 0.
    .remedy = { -print-as-upc-a }

no-upc-e-form = This number cannot be shortened to a UPC-E.
    .remedy = { -print-as-upc-a }

not-a-standard-upc-e = This is not the standard short form of any UPC-A.
    .remedy = { -print-as-upc-a }

issn-or-ean8 = This number is valid both as an ISSN and as an EAN-8.
    .remedy = Choose which it is.

too-many-unreadable-digits = { $text } has { $count } digits that cannot be read, but at most { $max } can be tried.
    .help = Look for the number on the case or on the invoice.

no-number-fits = No valid number fits { $text }.

any-digit-fits = Any digit would fit { $text }, because no check digit covers it.
    .help = Give the whole number with its check digit. An add-on has no check digit.

packaging-digit-nine = The packaging digit 9 is for a case whose weight varies. Its number is not made from the number of the item.
    .help = Give a digit from 1 to 8, or print the case's own number of 14 digits.

not-a-packaging-digit = { $digit } is not a packaging digit.
    .help = Give a digit from 1 to 8.

character-not-in-code128 = { $text } has { $character }, which a Code 128 cannot hold.
    .help = Use only the letters A to Z, digits, simple signs and spaces.

length-of-code128 = { $text } is empty or too long for a Code 128.
    .help = Give 1 to { $max } characters.

add-on-on-case = An ITF-14 or a GS1-128 cannot have an add-on.
    .help = Remove the add-on.

in-store-number-on-case = This is an in-store number, which GS1 does not allow on a case.
    .remedy = Use a number from GS1. If the case stays in your shop, you can give it your own code.
in-store-licensed-in-denmark = In Denmark, the first digits of the item number name one GS1 member, so these numbers may belong to another company.
in-store-needs-count = This in-store code holds a number of pieces, but none is given.
    .remedy = Give it like 6 pcs.
count-does-not-fit-in-store = { $value } pieces do not fit in this in-store code.
example-does-not-match = That barcode does not hold this item number with this price or weight.
    .help = Check all of them against the label. If they are right, ask who set up your till for its layout.
example-is-ambiguous = That label can be read in two ways.
    .help = Try a label with another price or weight.
not-a-number-range = { $text } is not a range of numbers.
    .help = Write its first digits and an X for each further one, without the check digit, such as 29XXXXX. Or give your GS1 company prefix.
range-is-not-free = The numbers { $text } are not free for a shop, and are no company prefix.
    .help = Use 29XXXXX or 040XXXXXXXXX, or the whole prefix that GS1 gave you.
range-is-full = The range has too few numbers left.
    .remedy = Choose another range.
range-of-a-company = Use { $prefix } only if GS1 gave this prefix to you. guardbar knows only the numbers that it has seen in your lists, so this list must have all that you use.
range-may-hold-prices = Many tills read a price or a weight in a long number that starts with { $prefix }. Check that yours does not.
range-kept-by-odoo = Odoo reads numbers that start with { $prefix } as discounts, coupons or people.
numbers-only-in-store = These numbers are for your own shop. They are not valid in other shops or on marketplaces.
tare-needs-weight = A tare needs a weight to be taken from.
tare-too-heavy = The tare of { $tare } is not less than the weight of { $weight }.
    .help = For grams, write the unit: 15 g.
