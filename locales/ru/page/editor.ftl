editor-redo = Вернуть
editor-save-as = Сохранить как
editor-import = Загрузить шаблон из файла
editor-export = Скачать этот шаблон
editor-delete = Удалить этот шаблон
editor-save = Сохранить
editor-add = Добавить
part-logo = Логотип
part-text = Текст
part-column = Столбец
part-date = Дата
part-second-price = Вторая цена
part-qr-code = QR-код
part-line = Линия
part-frame = Рамка
editor-logo-file = Логотип
editor-design-file = Шаблон
design-default-name = Моя этикетка
editor-ask-to-close = Закрыть, не сохраняя изменений?
design-numbered-name = Моя этикетка { $number }
editor-ask-to-replace = Заменить ваш шаблон «{ $name }»?
editor-ask-to-delete = Удалить ваш шаблон «{ $name }»?
part-barcode = Штрихкод
part-of-several-texts = { $first }, { $second }…
add-text-placeholder = Название магазина
add-second-currency = Вторая валюта
add-exchange-rate = Умножить цену на
add-qr-text = Адрес сайта или текст
editor-empty-parts = У этого товара не заполнено:
editor-change-refused = Это изменение не внесено.
part-remove-named = Убрать: { $name }
part-words-before = Текст перед
part-words-after = Текст после
part-days-from-today = Через сколько дней
part-exchange-rate = Курс
part-style = Стиль
part-inverse = Белым по чёрному
part-bold = Жирный
part-small-cents = Мелкие копейки
part-max-lines = Строк, не больше
part-any-lines = Любое
logo-colours = Чем заменить цвета
logo-automatic = Авто
logo-black = Чёрным
logo-grey = Серым
logo-darkness = Насыщенность
part-size = Размер
part-smaller = Меньше
part-larger = Больше
part-cannot-shrink = Меньше нельзя: не будет читаться.
part-cannot-grow = Для увеличения нет места. Уменьшите или уберите другой элемент.
part-align = Выравнивание
part-move = Сдвинуть
part-move-left = Сдвинуть влево
part-move-up = Сдвинуть вверх
part-move-down = Сдвинуть вниз
part-move-right = Сдвинуть вправо
part-remove = Убрать
editor-hint = Нажмите на элемент этикетки, чтобы изменить его. Перетащите, чтобы сдвинуть.
part-align-left = Слева
part-align-centre = По центру
part-align-right = Справа
trial-longest-name = Самое длинное название (строка { $row })
trial-largest-price = Самая высокая цена (строка { $row })
trial-does-not-fit = Не помещается (строка { $row })

trial-rows-refused =
    { $count ->
        [one] { $count } строка не поместится и останется без этикетки.
        [few] { $count } строки не поместятся и останутся без этикетки.
        [many] { $count } строк не поместятся и останутся без этикетки.
       *[other] { $count } строки не поместятся и останутся без этикетки.
    }

trial-fits-with-notes =
    { $count ->
        [one] { $count } строка получит этикетку, но:
        [few] { $count } строки получат этикетку, но:
        [many] { $count } строк получат этикетку, но:
       *[other] { $count } строки получат этикетку, но:
    }

trial-fits-all =
    { $count ->
        [one] Подходит для всех товаров списка: { $count } строка.
        [few] Подходит для всех товаров списка: { $count } строки.
        [many] Подходит для всех товаров списка: { $count } строк.
       *[other] Подходит для всех товаров списка: { $count } строки.
    }
