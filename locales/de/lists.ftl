check-the-price = Prüfen Sie den Preis, bevor Sie das Etikett verwenden.
column = Spalte { $column }
eleven-digits-are-upc-a = Nummern mit elf Ziffern werden als UPC-A gelesen und bekommen ihre erste Null zurück.
list-mixes-codes = Wenn die Liste sowohl Barcodenummern als auch eigene Codes Ihres Ladens enthält, geben Sie das an.
digits-lost = Bei { $text } fehlen Ziffern, weil ein Tabellenprogramm die Nummer gerundet hat.
    .help = Verwenden Sie die Arbeitsmappe selbst (xlsx, xls oder ods). Oder formatieren Sie die Spalte als Text, und exportieren Sie neu.
ends-in-zeros = { $code } ist gültig, endet aber auf Nullen, als wäre die Nummer gerundet.
    .help = Vergleichen Sie mit der Packung.
several-codes = { $text } enthält mehrere Codes. Gedruckt wird nur { $code }.
    .help = Um einen anderen zu drucken, setzen Sie ihn an den Anfang.
read-as-short-upc-a = Vergleichen Sie mit der Packung. Wenn es UPC-A-Nummern ohne Prüfziffer sind, geben Sie das an.
twelve-digits-not-upc-a = { $text } hat zwölf Ziffern, ist aber kein gültiger UPC-A.
    .help = Vergleichen Sie mit der Packung.
    .remedy = Wenn nur die Prüfziffer fehlt, lassen Sie die Nummer als EAN-13 lesen.
upc-a-among-ean13 = { $digits } sieht aus wie ein vollständiger UPC-A, die anderen Nummern der Liste aber nicht.
    .help = Wenn es ein UPC-A ist, schreiben Sie eine 0 davor.
    .remedy = Wenn nicht, lassen Sie alle zwölf Ziffern als EAN-13 lesen.
lone-upc-a = { $digits } wird als UPC-A { $code } gelesen, aber kein anderer Code der Liste ist von dieser Art.
    .help = Vergleichen Sie mit der Packung. Jede zehnte Nummer mit Tippfehler ist ein gültiger UPC-A.
similar-codes-fail = Ähnliche Nummern in der Liste sind ungültig.
upc-a-by-chance = { $digits } ist ein gültiger UPC-A, aber wohl nur zufällig. { $reason }
    .help = Vergleichen Sie mit der Packung. Wenn die Nummer stimmt, füllen Sie sie vorn mit Nullen auf dreizehn Ziffern auf.
valid-by-chance = { $digits } ist gültig, aber vielleicht nur zufällig. { $reason }
    .help = Vergleichen Sie mit der Packung.
read-as-isbns = Vielleicht fehlen vorn Nullen. Wenn diese Nummern ISBNs sind, geben Sie das an.
isbn-lost-zeros = Eine ISBN hat 10 oder 13 Ziffern. Bei dieser fehlen vielleicht vorn Nullen.
read-as-short-ean8s = Wenn es EAN-8-Nummern ohne Prüfziffer sind, geben Sie das an.
twelve-digits-are-ean13 =
    { $passed ->
        [one] Nummern mit zwölf Ziffern werden als EAN-13 ohne Prüfziffer gelesen. Nur { $passed } von { $total } ist als UPC-A gültig.
       *[other] Nummern mit zwölf Ziffern werden als EAN-13 ohne Prüfziffer gelesen. Nur { $passed } von { $total } sind als UPC-A gültig.
    }
    .remedy = Sie können das ändern.
twelve-digits-are-upc-a = Nummern mit zwölf Ziffern werden als vollständige UPC-A-Codes gelesen. { $passed } von { $total } sind als UPC-A gültig.
    .remedy = Sie können das ändern.
