setting-is-not-saved = Настройка { $setting } действует только на одно задание, сохранить её нельзя.

no-home-folder = Настройки нельзя сохранить: нет домашней папки.
    .help = Укажите путь к файлу в переменной GUARDBAR_CONFIG.

settings-conflict = { $one } нельзя использовать вместе с { $other }.
    .remedy = Уберите одно из двух.

wrong-value = Настройка { $setting } не может иметь значение { $value }.

no-printer = Принтер не выбран.
    .remedy = Выберите принтер.

try-without-printer = Можно попробовать и без принтера.

roll-not-in-profile = Модель { $model } не знает рулон, который стоит в принтере: { $roll }.
    .help = Смените рулон или добавьте его в свой профиль.

unknown-setting = Настройки { $name } нет.
give-unicode = Напишите это в UTF-8.
give-a-file = Укажите имя файла.
give-seconds = Укажите число секунд.
give-a-pair = Напишите в виде ИМЯ=ЗНАЧЕНИЕ.
give-row-and-copies = Укажите строку и число этикеток, например 14=3.

not-a-thousands-mark = { $text } не может отделять тысячи.
    .help = Укажите пробел, точку, запятую или апостроф.
