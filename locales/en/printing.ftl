### Messages about printers and jobs.

-windows-printers = Settings, Printers & scanners

not-a-usb-id = { $text } is not a USB id.
    .help = Give the vendor and the product in hex, such as 04b8:0e28.

roll-of-labels = { $width } × { $length } mm labels
endless-roll-with-red = an endless { $width } mm roll for black and red
endless-roll = an endless { $width } mm roll

roll-is-not-chosen = The model { $model } takes any roll, so you do not choose one by name.
    .remedy = Remove this setting.

unknown-roll = The model { $model } has no roll { $name }.

size-is-not-on-roll = The label size { $size } does not match the chosen roll ({ $roll }).
    .remedy = Remove one of these settings.

no-roll-for-size = The model { $model } has no roll for labels of { $size }.

roll-not-known = It is not known which roll is in the { $model }.
    .help = The printer is asked only when a job goes straight to it, and it may not answer on a network.

choose-roll = For { $roll }, use this setting.

wrong-roll = The job is for { $wanted }, but the printer has { $loaded }.
    .remedy = Change the roll, or print on the roll that is in the printer.

change-roll-or-size = Change the roll, or correct the label size.
roll-sizes = Its label sizes are { $labels }. Its endless rolls are { $widths } mm wide, and take any length.

no-such-figure = The test page has no figure { $number }.
    .help = Give numbers from 1 to { $max }.

print-from-app = Then print the pictures from the printer's own app.
print-through-driver-or-zpl = Then print the pictures through the printer's own driver, at 100 %. Most newer Zebra printers also understand ZPL, and work with that model.

unsupported-printer = guardbar cannot print on { $name } printers.
    .remedy = Choose a similar model.

save-as-pictures = Save the labels as pictures.

not-a-picture-or-job = The file is not a picture or a printer job.
    .help = Give a PNG, JPEG or PBM picture, or a saved ESC/POS, ZPL, TSPL or Brother QL job.

mock-rejects-job = The simulated printer rejects the job: { $detail }.
    .help = Check that the job was made for this model.

mock-roll-too-short = The job is longer than the simulated roll of { $metres } m.
    .help = Try a part of it.

two-labels = { $first } and { $last }
range-of-labels = { $first } to { $last }
sent-as-far-as = Sending stopped at label { $label } of { $total }, but this printer does not confirm what it prints.
find-first-missing = Find the first label that is spoiled or missing, and give its number or its barcode.

sent-so-far =
    { $done ->
        [one] { $done } of { $total } labels was sent.
       *[other] { $done } of { $total } labels were sent.
    }

printed-so-far =
    { $done ->
        [one] { $done } of { $total } labels is printed.
       *[other] { $done } of { $total } labels are printed.
    }

printed-and-spoiled-so-far =
    { $done ->
        [one] { $done } of { $total } labels is printed, and { $spoiled } more may be spoiled.
       *[other] { $done } of { $total } labels are printed, and { $spoiled } more may be spoiled.
    }

may-not-have-printed =
    { $count ->
        [one] Label { $labels } may not have printed.
       *[other] Labels { $labels } may not have printed.
    }

resume = You can resume the job.
all-are-printed = Every label of the list is already printed.
print-earlier-rows = First print the earlier rows that are new, changed or spoiled.
print-the-rest = Print the rest.
no-such-label = The job has no label { $text }.
give-label-numbers = Give numbers from 1 to { $total }, written like 3 or 3,7-9.
cannot-be-resumed-later = If this job stops, it cannot be resumed.
rows-have-moved = The list has changed, and the chosen rows are counted as they are now. Check that they are still the same products.

unfinished-job = An earlier job for this list stopped at label { $label }.
    .remedy = You can resume from there.

