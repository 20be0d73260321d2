button-printer-setup = Atur printer
button-print-from-start = Cetak dari awal
button-resume = Lanjutkan
button-resume-at = Lanjutkan dari label { $label }
button-print-rows = Cetak baris { $rows }
button-resume-there = Lanjutkan di sana

page-opens-no-file = { $name } bukan bawaan, dan halaman ini tidak bisa membuka file Anda sendiri.
    .help = Tulis nama file Anda di pengaturan yang tersimpan.

page-cannot-set = Halaman ini tidak bisa mengubah pengaturan { $name }.

labels-changed = Tidak ada yang dicetak karena label baru saja berubah.
    .help = Lihat labelnya, lalu tekan tombol lagi.

no-model-chosen = Model printer belum dipilih.
    .remedy = Pilih modelnya.

too-many-labels-for-pdf = Satu PDF memuat paling banyak { $max } label.
    .help = Kurangi baris yang dicentang atau jumlah label.

temporary-folder-failed = Folder sementara tidak bisa dipakai. { $cause }
    .help = Pastikan disk tidak penuh.

too-many-jobs = Sudah ada { $max } tugas terbuka, dan itu batasnya.
    .help = Tunggu sampai tercetak, atau tutup sebagian.

file-name-too-long = File tidak bernama, atau namanya terlalu panjang.
    .help = Ganti nama file.

no-list-to-compare = Buka daftar dulu, lalu bandingkan dengan yang lama.

printer-not-in-list = { $name } tidak termasuk printer yang ditemukan.
    .help = Pilih salah satunya, atau isi alamat jaringan.

job-is-printing = Printer tidak bisa diganti selama tugas dicetak.
    .help = Tunggu sampai tugas selesai, atau hentikan.

no-row-ticked = Belum ada baris yang dicentang.
hidden-rows-not-ticked = { $count } baris tidak dicentang karena disembunyikan atau difilter di sheet.
wrong-host = Halaman ini hanya berfungsi di alamat yang diberikan guardbar.
wrong-origin = Situs web lain tidak boleh memakai halaman ini.
wrong-secret = Alamat ini sudah lama atau tidak lengkap. Jalankan guardbar lagi untuk membuka halaman.
too-many-connections = Ada lebih dari { $max } sambungan terbuka. Tutup beberapa tab.
upload-too-large = File melebihi batas halaman ini, yaitu { $max } MiB.
row-without-code = Baris { $row } tidak mendapat label karena tidak punya barcode.
page-cannot-start = Halaman tidak bisa dijalankan. { $cause }

too-many-rows-for-page = { $file } melebihi batas halaman ini, yaitu { $max } baris.
    .help = Pecah menjadi beberapa file.

request-not-understood = guardbar tidak memahami permintaan halaman: { $detail }.
    .help = Muat ulang halaman.

job-waiting = Menunggu tugas sebelumnya
job-stopping = Berhenti setelah label ini
job-starting = Memulai
job-printed-so-far = Tercetak { $done } dari { $total }
job-sent-so-far = Terkirim { $done } dari { $total }
job-tried = { $count } label dicoba, tanpa printer
job-partly-printed = { $printed } dari { $count } label tercetak
job-printed = { $count } label tercetak
job-queued = { $count } label terkirim sebagai tugas { $id }
job-sent = { $count } label terkirim
job-with-spoiled = { $summary }. Label nomor { $labels } mungkin rusak.
job-completed = { $summary }. Semua { $total } label sudah selesai.

button-reprint = Cetak ulang label nomor { $labels }

columns-not-accepted = Tidak ada yang dicetak karena ada pertanyaan tentang daftar.
    .help = Periksa jawabannya, lalu tekan "Pakai kolom ini".

answer-first = Jawab dulu pertanyaan ini: { $question }
page-not-saved = Anda bisa mencetak, tetapi daftar yang terbuka dan perubahannya akan hilang saat guardbar ditutup.

saved-page-unreadable = Daftar dan tugas yang tersimpan tidak bisa dibaca. Mungkin asalnya dari guardbar yang lebih baru.
    .help = Instal guardbar yang lebih baru, atau tekan "Hapus riwayat" di Riwayat.

changes-unknown = guardbar tidak bisa mengetahui label mana yang berubah.
job-has-other-label = Tugas yang belum selesai mencetak label lain untuk baris ini. { $changes }
job-has-other-options = Tugas yang belum selesai mencetak baris ini dengan templat dan opsi sebelumnya.
not-in-open-list = { $count } barang tidak dicetak karena tidak ada baris yang benar untuknya di { $list }.
continues-with-open-list = Tugas akan dilanjutkan dengan { $list }, yang sekarang terbuka.
list-stays-open = Daftar Anda tetap terbuka.

list-changed-meanwhile = Tidak ada yang dilakukan karena daftar baru saja berubah.
    .help = Lihat daftarnya, lalu coba lagi.

edit-is-lost = Anda mengubah ini menjadi { $edited }, tetapi file baru berisi { $now }.
button-keep-edit = Pakai perubahan saya
join-two-cells = Sel di baris ini terlalu banyak, jadi sebagian salah kolom. Gabungkan dua sel yang seharusnya menyatu.
edited-copy-name = { $name } (diubah)
test-label-title = Label uji

design-is-in-use = Tugas yang belum selesai memakai desain { $name }.
    .help = Selesaikan atau batalkan tugas itu, atau simpan dengan nama lain.

numbered-copy-name = { $name } (dengan barcode)
edits-not-in-numbered-copy = File ini hanya berisi nomor baru, tanpa perubahan Anda yang lain.
    .help = Untuk file yang berisi keduanya, pilih “Lainnya”, lalu “Simpan salinan dengan perubahan saya”.
label-read-back = Terbaca sebagai { $symbology } { $code }
paper-in-metres = { $length } m kertas
paper-in-feet = { $length } kaki kertas
stock-plain-paper = Kertas kontinu
stock-endless = { $width } mm kontinu
stock-black-and-red = { $width } mm, hitam dan merah
found-serial-port = Port serial
found-without-name = Printer tanpa nama
