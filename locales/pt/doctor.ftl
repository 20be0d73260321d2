doctor-no-problem = Nenhum problema foi encontrado.
doctor-waits-for-job = Não é possível verificar a impressora durante um trabalho. Espere até ele terminar.
doctor-cannot-save = O guardbar não consegue gravar em { $folder }, por isso não guarda o histórico. { $cause }
doctor-paper-low = O rolo está quase no fim.

doctor-other-model = A impressora informa que é de outro modelo.
    .remedy = Escolha esse modelo.

doctor-silent = A impressora não responde, por isso não é possível confirmar as etiquetas. Muitas impressoras nunca respondem.
    .remedy = Confira suas configurações.

doctor-ask-to-print =
    { $count ->
        [one] Imprimir { $count } etiqueta de teste?
       *[other] Imprimir { $count } etiquetas de teste?
    }

doctor-ask-position = Segure a etiqueta na posição de leitura. Como está a moldura?
doctor-ask-scan = Leia o código de barras da nova etiqueta com o leitor.
doctor-ask-count = Todas as novas etiquetas saíram, inteiras e só uma vez? Os números vão de 1 a { $last }.
doctor-ask-feed = A moldura está no mesmo lugar em todas, sem etiqueta em branco entre elas?
doctor-ask-cut-each = A impressora cortou depois de cada etiqueta, fora da moldura?
doctor-ask-cut-end = A impressora cortou depois da última etiqueta, fora da moldura?
doctor-ask-roll-out = Tire o rolo da impressora para ver se ela percebe.

doctor-yes = Sim
doctor-no = Não
doctor-centred = Inteira e centralizada
doctor-too-far-left = Muito à esquerda
doctor-too-far-right = Muito à direita
doctor-too-high = Muito para cima
doctor-too-low = Muito para baixo
doctor-wrong-size = Grande ou pequena demais
doctor-garbage = Só há sinais estranhos
doctor-nothing = Nada foi impresso
doctor-does-not-scan = O leitor não lê
doctor-roll-is-out = Já tirei o rolo
doctor-skip = Pular esta etapa

doctor-off-centre = A impressão não está no centro da etiqueta.
    .remedy = Mova-a um milímetro e verifique de novo.

doctor-size-differs = A impressão não tem o tamanho da etiqueta.
    .remedy = Confira suas configurações.

doctor-not-understood = A impressora não imprimiu a etiqueta como foi enviada.
    .help = Se o papel saiu em branco, vire o rolo.
    .remedy = Confira suas configurações.

doctor-bars-unreadable = O leitor não consegue ler as barras.
    .help = Limpe a cabeça de impressão.
    .remedy = Imprima mais escuro se as barras saírem cinza. Imprima mais claro ou mais fino se elas se juntarem.

doctor-other-number = O leitor enviou um número diferente do que está na etiqueta.
    .help = Leia só a etiqueta de teste. Confira o idioma de teclado do leitor e se ele envia todos os dígitos.

doctor-false-confirmation = A impressora confirmou etiquetas que não saíram direito.
    .help = Conte suas etiquetas depois de cada trabalho e relate este problema.

doctor-labels-lost = Algumas etiquetas se perderam a caminho da impressora.
    .remedy = Confira suas configurações.

doctor-gap-differs = A impressora avança o papel na medida errada.
    .remedy = Meça o espaço entre duas etiquetas e informe o valor exato.

doctor-sensor-misses = A impressora não encontra o início de cada etiqueta.
    .help = Calibre-a conforme o manual.
    .remedy = Confira suas configurações.

doctor-bad-cut = A impressora não corta como este modelo deveria.
    .remedy = Desative o corte, ou escolha outro modelo.

doctor-fault-unnoticed = A impressora não avisa quando fica sem papel.
    .help = Conte suas etiquetas quando um rolo acabar.

doctor-put-roll-back = Coloque o rolo de volta.