twelve-digits-unclear =
    { $passed ->
        [one] Die Liste hat zu wenige Nummern mit zwölf Ziffern, um ihre Art zu erkennen. { $passed } von { $total } ist als UPC-A gültig.
       *[other] Die Liste hat zu wenige Nummern mit zwölf Ziffern, um ihre Art zu erkennen. { $passed } von { $total } sind als UPC-A gültig.
    }
    .remedy = Geben Sie an, ob es vollständige UPC-A-Codes oder EAN-13-Codes ohne Prüfziffer sind.
digit-dropped = Das sieht aus wie { $original } mit einer fehlenden Ziffer.
digit-doubled = Das sieht aus wie { $original } mit einer doppelt getippten Ziffer.
wrong-length-in-list = { $text } hat { $count } Ziffern. Diese Länge hat keine vollständige Barcodenummer.
known-export = Diese Liste ist ein Export aus { $program }.
uncalculated-columns = Die Formeln in diesen Spalten wurden nie berechnet: { $columns }.
    .help = Öffnen Sie die Datei in einem Tabellenprogramm, und speichern Sie sie neu.
unused-for-workbook = { $setting } wird nicht verwendet, weil diese Datei eine Arbeitsmappe ist.
unused-for-text-file = { $setting } wird nicht verwendet, weil dies eine Textdatei ist.
empty-list = Die Liste hat keine Zeilen.
    .help = Verwenden Sie eine Liste mit einem Artikel pro Zeile.
no-sheet-with-codes = Kein Tabellenblatt enthält Barcodenummern.
    .remedy = Wählen Sie das Tabellenblatt.
choose-code-column = Wählen Sie die Spalte mit den Barcodenummern.
sheet-of-several = Das Tabellenblatt { $name } wird verwendet. Die Arbeitsmappe hat { $count } Blätter.
    .remedy = Sie können ein anderes wählen.
only-sheet = Das Tabellenblatt { $name } wird verwendet.
too-many-cells = Diese Zeile hat mehr Zellen als die Kopfzeile. Sie stehen vielleicht in den falschen Spalten.
    .help = Wenn ein Name oder Preis das Trennzeichen enthält, setzen Sie ihn in Anführungszeichen.
words-for-code = { $text } ist keine Nummer. Die Zeile gilt deshalb als Zeile ohne Barcode.
sku-digits-lost = Bei der Artikelnummer { $text } fehlen Ziffern, weil ein Tabellenprogramm sie gerundet hat.
    .help = Formatieren Sie die Spalte als Text.
too-few-cells = Diese Zeile hat weniger Zellen als die anderen. Sie stehen vielleicht in den falschen Spalten.
    .help = Ergänzen Sie für jede leere Zelle ein Trennzeichen.
damaged-name = Der Name { $name } ist beschädigt und wird deshalb nicht gedruckt.
    .remedy = Tippen Sie ihn neu, oder wählen Sie den Zeichensatz der Datei.
no-price = Dieser Artikel hat keinen Preis.
zero-price = Dieser Artikel hat den Preis null.
no-name = Dieser Artikel hat keinen Namen.
not-a-number-of-labels = { $text } ist keine Etikettenanzahl.
    .help = Geben Sie eine ganze Zahl von 0 bis { $max } an.
same-code-other-name = { $code } hat in Zeile { $row } einen anderen Namen.
    .help = Prüfen Sie beide Zeilen. Die Kasse kennt nur eine davon.
same-code-other-price = { $code } hat in Zeile { $row } einen anderen Preis.
    .help = Prüfen Sie beide Zeilen. Die Kasse kennt nur eine davon.
same-code-other-product = { $code } hat in Zeile { $row } einen anderen Namen und einen anderen Preis.
    .help = Prüfen Sie beide Zeilen. Die Kasse kennt nur eine davon.
sale-price-for-other-measure = Der Aktionspreis gilt für eine andere Einheit als der Normalpreis. Deshalb wird der Normalpreis gedruckt.
sale-price-too-high = Der Aktionspreis ist höher als der Normalpreis. Deshalb wird der Normalpreis gedruckt.
sale-with-dates = Diese Aktion hat ein Datum: In Spalte { $column } steht { $text }.
    .help = Prüfen Sie, ob die Aktion gerade läuft.
