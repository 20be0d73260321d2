-use-food-layout = La plantilla "Alimentos" sí lo muestra.

too-long-for-qr = { $text } es demasiado largo para un código QR.
    .help = Acórtelo.
resolution-too-low = Una impresora de { $resolution } no puede imprimir este código de barras con suficiente calidad.
    .help = Use una impresora de mayor resolución.
module-out-of-range =
    { $module ->
        [one] A { $resolution }, una barra más fina de { $module } punto mide { $width } de ancho. Para este código de barras debe medir de { $min } a { $max }.
       *[other] A { $resolution }, una barra más fina de { $module } puntos mide { $width } de ancho. Para este código de barras debe medir de { $min } a { $max }.
    }
    .remedy = Elija uno de estos números de puntos: { $allowed }.
bars-too-thin =
    { $reduction ->
        [one] Una reducción de { $reduction } punto deja las barras demasiado finas.
       *[other] Una reducción de { $reduction } puntos deja las barras demasiado finas.
    }
    .help = Una barra debe conservar dos puntos y más de la mitad de su ancho.
    .remedy = Reduzca menos, o ensanche la barra más fina.
bar-height-out-of-range = Una altura de barras de { $height } está fuera de los límites.
    .help = Indique una altura de { $min } a { $max }.
barcode-wider-than-standard = El código de barras { $code } necesita { $needed } con sus márgenes blancos, pero la norma solo permite { $max }.
    .remedy = Acorte el código, o reduzca el ancho de la barra más fina.
barcode-too-wide = El código de barras { $code } necesita { $needed } con sus márgenes blancos, pero solo hay espacio para { $room }.
    .remedy = Reduzca el ancho de la barra más fina.
use-wider-label = Use una etiqueta y una impresora de al menos { $width } de ancho.
not-a-font = El archivo no es una fuente.
    .help = Use un archivo TrueType u OpenType (.ttf, .otf o .ttc).
font-cannot-draw-text = La fuente no puede dibujar este texto: { $detail }.
    .remedy = Pruebe otra fuente.
missing-character = Ninguna fuente tiene el carácter { $character } ({ $number }) de { $text }.
    .help = Instale una fuente que lo tenga, o quite el carácter.
    .remedy = O indique un archivo de fuente.
row-of-labels-too-wide = Una fila de { $count } etiquetas mide { $width } de ancho, pero el modelo { $model } solo imprime { $max }.
label-too-wide = La etiqueta mide { $width } de ancho, pero el modelo { $model } solo imprime { $max }.
width-comes-first = En el tamaño de una etiqueta va primero el ancho, de lado a lado del rollo.
choose-your-model = Compruebe que el modelo de impresora es el correcto.
not-an-iso-date = { $text } no es una fecha.
    .help = Escriba, por ejemplo, 2026-12-20.
not-a-date-format = { $text } no es un formato de fecha: { $detail }.
    .help = Escriba, por ejemplo, %d/%m/%Y.
ambiguous-date = No está claro qué día es { $text }.
    .help = Escriba, por ejemplo, 2027-01-31.
    .remedy = O indique cómo escribe las fechas, por ejemplo con el día primero.
period-for-start-date = { $field } debe ser una fecha. No puede ser un plazo.
    .help = Escriba, por ejemplo, 2027-01-31.
not-a-shelf-life = { $text } no es una vida útil.
    .help = Escriba, por ejemplo, 3d para 3 días o 6m para 6 meses.
not-a-first-number = Una numeración no puede empezar en { $text }.
    .help = Escriba, por ejemplo, 1 o 0001.
date-in-other-century = En un código de barras, { $date } se leería como una fecha de otro siglo.
    .help = Indique una fecha a no más de 50 años de hoy.
weight-under-one-gram = { $weight } kg es menos de un gramo, el peso mínimo que admite el código de barras.
    .help = Revise el peso.
field-disagrees-with-code = En el código, ({ $identifier }) es { $code }. En la etiqueta, el mismo campo es { $value }.
    .help = Corrija uno de los dos.
in-store-number-in-link = { $code } es un número de uso interno, y GS1 no lo permite en un Digital Link.
    .remedy = Imprímalo sin el enlace.
price-and-weight-disagree = { $weight } a { $rate } cuesta { $cost }, pero el precio es { $price }.
    .help = Corrija uno de los tres. O quite el precio, y guardbar lo calcula.
no-room-for-text = El texto no cabe en la etiqueta.
no-room-for-full-bars = Las barras de { $code } medirían menos de los { $height } que pide la norma.
    .remedy = Dé más espacio a las barras, o permita barras más cortas.
