### Messages about what is on a label, and whether it fits.

-use-food-layout = The layout for food shows it.

too-long-for-qr = { $text } is too long for a QR code.
    .help = Make it shorter.

resolution-too-low = A printer with { $resolution } cannot print this barcode well enough.
    .help = Use a printer with a higher resolution.

module-out-of-range =
    { $module ->
        [one] At { $resolution }, a narrowest bar of { $module } dot is { $width } wide. For this barcode it must be from { $min } to { $max }.
       *[other] At { $resolution }, a narrowest bar of { $module } dots is { $width } wide. For this barcode it must be from { $min } to { $max }.
    }
    .remedy = Choose one of these numbers of dots: { $allowed }.

bars-too-thin =
    { $reduction ->
        [one] A bar reduction of { $reduction } dot makes the bars too thin.
       *[other] A bar reduction of { $reduction } dots makes the bars too thin.
    }
    .help = A bar must keep two dots, and more than half of its width.
    .remedy = Reduce less, or make the narrowest bar wider.

bar-height-out-of-range = A bar height of { $height } is outside the limits.
    .help = Give a height from { $min } to { $max }.

barcode-wider-than-standard = The barcode { $code } needs { $needed } with its white margins, but the standard allows only { $max }.
    .remedy = Shorten the code, or make the narrowest bar thinner.

barcode-too-wide = The barcode { $code } needs { $needed } with its white margins, but there is room for only { $room }.
    .remedy = Make the narrowest bar thinner.

use-wider-label = Use a label and a printer that are at least { $width } wide.

not-a-font = The file is not a font.
    .help = Give a TrueType or OpenType file (.ttf, .otf or .ttc).

font-cannot-draw-text = The font cannot draw this text: { $detail }.
    .remedy = Try another font.

missing-character = No font has the character { $character } ({ $number }) in { $text }.
    .help = Install a font that has it, or remove the character.
    .remedy = Or give a font file.

install-font-package = Install the package { $package }, and then start guardbar again.
install-language-fonts = Add this language, with its fonts, in the computer's settings. Then start guardbar again.

row-of-labels-too-wide = A row of { $count } labels is { $width } wide, but the model { $model } prints only { $max }.
label-too-wide = The label is { $width } wide, but the model { $model } prints only { $max }.
width-comes-first = In a label size, the width across the roll comes first.
choose-your-model = Check that the printer model is right.

not-an-iso-date = { $text } is not a date.
    .help = Write it like 2026-12-20.

not-a-date-format = { $text } is not a date format: { $detail }.
    .help = Write it like %d/%m/%Y.

ambiguous-date = It is not clear which day { $text } is.
    .help = Write it like 2027-01-31.
    .remedy = Or say how your dates are written, for example with the day first.

period-for-start-date = { $field } must be a date. It cannot be a length of time.
    .help = Write it like 2027-01-31.

not-a-shelf-life = { $text } is not a shelf life.
    .help = Write it like 3 days or 6 months.

not-a-first-number = A running number cannot start from { $text }.
    .help = Write it like 1 or 0001.

date-in-other-century = In a barcode, { $date } would be read as a date in another century.
    .help = Give a date within 50 years of today.

weight-under-one-gram = { $weight } kg is less than one gram, which is the smallest weight that the barcode can hold.
    .help = Check the weight.

field-disagrees-with-code = In the code, ({ $identifier }) is { $code }. On the label, the same field is { $value }.
    .help = Correct one of them.

in-store-number-in-link = { $code } is an in-store number, which GS1 does not allow in a Digital Link.
    .remedy = Print it without the link.

price-and-weight-disagree = { $weight } at { $rate } costs { $cost }, but the price is { $price }.
    .help = Correct one of the three. Or remove the price, and guardbar calculates it.

no-room-for-text = The text does not fit on the label.

no-room-for-full-bars = The bars of { $code } would be shorter than the { $height } that the standard asks for.
    .remedy = Give the bars more room, or allow shorter bars.

no-room-for-barcode-and-qr = The barcode { $code } and the QR code do not fit on the label. The bars need a height of { $height }, and the QR code needs { $side }.
no-room-for-barcode = The barcode { $code } does not fit on the label. Its bars need a height of { $height }.

across-needs-size = For labels side by side, guardbar needs the size of one label.
    .remedy = Give the size, as in this example.

label-printer-needs-size = The model { $model } is a label printer, so guardbar needs the size of its labels.
    .remedy = Give the size in millimetres, with the width first, as in this example.

no-room-for-picture = A row with a QR code or a logo needs a width of { $needed }, but there is room for only { $room }.
text-does-not-fit = { $text } does not fit on the label.
give-text-more-room = Only a name can be shortened. Give this text more lines in the layout, or use a wider label.
not-a-link-base = A Digital Link cannot start with { $text }.
write-link-like = Write it like https://example.com, with no ? or # in it.
write-host-like = Write the host like example.com or example.com:8080. Use only a to z, digits, hyphens and dots in its name.
write-path-like = In the path, use only a to z, digits, the signs - . _ ~ / : and escapes such as %20.

field-without-value = The layout shows the field { $field }, but nothing gives it a value.
    .help = Add a column with that name to the list.
    .remedy = Or give one value for all labels.

put-less-on-label = Put less on the label, or use a wider printer.
it-fits-with = It fits with this setting.

safety-field-not-shown =
    { $count ->
        [one] { $field } is not printed for { $count } product, because the layout does not show it.
       *[other] { $field } is not printed for { $count } products, because the layout does not show it.
    }
    .remedy = { -use-food-layout }

