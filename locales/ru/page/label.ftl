label-enlarge = Увеличить этикетку
label-alt = Этикетка
enlarged-label-alt = Этикетка крупно
enlarged-title = Как напечатается, точка в точку
layouts-title = Шаблон
layouts-keep = Всегда этот шаблон
edit-label = Редактор
options-title = Настройки
options-more = Ещё настройки
label-row-needs-fix = Для строки { $row } не будет этикетки, пока вы её не исправите.
label-is-example = Пример
label-checking = Проверка…
label-without-barcode = Без штрихкода
label-last-time = Прошлая этикетка: { $time }
layout-automatic = Авто
layout-automatic-purpose = По данным каждого товара
layout-barcode = Только штрихкод
layout-barcode-purpose = И больше ничего
layout-product = Товар
layout-product-purpose = Наклейка на товар
layout-shelf = Ценник
layout-shelf-purpose = Крупная цена
layout-produce = Весовой
layout-produce-purpose = Нужен вес
layout-sale = Акция
layout-sale-purpose = Для товаров со скидкой
layout-food = Продукты
layout-food-purpose = Нужен состав
layout-carton = Короб
layout-carton-purpose = Наклейка на короб
layout-own-design = Свой шаблон
layout-not-for-product = Не для этого товара
layout-chosen = Шаблон: { $name }
layout-chosen-own = Шаблон: свой
options-shop = Ваш магазин
options-remembered = запоминается
options-label = Этикетка
options-until-next-list = до следующего списка
options-codes = Коды
options-list = Этот список
tablet-title = На планшете
tablet-hint = наведите сюда его камеру; соединение не зашифровано
tablet-code-alt = Адрес страницы
chip-errors-left-out = Строки с ошибками исключены
chip-cells-edited = Изменено ячеек: { $count }

chip-copies-set =
    { $count ->
        [one] Копии заданы для { $count } строки
        [few] Копии заданы для { $count } строк
        [many] Копии заданы для { $count } строк
       *[other] Копии заданы для { $count } строк
    }

chip-setting = { $setting }: { $value }
chip-setting-automatic = { $setting }: авто
chip-ask-to-undo = Отменить всё это? { $change }.
chip-undo = Отменить: { $change }
