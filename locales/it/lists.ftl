-change-this = Puoi cambiare questa scelta.
-choose-column = Scegli la colonna.
-check-the-pack = Confrontalo con la confezione.
-mark-as-rates = Se sono aliquote, aggiungi % all’intestazione.
-open-and-save = Apri il file in un foglio di calcolo e salvalo di nuovo.
-save-as-xlsx = Aprilo in un foglio di calcolo e salvalo come xlsx o CSV.
-save-without-password = Apri il file in un foglio di calcolo e salvalo come xlsx o CSV, senza password.
-till-knows-one = Controlla le due righe. La cassa ne conosce solo una.

check-the-price = Controlla il prezzo prima di usare l’etichetta.
column = Colonna { $column }
eleven-digits-are-upc-a = I numeri di undici cifre sono letti come UPC-A, e viene rimesso il primo zero.
list-mixes-codes = Se l’elenco ha sia codici a barre sia codici propri del negozio, indicalo.
digits-lost = { $text } ha perso delle cifre, perché un foglio di calcolo lo ha arrotondato.
    .help = Usa la cartella di lavoro originale (xlsx, xls o ods). Oppure formatta la colonna come testo ed esporta di nuovo.
ends-in-zeros = { $code } è valido, ma finisce con degli zeri, come se fosse arrotondato.
    .help = { -check-the-pack }
several-codes = { $text } contiene più codici, e viene stampato solo { $code }.
    .help = Per stamparne un altro, mettilo per primo.
read-as-short-upc-a = Confrontalo con la confezione. Se sono UPC-A senza la cifra di controllo, indicalo.
twelve-digits-not-upc-a = { $text } ha dodici cifre, ma non è un UPC-A valido.
    .help = { -check-the-pack }
    .remedy = Se manca solo la cifra di controllo, leggilo come EAN-13.
upc-a-among-ean13 = { $digits } sembra un UPC-A completo, ma gli altri numeri dell’elenco no.
    .help = Se è un UPC-A, scrivi uno 0 davanti.
    .remedy = Altrimenti, leggi tutti i numeri di dodici cifre come EAN-13.
lone-upc-a = { $digits } è letto come l’UPC-A { $code }, ma nessun altro codice dell’elenco gli somiglia.
    .help = Confrontalo con la confezione. Tra i numeri digitati male, uno su dieci è un UPC-A valido.
similar-codes-fail = Numeri simili nell’elenco non sono validi.
upc-a-by-chance = { $digits } è un UPC-A valido, ma probabilmente per caso. { $reason }
    .help = Confrontalo con la confezione. Se è giusto, aggiungi zeri davanti fino a tredici cifre.
valid-by-chance = { $digits } è valido, ma forse per caso. { $reason }
    .help = { -check-the-pack }
read-as-isbns = Forse ha perso degli zeri all’inizio. Se questi numeri sono ISBN, indicalo.
isbn-lost-zeros = Un ISBN ha 10 o 13 cifre. Forse questo ha perso degli zeri all’inizio.
read-as-short-ean8s = Se sono EAN-8 senza la cifra di controllo, indicalo.
twelve-digits-are-ean13 =
    { $passed ->
        [one] I numeri di dodici cifre sono letti come EAN-13 senza la cifra di controllo. Solo { $passed } su { $total } è valido come UPC-A.
       *[other] I numeri di dodici cifre sono letti come EAN-13 senza la cifra di controllo. Solo { $passed } su { $total } sono validi come UPC-A.
    }
    .remedy = { -change-this }
twelve-digits-are-upc-a = I numeri di dodici cifre sono letti come UPC-A completi. Validi come UPC-A: { $passed } su { $total }.
    .remedy = { -change-this }
twelve-digits-unclear =
    { $passed ->
        [one] L’elenco ha troppo pochi numeri di dodici cifre per capire che cosa sono. { $passed } su { $total } è valido come UPC-A.
       *[other] L’elenco ha troppo pochi numeri di dodici cifre per capire che cosa sono. { $passed } su { $total } sono validi come UPC-A.
    }
    .remedy = Indica se sono UPC-A completi, oppure EAN-13 senza la cifra di controllo.
digit-dropped = Sembra { $original } con una cifra in meno.
digit-doubled = Sembra { $original } con una cifra digitata due volte.
wrong-length-in-list =
    { $count ->
        [one] { $text } ha { $count } cifra: non è la lunghezza di un codice a barre completo.
       *[other] { $text } ha { $count } cifre: non è la lunghezza di un codice a barre completo.
    }
