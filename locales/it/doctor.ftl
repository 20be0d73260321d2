doctor-no-problem = Nessun problema trovato.
doctor-waits-for-job = Non si può controllare la stampante durante una stampa. Aspetta che finisca.
doctor-cannot-save = guardbar non può scrivere in { $folder }, quindi non tiene la cronologia. { $cause }
doctor-paper-low = Il rotolo è quasi finito.

doctor-other-model = La stampante dice di essere un altro modello.
    .remedy = Scegli quel modello.

doctor-silent = La stampante non risponde, quindi non si possono confermare le etichette. Molte stampanti non rispondono mai.
    .remedy = Controlla le impostazioni.

doctor-ask-to-print =
    { $count ->
        [one] Stampare { $count } etichetta di prova?
       *[other] Stampare { $count } etichette di prova?
    }

doctor-ask-position = Tieni l’etichetta in modo da poterla leggere. Com’è la cornice?
doctor-ask-scan = Leggi con il lettore il codice a barre della nuova etichetta.
doctor-ask-count = Le nuove etichette sono uscite tutte, intere e una sola volta? I numeri vanno da 1 a { $last }.
doctor-ask-feed = La cornice è nello stesso punto su tutte, senza etichette vuote in mezzo?
doctor-ask-cut-each = La stampante ha tagliato dopo ogni etichetta, fuori dalla cornice?
doctor-ask-cut-end = La stampante ha tagliato dopo l’ultima etichetta, fuori dalla cornice?
doctor-ask-roll-out = Togli il rotolo dalla stampante, per vedere se se ne accorge.

doctor-yes = Sì
doctor-no = No
doctor-centred = Intera e centrata
doctor-too-far-left = Troppo a sinistra
doctor-too-far-right = Troppo a destra
doctor-too-high = Troppo in alto
doctor-too-low = Troppo in basso
doctor-wrong-size = Troppo grande o troppo piccola
doctor-garbage = Ci sono solo segni strani
doctor-nothing = Non è stato stampato nulla
doctor-does-not-scan = Il lettore non lo legge
doctor-roll-is-out = Ho tolto il rotolo
doctor-skip = Salta questo passaggio

doctor-off-centre = La stampa non è centrata sull’etichetta.
    .remedy = Spostala di un millimetro e controlla di nuovo.

doctor-size-differs = La stampa non ha la misura dell’etichetta.
    .remedy = Controlla le impostazioni.

doctor-not-understood = La stampante non ha stampato l’etichetta come è stata inviata.
    .help = Se la carta è uscita bianca, gira il rotolo.
    .remedy = Controlla le impostazioni.

doctor-bars-unreadable = Il lettore non riesce a leggere le barre.
    .help = Pulisci la testina di stampa.
    .remedy = Stampa più scuro se le barre sono grigie. Stampa più chiaro o più sottile se si toccano.

doctor-other-number = Il lettore ha dato un numero diverso da quello sull’etichetta.
    .help = Leggi solo l’etichetta di prova. Controlla la lingua della tastiera del lettore, e che invii tutte le cifre.

doctor-false-confirmation = La stampante ha confermato etichette che non sono uscite bene.
    .help = Conta le etichette dopo ogni stampa e segnala il problema.

doctor-labels-lost = Alcune etichette si sono perse prima di arrivare alla stampante.
    .remedy = Controlla le impostazioni.

doctor-gap-differs = La stampante fa avanzare la carta della lunghezza sbagliata.
    .remedy = Misura lo spazio tra due etichette e indica il valore esatto.

doctor-sensor-misses = La stampante non trova l’inizio di ogni etichetta.
    .help = Calibrala come indica il manuale.
    .remedy = Controlla le impostazioni.

doctor-bad-cut = La stampante non taglia come dovrebbe fare questo modello.
    .remedy = Disattiva il taglio, oppure scegli un altro modello.

doctor-fault-unnoticed = La stampante non avvisa quando finisce la carta.
    .help = Conta le etichette quando finisce un rotolo.

doctor-put-roll-back = Rimetti il rotolo.