not-a-cell-name = { $text } ist kein Zellname.
    .help = Schreiben Sie zum Beispiel B14.
edit-in-empty-row = Zeile { $row } ist leer. Ihre Zellen lassen sich deshalb nicht ändern.
    .help = Verwenden Sie die Zeilennummer aus dem Tabellenprogramm.
allergens-became-date = Ein Tabellenprogramm hat aus den Allergenen das Datum { $text } gemacht.
    .help = Formatieren Sie die Spalte als Text, und tippen Sie die Allergene neu.
words-for-date = { $text } ist kein Datum. Es wird so gedruckt, wie es dasteht.
no-ingredients = Für diesen Artikel sind keine Zutaten angegeben. Das Etikett zeigt deshalb keine.
no-date = Die Zelle ist leer. Das Etikett zeigt dieses Datum deshalb nicht.
shelf-life-is-best-before = Spalte { $column } ergibt ein Mindesthaltbarkeitsdatum.
    .remedy = Wenn sie ein Verbrauchsdatum ergeben soll, geben Sie das an.
second-header = Zeile { $row } ist eine zweite Kopfzeile mit anderer Spaltenreihenfolge.
    .help = Speichern Sie jede Tabelle in einer eigenen Datei.
header-and-letter = { $header } ({ $letter })
no-such-column = Die Liste hat keine Spalte { $name }.
price-may-be-for-several = Der Preis gilt vielleicht für mehrere Stück.
price-may-be-by-weight = Der Preis gilt vielleicht für ein Gewicht.
price-may-lack-tax = Der Preis ist vielleicht ohne MwSt.
price-may-be-in-other-currency = Der Preis ist vielleicht in einer anderen Währung.
price-may-be-cut = Der Preis wurde vielleicht am Komma abgeschnitten.
price-in-doubt = { $doubt } In Spalte { $column } steht { $text }.
read-with-decimal-comma = Die Preise werden mit Dezimalkomma gelesen.
read-with-decimal-point = Die Preise werden mit Dezimalpunkt gelesen.
ambiguous-decimal-mark =
    { $count ->
        [one] { $count } Preis wird nicht gedruckt, weil das Dezimalzeichen unklar ist.
       *[other] { $count } Preise werden nicht gedruckt, weil das Dezimalzeichen unklar ist.
    }
    .remedy = Wählen Sie das Dezimalzeichen.
rounded-by-sheet = Die Tabelle zeigt { $shown }, in der Zelle steht aber { $stored }. Das Etikett zeigt dasselbe wie die Tabelle.
    .help = Geben Sie der Zelle mehr Nachkommastellen, oder korrigieren Sie sie.
price-format-not-read = Die Tabelle zeigt { $text }, das Etikett aber nur die Zahl.
price-may-be-a-date = Ein Tabellenprogramm hat vielleicht ein Datum daraus gemacht.
price-may-have-decimals = Das Zeichen darin ist vielleicht ein Dezimalzeichen.
price-far-above-others = { $text } wird als { $amount } gelesen. Das liegt weit über den anderen Preisen. { $reason }
not-a-range = { $text } ist kein Zahlenbereich.
    .help = Schreiben Sie zum Beispiel 2-40,55,90-.
serial-dates = Die Zahlen in Spalte { $column } werden als Datumswerte des Tabellenprogramms gelesen. { $number } ist zum Beispiel { $date }.
ambiguous-dates-kept = Es ist unklar, welcher Tag mit { $text } in Spalte { $column } gemeint ist. { $setting } ändert solche Datumsangaben deshalb nicht.
several-columns-fit = Diese Spalten kommen infrage: { $columns }.
no-name-printed = Es wird kein Name gedruckt. { $reason }
    .remedy = Wählen Sie die Spalte.
no-price-printed = Es wird kein Preis gedruckt. { $reason }
    .remedy = Wählen Sie die Spalte.