known-export = Questo elenco è esportato da { $program }.
uncalculated-columns = Le formule di queste colonne non sono mai state calcolate: { $columns }.
    .help = { -open-and-save }
unused-for-workbook = { $setting } non ha effetto, perché questo file è una cartella di lavoro.
unused-for-text-file = { $setting } non ha effetto, perché questo è un file di testo.
empty-list = L’elenco non ha righe.
    .help = Usa un elenco con un prodotto per riga.
no-sheet-with-codes = Nessun foglio ha codici a barre.
    .remedy = Scegli il foglio.
choose-code-column = Scegli la colonna con i codici a barre.
sheet-of-several = Viene usato il foglio { $name }. La cartella di lavoro ha { $count } fogli.
    .remedy = Puoi sceglierne un altro.
only-sheet = Viene usato il foglio { $name }.
too-many-cells = Questa riga ha più celle dell’intestazione, quindi possono essere nelle colonne sbagliate.
    .help = Se un nome o un prezzo contiene il separatore, mettilo tra virgolette.
words-for-code = { $text } non è un numero, quindi questa riga risulta senza codice a barre.
sku-digits-lost = Il codice articolo { $text } ha perso delle cifre, perché un foglio di calcolo lo ha arrotondato.
    .help = Formatta la colonna come testo.
too-few-cells = Questa riga ha meno celle delle altre, quindi possono essere nelle colonne sbagliate.
    .help = Aggiungi un separatore per ogni cella vuota.
damaged-name = Il nome { $name } è danneggiato, quindi non viene stampato.
    .remedy = Riscrivilo, oppure scegli la codifica del file.
no-price = Questo prodotto non ha un prezzo.
zero-price = Questo prodotto ha prezzo zero.
no-name = Questo prodotto non ha un nome.
not-a-number-of-labels = { $text } non è un numero di etichette.
    .help = Indica un numero intero da 0 a { $max }.
same-code-other-name = { $code } ha un altro nome nella riga { $row }.
    .help = { -till-knows-one }
same-code-other-price = { $code } ha un altro prezzo nella riga { $row }.
    .help = { -till-knows-one }
same-code-other-product = { $code } ha un altro nome e un altro prezzo nella riga { $row }.
    .help = { -till-knows-one }
sale-price-for-other-measure = Il prezzo in offerta ha un’unità diversa dal prezzo normale, quindi viene stampato il prezzo normale.
sale-price-too-high = Il prezzo in offerta è più alto del prezzo normale, quindi viene stampato il prezzo normale.
sale-with-dates = Questa offerta ha una data: la colonna { $column } indica { $text }.
    .help = Controlla che l’offerta sia in corso.
not-a-cell-name = { $text } non è il nome di una cella.
    .help = Scrivi ad esempio B14.
edit-in-empty-row = La riga { $row } è vuota, quindi le sue celle non si possono cambiare.
    .help = Usa il numero di riga che mostra il foglio di calcolo.
allergens-became-date = Un foglio di calcolo ha trasformato gli allergeni nella data { $text }.
    .help = Formatta la colonna come testo e riscrivi gli allergeni.
words-for-date = { $text } non è una data. Viene stampato così com’è.
no-ingredients = Gli ingredienti di questo prodotto non sono indicati, quindi l’etichetta non li mostra.
no-date = La cella è vuota, quindi l’etichetta non mostra questa data.
shelf-life-is-best-before = La colonna { $column } dà la data "da consumarsi preferibilmente entro" (TMC).
    .remedy = Se deve dare la data "da consumare entro" (scadenza), indicalo.
second-header = La riga { $row } è una seconda intestazione, con le colonne in un altro ordine.
    .help = Metti ogni tabella in un file a parte.
header-and-letter = { $header } ({ $letter })
no-such-column = L’elenco non ha la colonna { $name }.
price-may-be-for-several = Forse il prezzo è per più pezzi.
price-may-be-by-weight = Forse il prezzo è a peso.
price-may-lack-tax = Forse il prezzo è senza IVA.
price-may-be-in-other-currency = Forse il prezzo è in un’altra valuta.
price-may-be-cut = Forse il prezzo è stato tagliato alla virgola.
price-in-doubt = { $doubt } La colonna { $column } indica { $text }.
read-with-decimal-comma = I prezzi sono letti con la virgola decimale.
read-with-decimal-point = I prezzi sono letti con il punto decimale.
ambiguous-decimal-mark =
    { $count ->
        [one] { $count } prezzo non viene stampato, perché non è chiaro quale segno precede i decimali.
       *[other] { $count } prezzi non vengono stampati, perché non è chiaro quale segno precede i decimali.
    }
    .remedy = Scegli il separatore decimale.
