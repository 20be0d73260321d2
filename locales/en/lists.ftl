### Messages about reading a list.

-change-this = You can change this.
-choose-column = Choose the column.
-check-the-pack = Compare it with the pack.
-mark-as-rates = If they are rates, add % to the header.
-open-and-save = Open the file in a spreadsheet, and save it again.
-save-as-xlsx = Open it in a spreadsheet, and save it as xlsx or CSV.
-save-without-password = Open it in a spreadsheet, and save it as xlsx or CSV, without a password.
-till-knows-one = Check both rows. The till knows only one of them.

check-the-price = Check the price before you use the label.
column = Column { $column }
eleven-digits-are-upc-a = Numbers with eleven digits are read as UPC-A, and their first zero is put back.
list-mixes-codes = If the list has both barcode numbers and your shop's own codes, say so.

digits-lost = { $text } has lost some digits, because a spreadsheet rounded it.
    .help = Use the workbook itself (xlsx, xls or ods). Or format the column as text, and export it again.

ends-in-zeros = { $code } is valid, but it ends in zeros as if it was rounded.
    .help = { -check-the-pack }

several-codes = { $text } has several codes, and only { $code } is printed.
    .help = To print another one, put it first.

read-as-short-upc-a = Compare it with the pack. If these are UPC-A numbers without their check digit, say so.

twelve-digits-not-upc-a = { $text } has twelve digits, but it is not a valid UPC-A.
    .help = { -check-the-pack }
    .remedy = If only the check digit is missing, read it as an EAN-13.

upc-a-among-ean13 = { $digits } looks like a complete UPC-A, but the other numbers in the list do not.
    .help = If it is a UPC-A, write a 0 in front of it.
    .remedy = If not, read all twelve digits as EAN-13.

lone-upc-a = { $digits } is read as the UPC-A { $code }, but no other code in the list is like it.
    .help = Compare it with the pack. One in ten numbers with a typing mistake is a valid UPC-A.

similar-codes-fail = Similar numbers in the list are not valid.

upc-a-by-chance = { $digits } is a valid UPC-A, but probably by chance. { $reason }
    .help = Compare it with the pack. If it is right, add zeros in front until it has thirteen digits.

valid-by-chance = { $digits } is valid, but maybe by chance. { $reason }
    .help = { -check-the-pack }

read-as-isbns = It may have lost zeros at the start. If these numbers are ISBNs, say so.
isbn-lost-zeros = An ISBN has 10 or 13 digits. This one may have lost zeros at the start.
read-as-short-ean8s = If these are EAN-8 numbers without their check digit, say so.

twelve-digits-are-ean13 =
    { $passed ->
        [one] Numbers with twelve digits are read as EAN-13 without the check digit. Only { $passed } of { $total } is valid as UPC-A.
       *[other] Numbers with twelve digits are read as EAN-13 without the check digit. Only { $passed } of { $total } are valid as UPC-A.
    }
    .remedy = { -change-this }

twelve-digits-are-upc-a = Numbers with twelve digits are read as complete UPC-A codes. { $passed } of { $total } are valid as UPC-A.
    .remedy = { -change-this }

twelve-digits-unclear =
    { $passed ->
        [one] The list has too few numbers with twelve digits to tell what they are. { $passed } of { $total } is valid as UPC-A.
       *[other] The list has too few numbers with twelve digits to tell what they are. { $passed } of { $total } are valid as UPC-A.
    }
    .remedy = Say whether they are complete UPC-A codes, or EAN-13 codes without the check digit.

digit-dropped = It looks like { $original } with one digit missing.
digit-doubled = It looks like { $original } with one digit typed twice.
wrong-length-in-list = { $text } has { $count } digits, which is not the length of a complete barcode number.
known-export = This list is an export from { $program }.

uncalculated-columns = The formulas in these columns were never calculated: { $columns }.
    .help = { -open-and-save }

unused-for-workbook = { $setting } is not used, because this file is a workbook.
unused-for-text-file = { $setting } is not used, because this is a text file.

empty-list = The list has no rows.
    .help = Give a list with one product in each row.

no-sheet-with-codes = No sheet has barcode numbers.
    .remedy = Choose the sheet.

