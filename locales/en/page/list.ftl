### A list on the page: opening it, its columns, its table, and giving numbers.

welcome-drop = Drop your spreadsheet here
welcome-formats = Excel, OpenDocument, CSV or plain text. Or copy its cells, and paste them here.
welcome-choose-file = Choose a file

# "It" is the file.
welcome-privacy = It stays on your computer, and is never changed.

recent-lists = Recent lists

# In small type, beside "Recent lists".
recent-lists-hint = as they were when you last had them open

list-open-file = Open a file

# A button that shows which columns are used.
list-columns = Columns

list-save-copy = Save a copy with my edits
list-compare = Compare with an older file
list-close = Close list
review-title = Are these the right columns?
review-hint = Check once. guardbar remembers it for every list with these headers.
review-accept = Use these columns

# Spoken by a screen reader.
review-first-rows = The first rows of the sheet

# Verbs, in an empty search box.
list-search-placeholder = Search or scan

# This and the next three choose which rows are shown.
filter-all = All

filter-changed = Changed
filter-ticked = Ticked
filter-problems = Problems

# Spoken by a screen reader.
table-title = Products

table-no-match = No row matches.

# Spoken by a screen reader. It names a file chooser.
list-file = The list

# Spoken by a screen reader. It names a file chooser.
older-list-file = The older list

# A button and a title: give barcode numbers to the products that have none.
numbers-give = Give numbers

numbers-save-for-till = Save the file for the till

# Spoken by a screen reader.
numbers-table = The new numbers

numbers-use-others = Use other numbers

# Spoken by a screen reader.
table-cell = { $column }, row { $row }

changes-ask-on-shelf =
    { $count ->
        [one] Count { $count } label as on the shelf, without printing?
       *[other] Count { $count } labels as on the shelf, without printing?
    }

# A button. "These" are labels.
changes-on-shelf = These are already on the shelf

changes-never-printed = guardbar has not printed these before.

# In small type, beside "3 changed, 2 new" or "Nothing has changed".
changes-since-last-labels = since the last labels

changes-tick-these = Tick only these
changes-compare-with-last = Compare with the last labels

# It counts products.
changes-changed =
    { $count ->
        [one] { $count } changed
       *[other] { $count } changed
    }

# It counts products.
changes-new =
    { $count ->
        [one] { $count } new
       *[other] { $count } new
    }

changes-none = Nothing has changed

# In small type, beside "3 changed, 2 new". The file is an older list.
changes-since-file = since { $file }

column-menu-tax-rate = Tax rate

# Said of a column.
column-menu-unused = Not used

# The name is its letter or its header.
column-title = Column { $name }

table-tick-all = Print all these rows

# Heads the narrow column of row numbers.
table-row = Row

# In small type, under a heading.
table-column-origin = column { $letter }

# A button between two cells, which makes them one.
row-join = Join

# A button that opens the wrong cell.
row-fix = Fix

# Said of a product that has had no label yet.
row-new = New

# Spoken by a screen reader.
row-join-cells = Join { $first } and { $second }

# Spoken by a screen reader.
row-tick = Print row { $row }

chosen-file-too-large = { $file } is larger than the page's limit of { $max } MiB. Check that it is the right file, or split it.
chosen-file-unreadable = { $file } cannot be read. Close it in other programs, and try again.
drop-one-file = Drop one file at a time.

# The file name of a list that was pasted. Use no full stop or slash.
pasted-list-name = pasted cells

lost-edits =
    { $count ->
        [one] This file does not have { $count } edit that you made in the last one.
       *[other] This file does not have { $count } edits that you made in the last one.
    }

lost-edits-keep =
    { $count ->
        [one] Keep my edit
       *[other] Keep my edits
    }

lost-edits-drop = Use the file as it is

# "It" is the list.
list-how-read = How it was read

list-no-barcodes-yet = Do your products have no barcodes yet?
list-reading = Reading…

row-count =
    { $count ->
        [one] { $count } row
       *[other] { $count } rows
    }

filter-problems-counted = Problems ({ $count })

# Changes that the user has made to cells.
edit-count =
    { $count ->
        [one] { $count } edit
       *[other] { $count } edits
    }

# Spoken by a screen reader. It names a menu of what a barcode holds.
review-inside-code = Inside the code

review-till-reads = What does your till read?

# Beside a number that the product was given earlier.
numbers-as-before = as before

numbers-tell-till = Now tell your till

# It counts barcode numbers.
numbers-more =
    { $count ->
        [one] And { $count } more.
       *[other] And { $count } more.
    }

numbers-give-counted =
    { $count ->
        [one] Give { $count } number
       *[other] Give { $count } numbers
    }