rounded-by-sheet = Il foglio mostra { $shown }, ma la cella contiene { $stored }. L’etichetta mostra lo stesso valore del foglio.
    .help = Dai più decimali alla cella, oppure correggila.
price-format-not-read = Il foglio mostra { $text }, ma l’etichetta mostra solo il numero.
price-may-be-a-date = Forse un foglio di calcolo lo ha trasformato in una data.
price-may-have-decimals = Forse il suo separatore precede i decimali.
price-far-above-others = { $text } è letto come { $amount }, molto più degli altri prezzi. { $reason }
not-a-range = { $text } non è un intervallo di numeri.
    .help = Scrivi ad esempio 2-40,55,90-.
serial-dates = I numeri della colonna { $column } sono letti come date del foglio di calcolo. Ad esempio, { $number } è { $date }.
ambiguous-dates-kept = Non è chiaro che giorno sia { $text } nella colonna { $column }, quindi { $setting } non cambia queste date.
several-columns-fit = Può essere in una di queste colonne: { $columns }.
no-name-printed = Il nome non viene stampato. { $reason }
    .remedy = { -choose-column }
no-price-printed = Il prezzo non viene stampato. { $reason }
    .remedy = { -choose-column }
no-quantity-printed = Il contenuto netto non viene stampato. { $reason }
    .remedy = { -choose-column }
field-omitted = Nessuna colonna è usata per { $field }. { $reason }
    .remedy = { -choose-column }
sku-column-is-barcode = La colonna { $column } è usata per il codice a barre, perché i suoi numeri sono codici a barre validi.
no-code-column = L’elenco non ha una colonna con i codici a barre.
codes-only-hidden = L’elenco ha codici a barre solo in colonne nascoste: { $columns }.
codes-may-not-be-for-item = L’elenco ha codici a barre solo in queste colonne, e forse non sono del pezzo singolo: { $columns }.
several-code-columns = Il codice a barre può essere in una di queste colonne: { $columns }.
label-the-cases = Puoi stampare etichette per i cartoni della colonna { $column }.
print-own-codes = Puoi stampare i codici propri del negozio dalla colonna { $column }.
column-not-printed = La colonna { $column } non viene stampata.
    .remedy = Per stamparla, sceglila.
column-in-hours = La colonna { $column } non viene stampata, perché un’etichetta non conta le ore.
    .help = Indica una data o un numero di giorni.
column-without-time-unit = La colonna { $column } non viene stampata, perché non dice se sono giorni o mesi.
    .remedy = Se sono giorni, sceglila.
column-without-dates = La colonna { $column } non viene stampata, perché non contiene date.
    .help = Se contiene numeri di giorni, aggiungi "(giorni)" all’intestazione.
column-without-list = La colonna { $column } non viene stampata, perché le sue celle non sembrano elenchi.
    .remedy = Per stamparla, sceglila.
column-may-be-allergens = Forse la colonna { $column } riguarda gli allergeni, ma non viene stampata.
    .remedy = Se una colonna elenca gli allergeni, sceglila.
column-of-unknown-dates = La colonna { $column } contiene date, ma non viene stampata.
    .remedy = Per stamparle, indica che date sono.
code-column-required = Un elenco deve avere una colonna per il codice a barre.
may-be-shipping-weight = Forse la colonna { $column } è un peso di spedizione, quindi non viene stampata.
    .remedy = Se è il peso netto, sceglila.
hidden-columns = Queste colonne sono nascoste, quindi non sono usate: { $columns }.
    .remedy = Per usarne una, sceglila.
field-without-column = { $key } = nessuna
fallback-column = altrimenti { $column }
field-and-column = { $key } = { $column }
columns-used = Sono usate queste colonne: { $columns }.
column-is-no-quantity = La colonna { $column } non sembra indicare il contenuto netto.
no-header-for-name = Nessuna intestazione dice quale colonna contiene il nome.
no-sku-column = Non è chiaro quale colonna contiene il codice articolo.
    .remedy = { -choose-column }
