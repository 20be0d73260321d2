-use-food-layout = Il modello "Alimenti" lo mostra.

too-long-for-qr = { $text } è troppo lungo per un codice QR.
    .help = Accorcialo.
resolution-too-low = Una stampante da { $resolution } non stampa abbastanza bene questo codice a barre.
    .help = Usa una stampante con una risoluzione più alta.
module-out-of-range =
    { $module ->
        [one] A { $resolution }, una barra minima di { $module } punto è larga { $width }. Per questo codice a barre deve essere da { $min } a { $max }.
       *[other] A { $resolution }, una barra minima di { $module } punti è larga { $width }. Per questo codice a barre deve essere da { $min } a { $max }.
    }
    .remedy = Scegli uno di questi numeri di punti: { $allowed }.
bars-too-thin =
    { $reduction ->
        [one] Una riduzione di { $reduction } punto rende le barre troppo sottili.
       *[other] Una riduzione di { $reduction } punti rende le barre troppo sottili.
    }
    .help = Una barra deve mantenere due punti e più di metà della sua larghezza.
    .remedy = Riduci di meno, oppure allarga la barra più sottile.
bar-height-out-of-range = Un’altezza delle barre di { $height } è fuori dai limiti.
    .help = Indica un’altezza da { $min } a { $max }.
barcode-wider-than-standard = Il codice a barre { $code } richiede { $needed } con i margini bianchi, ma lo standard ammette solo { $max }.
    .remedy = Accorcia il codice, oppure restringi la barra più sottile.
barcode-too-wide = Il codice a barre { $code } richiede { $needed } con i margini bianchi, ma c’è spazio solo per { $room }.
    .remedy = Restringi la barra più sottile.
use-wider-label = Usa un’etichetta e una stampante larghe almeno { $width }.
not-a-font = Il file non è un font.
    .help = Indica un file TrueType o OpenType (.ttf, .otf o .ttc).
font-cannot-draw-text = Il font non può disegnare questo testo: { $detail }.
    .remedy = Prova un altro font.
missing-character = Nessun font ha il carattere { $character } ({ $number }) di { $text }.
    .help = Installa un font che lo abbia, oppure togli il carattere.
    .remedy = Oppure indica un file di font.
row-of-labels-too-wide = Una fila di { $count } etichette è larga { $width }, ma il modello { $model } stampa solo { $max }.
label-too-wide = L’etichetta è larga { $width }, ma il modello { $model } stampa solo { $max }.
width-comes-first = Nella misura di un’etichetta viene prima la larghezza, da un bordo all’altro del rotolo.
choose-your-model = Controlla che il modello della stampante sia giusto.
not-an-iso-date = { $text } non è una data.
    .help = Scrivi ad esempio 2026-12-20.
not-a-date-format = { $text } non è un formato di data: { $detail }.
    .help = Scrivi ad esempio %d/%m/%Y.
ambiguous-date = Non è chiaro che giorno sia { $text }.
    .help = Scrivi ad esempio 2027-01-31.
    .remedy = Oppure indica come sono scritte le tue date, ad esempio con il giorno all’inizio.
period-for-start-date = { $field } deve essere una data, non una durata.
    .help = Scrivi ad esempio 2027-01-31.
not-a-shelf-life = { $text } non è una durata di conservazione.
    .help = Scrivi ad esempio 3 per 3 giorni, o 6m per 6 mesi.
not-a-first-number = Un numero progressivo non può partire da { $text }.
    .help = Scrivi ad esempio 1 o 0001.
date-in-other-century = In un codice a barre, { $date } verrebbe letta come una data di un altro secolo.
    .help = Indica una data entro 50 anni da oggi.
weight-under-one-gram = { $weight } kg è meno di un grammo, il peso minimo che il codice a barre può contenere.
    .help = Controlla il peso.
field-disagrees-with-code = Nel codice, ({ $identifier }) è { $code }. Sull’etichetta, lo stesso campo è { $value }.
    .help = Correggi uno dei due.
in-store-number-in-link = { $code } è un numero interno, che GS1 non ammette in un Digital Link.
    .remedy = Stampalo senza il link.
price-and-weight-disagree = { $weight } a { $rate } fa { $cost }, ma il prezzo è { $price }.
    .help = Correggi uno dei tre. Oppure togli il prezzo, e guardbar lo calcola.
no-room-for-text = Il testo non entra nell’etichetta.
no-room-for-full-bars = Le barre di { $code } sarebbero più basse di { $height }, l’altezza richiesta dallo standard.
    .remedy = Dai più spazio alle barre, oppure consenti barre più basse.
