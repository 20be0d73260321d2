-windows-printers = Configuración, Impresoras y escáneres

not-a-usb-id = { $text } no es un identificador USB.
    .help = Indique el fabricante y el producto en hexadecimal, como 04b8:0e28.
roll-of-labels = etiquetas de { $width } × { $length } mm
endless-roll-with-red = un rollo continuo de { $width } mm para negro y rojo
endless-roll = un rollo continuo de { $width } mm
roll-is-not-chosen = El modelo { $model } admite cualquier rollo, así que no se elige uno por su nombre.
    .remedy = Quite este ajuste.
unknown-roll = El modelo { $model } no tiene el rollo { $name }.
size-is-not-on-roll = El tamaño de etiqueta { $size } no coincide con el rollo elegido ({ $roll }).
    .remedy = Quite uno de estos ajustes.
no-roll-for-size = El modelo { $model } no tiene rollo para etiquetas de { $size }.
roll-not-known = No se sabe qué rollo hay en la { $model }.
    .help = Solo se le pregunta a la impresora cuando la impresión va directa a ella, y por red puede que no responda.
choose-roll = Para { $roll }, use este ajuste.
wrong-roll = La impresión es para { $wanted }, pero la impresora tiene { $loaded }.
    .remedy = Cambie el rollo, o imprima en el que está puesto.
change-roll-or-size = Cambie el rollo, o corrija el tamaño de etiqueta.
roll-sizes = Sus tamaños de etiqueta son { $labels }. Sus rollos continuos miden { $widths } mm de ancho y admiten cualquier largo.
no-such-figure = La página de prueba no tiene la figura { $number }.
    .help = Indique números de 1 a { $max }.
print-from-app = Luego imprima las imágenes desde la aplicación de la impresora.
print-through-driver-or-zpl = Luego imprima las imágenes con el controlador de la impresora, al 100 %. La mayoría de las Zebra recientes también entienden ZPL y funcionan con ese modelo.
unsupported-printer = guardbar no puede imprimir en impresoras { $name }.
    .remedy = Elija un modelo parecido.
save-as-pictures = Guarde las etiquetas como imágenes.
not-a-picture-or-job = El archivo no es una imagen ni un archivo de impresión.
    .help = Use una imagen PNG, JPEG o PBM, o un archivo de impresión ESC/POS, ZPL, TSPL o Brother QL.
mock-rejects-job = La impresora simulada rechaza la impresión: { $detail }.
    .help = Compruebe que la impresión se hizo para este modelo.
mock-roll-too-short = La impresión es más larga que el rollo simulado de { $metres } m.
    .help = Pruebe con una parte.
two-labels = { $first } y { $last }
range-of-labels = { $first } a { $last }
sent-as-far-as = El envío se detuvo en la etiqueta { $label } de { $total }, pero esta impresora no confirma lo que imprime.
find-first-missing = Busque la primera etiqueta que salió mal o que falta, e indique su número o su código de barras.
sent-so-far =
    { $done ->
        [one] Se envió { $done } de { $total } etiquetas.
       *[other] Se enviaron { $done } de { $total } etiquetas.
    }
printed-so-far =
    { $done ->
        [one] Se imprimió { $done } de { $total } etiquetas.
       *[other] Se imprimieron { $done } de { $total } etiquetas.
    }
printed-and-spoiled-so-far =
    { $done ->
        [one] Se imprimió { $done } de { $total } etiquetas, y puede haber { $spoiled } más con defectos.
       *[other] Se imprimieron { $done } de { $total } etiquetas, y puede haber { $spoiled } más con defectos.
    }
may-not-have-printed =
    { $count ->
        [one] Puede que la etiqueta { $labels } no se haya impreso.
       *[other] Puede que las etiquetas { $labels } no se hayan impreso.
    }
