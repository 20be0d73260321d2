-use-food-layout = O layout de alimentos mostra esse dado.

too-long-for-qr = { $text } é longo demais para um código QR.
    .help = Encurte o texto.
resolution-too-low = Uma impressora de { $resolution } não imprime este código de barras com qualidade suficiente.
    .help = Use uma impressora de maior resolução.
module-out-of-range =
    { $module ->
        [one] Em { $resolution }, uma barra mais fina de { $module } ponto tem { $width } de largura. Para este código de barras, deve ter de { $min } a { $max }.
       *[other] Em { $resolution }, uma barra mais fina de { $module } pontos tem { $width } de largura. Para este código de barras, deve ter de { $min } a { $max }.
    }
    .remedy = Escolha um destes números de pontos: { $allowed }.
bars-too-thin =
    { $reduction ->
        [one] Uma redução de { $reduction } ponto deixa as barras finas demais.
       *[other] Uma redução de { $reduction } pontos deixa as barras finas demais.
    }
    .help = Uma barra deve manter dois pontos e mais da metade da largura.
    .remedy = Reduza menos, ou alargue a barra mais fina.
bar-height-out-of-range = Uma altura de barras de { $height } está fora dos limites.
    .help = Informe uma altura de { $min } a { $max }.
barcode-wider-than-standard = O código de barras { $code } precisa de { $needed } com as margens brancas, mas a norma só permite { $max }.
    .remedy = Encurte o código, ou diminua a largura da barra mais fina.
barcode-too-wide = O código de barras { $code } precisa de { $needed } com as margens brancas, mas só há espaço para { $room }.
    .remedy = Diminua a largura da barra mais fina.
use-wider-label = Use uma etiqueta e uma impressora com pelo menos { $width } de largura.
not-a-font = O arquivo não é uma fonte.
    .help = Use um arquivo TrueType ou OpenType (.ttf, .otf ou .ttc).
font-cannot-draw-text = A fonte não consegue desenhar este texto: { $detail }.
    .remedy = Tente outra fonte.
missing-character = Nenhuma fonte tem o caractere { $character } ({ $number }) de { $text }.
    .help = Instale uma fonte que o tenha, ou remova o caractere.
    .remedy = Ou indique um arquivo de fonte.
row-of-labels-too-wide = Uma fileira de { $count } etiquetas tem { $width } de largura, mas o modelo { $model } só imprime { $max }.
label-too-wide = A etiqueta tem { $width } de largura, mas o modelo { $model } só imprime { $max }.
width-comes-first = No tamanho da etiqueta vem primeiro a largura, de lado a lado do rolo.
choose-your-model = Confira se o modelo da impressora está certo.
not-an-iso-date = { $text } não é uma data.
    .help = Escreva assim: 2026-12-20.
not-a-date-format = { $text } não é um formato de data: { $detail }.
    .help = Escreva assim: %d/%m/%Y.
ambiguous-date = Não está claro que dia é { $text }.
    .help = Escreva assim: 2027-01-31.
    .remedy = Ou indique como as suas datas são escritas, por exemplo com o dia primeiro.
period-for-start-date = { $field } deve ser uma data. Não pode ser um prazo.
    .help = Escreva assim: 2027-01-31.
not-a-shelf-life = { $text } não é um prazo de validade.
    .help = Escreva, por exemplo, 3d para 3 dias ou 6m para 6 meses.
not-a-first-number = Uma numeração não pode começar em { $text }.
    .help = Escreva assim: 1 ou 0001.
date-in-other-century = Em um código de barras, { $date } seria lida como uma data de outro século.
    .help = Informe uma data a no máximo 50 anos de hoje.
weight-under-one-gram = { $weight } kg é menos de um grama, o menor peso que o código de barras aceita.
    .help = Confira o peso.
field-disagrees-with-code = No código, ({ $identifier }) é { $code }. Na etiqueta, o mesmo campo é { $value }.
    .help = Corrija um deles.
in-store-number-in-link = { $code } é um número interno, o que a GS1 não permite em um Digital Link.
    .remedy = Imprima sem o link.
price-and-weight-disagree = { $weight } a { $rate } custa { $cost }, mas o preço é { $price }.
    .help = Corrija um dos três. Ou remova o preço, e o guardbar o calcula.
no-room-for-text = O texto não cabe na etiqueta.
no-room-for-full-bars = As barras de { $code } ficariam abaixo dos { $height } que a norma pede.
    .remedy = Dê mais espaço às barras, ou permita barras mais curtas.
