too-long-for-qr = { $text } terlalu panjang untuk kode QR.
    .help = Pendekkan.

resolution-too-low = Printer { $resolution } tidak bisa mencetak barcode ini dengan cukup baik.
    .help = Pakai printer dengan resolusi lebih tinggi.

module-out-of-range = Pada { $resolution }, garis tertipis { $module } titik lebarnya { $width }. Untuk barcode ini, lebarnya harus { $min } sampai { $max }.
    .remedy = Pilih salah satu jumlah titik ini: { $allowed }.

bars-too-thin = Penipisan { $reduction } titik membuat garis terlalu tipis.
    .help = Garis harus tersisa dua titik, dan lebih dari separuh lebarnya.
    .remedy = Kurangi penipisan, atau lebarkan garis tertipis.

bar-height-out-of-range = Tinggi garis { $height } di luar batas.
    .help = Isi tinggi dari { $min } sampai { $max }.

barcode-wider-than-standard = Barcode { $code } beserta tepi putihnya perlu { $needed }, tetapi standar hanya mengizinkan { $max }.
    .remedy = Pendekkan kode, atau perkecil garis tertipis.

barcode-too-wide = Barcode { $code } beserta tepi putihnya perlu { $needed }, tetapi ruangnya hanya { $room }.
    .remedy = Perkecil garis tertipis.

use-wider-label = Pakai label dan printer dengan lebar minimal { $width }.

not-a-font = File ini bukan font.
    .help = Pakai file TrueType atau OpenType (.ttf, .otf, atau .ttc).

font-cannot-draw-text = Font tidak bisa menampilkan teks ini: { $detail }.
    .remedy = Coba font lain.

missing-character = Tidak ada font yang punya karakter { $character } ({ $number }) dalam { $text }.
    .help = Instal font yang memilikinya, atau hapus karakter itu.
    .remedy = Atau pilih file font.

install-font-package = Instal paket { $package }, lalu jalankan guardbar lagi.
install-language-fonts = Tambahkan bahasa ini beserta fontnya di pengaturan komputer. Lalu jalankan guardbar lagi.
row-of-labels-too-wide = Sederet { $count } label lebarnya { $width }, tetapi model { $model } hanya mencetak { $max }.
label-too-wide = Lebar label { $width }, tetapi model { $model } hanya mencetak { $max }.
width-comes-first = Pada ukuran label, lebar yang melintang rol ditulis lebih dulu.
choose-your-model = Pastikan model printernya benar.

not-an-iso-date = { $text } bukan tanggal.
    .help = Tulis seperti 2026-12-20.

not-a-date-format = { $text } bukan format tanggal: { $detail }.
    .help = Tulis seperti %d/%m/%Y.

ambiguous-date = Tidak jelas { $text } itu tanggal berapa.
    .help = Tulis seperti 2027-01-31.
    .remedy = Atau tentukan cara penulisan tanggal Anda, misalnya tanggal dulu, baru bulan.

period-for-start-date = { $field } harus berupa tanggal, bukan jangka waktu.
    .help = Tulis seperti 2027-01-31.

not-a-shelf-life = { $text } bukan masa simpan.
    .help = Tulis misalnya 3d untuk 3 hari, atau 6m untuk 6 bulan.

not-a-first-number = Nomor urut tidak bisa dimulai dari { $text }.
    .help = Tulis seperti 1 atau 0001.

date-in-other-century = Di barcode, { $date } akan terbaca sebagai tanggal di abad lain.
    .help = Isi tanggal yang paling jauh 50 tahun dari hari ini.

weight-under-one-gram = { $weight } kg kurang dari satu gram, yaitu berat terkecil yang bisa dimuat barcode.
    .help = Periksa beratnya.

field-disagrees-with-code = Di kode, ({ $identifier }) berisi { $code }. Di label, isian yang sama berisi { $value }.
    .help = Perbaiki salah satunya.

in-store-number-in-link = { $code } adalah nomor internal, yang tidak diizinkan GS1 dalam Digital Link.
    .remedy = Cetak tanpa tautan.

price-and-weight-disagree = { $weight } dengan harga { $rate } menjadi { $cost }, tetapi harganya tertulis { $price }.
    .help = Perbaiki salah satu dari ketiganya. Atau hapus harganya, dan guardbar akan menghitungnya.

no-room-for-text = Teks tidak muat di label.

