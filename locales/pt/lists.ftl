-change-this = Você pode mudar isso.
-choose-column = Escolha a coluna.
-check-the-pack = Compare com a embalagem.
-mark-as-rates = Se forem porcentagens, acrescente % ao cabeçalho.
-open-and-save = Abra o arquivo em um programa de planilhas e salve-o de novo.
-save-as-xlsx = Abra-o em um programa de planilhas e salve como xlsx ou CSV.
-save-without-password = Abra o arquivo em um programa de planilhas e salve como xlsx ou CSV, sem senha.
-till-knows-one = Confira as duas linhas. O sistema de caixa só conhece uma delas.

check-the-price = Confira o preço antes de usar a etiqueta.
column = Coluna { $column }
eleven-digits-are-upc-a = Os números de onze dígitos são lidos como UPC-A, e recebem de volta o primeiro zero.
list-mixes-codes = Se a lista mistura códigos de barras e códigos próprios da sua loja, indique isso.
digits-lost = { $text } perdeu alguns dígitos, porque foi arredondado na planilha.
    .help = Use a própria planilha (xlsx, xls ou ods). Ou formate a coluna como texto e exporte de novo.
ends-in-zeros = { $code } é válido, mas termina em zeros, como se tivesse sido arredondado.
    .help = { -check-the-pack }
several-codes = { $text } tem vários códigos, e só { $code } é impresso.
    .help = Para imprimir outro, coloque-o primeiro.
read-as-short-upc-a = Compare com a embalagem. Se forem números UPC-A sem o dígito verificador, indique isso.
twelve-digits-not-upc-a = { $text } tem doze dígitos, mas não é um UPC-A válido.
    .help = { -check-the-pack }
    .remedy = Se só falta o dígito verificador, leia como EAN-13.
upc-a-among-ean13 = { $digits } parece um UPC-A completo, mas os outros números da lista não.
    .help = Se for um UPC-A, escreva um 0 antes dele.
    .remedy = Se não for, leia os doze dígitos como EAN-13.
lone-upc-a = { $digits } é lido como o UPC-A { $code }, mas não há outro código assim na lista.
    .help = Compare com a embalagem. Um em cada dez números com erro de digitação é um UPC-A válido.
similar-codes-fail = Outros números parecidos da lista não são válidos.
upc-a-by-chance = { $digits } é um UPC-A válido, mas provavelmente por acaso. { $reason }
    .help = Compare com a embalagem. Se estiver certo, ponha zeros à esquerda até ter treze dígitos.
valid-by-chance = { $digits } é válido, mas talvez por acaso. { $reason }
    .help = { -check-the-pack }
read-as-isbns = Ele pode ter perdido zeros no início. Se estes números forem ISBN, indique isso.
isbn-lost-zeros = Um ISBN tem 10 ou 13 dígitos. Este pode ter perdido zeros no início.
read-as-short-ean8s = Se forem números EAN-8 sem o dígito verificador, indique isso.
twelve-digits-are-ean13 = Os números de doze dígitos são lidos como EAN-13 sem o dígito verificador. Válidos como UPC-A: só { $passed } de { $total }.
    .remedy = { -change-this }
twelve-digits-are-upc-a = Os números de doze dígitos são lidos como UPC-A completos. Válidos como UPC-A: { $passed } de { $total }.
    .remedy = { -change-this }
twelve-digits-unclear = A lista tem poucos números de doze dígitos para saber o que são. Válidos como UPC-A: { $passed } de { $total }.
    .remedy = Indique se são UPC-A completos ou EAN-13 sem o dígito verificador.
digit-dropped = Parece { $original } com um dígito a menos.
digit-doubled = Parece { $original } com um dígito escrito duas vezes.
wrong-length-in-list = { $text } tem { $count } dígitos, e esse não é o tamanho de um código de barras completo.
known-export = Esta lista foi exportada do { $program }.
uncalculated-columns = As fórmulas destas colunas nunca foram calculadas: { $columns }.
    .help = { -open-and-save }
