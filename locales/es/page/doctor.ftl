doctor-title = Comprobar mi impresora
doctor-introduction = Se necesitan unos dos minutos y algunas etiquetas.
doctor-working = Un momento…

doctor-print =
    { $count ->
        [one] Imprimir { $count } etiqueta de prueba
       *[other] Imprimir { $count } etiquetas de prueba
    }

doctor-report = Informe
doctor-report-hint = Envíe este informe cuando pida ayuda. Está en inglés y no contiene nada sobre sus productos.
doctor-copy-report = Copiar el informe
