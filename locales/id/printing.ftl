not-a-usb-id = { $text } bukan ID USB.
    .help = Isi kode vendor dan produk dalam heksadesimal, misalnya 04b8:0e28.

roll-of-labels = label { $width } × { $length } mm
endless-roll-with-red = rol kontinu { $width } mm untuk hitam dan merah
endless-roll = rol kontinu { $width } mm

roll-is-not-chosen = Model { $model } menerima rol apa saja, jadi rol tidak perlu dipilih menurut nama.
    .remedy = Hapus pengaturan ini.

unknown-roll = Model { $model } tidak punya rol { $name }.

size-is-not-on-roll = Ukuran label { $size } tidak cocok dengan rol yang dipilih ({ $roll }).
    .remedy = Hapus salah satu pengaturan ini.

no-roll-for-size = Model { $model } tidak punya rol untuk label { $size }.

roll-not-known = Tidak diketahui rol apa yang ada di { $model }.
    .help = Printer hanya ditanya saat tugas dikirim langsung kepadanya, dan lewat jaringan mungkin tidak menjawab.

choose-roll = Untuk { $roll }, pakai pengaturan ini.

wrong-roll = Tugas ini untuk { $wanted }, tetapi printer berisi { $loaded }.
    .remedy = Ganti rolnya, atau cetak pada rol yang ada di printer.

change-roll-or-size = Ganti rolnya, atau perbaiki ukuran label.
roll-sizes = Ukuran labelnya { $labels }. Rol kontinunya selebar { $widths } mm, dengan panjang bebas.

no-such-figure = Halaman uji tidak punya gambar { $number }.
    .help = Isi nomor dari 1 sampai { $max }.

print-from-app = Lalu cetak gambarnya dari aplikasi bawaan printer.
print-through-driver-or-zpl = Lalu cetak gambarnya lewat driver bawaan printer, pada 100 %. Kebanyakan printer Zebra yang lebih baru juga memahami ZPL, dan bisa dipakai dengan model itu.

unsupported-printer = guardbar tidak bisa mencetak di printer { $name }.
    .remedy = Pilih model yang mirip.

save-as-pictures = Simpan label sebagai gambar.

not-a-picture-or-job = File ini bukan gambar atau tugas printer.
    .help = Pakai gambar PNG, JPEG, atau PBM, atau tugas ESC/POS, ZPL, TSPL, atau Brother QL yang tersimpan.

mock-rejects-job = Printer simulasi menolak tugas: { $detail }.
    .help = Pastikan tugas dibuat untuk model ini.

mock-roll-too-short = Tugas lebih panjang daripada rol simulasi { $metres } m.
    .help = Coba sebagian saja.

two-labels = { $first } dan { $last }
range-of-labels = { $first } sampai { $last }
sent-as-far-as = Pengiriman berhenti di label { $label } dari { $total }, tetapi printer ini tidak mengonfirmasi hasil cetaknya.
find-first-missing = Cari label pertama yang rusak atau tidak keluar, lalu isi nomor atau barcodenya.
sent-so-far = { $done } dari { $total } label terkirim.
printed-so-far = { $done } dari { $total } label tercetak.
printed-and-spoiled-so-far = { $done } dari { $total } label tercetak, dan { $spoiled } lagi mungkin rusak.
may-not-have-printed = Label nomor { $labels } mungkin tidak tercetak.
resume = Anda bisa melanjutkan tugas ini.
all-are-printed = Semua label di daftar sudah tercetak.
print-earlier-rows = Cetak dulu baris sebelumnya yang baru, berubah, atau rusak.
print-the-rest = Cetak sisanya.
no-such-label = Tugas ini tidak punya label { $text }.
give-label-numbers = Isi nomor dari 1 sampai { $total }, seperti 3 atau 3,7-9.
cannot-be-resumed-later = Jika berhenti, tugas ini tidak bisa dilanjutkan.
rows-have-moved = Daftar berubah, dan baris yang dipilih dihitung menurut urutan sekarang. Pastikan barangnya masih sama.