no-clear-price-without-tax = Non è chiaro quale colonna contiene il prezzo di vendita senza IVA.
column-already-has-tax = Alla colonna { $column } non viene aggiunta l’IVA, perché l’intestazione dice che è già inclusa.
regular-price-missing = La colonna { $column } è vuota o nascosta, e un prezzo in offerta non può sostituirla.
column-is-no-price = Le celle della colonna { $column } non si possono leggere come prezzi.
fractions-of-a-cent = La colonna { $column } ha frazioni di centesimo, quindi forse è un costo.
numbers-without-header = La colonna { $column } è una delle { $count } colonne con numeri, e nessuna intestazione dice qual è il prezzo.
remark-about-prices = Forse la colonna { $column } non è il prezzo di vendita IVA inclusa, perché l’elenco dice { $text }.
lower-than-other-price = La colonna { $column } è più bassa della colonna { $other }, quindi forse non è il prezzo di vendita.
far-above-other-price = La colonna { $column } è molto più alta della colonna { $other }, quindi forse è il prezzo di un cartone.
other-price-columns = L’elenco ha prezzi anche in queste colonne: { $columns }.
    .remedy = Puoi sceglierne una.
looks-like-invoice = La colonna { $price } per la colonna { $count } dà la colonna { $total }, come in un ordine o in una fattura.
    .remedy = Se non è il prezzo di vendita, scegli un’altra colonna.
column-without-tax = I prezzi della colonna { $column } sono senza IVA.
    .remedy = guardbar può aggiungere l’IVA.
no-clear-price = Non è chiaro quale colonna contiene il prezzo di vendita IVA inclusa. Può essere: { $columns }.
no-price-column = Nessuna colonna contiene prezzi.
sale-column-not-used = La colonna { $column } non è usata.
    .remedy = Per stampare i prezzi scontati, usa il modello "Offerta".
no-sale-column = Nessuna colonna contiene un prezzo scontato.
    .remedy = Scegli la colonna con il prezzo in offerta, o con il prezzo precedente.
price-is-for-weight = Nelle righe in cui la colonna { $column } indica { $text }, il prezzo è stampato come prezzo per quel peso.
    .remedy = Se il prezzo è al pezzo, non usare quella colonna.
tax-codes-for-rates = Forse la colonna { $column } contiene codici IVA, non aliquote.
    .help = { -mark-as-rates }
tax-amounts-for-rates = Forse la colonna { $column } contiene importi IVA, non aliquote.
    .help = { -mark-as-rates }
encoding-guessed = Il file è letto con la codifica { $encoding }.
    .remedy = Se le lettere accentate sono sbagliate, scegli un’altra codifica.
document-for-list = Il file è una pagina web o un documento, non un elenco.
    .help = { -save-as-xlsx }
not-a-list = Il file non è né una cartella di lavoro né un elenco di testo.
    .help = { -save-as-xlsx }
unknown-encoding = { $name } non è una codifica nota.
    .help = Prova utf-8, utf-16, windows-1252, windows-1250, windows-1251, cp850 o macintosh.
unclosed-quote =
    { $count ->
        [one] { $count } riga ha virgolette mai chiuse, che quindi sono lette come testo.
       *[other] { $count } righe hanno virgolette mai chiuse, che quindi sono lette come testo.
    }
    .help = Controlla prima la riga { $row }.
unreadable-row = Impossibile leggere la riga: { $detail }.
    .help = Salva di nuovo l’elenco come CSV.
damaged-workbook = La cartella di lavoro è danneggiata o incompleta.
    .help = { -save-without-password }
unreadable-workbook = Impossibile leggere la cartella di lavoro: { $detail }.
    .help = { -save-without-password }
no-such-sheet = La cartella di lavoro non ha il foglio { $name }.
too-many-rows = L’elenco supera il limite di { $max } righe.
too-many-columns = L’elenco supera il limite di { $max } colonne.
list-too-large = L’elenco supera il limite di { $max } celle.
cell-too-long = Una cella supera il limite di { $max } byte.
too-much-text = L’elenco supera il limite di { $max } byte di testo.
too-many-special-cells = La cartella di lavoro supera il limite di { $max } celle unite, non calcolate o con più font.
too-many-sheets-or-styles = La cartella di lavoro supera il limite di { $max } fogli o stili.
workbook-too-large = Una volta decompressa, la cartella di lavoro supera il limite di { $max } MiB.
workbook-text-too-large = Un testo della cartella di lavoro supera il limite di { $max } MiB.
workbook-part-too-large = La parte { $part } della cartella di lavoro supera il limite di { $max } MiB.
too-many-tags = La parte { $part } della cartella di lavoro supera il limite di { $max } tag XML.
check-or-split-file = Controlla che sia il file giusto, oppure dividilo.
too-many-repeats = La cartella di lavoro ripete le celle così tante volte che serve troppa memoria.
    .help = Elimina le righe e le colonne senza prodotti, oppure salva l’elenco come CSV.
