### Messages that only the page shows.

button-printer-setup = Printer setup
button-print-from-start = Print from the start
button-resume = Resume
button-resume-at = Resume at label { $label }
button-print-rows = Print rows { $rows }
# Beside a box for the number of a label.
button-resume-there = Resume at this label

page-opens-no-file = { $name } is not built in, and the page cannot open your own files.
    .help = Put the name of your file in the saved settings.

page-cannot-set = The page cannot change the setting { $name }.

labels-changed = Nothing was printed, because the labels have just changed.
    .help = Look at them, and press the button again.

no-model-chosen = The printer model is not chosen.
    .remedy = Choose it.

too-many-labels-for-pdf = One PDF can have at most { $max } labels.
    .help = Tick fewer rows, or ask for fewer copies.

temporary-folder-failed = The temporary folder cannot be used. { $cause }
    .help = Check that the disk is not full.

too-many-jobs = There are { $max } open jobs, which is the limit.
    .help = Wait until they are printed, or close some.

file-name-too-long = The file has no name, or its name is too long.
    .help = Rename the file.

no-list-to-compare = Open a list first, and then compare it with the older one.

printer-not-in-list = { $name } is not one of the printers that were found.
    .help = Choose one of those, or give a network address.

job-is-printing = The printer cannot be changed while a job is printing.
    .help = Wait until the job ends, or stop it.

no-row-ticked = No row is ticked.

hidden-rows-not-ticked =
    { $count ->
        [one] { $count } row is not ticked, because the sheet hides or filters it.
       *[other] { $count } rows are not ticked, because the sheet hides or filters them.
    }

wrong-host = This page works only at the address that guardbar gave you.
wrong-origin = Another web site may not use this page.
wrong-secret = This address is old or not complete. Start guardbar again to open the page.
too-many-connections = More than { $max } connections are open. Close some tabs.
upload-too-large = The file is larger than the page's limit of { $max } MiB.
row-without-code = Row { $row } gets no label, because it has no barcode.
page-cannot-start = The page cannot start. { $cause }

too-many-rows-for-page = { $file } has more than the page's limit of { $max } rows.
    .help = Split it into several files.

request-not-understood = guardbar did not understand the page: { $detail }.
    .help = Reload the page.

job-waiting = Waiting for the earlier jobs
job-stopping = Stopping after this label
job-starting = Starting
job-printed-so-far = Printed { $done } of { $total }
job-sent-so-far = Sent { $done } of { $total }

job-tried =
    { $count ->
        [one] Tried { $count } label, with no printer
       *[other] Tried { $count } labels, with no printer
    }

job-partly-printed =
    { $count ->
        [one] Printed { $printed } of { $count } label
       *[other] Printed { $printed } of { $count } labels
    }

job-printed =
    { $count ->
        [one] Printed { $count } label
       *[other] Printed { $count } labels
    }

job-queued =
    { $count ->
        [one] Sent { $count } label as job { $id }
       *[other] Sent { $count } labels as job { $id }
    }

job-sent =
    { $count ->
        [one] Sent { $count } label
       *[other] Sent { $count } labels
    }

job-with-spoiled =
    { $count ->
        [one] { $summary }. Label { $labels } may be spoiled.
       *[other] { $summary }. Labels { $labels } may be spoiled.
    }

job-completed = { $summary }. That completes all { $total }.

button-reprint =
    { $count ->
        [one] Print label { $labels } again
       *[other] Print labels { $labels } again
    }
columns-not-accepted = Nothing was printed, because the list has a question.
    .help = Check the answers, and press "Use these columns".
answer-first = Answer this question first: { $question }
page-not-saved = You can print, but the open list and its edits will be lost when guardbar ends.
saved-page-unreadable = The saved lists and jobs cannot be read. They may be from a newer guardbar.
    .help = Install the newer guardbar, or press "Forget everything" under History.
changes-unknown = guardbar cannot tell which labels have changed.
job-has-other-label = A job that is not finished prints another label for this row. { $changes }
job-has-other-options = A job that is not finished prints this row with the earlier layout and options.
not-in-open-list =
    { $count ->
        [one] { $count } product is not printed, because { $list } has no good row for it.
       *[other] { $count } products are not printed, because { $list } has no good row for them.
    }
continues-with-open-list = The job will continue with { $list }, which is open now.
list-stays-open = Your list stays open.
list-changed-meanwhile = Nothing was done, because the list has just changed.
    .help = Look at it, and try again.
edit-is-lost = You changed this to { $edited }, but the new file has { $now }.
button-keep-edit = Keep my edit
join-two-cells = This row has too many cells, so some are in the wrong column. Join the two that belong together.
edited-copy-name = { $name } (edited)
test-label-title = Test label
design-is-in-use = A job that is not finished uses the design { $name }.
    .help = Finish or cancel that job, or save under another name.
numbered-copy-name = { $name } (with barcodes)
edits-not-in-numbered-copy = This file has only the new numbers, and not your other edits.
    .help = For a file with both, choose More, and Save a copy with my edits.

## The label in view

label-read-back = Read back as { $symbology } { $code }
paper-in-metres = { $length } m of paper
paper-in-feet = { $length } ft of paper

## Printers and their paper

stock-plain-paper = Plain paper
stock-endless = { $width } mm endless
stock-black-and-red = { $width } mm, black and red
found-serial-port = Serial port
found-without-name = A printer that gives no name
