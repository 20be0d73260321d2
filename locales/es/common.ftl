# Glosario (de usted): label etiqueta; barcode código de barras; check digit dígito de control; add-on complemento;
# till caja registradora; case caja; pack envase; shelf estante; scanner lector; roll rollo; job impresión;
# layout plantilla; design diseño; in-store code código de uso interno; in-store layout formato; pattern patrón;
# row fila; column columna; cell celda; header encabezado; sheet hoja; workbook libro; spreadsheet hoja de cálculo;
# setting ajuste; tick marcar; resume reanudar; sale oferta; tax impuesto; decimal mark separador decimal;
# best before consumo preferente; use by caducidad; expiry vencimiento; shelf life vida útil; computer equipo.

other = { $text }
try-this = Puede probar esto.
did-you-mean = ¿Quiso decir { $name }?
choose-from = Elija entre: { $names }.
system-not-found = No se encontró.
system-no-permission = No tiene permiso.
system-is-a-folder = Es una carpeta.
system-disk-full = El disco está lleno.
system-connection-refused = La conexión fue rechazada.
system-timed-out = No hubo respuesta a tiempo.
system-error = El sistema dice: { $text }.
unknown-choice = { $text } no es una de las opciones.
file-unreadable = No se puede leer el archivo. { $cause }
    .help = Revise el nombre y la carpeta, y que tenga permiso para abrirlo.
file-too-large = El archivo supera el límite de { $limit } MiB.
    .help = Compruebe que es el archivo correcto, o divídalo.
file-unwritable = No se puede escribir { $path }. { $cause }
    .help = Compruebe que la carpeta existe, que puede escribir en ella y que el disco no está lleno.
close-the-file = Cierre cualquier programa que tenga abierto el archivo.
output-is-an-input = Esta impresión lee { $path }, así que no puede escribir también en él.
    .help = Dé otro nombre al archivo de salida.
not-a-plain-file = No se puede escribir { $path }, porque no es un archivo normal.
    .help = Dé otro nombre al archivo de salida.
not-utf8 = El archivo no es texto UTF-8.
    .help = Guárdelo de nuevo como UTF-8.
invalid-toml = Esto no es TOML válido: { $detail }.
    .help = Corrija esa línea.
no-format-version = El archivo no indica qué formato tiene.
    .help = Ponga al principio la línea "format = { $newest }".
format-too-new = El archivo tiene el formato { $version }, pero este guardbar solo lee hasta el formato { $newest }.
    .help = Instale un guardbar más reciente.
line-of-file = { $file }, línea { $line }
unknown-key = No se conoce la clave { $key }.
wrong-value-in-file = La clave { $key } no puede ser { $value }.
give-text = Escriba el texto entre comillas.
give-true-or-false = Escriba true o false.
give-a-table = Escriba una tabla TOML.
give-an-integer-from = Indique un número entero de { $min } o más.
give-an-integer = Indique un número entero de { $min } a { $max }.
give-a-number = Indique un número de { $min } a { $max }.
unknown-profile = No existe el modelo de impresora { $name }.
unknown-template = No existe la plantilla { $name }.
unknown-language = No hay textos de etiqueta para el idioma { $name }.
length-out-of-range = Una medida de { $length } está fuera de los límites.
    .help = Indique una medida de { $min } a { $max }.
not-a-length = { $text } no es una medida.
    .help = Indique milímetros, como 2 o 2.5, o pulgadas, como 0.1in.
not-a-label-size = { $text } no es un tamaño de etiqueta.
    .help = Indique primero el ancho, en milímetros, como 40x30, o en pulgadas, como 2x1in.
dpi-out-of-range = Una resolución de { $dpi } dpi está fuera de los límites.
    .help = Indique un número de 50 a 4800.
not-a-price = { $text } no es un precio.
    .help = Escriba, por ejemplo, 4.35 o 4,35.
ambiguous-price = En el precio { $text }, el separador puede ser de decimales o de miles.
    .remedy = Elija el separador decimal.
not-a-weight = { $text } no se puede leer como peso.
    .help = Escriba, por ejemplo, 1.25 kg o 1,25 kg o 1250 g.
not-a-quantity = { $text } no es un contenido neto.
    .help = Escriba, por ejemplo, 250 g o 75 cl o 6 x 33 cl.
ambiguous-quantity = En la cantidad { $text }, el separador puede ser de decimales o de miles.
    .help = Escriba, por ejemplo, 1000 m o 1.25 m.
not-a-tax-rate = { $text } no es un porcentaje de impuesto.
    .help = Escriba, por ejemplo, 21 o 16%.
ambiguous-tax-rate = El impuesto { $text } puede ser una fracción o un porcentaje.
    .help = Escriba { $percent }% o { $rate }%.
not-a-date = { $text } no es una fecha.
    .help = Escriba una fecha como 2027-01-31, o un plazo desde el envasado, como 3d para 3 días.
not-a-date-or-period = { $text } no es una fecha ni un plazo.
    .help = Indique días como 3, meses como 6m, o una fecha como 2027-01-31.
broken-picture = La imagen está dañada: { $detail }.
    .help = Guárdela de nuevo como PNG, JPEG o PBM.
not-a-picture = El archivo no es una imagen PNG, JPEG ni PBM.
    .help = Guárdelo de nuevo en uno de esos formatos.
picture-size-out-of-range = La imagen tiene { $width } x { $height } píxeles, pero debe tener entre 1 píxel y { $limit } millones.
    .help = Recorte la imagen hasta dejar solo la etiqueta.
pdf-too-large = El PDF superaría los 10 GB, y su formato no lo permite.
    .help = Divida la impresión.
row = Fila { $row }
rows = Filas { $rows }
rows-and-more = Filas { $rows } y más
row-and-others =
    { $others ->
        [one] Fila { $row } y { $others } fila más
       *[other] Fila { $row } y { $others } filas más
    }
cannot-listen = guardbar no puede recibir conexiones en { $address }. { $cause }
    .help = Indique una dirección de este equipo y un puerto libre. Con el puerto 0 se elige uno libre.
nothing-to-print = No hay nada que imprimir.