uncalculated-cell = La cella ha una formula mai calcolata.
    .help = { -open-and-save }
error-in-cell = La cella contiene l’errore { $text } del foglio di calcolo.
    .help = Correggi la formula nel foglio di calcolo.
invalid-rows =
    { $count ->
        [one] Correggi { $count } riga prima di stampare. Non è stato stampato nulla.
       *[other] Correggi { $count } righe prima di stampare. Non è stato stampato nulla.
    }
    .remedy = Oppure stampa solo le righe corrette.
scan-again = Scansiona di nuovo quel codice.
row-of-list = { $list }, riga { $row }
code-not-in-list = { $code } non è nell’elenco, quindi la sua etichetta non ha nome né prezzo.
may-be-in-invalid-row = Forse è in una delle righe con errori: { $rows }.
scanned-as-upc-a = { $code } è letto come UPC-A completo.
    .remedy = Puoi leggerlo come EAN-13 senza la cifra di controllo.
two-prices-for-code = Nell’elenco, { $code } costa { $first } nella riga { $first_row } e { $other } nella riga { $other_row }.
    .help = Correggi l’elenco, oppure stampa la riga che ti serve.
copies-for-empty-row = { $list } non ha un prodotto nella riga { $row }.
    .remedy = Controlla le copie delle singole righe.
hidden-rows-included =
    { $count ->
        [one] Questa stampa include { $count } riga nascosta o filtrata nel foglio.
       *[other] Questa stampa include { $count } righe nascoste o filtrate nel foglio.
    }
    .remedy = Puoi saltare le righe nascoste.
problem-without-details = Questa riga ha un problema ({ $kind }). I problemi sono troppi per tenere i dettagli di ognuno.
ask-sheet = Quale foglio contiene i prodotti?
ask-encoding = In quale riga le parole sono scritte bene?
ask-code-column = Quale colonna contiene il codice a barre?
ask-name-column = Quale colonna contiene il nome del prodotto?
ask-price-column = Quale colonna contiene il prezzo che paga il cliente?
ask-copies-column = Quante etichette servono per ogni prodotto?
ask-column = Quale colonna contiene { $field }?
ask-tax = Bisogna aggiungere l’IVA ai prezzi?
ask-cents = I prezzi della colonna { $column } sono in centesimi?
answer-no-name = Non stampare il nome
answer-no-price = Non stampare il prezzo
answer-one-each = Un’etichetta per prodotto
answer-no-column = Nessuna di queste
answer-add-tax-from = Sì, con l’aliquota della colonna { $column }
answer-add-tax = Sì, con questa aliquota in %
answer-as-they-are = No, stampali così come sono
answer-cents = Sì, sono centesimi
answer-whole-amounts = No, sono importi interi
fuller-code-column = La colonna { $column } ha molti più codici a barre della colonna { $other }.
other-code-columns = Anche queste colonne hanno codici a barre, ma non sono usate: { $columns }.
    .remedy = Puoi usare un’altra colonna.
name-column-repeats = La colonna { $column } ha lo stesso testo nella maggior parte delle righe.
export-without-tax = I prezzi di { $program } di solito sono senza IVA.
tax-in-doubt = Il prezzo non viene stampato, perché forse manca l’IVA. { $reason }
    .remedy = Aggiungi l’IVA, oppure stampa i prezzi così come sono.
read-as-cents = I prezzi della colonna { $column } sono letti come centesimi.
cents-in-doubt = Il prezzo non viene stampato, perché forse i numeri della colonna { $column } sono centesimi.
    .remedy = Se sono centesimi, indicalo.
print-as-whole-amounts = Se sono importi interi, indicalo.
quantity-as-copies = Ogni prodotto riceve un’etichetta.
    .remedy = Per una consegna, la colonna { $column } può dare il numero di etichette.