unfinished-job-at-end = An earlier job for this list stopped at its end.
ask-to-print-all-again = Print all of it again, from the first label?
skips-label = If you start at label { $start }, label { $first } is skipped. It may not have printed.
skips-labels = If you start at label { $start }, labels { $first } to { $last } are skipped. They may not have printed.
ask-to-continue = Continue anyway?
printer-has-moved = The job was for the printer { $printer }, which is no longer there.
resuming = The job resumes after { $done } of { $total } labels.

may-be-printed-twice =
    { $count ->
        [one] Label { $labels } may now be printed twice.
       *[other] Labels { $labels } may now be printed twice.
    }

resume-point-unknown = It is not known where to resume.
job-has-changed = The job has changed, so it cannot be resumed.

job-for-other-printer = The unfinished job is for the printer { $printer }.
    .remedy = You can resume it there.

job-for-unknown-printer = The unfinished job is for another printer.
resume-here = To resume on this printer, give the first label that is missing.
job-for-other-rows = The unfinished job is for other rows.

nothing-to-resume = There is no unfinished job for this list.
    .remedy = To print all of it, do not resume.

start-at-a-label = Or give the label to start at.
give-label-or-barcode = Give a number from 1 to { $total }, or the barcode number on a label.
list-has-changed = The codes, names, prices or copies in the list have changed.
layout-has-changed = The layout has changed.
setting-has-changed = The { $name } was { $before }, and is now { $now }.
journal-unreadable = The record of the earlier job is damaged, or it is from a newer guardbar: { $path }
interrupted = The job was stopped.

start-after-end =
    { $total ->
        [one] The job has only { $total } label, so it cannot start at label { $start }.
       *[other] The job has only { $total } labels, so it cannot start at label { $start }.
    }
    .remedy = Give another label to start at.

unknown-output-kind = guardbar cannot save labels as { $path }.
    .help = End the name with .png, .pbm, .pdf or .bin. For a folder, end it with /.

wait-longer = guardbar can wait longer for the printer.

printer-takes-no-data = The printer has taken no data for { $seconds } s.
    .help = Check its paper, its cover and its cable.
    .remedy = With a serial cable, also check the flow control.

silent-maybe-no-paper = The printer has stopped answering. It may have no paper.

busy-without-labels = The printer says that it is printing, but no label comes out.
    .help = Check whether it waits for you to take a label, or to press a button.

silent = The printer has stopped answering.

labels-not-confirmed = The printer answers, but it has not confirmed its last labels.
    .help = It may have lost power for a moment, or some data may have been lost on the way.

late-fault = { $fault } The printer said so only after labels were sent.
    .remedy = Fix the printer, and see which of those labels come out.

too-many-labels = The job has { $count } labels, which is more than the limit of { $max }.
    .help = Check the number of copies, or split the job.

may-hold-old-job = The printer may still hold a part of an earlier job.

no-answer-on-resume = The printer does not answer as it did before, so nothing was sent.
    .help = Switch it off and on, and close any program that uses it.
    .remedy = Then try again.

resume-without-answer = Or resume without an answer.
nothing-was-sent = Nothing was sent.

not-a-serial-port = { $printer } is not a serial port, so it has no baud rate.
    .remedy = Choose the port.

no-baud-rate-answers = The printer does not answer at any usual baud rate.
    .help = Many printers never answer. Hold FEED while you switch it on, and read the rate on the page that it prints.

too-many-copies = { $copies } copies of { $code } are more than the limit of { $max }.
    .help = Print them in several jobs.

label = label { $label }
label-with-name = { $number } ({ $code } { $name })
label-with-code = { $number } ({ $code })

too-short-for-test-page = The labels are too short for the test page, which needs 20 mm.
    .remedy = Check the label size.

no-savings-to-try = The model { $model } has no faster commands to try.
    .help = Print the normal test page.

