button-printer-setup = Configurar impressora
button-print-from-start = Imprimir do início
button-resume = Retomar
button-resume-at = Retomar na etiqueta { $label }
button-print-rows = Imprimir linhas { $rows }
button-resume-there = Retomar lá
page-opens-no-file = { $name } não vem com o guardbar, e a página não pode abrir os seus próprios arquivos.
    .help = Ponha o nome do seu arquivo nas configurações salvas.
page-cannot-set = A página não pode alterar a configuração { $name }.
labels-changed = Nada foi impresso, porque as etiquetas acabaram de mudar.
    .help = Confira-as e clique no botão de novo.
no-model-chosen = Falta escolher o modelo da impressora.
    .remedy = Escolha o modelo.
too-many-labels-for-pdf = Um PDF pode ter no máximo { $max } etiquetas.
    .help = Marque menos linhas, ou peça menos cópias.
temporary-folder-failed = Não é possível usar a pasta temporária. { $cause }
    .help = Confira se o disco não está cheio.
too-many-jobs = Há { $max } trabalhos abertos, que é o limite.
    .help = Espere que sejam impressos, ou feche alguns.
file-name-too-long = O arquivo não tem nome, ou o nome é longo demais.
    .help = Mude o nome do arquivo.
no-list-to-compare = Abra primeiro uma lista, e depois compare-a com a anterior.
printer-not-in-list = { $name } não está entre as impressoras encontradas.
    .help = Escolha uma delas, ou informe um endereço de rede.
job-is-printing = Não é possível trocar de impressora durante a impressão de um trabalho.
    .help = Espere o trabalho terminar, ou pare-o.
no-row-ticked = Nenhuma linha está marcada.
hidden-rows-not-ticked =
    { $count ->
        [one] { $count } linha não está marcada, porque está oculta ou filtrada na planilha.
       *[other] { $count } linhas não estão marcadas, porque estão ocultas ou filtradas na planilha.
    }
wrong-host = Esta página só funciona no endereço que o guardbar informou.
wrong-origin = Outro site não pode usar esta página.
wrong-secret = Este endereço é antigo ou está incompleto. Inicie o guardbar de novo para abrir a página.
too-many-connections = Há mais de { $max } conexões abertas. Feche algumas abas do navegador.
upload-too-large = O arquivo passa do limite da página, que é de { $max } MiB.
row-without-code = A linha { $row } fica sem etiqueta, porque não tem código de barras.
page-cannot-start = Não é possível iniciar a página. { $cause }
too-many-rows-for-page = { $file } passa do limite da página, que é de { $max } linhas.
    .help = Divida-o em vários arquivos.
request-not-understood = O guardbar não entendeu a página: { $detail }.
    .help = Recarregue a página.
job-waiting = Aguardando os trabalhos anteriores
job-stopping = Vai parar após esta etiqueta
job-starting = Iniciando
job-printed-so-far = Impressas: { $done } de { $total }
job-sent-so-far = Enviadas: { $done } de { $total }
job-tried =
    { $count ->
        [one] { $count } etiqueta testada, sem impressora
       *[other] { $count } etiquetas testadas, sem impressora
    }
job-partly-printed =
    { $count ->
        [one] Impressas: { $printed } de { $count } etiqueta
       *[other] Impressas: { $printed } de { $count } etiquetas
    }
job-printed =
    { $count ->
        [one] { $count } etiqueta impressa
       *[other] { $count } etiquetas impressas
    }
job-queued =
    { $count ->
        [one] { $count } etiqueta enviada como trabalho { $id }
       *[other] { $count } etiquetas enviadas como trabalho { $id }
    }
job-sent =
    { $count ->
        [one] { $count } etiqueta enviada
       *[other] { $count } etiquetas enviadas
    }
job-with-spoiled =
    { $count ->
        [one] { $summary }. A etiqueta { $labels } pode ter saído com defeito.
       *[other] { $summary }. As etiquetas { $labels } podem ter saído com defeito.
    }
job-completed = { $summary }. Isso completa o total de { $total }.
button-reprint =
    { $count ->
        [one] Reimprimir etiqueta { $labels }
       *[other] Reimprimir etiquetas { $labels }
    }
columns-not-accepted = Nada foi impresso, porque há uma pergunta sobre a lista.
    .help = Confira as respostas e clique em "Usar estas colunas".
answer-first = Responda primeiro a esta pergunta: { $question }
page-not-saved = Você pode imprimir, mas a lista aberta e as alterações serão perdidas quando o guardbar fechar.
saved-page-unreadable = Não é possível ler as listas e os trabalhos salvos. Eles podem ser de um guardbar mais recente.
    .help = Instale o guardbar mais recente, ou clique em "Apagar histórico", em Histórico.
changes-unknown = O guardbar não consegue saber quais etiquetas mudaram.
job-has-other-label = Um trabalho não concluído imprime outra etiqueta para esta linha. { $changes }
job-has-other-options = Um trabalho não concluído imprime esta linha com o layout e as opções anteriores.
not-in-open-list =
    { $count ->
        [one] { $count } produto não é impresso, porque { $list } não tem uma linha correta para ele.
       *[other] { $count } produtos não são impressos, porque { $list } não tem uma linha correta para eles.
    }
continues-with-open-list = O trabalho vai continuar com { $list }, a lista aberta agora.
list-stays-open = A sua lista continua aberta.
list-changed-meanwhile = Nada foi feito, porque a lista acabou de mudar.
    .help = Confira-a e tente de novo.
edit-is-lost = Você mudou isto para { $edited }, mas o arquivo novo tem { $now }.
button-keep-edit = Manter minha alteração
join-two-cells = Esta linha tem células demais, e algumas estão na coluna errada. Junte as duas que formam uma só.
edited-copy-name = { $name } (editado)
test-label-title = Etiqueta de teste
design-is-in-use = Um trabalho não concluído usa o design { $name }.
    .help = Conclua ou cancele esse trabalho, ou salve com outro nome.
numbered-copy-name = { $name } (com códigos de barras)
edits-not-in-numbered-copy = Este arquivo tem só os números novos, sem as suas outras alterações.
    .help = Para um arquivo com tudo, escolha “Mais” e “Salvar cópia com minhas alterações”.
label-read-back = Lido como { $symbology } { $code }
paper-in-metres = { $length } m de papel
paper-in-feet = { $length } pés de papel
stock-plain-paper = Papel contínuo
stock-endless = Contínuo de { $width } mm
stock-black-and-red = { $width } mm, preto e vermelho
found-serial-port = Porta serial
found-without-name = Uma impressora que não informa o nome
