button-print = Imprimir
pdf-actual-size = Imprima el PDF a tamaño real (100 %), sin ajustar a la página.
pdf-then-on-shelf = Confirme aquí cuando haya impreso las hojas. La próxima vez solo se marcarán los cambios.
pdf-download = Descargar PDF
job-try-again = Reintentar
job-stop = Detener
job-stop-at-once = Detener ya
button-yes = Sí
job-progress = Etiquetas terminadas
job-news-printing = Imprimiendo
resume-label-box = El número o el código de barras de la etiqueta
print-test-row = Imprimir una fila de prueba
print-choose-job = Elija una impresión
print-job-again = Repetir esta impresión
print-check-columns = Revise primero las columnas
print-checking = Comprobando cada etiqueta…
print-nothing = Nada que imprimir
print-only-this = Imprimir solo esta etiqueta
print-labels =
    { $count ->
        [one] Imprimir { $count } etiqueta
       *[other] Imprimir { $count } etiquetas
    }
print-from-search =
    { $count ->
        [one] Imprimir { $count } etiqueta de esta búsqueda
       *[other] Imprimir { $count } etiquetas de esta búsqueda
    }
print-only-this-copies =
    { $count ->
        [one] Imprimir solo esta etiqueta, { $count } vez
       *[other] Imprimir solo esta etiqueta, { $count } veces
    }
pdf-making = Creando el PDF…
held-show = Ver
print-without-barcode = Imprimir sin código
print-alignment-page = Crear página de alineación
pdf-file-name = etiquetas
held-leave-out =
    { $count ->
        [one] Omitirla
       *[other] Omitirlas
    }
held-fix-rows =
    { $count ->
        [one] Corrija { $count } fila antes de imprimir.
       *[other] Corrija { $count } filas antes de imprimir.
    }
rows-have-no-barcode =
    { $count ->
        [one] { $count } fila no tiene código de barras.
       *[other] { $count } filas no tienen código de barras.
    }
paper-pdf-sheets =
    { $count ->
        [one] Un PDF de { $count } hoja
       *[other] Un PDF de { $count } hojas
    }
paper-rows-left-out =
    { $count ->
        [one] { $count } fila omitida
       *[other] { $count } filas omitidas
    }
sheet-start-at = Empezar en la etiqueta { $label } de la hoja
