# Glossary ("tu"): label etichetta; barcode codice a barre; check digit cifra di controllo; add-on estensione;
# till cassa; case cartone; pack confezione; in-store number numero interno; own code codice proprio;
# SKU codice articolo; shelf scaffale; roll rotolo; job stampa; layout modello (di etichetta); design grafica; model modello (di stampante);
# list elenco; row riga; column colonna; sheet foglio; workbook cartella di lavoro; tax IVA; sale offerta;
# best before TMC (preferibilmente entro); use by scadenza (da consumare entro); scanner lettore.

other = { $text }
try-this = Puoi provare così.
did-you-mean = Intendevi { $name }?
choose-from = Scegli tra: { $names }.
system-not-found = Elemento non trovato.
system-no-permission = Non hai il permesso.
system-is-a-folder = È una cartella.
system-disk-full = Il disco è pieno.
system-connection-refused = La connessione è stata rifiutata.
system-timed-out = La risposta non è arrivata in tempo.
system-error = Il sistema dice: { $text }.
unknown-choice = { $text } non è tra le scelte possibili.
file-unreadable = Impossibile leggere il file. { $cause }
    .help = Controlla il nome, la cartella e di avere il permesso di aprirlo.
file-too-large = Il file supera il limite di { $limit } MiB.
    .help = Controlla che sia il file giusto, oppure dividilo.
file-unwritable = Impossibile scrivere { $path }. { $cause }
    .help = Controlla che la cartella esista, che tu possa scriverci e che il disco non sia pieno.
close-the-file = Chiudi i programmi in cui il file è aperto.
output-is-an-input = Questa stampa legge { $path }, quindi non può anche scriverci.
    .help = Dai un altro nome al file da creare.
not-a-plain-file = Impossibile scrivere { $path }, perché non è un file normale.
    .help = Dai un altro nome al file da creare.
not-utf8 = Il file non è un testo UTF-8.
    .help = Salvalo di nuovo in UTF-8.
invalid-toml = Questo non è TOML valido: { $detail }.
    .help = Correggi quella riga.
no-format-version = Il file non indica il suo formato.
    .help = Fallo iniziare con la riga "format = { $newest }".
format-too-new = Il file ha il formato { $version }, ma questo guardbar legge solo fino al formato { $newest }.
    .help = Installa un guardbar più recente.
line-of-file = { $file }, riga { $line }
unknown-key = La chiave { $key } è sconosciuta.
wrong-value-in-file = La chiave { $key } non può essere { $value }.
give-text = Scrivi un testo tra virgolette.
give-true-or-false = Scrivi true o false.
give-a-table = Scrivi una tabella TOML.
give-an-integer-from = Indica un numero intero da { $min } in su.
give-an-integer = Indica un numero intero da { $min } a { $max }.
give-a-number = Indica un numero da { $min } a { $max }.
unknown-profile = Il modello di stampante { $name } non esiste.
unknown-template = Il modello di etichetta { $name } non esiste.
unknown-language = Non ci sono diciture per le etichette nella lingua { $name }.
length-out-of-range = Una lunghezza di { $length } è fuori dai limiti.
    .help = Indica una lunghezza da { $min } a { $max }.
not-a-length = { $text } non è una lunghezza.
    .help = Indica i millimetri, come 2 o 2.5, oppure i pollici, come 0.1in.
not-a-label-size = { $text } non è una misura di etichetta.
    .help = Indica prima la larghezza, in millimetri, come 40x30, o in pollici, come 2x1in.
dpi-out-of-range = Una risoluzione di { $dpi } dpi è fuori dai limiti.
    .help = Indica un numero da 50 a 4800.
not-a-price = { $text } non è un prezzo.
    .help = Scrivi ad esempio 4,35 o 4.35 o 4,35 €.
ambiguous-price = Nel prezzo { $text }, il segno può separare i decimali o le migliaia.
    .remedy = Scegli il separatore decimale.
not-a-weight = { $text } non è un peso.
    .help = Scrivi ad esempio 1,25 kg o 1250 g.
not-a-quantity = { $text } non è una quantità netta.
    .help = Scrivi ad esempio 250 g o 75 cl o 6 x 33 cl.
ambiguous-quantity = Nella quantità { $text }, il segno può separare i decimali o le migliaia.
    .help = Scrivi ad esempio 1000 m o 1.25 m.
not-a-tax-rate = { $text } non è un’aliquota IVA.
    .help = Scrivi ad esempio 22 o 10%.
ambiguous-tax-rate = L’aliquota { $text } può essere una frazione o una percentuale.
    .help = Scrivi { $percent }% oppure { $rate }%.
not-a-date = { $text } non è una data.
    .help = Scrivi una data, come 2027-01-31, o una durata dal confezionamento, come 3d per 3 giorni.
not-a-date-or-period = { $text } non è né una data né una durata.
    .help = Indica i giorni, come 3, i mesi, come 6m, o una data, come 2027-01-31.
broken-picture = L’immagine è danneggiata: { $detail }.
    .help = Salvala di nuovo come PNG, JPEG o PBM.
not-a-picture = Il file non è un’immagine PNG, JPEG o PBM.
    .help = Salvalo di nuovo in uno di questi formati.
picture-size-out-of-range = L’immagine ha { $width } x { $height } pixel, ma deve averne da 1 pixel a { $limit } milioni.
    .help = Ritaglia l’immagine attorno all’etichetta.
pdf-too-large = Il PDF supererebbe i 10 GB, e il suo formato non lo consente.
    .help = Dividi la stampa.
row = Riga { $row }
rows = Righe { $rows }
rows-and-more = Righe { $rows } e altre
row-and-others =
    { $others ->
        [one] Riga { $row } e { $others } altra riga
       *[other] Riga { $row } e altre { $others } righe
    }
cannot-listen = guardbar non può usare l’indirizzo { $address }. { $cause }
    .help = Indica un indirizzo di questo computer e una porta libera. Con la porta 0 ne viene scelta una libera.
nothing-to-print = Non c’è niente da stampare.
