label-enlarge = Etikett vergrößern
label-alt = Das Etikett
enlarged-label-alt = Das Etikett, vergrößert
enlarged-title = Das Druckbild, Punkt für Punkt
layouts-title = Vorlage
layouts-keep = Immer diese verwenden
edit-label = Bearbeiten
options-title = Optionen
options-more = Weitere Optionen
label-row-needs-fix = Zeile { $row } bekommt erst ein Etikett, wenn Sie sie korrigieren.
label-is-example = Ein Beispiel
label-checking = Wird geprüft …
label-without-barcode = Ohne Barcode
label-last-time = Letztes Etikett: { $time }
layout-automatic = Automatisch
layout-automatic-purpose = Passend zu jedem Artikel
layout-barcode = Nur Barcode
layout-barcode-purpose = Sonst nichts
layout-product = Artikel
layout-product-purpose = Zum Aufkleben auf die Ware
layout-shelf = Regal
layout-shelf-purpose = Großer Preis
layout-produce = Wiegeartikel
layout-produce-purpose = Gewicht nötig
layout-sale = Aktion
layout-sale-purpose = Für reduzierte Artikel
layout-food = Lebensmittel
layout-food-purpose = Zutaten nötig
layout-carton = Karton
layout-carton-purpose = Für Umkartons
layout-own-design = Ihre eigene Vorlage
layout-not-for-product = Nicht für diesen Artikel
layout-chosen = Vorlage: { $name }
layout-chosen-own = Vorlage: Ihre eigene
options-shop = Ihr Laden
options-remembered = bleibt gespeichert
options-label = Das Etikett
options-until-next-list = bis zur nächsten Liste
options-codes = Die Codes
options-list = Diese Liste
tablet-title = Auf einem Tablet
tablet-hint = Kamera hierauf richten; die Verbindung ist nicht verschlüsselt
tablet-code-alt = Die Adresse der Seite
chip-errors-left-out = Fehlerhafte Zeilen ausgelassen
chip-cells-edited =
    { $count ->
        [one] { $count } Zelle geändert
       *[other] { $count } Zellen geändert
    }
chip-copies-set =
    { $count ->
        [one] Anzahl für { $count } Zeile festgelegt
       *[other] Anzahl für { $count } Zeilen festgelegt
    }
chip-setting = { $setting }: { $value }
chip-setting-automatic = { $setting }: automatisch
chip-ask-to-undo = Alles davon rückgängig machen? { $change }.
chip-undo = Rückgängig: { $change }