no-quantity-printed = Es wird keine Füllmenge gedruckt. { $reason }
    .remedy = Wählen Sie die Spalte.
field-omitted = Für { $field } wird keine Spalte verwendet. { $reason }
    .remedy = Wählen Sie die Spalte.
sku-column-is-barcode = Spalte { $column } wird für den Barcode verwendet, weil sie gültige Barcodenummern enthält.
no-code-column = Die Liste hat keine Spalte mit Barcodenummern.
codes-only-hidden = Die Liste hat Barcodenummern nur in ausgeblendeten Spalten: { $columns }.
codes-may-not-be-for-item = Die Liste hat Barcodenummern nur in diesen Spalten, und sie gelten vielleicht nicht für den Einzelartikel: { $columns }.
several-code-columns = Für den Barcode kommen diese Spalten infrage: { $columns }.
label-the-cases = Sie können Etiketten für die Kartons in Spalte { $column } drucken.
print-own-codes = Sie können die eigenen Codes Ihres Ladens aus Spalte { $column } drucken.
column-not-printed = Spalte { $column } wird nicht gedruckt.
    .remedy = Wählen Sie die Spalte, um sie zu drucken.
column-in-hours = Spalte { $column } wird nicht gedruckt, weil ein Etikett nicht mit Stunden rechnen kann.
    .help = Geben Sie ein Datum oder eine Anzahl Tage an.
column-without-time-unit = Spalte { $column } wird nicht gedruckt, weil unklar ist, ob sie Tage oder Monate enthält.
    .remedy = Wenn es Tage sind, wählen Sie die Spalte.
column-without-dates = Spalte { $column } wird nicht gedruckt, weil sie keine Datumsangaben enthält.
    .help = Wenn sie eine Anzahl Tage enthält, ergänzen Sie „(Tage)“ in der Überschrift.
column-without-list = Spalte { $column } wird nicht gedruckt, weil ihre Zellen nicht wie Aufzählungen aussehen.
    .remedy = Wählen Sie die Spalte, um sie zu drucken.
column-may-be-allergens = Spalte { $column } betrifft vielleicht Allergene, wird aber nicht gedruckt.
    .remedy = Wenn eine Spalte die Allergene aufzählt, wählen Sie sie.
column-of-unknown-dates = Spalte { $column } enthält Datumsangaben, wird aber nicht gedruckt.
    .remedy = Um sie zu drucken, geben Sie an, was sie bedeuten.
code-column-required = Eine Liste braucht eine Spalte für den Barcode.
may-be-shipping-weight = Spalte { $column } ist vielleicht ein Versandgewicht und wird deshalb nicht gedruckt.
    .remedy = Wenn es das Nettogewicht ist, wählen Sie die Spalte.
hidden-columns = Diese Spalten sind ausgeblendet und werden deshalb nicht verwendet: { $columns }.
    .remedy = Um eine zu verwenden, wählen Sie sie.
field-without-column = { $key } = keine
fallback-column = sonst { $column }
field-and-column = { $key } = { $column }
columns-used = Diese Spalten werden verwendet: { $columns }.
column-is-no-quantity = Spalte { $column } sieht nicht nach einer Füllmenge aus.
no-header-for-name = Keine Überschrift verrät, in welcher Spalte der Name steht.
no-sku-column = Es ist unklar, in welcher Spalte die Artikelnummer steht.
    .remedy = Wählen Sie die Spalte.