resume = Puede reanudar la impresión.
all-are-printed = Todas las etiquetas de la lista ya están impresas.
print-earlier-rows = Imprima primero las filas anteriores que son nuevas, cambiaron o salieron mal.
print-the-rest = Imprima el resto.
no-such-label = La impresión no tiene la etiqueta { $text }.
give-label-numbers = Indique números de 1 a { $total }, como 3 o 3,7-9.
cannot-be-resumed-later = Si esta impresión se detiene, no se podrá reanudar.
rows-have-moved = La lista cambió, y las filas elegidas se cuentan como están ahora. Compruebe que siguen siendo los mismos productos.
unfinished-job = Una impresión anterior de esta lista se detuvo en la etiqueta { $label }.
    .remedy = Puede reanudarla desde ahí.
unfinished-job-at-end = Una impresión anterior de esta lista se detuvo al final.
ask-to-print-all-again = ¿Imprimir todo de nuevo, desde la primera etiqueta?
skips-label = Si empieza en la etiqueta { $start }, se salta la etiqueta { $first }. Puede que no se haya impreso.
skips-labels = Si empieza en la etiqueta { $start }, se saltan las etiquetas { $first } a { $last }. Puede que no se hayan impreso.
ask-to-continue = ¿Continuar de todos modos?
printer-has-moved = La impresión era para la impresora { $printer }, que ya no está.
resuming = La impresión se reanuda después de { $done } de { $total } etiquetas.
may-be-printed-twice =
    { $count ->
        [one] Puede que la etiqueta { $labels } salga ahora dos veces.
       *[other] Puede que las etiquetas { $labels } salgan ahora dos veces.
    }
resume-point-unknown = No se sabe dónde reanudar.
job-has-changed = La impresión cambió, así que no se puede reanudar.
job-for-other-printer = La impresión sin terminar es para la impresora { $printer }.
    .remedy = Puede reanudarla allí.
job-for-unknown-printer = La impresión sin terminar es para otra impresora.
resume-here = Para reanudar en esta impresora, indique la primera etiqueta que falta.
job-for-other-rows = La impresión sin terminar es de otras filas.
nothing-to-resume = Esta lista no tiene ninguna impresión sin terminar.
    .remedy = Para imprimirla entera, no reanude.
start-at-a-label = O indique en qué etiqueta empezar.
give-label-or-barcode = Indique un número de 1 a { $total }, o el código de barras de una etiqueta.
list-has-changed = Cambiaron los códigos, nombres, precios o copias de la lista.
layout-has-changed = La plantilla cambió.
setting-has-changed = El ajuste { $name } era { $before } y ahora es { $now }.
journal-unreadable = El registro de la impresión anterior está dañado o es de un guardbar más reciente: { $path }
interrupted = Se detuvo la impresión.
start-after-end =
    { $total ->
        [one] La impresión solo tiene { $total } etiqueta, así que no puede empezar en la etiqueta { $start }.
       *[other] La impresión solo tiene { $total } etiquetas, así que no puede empezar en la etiqueta { $start }.
    }
    .remedy = Indique otra etiqueta para empezar.
unknown-output-kind = guardbar no puede guardar etiquetas como { $path }.
    .help = Termine el nombre en .png, .pbm, .pdf o .bin. Para una carpeta, termínelo en /.
wait-longer = guardbar puede esperar más tiempo a la impresora.
printer-takes-no-data = La impresora lleva { $seconds } s sin aceptar datos.
    .help = Revise el papel, la tapa y el cable.
    .remedy = Con un cable serie, revise también el control de flujo.
silent-maybe-no-paper = La impresora dejó de responder. Puede que no tenga papel.
busy-without-labels = La impresora dice que está imprimiendo, pero no sale ninguna etiqueta.
    .help = Mire si está esperando a que retire una etiqueta o pulse un botón.
silent = La impresora dejó de responder.
labels-not-confirmed = La impresora responde, pero no ha confirmado sus últimas etiquetas.
    .help = Puede que se haya quedado un momento sin corriente, o que se hayan perdido datos por el camino.