no-room-for-barcode-and-qr = El código de barras { $code } y el código QR no caben en la etiqueta. Las barras necesitan { $height } de alto, y el código QR necesita { $side }.
no-room-for-barcode = El código de barras { $code } no cabe en la etiqueta. Sus barras necesitan { $height } de alto.
across-needs-size = Para poner etiquetas una al lado de otra, guardbar necesita el tamaño de una etiqueta.
    .remedy = Indique el tamaño, como en este ejemplo.
label-printer-needs-size = El modelo { $model } es una impresora de etiquetas, así que guardbar necesita el tamaño de sus etiquetas.
    .remedy = Indique el tamaño en milímetros, con el ancho primero, como en este ejemplo.
no-room-for-picture = Una fila con código QR o logo necesita { $needed } de ancho, pero solo hay espacio para { $room }.
text-does-not-fit = { $text } no cabe en la etiqueta.
give-text-more-room = Solo se puede acortar un nombre. Dé más líneas a este texto en la plantilla, o use una etiqueta más ancha.
not-a-link-base = Un Digital Link no puede empezar por { $text }.
write-link-like = Escriba, por ejemplo, https://example.com, sin ? ni #.
write-host-like = Escriba el servidor como example.com o example.com:8080. En su nombre use solo letras de la a a la z, dígitos, guiones y puntos.
write-path-like = En la ruta use solo letras de la a a la z, dígitos, los signos - . _ ~ / : y códigos como %20.
field-without-value = La plantilla muestra el campo { $field }, pero nada le da un valor.
    .help = Añada a la lista una columna con ese nombre.
    .remedy = O indique un mismo valor para todas las etiquetas.
put-less-on-label = Ponga menos cosas en la etiqueta, o use una impresora más ancha.
it-fits-with = Con este ajuste sí cabe.
safety-field-not-shown =
    { $count ->
        [one] El dato { $field } no se imprime en { $count } producto, porque la plantilla no lo muestra.
       *[other] El dato { $field } no se imprime en { $count } productos, porque la plantilla no lo muestra.
    }
    .remedy = { -use-food-layout }
date-has-passed =
    { $count ->
        [one] Ya pasó la fecha de caducidad o de vencimiento de { $count } producto.
       *[other] Ya pasó la fecha de caducidad o de vencimiento de { $count } productos.
    }
dates-out-of-order =
    { $count ->
        [one] Las fechas de { $count } producto están en un orden incorrecto. Deben ir así: elaboración, envasado, consumo preferente, caducidad.
       *[other] Las fechas de { $count } productos están en un orden incorrecto. Deben ir así: elaboración, envasado, consumo preferente, caducidad.
    }
unused-for-own-date = { $setting } no se usa en un producto que tiene su propia fecha.
unused-without-dates = { $setting } no se usa, porque ninguna etiqueta tiene una fecha que dependa de hoy.
start-at-row = Revise primero la fila { $row }.
unused-field-not-shown = { $setting } no se usa, porque la plantilla no muestra { $field }.
unused-logo = { $setting } no se usa, porque la plantilla no tiene lugar para un logo.
unused-without-other = { $setting } no se usa sin { $other }.
unused-language = { $setting } no se usa, porque la plantilla no tiene textos fijos.
unused-unit-price-base = { $setting } no se usa, porque aquí ninguna cantidad se mide así.
unused-same-mark = { $setting } no se usa, porque { $other } tiene el mismo separador.
no-link-without-gtin = Una etiqueta no lleva Digital Link si su código no tiene número de producto (GTIN).
narrow-for-conveyors = La barra más fina mide { $width } de ancho. Basta para un lector de mano, pero una cinta transportadora necesita 0.495 mm.
    .help = Para una cinta transportadora, use una etiqueta más ancha.
missing-emoji = Ninguna fuente tiene { $emoji }, así que no se imprime.
rounded-by-setting = El precio { $given } se redondea a { $shown }.
    .remedy = Corrija el precio, o cambie el número de decimales.
rounded-for-till = Una caja registradora no puede cobrar { $given }, así que la etiqueta muestra { $shown }.
    .remedy = Corrija el precio, o indique cuántos decimales tienen los precios.
short-bars = Las barras más cortas miden { $height } de alto, pero la norma pide { $standard }. Habrá que apuntar el lector con más cuidado.
    .remedy = Puede rechazar estas etiquetas.
short-bars-on-case = Las barras más cortas miden { $height } de alto, pero GS1 pide 31.75 mm en una caja. Puede que no se lean en una cinta transportadora.
    .remedy = Dé más espacio a las barras, o rechace estas etiquetas.
