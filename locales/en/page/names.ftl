### The names of built-in things.

## What a column of a list or a part of a label can hold: `field-title-` and the field's key.

field-title-code = Barcode
field-title-name = Name
field-title-price = Price
field-title-was = Price before
field-title-sale-price = Sale price
field-title-deposit = Deposit
field-title-quantity = Contents
field-title-drained-weight = Drained weight
field-title-weight = Weight
field-title-price-per-kg = Price per kg
field-title-price-per-lb = Price per lb
field-title-plu = PLU
field-title-sales-unit = Sold by
field-title-copies = Copies
field-title-sku = SKU
field-title-ingredients = Ingredients
field-title-allergens = Allergens
field-title-may-contain = May contain
field-title-produced = Produced
field-title-packed = Packed
field-title-best-before = Best before
field-title-use-by = Use by
field-title-expiry = Expiry
field-title-shelf-life = Shelf life
field-title-lot = Lot
field-title-origin = Origin
field-title-unit-price = Unit price
field-title-today = Today
field-title-number = Number

## What a scale or a till puts inside a barcode: `in-store-layout-` and its name in data/in-store.toml.

in-store-layout-de-price = The price, as in Germany
in-store-layout-de-weight = The weight, as in Germany
in-store-layout-de-count = The number of pieces, as in Germany
in-store-layout-uk-price = The price, as in the UK
in-store-layout-se-price = The price, as in Sweden
in-store-layout-se-weight = The weight, as in Sweden
in-store-layout-no-price = The price, as in Norway
in-store-layout-no-weight = The weight, as in Norway
in-store-layout-fi-weight = The weight, as in Finland and the Baltic states
in-store-layout-dk-price = The price, as in Denmark
in-store-layout-dk-weight = The weight, as in Denmark, after 26
in-store-layout-dk-weight-27 = The weight, as in Denmark, after 27
in-store-layout-it-price = The price, as in Italy
in-store-layout-us-price = The price, as in the US and Canada
in-store-layout-odoo-price = The price, as in Odoo
in-store-layout-odoo-weight = The weight, as in Odoo

## The printers whose description is more than a make and a model: `model-` and the profile's name.

model-dymo-labelwriter-550 = DYMO LabelWriter 550 (takes only DYMO's own rolls)
model-epson-tm-l90 = Epson TM-L90 label printer
model-epson-tm-t88vi = Epson TM-T88VI and TM-T88VII
model-generic-58 = Any 58 mm ESC/POS receipt printer
model-generic-80 = Any 80 mm ESC/POS receipt printer with a cutter
model-tspl-203 = Any 4-inch TSPL label printer at 203 dpi
model-tspl-300 = Any 4-inch TSPL label printer at 300 dpi
model-xprinter-xp-365b-receipt = Xprinter XP-365B in receipt mode
model-xprinter-xp-365b = Xprinter XP-365B in label mode
model-zebra-203 = Any 4-inch Zebra at 203 dpi
model-zebra-300 = Any 4-inch Zebra at 300 dpi
model-zebra-zd421 = Zebra ZD421 at 203 dpi
