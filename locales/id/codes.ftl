cannot-start-sequence = Urutan nomor tidak bisa dimulai dari { $code }.
    .help = Mulai dari nomor internal, misalnya 29000012.

sequence-too-long = Urutan { $count } nomor mulai dari { $code } terlalu panjang.
    .help = Isi paling banyak { $max }, agar semuanya berawalan { $prefix }.

not-a-number = { $text } berisi { $character } di posisi { $position }, dan itu bukan angka.
    .help = Nomor barcode hanya berisi angka, spasi, dan tanda hubung.

recover-digit = Digit yang tidak terbaca bisa dicari dari digit lainnya.
print-as-own-code = Jika ini kode toko Anda sendiri, cetak sebagai Code 128.
wrong-length = { $text } berisi { $count } digit. { $rule }
compare-with-pack = Cocokkan dengan kemasan. Sertakan juga digit yang ada di samping garis.
restore-leading-zero = Mungkin ini UPC-A yang kehilangan nol pertamanya. Jika ya, kembalikan nol itu.
complete-as-upc-a = Jika hanya digit ceknya yang kurang, baca sebagai UPC-A.

wrong-isbn-check-digit = { $code } dibaca sebagai ISBN-10. Akhirannya { $found }, padahal digit ceknya harus { $expected }.
    .help = Cocokkan dengan bukunya. Nomor barcode lain berisi 8, 12, atau 13 digit.

wrong-check-digit = { $code } berakhiran { $found }, padahal digit ceknya harus { $expected }.
    .help = Cocokkan dengan kemasan. Jika digit lainnya benar, nomornya adalah { $corrected }.
    .remedy = Nomor ini valid sebagai jenis kode lain.

measure-on-fixed-case = { $code } tidak berawalan 9, jadi isi dusnya tetap dan seharusnya tanpa ({ $identifier }).
    .help = Hapus berat atau jumlah itu, atau pakai nomor dus yang isinya berubah-ubah.

case-without-measure = { $code } berawalan 9, jadi berat atau jumlah isi dusnya berubah-ubah, tetapi keduanya tidak ada di barcode.
    .help = Cetak GS1-128 dengan berat atau jumlahnya.

case-from-in-store-number = { $code } dibuat dari nomor internal, yang tidak diizinkan GS1 untuk dus. Perusahaan lain bisa menolaknya.
pair-in-another-barcode = Jika ada ({ $identifier }), barcode lain pada barang yang sama harus memuat salah satu dari: { $needed }.

gs1-wrong-length = ({ $identifier }) berisi { $value }, padahal harus { $length } digit.
    .help = Cocokkan dengan sumbernya.

gs1-wrong-check-digit = ({ $identifier }) berisi { $value }, padahal harus diakhiri digit ceknya, yaitu { $expected }.
    .help = Cocokkan dengan sumbernya.

gs1-not-a-date = ({ $identifier }) berisi { $value }, padahal harus tanggal berbentuk YYMMDD (tahun, bulan, hari). Harinya boleh 00.
    .help = Cocokkan dengan sumbernya.

gs1-not-a-country = ({ $identifier }) berisi { $value }, padahal harus tiga digit kode negara ISO 3166, misalnya 276 untuk Jerman.
    .help = Cocokkan dengan sumbernya.

gs1-not-digits = ({ $identifier }) berisi { $value }, padahal harus 1 sampai { $max } digit.
    .help = Cocokkan dengan sumbernya.

gs1-not-text = ({ $identifier }) berisi { $value }, padahal harus 1 sampai { $max } huruf, angka, atau tanda sederhana, tanpa spasi atau aksen.
    .help = Cocokkan dengan sumbernya.

gs1-unknown-identifier = guardbar tidak bisa memeriksa pengenal ({ $identifier }).
    .help = Yang dikenal: { $known }.

gs1-no-identifier = { $text } bukan nomor barang, dan tidak punya pengenal dalam kurung.
    .help = Tulis seperti (01)09520123456788(10)A1.

gs1-empty = GS1-128 tidak boleh kosong.
    .help = Tulis seperti (01)09520123456788(10)A1.

gs1-given-twice = ({ $identifier }) diisi dua kali dengan nilai berbeda.
    .help = Hapus salah satunya.

gs1-not-together = ({ $identifier }) tidak bisa dipakai bersama ({ $other }).
    .help = Hapus salah satunya.

gs1-missing-pair = Jika ada ({ $identifier }), barcode juga harus memuat salah satu dari: { $needed }.
    .help = Tambahkan. Jika sudah ada di barcode lain pada barang yang sama, masukkan kedua kode dalam satu tugas.

gs1-too-long = { $text } berisi { $count } karakter, padahal GS1-128 hanya muat { $max }.
    .help = Hapus atau pendekkan salah satu isian.

