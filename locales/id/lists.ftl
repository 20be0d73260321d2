check-the-price = Periksa harga sebelum memakai label.
column = Kolom { $column }
eleven-digits-are-upc-a = Nomor sebelas digit dibaca sebagai UPC-A, dan nol pertamanya dikembalikan.
list-mixes-codes = Jika daftar berisi nomor barcode dan juga kode toko sendiri, pilih opsi itu.

digits-lost = { $text } kehilangan beberapa digit karena dibulatkan oleh spreadsheet.
    .help = Pakai file spreadsheet aslinya (xlsx, xls, atau ods). Atau ubah format kolom menjadi teks, lalu ekspor lagi.

ends-in-zeros = { $code } valid, tetapi berakhiran nol seperti hasil pembulatan.
    .help = Cocokkan dengan kemasan.

several-codes = { $text } berisi beberapa kode, dan hanya { $code } yang dicetak.
    .help = Untuk mencetak kode lain, taruh kode itu paling depan.

read-as-short-upc-a = Cocokkan dengan kemasan. Jika ini nomor UPC-A tanpa digit cek, pilih opsi itu.

twelve-digits-not-upc-a = { $text } berisi dua belas digit, tetapi bukan UPC-A yang valid.
    .help = Cocokkan dengan kemasan.
    .remedy = Jika hanya digit ceknya yang kurang, baca sebagai EAN-13.

upc-a-among-ean13 = { $digits } tampak seperti UPC-A lengkap, tetapi nomor lain di daftar tidak.
    .help = Jika ini UPC-A, tulis 0 di depannya.
    .remedy = Jika bukan, baca kedua belas digitnya sebagai EAN-13.

lone-upc-a = { $digits } dibaca sebagai UPC-A { $code }, tetapi tidak ada kode serupa di daftar.
    .help = Cocokkan dengan kemasan. Satu dari sepuluh nomor yang salah ketik tetap valid sebagai UPC-A.

similar-codes-fail = Nomor serupa di daftar tidak valid.

upc-a-by-chance = { $digits } valid sebagai UPC-A, tetapi kemungkinan besar hanya kebetulan. { $reason }
    .help = Cocokkan dengan kemasan. Jika benar, tambahkan nol di depan sampai menjadi tiga belas digit.

valid-by-chance = { $digits } valid, tetapi mungkin hanya kebetulan. { $reason }
    .help = Cocokkan dengan kemasan.

read-as-isbns = Nol di depannya mungkin hilang. Jika nomor-nomor ini ISBN, pilih opsi itu.
isbn-lost-zeros = ISBN berisi 10 atau 13 digit. Yang ini mungkin kehilangan nol di depan.
read-as-short-ean8s = Jika ini nomor EAN-8 tanpa digit cek, pilih opsi itu.

twelve-digits-are-ean13 = Nomor dua belas digit dibaca sebagai EAN-13 tanpa digit cek. Hanya { $passed } dari { $total } yang valid sebagai UPC-A.
    .remedy = Anda bisa mengubahnya.

twelve-digits-are-upc-a = Nomor dua belas digit dibaca sebagai kode UPC-A lengkap. { $passed } dari { $total } valid sebagai UPC-A.
    .remedy = Anda bisa mengubahnya.

twelve-digits-unclear = Nomor dua belas digit di daftar terlalu sedikit untuk dipastikan jenisnya. { $passed } dari { $total } valid sebagai UPC-A.
    .remedy = Tentukan apakah itu kode UPC-A lengkap, atau EAN-13 tanpa digit cek.

digit-dropped = Sepertinya ini { $original } yang kurang satu digit.
digit-doubled = Sepertinya ini { $original } dengan satu digit terketik dua kali.
wrong-length-in-list = { $text } berisi { $count } digit, dan itu bukan panjang nomor barcode yang lengkap.
known-export = Daftar ini hasil ekspor dari { $program }.

uncalculated-columns = Rumus di kolom ini belum pernah dihitung: { $columns }.
    .help = Buka file di aplikasi spreadsheet, lalu simpan ulang.

unused-for-workbook = { $setting } tidak dipakai karena ini file spreadsheet.
unused-for-text-file = { $setting } tidak dipakai karena ini file teks.

empty-list = Daftar tidak punya baris.
    .help = Pakai daftar dengan satu barang di tiap baris.

