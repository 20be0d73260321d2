label-enlarge = Ampliar a etiqueta
label-alt = A etiqueta
enlarged-label-alt = A etiqueta, ampliada
enlarged-title = Cada ponto que será impresso
layouts-title = Layout
layouts-keep = Usar sempre este
edit-label = Editar etiqueta
options-title = Opções
options-more = Mais opções
label-row-needs-fix = A linha { $row } fica sem etiqueta até ser corrigida.
label-is-example = Um exemplo
label-checking = Conferindo…
label-without-barcode = Sem código de barras
label-last-time = Última etiqueta: { $time }
layout-automatic = Automático
layout-automatic-purpose = Conforme os dados de cada produto
layout-barcode = Só o código
layout-barcode-purpose = Nada mais
layout-product = Produto
layout-product-purpose = Para colar na mercadoria
layout-shelf = Prateleira
layout-shelf-purpose = Preço em destaque
layout-produce = Por peso
layout-produce-purpose = Precisa de um peso
layout-sale = Promoção
layout-sale-purpose = Para produtos com desconto
layout-food = Alimentos
layout-food-purpose = Precisa dos ingredientes
layout-carton = Caixa
layout-carton-purpose = Para caixas e fardos
layout-own-design = Seu próprio design
layout-not-for-product = Não serve para este produto
layout-chosen = Layout: { $name }
layout-chosen-own = Layout: o seu
options-shop = Sua loja
options-remembered = fica salvo
options-label = A etiqueta
options-until-next-list = até a próxima lista
options-codes = Os códigos
options-list = Esta lista
tablet-title = Em um tablet
tablet-hint = aponte a câmera para cá; o link não é criptografado
tablet-code-alt = O endereço da página
chip-errors-left-out = Linhas com erro ignoradas
chip-cells-edited =
    { $count ->
        [one] { $count } célula editada
       *[other] { $count } células editadas
    }
chip-copies-set =
    { $count ->
        [one] Cópias definidas em { $count } linha
       *[other] Cópias definidas em { $count } linhas
    }
chip-setting = { $setting }: { $value }
chip-setting-automatic = { $setting }: automático
chip-ask-to-undo = Desfazer tudo isto? { $change }.
chip-undo = Desfazer: { $change }
