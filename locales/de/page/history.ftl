history-title = Frühere Aufträge
history-save-csv = Als CSV speichern
history-forget = Alles vergessen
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
past-label-outdated = Hat ein neueres Etikett
past-label-print-again = Nachdrucken
history-no-match = Kein Auftrag passt.
history-empty = Bisher wurde nichts gedruckt.
history-ask-to-forget = Alle früheren Aufträge, die letzten Listen und den Inhalt aller Etiketten vergessen? Jeder Artikel gilt dann als neu.
history-search-job = In diesem Auftrag suchen
history-search-jobs = Aufträge durchsuchen
past-label-print-copies = { $count }-mal nachdrucken
past-label-action = { $action }: { $product }
history-more = Noch { $count } mehr. Nutzen Sie die Suche.
history-file-name = guardbar Verlauf