unfinished-job = Tugas sebelumnya untuk daftar ini berhenti di label { $label }.
    .remedy = Anda bisa melanjutkan dari sana.

unfinished-job-at-end = Tugas sebelumnya untuk daftar ini berhenti di bagian akhir.
ask-to-print-all-again = Cetak ulang semuanya dari label pertama?
skips-label = Jika mulai dari label { $start }, label { $first } dilewati. Label itu mungkin belum tercetak.
skips-labels = Jika mulai dari label { $start }, label { $first } sampai { $last } dilewati. Label itu mungkin belum tercetak.
ask-to-continue = Tetap lanjutkan?
printer-has-moved = Tugas ini untuk printer { $printer }, yang sudah tidak ada.
resuming = Tugas dilanjutkan setelah { $done } dari { $total } label.
may-be-printed-twice = Label nomor { $labels } mungkin akan tercetak dua kali.
resume-point-unknown = Tidak diketahui dari mana harus melanjutkan.
job-has-changed = Tugas sudah berubah, jadi tidak bisa dilanjutkan.

job-for-other-printer = Tugas yang belum selesai itu untuk printer { $printer }.
    .remedy = Anda bisa melanjutkannya di sana.

job-for-unknown-printer = Tugas yang belum selesai itu untuk printer lain.
resume-here = Untuk melanjutkan di printer ini, isi label pertama yang belum keluar.
job-for-other-rows = Tugas yang belum selesai itu untuk baris lain.

nothing-to-resume = Tidak ada tugas yang belum selesai untuk daftar ini.
    .remedy = Untuk mencetak semuanya, mulai dari awal.

start-at-a-label = Atau tentukan mulai dari label mana.
give-label-or-barcode = Isi nomor dari 1 sampai { $total }, atau nomor barcode pada label.
list-has-changed = Kode, nama, harga, atau jumlah label di daftar sudah berubah.
layout-has-changed = Templat sudah berubah.
setting-has-changed = { $name } tadinya { $before }, sekarang { $now }.
journal-unreadable = Catatan tugas sebelumnya rusak, atau berasal dari guardbar yang lebih baru: { $path }
interrupted = Tugas dihentikan.

start-after-end = Tugas ini hanya berisi { $total } label, jadi tidak bisa dimulai dari label { $start }.
    .remedy = Pilih label awal yang lain.

unknown-output-kind = guardbar tidak bisa menyimpan label sebagai { $path }.
    .help = Akhiri nama dengan .png, .pbm, .pdf, atau .bin. Untuk folder, akhiri dengan /.

wait-longer = guardbar bisa menunggu printer lebih lama.

printer-takes-no-data = Printer tidak menerima data selama { $seconds } detik.
    .help = Periksa kertas, penutup, dan kabelnya.
    .remedy = Jika memakai kabel serial, periksa juga kontrol alirannya.

silent-maybe-no-paper = Printer berhenti menjawab. Mungkin kertasnya habis.

busy-without-labels = Printer melaporkan sedang mencetak, tetapi tidak ada label yang keluar.
    .help = Periksa apakah printer menunggu Anda mengambil label atau menekan tombol.

silent = Printer berhenti menjawab.

labels-not-confirmed = Printer menjawab, tetapi belum mengonfirmasi label-label terakhirnya.
    .help = Mungkin listriknya sempat mati, atau ada data yang hilang saat dikirim.

late-fault = { $fault } Printer baru melaporkannya setelah label dikirim.
    .remedy = Bereskan printer, lalu lihat label mana yang keluar.

too-many-labels = Tugas ini berisi { $count } label, melebihi batas { $max }.
    .help = Periksa jumlah label, atau pecah tugas ini.

may-hold-old-job = Printer mungkin masih menyimpan sebagian tugas sebelumnya.

