### The page's printer setup.

setup-which-printer = Which printer?
setup-choose-once = Choose once, and guardbar remembers it.

# Stands before a box for the printer's address.
setup-on-network = On the network

setup-connect = Connect
setup-look-again = Look again for printers

# "It" is the printer.
setup-which-labels = Which labels are in it?

# Opens more settings.
setup-more-paper = Another size, darkness, cutting

# A heading, and a button.
print-test-label = Print a test label

# "It" is the alignment page. The rule is a printed line for measuring.
setup-alignment-hint = Print it on plain paper, and hold that over a sheet against the light. The rule must be 100 mm long.

# "It" is the print on the label. Four arrows follow.
nudge-hint = If it is off centre, move it:

# Spoken by a screen reader. These four are real directions: do not mirror them.
nudge-left = Move the print left

# Spoken by a screen reader.
nudge-up = Move the print up

# Spoken by a screen reader.
nudge-down = Move the print down

# Spoken by a screen reader.
nudge-right = Move the print right

printer-yours = Your printer
printer-office-hint = A4 or Letter sheets of labels
printer-none-hint = Try it out, or make a PDF
setup-asking-printer = Asking the printer what it is…
setup-model-unknown = This printer does not say what it is. Choose its model: a wrong one can spoil bars.
setup-none-plugged-in = Is your printer not here? Plug it in, switch it on, and look again.

# The baud rate of a serial cable.
setup-baud-rate = Speed of the line, from the printer's self-test

stock-told-by-printer = The printer says so itself, and is asked again if you change the roll.

# A button: ask it which labels it holds.
stock-ask-printer = Ask the printer

# How many labels lie across the roll: two or more.
stock-side-by-side = { $count } side by side

# The labels on one sheet, and the size of each.
stock-sheet-size =
    { $count ->
        [one] { $count } label, { $size }
       *[other] { $count } labels, { $size }
    }

# How far the print has been moved, such as "1.5 mm left". These four are real directions.
nudged-left = { $distance } left

nudged-right = { $distance } right
nudged-up = { $distance } up
nudged-down = { $distance } down