no-room-for-full-bars = Garis { $code } akan lebih pendek daripada { $height } yang diminta standar.
    .remedy = Beri garis lebih banyak ruang, atau izinkan garis yang lebih pendek.

no-room-for-barcode-and-qr = Barcode { $code } dan kode QR tidak muat di label. Garisnya perlu tinggi { $height }, dan kode QR perlu { $side }.
no-room-for-barcode = Barcode { $code } tidak muat di label. Garisnya perlu tinggi { $height }.

across-needs-size = Untuk label yang berjajar, guardbar perlu ukuran satu label.
    .remedy = Isi ukurannya seperti contoh ini.

label-printer-needs-size = Model { $model } adalah printer label, jadi guardbar perlu ukuran labelnya.
    .remedy = Isi ukuran dalam milimeter, lebar lebih dulu, seperti contoh ini.

no-room-for-picture = Baris dengan kode QR atau logo perlu lebar { $needed }, tetapi ruangnya hanya { $room }.
text-does-not-fit = { $text } tidak muat di label.
give-text-more-room = Hanya nama yang bisa dipendekkan. Beri teks ini lebih banyak baris di templat, atau pakai label yang lebih lebar.
not-a-link-base = Digital Link tidak bisa diawali { $text }.
write-link-like = Tulis seperti https://example.com, tanpa ? atau #.
write-host-like = Tulis host seperti example.com atau example.com:8080. Namanya hanya boleh berisi a sampai z, angka, tanda hubung, dan titik.
write-path-like = Pada jalurnya, pakai hanya a sampai z, angka, tanda - . _ ~ / : dan kode seperti %20.

field-without-value = Templat menampilkan isian { $field }, tetapi nilainya tidak ada.
    .help = Tambahkan kolom dengan nama itu ke daftar.
    .remedy = Atau isi satu nilai untuk semua label.

put-less-on-label = Kurangi isi label, atau pakai printer yang lebih lebar.
it-fits-with = Dengan pengaturan ini, semuanya muat.

safety-field-not-shown = { $field } tidak dicetak untuk { $count } barang karena templat tidak menampilkannya.
    .remedy = Templat untuk makanan menampilkannya.

date-has-passed = Pada { $count } barang, tanggal "Gunakan sebelum" atau tanggal kedaluwarsanya sudah lewat.
dates-out-of-order = Urutan tanggal pada { $count } barang salah. Urutan yang benar: produksi, dikemas, baik sebelum, gunakan sebelum.
unused-for-own-date = { $setting } tidak dipakai untuk barang yang punya tanggal sendiri.
unused-without-dates = { $setting } tidak dipakai karena tidak ada label yang tanggalnya bergantung pada hari ini.
start-at-row = Periksa baris { $row } dulu.
unused-field-not-shown = { $setting } tidak dipakai karena templat tidak menampilkan { $field }.
unused-logo = { $setting } tidak dipakai karena templat tidak punya tempat untuk logo.
unused-without-other = { $setting } tidak dipakai tanpa { $other }.
unused-language = { $setting } tidak dipakai karena templat tidak punya kata-kata tetap.
unused-unit-price-base = { $setting } tidak dipakai karena tidak ada isi yang diukur dengan satuan itu.
unused-same-mark = { $setting } tidak dipakai karena { $other } memakai tanda yang sama.
no-link-without-gtin = Label tidak mendapat Digital Link jika kodenya tidak memuat nomor barang (GTIN).

narrow-for-conveyors = Lebar garis tertipis { $width }. Itu cukup untuk scanner genggam, tetapi konveyor perlu 0,495 mm.
    .help = Untuk konveyor, pakai label yang lebih lebar.

missing-emoji = Tidak ada font yang punya { $emoji }, jadi tidak dicetak.

rounded-by-setting = Harga { $given } dibulatkan menjadi { $shown }.
    .remedy = Perbaiki harganya, atau ubah jumlah angka desimal.

rounded-for-till = Mesin kasir tidak bisa menagih { $given }, jadi label menampilkan { $shown }.
    .remedy = Perbaiki harganya, atau tentukan jumlah angka desimal pada harga.

short-bars = Tinggi garis terpendek { $height }, padahal standar meminta { $standard }. Scanner harus diarahkan lebih cermat.
    .remedy = Anda bisa menolak label seperti itu.

short-bars-on-case = Tinggi garis terpendek { $height }, padahal GS1 meminta 31,75 mm untuk dus. Konveyor mungkin tidak bisa membacanya.
    .remedy = Beri garis lebih banyak ruang, atau tolak label seperti itu.

