history-too-new = El historial de { $path } es de un guardbar más reciente.
    .help = Instale el guardbar más reciente para usarlo.
history-damaged = El historial de { $path } está dañado.
    .help = Para empezar un historial nuevo, mueva ese archivo a otro lugar.
history-full = El historial de { $path } no puede crecer, porque el disco está lleno.
    .help = Libere espacio en el disco.
history-busy = Otro programa está usando el historial de { $path }.
    .help = Cierre ese programa y vuelva a intentarlo.
history-unusable = No se puede usar el historial de { $path }: { $detail }.
    .help = Compruebe que puede leer y escribir en ese archivo y en su carpeta.
no-state-folder = No hay carpeta para el historial.
    .help = Indique una carpeta en la variable GUARDBAR_STATE_DIR.
price-far-from-last = La última etiqueta de este producto decía { $before }, y esta dice { $now }.
    .help = Revise el separador decimal.
name-far-from-last = La última etiqueta con este código de barras era de { $before }, y esta es de { $now }.
    .help = Compruebe que el código de barras es de este producto.
layout-was-changed = Plantilla: { $before } → { $now }
field-was-added = Se añadió { $field }: { $now }
field-was-removed = Se quitó { $field }: { $before }
field-was-changed = { $field }: { $before } → { $now }
past-job-is-gone = Esta impresión ya no está en el historial.
    .help = Abra la lista e imprima desde allí.
past-list-is-gone = El historial no tiene copia de { $list }.
    .help = Abra la lista e imprima desde allí.
past-job-reads-otherwise = Esta impresión ya no da las mismas etiquetas, así que no se imprime nada.
    .help = Abra la lista e imprima desde allí.
newer-labels-exist =
    { $count ->
        [one] { $count } producto tiene otra etiqueta posterior a esta impresión. Puede que el precio de entonces ya no sea correcto.
       *[other] { $count } productos tienen otra etiqueta posterior a esta impresión. Puede que el precio de entonces ya no sea correcto.
    }
print-all-rows = Puede imprimir todas las filas.
compared-with-last-labels = Desde las últimas etiquetas, con cambios: { $changed }; nuevas: { $new }; iguales: { $same }.
label-has-changed = Fila { $row }, { $product }: { $changes }
history-exported = Las etiquetas de las impresiones anteriores están en { $path }.
ask-to-forget = ¿Borrar todas las impresiones anteriores y lo que decía cada etiqueta?
history-forgotten = Se borraron las impresiones anteriores y las últimas etiquetas. Sus respuestas sobre las listas se conservan.
no-past-jobs = No hay impresiones en el historial.
labels-far-from-last =
    { $count ->
        [one] { $count } etiqueta tiene un precio o un nombre muy distinto al de la última vez.
       *[other] { $count } etiquetas tienen un precio o un nombre muy distinto al de la última vez.
    }
not-in-history = Esta impresión no está completa en el historial, así que algunas de sus etiquetas seguirán contando como cambiadas.
recorded-on-shelf =
    { $count ->
        [one] { $count } producto cuenta ya como etiquetado en el estante. No se imprimió nada.
       *[other] { $count } productos cuentan ya como etiquetados en el estante. No se imprimió nada.
    }
