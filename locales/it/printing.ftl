-windows-printers = Impostazioni, Stampanti e scanner

not-a-usb-id = { $text } non è un ID USB.
    .help = Indica il produttore e il prodotto in esadecimale, come 04b8:0e28.
roll-of-labels = etichette da { $width } × { $length } mm
endless-roll-with-red = un rotolo continuo nero e rosso da { $width } mm
endless-roll = un rotolo continuo da { $width } mm
roll-is-not-chosen = Il modello { $model } accetta qualsiasi rotolo, quindi non se ne sceglie uno per nome.
    .remedy = Togli questa impostazione.
unknown-roll = Il modello { $model } non ha il rotolo { $name }.
size-is-not-on-roll = La misura { $size } non corrisponde al rotolo scelto ({ $roll }).
    .remedy = Togli una di queste impostazioni.
no-roll-for-size = Il modello { $model } non ha rotoli per etichette da { $size }.
roll-not-known = Non si sa quale rotolo c’è nella stampante { $model }.
    .help = La stampante viene interrogata solo se la stampa le arriva direttamente, e in rete può non rispondere.
choose-roll = Per { $roll }, usa questa impostazione.
wrong-roll = La stampa è per { $wanted }, ma la stampante ha { $loaded }.
    .remedy = Cambia il rotolo, oppure stampa su quello che è nella stampante.
change-roll-or-size = Cambia il rotolo, oppure correggi la misura dell’etichetta.
roll-sizes = Le sue misure di etichette sono { $labels }. I suoi rotoli continui sono larghi { $widths } mm e vanno bene per ogni lunghezza.
no-such-figure = La pagina di prova non ha la figura { $number }.
    .help = Indica numeri da 1 a { $max }.
print-from-app = Poi stampa le immagini dall’app della stampante.
print-through-driver-or-zpl = Poi stampa le immagini con il driver della stampante, al 100%. La maggior parte delle Zebra recenti capisce anche ZPL e funziona con quel modello.
unsupported-printer = guardbar non può stampare sulle stampanti { $name }.
    .remedy = Scegli un modello simile.
save-as-pictures = Salva le etichette come immagini.
not-a-picture-or-job = Il file non è né un’immagine né un file di stampa.
    .help = Indica un’immagine PNG, JPEG o PBM, oppure un file di stampa ESC/POS, ZPL, TSPL o Brother QL.
mock-rejects-job = La stampante simulata rifiuta la stampa: { $detail }.
    .help = Controlla che la stampa sia stata preparata per questo modello.
mock-roll-too-short = La stampa è più lunga del rotolo simulato di { $metres } m.
    .help = Provane una parte.
two-labels = { $first } e { $last }
range-of-labels = da { $first } a { $last }
sent-as-far-as = L’invio si è fermato all’etichetta { $label } di { $total }, ma questa stampante non conferma ciò che stampa.
find-first-missing = Trova la prima etichetta rovinata o mancante, e indica il suo numero o il suo codice a barre.
sent-so-far =
    { $done ->
        [one] È stata inviata { $done } etichetta su { $total }.
       *[other] Sono state inviate { $done } etichette su { $total }.
    }
printed-so-far =
    { $done ->
        [one] È stata stampata { $done } etichetta su { $total }.
       *[other] Sono state stampate { $done } etichette su { $total }.
    }
printed-and-spoiled-so-far =
    { $done ->
        [one] È stata stampata { $done } etichetta su { $total }. Altre forse rovinate: { $spoiled }.
       *[other] Sono state stampate { $done } etichette su { $total }. Altre forse rovinate: { $spoiled }.
    }
may-not-have-printed =
    { $count ->
        [one] Forse l’etichetta { $labels } non è stata stampata.
       *[other] Forse le etichette { $labels } non sono state stampate.
    }
