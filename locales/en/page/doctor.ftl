### The dialog that checks the printer.

# A button, and the title of its dialog.
doctor-title = Check my printer
doctor-introduction = This takes about two minutes and a few labels.
doctor-working = One moment…

doctor-print =
    { $count ->
        [one] Print { $count } test label
       *[other] Print { $count } test labels
    }

doctor-report = Report
doctor-report-hint = Send this report when you ask for help. It is in English, and holds nothing about your products.
doctor-copy-report = Copy the report
