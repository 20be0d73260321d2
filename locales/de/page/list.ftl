welcome-drop = Ziehen Sie Ihre Tabelle hierher
welcome-formats = Excel, OpenDocument, CSV oder reiner Text. Oder kopieren Sie die Zellen, und fügen Sie sie hier ein.
welcome-choose-file = Datei wählen
welcome-privacy = Die Datei bleibt auf Ihrem Computer und wird nie verändert.
recent-lists = Letzte Listen
recent-lists-hint = so, wie Sie sie zuletzt geöffnet hatten
list-open-file = Datei öffnen
list-columns = Spalten
list-save-copy = Kopie mit meinen Änderungen speichern
list-compare = Mit älterer Datei vergleichen
list-close = Liste schließen
review-title = Sind das die richtigen Spalten?
review-hint = Nur einmal prüfen: guardbar merkt es sich für jede Liste mit diesen Überschriften.
review-accept = Spalten übernehmen
review-first-rows = Die ersten Zeilen des Tabellenblatts
list-search-placeholder = Suchen oder scannen
filter-all = Alle
filter-changed = Geändert
filter-ticked = Ausgewählt
filter-problems = Probleme
table-title = Artikel
table-no-match = Keine Zeile gefunden.
list-file = Die Liste
older-list-file = Die ältere Liste
numbers-give = Nummern vergeben
numbers-save-for-till = Datei für die Kasse speichern
numbers-table = Die neuen Nummern
numbers-use-others = Andere Nummern verwenden
table-cell = { $column }, Zeile { $row }
changes-ask-on-shelf =
    { $count ->
        [one] { $count } Etikett nicht drucken und als „schon am Regal“ vermerken?
       *[other] { $count } Etiketten nicht drucken und als „schon am Regal“ vermerken?
    }
changes-on-shelf = Hängen schon am Regal
changes-never-printed = guardbar hat diese noch nie gedruckt.
changes-since-last-labels = seit dem letzten Druck
changes-tick-these = Nur diese auswählen
changes-compare-with-last = Mit dem letzten Druck vergleichen
changes-changed = { $count } geändert
changes-new = { $count } neu
changes-none = Nichts hat sich geändert
changes-since-file = seit { $file }
column-menu-tax-rate = Steuersatz
column-menu-unused = Nicht verwendet
column-title = Spalte { $name }
table-tick-all = Alle diese Zeilen drucken
table-row = Zeile
table-column-origin = Spalte { $letter }
row-join = Verbinden
row-fix = Korrigieren
row-new = Neu
row-join-cells = { $first } und { $second } verbinden
row-tick = Zeile { $row } drucken
chosen-file-too-large = { $file } ist größer als die { $max } MiB, die die Seite erlaubt. Prüfen Sie, ob es die richtige Datei ist, oder teilen Sie sie auf.
chosen-file-unreadable = { $file } kann nicht gelesen werden. Schließen Sie die Datei in anderen Programmen, und versuchen Sie es noch einmal.
drop-one-file = Ziehen Sie immer nur eine Datei hierher.
pasted-list-name = eingefügte Zellen
lost-edits =
    { $count ->
        [one] In dieser Datei fehlt { $count } Änderung, die Sie in der letzten gemacht haben.
       *[other] In dieser Datei fehlen { $count } Änderungen, die Sie in der letzten gemacht haben.
    }
lost-edits-keep =
    { $count ->
        [one] Meine Änderung behalten
       *[other] Meine Änderungen behalten
    }
lost-edits-drop = Datei unverändert verwenden
list-how-read = So wurde die Liste gelesen
list-no-barcodes-yet = Haben Ihre Artikel noch keine Barcodes?
list-reading = Wird gelesen …
row-count =
    { $count ->
        [one] { $count } Zeile
       *[other] { $count } Zeilen
    }
filter-problems-counted = Probleme ({ $count })
edit-count =
    { $count ->
        [one] { $count } Änderung
       *[other] { $count } Änderungen
    }
review-inside-code = Im Code enthalten
review-till-reads = Was liest Ihre Kasse?
numbers-as-before = wie bisher
numbers-tell-till = Jetzt in die Kasse übernehmen
numbers-more =
    { $count ->
        [one] Und { $count } weitere.
       *[other] Und { $count } weitere.
    }
numbers-give-counted =
    { $count ->
        [one] { $count } Nummer vergeben
       *[other] { $count } Nummern vergeben
    }