no-sheet-with-codes = Tidak ada sheet yang berisi nomor barcode.
    .remedy = Pilih sheet.

choose-code-column = Pilih kolom yang berisi nomor barcode.

sheet-of-several = Sheet { $name } dipakai. File ini punya { $count } sheet.
    .remedy = Anda bisa memilih yang lain.

only-sheet = Sheet { $name } dipakai.

too-many-cells = Sel di baris ini lebih banyak daripada judul kolom, jadi mungkin salah kolom.
    .help = Jika nama atau harga berisi tanda pemisah, apit dengan tanda kutip.

words-for-code = { $text } bukan nomor, jadi baris ini dianggap tanpa barcode.

sku-digits-lost = SKU { $text } kehilangan beberapa digit karena dibulatkan oleh spreadsheet.
    .help = Ubah format kolom menjadi teks.

too-few-cells = Sel di baris ini lebih sedikit daripada baris lain, jadi mungkin salah kolom.
    .help = Tambahkan tanda pemisah untuk tiap sel kosong.

damaged-name = Nama { $name } rusak, jadi tidak dicetak.
    .remedy = Ketik ulang, atau pilih pengodean file.

no-price = Barang ini tidak punya harga.
zero-price = Harga barang ini nol.
no-name = Barang ini tidak punya nama.

not-a-number-of-labels = { $text } bukan jumlah label.
    .help = Isi bilangan bulat dari 0 sampai { $max }.

same-code-other-name = { $code } punya nama lain di baris { $row }.
    .help = Periksa kedua baris. Mesin kasir hanya mengenal salah satunya.

same-code-other-price = { $code } punya harga lain di baris { $row }.
    .help = Periksa kedua baris. Mesin kasir hanya mengenal salah satunya.

same-code-other-product = { $code } punya nama dan harga lain di baris { $row }.
    .help = Periksa kedua baris. Mesin kasir hanya mengenal salah satunya.

sale-price-for-other-measure = Satuan harga promo berbeda dari harga normal, jadi yang dicetak harga normal.
sale-price-too-high = Harga promo lebih tinggi daripada harga normal, jadi yang dicetak harga normal.

sale-with-dates = Promo ini punya tanggal: kolom { $column } berisi { $text }.
    .help = Pastikan promo sedang berlaku.

not-a-cell-name = { $text } bukan nama sel.
    .help = Tulis seperti B14.

edit-in-empty-row = Baris { $row } kosong, jadi selnya tidak bisa diubah.
    .help = Pakai nomor baris yang tampil di spreadsheet.

allergens-became-date = Spreadsheet mengubah alergen menjadi tanggal { $text }.
    .help = Ubah format kolom menjadi teks, lalu ketik ulang alergennya.

words-for-date = { $text } bukan tanggal, dan dicetak apa adanya.
no-ingredients = Komposisi barang ini kosong, jadi tidak tampil di label.
no-date = Selnya kosong, jadi tanggal ini tidak tampil di label.

shelf-life-is-best-before = Kolom { $column } menjadi tanggal "Baik sebelum".
    .remedy = Jika seharusnya tanggal "Gunakan sebelum", pilih opsi itu.

second-header = Baris { $row } adalah baris judul kedua, dengan urutan kolom berbeda.
    .help = Simpan tiap tabel di file tersendiri.

header-and-letter = { $header } ({ $letter })
no-such-column = Daftar tidak punya kolom { $name }.
price-may-be-for-several = Harga ini mungkin untuk beberapa barang.
price-may-be-by-weight = Harga ini mungkin untuk berat tertentu.
price-may-lack-tax = Harga ini mungkin belum termasuk pajak.
price-may-be-in-other-currency = Harga ini mungkin dalam mata uang lain.
price-may-be-cut = Harga ini mungkin terpotong di komanya.
price-in-doubt = { $doubt } Kolom { $column } berisi { $text }.
read-with-decimal-comma = Harga dibaca dengan koma sebagai tanda desimal.
read-with-decimal-point = Harga dibaca dengan titik sebagai tanda desimal.

ambiguous-decimal-mark = { $count } harga tidak dicetak karena tanda desimalnya tidak jelas.
    .remedy = Pilih tanda desimal.

