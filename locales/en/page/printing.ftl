### The page's Print button, and the cards of jobs.

# A verb.
button-print = Print

pdf-actual-size = Print the PDF at actual size (100 %), not fitted to the page.
# Before the button "These are already on the shelf".
pdf-then-on-shelf = When the sheets are printed, say so. Next time, only the changes are ticked.
pdf-download = Download PDF
job-try-again = Try again

# A verb.
job-stop = Stop

job-stop-at-once = Stop at once
button-yes = Yes

# Spoken by a screen reader. It names a progress bar.
job-progress = Labels done

# Spoken by a screen reader. A job is being printed.
job-news-printing = Printing

# Spoken by a screen reader.
resume-label-box = The label's number or barcode

print-test-row = Print a row of test labels
print-choose-job = Choose a job
print-job-again = Print this job again
print-check-columns = Check the columns first
print-checking = Checking every label…
print-nothing = Nothing to print
print-only-this = Print only this label

print-labels =
    { $count ->
        [one] Print { $count } label
       *[other] Print { $count } labels
    }

print-from-search =
    { $count ->
        [one] Print { $count } label from this search
       *[other] Print { $count } labels from this search
    }

print-only-this-copies =
    { $count ->
        [one] Print only this label, { $count } time
       *[other] Print only this label, { $count } times
    }

pdf-making = Making the PDF…

# A button that shows the rows with errors.
held-show = Show

# A button: print those labels without a barcode.
print-without-barcode = Print without one

print-alignment-page = Make an alignment page

# The name of a file, without its ending.
pdf-file-name = labels

# A button, about the rows with errors.
held-leave-out =
    { $count ->
        [one] Leave it out
       *[other] Leave them out
    }

held-fix-rows =
    { $count ->
        [one] Fix { $count } row before printing.
       *[other] Fix { $count } rows before printing.
    }

rows-have-no-barcode =
    { $count ->
        [one] { $count } row has no barcode.
       *[other] { $count } rows have no barcode.
    }

paper-pdf-sheets =
    { $count ->
        [one] A PDF of { $count } sheet
       *[other] A PDF of { $count } sheets
    }

paper-rows-left-out =
    { $count ->
        [one] { $count } row left out
       *[other] { $count } rows left out
    }

sheet-start-at = Start at label { $label } of the sheet
