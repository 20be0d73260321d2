history-title = Frühere Aufträge
history-save-csv = Als CSV speichern
history-forget = Verlauf löschen
history-search = Verlauf durchsuchen
past-job-partly-done =
    { $count ->
        [one] { $done } von { $count } Etikett
       *[other] { $done } von { $count } Etiketten
    }
past-job-printed =
    { $count ->
        [one] { $count } Etikett gedruckt
       *[other] { $count } Etiketten gedruckt
    }
past-job-sent =
    { $count ->
        [one] { $count } Etikett gesendet
       *[other] { $count } Etiketten gesendet
    }
past-job-unfinished =
    { $count ->
        [one] { $count } Etikett nicht fertig
       *[other] { $count } Etiketten nicht fertig
    }
past-label-outdated = Neueres Etikett vorhanden
past-label-print-again = Nachdrucken
history-no-match = Kein Auftrag gefunden.
history-empty = Bisher wurde nichts gedruckt.
history-ask-to-forget = Den Verlauf löschen, mit allen früheren Aufträgen, den letzten Listen und dem Inhalt der Etiketten? Jeder Artikel gilt dann als neu.
history-search-job = In diesem Auftrag suchen
history-search-jobs = Aufträge durchsuchen
past-label-print-copies = { $count }-mal nachdrucken
past-label-action = { $action }: { $product }
history-more = Noch { $count } weitere. Nutzen Sie die Suche.
history-file-name = guardbar Verlauf