no-answer-on-resume = Printer tidak menjawab seperti sebelumnya, jadi tidak ada yang dikirim.
    .help = Matikan lalu nyalakan printer, dan tutup program yang memakainya.
    .remedy = Lalu coba lagi.

resume-without-answer = Atau lanjutkan tanpa jawaban.
nothing-was-sent = Tidak ada yang dikirim.

not-a-serial-port = { $printer } bukan port serial, jadi tidak punya baud rate.
    .remedy = Pilih port.

no-baud-rate-answers = Printer tidak menjawab pada semua baud rate yang umum.
    .help = Banyak printer memang tidak pernah menjawab. Tahan FEED sambil menyalakannya, lalu baca baud rate pada halaman yang tercetak.

too-many-copies = { $copies } label untuk { $code } melebihi batas { $max }.
    .help = Cetak dalam beberapa tugas.

label = label { $label }
label-with-name = { $number } ({ $code } { $name })
label-with-code = { $number } ({ $code })

too-short-for-test-page = Label terlalu pendek untuk halaman uji, yang perlu 20 mm.
    .remedy = Periksa ukuran label.

no-savings-to-try = Model { $model } tidak punya perintah lebih cepat untuk dicoba.
    .help = Cetak halaman uji biasa.

fix-the-printer = Periksa printer, lalu coba lagi.
cover-open = Penutup terbuka.
paper-out = Kertas printer habis.
ribbon-out = Ribbon printer habis.
paper-jam = Kertas macet.
cutter-stuck = Pemotong macet.
printer-paused = Printer sedang dijeda.
head-damaged = Satu titik di head printer mati, dan itu bisa merusak garis barcode.
head-too-hot = Head printer terlalu panas. Tunggu sampai dingin.
roll-refused = Printer menolak tugas karena rolnya berbeda.
printer-error = Printer melaporkan kesalahan. Head-nya mungkin terlalu panas.
one-way-connection = Printer tidak bisa menjawab lewat sambungan ini.
printer-not-asked = Menurut profil, printer tidak perlu ditanya.
printer-did-not-answer = Printer tidak menjawab.
printer-does-not-confirm = Printer tidak memberi tahu apakah labelnya sudah tercetak.
serial-line-may-lose-data = Printer tidak bisa tahu apakah ada bagian label yang hilang di kabel serial.

paper-ended-in-label = Kertas habis di tengah label.
    .help = Pasang rol baru.

part-of-job-missed = Sebagian tugas tidak diterima printer. Mungkin printer sempat dimatikan.
    .help = Periksa kabel dan listriknya.

stock-needs-size = Untuk label bercelah atau bertanda, guardbar perlu ukurannya.
    .remedy = Isi ukurannya seperti contoh ini.

cut-without-sensor = Model { $model } tidak punya sensor label, jadi posisinya akan bergeser jika memotong setelah tiap label.
    .remedy = Potong di akhir saja, atau pilih kertas kontinu.

no-cut-at-end-in-zpl = Printer ZPL tidak bisa memotong hanya di akhir tugas.
    .remedy = Potong setelah tiap label, atau jangan potong.

darkness-or-speed-out-of-range = Kepekatan atau kecepatan di luar batas.
    .help = Isi kepekatan dari 0 sampai 100, dan kecepatan dari 1 sampai 9.

unused-by-model = { $setting } tidak dipakai karena model { $model } tidak mendukungnya.

stock-does-not-suit-roll = Jenis kertas yang dipilih tidak cocok dengan rol ({ $roll }).
    .remedy = Hapus pengaturan ini.

cannot-spool = Tugas tidak bisa disiapkan untuk antrean. { $cause }
    .help = Pastikan folder sementara masih punya ruang.

unknown-address-form = Ini bukan alamat printer.
    .help = Tulis dalam salah satu bentuk ini: { $forms }

not-a-line-setting = { $text } bukan pengaturan port serial.
    .help = Tulis seperti ?baud=19200&flow=rtscts.