fix-the-printer = Check the printer, and then try again.
cover-open = The cover is open.
paper-out = The printer is out of paper.
ribbon-out = The printer is out of ribbon.
paper-jam = The paper is jammed.
cutter-stuck = The cutter is stuck.
printer-paused = The printer is paused.
head-damaged = A dot in the print head does not work, and that can spoil the bars.
head-too-hot = The print head must cool down.
roll-refused = The printer refuses the job, because it has another roll.
printer-error = The printer reports an error. Its head may be too hot.
one-way-connection = The printer cannot answer over this connection.
printer-not-asked = The profile says not to ask the printer.
printer-did-not-answer = The printer did not answer.
printer-does-not-confirm = The printer does not confirm its labels.
serial-line-may-lose-data = The printer cannot tell whether a part of a label was lost on the serial cable.

paper-ended-in-label = The paper ran out in the middle of a label.
    .help = Put in a new roll.

part-of-job-missed = The printer missed a part of the job. It may have been switched off.
    .help = Check its cable and its power.

stock-needs-size = For labels with gaps or marks, guardbar needs their size.
    .remedy = Give the size, as in this example.

cut-without-sensor = The model { $model } has no label sensor, so it would lose its place if it cut after each label.
    .remedy = Cut only at the end, or say that the paper is plain.

no-cut-at-end-in-zpl = A ZPL printer cannot cut only at the end of a job.
    .remedy = Cut after each label, or never.

darkness-or-speed-out-of-range = The darkness or the speed is outside the limits.
    .help = Give a darkness from 0 to 100, and a speed from 1 to 9.

unused-by-model = { $setting } is not used, because the model { $model } cannot do that.

stock-does-not-suit-roll = The chosen kind of paper does not match the roll ({ $roll }).
    .remedy = Remove this setting.

cannot-spool = The job cannot be prepared for the queue. { $cause }
    .help = Check that the temporary folder has room.

unknown-address-form = This is not a printer's address.
    .help = Write it in one of these forms: { $forms }

not-a-line-setting = { $text } is not a setting for a serial port.
    .help = Write it like ?baud=19200&flow=rtscts.

wrong-host-or-port = The host or the port is wrong.
    .help = Write it like tcp://printer.local:9100.

queue-paused = Windows says that { $printer } is paused.
    .help = Open its queue under { -windows-printers }, and choose Resume.

queue-offline = Windows says that { $printer } is offline.
    .help = Switch it on, and check its cable. In its queue, turn off Use Printer Offline.

queue-refused-job = { $printer } did not take the job. { $cause }
no-such-windows-printer = Windows has no printer called { $printer }.
start-the-spooler = In Windows, open Services and start Print Spooler.
ask-administrator = Ask an administrator to let you print. That is set under Security in the printer's properties.
look-at-windows-queue = Before you print again, look at its queue under { -windows-printers }.
address-for-other-system = { $address } is an address for another operating system.

bytes-to-terminal = The printer's data cannot be shown in a terminal.
    .remedy = Save it to a file, or look at the labels.

printer-unreachable = The printer at { $address } cannot be reached.
check-network-address = Check that it is on, and that the address is right. Most printers print their address if you hold FEED while you switch them on.
printer-closed-connection = The printer closed the connection.
printer-is-a-disk = The { $model } is connected as a disk, so it cannot print.
no-permission-for-device = You do not have permission to open { $device }.
add-udev-rule = Put the next line in /etc/udev/rules.d/70-guardbar.rules. Then unplug the printer, and plug it in again.
join-group-without-desktop = If you have no desktop, also run `sudo usermod -aG lp $USER`, and log in again.

device-busy = { $device } is busy.
    .help = Close the program that uses it. That is often the till.

device-kept-by-windows = Windows keeps { $device } for its own driver.
install-windows-driver = If Windows does not list it, install the driver from its maker, or add it as Generic / Text Only.
device-cannot-be-opened = { $device } cannot be opened. { $cause }

no-such-device = There is no printer at { $device }.
    .help = Check that the printer is on and plugged in.

several-usb-printers = Several USB printers are plugged in.
    .remedy = Choose one.

