setting-is-not-saved = { $setting } hanya untuk satu tugas, jadi tidak bisa disimpan.

no-home-folder = Pengaturan tidak bisa disimpan karena tidak ada folder home.
    .help = Isi variabel GUARDBAR_CONFIG dengan lokasi sebuah file.

settings-conflict = { $one } tidak bisa dipakai bersama { $other }.
    .remedy = Hapus salah satunya.

wrong-value = { $setting } tidak boleh berisi { $value }.

no-printer = Printer belum dipilih.
    .remedy = Pilih printer.

try-without-printer = Anda juga bisa mencobanya tanpa printer.

roll-not-in-profile = Printer berisi { $roll }, yang tidak dikenal model { $model }.
    .help = Ganti rolnya, atau tambahkan ke profil Anda sendiri.

unknown-setting = Tidak ada pengaturan { $name }.
give-unicode = Tulis dalam UTF-8.
give-a-file = Isi nama file.
give-seconds = Isi jumlah detik.
give-a-pair = Tulis sebagai NAMA=NILAI.
give-row-and-copies = Tulis baris dan jumlah labelnya, seperti 14=3.

not-a-thousands-mark = { $text } tidak bisa menjadi pemisah ribuan.
    .help = Pakai spasi, titik, koma, atau apostrof.