choose-code-column = Choose the column with the barcode numbers.

sheet-of-several = The sheet { $name } is used. The workbook has { $count } sheets.
    .remedy = You can choose another one.

only-sheet = The sheet { $name } is used.

too-many-cells = This row has more cells than the header, so they may be in the wrong columns.
    .help = If a name or a price has the separator in it, put quotation marks around it.

words-for-code = { $text } is not a number, so this row is read as having no barcode.

sku-digits-lost = The SKU { $text } has lost some digits, because a spreadsheet rounded it.
    .help = Format the column as text.

too-few-cells = This row has fewer cells than the others, so they may be in the wrong columns.
    .help = Add a separator for each empty cell.

damaged-name = The name { $name } is damaged, so it is not printed.
    .remedy = Type it again, or choose the encoding of the file.

no-price = This product has no price.
zero-price = This product has a price of zero.
no-name = This product has no name.

not-a-number-of-labels = { $text } is not a number of labels.
    .help = Give a whole number from 0 to { $max }.

same-code-other-name = { $code } has another name in row { $row }.
    .help = { -till-knows-one }

same-code-other-price = { $code } has another price in row { $row }.
    .help = { -till-knows-one }

same-code-other-product = { $code } has another name and another price in row { $row }.
    .help = { -till-knows-one }

sale-price-for-other-measure = The sale price is for another measure than the regular price, so the regular price is printed.
sale-price-too-high = The sale price is higher than the regular price, so the regular price is printed.

sale-with-dates = This sale has a date: column { $column } has { $text }.
    .help = Check that the sale is on now.

not-a-cell-name = { $text } is not the name of a cell.
    .help = Write it like B14.

edit-in-empty-row = Row { $row } is empty, so its cells cannot be changed.
    .help = Use the row number that the spreadsheet shows.

allergens-became-date = A spreadsheet has changed the allergens into the date { $text }.
    .help = Format the column as text, and type the allergens again.

words-for-date = { $text } is not a date. It is printed as it is written.
no-ingredients = This product has no ingredients, so its label shows none.
no-date = The cell is empty, so the label does not show this date.

shelf-life-is-best-before = Column { $column } gives a best-before date.
    .remedy = If it should give a use-by date, say so.

second-header = Row { $row } is a second header, with the columns in another order.
    .help = Put each table in its own file.

header-and-letter = { $header } ({ $letter })
no-such-column = The list has no column { $name }.
price-may-be-for-several = The price may be for several items.
price-may-be-by-weight = The price may be for a weight.
price-may-lack-tax = The price may be without tax.
price-may-be-in-other-currency = The price may be in another currency.
price-may-be-cut = The price may have been cut at its comma.
price-in-doubt = { $doubt } Column { $column } has { $text }.
read-with-decimal-comma = The prices are read with a decimal comma.
read-with-decimal-point = The prices are read with a decimal point.

ambiguous-decimal-mark =
    { $count ->
        [one] { $count } price is not printed, because it is not clear which mark stands before the decimals.
       *[other] { $count } prices are not printed, because it is not clear which mark stands before the decimals.
    }
    .remedy = Choose the decimal mark.

rounded-by-sheet = The sheet shows { $shown }, but the cell holds { $stored }. The label shows the same as the sheet.
    .help = Give the cell more decimals, or correct it.

price-format-not-read = The sheet shows { $text }, but the label shows only the number.
price-may-be-a-date = A spreadsheet may have changed it into a date.
price-may-have-decimals = Its mark may stand before decimals.
price-far-above-others = { $text } is read as { $amount }, which is far above the other prices. { $reason }

not-a-range = { $text } is not a range of numbers.
    .help = Write it like 2-40,55,90-.

serial-dates = The numbers in column { $column } are read as spreadsheet dates. For example, { $number } is { $date }.
ambiguous-dates-kept = It is not clear which day { $text } in column { $column } is, so { $setting } does not change such dates.
several-columns-fit = It could be in any of these columns: { $columns }.

no-name-printed = No name is printed. { $reason }
    .remedy = { -choose-column }

no-price-printed = No price is printed. { $reason }
    .remedy = { -choose-column }

