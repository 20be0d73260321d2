### The label in view, its layouts and its options.

# Spoken by a screen reader.
label-enlarge = Enlarge the label

# Stands for its picture.
label-alt = The label

# Stands for its picture.
enlarged-label-alt = The label, enlarged

enlarged-title = Every dot that will be printed

# A noun: how a label is arranged.
layouts-title = Layout

# This layout.
layouts-keep = Always use this one

# A button, and the editor's title.
edit-label = Edit label

options-title = Options
options-more = More options
label-row-needs-fix = Row { $row } has no label until you fix it.
label-is-example = An example
label-checking = Checking…

# "It" is the label.
label-without-barcode = No barcode on it

# When this product last got a label.
label-last-time = Last label: { $time }

# From here on: the name of each layout, and then what it is for.
layout-automatic = Automatic

layout-automatic-purpose = Suits what each product has
layout-barcode = Barcode only
layout-barcode-purpose = Nothing else
layout-product = Product
layout-product-purpose = To stick on the goods
layout-shelf = Shelf
layout-shelf-purpose = A large price
layout-produce = Weighed
layout-produce-purpose = Needs a weight

# A reduced price.
layout-sale = Sale

layout-sale-purpose = For rows that are reduced
layout-food = Food
layout-food-purpose = Needs the ingredients
layout-carton = Carton

# Boxes of several products.
layout-carton-purpose = For cases

layout-own-design = Your own design
layout-not-for-product = Not for this product
layout-chosen = Layout: { $name }
layout-chosen-own = Layout: your own
options-shop = Your shop

# In small type beside a heading: these options are saved.
options-remembered = remembered

options-label = The label

# In small type beside a heading: how long these options hold.
options-until-next-list = until the next list

options-codes = The codes
options-list = This list
tablet-title = On a tablet

# In small type beside "On a tablet", above a QR code.
tablet-hint = point its camera here; the link is not encrypted

# Stands for the picture of a QR code.
tablet-code-alt = The page's address

chip-errors-left-out = Rows with errors left out

chip-cells-edited =
    { $count ->
        [one] { $count } cell edited
       *[other] { $count } cells edited
    }

chip-copies-set =
    { $count ->
        [one] Copies set for { $count } row
       *[other] Copies set for { $count } rows
    }

chip-setting = { $setting }: { $value }
chip-setting-automatic = { $setting }: automatic

# The change is a phrase such as "3 cells edited".
chip-ask-to-undo = Undo all of it? { $change }.

# Spoken by a screen reader.
chip-undo = Undo: { $change }
