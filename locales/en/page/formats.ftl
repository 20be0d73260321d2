### How values stand in a sentence, and what the page says when it cannot reach guardbar.

# Give the quotation marks of your language.
in-quotes = "{ $text }"
# A file, a row or a column, and then what is wrong there.
at-place = { $place }: { $text }
# Stands between the values of a list. Keep any space inside the string.
list-separator = { ", " }
in-millimetres = { $length } mm
in-inches = { $length } in
# The same length twice, for a shop that measures in inches.
in-both-units = { $inches } ({ $millimetres })
size-in-millimetres = { $width } × { $height } mm
size-in-inches = { $width } × { $height } in
label-upright = { $size } at { $dpi } dpi
label-upside-down = { $size } at { $dpi } dpi, printed upside down
label-sideways = { $size } at { $dpi } dpi, printed sideways
button-reset = Reset { $control }
control-with-value = { $control }: { $value }

guardbar-is-gone = guardbar has been closed, or cannot be reached. Start it again to open a new page.
page-failed = Something went wrong on the page: { $detail }
