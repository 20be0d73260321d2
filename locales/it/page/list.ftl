welcome-drop = Trascina qui il tuo foglio di calcolo
welcome-formats = Excel, OpenDocument, CSV o testo semplice. Oppure copia le celle e incollale qui.
welcome-choose-file = Scegli un file
welcome-privacy = Resta sul tuo computer e non viene mai modificato.
recent-lists = Elenchi recenti
recent-lists-hint = come li hai lasciati l’ultima volta
list-open-file = Apri un file
list-columns = Colonne
list-save-copy = Salva una copia con le modifiche
list-compare = Confronta con un file precedente
list-close = Chiudi elenco
review-title = Sono le colonne giuste?
review-hint = Controlla una volta sola. guardbar lo ricorda per ogni elenco con queste intestazioni.
review-accept = Usa queste colonne
review-first-rows = Le prime righe del foglio
list-search-placeholder = Cerca o scansiona
filter-all = Tutte
filter-changed = Cambiate
filter-ticked = Spuntate
filter-problems = Problemi
table-title = Prodotti
table-no-match = Nessuna riga trovata.
list-file = L’elenco
older-list-file = L’elenco precedente
numbers-give = Assegna numeri
numbers-save-for-till = Salva il file per la cassa
numbers-table = I nuovi numeri
numbers-use-others = Usa altri numeri
table-cell = { $column }, riga { $row }
changes-ask-on-shelf =
    { $count ->
        [one] Contare { $count } etichetta come già sullo scaffale, senza stampare?
       *[other] Contare { $count } etichette come già sullo scaffale, senza stampare?
    }
changes-on-shelf = Le etichette sono già sullo scaffale
changes-never-printed = guardbar non ha mai stampato queste etichette.
changes-since-last-labels = rispetto alle ultime etichette
changes-tick-these = Spunta solo questi
changes-compare-with-last = Confronta con le ultime etichette
changes-changed =
    { $count ->
        [one] { $count } cambiato
       *[other] { $count } cambiati
    }
changes-new =
    { $count ->
        [one] { $count } nuovo
       *[other] { $count } nuovi
    }
changes-none = Non è cambiato nulla
changes-since-file = rispetto a { $file }
column-menu-tax-rate = Aliquota IVA
column-menu-unused = Non usata
column-title = Colonna { $name }
table-tick-all = Stampa tutte queste righe
table-row = Riga
table-column-origin = colonna { $letter }
row-join = Unisci
row-fix = Correggi
row-new = Nuovo
row-join-cells = Unisci { $first } e { $second }
row-tick = Stampa la riga { $row }
chosen-file-too-large = { $file } supera il limite della pagina, che è di { $max } MiB. Controlla che sia il file giusto, oppure dividilo.
chosen-file-unreadable = Impossibile leggere { $file }. Chiudilo negli altri programmi e riprova.
drop-one-file = Trascina un file alla volta.
pasted-list-name = celle incollate
lost-edits =
    { $count ->
        [one] In questo file manca { $count } modifica che avevi fatto nel precedente.
       *[other] In questo file mancano { $count } modifiche che avevi fatto nel precedente.
    }
lost-edits-keep =
    { $count ->
        [one] Tieni la mia modifica
       *[other] Tieni le mie modifiche
    }
lost-edits-drop = Usa il file così com’è
list-how-read = Come è stato letto
list-no-barcodes-yet = I tuoi prodotti non hanno ancora un codice a barre?
list-reading = Lettura…
row-count =
    { $count ->
        [one] { $count } riga
       *[other] { $count } righe
    }
filter-problems-counted = Problemi ({ $count })
edit-count =
    { $count ->
        [one] { $count } modifica
       *[other] { $count } modifiche
    }
review-inside-code = Dentro il codice
review-till-reads = Che cosa legge la tua cassa?
numbers-as-before = come prima
numbers-tell-till = Ora aggiorna la cassa
numbers-more =
    { $count ->
        [one] E { $count } altro.
       *[other] E altri { $count }.
    }
numbers-give-counted =
    { $count ->
        [one] Assegna { $count } numero
       *[other] Assegna { $count } numeri
    }
