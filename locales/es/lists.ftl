-change-this = Puede cambiarlo.
-choose-column = Elija la columna.
-check-the-pack = Compárelo con el envase.
-mark-as-rates = Si son porcentajes, añada % al encabezado.
-open-and-save = Abra el archivo en una hoja de cálculo y guárdelo de nuevo.
-save-as-xlsx = Ábralo en una hoja de cálculo y guárdelo como xlsx o CSV.
-save-without-password = Ábralo en una hoja de cálculo y guárdelo como xlsx o CSV, sin contraseña.
-till-knows-one = Revise las dos filas. La caja registradora solo conoce una.

check-the-price = Revise el precio antes de usar la etiqueta.
column = Columna { $column }
eleven-digits-are-upc-a = Los números de once dígitos se leen como UPC-A, y se les devuelve su primer cero.
list-mixes-codes = Si la lista mezcla códigos de barras y códigos propios de su tienda, indíquelo.
digits-lost = { $text } perdió algunos dígitos, porque una hoja de cálculo lo redondeó.
    .help = Use el libro original (xlsx, xls u ods). O dé formato de texto a la columna y exporte de nuevo.
ends-in-zeros = { $code } es válido, pero termina en ceros, como si se hubiera redondeado.
    .help = { -check-the-pack }
several-codes = { $text } tiene varios códigos, y solo se imprime { $code }.
    .help = Para imprimir otro, póngalo primero.
read-as-short-upc-a = Compárelo con el envase. Si son números UPC-A sin dígito de control, indíquelo.
twelve-digits-not-upc-a = { $text } tiene doce dígitos, pero no es un UPC-A válido.
    .help = { -check-the-pack }
    .remedy = Si solo falta el dígito de control, léalo como EAN-13.
upc-a-among-ean13 = { $digits } parece un UPC-A completo, pero los demás números de la lista no.
    .help = Si es un UPC-A, escriba un 0 delante.
    .remedy = Si no, lea los doce dígitos como EAN-13.
lone-upc-a = { $digits } se lee como el UPC-A { $code }, pero no hay otro código así en la lista.
    .help = Compárelo con el envase. Uno de cada diez números mal escritos es un UPC-A válido.
similar-codes-fail = Otros números parecidos de la lista no son válidos.
upc-a-by-chance = { $digits } es un UPC-A válido, pero probablemente por casualidad. { $reason }
    .help = Compárelo con el envase. Si está bien, ponga ceros delante hasta que tenga trece dígitos.
valid-by-chance = { $digits } es válido, pero quizá por casualidad. { $reason }
    .help = { -check-the-pack }
read-as-isbns = Puede haber perdido ceros al principio. Si estos números son ISBN, indíquelo.
isbn-lost-zeros = Un ISBN tiene 10 o 13 dígitos. Este puede haber perdido ceros al principio.
read-as-short-ean8s = Si son números EAN-8 sin dígito de control, indíquelo.
twelve-digits-are-ean13 =
    { $passed ->
        [one] Los números de doce dígitos se leen como EAN-13 sin dígito de control. Solo { $passed } de { $total } es válido como UPC-A.
       *[other] Los números de doce dígitos se leen como EAN-13 sin dígito de control. Solo { $passed } de { $total } son válidos como UPC-A.
    }
    .remedy = { -change-this }
twelve-digits-are-upc-a = Los números de doce dígitos se leen como UPC-A completos. Válidos como UPC-A: { $passed } de { $total }.
    .remedy = { -change-this }
twelve-digits-unclear =
    { $passed ->
        [one] La lista tiene muy pocos números de doce dígitos para saber qué son. { $passed } de { $total } es válido como UPC-A.
       *[other] La lista tiene muy pocos números de doce dígitos para saber qué son. { $passed } de { $total } son válidos como UPC-A.
    }
    .remedy = Indique si son UPC-A completos o EAN-13 sin dígito de control.
digit-dropped = Parece { $original } con un dígito menos.
digit-doubled = Parece { $original } con un dígito escrito dos veces.
wrong-length-in-list = { $text } tiene { $count } dígitos, y ese no es el largo de un código de barras completo.
known-export = Esta lista se exportó de { $program }.
uncalculated-columns = Las fórmulas de estas columnas nunca se calcularon: { $columns }.
    .help = { -open-and-save }