resume = Puoi riprendere la stampa.
all-are-printed = Tutte le etichette dell’elenco sono già stampate.
print-earlier-rows = Stampa prima le righe precedenti che sono nuove, cambiate o rovinate.
print-the-rest = Stampa il resto.
no-such-label = La stampa non ha l’etichetta { $text }.
give-label-numbers = Indica numeri da 1 a { $total }, come 3 oppure 3,7-9.
cannot-be-resumed-later = Se questa stampa si ferma, non si potrà riprendere.
rows-have-moved = L’elenco è cambiato, e le righe scelte sono contate come sono ora. Controlla che siano ancora gli stessi prodotti.
unfinished-job = Una stampa precedente di questo elenco si è fermata all’etichetta { $label }.
    .remedy = Puoi riprendere da lì.
unfinished-job-at-end = Una stampa precedente di questo elenco si è fermata proprio alla fine.
ask-to-print-all-again = Ristampare tutto dalla prima etichetta?
skips-label = Se parti dall’etichetta { $start }, salti l’etichetta { $first }. Forse non è stata stampata.
skips-labels = Se parti dall’etichetta { $start }, salti le etichette da { $first } a { $last }. Forse non sono state stampate.
ask-to-continue = Continuare comunque?
printer-has-moved = La stampa era per la stampante { $printer }, che non c’è più.
resuming =
    { $done ->
        [one] La stampa riprende dopo { $done } etichetta su { $total }.
       *[other] La stampa riprende dopo { $done } etichette su { $total }.
    }
may-be-printed-twice =
    { $count ->
        [one] Ora l’etichetta { $labels } potrebbe uscire due volte.
       *[other] Ora le etichette { $labels } potrebbero uscire due volte.
    }
resume-point-unknown = Non si sa da dove riprendere.
job-has-changed = La stampa è cambiata, quindi non si può riprendere.
job-for-other-printer = La stampa non finita è per la stampante { $printer }.
    .remedy = Puoi riprenderla lì.
job-for-unknown-printer = La stampa non finita è per un’altra stampante.
resume-here = Per riprendere su questa stampante, indica la prima etichetta mancante.
job-for-other-rows = La stampa non finita è per altre righe.
nothing-to-resume = Non ci sono stampe da finire per questo elenco.
    .remedy = Per stamparlo tutto, non scegliere di riprendere.
start-at-a-label = Oppure indica l’etichetta da cui partire.
give-label-or-barcode = Indica un numero da 1 a { $total }, oppure il codice a barre di un’etichetta.
list-has-changed = Nell’elenco sono cambiati codici, nomi, prezzi o copie.
layout-has-changed = Il modello di etichetta è cambiato.
setting-has-changed = L’impostazione { $name } era { $before }, ora è { $now }.
journal-unreadable = Il registro della stampa precedente è danneggiato, o è di un guardbar più recente: { $path }
interrupted = La stampa è stata fermata.
start-after-end =
    { $total ->
        [one] La stampa ha solo { $total } etichetta, quindi non può partire dall’etichetta { $start }.
       *[other] La stampa ha solo { $total } etichette, quindi non può partire dall’etichetta { $start }.
    }
    .remedy = Indica un’altra etichetta da cui partire.
unknown-output-kind = guardbar non può salvare le etichette come { $path }.
    .help = Termina il nome con .png, .pbm, .pdf o .bin. Per una cartella, terminalo con /.
wait-longer = guardbar può aspettare la stampante più a lungo.
printer-takes-no-data = La stampante non accetta dati da { $seconds } s.
    .help = Controlla la carta, il coperchio e il cavo.
    .remedy = Con un cavo seriale, verifica anche il controllo di flusso.
silent-maybe-no-paper = La stampante non risponde più. Forse è finita la carta.
busy-without-labels = La stampante dice che sta stampando, ma non esce nessuna etichetta.
    .help = Controlla se aspetta che tu prenda un’etichetta o prema un tasto.
silent = La stampante non risponde più.
labels-not-confirmed = La stampante risponde, ma non ha confermato le ultime etichette.
    .help = Forse è mancata la corrente per un attimo, o alcuni dati si sono persi per strada.