no-quantity-printed = No quantity is printed. { $reason }
    .remedy = { -choose-column }

field-omitted = No column is used for { $field }. { $reason }
    .remedy = { -choose-column }

sku-column-is-barcode = Column { $column } is used for the barcode, because its numbers are valid barcode numbers.
no-code-column = The list has no column with barcode numbers.
codes-only-hidden = The list has barcode numbers only in hidden columns: { $columns }.
codes-may-not-be-for-item = The list has barcode numbers only in these columns, and they may not be for the single item: { $columns }.
several-code-columns = The barcode could be in any of these columns: { $columns }.
label-the-cases = You can print labels for the cases in column { $column }.
print-own-codes = You can print your shop's own codes from column { $column }.


column-not-printed = Column { $column } is not printed.
    .remedy = To print it, choose it.

column-in-hours = Column { $column } is not printed, because a label cannot count hours.
    .help = Give a date, or a number of days.

column-without-time-unit = Column { $column } is not printed, because it does not say whether it has days or months.
    .remedy = If it has days, choose it.

column-without-dates = Column { $column } is not printed, because it has no dates.
    .help = If it has numbers of days, add "(days)" to its header.

column-without-list = Column { $column } is not printed, because its cells do not look like lists.
    .remedy = To print it, choose it.

column-may-be-allergens = Column { $column } may be about allergens, but it is not printed.
    .remedy = If a column lists the allergens, choose it.

column-of-unknown-dates = Column { $column } has dates, but it is not printed.
    .remedy = To print the dates, say what they are.

code-column-required = A list must have a column for the barcode.

may-be-shipping-weight = Column { $column } may be a shipping weight, so it is not printed.
    .remedy = If it is the net weight, choose it.

hidden-columns = These columns are hidden, so they are not used: { $columns }.
    .remedy = To use one, choose it.

field-without-column = { $key } = none
fallback-column = or else { $column }
field-and-column = { $key } = { $column }
columns-used = These columns are used: { $columns }.
column-is-no-quantity = Column { $column } does not look like a quantity.
no-header-for-name = No header says which column has the name.

no-sku-column = It is not clear which column has the SKU.
    .remedy = { -choose-column }

no-clear-price-without-tax = It is not clear which column has the selling price without tax.
column-already-has-tax = No tax is added to column { $column }, because its header says that it includes tax.
regular-price-missing = Column { $column } is empty or hidden, and a sale price cannot replace it.
column-is-no-price = The cells in column { $column } cannot be read as prices.
fractions-of-a-cent = Column { $column } has fractions of a cent, so it may be a cost.
numbers-without-header = Column { $column } is one of { $count } columns with numbers, and no header says which is the price.
remark-about-prices = Column { $column } may not be the selling price with tax, because the list says { $text }.
lower-than-other-price = Column { $column } is lower than column { $other }, so it may not be the selling price.
far-above-other-price = Column { $column } is far above column { $other }, so it may be the price of a case.

other-price-columns = The list also has prices in these columns: { $columns }.
    .remedy = You can choose one of them.

looks-like-invoice = Column { $price } times column { $count } gives column { $total }, as in an order or an invoice.
    .remedy = If that is not the selling price, choose another column.

column-without-tax = The prices in column { $column } are without tax.
    .remedy = guardbar can add the tax.

no-clear-price = It is not clear which column has the selling price with tax. It could be: { $columns }.
no-price-column = No column has prices.

sale-column-not-used = Column { $column } is not used.
    .remedy = To print the reduced prices, use the layout for sales.

no-sale-column = No column has a reduced price.
    .remedy = Choose the column with the sale price, or with the price before.

price-is-for-weight = In rows where column { $column } has { $text }, the price is printed as the price for that weight.
    .remedy = If the price is for one item, do not use that column.

tax-codes-for-rates = Column { $column } may have tax codes, and not tax rates.
    .help = { -mark-as-rates }

tax-amounts-for-rates = Column { $column } may have amounts of tax, and not tax rates.
    .help = { -mark-as-rates }

encoding-guessed = The file is read with the encoding { $encoding }.
    .remedy = If letters with accents look wrong, choose another encoding.