no-clear-price-without-tax = Es ist unklar, in welcher Spalte der Verkaufspreis ohne MwSt. steht.
column-already-has-tax = Auf Spalte { $column } wird keine MwSt. aufgeschlagen, weil sie laut Überschrift schon enthalten ist.
regular-price-missing = Spalte { $column } ist leer oder ausgeblendet, und ein Aktionspreis kann sie nicht ersetzen.
column-is-no-price = Die Zellen in Spalte { $column } lassen sich nicht als Preise lesen.
fractions-of-a-cent = Spalte { $column } enthält Bruchteile eines Cents. Vielleicht ist es ein Einkaufspreis.
numbers-without-header = Spalte { $column } ist eine von { $count } Spalten mit Zahlen, und keine Überschrift verrät, welche der Preis ist.
remark-about-prices = Spalte { $column } ist vielleicht nicht der Verkaufspreis mit MwSt., denn in der Liste steht { $text }.
lower-than-other-price = Spalte { $column } ist niedriger als Spalte { $other } und deshalb vielleicht nicht der Verkaufspreis.
far-above-other-price = Spalte { $column } liegt weit über Spalte { $other }. Vielleicht ist es der Kartonpreis.
other-price-columns = Die Liste hat auch in diesen Spalten Preise: { $columns }.
    .remedy = Sie können eine davon wählen.
looks-like-invoice = Spalte { $price } mal Spalte { $count } ergibt Spalte { $total }, wie in einer Bestellung oder Rechnung.
    .remedy = Wenn das nicht der Verkaufspreis ist, wählen Sie eine andere Spalte.
column-without-tax = Die Preise in Spalte { $column } sind ohne MwSt.
    .remedy = guardbar kann die MwSt. aufschlagen.
no-clear-price = Es ist unklar, in welcher Spalte der Verkaufspreis mit MwSt. steht. Infrage kommen: { $columns }.
no-price-column = Keine Spalte enthält Preise.
sale-column-not-used = Spalte { $column } wird nicht verwendet.
    .remedy = Um die reduzierten Preise zu drucken, verwenden Sie die Vorlage „Aktion“.
no-sale-column = Keine Spalte enthält einen reduzierten Preis.
    .remedy = Wählen Sie die Spalte mit dem Aktionspreis oder dem vorherigen Preis.
price-is-for-weight = In Zeilen mit { $text } in Spalte { $column } wird der Preis als Preis für dieses Gewicht gedruckt.
    .remedy = Wenn der Preis pro Stück gilt, verwenden Sie diese Spalte nicht.
tax-codes-for-rates = Spalte { $column } enthält vielleicht Steuerschlüssel statt Steuersätze.
    .help = Wenn es Steuersätze sind, ergänzen Sie % in der Überschrift.
tax-amounts-for-rates = Spalte { $column } enthält vielleicht Steuerbeträge statt Steuersätze.
    .help = Wenn es Steuersätze sind, ergänzen Sie % in der Überschrift.
encoding-guessed = Die Datei wird mit dem Zeichensatz { $encoding } gelesen.
    .remedy = Wenn Umlaute oder Akzente falsch aussehen, wählen Sie einen anderen Zeichensatz.
document-for-list = Die Datei ist eine Webseite oder ein Dokument, keine Liste.
    .help = Öffnen Sie sie in einem Tabellenprogramm, und speichern Sie sie als xlsx oder CSV.
not-a-list = Die Datei ist weder eine Arbeitsmappe noch eine Textliste.
    .help = Öffnen Sie sie in einem Tabellenprogramm, und speichern Sie sie als xlsx oder CSV.
unknown-encoding = { $name } ist kein bekannter Zeichensatz.
    .help = Versuchen Sie utf-8, utf-16, windows-1252, windows-1250, windows-1251, cp850 oder macintosh.
unclosed-quote =
    { $count ->
        [one] In { $count } Zeile wird ein Anführungszeichen nicht geschlossen. Es wird deshalb als Text gelesen.
       *[other] In { $count } Zeilen wird ein Anführungszeichen nicht geschlossen. Es wird deshalb als Text gelesen.
    }
    .help = Prüfen Sie zuerst Zeile { $row }.
unreadable-row = Die Zeile kann nicht gelesen werden: { $detail }.
    .help = Speichern Sie die Liste neu als CSV.
damaged-workbook = Die Arbeitsmappe ist beschädigt oder unvollständig.
    .help = Öffnen Sie sie in einem Tabellenprogramm, und speichern Sie sie ohne Passwort als xlsx oder CSV.
