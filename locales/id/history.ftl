history-too-new = Riwayat di { $path } berasal dari guardbar yang lebih baru.
    .help = Instal guardbar yang lebih baru untuk memakainya.

history-damaged = Riwayat di { $path } rusak.
    .help = Untuk memulai riwayat baru, pindahkan file itu.

history-full = Riwayat di { $path } tidak bisa ditambah karena disk penuh.
    .help = Kosongkan sebagian disk.

history-busy = Program lain sedang memakai riwayat di { $path }.
    .help = Tutup program itu, lalu coba lagi.

history-unusable = Riwayat di { $path } tidak bisa dipakai: { $detail }.
    .help = Pastikan Anda boleh membaca dan menulis file itu dan foldernya.

no-state-folder = Tidak ada folder untuk riwayat.
    .help = Isi variabel GUARDBAR_STATE_DIR dengan sebuah folder.

price-far-from-last = Label terakhir barang ini bertuliskan { $before }, sedangkan yang ini { $now }.
    .help = Periksa tanda desimalnya.

name-far-from-last = Label terakhir dengan barcode ini untuk { $before }, sedangkan yang ini untuk { $now }.
    .help = Pastikan barcode itu milik barang ini.

layout-was-changed = Templat: { $before } → { $now }
field-was-added = { $field } ditambahkan: { $now }
field-was-removed = { $field } dihapus: { $before }
field-was-changed = { $field }: { $before } → { $now }

past-job-is-gone = Tugas ini sudah tidak ada di riwayat.
    .help = Buka daftarnya, lalu cetak dari sana.

past-list-is-gone = Riwayat tidak punya salinan { $list }.
    .help = Buka daftarnya, lalu cetak dari sana.

past-job-reads-otherwise = Tugas ini sekarang menghasilkan label yang berbeda, jadi tidak ada yang dicetak.
    .help = Buka daftarnya, lalu cetak dari sana.

newer-labels-exist = { $count } barang sudah mendapat label lain sejak tugas ini. Harga lamanya mungkin sudah salah.
print-all-rows = Anda bisa mencetak semua baris.
compared-with-last-labels = Sejak label terakhir: { $changed } berubah, { $new } baru, { $same } tetap.
label-has-changed = Baris { $row }, { $product }: { $changes }
history-exported = Label dari tugas sebelumnya ada di { $path }.
ask-to-forget = Hapus semua tugas sebelumnya dan isi tiap label?
history-forgotten = Tugas sebelumnya dan label terakhir sudah dihapus. Jawaban Anda tentang daftar tetap disimpan.
no-past-jobs = Belum ada tugas di riwayat.
labels-far-from-last = Harga atau nama pada { $count } label jauh berbeda dari label terakhirnya.
not-in-history = Tugas ini tidak tercatat lengkap di riwayat, jadi sebagian labelnya akan tetap dianggap berubah.
recorded-on-shelf = { $count } barang sekarang dianggap sudah di rak. Tidak ada yang dicetak.