no-room-for-barcode-and-qr = O código de barras { $code } e o código QR não cabem na etiqueta. As barras precisam de { $height } de altura, e o código QR precisa de { $side }.
no-room-for-barcode = O código de barras { $code } não cabe na etiqueta. As barras precisam de { $height } de altura.
across-needs-size = Para etiquetas lado a lado, o guardbar precisa do tamanho de uma etiqueta.
    .remedy = Informe o tamanho, como neste exemplo.
label-printer-needs-size = O modelo { $model } é uma impressora de etiquetas, por isso o guardbar precisa do tamanho delas.
    .remedy = Informe o tamanho em milímetros, com a largura primeiro, como neste exemplo.
no-room-for-picture = Uma linha com código QR ou logotipo precisa de { $needed } de largura, mas só há espaço para { $room }.
text-does-not-fit = { $text } não cabe na etiqueta.
give-text-more-room = Só um nome pode ser encurtado. Dê mais linhas a este texto no layout, ou use uma etiqueta mais larga.
not-a-link-base = Um Digital Link não pode começar com { $text }.
write-link-like = Escreva assim: https://example.com, sem ? nem #.
write-host-like = Escreva o servidor como example.com ou example.com:8080. No nome, use só letras de a a z, dígitos, hifens e pontos.
write-path-like = No caminho, use só letras de a a z, dígitos, os sinais - . _ ~ / : e códigos como %20.
field-without-value = O layout mostra o campo { $field }, mas nada dá um valor a ele.
    .help = Adicione à lista uma coluna com esse nome.
    .remedy = Ou informe um só valor para todas as etiquetas.
put-less-on-label = Ponha menos coisas na etiqueta, ou use uma impressora mais larga.
it-fits-with = Com esta configuração, cabe.
safety-field-not-shown =
    { $count ->
        [one] O campo { $field } não sai na etiqueta de { $count } produto, porque o layout não mostra esse dado.
       *[other] O campo { $field } não sai na etiqueta de { $count } produtos, porque o layout não mostra esse dado.
    }
    .remedy = { -use-food-layout }
date-has-passed =
    { $count ->
        [one] A data limite de consumo ou de validade de { $count } produto já passou.
       *[other] A data limite de consumo ou de validade de { $count } produtos já passou.
    }
dates-out-of-order =
    { $count ->
        [one] As datas de { $count } produto estão fora de ordem. A ordem deve ser: produção, embalagem, "Consumir de preferência antes de", "Consumir até".
       *[other] As datas de { $count } produtos estão fora de ordem. A ordem deve ser: produção, embalagem, "Consumir de preferência antes de", "Consumir até".
    }
unused-for-own-date = { $setting } não se aplica a um produto que tem a sua própria data.
unused-without-dates = { $setting } não se aplica, porque nenhuma etiqueta tem uma data que dependa de hoje.
start-at-row = Confira primeiro a linha { $row }.
unused-field-not-shown = { $setting } não se aplica, porque o layout não mostra { $field }.
unused-logo = { $setting } não se aplica, porque o layout não tem lugar para logotipo.
unused-without-other = { $setting } não se aplica sem { $other }.
unused-language = { $setting } não se aplica, porque o layout não tem textos fixos.
unused-unit-price-base = { $setting } não se aplica, porque aqui nenhuma quantidade é medida assim.
unused-same-mark = { $setting } não se aplica, porque { $other } tem o mesmo separador.
no-link-without-gtin = Uma etiqueta não recebe Digital Link se o código não tiver número de produto (GTIN).
narrow-for-conveyors = A barra mais fina tem { $width } de largura. Basta para um leitor de mão, mas uma esteira transportadora precisa de 0,495 mm.
    .help = Para uma esteira transportadora, use uma etiqueta mais larga.
missing-emoji = Nenhuma fonte tem { $emoji }, por isso ele não é impresso.
rounded-by-setting = O preço { $given } é arredondado para { $shown }.
    .remedy = Corrija o preço, ou mude o número de casas decimais.
rounded-for-till = O caixa não consegue cobrar { $given }, por isso a etiqueta mostra { $shown }.
    .remedy = Corrija o preço, ou indique quantas casas decimais os preços têm.
short-bars = As barras mais curtas têm { $height } de altura, mas a norma pede { $standard }. Será preciso apontar o leitor com mais cuidado.
    .remedy = Você pode recusar essas etiquetas.
short-bars-on-case = As barras mais curtas têm { $height } de altura, mas a GS1 pede 31,75 mm em caixas. Elas podem não ser lidas em uma esteira transportadora.
    .remedy = Dê mais espaço às barras, ou recuse essas etiquetas.