document-for-list = The file is a web page or a document, and not a list.
    .help = { -save-as-xlsx }

not-a-list = The file is not a workbook or a text list.
    .help = { -save-as-xlsx }

unknown-encoding = { $name } is not a known encoding.
    .help = Try utf-8, utf-16, windows-1252, windows-1250, windows-1251, cp850 or macintosh.

unclosed-quote =
    { $count ->
        [one] { $count } row has a quotation mark that is never closed, so the mark is read as text.
       *[other] { $count } rows have a quotation mark that is never closed, so the mark is read as text.
    }
    .help = Check row { $row } first.

unreadable-row = The row cannot be read: { $detail }.
    .help = Save the list again as CSV.

damaged-workbook = The workbook is damaged, or a part of it is missing.
    .help = { -save-without-password }

unreadable-workbook = The workbook cannot be read: { $detail }.
    .help = { -save-without-password }

no-such-sheet = The workbook has no sheet { $name }.
too-many-rows = The list has more than the limit of { $max } rows.
too-many-columns = The list has more than the limit of { $max } columns.
list-too-large = The list has more than the limit of { $max } cells.
cell-too-long = A cell has more than the limit of { $max } bytes.
too-much-text = The list has more than the limit of { $max } bytes of text.
too-many-special-cells = The workbook has more than the limit of { $max } cells that are merged, not calculated, or in several fonts.
too-many-sheets-or-styles = The workbook has more than the limit of { $max } sheets or styles.
workbook-too-large = When it is unpacked, the workbook is larger than the limit of { $max } MiB.
workbook-text-too-large = One text in the workbook is larger than the limit of { $max } MiB.
workbook-part-too-large = The part { $part } of the workbook is larger than the limit of { $max } MiB.
too-many-tags = The part { $part } of the workbook has more than the limit of { $max } XML tags.
check-or-split-file = Check that it is the right file, or split it.

too-many-repeats = The workbook repeats its cells so often that it needs too much memory.
    .help = Delete the rows and columns that have no products, or save the list as CSV.

uncalculated-cell = The cell has a formula that was never calculated.
    .help = { -open-and-save }

error-in-cell = The cell has the spreadsheet error { $text }.
    .help = Correct its formula in the spreadsheet.

invalid-rows =
    { $count ->
        [one] Fix { $count } row before printing. Nothing was printed.
       *[other] Fix { $count } rows before printing. Nothing was printed.
    }
    .remedy = Or print only the good rows.

scan-again = Scan that code again.
row-of-list = { $list }, row { $row }
code-not-in-list = { $code } is not in the list, so its label has no name or price.
may-be-in-invalid-row = It may be in one of the rows that have an error: { $rows }.

scanned-as-upc-a = { $code } is read as a complete UPC-A.
    .remedy = You can read it as an EAN-13 without its check digit.

two-prices-for-code = In the list, { $code } costs { $first } in row { $first_row }, and { $other } in row { $other_row }.
    .help = Correct the list, or print the row that you mean.

copies-for-empty-row = { $list } has no product in row { $row }.
    .remedy = Check the copies for single rows.

hidden-rows-included =
    { $count ->
        [one] This job includes { $count } row that the sheet hides or filters out.
       *[other] This job includes { $count } rows that the sheet hides or filters out.
    }
    .remedy = You can skip hidden rows.

problem-without-details = This row has a problem ({ $kind }). There are too many problems to keep the details of each.
ask-sheet = Which sheet has the products?
ask-encoding = In which line do the words look right?
ask-code-column = Which column has the barcode number?
ask-name-column = Which column has the name of the product?
ask-price-column = Which column has the price that the customer pays?
ask-copies-column = How many labels should each product get?
ask-column = Which column has { $field }?
ask-tax = Must tax be added to the prices?
ask-cents = Are the prices in column { $column } in cents?
answer-no-name = Print no name
answer-no-price = Print no price
answer-one-each = One label each
answer-no-column = None of these
answer-add-tax-from = Yes, add the rate in column { $column }
answer-add-tax = Yes, add this rate in %
answer-as-they-are = No, print them as they are
answer-cents = Yes, they are cents
answer-whole-amounts = No, they are whole amounts
fuller-code-column = Column { $column } has many more barcode numbers than column { $other }.
other-code-columns = These columns also have barcode numbers, but they are not used: { $columns }.
    .remedy = You can use another column.