wrong-host-or-port = Host atau port salah.
    .help = Tulis seperti tcp://printer.local:9100.

queue-paused = Menurut Windows, { $printer } sedang dijeda.
    .help = Buka antreannya di Pengaturan, Printer & pemindai (Printers & scanners), lalu pilih Lanjutkan (Resume).

queue-offline = Menurut Windows, { $printer } sedang offline.
    .help = Nyalakan printer dan periksa kabelnya. Di antreannya, matikan Gunakan Printer Offline (Use Printer Offline).

queue-refused-job = { $printer } tidak menerima tugas. { $cause }
no-such-windows-printer = Di Windows tidak ada printer bernama { $printer }.
start-the-spooler = Di Windows, buka Services, lalu jalankan Print Spooler.
ask-administrator = Minta administrator mengizinkan Anda mencetak. Izin itu diatur di Keamanan (Security) pada properti printer.
look-at-windows-queue = Sebelum mencetak lagi, lihat antreannya di Pengaturan, Printer & pemindai (Printers & scanners).
address-for-other-system = { $address } adalah alamat untuk sistem operasi lain.

bytes-to-terminal = Data printer tidak bisa ditampilkan di terminal.
    .remedy = Simpan ke file, atau lihat labelnya.

printer-unreachable = Printer di { $address } tidak bisa dihubungi.
check-network-address = Pastikan printer menyala dan alamatnya benar. Kebanyakan printer mencetak alamatnya jika FEED ditahan saat dinyalakan.
printer-closed-connection = Printer memutus sambungan.
printer-is-a-disk = { $model } tersambung sebagai disk, jadi tidak bisa mencetak.
no-permission-for-device = Anda tidak punya izin untuk membuka { $device }.
add-udev-rule = Tulis baris berikut di /etc/udev/rules.d/70-guardbar.rules. Lalu cabut printer dan colokkan lagi.
join-group-without-desktop = Jika tidak memakai desktop, jalankan juga `sudo usermod -aG lp $USER`, lalu login lagi.

device-busy = { $device } sedang dipakai.
    .help = Tutup program yang memakainya. Biasanya itu program kasir.

device-kept-by-windows = Windows menahan { $device } untuk drivernya sendiri.
install-windows-driver = Jika tidak muncul di Windows, instal driver dari pembuatnya, atau tambahkan sebagai Generic / Text Only.
device-cannot-be-opened = { $device } tidak bisa dibuka. { $cause }

no-such-device = Tidak ada printer di { $device }.
    .help = Pastikan printer menyala dan tercolok.

several-usb-printers = Ada beberapa printer USB yang tercolok.
    .remedy = Pilih satu.

connection-lost = Sambungan ke printer terputus.
check-cable-and-power = Periksa kabel dan listriknya.
end-not-taken = Printer tidak menerima bagian akhir tugas.
switched-off-or-unplugged = Printer dimatikan atau dicabut, atau memutus sambungan.
port-closed = Printer tidak menerima sambungan di port itu.
host-does-not-answer = Printer tidak menjawab.
other-network = Komputer ini tidak berada di jaringan yang sama.
list-the-printers = Lihat printer apa saja yang tersambung.
print-through-queue = Anda bisa memilih printer menurut namanya di komputer ini.
unplugged = Printer dicabut.

cups-queue-stopped = CUPS menghentikan antrean { $queue }.
    .help = Periksa printer. Lalu aktifkan lagi di pengaturan printer sistem Anda, atau dengan `cupsenable { $queue }`.

no-lp-command = Perintah `lp` belum terinstal.
    .help = Instal klien CUPS. Di Debian, namanya cups-client.

see-cups-state = `lpstat -t` menampilkan status tiap antrean.

busy-with-other-job = { $printer } sedang mengerjakan tugas dari guardbar lain.
    .help = Tunggu sampai tugas itu selesai, lalu coba lagi.

find-program-with-fuser = `fuser -v { $device }` menunjukkan programnya.
join-group = Masuk ke grupnya dengan `sudo usermod -aG { $group } $USER`, lalu login lagi.