rounded-by-sheet = Sheet menampilkan { $shown }, tetapi isi selnya { $stored }. Label mengikuti tampilan sheet.
    .help = Tambah angka desimal pada sel, atau perbaiki isinya.

price-format-not-read = Sheet menampilkan { $text }, tetapi label hanya menampilkan angkanya.
price-may-be-a-date = Spreadsheet mungkin mengubahnya menjadi tanggal.
price-may-have-decimals = Tandanya mungkin tanda desimal.
price-far-above-others = { $text } dibaca sebagai { $amount }, jauh di atas harga lain. { $reason }

not-a-range = { $text } bukan rentang nomor.
    .help = Tulis seperti 2-40,55,90-.

serial-dates = Angka di kolom { $column } dibaca sebagai tanggal spreadsheet. Misalnya, { $number } berarti { $date }.
ambiguous-dates-kept = Tidak jelas { $text } di kolom { $column } itu tanggal berapa, jadi { $setting } tidak mengubah tanggal seperti itu.
several-columns-fit = Mungkin ada di salah satu kolom ini: { $columns }.

no-name-printed = Nama tidak dicetak. { $reason }
    .remedy = Pilih kolomnya.

no-price-printed = Harga tidak dicetak. { $reason }
    .remedy = Pilih kolomnya.

no-quantity-printed = Isi bersih tidak dicetak. { $reason }
    .remedy = Pilih kolomnya.

field-omitted = Tidak ada kolom yang dipakai untuk { $field }. { $reason }
    .remedy = Pilih kolomnya.

sku-column-is-barcode = Kolom { $column } dipakai untuk barcode karena isinya nomor barcode yang valid.
no-code-column = Daftar tidak punya kolom nomor barcode.
codes-only-hidden = Nomor barcode hanya ada di kolom tersembunyi: { $columns }.
codes-may-not-be-for-item = Nomor barcode hanya ada di kolom ini, dan mungkin bukan untuk barang satuan: { $columns }.
several-code-columns = Barcode mungkin ada di salah satu kolom ini: { $columns }.
label-the-cases = Anda bisa mencetak label untuk dus di kolom { $column }.
print-own-codes = Anda bisa mencetak kode toko sendiri dari kolom { $column }.

column-not-printed = Kolom { $column } tidak dicetak.
    .remedy = Untuk mencetaknya, pilih kolom itu.

column-in-hours = Kolom { $column } tidak dicetak karena label tidak bisa menghitung jam.
    .help = Isi tanggal atau jumlah hari.

column-without-time-unit = Kolom { $column } tidak dicetak karena tidak jelas isinya hari atau bulan.
    .remedy = Jika isinya hari, pilih kolom itu.

column-without-dates = Kolom { $column } tidak dicetak karena tidak berisi tanggal.
    .help = Jika isinya jumlah hari, tambahkan "(hari)" pada judulnya.

column-without-list = Kolom { $column } tidak dicetak karena isi selnya tidak tampak seperti daftar.
    .remedy = Untuk mencetaknya, pilih kolom itu.

column-may-be-allergens = Kolom { $column } mungkin tentang alergen, tetapi tidak dicetak.
    .remedy = Jika ada kolom yang berisi alergen, pilih kolom itu.

column-of-unknown-dates = Kolom { $column } berisi tanggal, tetapi tidak dicetak.
    .remedy = Untuk mencetaknya, tentukan itu tanggal apa.

code-column-required = Daftar harus punya kolom untuk barcode.

may-be-shipping-weight = Kolom { $column } mungkin berat kirim, jadi tidak dicetak.
    .remedy = Jika itu berat bersih, pilih kolom itu.

hidden-columns = Kolom ini tersembunyi, jadi tidak dipakai: { $columns }.
    .remedy = Untuk memakainya, pilih kolom itu.

field-without-column = { $key } = tidak ada
fallback-column = jika tidak, { $column }
field-and-column = { $key } = { $column }
columns-used = Kolom yang dipakai: { $columns }.
column-is-no-quantity = Kolom { $column } tidak tampak seperti isi bersih.
no-header-for-name = Tidak ada judul yang menunjukkan kolom nama.

no-sku-column = Tidak jelas kolom mana yang berisi SKU.
    .remedy = Pilih kolomnya.

