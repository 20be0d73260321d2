history-too-new = Der Verlauf in { $path } stammt von einem neueren guardbar.
    .help = Installieren Sie das neuere guardbar, um ihn zu nutzen.
history-damaged = Der Verlauf in { $path } ist beschädigt.
    .help = Verschieben Sie diese Datei, um einen neuen Verlauf zu beginnen.
history-full = Der Verlauf in { $path } kann nicht ergänzt werden, weil der Datenträger voll ist.
    .help = Schaffen Sie Platz auf dem Datenträger.
history-busy = Ein anderes Programm benutzt den Verlauf in { $path }.
    .help = Schließen Sie das Programm, und versuchen Sie es noch einmal.
history-unusable = Der Verlauf in { $path } ist nicht verwendbar: { $detail }.
    .help = Prüfen Sie, ob Sie die Datei und ihren Ordner lesen und ändern dürfen.
no-state-folder = Es gibt keinen Ordner für den Verlauf.
    .help = Setzen Sie die Variable GUARDBAR_STATE_DIR auf einen Ordner.
price-far-from-last = Auf dem letzten Etikett dieses Artikels stand { $before }, auf diesem steht { $now }.
    .help = Prüfen Sie das Dezimalzeichen.
name-far-from-last = Das letzte Etikett mit diesem Barcode war für { $before }, dieses ist für { $now }.
    .help = Prüfen Sie, ob der Barcode zu diesem Artikel gehört.
layout-was-changed = Vorlage: { $before } → { $now }
field-was-added = { $field } hinzugefügt: { $now }
field-was-removed = { $field } entfernt: { $before }
field-was-changed = { $field }: { $before } → { $now }
past-job-is-gone = Dieser Auftrag ist nicht mehr im Verlauf.
    .help = Öffnen Sie die Liste, und drucken Sie von dort.
past-list-is-gone = Im Verlauf gibt es keine Kopie von { $list }.
    .help = Öffnen Sie die Liste, und drucken Sie von dort.
past-job-reads-otherwise = Dieser Auftrag ergibt jetzt andere Etiketten. Deshalb wird nichts gedruckt.
    .help = Öffnen Sie die Liste, und drucken Sie von dort.
newer-labels-exist =
    { $count ->
        [one] { $count } Artikel hat seit diesem Auftrag ein anderes Etikett bekommen. Der alte Preis stimmt vielleicht nicht mehr.
       *[other] { $count } Artikel haben seit diesem Auftrag ein anderes Etikett bekommen. Der alte Preis stimmt vielleicht nicht mehr.
    }
print-all-rows = Sie können alle Zeilen drucken.
compared-with-last-labels = Seit dem letzten Druck: { $changed } geändert, { $new } neu, { $same } unverändert.
label-has-changed = Zeile { $row }, { $product }: { $changes }
history-exported = Die Etiketten der früheren Aufträge stehen in { $path }.
ask-to-forget = Alle früheren Aufträge und den Inhalt aller Etiketten aus dem Verlauf löschen?
history-forgotten = Die früheren Aufträge und die letzten Etiketten sind aus dem Verlauf gelöscht. Ihre Antworten zu Listen bleiben erhalten.
no-past-jobs = Im Verlauf gibt es keine Aufträge.
labels-far-from-last =
    { $count ->
        [one] Bei { $count } Etikett weicht Preis oder Name stark vom letzten ab.
       *[other] Bei { $count } Etiketten weicht Preis oder Name stark vom letzten ab.
    }
not-in-history = Dieser Auftrag steht nicht vollständig im Verlauf. Einige seiner Etiketten gelten deshalb weiter als geändert.
recorded-on-shelf =
    { $count ->
        [one] { $count } Artikel gilt jetzt als am Regal ausgezeichnet. Es wurde nichts gedruckt.
       *[other] { $count } Artikel gelten jetzt als am Regal ausgezeichnet. Es wurde nichts gedruckt.
    }
