editor-redo = Rehacer
editor-save-as = Guardar como
editor-import = Importar un diseño
editor-export = Exportar este diseño
editor-delete = Eliminar este diseño
editor-save = Guardar
editor-add = Añadir
part-logo = Logo
part-text = Texto
part-column = Columna
part-date = Fecha
part-second-price = Segundo precio
part-qr-code = Código QR
part-line = Línea
part-frame = Marco
editor-logo-file = El logo
editor-design-file = El diseño
design-default-name = Mi etiqueta
editor-ask-to-close = ¿Cerrar sin guardar los cambios?
design-numbered-name = Mi etiqueta { $number }
editor-ask-to-replace = ¿Reemplazar su diseño "{ $name }"?
editor-ask-to-delete = ¿Eliminar su diseño "{ $name }"?
part-barcode = Código de barras
part-of-several-texts = { $first }, { $second }…
add-text-placeholder = El nombre de su tienda
add-second-currency = Segunda moneda
add-exchange-rate = Multiplicar el precio por
add-qr-text = Dirección web o texto
editor-empty-parts = Vacío en este producto:
editor-change-refused = No se hizo ese cambio.
part-remove-named = Quitar { $name }
part-words-before = Texto antes
part-words-after = Texto después
part-days-from-today = Días desde hoy
part-exchange-rate = Tipo de cambio
part-style = Estilo
part-inverse = Negativo
part-bold = Negrita
part-small-cents = Decimales pequeños
part-max-lines = Máximo de líneas
part-any-lines = Sin límite
logo-colours = Colores del logo
logo-automatic = Automático
logo-black = Negro
logo-grey = Gris
logo-darkness = Intensidad
part-size = Tamaño
part-smaller = Reducir
part-larger = Agrandar
part-cannot-shrink = Necesita este tamaño para poder leerse.
part-cannot-grow = No hay espacio para agrandarlo. Reduzca o quite otro elemento.
part-align = Alinear
part-move = Mover
part-move-left = Mover a la izquierda
part-move-up = Mover hacia arriba
part-move-down = Mover hacia abajo
part-move-right = Mover a la derecha
part-remove = Quitar
editor-hint = Haga clic en un elemento de la etiqueta para cambiarlo. Arrástrelo para moverlo.
part-align-left = Izquierda
part-align-centre = Centro
part-align-right = Derecha
trial-longest-name = El nombre más largo (fila { $row })
trial-largest-price = El precio más alto (fila { $row })
trial-does-not-fit = No cabe (fila { $row })
trial-rows-refused =
    { $count ->
        [one] { $count } fila no cabría y se quedaría sin etiqueta.
       *[other] { $count } filas no cabrían y se quedarían sin etiqueta.
    }
trial-fits-with-notes =
    { $count ->
        [one] { $count } fila tendría etiqueta, pero:
       *[other] { $count } filas tendrían etiqueta, pero:
    }
trial-fits-all =
    { $count ->
        [one] Sirve para todos los productos de la lista: { $count } fila.
       *[other] Sirve para todos los productos de la lista: { $count } filas.
    }