unused-for-workbook = { $setting } não se aplica, porque este arquivo é uma planilha.
unused-for-text-file = { $setting } não se aplica, porque este é um arquivo de texto.
empty-list = A lista não tem linhas.
    .help = Use uma lista com um produto em cada linha.
no-sheet-with-codes = Nenhuma aba tem códigos de barras.
    .remedy = Escolha a aba.
choose-code-column = Escolha a coluna dos códigos de barras.
sheet-of-several = É usada a aba { $name }. A planilha tem { $count } abas.
    .remedy = Você pode escolher outra.
only-sheet = É usada a aba { $name }.
too-many-cells = Esta linha tem mais células que o cabeçalho, e elas podem estar nas colunas erradas.
    .help = Se um nome ou um preço contém o separador, coloque-o entre aspas.
words-for-code = { $text } não é um número, por isso esta linha é lida como sem código de barras.
sku-digits-lost = O SKU { $text } perdeu alguns dígitos, porque foi arredondado na planilha.
    .help = Formate a coluna como texto.
too-few-cells = Esta linha tem menos células que as outras, e elas podem estar nas colunas erradas.
    .help = Acrescente um separador para cada célula vazia.
damaged-name = O nome { $name } está danificado, por isso não é impresso.
    .remedy = Digite-o de novo, ou escolha a codificação do arquivo.
no-price = Este produto não tem preço.
zero-price = Este produto tem preço zero.
no-name = Este produto não tem nome.
not-a-number-of-labels = { $text } não é um número de etiquetas.
    .help = Informe um número inteiro de 0 a { $max }.
same-code-other-name = { $code } tem outro nome na linha { $row }.
    .help = { -till-knows-one }
same-code-other-price = { $code } tem outro preço na linha { $row }.
    .help = { -till-knows-one }
same-code-other-product = { $code } tem outro nome e outro preço na linha { $row }.
    .help = { -till-knows-one }
sale-price-for-other-measure = O preço promocional é para uma medida diferente da do preço normal, por isso é impresso o normal.
sale-price-too-high = O preço promocional é maior que o preço normal, por isso é impresso o normal.
sale-with-dates = Esta promoção tem data: a coluna { $column } diz { $text }.
    .help = Confira se a promoção está em vigor.
not-a-cell-name = { $text } não é o nome de uma célula.
    .help = Escreva assim: B14.
edit-in-empty-row = A linha { $row } está vazia, por isso as células dela não podem ser alteradas.
    .help = Use o número de linha que a planilha mostra.
allergens-became-date = A planilha transformou os alérgenos na data { $text }.
    .help = Formate a coluna como texto e digite os alérgenos de novo.
words-for-date = { $text } não é uma data. É impresso como está escrito.
no-ingredients = Faltam os ingredientes deste produto, por isso a etiqueta não mostra nenhum.
no-date = A célula está vazia, por isso a etiqueta não mostra esta data.
shelf-life-is-best-before = A coluna { $column } dá a data de "Consumir de preferência antes de".
    .remedy = Se ela deve dar a data de "Consumir até", indique isso.
second-header = A linha { $row } é um segundo cabeçalho, com as colunas em outra ordem.
    .help = Ponha cada tabela em um arquivo próprio.
header-and-letter = { $header } ({ $letter })
no-such-column = A lista não tem a coluna { $name }.
price-may-be-for-several = O preço pode ser de várias unidades.
price-may-be-by-weight = O preço pode ser por peso.
price-may-lack-tax = O preço pode estar sem imposto.
price-may-be-in-other-currency = O preço pode estar em outra moeda.
price-may-be-cut = O preço pode ter sido cortado na vírgula.
price-in-doubt = { $doubt } A coluna { $column } diz { $text }.
read-with-decimal-comma = Os preços são lidos com vírgula decimal.
read-with-decimal-point = Os preços são lidos com ponto decimal.
ambiguous-decimal-mark =
    { $count ->
        [one] { $count } preço não é impresso, porque não está claro qual é o separador decimal.
       *[other] { $count } preços não são impressos, porque não está claro qual é o separador decimal.
    }
    .remedy = Escolha o separador decimal.
