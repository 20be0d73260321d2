editor-redo = Refazer
editor-save-as = Salvar como
editor-import = Importar um design
editor-export = Exportar este design
editor-delete = Excluir este design
editor-save = Salvar
editor-add = Adicionar
part-logo = Logotipo
part-text = Texto
part-column = Coluna
part-date = Data
part-second-price = Segundo preço
part-qr-code = Código QR
part-line = Traço
part-frame = Moldura
editor-logo-file = O logotipo
editor-design-file = O design
design-default-name = Minha etiqueta
editor-ask-to-close = Fechar sem salvar as alterações?
design-numbered-name = Minha etiqueta { $number }
editor-ask-to-replace = Substituir o seu design "{ $name }"?
editor-ask-to-delete = Excluir o seu design "{ $name }"?
part-barcode = Código de barras
part-of-several-texts = { $first }, { $second }…
add-text-placeholder = O nome da sua loja
add-second-currency = Segunda moeda
add-exchange-rate = Multiplicar o preço por
add-qr-text = Endereço da web ou texto
editor-empty-parts = Vazio neste produto:
editor-change-refused = Essa alteração não foi feita.
part-remove-named = Remover { $name }
part-words-before = Texto antes
part-words-after = Texto depois
part-days-from-today = Dias a partir de hoje
part-exchange-rate = Câmbio
part-style = Estilo
part-inverse = Fundo preto
part-bold = Negrito
part-small-cents = Centavos pequenos
part-max-lines = Máximo de linhas
part-any-lines = Sem limite
logo-colours = As cores passam a
logo-automatic = Automático
logo-black = Preto
logo-grey = Cinza
logo-darkness = Intensidade
part-size = Tamanho
part-smaller = Menor
part-larger = Maior
part-cannot-shrink = Ele precisa deste tamanho para ser lido.
part-cannot-grow = Não há espaço para aumentar. Diminua ou remova outro elemento.
part-align = Alinhar
part-move = Mover
part-move-left = Mover para a esquerda
part-move-up = Mover para cima
part-move-down = Mover para baixo
part-move-right = Mover para a direita
part-remove = Remover
editor-hint = Clique em um elemento da etiqueta para alterá-lo. Arraste para movê-lo.
part-align-left = Esquerda
part-align-centre = Centro
part-align-right = Direita
trial-longest-name = O nome mais longo (linha { $row })
trial-largest-price = O maior preço (linha { $row })
trial-does-not-fit = Não cabe (linha { $row })
trial-rows-refused =
    { $count ->
        [one] { $count } linha não caberia e ficaria sem etiqueta.
       *[other] { $count } linhas não caberiam e ficariam sem etiqueta.
    }
trial-fits-with-notes =
    { $count ->
        [one] { $count } linha teria etiqueta, mas:
       *[other] { $count } linhas teriam etiqueta, mas:
    }
trial-fits-all =
    { $count ->
        [one] Serve para todos os produtos da lista: { $count } linha.
       *[other] Serve para todos os produtos da lista: { $count } linhas.
    }
