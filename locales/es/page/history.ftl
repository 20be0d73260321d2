history-title = Impresiones anteriores
history-save-csv = Guardar como CSV
history-forget = Borrar todo
history-search = Buscar en el historial
past-job-partly-done =
    { $count ->
        [one] { $done } de { $count } etiqueta
       *[other] { $done } de { $count } etiquetas
    }
past-job-printed =
    { $count ->
        [one] { $count } etiqueta impresa
       *[other] { $count } etiquetas impresas
    }
past-job-sent =
    { $count ->
        [one] { $count } etiqueta enviada
       *[other] { $count } etiquetas enviadas
    }
past-job-unfinished =
    { $count ->
        [one] { $count } etiqueta sin terminar
       *[other] { $count } etiquetas sin terminar
    }
past-label-outdated = Tiene una etiqueta más reciente
past-label-print-again = Reimprimir
history-no-match = Ninguna impresión coincide.
history-empty = Aún no se ha impreso nada.
history-ask-to-forget = ¿Borrar todas las impresiones anteriores, las listas recientes y lo que decía cada etiqueta? Todos los productos contarán como nuevos.
history-search-job = Buscar en esta impresión
history-search-jobs = Buscar en las impresiones
past-label-print-copies = Reimprimir { $count }
past-label-action = { $action }: { $product }
history-more = Hay { $count } más. Use la búsqueda.
history-file-name = historial de guardbar