name-column-repeats = Column { $column } has the same text in most rows.
export-without-tax = Prices from { $program } are usually without tax.
tax-in-doubt = No price is printed, because tax may be missing. { $reason }
    .remedy = Add the tax, or print the prices as they are.
read-as-cents = The prices in column { $column } are read as cents.
cents-in-doubt = No price is printed, because the numbers in column { $column } may be cents.
    .remedy = If they are cents, say so.
print-as-whole-amounts = If they are whole amounts, say so.
quantity-as-copies = Each product gets one label.
    .remedy = For a delivery, column { $column } can give the number of labels.
many-columns-not-used = These columns and { $count } more are not used: { $columns }.
columns-not-used = These columns are not used: { $columns }.
not-cents = { $text } is not a whole number of cents.
answer-comma = A comma
answer-point = A point
ask-decimal-mark = Which mark stands before the decimals in your prices?
answer-upc-a = Twelve digits: the numbers are complete
answer-ean13 = Thirteen digits: the last digit is missing in the list
ask-twelve = Look at a pack. How many digits are under its barcode?
answers-not-used = Your earlier answers are not used, but you can still print.
answers-not-saved = Your answers are not saved, but you can still print.
column-has-changed = You chose column { $column } for { $field }, but it now has another kind of content.
    .remedy = Check the list, and choose the column again.
reverse-needs-sort = There is no order to reverse.
    .remedy = Choose the column to sort by.
copy-does-not-read-back = The file's own format would not have kept every cell.
copy-is-csv = The copy is a CSV file, without formats or formulas. { $reason }
format-cannot-be-written = guardbar can write only into text files and xlsx workbooks.
encoding-lacks-text = The file's encoding, { $encoding }, has no way to write { $text }.
cell-has-formula = Cell { $cell } has a formula, and guardbar does not replace formulas.
no-number-for-heading =
    { $count ->
        [one] Row { $rows } gets no number, because it looks like a heading.
       *[other] Rows { $rows } get no number, because they look like headings.
    }
no-number-for-total =
    { $count ->
        [one] Row { $rows } gets no number, because it is a total.
       *[other] Rows { $rows } get no number, because they are totals.
    }
no-number-for-parent =
    { $count ->
        [one] Row { $rows } gets no number, because only its variants are sold.
       *[other] Rows { $rows } get no number, because only their variants are sold.
    }
no-number-for-unreadable =
    { $count ->
        [one] Row { $rows } gets no number. A product needs a name, an empty barcode cell, and as many cells as the header.
       *[other] Rows { $rows } get no number. A product needs a name, an empty barcode cell, and as many cells as the header.
    }
import-into-till = Your till does not know these numbers yet. Import the new file there, or type them in.
import-into-shopify = In Shopify, import the new file under Products, and tick the box to overwrite products with matching handles. Remove no column: without its options, a product loses its variants.
import-into-square = In Square, import the new file into the item library, and choose to modify the library. Do not choose to replace it: that deletes all your items.
import-into-sumup = In SumUp, import the new file into your items. Do not change the columns of ids: SumUp finds each item by them.
import-into-loyverse = In Loyverse, import the new file into the item list. Do not save it from a spreadsheet first: Loyverse needs its commas and decimal points.
import-into-odoo = In Odoo, import the new file into your products. It must have the column External ID: without that, each row becomes a new product.
scan-one-at-the-till = Then print one label, and scan it at your till before you print the rest.
no-plu-column = No column holds the till's item numbers (PLU), which an in-store code needs.
    .remedy = Choose the column.
column-has-plus = These are weighed goods, and column { $column } has the till's item numbers.
not-weighed-yet = The list has no weights. A product that is priced by weight gets a barcode only when it is weighed.
plu-not-in-list = The list has no product { $text }.
    .help = Check the number, or type its price.
several-products-match = Several products match { $text }: { $products }.
    .help = Type the number of one.
