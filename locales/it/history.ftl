history-too-new = La cronologia in { $path } è di un guardbar più recente.
    .help = Per usarla, installa il guardbar più recente.
history-damaged = La cronologia in { $path } è danneggiata.
    .help = Per iniziarne una nuova, sposta quel file.
history-full = La cronologia in { $path } non può crescere, perché il disco è pieno.
    .help = Libera spazio sul disco.
history-busy = Un altro programma sta usando la cronologia in { $path }.
    .help = Chiudi quel programma e riprova.
history-unusable = La cronologia in { $path } non si può usare: { $detail }.
    .help = Controlla di poter leggere e scrivere quel file e la sua cartella.
no-state-folder = Non c’è una cartella per la cronologia.
    .help = Indica una cartella nella variabile GUARDBAR_STATE_DIR.
price-far-from-last = L’ultima etichetta di questo prodotto indicava { $before }, questa indica { $now }.
    .help = Controlla il separatore decimale.
name-far-from-last = L’ultima etichetta con questo codice a barre era per { $before }, questa è per { $now }.
    .help = Controlla che il codice a barre sia di questo prodotto.
layout-was-changed = Modello: { $before } → { $now }
field-was-added = { $field }: niente → { $now }
field-was-removed = { $field }: { $before } → niente
field-was-changed = { $field }: { $before } → { $now }
past-job-is-gone = Questa stampa non è più nella cronologia.
    .help = Apri l’elenco e stampa da lì.
past-list-is-gone = La cronologia non ha una copia di { $list }.
    .help = Apri l’elenco e stampa da lì.
past-job-reads-otherwise = Questa stampa ora non dà le stesse etichette, quindi non viene stampato nulla.
    .help = Apri l’elenco e stampa da lì.
newer-labels-exist =
    { $count ->
        [one] { $count } prodotto ha avuto un’altra etichetta dopo questa stampa. Il prezzo di allora potrebbe non essere più valido.
       *[other] { $count } prodotti hanno avuto un’altra etichetta dopo questa stampa. Il prezzo di allora potrebbe non essere più valido.
    }
print-all-rows = Puoi stampare tutte le righe.
compared-with-last-labels = Rispetto alle ultime etichette, cambiate: { $changed }, nuove: { $new }, uguali: { $same }.
label-has-changed = Riga { $row }, { $product }: { $changes }
history-exported = Le etichette delle stampe precedenti sono in { $path }.
ask-to-forget = Cancellare tutte le stampe precedenti e il contenuto di ogni etichetta?
history-forgotten = Le stampe precedenti e le ultime etichette sono state cancellate. Le tue risposte sugli elenchi restano.
no-past-jobs = Nella cronologia non ci sono stampe.
labels-far-from-last =
    { $count ->
        [one] { $count } etichetta ha un prezzo o un nome molto diverso dalla precedente.
       *[other] { $count } etichette hanno un prezzo o un nome molto diverso dalla precedente.
    }
not-in-history = Questa stampa non è completa nella cronologia, quindi alcune sue etichette risulteranno ancora cambiate.
recorded-on-shelf =
    { $count ->
        [one] { $count } prodotto ora risulta già etichettato sullo scaffale. Non è stato stampato nulla.
       *[other] { $count } prodotti ora risultano già etichettati sullo scaffale. Non è stato stampato nulla.
    }