no-room-for-barcode-and-qr = Il codice a barre { $code } e il codice QR non entrano nell’etichetta. Le barre richiedono { $height } di altezza, e il codice QR { $side }.
no-room-for-barcode = Il codice a barre { $code } non entra nell’etichetta. Le barre richiedono { $height } di altezza.
across-needs-size = Per le etichette affiancate, a guardbar serve la misura di un’etichetta.
    .remedy = Indica la misura, come in questo esempio.
label-printer-needs-size = Il modello { $model } è una stampante di etichette, quindi a guardbar serve la loro misura.
    .remedy = Indica la misura in millimetri, prima la larghezza, come in questo esempio.
no-room-for-picture = Una riga con un codice QR o un logo richiede { $needed } di larghezza, ma c’è spazio solo per { $room }.
text-does-not-fit = { $text } non entra nell’etichetta.
give-text-more-room = Solo un nome si può accorciare. Dai più righe a questo testo nel modello di etichetta, oppure usa un’etichetta più larga.
not-a-link-base = Un Digital Link non può iniziare con { $text }.
write-link-like = Scrivi ad esempio https://example.com, senza ? né #.
write-host-like = Scrivi l’host come example.com o example.com:8080. Nel nome usa solo lettere dalla a alla z, cifre, trattini e punti.
write-path-like = Nel percorso usa solo lettere dalla a alla z, cifre, i segni - . _ ~ / : e codici come %20.
field-without-value = Il modello di etichetta mostra il campo { $field }, ma niente gli dà un valore.
    .help = Aggiungi all’elenco una colonna con quel nome.
    .remedy = Oppure indica un solo valore per tutte le etichette.
put-less-on-label = Metti meno cose sull’etichetta, oppure usa una stampante più larga.
it-fits-with = Con questa impostazione ci sta.
safety-field-not-shown =
    { $count ->
        [one] Il campo { $field } non viene stampato per { $count } prodotto, perché il modello di etichetta non lo mostra.
       *[other] Il campo { $field } non viene stampato per { $count } prodotti, perché il modello di etichetta non lo mostra.
    }
    .remedy = { -use-food-layout }
date-has-passed =
    { $count ->
        [one] La data di scadenza è già passata per { $count } prodotto.
       *[other] La data di scadenza è già passata per { $count } prodotti.
    }
dates-out-of-order =
    { $count ->
        [one] Le date sono nell’ordine sbagliato per { $count } prodotto. L’ordine giusto è: produzione, confezionamento, "preferibilmente entro", "da consumare entro".
       *[other] Le date sono nell’ordine sbagliato per { $count } prodotti. L’ordine giusto è: produzione, confezionamento, "preferibilmente entro", "da consumare entro".
    }
unused-for-own-date = { $setting } non ha effetto su un prodotto che ha una data propria.
unused-without-dates = { $setting } non ha effetto, perché nessuna etichetta ha una data che dipende da oggi.
start-at-row = Controlla prima la riga { $row }.
unused-field-not-shown = { $setting } non ha effetto, perché il modello di etichetta non mostra { $field }.
unused-logo = { $setting } non ha effetto, perché il modello di etichetta non ha posto per un logo.
unused-without-other = { $setting } non ha effetto senza { $other }.
unused-language = { $setting } non ha effetto, perché il modello di etichetta non ha diciture fisse.
unused-unit-price-base = { $setting } non ha effetto, perché qui nessuna quantità si misura così.
unused-same-mark = { $setting } non ha effetto, perché { $other } ha lo stesso segno.
no-link-without-gtin = Un’etichetta non ha il Digital Link se il suo codice non ha un numero di prodotto (GTIN).
narrow-for-conveyors = La barra più sottile è larga { $width }. Basta per un lettore a mano, ma per un nastro trasportatore servono 0,495 mm.
    .help = Per un nastro trasportatore, usa un’etichetta più larga.
missing-emoji = Nessun font ha { $emoji }, quindi non viene stampato.
rounded-by-setting = Il prezzo { $given } è arrotondato a { $shown }.
    .remedy = Correggi il prezzo, oppure cambia il numero di decimali.
rounded-for-till = Una cassa non può battere { $given }, quindi l’etichetta mostra { $shown }.
    .remedy = Correggi il prezzo, oppure indica quanti decimali hanno i prezzi.
short-bars = Le barre più basse sono alte { $height }, ma lo standard chiede { $standard }. Bisogna puntare il lettore con più cura.
    .remedy = Puoi rifiutare queste etichette.
short-bars-on-case = Le barre più basse sono alte { $height }, ma GS1 chiede 31,75 mm su un cartone. Su un nastro trasportatore potrebbero non essere lette.
    .remedy = Dai più spazio alle barre, oppure rifiuta queste etichette.
