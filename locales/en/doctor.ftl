### Checking a printer, and trying it with test labels.

doctor-no-problem = No problem was found.
doctor-waits-for-job = The printer cannot be checked while a job is printing. Wait until it ends.
doctor-cannot-save = guardbar cannot write in { $folder }, so it keeps no history. { $cause }
doctor-paper-low = The roll is near its end.

doctor-other-model = The printer says that it is another model.
    .remedy = Choose that model.

doctor-silent = The printer does not answer, so its labels cannot be confirmed. Many printers never answer.
    .remedy = Check your settings.

## Questions

doctor-ask-to-print =
    { $count ->
        [one] Print { $count } test label?
       *[other] Print { $count } test labels?
    }

doctor-ask-position = Hold the label so that you can read it. How does its frame look?
doctor-ask-scan = Scan the barcode on the new label.
doctor-ask-count = Did all the new labels come out, whole and only once? Their numbers are 1 to { $last }.
doctor-ask-feed = Is the frame in the same place on each, with no empty label between them?
doctor-ask-cut-each = Did the printer cut after each label, outside its frame?
doctor-ask-cut-end = Did the printer cut after the last label, outside its frame?
doctor-ask-roll-out = Take the roll out of the printer, to see whether it notices.

## Answers

doctor-yes = Yes
doctor-no = No
doctor-centred = Whole, and in the middle
doctor-too-far-left = Too far left
doctor-too-far-right = Too far right
doctor-too-high = Too high
doctor-too-low = Too low
doctor-wrong-size = Too large or too small
doctor-garbage = There are only strange signs
doctor-nothing = Nothing was printed
doctor-does-not-scan = It does not scan
doctor-roll-is-out = The roll is out
doctor-skip = Skip this step

## Advice

doctor-off-centre = The print is not in the middle of the label.
    .remedy = Move it by a millimetre, and check again.

doctor-size-differs = The print does not have the size of the label.
    .remedy = Check your settings.

doctor-not-understood = The printer did not print the label as it was sent.
    .help = If the paper came out white, turn the roll over.
    .remedy = Check your settings.

doctor-bars-unreadable = The scanner cannot read the bars.
    .help = Clean the print head.
    .remedy = Print darker if the bars are grey. Print lighter or thinner if they run together.

doctor-other-number = The scanner gave another number than the one on the label.
    .help = Scan only the test label. Check the keyboard language of the scanner, and that it sends every digit.

doctor-false-confirmation = The printer confirmed labels that did not come out right.
    .help = Count your labels after each job, and report this.

doctor-labels-lost = Some labels were lost on the way to the printer.
    .remedy = Check your settings.

doctor-gap-differs = The printer moves the paper by the wrong length.
    .remedy = Measure the gap between two labels, and give it exactly.

doctor-sensor-misses = The printer does not find the start of each label.
    .help = Calibrate it, as its manual says.
    .remedy = Check your settings.

doctor-bad-cut = The printer does not cut as this model should.
    .remedy = Turn cutting off, or choose another model.

doctor-fault-unnoticed = The printer does not say when it has no paper.
    .help = Count your labels when a roll ends.

doctor-put-roll-back = Put the roll back in.
