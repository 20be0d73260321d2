doctor-title = Controlla la mia stampante
doctor-introduction = Servono circa due minuti e qualche etichetta.
doctor-working = Un momento…

doctor-print =
    { $count ->
        [one] Stampa { $count } etichetta di prova
       *[other] Stampa { $count } etichette di prova
    }

doctor-report = Rapporto
doctor-report-hint = Invia questo rapporto quando chiedi aiuto. È in inglese e non contiene nulla sui tuoi prodotti.
doctor-copy-report = Copia il rapporto