in-store-licensed-in-uk = Di Inggris Raya, tiap tiga digit setelah 20 dilisensikan kepada satu anggota GS1, jadi nomor ini mungkin milik perusahaan lain.
    .help = Pakai format ini hanya jika mesin kasir Anda diatur begitu.

in-store-licensed-in-sweden = Di Swedia, lima atau enam digit pertama dilisensikan kepada satu anggota GS1, jadi nomor ini mungkin milik perusahaan lain.
    .help = Pakai format ini hanya jika mesin kasir Anda diatur begitu.

in-store-needs-price = Format kode internal ini memuat harga, tetapi harga belum diisi.
    .remedy = Isi harganya.

in-store-needs-weight = Format kode internal ini memuat berat, tetapi berat belum diisi.
    .remedy = Isi beratnya.

not-an-item-number = { $text } bukan nomor barang dengan paling banyak { $max } digit.
    .help = Untuk kode internal, isi nomor barang dari mesin kasir sebagai ganti nomor barcode.

price-does-not-fit-in-store = Harga { $value } tidak muat dalam format kode internal ini.
weight-does-not-fit-in-store = Berat { $value } tidak muat dalam format kode internal ini.
in-store-limits = Dengan awalan { $prefix }, format ini muat sampai { $max }, dalam kelipatan { $step }.
round-the-price = Anda bisa membulatkan harga, baik di label maupun di kode.
give-pattern-with-point = Jika mesin kasir Anda menghitung dengan cara lain, isi polanya dengan titik, misalnya 24IIIIIPP.PPPC.
unknown-in-store-layout = Tidak ada format kode internal { $name }.

wrong-in-store-pattern = Pola { $text } tidak bisa dipakai. { $flaw }
    .help = Tulis seperti 28IIIIVWWWWWC: I untuk barang, V untuk digit verifikasi, W untuk berat atau P untuk harga, dan C untuk digit cek.

pattern-with-other-letters = Pola hanya boleh berisi angka dan huruf I, V, P, W, dan C.
pattern-of-wrong-length = Pola harus tiga belas posisi, termasuk digit cek.
pattern-with-wrong-prefix = Pola harus berawalan 2, 02, atau 04. Nomor lain milik perusahaan lain.
pattern-without-item-or-value = Pola harus memuat barang, serta salah satu dari harga atau berat.
pattern-with-wrong-verifier = Pola hanya boleh punya satu digit verifikasi, dan hanya untuk nilai empat atau lima digit.

packaging-digit-on-own-code = Ini bukan barcode barang satuan, jadi tidak bisa diberi digit kemasan.
    .help = Isi nomor yang tercetak pada barang satuannya.

length-of-itf14 = ITF-14 berisi 14 digit, atau 13 tanpa digit cek, dan tidak punya kode tambahan.
length-of-any-code = Nomor barcode berisi 12 atau 13 digit (EAN-13), 7 atau 8 (EAN-8), atau 10 (ISBN).
length-of-ean13 = EAN-13 berisi 13 digit, atau 12 tanpa digit cek.
length-of-ean8 = EAN-8 berisi 8 digit, atau 7 tanpa digit cek.
length-of-upc-a = UPC-A berisi 12 digit, atau 11 tanpa digit cek.
length-of-upc-e = UPC-E berisi 6, 7, atau 8 digit, atau 12 digit UPC-A-nya.
length-of-isbn = ISBN berisi 10 digit, atau 13 digit berawalan 978 atau 979.
length-of-issn = ISSN berisi 8 digit, atau 13 digit berawalan 977.

add-on-on-ean8 = EAN-8 tidak bisa diberi kode tambahan.
    .help = Hapus kode tambahannya.

case-or-ean13 = { $digits } diberi digit cek dan dicetak sebagai { $code }, tetapi nomor ini juga EAN-13 yang lengkap.
    .remedy = Untuk dus barang itu, isi digit kemasan.

ean13-or-upc-a = { $digits } dibaca sebagai EAN-13 { $code }, tetapi juga valid sebagai UPC-A.
    .remedy = Anda bisa membacanya sebagai UPC-A.

read-as-issn = { $digits } dibaca sebagai ISSN.

ean8-or-upc-e = { $digits } dibaca sebagai EAN-8, tetapi juga valid sebagai UPC-E.
    .remedy = Anda bisa membacanya sebagai UPC-E.

read-as-isbn10 = { $digits } berisi sepuluh digit, jadi dibaca sebagai ISBN-10 dan dicetak sebagai { $code }.
read-as-short-ean8 = { $digits } dibaca sebagai EAN-8 { $code } tanpa digit ceknya.
length-of-add-on = Kode tambahan berisi 2 atau 5 digit.

number-of-a-case = Nomor ini 14 digit dan tidak berawalan 0, jadi ini nomor dus. EAN-13 tidak bisa memuatnya.
    .remedy = Pakai nomor pada barang satuan, atau cetak label untuk dus.

