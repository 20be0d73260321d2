### Messages about files and typed values. locales/README.md says how to write a message.

other = { $text }
try-this = You can try this.
did-you-mean = Did you mean { $name }?
choose-from = Choose from: { $names }.
system-not-found = It was not found.
system-no-permission = You do not have permission.
system-is-a-folder = It is a folder.
system-disk-full = The disk is full.
system-connection-refused = The connection was refused.
system-timed-out = There was no answer in time.
system-error = The system says: { $text }.
unknown-choice = { $text } is not one of the choices.

file-unreadable = The file cannot be read. { $cause }
    .help = Check its name and its folder, and that you may open it.

file-too-large = The file is larger than the limit of { $limit } MiB.
    .help = Check that it is the right file, or split it.

file-unwritable = { $path } cannot be written. { $cause }
    .help = Check that the folder exists, that you may write to it, and that the disk is not full.

close-the-file = Close any program that has the file open.

output-is-an-input = This job reads { $path }, so it cannot also write to it.
    .help = Give the output another name.

not-a-plain-file = { $path } cannot be written, because it is not a plain file.
    .help = Give the output another name.

not-utf8 = The file is not UTF-8 text.
    .help = Save it again as UTF-8.

invalid-toml = This is not valid TOML: { $detail }.
    .help = Correct that line.

no-format-version = The file does not say which format it has.
    .help = Start it with the line "format = { $newest }".

format-too-new = The file has format { $version }, but this guardbar reads only up to format { $newest }.
    .help = Install a newer guardbar.

line-of-file = { $file }, line { $line }
unknown-key = The key { $key } is not known.
wrong-value-in-file = The key { $key } cannot be { $value }.
give-text = Write text in quotes.
give-true-or-false = Write true or false.
give-a-table = Write a TOML table.
give-an-integer-from = Give a whole number of { $min } or more.
give-an-integer = Give a whole number from { $min } to { $max }.
give-a-number = Give a number from { $min } to { $max }.
unknown-profile = There is no printer model { $name }.
unknown-template = There is no layout { $name }.
unknown-language = There are no label words for the language { $name }.

length-out-of-range = A length of { $length } is outside the limits.
    .help = Give a length from { $min } to { $max }.

not-a-length = { $text } is not a length.
    .help = Give millimetres, such as 2 or 2.5, or inches, such as 0.1in.

not-a-label-size = { $text } is not a label size.
    .help = Give the width first, in millimetres, such as 40x30, or in inches, such as 2x1in.

dpi-out-of-range = A resolution of { $dpi } dpi is outside the limits.
    .help = Give a number from 50 to 4800.

not-a-price = { $text } is not a price.
    .help = Write it like 4,35 or 4.35 or 4,35 €.

ambiguous-price = In the price { $text }, the mark can stand before decimals or before thousands.
    .remedy = Choose the decimal mark.

not-a-weight = { $text } is not a weight.
    .help = Write it like 1.25 kg or 1250 g.

not-a-quantity = { $text } is not a net quantity.
    .help = Write it like 250 g or 75 cl or 6 x 33 cl.

ambiguous-quantity = In the quantity { $text }, the mark can stand before decimals or before thousands.
    .help = Write it like 1000 m or 1.25 m.

not-a-tax-rate = { $text } is not a tax rate.
    .help = Write it like 19 or 5.5%.

ambiguous-tax-rate = The tax rate { $text } can be a fraction or a percentage.
    .help = Write it as { $percent }% or as { $rate }%.

not-a-date = { $text } is not a date.
    .help = Write a date like 2027-01-31, or a time after packing like 3 days.

not-a-date-or-period = { $text } is not a date or a length of time.
    .help = Give days like 3, months like 6m, or a date like 2027-01-31.

broken-picture = The picture is damaged: { $detail }.
    .help = Save it again as a PNG, JPEG or PBM file.

not-a-picture = The file is not a PNG, JPEG or PBM picture.
    .help = Save it again in one of those formats.

picture-size-out-of-range = The picture has { $width } x { $height } pixels, but it must have from 1 pixel to { $limit } million.
    .help = Cut the picture down to the label.

pdf-too-large = The PDF would be larger than 10 GB, which its format does not allow.
    .help = Split the job.

row = Row { $row }
rows = Rows { $rows }
rows-and-more = Rows { $rows } and more

row-and-others =
    { $others ->
        [one] Row { $row } and { $others } other row
       *[other] Row { $row } and { $others } other rows
    }

cannot-listen = guardbar cannot listen on { $address }. { $cause }
    .help = Give an address of this computer, and a port that is free. Port 0 chooses a free one.

nothing-to-print = There is nothing to print.
