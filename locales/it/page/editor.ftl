editor-redo = Ripeti
editor-save-as = Salva come
editor-import = Importa una grafica
editor-export = Esporta questa grafica
editor-delete = Elimina questa grafica
editor-save = Salva
editor-add = Aggiungi
part-logo = Logo
part-text = Testo
part-column = Colonna
part-date = Data
part-second-price = Secondo prezzo
part-qr-code = Codice QR
part-line = Linea
part-frame = Cornice
editor-logo-file = Il logo
editor-design-file = La grafica
design-default-name = La mia etichetta
editor-ask-to-close = Chiudere senza salvare le modifiche?
design-numbered-name = La mia etichetta { $number }
editor-ask-to-replace = Sostituire la tua grafica "{ $name }"?
editor-ask-to-delete = Eliminare la tua grafica "{ $name }"?
part-barcode = Codice a barre
part-of-several-texts = { $first }, { $second }…
add-text-placeholder = Il nome del tuo negozio
add-second-currency = Seconda valuta
add-exchange-rate = Moltiplica il prezzo per
add-qr-text = Indirizzo web o testo
editor-empty-parts = Vuoti per questo prodotto:
editor-change-refused = La modifica non è stata applicata.
part-remove-named = Togli { $name }
part-words-before = Testo prima
part-words-after = Testo dopo
part-days-from-today = Giorni da oggi
part-exchange-rate = Tasso di cambio
part-style = Stile
part-inverse = Negativo
part-bold = Grassetto
part-small-cents = Centesimi piccoli
part-max-lines = Numero massimo di righe
part-any-lines = Illimitate
logo-colours = Resa dei colori
logo-automatic = Automatica
logo-black = Nero
logo-grey = Grigio
logo-darkness = Intensità
part-size = Dimensione
part-smaller = Riduci
part-larger = Ingrandisci
part-cannot-shrink = Deve restare così grande per essere leggibile.
part-cannot-grow = Non c’è spazio per ingrandirlo. Riduci o togli un altro elemento.
part-align = Allinea
part-move = Sposta
part-move-left = Sposta a sinistra
part-move-up = Sposta in alto
part-move-down = Sposta in basso
part-move-right = Sposta a destra
part-remove = Togli
editor-hint = Fai clic su un elemento dell’etichetta per modificarlo. Trascinalo per spostarlo.
part-align-left = Sinistra
part-align-centre = Centro
part-align-right = Destra
trial-longest-name = Il nome più lungo (riga { $row })
trial-largest-price = Il prezzo più alto (riga { $row })
trial-does-not-fit = Non ci sta (riga { $row })
trial-rows-refused =
    { $count ->
        [one] { $count } riga non ci starebbe, e resterebbe senza etichetta.
       *[other] { $count } righe non ci starebbero, e resterebbero senza etichetta.
    }
trial-fits-with-notes =
    { $count ->
        [one] { $count } riga avrebbe l’etichetta, ma:
       *[other] { $count } righe avrebbero l’etichetta, ma:
    }
trial-fits-all =
    { $count ->
        [one] Va bene per tutti i prodotti dell’elenco: { $count } riga.
       *[other] Va bene per tutti i prodotti dell’elenco: { $count } righe.
    }
