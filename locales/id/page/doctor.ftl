doctor-title = Periksa printer saya
doctor-introduction = Perlu sekitar dua menit dan beberapa label.
doctor-working = Sebentar…
doctor-print = Cetak { $count } label uji
doctor-report = Laporan
doctor-report-hint = Kirim laporan ini saat meminta bantuan. Isinya berbahasa Inggris dan tidak memuat apa pun tentang barang Anda.
doctor-copy-report = Salin laporan
