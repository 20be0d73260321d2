welcome-drop = Suelte aquí su hoja de cálculo
welcome-formats = Excel, OpenDocument, CSV o texto simple. O copie las celdas y péguelas aquí.
welcome-choose-file = Elegir archivo
welcome-privacy = El archivo se queda en su equipo y nunca se modifica.
recent-lists = Listas recientes
recent-lists-hint = como estaban la última vez que las usó
list-open-file = Abrir archivo
list-columns = Columnas
list-save-copy = Guardar copia con mis cambios
list-compare = Comparar con un archivo anterior
list-close = Cerrar lista
review-title = ¿Son estas las columnas correctas?
review-hint = Revíselas una vez. guardbar las recordará en todas las listas con estos encabezados.
review-accept = Usar estas columnas
review-first-rows = Las primeras filas de la hoja
list-search-placeholder = Buscar o escanear
filter-all = Todas
filter-changed = Cambios
filter-ticked = Marcadas
filter-problems = Problemas
table-title = Productos
table-no-match = Ninguna fila coincide.
list-file = La lista
older-list-file = La lista anterior
numbers-give = Asignar números
numbers-save-for-till = Guardar archivo para la caja registradora
numbers-table = Los números nuevos
numbers-use-others = Usar otros números
table-cell = { $column }, fila { $row }
changes-ask-on-shelf =
    { $count ->
        [one] ¿Contar { $count } etiqueta como puesta en el estante, sin imprimirla?
       *[other] ¿Contar { $count } etiquetas como puestas en el estante, sin imprimirlas?
    }
changes-on-shelf = Las etiquetas ya están puestas
changes-never-printed = guardbar aún no ha impreso estas etiquetas.
changes-since-last-labels = desde las últimas etiquetas
changes-tick-these = Marcar solo estos
changes-compare-with-last = Comparar con las últimas etiquetas
changes-changed = { $count } con cambios
changes-new =
    { $count ->
        [one] { $count } nuevo
       *[other] { $count } nuevos
    }
changes-none = No hay cambios
changes-since-file = desde { $file }
column-menu-tax-rate = % de impuesto (IVA)
column-menu-unused = No se usa
column-title = Columna { $name }
table-tick-all = Imprimir todas estas filas
table-row = Fila
table-column-origin = columna { $letter }
row-join = Juntar
row-fix = Corregir
row-new = Nuevo
row-join-cells = Juntar { $first } y { $second }
row-tick = Imprimir fila { $row }
chosen-file-too-large = { $file } supera el límite de la página, que es de { $max } MiB. Compruebe que es el archivo correcto, o divídalo.
chosen-file-unreadable = No se puede leer { $file }. Ciérrelo en otros programas y vuelva a intentarlo.
drop-one-file = Suelte los archivos de uno en uno.
pasted-list-name = celdas pegadas
lost-edits =
    { $count ->
        [one] A este archivo le falta { $count } cambio que usted hizo en el anterior.
       *[other] A este archivo le faltan { $count } cambios que usted hizo en el anterior.
    }
lost-edits-keep =
    { $count ->
        [one] Mantener mi cambio
       *[other] Mantener mis cambios
    }
lost-edits-drop = Usar el archivo tal cual
list-how-read = Cómo se leyó
list-no-barcodes-yet = ¿Sus productos aún no tienen código de barras?
list-reading = Leyendo…
row-count =
    { $count ->
        [one] { $count } fila
       *[other] { $count } filas
    }
filter-problems-counted = Problemas ({ $count })
edit-count =
    { $count ->
        [one] { $count } cambio
       *[other] { $count } cambios
    }
review-inside-code = Dentro del código
review-till-reads = ¿Qué lee su caja registradora?
numbers-as-before = como antes
numbers-tell-till = Ahora páselos a su caja registradora
numbers-more = Y { $count } más.
numbers-give-counted =
    { $count ->
        [one] Asignar { $count } número
       *[other] Asignar { $count } números
    }