late-fault = { $fault } La impresora avisó cuando ya se habían enviado etiquetas.
    .remedy = Solucione el problema de la impresora y mire cuáles de esas etiquetas salen.
too-many-labels = La impresión tiene { $count } etiquetas y supera el límite de { $max }.
    .help = Revise el número de copias, o divida la impresión.
may-hold-old-job = Puede que la impresora aún guarde parte de una impresión anterior.
no-answer-on-resume = La impresora no responde como antes, así que no se envió nada.
    .help = Apáguela y enciéndala, y cierre cualquier programa que la use.
    .remedy = Luego vuelva a intentarlo.
resume-without-answer = O reanude sin esperar respuesta.
nothing-was-sent = No se envió nada.
not-a-serial-port = { $printer } no es un puerto serie, así que no tiene velocidad en baudios.
    .remedy = Elija el puerto.
no-baud-rate-answers = La impresora no responde a ninguna velocidad en baudios habitual.
    .help = Muchas impresoras nunca responden. Mantenga pulsado FEED al encenderla, y lea la velocidad en la página que imprime.
too-many-copies = { $copies } copias de { $code } superan el límite de { $max }.
    .help = Imprímalas en varias tandas.
label = etiqueta { $label }
label-with-name = { $number } ({ $code } { $name })
label-with-code = { $number } ({ $code })
too-short-for-test-page = Las etiquetas son demasiado cortas para la página de prueba, que necesita 20 mm.
    .remedy = Revise el tamaño de etiqueta.
no-savings-to-try = El modelo { $model } no tiene comandos más rápidos que probar.
    .help = Imprima la página de prueba normal.
fix-the-printer = Revise la impresora y vuelva a intentarlo.
cover-open = La tapa está abierta.
paper-out = La impresora no tiene papel.
ribbon-out = La impresora no tiene cinta (ribbon).
paper-jam = El papel está atascado.
cutter-stuck = El cortador está atascado.
printer-paused = La impresora está en pausa.
head-damaged = Un punto del cabezal no funciona, y eso puede estropear las barras.
head-too-hot = El cabezal tiene que enfriarse.
roll-refused = La impresora rechaza la impresión, porque tiene otro rollo.
printer-error = La impresora indica un error. Puede que el cabezal esté demasiado caliente.
one-way-connection = La impresora no puede responder por esta conexión.
printer-not-asked = El perfil indica que no se pregunte a la impresora.
printer-did-not-answer = La impresora no respondió.
printer-does-not-confirm = La impresora no confirma sus etiquetas.
serial-line-may-lose-data = La impresora no puede saber si se perdió parte de una etiqueta en el cable serie.
paper-ended-in-label = El papel se acabó a mitad de una etiqueta.
    .help = Ponga un rollo nuevo.
part-of-job-missed = La impresora no recibió una parte de la impresión. Puede que se haya apagado.
    .help = Revise el cable y la corriente.
stock-needs-size = Para etiquetas con separación o con marcas, guardbar necesita su tamaño.
    .remedy = Indique el tamaño, como en este ejemplo.
cut-without-sensor = El modelo { $model } no tiene sensor de etiquetas, así que perdería la posición si cortara después de cada una.
    .remedy = Corte solo al final, o indique que el papel es continuo.
no-cut-at-end-in-zpl = Una impresora ZPL no puede cortar solo al final de la impresión.
    .remedy = Corte después de cada etiqueta, o nunca.
darkness-or-speed-out-of-range = La intensidad o la velocidad está fuera de los límites.
    .help = Indique una intensidad de 0 a 100 y una velocidad de 1 a 9.
unused-by-model = { $setting } no se usa, porque el modelo { $model } no puede hacer eso.
stock-does-not-suit-roll = El tipo de papel elegido no coincide con el rollo ({ $roll }).
    .remedy = Quite este ajuste.
cannot-spool = No se puede preparar la impresión para la cola. { $cause }
    .help = Compruebe que hay espacio en la carpeta temporal.
