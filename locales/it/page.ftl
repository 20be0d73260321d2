button-printer-setup = Imposta stampante
button-print-from-start = Stampa dall’inizio
button-resume = Riprendi
button-resume-at = Riprendi dall’etichetta { $label }
button-print-rows = Stampa le righe { $rows }
button-resume-there = Riprendi da questa etichetta
page-opens-no-file = { $name } non è incluso in guardbar, e la pagina non può aprire i tuoi file.
    .help = Metti il nome del tuo file nelle impostazioni salvate.
page-cannot-set = La pagina non può cambiare l’impostazione { $name }.
labels-changed = Non è stato stampato nulla, perché le etichette sono appena cambiate.
    .help = Controllale e premi di nuovo il pulsante.
no-model-chosen = Non hai scelto il modello della stampante.
    .remedy = Sceglilo.
too-many-labels-for-pdf = Un PDF può avere al massimo { $max } etichette.
    .help = Spunta meno righe, oppure chiedi meno copie.
temporary-folder-failed = La cartella temporanea non si può usare. { $cause }
    .help = Controlla che il disco non sia pieno.
too-many-jobs = Ci sono { $max } stampe aperte: è il limite.
    .help = Aspetta che finiscano, oppure chiudine qualcuna.
file-name-too-long = Il file non ha nome, o il nome è troppo lungo.
    .help = Rinomina il file.
no-list-to-compare = Prima apri un elenco, poi confrontalo con quello vecchio.
printer-not-in-list = { $name } non è tra le stampanti trovate.
    .help = Scegli una di quelle, oppure indica un indirizzo di rete.
job-is-printing = Non si può cambiare stampante durante una stampa.
    .help = Aspetta che la stampa finisca, oppure fermala.
no-row-ticked = Nessuna riga è spuntata.
hidden-rows-not-ticked =
    { $count ->
        [one] { $count } riga non è spuntata, perché nel foglio è nascosta o filtrata.
       *[other] { $count } righe non sono spuntate, perché nel foglio sono nascoste o filtrate.
    }
wrong-host = Questa pagina funziona solo all’indirizzo che ti ha dato guardbar.
wrong-origin = Un altro sito web non può usare questa pagina.
wrong-secret = Questo indirizzo è vecchio o incompleto. Riavvia guardbar per aprire la pagina.
too-many-connections = Sono aperte più di { $max } connessioni. Chiudi qualche scheda.
upload-too-large = Il file supera il limite della pagina, che è di { $max } MiB.
row-without-code = La riga { $row } resta senza etichetta, perché non ha un codice a barre.
page-cannot-start = La pagina non può avviarsi. { $cause }
too-many-rows-for-page = { $file } supera il limite della pagina, che è di { $max } righe.
    .help = Dividilo in più file.
request-not-understood = guardbar non ha capito la pagina: { $detail }.
    .help = Ricarica la pagina.
job-waiting = In attesa delle stampe precedenti
job-stopping = Si ferma dopo questa etichetta
job-starting = Avvio
job-printed-so-far =
    { $done ->
        [one] { $done } stampata su { $total }
       *[other] { $done } stampate su { $total }
    }
job-sent-so-far =
    { $done ->
        [one] { $done } inviata su { $total }
       *[other] { $done } inviate su { $total }
    }
job-tried =
    { $count ->
        [one] { $count } etichetta simulata, senza stampante
       *[other] { $count } etichette simulate, senza stampante
    }
job-partly-printed =
    { $printed ->
        [one] { $printed } etichetta stampata su { $count }
       *[other] { $printed } etichette stampate su { $count }
    }
job-printed =
    { $count ->
        [one] { $count } etichetta stampata
       *[other] { $count } etichette stampate
    }
job-queued =
    { $count ->
        [one] { $count } etichetta inviata (stampa { $id })
       *[other] { $count } etichette inviate (stampa { $id })
    }
job-sent =
    { $count ->
        [one] { $count } etichetta inviata
       *[other] { $count } etichette inviate
    }
job-with-spoiled =
    { $count ->
        [one] { $summary }. L’etichetta { $labels } potrebbe essere uscita male.
       *[other] { $summary }. Le etichette { $labels } potrebbero essere uscite male.
    }
job-completed = { $summary }. Il totale di { $total } è raggiunto.
button-reprint =
    { $count ->
        [one] Ristampa l’etichetta { $labels }
       *[other] Ristampa le etichette { $labels }
    }
columns-not-accepted = Non è stato stampato nulla, perché c’è una domanda sull’elenco.
    .help = Controlla le risposte e premi "Usa queste colonne".
answer-first = Prima rispondi a questa domanda: { $question }
page-not-saved = Puoi stampare, ma l’elenco aperto e le sue modifiche andranno persi alla chiusura di guardbar.
saved-page-unreadable = Impossibile leggere gli elenchi e le stampe salvati. Forse sono di un guardbar più recente.
    .help = Installa il guardbar più recente, oppure premi "Cancella tutto" in Cronologia.
changes-unknown = guardbar non può sapere quali etichette sono cambiate.
job-has-other-label = Una stampa non finita ha un’altra etichetta per questa riga. { $changes }
job-has-other-options = Una stampa non finita usa per questa riga il modello di etichetta e le opzioni di prima.
not-in-open-list =
    { $count ->
        [one] { $count } prodotto non viene stampato, perché in { $list } non ha una riga corretta.
       *[other] { $count } prodotti non vengono stampati, perché in { $list } non hanno una riga corretta.
    }
continues-with-open-list = La stampa continuerà con { $list }, l’elenco aperto ora.
list-stays-open = Il tuo elenco resta aperto.
list-changed-meanwhile = Non è stato fatto nulla, perché l’elenco è appena cambiato.
    .help = Controllalo e riprova.
edit-is-lost = Avevi scritto { $edited }, ma il nuovo file ha { $now }.
button-keep-edit = Tieni la mia modifica
join-two-cells = Questa riga ha troppe celle, quindi alcune sono nella colonna sbagliata. Unisci le due che vanno insieme.
edited-copy-name = { $name } (modificato)
test-label-title = Etichetta di prova
design-is-in-use = Una stampa non finita usa la grafica { $name }.
    .help = Finisci o annulla quella stampa, oppure salva con un altro nome.
numbered-copy-name = { $name } (con codici a barre)
edits-not-in-numbered-copy = Questo file contiene solo i nuovi numeri, non le altre modifiche.
    .help = Per un file con tutto, scegli «Altro» e «Salva una copia con le modifiche».
label-read-back = Lettura verificata: { $symbology } { $code }
paper-in-metres = { $length } m di carta
paper-in-feet = { $length } ft di carta
stock-plain-paper = Carta continua
stock-endless = { $width } mm continuo
stock-black-and-red = { $width } mm, nero e rosso
found-serial-port = Porta seriale
found-without-name = Una stampante senza nome