no-clear-price-without-tax = Tidak jelas kolom mana yang berisi harga jual sebelum pajak.
column-already-has-tax = Pajak tidak ditambahkan ke kolom { $column } karena menurut judulnya sudah termasuk pajak.
regular-price-missing = Kolom { $column } kosong atau tersembunyi, dan harga promo tidak bisa menggantikannya.
column-is-no-price = Sel di kolom { $column } tidak bisa dibaca sebagai harga.
fractions-of-a-cent = Kolom { $column } berisi pecahan sen, jadi mungkin itu harga modal.
numbers-without-header = Kolom { $column } adalah satu dari { $count } kolom berisi angka, dan tidak ada judul yang menunjukkan mana harganya.
remark-about-prices = Kolom { $column } mungkin bukan harga jual termasuk pajak, karena di daftar tertulis { $text }.
lower-than-other-price = Kolom { $column } lebih rendah daripada kolom { $other }, jadi mungkin bukan harga jual.
far-above-other-price = Kolom { $column } jauh di atas kolom { $other }, jadi mungkin itu harga per dus.

other-price-columns = Harga juga ada di kolom ini: { $columns }.
    .remedy = Anda bisa memilih salah satunya.

looks-like-invoice = Kolom { $price } dikali kolom { $count } sama dengan kolom { $total }, seperti pada pesanan atau faktur.
    .remedy = Jika itu bukan harga jual, pilih kolom lain.

column-without-tax = Harga di kolom { $column } belum termasuk pajak.
    .remedy = guardbar bisa menambahkan pajaknya.

no-clear-price = Tidak jelas kolom mana yang berisi harga jual termasuk pajak. Kemungkinannya: { $columns }.
no-price-column = Tidak ada kolom yang berisi harga.

sale-column-not-used = Kolom { $column } tidak dipakai.
    .remedy = Untuk mencetak harga diskon, pakai templat promo.

no-sale-column = Tidak ada kolom yang berisi harga diskon.
    .remedy = Pilih kolom harga promo atau harga sebelumnya.

price-is-for-weight = Jika kolom { $column } berisi { $text }, harga di baris itu dicetak sebagai harga untuk berat tersebut.
    .remedy = Jika harganya per buah, jangan pakai kolom itu.

tax-codes-for-rates = Kolom { $column } mungkin berisi kode pajak, bukan tarif pajak.
    .help = Jika itu tarif, tambahkan % pada judulnya.

tax-amounts-for-rates = Kolom { $column } mungkin berisi nominal pajak, bukan tarif pajak.
    .help = Jika itu tarif, tambahkan % pada judulnya.

encoding-guessed = File dibaca dengan pengodean { $encoding }.
    .remedy = Jika huruf beraksen tampak salah, pilih pengodean lain.

document-for-list = File ini halaman web atau dokumen, bukan daftar.
    .help = Buka di aplikasi spreadsheet, lalu simpan sebagai xlsx atau CSV.

not-a-list = File ini bukan spreadsheet atau daftar teks.
    .help = Buka di aplikasi spreadsheet, lalu simpan sebagai xlsx atau CSV.

unknown-encoding = Pengodean { $name } tidak dikenal.
    .help = Coba utf-8, utf-16, windows-1252, windows-1250, windows-1251, cp850, atau macintosh.

unclosed-quote = { $count } baris punya tanda kutip yang tidak ditutup, jadi tanda itu dibaca sebagai teks.
    .help = Periksa baris { $row } dulu.

unreadable-row = Baris tidak bisa dibaca: { $detail }.
    .help = Simpan ulang daftar sebagai CSV.

damaged-workbook = File spreadsheet rusak, atau ada bagian yang hilang.
    .help = Buka di aplikasi spreadsheet, lalu simpan sebagai xlsx atau CSV tanpa kata sandi.

unreadable-workbook = File spreadsheet tidak bisa dibaca: { $detail }.
    .help = Buka di aplikasi spreadsheet, lalu simpan sebagai xlsx atau CSV tanpa kata sandi.