no-dsr-line = Port { $port } tidak punya jalur DSR.
    .remedy = Pilih kontrol aliran lain.

stalled = Printer berhenti.
    .help = Periksa kertas, penutup, dan kabelnya.

continues-when-ready = Pencetakan otomatis berlanjut saat printer siap.
does-not-wait = Tugas tidak menunggu printer.
continues-if-ready-in-time = Pencetakan otomatis berlanjut jika printer siap dalam { $seconds } detik.
waits-in-queue = Tugas menunggu di antrean, jadi jangan dicetak lagi.
clearing-old-label = Printer mungkin masih menyimpan sebagian label lama. Jika keluar, buang saja.
ask-to-print-many = Cetak { $count } label, dengan kertas { $metres } m?

label-disturbed = Printer terganggu saat mencetak label { $label }.
    .help = Pastikan label ini utuh.

only-sent = Pastikan labelnya keluar. { $reason }

too-narrow-for-test-page = Label terlalu sempit untuk halaman uji.
    .remedy = Periksa ukuran label.

job-was-cut-off = guardbar ditutup sebelum tugas ini selesai.
foreign-roll = Printer ini hanya menerima rol asli dari pembuatnya, dan rol ini bukan.
battery-low = Baterai printer terlalu lemah. Isi dayanya.

roll-has-no-tag = Rol ini tidak punya chip dari pembuat printer, jadi hasil cetak akan sangat pucat. Barcode mungkin tidak bisa di-scan.
    .help = Scan label pertama, atau pakai rol asli.

must-answer = Tidak ada yang dicetak karena printer ini belum menyebutkan modelnya.
    .help = Nyalakan, lalu sambungkan lewat USB atau Bluetooth klasik, sebagai port serial. Bluetooth Low Energy tidak bisa dipakai.

niimbot-not-supported = Tidak ada yang dicetak karena ini Niimbot { $model }. guardbar hanya mendukung B1 dan B21.
    .help = Simpan label sebagai gambar, lalu cetak dari aplikasi bawaan printer.

niimbot-may-break = Tidak ada yang dicetak karena ini Niimbot D110_M. Menurut para pemiliknya, printer ini tidak bisa menyala lagi setelah dipakai mencetak dari program lain.
    .help = Pakai aplikasi bawaan printer saja.

unknown-label-sheet = Tidak ada lembar label bernama { $name }.
    .help = Anda bisa mengisi susunan sendiri, misalnya a4,3x8,70x36.

not-a-sheet-grid = { $text } bukan susunan label.
    .help = Tulis kertasnya (a4 atau letter), jumlah label ke samping dan ke bawah, dan ukurannya dalam milimeter: a4,3x8,70x36. Boleh ditambah sudut label pertama dan jarak antarsudut: a4,3x7,63.5x38.1,7.2x15.15,66.04x38.1.

grid-does-not-fit = Label ini saling menimpa, atau tidak muat di kertas itu.

start-is-off-the-sheet = Lembar ini hanya berisi { $max } label.
    .remedy = Mulai dari salah satunya.

start-needs-sheet = Label kosong pertama hanya ada pada lembar label.
    .remedy = Hapus pengaturan ini.

sheet-moved-too-far = Lembar bisa digeser paling jauh { $max }. Jika melesetnya lebih jauh, periksa nomor produknya, dan cetak dengan ukuran asli.
    .remedy = Kurangi geserannya.

sheets-are-a-pdf = Lembar label dibuat sebagai PDF, yang Anda cetak dari aplikasi pembaca PDF.
    .remedy = Atau cetak pada rol.

print-at-actual-size = Cetak dengan ukuran asli (100 %), jangan disesuaikan dengan halaman.
hold-over-the-sheet = Cetak di kertas biasa, tumpuk di atas lembar label, lalu terawang ke cahaya. Panjang penggarisnya harus 100 mm.