name-shortened = Nama { $name } terlalu panjang, jadi dipendekkan menjadi "{ $shown }".
names-shortened = Nama { $name } dan { $others } nama lain terlalu panjang, jadi dipendekkan. Yang pertama menjadi "{ $shown }".
same-for-other-codes = Begitu juga dengan { $others } kode lain.

barcode-not-read-back = Label untuk { $code } tidak dicetak karena gagal uji scan. { $reason }
    .help = Cari bagian templat atau logo yang menyentuh barcode atau mirip barcode.

reads-as = Terbaca sebagai { $text }.
cannot-be-scanned = Tidak bisa di-scan.

qr-not-read-back = Label tidak dicetak karena kode QR untuk { $text } gagal uji scan. { $reason }
    .help = Pastikan printer bisa menjangkau seluruh label.

qr-wrong-size = Kotak-kotaknya bukan titik utuh dengan ukuran yang diizinkan.
qr-damaged = Salah satu kotaknya rusak, atau tepi putihnya tidak kosong.
left-margin-too-small = Lebar tepi putih (quiet zone) di kiri { $found } modul, padahal harus { $needed }.
right-margin-too-small = Lebar tepi putih (quiet zone) di kanan { $found } modul, padahal harus { $needed }.
add-on-margin-too-small = Lebar tepi putih (quiet zone) setelah kode tambahan { $found } modul, padahal harus { $needed }.
low-decodability = Garis bergeser terlalu jauh sehingga digit bisa salah terbaca. Nilai keterbacaannya { $found }, padahal kelas C perlu 0,37.
resampled = Ukuran gambar pernah diubah, sehingga garisnya tidak rata. Lebar garis tertipis { $dots } titik, dan itu bukan bilangan bulat.
uneven-bars = Lebar garis tidak persis sama dari atas sampai bawah.
module-outside-standard = Lebar garis tertipis { $width }, padahal standar hanya mengizinkan 0,249 mm sampai { $max }.
bars-under-standard = Tinggi garis { $percent } % dari standar. Scanner harus diarahkan lebih cermat.
light-on-dark = Garisnya terang di latar gelap. Kebanyakan scanner laser tidak bisa membacanya.
no-bearer-bars = Barcode tidak punya garis bingkai di atas dan bawah, jadi scanner yang miring bisa membaca sebagiannya saja.

missing-emoji-in-name = Tidak ada font yang punya { $emoji }, jadi nama dicetak sebagai { $name }.
    .remedy = Untuk mencetaknya, pilih font yang memilikinya.

choose-other-layout = Pilih templat lain.
field-not-in-layout = Templat tidak menampilkan isian { $key }.

sequence-not-in-store = { $code } bukan nomor internal ({ $issuer }).
    .help = Jika nomor ini bukan milik Anda, mulai dari 29000012.

unused-for-in-store = { $setting } tidak dipakai karena kode internal selalu EAN-13.

no-code = Tidak ada nomor barcode untuk dicetak.
    .remedy = Isi nomor, atau cetak nama atau harga saja.

no-reduction = Harga sebelumnya tidak lebih tinggi daripada harga sekarang, jadi label tidak menampilkan diskon.

column-not-in-layout = Kolom { $column } tidak dicetak karena templat tidak menampilkan { $field }.
    .remedy = Templat untuk makanan menampilkannya.

design-names-a-file = Desain dari halaman ini tidak bisa memakai file { $name }.
    .help = Tambahkan logo di editor.

design-too-large = Desain melebihi batas { $max } MiB.
    .help = Kurangi jumlah logo.

logo-not-imported = Logo { $name } adalah file terpisah, jadi tidak diimpor.
    .help = Tambahkan logo lagi.

bad-design-name = Nama desain harus 1 sampai { $max } karakter, tanpa garis miring, dan tidak berakhiran .toml.

no-design-folder = Tidak ada folder untuk desain Anda.
    .help = Isi variabel GUARDBAR_CONFIG dengan sebuah file.

design-name-is-built-in = { $name } adalah nama templat bawaan.
    .help = Pilih nama lain.

too-many-designs = Sudah ada { $max } desain tersimpan, dan itu batasnya.
    .help = Hapus satu yang tidak diperlukan.

not-an-exchange = Harga kedua perlu kurs di atas 0, misalnya 0.94, dan simbol atau kode mata uang, misalnya CHF.
