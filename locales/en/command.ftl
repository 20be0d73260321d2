### Messages that only the command shows. They alone may name a flag.

cannot-write-result = The result cannot be written. { $cause }
cannot-read-input = Standard input cannot be read. { $cause }

input-line-too-long = A line of input is longer than { $max } bytes.
    .help = Give one answer or one code on each line.

ask-to-reprint =
    { $count ->
        [one] Print label { $labels } again?
       *[other] Print labels { $labels } again?
    }

may-be-spoiled =
    { $count ->
        [one] Label { $labels } may be spoiled.
       *[other] Labels { $labels } may be spoiled.
    }
    .remedy =
        { $count ->
            [one] You can print it again.
           *[other] You can print them again.
        }

nothing-was-printed = Nothing was printed.

stale-pictures =
    { $count ->
        [one] { $count } other picture in that folder is from an earlier run.
       *[other] { $count } other pictures in that folder are from an earlier run.
    }

ready-again = The printer is ready again.

more-rows-like-this =
    { $count ->
        [one] { $count } more row has the same problem: { $rows }
       *[other] { $count } more rows have the same problem: { $rows }
    }

unknown-command = There is no command { $name }.
already-running = guardbar is already running, and that is its page.
link-not-encrypted = The link is not encrypted. Anyone on this network who sees it can print, and can read your lists.
leave-running = Leave this running while you use the page. Ctrl-C ends it.

cannot-open-browser = The browser cannot be opened. { $cause }
    .help = Open that address in your browser.

second-page-possible = If you start guardbar again, it will open a second page. { $cause }
setup-saves-figures = `guardbar setup --try-savings` prints this page too, and saves which figures look like the first.
try-faster-commands = With a serial cable, `guardbar setup --try-savings` shows whether this printer can print faster.
unused-without-list = { $setting } is not used without --list.
cannot-catch-ctrl-c = Ctrl-C will stop the job in the middle of a label: { $detail }.
stopping-after-label = The job stops at the end of this label. Press Ctrl-C again to stop at once.
preview-needs-braille = If you see only boxes, the font of this window has no Braille. Use --dry-run label.png instead.
preview-is-smaller = The label is shown at 1:{ $scale } to fit the terminal. --dry-run label.png has every dot.

labels-not-shown =
    { $count ->
        [one] { $count } more label is not shown.
       *[other] { $count } more labels are not shown.
    }

several-numbers-fit = The answer is not unique: { $count } numbers fit.

no-barcode-in-picture = No barcode can be read.
    .help = The picture must be sharp and straight. If it was made smaller, the narrowest bar must still be three dots wide.

no-printer-found = No printer was found.
    .help = A network printer has the address tcp://HOST. To try guardbar without a printer, use mock:FOLDER.

default-model-used = The model { $model } is used. To change it, use --profile.
settings-of-old-model-removed = These settings were for the earlier model, so they are removed: { $keys }.
trying-baud-rates = guardbar tries each baud rate. At a wrong rate, the printer may print a few random letters.
answers-at = The printer answers at { $address }
restart-after-garbage = If random letters came out, switch the printer off and on before you print again.

not-a-list-of-figures = { $text } is not a list of figures.
    .help = Write it like 1 2 4.

answer-needed = This question needs an answer.
    .help = `guardbar printers` and `guardbar profiles` list the choices.

model-not-recognised = guardbar does not recognise this printer. With the wrong model, the bars may not scan.
ask-to-remember = Remember these answers for lists with the same headers?
answers-saved = The choices are saved for lists with the same headers.
answers-used = The saved choices for these headers are used: { $answers }.
    .help = To choose again, use --ask-again.
ask-tax-rate = Tax rate in %:
many-rows-like-this = { $count } more rows have the same problem: { $rows } and others. --json has them all.
answer-print-nothing = Print nothing
answer-print-good-rows =
    { $count ->
        [one] Print the { $count } good row
       *[other] Print the { $count } good rows
    }
answer-read-own-codes = Also print the shop's own codes, as Code 128
ask-about-bad-rows =
    { $count ->
        [one] { $count } row has an error. What should be printed?
       *[other] { $count } rows have an error. What should be printed?
    }
nothing-to-number = No product needs a number.
numbers-not-given-yet = Nothing is given yet. To give the numbers, add --output FILE.
ask-to-give-numbers =
    { $count ->
        [one] Give this number?
       *[other] Give these { $count } numbers?
    }
numbers-saved =
    { $count ->
        [one] Saved the list with 1 new number to { $path }.
       *[other] Saved the list with { $count } new numbers to { $path }.
    }
ask-in-store-layout = What does your till read inside the code?

unknown-country = There is no country { $name }.
    .help = Give its two letters, such as FR or US.
proposal-for-country = This computer is set up for the country { $country }. Shops there usually have these settings:
ask-to-accept-proposal = Use them?
doctor-checks-only = No test label is printed, because that needs a person at a terminal.
