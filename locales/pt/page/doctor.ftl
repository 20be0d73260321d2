doctor-title = Verificar minha impressora
doctor-introduction = Isso leva cerca de dois minutos e usa algumas etiquetas.
doctor-working = Um momento…

doctor-print =
    { $count ->
        [one] Imprimir { $count } etiqueta de teste
       *[other] Imprimir { $count } etiquetas de teste
    }

doctor-report = Relatório
doctor-report-hint = Envie este relatório ao pedir ajuda. Ele está em inglês e não contém nada sobre seus produtos.
doctor-copy-report = Copiar o relatório