name-shortened = Il nome { $name } è troppo lungo, quindi è accorciato in "{ $shown }".
names-shortened =
    { $others ->
        [one] Il nome { $name } e { $others } altro nome sono troppo lunghi, quindi sono accorciati. Il primo diventa "{ $shown }".
       *[other] Il nome { $name } e altri { $others } nomi sono troppo lunghi, quindi sono accorciati. Il primo diventa "{ $shown }".
    }
same-for-other-codes =
    { $others ->
        [one] Lo stesso vale per { $others } altro codice.
       *[other] Lo stesso vale per altri { $others } codici.
    }
barcode-not-read-back = L’etichetta di { $code } non è stata stampata, perché non ha superato la prova di lettura. { $reason }
    .help = Cerca nel modello di etichetta o nel logo qualcosa che tocca il codice a barre o gli somiglia.
reads-as = La lettura dà { $text }.
cannot-be-scanned = Il codice non si legge.
qr-not-read-back = L’etichetta non è stata stampata, perché il codice QR di { $text } non ha superato la prova di lettura. { $reason }
    .help = Controlla che la stampante arrivi su tutta l’etichetta.
qr-wrong-size = I suoi quadratini non sono fatti di punti interi di una misura ammessa.
qr-damaged = Un suo quadratino è danneggiato, o il margine bianco non è vuoto.
left-margin-too-small = Il margine bianco (zona di quiete) a sinistra è largo { $found } moduli, ma ne servono { $needed }.
right-margin-too-small = Il margine bianco (zona di quiete) a destra è largo { $found } moduli, ma ne servono { $needed }.
add-on-margin-too-small = Il margine bianco (zona di quiete) dopo l’estensione è largo { $found } moduli, ma ne servono { $needed }.
low-decodability = Le barre sono così spostate che una cifra può essere letta male. La decodificabilità è { $found }, ma per il grado C serve 0,37.
resampled = L’immagine è stata ridimensionata, e le barre sono irregolari. La barra più sottile è larga { $dots } punti, che non è un numero intero.
uneven-bars = Le barre non mantengono la larghezza esatta per tutta l’altezza.
module-outside-standard = La barra più sottile è larga { $width }, ma lo standard ammette solo da 0,249 mm a { $max }.
bars-under-standard = Altezza delle barre: { $percent }% dello standard. Bisogna puntare il lettore con più cura.
light-on-dark = Le barre sono chiare su sfondo scuro. La maggior parte dei lettori laser non le legge.
no-bearer-bars = Il codice a barre non ha le barre di cornice sopra e sotto, quindi un lettore inclinato potrebbe leggerne solo una parte.
missing-emoji-in-name = Nessun font ha { $emoji }, quindi il nome è stampato come { $name }.
    .remedy = Per stamparlo, indica un font che lo abbia.
choose-other-layout = Scegli un altro modello di etichetta.
field-not-in-layout = Il modello di etichetta non mostra il campo { $key }.
sequence-not-in-store = { $code } non è un numero interno ({ $issuer }).
    .help = Se questi numeri non sono tuoi, parti da 29000012.
unused-for-in-store = { $setting } non ha effetto, perché un codice interno è sempre un EAN-13.
no-code = Non c’è un codice a barre da stampare.
    .remedy = Indica un numero, oppure stampa solo un nome o un prezzo.
no-reduction = Il prezzo precedente non è più alto di quello attuale, quindi l’etichetta non mostra lo sconto.
column-not-in-layout = La colonna { $column } non viene stampata, perché il modello di etichetta non mostra { $field }.
    .remedy = { -use-food-layout }
design-names-a-file = Una grafica creata nella pagina non può usare il file { $name }.
    .help = Aggiungi il logo nell’editor.
design-too-large = La grafica supera il limite di { $max } MiB.
    .help = Usa meno loghi.
logo-not-imported = Il logo { $name } è un file a parte, quindi non viene importato.
    .help = Aggiungi di nuovo il logo.
bad-design-name = Il nome di una grafica deve avere da 1 a { $max } caratteri. Non può contenere barre oblique né finire con .toml.
no-design-folder = Non c’è una cartella per le tue grafiche.
    .help = Indica un file nella variabile GUARDBAR_CONFIG.
design-name-is-built-in = { $name } è il nome di un modello già incluso in guardbar.
    .help = Scegli un altro nome.
too-many-designs = Ci sono { $max } grafiche salvate: è il limite.
    .help = Eliminane una che non ti serve.
not-an-exchange = Per un secondo prezzo servono un cambio maggiore di 0, come 0.94, e il simbolo o il codice di una valuta, come CHF.
install-font-package = Installa il pacchetto { $package }, poi riavvia guardbar.
install-language-fonts = Aggiungi questa lingua, con i suoi font, nelle impostazioni del computer. Poi riavvia guardbar.