rounded-by-sheet = A planilha mostra { $shown }, mas a célula contém { $stored }. A etiqueta mostra o mesmo que a planilha.
    .help = Dê mais casas decimais à célula, ou corrija-a.
price-format-not-read = A planilha mostra { $text }, mas a etiqueta mostra só o número.
price-may-be-a-date = A planilha pode tê-lo transformado em data.
price-may-have-decimals = O separador dele pode ser de decimais.
price-far-above-others = { $text } é lido como { $amount }, muito acima dos outros preços. { $reason }
not-a-range = { $text } não é uma faixa de números.
    .help = Escreva assim: 2-40,55,90-.
serial-dates = Os números da coluna { $column } são lidos como datas de planilha. Por exemplo, { $number } é { $date }.
ambiguous-dates-kept = Não está claro que dia é { $text } na coluna { $column }, por isso { $setting } não altera essas datas.
several-columns-fit = Pode estar em qualquer uma destas colunas: { $columns }.
no-name-printed = O nome não é impresso. { $reason }
    .remedy = { -choose-column }
no-price-printed = O preço não é impresso. { $reason }
    .remedy = { -choose-column }
no-quantity-printed = O conteúdo líquido não é impresso. { $reason }
    .remedy = { -choose-column }
field-omitted = Nenhuma coluna é usada para { $field }. { $reason }
    .remedy = { -choose-column }
sku-column-is-barcode = A coluna { $column } é usada para o código de barras, porque os números dela são códigos válidos.
no-code-column = A lista não tem nenhuma coluna com códigos de barras.
codes-only-hidden = A lista só tem códigos de barras em colunas ocultas: { $columns }.
codes-may-not-be-for-item = A lista só tem códigos de barras nestas colunas, e eles podem não ser do item avulso: { $columns }.
several-code-columns = O código de barras pode estar em qualquer uma destas colunas: { $columns }.
label-the-cases = Você pode imprimir etiquetas para as caixas da coluna { $column }.
print-own-codes = Você pode imprimir os códigos próprios da sua loja, da coluna { $column }.
column-not-printed = A coluna { $column } não é impressa.
    .remedy = Para imprimi-la, escolha-a.
column-in-hours = A coluna { $column } não é impressa, porque uma etiqueta não conta horas.
    .help = Informe uma data, ou um número de dias.
column-without-time-unit = A coluna { $column } não é impressa, porque não diz se são dias ou meses.
    .remedy = Se forem dias, escolha-a.
column-without-dates = A coluna { $column } não é impressa, porque não tem datas.
    .help = Se ela tem números de dias, acrescente "(dias)" ao cabeçalho.
column-without-list = A coluna { $column } não é impressa, porque as células dela não parecem listas.
    .remedy = Para imprimi-la, escolha-a.
column-may-be-allergens = A coluna { $column } pode ser de alérgenos, mas não é impressa.
    .remedy = Se uma coluna indica os alérgenos, escolha-a.
column-of-unknown-dates = A coluna { $column } tem datas, mas não é impressa.
    .remedy = Para imprimir as datas, indique o que elas são.
code-column-required = Uma lista deve ter uma coluna para o código de barras.
may-be-shipping-weight = A coluna { $column } pode ser o peso de envio, por isso não é impressa.
    .remedy = Se for o peso líquido, escolha-a.
hidden-columns = Estas colunas estão ocultas, por isso não são usadas: { $columns }.
    .remedy = Para usar uma, escolha-a.
field-without-column = { $key } = nenhuma
fallback-column = ou então { $column }
field-and-column = { $key } = { $column }
columns-used = São usadas estas colunas: { $columns }.
column-is-no-quantity = A coluna { $column } não parece um conteúdo líquido.
no-header-for-name = Nenhum cabeçalho diz qual coluna tem o nome.
no-sku-column = Não está claro qual coluna tem o SKU.
    .remedy = { -choose-column }