name-shortened = O nome { $name } é longo demais, por isso é encurtado para "{ $shown }".
names-shortened =
    { $others ->
        [one] O nome { $name } e mais { $others } nome são longos demais, por isso são encurtados. O primeiro fica "{ $shown }".
       *[other] O nome { $name } e mais { $others } nomes são longos demais, por isso são encurtados. O primeiro fica "{ $shown }".
    }
same-for-other-codes =
    { $others ->
        [one] O mesmo vale para mais { $others } código.
       *[other] O mesmo vale para mais { $others } códigos.
    }
barcode-not-read-back = A etiqueta de { $code } não foi impressa, porque não passou no teste de leitura. { $reason }
    .help = Procure no layout ou no logotipo algo que toque no código de barras, ou que pareça um.
reads-as = É lido como { $text }.
cannot-be-scanned = O leitor não consegue lê-lo.
qr-not-read-back = A etiqueta não foi impressa, porque o código QR de { $text } não passou no teste de leitura. { $reason }
    .help = Confira se a impressora alcança a etiqueta inteira.
qr-wrong-size = Os quadrados dele não são pontos inteiros de um tamanho permitido.
qr-damaged = Um dos quadrados está danificado, ou a margem branca não está vazia.
left-margin-too-small = A margem branca (zona de silêncio) à esquerda tem { $found } módulos de largura, mas deve ter { $needed }.
right-margin-too-small = A margem branca (zona de silêncio) à direita tem { $found } módulos de largura, mas deve ter { $needed }.
add-on-margin-too-small = A margem branca (zona de silêncio) após o complemento tem { $found } módulos de largura, mas deve ter { $needed }.
low-decodability = As barras estão tão fora do lugar que um dígito pode ser lido errado. A decodificabilidade é { $found }, mas o grau C exige 0,37.
resampled = A imagem foi redimensionada, o que deixa as barras irregulares. A barra mais fina tem { $dots } pontos de largura, e isso não é um número inteiro.
uneven-bars = As barras não mantêm a largura exata em toda a altura.
module-outside-standard = A barra mais fina tem { $width } de largura, mas a norma só permite de 0,249 mm a { $max }.
bars-under-standard = As barras têm { $percent }% da altura padrão. Será preciso apontar o leitor com mais cuidado.
light-on-dark = As barras são claras sobre fundo escuro. A maioria dos leitores a laser não lê isso.
no-bearer-bars = O código de barras não tem faixas em cima e embaixo, por isso um leitor inclinado pode ler só uma parte.
missing-emoji-in-name = Nenhuma fonte tem { $emoji }, por isso o nome é impresso como { $name }.
    .remedy = Para imprimi-lo, indique uma fonte que o tenha.
choose-other-layout = Escolha outro layout.
field-not-in-layout = O layout não mostra o campo { $key }.
sequence-not-in-store = { $code } não é um número interno ({ $issuer }).
    .help = Se estes números não são seus, comece em 29000012.
unused-for-in-store = { $setting } não se aplica, porque um código interno é sempre um EAN-13.
no-code = Não há código de barras para imprimir.
    .remedy = Informe um número, ou imprima só um nome ou um preço.
no-reduction = O preço anterior não é maior que o atual, por isso a etiqueta não mostra desconto.
column-not-in-layout = A coluna { $column } não é impressa, porque o layout não mostra { $field }.
    .remedy = { -use-food-layout }
design-names-a-file = Um design da página não pode usar o arquivo { $name }.
    .help = Adicione o logotipo no editor.
design-too-large = O design passa do limite de { $max } MiB.
    .help = Use menos logotipos.
logo-not-imported = O logotipo { $name } é um arquivo à parte, por isso não é importado.
    .help = Adicione o logotipo de novo.
bad-design-name = Um design precisa de um nome de 1 a { $max } caracteres. O nome não pode ter barra nem terminar em .toml.
no-design-folder = Não há pasta para os seus designs.
    .help = Indique um arquivo na variável GUARDBAR_CONFIG.
design-name-is-built-in = { $name } é o nome de um layout que vem com o guardbar.
    .help = Escolha outro nome.
too-many-designs = Há { $max } designs salvos, que é o limite.
    .help = Exclua um de que você não precise.
not-an-exchange = Um segundo preço precisa de um câmbio maior que 0, como 0.94, e do símbolo ou código de uma moeda, como CHF.
install-font-package = Instale o pacote { $package } e inicie o guardbar de novo.
install-language-fonts = Adicione este idioma, com as fontes dele, nas configurações do computador. Depois inicie o guardbar de novo.
