setup-which-printer = Qual é a impressora?
setup-choose-once = Escolha uma vez, e o guardbar guarda a escolha.
setup-on-network = Na rede
setup-connect = Conectar
setup-look-again = Procurar impressoras de novo
setup-which-labels = Que etiquetas ela usa?
setup-more-paper = Outro tamanho, intensidade, corte
print-test-label = Imprimir etiqueta de teste
setup-alignment-hint = Imprima em papel comum e segure-o sobre uma folha de etiquetas, contra a luz. A régua deve medir 100 mm.
nudge-hint = Se sair fora do centro, ajuste:
nudge-left = Mover a impressão para a esquerda
nudge-up = Mover a impressão para cima
nudge-down = Mover a impressão para baixo
nudge-right = Mover a impressão para a direita
printer-yours = Sua impressora
printer-office-hint = Folhas de etiquetas A4 ou Carta
printer-none-hint = Para testar, ou gerar um PDF
setup-asking-printer = Perguntando o modelo à impressora…
setup-model-unknown = Esta impressora não informa o modelo. Escolha-o: um modelo errado pode estragar as barras.
setup-none-plugged-in = Sua impressora não aparece? Conecte-a, ligue-a e procure de novo.
setup-baud-rate = Velocidade (baud rate), conforme o autoteste da impressora
stock-told-by-printer = A própria impressora informa isso, e é consultada de novo se você trocar o rolo.
stock-ask-printer = Perguntar à impressora
stock-side-by-side = { $count } lado a lado
stock-sheet-size =
    { $count ->
        [one] { $count } etiqueta, { $size }
       *[other] { $count } etiquetas, { $size }
    }
nudged-left = { $distance } para a esquerda
nudged-right = { $distance } para a direita
nudged-up = { $distance } para cima
nudged-down = { $distance } para baixo
