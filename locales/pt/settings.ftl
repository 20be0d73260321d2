setting-is-not-saved = { $setting } vale só para um trabalho, por isso não é possível salvar.
no-home-folder = Não é possível salvar as configurações, porque não há pasta pessoal.
    .help = Indique o caminho de um arquivo na variável GUARDBAR_CONFIG.
settings-conflict = Não é possível usar { $one } junto com { $other }.
    .remedy = Remova um dos dois.
wrong-value = { $setting } não pode ser { $value }.
no-printer = Nenhuma impressora foi escolhida.
    .remedy = Escolha uma impressora.
try-without-printer = Você também pode testar sem impressora.
roll-not-in-profile = A impressora está com { $roll }, e o modelo { $model } não conhece esse rolo.
    .help = Troque o rolo, ou adicione-o ao seu próprio perfil.
unknown-setting = Não existe a configuração { $name }.
give-unicode = Escreva em UTF-8.
give-a-file = Informe o nome de um arquivo.
give-seconds = Informe um número de segundos.
give-a-pair = Escreva assim: NOME=VALOR.
give-row-and-copies = Escreva a linha e o número de etiquetas, como 14=3.
not-a-thousands-mark = { $text } não serve como separador de milhares.
    .help = Informe um espaço, um ponto, uma vírgula ou um apóstrofo.
