### The label editor.

editor-redo = Redo

# Stands before a box for the design's name.
editor-save-as = Save as

editor-import = Import a design
editor-export = Export this design
editor-delete = Delete this design
editor-save = Save

# A verb. It heads the buttons that add a part to the label, and is a button itself.
editor-add = Add

part-logo = Logo

# A noun.
part-text = Text

# A column of the list, whose text goes on the label.
part-column = Column

part-date = Date

# The price in another currency.
part-second-price = Second price

part-qr-code = QR code

# A drawn line, not a line of text.
part-line = Line

# A noun: a border around the label.
part-frame = Frame

# Spoken by a screen reader. It names a file chooser.
editor-logo-file = The logo

# Spoken by a screen reader. It names a file chooser.
editor-design-file = The design

# The name that is offered for a new design. It becomes a file name, so use only letters and spaces.
design-default-name = My label

editor-ask-to-close = Close without saving your changes?

# The same, when that name is taken.
design-numbered-name = My label { $number }

editor-ask-to-replace = Replace your design "{ $name }"?
editor-ask-to-delete = Delete your design "{ $name }"?
part-barcode = Barcode

# Names a part by the first two of its texts.
part-of-several-texts = { $first }, { $second }…

add-text-placeholder = Your shop's name
add-second-currency = Second currency

# Stands before a box for a number.
add-exchange-rate = Multiply the price by

add-qr-text = Web address or text

# The parts that show nothing follow.
editor-empty-parts = Empty for this product:

editor-change-refused = That change is not made.

# Spoken by a screen reader.
part-remove-named = Remove { $name }

# Fixed words before a value, such as the price.
part-words-before = Words before

part-words-after = Words after
part-days-from-today = Days from today
part-exchange-rate = Exchange rate
part-style = Style

# White on black.
part-inverse = Inverse

part-bold = Bold

# The decimals of a price are small and raised.
part-small-cents = Small cents

# Lines of text.
part-max-lines = Lines, at most

# Any number of lines. It stands beside 1, 2 and 3.
part-any-lines = Any

# Heads the next three choices.
logo-colours = Colours become

logo-automatic = Automatic
logo-black = Black
logo-grey = Grey
logo-darkness = Darkness
part-size = Size
part-smaller = Smaller
part-larger = Larger

# "It" is a part of the label.
part-cannot-shrink = It must stay this large, to be read.

part-cannot-grow = There is no room to make it larger. Make another part smaller, or remove one.

# Heads Left, Centre and Right.
part-align = Align

# A verb. It heads four arrows.
part-move = Move

# Spoken by a screen reader. These four are real directions: do not mirror them.
part-move-left = Move left

part-move-up = Move up
part-move-down = Move down
part-move-right = Move right
part-remove = Remove
editor-hint = Click a part of the label to change it. Drag it to move it.

# The real side: do not mirror it.
part-align-left = Left

part-align-centre = Centre
part-align-right = Right
trial-longest-name = The longest name (row { $row })
trial-largest-price = The largest price (row { $row })
trial-does-not-fit = Does not fit (row { $row })

trial-rows-refused =
    { $count ->
        [one] { $count } row would not fit, and would get no label.
       *[other] { $count } rows would not fit, and would get no label.
    }

# Warnings follow.
trial-fits-with-notes =
    { $count ->
        [one] { $count } row would get a label, but:
       *[other] { $count } rows would get a label, but:
    }

# "It" is the design.
trial-fits-all =
    { $count ->
        [one] It fits every product of the list: { $count } row.
       *[other] It fits every product of the list: { $count } rows.
    }