date-has-passed =
    { $count ->
        [one] The use-by or expiry date has already passed for { $count } product.
       *[other] The use-by or expiry date has already passed for { $count } products.
    }

dates-out-of-order =
    { $count ->
        [one] The dates are in the wrong order for { $count } product. They should be in this order: produced, packed, best before, use by.
       *[other] The dates are in the wrong order for { $count } products. They should be in this order: produced, packed, best before, use by.
    }

unused-for-own-date = { $setting } is not used for a product that has its own date.
unused-without-dates = { $setting } is not used, because no label has a date that depends on today.
start-at-row = Check row { $row } first.
unused-field-not-shown = { $setting } is not used, because the layout does not show { $field }.
unused-logo = { $setting } is not used, because the layout has no place for a logo.
unused-without-other = { $setting } is not used without { $other }.
unused-language = { $setting } is not used, because the layout has no fixed words.
unused-unit-price-base = { $setting } is not used, because no quantity here is measured in that way.
unused-same-mark = { $setting } is not used, because { $other } has the same mark.
no-link-without-gtin = A label gets no Digital Link if its code has no product number (GTIN).

narrow-for-conveyors = The narrowest bar is { $width } wide. That is enough for a hand scanner, but a conveyor needs 0.495 mm.
    .help = For a conveyor, use a wider label.

missing-emoji = No font has { $emoji }, so it is not printed.

rounded-by-setting = The price { $given } is rounded to { $shown }.
    .remedy = Correct the price, or change the number of decimals.

rounded-for-till = A till cannot charge { $given }, so the label shows { $shown }.
    .remedy = Correct the price, or say how many decimals prices have.

short-bars = The shortest bars are { $height } high, but the standard asks for { $standard }. The scanner must be aimed with more care.
    .remedy = You can refuse such labels.

short-bars-on-case = The shortest bars are { $height } high, but GS1 asks for 31.75 mm on a case. A conveyor may not read them.
    .remedy = Give the bars more room, or refuse such labels.

name-shortened = The name { $name } is too long, so it is shortened to "{ $shown }".

names-shortened =
    { $others ->
        [one] The name { $name } and { $others } other name are too long, so they are shortened. The first becomes "{ $shown }".
       *[other] The name { $name } and { $others } other names are too long, so they are shortened. The first becomes "{ $shown }".
    }

same-for-other-codes =
    { $others ->
        [one] The same is true for { $others } other code.
       *[other] The same is true for { $others } other codes.
    }

barcode-not-read-back = The label for { $code } was not printed, because it failed the scan check. { $reason }
    .help = Look for anything in the layout or the logo that touches the barcode, or looks like one.

reads-as = It is read as { $text }.
cannot-be-scanned = It cannot be scanned.

qr-not-read-back = The label was not printed, because the QR code for { $text } failed the scan check. { $reason }
    .help = Check that the printer can reach the whole label.

qr-wrong-size = Its squares are not whole dots of an allowed size.
qr-damaged = One of its squares is damaged, or its white margin is not empty.
left-margin-too-small = The white margin (quiet zone) on the left is { $found } modules wide, but it must be { $needed }.
right-margin-too-small = The white margin (quiet zone) on the right is { $found } modules wide, but it must be { $needed }.
add-on-margin-too-small = The white margin (quiet zone) after the add-on is { $found } modules wide, but it must be { $needed }.
low-decodability = The bars are so far out of place that a digit may be read wrongly. Their decodability is { $found }, but grade C needs 0.37.
resampled = The picture was resized, which makes its bars uneven. The narrowest bar is { $dots } dots wide, and that is not a whole number.
uneven-bars = The bars do not keep their exact width over their full height.
module-outside-standard = The narrowest bar is { $width } wide, but the standard allows only 0.249 mm to { $max }.
bars-under-standard = The bars have { $percent } % of the standard height. The scanner must be aimed with more care.
light-on-dark = The bars are light on a dark background. Most laser scanners cannot read that.
no-bearer-bars = The barcode has no bars along its top and bottom, so a scanner at an angle could read only part of it.

missing-emoji-in-name = No font has { $emoji }, so the name is printed as { $name }.
    .remedy = To print it, give a font that has it.

choose-other-layout = Choose another layout.
field-not-in-layout = The layout does not show the field { $key }.

sequence-not-in-store = { $code } is not an in-store number ({ $issuer }).
    .help = If these numbers do not belong to you, start at 29000012.

unused-for-in-store = { $setting } is not used, because an in-store code is always an EAN-13.

no-code = There is no barcode number to print.
    .remedy = Give a number, or print only a name or a price.

no-reduction = The price before is not higher than the price now, so the label shows no reduction.
column-not-in-layout = Column { $column } is not printed, because the layout does not show { $field }.
    .remedy = { -use-food-layout }
design-names-a-file = A design from the page cannot use the file { $name }.
    .help = Add the logo in the editor.
design-too-large = The design is larger than the limit of { $max } MiB.
    .help = Use fewer logos.
logo-not-imported = The logo { $name } is a file of its own, so it is not imported.
    .help = Add the logo again.
bad-design-name = A design needs a name of 1 to { $max } characters. It cannot have a slash, or end in .toml.
no-design-folder = There is no folder for your designs.
    .help = Set the variable GUARDBAR_CONFIG to a file.
design-name-is-built-in = { $name } is the name of a built-in layout.
    .help = Choose another name.
too-many-designs = There are { $max } saved designs, which is the limit.
    .help = Delete one that you do not need.
not-an-exchange = A second price needs a rate above 0, such as 0.94, and a currency's sign or code, such as CHF.