unreadable-workbook = Die Arbeitsmappe kann nicht gelesen werden: { $detail }.
    .help = Öffnen Sie sie in einem Tabellenprogramm, und speichern Sie sie ohne Passwort als xlsx oder CSV.
no-such-sheet = Die Arbeitsmappe hat kein Tabellenblatt { $name }.
too-many-rows = Die Liste hat mehr als die erlaubten { $max } Zeilen.
too-many-columns = Die Liste hat mehr als die erlaubten { $max } Spalten.
list-too-large = Die Liste hat mehr als die erlaubten { $max } Zellen.
cell-too-long = Eine Zelle hat mehr als die erlaubten { $max } Bytes.
too-much-text = Die Liste hat mehr als die erlaubten { $max } Bytes Text.
too-many-special-cells = Die Arbeitsmappe hat mehr als die erlaubten { $max } Zellen, die verbunden, nicht berechnet oder in mehreren Schriften gesetzt sind.
too-many-sheets-or-styles = Die Arbeitsmappe hat mehr als die erlaubten { $max } Tabellenblätter oder Formate.
workbook-too-large = Entpackt ist die Arbeitsmappe größer als die erlaubten { $max } MiB.
workbook-text-too-large = Ein Text in der Arbeitsmappe ist größer als die erlaubten { $max } MiB.
workbook-part-too-large = Der Teil { $part } der Arbeitsmappe ist größer als die erlaubten { $max } MiB.
too-many-tags = Der Teil { $part } der Arbeitsmappe hat mehr als die erlaubten { $max } XML-Tags.
check-or-split-file = Prüfen Sie, ob es die richtige Datei ist, oder teilen Sie sie auf.
too-many-repeats = Die Arbeitsmappe wiederholt ihre Zellen so oft, dass sie zu viel Speicher braucht.
    .help = Löschen Sie die Zeilen und Spalten ohne Artikel, oder speichern Sie die Liste als CSV.
uncalculated-cell = Die Zelle enthält eine Formel, die nie berechnet wurde.
    .help = Öffnen Sie die Datei in einem Tabellenprogramm, und speichern Sie sie neu.
error-in-cell = Die Zelle enthält den Formelfehler { $text }.
    .help = Korrigieren Sie die Formel im Tabellenprogramm.
invalid-rows =
    { $count ->
        [one] Korrigieren Sie vor dem Drucken { $count } Zeile. Es wurde nichts gedruckt.
       *[other] Korrigieren Sie vor dem Drucken { $count } Zeilen. Es wurde nichts gedruckt.
    }
    .remedy = Oder drucken Sie nur die fehlerfreien Zeilen.
scan-again = Scannen Sie den Code noch einmal.
row-of-list = { $list }, Zeile { $row }
code-not-in-list = { $code } steht nicht in der Liste. Das Etikett hat deshalb weder Namen noch Preis.
may-be-in-invalid-row = Vielleicht steht der Code in einer der fehlerhaften Zeilen: { $rows }.
scanned-as-upc-a = { $code } wird als vollständiger UPC-A gelesen.
    .remedy = Sie können die Nummer als EAN-13 ohne Prüfziffer lesen lassen.
two-prices-for-code = In der Liste kostet { $code } einmal { $first } (Zeile { $first_row }) und einmal { $other } (Zeile { $other_row }).
    .help = Korrigieren Sie die Liste, oder drucken Sie die gemeinte Zeile.
copies-for-empty-row = { $list } hat in Zeile { $row } keinen Artikel.
    .remedy = Prüfen Sie die Anzahl für einzelne Zeilen.
hidden-rows-included =
    { $count ->
        [one] Dieser Auftrag enthält { $count } Zeile, die im Tabellenblatt ausgeblendet oder weggefiltert ist.
       *[other] Dieser Auftrag enthält { $count } Zeilen, die im Tabellenblatt ausgeblendet oder weggefiltert sind.
    }
    .remedy = Sie können ausgeblendete Zeilen überspringen.
