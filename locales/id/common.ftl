# label label; barcode barcode; bar garis; check digit digit cek; add-on kode tambahan; own code kode sendiri;
# in-store code kode internal, its layout format; product barang; pack kemasan; case dus; till mesin kasir;
# shelf rak; roll rol; job tugas; layout templat; design desain; list daftar; row baris; column kolom; cell sel;
# sheet (of a workbook) sheet; sheet (of labels) lembar; workbook file spreadsheet; sale promo;
# setting pengaturan; best before "Baik sebelum"; use by "Gunakan sebelum"; expiry kedaluwarsa.

other = { $text }
try-this = Anda bisa mencoba ini.
did-you-mean = Maksud Anda { $name }?
choose-from = Pilih dari: { $names }.
system-not-found = Tidak ditemukan.
system-no-permission = Anda tidak punya izin.
system-is-a-folder = Itu adalah folder.
system-disk-full = Disk penuh.
system-connection-refused = Sambungan ditolak.
system-timed-out = Tidak ada jawaban sampai waktu habis.
system-error = Pesan sistem: { $text }.
unknown-choice = { $text } tidak ada dalam pilihan.

file-unreadable = File tidak bisa dibaca. { $cause }
    .help = Periksa nama dan foldernya, dan pastikan Anda boleh membukanya.

file-too-large = File melebihi batas { $limit } MiB.
    .help = Pastikan filenya benar, atau pecah file itu.

file-unwritable = { $path } tidak bisa ditulis. { $cause }
    .help = Pastikan foldernya ada, Anda boleh menulis di sana, dan disk tidak penuh.

close-the-file = Tutup program yang sedang membuka file itu.

output-is-an-input = Tugas ini membaca { $path }, jadi tidak bisa sekaligus menulis ke sana.
    .help = Beri nama lain untuk hasilnya.

not-a-plain-file = { $path } tidak bisa ditulis karena bukan file biasa.
    .help = Beri nama lain untuk hasilnya.

not-utf8 = File ini bukan teks UTF-8.
    .help = Simpan ulang sebagai UTF-8.

invalid-toml = Ini bukan TOML yang benar: { $detail }.
    .help = Perbaiki baris itu.

no-format-version = File ini tidak menyebutkan formatnya.
    .help = Awali dengan baris "format = { $newest }".

format-too-new = File ini berformat { $version }, tetapi guardbar ini hanya membaca sampai format { $newest }.
    .help = Instal guardbar yang lebih baru.

line-of-file = { $file }, baris { $line }
unknown-key = Kunci { $key } tidak dikenal.
wrong-value-in-file = Kunci { $key } tidak boleh berisi { $value }.
give-text = Tulis teks di dalam tanda kutip.
give-true-or-false = Tulis true atau false.
give-a-table = Tulis tabel TOML.
give-an-integer-from = Isi bilangan bulat, minimal { $min }.
give-an-integer = Isi bilangan bulat dari { $min } sampai { $max }.
give-a-number = Isi angka dari { $min } sampai { $max }.
unknown-profile = Tidak ada model printer { $name }.
unknown-template = Tidak ada templat { $name }.
unknown-language = Tidak ada kata-kata label untuk bahasa { $name }.

length-out-of-range = Panjang { $length } di luar batas.
    .help = Isi panjang dari { $min } sampai { $max }.

not-a-length = { $text } bukan ukuran panjang.
    .help = Isi dalam milimeter, misalnya 2 atau 2.5, atau dalam inci, misalnya 0.1in.

not-a-label-size = { $text } bukan ukuran label.
    .help = Tulis lebarnya dulu, dalam milimeter, misalnya 40x30, atau dalam inci, misalnya 2x1in.

dpi-out-of-range = Resolusi { $dpi } dpi di luar batas.
    .help = Isi angka dari 50 sampai 4800.

not-a-price = { $text } bukan harga.
    .help = Tulis seperti 15000 atau Rp 15000.

ambiguous-price = Pada harga { $text }, tandanya bisa berarti desimal atau ribuan.
    .remedy = Pilih tanda desimal.

not-a-weight = { $text } bukan berat.
    .help = Tulis seperti 1,25 kg atau 1250 g.

not-a-quantity = { $text } bukan isi bersih.
    .help = Tulis seperti 250 g atau 750 ml atau 6 x 330 ml.

ambiguous-quantity = Pada isi { $text }, tandanya bisa berarti desimal atau ribuan.
    .help = Tulis seperti 1000 m atau 1.25 m.

not-a-tax-rate = { $text } bukan tarif pajak.
    .help = Tulis seperti 19 atau 5.5%.

ambiguous-tax-rate = Tarif pajak { $text } bisa berarti pecahan atau persen.
    .help = Tulis { $percent }% atau { $rate }%.

not-a-date = { $text } bukan tanggal.
    .help = Tulis tanggal seperti 2027-01-31, atau jangka waktu sejak dikemas, misalnya 3d untuk 3 hari.

not-a-date-or-period = { $text } bukan tanggal atau jangka waktu.
    .help = Tulis misalnya 3 untuk 3 hari, 6m untuk 6 bulan, atau tanggal seperti 2027-01-31.

broken-picture = Gambar rusak: { $detail }.
    .help = Simpan ulang sebagai file PNG, JPEG, atau PBM.

not-a-picture = File ini bukan gambar PNG, JPEG, atau PBM.
    .help = Simpan ulang dalam salah satu format itu.

picture-size-out-of-range = Gambar ini { $width } x { $height } piksel, padahal harus antara 1 piksel dan { $limit } juta piksel.
    .help = Potong gambar sampai tinggal labelnya.

pdf-too-large = PDF akan melebihi 10 GB, dan format PDF tidak mengizinkannya.
    .help = Pecah tugas ini.

row = Baris { $row }
rows = Baris { $rows }
rows-and-more = Baris { $rows } dan lainnya
row-and-others = Baris { $row } dan { $others } baris lain

cannot-listen = guardbar tidak bisa menerima sambungan di { $address }. { $cause }
    .help = Isi alamat komputer ini dan port yang kosong. Port 0 memilih sendiri port yang kosong.

nothing-to-print = Tidak ada yang bisa dicetak.
