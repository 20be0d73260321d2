editor-redo = Wiederholen
editor-save-as = Speichern als
editor-import = Vorlage importieren
editor-export = Vorlage exportieren
editor-delete = Vorlage löschen
editor-save = Speichern
editor-add = Hinzufügen
part-logo = Logo
part-text = Text
part-column = Spalte
part-date = Datum
part-second-price = Zweitpreis
part-qr-code = QR-Code
part-line = Linie
part-frame = Rahmen
editor-logo-file = Das Logo
editor-design-file = Die Vorlage
design-default-name = Mein Etikett
editor-ask-to-close = Schließen, ohne die Änderungen zu speichern?
design-numbered-name = Mein Etikett { $number }
editor-ask-to-replace = Ihre Vorlage „{ $name }“ ersetzen?
editor-ask-to-delete = Ihre Vorlage „{ $name }“ löschen?
part-barcode = Barcode
part-of-several-texts = { $first }, { $second } …
add-text-placeholder = Name Ihres Ladens
add-second-currency = Zweite Währung
add-exchange-rate = Preis multiplizieren mit
add-qr-text = Webadresse oder Text
editor-empty-parts = Bei diesem Artikel leer:
editor-change-refused = Diese Änderung wurde nicht übernommen.
part-remove-named = { $name } entfernen
part-words-before = Text davor
part-words-after = Text danach
part-days-from-today = Tage ab heute
part-exchange-rate = Wechselkurs
part-style = Stil
part-inverse = Weiß auf Schwarz
part-bold = Fett
part-small-cents = Cent klein
part-max-lines = Zeilen höchstens
part-any-lines = Beliebig
logo-colours = Farben werden
logo-automatic = Automatisch
logo-black = Schwarz
logo-grey = Grau
logo-darkness = Schwärzung
part-size = Größe
part-smaller = Kleiner
part-larger = Größer
part-cannot-shrink = Kleiner wäre es nicht mehr lesbar.
part-cannot-grow = Zum Vergrößern fehlt der Platz. Verkleinern oder entfernen Sie ein anderes Element.
part-align = Ausrichten
part-move = Verschieben
part-move-left = Nach links
part-move-up = Nach oben
part-move-down = Nach unten
part-move-right = Nach rechts
part-remove = Entfernen
editor-hint = Klicken Sie auf ein Element des Etiketts, um es zu ändern. Ziehen Sie es, um es zu verschieben.
part-align-left = Links
part-align-centre = Mitte
part-align-right = Rechts
trial-longest-name = Längster Name (Zeile { $row })
trial-largest-price = Höchster Preis (Zeile { $row })
trial-does-not-fit = Passt nicht (Zeile { $row })
trial-rows-refused =
    { $count ->
        [one] { $count } Zeile würde nicht passen und bekäme kein Etikett.
       *[other] { $count } Zeilen würden nicht passen und bekämen kein Etikett.
    }
trial-fits-with-notes =
    { $count ->
        [one] { $count } Zeile bekäme ein Etikett, aber:
       *[other] { $count } Zeilen bekämen ein Etikett, aber:
    }
trial-fits-all =
    { $count ->
        [one] Die Vorlage passt für alle Artikel der Liste: { $count } Zeile.
       *[other] Die Vorlage passt für alle Artikel der Liste: { $count } Zeilen.
    }
