### The form for one label, and the layouts of in-store codes.

one-barcode-number = Barcode number

# Verbs, in an empty box.
one-code-placeholder = Type or scan

# Of the product.
one-name = Name

one-price = Price

# The net quantity in the pack.
one-contents = Contents

# An example of what to type. guardbar must be able to read it, so keep the unit's symbol.
one-contents-placeholder = 250 g

# A noun: how many labels. It also heads a narrow column.
copies-title = Copies

# Opens more boxes. "Reduced" is about the price.
one-weighed-or-reduced = Weighed or reduced

one-weight = Weight
one-weight-in-kg = kg
one-weight-in-lb = lb

# The weight of the packaging.
one-tare = Tare

# An example of what to type. guardbar must be able to read it, so keep the unit's symbol.
one-tare-placeholder = 15 g

one-price-per-kg = Price per kg
one-price-per-lb = Price per lb

# Before it was reduced.
one-price-before = Price before

# Above a menu of what a barcode holds, such as a price or a weight.
one-inside-code = Inside the code, with the till's item number

one-nothing-inside = Nothing: it is the product's own barcode
example-title = Copy one label that your till reads
example-hint = Take a label from your scale. guardbar finds where each value stands in its barcode.
example-code = The number under the bars
example-item = The product's number (PLU)

# The product's.
example-price = Its price

# The product's.
example-weight = Its weight, kg

# The layout of the digits in the barcode.
example-find-layout = Find the layout

one-not-printed = Not printed: { $product }
one-other-code-scanned = Not printed: { $scanned } was scanned, but this label is for { $code }.
one-product = Product: its number or name

# "Enter" is the key.
one-hint-with-list = Enter prints. A code that is in { $list } gets its name and price from there.

# "Enter" is the key.
one-hint = Enter prints.

one-row-of-list = This is row { $row } of { $list }.
in-store-as-on-label = As on your label: { $pattern }

# Another layout of the digits in a barcode.
in-store-another = Another: copy it from a label…