no-clear-price-without-tax = Não está claro qual coluna tem o preço de venda sem imposto.
column-already-has-tax = O imposto não é somado à coluna { $column }, porque o cabeçalho diz que ele já está incluído.
regular-price-missing = A coluna { $column } está vazia ou oculta, e um preço promocional não pode substituí-la.
column-is-no-price = As células da coluna { $column } não podem ser lidas como preços.
fractions-of-a-cent = A coluna { $column } tem frações de centavo, por isso pode ser um custo.
numbers-without-header = A coluna { $column } é uma de { $count } colunas com números, e nenhum cabeçalho diz qual é o preço.
remark-about-prices = A coluna { $column } pode não ser o preço de venda com imposto, porque a lista diz { $text }.
lower-than-other-price = A coluna { $column } tem valores menores que a coluna { $other }, por isso pode não ser o preço de venda.
far-above-other-price = A coluna { $column } tem valores muito maiores que a coluna { $other }, por isso pode ser o preço da caixa fechada.
other-price-columns = A lista também tem preços nestas colunas: { $columns }.
    .remedy = Você pode escolher uma delas.
looks-like-invoice = A coluna { $price } vezes a coluna { $count } dá a coluna { $total }, como em um pedido ou uma nota fiscal.
    .remedy = Se esse não é o preço de venda, escolha outra coluna.
column-without-tax = Os preços da coluna { $column } estão sem imposto.
    .remedy = O guardbar pode somar o imposto.
no-clear-price = Não está claro qual coluna tem o preço de venda com imposto. Pode ser: { $columns }.
no-price-column = Nenhuma coluna tem preços.
sale-column-not-used = A coluna { $column } não é usada.
    .remedy = Para imprimir os preços com desconto, use o layout de promoção.
no-sale-column = Nenhuma coluna tem preço com desconto.
    .remedy = Escolha a coluna do preço promocional, ou a do preço anterior.
price-is-for-weight = Nas linhas em que a coluna { $column } diz { $text }, o preço é impresso como preço por esse peso.
    .remedy = Se o preço é por unidade, não use essa coluna.
tax-codes-for-rates = A coluna { $column } pode ter códigos de imposto, e não porcentagens.
    .help = { -mark-as-rates }
tax-amounts-for-rates = A coluna { $column } pode ter o valor do imposto em dinheiro, e não a porcentagem.
    .help = { -mark-as-rates }
encoding-guessed = O arquivo é lido com a codificação { $encoding }.
    .remedy = Se as letras com acento aparecerem erradas, escolha outra codificação.
document-for-list = O arquivo é uma página da web ou um documento, e não uma lista.
    .help = { -save-as-xlsx }
not-a-list = O arquivo não é uma planilha nem uma lista de texto.
    .help = { -save-as-xlsx }
unknown-encoding = { $name } não é uma codificação conhecida.
    .help = Tente utf-8, utf-16, windows-1252, windows-1250, windows-1251, cp850 ou macintosh.
unclosed-quote =
    { $count ->
        [one] { $count } linha tem aspas que não fecham, por isso as aspas são lidas como texto.
       *[other] { $count } linhas têm aspas que não fecham, por isso as aspas são lidas como texto.
    }
    .help = Confira primeiro a linha { $row }.
unreadable-row = Não é possível ler a linha: { $detail }.
    .help = Salve a lista de novo como CSV.
damaged-workbook = A planilha está danificada, ou falta uma parte dela.
    .help = { -save-without-password }
unreadable-workbook = Não é possível ler a planilha: { $detail }.
    .help = { -save-without-password }
no-such-sheet = A planilha não tem a aba { $name }.
too-many-rows = A lista passa do limite de { $max } linhas.
too-many-columns = A lista passa do limite de { $max } colunas.
list-too-large = A lista passa do limite de { $max } células.
cell-too-long = Uma célula passa do limite de { $max } bytes.
too-much-text = A lista passa do limite de { $max } bytes de texto.
too-many-special-cells = A planilha passa do limite de { $max } células mescladas, não calculadas ou com várias fontes.
too-many-sheets-or-styles = A planilha passa do limite de { $max } abas ou estilos.
workbook-too-large = Depois de descompactada, a planilha passa do limite de { $max } MiB.
workbook-text-too-large = Um texto da planilha passa do limite de { $max } MiB.
workbook-part-too-large = A parte { $part } da planilha passa do limite de { $max } MiB.
too-many-tags = A parte { $part } da planilha passa do limite de { $max } tags XML.
check-or-split-file = Confira se é o arquivo certo, ou divida-o.
too-many-repeats = A planilha repete tanto as células que precisa de memória demais.
    .help = Exclua as linhas e colunas sem produtos, ou salve a lista como CSV.
