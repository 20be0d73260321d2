setup-which-printer = ¿Qué impresora?
setup-choose-once = Elíjala una vez y guardbar la recordará.
setup-on-network = En la red
setup-connect = Conectar
setup-look-again = Volver a buscar impresoras
setup-which-labels = ¿Qué etiquetas tiene puestas?
setup-more-paper = Otro tamaño, intensidad, corte
print-test-label = Imprimir etiqueta de prueba
setup-alignment-hint = Imprímala en papel normal y mírela al trasluz sobre una hoja de etiquetas. La regla debe medir 100 mm.
nudge-hint = Si no sale centrada, muévala:
nudge-left = Mover la impresión a la izquierda
nudge-up = Mover la impresión hacia arriba
nudge-down = Mover la impresión hacia abajo
nudge-right = Mover la impresión a la derecha
printer-yours = Su impresora
printer-office-hint = Hojas de etiquetas A4 o Carta
printer-none-hint = Para probar, o crear un PDF
setup-asking-printer = Preguntando a la impresora qué modelo es…
setup-model-unknown = Esta impresora no dice qué modelo es. Elíjalo: uno equivocado puede estropear las barras.
setup-none-plugged-in = ¿No aparece su impresora? Conéctela, enciéndala y vuelva a buscar.
setup-baud-rate = Velocidad en baudios, según la autoprueba de la impresora
stock-told-by-printer = Lo indica la propia impresora, y se le vuelve a preguntar si cambia el rollo.
stock-ask-printer = Preguntar a la impresora
stock-side-by-side = { $count } a lo ancho
stock-sheet-size =
    { $count ->
        [one] { $count } etiqueta, { $size }
       *[other] { $count } etiquetas, { $size }
    }
nudged-left = { $distance } a la izquierda
nudged-right = { $distance } a la derecha
nudged-up = { $distance } hacia arriba
nudged-down = { $distance } hacia abajo