too-long-for-ean8 = Nomor ini terlalu panjang untuk EAN-8.
    .remedy = Pakai nomor pada barang satuan, atau cetak label untuk dus.

too-long-for-upc-a = Nomor ini terlalu panjang untuk UPC-A.
    .remedy = Pakai nomor pada barang satuan, atau cetak label untuk dus.

upc-e-without-zero = UPC-E harus berawalan 0.
    .remedy = Cetak dua belas digitnya sebagai UPC-A.

no-upc-e-form = Nomor ini tidak bisa dipendekkan menjadi UPC-E.
    .remedy = Cetak dua belas digitnya sebagai UPC-A.

not-a-standard-upc-e = Ini bukan bentuk pendek standar dari UPC-A mana pun.
    .remedy = Cetak dua belas digitnya sebagai UPC-A.

issn-or-ean8 = Nomor ini valid sebagai ISSN maupun EAN-8.
    .remedy = Pilih yang benar.

too-many-unreadable-digits = Ada { $count } digit yang tidak terbaca pada { $text }, padahal paling banyak { $max } yang bisa dicoba.
    .help = Cari nomornya di dus atau di faktur.

no-number-fits = Tidak ada nomor valid yang cocok dengan { $text }.

any-digit-fits = Digit apa pun cocok untuk { $text }, karena tidak ada digit cek yang memeriksanya.
    .help = Isi nomor lengkap dengan digit ceknya. Kode tambahan tidak punya digit cek.

packaging-digit-nine = Digit kemasan 9 untuk dus yang beratnya berubah-ubah. Nomornya tidak dibuat dari nomor barang.
    .help = Isi digit dari 1 sampai 8, atau cetak nomor 14 digit milik dus itu.

not-a-packaging-digit = { $digit } bukan digit kemasan.
    .help = Isi digit dari 1 sampai 8.

character-not-in-code128 = { $text } berisi { $character }, yang tidak bisa dimuat Code 128.
    .help = Pakai hanya huruf A sampai Z, angka, tanda sederhana, dan spasi.

length-of-code128 = { $text } kosong atau terlalu panjang untuk Code 128.
    .help = Isi 1 sampai { $max } karakter.

add-on-on-case = ITF-14 atau GS1-128 tidak bisa diberi kode tambahan.
    .help = Hapus kode tambahannya.

in-store-number-on-case = Ini nomor internal, yang tidak diizinkan GS1 untuk dus.
    .remedy = Pakai nomor dari GS1. Jika dus tetap di toko Anda, dus itu boleh diberi kode sendiri.

in-store-licensed-in-denmark = Di Denmark, digit awal nomor barang menunjuk satu anggota GS1, jadi nomor ini mungkin milik perusahaan lain.

in-store-needs-count = Kode internal ini memuat jumlah barang, tetapi jumlahnya belum diisi.
    .remedy = Isi seperti 6 pcs.

count-does-not-fit-in-store = { $value } buah tidak muat dalam kode internal ini.

example-does-not-match = Barcode itu tidak memuat nomor barang ini dengan harga atau berat ini.
    .help = Cocokkan semuanya dengan label. Jika sudah benar, tanyakan formatnya kepada orang yang mengatur mesin kasir Anda.

example-is-ambiguous = Label itu bisa dibaca dengan dua cara.
    .help = Coba label dengan harga atau berat lain.

not-a-number-range = { $text } bukan rentang nomor.
    .help = Tulis digit awalnya, lalu X untuk tiap digit berikutnya, tanpa digit cek, misalnya 29XXXXX. Atau isi awalan perusahaan GS1 Anda.

range-is-not-free = Nomor { $text } tidak bebas dipakai toko, dan bukan awalan perusahaan.
    .help = Pakai 29XXXXX atau 040XXXXXXXXX, atau awalan lengkap yang diberikan GS1 kepada Anda.

range-is-full = Sisa nomor dalam rentang ini terlalu sedikit.
    .remedy = Pilih rentang lain.

range-of-a-company = Pakai { $prefix } hanya jika GS1 memberikan awalan ini kepada Anda. guardbar hanya tahu nomor yang pernah ada di daftar Anda, jadi daftar ini harus memuat semua nomor yang Anda pakai.
range-may-hold-prices = Banyak mesin kasir membaca harga atau berat dari nomor panjang berawalan { $prefix }. Pastikan mesin Anda tidak begitu.
range-kept-by-odoo = Odoo membaca nomor berawalan { $prefix } sebagai diskon, kupon, atau orang.
numbers-only-in-store = Nomor ini hanya untuk toko Anda. Nomor ini tidak berlaku di toko lain atau di marketplace.
tare-needs-weight = Untuk mengurangi tara, beratnya harus diisi.

tare-too-heavy = Tara { $tare } tidak lebih kecil daripada berat { $weight }.
    .help = Untuk gram, tulis satuannya: 15 g.
