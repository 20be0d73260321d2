button-print = Drucken
pdf-actual-size = Drucken Sie das PDF in tatsächlicher Größe (100 %), nicht an die Seite angepasst.
pdf-then-on-shelf = Bestätigen Sie hier, wenn die Bögen gedruckt sind. Nächstes Mal werden nur die Änderungen ausgewählt.
pdf-download = PDF herunterladen
job-try-again = Erneut versuchen
job-stop = Stoppen
job-stop-at-once = Sofort stoppen
button-yes = Ja
job-progress = Fertige Etiketten
job-news-printing = Druck läuft
resume-label-box = Nummer oder Barcode des Etiketts
print-test-row = Eine Reihe Testetiketten drucken
print-choose-job = Auftrag wählen
print-job-again = Auftrag nachdrucken
print-check-columns = Zuerst Spalten prüfen
print-checking = Alle Etiketten werden geprüft …
print-nothing = Nichts zu drucken
print-only-this = Nur dieses Etikett drucken
print-labels =
    { $count ->
        [one] { $count } Etikett drucken
       *[other] { $count } Etiketten drucken
    }
print-from-search =
    { $count ->
        [one] { $count } Etikett aus dieser Suche drucken
       *[other] { $count } Etiketten aus dieser Suche drucken
    }
print-only-this-copies = Nur dieses Etikett { $count }-mal drucken
pdf-making = PDF wird erstellt …
held-show = Anzeigen
print-without-barcode = Ohne Barcode drucken
print-alignment-page = Ausrichtungsseite erstellen
pdf-file-name = Etiketten
held-leave-out =
    { $count ->
        [one] Zeile auslassen
       *[other] Zeilen auslassen
    }
held-fix-rows =
    { $count ->
        [one] Korrigieren Sie vor dem Drucken { $count } Zeile.
       *[other] Korrigieren Sie vor dem Drucken { $count } Zeilen.
    }
rows-have-no-barcode =
    { $count ->
        [one] { $count } Zeile hat keinen Barcode.
       *[other] { $count } Zeilen haben keinen Barcode.
    }
paper-pdf-sheets =
    { $count ->
        [one] Ein PDF mit { $count } Bogen
       *[other] Ein PDF mit { $count } Bögen
    }
paper-rows-left-out =
    { $count ->
        [one] { $count } Zeile ausgelassen
       *[other] { $count } Zeilen ausgelassen
    }
sheet-start-at = Bei Etikett { $label } des Bogens beginnen