unknown-address-form = Esta no es la dirección de una impresora.
    .help = Escríbala de una de estas formas: { $forms }
not-a-line-setting = { $text } no es un ajuste de puerto serie.
    .help = Escriba, por ejemplo, ?baud=19200&flow=rtscts.
wrong-host-or-port = La dirección o el puerto está mal.
    .help = Escriba, por ejemplo, tcp://printer.local:9100.
queue-paused = Windows dice que { $printer } está en pausa.
    .help = Abra su cola en { -windows-printers }, y elija Reanudar.
queue-offline = Windows dice que { $printer } está sin conexión.
    .help = Enciéndala y revise el cable. En su cola, desactive Usar impresora sin conexión.
queue-refused-job = { $printer } no aceptó la impresión. { $cause }
no-such-windows-printer = Windows no tiene ninguna impresora llamada { $printer }.
start-the-spooler = En Windows, abra Servicios e inicie Cola de impresión.
ask-administrator = Pida a un administrador permiso para imprimir. Se da en Seguridad, en las propiedades de la impresora.
look-at-windows-queue = Antes de volver a imprimir, mire su cola en { -windows-printers }.
address-for-other-system = { $address } es una dirección para otro sistema operativo.
bytes-to-terminal = Los datos para la impresora no se pueden mostrar en una terminal.
    .remedy = Guárdelos en un archivo, o mire las etiquetas.
printer-unreachable = No se puede conectar con la impresora en { $address }.
check-network-address = Compruebe que está encendida y que la dirección es correcta. La mayoría de las impresoras imprimen su dirección si mantiene pulsado FEED al encenderlas.
printer-closed-connection = La impresora cerró la conexión.
printer-is-a-disk = La { $model } está conectada como disco, así que no puede imprimir.
no-permission-for-device = No tiene permiso para abrir { $device }.
add-udev-rule = Ponga la línea siguiente en /etc/udev/rules.d/70-guardbar.rules. Luego desconecte la impresora y vuelva a conectarla.
join-group-without-desktop = Si no usa un escritorio gráfico, ejecute también `sudo usermod -aG lp $USER` y vuelva a iniciar sesión.
device-busy = { $device } está en uso.
    .help = Cierre el programa que lo usa. Suele ser el de la caja registradora.
device-kept-by-windows = Windows reserva { $device } para su propio controlador.
install-windows-driver = Si no aparece en Windows, instale el controlador del fabricante, o añádala como Generic / Text Only.
device-cannot-be-opened = No se puede abrir { $device }. { $cause }
no-such-device = No hay ninguna impresora en { $device }.
    .help = Compruebe que la impresora está encendida y conectada.
several-usb-printers = Hay varias impresoras USB conectadas.
    .remedy = Elija una.
connection-lost = Se perdió la conexión con la impresora.
check-cable-and-power = Revise el cable y la corriente.
end-not-taken = La impresora no recibió el final de la impresión.
switched-off-or-unplugged = Se apagó, se desconectó o cerró la conexión.
port-closed = No acepta conexiones en ese puerto.
host-does-not-answer = No responde.
other-network = Este equipo no está en la misma red.
list-the-printers = Mire qué impresoras están conectadas.
print-through-queue = Puede elegir la impresora por el nombre que tiene en este equipo.
unplugged = La impresora se desconectó.
cups-queue-stopped = CUPS detuvo la cola { $queue }.
    .help = Revise la impresora. Luego reanúdela en los ajustes de impresoras del sistema, o con `cupsenable { $queue }`.
no-lp-command = El comando `lp` no está instalado.
    .help = Instale el cliente de CUPS. En Debian es cups-client.
see-cups-state = `lpstat -t` muestra el estado de cada cola.
busy-with-other-job = { $printer } está ocupada con una impresión de otro guardbar.
    .help = Espere a que termine esa impresión y vuelva a intentarlo.
