button-print = Cetak
pdf-actual-size = Cetak PDF dengan ukuran asli (100 %), jangan disesuaikan dengan halaman.
pdf-download = Unduh PDF
job-try-again = Coba lagi
job-stop = Hentikan
job-stop-at-once = Hentikan sekarang
button-yes = Ya
job-progress = Label yang selesai
job-news-printing = Sedang mencetak
resume-label-box = Nomor atau barcode label
print-test-row = Cetak sederet label uji
print-choose-job = Pilih tugas
print-job-again = Cetak ulang tugas ini
print-check-columns = Periksa kolom dulu
print-checking = Memeriksa tiap label…
print-nothing = Tidak ada yang dicetak
print-only-this = Cetak label ini saja
print-labels = Cetak { $count } label
print-from-search = Cetak { $count } label dari pencarian ini
print-only-this-copies = Cetak label ini saja, { $count } kali
pdf-making = Membuat PDF…
held-show = Lihat
print-without-barcode = Cetak tanpa barcode
print-alignment-page = Buat halaman uji posisi
pdf-file-name = label

held-leave-out =
    { $count ->
       *[other] Lewati
    }

held-fix-rows = Perbaiki { $count } baris sebelum mencetak.
rows-have-no-barcode = { $count } baris tidak punya barcode.
paper-pdf-sheets = PDF { $count } lembar
paper-rows-left-out = { $count } baris dilewati
sheet-start-at = Mulai dari label { $label } pada lembar
