### The bar at the top of the page, and buttons that stand in many places.

# Spoken by a screen reader. It names the tabs at the top.
nav-what-to-print = What to print

# A tab: print labels for a list of products.
nav-list = A list

# A tab.
nav-one-label = One label

# A tab: the past print jobs.
nav-history = History

# Ends the program.
button-quit = Quit

# Closes a dialog, or ends the setup.
button-done = Done

button-cancel = Cancel

# A verb.
button-close = Close

button-undo = Undo

# Opens a menu of more actions.
menu-more = More

# Spoken by a screen reader. It names the side panel.
aside-title = The label and printing

quit-while-printing = Stop printing, and quit? You can resume the job later.
choose-a-printer = Choose a printer
printer-none = No printer

# Stands for the name of a printer that has none.
printer-unnamed = Printer

printer-office = Office printer
