history-title = Stampe precedenti
history-save-csv = Salva come CSV
history-forget = Cancella tutto
history-search = Cerca nella cronologia
past-job-partly-done =
    { $count ->
        [one] { $done } su { $count } etichetta
       *[other] { $done } su { $count } etichette
    }
past-job-printed =
    { $count ->
        [one] { $count } etichetta stampata
       *[other] { $count } etichette stampate
    }
past-job-sent =
    { $count ->
        [one] { $count } etichetta inviata
       *[other] { $count } etichette inviate
    }
past-job-unfinished =
    { $count ->
        [one] { $count } etichetta non finita
       *[other] { $count } etichette non finite
    }
past-label-outdated = Ha un’etichetta più recente
past-label-print-again = Ristampa
history-no-match = Nessuna stampa trovata.
history-empty = Non è ancora stato stampato nulla.
history-ask-to-forget = Cancellare tutte le stampe precedenti, gli elenchi recenti e il contenuto di ogni etichetta? Tutti i prodotti risulteranno nuovi.
history-search-job = Cerca in questa stampa
history-search-jobs = Cerca nelle stampe
past-label-print-copies =
    { $count ->
        [one] Ristampa { $count } copia
       *[other] Ristampa { $count } copie
    }
past-label-action = { $action }: { $product }
history-more =
    { $count ->
        [one] Ancora { $count }. Usa la ricerca per trovarla.
       *[other] Altre { $count }. Usa la ricerca per trovarle.
    }
history-file-name = cronologia guardbar
