# Glossário (Brasil, você): label etiqueta; barcode código de barras; check digit dígito verificador; add-on complemento;
# till sistema de caixa; case caixa; pack embalagem; shelf prateleira; scanner leitor; roll rolo; job trabalho;
# layout layout; design design; printer model modelo; in-store code código interno; in-store layout formato; pattern padrão;
# row linha; column coluna; cell célula; header cabeçalho; sheet aba (de etiquetas: folha); workbook planilha;
# setting configuração; tick marcar; resume retomar; sale promoção; tax imposto; decimal mark separador decimal;
# best before consumir de preferência antes de; use by consumir até; expiry validade; shelf life prazo de validade.

other = { $text }
try-this = Você pode tentar isto.
did-you-mean = Você quis dizer { $name }?
choose-from = Escolha entre: { $names }.
system-not-found = Não foi encontrado.
system-no-permission = Você não tem permissão.
system-is-a-folder = É uma pasta.
system-disk-full = O disco está cheio.
system-connection-refused = A conexão foi recusada.
system-timed-out = Não houve resposta a tempo.
system-error = O sistema diz: { $text }.
unknown-choice = { $text } não é uma das opções.
file-unreadable = Não é possível ler o arquivo. { $cause }
    .help = Confira o nome e a pasta, e se você tem permissão para abri-lo.
file-too-large = O arquivo passa do limite de { $limit } MiB.
    .help = Confira se é o arquivo certo, ou divida-o.
file-unwritable = Não é possível gravar { $path }. { $cause }
    .help = Confira se a pasta existe, se você pode gravar nela e se o disco não está cheio.
close-the-file = Feche qualquer programa que esteja com o arquivo aberto.
output-is-an-input = Este trabalho lê { $path }, por isso não pode também gravar nele.
    .help = Dê outro nome ao arquivo de saída.
not-a-plain-file = Não é possível gravar { $path }, porque não é um arquivo comum.
    .help = Dê outro nome ao arquivo de saída.
not-utf8 = O arquivo não é texto UTF-8.
    .help = Salve-o de novo como UTF-8.
invalid-toml = Isto não é TOML válido: { $detail }.
    .help = Corrija essa linha.
no-format-version = O arquivo não diz qual é o seu formato.
    .help = Comece-o com a linha "format = { $newest }".
format-too-new = O arquivo tem o formato { $version }, mas este guardbar só lê até o formato { $newest }.
    .help = Instale um guardbar mais recente.
line-of-file = { $file }, linha { $line }
unknown-key = A chave { $key } é desconhecida.
wrong-value-in-file = A chave { $key } não pode ser { $value }.
give-text = Escreva o texto entre aspas.
give-true-or-false = Escreva true ou false.
give-a-table = Escreva uma tabela TOML.
give-an-integer-from = Informe um número inteiro a partir de { $min }.
give-an-integer = Informe um número inteiro de { $min } a { $max }.
give-a-number = Informe um número de { $min } a { $max }.
unknown-profile = Não existe o modelo de impressora { $name }.
unknown-template = Não existe o layout { $name }.
unknown-language = Não há textos de etiqueta para o idioma { $name }.
length-out-of-range = Uma medida de { $length } está fora dos limites.
    .help = Informe uma medida de { $min } a { $max }.
not-a-length = { $text } não é uma medida.
    .help = Informe milímetros, como 2 ou 2.5, ou polegadas, como 0.1in.
not-a-label-size = { $text } não é um tamanho de etiqueta.
    .help = Informe primeiro a largura, em milímetros, como 40x30, ou em polegadas, como 2x1in.
dpi-out-of-range = Uma resolução de { $dpi } dpi está fora dos limites.
    .help = Informe um número de 50 a 4800.
not-a-price = { $text } não é um preço.
    .help = Escreva assim: 4,35 ou 4.35 ou R$ 4,35.
ambiguous-price = No preço { $text }, o separador pode ser de decimais ou de milhares.
    .remedy = Escolha o separador decimal.
not-a-weight = { $text } não é um peso.
    .help = Escreva assim: 1,25 kg ou 1250 g.
not-a-quantity = { $text } não é um conteúdo líquido.
    .help = Escreva assim: 250 g ou 750 ml ou 6 x 330 ml.
ambiguous-quantity = Na quantidade { $text }, o separador pode ser de decimais ou de milhares.
    .help = Escreva assim: 1000 m ou 1.25 m.
not-a-tax-rate = { $text } não é uma porcentagem de imposto.
    .help = Escreva assim: 19 ou 5.5%.
ambiguous-tax-rate = A taxa de imposto { $text } pode ser uma fração ou uma porcentagem.
    .help = Escreva como { $percent }% ou como { $rate }%.
not-a-date = { $text } não é uma data.
    .help = Escreva uma data como 2027-01-31, ou um prazo após a embalagem, como 3d para 3 dias.
not-a-date-or-period = { $text } não é uma data nem um prazo.
    .help = Escreva, por exemplo, 3 para 3 dias, 6m para 6 meses, ou uma data como 2027-01-31.
broken-picture = A imagem está danificada: { $detail }.
    .help = Salve-a de novo como PNG, JPEG ou PBM.
not-a-picture = O arquivo não é uma imagem PNG, JPEG ou PBM.
    .help = Salve-o de novo em um desses formatos.
picture-size-out-of-range = A imagem tem { $width } x { $height } pixels, mas deve ter de 1 pixel a { $limit } milhões.
    .help = Recorte a imagem, deixando só a etiqueta.
pdf-too-large = O PDF passaria de 10 GB, o que o formato não permite.
    .help = Divida o trabalho.
row = Linha { $row }
rows = Linhas { $rows }
rows-and-more = Linhas { $rows } e outras
row-and-others =
    { $others ->
        [one] Linha { $row } e mais { $others } linha
       *[other] Linha { $row } e mais { $others } linhas
    }
cannot-listen = O guardbar não consegue receber conexões em { $address }. { $cause }
    .help = Informe um endereço deste computador e uma porta livre. A porta 0 escolhe uma livre.
nothing-to-print = Não há nada para imprimir.
