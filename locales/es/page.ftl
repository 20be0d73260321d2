button-printer-setup = Configurar impresora
button-print-from-start = Imprimir desde el inicio
button-resume = Reanudar
button-resume-at = Reanudar en la etiqueta { $label }
button-print-rows = Imprimir filas { $rows }
button-resume-there = Reanudar en esa etiqueta
page-opens-no-file = { $name } no viene con guardbar, y la página no puede abrir sus archivos propios.
    .help = Ponga el nombre de su archivo en los ajustes guardados.
page-cannot-set = La página no puede cambiar el ajuste { $name }.
labels-changed = No se imprimió nada, porque las etiquetas acaban de cambiar.
    .help = Revíselas y vuelva a pulsar el botón.
no-model-chosen = Falta elegir el modelo de impresora.
    .remedy = Elíjalo.
too-many-labels-for-pdf = Un PDF puede tener como máximo { $max } etiquetas.
    .help = Marque menos filas o pida menos copias.
temporary-folder-failed = No se puede usar la carpeta temporal. { $cause }
    .help = Compruebe que el disco no está lleno.
too-many-jobs = Hay { $max } impresiones abiertas, que es el límite.
    .help = Espere a que terminen, o cierre algunas.
file-name-too-long = El archivo no tiene nombre, o su nombre es demasiado largo.
    .help = Cambie el nombre del archivo.
no-list-to-compare = Abra primero una lista y luego compárela con la anterior.
printer-not-in-list = { $name } no está entre las impresoras encontradas.
    .help = Elija una de ellas o indique una dirección de red.
job-is-printing = No se puede cambiar de impresora durante una impresión.
    .help = Espere a que termine, o deténgala.
no-row-ticked = No hay ninguna fila marcada.
hidden-rows-not-ticked =
    { $count ->
        [one] { $count } fila no está marcada, porque la hoja la oculta o la filtra.
       *[other] { $count } filas no están marcadas, porque la hoja las oculta o las filtra.
    }
wrong-host = Esta página solo funciona en la dirección que le dio guardbar.
wrong-origin = Otro sitio web no puede usar esta página.
wrong-secret = Esta dirección es antigua o está incompleta. Inicie guardbar de nuevo para abrir la página.
too-many-connections = Hay más de { $max } conexiones abiertas. Cierre algunas pestañas.
upload-too-large = El archivo supera el límite de la página, que es de { $max } MiB.
row-without-code = La fila { $row } se queda sin etiqueta, porque no tiene código de barras.
page-cannot-start = No se puede iniciar la página. { $cause }
too-many-rows-for-page = { $file } supera el límite de la página, que es de { $max } filas.
    .help = Divídalo en varios archivos.
request-not-understood = guardbar no entendió a la página: { $detail }.
    .help = Vuelva a cargar la página.
job-waiting = Esperando a las impresiones anteriores
job-stopping = Se detendrá tras esta etiqueta
job-starting = Iniciando
job-printed-so-far = Impresas: { $done } de { $total }
job-sent-so-far = Enviadas: { $done } de { $total }
job-tried =
    { $count ->
        [one] { $count } etiqueta simulada, sin impresora
       *[other] { $count } etiquetas simuladas, sin impresora
    }
job-partly-printed =
    { $count ->
        [one] Impresas: { $printed } de { $count } etiqueta
       *[other] Impresas: { $printed } de { $count } etiquetas
    }
job-printed =
    { $count ->
        [one] { $count } etiqueta impresa
       *[other] { $count } etiquetas impresas
    }
job-queued =
    { $count ->
        [one] { $count } etiqueta enviada (impresión { $id })
       *[other] { $count } etiquetas enviadas (impresión { $id })
    }
job-sent =
    { $count ->
        [one] { $count } etiqueta enviada
       *[other] { $count } etiquetas enviadas
    }
job-with-spoiled =
    { $count ->
        [one] { $summary }. La etiqueta { $labels } puede haber salido mal.
       *[other] { $summary }. Las etiquetas { $labels } pueden haber salido mal.
    }
job-completed = { $summary }. Con esto se completa el total de { $total }.
button-reprint =
    { $count ->
        [one] Reimprimir etiqueta { $labels }
       *[other] Reimprimir etiquetas { $labels }
    }
columns-not-accepted = No se imprimió nada, porque hay una pregunta sobre la lista.
    .help = Revise las respuestas y pulse "Usar estas columnas".
answer-first = Responda primero a esta pregunta: { $question }
page-not-saved = Puede imprimir, pero la lista abierta y sus cambios se perderán al cerrar guardbar.
saved-page-unreadable = No se pueden leer las listas y las impresiones guardadas. Pueden ser de un guardbar más reciente.
    .help = Instale el guardbar más reciente, o pulse "Borrar todo" en Historial.
changes-unknown = guardbar no puede saber qué etiquetas cambiaron.
job-has-other-label = Una impresión sin terminar tiene otra etiqueta para esta fila. { $changes }
job-has-other-options = Una impresión sin terminar usa para esta fila la plantilla y las opciones anteriores.
not-in-open-list =
    { $count ->
        [one] { $count } producto no se imprime, porque { $list } no tiene una fila correcta para él.
       *[other] { $count } productos no se imprimen, porque { $list } no tiene una fila correcta para ellos.
    }
continues-with-open-list = La impresión continuará con { $list }, la lista abierta ahora.
list-stays-open = Su lista sigue abierta.
list-changed-meanwhile = No se hizo nada, porque la lista acaba de cambiar.
    .help = Revísela y vuelva a intentarlo.
edit-is-lost = Usted cambió esto a { $edited }, pero el archivo nuevo tiene { $now }.
button-keep-edit = Mantener mi cambio
join-two-cells = Esta fila tiene demasiadas celdas, y algunas quedan en la columna equivocada. Junte las dos que forman una sola.
edited-copy-name = { $name } (editado)
test-label-title = Etiqueta de prueba
design-is-in-use = Una impresión sin terminar usa el diseño { $name }.
    .help = Termine o cancele esa impresión, o guarde con otro nombre.
numbered-copy-name = { $name } (con códigos de barras)
edits-not-in-numbered-copy = Este archivo solo tiene los números nuevos, no sus otros cambios.
    .help = Para un archivo con todo, elija «Más» y «Guardar copia con mis cambios».
label-read-back = Lectura comprobada: { $symbology } { $code }
paper-in-metres = { $length } m de papel
paper-in-feet = { $length } pies de papel
stock-plain-paper = Papel continuo
stock-endless = Continuo de { $width } mm
stock-black-and-red = { $width } mm, negro y rojo
found-serial-port = Puerto serie
found-without-name = Una impresora que no dice su nombre