name-shortened = El nombre { $name } es demasiado largo, así que se acorta a "{ $shown }".
names-shortened =
    { $others ->
        [one] El nombre { $name } y { $others } nombre más son demasiado largos, así que se acortan. El primero queda como "{ $shown }".
       *[other] El nombre { $name } y { $others } nombres más son demasiado largos, así que se acortan. El primero queda como "{ $shown }".
    }
same-for-other-codes =
    { $others ->
        [one] Lo mismo pasa con { $others } código más.
       *[other] Lo mismo pasa con { $others } códigos más.
    }
barcode-not-read-back = La etiqueta de { $code } no se imprimió, porque no pasó la prueba de lectura. { $reason }
    .help = Busque en la plantilla o en el logo algo que toque el código de barras o que se parezca a uno.
reads-as = Se lee como { $text }.
cannot-be-scanned = No se puede escanear.
qr-not-read-back = La etiqueta no se imprimió, porque el código QR de { $text } no pasó la prueba de lectura. { $reason }
    .help = Compruebe que la impresora alcanza toda la etiqueta.
qr-wrong-size = Sus cuadros no son puntos enteros de un tamaño permitido.
qr-damaged = Uno de sus cuadros está dañado, o su margen blanco no está vacío.
left-margin-too-small = El margen blanco (zona de silencio) de la izquierda mide { $found } módulos, pero debe medir { $needed }.
right-margin-too-small = El margen blanco (zona de silencio) de la derecha mide { $found } módulos, pero debe medir { $needed }.
add-on-margin-too-small = El margen blanco (zona de silencio) tras el complemento mide { $found } módulos, pero debe medir { $needed }.
low-decodability = Las barras están tan desplazadas que un dígito podría leerse mal. Su decodificabilidad es { $found }, pero el grado C exige 0.37.
resampled = La imagen cambió de tamaño, y por eso sus barras son desiguales. La barra más fina mide { $dots } puntos, que no es un número entero.
uneven-bars = Las barras no mantienen su ancho exacto en toda su altura.
module-outside-standard = La barra más fina mide { $width } de ancho, pero la norma solo permite de 0.249 mm a { $max }.
bars-under-standard = Las barras tienen el { $percent } % de la altura estándar. Habrá que apuntar el lector con más cuidado.
light-on-dark = Las barras son claras sobre fondo oscuro. La mayoría de los lectores láser no pueden leerlas.
no-bearer-bars = El código de barras no tiene franjas arriba y abajo, así que un lector inclinado podría leer solo una parte.
missing-emoji-in-name = Ninguna fuente tiene { $emoji }, así que el nombre se imprime como { $name }.
    .remedy = Para imprimirlo, indique una fuente que lo tenga.
choose-other-layout = Elija otra plantilla.
field-not-in-layout = La plantilla no muestra el campo { $key }.
sequence-not-in-store = { $code } no es un número de uso interno ({ $issuer }).
    .help = Si estos números no son suyos, empiece en 29000012.
unused-for-in-store = { $setting } no se usa, porque un código de uso interno siempre es un EAN-13.
no-code = No hay ningún código de barras que imprimir.
    .remedy = Indique un número, o imprima solo un nombre o un precio.
no-reduction = El precio anterior no es mayor que el actual, así que la etiqueta no muestra rebaja.
column-not-in-layout = La columna { $column } no se imprime, porque la plantilla no muestra { $field }.
    .remedy = { -use-food-layout }
design-names-a-file = Un diseño de la página no puede usar el archivo { $name }.
    .help = Añada el logo en el editor.
design-too-large = El diseño supera el límite de { $max } MiB.
    .help = Use menos logos.
logo-not-imported = El logo { $name } es un archivo aparte, así que no se importa.
    .help = Añada el logo de nuevo.
bad-design-name = Un diseño necesita un nombre de 1 a { $max } caracteres. No puede llevar barras ni terminar en .toml.
no-design-folder = No hay carpeta para sus diseños.
    .help = Indique un archivo en la variable GUARDBAR_CONFIG.
design-name-is-built-in = { $name } es el nombre de una plantilla incluida.
    .help = Elija otro nombre.
too-many-designs = Hay { $max } diseños guardados, que es el límite.
    .help = Elimine uno que no necesite.
not-an-exchange = Un segundo precio necesita un tipo de cambio mayor que 0, como 0.94, y el símbolo o código de una moneda, como CHF.
install-font-package = Instale el paquete { $package } y vuelva a iniciar guardbar.
install-language-fonts = Añada este idioma, con sus fuentes, en la configuración del equipo. Luego vuelva a iniciar guardbar.