no-such-sheet = File ini tidak punya sheet { $name }.
too-many-rows = Daftar melebihi batas { $max } baris.
too-many-columns = Daftar melebihi batas { $max } kolom.
list-too-large = Daftar melebihi batas { $max } sel.
cell-too-long = Ada sel yang melebihi batas { $max } byte.
too-much-text = Teks di daftar melebihi batas { $max } byte.
too-many-special-cells = File spreadsheet melebihi batas { $max } sel yang digabung, belum dihitung, atau memakai beberapa font.
too-many-sheets-or-styles = File spreadsheet melebihi batas { $max } sheet atau gaya.
workbook-too-large = Setelah diekstrak, file spreadsheet melebihi batas { $max } MiB.
workbook-text-too-large = Satu teks di file spreadsheet melebihi batas { $max } MiB.
workbook-part-too-large = Bagian { $part } di file spreadsheet melebihi batas { $max } MiB.
too-many-tags = Bagian { $part } di file spreadsheet melebihi batas { $max } tag XML.
check-or-split-file = Pastikan filenya benar, atau pecah file itu.

too-many-repeats = Sel di file spreadsheet terlalu sering diulang sehingga perlu terlalu banyak memori.
    .help = Hapus baris dan kolom yang tidak berisi barang, atau simpan daftar sebagai CSV.

uncalculated-cell = Sel ini berisi rumus yang belum pernah dihitung.
    .help = Buka file di aplikasi spreadsheet, lalu simpan ulang.

error-in-cell = Sel ini berisi kesalahan spreadsheet { $text }.
    .help = Perbaiki rumusnya di spreadsheet.

invalid-rows = Perbaiki { $count } baris sebelum mencetak. Tidak ada yang dicetak.
    .remedy = Atau cetak baris yang benar saja.

scan-again = Scan lagi kode itu.
row-of-list = { $list }, baris { $row }
code-not-in-list = { $code } tidak ada di daftar, jadi labelnya tanpa nama dan harga.
may-be-in-invalid-row = Mungkin ada di salah satu baris yang salah: { $rows }.

scanned-as-upc-a = { $code } dibaca sebagai UPC-A lengkap.
    .remedy = Anda bisa membacanya sebagai EAN-13 tanpa digit cek.

two-prices-for-code = Di daftar, harga { $code } adalah { $first } di baris { $first_row }, dan { $other } di baris { $other_row }.
    .help = Perbaiki daftar, atau cetak baris yang Anda maksud.

copies-for-empty-row = Tidak ada barang di baris { $row } pada { $list }.
    .remedy = Periksa jumlah label per baris.

hidden-rows-included = Tugas ini mencakup { $count } baris yang disembunyikan atau difilter di sheet.
    .remedy = Anda bisa melewati baris tersembunyi.

problem-without-details = Baris ini bermasalah ({ $kind }). Masalahnya terlalu banyak untuk dirinci satu per satu.
ask-sheet = Sheet mana yang berisi barang?
ask-encoding = Di baris mana tulisannya tampak benar?
ask-code-column = Kolom mana yang berisi nomor barcode?
ask-name-column = Kolom mana yang berisi nama barang?
ask-price-column = Kolom mana yang berisi harga yang dibayar pembeli?
ask-copies-column = Berapa label untuk tiap barang?
ask-column = Kolom mana yang berisi { $field }?
ask-tax = Apakah harga perlu ditambah pajak?
ask-cents = Apakah harga di kolom { $column } dalam sen?
answer-no-name = Jangan cetak nama
answer-no-price = Jangan cetak harga
answer-one-each = Satu label per barang
answer-no-column = Bukan salah satunya
answer-add-tax-from = Ya, tambahkan tarif di kolom { $column }
answer-add-tax = Ya, tambahkan tarif ini dalam %
answer-as-they-are = Tidak, cetak apa adanya
answer-cents = Ya, dalam sen
answer-whole-amounts = Tidak, itu nominal utuh
fuller-code-column = Nomor barcode di kolom { $column } jauh lebih banyak daripada di kolom { $other }.

other-code-columns = Kolom ini juga berisi nomor barcode, tetapi tidak dipakai: { $columns }.
    .remedy = Anda bisa memakai kolom lain.

name-column-repeats = Kolom { $column } berisi teks yang sama di sebagian besar baris.
export-without-tax = Harga dari { $program } biasanya belum termasuk pajak.

tax-in-doubt = Harga tidak dicetak karena mungkin belum termasuk pajak. { $reason }
    .remedy = Tambahkan pajak, atau cetak harga apa adanya.

read-as-cents = Harga di kolom { $column } dibaca sebagai sen.