unused-for-workbook = { $setting } no se usa, porque este archivo es un libro de hojas de cálculo.
unused-for-text-file = { $setting } no se usa, porque este es un archivo de texto.
empty-list = La lista no tiene filas.
    .help = Use una lista con un producto en cada fila.
no-sheet-with-codes = Ninguna hoja tiene códigos de barras.
    .remedy = Elija la hoja.
choose-code-column = Elija la columna de los códigos de barras.
sheet-of-several = Se usa la hoja { $name }. El libro tiene { $count } hojas.
    .remedy = Puede elegir otra.
only-sheet = Se usa la hoja { $name }.
too-many-cells = Esta fila tiene más celdas que el encabezado, y pueden estar en columnas equivocadas.
    .help = Si un nombre o un precio contiene el separador, póngalo entre comillas.
words-for-code = { $text } no es un número, así que esta fila se toma como sin código de barras.
sku-digits-lost = La referencia { $text } perdió algunos dígitos, porque una hoja de cálculo la redondeó.
    .help = Dé formato de texto a la columna.
too-few-cells = Esta fila tiene menos celdas que las demás, y pueden estar en columnas equivocadas.
    .help = Añada un separador por cada celda vacía.
damaged-name = El nombre { $name } está dañado, así que no se imprime.
    .remedy = Escríbalo de nuevo, o elija la codificación del archivo.
no-price = Este producto no tiene precio.
zero-price = Este producto tiene precio cero.
no-name = Este producto no tiene nombre.
not-a-number-of-labels = { $text } no es un número de etiquetas.
    .help = Indique un número entero de 0 a { $max }.
same-code-other-name = { $code } tiene otro nombre en la fila { $row }.
    .help = { -till-knows-one }
same-code-other-price = { $code } tiene otro precio en la fila { $row }.
    .help = { -till-knows-one }
same-code-other-product = { $code } tiene otro nombre y otro precio en la fila { $row }.
    .help = { -till-knows-one }
sale-price-for-other-measure = El precio de oferta es para otra medida que el precio normal, así que se imprime el normal.
sale-price-too-high = El precio de oferta es mayor que el precio normal, así que se imprime el normal.
sale-with-dates = Esta oferta tiene fecha: la columna { $column } dice { $text }.
    .help = Compruebe que la oferta está vigente.
not-a-cell-name = { $text } no es el nombre de una celda.
    .help = Escriba, por ejemplo, B14.
edit-in-empty-row = La fila { $row } está vacía, así que no se pueden cambiar sus celdas.
    .help = Use el número de fila que muestra la hoja de cálculo.
allergens-became-date = Una hoja de cálculo convirtió los alérgenos en la fecha { $text }.
    .help = Dé formato de texto a la columna y escriba de nuevo los alérgenos.
words-for-date = { $text } no es una fecha. Se imprime tal como está.
no-ingredients = No se indican los ingredientes de este producto, así que su etiqueta no los muestra.
no-date = La celda está vacía, así que la etiqueta no muestra esta fecha.
shelf-life-is-best-before = La columna { $column } da una fecha de consumo preferente.
    .remedy = Si debe dar una fecha de caducidad, indíquelo.
second-header = La fila { $row } es un segundo encabezado, con las columnas en otro orden.
    .help = Ponga cada tabla en su propio archivo.
header-and-letter = { $header } ({ $letter })
no-such-column = La lista no tiene la columna { $name }.
price-may-be-for-several = El precio puede ser de varias unidades.
price-may-be-by-weight = El precio puede ser por peso.
price-may-lack-tax = Puede que el precio no incluya impuestos.
price-may-be-in-other-currency = El precio puede estar en otra moneda.
price-may-be-cut = El precio puede haberse cortado en la coma.
price-in-doubt = { $doubt } La columna { $column } dice { $text }.
read-with-decimal-comma = Los precios se leen con coma decimal.
read-with-decimal-point = Los precios se leen con punto decimal.
ambiguous-decimal-mark =
    { $count ->
        [one] { $count } precio no se imprime, porque no está claro cuál es el separador decimal.
       *[other] { $count } precios no se imprimen, porque no está claro cuál es el separador decimal.
    }
    .remedy = Elija el separador decimal.