problem-without-details = Diese Zeile hat ein Problem ({ $kind }). Es sind zu viele Probleme, um zu jedem die Einzelheiten zu behalten.
ask-sheet = In welchem Tabellenblatt stehen die Artikel?
ask-encoding = In welcher Zeile sehen die Wörter richtig aus?
ask-code-column = In welcher Spalte steht die Barcodenummer?
ask-name-column = In welcher Spalte steht der Artikelname?
ask-price-column = In welcher Spalte steht der Preis, den der Kunde zahlt?
ask-copies-column = Wie viele Etiketten soll jeder Artikel bekommen?
ask-column = In welcher Spalte steht die Angabe { $field }?
ask-tax = Muss auf die Preise noch MwSt. aufgeschlagen werden?
ask-cents = Sind die Preise in Spalte { $column } in Cent?
answer-no-name = Keinen Namen drucken
answer-no-price = Keinen Preis drucken
answer-one-each = Je ein Etikett
answer-no-column = Keine davon
answer-add-tax-from = Ja, den Satz aus Spalte { $column } aufschlagen
answer-add-tax = Ja, diesen Satz in % aufschlagen
answer-as-they-are = Nein, unverändert drucken
answer-cents = Ja, es sind Cent
answer-whole-amounts = Nein, es sind volle Beträge
fuller-code-column = Spalte { $column } hat viel mehr Barcodenummern als Spalte { $other }.
other-code-columns = Diese Spalten enthalten auch Barcodenummern, werden aber nicht verwendet: { $columns }.
    .remedy = Sie können eine andere Spalte verwenden.
name-column-repeats = Spalte { $column } hat in den meisten Zeilen denselben Text.
export-without-tax = Preise aus { $program } sind meist ohne MwSt.
tax-in-doubt = Es wird kein Preis gedruckt, weil vielleicht die MwSt. fehlt. { $reason }
    .remedy = Schlagen Sie die MwSt. auf, oder drucken Sie die Preise unverändert.
read-as-cents = Die Preise in Spalte { $column } werden als Cent gelesen.
cents-in-doubt = Es wird kein Preis gedruckt, weil die Zahlen in Spalte { $column } vielleicht Cent sind.
    .remedy = Wenn es Cent sind, geben Sie das an.
print-as-whole-amounts = Wenn es volle Beträge sind, geben Sie das an.
quantity-as-copies = Jeder Artikel bekommt ein Etikett.
    .remedy = Bei einer Lieferung kann Spalte { $column } die Anzahl der Etiketten vorgeben.
many-columns-not-used = Diese Spalten und { $count } weitere werden nicht verwendet: { $columns }.
columns-not-used = Diese Spalten werden nicht verwendet: { $columns }.
not-cents = { $text } ist kein ganzer Centbetrag.
answer-comma = Ein Komma
answer-point = Ein Punkt
ask-decimal-mark = Welches Zeichen steht in Ihren Preisen vor den Nachkommastellen?
answer-upc-a = Zwölf Ziffern: Die Nummern sind vollständig
answer-ean13 = Dreizehn Ziffern: In der Liste fehlt die letzte
ask-twelve = Sehen Sie auf eine Packung. Wie viele Ziffern stehen unter dem Barcode?
answers-not-used = Ihre früheren Antworten werden nicht verwendet. Sie können trotzdem drucken.
answers-not-saved = Ihre Antworten werden nicht gespeichert. Sie können trotzdem drucken.
column-has-changed = Sie hatten Spalte { $column } für { $field } gewählt, sie hat jetzt aber eine andere Art von Inhalt.
    .remedy = Prüfen Sie die Liste, und wählen Sie die Spalte neu.
reverse-needs-sort = Es gibt keine Sortierung, die sich umkehren lässt.
    .remedy = Wählen Sie die Spalte, nach der sortiert wird.
