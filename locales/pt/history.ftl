history-too-new = O histórico em { $path } é de um guardbar mais recente.
    .help = Instale o guardbar mais recente para usá-lo.
history-damaged = O histórico em { $path } está danificado.
    .help = Para começar um histórico novo, mova esse arquivo para outro lugar.
history-full = O histórico em { $path } não pode crescer, porque o disco está cheio.
    .help = Libere espaço no disco.
history-busy = Outro programa está usando o histórico em { $path }.
    .help = Feche esse programa e tente de novo.
history-unusable = Não é possível usar o histórico em { $path }: { $detail }.
    .help = Confira se você pode ler e gravar nesse arquivo e na pasta dele.
no-state-folder = Não há pasta para o histórico.
    .help = Indique uma pasta na variável GUARDBAR_STATE_DIR.
price-far-from-last = A última etiqueta deste produto dizia { $before }, e esta diz { $now }.
    .help = Confira o separador decimal.
name-far-from-last = A última etiqueta com este código de barras era de { $before }, e esta é de { $now }.
    .help = Confira se o código de barras é deste produto.
layout-was-changed = Layout: { $before } → { $now }
field-was-added = Campo { $field } adicionado: { $now }
field-was-removed = Campo { $field } removido: { $before }
field-was-changed = { $field }: { $before } → { $now }
past-job-is-gone = Este trabalho já não está no histórico.
    .help = Abra a lista e imprima por lá.
past-list-is-gone = O histórico não tem cópia de { $list }.
    .help = Abra a lista e imprima por lá.
past-job-reads-otherwise = Este trabalho já não gera as mesmas etiquetas, por isso nada é impresso.
    .help = Abra a lista e imprima por lá.
newer-labels-exist =
    { $count ->
        [one] { $count } produto recebeu outra etiqueta depois deste trabalho. O preço antigo pode estar errado agora.
       *[other] { $count } produtos receberam outra etiqueta depois deste trabalho. O preço antigo pode estar errado agora.
    }
print-all-rows = Você pode imprimir todas as linhas.
compared-with-last-labels = Desde as últimas etiquetas, alteradas: { $changed }; novas: { $new }; iguais: { $same }.
label-has-changed = Linha { $row }, { $product }: { $changes }
history-exported = As etiquetas dos trabalhos anteriores estão em { $path }.
ask-to-forget = Apagar todos os trabalhos anteriores e o que cada etiqueta dizia?
history-forgotten = Os trabalhos anteriores e as últimas etiquetas foram apagados. As suas respostas sobre as listas ficam guardadas.
no-past-jobs = Não há trabalhos no histórico.
labels-far-from-last =
    { $count ->
        [one] { $count } etiqueta tem preço ou nome muito diferente da última vez.
       *[other] { $count } etiquetas têm preço ou nome muito diferente da última vez.
    }
not-in-history = Este trabalho não está completo no histórico, por isso algumas etiquetas dele ainda vão contar como alteradas.
recorded-on-shelf =
    { $count ->
        [one] { $count } produto já conta como colocado na prateleira. Nada foi impresso.
       *[other] { $count } produtos já contam como colocados na prateleira. Nada foi impresso.
    }
