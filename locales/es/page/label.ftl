label-enlarge = Ampliar la etiqueta
label-alt = La etiqueta
enlarged-label-alt = La etiqueta, ampliada
enlarged-title = Cada punto que se imprimirá
layouts-title = Plantilla
layouts-keep = Usar siempre esta
edit-label = Editar etiqueta
options-title = Opciones
options-more = Más opciones
label-row-needs-fix = La fila { $row } no tendrá etiqueta hasta que la corrija.
label-is-example = Un ejemplo
label-checking = Comprobando…
label-without-barcode = Sin código de barras
label-last-time = Última etiqueta: { $time }
layout-automatic = Automática
layout-automatic-purpose = Según los datos de cada producto
layout-barcode = Solo código
layout-barcode-purpose = Nada más
layout-product = Producto
layout-product-purpose = Para pegar en el artículo
layout-shelf = Estante
layout-shelf-purpose = El precio en grande
layout-produce = Al peso
layout-produce-purpose = Hay que indicar el peso
layout-sale = Oferta
layout-sale-purpose = Para productos rebajados
layout-food = Alimentos
layout-food-purpose = Necesita los ingredientes
layout-carton = Caja
layout-carton-purpose = Para cajas y bultos
layout-own-design = Su propio diseño
layout-not-for-product = No sirve para este producto
layout-chosen = Plantilla: { $name }
layout-chosen-own = Plantilla: la suya
options-shop = Su tienda
options-remembered = queda guardado
options-label = La etiqueta
options-until-next-list = hasta la próxima lista
options-codes = Los códigos
options-list = Esta lista
tablet-title = En una tableta
tablet-hint = apunte aquí su cámara; el enlace no está cifrado
tablet-code-alt = La dirección de la página
chip-errors-left-out = Filas con errores omitidas
chip-cells-edited =
    { $count ->
        [one] { $count } celda editada
       *[other] { $count } celdas editadas
    }
chip-copies-set =
    { $count ->
        [one] Copias fijadas en { $count } fila
       *[other] Copias fijadas en { $count } filas
    }
chip-setting = { $setting }: { $value }
chip-setting-automatic = { $setting }: automático
chip-ask-to-undo = ¿Deshacer todo esto? { $change }.
chip-undo = Deshacer: { $change }