copy-does-not-read-back = Im eigenen Format der Datei wären nicht alle Zellen erhalten geblieben.
copy-is-csv = Die Kopie ist eine CSV-Datei, ohne Formate und Formeln. { $reason }
format-cannot-be-written = guardbar kann nur in Textdateien und xlsx-Arbeitsmappen schreiben.
encoding-lacks-text = Der Zeichensatz der Datei, { $encoding }, kann { $text } nicht darstellen.
cell-has-formula = Zelle { $cell } enthält eine Formel, und guardbar ersetzt keine Formeln.
no-number-for-heading =
    { $count ->
        [one] Zeile { $rows } bekommt keine Nummer, weil sie wie eine Überschrift aussieht.
       *[other] Die Zeilen { $rows } bekommen keine Nummer, weil sie wie Überschriften aussehen.
    }
no-number-for-total =
    { $count ->
        [one] Zeile { $rows } bekommt keine Nummer, weil sie eine Summe ist.
       *[other] Die Zeilen { $rows } bekommen keine Nummer, weil sie Summen sind.
    }
no-number-for-parent =
    { $count ->
        [one] Zeile { $rows } bekommt keine Nummer, weil nur ihre Varianten verkauft werden.
       *[other] Die Zeilen { $rows } bekommen keine Nummer, weil nur ihre Varianten verkauft werden.
    }
no-number-for-unreadable =
    { $count ->
        [one] Zeile { $rows } bekommt keine Nummer. Ein Artikel braucht einen Namen, eine leere Barcodezelle und so viele Zellen wie die Kopfzeile.
       *[other] Die Zeilen { $rows } bekommen keine Nummer. Ein Artikel braucht einen Namen, eine leere Barcodezelle und so viele Zellen wie die Kopfzeile.
    }
import-into-till = Ihre Kasse kennt diese Nummern noch nicht. Importieren Sie dort die neue Datei, oder tippen Sie die Nummern ein.
import-into-shopify = Importieren Sie die neue Datei in Shopify unter „Produkte“, und setzen Sie das Häkchen zum Überschreiben von Produkten mit gleichem Handle. Entfernen Sie keine Spalte: Ohne seine Optionen verliert ein Produkt seine Varianten.
import-into-square = Importieren Sie die neue Datei in Square in den Artikelkatalog, und wählen Sie, ihn zu ändern. Wählen Sie nicht, ihn zu ersetzen: Das löscht alle Ihre Artikel.
import-into-sumup = Importieren Sie die neue Datei in SumUp in Ihre Artikel. Ändern Sie die ID-Spalten nicht: Daran erkennt SumUp jeden Artikel.
import-into-loyverse = Importieren Sie die neue Datei in Loyverse in die Artikelliste. Speichern Sie sie vorher nicht mit einem Tabellenprogramm: Loyverse braucht ihre Kommas und Dezimalpunkte.
import-into-odoo = Importieren Sie die neue Datei in Odoo in Ihre Produkte. Sie muss die Spalte External ID enthalten: Sonst wird aus jeder Zeile ein neues Produkt.
scan-one-at-the-till = Drucken Sie dann ein Etikett, und scannen Sie es an Ihrer Kasse, bevor Sie den Rest drucken.
no-plu-column = Keine Spalte enthält die PLU-Nummern der Kasse, die ein ladeninterner Code braucht.
    .remedy = Wählen Sie die Spalte.
column-has-plus = Das sind Wiegeartikel, und Spalte { $column } enthält die PLU-Nummern der Kasse.
not-weighed-yet = Die Liste enthält keine Gewichte. Ein Artikel mit Preis nach Gewicht bekommt erst beim Wiegen einen Barcode.
plu-not-in-list = Die Liste hat keinen Artikel { $text }.
    .help = Prüfen Sie die Nummer, oder tippen Sie den Preis ein.
several-products-match = Zu { $text } passen mehrere Artikel: { $products }.
    .help = Tippen Sie die Nummer eines Artikels ein.