late-fault = { $fault } La stampante lo ha segnalato solo dopo l’invio delle etichette.
    .remedy = Sistema la stampante e guarda quali di quelle etichette escono.
too-many-labels = La stampa ha { $count } etichette, più del limite di { $max }.
    .help = Controlla il numero di copie, oppure dividi la stampa.
may-hold-old-job = La stampante può avere ancora in memoria parte di una stampa precedente.
no-answer-on-resume = La stampante non risponde come prima, quindi non è stato inviato nulla.
    .help = Spegnila, riaccendila e chiudi i programmi che la usano.
    .remedy = Poi riprova.
resume-without-answer = Oppure riprendi senza risposta.
nothing-was-sent = Non è stato inviato nulla.
not-a-serial-port = { $printer } non è una porta seriale, quindi non ha una velocità in baud.
    .remedy = Scegli la porta.
no-baud-rate-answers = La stampante non risponde a nessuna delle solite velocità in baud.
    .help = Molte stampanti non rispondono mai. Tieni premuto FEED mentre la accendi, e leggi la velocità sulla pagina che esce.
too-many-copies = { $copies } copie di { $code } superano il limite di { $max }.
    .help = Stampale in più volte.
label = etichetta { $label }
label-with-name = { $number } ({ $code } { $name })
label-with-code = { $number } ({ $code })
too-short-for-test-page = Le etichette sono troppo corte per la pagina di prova, che richiede 20 mm.
    .remedy = Controlla la misura dell’etichetta.
no-savings-to-try = Il modello { $model } non ha comandi più veloci da provare.
    .help = Stampa la normale pagina di prova.
fix-the-printer = Controlla la stampante, poi riprova.
cover-open = Il coperchio è aperto.
paper-out = La carta è finita.
ribbon-out = Il nastro è finito.
paper-jam = La carta è inceppata.
cutter-stuck = La taglierina è bloccata.
printer-paused = La stampante è in pausa.
head-damaged = Un punto della testina non funziona, e questo può rovinare le barre.
head-too-hot = La testina deve raffreddarsi.
roll-refused = La stampante rifiuta la stampa, perché ha un altro rotolo.
printer-error = La stampante segnala un errore. Forse la testina è troppo calda.
one-way-connection = La stampante non può rispondere con questa connessione.
printer-not-asked = Il profilo dice di non interrogare la stampante.
printer-did-not-answer = La stampante non ha risposto.
printer-does-not-confirm = La stampante non conferma le etichette.
serial-line-may-lose-data = La stampante non può sapere se parte di un’etichetta si è persa sul cavo seriale.
paper-ended-in-label = La carta è finita a metà di un’etichetta.
    .help = Metti un rotolo nuovo.
part-of-job-missed = La stampante non ha ricevuto una parte della stampa. Forse è stata spenta.
    .help = Controlla il cavo e l’alimentazione.
stock-needs-size = Per le etichette con spazi o tacche, a guardbar serve la loro misura.
    .remedy = Indica la misura, come in questo esempio.
cut-without-sensor = Il modello { $model } non ha il sensore etichette, quindi perderebbe la posizione tagliando dopo ognuna.
    .remedy = Taglia solo alla fine, oppure indica che la carta è continua.
no-cut-at-end-in-zpl = Una stampante ZPL non può tagliare solo alla fine della stampa.
    .remedy = Taglia dopo ogni etichetta, oppure mai.
darkness-or-speed-out-of-range = L’intensità o la velocità è fuori dai limiti.
    .help = Indica un’intensità da 0 a 100 e una velocità da 1 a 9.
unused-by-model = { $setting } non ha effetto, perché il modello { $model } non lo permette.
stock-does-not-suit-roll = Il tipo di carta scelto non corrisponde al rotolo ({ $roll }).
    .remedy = Togli questa impostazione.
cannot-spool = Impossibile preparare la stampa per la coda. { $cause }
    .help = Controlla che ci sia spazio nella cartella temporanea.