many-columns-not-used = Queste colonne, e { $count } in più, non sono usate: { $columns }.
columns-not-used = Queste colonne non sono usate: { $columns }.
not-cents = { $text } non è un numero intero di centesimi.
answer-comma = La virgola
answer-point = Il punto
ask-decimal-mark = Quale segno precede i decimali nei tuoi prezzi?
answer-upc-a = Dodici cifre: i numeri sono completi
answer-ean13 = Tredici cifre: nell’elenco manca l’ultima
ask-twelve = Guarda una confezione. Quante cifre ci sono sotto il codice a barre?
answers-not-used = Le tue risposte precedenti non sono usate, ma puoi stampare lo stesso.
answers-not-saved = Le tue risposte non sono salvate, ma puoi stampare lo stesso.
column-has-changed = Avevi scelto la colonna { $column } per { $field }, ma ora ha un altro tipo di contenuto.
    .remedy = Controlla l’elenco e scegli di nuovo la colonna.
reverse-needs-sort = Non c’è un ordine da invertire.
    .remedy = Scegli la colonna per cui ordinare.
copy-does-not-read-back = Il formato originale del file non avrebbe conservato tutte le celle.
copy-is-csv = La copia è un file CSV, senza formattazione né formule. { $reason }
format-cannot-be-written = guardbar può scrivere solo in file di testo e cartelle di lavoro xlsx.
encoding-lacks-text = La codifica del file, { $encoding }, non permette di scrivere { $text }.
cell-has-formula = La cella { $cell } ha una formula, e guardbar non sostituisce le formule.
no-number-for-heading =
    { $count ->
        [one] La riga { $rows } non riceve un numero, perché sembra un titolo.
       *[other] Le righe { $rows } non ricevono un numero, perché sembrano titoli.
    }
no-number-for-total =
    { $count ->
        [one] La riga { $rows } non riceve un numero, perché è un totale.
       *[other] Le righe { $rows } non ricevono un numero, perché sono totali.
    }
no-number-for-parent =
    { $count ->
        [one] La riga { $rows } non riceve un numero, perché si vendono solo le sue varianti.
       *[other] Le righe { $rows } non ricevono un numero, perché si vendono solo le loro varianti.
    }
no-number-for-unreadable =
    { $count ->
        [one] La riga { $rows } non riceve un numero. Un prodotto deve avere un nome, la cella del codice a barre vuota e tante celle quante l’intestazione.
       *[other] Le righe { $rows } non ricevono un numero. Un prodotto deve avere un nome, la cella del codice a barre vuota e tante celle quante l’intestazione.
    }
import-into-till = La tua cassa non conosce ancora questi numeri. Importa lì il nuovo file, oppure digitali.
import-into-shopify = In Shopify, importa il nuovo file in Prodotti e spunta la casella per sovrascrivere i prodotti con lo stesso handle. Non togliere colonne: senza le sue opzioni, un prodotto perde le varianti.
import-into-square = In Square, importa il nuovo file nel catalogo articoli e scegli di modificarlo. Non scegliere di sostituirlo: elimineresti tutti i tuoi articoli.
import-into-sumup = In SumUp, importa il nuovo file nei tuoi articoli. Non cambiare le colonne degli ID: SumUp le usa per trovare ogni articolo.
import-into-loyverse = In Loyverse, importa il nuovo file nell’elenco articoli. Non salvarlo prima da un foglio di calcolo: a Loyverse servono le sue virgole e i suoi punti decimali.
import-into-odoo = In Odoo, importa il nuovo file nei tuoi prodotti. Deve avere la colonna External ID (ID esterno): senza, ogni riga diventa un nuovo prodotto.
scan-one-at-the-till = Poi stampa un’etichetta e passala in cassa prima di stampare le altre.
no-plu-column = Nessuna colonna contiene i numeri articolo della cassa (PLU), che servono per un codice interno.
    .remedy = Scegli la colonna.
column-has-plus = Sono prodotti a peso, e la colonna { $column } contiene i numeri articolo della cassa.
not-weighed-yet = L’elenco non ha pesi. Un prodotto venduto a peso riceve il codice a barre solo quando viene pesato.
plu-not-in-list = L’elenco non ha il prodotto { $text }.
    .help = Controlla il numero, oppure digita il prezzo.
several-products-match = Più prodotti corrispondono a { $text }: { $products }.
    .help = Digita il numero di uno di essi.