rounded-by-sheet = La hoja muestra { $shown }, pero la celda contiene { $stored }. La etiqueta muestra lo mismo que la hoja.
    .help = Ponga más decimales a la celda, o corríjala.
price-format-not-read = La hoja muestra { $text }, pero la etiqueta muestra solo el número.
price-may-be-a-date = Una hoja de cálculo puede haberlo convertido en fecha.
price-may-have-decimals = Su separador puede ser de decimales.
price-far-above-others = { $text } se lee como { $amount }, muy por encima de los demás precios. { $reason }
not-a-range = { $text } no es un rango de números.
    .help = Escriba, por ejemplo, 2-40,55,90-.
serial-dates = Los números de la columna { $column } se leen como fechas de hoja de cálculo. Por ejemplo, { $number } es { $date }.
ambiguous-dates-kept = No está claro qué día es { $text } en la columna { $column }, así que { $setting } no cambia esas fechas.
several-columns-fit = Podría estar en cualquiera de estas columnas: { $columns }.
no-name-printed = No se imprime el nombre. { $reason }
    .remedy = { -choose-column }
no-price-printed = No se imprime el precio. { $reason }
    .remedy = { -choose-column }
no-quantity-printed = No se imprime el contenido neto. { $reason }
    .remedy = { -choose-column }
field-omitted = No se usa ninguna columna para { $field }. { $reason }
    .remedy = { -choose-column }
sku-column-is-barcode = La columna { $column } se usa para el código de barras, porque sus números son códigos válidos.
no-code-column = La lista no tiene ninguna columna con códigos de barras.
codes-only-hidden = La lista solo tiene códigos de barras en columnas ocultas: { $columns }.
codes-may-not-be-for-item = La lista solo tiene códigos de barras en estas columnas, y quizá no sean del artículo suelto: { $columns }.
several-code-columns = El código de barras podría estar en cualquiera de estas columnas: { $columns }.
label-the-cases = Puede imprimir etiquetas para las cajas de la columna { $column }.
print-own-codes = Puede imprimir los códigos propios de su tienda, de la columna { $column }.
column-not-printed = La columna { $column } no se imprime.
    .remedy = Para imprimirla, elíjala.
column-in-hours = La columna { $column } no se imprime, porque una etiqueta no puede contar horas.
    .help = Indique una fecha o un número de días.
column-without-time-unit = La columna { $column } no se imprime, porque no dice si son días o meses.
    .remedy = Si son días, elíjala.
column-without-dates = La columna { $column } no se imprime, porque no tiene fechas.
    .help = Si tiene números de días, añada "(días)" a su encabezado.
column-without-list = La columna { $column } no se imprime, porque sus celdas no parecen listas.
    .remedy = Para imprimirla, elíjala.
column-may-be-allergens = La columna { $column } puede ser de alérgenos, pero no se imprime.
    .remedy = Si una columna indica los alérgenos, elíjala.
column-of-unknown-dates = La columna { $column } tiene fechas, pero no se imprime.
    .remedy = Para imprimir las fechas, indique qué son.
code-column-required = Una lista debe tener una columna para el código de barras.
may-be-shipping-weight = La columna { $column } puede ser el peso de envío, así que no se imprime.
    .remedy = Si es el peso neto, elíjala.
hidden-columns = Estas columnas están ocultas, así que no se usan: { $columns }.
    .remedy = Para usar una, elíjala.
field-without-column = { $key } = ninguna
fallback-column = o si no, { $column }
field-and-column = { $key } = { $column }
columns-used = Se usan estas columnas: { $columns }.
column-is-no-quantity = La columna { $column } no parece un contenido neto.
no-header-for-name = Ningún encabezado dice qué columna tiene el nombre.
no-sku-column = No está claro qué columna tiene la referencia (SKU).
    .remedy = { -choose-column }