unknown-address-form = Questo non è l’indirizzo di una stampante.
    .help = Scrivilo in una di queste forme: { $forms }
not-a-line-setting = { $text } non è un’impostazione per una porta seriale.
    .help = Scrivi ad esempio ?baud=19200&flow=rtscts.
wrong-host-or-port = L’host o la porta non vanno bene.
    .help = Scrivi ad esempio tcp://printer.local:9100.
queue-paused = Windows dice che { $printer } è in pausa.
    .help = Apri la sua coda in { -windows-printers } e scegli Riprendi.
queue-offline = Windows dice che { $printer } è offline.
    .help = Accendila e controlla il cavo. Nella sua coda, disattiva Usa stampante offline.
queue-refused-job = { $printer } non ha accettato la stampa. { $cause }
no-such-windows-printer = Windows non ha una stampante di nome { $printer }.
start-the-spooler = In Windows, apri Servizi e avvia Spooler di stampa.
ask-administrator = Chiedi a un amministratore il permesso di stampare. Si imposta in Sicurezza, nelle proprietà della stampante.
look-at-windows-queue = Prima di ristampare, guarda la sua coda in { -windows-printers }.
address-for-other-system = { $address } è un indirizzo per un altro sistema operativo.
bytes-to-terminal = I dati della stampante non si possono mostrare in un terminale.
    .remedy = Salvali in un file, oppure guarda le etichette.
printer-unreachable = La stampante all’indirizzo { $address } non è raggiungibile.
check-network-address = Controlla che sia accesa e che l’indirizzo sia giusto. La maggior parte delle stampanti stampa il proprio indirizzo se tieni premuto FEED all’accensione.
printer-closed-connection = La stampante ha chiuso la connessione.
printer-is-a-disk = La stampante { $model } è collegata come disco, quindi non può stampare.
no-permission-for-device = Non hai il permesso di aprire { $device }.
add-udev-rule = Metti la riga seguente in /etc/udev/rules.d/70-guardbar.rules. Poi scollega e ricollega la stampante.
join-group-without-desktop = Se non hai un ambiente desktop, esegui anche `sudo usermod -aG lp $USER` e accedi di nuovo.
device-busy = { $device } è già in uso.
    .help = Chiudi il programma che usa la stampante. Spesso è la cassa.
device-kept-by-windows = Windows riserva { $device } al proprio driver.
install-windows-driver = Se Windows non la mostra, installa il driver del produttore, oppure aggiungila come Generic / Text Only.
device-cannot-be-opened = Impossibile aprire { $device }. { $cause }
no-such-device = Non c’è nessuna stampante su { $device }.
    .help = Controlla che la stampante sia accesa e collegata.
several-usb-printers = Sono collegate più stampanti USB.
    .remedy = Scegline una.
connection-lost = La connessione con la stampante si è interrotta.
check-cable-and-power = Controlla il cavo e l’alimentazione.
end-not-taken = La stampante non ha accettato la fine della stampa.
switched-off-or-unplugged = È stata spenta o scollegata, oppure ha chiuso la connessione.
port-closed = Non accetta connessioni su quella porta.
host-does-not-answer = Non risponde.
other-network = Questo computer non è sulla stessa rete.
list-the-printers = Guarda quali stampanti sono collegate.
print-through-queue = Puoi scegliere la stampante con il nome che ha su questo computer.
unplugged = La stampante è stata scollegata.
cups-queue-stopped = CUPS ha fermato la coda { $queue }.
    .help = Controlla la stampante. Poi riattivala nelle impostazioni di stampa del sistema, oppure con `cupsenable { $queue }`.
no-lp-command = Il comando `lp` non è installato.
    .help = Installa il client CUPS. Su Debian è cups-client.
see-cups-state = `lpstat -t` mostra lo stato di ogni coda.
busy-with-other-job = { $printer } sta facendo una stampa di un altro guardbar.
    .help = Aspetta che quella stampa finisca, poi riprova.