cents-in-doubt = Harga tidak dicetak karena angka di kolom { $column } mungkin dalam sen.
    .remedy = Jika memang sen, pilih opsi itu.

print-as-whole-amounts = Jika itu nominal utuh, pilih opsi itu.

quantity-as-copies = Tiap barang mendapat satu label.
    .remedy = Untuk barang masuk, jumlah label bisa diambil dari kolom { $column }.

many-columns-not-used = Kolom ini dan { $count } lainnya tidak dipakai: { $columns }.
columns-not-used = Kolom yang tidak dipakai: { $columns }.
not-cents = { $text } bukan jumlah sen yang bulat.
answer-comma = Koma
answer-point = Titik
ask-decimal-mark = Tanda apa yang ada di depan angka desimal pada harga Anda?
answer-upc-a = Dua belas digit: nomornya lengkap
answer-ean13 = Tiga belas digit: digit terakhir tidak ada di daftar
ask-twelve = Lihat satu kemasan. Ada berapa digit di bawah barcodenya?
answers-not-used = Jawaban Anda sebelumnya tidak dipakai, tetapi Anda tetap bisa mencetak.
answers-not-saved = Jawaban Anda tidak tersimpan, tetapi Anda tetap bisa mencetak.

column-has-changed = Anda memilih kolom { $column } untuk { $field }, tetapi jenis isinya sekarang berbeda.
    .remedy = Periksa daftar, lalu pilih lagi kolomnya.

reverse-needs-sort = Tidak ada urutan yang bisa dibalik.
    .remedy = Pilih kolom untuk mengurutkan.

copy-does-not-read-back = Format asli file tidak akan menyimpan semua sel.
copy-is-csv = Salinannya berupa file CSV, tanpa format atau rumus. { $reason }
format-cannot-be-written = guardbar hanya bisa menulis ke file teks dan file xlsx.
encoding-lacks-text = Pengodean file ini, { $encoding }, tidak bisa menulis { $text }.
cell-has-formula = Sel { $cell } berisi rumus, dan guardbar tidak mengganti rumus.
no-number-for-heading = Baris { $rows } tidak diberi nomor karena tampak seperti judul.
no-number-for-total = Baris { $rows } tidak diberi nomor karena berisi total.
no-number-for-parent = Baris { $rows } tidak diberi nomor karena hanya variannya yang dijual.
no-number-for-unreadable = Baris { $rows } tidak diberi nomor. Barang harus punya nama, sel barcode kosong, dan jumlah sel yang sama dengan baris judul.
import-into-till = Mesin kasir Anda belum mengenal nomor ini. Impor file baru ke sana, atau ketik nomornya.
import-into-shopify = Di Shopify, impor file baru di Produk (Products), lalu centang kotak untuk menimpa produk dengan handle yang sama. Jangan hapus kolom: tanpa opsinya, produk kehilangan variannya.
import-into-square = Di Square, impor file baru ke pustaka barang (item library), lalu pilih ubah (modify). Jangan pilih ganti (replace): itu menghapus semua barang Anda.
import-into-sumup = Di SumUp, impor file baru ke daftar barang Anda. Jangan ubah kolom ID: SumUp memakainya untuk menemukan tiap barang.
import-into-loyverse = Di Loyverse, impor file baru ke daftar barang. Jangan simpan dulu dari spreadsheet: Loyverse memerlukan koma dan titik desimalnya.
import-into-odoo = Di Odoo, impor file baru ke produk Anda. File harus punya kolom External ID: tanpa itu, tiap baris menjadi produk baru.
scan-one-at-the-till = Lalu cetak satu label, dan scan di kasir sebelum mencetak sisanya.

no-plu-column = Tidak ada kolom berisi nomor barang mesin kasir (PLU), yang diperlukan kode internal.
    .remedy = Pilih kolomnya.

column-has-plus = Ini barang timbangan, dan kolom { $column } berisi nomor barang mesin kasir.
not-weighed-yet = Daftar tidak berisi berat. Barang yang dijual per berat baru mendapat barcode setelah ditimbang.

plu-not-in-list = Barang { $text } tidak ada di daftar.
    .help = Periksa nomornya, atau ketik harganya.

several-products-match = Beberapa barang cocok dengan { $text }: { $products }.
    .help = Ketik nomor salah satunya.
