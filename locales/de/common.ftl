# Glossar: label Etikett, barcode Barcode, till Kasse, roll Rolle, shelf Regal, job Auftrag, layout Vorlage,
# design eigene Vorlage, row Zeile, column Spalte, sheet Tabellenblatt (Papier: Bogen), workbook Arbeitsmappe,
# product Artikel, case Karton, SKU Artikelnummer, item number PLU-Nummer, in-store ladenintern, add-on Zusatzcode,
# check digit Prüfziffer, best before Mindesthaltbarkeitsdatum (MHD), use by Verbrauchsdatum, tax MwSt.,
# sale price Aktionspreis, unit price Grundpreis, history Verlauf, resume fortsetzen. Anrede: Sie.

other = { $text }
try-this = Sie können Folgendes versuchen.
did-you-mean = Meinten Sie { $name }?
choose-from = Zur Auswahl stehen: { $names }.
system-not-found = Es wurde nicht gefunden.
system-no-permission = Ihnen fehlt die Berechtigung.
system-is-a-folder = Das ist ein Ordner.
system-disk-full = Der Datenträger ist voll.
system-connection-refused = Die Verbindung wurde abgelehnt.
system-timed-out = Es kam keine rechtzeitige Antwort.
system-error = Das System meldet: { $text }.
unknown-choice = { $text } steht nicht zur Auswahl.
file-unreadable = Die Datei kann nicht gelesen werden. { $cause }
    .help = Prüfen Sie Namen und Ordner und ob Sie die Datei öffnen dürfen.
file-too-large = Die Datei ist größer als die erlaubten { $limit } MiB.
    .help = Prüfen Sie, ob es die richtige Datei ist, oder teilen Sie sie auf.
file-unwritable = { $path } kann nicht geschrieben werden. { $cause }
    .help = Prüfen Sie, ob es den Ordner gibt, ob Sie dort speichern dürfen und ob noch Platz frei ist.
close-the-file = Schließen Sie alle Programme, in denen die Datei geöffnet ist.
output-is-an-input = Dieser Auftrag liest { $path } und kann deshalb nicht auch hineinschreiben.
    .help = Geben Sie der Ausgabe einen anderen Namen.
not-a-plain-file = { $path } kann nicht geschrieben werden, weil es keine gewöhnliche Datei ist.
    .help = Geben Sie der Ausgabe einen anderen Namen.
not-utf8 = Die Datei ist kein UTF-8-Text.
    .help = Speichern Sie sie neu als UTF-8.
invalid-toml = Das ist kein gültiges TOML: { $detail }.
    .help = Korrigieren Sie diese Zeile.
no-format-version = In der Datei steht nicht, welches Format sie hat.
    .help = Beginnen Sie sie mit der Zeile „format = { $newest }“.
format-too-new = Die Datei hat Format { $version }, dieses guardbar liest aber nur bis Format { $newest }.
    .help = Installieren Sie ein neueres guardbar.
line-of-file = { $file }, Zeile { $line }
unknown-key = Der Schlüssel { $key } ist unbekannt.
wrong-value-in-file = Der Schlüssel { $key } darf nicht { $value } sein.
give-text = Schreiben Sie Text in Anführungszeichen.
give-true-or-false = Schreiben Sie true oder false.
give-a-table = Schreiben Sie eine TOML-Tabelle.
give-an-integer-from = Geben Sie eine ganze Zahl ab { $min } an.
give-an-integer = Geben Sie eine ganze Zahl von { $min } bis { $max } an.
give-a-number = Geben Sie eine Zahl von { $min } bis { $max } an.
unknown-profile = Es gibt kein Druckermodell { $name }.
unknown-template = Es gibt keine Vorlage { $name }.
unknown-language = Für die Sprache { $name } gibt es keine Etikettentexte.
length-out-of-range = Die Länge { $length } liegt außerhalb der Grenzen.
    .help = Geben Sie eine Länge von { $min } bis { $max } an.
not-a-length = { $text } ist keine Länge.
    .help = Geben Sie Millimeter an, etwa 2 oder 2.5, oder Zoll, etwa 0.1in.
not-a-label-size = { $text } ist keine Etikettengröße.
    .help = Geben Sie die Breite zuerst an: in Millimetern, etwa 40x30, oder in Zoll, etwa 2x1in.
dpi-out-of-range = Die Auflösung { $dpi } dpi liegt außerhalb der Grenzen.
    .help = Geben Sie eine Zahl von 50 bis 4800 an.
not-a-price = { $text } ist kein Preis.
    .help = Schreiben Sie zum Beispiel 4,35 oder 4.35 oder 4,35 €.
ambiguous-price = Im Preis { $text } kann das Zeichen Nachkommastellen oder Tausender abtrennen.
    .remedy = Wählen Sie das Dezimalzeichen.
not-a-weight = { $text } ist kein Gewicht.
    .help = Schreiben Sie zum Beispiel 1,25 kg oder 1250 g.
not-a-quantity = { $text } ist keine Füllmenge.
    .help = Schreiben Sie zum Beispiel 250 g oder 75 cl oder 6 x 33 cl.
ambiguous-quantity = In der Menge { $text } kann das Zeichen Nachkommastellen oder Tausender abtrennen.
    .help = Schreiben Sie zum Beispiel 1000 m oder 1,25 m.
not-a-tax-rate = { $text } ist kein Steuersatz.
    .help = Schreiben Sie zum Beispiel 19 oder 8,1%.
ambiguous-tax-rate = Der Steuersatz { $text } kann ein Bruchteil oder eine Prozentzahl sein.
    .help = Schreiben Sie { $percent }% oder { $rate }%.
not-a-date = { $text } ist kein Datum.
    .help = Schreiben Sie ein Datum wie 2027-01-31 oder eine Frist ab dem Abpacken wie 3 days (3 Tage).
not-a-date-or-period = { $text } ist weder ein Datum noch ein Zeitraum.
    .help = Geben Sie Tage wie 3, Monate wie 6m oder ein Datum wie 2027-01-31 an.
broken-picture = Das Bild ist beschädigt: { $detail }.
    .help = Speichern Sie es neu als PNG-, JPEG- oder PBM-Datei.
not-a-picture = Die Datei ist kein PNG-, JPEG- oder PBM-Bild.
    .help = Speichern Sie sie neu in einem dieser Formate.
picture-size-out-of-range = Das Bild hat { $width } x { $height } Pixel. Erlaubt sind 1 Pixel bis { $limit } Millionen.
    .help = Schneiden Sie das Bild auf das Etikett zu.
pdf-too-large = Das PDF wäre größer als 10 GB. Das lässt sein Format nicht zu.
    .help = Teilen Sie den Auftrag auf.
row = Zeile { $row }
rows = Zeilen { $rows }
rows-and-more = Zeilen { $rows } und weitere
row-and-others =
    { $others ->
        [one] Zeile { $row } und { $others } weitere Zeile
       *[other] Zeile { $row } und { $others } weitere Zeilen
    }
cannot-listen = guardbar kann unter { $address } keine Verbindungen annehmen. { $cause }
    .help = Geben Sie eine Adresse dieses Computers und einen freien Port an. Port 0 wählt einen freien.
nothing-to-print = Es gibt nichts zu drucken.