no-clear-price-without-tax = No está claro qué columna tiene el precio de venta sin impuestos.
column-already-has-tax = No se suman impuestos a la columna { $column }, porque su encabezado dice que ya los incluye.
regular-price-missing = La columna { $column } está vacía u oculta, y un precio de oferta no puede reemplazarla.
column-is-no-price = Las celdas de la columna { $column } no se pueden leer como precios.
fractions-of-a-cent = La columna { $column } tiene fracciones de centavo, así que puede ser un costo.
numbers-without-header = La columna { $column } es una de { $count } columnas con números, y ningún encabezado dice cuál es el precio.
remark-about-prices = Puede que la columna { $column } no sea el precio de venta con impuestos, porque la lista dice { $text }.
lower-than-other-price = La columna { $column } es menor que la columna { $other }, así que quizá no sea el precio de venta.
far-above-other-price = La columna { $column } es mucho mayor que la columna { $other }, así que puede ser el precio por caja.
other-price-columns = La lista también tiene precios en estas columnas: { $columns }.
    .remedy = Puede elegir una de ellas.
looks-like-invoice = La columna { $price } por la columna { $count } da la columna { $total }, como en un pedido o una factura.
    .remedy = Si ese no es el precio de venta, elija otra columna.
column-without-tax = Los precios de la columna { $column } no incluyen impuestos.
    .remedy = guardbar puede sumar el impuesto.
no-clear-price = No está claro qué columna tiene el precio de venta con impuestos. Podría ser: { $columns }.
no-price-column = Ninguna columna tiene precios.
sale-column-not-used = La columna { $column } no se usa.
    .remedy = Para imprimir los precios rebajados, use la plantilla "Oferta".
no-sale-column = Ninguna columna tiene un precio rebajado.
    .remedy = Elija la columna del precio de oferta, o la del precio anterior.
price-is-for-weight = En las filas donde la columna { $column } dice { $text }, el precio se imprime como precio por ese peso.
    .remedy = Si el precio es por unidad, no use esa columna.
tax-codes-for-rates = La columna { $column } puede tener códigos de impuesto, y no porcentajes.
    .help = { -mark-as-rates }
tax-amounts-for-rates = La columna { $column } puede tener importes de impuesto, y no porcentajes.
    .help = { -mark-as-rates }
encoding-guessed = El archivo se lee con la codificación { $encoding }.
    .remedy = Si las letras con acento se ven mal, elija otra codificación.
document-for-list = El archivo es una página web o un documento, y no una lista.
    .help = { -save-as-xlsx }
not-a-list = El archivo no es un libro de hojas de cálculo ni una lista de texto.
    .help = { -save-as-xlsx }
unknown-encoding = { $name } no es una codificación conocida.
    .help = Pruebe utf-8, utf-16, windows-1252, windows-1250, windows-1251, cp850 o macintosh.
unclosed-quote =
    { $count ->
        [one] { $count } fila tiene comillas sin cerrar, así que las comillas se leen como texto.
       *[other] { $count } filas tienen comillas sin cerrar, así que las comillas se leen como texto.
    }
    .help = Revise primero la fila { $row }.
unreadable-row = No se puede leer la fila: { $detail }.
    .help = Guarde la lista de nuevo como CSV.
damaged-workbook = El libro está dañado o le falta una parte.
    .help = { -save-without-password }
unreadable-workbook = No se puede leer el libro: { $detail }.
    .help = { -save-without-password }
no-such-sheet = El libro no tiene la hoja { $name }.
too-many-rows = La lista supera el límite de { $max } filas.
too-many-columns = La lista supera el límite de { $max } columnas.
list-too-large = La lista supera el límite de { $max } celdas.
cell-too-long = Una celda supera el límite de { $max } bytes.
too-much-text = La lista supera el límite de { $max } bytes de texto.
too-many-special-cells = El libro supera el límite de { $max } celdas combinadas, sin calcular o con varias fuentes.
too-many-sheets-or-styles = El libro supera el límite de { $max } hojas o estilos.
workbook-too-large = Una vez descomprimido, el libro supera el límite de { $max } MiB.
workbook-text-too-large = Un texto del libro supera el límite de { $max } MiB.
workbook-part-too-large = La parte { $part } del libro supera el límite de { $max } MiB.
too-many-tags = La parte { $part } del libro supera el límite de { $max } marcas XML.
check-or-split-file = Compruebe que es el archivo correcto, o divídalo.
too-many-repeats = El libro repite tanto sus celdas que necesita demasiada memoria.
    .help = Elimine las filas y columnas sin productos, o guarde la lista como CSV.