connection-lost = The connection to the printer was lost.
check-cable-and-power = Check its cable and its power.
end-not-taken = The printer did not take the end of the job.
switched-off-or-unplugged = It was switched off or unplugged, or it closed the connection.
port-closed = It does not accept connections on that port.
host-does-not-answer = It does not answer.
other-network = This computer is not on the same network.
list-the-printers = See which printers are connected.
print-through-queue = You can choose the printer by the name that it has on this computer.
unplugged = The printer was unplugged.

cups-queue-stopped = CUPS has stopped the queue { $queue }.
    .help = Check the printer. Then resume it in the printer settings of your system, or with `cupsenable { $queue }`.

no-lp-command = The command `lp` is not installed.
    .help = Install the CUPS client. On Debian, that is cups-client.

see-cups-state = `lpstat -t` shows the state of each queue.

busy-with-other-job = { $printer } is busy with a job from another guardbar.
    .help = Wait until that job ends, and then try again.

find-program-with-fuser = `fuser -v { $device }` shows which program it is.
join-group = Join its group with `sudo usermod -aG { $group } $USER`, and then log in again.

no-dsr-line = The port { $port } has no DSR line.
    .remedy = Choose another flow control.

stalled = The printer has stopped.
    .help = Check its paper, its cover and its cable.

continues-when-ready = Printing continues by itself when the printer is ready.
does-not-wait = The job does not wait for the printer.
continues-if-ready-in-time = Printing continues by itself if the printer is ready within { $seconds } s.
waits-in-queue = The job waits in the queue, so do not print it again.
clearing-old-label = The printer may still hold a part of an old label. If one comes out, throw it away.
ask-to-print-many = Print { $count } labels, on { $metres } m of paper?

# In this file, a label may be a number with its product: 3 (9520000000028 "Assam").
label-disturbed = The printer stopped while it printed label { $label }.
    .help = Check that this label is complete.

only-sent = Check that the labels came out. { $reason }

too-narrow-for-test-page = The labels are too narrow for the test page.
    .remedy = Check the label size.
job-was-cut-off = guardbar was closed before this job was finished.
foreign-roll = This printer takes only its maker's own rolls, and this roll is not one.
battery-low = The printer's battery is too low. Charge it.
roll-has-no-tag = This roll has no tag from the printer's maker, so the printer will print very pale. The barcodes may not scan.
    .help = Scan the first label, or use the maker's own roll.
must-answer = Nothing is printed, because this printer has not said which model it is.
    .help = Switch it on, and connect it by USB or by classic Bluetooth, as a serial port. Bluetooth Low Energy does not work.
niimbot-not-supported = Nothing is printed, because this is a Niimbot { $model }. guardbar supports only the B1 and the B21.
    .help = Save the labels as pictures, and print them from the printer's own app.
niimbot-may-break = Nothing is printed, because this is a Niimbot D110_M. Owners report that it never starts again after other programs have printed to it.
    .help = Use only the printer's own app.
unknown-label-sheet = There is no label sheet called { $name }.
    .help = You can give your own grid, such as a4,3x8,70x36.
not-a-sheet-grid = { $text } is not a grid of labels.
    .help = Write the paper (a4 or letter), the labels across and down, and their size in millimetres: a4,3x8,70x36. The first label's corner and the distance between corners may follow: a4,3x7,63.5x38.1,7.2x15.15,66.04x38.1.
grid-does-not-fit = These labels overlap, or do not fit on that paper.
start-is-off-the-sheet = This sheet has only { $max } labels.
    .remedy = Start at one of them.
start-needs-sheet = Only a sheet of labels has a first free label.
    .remedy = Leave this setting out.
sheet-moved-too-far = A sheet can be moved by at most { $max }. If it is further off, check its product number, and print at actual size.
    .remedy = Move it less.
sheets-are-a-pdf = Sheets of labels are made as a PDF, which you print from a PDF viewer.
    .remedy = Or print on a roll.
print-at-actual-size = Print it at actual size (100 %), and not fitted to the page.
hold-over-the-sheet = Print it on plain paper, and hold that over a sheet against the light. The rule must be 100 mm long.
