setup-which-printer = Quale stampante?
setup-choose-once = Basta sceglierla una volta: guardbar la ricorderà.
setup-on-network = In rete
setup-connect = Collega
setup-look-again = Cerca di nuovo
setup-which-labels = Quali etichette ci sono nella stampante?
setup-more-paper = Altra misura, intensità, taglio
print-test-label = Stampa un’etichetta di prova
setup-alignment-hint = Stampala su carta comune e sovrapponila in controluce a un foglio di etichette. Il righello deve essere lungo 100 mm.
nudge-hint = Se la stampa non è centrata, spostala:
nudge-left = Sposta la stampa a sinistra
nudge-up = Sposta la stampa in alto
nudge-down = Sposta la stampa in basso
nudge-right = Sposta la stampa a destra
printer-yours = La tua stampante
printer-office-hint = Fogli di etichette A4 o Letter
printer-none-hint = Per provare, o creare un PDF
setup-asking-printer = Riconoscimento della stampante…
setup-model-unknown = Questa stampante non dice che modello è. Sceglilo tu: un modello sbagliato può rovinare le barre.
setup-none-plugged-in = La tua stampante non c’è? Collegala, accendila e cerca di nuovo.
setup-baud-rate = Velocità della linea, dall’autotest della stampante
stock-told-by-printer = Lo dice la stampante stessa, che viene interrogata di nuovo se cambi il rotolo.
stock-ask-printer = Chiedi alla stampante
stock-side-by-side = { $count } affiancate
stock-sheet-size =
    { $count ->
        [one] { $count } etichetta, { $size }
       *[other] { $count } etichette, { $size }
    }
nudged-left = { $distance } a sinistra
nudged-right = { $distance } a destra
nudged-up = { $distance } in alto
nudged-down = { $distance } in basso