uncalculated-cell = La celda tiene una fórmula que nunca se calculó.
    .help = { -open-and-save }
error-in-cell = La celda tiene el error de hoja de cálculo { $text }.
    .help = Corrija su fórmula en la hoja de cálculo.
invalid-rows =
    { $count ->
        [one] Corrija { $count } fila antes de imprimir. No se imprimió nada.
       *[other] Corrija { $count } filas antes de imprimir. No se imprimió nada.
    }
    .remedy = O imprima solo las filas correctas.
scan-again = Escanee ese código de nuevo.
row-of-list = { $list }, fila { $row }
code-not-in-list = { $code } no está en la lista, así que su etiqueta no lleva nombre ni precio.
may-be-in-invalid-row = Puede estar en una de las filas con errores: { $rows }.
scanned-as-upc-a = { $code } se lee como UPC-A completo.
    .remedy = Puede leerlo como EAN-13 sin dígito de control.
two-prices-for-code = En la lista, { $code } cuesta { $first } en la fila { $first_row } y { $other } en la fila { $other_row }.
    .help = Corrija la lista, o imprima la fila que quiere.
copies-for-empty-row = { $list } no tiene ningún producto en la fila { $row }.
    .remedy = Revise las copias indicadas por fila.
hidden-rows-included =
    { $count ->
        [one] Esta impresión incluye { $count } fila que la hoja oculta o filtra.
       *[other] Esta impresión incluye { $count } filas que la hoja oculta o filtra.
    }
    .remedy = Puede omitir las filas ocultas.
problem-without-details = Esta fila tiene un problema ({ $kind }). Hay demasiados problemas para guardar los detalles de cada uno.
ask-sheet = ¿Qué hoja tiene los productos?
ask-encoding = ¿En qué línea se ven bien las palabras?
ask-code-column = ¿Qué columna tiene el código de barras?
ask-name-column = ¿Qué columna tiene el nombre del producto?
ask-price-column = ¿Qué columna tiene el precio que paga el cliente?
ask-copies-column = ¿Cuántas etiquetas quiere de cada producto?
ask-column = ¿Qué columna tiene { $field }?
ask-tax = ¿Hay que sumar el impuesto (IVA) a los precios?
ask-cents = ¿Los precios de la columna { $column } están en centavos (céntimos)?
answer-no-name = No imprimir el nombre
answer-no-price = No imprimir el precio
answer-one-each = Una por producto
answer-no-column = Ninguna de estas
answer-add-tax-from = Sí, sumar el porcentaje de la columna { $column }
answer-add-tax = Sí, sumar este porcentaje
answer-as-they-are = No, imprimirlos tal cual
answer-cents = Sí, son centavos
answer-whole-amounts = No, son importes enteros
fuller-code-column = La columna { $column } tiene muchos más códigos de barras que la columna { $other }.
other-code-columns = Estas columnas también tienen códigos de barras, pero no se usan: { $columns }.
    .remedy = Puede usar otra columna.
name-column-repeats = La columna { $column } tiene el mismo texto en la mayoría de las filas.
export-without-tax = Los precios de { $program } suelen venir sin impuestos.
tax-in-doubt = No se imprime el precio, porque pueden faltar los impuestos. { $reason }
    .remedy = Sume el impuesto, o imprima los precios tal cual.
read-as-cents = Los precios de la columna { $column } se leen como centavos.
cents-in-doubt = No se imprime el precio, porque los números de la columna { $column } pueden ser centavos.
    .remedy = Si son centavos, indíquelo.
print-as-whole-amounts = Si son importes enteros, indíquelo.
quantity-as-copies = Se imprime una etiqueta por producto.
    .remedy = Al recibir un pedido, la columna { $column } puede dar el número de etiquetas.
