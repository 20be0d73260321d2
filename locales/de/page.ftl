button-printer-setup = Drucker einrichten
button-print-from-start = Von vorn drucken
button-resume = Fortsetzen
button-resume-at = Ab Etikett { $label } fortsetzen
button-print-rows = Zeilen { $rows } drucken
button-resume-there = Dort fortsetzen
page-opens-no-file = { $name } ist nicht mitgeliefert, und die Seite kann Ihre eigenen Dateien nicht öffnen.
    .help = Tragen Sie den Namen Ihrer Datei in die gespeicherten Einstellungen ein.
page-cannot-set = Die Seite kann die Einstellung { $name } nicht ändern.
labels-changed = Es wurde nichts gedruckt, weil sich die Etiketten gerade geändert haben.
    .help = Sehen Sie sie an, und klicken Sie noch einmal.
no-model-chosen = Es ist kein Druckermodell gewählt.
    .remedy = Wählen Sie eines.
too-many-labels-for-pdf = Ein PDF kann höchstens { $max } Etiketten enthalten.
    .help = Wählen Sie weniger Zeilen aus, oder verringern Sie die Anzahl.
temporary-folder-failed = Der temporäre Ordner ist nicht verwendbar. { $cause }
    .help = Prüfen Sie, ob auf dem Datenträger noch Platz ist.
too-many-jobs = Es sind { $max } Aufträge offen. Mehr geht nicht.
    .help = Warten Sie, bis sie gedruckt sind, oder schließen Sie einige.
file-name-too-long = Die Datei hat keinen oder einen zu langen Namen.
    .help = Benennen Sie die Datei um.
no-list-to-compare = Öffnen Sie zuerst eine Liste, und vergleichen Sie sie dann mit der älteren.
printer-not-in-list = { $name } gehört nicht zu den gefundenen Druckern.
    .help = Wählen Sie einen davon, oder geben Sie eine Netzwerkadresse an.
job-is-printing = Während ein Auftrag druckt, lässt sich der Drucker nicht wechseln.
    .help = Warten Sie, bis der Auftrag fertig ist, oder stoppen Sie ihn.
no-row-ticked = Keine Zeile ist ausgewählt.
hidden-rows-not-ticked =
    { $count ->
        [one] { $count } Zeile ist nicht ausgewählt, weil sie im Tabellenblatt ausgeblendet oder weggefiltert ist.
       *[other] { $count } Zeilen sind nicht ausgewählt, weil sie im Tabellenblatt ausgeblendet oder weggefiltert sind.
    }
wrong-host = Diese Seite funktioniert nur unter der Adresse, die guardbar Ihnen genannt hat.
wrong-origin = Eine andere Website darf diese Seite nicht benutzen.
wrong-secret = Diese Adresse ist veraltet oder unvollständig. Starten Sie guardbar neu, um die Seite zu öffnen.
too-many-connections = Mehr als { $max } Verbindungen sind offen. Schließen Sie einige Tabs.
upload-too-large = Die Datei ist größer als die { $max } MiB, die die Seite erlaubt.
row-without-code = Zeile { $row } bekommt kein Etikett, weil sie keinen Barcode hat.
page-cannot-start = Die Seite kann nicht starten. { $cause }
too-many-rows-for-page = { $file } hat mehr als die { $max } Zeilen, die die Seite erlaubt.
    .help = Teilen Sie die Liste auf mehrere Dateien auf.
request-not-understood = guardbar hat die Seite nicht verstanden: { $detail }.
    .help = Laden Sie die Seite neu.
job-waiting = Wartet auf frühere Aufträge
job-stopping = Stoppt nach diesem Etikett
job-starting = Startet
job-printed-so-far = { $done } von { $total } gedruckt
job-sent-so-far = { $done } von { $total } gesendet
job-tried =
    { $count ->
        [one] { $count } Etikett ohne Drucker getestet
       *[other] { $count } Etiketten ohne Drucker getestet
    }
