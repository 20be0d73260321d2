setting-is-not-saved = { $setting } vale solo para una impresión, así que no se puede guardar.
no-home-folder = No se pueden guardar los ajustes, porque no hay carpeta personal.
    .help = Indique la ruta de un archivo en la variable GUARDBAR_CONFIG.
settings-conflict = { $one } no se puede usar junto con { $other }.
    .remedy = Quite uno de los dos.
wrong-value = { $setting } no puede ser { $value }.
no-printer = No hay ninguna impresora elegida.
    .remedy = Elija una impresora.
try-without-printer = También puede probar sin impresora.
roll-not-in-profile = La impresora tiene { $roll }, y el modelo { $model } no conoce ese rollo.
    .help = Cambie el rollo, o añádalo a su propio perfil.
unknown-setting = No existe el ajuste { $name }.
give-unicode = Escríbalo en UTF-8.
give-a-file = Indique el nombre de un archivo.
give-seconds = Indique un número de segundos.
give-a-pair = Escríbalo así: NOMBRE=VALOR.
give-row-and-copies = Escriba la fila y el número de etiquetas, como 14=3.
not-a-thousands-mark = { $text } no sirve como separador de miles.
    .help = Indique un espacio, un punto, una coma o un apóstrofo.
