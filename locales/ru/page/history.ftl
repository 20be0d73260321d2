history-title = Прошлые задания
history-save-csv = Сохранить в CSV
history-forget = Очистить историю
history-search = Поиск в истории

past-job-partly-done =
    { $count ->
        [one] { $done } из { $count } этикетки
        [few] { $done } из { $count } этикеток
        [many] { $done } из { $count } этикеток
       *[other] { $done } из { $count } этикеток
    }

past-job-printed = Напечатано этикеток: { $count }
past-job-sent = Отправлено этикеток: { $count }

past-job-unfinished =
    { $count ->
        [one] { $count } этикетка, не завершено
        [few] { $count } этикетки, не завершено
        [many] { $count } этикеток, не завершено
       *[other] { $count } этикетки, не завершено
    }

past-label-outdated = Есть более новая этикетка
past-label-print-again = Повторить
history-no-match = Таких заданий нет.
history-empty = Пока ничего не напечатано.
history-ask-to-forget = Удалить из истории все прошлые задания, недавние списки и то, что было на этикетках? Все товары будут считаться новыми.
history-search-job = Поиск в этом задании
history-search-jobs = Поиск по заданиям
past-label-print-copies = Повторить { $count } шт.
past-label-action = { $action }: { $product }
history-more = Ещё { $count }. Воспользуйтесь поиском.
history-file-name = история guardbar