job-partly-printed =
    { $count ->
        [one] { $printed } von { $count } Etikett gedruckt
       *[other] { $printed } von { $count } Etiketten gedruckt
    }
job-printed =
    { $count ->
        [one] { $count } Etikett gedruckt
       *[other] { $count } Etiketten gedruckt
    }
job-queued =
    { $count ->
        [one] { $count } Etikett als Auftrag { $id } gesendet
       *[other] { $count } Etiketten als Auftrag { $id } gesendet
    }
job-sent =
    { $count ->
        [one] { $count } Etikett gesendet
       *[other] { $count } Etiketten gesendet
    }
job-with-spoiled =
    { $count ->
        [one] { $summary }. Etikett { $labels } ist vielleicht ein Fehldruck.
       *[other] { $summary }. Die Etiketten { $labels } sind vielleicht Fehldrucke.
    }
job-completed = { $summary }. Damit sind alle { $total } fertig.
button-reprint =
    { $count ->
        [one] Etikett { $labels } nachdrucken
       *[other] Etiketten { $labels } nachdrucken
    }
columns-not-accepted = Es wurde nichts gedruckt, weil zur Liste noch eine Frage offen ist.
    .help = Prüfen Sie die Antworten, und drücken Sie „Spalten übernehmen“.
answer-first = Beantworten Sie zuerst diese Frage: { $question }
page-not-saved = Sie können drucken, aber die offene Liste und Ihre Änderungen gehen verloren, wenn guardbar beendet wird.
saved-page-unreadable = Die gespeicherten Listen und Aufträge sind nicht lesbar. Vielleicht stammen sie von einem neueren guardbar.
    .help = Installieren Sie das neuere guardbar, oder drücken Sie unter „Verlauf“ auf „Verlauf löschen“.
changes-unknown = guardbar kann nicht erkennen, welche Etiketten sich geändert haben.
job-has-other-label = Ein noch offener Auftrag druckt für diese Zeile ein anderes Etikett. { $changes }
job-has-other-options = Ein noch offener Auftrag druckt diese Zeile mit der früheren Vorlage und den früheren Optionen.
not-in-open-list =
    { $count ->
        [one] { $count } Artikel wird nicht gedruckt, weil { $list } keine fehlerfreie Zeile dafür hat.
       *[other] { $count } Artikel werden nicht gedruckt, weil { $list } keine fehlerfreie Zeile dafür hat.
    }
continues-with-open-list = Der Auftrag wird mit der jetzt geöffneten Liste { $list } fortgesetzt.
list-stays-open = Ihre Liste bleibt geöffnet.
list-changed-meanwhile = Es wurde nichts ausgeführt, weil sich die Liste gerade geändert hat.
    .help = Sehen Sie sie an, und versuchen Sie es noch einmal.
edit-is-lost = Sie hatten das in { $edited } geändert, in der neuen Datei steht aber { $now }.
button-keep-edit = Meine Änderung behalten
join-two-cells = Diese Zeile hat zu viele Zellen, einige stehen also in der falschen Spalte. Verbinden Sie die zwei, die zusammengehören.
edited-copy-name = { $name } (bearbeitet)
test-label-title = Testetikett
design-is-in-use = Ein noch offener Auftrag verwendet die Vorlage { $name }.
    .help = Drucken Sie den Auftrag zu Ende oder brechen Sie ihn ab, oder speichern Sie unter einem anderen Namen.
numbered-copy-name = { $name } (mit Barcodes)
edits-not-in-numbered-copy = Diese Datei enthält nur die neuen Nummern, nicht Ihre anderen Änderungen.
    .help = Für eine Datei mit beidem wählen Sie „Mehr“ und „Kopie mit meinen Änderungen speichern“.
label-read-back = Lesbar als { $symbology } { $code }
paper-in-metres = { $length } m Papier
paper-in-feet = { $length } ft Papier
stock-plain-paper = Endlospapier
stock-endless = { $width } mm endlos
stock-black-and-red = { $width } mm, schwarz und rot
found-serial-port = Serieller Anschluss
found-without-name = Drucker ohne Namen
