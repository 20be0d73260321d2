history-title = Trabalhos de impressão anteriores
history-save-csv = Salvar como CSV
history-forget = Apagar histórico
history-search = Pesquisar no histórico
past-job-partly-done =
    { $count ->
        [one] { $done } de { $count } etiqueta
       *[other] { $done } de { $count } etiquetas
    }
past-job-printed =
    { $count ->
        [one] { $count } etiqueta impressa
       *[other] { $count } etiquetas impressas
    }
past-job-sent =
    { $count ->
        [one] { $count } etiqueta enviada
       *[other] { $count } etiquetas enviadas
    }
past-job-unfinished =
    { $count ->
        [one] { $count } etiqueta não concluída
       *[other] { $count } etiquetas não concluídas
    }
past-label-outdated = Tem etiqueta mais recente
past-label-print-again = Reimprimir
history-no-match = Nenhum trabalho encontrado.
history-empty = Nada foi impresso ainda.
history-ask-to-forget = Apagar todos os trabalhos anteriores, as listas recentes e o que cada etiqueta dizia? Todos os produtos vão contar como novos.
history-search-job = Pesquisar neste trabalho
history-search-jobs = Pesquisar nos trabalhos
past-label-print-copies = Reimprimir { $count }
past-label-action = { $action }: { $product }
history-more = Há mais { $count }. Use a pesquisa.
history-file-name = histórico do guardbar