find-program-with-fuser = `fuser -v { $device }` mostra di quale programma si tratta.
join-group = Entra nel suo gruppo con `sudo usermod -aG { $group } $USER`, poi accedi di nuovo.
no-dsr-line = La porta { $port } non ha la linea DSR.
    .remedy = Scegli un altro controllo di flusso.
stalled = La stampante si è fermata.
    .help = Controlla la carta, il coperchio e il cavo.
continues-when-ready = La stampa riprenderà da sola appena la stampante sarà pronta.
does-not-wait = La stampa non aspetta la stampante.
continues-if-ready-in-time = La stampa riprenderà da sola se la stampante sarà pronta entro { $seconds } s.
waits-in-queue = La stampa è in coda, quindi non ripeterla.
clearing-old-label = La stampante può avere ancora in memoria parte di una vecchia etichetta. Se ne esce una, buttala.
ask-to-print-many = Stampare { $count } etichette, su { $metres } m di carta?
label-disturbed = C’è stato un problema durante la stampa dell’etichetta { $label }.
    .help = Controlla che questa etichetta sia completa.
only-sent = Controlla che le etichette siano uscite. { $reason }
too-narrow-for-test-page = Le etichette sono troppo strette per la pagina di prova.
    .remedy = Controlla la misura dell’etichetta.
job-was-cut-off = guardbar è stato chiuso prima della fine di questa stampa.
foreign-roll = Questa stampante accetta solo i rotoli originali del produttore, e questo non lo è.
battery-low = La batteria della stampante è troppo scarica. Ricaricala.
roll-has-no-tag = Questo rotolo non ha il chip del produttore della stampante, quindi la stampa sarà molto chiara. I codici a barre potrebbero non leggersi.
    .help = Prova la prima etichetta con il lettore, oppure usa un rotolo originale.
must-answer = Non viene stampato nulla, perché la stampante non ha detto che modello è.
    .help = Accendila e collegala via USB o con il Bluetooth classico, come porta seriale. Il Bluetooth Low Energy non funziona.
niimbot-not-supported = Non viene stampato nulla, perché questa è una Niimbot { $model }. guardbar supporta solo la B1 e la B21.
    .help = Salva le etichette come immagini e stampale dall’app della stampante.
niimbot-may-break = Non viene stampato nulla, perché questa è una Niimbot D110_M. Chi la possiede segnala che non si riaccende più dopo aver stampato da altri programmi.
    .help = Usa solo l’app della stampante.
unknown-label-sheet = Non c’è un foglio di etichette di nome { $name }.
    .help = Puoi indicare una tua griglia, come a4,3x8,70x36.
not-a-sheet-grid = { $text } non è una griglia di etichette.
    .help = Scrivi la carta (a4 o letter), le etichette in orizzontale e in verticale, e la loro misura in millimetri: a4,3x8,70x36. Puoi aggiungere l’angolo della prima etichetta e la distanza tra gli angoli: a4,3x7,63.5x38.1,7.2x15.15,66.04x38.1.
grid-does-not-fit = Queste etichette si sovrappongono, o non entrano in quella carta.
start-is-off-the-sheet = Questo foglio ha solo { $max } etichette.
    .remedy = Parti da una di queste.
start-needs-sheet = Solo un foglio di etichette ha una prima etichetta libera.
    .remedy = Non usare questa impostazione.
sheet-moved-too-far = Un foglio si può spostare al massimo di { $max }. Se lo scarto è maggiore, controlla il codice del foglio e stampa a dimensioni effettive.
    .remedy = Spostalo di meno.
sheets-are-a-pdf = I fogli di etichette sono creati come PDF, da stampare con un lettore di PDF.
    .remedy = Oppure stampa su rotolo.
print-at-actual-size = Stampalo a dimensioni effettive (100%), senza adattarlo alla pagina.
hold-over-the-sheet = Stampalo su carta comune e sovrapponilo in controluce a un foglio di etichette. Il righello deve essere lungo 100 mm.