find-program-with-fuser = `fuser -v { $device }` muestra qué programa es.
join-group = Únase a su grupo con `sudo usermod -aG { $group } $USER` y vuelva a iniciar sesión.
no-dsr-line = El puerto { $port } no tiene línea DSR.
    .remedy = Elija otro control de flujo.
stalled = La impresora se detuvo.
    .help = Revise el papel, la tapa y el cable.
continues-when-ready = La impresión seguirá sola cuando la impresora esté lista.
does-not-wait = guardbar no espera a la impresora.
continues-if-ready-in-time = La impresión seguirá sola si la impresora está lista en menos de { $seconds } s.
waits-in-queue = La impresión está en la cola, así que no la repita.
clearing-old-label = Puede que la impresora aún guarde parte de una etiqueta anterior. Si sale una, deséchela.
ask-to-print-many = ¿Imprimir { $count } etiquetas, en { $metres } m de papel?
label-disturbed = Hubo un problema al imprimir la etiqueta { $label }.
    .help = Compruebe que esa etiqueta está completa.
only-sent = Compruebe que salieron las etiquetas. { $reason }
too-narrow-for-test-page = Las etiquetas son demasiado estrechas para la página de prueba.
    .remedy = Revise el tamaño de etiqueta.
job-was-cut-off = guardbar se cerró antes de terminar esta impresión.
foreign-roll = Esta impresora solo admite rollos de su fabricante, y este no lo es.
battery-low = La batería de la impresora está demasiado baja. Cárguela.
roll-has-no-tag = Este rollo no tiene el chip del fabricante de la impresora, así que la impresión saldrá muy clara. Puede que los códigos de barras no se lean.
    .help = Escanee la primera etiqueta, o use un rollo del fabricante.
must-answer = No se imprime nada, porque esta impresora no ha dicho qué modelo es.
    .help = Enciéndala y conéctela por USB o por Bluetooth clásico, como puerto serie. Bluetooth Low Energy no funciona.
niimbot-not-supported = No se imprime nada, porque esta es una Niimbot { $model }. guardbar solo admite la B1 y la B21.
    .help = Guarde las etiquetas como imágenes e imprímalas desde la aplicación de la impresora.
niimbot-may-break = No se imprime nada, porque esta es una Niimbot D110_M. Sus dueños cuentan que no vuelve a encender después de imprimir desde otros programas.
    .help = Use solo la aplicación de la impresora.
unknown-label-sheet = No hay ninguna hoja de etiquetas llamada { $name }.
    .help = Puede indicar su propia cuadrícula, como a4,3x8,70x36.
not-a-sheet-grid = { $text } no es una cuadrícula de etiquetas.
    .help = Escriba el papel (a4 o letter), las etiquetas a lo ancho y a lo alto, y su tamaño en milímetros: a4,3x8,70x36. Puede añadir la esquina de la primera etiqueta y la distancia entre esquinas: a4,3x7,63.5x38.1,7.2x15.15,66.04x38.1.
grid-does-not-fit = Estas etiquetas se superponen o no caben en ese papel.
start-is-off-the-sheet = Esta hoja solo tiene { $max } etiquetas.
    .remedy = Empiece en una de ellas.
start-needs-sheet = Solo una hoja de etiquetas tiene una primera etiqueta libre.
    .remedy = Quite este ajuste.
sheet-moved-too-far = Una hoja se puede desplazar como máximo { $max }. Si el desvío es mayor, revise su referencia e imprima a tamaño real.
    .remedy = Desplácela menos.
sheets-are-a-pdf = Las hojas de etiquetas se crean como PDF, y se imprimen desde un visor de PDF.
    .remedy = O imprima en un rollo.
print-at-actual-size = Imprímalo a tamaño real (100 %), sin ajustar a la página.
hold-over-the-sheet = Imprímalo en papel normal y mírelo al trasluz sobre una hoja de etiquetas. La regla debe medir 100 mm.
