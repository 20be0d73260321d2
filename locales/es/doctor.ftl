doctor-no-problem = No se encontró ningún problema.
doctor-waits-for-job = No se puede comprobar la impresora mientras imprime. Espere a que termine.
doctor-cannot-save = guardbar no puede escribir en { $folder }, así que no guarda el historial. { $cause }
doctor-paper-low = El rollo se está acabando.

doctor-other-model = La impresora dice que es otro modelo.
    .remedy = Elija ese modelo.

doctor-silent = La impresora no responde, así que no se pueden confirmar sus etiquetas. Muchas impresoras nunca responden.
    .remedy = Revise sus ajustes.

doctor-ask-to-print =
    { $count ->
        [one] ¿Imprimir { $count } etiqueta de prueba?
       *[other] ¿Imprimir { $count } etiquetas de prueba?
    }

doctor-ask-position = Sostenga la etiqueta de modo que pueda leerla. ¿Cómo se ve el marco?
doctor-ask-scan = Escanee el código de barras de la nueva etiqueta.
doctor-ask-count = ¿Salieron todas las etiquetas nuevas, enteras y una sola vez? Sus números van del 1 al { $last }.
doctor-ask-feed = ¿Está el marco en el mismo lugar en todas, sin etiquetas en blanco entre ellas?
doctor-ask-cut-each = ¿Cortó la impresora después de cada etiqueta, fuera del marco?
doctor-ask-cut-end = ¿Cortó la impresora después de la última etiqueta, fuera del marco?
doctor-ask-roll-out = Saque el rollo de la impresora para ver si lo detecta.

doctor-yes = Sí
doctor-no = No
doctor-centred = Entero y centrado
doctor-too-far-left = Demasiado a la izquierda
doctor-too-far-right = Demasiado a la derecha
doctor-too-high = Demasiado arriba
doctor-too-low = Demasiado abajo
doctor-wrong-size = Demasiado grande o pequeño
doctor-garbage = Solo hay signos extraños
doctor-nothing = No se imprimió nada
doctor-does-not-scan = El lector no lo lee
doctor-roll-is-out = Ya saqué el rollo
doctor-skip = Omitir este paso

doctor-off-centre = La impresión no está centrada en la etiqueta.
    .remedy = Muévala un milímetro y vuelva a comprobar.

doctor-size-differs = La impresión no tiene el tamaño de la etiqueta.
    .remedy = Revise sus ajustes.

doctor-not-understood = La impresora no imprimió la etiqueta tal como se envió.
    .help = Si el papel salió en blanco, dé la vuelta al rollo.
    .remedy = Revise sus ajustes.

doctor-bars-unreadable = El lector no puede leer las barras.
    .help = Limpie el cabezal de impresión.
    .remedy = Imprima más oscuro si las barras salen grises. Imprima más claro o más fino si se juntan.

doctor-other-number = El lector dio un número distinto al de la etiqueta.
    .help = Escanee solo la etiqueta de prueba. Compruebe el idioma de teclado del lector y que envíe todos los dígitos.

doctor-false-confirmation = La impresora confirmó etiquetas que no salieron bien.
    .help = Cuente sus etiquetas después de cada impresión e informe de este problema.

doctor-labels-lost = Algunas etiquetas se perdieron de camino a la impresora.
    .remedy = Revise sus ajustes.

doctor-gap-differs = La impresora avanza el papel una distancia incorrecta.
    .remedy = Mida la separación entre dos etiquetas e indique el valor exacto.

doctor-sensor-misses = La impresora no encuentra el inicio de cada etiqueta.
    .help = Calíbrela como indica su manual.
    .remedy = Revise sus ajustes.

doctor-bad-cut = La impresora no corta como debería hacerlo este modelo.
    .remedy = Desactive el corte, o elija otro modelo.

doctor-fault-unnoticed = La impresora no avisa cuando se queda sin papel.
    .help = Cuente sus etiquetas cuando se acabe un rollo.

doctor-put-roll-back = Vuelva a poner el rollo.
