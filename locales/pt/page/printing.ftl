button-print = Imprimir
pdf-actual-size = Imprima o PDF em tamanho real (100%), sem ajustar à página.
pdf-then-on-shelf = Confirme aqui depois de imprimir as folhas. Da próxima vez, só as mudanças serão marcadas.
pdf-download = Baixar PDF
job-try-again = Tentar de novo
job-stop = Parar
job-stop-at-once = Parar já
button-yes = Sim
job-progress = Etiquetas prontas
job-news-printing = Imprimindo
resume-label-box = O número ou o código de barras da etiqueta
print-test-row = Imprimir uma fileira de teste
print-choose-job = Escolha um trabalho
print-job-again = Reimprimir este trabalho
print-check-columns = Confira primeiro as colunas
print-checking = Conferindo cada etiqueta…
print-nothing = Nada para imprimir
print-only-this = Imprimir só esta etiqueta
print-labels =
    { $count ->
        [one] Imprimir { $count } etiqueta
       *[other] Imprimir { $count } etiquetas
    }
print-from-search =
    { $count ->
        [one] Imprimir { $count } etiqueta desta pesquisa
       *[other] Imprimir { $count } etiquetas desta pesquisa
    }
print-only-this-copies =
    { $count ->
        [one] Imprimir só esta etiqueta, { $count } vez
       *[other] Imprimir só esta etiqueta, { $count } vezes
    }
pdf-making = Gerando o PDF…
held-show = Ver
print-without-barcode = Imprimir sem código
print-alignment-page = Gerar página de alinhamento
pdf-file-name = etiquetas
held-leave-out = Ignorar
held-fix-rows =
    { $count ->
        [one] Corrija { $count } linha antes de imprimir.
       *[other] Corrija { $count } linhas antes de imprimir.
    }
rows-have-no-barcode =
    { $count ->
        [one] { $count } linha não tem código de barras.
       *[other] { $count } linhas não têm código de barras.
    }
paper-pdf-sheets =
    { $count ->
        [one] Um PDF de { $count } folha
       *[other] Um PDF de { $count } folhas
    }
paper-rows-left-out =
    { $count ->
        [one] { $count } linha ignorada
       *[other] { $count } linhas ignoradas
    }
sheet-start-at = Começar na etiqueta { $label } da folha