uncalculated-cell = A célula tem uma fórmula que nunca foi calculada.
    .help = { -open-and-save }
error-in-cell = A célula tem o erro de planilha { $text }.
    .help = Corrija a fórmula na planilha.
invalid-rows =
    { $count ->
        [one] Corrija { $count } linha antes de imprimir. Nada foi impresso.
       *[other] Corrija { $count } linhas antes de imprimir. Nada foi impresso.
    }
    .remedy = Ou imprima só as linhas corretas.
scan-again = Leia esse código de novo.
row-of-list = { $list }, linha { $row }
code-not-in-list = { $code } não está na lista, por isso a etiqueta não tem nome nem preço.
may-be-in-invalid-row = Ele pode estar em uma das linhas com erro: { $rows }.
scanned-as-upc-a = { $code } é lido como UPC-A completo.
    .remedy = Você pode lê-lo como EAN-13 sem o dígito verificador.
two-prices-for-code = Na lista, { $code } custa { $first } na linha { $first_row } e { $other } na linha { $other_row }.
    .help = Corrija a lista, ou imprima a linha que você quer.
copies-for-empty-row = { $list } não tem produto na linha { $row }.
    .remedy = Confira as cópias indicadas por linha.
hidden-rows-included =
    { $count ->
        [one] Este trabalho inclui { $count } linha oculta ou filtrada na planilha.
       *[other] Este trabalho inclui { $count } linhas ocultas ou filtradas na planilha.
    }
    .remedy = Você pode ignorar as linhas ocultas.
problem-without-details = Esta linha tem um problema ({ $kind }). Há problemas demais para guardar os detalhes de cada um.
ask-sheet = Qual aba tem os produtos?
ask-encoding = Em qual linha as palavras aparecem certas?
ask-code-column = Qual coluna tem o código de barras?
ask-name-column = Qual coluna tem o nome do produto?
ask-price-column = Qual coluna tem o preço que o cliente paga?
ask-copies-column = Quantas etiquetas para cada produto?
ask-column = Qual coluna tem { $field }?
ask-tax = É preciso somar imposto aos preços?
ask-cents = Os preços da coluna { $column } estão em centavos?
answer-no-name = Não imprimir o nome
answer-no-price = Não imprimir o preço
answer-one-each = Uma por produto
answer-no-column = Nenhuma destas
answer-add-tax-from = Sim, somar a porcentagem da coluna { $column }
answer-add-tax = Sim, somar esta porcentagem
answer-as-they-are = Não, imprimir como estão
answer-cents = Sim, são centavos
answer-whole-amounts = Não, são valores inteiros
fuller-code-column = A coluna { $column } tem muito mais códigos de barras que a coluna { $other }.
other-code-columns = Estas colunas também têm códigos de barras, mas não são usadas: { $columns }.
    .remedy = Você pode usar outra coluna.
name-column-repeats = A coluna { $column } tem o mesmo texto na maioria das linhas.
export-without-tax = Os preços do { $program } costumam vir sem imposto.
tax-in-doubt = O preço não é impresso, porque pode faltar o imposto. { $reason }
    .remedy = Acrescente o imposto, ou imprima os preços como estão.
read-as-cents = Os preços da coluna { $column } são lidos como centavos.
cents-in-doubt = O preço não é impresso, porque os números da coluna { $column } podem ser centavos.
    .remedy = Se forem centavos, indique isso.
print-as-whole-amounts = Se forem valores inteiros, indique isso.
quantity-as-copies = Cada produto recebe uma etiqueta.
    .remedy = Ao receber mercadoria, a coluna { $column } pode dar o número de etiquetas.
