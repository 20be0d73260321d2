welcome-drop = Solte a sua planilha aqui
welcome-formats = Excel, OpenDocument, CSV ou texto simples. Ou copie as células e cole aqui.
welcome-choose-file = Escolher arquivo
welcome-privacy = O arquivo fica no seu computador e nunca é alterado.
recent-lists = Listas recentes
recent-lists-hint = como estavam da última vez que você as usou
list-open-file = Abrir arquivo
list-columns = Colunas
list-save-copy = Salvar cópia com minhas alterações
list-compare = Comparar com arquivo anterior
list-close = Fechar lista
review-title = As colunas estão certas?
review-hint = Confira uma vez. O guardbar usa as mesmas em todas as listas com estes cabeçalhos.
review-accept = Usar estas colunas
review-first-rows = As primeiras linhas da planilha
list-search-placeholder = Pesquise ou use o leitor
filter-all = Todas
filter-changed = Alteradas
filter-ticked = Marcadas
filter-problems = Problemas
table-title = Produtos
table-no-match = Nenhuma linha encontrada.
list-file = A lista
older-list-file = A lista anterior
numbers-give = Gerar números
numbers-save-for-till = Salvar arquivo para o caixa
numbers-table = Os números novos
numbers-use-others = Usar outros números
table-cell = { $column }, linha { $row }
changes-ask-on-shelf =
    { $count ->
        [one] Contar { $count } etiqueta como colocada na prateleira, sem imprimir?
       *[other] Contar { $count } etiquetas como colocadas na prateleira, sem imprimir?
    }
changes-on-shelf = Já estão na prateleira
changes-never-printed = O guardbar ainda não imprimiu estas etiquetas.
changes-since-last-labels = desde as últimas etiquetas
changes-tick-these = Marcar só estes
changes-compare-with-last = Comparar com as últimas etiquetas
changes-changed =
    { $count ->
        [one] { $count } alterado
       *[other] { $count } alterados
    }
changes-new =
    { $count ->
        [one] { $count } novo
       *[other] { $count } novos
    }
changes-none = Nada mudou
changes-since-file = desde { $file }
column-menu-tax-rate = Imposto (%)
column-menu-unused = Não usada
column-title = Coluna { $name }
table-tick-all = Imprimir todas estas linhas
table-row = Linha
table-column-origin = coluna { $letter }
row-join = Juntar
row-fix = Corrigir
row-new = Novo
row-join-cells = Juntar { $first } e { $second }
row-tick = Imprimir linha { $row }
chosen-file-too-large = { $file } passa do limite da página, que é de { $max } MiB. Confira se é o arquivo certo, ou divida-o.
chosen-file-unreadable = Não é possível ler { $file }. Feche-o nos outros programas e tente de novo.
drop-one-file = Solte um arquivo de cada vez.
pasted-list-name = células coladas
lost-edits =
    { $count ->
        [one] Falta neste arquivo { $count } alteração que você fez no anterior.
       *[other] Faltam neste arquivo { $count } alterações que você fez no anterior.
    }
lost-edits-keep =
    { $count ->
        [one] Manter minha alteração
       *[other] Manter minhas alterações
    }
lost-edits-drop = Usar o arquivo como está
list-how-read = Como foi lida
list-no-barcodes-yet = Os seus produtos ainda não têm código de barras?
list-reading = Lendo…
row-count =
    { $count ->
        [one] { $count } linha
       *[other] { $count } linhas
    }
filter-problems-counted = Problemas ({ $count })
edit-count =
    { $count ->
        [one] { $count } alteração
       *[other] { $count } alterações
    }
review-inside-code = Dentro do código
review-till-reads = O que o seu sistema de caixa lê?
numbers-as-before = como antes
numbers-tell-till = Agora registre os números no sistema de caixa
numbers-more = E mais { $count }.
numbers-give-counted =
    { $count ->
        [one] Gerar { $count } número
       *[other] Gerar { $count } números
    }
