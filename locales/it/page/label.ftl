label-enlarge = Ingrandisci l’etichetta
label-alt = L’etichetta
enlarged-label-alt = L’etichetta ingrandita
enlarged-title = Ogni punto che verrà stampato
layouts-title = Modello di etichetta
layouts-keep = Usa sempre questo
edit-label = Modifica etichetta
options-title = Opzioni
options-more = Altre opzioni
label-row-needs-fix = La riga { $row } non ha etichetta finché non la correggi.
label-is-example = Un esempio
label-checking = Controllo…
label-without-barcode = Senza codice a barre
label-last-time = Ultima etichetta: { $time }
layout-automatic = Automatico
layout-automatic-purpose = Si adatta a ogni prodotto
layout-barcode = Solo codice
layout-barcode-purpose = Nient’altro
layout-product = Prodotto
layout-product-purpose = Da attaccare sulla merce
layout-shelf = Scaffale
layout-shelf-purpose = Il prezzo in grande
layout-produce = A peso
layout-produce-purpose = Serve un peso
layout-sale = Offerta
layout-sale-purpose = Per i prezzi scontati
layout-food = Alimenti
layout-food-purpose = Servono gli ingredienti
layout-carton = Cartone
layout-carton-purpose = Per i cartoni
layout-own-design = La tua grafica
layout-not-for-product = Non per questo prodotto
layout-chosen = Modello: { $name }
layout-chosen-own = Modello: il tuo
options-shop = Il tuo negozio
options-remembered = scelte memorizzate
options-label = L’etichetta
options-until-next-list = fino al prossimo elenco
options-codes = I codici
options-list = Questo elenco
tablet-title = Su un tablet
tablet-hint = inquadra qui con la fotocamera; il collegamento non è cifrato
tablet-code-alt = L’indirizzo della pagina
chip-errors-left-out = Righe con errori escluse
chip-cells-edited =
    { $count ->
        [one] { $count } cella modificata
       *[other] { $count } celle modificate
    }
chip-copies-set =
    { $count ->
        [one] Copie impostate per { $count } riga
       *[other] Copie impostate per { $count } righe
    }
chip-setting = { $setting }: { $value }
chip-setting-automatic = { $setting }: in automatico
chip-ask-to-undo = Annullare tutto? { $change }.
chip-undo = Annulla: { $change }