many-columns-not-used = No se usan estas columnas ni { $count } más: { $columns }.
columns-not-used = No se usan estas columnas: { $columns }.
not-cents = { $text } no es un número entero de centavos.
answer-comma = Una coma
answer-point = Un punto
ask-decimal-mark = ¿Qué signo va antes de los decimales en sus precios?
answer-upc-a = Doce dígitos: los números están completos
answer-ean13 = Trece dígitos: en la lista falta el último
ask-twelve = Mire un envase. ¿Cuántos dígitos hay bajo el código de barras?
answers-not-used = No se usan sus respuestas anteriores, pero puede imprimir igualmente.
answers-not-saved = Sus respuestas no se guardaron, pero puede imprimir igualmente.
column-has-changed = Usted eligió la columna { $column } para { $field }, pero ahora tiene otro tipo de contenido.
    .remedy = Revise la lista y vuelva a elegir la columna.
reverse-needs-sort = No hay ningún orden que invertir.
    .remedy = Elija la columna por la que ordenar.
copy-does-not-read-back = El formato original del archivo no habría conservado todas las celdas.
copy-is-csv = La copia es un archivo CSV, sin formatos ni fórmulas. { $reason }
format-cannot-be-written = guardbar solo puede escribir en archivos de texto y libros xlsx.
encoding-lacks-text = La codificación del archivo, { $encoding }, no permite escribir { $text }.
cell-has-formula = La celda { $cell } tiene una fórmula, y guardbar no reemplaza fórmulas.
no-number-for-heading =
    { $count ->
        [one] La fila { $rows } no recibe número, porque parece un título.
       *[other] Las filas { $rows } no reciben número, porque parecen títulos.
    }
no-number-for-total =
    { $count ->
        [one] La fila { $rows } no recibe número, porque es un total.
       *[other] Las filas { $rows } no reciben número, porque son totales.
    }
no-number-for-parent =
    { $count ->
        [one] La fila { $rows } no recibe número, porque solo se venden sus variantes.
       *[other] Las filas { $rows } no reciben número, porque solo se venden sus variantes.
    }
no-number-for-unreadable =
    { $count ->
        [one] La fila { $rows } no recibe número. Un producto necesita un nombre, la celda del código de barras vacía y tantas celdas como el encabezado.
       *[other] Las filas { $rows } no reciben número. Un producto necesita un nombre, la celda del código de barras vacía y tantas celdas como el encabezado.
    }
import-into-till = Su caja registradora aún no conoce estos números. Importe en ella el archivo nuevo, o escríbalos a mano.
import-into-shopify = En Shopify, importe el archivo nuevo en Productos y marque la casilla para sobrescribir los productos con el mismo identificador (handle). No quite ninguna columna: sin sus opciones, un producto pierde sus variantes.
import-into-square = En Square, importe el archivo nuevo al surtido de artículos y elija modificarlo. No elija reemplazarlo: eso borra todos sus artículos.
import-into-sumup = En SumUp, importe el archivo nuevo a sus artículos. No cambie las columnas de ID: SumUp las usa para encontrar cada artículo.
import-into-loyverse = En Loyverse, importe el archivo nuevo a la lista de artículos. No lo guarde antes desde una hoja de cálculo: Loyverse necesita sus comas y sus puntos decimales.
import-into-odoo = En Odoo, importe el archivo nuevo a sus productos. Debe tener la columna ID externo (External ID): sin ella, cada fila crea un producto nuevo.
scan-one-at-the-till = Luego imprima una etiqueta y escanéela en su caja registradora antes de imprimir el resto.
no-plu-column = Ninguna columna tiene los números de artículo de la caja registradora (PLU), y un código de uso interno los necesita.
    .remedy = Elija la columna.
column-has-plus = Son productos al peso, y la columna { $column } tiene los números de artículo de la caja registradora.
not-weighed-yet = La lista no indica el peso de los productos. Un producto que se vende por peso solo recibe código de barras al pesarlo.
plu-not-in-list = La lista no tiene el producto { $text }.
    .help = Revise el número, o escriba su precio.
several-products-match = Varios productos coinciden con { $text }: { $products }.
    .help = Escriba el número de uno.
