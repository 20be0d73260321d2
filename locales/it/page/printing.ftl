button-print = Stampa
pdf-actual-size = Stampa il PDF a dimensioni effettive (100%), senza adattarlo alla pagina.
pdf-then-on-shelf = Conferma qui quando hai stampato i fogli. La prossima volta saranno spuntate solo le modifiche.
pdf-download = Scarica PDF
job-try-again = Riprova
job-stop = Ferma
job-stop-at-once = Ferma subito
button-yes = Sì
job-progress = Etichette completate
job-news-printing = Stampa in corso
resume-label-box = Il numero o il codice a barre dell’etichetta
print-test-row = Stampa una fila di prova
print-choose-job = Scegli una stampa
print-job-again = Ripeti questa stampa
print-check-columns = Prima controlla le colonne
print-checking = Controllo di ogni etichetta…
print-nothing = Niente da stampare
print-only-this = Stampa solo questa etichetta
print-labels =
    { $count ->
        [one] Stampa { $count } etichetta
       *[other] Stampa { $count } etichette
    }
print-from-search =
    { $count ->
        [one] Stampa { $count } etichetta di questa ricerca
       *[other] Stampa { $count } etichette di questa ricerca
    }
print-only-this-copies =
    { $count ->
        [one] Stampa solo questa etichetta, { $count } volta
       *[other] Stampa solo questa etichetta, { $count } volte
    }
pdf-making = Creazione del PDF…
held-show = Mostra
print-without-barcode = Stampa senza codice
print-alignment-page = Crea una pagina di allineamento
pdf-file-name = etichette
held-leave-out =
    { $count ->
        [one] Escludila
       *[other] Escludile
    }
held-fix-rows =
    { $count ->
        [one] Correggi { $count } riga prima di stampare.
       *[other] Correggi { $count } righe prima di stampare.
    }
rows-have-no-barcode =
    { $count ->
        [one] { $count } riga non ha il codice a barre.
       *[other] { $count } righe non hanno il codice a barre.
    }
paper-pdf-sheets =
    { $count ->
        [one] Un PDF di { $count } foglio
       *[other] Un PDF di { $count } fogli
    }
paper-rows-left-out =
    { $count ->
        [one] { $count } riga esclusa
       *[other] { $count } righe escluse
    }
sheet-start-at = Parti dall’etichetta { $label } del foglio
