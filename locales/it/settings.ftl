setting-is-not-saved = { $setting } vale per una sola stampa, quindi non si può salvare.
no-home-folder = Impossibile salvare le impostazioni, perché manca la cartella personale.
    .help = Indica il percorso di un file nella variabile GUARDBAR_CONFIG.
settings-conflict = { $one } non si può usare insieme a { $other }.
    .remedy = Togli una delle due impostazioni.
wrong-value = { $setting } non può essere { $value }.
no-printer = Non hai scelto una stampante.
    .remedy = Scegli una stampante.
try-without-printer = Puoi anche provare senza stampante.
roll-not-in-profile = La stampante ha { $roll }, che il modello { $model } non conosce.
    .help = Cambia il rotolo, oppure aggiungilo a un tuo profilo.
unknown-setting = L’impostazione { $name } non esiste.
give-unicode = Scrivilo in UTF-8.
give-a-file = Indica il nome di un file.
give-seconds = Indica un numero di secondi.
give-a-pair = Scrivilo come NOME=VALORE.
give-row-and-copies = Scrivi la riga e il numero di etichette, come 14=3.
not-a-thousands-mark = { $text } non può separare le migliaia.
    .help = Indica uno spazio, un punto, una virgola o un apostrofo.