many-columns-not-used = Estas colunas e mais { $count } não são usadas: { $columns }.
columns-not-used = Estas colunas não são usadas: { $columns }.
not-cents = { $text } não é um número inteiro de centavos.
answer-comma = Vírgula
answer-point = Ponto
ask-decimal-mark = Que sinal vem antes das casas decimais nos seus preços?
answer-upc-a = Doze dígitos: os números estão completos
answer-ean13 = Treze dígitos: falta o último na lista
ask-twelve = Olhe uma embalagem. Quantos dígitos há abaixo do código de barras?
answers-not-used = As suas respostas anteriores não são usadas, mas você ainda pode imprimir.
answers-not-saved = As suas respostas não foram salvas, mas você ainda pode imprimir.
column-has-changed = Você escolheu a coluna { $column } para { $field }, mas agora ela tem outro tipo de conteúdo.
    .remedy = Confira a lista e escolha a coluna de novo.
reverse-needs-sort = Não há ordem para inverter.
    .remedy = Escolha a coluna pela qual ordenar.
copy-does-not-read-back = O formato original do arquivo não manteria todas as células.
copy-is-csv = A cópia é um arquivo CSV, sem formatação nem fórmulas. { $reason }
format-cannot-be-written = O guardbar só grava em arquivos de texto e planilhas xlsx.
encoding-lacks-text = A codificação do arquivo, { $encoding }, não permite escrever { $text }.
cell-has-formula = A célula { $cell } tem uma fórmula, e o guardbar não substitui fórmulas.
no-number-for-heading =
    { $count ->
        [one] A linha { $rows } não recebe número, porque parece um título.
       *[other] As linhas { $rows } não recebem número, porque parecem títulos.
    }
no-number-for-total =
    { $count ->
        [one] A linha { $rows } não recebe número, porque é um total.
       *[other] As linhas { $rows } não recebem número, porque são totais.
    }
no-number-for-parent =
    { $count ->
        [one] A linha { $rows } não recebe número, porque só as variações dela são vendidas.
       *[other] As linhas { $rows } não recebem número, porque só as variações delas são vendidas.
    }
no-number-for-unreadable =
    { $count ->
        [one] A linha { $rows } não recebe número. Um produto precisa de um nome, da célula do código de barras vazia e de tantas células quanto o cabeçalho.
       *[other] As linhas { $rows } não recebem número. Um produto precisa de um nome, da célula do código de barras vazia e de tantas células quanto o cabeçalho.
    }
import-into-till = O seu sistema de caixa ainda não conhece estes números. Importe nele o arquivo novo, ou digite-os.
import-into-shopify = Na Shopify, importe o arquivo novo em Produtos e marque a opção de substituir os produtos com o mesmo identificador (handle). Não remova nenhuma coluna: sem as opções, um produto perde as variações.
import-into-square = No Square, importe o arquivo novo para a biblioteca de itens e escolha modificar a biblioteca. Não escolha substituí-la: isso apaga todos os seus itens.
import-into-sumup = Na SumUp, importe o arquivo novo para os seus itens. Não altere as colunas de ID: a SumUp encontra cada item por elas.
import-into-loyverse = No Loyverse, importe o arquivo novo para a lista de itens. Não o salve antes em um programa de planilhas: o Loyverse precisa das vírgulas e dos pontos decimais como estão.
import-into-odoo = No Odoo, importe o arquivo novo para os seus produtos. Ele deve ter a coluna ID externo (External ID): sem ela, cada linha cria um produto novo.
scan-one-at-the-till = Depois imprima uma etiqueta e passe-a no leitor do caixa antes de imprimir o resto.
no-plu-column = Nenhuma coluna tem os números de item do sistema de caixa (PLU), necessários para um código interno.
    .remedy = Escolha a coluna.
column-has-plus = São produtos vendidos por peso, e a coluna { $column } tem os números de item do sistema de caixa.
not-weighed-yet = A lista não tem pesos. Um produto vendido por peso só recebe código de barras quando é pesado.
plu-not-in-list = A lista não tem o produto { $text }.
    .help = Confira o número, ou digite o preço.
several-products-match = Vários produtos correspondem a { $text }: { $products }.
    .help = Digite o número de um deles.
